(* Generated from 03-synchronisation.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Synchronisation
  imports Laws_Tests
begin

replay_evidence "Laws_Synchronisation.evidence"

context rg_laws
begin

(* equivalence *)
lemma nondet_pgm_pgm_proviso1:
  fixes r1 r2 :: "'s relation"
  shows "(\<lambda>s s'. \<exists>i. (i = r1 \<or> i = r2) \<and> i s s') = r1 \<squnion> r2"
  by (replay 1)

lemma nondet_pgm_pgm:
  fixes r1 r2 :: "'s relation"
  shows "\<pi> r1 \<squnion> \<pi> r2 = \<pi> (r1 \<squnion> r2)"
proof -
  have "\<pi> r1 \<squnion> \<pi> r2 = (\<Squnion>r | r = r1 \<or> r = r2. \<pi> r)"
    (* by Nondet-pair *)
    by (replay 2 Nondet_pair)
  also have "\<dots> = \<pi> (r1 \<squnion> r2)"
    (* by Nondet-pgm *)
    by (replay 3 Nondet_pgm nondet_pgm_pgm_proviso1)
  finally show ?thesis .
qed

lemma nondet_env_env:
  fixes r1 r2 :: "'s relation"
  shows "\<epsilon> r1 \<squnion> \<epsilon> r2 = \<epsilon> (r1 \<squnion> r2)"
proof -
  have "\<epsilon> r1 \<squnion> \<epsilon> r2 = (\<Squnion>r | r = r1 \<or> r = r2. \<epsilon> r)"
    (* by Nondet-pair *)
    by (replay 4 Nondet_pair)
  also have "\<dots> = \<epsilon> (r1 \<squnion> r2)"
    (* by Nondet-env *)
    by (replay 5 Nondet_env nondet_pgm_pgm_proviso1)
  finally show ?thesis .
qed

(* Nondet-sync-distrib: non-empty *)
lemma nondet_sync_distrib_par_proviso1:
  fixes c0 c1 :: "'c"
  shows "\<exists>x. x = c0 \<or> x = c1"
  by (replay 6)

lemma nondet_sync_distrib_par:
  fixes c0 c1 d :: "'c"
  shows "(c0 \<squnion> c1) \<parallel> d = c0 \<parallel> d \<squnion> c1 \<parallel> d"
proof -
  have "(c0 \<squnion> c1) \<parallel> d = (\<Squnion>x | x = c0 \<or> x = c1. x) \<parallel> d"
    (* by Choice-pair *)
    by (replay 7 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = c0 \<or> x = c1. x \<parallel> d)"
    (* by Nondet-sync-distrib *)
    by (replay 8 nondet_sync_distrib_par_proviso1 Nondet_sync_distrib_par)
  also have "\<dots> = c0 \<parallel> d \<squnion> c1 \<parallel> d"
    (* by Nondet-pair *)
    by (replay 9 Nondet_pair)
  finally show ?thesis .
qed

lemma nondet_sync_distrib_conj:
  fixes c0 c1 d :: "'c"
  shows "(c0 \<squnion> c1) \<iinter> d = c0 \<iinter> d \<squnion> c1 \<iinter> d"
proof -
  have "(c0 \<squnion> c1) \<iinter> d = (\<Squnion>x | x = c0 \<or> x = c1. x) \<iinter> d"
    (* by Choice-pair *)
    by (replay 10 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = c0 \<or> x = c1. x \<iinter> d)"
    (* by Nondet-sync-distrib *)
    by (replay 11 nondet_sync_distrib_par_proviso1 Nondet_sync_distrib_conj)
  also have "\<dots> = c0 \<iinter> d \<squnion> c1 \<iinter> d"
    (* by Nondet-pair *)
    by (replay 12 Nondet_pair)
  finally show ?thesis .
qed

lemma nondet_sync_distrib_meet:
  fixes c0 c1 d :: "'c"
  shows "(c0 \<squnion> c1) \<sqinter> d = c0 \<sqinter> d \<squnion> c1 \<sqinter> d"
proof -
  have "(c0 \<squnion> c1) \<sqinter> d = (\<Squnion>x | x = c0 \<or> x = c1. x) \<sqinter> d"
    (* by Choice-pair *)
    by (replay 13 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = c0 \<or> x = c1. x \<sqinter> d)"
    (* by Nondet-sync-distrib *)
    by (replay 14 nondet_sync_distrib_par_proviso1 Nondet_sync_distrib_meet)
  also have "\<dots> = c0 \<sqinter> d \<squnion> c1 \<sqinter> d"
    (* by Nondet-pair *)
    by (replay 15 Nondet_pair)
  finally show ?thesis .
qed

lemma conj_step_step:
  fixes g1 r1 g2 r2 :: "'s relation"
  shows "(\<pi> g1 \<squnion> \<epsilon> r1) \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2) = \<pi> (g1 \<sqinter> g2) \<squnion> \<epsilon> (r1 \<sqinter> r2)"
proof -
  have "(\<pi> g1 \<squnion> \<epsilon> r1) \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2) = \<pi> g1 \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2) \<squnion> \<epsilon> r1 \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2)"
    (* by nondet-sync-distrib *)
    by (replay 16 nondet_sync_distrib_conj)
  also have "\<dots> = \<pi> g1 \<iinter> \<pi> g2 \<squnion> (\<pi> g1 \<iinter> \<epsilon> r2 \<squnion> (\<epsilon> r1 \<iinter> \<pi> g2 \<squnion> \<epsilon> r1 \<iinter> \<epsilon> r2))"
    (* by nondet-sync-distrib twice *)
    by (replay 17 nondet_sync_distrib_conj)
  also have "\<dots> = \<pi> g1 \<iinter> \<pi> g2 \<squnion> (\<bottom> \<squnion> (\<bottom> \<squnion> \<epsilon> r1 \<iinter> \<epsilon> r2))"
    (* by conj-pgm-env twice *)
    by (replay 18 conj_pgm_env)
  also have "\<dots> = \<pi> g1 \<iinter> \<pi> g2 \<squnion> \<epsilon> r1 \<iinter> \<epsilon> r2"
    (* by choice-magic twice *)
    by (replay 19 choice_magic)
  also have "\<dots> = \<pi> (g1 \<sqinter> g2) \<squnion> \<epsilon> (r1 \<sqinter> r2)"
    (* by conj-pgm-pgm, conj-env-env *)
    by (replay 20 conj_pgm_pgm conj_env_env)
  finally show ?thesis .
qed

lemma refine_conj:
  fixes c d :: "'c"
  assumes safe: "chaos \<succeq> c"
    and refined: "c \<succeq> d"
  shows "c \<iinter> d = d"
proof -
  have forward: "c \<iinter> d \<succeq> d \<iinter> d"
    by (replay 21 refined)
  have backward: "chaos \<iinter> d \<succeq> c \<iinter> d"
    by (replay 22 safe)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 23 forward backward refine_antisym)
