section \<open>Parallel composition and weak conjunction\<close>

theory Trace_Sync
  imports Trace_Commands
begin

text \<open>
  Both operators merge a run of each operand, and differ only in how they match kinds. The two
  runs start in the same state: the paper does not ask this of traces that have no step, and
  without it two disjoint tests would terminate in parallel. The theorems \<open>has_sync_iff\<close> and
  \<open>has_conj_iff\<close> recover the paper's descriptions.
\<close>

definition sync :: "matching \<Rightarrow> 's command \<Rightarrow> 's command \<Rightarrow> 's command" where
  "sync m c d = close (\<lambda>s w. \<exists>t u. has c s t \<and> has d s u \<and> w = merge m t u)"

definition trace_par :: "'s command \<Rightarrow> 's command \<Rightarrow> 's command" where
  "trace_par = sync par_kind"

definition trace_conj :: "'s command \<Rightarrow> 's command \<Rightarrow> 's command" where
  "trace_conj = sync conj_kind"

lemma has_syncI:
  assumes "has c s t" and "has d s u" and "w \<le> merge m t u"
  shows "has (sync m c d) s w"
  using assms unfolding sync_def has_close by blast

lemmas has_merge = has_syncI[OF _ _ order_refl]

lemma has_syncE:
  assumes "has (sync m c d) s w"
  obtains t u where "has c s t" and "has d s u" and "w \<le> merge m t u"
  using assms that[of Stop Stop] unfolding sync_def has_close by auto

lemma sync_leI:
  assumes "\<And>s t u. has c s t \<Longrightarrow> has d s u \<Longrightarrow> has e s (merge m t u)"
  shows "sync m c d \<le> e"
  using assms by (auto simp: sync_def close_le_iff)


subsection \<open>Laws for arbitrary commands\<close>

lemma trace_sync_mono:
  assumes "c \<le> c'" and "d \<le> d'"
  shows "sync m c d \<le> sync m c' d'"
  using assms by (intro sync_leI has_merge) (auto elim: le_commandD)

lemma trace_sync_commute:
  assumes "m = par_kind \<or> m = conj_kind"
  shows "sync m c d = sync m d c"
proof -
  have "m k1 k2 = m k2 k1" for k1 k2
    using assms by (cases k1; cases k2) (auto simp: conj_kind_def)
  then have "sync m c d \<le> sync m d c" for c d :: "'a command"
    by (intro sync_leI has_syncI[OF _ _ merge_commute])
  then show ?thesis by (blast intro: order_antisym)
qed

lemma trace_sync_assoc:
  assumes m: "m = par_kind \<or> m = conj_kind"
  shows "sync m c (sync m d e) = sync m (sync m c d) e"
proof -
  have le: "sync m c (sync m d e) \<le> sync m (sync m c d) e" for c d e :: "'a command"
  proof (rule sync_leI)
    fix s t w
    assume t: "has c s t" and "has (sync m d e) s w"
    then obtain u v where u: "has d s u" and v: "has e s v" and "w \<le> merge m u v"
      by (blast elim: has_syncE)
    then have "merge m t w \<le> merge m t (merge m u v)" by (simp add: merge_mono)
    also have "\<dots> \<le> merge m (merge m t u) v" using m by (rule merge_assoc)
    finally show "has (sync m (sync m c d) e) s (merge m t w)"
      by (rule has_syncI[OF has_merge[OF t u] v])
  qed
  show ?thesis using le[of c d e] le[of e d c] trace_sync_commute[OF m] by (metis order_antisym)
qed

lemma trace_sync_Sup:
  assumes "C \<noteq> {}"
  shows "sync m (Sup C) d = (SUP c \<in> C. sync m c d)"
proof (rule order_antisym[OF sync_leI])
  fix s t u
  assume "has (Sup C) s t" and "has d s u"
  moreover from this(1) assms obtain c where "c \<in> C" and "has c s t" by auto
  ultimately show "has (SUP c \<in> C. sync m c d) s (merge m t u)" by (auto intro: has_merge)
qed (intro SUP_least trace_sync_mono Sup_upper order_refl)

lemma trace_sync_top: "sync m c top = top"
  by (rule command_eqI) (simp add: has_syncI[where t = Stop and u = Abort])

