section \<open>Code is not magical\<close>

theory Trace_Code
  imports RG_Code Trace_Solo
begin

lemma trace_laws: "rg_laws trace_seq trace_par trace_conj trace_test trace_pgm trace_env"
  unfolding rg_laws_def rg_language_def by (fact trace_model)

lemma has_Done_seq: "has c s Done \<Longrightarrow> has d s t \<Longrightarrow> has (trace_seq c d) s t"
  using has_seq_Done[of c s "[]"] by simp

lemma has_Choice: "I i \<Longrightarrow> has (c i) s t \<Longrightarrow> has (Choice I c) s t"
  by (auto simp: Choice_def)

lemma has_par_Done: "has c s Done \<Longrightarrow> has d s Done \<Longrightarrow> has (trace_par c d) s Done"
  unfolding trace_par_def by (erule (1) has_syncI) simp

context
  fixes rg_read :: "var \<Rightarrow> 's \<Rightarrow> val"
begin

interpretation model: rg_laws trace_seq trace_par trace_conj trace_test trace_pgm trace_env rg_read
  by (fact trace_laws)

lemma idle_Done: "has model.idle s Done" for s :: 's
  using model.idle_nil by (simp add: le_command_iff trace_nil)

lemma eval_Done: "has (model.eval e (model.value e s)) s Done"
proof (induction e)
  case (unary f e)
  then show ?case by (auto intro: has_Choice)
next
  case (binary f e1 e2)
  then show ?case by (fastforce intro: has_Choice has_par_Done)
qed (simp_all add: has_Done_seq idle_Done model.eq_val_def)

lemma reading_Done: "model.reading_in s a \<Longrightarrow> has a s Done"
  by (induction rule: model.reading_in.induct) (auto intro: eval_Done has_par_Done)

lemma can_run_idle: "can_run model.idle s" for s :: 's
  by (intro can_run_Done idle_Done)

lemma can_run_after_eval:
  "can_run c s \<Longrightarrow> can_run (trace_seq (model.eval e (model.value e s)) c) s"
  unfolding can_run_def by (blast intro: has_Done_seq eval_Done)

lemma can_run_opt: "q s t \<Longrightarrow> can_run (trace_seq (model.opt q) model.idle) s" for s :: 's
  by (simp add: can_run_seq can_run_idle can_run_pgm model.opt_def)

lemma can_run_atomic:
  fixes s :: 's
  assumes "q s t"
  shows "can_run (model.atomic_spec p q) s"
proof -
  have "has (model.assert p) s Done" by (simp add: model.assert_def trace_nil)
  with can_run_opt[of q, OF assms] show ?thesis
    unfolding model.atomic_spec_def can_run_def by (blast intro: has_Done_seq idle_Done)
qed

text \<open>A guard whose value is not a truth value aborts, so nothing is asked of it.\<close>

lemma can_run_guard:
  "can_run (model.eval b (embed True) \<squnion> model.eval b (embed False) \<squnion>
    (\<Squnion>k | \<not> booleans k. trace_seq (model.eval b k) \<top>)) s"
  using can_run_Done[OF eval_Done, of b s] can_run_after_eval[of \<top> s b]
  by (cases "booleans (model.value b s)") (auto simp: Choice_def booleans_def)

lemma can_run_while:
  assumes "\<And>s. can_run c s"
  shows "can_run (model.while b c) s"
proof -
  let ?round = "trace_seq (model.eval b (embed True)) c"
  let ?exit = "model.eval b (embed False) \<squnion> (\<Squnion>k | \<not> booleans k. trace_seq (model.eval b k) \<top>)"
  have "can_run (gfp (\<lambda>x. trace_seq ?round x \<squnion> ?exit)) s"
    using can_run_guard[of b] by (intro can_run_loop) (auto intro: can_run_seq assms)
  moreover have "d \<le> trace_seq d model.idle" for d :: "'s command"
    using trace_seq_mono[of d d model.nil model.idle] model.idle_nil
    by (simp add: model.seq_identity_right)
  then have "gfp (\<lambda>x. trace_seq ?round x \<squnion> ?exit) \<le> model.while b c"
    unfolding model.while_def model.conditional_def model.seq_identity_right trace_seq_assoc
      sup_assoc[symmetric]
    by (intro gfp_mono sup_mono[OF _ order_refl])
  ultimately show ?thesis by (rule can_run_mono)
