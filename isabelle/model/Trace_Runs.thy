section \<open>Aczel traces\<close>

theory Trace_Runs
  imports Main
begin

text \<open>
  A trace is a pair of an initial state and a run. A run lists the steps, each with its kind and
  the state it leads to. Either it is infinite, or it ends as terminated (\<open>Done\<close>), aborting
  (\<open>Abort\<close>) or incomplete (\<open>Stop\<close>).
\<close>

datatype kind = Pgm | Env

codatatype 's run =
  Done | Abort | Stop | is_Step: Step (kind_of: kind) (state_of: 's) (rest_of: "'s run")

type_synonym 's steps = "(kind \<times> 's) list"

fun prepend :: "'s steps \<Rightarrow> 's run \<Rightarrow> 's run" where
  "prepend [] t = t"
| "prepend ((k, s) # xs) t = Step k s (prepend xs t)"

fun final :: "'s \<Rightarrow> 's steps \<Rightarrow> 's" where
  "final s [] = s"
| "final s ((k, s') # xs) = final s' xs"

lemma steps_induct [case_names Nil Cons]:
  assumes "P []" and "\<And>k s xs. P xs \<Longrightarrow> P ((k, s) # xs)"
  shows "P xs"
  using assms by (induction xs) auto

lemma prepend_append [simp]: "prepend (xs @ ys) t = prepend xs (prepend ys t)"
  by (induction xs) auto

definition terminates :: "'s run \<Rightarrow> bool" where
  "terminates t \<longleftrightarrow> (\<exists>xs. t = prepend xs Done)"

definition aborts :: "'s run \<Rightarrow> bool" where
  "aborts t \<longleftrightarrow> (\<exists>xs. t = prepend xs Abort)"

lemma ex_steps: "(\<exists>xs. P xs) \<longleftrightarrow> P [] \<or> (\<exists>k s xs. P ((k, s) # xs))"
  by (metis list.exhaust prod.exhaust)

lemma terminates_simps [simp]:
  "terminates Done" "\<not> terminates Abort" "\<not> terminates Stop"
  "terminates (Step k s t) \<longleftrightarrow> terminates t"
  unfolding terminates_def by (subst ex_steps; simp)+

lemma aborts_simps [simp]:
  "\<not> aborts Done" "aborts Abort" "\<not> aborts Stop" "aborts (Step k s t) \<longleftrightarrow> aborts t"
  unfolding aborts_def by (subst ex_steps; simp)+

lemma terminates_prepend [simp]: "terminates (prepend xs t) \<longleftrightarrow> terminates t"
  by (induction xs) auto

lemma aborts_prepend [simp]: "aborts (prepend xs t) \<longleftrightarrow> aborts t"
  by (induction xs) auto

