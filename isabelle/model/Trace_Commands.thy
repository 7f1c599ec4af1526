section \<open>Commands as closed sets of traces\<close>

theory Trace_Commands
  imports Trace_Runs
begin

text \<open>Prefix closure, abort closure and magic closure, in that order.\<close>

definition closed :: "('s \<times> 's run) set \<Rightarrow> bool" where
  "closed T \<longleftrightarrow>
    (\<forall>s xs t. (s, prepend xs t) \<in> T \<longrightarrow> (s, prepend xs Stop) \<in> T) \<and>
    (\<forall>s xs t. (s, prepend xs Abort) \<in> T \<longrightarrow> (s, prepend xs t) \<in> T) \<and>
    (\<forall>s. (s, Stop) \<in> T)"

lemma closed_iff:
  "closed T \<longleftrightarrow> (\<forall>s t u. (s, u) \<in> T \<longrightarrow> t \<le> u \<longrightarrow> (s, t) \<in> T) \<and> (\<forall>s. (s, Stop) \<in> T)"
  (is "_ \<longleftrightarrow> ?down \<and> ?magic")
proof
  assume "closed T"
  then show "?down \<and> ?magic" unfolding closed_def by (blast elim: le_run_cases)
next
  assume "?down \<and> ?magic"
  then show "closed T" unfolding closed_def by (meson le_run_simps(1,2) prepend_le_prepend)
qed

typedef 's command = "{T :: ('s \<times> 's run) set. closed T}"
  morphisms traces Abs_command
  by (rule exI[of _ UNIV]) (simp add: closed_def)

definition has :: "'s command \<Rightarrow> 's \<Rightarrow> 's run \<Rightarrow> bool" where
  "has c s t \<longleftrightarrow> (s, t) \<in> traces c"

lemma has_Stop [simp]: "has c s Stop"
  using traces[of c] by (simp add: has_def closed_def)

lemma has_le:
  assumes "has c s u" and "t \<le> u"
  shows "has c s t"
  using traces[of c] assms unfolding has_def closed_iff by blast

lemma command_eqI:
  assumes "\<And>s t. has c s t \<longleftrightarrow> has d s t"
  shows "c = d"
  using assms by (auto simp: has_def traces_inject[symmetric])

text \<open>The least command that has all the traces in \<open>P\<close>.\<close>

definition close :: "('s \<Rightarrow> 's run \<Rightarrow> bool) \<Rightarrow> 's command" where
  "close P = Abs_command {(s, t). t = Stop \<or> (\<exists>u. P s u \<and> t \<le> u)}"

lemma has_close: "has (close P) s t \<longleftrightarrow> t = Stop \<or> (\<exists>u. P s u \<and> t \<le> u)"
proof -
  have "closed {(s, t). t = Stop \<or> (\<exists>u. P s u \<and> t \<le> u)}"
    unfolding closed_iff by (auto intro: order_trans)
  then show ?thesis by (simp add: has_def close_def Abs_command_inverse)
qed


subsection \<open>The lattice\<close>

instantiation command :: (type) complete_lattice
begin

definition "c \<le> d \<longleftrightarrow> traces c \<subseteq> traces d"
definition "c < d \<longleftrightarrow> traces c \<subset> traces d"
definition "bot = close (\<lambda>(s :: 'a) t. False)"
definition "top = close (\<lambda>(s :: 'a) t. True)"
definition "sup c d = close (\<lambda>(s :: 'a) t. has c s t \<or> has d s t)"
definition "inf c d = close (\<lambda>(s :: 'a) t. has c s t \<and> has d s t)"
definition "Sup C = close (\<lambda>(s :: 'a) t. \<exists>c \<in> C. has c s t)"
definition "Inf C = close (\<lambda>(s :: 'a) t. \<forall>c \<in> C. has c s t)"

lemma le_command_iff: "c \<le> d \<longleftrightarrow> (\<forall>s t. has c s t \<longrightarrow> has d s t)" for c d :: "'a command"
  by (auto simp: less_eq_command_def has_def)

lemma has_lattice [simp]:
  fixes s :: 'a
  shows "has bot s t \<longleftrightarrow> t = Stop"
    and "has top s t"
    and "has (sup c d) s t \<longleftrightarrow> has c s t \<or> has d s t"
    and "has (inf c d) s t \<longleftrightarrow> has c s t \<and> has d s t"
    and "has (Sup C) s t \<longleftrightarrow> t = Stop \<or> (\<exists>c \<in> C. has c s t)"
    and "has (Inf C) s t \<longleftrightarrow> (\<forall>c \<in> C. has c s t)"
  unfolding bot_command_def top_command_def sup_command_def inf_command_def Sup_command_def
    Inf_command_def has_close
  by (auto intro: has_le)

