section \<open>Sequential composition, tests and atomic steps\<close>

theory RG_Primitives
  imports RG_Commands
begin

subsection \<open>Sequential composition\<close>

context seq_algebra
begin

lemma Nondet_seq_distrib_right: "Choice I c ; d = Choice I (\<lambda>i. c i ; d)"
  by (simp add: Choice_def Sup_seq image_image)

lemma Nondet_seq_distrib_left: "\<exists>i. I i \<Longrightarrow> c ; Choice I d = Choice I (\<lambda>i. c ; d i)"
  by (simp add: Choice_def seq_Sup image_image)

lemma aux_bot_seq: "\<bottom> ; c = \<bottom>"
  using Sup_seq [of "{}"] by simp

lemma aux_sup_seq: "(c \<squnion> d) ; x = c ; x \<squnion> d ; x"
  using Sup_seq [of "{c, d}"] by simp

lemma aux_seq_sup: "x ; (c \<squnion> d) = x ; c \<squnion> x ; d"
  using seq_Sup [of "{c, d}"] by simp

lemmas aux_seq_simps = seq_assoc [symmetric] seq_identity_left seq_identity_right aux_bot_seq

lemma aux_seq_mono:
  assumes "c \<le> c'" and "d \<le> d'"
  shows "c ; d \<le> c' ; d'"
proof -
  have "c ; d \<le> (c \<squnion> c') ; (d \<squnion> d')"
    by (simp add: aux_sup_seq aux_seq_sup sup_assoc)
  then show ?thesis
    using assms by (simp add: sup_absorb2)
qed

lemma seq_mono: "c0 \<succeq> c1 \<Longrightarrow> d0 \<succeq> d1 \<Longrightarrow> c0 ; d0 \<succeq> c1 ; d1"
  by (simp add: aux_seq_mono)

end


subsection \<open>Tests\<close>

context test_algebra
begin

lemma Nondet_test: "Choice I (\<lambda>i. \<tau> (p i)) = \<tau> (\<lambda>s. \<exists>i. I i \<and> p i s)"
  using Sup_test [of "p ` {i. I i}"] by (simp add: Choice_def image_image Sup_fun_def)

lemma Sconj_test: "\<exists>i. I i \<Longrightarrow> Meet I (\<lambda>i. \<tau> (p i)) = \<tau> (\<lambda>s. \<forall>i. I i \<longrightarrow> p i s)"
  using Inf_test [of "p ` {i. I i}"] by (simp add: Meet_def image_image Inf_fun_def)

lemma nondet_test_test: "\<tau> p1 \<squnion> \<tau> p2 = \<tau> (p1 \<squnion> p2)"
  using Sup_test [of "{p1, p2}"] by simp

lemma conjoin_test_test: "\<tau> p1 \<sqinter> \<tau> p2 = \<tau> (p1 \<sqinter> p2)"
  using Inf_test [of "{p1, p2}"] by simp

lemma test_strengthen: "p2 \<le> p1 \<Longrightarrow> \<tau> p1 \<succeq> \<tau> p2"
  by (simp add: le_iff_sup nondet_test_test)

lemma aux_test_false: "\<tau> (\<lambda>s. False) = \<bottom>"
  using Sup_test [of "{}"] by (simp add: bot_fun_def)

lemma aux_test_le_nil: "\<tau> p \<le> nil"
  using test_strengthen [of p "\<lambda>s. True"] by (simp add: nil_def le_fun_def)

lemma aux_test_seq_le: "\<tau> p ; c \<le> c"
  using aux_seq_mono [OF aux_test_le_nil order_refl] by (simp add: seq_identity_left)

lemma aux_test_test_seq: "\<tau> p1 ; \<tau> p2 ; c = \<tau> (\<lambda>s. p1 s \<and> p2 s) ; c"
  by (simp add: seq_assoc seq_test_test inf_fun_def)

lemma aux_test_cases: "\<tau> p ; c \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c = c"
  by (simp add: negate_test_choice seq_identity_left flip: aux_sup_seq)

lemma aux_state_cases: "(\<Squnion>s | True. \<tau> (add s \<bottom>) ; c) = c"
  by (simp add: Nondet_test add_unfold seq_identity_left flip: Nondet_seq_distrib_right nil_def)

end


subsection \<open>Atomic steps\<close>

context step_algebra
begin

lemma Nondet_pgm: "Choice I (\<lambda>i. \<pi> (r i)) = \<pi> (\<lambda>s t. \<exists>i. I i \<and> r i s t)"
  using Sup_pgm [of "r ` {i. I i}"] by (simp add: Choice_def image_image Sup_fun_def)