lemma trace_sync_seq_interchange:
  "trace_seq (sync m c0 c1) (sync m d0 d1) \<le> sync m (trace_seq c0 d0) (trace_seq c1 d1)"
proof (rule seq_leI)
  fix s w h
  assume "has (sync m c0 c1) s w" and h: "\<And>s'. has (sync m d0 d1) s' (h s')"
  then obtain t u where t: "has c0 s t" and u: "has c1 s u" and w: "w \<le> merge m t u"
    by (blast elim: has_syncE)
  have "\<exists>t u. has d0 s' t \<and> has d1 s' u \<and> h s' \<le> merge m t u" for s'
    using h[of s'] by (blast elim: has_syncE)
  then obtain f g where f: "\<And>s'. has d0 s' (f s')" and g: "\<And>s'. has d1 s' (g s')"
    and fg: "\<And>s'. h s' \<le> merge m (f s') (g s')"
    by metis
  have "continue s w h \<le> continue s w (\<lambda>s'. merge m (f s') (g s'))"
    by (rule continue_one_state[of s w]) (simp add: fg)
  also have "\<dots> \<le> continue s (merge m t u) (\<lambda>s'. merge m (f s') (g s'))"
    using w by (rule continue_mono)
  also have "\<dots> \<le> merge m (continue s t f) (continue s u g)" by (rule merge_continue)
  finally show "has (sync m (trace_seq c0 d0) (trace_seq c1 d1)) s (continue s w h)"
    by (rule has_syncI[OF has_seqI[OF t f order_refl] has_seqI[OF u g order_refl]])
qed

lemma trace_conj_par_interchange:
  "trace_par (trace_conj c0 c1) (trace_conj d0 d1) \<le> trace_conj (trace_par c0 d0) (trace_par c1 d1)"
  unfolding trace_par_def trace_conj_def
proof (rule sync_leI, elim has_syncE)
  fix s t u t0 t1 u0 u1
  assume has: "has c0 s t0" "has c1 s t1" "has d0 s u0" "has d1 s u1"
    and "t \<le> merge conj_kind t0 t1" "u \<le> merge conj_kind u0 u1"
  then have "merge par_kind t u \<le> merge conj_kind (merge par_kind t0 u0) (merge par_kind t1 u1)"
    by (intro order_trans[OF merge_mono merge_interchange])
  then show "has (sync conj_kind (sync par_kind c0 d0) (sync par_kind c1 d1)) s
      (merge par_kind t u)"
    by (rule has_syncI[OF has_merge[OF has(1,3)] has_merge[OF has(2,4)]])
qed

lemma trace_conj_idem: "trace_conj c c = c"
  unfolding trace_conj_def
proof (rule order_antisym[OF sync_leI le_commandI])
  show "has c s (merge conj_kind t u)" if "has c s t" "has c s u" for s t u
    using that merge_le_either[of t u] by (blast intro: has_le)
  show "has (sync conj_kind c c) s t" if "has c s t" for s t
    using that that le_merge_self by (rule has_syncI)
qed


subsection \<open>Laws for tests and atomic steps\<close>

lemma trace_sync_test: "sync m (trace_test p) (trace_test q) = inf (trace_test p) (trace_test q)"
  by (rule order_antisym[OF sync_leI le_commandI])
    (auto intro: has_syncI[where t = Done and u = Done])

lemma trace_sync_test_seq:
  "sync m (trace_seq (trace_test p) c) (trace_seq (trace_test p) d) =
    trace_seq (trace_test p) (sync m c d)"
proof (rule order_antisym[OF sync_leI])
  show "trace_seq (trace_test p) (sync m c d)
      \<le> sync m (trace_seq (trace_test p) c) (trace_seq (trace_test p) d)"
    using trace_sync_seq_interchange[of m "trace_test p" "trace_test p"]
    by (simp add: trace_sync_test)
qed (auto intro: has_merge)

lemma trace_sync_atom_test: "sync m (trace_seq (atom A) c) (trace_test p) = bot"
  by (intro bot_unique[THEN iffD1] sync_leI) auto

definition joint ::
    "matching \<Rightarrow> (kind \<Rightarrow> 's \<Rightarrow> 's \<Rightarrow> bool) \<Rightarrow> (kind \<Rightarrow> 's \<Rightarrow> 's \<Rightarrow> bool) \<Rightarrow> kind \<Rightarrow> 's \<Rightarrow> 's \<Rightarrow> bool"
  where "joint m A B k s s' \<longleftrightarrow> (\<exists>k1 k2. m k1 k2 = Some k \<and> A k1 s s' \<and> B k2 s s')"

lemma trace_sync_atom_seq:
  "sync m (trace_seq (atom A) c) (trace_seq (atom B) d) =
    trace_seq (atom (joint m A B)) (sync m c d)" (is "?left = ?right")
proof (rule order_antisym[OF sync_leI le_commandI])
  show "has ?right s (merge m t u)"
    if "has (trace_seq (atom A) c) s t" "has (trace_seq (atom B) d) s u" for s t u
    using that by (auto simp: merge_Step_Step joint_def has_merge split: option.splits)
next
  have "has ?left s (Step k s' w)"
    if "m k1 k2 = Some k" "A k1 s s'" "B k2 s s'" "has c s' t" "has d s' u" "w \<le> merge m t u"
    for k k1 k2 s s' t u w
    using that by (intro has_syncI[where t = "Step k1 s' t" and u = "Step k2 s' u"]) simp_all
  then show "has ?left s w" if "has ?right s w" for s w
    using that by (auto simp: joint_def elim!: has_syncE)
qed

lemma trace_sync_atom: "sync m (atom A) (atom B) = atom (joint m A B)"
  using trace_sync_atom_seq[of m A "trace_test (\<lambda>_. True)" B "trace_test (\<lambda>_. True)"]
  by (simp add: trace_sync_test trace_seq_nil)

lemma has_loop_relabel:
  assumes "has (loop p A) s t" and "\<And>k s s'. A k s s' \<Longrightarrow> B (h k s s') s s'"
  shows "has (loop p B) s (relabel h s t)"
  using assms(1)
proof (coinduction arbitrary: s t rule: has_loop_coinduct)
  case (loop s t)
  then show ?case by (cases t) (auto simp: assms(2))
qed

text \<open>An infinite run is split between the two sides by choosing, once, how to split each step.\<close>

lemma trace_sync_loop: "sync m (loop p A) (loop p B) = loop p (joint m A B)"
proof (rule order_antisym[OF sync_leI le_commandI])
  show "has (loop p (joint m A B)) s (merge m t u)"
    if "has (loop p A) s t" "has (loop p B) s u" for s t u
    using that
    by (coinduction arbitrary: s t u rule: has_loop_coinduct)
      (fastforce simp: merge_eq_Step joint_def)
next
  have "\<forall>k s s'. \<exists>k1 k2. joint m A B k s s' \<longrightarrow> m k1 k2 = Some k \<and> A k1 s s' \<and> B k2 s s'"
    by (auto simp: joint_def)
  then obtain g h where gh: "\<forall>k s s'. joint m A B k s s' \<longrightarrow>
      m (g k s s') (h k s s') = Some k \<and> A (g k s s') s s' \<and> B (h k s s') s s'"
    unfolding choice_iff by blast
  fix s w
  assume w: "has (loop p (joint m A B)) s w"
  show "has (sync m (loop p A) (loop p B)) s w"
  proof (rule has_syncI)
    show "has (loop p A) s (relabel g s w)" "has (loop p B) s (relabel h s w)"
      by (simp_all add: has_loop_relabel[OF w] gh)
    show "w \<le> merge m (relabel g s w) (relabel h s w)"
      using w by (coinduction arbitrary: s w rule: le_run_coinduct) (auto simp: merge_eq_Step gh)
  qed
qed

lemma trace_sync_identity:
  assumes partner: "\<And>k. m k (h k) = Some k" "\<And>k s s'. A (h k) s s'"
    and neutral: "\<And>k1 k2 k s s'. m k1 k2 = Some k \<Longrightarrow> A k2 s s' \<Longrightarrow> k = k1"
  shows "sync m c (loop (\<lambda>_. True) A) = c"
proof (rule order_antisym[OF sync_leI le_commandI])
  fix s t u
  assume t: "has c s t" and "has (loop (\<lambda>_. True) A) s u"
  from this(2) have "merge m t u \<le> t"
  proof (coinduction arbitrary: s t u rule: le_run_coinduct)
    case (le s t u)
    then have "u \<noteq> Abort" by auto
    with le show ?case by (clarsimp simp: merge_eq_Step) (blast dest: neutral)
  qed
  with t show "has c s (merge m t u)" by (rule has_le)
next
  fix s t
  assume "has c s t"
  moreover have "has (loop (\<lambda>_. True) A) s (relabel (\<lambda>k _ _. h k) s t)"
  proof (coinduction arbitrary: s t rule: has_loop_coinduct)
    case (loop s t)
    show ?case by (cases t) (auto simp: partner)
  qed
  moreover have "t \<le> merge m t (relabel (\<lambda>k _ _. h k) s t)"
    by (coinduction arbitrary: s t rule: le_run_coinduct) (auto simp: merge_eq_Step partner)
  ultimately show "has (sync m c (loop (\<lambda>_. True) A)) s t" by (rule has_syncI)
qed


subsection \<open>The traces of a synchronisation\<close>

text \<open>Two runs that match step for step and end alike, without aborting; and likewise two prefixes.\<close>

coinductive match_runs :: "matching \<Rightarrow> 's run \<Rightarrow> 's run \<Rightarrow> 's run \<Rightarrow> bool" for m where
  "match_runs m Done Done Done"
| "match_runs m Stop Stop Stop"
| "m k1 k2 = Some k \<Longrightarrow> match_runs m t u w \<Longrightarrow>
    match_runs m (Step k1 s t) (Step k2 s u) (Step k s w)"

inductive match_steps :: "matching \<Rightarrow> 's steps \<Rightarrow> 's steps \<Rightarrow> 's steps \<Rightarrow> bool" for m where
  "match_steps m [] [] []"
| "m k1 k2 = Some k \<Longrightarrow> match_steps m xs ys zs \<Longrightarrow>
    match_steps m ((k1, s) # xs) ((k2, s) # ys) ((k, s) # zs)"

lemma match_runs_le_merge:
  assumes "match_runs m t u w"
  shows "w \<le> merge m t u"
  using assms
proof (coinduction arbitrary: t u w rule: le_run_coinduct)
  case (le t u w)
  then show ?case by cases auto
qed

lemma merge_prepend:
  assumes "match_steps m xs ys zs"
  shows "merge m (prepend xs t) (prepend ys u) = prepend zs (merge m t u)"
  using assms by induction simp_all

text \<open>\<open>cut_to w t\<close> is the prefix of \<open>t\<close> that is as long as \<open>w\<close>.\<close>

primcorec cut_to :: "'s run \<Rightarrow> 's run \<Rightarrow> 's run" where
  "cut_to w t =
    (if w = Done \<and> t = Done then Done
     else if is_Step w \<and> is_Step t
     then Step (kind_of t) (state_of t) (cut_to (rest_of w) (rest_of t))
     else Stop)"

lemma cut_to_simps [simp]:
  "cut_to Done Done = Done" "cut_to Stop t = Stop"
  "cut_to (Step k' s' w) (Step k s t) = Step k s (cut_to w t)"
  by (subst cut_to.code; simp)+

lemma cut_to_le: "cut_to w t \<le> t"
proof (coinduction arbitrary: w t rule: le_run_coinduct)
  case (le w t)
  show ?case by (subst (1 2 3) cut_to.code) (cases t; auto)
qed

lemma le_merge_cases:
  assumes "w \<le> merge m t u"
  obtains (match) "match_runs m (cut_to w t) (cut_to w u) w"
    | (abort) xs ys zs t' u' w' where "match_steps m xs ys zs" "t' = Abort \<or> u' = Abort"
      "t = prepend xs t'" "u = prepend ys u'" "w = prepend zs w'"
proof -
  define fails where "fails t u w \<longleftrightarrow> (\<exists>xs ys zs t' u' w'. match_steps m xs ys zs \<and>
    (t' = Abort \<or> u' = Abort) \<and> t = prepend xs t' \<and> u = prepend ys u' \<and> w = prepend zs w')"
    for t u w :: "'a run"
  have now: "fails Abort u w" "fails t Abort w" for t u w
    unfolding fails_def by (metis match_steps.intros(1) prepend.simps(1))+
  have later: "fails (Step k1 s t) (Step k2 s u) (Step k s w)"
    if "m k1 k2 = Some k" "fails t u w" for k1 k2 k s t u w
  proof -
    from that(2) obtain xs ys zs t' u' w' where "match_steps m xs ys zs" "t' = Abort \<or> u' = Abort"
      "t = prepend xs t'" "u = prepend ys u'" "w = prepend zs w'"
      unfolding fails_def by blast
    with that(1) show ?thesis
      unfolding fails_def by (blast intro: match_steps.intros(2) prepend.simps(2)[symmetric])
  qed
  have "match_runs m (cut_to w t) (cut_to w u) w" if "\<not> fails t u w"
    using assms that
  proof (coinduction arbitrary: t u w)
    case (match_runs t u w)
    then show ?case by (cases w) (auto simp: now Step_le_iff merge_eq_Step intro: later)
  qed
  then show thesis using that unfolding fails_def by blast
qed

theorem has_sync_iff:
  "has (sync m c d) s w \<longleftrightarrow>
    (\<exists>t u. has c s t \<and> has d s u \<and> match_runs m t u w) \<or>
    (\<exists>xs ys zs v. match_steps m xs ys zs \<and> w = prepend zs v \<and>
      (has c s (prepend xs Abort) \<and> has d s (prepend ys Stop) \<or>
       has c s (prepend xs Stop) \<and> has d s (prepend ys Abort)))"
  (is "_ \<longleftrightarrow> ?match \<or> ?abort")
proof
  assume "has (sync m c d) s w"
  then obtain t u where t: "has c s t" and u: "has d s u" and "w \<le> merge m t u"
    by (rule has_syncE)
  from this(3) show "?match \<or> ?abort"
  proof (cases rule: le_merge_cases)
    case match
    then show ?thesis using has_le[OF t cut_to_le] has_le[OF u cut_to_le] by blast
  next
    case (abort xs ys zs t' u' w')
    moreover have "has c s (prepend xs Stop)" "has d s (prepend ys Stop)"
      using abort by (simp_all add: has_le[OF t] has_le[OF u])
    ultimately show ?thesis using t u by blast
  qed
next
  show "?match \<or> ?abort \<Longrightarrow> has (sync m c d) s w"
    by (elim disjE exE conjE; erule (1) has_syncI) (simp_all add: match_runs_le_merge merge_prepend)
qed

lemmas has_par_iff = has_sync_iff[of par_kind, folded trace_par_def]

theorem has_conj_iff:
  "has (trace_conj c d) s w \<longleftrightarrow>
    has c s w \<and> has d s w \<or>
    (\<exists>xs v. w = prepend xs v \<and>
      (has c s (prepend xs Abort) \<and> has d s (prepend xs Stop) \<or>
       has c s (prepend xs Stop) \<and> has d s (prepend xs Abort)))"
proof -
  have steps: "match_steps conj_kind xs ys zs \<longleftrightarrow> xs = zs \<and> ys = zs" for xs ys zs :: "'a steps"
  proof
    show "match_steps conj_kind xs ys zs \<Longrightarrow> xs = zs \<and> ys = zs"
      by (induction rule: match_steps.induct) simp_all
    have "match_steps conj_kind zs zs zs" by (induction zs) (auto intro: match_steps.intros)
    then show "xs = zs \<and> ys = zs \<Longrightarrow> match_steps conj_kind xs ys zs" by simp
  qed
  have runs: "w \<le> v" if "match_runs conj_kind t u w" "v = t \<or> v = u" for t u v
    using that
  proof (coinduction arbitrary: t u v w rule: le_run_coinduct)
    case (le t u v w)
    from le(1) show ?case by cases (use le(2) in fastforce)+
  qed
  have "has c s w \<Longrightarrow> has d s w \<Longrightarrow> has (sync conj_kind c d) s w"
    by (rule has_syncI[OF _ _ le_merge_self])
  then show ?thesis unfolding trace_conj_def has_sync_iff steps by (blast intro: has_le dest: runs)
qed

end
