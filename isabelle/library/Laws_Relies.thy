(* Generated from 05-relies.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Relies
  imports Laws_Guarantees
begin

replay_evidence "Laws_Relies.evidence"

context rg_laws
begin

(* rely-weaken: weaker *)
lemma rely_remove_proviso1:
  fixes r :: "'s relation"
  shows "r \<le> (\<lambda>s s'. True)"
  by (replay 1 test_restricts_Nondet_proviso1)

lemma rely_remove:
  fixes r :: "'s relation"
    and c :: "'c"
  shows "rely r \<iinter> c \<succeq> c"
proof -
  have step1: "rely r \<iinter> c \<succeq> rely (\<lambda>s s'. True) \<iinter> c"
    (* by rely-weaken(r2: true) *)
    by (replay 2 rely_remove_proviso1 rely_weaken)
  show ?thesis
    by (replay 3 step1)
qed

(* equivalence *)
lemma rely_expand_proviso1:
  fixes r :: "'s relation"
  shows "r \<squnion> (\<lambda>s s'. \<not> r s s') = (\<lambda>s s'. True)"
  by (replay 4 test_restricts_Nondet_proviso1)

lemma rely_expand:
  fixes r :: "'s relation"
  shows "rely r = (any_pgm \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
proof -
  have aborts: "\<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top> \<succeq> \<epsilon> (\<lambda>s s'. \<not> r s s')"
    by (replay 5)
  have "rely r = (any_step \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)\<^sup>\<omega>"
    (* by rely *)
    by (replay 6 rely_def)
  also have "\<dots> = (any_pgm \<squnion> (\<epsilon> r \<squnion> (\<epsilon> (\<lambda>s s'. \<not> r s s') \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)))\<^sup>\<omega>"
    (* by nondet-env-env *)
    by (replay 7 rely_expand_proviso1 nondet_env_env)
  also have "\<dots> = (any_pgm \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega>"
    (* by choice-absorb using aborts *)
    by (replay 8 aborts choice_absorb)
  also have "\<dots> = (any_pgm \<squnion> \<epsilon> r)\<^sup>\<omega> ; (\<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top> ; (any_pgm \<squnion> \<epsilon> r)\<^sup>\<omega>)\<^sup>\<omega>"
    (* by decomposition *)
    by (replay 9 decomposition)
  also have "\<dots> = (any_pgm \<squnion> \<epsilon> r)\<^sup>\<omega> ; (\<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)\<^sup>\<omega>"
    (* by abort-seq *)
    by (replay 10 abort_seq)
  also have "\<dots> = (any_pgm \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
    (* by iter-unfold, abort-seq *)
    by (replay 11 iter_unfold abort_seq)
  finally show ?thesis .
qed

lemma rely_nil:
  fixes r :: "'s relation"
  shows "rely r \<iinter> nil = nil"
proof -
  have "rely r \<iinter> nil = (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>) \<iinter> nil"
    (* by rely-expand, test-omega(p: true) *)
    by (replay 12 rely_expand test_omega_conj)
  also have "\<dots> = nil \<iinter> nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top> \<iinter> nil"
    (* by nondet-sync-distrib *)
    by (replay 13 nondet_sync_distrib_conj)
  also have "\<dots> = nil"
    (* by sync-atomic-nil, choice-magic *)
    by (replay 14 sync_atomic_nil_conj choice_magic)
  finally show ?thesis .
qed

lemma rely_conj_test:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and c :: "'c"
  shows "rely r \<iinter> \<tau> p ; c = \<tau> p ; (rely r \<iinter> c)"
  (* by conj-leading-test(c: rely r) using rely-nil *)
  by (replay 15 rely_nil conj_leading_test)

lemma seq_rely_rely:
  fixes r :: "'s relation"
  shows "rely r ; rely r = rely r"
proof -
  have "rely r ; rely r =
      (any_step \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)\<^sup>\<omega> ; (any_step \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)\<^sup>\<omega>"
    (* by rely twice *)
    by (replay 16 rely_def)
  also have "\<dots> = rely r"
    (* by seq-iter-iter, rely *)
    by (replay 17 seq_iter_iter rely_def)
  finally show ?thesis .
qed

lemma rely_seq_distrib:
  fixes r :: "'s relation"
    and c d :: "'c"
  shows "rely r \<iinter> c ; d \<succeq> (rely r \<iinter> c) ; (rely r \<iinter> d)"
  (* by sync-seq-distrib(c: rely r) using seq-rely-rely *)
  by (replay 18 seq_rely_rely sync_seq_distrib_conj)

lemma rely_seq_repeat:
  fixes r :: "'s relation"
    and c d :: "'c"
  shows "rely r \<iinter> c ; d = rely r \<iinter> (rely r \<iinter> c) ; (rely r \<iinter> d)"
proof -
  have forward: "rely r \<iinter> rely r \<iinter> c ; d \<succeq> rely r \<iinter> (rely r \<iinter> c) ; (rely r \<iinter> d)"
    by (replay 19)
  have backward: "rely r \<iinter> (rely r \<iinter> c) ; (rely r \<iinter> d) \<succeq> rely r \<iinter> c ; d"
    by (replay 20)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 21 forward backward refine_antisym)
