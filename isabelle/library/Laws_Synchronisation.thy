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
  shows "(\<lambda>s s'. \<exists>x. (x = r1 \<or> x = r2) \<and> x s s') = r1 \<squnion> r2"
  by (replay 1)

lemma nondet_pgm_pgm:
  fixes r1 r2 :: "'s relation"
  shows "\<pi> r1 \<squnion> \<pi> r2 = \<pi> (r1 \<squnion> r2)"
proof -
  have "\<pi> r1 \<squnion> \<pi> r2 = (\<Squnion>x | x = r1 \<or> x = r2. \<pi> x)"
    (* by Nondet-pair *)
    by (replay 2 Nondet_pair)
  also have "\<dots> = \<pi> (r1 \<squnion> r2)"
    (* by Nondet-pgm *)
    by (replay 3 Nondet_pgm nondet_pgm_pgm_proviso1)
  finally show ?thesis .
qed

(* equivalence *)
lemma nondet_env_env_proviso1:
  fixes r1 r2 :: "'s relation"
  shows "(\<lambda>s s'. \<exists>x. (x = r1 \<or> x = r2) \<and> x s s') = r1 \<squnion> r2"
  by (replay 4)

lemma nondet_env_env:
  fixes r1 r2 :: "'s relation"
  shows "\<epsilon> r1 \<squnion> \<epsilon> r2 = \<epsilon> (r1 \<squnion> r2)"
proof -
  have "\<epsilon> r1 \<squnion> \<epsilon> r2 = (\<Squnion>x | x = r1 \<or> x = r2. \<epsilon> x)"
    (* by Nondet-pair *)
    by (replay 5 Nondet_pair)
  also have "\<dots> = \<epsilon> (r1 \<squnion> r2)"
    (* by Nondet-env *)
    by (replay 6 Nondet_env nondet_env_env_proviso1)
  finally show ?thesis .
qed

(* Nondet-sync-distrib: non-empty *)
lemma nondet_sync_distrib_par_proviso1:
  fixes c0 c1 :: "'c"
  shows "\<exists>x. x = c0 \<or> x = c1"
  by (replay 7)

lemma nondet_sync_distrib_par:
  fixes c0 c1 d :: "'c"
  shows "(c0 \<squnion> c1) \<parallel> d = c0 \<parallel> d \<squnion> c1 \<parallel> d"
proof -
  have "(c0 \<squnion> c1) \<parallel> d = (\<Squnion>x | x = c0 \<or> x = c1. x) \<parallel> d"
    (* by Choice-pair *)
    by (replay 8 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = c0 \<or> x = c1. x \<parallel> d)"
    (* by Nondet-sync-distrib *)
    by (replay 9 nondet_sync_distrib_par_proviso1 Nondet_sync_distrib_par)
  also have "\<dots> = c0 \<parallel> d \<squnion> c1 \<parallel> d"
    (* by Nondet-pair *)
    by (replay 10 Nondet_pair)
  finally show ?thesis .
qed

(* Nondet-sync-distrib: non-empty *)
lemma nondet_sync_distrib_conj_proviso1:
  fixes c0 c1 :: "'c"
  shows "\<exists>x. x = c0 \<or> x = c1"
  by (replay 11)

lemma nondet_sync_distrib_conj:
  fixes c0 c1 d :: "'c"
  shows "(c0 \<squnion> c1) \<iinter> d = c0 \<iinter> d \<squnion> c1 \<iinter> d"
proof -
  have "(c0 \<squnion> c1) \<iinter> d = (\<Squnion>x | x = c0 \<or> x = c1. x) \<iinter> d"
    (* by Choice-pair *)
    by (replay 12 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = c0 \<or> x = c1. x \<iinter> d)"
    (* by Nondet-sync-distrib *)
    by (replay 13 nondet_sync_distrib_conj_proviso1 Nondet_sync_distrib_conj)
  also have "\<dots> = c0 \<iinter> d \<squnion> c1 \<iinter> d"
    (* by Nondet-pair *)
    by (replay 14 Nondet_pair)
  finally show ?thesis .
qed

(* Nondet-sync-distrib: non-empty *)
lemma nondet_sync_distrib_meet_proviso1:
  fixes c0 c1 :: "'c"
  shows "\<exists>x. x = c0 \<or> x = c1"
  by (replay 15)

