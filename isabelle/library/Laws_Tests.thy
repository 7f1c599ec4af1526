(* Generated from 02-tests.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Tests
  imports Laws_Sequence
begin

replay_evidence "Laws_Tests.evidence"

context rg_laws
begin

(* equivalence *)
lemma test_false_proviso1:
  "(\<lambda>(s :: 's). \<exists>s'. False \<and> add s' \<bottom> s) = (\<lambda>s. False)"
  by (replay 1)

lemma test_false:
  "\<tau> (\<lambda>s. False) = \<bottom>"
proof -
  have "\<tau> (\<lambda>s. False) = (\<Squnion>s | False. \<tau> \<^bold>{s\<^bold>})"
    (* by Nondet-test *)
    by (replay 2 test_false_proviso1 Nondet_test)
  also have "\<dots> = \<bottom>"
    (* by Nondet-empty *)
    by (replay 3 Nondet_empty)
  finally show ?thesis .
qed

(* equivalence *)
lemma assert_false_proviso1:
  "(\<lambda>(s :: 's). \<not> False) = (\<lambda>s. True)"
  by (replay 4)

lemma assert_false:
  "\<lbrace>\<lambda>s. False\<rbrace> = \<top>"
proof -
  have "\<lbrace>\<lambda>s. False\<rbrace> = \<tau> (\<lambda>s. False) \<squnion> \<top>"
    (* by assert.split *)
    by (replay 5 assert_split assert_false_proviso1)
  also have "\<dots> = \<top>"
    (* by test-false, choice-magic *)
    by (replay 6 test_false choice_magic)
  finally show ?thesis .
qed

lemma test_cases:
  fixes p :: "'s pred"
    and c :: "'c"
  shows "c = \<tau> p ; c \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c"
proof -
  have "c = (\<tau> p \<squnion> \<tau> (\<lambda>s. \<not> p s)) ; c"
    (* by negate-test.choice *)
    by (replay 7 negate_test_choice)
  also have "\<dots> = \<tau> p ; c \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c"
    (* by nondet-seq-distrib-right *)
    by (replay 8 nondet_seq_distrib_right)
  finally show ?thesis .
qed

(* equivalence *)
lemma test_fails_assert_proviso1:
  fixes p :: "'s pred"
  shows "(\<lambda>s. False) = (\<lambda>s. \<not> p s) \<sqinter> p"
  by (replay 9)

lemma test_fails_assert:
  fixes p :: "'s pred"
    and c :: "'c"
  shows "\<tau> (\<lambda>s. \<not> p s) ; \<lbrace>p\<rbrace> ; c = \<tau> (\<lambda>s. \<not> p s) ; \<top>"
proof -
  have "\<tau> (\<lambda>s. \<not> p s) ; \<lbrace>p\<rbrace> ; c = \<tau> (\<lambda>s. \<not> p s) ; \<lbrace>\<lambda>s. \<not> p s\<rbrace> ; \<lbrace>p\<rbrace> ; c"
    (* by seq-test-assert *)
    by (replay 10 seq_test_assert)
  also have "\<dots> = \<tau> (\<lambda>s. \<not> p s) ; \<top> ; c"
    (* by assert-false *)
    by (replay 11 test_fails_assert_proviso1 assert_false)
  also have "\<dots> = \<tau> (\<lambda>s. \<not> p s) ; \<top>"
    (* by abort-seq *)
    by (replay 12 abort_seq)
  finally show ?thesis .
qed

(* test-strengthen: stronger *)
lemma test_intro_proviso1:
  fixes p :: "'s pred"
  shows "p \<le> (\<lambda>s. True)"
  by (replay 13)

lemma test_intro:
  fixes p :: "'s pred"
  shows "nil \<succeq> \<tau> p"
  (* by test-strengthen(p1: true) *)
  by (replay 14 test_intro_proviso1 test_strengthen)

(* equivalence *)
lemma Nondet_test_set_proviso1:
  fixes p :: "'s pred"
  shows "(\<lambda>s. \<exists>s'. p s' \<and> add s' \<bottom> s) = p"
  by (replay 15)

lemma Nondet_test_set:
  fixes p :: "'s pred"
  shows "(\<Squnion>s | p s. \<tau> \<^bold>{s\<^bold>}) = \<tau> p"
  (* by Nondet-test *)
  by (replay 16 Nondet_test Nondet_test_set_proviso1)

lemma state_cases:
  fixes c :: "'c"
  shows "c = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c)"
proof -
  have "c = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>}) ; c"
    (* by Nondet-test-set(p: true) *)
    by (replay 17 Nondet_test_set)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c)"
    (* by Nondet-seq-distrib-right *)
    by (replay 18 Nondet_seq_distrib_right)
  finally show ?thesis .
qed

(* Choice-upper: among *)
lemma test_restricts_Nondet_proviso1:
  "True"
  by (replay 19)

(* Nondet-seq-distrib-left: non-empty *)
lemma test_restricts_Nondet_proviso2:
  "\<exists>(s :: 's). True"
  by (replay 20 test_restricts_Nondet_proviso1)