instance
proof
  show "c < d \<longleftrightarrow> c \<le> d \<and> \<not> d \<le> c" for c d :: "'a command"
    by (auto simp: less_command_def less_eq_command_def)
qed (auto simp: le_command_iff intro!: command_eqI)

end

instance command :: (type) complete_distrib_lattice
proof
  fix A :: "'a command set set"
  have "has (Sup (Inf ` {f ` A | f. \<forall>C \<in> A. f C \<in> C})) s t"
    if "has (Inf (Sup ` A)) s t" "t \<noteq> Stop" for s t
  proof -
    from that have "\<forall>C \<in> A. \<exists>c. c \<in> C \<and> has c s t" by auto
    then obtain f where "\<forall>C \<in> A. f C \<in> C \<and> has (f C) s t" by (metis bchoice)
    then show ?thesis by (auto intro!: exI[of _ "f ` A"])
  qed
  then show "Inf (Sup ` A) \<le> Sup (Inf ` {f ` A | f. \<forall>C \<in> A. f C \<in> C})"
    unfolding le_command_iff using has_Stop by fast
qed

lemma le_commandI:
  assumes "\<And>s t. has c s t \<Longrightarrow> has d s t"
  shows "c \<le> d"
  using assms by (simp add: le_command_iff)

lemma le_commandD:
  assumes "c \<le> d" and "has c s t"
  shows "has d s t"
  using assms by (simp add: le_command_iff)

lemma close_le_iff: "close P \<le> c \<longleftrightarrow> (\<forall>s t. P s t \<longrightarrow> has c s t)"
  by (auto simp: le_command_iff has_close intro: has_le)


subsection \<open>Tests and atomic steps\<close>

definition trace_test :: "('s \<Rightarrow> bool) \<Rightarrow> 's command" where
  "trace_test p = close (\<lambda>s t. p s \<and> t = Done)"

definition atom :: "(kind \<Rightarrow> 's \<Rightarrow> 's \<Rightarrow> bool) \<Rightarrow> 's command" where
  "atom A = close (\<lambda>s t. \<exists>k s'. A k s s' \<and> t = Step k s' Done)"

definition trace_pgm :: "('s \<Rightarrow> 's \<Rightarrow> bool) \<Rightarrow> 's command" where
  "trace_pgm r = atom (\<lambda>k s s'. k = Pgm \<and> r s s')"

definition trace_env :: "('s \<Rightarrow> 's \<Rightarrow> bool) \<Rightarrow> 's command" where
  "trace_env r = atom (\<lambda>k s s'. k = Env \<and> r s s')"

lemma has_test [simp]: "has (trace_test p) s t \<longleftrightarrow> t = Stop \<or> t = Done \<and> p s"
  by (auto simp: trace_test_def has_close)

lemma has_atom [simp]:
  "has (atom A) s t \<longleftrightarrow> t = Stop \<or> (\<exists>k s' u. t = Step k s' u \<and> A k s s' \<and> (u = Stop \<or> u = Done))"
  by (cases t) (force simp: atom_def has_close)+

lemma SUP_trace_test: "(SUP i \<in> I. trace_test (p i)) = trace_test (SUP i \<in> I. p i)"
  by (rule command_eqI) auto

lemma INF_trace_test:
  assumes "I \<noteq> {}"
  shows "(INF i \<in> I. trace_test (p i)) = trace_test (INF i \<in> I. p i)"
  using assms by (intro command_eqI) auto

lemma atom_inject: "atom A = atom B \<longleftrightarrow> (\<forall>k s s'. A k s s' = B k s s')"
proof
  assume "atom A = atom B"
  then have "has (atom A) s (Step k s' Done) = has (atom B) s (Step k s' Done)" for k s s'
    by (rule arg_cong)
  then show "\<forall>k s s'. A k s s' = B k s s'" by simp
qed (simp add: atom_def)

lemma SUP_atom: "(SUP i \<in> I. atom (A i)) = atom (\<lambda>k s s'. \<exists>i \<in> I. A i k s s')"
  by (rule command_eqI) auto