qed

lemma skip_nil:
  "skip \<succeq> nil"
  (* by skip, iter-nil *)
  by (replay 24 iter_nil skip_def)

lemma seq_chaos_chaos:
  "chaos ; chaos = chaos"
proof -
  have "chaos ; chaos = any_step\<^sup>\<omega> ; any_step\<^sup>\<omega>"
    (* by chaos twice *)
    by (replay 25 chaos_def)
  also have "\<dots> = chaos"
    (* by seq-iter-iter, chaos *)
    by (replay 26 seq_iter_iter chaos_def)
  finally show ?thesis .
qed

lemma sync_abort_par:
  fixes c :: "'c"
  shows "c \<parallel> \<top> = \<top>"
  (* by par-abort *)
  by (replay 27 par_abort)

lemma sync_abort_conj:
  fixes c :: "'c"
  shows "c \<iinter> \<top> = \<top>"
  (* by conj-abort *)
  by (replay 28 conj_abort)

(* equivalence *)
lemma sync_nil_test_par_proviso1:
  fixes p :: "'s pred"
  shows "(\<lambda>s. True) \<sqinter> p = p"
  by (replay 29 test_restricts_Nondet_proviso1)

lemma sync_nil_test_par:
  fixes p :: "'s pred"
  shows "nil \<parallel> \<tau> p = \<tau> p"
proof -
  have step1: "\<tau> (\<lambda>s. True) \<parallel> \<tau> p = \<tau> (\<lambda>s. True) \<sqinter> \<tau> p"
    (* by sync-test-test *)
    by (replay 30 sync_test_test_par)
  also have step2: "\<dots> = \<tau> p"
    (* by conjoin-test-test *)
    by (replay 31 conjoin_test_test sync_nil_test_par_proviso1)
  finally have "\<tau> (\<lambda>s. True) \<parallel> \<tau> p = \<tau> p" .
  show ?thesis
    by (replay 32 step1 step2)
qed

lemma sync_nil_test_conj:
  fixes p :: "'s pred"
  shows "nil \<iinter> \<tau> p = \<tau> p"
