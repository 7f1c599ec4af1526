section \<open>The trusted base\<close>

text \<open>
  In \<open>rg_language\<close>, each statement that the checker trusts is a fact with the checker's name:
  \<open>-\<close> and \<open>.\<close> become \<open>_\<close>, a definition ends in \<open>_def\<close>, and an instance of a synchronisation
  schema ends in \<open>_par\<close>, \<open>_conj\<close> or \<open>_meet\<close>. Facts that begin with \<open>aux_\<close> serve the proofs only.
\<close>

theory Base
  imports Provisos RG_Assertions RG_Interference RG_Mathematics
begin

subsection \<open>Instances of the synchronisation schemas\<close>

context rg_algebra
begin

lemmas sync_assoc_par = par.sync_assoc
  and sync_assoc_conj = conj.sync_assoc
  and sync_assoc_meet = meet.sync_assoc

lemmas sync_commutes_par = par.sync_commutes
  and sync_commutes_conj = conj.sync_commutes
  and sync_commutes_meet = meet.sync_commutes

lemmas Nondet_sync_distrib_par = par.Nondet_sync_distrib
  and Nondet_sync_distrib_conj = conj.Nondet_sync_distrib
  and Nondet_sync_distrib_meet = meet.Nondet_sync_distrib

lemmas sync_atomic_atomic_par = par.sync_atomic_atomic
  and sync_atomic_atomic_conj = conj.sync_atomic_atomic
  and sync_atomic_atomic_meet = meet.sync_atomic_atomic

lemmas sync_inf_inf_par = par.sync_inf_inf
  and sync_inf_inf_conj = conj.sync_inf_inf
  and sync_inf_inf_meet = meet.sync_inf_inf

lemmas sync_atomic_nil_par = par.sync_atomic_nil
  and sync_atomic_nil_conj = conj.sync_atomic_nil
  and sync_atomic_nil_meet = meet.sync_atomic_nil

lemmas sync_test_test_par = par.sync_test_test
  and sync_test_test_conj = conj.sync_test_test
  and sync_test_test_meet = meet.sync_test_test

lemmas sync_test_distrib_par = par.sync_test_distrib
  and sync_test_distrib_conj = conj.sync_test_distrib
  and sync_test_distrib_meet = meet.sync_test_distrib

lemmas sync_seq_interchange_par = par.sync_seq_interchange
  and sync_seq_interchange_conj = conj.sync_seq_interchange
  and sync_seq_interchange_meet = meet.sync_seq_interchange

lemmas sync_mono_par = par.sync_mono
  and sync_mono_conj = conj.sync_mono
  and sync_mono_meet = meet.sync_mono

lemmas sync_seq_distrib_par = par.sync_seq_distrib
  and sync_seq_distrib_conj = conj.sync_seq_distrib
  and sync_seq_distrib_meet = meet.sync_seq_distrib

lemmas test_omega_par = par.test_omega
  and test_omega_conj = conj.test_omega
  and test_omega_meet = meet.test_omega

lemmas sync_omega_omega_par = par.sync_omega_omega
  and sync_omega_omega_conj = conj.sync_omega_omega
  and sync_omega_omega_meet = meet.sync_omega_omega

lemmas sync_iter_iter_par = par.sync_iter_iter
  and sync_iter_iter_conj = conj.sync_iter_iter
  and sync_iter_iter_meet = meet.sync_iter_iter

lemmas sync_iter_fiter_par = par.sync_iter_fiter
  and sync_iter_fiter_conj = conj.sync_iter_fiter
  and sync_iter_fiter_meet = meet.sync_iter_fiter

end


subsection \<open>A thread for each element of a finite set\<close>

context rg_algebra
begin

lemma Parallel_empty_def: "Parallel {||} c = skip"
  by (simp add: Parallel_def set_empty.rep_eq)

lemma Parallel_insert_def:
  assumes "j |\<notin>| S"
  shows "Parallel (set_insert j S) c = c j \<parallel> Parallel S c"
proof -
  interpret comp_fun_commute "\<lambda>i d. c i \<parallel> d"
    by standard (simp add: fun_eq_iff, metis sync_assoc_par sync_commutes_par)
  show ?thesis
    using assms by (simp add: Parallel_def set_insert.rep_eq set_member.rep_eq)
qed

end


subsection \<open>Names that HOL uses too\<close>

text \<open>With HOL's constants of these names hidden, ours are printed without a qualifier.\<close>

hide_const (open) BNF_Cardinal_Order_Relation.stable BNF_Wellorder_Embedding.embed

text \<open>These facts are declared in the locale so that they hide nothing outside it.\<close>

context rg_language
begin

lemma id_def: "(=) s t \<longleftrightarrow> s = t"
  by (fact refl)

lemma dom_def: "Domainp r s \<longleftrightarrow> (\<exists>t. r s t)"
  by blast

lemmas image_def = rel_image_def
  and monotone_def = monotonic_def

end

end