qed

lemma rely_refine_within:
  fixes r :: "'s relation"
    and c0 c1 c2 d :: "'c"
  assumes part: "rely r \<iinter> c1 \<succeq> rely r \<iinter> d"
  shows "rely r \<iinter> c0 ; c1 ; c2 \<succeq> rely r \<iinter> c0 ; d ; c2"
proof -
  have "rely r \<iinter> c0 ; c1 ; c2 = rely r \<iinter> (rely r \<iinter> c0) ; (rely r \<iinter> c1 ; c2)"
    (* by rely-seq-repeat *)
    by (replay 22 rely_seq_repeat)
  also have "\<dots> \<succeq> rely r \<iinter> (rely r \<iinter> c0) ; (rely r \<iinter> c1) ; (rely r \<iinter> c2)"
    (* by rely-seq-distrib *)
    by (replay 23 rely_seq_distrib)
  also have "\<dots> \<succeq> rely r \<iinter> (rely r \<iinter> c0) ; (rely r \<iinter> d) ; (rely r \<iinter> c2)"
    (* by part *)
    by (replay 24 part)
  also have "\<dots> \<succeq> rely r \<iinter> c0 ; d ; c2"
    (* by rely-remove thrice *)
    by (replay 25 rely_remove)
  finally show ?thesis .
qed

(* equivalence *)
lemma rely_absorb_proviso1:
  fixes r r1 :: "'s relation"
  assumes h1: "r \<le> r1"
  shows "r \<sqinter> r1 = r"
  by (replay 26 h1)

lemma rely_absorb:
  fixes r r1 :: "'s relation"
  assumes weaker: "r \<le> r1"
  shows "rely r \<iinter> rely r1 = rely r \<iinter> chaos"
  (* by rely-merge using weaker *)
  by (replay 27 rely_merge rely_absorb_proviso1 weaker)

lemma rely_within_conj:
  fixes r :: "'s relation"
    and c0 c1 d0 d1 :: "'c"
  assumes left: "rely r \<iinter> c0 = rely r \<iinter> c1"
    and right: "rely r \<iinter> d0 = rely r \<iinter> d1"
  shows "rely r \<iinter> c0 \<iinter> d0 = rely r \<iinter> c1 \<iinter> d1"
  (* by left, right *)
  by (replay 28 left right)

lemma rely_within_seq:
  fixes r :: "'s relation"
    and c0 c1 d0 d1 :: "'c"
  assumes left: "rely r \<iinter> c0 = rely r \<iinter> c1"
    and right: "rely r \<iinter> d0 = rely r \<iinter> d1"
  shows "rely r \<iinter> c0 ; d0 = rely r \<iinter> c1 ; d1"
