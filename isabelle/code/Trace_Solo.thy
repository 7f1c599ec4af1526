section \<open>Runs without interference\<close>

text \<open>
  Every command has the empty, incomplete trace, and a command that is blocked has the traces in
  which only the environment moves. Neither shows that it can do anything. A solo run does: it has
  only program steps, and it terminates or is infinite.
\<close>

theory Trace_Solo
  imports RG_Model.Trace_Model
begin

(* Trace_Model hides these names for the sake of exported theories. *)
alias Pgm = Trace_Runs.Pgm
alias Env = Trace_Runs.Env
alias Done = Trace_Runs.Done
alias Abort = Trace_Runs.Abort
alias Stop = Trace_Runs.Stop
alias Step = Trace_Runs.Step
alias is_Step = Trace_Runs.is_Step
alias kind_of = Trace_Runs.kind_of
alias state_of = Trace_Runs.state_of
alias rest_of = Trace_Runs.rest_of
alias prepend = Trace_Runs.prepend
alias final = Trace_Runs.final
alias terminates = Trace_Runs.terminates
alias aborts = Trace_Runs.aborts
alias continue = Trace_Runs.continue
alias has = Trace_Commands.has
alias steps_in = Trace_Model.steps_in
alias pgm_positions = Trace_Model.pgm_positions
alias satisfies = Trace_Model.satisfies
alias partially_satisfies = Trace_Model.partially_satisfies
type_alias run = Trace_Runs.run

coinductive solo :: "'s run \<Rightarrow> bool" where
  "solo Done"
| "solo t \<Longrightarrow> solo (Step Pgm s t)"

lemma solo_simps [simp]:
  "solo Done" "\<not> solo Abort" "\<not> solo Stop" "solo (Step k s t) \<longleftrightarrow> k = Pgm \<and> solo t"
  by (subst solo.simps; simp)+

lemma solo_coinduct [consumes 1, case_names solo]:
  assumes "R t"
    and "\<And>t. R t \<Longrightarrow> solo t \<or> (\<exists>s u. t = Step Pgm s u \<and> R u)"
  shows "solo t"
  using assms(1) by (coinduction arbitrary: t rule: solo.coinduct) (metis assms(2) solo.cases)

lemma solo_prepend: "solo (prepend xs t) \<Longrightarrow> solo t"
  by (induction xs) auto

lemma solo_keeps_any_rely:
  assumes "solo t"
  shows "steps_in Env r s t"
proof -
  have "Trace_Model.step_at s t i \<noteq> Some (a, Env, b)" for i a b
    using assms by (induction s t i rule: step_at.induct) auto
  then show ?thesis by (simp add: steps_in_def)
qed

lemma solo_terminates:
  assumes "solo t" and "finite (pgm_positions s t)"
  shows "terminates t"
proof (rule ccontr)
  assume "\<not> terminates t"
  with assms(1) have "\<exists>a b. Trace_Model.step_at s t i = Some (a, Pgm, b)" for i
    by (induction s t i rule: step_at.induct) auto
  with assms(2) show False by (simp add: pgm_positions_def)
qed

definition can_run :: "'s command \<Rightarrow> 's \<Rightarrow> bool" where
  "can_run c s \<longleftrightarrow> (\<exists>t. has c s t \<and> solo t)"

text \<open>So a total specification of such a command speaks of a run that exists, and ends.\<close>

theorem can_run_to_postcondition:
  assumes "can_run c s" and "satisfies c p r g q" and "p s"
  shows "\<exists>xs. has c s (prepend xs Done) \<and> solo (prepend xs Done) \<and> q s (final s xs)"
proof -
  obtain t where t: "has c s t" "solo t" using assms(1) by (auto simp: can_run_def)
  moreover have "steps_in Env r s t" using t(2) by (rule solo_keeps_any_rely)
  ultimately have "finite (pgm_positions s t)" and q: "\<And>xs. t = prepend xs Done \<Longrightarrow> q s (final s xs)"
    using assms(2,3) unfolding satisfies_def has_def by blast+
  from t(2) this(1) have "terminates t" by (rule solo_terminates)
  then obtain xs where "t = prepend xs Done" unfolding terminates_def ..
  with t q show ?thesis by (intro exI[of _ xs]) simp
qed


subsection \<open>Choice and sequence\<close>

lemma can_run_mono: "can_run c s \<Longrightarrow> c \<le> d \<Longrightarrow> can_run d s"
  by (auto simp: can_run_def le_command_iff)

lemma can_run_Done: "has c s Done \<Longrightarrow> can_run c s"
  by (auto simp: can_run_def)

lemma can_run_simps [simp]:
  "\<not> can_run \<bottom> s"
  "can_run \<top> s"
  "can_run (c \<squnion> d) s \<longleftrightarrow> can_run c s \<or> can_run d s"
  "can_run (\<Squnion>C) s \<longleftrightarrow> (\<exists>c \<in> C. can_run c s)"
  "can_run (trace_test p) s \<longleftrightarrow> p s"
  by (auto simp: can_run_def intro: solo_simps(1))