lemma INF_atom:
  assumes "I \<noteq> {}"
  shows "(INF i \<in> I. atom (A i)) = atom (\<lambda>k s s'. \<forall>i \<in> I. A i k s s')"
proof (rule command_eqI)
  show "has (INF i \<in> I. atom (A i)) s t \<longleftrightarrow> has (atom (\<lambda>k s s'. \<forall>i \<in> I. A i k s s')) s t" for s t
    using assms by (cases t) auto
qed

lemma sup_atom: "sup (atom A) (atom B) = atom (\<lambda>k s s'. A k s s' \<or> B k s s')"
  by (rule command_eqI) auto

lemma inf_atom: "inf (atom A) (atom B) = atom (\<lambda>k s s'. A k s s' \<and> B k s s')"
  by (rule command_eqI) auto

lemma atom_False: "atom (\<lambda>k s s'. False) = bot"
  by (rule command_eqI) simp

lemma test_False: "trace_test (\<lambda>s. False) = bot"
  by (rule command_eqI) simp


subsection \<open>Sequential composition\<close>

definition trace_seq :: "'s command \<Rightarrow> 's command \<Rightarrow> 's command" where
  "trace_seq c d = close (\<lambda>s w. \<exists>t f. has c s t \<and> (\<forall>s'. has d s' (f s')) \<and> w = continue s t f)"

lemma has_seqI:
  assumes "has c s t" and "\<And>s'. has d s' (f s')" and "w \<le> continue s t f"
  shows "has (trace_seq c d) s w"
  using assms unfolding trace_seq_def has_close by blast

lemma has_seqE:
  assumes "has (trace_seq c d) s w"
  obtains t f where "has c s t" and "\<And>s'. has d s' (f s')" and "w \<le> continue s t f"
  using assms that[of Stop "\<lambda>_. Stop"] unfolding trace_seq_def has_close by auto

lemma seq_leI:
  assumes "\<And>s t f. has c s t \<Longrightarrow> (\<And>s'. has d s' (f s')) \<Longrightarrow> has e s (continue s t f)"
  shows "trace_seq c d \<le> e"
  using assms by (auto simp: trace_seq_def close_le_iff)

lemma has_seq_Done:
  assumes "has c s (prepend xs Done)" and "has d (final s xs) u"
  shows "has (trace_seq c d) s (prepend xs u)"
  using assms by (intro has_seqI[where f = "(\<lambda>_. Stop)(final s xs := u)"]) auto

lemma has_seq_unfinished:
  assumes "has c s t" and "\<not> terminates t"
  shows "has (trace_seq c d) s t"
  using assms by (intro has_seqI[where f = "\<lambda>_. Stop"]) (auto simp: continue_unfinished)

text \<open>The three sorts of trace by which the paper describes a sequential composition.\<close>

theorem has_seq_iff:
  "has (trace_seq c d) s w \<longleftrightarrow>
    (\<exists>xs u. w = prepend xs u \<and> has c s (prepend xs Done) \<and> has d (final s xs) u) \<or>
    (has c s w \<and> \<not> terminates w) \<or>
    (\<exists>xs u. w = prepend xs u \<and> has c s (prepend xs Abort))"
  (is "_ \<longleftrightarrow> ?both \<or> ?first \<or> ?abort")
proof
  have unfinished: "?first \<or> ?abort" if "w \<le> t" "has c s t" "\<not> terminates t" for t
    using that has_le[OF that(2,1)] by (cases rule: le_run_cases) auto
  assume "has (trace_seq c d) s w"
  then obtain t f where t: "has c s t" and f: "\<And>s'. has d s' (f s')" and w: "w \<le> continue s t f"
    by (rule has_seqE) (rule that)
  show "?both \<or> ?first \<or> ?abort"
  proof (cases "terminates t")
    case True
    then obtain xs where xs: "t = prepend xs Done" unfolding terminates_def ..
    with w consider "w \<le> prepend xs Stop" | v where "w = prepend xs v" "v \<le> f (final s xs)"
      by (auto dest: le_prepend_cases)
    then show ?thesis
    proof cases
      case 1
      moreover have "has c s (prepend xs Stop)" using t by (rule has_le) (simp add: xs)
      ultimately show ?thesis using unfinished[of "prepend xs Stop"] by simp
    next
      case 2
      then show ?thesis using t xs has_le[OF f] by blast
    qed
  next
    case False
    then show ?thesis using unfinished[of t] t w by (simp add: continue_unfinished)
  qed
