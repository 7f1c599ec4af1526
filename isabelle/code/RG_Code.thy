section \<open>Code that does not wait\<close>

theory RG_Code
  imports RG_Threads
begin

context rg_laws
begin

text \<open>Evaluating expressions, in parallel, to the values that they have in \<open>s\<close>.\<close>

inductive reading_in :: "'s \<Rightarrow> 'c \<Rightarrow> bool" for s where
  one: "value e s = k \<Longrightarrow> reading_in s \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
| several: "reading_in s a \<Longrightarrow> reading_in s b \<Longrightarrow> reading_in s (a \<parallel> b)"

text \<open>
  \<open>code_from s c\<close> says that \<open>c\<close> is code when it starts in \<open>s\<close>. The state matters only for the first
  command: of a choice between values, or between first states, one branch must fit it. All that
  follows must be code in every state.

  Nothing is assumed of states, so \<open>assign\<close> and \<open>atomic\<close> ask that the state they lead to exists.
  That is what an \<open>await\<close> lacks. In \<open>par\<close>, the first thread must let the second finish, and the
  second must let the first go ahead. \<open>thread_par\<close> is its usual form.
\<close>

inductive code_from :: "'s \<Rightarrow> 'c \<Rightarrow> bool" where
  nil: "code_from s nil"
| skip: "code_from s skip"
| idle: "code_from s idle"
| stutter: "code_from s (\<pi> (=))"
| test: "p s \<Longrightarrow> code_from s (\<tau> p)"
| reading: "reading_in s a \<Longrightarrow> code_from s a"
| assign: "\<exists>t. update x (value e s) s t \<Longrightarrow> code_from s (x ::= e)"
| atomic: "\<exists>t. q s t \<Longrightarrow> code_from s \<langle>p, q\<rangle>"
| seq: "code_from s c \<Longrightarrow> \<forall>t. code_from t d \<Longrightarrow> code_from s (c ; d)"
| choice: "c \<in> C \<Longrightarrow> code_from s c \<Longrightarrow> code_from s (\<Squnion>C)"
| branch: "code_from s (a \<squnion> b) \<Longrightarrow> \<forall>t. code_from t c \<Longrightarrow> code_from s (a ; c \<squnion> b)"
| conditional: "\<forall>t. code_from t c \<Longrightarrow> \<forall>t. code_from t d \<Longrightarrow> code_from s (if b then c else d fi)"
| "while": "\<forall>t. code_from t c \<Longrightarrow> code_from s (while b do c od)"
| loop: "\<forall>t. code_from t (a \<squnion> b) \<Longrightarrow> code_from s (gfp (\<lambda>x. a ; x \<squnion> b))"
| par: "\<forall>t. code_from t c \<Longrightarrow> ends_idle c \<Longrightarrow> \<forall>t. code_from t d' \<Longrightarrow>
    \<tau> (add s \<bottom>) ; skip ; d' \<le> d \<Longrightarrow> code_from s (c \<parallel> d)"

abbreviation is_code :: "'c \<Rightarrow> bool"
  where "is_code c \<equiv> \<forall>s. code_from s c"


subsection \<open>The forms that procedures have\<close>

lemma code_from_any: "code_from s (c v) \<Longrightarrow> code_from s (\<Squnion>v | True. c v)"
  unfolding Choice_def by (rule code_from.choice) auto

lemma code_from_sup: "code_from s c \<or> code_from s d \<Longrightarrow> code_from s (c \<squnion> d)"
  using code_from.choice [of _ "{c, d}"] by auto

text \<open>Naming the first state, for \<open>old\<close>.\<close>

lemma code_from_old: "is_code (c s) \<Longrightarrow> code_from s (\<Squnion>t | True. \<tau> (add t \<bottom>) ; c t)"
  by (intro code_from_any [where v = s] code_from.seq code_from.test) (simp_all add: add_unfold)

text \<open>Naming the value of an expression, which must have the type of the name.\<close>

lemma code_from_let:
  "value e s = embed v \<Longrightarrow> is_code (c v) \<Longrightarrow> code_from s (\<Squnion>v | True. \<lbrakk>e\<rbrakk>\<^bsub>embed v\<^esub> ; c v)"
  by (rule code_from_any [where v = v]) (intro code_from.seq code_from.reading reading_in.one)

text \<open>The two outcomes of a guard, possibly after an index has been evaluated.\<close>

lemma code_from_guard:
  "value b s = embed (v :: bool) \<Longrightarrow> code_from s (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub>)"
  by (rule code_from_sup, cases v) (simp_all add: code_from.reading reading_in.one)

lemma code_from_indexed_guard:
  assumes "value e s = embed v" and "is_code (a v \<squnion> b v)"
  shows "code_from s ((\<Squnion>v | True. \<lbrakk>e\<rbrakk>\<^bsub>embed v\<^esub> ; a v) \<squnion> (\<Squnion>v | True. \<lbrakk>e\<rbrakk>\<^bsub>embed v\<^esub> ; b v))"
  using code_from_let [where c = "\<lambda>v. a v \<squnion> b v", OF assms]
  by (simp add: Choice_def aux_seq_sup Complete_Lattices.SUP_sup_distrib)

text \<open>A loop that runs \<open>c\<close> before each test for its exit.\<close>

lemma code_from_repeat:
  assumes "is_code c" and "is_code (b \<squnion> a)"
  shows "code_from s (gfp (\<lambda>x. c ; (b \<squnion> a ; x)))"