(* equivalence *)
lemma test_restricts_Nondet_proviso3:
  fixes p :: "'s pred"
    and s :: "'s"
  assumes h1: "p s"
  shows "p \<sqinter> \<^bold>{s\<^bold>} = \<^bold>{s\<^bold>}"
  by (replay 21 h1)

(* equivalence *)
lemma test_restricts_Nondet_proviso4:
  fixes p :: "'s pred"
    and s :: "'s"
  assumes h1: "p s"
  shows "\<^bold>{s\<^bold>} = p \<sqinter> \<^bold>{s\<^bold>}"
  by (replay 22 h1)

(* equivalence *)
lemma test_restricts_Nondet_proviso5:
  fixes p :: "'s pred"
    and s :: "'s"
  assumes h1: "\<not> p s"
  shows "(\<lambda>s'. False) = p \<sqinter> \<^bold>{s\<^bold>}"
  by (replay 23 h1)

lemma test_restricts_Nondet:
  fixes p :: "'s pred"
    and c :: "'s \<Rightarrow> 'c"
  shows "\<tau> p ; (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c s) = (\<Squnion>s | p s. \<tau> \<^bold>{s\<^bold>} ; c s)"
proof -
  have covered: "(\<Squnion>s' | True. \<tau> (p \<sqinter> \<^bold>{s'\<^bold>}) ; c s') \<succeq> \<tau> \<^bold>{s\<^bold>} ; c s"
    if h1: "p s"
    for s :: "'s"
    by (replay 24 test_restricts_Nondet_proviso1 test_restricts_Nondet_proviso3 h1)
  have forward: "(\<Squnion>s | True. \<tau> (p \<sqinter> \<^bold>{s\<^bold>}) ; c s) \<succeq> (\<Squnion>s | p s. \<tau> \<^bold>{s\<^bold>} ; c s)"
    by (replay 25 covered)
  have each: "(\<Squnion>s' | p s'. \<tau> \<^bold>{s'\<^bold>} ; c s') \<succeq> \<tau> (p \<sqinter> \<^bold>{s\<^bold>}) ; c s"
    for s :: "'s"
    by (replay 26 test_restricts_Nondet_proviso4 test_restricts_Nondet_proviso5)
  have backward: "(\<Squnion>s | p s. \<tau> \<^bold>{s\<^bold>} ; c s) \<succeq> (\<Squnion>s | True. \<tau> (p \<sqinter> \<^bold>{s\<^bold>}) ; c s)"
    by (replay 27 each)
  have "\<tau> p ; (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c s) = (\<Squnion>s | True. \<tau> p ; \<tau> \<^bold>{s\<^bold>} ; c s)"
    (* by Nondet-seq-distrib-left *)
    by (replay 28 test_restricts_Nondet_proviso2 Nondet_seq_distrib_left)
  also have "\<dots> = (\<Squnion>s | True. \<tau> (p \<sqinter> \<^bold>{s\<^bold>}) ; c s)"
    (* by seq-test-test *)
    by (replay 29 seq_test_test)
  also have "\<dots> = (\<Squnion>s | p s. \<tau> \<^bold>{s\<^bold>} ; c s)"
    (* by refine-antisym using forward, backward *)
    by (replay 30 forward backward refine_antisym)
  finally show ?thesis .
qed

(* equivalence *)
lemma state_selects_Nondet_proviso1:
  fixes t :: "'s"
  shows "\<^bold>{t\<^bold>} = (\<lambda>s. s = t \<or> s = t)"
  by (replay 31)

lemma state_selects_Nondet:
  fixes t :: "'s"
    and c :: "'s \<Rightarrow> 'c"
  shows "\<tau> \<^bold>{t\<^bold>} ; (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c s) = \<tau> \<^bold>{t\<^bold>} ; c t"
proof -
  have "\<tau> \<^bold>{t\<^bold>} ; (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c s) = (\<Squnion>s | s = t \<or> s = t. \<tau> \<^bold>{s\<^bold>} ; c s)"
    (* by test-restricts-Nondet *)
    by (replay 32 test_restricts_Nondet state_selects_Nondet_proviso1)
  also have "\<dots> = \<tau> \<^bold>{t\<^bold>} ; c t"
    (* by Nondet-pair, choice-idempotent *)
    by (replay 33 Nondet_pair choice_idempotent)
  finally show ?thesis .
qed

lemma assert_merge:
  fixes p1 p2 :: "'s pred"
    and c d :: "'c"
  assumes first: "\<lbrace>p1\<rbrace> ; c \<succeq> d"
    and second: "\<lbrace>p2\<rbrace> ; c \<succeq> d"
  shows "\<lbrace>p1 \<squnion> p2\<rbrace> ; c \<succeq> d"
proof -
  have left: "c \<succeq> \<tau> p1 ; d"
    by (replay 34 first)
  have right: "c \<succeq> \<tau> p2 ; d"
    by (replay 35 second)
  have either: "c \<succeq> \<tau> (p1 \<squnion> p2) ; d"
    by (replay 36 left right)
  show ?thesis
    (* by Galois-assert-test using either *)
    by (replay 37 either Galois_assert_test)
qed

no_oracles test_false assert_false test_cases test_fails_assert test_intro
  Nondet_test_set state_cases test_restricts_Nondet state_selects_Nondet
  assert_merge

end

end