proof -
  have step1: "\<tau> (\<lambda>s. True) \<iinter> \<tau> p = \<tau> (\<lambda>s. True) \<sqinter> \<tau> p"
    (* by sync-test-test *)
    by (replay 33 sync_test_test_conj)
  also have step2: "\<dots> = \<tau> p"
    (* by conjoin-test-test *)
    by (replay 34 conjoin_test_test sync_nil_test_par_proviso1)
  finally have "\<tau> (\<lambda>s. True) \<iinter> \<tau> p = \<tau> p" .
  show ?thesis
    by (replay 35 step1 step2)
qed

lemma sync_nil_test_meet:
  fixes p :: "'s pred"
  shows "nil \<sqinter> \<tau> p = \<tau> p"
proof -
  have step1: "\<tau> (\<lambda>s. True) \<sqinter> \<tau> p = \<tau> p"
    (* by conjoin-test-test *)
    by (replay 36 conjoin_test_test sync_nil_test_par_proviso1)
  show ?thesis
    by (replay 37 step1)
qed

lemma assert_distrib_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> \<lbrace>p\<rbrace> ; d = \<lbrace>p\<rbrace> ; (c \<parallel> d)"
proof -
  have "c \<parallel> \<lbrace>p\<rbrace> ; d = \<tau> p ; (c \<parallel> \<lbrace>p\<rbrace> ; d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<parallel> \<lbrace>p\<rbrace> ; d)"
    (* by test-cases(p: p) *)
    by (replay 38 test_cases)
  also have "\<dots> = \<tau> p ; c \<parallel> \<tau> p ; \<lbrace>p\<rbrace> ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<parallel> \<tau> (\<lambda>s. \<not> p s) ; \<lbrace>p\<rbrace> ; d"
    (* by sync-test-distrib twice *)
    by (replay 39 sync_test_distrib_par)
  also have "\<dots> = \<tau> p ; c \<parallel> \<tau> p ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<parallel> \<tau> (\<lambda>s. \<not> p s) ; \<top>"
    (* by seq-test-assert, test-fails-assert *)
    by (replay 40 seq_test_assert test_fails_assert)
  also have "\<dots> = \<tau> p ; (c \<parallel> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<parallel> \<top>)"
    (* by sync-test-distrib twice *)
    by (replay 41 sync_test_distrib_par)
  also have "\<dots> = \<tau> p ; (c \<parallel> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top> ; (c \<parallel> d)"
    (* by sync-abort, abort-seq *)
    by (replay 42 sync_abort_par abort_seq)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (c \<parallel> d)"
    (* by nondet-seq-distrib-right, assert.split *)
    by (replay 43 nondet_seq_distrib_right assert_split)
  finally show ?thesis .
qed

lemma assert_distrib_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> \<lbrace>p\<rbrace> ; d = \<lbrace>p\<rbrace> ; (c \<iinter> d)"
proof -
  have "c \<iinter> \<lbrace>p\<rbrace> ; d = \<tau> p ; (c \<iinter> \<lbrace>p\<rbrace> ; d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<iinter> \<lbrace>p\<rbrace> ; d)"
    (* by test-cases(p: p) *)
    by (replay 44 test_cases)
  also have "\<dots> = \<tau> p ; c \<iinter> \<tau> p ; \<lbrace>p\<rbrace> ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<tau> (\<lambda>s. \<not> p s) ; \<lbrace>p\<rbrace> ; d"
    (* by sync-test-distrib twice *)
    by (replay 45 sync_test_distrib_conj)
  also have "\<dots> = \<tau> p ; c \<iinter> \<tau> p ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<tau> (\<lambda>s. \<not> p s) ; \<top>"
    (* by seq-test-assert, test-fails-assert *)
    by (replay 46 seq_test_assert test_fails_assert)
  also have "\<dots> = \<tau> p ; (c \<iinter> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<iinter> \<top>)"
    (* by sync-test-distrib twice *)
    by (replay 47 sync_test_distrib_conj)
  also have "\<dots> = \<tau> p ; (c \<iinter> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top> ; (c \<iinter> d)"
    (* by sync-abort, abort-seq *)
    by (replay 48 sync_abort_conj abort_seq)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (c \<iinter> d)"
    (* by nondet-seq-distrib-right, assert.split *)
    by (replay 49 nondet_seq_distrib_right assert_split)
  finally show ?thesis .
qed

lemma sync_test_assert_par:
  fixes p :: "'s pred"
  shows "nil \<parallel> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace>"