lemma prepend_eq_Done [simp]:
  "prepend xs Done = prepend ys Done \<longleftrightarrow> xs = ys"
  "prepend xs Stop \<noteq> prepend ys Done"
  by (induction xs ys rule: list_induct2') auto


subsection \<open>The order on runs\<close>

text \<open>
  \<open>t \<le> u\<close> says that a command with the run \<open>u\<close> must also have \<open>t\<close>. This turns prefix closure and
  abort closure into a single condition: see \<open>le_run_cases\<close>.
\<close>

instantiation run :: (type) order
begin

coinductive less_eq_run :: "'a run \<Rightarrow> 'a run \<Rightarrow> bool" where
  "less_eq_run Stop u"
| "less_eq_run t Abort"
| "less_eq_run Done Done"
| "less_eq_run t u \<Longrightarrow> less_eq_run (Step k s t) (Step k s u)"

definition less_run :: "'a run \<Rightarrow> 'a run \<Rightarrow> bool" where
  "less_run t u \<longleftrightarrow> t \<le> u \<and> \<not> u \<le> t"

lemma le_run_simps [simp]:
  fixes t u :: "'a run"
  shows "Stop \<le> u" "t \<le> Abort"
    "Done \<le> u \<longleftrightarrow> u = Done \<or> u = Abort" "Abort \<le> u \<longleftrightarrow> u = Abort"
    "t \<le> Done \<longleftrightarrow> t = Done \<or> t = Stop" "t \<le> Stop \<longleftrightarrow> t = Stop"
  by (subst less_eq_run.simps; auto)+

lemma Step_le_iff:
  "Step k s t \<le> u \<longleftrightarrow> u = Abort \<or> (\<exists>u'. u = Step k s u' \<and> t \<le> u')" for t :: "'a run"
  by (subst less_eq_run.simps) auto

lemma le_Step_iff:
  "t \<le> Step k s u \<longleftrightarrow> t = Stop \<or> (\<exists>t'. t = Step k s t' \<and> t' \<le> u)" for t :: "'a run"
  by (subst less_eq_run.simps) auto

lemma Step_le_Step [simp]:
  "Step k s t \<le> Step k' s' u \<longleftrightarrow> k = k' \<and> s = s' \<and> t \<le> u" for t :: "'a run"
  by (auto simp: Step_le_iff)

lemma le_run_coinduct [consumes 1, case_names le]:
  fixes t u :: "'a run"
  assumes "R t u"
    and "\<And>t u. R t u \<Longrightarrow> u \<noteq> Abort \<longrightarrow> t \<noteq> Abort \<and> (t = Done \<longrightarrow> u = Done) \<and>
      (\<forall>k s t'. t = Step k s t' \<longrightarrow> (\<exists>u'. u = Step k s u' \<and> (R t' u' \<or> t' \<le> u')))"
  shows "t \<le> u"
  using assms(1)
proof (coinduction arbitrary: t u rule: less_eq_run.coinduct)
  case (less_eq_run t u)
  from assms(2)[OF this] show ?case by (cases t) auto
qed

instance
proof
  fix t u v :: "'a run"
  show "t < u \<longleftrightarrow> t \<le> u \<and> \<not> u \<le> t" by (fact less_run_def)
  show "t \<le> t" by (coinduction arbitrary: t rule: le_run_coinduct) auto
  show "t \<le> u \<Longrightarrow> u \<le> v \<Longrightarrow> t \<le> v"
    by (coinduction arbitrary: t u v rule: le_run_coinduct) (fastforce simp: Step_le_iff)
  show "t \<le> u \<Longrightarrow> u \<le> t \<Longrightarrow> t = u"
  proof (coinduction arbitrary: t u)
    case (Eq_run t u)
    then show ?case by (cases t; cases u) auto
  qed
qed

end

lemma prepend_le_prepend [simp]: "prepend xs t \<le> prepend xs u \<longleftrightarrow> t \<le> u"
  by (induction xs) auto

lemma le_run_cases:
  assumes "t \<le> u"
  obtains (same) "t = u"
    | (prefix) xs v where "t = prepend xs Stop" "u = prepend xs v"
    | (extension) xs v where "t = prepend xs v" "u = prepend xs Abort"
proof -
  define differ where "differ t u \<longleftrightarrow>
    (\<exists>xs v w. t = prepend xs v \<and> u = prepend xs w \<and> (v = Stop \<or> w = Abort))" for t u :: "'a run"
  have now: "differ Stop u" "differ t Abort" for t u
    unfolding differ_def by (metis prepend.simps(1))+
  have later: "differ (Step k s t) (Step k s u)" if "differ t u" for k s t u
    using that unfolding differ_def by (metis prepend.simps(2))
  have "t = u" if "\<not> differ t u"
    using assms that
  proof (coinduction arbitrary: t u)
    case (Eq_run t u)
    then show ?case by (cases t; cases u) (auto simp: now intro: later)
  qed
  then show thesis using that unfolding differ_def by blast
qed

lemma le_prepend_cases:
  assumes "t \<le> prepend xs u"
  shows "t \<le> prepend xs Stop \<or> (\<exists>v. t = prepend xs v \<and> v \<le> u)"
  using assms by (induction xs arbitrary: t rule: steps_induct) (auto simp: le_Step_iff)

lemma aborts_mono:
  assumes "t \<le> u" and "aborts t"
  shows "aborts u"
  using assms by (cases rule: le_run_cases) auto

lemma terminates_mono:
  assumes "t \<le> u" and "terminates t"
  shows "terminates u \<or> aborts u"
  using assms by (cases rule: le_run_cases) auto


subsection \<open>Continuing a run\<close>

text \<open>If \<open>t\<close>, started in \<open>s\<close>, terminates in \<open>s'\<close>, then \<open>continue s t f\<close> goes on with \<open>f s'\<close>.\<close>

primcorec continue :: "'s \<Rightarrow> 's run \<Rightarrow> ('s \<Rightarrow> 's run) \<Rightarrow> 's run" where
  "continue s t f = (case t of
      Done \<Rightarrow> f s | Abort \<Rightarrow> Abort | Stop \<Rightarrow> Stop | Step k s' u \<Rightarrow> Step k s' (continue s' u f))"

lemma continue_simps [simp]:
  "continue s Done f = f s" "continue s Abort f = Abort" "continue s Stop f = Stop"
  "continue s (Step k s' u) f = Step k s' (continue s' u f)"
  by (subst continue.code; simp)+

lemma continue_prepend [simp]:
  "continue s (prepend xs t) f = prepend xs (continue (final s xs) t f)"
  by (induction xs arbitrary: s) auto

lemma continue_unfinished:
  assumes "\<not> terminates t"
  shows "continue s t f = t"
  using assms
proof (coinduction arbitrary: s t)
  case (Eq_run s t)
  then show ?case by (cases t) auto
qed

lemma continue_Done [simp]: "continue s t (\<lambda>_. Done) = t"
  by (cases "terminates t") (auto simp: continue_unfinished terminates_def)

lemma continue_assoc:
  "continue s (continue s t f) g = continue s t (\<lambda>s'. continue s' (f s') g)"
  by (cases "terminates t") (auto simp: continue_unfinished terminates_def)

lemma continue_one_state:
  obtains s' where "\<And>f g. f s' \<le> g s' \<Longrightarrow> continue s t f \<le> continue s t g"
proof (cases "terminates t")
  case True
  then obtain xs where "t = prepend xs Done" unfolding terminates_def ..
  then show thesis by (intro that[of "final s xs"]) simp
qed (simp add: continue_unfinished)

lemma continue_mono:
  assumes "t \<le> u"
  shows "continue s t f \<le> continue s u f"
  using assms by (cases rule: le_run_cases) auto


subsection \<open>Synchronising two runs\<close>

text \<open>
  A matching says which two kinds of step can happen together, and what kind of step they make.
  \<open>merge m t u\<close> follows both runs for as long as they match. It aborts as soon as one of them
  does, and is incomplete if they part in any other way.
\<close>

type_synonym matching = "kind \<Rightarrow> kind \<Rightarrow> kind option"

fun par_kind :: matching where
  "par_kind Env k = Some k"
| "par_kind Pgm Env = Some Pgm"
| "par_kind Pgm Pgm = None"

definition conj_kind :: matching where
  "conj_kind k k' = (if k = k' then Some k else None)"

lemma conj_kind_eq_Some [simp]: "conj_kind k1 k2 = Some k \<longleftrightarrow> k1 = k \<and> k2 = k"
  by (auto simp: conj_kind_def)

lemma par_kind_eq_Some:
  "par_kind k1 k2 = Some k \<longleftrightarrow> k1 = Env \<and> k2 = k \<or> k1 = k \<and> k2 = Env"
  by (cases k1; cases k2) auto

primcorec merge :: "matching \<Rightarrow> 's run \<Rightarrow> 's run \<Rightarrow> 's run" where
  "merge m t u =
    (if t = Abort \<or> u = Abort then Abort
     else if t = Done \<and> u = Done then Done
     else if is_Step t \<and> is_Step u \<and> state_of t = state_of u \<and> m (kind_of t) (kind_of u) \<noteq> None
     then Step (the (m (kind_of t) (kind_of u))) (state_of t) (merge m (rest_of t) (rest_of u))
     else Stop)"

declare merge.disc_iff [simp del]

lemma merge_eq_Abort [simp]: "merge m t u = Abort \<longleftrightarrow> t = Abort \<or> u = Abort"
  by (subst merge.code) simp

lemma merge_eq_Done [simp]: "merge m t u = Done \<longleftrightarrow> t = Done \<and> u = Done"
  by (subst merge.code) auto

lemma merge_eq_Step:
  "merge m t u = Step k s w \<longleftrightarrow>
    (\<exists>k1 t' k2 u'. t = Step k1 s t' \<and> u = Step k2 s u' \<and> m k1 k2 = Some k \<and> w = merge m t' u')"
  by (subst merge.code) (cases t; cases u; auto)

lemma merge_simps [simp]:
  "merge m Abort u = Abort" "merge m t Abort = Abort" "merge m Done Done = Done"
  "u \<noteq> Abort \<Longrightarrow> merge m Stop u = Stop" "t \<noteq> Abort \<Longrightarrow> merge m t Stop = Stop"
  "merge m Done (Step k s u) = Stop" "merge m (Step k s t) Done = Stop"
  by (subst merge.code; simp)+

lemma merge_Step_Step:
  "merge m (Step k1 s1 t) (Step k2 s2 u) =
    (case m k1 k2 of Some k \<Rightarrow> if s1 = s2 then Step k s1 (merge m t u) else Stop | None \<Rightarrow> Stop)"
  by (subst merge.code) (simp split: option.split)

lemma merge_Step [simp]:
  "m k1 k2 = Some k \<Longrightarrow> merge m (Step k1 s t) (Step k2 s u) = Step k s (merge m t u)"
  by (simp add: merge_Step_Step)

lemma merge_mono:
  assumes "t \<le> t'" and "u \<le> u'"
  shows "merge m t u \<le> merge m t' u'"
  using assms
  by (coinduction arbitrary: t t' u u' rule: le_run_coinduct)
    (fastforce simp: merge_eq_Step Step_le_iff)

lemma merge_commute:
  assumes "\<And>k1 k2. m k1 k2 = m k2 k1"
  shows "merge m t u \<le> merge m u t"
  by (coinduction arbitrary: t u rule: le_run_coinduct) (fastforce simp: merge_eq_Step assms)

lemma merge_assoc:
  assumes "m = par_kind \<or> m = conj_kind"
  shows "merge m t (merge m u v) \<le> merge m (merge m t u) v"
proof (coinduction arbitrary: t u v rule: le_run_coinduct)
  case (le t u v)
  have "\<exists>k12. m k1 k2 = Some k12 \<and> m k12 k3 = Some k"
    if "m k2 k3 = Some k23" "m k1 k23 = Some k" for k1 k2 k3 k23 k
    using assms that by (auto simp: par_kind_eq_Some)
  then show ?case by (clarsimp simp: merge_eq_Step) blast
qed

lemma merge_interchange:
  "merge par_kind (merge conj_kind t0 t1) (merge conj_kind u0 u1)
    \<le> merge conj_kind (merge par_kind t0 u0) (merge par_kind t1 u1)"
  by (coinduction arbitrary: t0 t1 u0 u1 rule: le_run_coinduct)
    (clarsimp simp: merge_eq_Step, blast)

lemma merge_continue:
  "continue s (merge m t u) (\<lambda>s'. merge m (f s') (g s'))
    \<le> merge m (continue s t f) (continue s u g)"
proof (coinduction arbitrary: s t u rule: le_run_coinduct)
  case (le s t u)
  show ?case
  proof (cases "merge m t u")
    case Step
    then show ?thesis by (clarsimp simp: merge_eq_Step) blast
  qed auto
qed

lemma le_merge_self: "t \<le> merge conj_kind t t"
  by (coinduction arbitrary: t rule: le_run_coinduct) (auto simp: merge_eq_Step)

lemma merge_le_either: "merge conj_kind t u \<le> t \<or> merge conj_kind t u \<le> u"
proof -
  have "merge conj_kind t u \<le> u" if "\<not> merge conj_kind t u \<le> t"
    using that by (coinduction arbitrary: t u rule: le_run_coinduct) (auto simp: merge_eq_Step)
  then show ?thesis by blast
qed

text \<open>One thread's view of a run: the same states, with the kinds chosen by \<open>h\<close>, and no abort.\<close>

primcorec relabel :: "(kind \<Rightarrow> 's \<Rightarrow> 's \<Rightarrow> kind) \<Rightarrow> 's \<Rightarrow> 's run \<Rightarrow> 's run" where
  "relabel h s t =
    (if t = Done then Done
     else if is_Step t
     then Step (h (kind_of t) s (state_of t)) (state_of t) (relabel h (state_of t) (rest_of t))
     else Stop)"

lemma relabel_simps [simp]:
  "relabel h s Done = Done" "relabel h s Abort = Stop" "relabel h s Stop = Stop"
  "relabel h s (Step k s' u) = Step (h k s s') s' (relabel h s' u)"
  by (subst relabel.code; simp)+

end
