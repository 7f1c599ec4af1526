section \<open>What a refinement means\<close>

theory Trace_Model
  imports Trace_Algebra RG_Algebra.RG_Commands
begin

text \<open>The transition at position \<open>i\<close> of the trace \<open>(s, t)\<close>, if the trace is that long.\<close>

fun step_at :: "'s \<Rightarrow> 's run \<Rightarrow> nat \<Rightarrow> ('s \<times> kind \<times> 's) option" where
  "step_at s (Step k s' t) 0 = Some (s, k, s')"
| "step_at s (Step k s' t) (Suc i) = step_at s' t i"
| "step_at s _ i = None"

definition steps_in :: "kind \<Rightarrow> 's relation \<Rightarrow> 's \<Rightarrow> 's run \<Rightarrow> bool" where
  "steps_in k r s t \<longleftrightarrow> (\<forall>i a b. step_at s t i = Some (a, k, b) \<longrightarrow> r a b)"

definition pgm_positions :: "'s \<Rightarrow> 's run \<Rightarrow> nat set" where
  "pgm_positions s t = {i. \<exists>a b. step_at s t i = Some (a, Pgm, b)}"

definition satisfies :: "'s command \<Rightarrow> 's pred \<Rightarrow> 's relation \<Rightarrow> 's relation \<Rightarrow> 's relation \<Rightarrow> bool"
  where "satisfies c p r g q \<longleftrightarrow>
    (\<forall>s t. (s, t) \<in> traces c \<longrightarrow> p s \<longrightarrow> steps_in Env r s t \<longrightarrow>
      \<not> aborts t \<and>
      steps_in Pgm g s t \<and>
      finite (pgm_positions s t) \<and>
      (\<forall>xs. t = prepend xs Done \<longrightarrow> q s (final s xs)))"

theorem satisfies_iff:
  "satisfies c p r g q \<longleftrightarrow>
    (\<forall>s t. (s, t) \<in> traces c \<longrightarrow> p s \<longrightarrow> (\<forall>i a b. step_at s t i = Some (a, Env, b) \<longrightarrow> r a b) \<longrightarrow>
      (\<forall>xs. t \<noteq> prepend xs Abort) \<and>
      (\<forall>i a b. step_at s t i = Some (a, Pgm, b) \<longrightarrow> g a b) \<and>
      finite {i. \<exists>a b. step_at s t i = Some (a, Pgm, b)} \<and>
      (\<forall>xs. t = prepend xs Done \<longrightarrow> q s (final s xs)))"
  by (simp add: satisfies_def steps_in_def pgm_positions_def aborts_def)

text \<open>A partial specification lets a command take program steps for ever.\<close>

definition partially_satisfies ::
    "'s command \<Rightarrow> 's pred \<Rightarrow> 's relation \<Rightarrow> 's relation \<Rightarrow> 's relation \<Rightarrow> bool"
  where "partially_satisfies c p r g q \<longleftrightarrow>
    (\<forall>s t. (s, t) \<in> traces c \<longrightarrow> p s \<longrightarrow> steps_in Env r s t \<longrightarrow>
      \<not> aborts t \<and>
      steps_in Pgm g s t \<and>
      (\<forall>xs. t = prepend xs Done \<longrightarrow> q s (final s xs)))"

text \<open>\<open>I\<close> holds in the first state of each such trace, and after each of its steps.\<close>

definition holds_always :: "'s command \<Rightarrow> 's pred \<Rightarrow> 's relation \<Rightarrow> 's pred \<Rightarrow> bool"
  where "holds_always c p r I \<longleftrightarrow>
    (\<forall>s t. (s, t) \<in> traces c \<longrightarrow> p s \<longrightarrow> steps_in Env r s t \<longrightarrow>
      (\<forall>xs u. t = prepend xs u \<longrightarrow> I (final s xs)))"

lemma satisfies_partially: "satisfies c p r g q \<Longrightarrow> partially_satisfies c p r g q"
  unfolding satisfies_def partially_satisfies_def by blast

lemma steps_in_Step [simp]:
  "steps_in k r s (Step k' s' t) \<longleftrightarrow> (k' = k \<longrightarrow> r s s') \<and> steps_in k r s' t"
