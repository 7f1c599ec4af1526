section \<open>Iteration\<close>

theory RG_Iteration
  imports RG_Primitives
begin

context seq_algebra
begin

lemma fin_iter_mono: "c \<succeq> d \<Longrightarrow> c\<^sup>\<star> \<succeq> d\<^sup>\<star>"
  unfolding fin_iter_def by (intro mu_mono allI choice_mono seq_mono refine_refl)

lemma omega_iter_mono: "c \<succeq> d \<Longrightarrow> c\<^sup>\<omega> \<succeq> d\<^sup>\<omega>"
  unfolding omega_iter_def by (intro nu_mono allI choice_mono seq_mono refine_refl)

lemma inf_iter_mono: "c \<succeq> d \<Longrightarrow> c\<^sup>\<infinity> \<succeq> d\<^sup>\<infinity>"
  unfolding inf_iter_def by (intro nu_mono allI seq_mono refine_refl)


subsection \<open>Unfolding\<close>

lemma fiter_unfold_left: "c\<^sup>\<star> = nil \<squnion> c ; c\<^sup>\<star>"
  unfolding fin_iter_def by (intro lfp_unfold monoI sup_mono aux_seq_mono order_refl)

lemma iter_unfold: "c\<^sup>\<omega> = nil \<squnion> c ; c\<^sup>\<omega>"
  unfolding omega_iter_def by (intro gfp_unfold monoI sup_mono aux_seq_mono order_refl)

lemma aux_inf_unfold: "c\<^sup>\<infinity> = c ; c\<^sup>\<infinity>"
  unfolding inf_iter_def by (intro gfp_unfold monoI aux_seq_mono order_refl)

lemma aux_fin_seq_unfold: "c\<^sup>\<star> ; d = d \<squnion> c ; c\<^sup>\<star> ; d"
  by (subst fiter_unfold_left) (simp add: aux_sup_seq aux_seq_simps)

lemma aux_omega_seq_unfold: "c\<^sup>\<omega> ; d = d \<squnion> c ; c\<^sup>\<omega> ; d"
  by (subst iter_unfold) (simp add: aux_sup_seq aux_seq_simps)

lemma aux_omega_coinduct: "x \<le> nil \<squnion> c ; x \<Longrightarrow> x \<le> c\<^sup>\<omega>"
  unfolding omega_iter_def by (rule gfp_upperbound)

lemma aux_inf_coinduct: "x \<le> c ; x \<Longrightarrow> x \<le> c\<^sup>\<infinity>"
  unfolding inf_iter_def by (rule gfp_upperbound)


subsection \<open>Finite iteration\<close>

text \<open>
  Induction on \<open>c\<^sup>\<star> ; d\<close> under a context \<open>f\<close>. It starts from \<open>d\<close> instead of \<open>\<bottom>\<close>, because
  \<open>x ; _\<close> and \<open>x \<otimes> _\<close> do not preserve the empty choice.
\<close>

lemma aux_fin_induct:
  fixes f :: "'c \<Rightarrow> 'c"
  assumes distrib: "\<And>Y. Y \<noteq> {} \<Longrightarrow> f (\<Squnion>Y) = (\<Squnion>y\<in>Y. f y)"
    and base: "f d \<le> x"
    and step: "\<And>y. y \<le> c\<^sup>\<star> ; d \<Longrightarrow> f y \<le> x \<Longrightarrow> f (c ; y) \<le> x"
  shows "f (c\<^sup>\<star> ; d) \<le> x"
proof -
  define Y where "Y = {y. y \<le> c\<^sup>\<star> ; d \<and> f y \<le> x}"
  have "d \<squnion> c ; c\<^sup>\<star> ; d \<le> c\<^sup>\<star> ; d"
    by (simp only: order_refl flip: aux_fin_seq_unfold)
  then have "d \<in> Y" and closed: "y \<in> Y \<Longrightarrow> c ; y \<in> Y" for y
    using base step order_trans [OF aux_seq_mono [OF order_refl]] by (auto simp: Y_def)
  then have "Y \<noteq> {}" by blast
  define Z where "Z = {z. z ; d \<le> \<Squnion>Y}"
  have residual: "\<Squnion>Z ; d \<le> \<Squnion>Y"
    by (simp add: Sup_seq Z_def SUP_le_iff)
  have "c ; \<Squnion>Z ; d \<le> c ; \<Squnion>Y"
    by (intro aux_seq_mono order_refl residual)
  also have "\<dots> \<le> \<Squnion>Y"
    using \<open>Y \<noteq> {}\<close> by (simp add: seq_Sup SUP_le_iff Sup_upper closed)
  finally have "nil \<squnion> c ; \<Squnion>Z \<in> Z"
    using \<open>d \<in> Y\<close> by (simp add: Z_def aux_sup_seq aux_seq_simps Sup_upper)
  then have "c\<^sup>\<star> \<le> \<Squnion>Z"
    unfolding fin_iter_def by (intro lfp_lowerbound Sup_upper)
  then have "c\<^sup>\<star> ; d \<le> \<Squnion>Y"
    using aux_seq_mono [OF _ order_refl] residual by (blast intro: order_trans)
  then have "c\<^sup>\<star> ; d = \<Squnion>Y"
    by (rule order_antisym) (simp add: Y_def Sup_le_iff)
  moreover have "(\<Squnion>y\<in>Y. f y) \<le> x"
    by (simp add: Y_def SUP_le_iff)
  ultimately show ?thesis
    using \<open>Y \<noteq> {}\<close> by (simp add: distrib)
