section \<open>Commands that can be threads\<close>

text \<open>
  Threads start together and end together, so \<open>nil \<parallel> c\<close> cannot take a step. A thread must let the
  others run before its own first step and after its last, even for ever. Then one way to run two
  threads is to run one after the other.
\<close>

theory RG_Threads
  imports RG_Library.RG_Laws
begin

context rg_laws
begin

text \<open>The first case is for the evaluation of an expression to a value that it never has.\<close>

definition starts_idle :: "'c \<Rightarrow> bool"
  where "starts_idle c \<longleftrightarrow> c = \<bottom> \<or> skip ; c \<le> c"

definition ends_idle :: "'c \<Rightarrow> bool"
  where "ends_idle c \<longleftrightarrow> c ; skip \<le> c"

lemma test_seq_le: "\<tau> p ; c \<le> c"
  using aux_test_cases [of p c] by (metis sup_ge1)

theorem par_one_after_the_other:
  assumes "ends_idle c" and "\<tau> p ; c' \<le> c" and "\<tau> p ; skip ; d' \<le> d"
  shows "\<tau> p ; c' ; d' \<le> c \<parallel> d"
proof -
  have "(\<tau> p ; c') ; skip \<le> c"
    using aux_seq_mono [OF assms(2) order_refl] assms(1)
    unfolding ends_idle_def by (rule order_trans)
  have "\<tau> p ; c' ; d' \<le> \<tau> p ; (c' ; skip \<parallel> skip ; d')"
    using sync_seq_interchange_par [of c' skip skip d']
    by (simp add: par_identity_left par_identity_right aux_seq_mono)
  also have "\<dots> = \<tau> p ; c' ; skip \<parallel> \<tau> p ; skip ; d'"
    by (simp add: sync_test_distrib_par)
  also have "\<dots> \<le> c \<parallel> d"
    using \<open>(\<tau> p ; c') ; skip \<le> c\<close> assms(3) sync_mono_par by (simp add: seq_assoc)
  finally show ?thesis .
qed

lemma skip_skip: "skip ; skip = skip"
  by (simp add: skip_def seq_iter_iter)

lemma while_unfolded: "while b do c od = if b then c ; while b do c od else nil fi"
  unfolding while_def conditional_def
  by (intro gfp_unfold monoI sup_mono aux_seq_mono order_refl)

lemma loop_unfolded: "gfp (\<lambda>x. a ; x \<squnion> b) = a ; gfp (\<lambda>x. a ; x \<squnion> b) \<squnion> b"
  by (intro gfp_unfold monoI sup_mono aux_seq_mono order_refl)

text \<open>These bring the loops of procedures into that form, or into the form of \<open>repeat_is_loop\<close>.\<close>

lemma loop_forms:
  "gfp (\<lambda>x. a ; c ; f x \<squnion> b) = gfp (\<lambda>x. (a ; c) ; f x \<squnion> b)"
  "gfp (\<lambda>x. c ; (a ; f x \<squnion> b)) = gfp (\<lambda>x. c ; (b \<squnion> a ; f x))"
  "gfp (\<lambda>x. c ; (b \<squnion> a ; d ; f x)) = gfp (\<lambda>x. c ; (b \<squnion> (a ; d) ; f x))"
  by (simp_all add: seq_assoc sup_commute)

lemma repeat_is_loop: "gfp (\<lambda>x. c ; (b \<squnion> a ; x)) = gfp (\<lambda>x. (c ; a) ; x \<squnion> c ; b)"
  by (simp add: aux_seq_sup seq_assoc sup_commute)


subsection \<open>Ending idle\<close>

lemma ends_idle_basic: "ends_idle skip" "ends_idle idle" "ends_idle \<top>"
  using aux_seq_mono [of idle idle skip idle] idle_skip
  by (simp_all add: ends_idle_def skip_skip flip: seq_idle_idle)

lemma ends_idle_seq: "ends_idle d \<Longrightarrow> ends_idle (c ; d)"
  by (simp add: ends_idle_def aux_seq_mono flip: seq_assoc)

lemma ends_idle_sup: "ends_idle c \<Longrightarrow> ends_idle d \<Longrightarrow> ends_idle (c \<squnion> d)"
  unfolding ends_idle_def aux_sup_seq by (rule sup_mono)

lemma ends_idle_Choice: "(\<And>i. ends_idle (c i)) \<Longrightarrow> ends_idle (Choice I c)"
  using Choice_mono [of I c "\<lambda>i. c i ; skip"] by (simp add: ends_idle_def Nondet_seq_distrib_right)

lemma ends_idle_par:
  assumes "ends_idle c" and "ends_idle d"
  shows "ends_idle (c \<parallel> d)"
proof -
  have "(c \<parallel> d) ; skip \<le> c ; skip \<parallel> d ; skip"
    using sync_seq_interchange_par [of c skip d skip] by (simp add: par_identity_left)
  also have "\<dots> \<le> c \<parallel> d"
    using assms sync_mono_par by (simp add: ends_idle_def)
  finally show ?thesis unfolding ends_idle_def .
qed

lemma ends_idle_loop: "ends_idle b \<Longrightarrow> ends_idle (gfp (\<lambda>x. a ; x \<squnion> b))"
  unfolding ends_idle_def
  by (rule gfp_upperbound, subst loop_unfolded) (simp add: aux_sup_seq seq_assoc le_supI2)

lemma ends_idle_repeat: "ends_idle b \<Longrightarrow> ends_idle (gfp (\<lambda>x. c ; (b \<squnion> a ; x)))"
  unfolding repeat_is_loop by (intro ends_idle_loop ends_idle_seq)

lemma ends_idle_statements:
  "ends_idle \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>" "ends_idle (x ::= e)" "ends_idle \<langle>p, q\<rangle>"
  "ends_idle (if b then c else d fi)" "ends_idle (while b do c od)"
proof -
  note rules = ends_idle_basic ends_idle_seq ends_idle_sup ends_idle_Choice ends_idle_par
  show "ends_idle \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>" by (induction e arbitrary: k) (simp_all add: rules)
  show "ends_idle (x ::= e)" "ends_idle \<langle>p, q\<rangle>" by (simp_all add: assign_def atomic_spec_def rules)
  show conditional: "ends_idle (if b then c else d fi)" for c d by (simp add: conditional_def rules)
  show "ends_idle (while b do c od)" by (subst while_unfolded) (rule conditional)
qed


subsection \<open>Starting idle\<close>

lemma starts_idle_basic: "starts_idle skip" "starts_idle idle"
  using aux_seq_mono [of skip idle idle idle] idle_skip
  by (simp_all add: starts_idle_def skip_skip flip: seq_idle_idle)

lemma starts_idle_seq: "starts_idle c \<Longrightarrow> starts_idle (c ; d)"
  by (auto simp: starts_idle_def aux_bot_seq seq_assoc aux_seq_mono)

lemma starts_idle_Sup:
  assumes "\<And>c. c \<in> C \<Longrightarrow> starts_idle c"
  shows "starts_idle (\<Squnion>C)"
proof (cases "C - {\<bottom>} = {}")
  case False
  have "\<Squnion>C = \<Squnion>(C - {\<bottom>})"
    using Sup_insert [of \<bottom> C] Sup_insert [of \<bottom> "C - {\<bottom>}"] by simp
  moreover have "skip ; \<Squnion>(C - {\<bottom>}) \<le> \<Squnion>C"
    using assms unfolding seq_Sup [OF False] starts_idle_def by (blast intro: SUP_least Sup_upper2)
  ultimately show ?thesis by (simp add: starts_idle_def)
qed (auto simp: starts_idle_def)

lemma starts_idle_sup: "starts_idle c \<Longrightarrow> starts_idle d \<Longrightarrow> starts_idle (c \<squnion> d)"
  using starts_idle_Sup [of "{c, d}"] by auto

lemma starts_idle_Choice: "(\<And>i. starts_idle (c i)) \<Longrightarrow> starts_idle (Choice I c)"
  unfolding Choice_def by (blast intro: starts_idle_Sup)

lemma starts_idle_par:
  assumes "starts_idle c" "c \<noteq> \<bottom>" and "starts_idle d" "d \<noteq> \<bottom>"
  shows "starts_idle (c \<parallel> d)"
proof -
  have "skip ; (c \<parallel> d) \<le> skip ; c \<parallel> skip ; d"
    using sync_seq_interchange_par [of skip c skip d] by (simp add: par_identity_left)
  also have "\<dots> \<le> c \<parallel> d"
    using assms sync_mono_par by (simp add: starts_idle_def)
  finally show ?thesis unfolding starts_idle_def ..
qed

lemma par_within_idle: "c \<le> idle \<Longrightarrow> d \<le> idle \<Longrightarrow> c \<parallel> d \<le> idle"
  using sync_mono_par [of idle c idle d] by (simp add: par_idle_idle)

lemma eval_within_idle: "\<lbrakk>e\<rbrakk>\<^bsub>k\<^esub> \<le> idle"
  using idle_eval by simp

lemma starts_idle_operands:
  assumes "c \<le> idle" "d \<le> idle" and "starts_idle c" "starts_idle d"
  shows "starts_idle (c \<parallel> d)"
proof -
  have "idle \<parallel> \<bottom> = \<bottom>"
    using idle_par_test [of "\<lambda>s. False"] by (simp add: aux_test_false aux_bot_seq)
  then have "a \<parallel> \<bottom> = \<bottom>" if "a \<le> idle" for a
    using that sync_mono_par [of idle a \<bottom> \<bottom>] by (simp add: bot_unique)
  then have "c \<parallel> d = \<bottom>" if "c = \<bottom> \<or> d = \<bottom>"
    using that assms(1,2) sync_commutes_par by metis
  with assms(3,4) starts_idle_par show ?thesis using starts_idle_def by blast
qed

lemma starts_idle_loop: "starts_idle a \<Longrightarrow> starts_idle b \<Longrightarrow> starts_idle (gfp (\<lambda>x. a ; x \<squnion> b))"
  by (subst loop_unfolded) (intro starts_idle_sup starts_idle_seq)

lemma starts_idle_statements:
  "starts_idle \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>" "starts_idle (x ::= e)" "starts_idle \<langle>p, q\<rangle>"
  "starts_idle (if b then c else d fi)" "starts_idle (while b do c od)"
proof -
  note rules = starts_idle_basic starts_idle_seq starts_idle_sup starts_idle_Choice
  show eval: "starts_idle \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>" for e k
    by (induction e arbitrary: k) (simp_all add: rules starts_idle_operands eval_within_idle)
  show "starts_idle (x ::= e)" "starts_idle \<langle>p, q\<rangle>"
    by (simp_all add: assign_def atomic_spec_def rules eval)
  show conditional: "starts_idle (if b then c else d fi)" for c d
    by (simp add: conditional_def rules eval)
  show "starts_idle (while b do c od)" by (subst while_unfolded) (rule conditional)
qed

end

end