lemma Sconj_pgm: "\<exists>i. I i \<Longrightarrow> Meet I (\<lambda>i. \<pi> (r i)) = \<pi> (\<lambda>s t. \<forall>i. I i \<longrightarrow> r i s t)"
  using Inf_pgm [of "r ` {i. I i}"] by (simp add: Meet_def image_image Inf_fun_def)

lemma Nondet_env: "Choice I (\<lambda>i. \<epsilon> (r i)) = \<epsilon> (\<lambda>s t. \<exists>i. I i \<and> r i s t)"
  using Sup_env [of "r ` {i. I i}"] by (simp add: Choice_def image_image Sup_fun_def)

lemma Sconj_env: "\<exists>i. I i \<Longrightarrow> Meet I (\<lambda>i. \<epsilon> (r i)) = \<epsilon> (\<lambda>s t. \<forall>i. I i \<longrightarrow> r i s t)"
  using Inf_env [of "r ` {i. I i}"] by (simp add: Meet_def image_image Inf_fun_def)

lemma aux_pgm_bot: "\<pi> \<bottom> = \<bottom>"
  using Sup_pgm [of "{}"] by simp

lemma aux_env_bot: "\<epsilon> \<bottom> = \<bottom>"
  using Sup_env [of "{}"] by simp

lemma aux_pgm_sup: "\<pi> (r1 \<squnion> r2) = \<pi> r1 \<squnion> \<pi> r2"
  using Sup_pgm [of "{r1, r2}"] by simp

lemma aux_env_sup: "\<epsilon> (r1 \<squnion> r2) = \<epsilon> r1 \<squnion> \<epsilon> r2"
  using Sup_env [of "{r1, r2}"] by simp

lemma aux_pgm_inf: "\<pi> r1 \<sqinter> \<pi> r2 = \<pi> (r1 \<sqinter> r2)"
  using Inf_pgm [of "{r1, r2}"] by simp

lemma aux_env_inf: "\<epsilon> r1 \<sqinter> \<epsilon> r2 = \<epsilon> (r1 \<sqinter> r2)"
  using Inf_env [of "{r1, r2}"] by simp

lemma pgm_refine: "r2 \<le> r1 \<Longrightarrow> \<pi> r1 \<succeq> \<pi> r2"
  by (simp add: le_iff_sup flip: aux_pgm_sup)

lemma env_refine: "r2 \<le> r1 \<Longrightarrow> \<epsilon> r1 \<succeq> \<epsilon> r2"
  by (simp add: le_iff_sup flip: aux_env_sup)

lemma aux_atomicI: "atomic (\<pi> g \<squnion> \<epsilon> r)"
  unfolding atomic_def by blast

lemma atomic_pgm: "atomic (\<pi> r)"
  using aux_atomicI [of r \<bottom>] by (simp add: aux_env_bot)

lemma atomic_env: "atomic (\<epsilon> r)"
  using aux_atomicI [of \<bottom> r] by (simp add: aux_pgm_bot)

lemma atomic_choice:
  assumes "atomic a1" and "atomic a2"
  shows "atomic (a1 \<squnion> a2)"
proof -
  obtain g1 r1 g2 r2 where "a1 = \<pi> g1 \<squnion> \<epsilon> r1" and "a2 = \<pi> g2 \<squnion> \<epsilon> r2"
    using assms unfolding atomic_def by blast
  then have "a1 \<squnion> a2 = \<pi> (g1 \<squnion> g2) \<squnion> \<epsilon> (r1 \<squnion> r2)"
    by (simp add: aux_pgm_sup aux_env_sup ac_simps)
  then show ?thesis
    by (simp add: aux_atomicI)
qed

lemma aux_any_env: "any_env = \<epsilon> \<top>"
  by (simp add: any_env_def top_fun_def)

lemma aux_any_step: "any_step = \<pi> \<top> \<squnion> \<epsilon> \<top>"
  by (simp add: any_step_def step_def top_fun_def)

lemma aux_atomic_any_step: "atomic any_step"
  by (simp add: aux_any_step aux_atomicI)

lemma aux_atomic_le_any_step:
  assumes "atomic a"
  shows "a \<le> any_step"
proof -
  obtain g r where "a = \<pi> g \<squnion> \<epsilon> r"
    using assms unfolding atomic_def by blast
  moreover have "any_step \<succeq> \<pi> g \<squnion> \<epsilon> r"
    unfolding aux_any_step by (intro choice_mono pgm_refine env_refine top_greatest)
  ultimately show ?thesis
    by simp
qed

end

end