proof -
  have "nil \<parallel> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace> ; (nil \<parallel> nil)"
    (* by assert-distrib(d: nil) *)
    by (replay 50 assert_distrib_par)
  also have "\<dots> = \<lbrace>p\<rbrace>"
    (* by sync-nil-test(p: true) *)
    by (replay 51 sync_nil_test_par)
  finally show ?thesis .
qed

(* equivalence *)
lemma sync_test_assert_conj_proviso1:
  fixes p :: "'s pred"
  shows "p \<sqinter> p = p"
  by (replay 52)

lemma sync_test_assert_conj:
  fixes p :: "'s pred"
  shows "nil \<iinter> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace>"
proof -
  have "nil \<iinter> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace> ; (nil \<iinter> nil)"
    (* by assert-distrib(d: nil) *)
    by (replay 53 assert_distrib_conj sync_test_assert_conj_proviso1)
  also have "\<dots> = \<lbrace>p\<rbrace>"
    (* by sync-nil-test(p: true) *)
    by (replay 54 sync_nil_test_conj)
  finally show ?thesis .
qed

lemma test_suffix_assert_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> d ; \<tau> p = (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
proof -
  have forward: "c \<parallel> d ; \<tau> p \<succeq> (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    by (replay 55)
  show ?thesis
    (* by refine-antisym using forward, assert-remove *)
    by (replay 56 forward assert_remove refine_antisym)
qed

lemma test_suffix_assert_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> d ; \<tau> p = (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
proof -
  have forward: "c \<iinter> d ; \<tau> p \<succeq> (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    by (replay 57 sync_test_assert_conj_proviso1)
  show ?thesis
    (* by refine-antisym using forward, assert-remove *)
    by (replay 58 forward assert_remove refine_antisym)
qed

lemma test_suffix_test_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> d ; \<tau> p = (c \<parallel> d ; \<tau> p) ; \<tau> p"
proof -
  have step1: "c \<parallel> d ; \<tau> p = (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    (* by test-suffix-assert *)
    by (replay 59 test_suffix_assert_par)
  also have "\<dots> = (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace> ; \<tau> p"
    (* by seq-assert-test *)
    by (replay 60 seq_assert_test)
  also have "\<dots> = (c \<parallel> d ; \<tau> p) ; \<tau> p"
    (* by test-suffix-assert *)
    by (replay 61 step1)
  finally show ?thesis .
qed

lemma test_suffix_test_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> d ; \<tau> p = (c \<iinter> d ; \<tau> p) ; \<tau> p"
proof -
  have step1: "c \<iinter> d ; \<tau> p = (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    (* by test-suffix-assert *)
    by (replay 62 test_suffix_assert_conj)
  also have "\<dots> = (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace> ; \<tau> p"
    (* by seq-assert-test *)
    by (replay 63 seq_assert_test)
  also have "\<dots> = (c \<iinter> d ; \<tau> p) ; \<tau> p"
    (* by test-suffix-assert *)
    by (replay 64 step1)
  finally show ?thesis .
qed

lemma test_suffix_interchange_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> d ; \<tau> p = (c \<parallel> d) ; \<tau> p"
proof -
  have forward: "c \<parallel> d ; \<tau> p \<succeq> (c \<parallel> d) ; \<tau> p"
    by (replay 65)
  have backward: "(c \<parallel> d) ; \<tau> p \<succeq> c \<parallel> d ; \<tau> p"
    by (replay 66)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 67 forward backward refine_antisym)
qed

lemma test_suffix_interchange_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> d ; \<tau> p = (c \<iinter> d) ; \<tau> p"
proof -
  have forward: "c \<iinter> d ; \<tau> p \<succeq> (c \<iinter> d) ; \<tau> p"
    by (replay 68)
  have backward: "(c \<iinter> d) ; \<tau> p \<succeq> c \<iinter> d ; \<tau> p"
    by (replay 69)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 70 forward backward refine_antisym)
qed

lemma conj_leading_test:
  fixes p :: "'s pred"
    and c d :: "'c"
  assumes not_aborting: "nil \<succeq> c \<iinter> nil"
  shows "c \<iinter> \<tau> p ; d = \<tau> p ; (c \<iinter> d)"
proof -
  have bounded: "\<bottom> \<succeq> \<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<bottom>"
    by (replay 71 not_aborting)
  have infeasible: "\<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<bottom> = \<bottom>"
    by (replay 72 bounded)
  show ?thesis
    (* by test-command-sync-command using infeasible *)
    by (replay 73 infeasible test_command_sync_command_conj)
qed