proof -
  have "rely r \<iinter> c0 ; d0 = rely r \<iinter> (rely r \<iinter> c0) ; (rely r \<iinter> d0)"
    (* by rely-seq-repeat *)
    by (replay 29 rely_seq_repeat)
  also have "\<dots> = rely r \<iinter> (rely r \<iinter> c1) ; (rely r \<iinter> d1)"
    (* by left, right *)
    by (replay 30 left right)
  also have "\<dots> = rely r \<iinter> c1 ; d1"
    (* by rely-seq-repeat *)
    by (replay 31 rely_seq_repeat)
  finally show ?thesis .
qed

(* equivalence *)
lemma conj_rely_guar_proviso1:
  fixes r :: "'s relation"
  shows "r \<sqinter> (\<lambda>s s'. True) = r"
  by (replay 32 test_restricts_Nondet_proviso1)

(* equivalence *)
lemma conj_rely_guar_proviso2:
  fixes g :: "'s relation"
  shows "(\<lambda>s s'. True) \<sqinter> g = g"
  by (replay 33 test_restricts_Nondet_proviso1)

lemma conj_rely_guar:
  fixes r g :: "'s relation"
  shows "rely r \<iinter> guar g = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
proof -
  have ending: "(nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>) \<iinter> guar g = nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>"
    by (replay 34)
  have "rely r \<iinter> guar g =
      (any_pgm \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>) \<iinter> (\<pi> g \<squnion> any_env)\<^sup>\<omega>"
    (* by rely-expand, guar *)
    by (replay 35 rely_expand guar_def)
  also have "\<dots> =
      (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ;
      ((any_pgm \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>) \<iinter> nil \<squnion>
       (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>) \<iinter> (\<pi> g \<squnion> any_env)\<^sup>\<omega>)"
    (* by sync-iter-iter(c2: nil), conj-step-step *)
    by (replay 36 sync_iter_iter_conj conj_step_step conj_rely_guar_proviso1
        conj_rely_guar_proviso2)
  also have "\<dots> =
      (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (rely r \<iinter> nil \<squnion> (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>) \<iinter> guar g)"
    (* by rely-expand, guar *)
    by (replay 37 rely_expand guar_def)
  also have "\<dots> = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
    (* by rely-nil, ending, choice-idempotent *)
    by (replay 38 rely_nil ending choice_idempotent)
  finally show ?thesis .
qed

lemma rely_par_distrib:
  fixes r :: "'s relation"
    and c d :: "'c"
  shows "rely r \<iinter> (c \<parallel> d) \<succeq> (rely r \<iinter> guar r \<iinter> c) \<parallel> (rely r \<iinter> guar r \<iinter> d)"
proof -
  have "rely r \<iinter> (c \<parallel> d) = rely r \<iinter> (rely r \<parallel> guar r) \<iinter> (c \<parallel> d)"
    (* by rely-par-guar *)
    by (replay 39 rely_par_guar)
  also have "\<dots> \<succeq> rely r \<iinter> ((rely r \<iinter> c) \<parallel> (guar r \<iinter> d))"
    (* by conj-par-interchange *)
    by (replay 40 conj_par_interchange)
  also have "\<dots> = (guar r \<parallel> rely r) \<iinter> ((rely r \<iinter> c) \<parallel> (guar r \<iinter> d))"
    (* by rely-par-guar *)
    by (replay 41 rely_par_guar)
  also have "\<dots> \<succeq> (rely r \<iinter> guar r \<iinter> c) \<parallel> (rely r \<iinter> guar r \<iinter> d)"
    (* by conj-par-interchange *)
    by (replay 42 conj_par_interchange)
  finally show ?thesis .
qed

no_oracles rely_remove rely_expand rely_nil rely_conj_test seq_rely_rely
  rely_seq_distrib rely_seq_repeat rely_refine_within rely_absorb
  rely_within_conj rely_within_seq conj_rely_guar rely_par_distrib

end

end