next
  have "has (trace_seq c d) s (prepend xs u)" if "has c s (prepend xs Abort)" for xs u
    by (rule has_le[OF has_seq_unfinished[OF that]]) simp_all
  then show "?both \<or> ?first \<or> ?abort \<Longrightarrow> has (trace_seq c d) s w"
    by (blast intro: has_seq_Done has_seq_unfinished)
qed

lemma trace_seq_mono:
  assumes "c \<le> c'" and "d \<le> d'"
  shows "trace_seq c d \<le> trace_seq c' d'"
  using assms by (intro seq_leI has_seqI[OF _ _ order_refl]) (auto elim: le_commandD)

lemma trace_seq_assoc: "trace_seq c (trace_seq d e) = trace_seq (trace_seq c d) e"
proof (intro order_antisym seq_leI)
  fix s t f
  assume t: "has c s t" and f: "\<And>s'. has (trace_seq d e) s' (f s')"
  obtain s' where s': "\<And>f g. f s' \<le> g s' \<Longrightarrow> continue s t f \<le> continue s t g"
    using continue_one_state by metis
  obtain u g where u: "has d s' u" and g: "\<And>s. has e s (g s)" and "f s' \<le> continue s' u g"
    using f[of s'] by (rule has_seqE) (rule that)
  let ?h = "(\<lambda>_. Stop)(s' := u)"
  have "has (trace_seq c d) s (continue s t ?h)"
    by (rule has_seqI[OF t _ order_refl]) (simp add: u)
  moreover have "continue s t f \<le> continue s (continue s t ?h) g"
    unfolding continue_assoc by (rule s') (simp add: \<open>f s' \<le> continue s' u g\<close>)
  ultimately show "has (trace_seq (trace_seq c d) e) s (continue s t f)"
    by (rule has_seqI[OF _ g])
next
  fix s w g
  assume g: "\<And>s'. has e s' (g s')"
  assume "has (trace_seq c d) s w"
  then obtain t f where t: "has c s t" and f: "\<And>s'. has d s' (f s')" and "w \<le> continue s t f"
    by (rule has_seqE) (rule that)
  then have "continue s w g \<le> continue s t (\<lambda>s'. continue s' (f s') g)"
    by (simp add: continue_mono flip: continue_assoc)
  then show "has (trace_seq c (trace_seq d e)) s (continue s w g)"
    by (rule has_seqI[OF t has_seqI[OF f g order_refl]])
qed

lemma has_test_seq [simp]: "has (trace_seq (trace_test p) c) s t \<longleftrightarrow> t = Stop \<or> p s \<and> has c s t"
proof
  assume "has (trace_seq (trace_test p) c) s t"
  then show "t = Stop \<or> p s \<and> has c s t" by (rule has_seqE) (auto elim: has_le[rotated])
qed (use has_seq_Done[of "trace_test p" s "[]" c t] in auto)

lemma has_atom_seq [simp]:
  "has (trace_seq (atom A) c) s t \<longleftrightarrow>
    t = Stop \<or> (\<exists>k s' u. t = Step k s' u \<and> A k s s' \<and> has c s' u)" (is "?seq \<longleftrightarrow> ?step")
proof
  assume ?seq
  then obtain v f where "has (atom A) s v" and f: "\<And>s'. has c s' (f s')" and "t \<le> continue s v f"
    by (rule has_seqE) (rule that)
  then show ?step by (fastforce simp: le_Step_iff has_le[OF f])
next
  have "has (trace_seq (atom A) c) s (Step k s' u)" if "A k s s'" "has c s' u" for k s' u
    using has_seq_Done[of "atom A" s "[(k, s')]" c u] that by simp
  then show "?step \<Longrightarrow> ?seq" by auto
qed

lemma test_seq_atom: "trace_seq (trace_test p) (atom A) = atom (\<lambda>k s s'. p s \<and> A k s s')"
  by (rule command_eqI) auto

lemma atom_seq_test:
  assumes "\<And>k s s'. A k s s' \<Longrightarrow> p s'"
  shows "trace_seq (atom A) (trace_test p) = atom A"
  by (rule command_eqI) (auto dest: assms)

lemma trace_seq_nil: "trace_seq c (trace_test (\<lambda>_. True)) = c"
proof (intro order_antisym seq_leI le_commandI)
  fix s t f
  assume "has c s t" and "\<And>s' :: 'a. has (trace_test (\<lambda>_. True)) s' (f s')"
  moreover obtain s' where "f s' \<le> Done \<Longrightarrow> continue s t f \<le> continue s t (\<lambda>_. Done)"
    using continue_one_state by metis
  ultimately show "has c s (continue s t f)" by (auto intro: has_le)
next
  show "has (trace_seq c (trace_test (\<lambda>_. True))) s t" if "has c s t" for s t
    using that by (rule has_seqI[where f = "\<lambda>_. Done"]) simp_all
qed

lemma trace_seq_Sup_left: "trace_seq (Sup C) d = (SUP c \<in> C. trace_seq c d)"
proof (rule order_antisym)
  show "trace_seq (Sup C) d \<le> (SUP c \<in> C. trace_seq c d)"
    by (rule seq_leI) (auto intro: has_seqI[OF _ _ order_refl])
qed (intro SUP_least trace_seq_mono Sup_upper order_refl)

lemma trace_seq_Sup_right:
  assumes "D \<noteq> {}"
  shows "trace_seq c (Sup D) = (SUP d \<in> D. trace_seq c d)"
proof (rule order_antisym[OF seq_leI])
  fix s t f
  assume t: "has c s t" and f: "\<And>s'. has (Sup D) s' (f s')"
  obtain s' where s': "\<And>f g. f s' \<le> g s' \<Longrightarrow> continue s t f \<le> continue s t g"
    using continue_one_state by metis
  obtain d where "d \<in> D" and "has d s' (f s')" using f[of s'] assms by auto
  then have "has (trace_seq c d) s (continue s t f)"
    by (intro has_seqI[OF t, where f = "(\<lambda>_. Stop)(s' := f s')"] s') simp_all
  with \<open>d \<in> D\<close> show "has (SUP d \<in> D. trace_seq c d) s (continue s t f)" by auto
qed (intro SUP_least trace_seq_mono Sup_upper order_refl)


subsection \<open>Iterating an atomic step\<close>

text \<open>Repeat a step in \<open>A\<close>, possibly for ever, and terminate only in \<open>p\<close>.\<close>

definition loop :: "('s \<Rightarrow> bool) \<Rightarrow> (kind \<Rightarrow> 's \<Rightarrow> 's \<Rightarrow> bool) \<Rightarrow> 's command" where
  "loop p A = gfp (\<lambda>x. sup (trace_test p) (trace_seq (atom A) x))"

lemma mono_iteration: "mono (\<lambda>x. sup c (trace_seq d x))"
  by (intro monoI sup_mono trace_seq_mono order_refl)

lemma loop_unfold: "loop p A = sup (trace_test p) (trace_seq (atom A) (loop p A))"
  unfolding loop_def by (rule gfp_unfold[OF mono_iteration])

lemma has_loop [simp]:
  "has (loop p A) s Done \<longleftrightarrow> p s"
  "\<not> has (loop p A) s Abort"
  "has (loop p A) s (Step k s' t) \<longleftrightarrow> A k s s' \<and> has (loop p A) s' t"
  by (subst loop_unfold; simp)+

lemma has_loop_coinduct [consumes 1, case_names loop]:
  assumes "R s t"
    and "\<And>s t. R s t \<Longrightarrow>
      t \<noteq> Abort \<and> (t = Done \<longrightarrow> p s) \<and> (\<forall>k s' u. t = Step k s' u \<longrightarrow> A k s s' \<and> R s' u)"
  shows "has (loop p A) s t"
proof -
  have "has (sup (trace_test p) (trace_seq (atom A) (close R))) s t" if "R s t" for s t
    using assms(2)[OF that] by (cases t) (auto simp: has_close)
  then have "close R \<le> loop p A"
    unfolding loop_def by (intro gfp_upperbound) (simp only: close_le_iff, blast)
  with assms(1) show ?thesis by (simp add: close_le_iff)
qed

lemma inf_loop:
  "inf (loop p A) (loop p B) = loop p (\<lambda>k s s'. A k s s' \<and> B k s s')" (is "_ = ?both")
proof (intro order_antisym le_infI le_commandI)
  fix s t
  show "has ?both s t" if "has (inf (loop p A) (loop p B)) s t"
    using that by (coinduction arbitrary: s t rule: has_loop_coinduct) auto
  show "has (loop p A) s t" if "has ?both s t"
    using that by (coinduction arbitrary: s t rule: has_loop_coinduct) auto
  show "has (loop p B) s t" if "has ?both s t"
    using that by (coinduction arbitrary: s t rule: has_loop_coinduct) auto
qed

end
