section \<open>Synchronisation\<close>

theory RG_Synchronisation
  imports RG_Iteration
begin

subsection \<open>Any synchronisation operator\<close>

context sync_algebra
begin

lemma Nondet_sync_distrib: "\<exists>i. I i \<Longrightarrow> Choice I c \<otimes> d = Choice I (\<lambda>i. c i \<otimes> d)"
  by (simp add: Choice_def Sup_sync image_image)

lemma aux_sync_Sup: "D \<noteq> {} \<Longrightarrow> c \<otimes> (\<Squnion>D) = (\<Squnion>d\<in>D. c \<otimes> d)"
  by (simp add: sync_commutes [of c] Sup_sync)

lemma aux_sup_sync: "(c \<squnion> d) \<otimes> x = c \<otimes> x \<squnion> d \<otimes> x"
  using Sup_sync [of "{c, d}"] by simp

lemma aux_sync_sup: "x \<otimes> (c \<squnion> d) = x \<otimes> c \<squnion> x \<otimes> d"
  using aux_sync_Sup [of "{c, d}"] by simp

lemma aux_left_commute: "c \<otimes> (d \<otimes> x) = d \<otimes> (c \<otimes> x)"
  by (simp add: sync_assoc sync_commutes [of c d])

lemmas aux_ac = sync_assoc [symmetric] sync_commutes aux_left_commute

lemma aux_mono:
  assumes "c \<le> c'" and "d \<le> d'"
  shows "c \<otimes> d \<le> c' \<otimes> d'"
proof -
  have "c \<otimes> d \<le> (c \<squnion> c') \<otimes> (d \<squnion> d')"
    by (simp add: aux_sup_sync aux_sync_sup sup_assoc)
  then show ?thesis
    using assms by (simp add: sup_absorb2)
qed

lemma sync_mono: "c0 \<succeq> c1 \<Longrightarrow> d0 \<succeq> d1 \<Longrightarrow> c0 \<otimes> d0 \<succeq> c1 \<otimes> d1"
  by (simp add: aux_mono)

lemma sync_seq_distrib:
  assumes splits: "c \<succeq> c ; c"
  shows "c \<otimes> d0 ; d1 \<succeq> (c \<otimes> d0) ; (c \<otimes> d1)"
proof -
  have "c \<otimes> d0 ; d1 \<succeq> c ; c \<otimes> d0 ; d1"
    by (intro sync_mono splits refine_refl)
  also have "\<dots> \<succeq> (c \<otimes> d0) ; (c \<otimes> d1)"
    by (fact sync_seq_interchange)
  finally show ?thesis .
qed

lemma aux_nil_nil: "nil \<otimes> nil = nil"
  by (simp add: nil_def sync_test_test)

lemma aux_atomic_test: "atomic a \<Longrightarrow> a ; c \<otimes> \<tau> p = \<bottom>"
  using aux_mono [OF order_refl aux_test_le_nil, of "a ; c" p]
  by (simp add: sync_atomic_nil bot_unique)

lemma aux_nil_atomic: "atomic a \<Longrightarrow> nil \<otimes> a ; c = \<bottom>"
  by (simp add: sync_commutes [of nil] sync_atomic_nil)

lemma test_omega: "atomic a \<Longrightarrow> a\<^sup>\<omega> ; c \<otimes> \<tau> p = c \<otimes> \<tau> p"
  by (subst aux_omega_seq_unfold) (simp add: aux_sup_sync aux_atomic_test)

lemma aux_test_out:
  assumes "\<tau> (\<lambda>s. \<not> p s) ; c \<otimes> \<bottom> = \<bottom>"
  shows "c \<otimes> \<tau> p ; d = \<tau> p ; (c \<otimes> d)"
proof -
  have "\<tau> p ; (c \<otimes> \<tau> p ; d) = \<tau> p ; (c \<otimes> d)"
    by (simp add: aux_test_test_seq flip: sync_test_distrib)
  moreover have "\<tau> (\<lambda>s. \<not> p s) ; (c \<otimes> \<tau> p ; d) = \<bottom>"
    by (simp add: aux_test_test_seq aux_test_false aux_bot_seq assms flip: sync_test_distrib)
  ultimately show ?thesis
    using aux_test_cases [of p "c \<otimes> \<tau> p ; d"] by simp
qed

text \<open>Two iterations take a step together unless one of them has finished.\<close>

lemma aux_lockstep:
  assumes "atomic a1" and "atomic a2"
    and x1: "x1 = c1 \<squnion> a1 ; x1" and x2: "x2 = c2 \<squnion> a2 ; x2"
  shows "x1 \<otimes> x2 = (x1 \<otimes> c2 \<squnion> c1 \<otimes> x2) \<squnion> (a1 \<otimes> a2) ; (x1 \<otimes> x2)"