proof -
  have "is_code (c ; (b \<squnion> a))" using assms by (blast intro: code_from.seq)
  then show ?thesis
    unfolding repeat_is_loop by (intro code_from.loop) (simp add: aux_seq_sup sup_commute)
qed

lemma code_from_branch_right: "code_from s (b \<squnion> a) \<Longrightarrow> is_code c \<Longrightarrow> code_from s (b \<squnion> a ; c)"
  unfolding sup_commute [of b] by (rule code_from.branch)


subsection \<open>Threads\<close>

text \<open>
  From any state, the command can let the environment go first, and then run as code. Code that
  starts idle is like that, by \<open>lets_pass_if_starts_idle\<close>, and so is code that first names its
  state.
\<close>

definition lets_pass :: "'c \<Rightarrow> bool"
  where "lets_pass c \<longleftrightarrow> (\<forall>s. \<exists>c'. is_code c' \<and> \<tau> (add s \<bottom>) ; skip ; c' \<le> c)"

definition is_thread :: "'c \<Rightarrow> bool"
  where "is_thread c \<longleftrightarrow> is_code c \<and> lets_pass c \<and> ends_idle c"

lemma is_threadI: "is_code c \<Longrightarrow> lets_pass c \<Longrightarrow> ends_idle c \<Longrightarrow> is_thread c"
  by (simp add: is_thread_def)

lemma is_threadD:
  assumes "is_thread c"
  shows "code_from s c" and "lets_pass c" and "ends_idle c"
  using assms by (simp_all add: is_thread_def)

lemma lets_passI: "is_code c \<Longrightarrow> skip ; c \<le> c \<Longrightarrow> lets_pass c"
  unfolding lets_pass_def by (blast intro: order_trans [OF test_seq_le])

lemma lets_pass_seq:
  assumes "lets_pass c" and "is_code d"
  shows "lets_pass (c ; d)"
  unfolding lets_pass_def
proof
  fix s
  obtain c' where "is_code c'" and "\<tau> (add s \<bottom>) ; skip ; c' \<le> c"
    using assms(1) unfolding lets_pass_def by blast
  with assms(2) have "is_code (c' ; d)" and "(\<tau> (add s \<bottom>) ; skip ; c') ; d \<le> c ; d"
    by (simp_all add: code_from.seq aux_seq_mono)
  then show "\<exists>e. is_code e \<and> \<tau> (add s \<bottom>) ; skip ; e \<le> c ; d"
    unfolding seq_assoc [symmetric] by blast
qed

lemma lets_pass_old:
  assumes "\<And>t. lets_pass (c t)"
  shows "lets_pass (\<Squnion>t | True. \<tau> (add t \<bottom>) ; c t)"
proof -
  have "\<tau> (add s \<bottom>) ; d \<le> (\<Squnion>t | True. \<tau> (add t \<bottom>) ; c t)" if "\<tau> (add s \<bottom>) ; d \<le> c s" for s d
    using aux_seq_mono [OF order_refl that, of "\<tau> (add s \<bottom>)"]
    by (auto simp: Choice_def seq_assoc seq_test_test intro: SUP_upper2)
  with assms show ?thesis unfolding lets_pass_def by blast
qed

lemma lets_pass_repeat:
  assumes "lets_pass c" and "is_code c" and "is_code (b \<squnion> a)"
  shows "lets_pass (gfp (\<lambda>x. c ; (b \<squnion> a ; x)))" (is "lets_pass ?loop")
proof -
  have "lets_pass (c ; (b \<squnion> a ; ?loop))"
    using assms by (simp add: lets_pass_seq code_from_branch_right code_from_repeat)
  moreover have "?loop = c ; (b \<squnion> a ; ?loop)"
    by (intro gfp_unfold monoI sup_mono aux_seq_mono order_refl)
  ultimately show ?thesis by metis
qed

theorem thread_par:
  assumes "is_thread c" and "is_thread d"
  shows "is_thread (c \<parallel> d)"
proof -
  have "code_from s (c \<parallel> d) \<and> (\<exists>e. is_code e \<and> \<tau> (add s \<bottom>) ; skip ; e \<le> c \<parallel> d)" for s
  proof -
    obtain c' d' where "is_code c'" and c': "\<tau> (add s \<bottom>) ; skip ; c' \<le> c"
      and "is_code d'" and d': "\<tau> (add s \<bottom>) ; skip ; d' \<le> d"
      using assms unfolding is_thread_def lets_pass_def by blast
    moreover have "is_code c" and "ends_idle c" using assms(1) by (simp_all add: is_thread_def)
    ultimately have "code_from s (c \<parallel> d)" and "is_code (c' ; d')"
      by (blast intro: code_from.par code_from.seq)+
    moreover have "\<tau> (add s \<bottom>) ; skip ; c' ; d' \<le> c \<parallel> d"
      using par_one_after_the_other [OF \<open>ends_idle c\<close> c' d'] by (simp add: seq_assoc)
    ultimately show ?thesis by blast
  qed
  with assms show ?thesis by (simp add: is_thread_def lets_pass_def ends_idle_par)
qed

theorem thread_Parallel:
  assumes "\<And>i. is_thread (c i)"
  shows "is_thread (Parallel S c)"
proof (rule set_induction [where S = S])
  show "is_thread (Parallel {||} c)"
    by (simp add: Parallel_empty_def is_thread_def code_from.skip lets_passI skip_skip
        ends_idle_basic)
qed (simp add: Parallel_insert_def thread_par assms)

end

end
