section \<open>A wrong program fails its specification\<close>

text \<open>
  Two threads each run \<open>x := x + 1\<close>. Both can read \<open>x\<close> before either writes it, so together they
  need not add 2, even if nothing else changes \<open>x\<close>. The state here is the value of \<open>x\<close>.
\<close>

theory Trace_Lost_Update
  imports Trace_Code
begin

definition read_x :: "var \<Rightarrow> int \<Rightarrow> val"
  where "read_x name x = (if name = Slot 0 then embed x else undefined)"

definition x_plus_1 :: expr
  where "x_plus_1 = op2 ((+) :: int \<Rightarrow> int \<Rightarrow> int) (variable (Slot 0)) (lit (1 :: int))"

context
begin

interpretation model: rg_laws trace_seq trace_par trace_conj trace_test trace_pgm trace_env read_x
  by (fact trace_laws)

definition increment :: "int command"
  where "increment = model.assign (Slot 0) x_plus_1"

lemma value_of_sum: "model.value x_plus_1 x = embed (x + 1)"
  by (simp add: x_plus_1_def op2_def lit_def read_x_def)

lemma update_x: "model.update (Slot 0) (embed y) x y"
  by (simp add: model.update_def range_restrict_def model.id_X_def model.eq_val_def add_unfold
      read_x_def)

theorem increments_are_code: "model.is_code (trace_par increment increment)"
proof -
  have "model.is_code increment"
    unfolding increment_def by (auto simp: value_of_sum intro!: model.code_from.assign update_x)
  then have "model.is_thread increment"
    by (simp add: model.is_thread_def lets_pass_if_starts_idle increment_def
        model.starts_idle_statements model.ends_idle_statements)
  then show ?thesis using model.thread_par model.is_thread_def by blast
qed

text \<open>A thread may read \<open>x\<close> at once, and write \<open>x + 1\<close> between environment steps \<open>xs\<close> and \<open>u\<close>.\<close>

lemma has_increment:
  assumes before: "has model.skip x (prepend xs Done)" and after: "has model.skip (x + 1) u"
  shows "has increment x (prepend xs (Step Pgm (x + 1) u))"
proof -
  let ?read = "model.eval x_plus_1 (embed (x + 1))"
  let ?write = "model.opt (model.update (Slot 0) (embed (x + 1)))"
  have "has (trace_seq ?read model.skip) x (prepend xs Done)"
    using eval_Done before value_of_sum by (metis has_Done_seq)
  then have "has ?read x (prepend xs Done)"
    using model.ends_idle_statements(1) unfolding model.ends_idle_def by (blast dest: le_commandD)
  moreover have "has (trace_seq ?write model.idle) y (prepend [(Pgm, x + 1)] u)" for y
    using after model.idle_skip
    by (intro has_seq_Done) (simp_all add: model.opt_def trace_pgm_def update_x le_command_iff)
  ultimately show ?thesis
    unfolding increment_def model.assign_def by (auto intro!: has_Choice has_seq_Done)
qed

lemma lost_update: "has (trace_par increment increment) 0 (prepend [(Pgm, 1), (Pgm, 1)] Done)"
  unfolding trace_par_def
proof (rule has_syncI)
  show "has increment 0 (Step Pgm 1 (Step Env 1 Done))"
    using has_increment[of 0 "[]"] by (simp add: trace_skip)
  show "has increment 0 (Step Env 1 (Step Pgm 1 Done))"
    using has_increment[of 0 "[(Env, 1)]"] by (simp add: trace_skip)
qed simp

lemma increments_fail:
  "\<not> partially_satisfies (trace_par increment increment) (\<lambda>x. True) r g (\<lambda>x x'. x' = x + 2)"
proof
  let ?steps = "[(Pgm, 1), (Pgm, 1 :: int)]"
  have "steps_in Env r 0 (prepend ?steps Done)" by (rule solo_keeps_any_rely) simp
  moreover assume
    "partially_satisfies (trace_par increment increment) (\<lambda>x. True) r g (\<lambda>x x'. x' = x + 2)"
  ultimately have "final 0 ?steps = 0 + 2"
    using lost_update unfolding partially_satisfies_def has_def by blast
  then show False by simp
qed

text \<open>No rely and no guarantee helps.\<close>

theorem increments_do_not_refine:
  assumes "post = model.spec \<or> post = model.partial_spec"
  shows "\<not> trace_conj (model.rely r) (trace_conj (model.guar g)
      (trace_seq (model.assert (\<lambda>x. True)) (post (\<lambda>x x'. x' = x + 2))))
    \<succeq> trace_par increment increment"
  using assms increments_fail[of r g]
    refinement_partially_satisfies[of r g "\<lambda>x. True"]
    refinement_satisfies[of r g "\<lambda>x. True", THEN satisfies_partially]
  by blast

end

end