proof -
  have "x1 \<otimes> x2 = (c1 \<squnion> a1 ; x1) \<otimes> (c2 \<squnion> a2 ; x2)"
    by (simp only: flip: x1 x2)
  also have "\<dots> = ((c1 \<squnion> a1 ; x1) \<otimes> c2 \<squnion> c1 \<otimes> (c2 \<squnion> a2 ; x2)) \<squnion> a1 ; x1 \<otimes> a2 ; x2"
    by (simp add: aux_sup_sync aux_sync_sup ac_simps)
  also have "\<dots> = (x1 \<otimes> c2 \<squnion> c1 \<otimes> x2) \<squnion> (a1 \<otimes> a2) ; (x1 \<otimes> x2)"
    by (simp only: sync_atomic_atomic assms(1,2) flip: x1 x2)
  finally show ?thesis .
qed

lemma aux_sync_fin:
  assumes a1: "atomic a1" and a2: "atomic a2" and x: "x = c1 \<squnion> a1 ; x"
  shows "x \<otimes> a2\<^sup>\<star> ; c2 = (a1 \<otimes> a2)\<^sup>\<star> ; (x \<otimes> c2 \<squnion> c1 \<otimes> a2\<^sup>\<star> ; c2)"
    (is "_ = ?steps ; ?last")
proof (rule order_antisym)
  have "?last \<squnion> (a1 \<otimes> a2) ; ?steps ; ?last \<le> ?steps ; ?last"
    by (intro eq_refl aux_fin_seq_unfold [symmetric])
  then have stop: "?last \<le> ?steps ; ?last" and go: "(a1 \<otimes> a2) ; ?steps ; ?last \<le> ?steps ; ?last"
    by simp_all
  show "x \<otimes> a2\<^sup>\<star> ; c2 \<le> ?steps ; ?last"
  proof (rule aux_fin_induct [where f = "\<lambda>y. x \<otimes> y"])
    fix y
    assume y: "y \<le> a2\<^sup>\<star> ; c2" and hyp: "x \<otimes> y \<le> ?steps ; ?last"
    have "a2 ; y \<le> a2\<^sup>\<star> ; c2"
      by (subst aux_fin_seq_unfold) (intro le_supI2 aux_seq_mono [OF order_refl] y)
    have "x \<otimes> a2 ; y = c1 \<otimes> a2 ; y \<squnion> (a1 \<otimes> a2) ; (x \<otimes> y)"
      by (subst x) (simp add: aux_sup_sync sync_atomic_atomic a1 a2)
    also have "\<dots> \<le> c1 \<otimes> a2\<^sup>\<star> ; c2 \<squnion> (a1 \<otimes> a2) ; ?steps ; ?last"
      by (intro sup_mono aux_mono [OF order_refl] aux_seq_mono [OF order_refl] hyp) fact
    also have "\<dots> \<le> ?steps ; ?last"
      using stop go by simp
    finally show "x \<otimes> a2 ; y \<le> ?steps ; ?last" .
  qed (use stop in \<open>simp_all add: aux_sync_Sup\<close>)
  show "?steps ; ?last \<le> x \<otimes> a2\<^sup>\<star> ; c2"
    using fiter_induction_left [OF refine_equal [OF aux_lockstep [OF a1 a2 x aux_fin_seq_unfold]]]
    by simp
qed

lemma sync_iter_fiter:
  assumes "atomic a1" and "atomic a2"
  shows "a1\<^sup>\<omega> ; c1 \<otimes> a2\<^sup>\<star> ; c2 = (a1 \<otimes> a2)\<^sup>\<star> ; (a1\<^sup>\<omega> ; c1 \<otimes> c2 \<squnion> c1 \<otimes> a2\<^sup>\<star> ; c2)"
  using assms aux_omega_seq_unfold by (rule aux_sync_fin)

end

locale sync_iteration_algebra = sync_algebra + iteration_algebra
begin

lemma sync_iter_iter:
  assumes "atomic a1" and "atomic a2"
  shows "a1\<^sup>\<omega> ; c1 \<otimes> a2\<^sup>\<omega> ; c2 = (a1 \<otimes> a2)\<^sup>\<omega> ; (a1\<^sup>\<omega> ; c1 \<otimes> c2 \<squnion> c1 \<otimes> a2\<^sup>\<omega> ; c2)"
    (is "?both = _ ; ?last")