lemma nondet_sync_distrib_meet:
  fixes c0 c1 d :: "'c"
  shows "(c0 \<squnion> c1) \<sqinter> d = c0 \<sqinter> d \<squnion> c1 \<sqinter> d"
proof -
  have "(c0 \<squnion> c1) \<sqinter> d = (\<Squnion>x | x = c0 \<or> x = c1. x) \<sqinter> d"
    (* by Choice-pair *)
    by (replay 16 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = c0 \<or> x = c1. x \<sqinter> d)"
    (* by Nondet-sync-distrib *)
    by (replay 17 nondet_sync_distrib_meet_proviso1 Nondet_sync_distrib_meet)
  also have "\<dots> = c0 \<sqinter> d \<squnion> c1 \<sqinter> d"
    (* by Nondet-pair *)
    by (replay 18 Nondet_pair)
  finally show ?thesis .
qed

lemma conj_step_step:
  fixes g1 r1 g2 r2 :: "'s relation"
  shows "(\<pi> g1 \<squnion> \<epsilon> r1) \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2) = \<pi> (g1 \<sqinter> g2) \<squnion> \<epsilon> (r1 \<sqinter> r2)"
proof -
  have "(\<pi> g1 \<squnion> \<epsilon> r1) \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2) = \<pi> g1 \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2) \<squnion> \<epsilon> r1 \<iinter> (\<pi> g2 \<squnion> \<epsilon> r2)"
    (* by nondet-sync-distrib *)
    by (replay 19 nondet_sync_distrib_conj)
  also have "\<dots> = \<pi> g1 \<iinter> \<pi> g2 \<squnion> (\<pi> g1 \<iinter> \<epsilon> r2 \<squnion> (\<epsilon> r1 \<iinter> \<pi> g2 \<squnion> \<epsilon> r1 \<iinter> \<epsilon> r2))"
    (* by nondet-sync-distrib twice *)
    by (replay 20 nondet_sync_distrib_conj)
  also have "\<dots> = \<pi> g1 \<iinter> \<pi> g2 \<squnion> (\<bottom> \<squnion> (\<bottom> \<squnion> \<epsilon> r1 \<iinter> \<epsilon> r2))"
    (* by conj-pgm-env twice *)
    by (replay 21 conj_pgm_env)
  also have "\<dots> = \<pi> g1 \<iinter> \<pi> g2 \<squnion> \<epsilon> r1 \<iinter> \<epsilon> r2"
    (* by choice-magic twice *)
    by (replay 22 choice_magic)
  also have "\<dots> = \<pi> (g1 \<sqinter> g2) \<squnion> \<epsilon> (r1 \<sqinter> r2)"
    (* by conj-pgm-pgm, conj-env-env *)
    by (replay 23 conj_pgm_pgm conj_env_env)
  finally show ?thesis .
qed

lemma refine_conj:
  fixes c d :: "'c"
  assumes safe: "chaos \<succeq> c"
    and refined: "c \<succeq> d"
  shows "c \<iinter> d = d"
proof -
  have forward: "c \<iinter> d \<succeq> d \<iinter> d"
    by (replay 24 refined)
  have backward: "chaos \<iinter> d \<succeq> c \<iinter> d"
    by (replay 25 safe)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 26 forward backward refine_antisym)
qed

lemma skip_nil:
  "skip \<succeq> nil"
  (* by skip, iter-nil *)
  by (replay 27 skip_def iter_nil)

lemma seq_chaos_chaos:
  "chaos ; chaos = chaos"
proof -
  have "chaos ; chaos = any_step\<^sup>\<omega> ; any_step\<^sup>\<omega>"
    (* by chaos twice *)
    by (replay 28 chaos_def)
  also have "\<dots> = chaos"
    (* by seq-iter-iter, chaos *)
    by (replay 29 seq_iter_iter chaos_def)
  finally show ?thesis .
qed

lemma sync_abort_par:
  fixes c :: "'c"
  shows "c \<parallel> \<top> = \<top>"
  (* by par-abort *)
  by (replay 30 par_abort)

lemma sync_abort_conj:
  fixes c :: "'c"
  shows "c \<iinter> \<top> = \<top>"
  (* by conj-abort *)
  by (replay 31 conj_abort)

(* equivalence *)
lemma sync_nil_test_par_proviso1:
  fixes p :: "'s pred"
  shows "(\<lambda>s. True) \<sqinter> p = p"
  by (replay 32)

lemma sync_nil_test_par:
  fixes p :: "'s pred"
  shows "nil \<parallel> \<tau> p = \<tau> p"
