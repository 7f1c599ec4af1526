(* Generated from 06-correctness.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Correctness
  imports Laws_Relies
begin

replay_evidence "Laws_Correctness.evidence"

context rg_laws
begin

lemma chaos_term:
  "chaos \<succeq> term"
proof -
  have "chaos = any_step\<^sup>\<star> ; any_step\<^sup>\<omega>"
    (* by chaos, seq-fiter-iter *)
    by (replay 1 chaos_def seq_fiter_iter)
  also have "\<dots> \<succeq> any_step\<^sup>\<star> ; any_env\<^sup>\<omega>"
    (* by choice-upper *)
    by (replay 2 choice_upper)
  also have "\<dots> = term"
    (* by term *)
    by (replay 3 term_def)
  finally show ?thesis .
qed

lemma term_skip:
  "term \<succeq> skip"
proof -
  have "term \<succeq> any_env\<^sup>\<omega>"
    (* by term, fiter-nil *)
    by (replay 4 fiter_nil term_def)
  also have "\<dots> = skip"
    (* by skip *)
    by (replay 5 skip_def)
  finally show ?thesis .
qed

(* pgm-refine: stronger *)
lemma term_pgm_proviso1:
  fixes q :: "'s relation"
  shows "q \<le> (\<lambda>s s'. True)"
  by (replay 6 test_restricts_Nondet_proviso1)

lemma term_pgm:
  fixes q :: "'s relation"
  shows "term \<succeq> \<pi> q"
proof -
  have "term \<succeq> any_step\<^sup>\<star>"
    (* by term, iter-nil *)
    by (replay 7 iter_nil term_def)
  also have "\<dots> \<succeq> any_step"
    (* by fiter-once *)
    by (replay 8 fiter_once)
  also have "\<dots> \<succeq> \<pi> q"
    (* by choice-upper, pgm-refine *)
    by (replay 9 choice_upper term_pgm_proviso1 pgm_refine)
  finally show ?thesis .
qed

lemma term_conj_nil:
  "term \<iinter> nil = nil"
proof -
  have stops: "term \<succeq> nil"
    by (replay 10)
  show ?thesis
    (* by refine-conj using chaos-term, stops *)
    by (replay 11 chaos_term stops refine_conj)
qed

lemma term_conj_test:
  fixes p :: "'s pred"
    and c :: "'c"
  shows "term \<iinter> \<tau> p ; c = \<tau> p ; (term \<iinter> c)"
  (* by conj-leading-test using term-conj-nil *)
  by (replay 12 term_conj_nil conj_leading_test)

lemma seq_term_term:
  "term ; term = term"
proof -
  have "term ; term = any_step\<^sup>\<star> ; any_env\<^sup>\<omega> ; any_step\<^sup>\<star> ; any_env\<^sup>\<omega>"
    (* by term twice *)
    by (replay 13 term_def)
  also have "\<dots> = any_step\<^sup>\<star> ; (any_env\<^sup>\<star> ; any_step\<^sup>\<star> ; any_env\<^sup>\<omega> \<squnion> any_env\<^sup>\<infinity>)"
    (* by isolation *)
    by (replay 14 isolation)
  also have "\<dots> = any_step\<^sup>\<star> ; any_env\<^sup>\<star> ; any_step\<^sup>\<star> ; any_env\<^sup>\<omega> \<squnion> any_step\<^sup>\<star> ; any_env\<^sup>\<infinity>"
    (* by nondet-seq-distrib-left *)
    by (replay 15 nondet_seq_distrib_left)
  also have "\<dots> = any_step\<^sup>\<star> ; any_env\<^sup>\<omega> \<squnion> any_step\<^sup>\<star> ; any_env\<^sup>\<infinity>"
    (* by absorb-finite-iter, seq-fiter-fiter using choice-upper *)
    by (replay 16 choice_upper absorb_finite_iter seq_fiter_fiter)
  also have "\<dots> = any_step\<^sup>\<star> ; any_env\<^sup>\<omega>"
    (* by nondet-seq-distrib-left, choice-absorb using iter-inf *)
    by (replay 17 nondet_seq_distrib_left iter_inf choice_absorb)
  also have "\<dots> = term"
    (* by term *)
    by (replay 18 term_def)
  finally show ?thesis .
qed

lemma sync_term_term_par:
  "term \<parallel> term = term"
  (* by par-term-term *)
  by (replay 19 par_term_term)

lemma sync_term_term_conj:
  "term \<iinter> term = term"
  (* by conj-idempotent *)
  by (replay 20 conj_idempotent)

(* equivalence *)
lemma weakly_correct_pointwise_proviso1:
  fixes s :: "'s"
  shows "\<^bold>{s\<^bold>} \<sqinter> \<^bold>{s\<^bold>} = \<^bold>{s\<^bold>}"
  by (replay 21)

lemma weakly_correct_pointwise:
  fixes c :: "'c"
    and q :: "'s relation"
  assumes each_state: "\<forall>s. c ; \<tau> (rel_image q \<^bold>{s\<^bold>}) \<succeq> \<tau> \<^bold>{s\<^bold>} ; c"
  shows "weakly_correct c q"
proof -
  have redundant: "\<tau> \<^bold>{s\<^bold>} ; c = \<tau> \<^bold>{s\<^bold>} ; c ; \<tau> (rel_image q \<^bold>{s\<^bold>})"
    for s :: "'s"
    by (replay 22 weakly_correct_pointwise_proviso1 each_state)
  have unchanged: "c = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    by (replay 23 redundant)
  show ?thesis
    (* by weakly-correct using unchanged *)
    by (replay 24 unchanged weakly_correct_def)
qed

(* pgm-refine: stronger *)
lemma atomic_test_commute_pgm_proviso1:
  fixes r :: "'s relation"
    and p1 :: "'s pred"
  shows "r \<rhd> p1 \<le> r"
  by (replay 25)

(* pgm-refine: stronger *)
lemma atomic_test_commute_pgm_proviso2:
  fixes r :: "'s relation"
    and p0 p1 :: "'s pred"
  assumes h1: "rel_image r p0 \<le> p1"
  shows "p0 \<lhd> r \<le> r \<rhd> p1"
  by (replay 26 h1)

lemma atomic_test_commute_pgm:
  fixes r :: "'s relation"
    and p0 p1 :: "'s pred"
  assumes establishes: "rel_image r p0 \<le> p1"
  shows "\<pi> r ; \<tau> p1 \<succeq> \<tau> p0 ; \<pi> r"
proof -
  have "\<pi> r ; \<tau> p1 \<succeq> \<pi> (r \<rhd> p1) ; \<tau> p1"
    (* by pgm-refine *)
    by (replay 27 atomic_test_commute_pgm_proviso1 pgm_refine)
  also have "\<dots> = \<pi> (r \<rhd> p1)"
    (* by seq-pgm-test *)
    by (replay 28 seq_pgm_test)
  also have "\<dots> \<succeq> \<pi> (p0 \<lhd> r)"
    (* by pgm-refine using establishes *)
    by (replay 29 atomic_test_commute_pgm_proviso2 pgm_refine establishes)
  also have "\<dots> = \<tau> p0 ; \<pi> r"
    (* by seq-test-pgm *)
    by (replay 30 seq_test_pgm)
  finally show ?thesis .
qed

lemma atomic_test_commute_env:
  fixes r :: "'s relation"
    and p0 p1 :: "'s pred"
  assumes establishes: "rel_image r p0 \<le> p1"
  shows "\<epsilon> r ; \<tau> p1 \<succeq> \<tau> p0 ; \<epsilon> r"
proof -
  have "\<epsilon> r ; \<tau> p1 \<succeq> \<epsilon> (r \<rhd> p1) ; \<tau> p1"
    (* by env-refine *)
    by (replay 31 atomic_test_commute_pgm_proviso1 env_refine)
  also have "\<dots> = \<epsilon> (r \<rhd> p1)"
    (* by seq-env-test *)
    by (replay 32 seq_env_test)
  also have "\<dots> \<succeq> \<epsilon> (p0 \<lhd> r)"
    (* by env-refine using establishes *)
    by (replay 33 atomic_test_commute_pgm_proviso2 env_refine establishes)
  also have "\<dots> = \<tau> p0 ; \<epsilon> r"
    (* by seq-test-env *)
    by (replay 34 seq_test_env)
  finally show ?thesis .
qed

lemma nondet_test_commute:
  fixes p0 p1 :: "'s pred"
    and c d :: "'c"
  assumes left: "c ; \<tau> p1 \<succeq> \<tau> p0 ; c"
    and right: "d ; \<tau> p1 \<succeq> \<tau> p0 ; d"
  shows "(c \<squnion> d) ; \<tau> p1 \<succeq> \<tau> p0 ; (c \<squnion> d)"
proof -
  have "(c \<squnion> d) ; \<tau> p1 = c ; \<tau> p1 \<squnion> d ; \<tau> p1"
    (* by nondet-seq-distrib-right *)
    by (replay 35 nondet_seq_distrib_right)
  also have "\<dots> \<succeq> \<tau> p0 ; c \<squnion> \<tau> p0 ; d"
    (* by left, right *)
    by (replay 36 left right)
  also have "\<dots> = \<tau> p0 ; (c \<squnion> d)"
    (* by nondet-seq-distrib-left *)
    by (replay 37 nondet_seq_distrib_left)
  finally show ?thesis .
qed

lemma iteration_test_commute_omega:
  fixes p :: "'s pred"
    and c :: "'c"
  assumes body: "c ; \<tau> p \<succeq> \<tau> p ; c"
  shows "c\<^sup>\<omega> ; \<tau> p \<succeq> \<tau> p ; c\<^sup>\<omega>"
proof -
  have dense: "\<tau> p \<squnion> c ; \<tau> p ; c\<^sup>\<omega> \<succeq> \<tau> p ; c\<^sup>\<omega>"
    by (replay 38 body)
  show ?thesis
    (* by iter-induction using dense *)
    by (replay 39 dense iter_induction)
qed

lemma iteration_test_commute_finite:
  fixes p :: "'s pred"
    and c :: "'c"
  assumes body: "c ; \<tau> p \<succeq> \<tau> p ; c"
  shows "c\<^sup>\<star> ; \<tau> p \<succeq> \<tau> p ; c\<^sup>\<star>"
proof -
  have closed: "c\<^sup>\<star> ; \<tau> p \<succeq> \<tau> p \<squnion> c\<^sup>\<star> ; \<tau> p ; c"
    by (replay 40 body)
  show ?thesis
    (* by fiter-induction-right using closed *)
    by (replay 41 closed fiter_induction_right)
qed

(* equivalence *)
lemma weak_correctness2_proviso1:
  fixes p1 :: "'s pred"
  shows "p1 \<sqinter> p1 = p1"
  by (replay 42)

(* logic *)
lemma weak_correctness2_proviso2:
  fixes p1 :: "'s pred"
    and c :: "'c"
    and p2 :: "'s pred"
  shows "weak_triple p1 c p2 \<longleftrightarrow> c ; \<tau> p2 \<succeq> \<tau> p1 ; c"
  by (replay 43 weak_correctness2_proviso1)

lemma weak_correctness2:
  fixes p1 :: "'s pred"
    and c :: "'c"
    and p2 :: "'s pred"
  shows "weak_triple p1 c p2 \<longleftrightarrow> c ; \<tau> p2 \<succeq> \<tau> p1 ; c"
  by (replay 44 weak_correctness2_proviso2)

(* logic *)
lemma partial_correctness2_proviso1:
  fixes p1 :: "'s pred"
    and c :: "'c"
    and p2 :: "'s pred"
  shows "partial_triple p1 c p2 \<longleftrightarrow> weak_triple p1 c p2 \<and> chaos \<succeq> \<tau> p1 ; c"
  by (replay 45)

lemma partial_correctness2:
  fixes p1 :: "'s pred"
    and c :: "'c"
    and p2 :: "'s pred"
  shows "partial_triple p1 c p2 \<longleftrightarrow> weak_triple p1 c p2 \<and> chaos \<succeq> \<tau> p1 ; c"
  by (replay 46 partial_correctness2_proviso1)

(* logic *)
lemma total_correctness2_proviso1:
  fixes p1 :: "'s pred"
    and c :: "'c"
    and p2 :: "'s pred"
  shows "total_triple p1 c p2 \<longleftrightarrow> weak_triple p1 c p2 \<and> term \<succeq> \<tau> p1 ; c"
  by (replay 47)

lemma total_correctness2:
  fixes p1 :: "'s pred"
    and c :: "'c"
    and p2 :: "'s pred"
  shows "total_triple p1 c p2 \<longleftrightarrow> weak_triple p1 c p2 \<and> term \<succeq> \<tau> p1 ; c"
  by (replay 48 total_correctness2_proviso1)

no_oracles chaos_term term_skip term_pgm term_conj_nil term_conj_test seq_term_term
  sync_term_term_par sync_term_term_conj weakly_correct_pointwise
  atomic_test_commute_pgm atomic_test_commute_env nondet_test_commute
  iteration_test_commute_omega iteration_test_commute_finite weak_correctness2
  partial_correctness2 total_correctness2

end

end