proof (rule refine_antisym)
  have unfold: "?both = ?last \<squnion> (a1 \<otimes> a2) ; ?both"
    by (intro aux_lockstep assms aux_omega_seq_unfold)
  show "(a1 \<otimes> a2)\<^sup>\<omega> ; ?last \<succeq> ?both"
    by (intro iter_induction refine_equal unfold [symmetric])
  have "?both \<succeq> (a1 \<otimes> a2)\<^sup>\<star> ; ?last"
    by (intro fiter_induction_left refine_equal unfold)
  moreover have "?both \<succeq> a1\<^sup>\<infinity> \<otimes> a2\<^sup>\<infinity>"
    by (intro sync_mono) (simp_all add: isolation)
  ultimately show "?both \<succeq> (a1 \<otimes> a2)\<^sup>\<omega> ; ?last"
    by (simp add: isolation [of "a1 \<otimes> a2"] sync_inf_inf assms)
qed

lemma aux_omega_tests:
  assumes "atomic a1" and "atomic a2"
  shows "a1\<^sup>\<omega> ; \<tau> p1 \<otimes> a2\<^sup>\<omega> ; \<tau> p2 = (a1 \<otimes> a2)\<^sup>\<omega> ; \<tau> (p1 \<sqinter> p2)"
  by (simp add: sync_iter_iter sync_commutes [of "\<tau> p1" "a2\<^sup>\<omega> ; \<tau> p2"] test_omega assms
      sync_test_test conjoin_test_test inf_commute)

lemma sync_omega_omega:
  assumes "atomic a1" and "atomic a2"
  shows "a1\<^sup>\<omega> \<otimes> a2\<^sup>\<omega> = (a1 \<otimes> a2)\<^sup>\<omega>"
  using aux_omega_tests [OF assms, of "\<lambda>s. True" "\<lambda>s. True"]
  by (simp add: seq_identity_right flip: nil_def)

end


subsection \<open>Nothing follows abort\<close>

sublocale rg_algebra \<subseteq> iteration_algebra rg_seq rg_test
proof
  fix c
  have "\<top> ; c \<succeq> \<top> ; c \<iinter> \<bottom> ; \<top>"
    using conj.sync_mono [OF refine_refl magic_least, of "\<top> ; c" "\<top> ; c"]
    by (simp add: conj_idempotent aux_bot_seq)
  also have "\<dots> \<succeq> (\<top> \<iinter> \<bottom>) ; (c \<iinter> \<top>)"
    by (fact conj.sync_seq_interchange)
  also have "\<dots> \<succeq> \<top> ; nil"
    by (simp add: conj.sync_commutes [of \<top>] conj_abort aux_seq_mono)
  finally show "\<top> ; c = \<top>"
    by (simp add: seq_identity_right top_unique)
qed

sublocale rg_algebra \<subseteq> par: sync_iteration_algebra rg_seq rg_test rg_pgm rg_env rg_par ..
sublocale rg_algebra \<subseteq> conj: sync_iteration_algebra rg_seq rg_test rg_pgm rg_env rg_conj ..
sublocale rg_algebra \<subseteq> meet: sync_iteration_algebra rg_seq rg_test rg_pgm rg_env inf ..


subsection \<open>The three operators\<close>

context rg_algebra
begin

lemma aux_meet_le_conj: "c \<sqinter> d \<le> c \<iinter> d"
  using conj.aux_mono [of "c \<sqinter> d" c "c \<sqinter> d" d] by (simp add: conj_idempotent)

lemma together_simplified:
  assumes "chaos \<succeq> c" and "chaos \<succeq> d"
  shows "c \<sqinter> d = c \<iinter> d"
proof (rule order_antisym [OF aux_meet_le_conj])
  have "c \<iinter> d \<le> c \<iinter> chaos" and "c \<iinter> d \<le> chaos \<iinter> d"
    using assms by (simp_all add: conj.aux_mono)
  then show "c \<iinter> d \<le> c \<sqinter> d"
    by (simp add: conj_identity_left conj_identity_right)
qed

lemma conj_par_distrib:
  assumes splits: "c \<succeq> c \<parallel> c"
  shows "c \<iinter> (d0 \<parallel> d1) \<succeq> (c \<iinter> d0) \<parallel> (c \<iinter> d1)"
proof -
  have "c \<iinter> (d0 \<parallel> d1) \<succeq> (c \<parallel> c) \<iinter> (d0 \<parallel> d1)"
    by (intro conj.sync_mono splits refine_refl)
  also have "\<dots> \<succeq> (c \<iinter> d0) \<parallel> (c \<iinter> d1)"
    by (fact conj_par_interchange)
  finally show ?thesis .
qed

