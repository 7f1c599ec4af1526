section \<open>Replaying certificates\<close>

text \<open>
  What generated theories need besides the algebra. \<^verbatim>\<open>replay_evidence\<close> loads the proofs of a
  certificate, the method \<open>replay\<close> repeats one of them inference by inference, and
  \<^verbatim>\<open>no_oracles\<close> fails if a theorem depends on an oracle. None of this is trusted.
\<close>

theory Replay
  imports Specifications
  keywords "replay_evidence" :: thy_load and "no_oracles" :: thy_decl
begin

subsection \<open>Adding up inequalities\<close>

lemma linear_start: "(0 :: int) \<le> 0"
  by simp

lemma linear_factor: "(0 :: int) \<le> 0" "(0 :: int) \<le> 1" "(0 :: int) \<le> numeral k"
  by simp_all

lemma linear_add: "0 \<le> s \<Longrightarrow> 0 \<le> c \<Longrightarrow> a \<le> b \<Longrightarrow> (0 :: int) \<le> s + c * (b - a)"
  by simp

lemma linear_negation: "- a \<equiv> (0 :: int) - a"
  by simp

lemma linear_absurd: "(0 :: int) \<le> - 1 \<Longrightarrow> False" "(0 :: int) \<le> - numeral k \<Longrightarrow> False"
  by simp_all


subsection \<open>Reading the fields of a record\<close>

primrec slots :: "int \<Rightarrow> ('s \<Rightarrow> val) list \<Rightarrow> var \<Rightarrow> 's \<Rightarrow> val"
  where
    "slots n [] x s = undefined"
  | "slots n (f # fs) x s = (if x = Slot n then f s else slots (n + 1) fs x s)"

definition slots_kept :: "int \<Rightarrow> ('s \<Rightarrow> val) list \<Rightarrow> var pred \<Rightarrow> 's relation"
  where "slots_kept n fs X s t \<longleftrightarrow> (\<forall>x. X x \<longrightarrow> slots n fs x t = slots n fs x s)"

lemma slots_below: "m < n \<Longrightarrow> slots n fs (Slot m) s = undefined"
  by (induction fs arbitrary: n) simp_all

lemma slots_kept_Nil: "slots_kept n [] X s t"
  by (simp add: slots_kept_def)

lemma slots_kept_Cons:
  "slots_kept n ((embed \<circ> f) # fs) X s t \<longleftrightarrow>
    (X (Slot n) \<longrightarrow> f t = f s) \<and> slots_kept (n + 1) fs X s t"
proof -
  have "inj embed"
    by (rule inj_on_inverseI) (rule project_embed)
  note injective = inj_eq [OF this]
  have "slots n ((embed \<circ> f) # fs) x t = slots n ((embed \<circ> f) # fs) x s \<longleftrightarrow>
      (x = Slot n \<longrightarrow> f t = f s) \<and> slots (n + 1) fs x t = slots (n + 1) fs x s" for x
    by (simp add: injective slots_below)
  then show ?thesis
    by (simp only: slots_kept_def) blast
qed

syntax
  "_names" :: "args \<Rightarrow> 'a pred"  ("\<^bold>{_\<^bold>}")
translations
  "\<^bold>{x, xs\<^bold>}" \<rightleftharpoons> "CONST add x \<^bold>{xs\<^bold>}"
  "\<^bold>{x\<^bold>}" \<rightleftharpoons> "CONST add x (CONST bot)"


subsection \<open>The method and the commands\<close>

ML_file \<open>evidence.ML\<close>
ML_file \<open>replay.ML\<close>
ML_file \<open>no_oracles.ML\<close>

method_setup replay =
  \<open>Scan.lift Parse.nat -- Attrib.thms >> (fn (number, facts) => fn ctxt =>
    SIMPLE_METHOD' (Replay.replay_tac ctxt number facts))\<close>
  "repeat the proof with this number in the evidence, from the listed facts"

method_setup restate =
  \<open>Attrib.thm >> (fn fact => fn ctxt =>
    METHOD (fn premises => Replay.restate_tac ctxt fact premises 1))\<close>
  "match a fact against the chained premises and the goal, without unification"

end