proof -
  have "\<tau> (\<lambda>s. True) \<parallel> \<tau> p = \<tau> (\<lambda>s. True) \<sqinter> \<tau> p"
    (* by sync-test-test *)
    by (replay 33 sync_test_test_par)
  also have "\<dots> = \<tau> p"
    (* by conjoin-test-test *)
    by (replay 34 conjoin_test_test sync_nil_test_par_proviso1)
  finally have result: "\<tau> (\<lambda>s. True) \<parallel> \<tau> p = \<tau> p" .
  show ?thesis
    by (replay 35 result)
qed

(* equivalence *)
lemma sync_nil_test_conj_proviso1:
  fixes p :: "'s pred"
  shows "(\<lambda>s. True) \<sqinter> p = p"
  by (replay 36)

lemma sync_nil_test_conj:
  fixes p :: "'s pred"
  shows "nil \<iinter> \<tau> p = \<tau> p"
proof -
  have "\<tau> (\<lambda>s. True) \<iinter> \<tau> p = \<tau> (\<lambda>s. True) \<sqinter> \<tau> p"
    (* by sync-test-test *)
    by (replay 37 sync_test_test_conj)
  also have "\<dots> = \<tau> p"
    (* by conjoin-test-test *)
    by (replay 38 conjoin_test_test sync_nil_test_conj_proviso1)
  finally have result: "\<tau> (\<lambda>s. True) \<iinter> \<tau> p = \<tau> p" .
  show ?thesis
    by (replay 39 result)
qed

(* equivalence *)
lemma sync_nil_test_meet_proviso1:
  fixes p :: "'s pred"
  shows "(\<lambda>s. True) \<sqinter> p = p"
  by (replay 40)

lemma sync_nil_test_meet:
  fixes p :: "'s pred"
  shows "nil \<sqinter> \<tau> p = \<tau> p"
proof -
  have step1: "\<tau> (\<lambda>s. True) \<sqinter> \<tau> p = \<tau> p"
    (* by conjoin-test-test *)
    by (replay 41 conjoin_test_test sync_nil_test_meet_proviso1)
  show ?thesis
    by (replay 42 step1)
qed

lemma assert_distrib_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> \<lbrace>p\<rbrace> ; d = \<lbrace>p\<rbrace> ; (c \<parallel> d)"
proof -
  have "c \<parallel> \<lbrace>p\<rbrace> ; d = \<tau> p ; (c \<parallel> \<lbrace>p\<rbrace> ; d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<parallel> \<lbrace>p\<rbrace> ; d)"
    (* by test-cases(p: p) *)
    by (replay 43 test_cases)
  also have "\<dots> = \<tau> p ; c \<parallel> \<tau> p ; \<lbrace>p\<rbrace> ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<parallel> \<tau> (\<lambda>s. \<not> p s) ; \<lbrace>p\<rbrace> ; d"
    (* by sync-test-distrib twice *)
    by (replay 44 sync_test_distrib_par)
  also have "\<dots> = \<tau> p ; c \<parallel> \<tau> p ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<parallel> \<tau> (\<lambda>s. \<not> p s) ; \<top>"
    (* by seq-test-assert, test-fails-assert *)
    by (replay 45 seq_test_assert test_fails_assert)
  also have "\<dots> = \<tau> p ; (c \<parallel> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<parallel> \<top>)"
    (* by sync-test-distrib twice *)
    by (replay 46 sync_test_distrib_par)
  also have "\<dots> = \<tau> p ; (c \<parallel> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top> ; (c \<parallel> d)"
    (* by sync-abort, abort-seq *)
    by (replay 47 sync_abort_par abort_seq)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (c \<parallel> d)"
    (* by nondet-seq-distrib-right, assert.split *)
    by (replay 48 nondet_seq_distrib_right assert_split)
  finally show ?thesis .
qed