lemma aux_par_steps:
  "(\<pi> g1 \<squnion> \<epsilon> r1) \<parallel> (\<pi> g2 \<squnion> \<epsilon> r2) = \<pi> (g1 \<sqinter> r2 \<squnion> g2 \<sqinter> r1) \<squnion> \<epsilon> (r1 \<sqinter> r2)"
  by (simp add: par.aux_sup_sync par.aux_sync_sup par.sync_commutes [of "\<epsilon> r1" "\<pi> g2"]
      par_pgm_pgm par_pgm_env par_env_env aux_pgm_sup ac_simps)

lemma aux_conj_steps: "(\<pi> g1 \<squnion> \<epsilon> r1) \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2) = \<pi> (g1 \<sqinter> g2) \<squnion> \<epsilon> (r1 \<sqinter> r2)"
  by (simp add: conj.aux_sup_sync conj.aux_sync_sup conj.sync_commutes [of "\<epsilon> r1" "\<pi> g2"]
      conj_pgm_pgm conj_pgm_env conj_env_env)

lemma atomic_sync_par: "atomic a1 \<Longrightarrow> atomic a2 \<Longrightarrow> atomic (a1 \<parallel> a2)"
  using aux_par_steps unfolding atomic_def by blast

lemma atomic_sync_conj: "atomic a1 \<Longrightarrow> atomic a2 \<Longrightarrow> atomic (a1 \<iinter> a2)"
  using aux_conj_steps unfolding atomic_def by blast

lemma aux_atomic_le_chaos:
  assumes "atomic a"
  shows "chaos \<succeq> a"
proof -
  have "chaos \<succeq> any_step ; chaos" and "chaos \<succeq> nil"
    unfolding chaos_def by (subst iter_unfold, simp)+
  moreover have "any_step ; chaos \<succeq> a ; nil"
    using aux_atomic_le_any_step [OF assms] \<open>chaos \<succeq> nil\<close> by (simp add: aux_seq_mono)
  ultimately show ?thesis
    by (auto simp: seq_identity_right intro: order_trans)
qed

lemma atomic_sync_meet: "atomic a1 \<Longrightarrow> atomic a2 \<Longrightarrow> atomic (a1 \<sqinter> a2)"
  by (simp only: together_simplified aux_atomic_le_chaos atomic_sync_conj)

lemma conj_identity_atomic: "atomic a \<Longrightarrow> a \<iinter> any_step = a"
  by (auto simp: atomic_def aux_any_step aux_conj_steps)

lemma par_identity_atomic: "atomic a \<Longrightarrow> a \<parallel> any_env = a"
  by (auto simp: atomic_def aux_any_env par.aux_sup_sync par_pgm_env par_env_env)

lemma aux_par_any_step: "any_step \<parallel> any_step = any_step"
  by (simp add: aux_any_step aux_par_steps)

text \<open>This carries the proviso "does not abort at once" from \<open>\<iinter>\<close> over to \<open>\<parallel>\<close>.\<close>

lemma aux_par_magic: "c \<iinter> \<bottom> \<succeq> c \<parallel> \<bottom>"
proof -
  have "chaos \<parallel> \<bottom> = \<bottom>"
    using par.test_omega [OF aux_atomic_any_step, of nil "\<lambda>s. False"]
      par.sync_test_test [of "\<lambda>s. True" "\<lambda>s. False"]
    by (simp add: chaos_def seq_identity_right aux_test_false flip: nil_def)
  then have "c \<iinter> \<bottom> = (c \<parallel> skip) \<iinter> (chaos \<parallel> \<bottom>)"
    by (simp add: par_identity_right)
  also have "\<dots> \<succeq> (c \<iinter> chaos) \<parallel> (skip \<iinter> \<bottom>)"
    by (fact conj_par_interchange)
  also have "\<dots> \<succeq> c \<parallel> \<bottom>"
    by (simp add: conj_identity_right par.aux_mono)
  finally show ?thesis .
qed

lemma test_command_sync_command_par:
  assumes "\<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<bottom> = \<bottom>"
  shows "c \<parallel> \<tau> p ; d = \<tau> p ; (c \<parallel> d)"
  using aux_par_magic [of "\<tau> (\<lambda>s. \<not> p s) ; c"]
  by (intro par.aux_test_out) (simp add: assms bot_unique)

lemma test_command_sync_command_conj:
  assumes "\<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<bottom> = \<bottom>"
  shows "c \<iinter> \<tau> p ; d = \<tau> p ; (c \<iinter> d)"
  using assms by (rule conj.aux_test_out)

lemma test_command_sync_command_meet:
  assumes "\<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<bottom> = \<bottom>"
  shows "c \<sqinter> \<tau> p ; d = \<tau> p ; (c \<sqinter> d)"
  by (rule meet.aux_test_out) simp

end

end