qed

lemma fiter_induction_left:
  assumes closed: "x \<succeq> d \<squnion> c ; x"
  shows "x \<succeq> c\<^sup>\<star> ; d"
proof -
  have "c ; y \<le> x" if "y \<le> x" for y
    using aux_seq_mono [OF order_refl that, of c] closed by (auto intro: order_trans)
  then show ?thesis
    using aux_fin_induct [of "\<lambda>y. y" d x c] closed by simp
qed

lemma fiter_induction_right:
  assumes closed: "x \<succeq> d \<squnion> x ; c"
  shows "x \<succeq> d ; c\<^sup>\<star>"
proof -
  have "x ; c\<^sup>\<star> ; nil \<le> x"
  proof (rule aux_fin_induct [where f = "\<lambda>y. x ; y"])
    fix y
    assume "x ; y \<le> x"
    have "(x ; c) ; y \<le> x ; y"
      using closed by (simp add: aux_seq_mono)
    with \<open>x ; y \<le> x\<close> show "x ; c ; y \<le> x"
      by (simp add: seq_assoc)
  qed (simp_all add: seq_Sup seq_identity_right)
  moreover have "d ; c\<^sup>\<star> \<le> x ; c\<^sup>\<star>"
    using closed by (simp add: aux_seq_mono)
  ultimately show ?thesis
    by (simp add: seq_identity_right)
qed

lemma aux_fin_commute: "c\<^sup>\<star> ; c = c ; c\<^sup>\<star>"
proof (rule refine_antisym)
  have "c\<^sup>\<star> \<succeq> c ; c\<^sup>\<star>"
    by (subst fiter_unfold_left) simp
  moreover have "c\<^sup>\<star> \<succeq> nil"
    by (subst fiter_unfold_left) simp
  ultimately have "c ; c\<^sup>\<star> \<succeq> c ; nil \<squnion> c ; c ; c\<^sup>\<star>"
    by (intro choice_least seq_mono refine_refl)
  then show "c ; c\<^sup>\<star> \<succeq> c\<^sup>\<star> ; c"
    by (intro fiter_induction_left) (simp add: seq_identity_right)
  have "c\<^sup>\<star> \<succeq> c\<^sup>\<star> ; c"
    using \<open>c\<^sup>\<star> \<succeq> c ; c\<^sup>\<star>\<close> \<open>c ; c\<^sup>\<star> \<succeq> c\<^sup>\<star> ; c\<close> by (rule refine_trans)
  with \<open>c\<^sup>\<star> \<succeq> nil\<close> have "c\<^sup>\<star> ; c \<succeq> nil ; c \<squnion> (c\<^sup>\<star> ; c) ; c"
    by (intro choice_least seq_mono refine_refl)
  then show "c\<^sup>\<star> ; c \<succeq> c ; c\<^sup>\<star>"
    by (intro fiter_induction_right) (simp add: seq_identity_left)
qed

lemma fiter_unfold_right: "c\<^sup>\<star> = nil \<squnion> c\<^sup>\<star> ; c"
  unfolding aux_fin_commute by (fact fiter_unfold_left)

text \<open>What \<open>x\<close> has beyond its finite unfoldings can be unfolded for ever.\<close>

lemma aux_finite_or_infinite:
  assumes dense: "x \<le> d \<squnion> c ; x"
  shows "x \<le> c\<^sup>\<star> ; d \<squnion> c\<^sup>\<infinity>"
proof -
  define rest where "rest = \<Sqinter>{y. x \<le> c\<^sup>\<star> ; d \<squnion> y}"
  have split: "x \<le> c\<^sup>\<star> ; d \<squnion> rest"
    by (simp add: rest_def sup_Inf le_INF_iff)
  note dense
  also have "d \<squnion> c ; x \<le> d \<squnion> c ; (c\<^sup>\<star> ; d \<squnion> rest)"
    by (intro sup_mono aux_seq_mono order_refl split)
  also have "\<dots> = (d \<squnion> c ; c\<^sup>\<star> ; d) \<squnion> c ; rest"
    by (simp add: aux_seq_sup sup_assoc)
  also have "\<dots> = c\<^sup>\<star> ; d \<squnion> c ; rest"
    by (simp flip: aux_fin_seq_unfold)
  finally have "rest \<le> c ; rest"
    by (subst rest_def) (simp add: Inf_lower)
  then have "c\<^sup>\<star> ; d \<squnion> rest \<le> c\<^sup>\<star> ; d \<squnion> c\<^sup>\<infinity>"
    by (intro sup_mono order_refl aux_inf_coinduct)
  with split show ?thesis
    by (rule order_trans)