lemma can_run_pgm: "r s t \<Longrightarrow> can_run (trace_pgm r) s"
  unfolding can_run_def trace_pgm_def by (rule exI[of _ "Step Pgm t Done"]) simp

lemma solo_continue:
  assumes "solo t" and "\<And>s. solo (f s)"
  shows "solo (continue s t f)"
  using assms(1)
proof (coinduction arbitrary: s t rule: solo_coinduct)
  case (solo s t)
  then show ?case by (cases t) (auto simp: assms(2))
qed

lemma can_run_seq:
  assumes "can_run c s" and "\<And>s. can_run d s"
  shows "can_run (trace_seq c d) s"
proof -
  obtain t where "has c s t" "solo t" using assms(1) by (auto simp: can_run_def)
  moreover obtain f where "\<And>s. has d s (f s)" "\<And>s. solo (f s)"
    using assms(2) unfolding can_run_def by metis
  ultimately show ?thesis unfolding can_run_def by (blast intro: has_seqI solo_continue)
qed


subsection \<open>Loops\<close>

text \<open>
  \<open>rounds exit f s t\<close> finishes \<open>t\<close>, and then runs \<open>f\<close> again and again, until it has run it from a
  state in \<open>exit\<close>. A round without a step would be repeated for ever. The loop is then \<open>\<top>\<close>, which
  has every run, so this one may as well terminate.
\<close>

definition resume :: "'s run \<Rightarrow> 's run \<Rightarrow> 's run" where
  "resume t u = (if t = Done then u else t)"

primcorec rounds :: "('s \<Rightarrow> bool) \<Rightarrow> ('s \<Rightarrow> 's run) \<Rightarrow> 's \<Rightarrow> 's run \<Rightarrow> 's run" where
  "rounds exit f s t =
    (let u = resume t (f s) in
     if is_Step u \<and> (t = Done \<longrightarrow> \<not> exit s)
     then Step (kind_of u) (state_of u) (rounds exit f (state_of u) (rest_of u))
     else u)"

lemma rounds_simps [simp]:
  "rounds exit f s Abort = Abort" "rounds exit f s Stop = Stop"
  "rounds exit f s (Step k s' u) = Step k s' (rounds exit f s' u)"
  by (subst rounds.code; simp add: resume_def)+

lemma rounds_Done:
  "rounds exit f s Done = (if exit s \<or> f s = Done then f s else rounds exit f s (f s))"
  by (subst rounds.code) (cases "f s"; simp add: resume_def)

lemma rounds_continue: "rounds exit f s t = continue s t (\<lambda>s. rounds exit f s Done)"
proof (coinduction arbitrary: s t rule: run.coinduct_strong)
  case (Eq_run s t)
  show ?case by (cases t) auto
qed

lemma solo_rounds:
  assumes "solo t" and "\<And>s. solo (f s)"
  shows "solo (rounds exit f s t)"
  using assms(1)
proof (coinduction arbitrary: s t rule: solo_coinduct)
  case (solo s t)
  with assms(2)[of s] show ?case by (cases t; cases "f s") (auto simp: rounds_Done)
qed

lemma can_run_loop:
  assumes "\<And>s. can_run (a \<squnion> b) s"
  shows "can_run (gfp (\<lambda>x. trace_seq a x \<squnion> b)) s"
proof -
  obtain f where f: "\<And>s. has a s (f s) \<or> has b s (f s)" and solo: "\<And>s. solo (f s)"
    using assms unfolding can_run_def has_lattice by metis
  define whole where "whole s = rounds (\<lambda>s. has b s (f s)) f s Done" for s
  let ?runs = "Trace_Commands.close (\<lambda>s t. t = whole s)"
  have runs: "has ?runs s (whole s)" for s by (simp add: has_close)
  have "has (trace_seq a ?runs) s (whole s)" if "\<not> has b s (f s)" for s
  proof (rule has_seqI[OF _ runs])
    show "has a s (f s)" using that f by blast
    have "whole s = rounds (\<lambda>s. has b s (f s)) f s (f s)"
      using that by (auto simp: whole_def rounds_Done)
    then show "whole s \<le> continue s (f s) whole"
      by (subst (asm) rounds_continue) (simp flip: whole_def)
  qed
  moreover have "has b s (whole s)" if "has b s (f s)" for s
    using that by (simp add: whole_def rounds_Done)
  ultimately have "?runs \<le> gfp (\<lambda>x. trace_seq a x \<squnion> b)"
    by (intro gfp_upperbound) (auto simp: close_le_iff)
  moreover have "solo (whole s)" by (simp add: whole_def solo_rounds solo)
  ultimately show ?thesis unfolding can_run_def using runs by (blast dest: le_commandD)
qed

end