lemma assert_distrib_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> \<lbrace>p\<rbrace> ; d = \<lbrace>p\<rbrace> ; (c \<iinter> d)"
proof -
  have "c \<iinter> \<lbrace>p\<rbrace> ; d = \<tau> p ; (c \<iinter> \<lbrace>p\<rbrace> ; d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<iinter> \<lbrace>p\<rbrace> ; d)"
    (* by test-cases(p: p) *)
    by (replay 49 test_cases)
  also have "\<dots> = \<tau> p ; c \<iinter> \<tau> p ; \<lbrace>p\<rbrace> ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<tau> (\<lambda>s. \<not> p s) ; \<lbrace>p\<rbrace> ; d"
    (* by sync-test-distrib twice *)
    by (replay 50 sync_test_distrib_conj)
  also have "\<dots> = \<tau> p ; c \<iinter> \<tau> p ; d \<squnion> \<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<tau> (\<lambda>s. \<not> p s) ; \<top>"
    (* by seq-test-assert, test-fails-assert *)
    by (replay 51 seq_test_assert test_fails_assert)
  also have "\<dots> = \<tau> p ; (c \<iinter> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; (c \<iinter> \<top>)"
    (* by sync-test-distrib twice *)
    by (replay 52 sync_test_distrib_conj)
  also have "\<dots> = \<tau> p ; (c \<iinter> d) \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top> ; (c \<iinter> d)"
    (* by sync-abort, abort-seq *)
    by (replay 53 sync_abort_conj abort_seq)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (c \<iinter> d)"
    (* by nondet-seq-distrib-right, assert.split *)
    by (replay 54 nondet_seq_distrib_right assert_split)
  finally show ?thesis .
qed

lemma sync_test_assert_par:
  fixes p :: "'s pred"
  shows "nil \<parallel> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace>"
proof -
  have "nil \<parallel> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace> ; (nil \<parallel> nil)"
    (* by assert-distrib(d: nil) *)
    by (replay 55 assert_distrib_par)
  also have "\<dots> = \<lbrace>p\<rbrace>"
    (* by sync-nil-test(p: true) *)
    by (replay 56 sync_nil_test_par)
  finally show ?thesis .
qed

(* equivalence *)
lemma sync_test_assert_conj_proviso1:
  fixes p :: "'s pred"
  shows "p \<sqinter> p = p"
  by (replay 57)

lemma sync_test_assert_conj:
  fixes p :: "'s pred"
  shows "nil \<iinter> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace>"
proof -
  have "nil \<iinter> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace> ; (nil \<iinter> nil)"
    (* by assert-distrib(d: nil) *)
    by (replay 58 sync_test_assert_conj_proviso1 assert_distrib_conj)
  also have "\<dots> = \<lbrace>p\<rbrace>"
    (* by sync-nil-test(p: true) *)
    by (replay 59 sync_nil_test_conj)
  finally show ?thesis .
qed

lemma test_suffix_assert_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> d ; \<tau> p = (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
proof -
  have forward: "c \<parallel> d ; \<tau> p \<succeq> (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    by (replay 60)
  show ?thesis
    (* by refine-antisym using forward, assert-remove *)
    by (replay 61 forward assert_remove refine_antisym)
qed

(* equivalence *)
lemma test_suffix_assert_conj_proviso1:
  fixes p :: "'s pred"
  shows "p \<sqinter> p = p"
  by (replay 62)

lemma test_suffix_assert_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> d ; \<tau> p = (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
proof -
  have forward: "c \<iinter> d ; \<tau> p \<succeq> (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    by (replay 63 test_suffix_assert_conj_proviso1)
  show ?thesis
    (* by refine-antisym using forward, assert-remove *)
    by (replay 64 forward assert_remove refine_antisym)
qed

lemma test_suffix_test_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> d ; \<tau> p = (c \<parallel> d ; \<tau> p) ; \<tau> p"
proof -
  have step1: "c \<parallel> d ; \<tau> p = (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    (* by test-suffix-assert *)
    by (replay 65 test_suffix_assert_par)
  also have "\<dots> = (c \<parallel> d ; \<tau> p) ; \<lbrace>p\<rbrace> ; \<tau> p"
    (* by seq-assert-test *)
    by (replay 66 seq_assert_test)
  also have "\<dots> = (c \<parallel> d ; \<tau> p) ; \<tau> p"
    (* by test-suffix-assert *)
    by (replay 67 step1)
  finally show ?thesis .
qed

lemma test_suffix_test_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> d ; \<tau> p = (c \<iinter> d ; \<tau> p) ; \<tau> p"
proof -
  have step1: "c \<iinter> d ; \<tau> p = (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace>"
    (* by test-suffix-assert *)
    by (replay 68 test_suffix_assert_conj)
  also have "\<dots> = (c \<iinter> d ; \<tau> p) ; \<lbrace>p\<rbrace> ; \<tau> p"
    (* by seq-assert-test *)
    by (replay 69 seq_assert_test)
  also have "\<dots> = (c \<iinter> d ; \<tau> p) ; \<tau> p"
    (* by test-suffix-assert *)
    by (replay 70 step1)
  finally show ?thesis .
qed

lemma test_suffix_interchange_par:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<parallel> d ; \<tau> p = (c \<parallel> d) ; \<tau> p"
proof -
  have forward: "c \<parallel> d ; \<tau> p \<succeq> (c \<parallel> d) ; \<tau> p"
    by (replay 71)
  have backward: "(c \<parallel> d) ; \<tau> p \<succeq> c \<parallel> d ; \<tau> p"
    by (replay 72)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 73 forward backward refine_antisym)
qed

lemma test_suffix_interchange_conj:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "c \<iinter> d ; \<tau> p = (c \<iinter> d) ; \<tau> p"
proof -
  have forward: "c \<iinter> d ; \<tau> p \<succeq> (c \<iinter> d) ; \<tau> p"
    by (replay 74)
  have backward: "(c \<iinter> d) ; \<tau> p \<succeq> c \<iinter> d ; \<tau> p"
    by (replay 75)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 76 forward backward refine_antisym)