qed

lemma aux_omega_split: "c\<^sup>\<omega> = c\<^sup>\<star> \<squnion> c\<^sup>\<infinity>"
proof (rule order_antisym)
  show "c\<^sup>\<omega> \<le> c\<^sup>\<star> \<squnion> c\<^sup>\<infinity>"
    using aux_finite_or_infinite [OF eq_refl [OF iter_unfold]] by (simp add: seq_identity_right)
  have "c\<^sup>\<star> \<le> c\<^sup>\<omega>"
    by (intro aux_omega_coinduct eq_refl fiter_unfold_left)
  moreover have "c\<^sup>\<infinity> \<le> c\<^sup>\<omega>"
    by (intro aux_omega_coinduct le_supI2 eq_refl aux_inf_unfold)
  ultimately show "c\<^sup>\<star> \<squnion> c\<^sup>\<infinity> \<le> c\<^sup>\<omega>"
    by simp
qed

end


subsection \<open>Possibly infinite iteration\<close>

text \<open>
  The rest needs that nothing follows abort. That is no axiom: \<^locale>\<open>rg_algebra\<close> derives it
  from the laws of weak conjunction, and so inherits these results.
\<close>

locale iteration_algebra = seq_algebra +
  assumes abort_seq: "\<top> ; c = \<top>"
begin

lemma aux_inf_seq: "c\<^sup>\<infinity> ; d = c\<^sup>\<infinity>"
proof -
  have "c\<^sup>\<infinity> ; \<top> \<le> c\<^sup>\<infinity>"
    by (rule aux_inf_coinduct) (simp add: seq_assoc flip: aux_inf_unfold)
  moreover have "c\<^sup>\<infinity> ; nil \<le> c\<^sup>\<infinity> ; \<top>"
    by (simp add: aux_seq_mono)
  ultimately have absorb: "c\<^sup>\<infinity> ; \<top> = c\<^sup>\<infinity>"
    by (simp add: seq_identity_right)
  have "(c\<^sup>\<infinity> ; \<top>) ; d = c\<^sup>\<infinity> ; \<top>"
    by (simp add: aux_seq_simps abort_seq)
  then show ?thesis
    by (simp only: absorb)
qed

lemma isolation: "c\<^sup>\<omega> ; d = c\<^sup>\<star> ; d \<squnion> c\<^sup>\<infinity>"
  by (simp add: aux_omega_split aux_sup_seq aux_inf_seq)

lemma iter_induction: "d \<squnion> c ; x \<succeq> x \<Longrightarrow> c\<^sup>\<omega> ; d \<succeq> x"
  by (simp add: isolation aux_finite_or_infinite)

lemma decomposition: "(c \<squnion> d)\<^sup>\<omega> = c\<^sup>\<omega> ; (d ; c\<^sup>\<omega>)\<^sup>\<omega>"
  (is "?all = c\<^sup>\<omega> ; ?rounds")
proof (rule order_antisym)
  have "(nil \<squnion> d ; ?all) \<squnion> c ; ?all = nil \<squnion> (c \<squnion> d) ; ?all"
    by (simp add: aux_sup_seq ac_simps)
  also have "\<dots> = ?all"
    by (simp flip: iter_unfold)
  finally have "c\<^sup>\<omega> ; (nil \<squnion> d ; ?all) \<succeq> ?all"
    by (intro iter_induction refine_equal)
  then have first: "?all \<le> c\<^sup>\<omega> ; (nil \<squnion> d ; ?all)"
    by simp
  have "nil \<squnion> d ; ?all \<le> nil \<squnion> d ; c\<^sup>\<omega> ; (nil \<squnion> d ; ?all)"
    by (intro sup_mono aux_seq_mono [OF order_refl] order_refl first)
  then have "nil \<squnion> d ; ?all \<le> ?rounds"
    by (intro aux_omega_coinduct) (simp only: aux_seq_simps)
  then show "?all \<le> c\<^sup>\<omega> ; ?rounds"
    by (rule order_trans [OF first aux_seq_mono [OF order_refl]])
next
  have "c\<^sup>\<omega> ; ?rounds = ?rounds \<squnion> c ; c\<^sup>\<omega> ; ?rounds"
    by (fact aux_omega_seq_unfold)
  also have "\<dots> = (nil \<squnion> (d ; c\<^sup>\<omega>) ; ?rounds) \<squnion> c ; c\<^sup>\<omega> ; ?rounds"
    by (simp flip: iter_unfold)
  also have "\<dots> = nil \<squnion> (c \<squnion> d) ; c\<^sup>\<omega> ; ?rounds"
    by (simp add: aux_sup_seq aux_seq_simps ac_simps)
  finally show "c\<^sup>\<omega> ; ?rounds \<le> ?all"
    by (intro aux_omega_coinduct eq_refl)
qed

end

end