lemma sync_iter_atomic_par:
  fixes a1 a2 c :: "'c"
  assumes a1_atomic: "atomic a1"
    and a2_atomic: "atomic a2"
  shows "a1\<^sup>\<omega> \<parallel> a2 ; c = (a1 \<parallel> a2) ; (a1\<^sup>\<omega> \<parallel> c)"
proof -
  have "a1\<^sup>\<omega> \<parallel> a2 ; c = nil \<parallel> a2 ; c \<squnion> a1 ; a1\<^sup>\<omega> \<parallel> a2 ; c"
    (* by iter-unfold, nondet-sync-distrib *)
    by (replay 74 iter_unfold nondet_sync_distrib_par)
  also have "\<dots> = a1 ; a1\<^sup>\<omega> \<parallel> a2 ; c"
    (* by sync-atomic-nil, choice-magic using a2-atomic *)
    by (replay 75 sync_atomic_nil_par choice_magic a2_atomic)
  also have "\<dots> = (a1 \<parallel> a2) ; (a1\<^sup>\<omega> \<parallel> c)"
    (* by sync-atomic-atomic using a1-atomic, a2-atomic *)
    by (replay 76 sync_atomic_atomic_par a1_atomic a2_atomic)
  finally show ?thesis .
qed

lemma sync_iter_atomic_conj:
  fixes a1 a2 c :: "'c"
  assumes a1_atomic: "atomic a1"
    and a2_atomic: "atomic a2"
  shows "a1\<^sup>\<omega> \<iinter> a2 ; c = (a1 \<iinter> a2) ; (a1\<^sup>\<omega> \<iinter> c)"
proof -
  have "a1\<^sup>\<omega> \<iinter> a2 ; c = nil \<iinter> a2 ; c \<squnion> a1 ; a1\<^sup>\<omega> \<iinter> a2 ; c"
    (* by iter-unfold, nondet-sync-distrib *)
    by (replay 77 iter_unfold nondet_sync_distrib_conj)
  also have "\<dots> = a1 ; a1\<^sup>\<omega> \<iinter> a2 ; c"
    (* by sync-atomic-nil, choice-magic using a2-atomic *)
    by (replay 78 sync_atomic_nil_conj choice_magic a2_atomic)
  also have "\<dots> = (a1 \<iinter> a2) ; (a1\<^sup>\<omega> \<iinter> c)"
    (* by sync-atomic-atomic using a1-atomic, a2-atomic *)
    by (replay 79 sync_atomic_atomic_conj a1_atomic a2_atomic)
  finally show ?thesis .
qed

lemma sync_iter_atomic_meet:
  fixes a1 a2 c :: "'c"
  assumes a1_atomic: "atomic a1"
    and a2_atomic: "atomic a2"
  shows "a1\<^sup>\<omega> \<sqinter> a2 ; c = (a1 \<sqinter> a2) ; (a1\<^sup>\<omega> \<sqinter> c)"
proof -
  have "a1\<^sup>\<omega> \<sqinter> a2 ; c = nil \<sqinter> a2 ; c \<squnion> a1 ; a1\<^sup>\<omega> \<sqinter> a2 ; c"
    (* by iter-unfold, nondet-sync-distrib *)
    by (replay 80 iter_unfold nondet_sync_distrib_meet)
  also have "\<dots> = a1 ; a1\<^sup>\<omega> \<sqinter> a2 ; c"
    (* by sync-atomic-nil, choice-magic using a2-atomic *)
    by (replay 81 sync_atomic_nil_meet choice_magic a2_atomic)
  also have "\<dots> = (a1 \<sqinter> a2) ; (a1\<^sup>\<omega> \<sqinter> c)"
    (* by sync-atomic-atomic using a1-atomic, a2-atomic *)
    by (replay 82 sync_atomic_atomic_meet a1_atomic a2_atomic)
  finally show ?thesis .
qed

no_oracles nondet_pgm_pgm nondet_env_env nondet_sync_distrib_par
  nondet_sync_distrib_conj nondet_sync_distrib_meet conj_step_step refine_conj
  skip_nil seq_chaos_chaos sync_abort_par sync_abort_conj sync_nil_test_par
  sync_nil_test_conj sync_nil_test_meet assert_distrib_par assert_distrib_conj
  sync_test_assert_par sync_test_assert_conj test_suffix_assert_par
  test_suffix_assert_conj test_suffix_test_par test_suffix_test_conj
  test_suffix_interchange_par test_suffix_interchange_conj conj_leading_test
  sync_iter_atomic_par sync_iter_atomic_conj sync_iter_atomic_meet

end

end
