section \<open>Replaying certificates\<close>

text \<open>
  What generated theories need besides the algebra. \<^verbatim>\<open>replay_evidence\<close> loads the proofs of a
  certificate, the method \<open>replay\<close> repeats one of them inference by inference, and
  \<^verbatim>\<open>no_oracles\<close> fails if a theorem depends on an oracle. None of this is trusted.
\<close>

theory Replay
  imports Specifications Quotation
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


subsection \<open>Lists of names\<close>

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

text \<open>
  \<open>conjuncts\<close> splits the premises and the conclusion of each goal, and finds each part of the
  conclusion among those of the premises. It does not look into a part, and does not search.
\<close>

method_setup conjuncts =
  \<open>Scan.succeed (fn ctxt => SIMPLE_METHOD (ALLGOALS (fn i =>
    REPEAT_DETERM (ematch_tac ctxt @{thms conjE inf1E inf2E} i) THEN
    REPEAT_ALL_NEW
      (eq_assume_tac ORELSE' match_tac ctxt @{thms TrueI conjI inf1I inf2I conj_mono}) i)))\<close>
  "prove conjunctions whose parts are among those of the premises"

end