qed

lemma conj_leading_test:
  fixes p :: "'s pred"
    and c d :: "'c"
  assumes not_aborting: "nil \<succeq> c \<iinter> nil"
  shows "c \<iinter> \<tau> p ; d = \<tau> p ; (c \<iinter> d)"
proof -
  have bounded: "\<bottom> \<succeq> \<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<bottom>"
    by (replay 77 not_aborting)
  have infeasible: "\<tau> (\<lambda>s. \<not> p s) ; c \<iinter> \<bottom> = \<bottom>"
    by (replay 78 bounded)
  show ?thesis
    (* by test-command-sync-command using infeasible *)
    by (replay 79 infeasible test_command_sync_command_conj)
qed

lemma sync_iter_atomic_par:
  fixes a1 a2 c :: "'c"
  assumes a1_atomic: "atomic a1"
    and a2_atomic: "atomic a2"
  shows "a1\<^sup>\<omega> \<parallel> a2 ; c = (a1 \<parallel> a2) ; (a1\<^sup>\<omega> \<parallel> c)"
proof -
  have "a1\<^sup>\<omega> \<parallel> a2 ; c = nil \<parallel> a2 ; c \<squnion> a1 ; a1\<^sup>\<omega> \<parallel> a2 ; c"
    (* by iter-unfold, nondet-sync-distrib *)
    by (replay 80 iter_unfold nondet_sync_distrib_par)
  also have "\<dots> = a1 ; a1\<^sup>\<omega> \<parallel> a2 ; c"
    (* by sync-atomic-nil, choice-magic using a2-atomic *)
    by (replay 81 sync_atomic_nil_par choice_magic a2_atomic)
  also have "\<dots> = (a1 \<parallel> a2) ; (a1\<^sup>\<omega> \<parallel> c)"
    (* by sync-atomic-atomic using a1-atomic, a2-atomic *)
    by (replay 82 sync_atomic_atomic_par a1_atomic a2_atomic)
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
    by (replay 83 iter_unfold nondet_sync_distrib_conj)
  also have "\<dots> = a1 ; a1\<^sup>\<omega> \<iinter> a2 ; c"
    (* by sync-atomic-nil, choice-magic using a2-atomic *)
    by (replay 84 sync_atomic_nil_conj choice_magic a2_atomic)
  also have "\<dots> = (a1 \<iinter> a2) ; (a1\<^sup>\<omega> \<iinter> c)"
    (* by sync-atomic-atomic using a1-atomic, a2-atomic *)
    by (replay 85 sync_atomic_atomic_conj a1_atomic a2_atomic)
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
    by (replay 86 iter_unfold nondet_sync_distrib_meet)
  also have "\<dots> = a1 ; a1\<^sup>\<omega> \<sqinter> a2 ; c"
    (* by sync-atomic-nil, choice-magic using a2-atomic *)
    by (replay 87 sync_atomic_nil_meet choice_magic a2_atomic)
  also have "\<dots> = (a1 \<sqinter> a2) ; (a1\<^sup>\<omega> \<sqinter> c)"
    (* by sync-atomic-atomic using a1-atomic, a2-atomic *)
    by (replay 88 sync_atomic_atomic_meet a1_atomic a2_atomic)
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