qed

theorem code_can_run: "model.code_from s c \<Longrightarrow> can_run c s"
proof (induction rule: model.code_from.induct)
  case (assign x e s)
  then have "can_run (trace_seq (model.opt (model.update x (model.value e s))) model.idle) s"
    by (blast intro: can_run_opt)
  then show ?case by (auto simp: model.assign_def Choice_def intro: can_run_after_eval)
next
  case (conditional c d s b)
  then show ?case
    using can_run_guard[of b s]
    by (auto simp: model.conditional_def intro!: can_run_seq can_run_idle)
next
  case (par c d' s d)
  then have "can_run (trace_seq (trace_test (add s \<bottom>)) (trace_seq c d')) s"
    by (simp add: can_run_seq add_unfold)
  moreover have "trace_seq (trace_test (add s \<bottom>)) (trace_seq c d') \<le> trace_par c d"
    using par by (intro model.par_one_after_the_other model.test_seq_le)
  ultimately show ?case by (rule can_run_mono)
next
  case (loop a b s)
  then show ?case by (blast intro: can_run_loop)
next
  show "can_run model.skip s" for s :: 's by (simp add: can_run_Done trace_skip)
  show "can_run (trace_pgm (=)) s" for s :: 's by (rule can_run_pgm) (rule refl)
  show "model.reading_in s a \<Longrightarrow> can_run a s" for s a by (intro can_run_Done reading_Done)
qed (auto simp: trace_nil can_run_idle intro: can_run_atomic can_run_seq can_run_while)

corollary code_reaches_postcondition:
  assumes "model.is_code c" and "satisfies c p r g q" and "p s"
  shows "\<exists>xs. has c s (prepend xs Done) \<and> solo (prepend xs Done) \<and> q s (final s xs)"
  using _ assms(2,3) by (rule can_run_to_postcondition) (simp add: code_can_run assms(1))

corollary lets_pass_if_starts_idle:
  assumes "model.starts_idle c" and "model.is_code c"
  shows "model.lets_pass c"
proof -
  have "c \<noteq> \<bottom>" using assms(2) code_can_run can_run_simps(1) by metis
  with assms show ?thesis by (simp add: model.starts_idle_def model.lets_passI)
qed


subsection \<open>Waiting\<close>

lemma has_idleD:
  fixes s :: 's
  assumes "has model.idle s t"
  shows "has (model.guar (=)) s t \<and> has model.term s t"
  using assms unfolding model.idle_def trace_guar
  by (rule has_conj_not_abortsD) (simp_all add: loop_not_aborts has_termD)

text \<open>An \<open>await\<close> is an atomic command whose relation leads nowhere while its condition is false.\<close>

theorem blocked_cannot_run:
  fixes s :: 's
  assumes "\<And>t. \<not> q s t"
  shows "\<not> can_run (model.atomic_spec (\<lambda>s. True) q) s"
proof
  let ?rest = "trace_seq (model.opt q) model.idle"
  have stuck: "u = Stop" if "has ?rest s u" for u
    using that by (rule has_seqE) (auto simp: model.opt_def trace_pgm_def assms)
  have stays: "final s xs = s"
    if "has model.idle s (prepend xs Done)" "solo (prepend xs u)" for xs u
    using has_idleD[OF that(1), THEN conjunct1] that(2) unfolding trace_guar
    by (induction xs arbitrary: s) auto
  assume "can_run (model.atomic_spec (\<lambda>s. True) q) s"
  then obtain t where "has (trace_seq model.idle ?rest) s t" and "solo t"
    by (auto simp: can_run_def model.atomic_spec_no_pre)
  then consider
      (step) xs u where "t = prepend xs u" "has model.idle s (prepend xs Done)"
        "has ?rest (final s xs) u"
    | (idling) "has model.term s t" "\<not> terminates t"
    | (abort) xs where "has model.term s (prepend xs Abort)"
    unfolding has_seq_iff[of model.idle] by (blast dest: has_idleD)
  then show False
  proof cases
    case step
    with \<open>solo t\<close> show False using stays stuck solo_prepend solo_simps(3) by metis
  next
    case idling
    with \<open>solo t\<close> show False by (blast dest: has_termD(2) solo_terminates)
  next
    case abort
    then show False by (auto dest: has_termD(1))
  qed
qed

end

end