proof -
  have split: "(\<forall>i. P i) \<longleftrightarrow> P 0 \<and> (\<forall>i. P (Suc i))" for P by (metis nat.exhaust)
  show ?thesis unfolding steps_in_def by (subst split) auto
qed

theorem always_if_partially_satisfies:
  assumes "partially_satisfies c p r g q"
    and start: "\<And>s. p s \<Longrightarrow> I s"
    and env: "\<And>s t. r s t \<Longrightarrow> I s \<longrightarrow> I t"
    and pgm: "\<And>s t. g s t \<Longrightarrow> I s \<longrightarrow> I t"
  shows "holds_always c p r I"
proof -
  have "I (final s xs)"
    if "I s" "steps_in Env r s (prepend xs u)" "steps_in Pgm g s (prepend xs u)" for s xs u
    using that
  proof (induction xs arbitrary: s rule: steps_induct)
    case (Cons k s' xs)
    then show ?case using env[of s s'] pgm[of s s'] by (cases k) simp_all
  qed simp
  with assms(1) start show ?thesis unfolding partially_satisfies_def holds_always_def by blast
qed

lemmas always_if_satisfies = always_if_partially_satisfies[OF satisfies_partially]

lemma loop_step_at:
  assumes "has (loop p A) s t" and "step_at s t i = Some (a, k, b)"
  shows "A k a b"
  using assms by (induction s t i rule: step_at.induct) auto

lemma loop_prepend: "has (loop p A) s (prepend xs t) \<Longrightarrow> has (loop p A) (final s xs) t"
  by (induction xs arbitrary: s) auto

lemma loop_not_aborts: "has (loop p A) s t \<Longrightarrow> \<not> aborts t"
  by (auto simp: aborts_def dest: loop_prepend)

lemma has_conjD:
  assumes "has (trace_conj c d) s t"
    and "\<And>xs v. t = prepend xs v \<Longrightarrow> \<not> has c s (prepend xs Abort)"
    and "\<And>u. has d s u \<Longrightarrow> \<not> aborts u"
  shows "has c s t \<and> has d s t"
  using assms(1,2) assms(3)[of "prepend _ Abort"] by (auto simp: has_conj_iff)

lemma has_conj_not_abortsD:
  assumes "has (trace_conj c d) s t"
    and "\<And>u. has c s u \<Longrightarrow> \<not> aborts u" and "\<And>u. has d s u \<Longrightarrow> \<not> aborts u"
  shows "has c s t \<and> has d s t"
  using assms(1) _ assms(3) by (rule has_conjD) (auto dest: assms(2))

primcorec spin :: "'s \<Rightarrow> 's run" where
  "spin s = Step Pgm s (spin s)"


subsection \<open>The traces of the specification commands\<close>

context
begin

interpretation model: rg_algebra trace_seq trace_par trace_conj trace_test trace_pgm trace_env
  by (fact trace_model)

lemma rely_not_aborts:
  assumes "steps_in Env r s (prepend xs t)"
  shows "\<not> has (model.rely r) s (prepend xs Abort)"
proof -
  let ?body = "sup (atom (\<lambda>k s s'. True)) (trace_seq (atom (\<lambda>k s s'. k = Env \<and> \<not> r s s')) top)"
  have "model.rely r = sup model.nil (trace_seq ?body (model.rely r))"
    unfolding model.rely_def model.omega_iter_def trace_any_step trace_env_def
    by (rule gfp_unfold[OF mono_iteration])
  moreover have "trace_seq (sup c d) e = sup (trace_seq c e) (trace_seq d e)"
    for c d e :: "'a command"
    using trace_seq_Sup_left[of "{c, d}" e] by simp
  ultimately have unfold: "has (model.rely r) s t \<Longrightarrow>
      has (sup model.nil (sup (trace_seq (atom (\<lambda>k s s'. True)) (model.rely r))
        (trace_seq (atom (\<lambda>k s s'. k = Env \<and> \<not> r s s')) (trace_seq top (model.rely r))))) s t"
    for s t
    by (metis trace_seq_assoc)
  show ?thesis
    using assms
    by (induction xs arbitrary: s rule: steps_induct) (auto dest: unfold simp: trace_nil)
qed

lemma trace_guar: "model.guar g = loop (\<lambda>_. True) (\<lambda>k s s'. k = Pgm \<and> g s s' \<or> k = Env)"
  by (simp add: model.guar_def model.any_env_def trace_pgm_def trace_env_def sup_atom
      trace_omega_iter)

lemma has_assert_seq:
  assumes "p s"
  shows "has (trace_seq (model.assert p) c) s t \<Longrightarrow> has c s t"
  using assms by (elim has_seqE) (auto simp: model.assert_def trace_nil elim: has_le[rotated])

lemma has_fin_iterD:
  assumes "has (model.fin_iter (atom A)) s t"
  shows "\<exists>xs. t \<le> prepend xs Done"
proof -
  let ?finite = "close (\<lambda>s t. \<exists>xs. t = prepend xs Done)"
  have has: "has ?finite s t \<longleftrightarrow> (\<exists>xs. t \<le> prepend xs Done)" for s and t :: "'a run"
    by (auto simp: has_close)
  have "has ?finite s t" if "has (sup model.nil (trace_seq (atom A) ?finite)) s t" for s t
    using that unfolding has by (subst ex_steps) (auto simp: trace_nil has)
  then have "model.fin_iter (atom A) \<le> ?finite"
    unfolding model.fin_iter_def by (intro lfp_lowerbound le_commandI)
  with assms show ?thesis using has by (blast dest: le_commandD)
qed

lemma has_termD:
  assumes "has model.term s t"
  shows "\<not> aborts t" and "finite (pgm_positions s t)"
proof -
  from assms obtain v f where v: "has (model.fin_iter model.any_step) s v"
    and f: "\<And>s'. has model.skip s' (f s')" and "t \<le> continue s v f"
    unfolding model.term_def model.skip_def[symmetric] by (rule has_seqE) (rule that)
  moreover obtain xs where "v \<le> prepend xs Done"
    using v unfolding trace_any_step by (blast dest: has_fin_iterD)
  ultimately have t: "t \<le> prepend xs (f (final s xs))"
    using continue_mono[of v "prepend xs Done" s f] by simp
  show "\<not> aborts t" using aborts_mono[OF t] loop_not_aborts[OF f[unfolded trace_skip]] by auto
  have "i < length xs" if "step_at s t i = Some (a, Pgm, b)" for i a b
    using t that
  proof (induction xs arbitrary: s t i rule: steps_induct)
    case Nil
    then have "has model.skip s t" by (simp add: has_le[OF f])
    with Nil show ?case unfolding trace_skip by (blast dest: loop_step_at)
  next
    case (Cons k s' xs)
    then show ?case by (cases i) (auto simp: le_Step_iff)
  qed
  then show "finite (pgm_positions s t)"
    unfolding pgm_positions_def finite_nat_set_iff_bounded by blast
qed

lemma has_partial_specD:
  assumes "has (model.partial_spec q) s t"
  shows "\<not> aborts t \<and> (\<forall>xs. t = prepend xs Done \<longrightarrow> q s (final s xs))"
proof -
  have "rel_image q (add s bot) = q s" by (auto simp: rel_image_def add_unfold fun_eq_iff)
  with assms have "has (trace_seq model.chaos (trace_test (q s))) s t"
    by (auto simp: model.partial_spec_def Choice_def add_unfold)
  moreover have "\<not> has model.chaos s u" if "aborts u" for u
    using that unfolding trace_chaos by (blast dest: loop_not_aborts)
  ultimately show ?thesis by (auto simp: has_seq_iff)
qed

lemma has_specD:
  assumes "has (model.spec q) s t"
  shows "has (model.partial_spec q) s t \<and> has model.term s t"
  using assms unfolding model.spec_def
  by (rule has_conj_not_abortsD) (simp_all add: has_partial_specD has_termD)


subsection \<open>The main results\<close>

lemma refinement_has:
  assumes "trace_conj (model.rely r)
      (trace_conj (model.guar g) (trace_seq (model.assert p) d)) \<succeq> c"
    and safe: "\<And>u. has d s u \<Longrightarrow> \<not> aborts u"
    and "has c s t" and "p s" and env: "steps_in Env r s t"
  shows "steps_in Pgm g s t \<and> has d s t"
proof -
  let ?body = "trace_seq (model.assert p) d"
  note body = has_assert_seq[of p, OF \<open>p s\<close>]
  have both: "has (model.guar g) s u \<and> has ?body s u"
    if "has (trace_conj (model.guar g) ?body) s u" for u
    using that unfolding trace_guar
    by (rule has_conj_not_abortsD) (blast dest: loop_not_aborts body safe)+
  have "has (trace_conj (model.rely r) (trace_conj (model.guar g) ?body)) s t"
    using assms(1) \<open>has c s t\<close> by (simp add: le_command_iff)
  then have "has (model.rely r) s t \<and> has (trace_conj (model.guar g) ?body) s t"
  proof (rule has_conjD)
    show "\<not> has (model.rely r) s (prepend xs Abort)" if "t = prepend xs v" for xs v
      using env unfolding that by (rule rely_not_aborts)
    show "\<not> aborts u" if "has (trace_conj (model.guar g) ?body) s u" for u
      using both[OF that] body safe by blast
  qed
  then have "has (model.guar g) s t" and "has d s t" using both body by blast+
  then show ?thesis unfolding steps_in_def trace_guar by (blast dest: loop_step_at)
qed

theorem refinement_partially_satisfies:
  assumes "trace_conj (model.rely r)
    (trace_conj (model.guar g) (trace_seq (model.assert p) (model.partial_spec q))) \<succeq> c"
  shows "partially_satisfies c p r g q"
proof -
  have "steps_in Pgm g s t \<and> has (model.partial_spec q) s t"
    if "has c s t" "p s" "steps_in Env r s t" for s t
    using assms _ that by (rule refinement_has) (simp add: has_partial_specD)
  then show ?thesis
    unfolding partially_satisfies_def has_def[symmetric] by (blast dest: has_partial_specD)
qed

theorem refinement_satisfies:
  assumes "trace_conj (model.rely r)
    (trace_conj (model.guar g) (trace_seq (model.assert p) (model.spec q))) \<succeq> c"
  shows "satisfies c p r g q"
proof -
  have "steps_in Pgm g s t \<and> has (model.spec q) s t"
    if "has c s t" "p s" "steps_in Env r s t" for s t
    using assms _ that by (rule refinement_has) (blast dest: has_specD has_termD)
  moreover have "\<not> aborts t \<and> finite (pgm_positions s t) \<and>
      (\<forall>xs. t = prepend xs Done \<longrightarrow> q s (final s xs))" if "has (model.spec q) s t" for s t
    using has_specD[OF that] has_partial_specD[of q s t] has_termD(2)[of s t] by blast
  ultimately show ?thesis unfolding satisfies_def has_def[symmetric] by blast
qed

text \<open>Only an infinite trace tells these two apart.\<close>

theorem trace_term_neq_chaos: "model.term \<noteq> (model.chaos :: 's command)"
proof -
  fix s :: 's
  have "has model.chaos s' (spin s)" for s'
    unfolding trace_chaos
    by (rule has_loop_coinduct[where R = "\<lambda>_ t. t = spin s"]) (use spin.code[of s] in auto)
  moreover have "step_at s (spin s) i = Some (s, Pgm, s)" for i
    by (induction i) (subst spin.code; simp)+
  then have "\<not> has model.term s (spin s)" using has_termD(2) by (force simp: pgm_positions_def)
  ultimately show ?thesis by metis
qed

end

text \<open>Theories that import the model keep these names for their own variables.\<close>

hide_type (open) kind run steps matching
hide_const (open)
  Pgm Env Done Abort Stop Step prepend final terminates aborts continue par_kind conj_kind merge
  relabel closed traces has close atom loop sync joint match_runs match_steps cut_to step_at
  steps_in pgm_positions satisfies partially_satisfies holds_always spin is_Step kind_of state_of
  rest_of

end
