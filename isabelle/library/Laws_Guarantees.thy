(* Generated from 04-guarantees.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Guarantees
  imports Laws_Synchronisation
begin

replay_evidence "Laws_Guarantees.evidence"

context rg_laws
begin

(* guar-strengthen: stronger *)
lemma guar_introduce_proviso1:
  fixes g :: "'s relation"
  shows "g \<le> (\<lambda>s s'. True)"
  by (replay 1 test_restricts_Nondet_proviso1)

lemma guar_introduce:
  fixes g :: "'s relation"
    and c :: "'c"
  shows "c \<succeq> guar g \<iinter> c"
proof -
  have step1: "guar (\<lambda>s s'. True) \<iinter> c \<succeq> guar g \<iinter> c"
    (* by guar-strengthen(g1: true, g2: g) *)
    by (replay 2 guar_introduce_proviso1 guar_strengthen)
  show ?thesis
    by (replay 3 step1)
qed

lemma par_guar_guar:
  fixes g1 g2 :: "'s relation"
  shows "guar g1 \<parallel> guar g2 = guar (g1 \<squnion> g2)"
proof -
  have steps: "(\<pi> g1 \<squnion> any_env) \<parallel> (\<pi> g2 \<squnion> any_env) = \<pi> (g1 \<squnion> g2) \<squnion> any_env"
    by (replay 4)
  have "guar g1 \<parallel> guar g2 = (\<pi> g1 \<squnion> any_env)\<^sup>\<omega> \<parallel> (\<pi> g2 \<squnion> any_env)\<^sup>\<omega>"
    (* by guar twice *)
    by (replay 5 guar_def)
  also have "\<dots> = ((\<pi> g1 \<squnion> any_env) \<parallel> (\<pi> g2 \<squnion> any_env))\<^sup>\<omega>"
    (* by sync-omega-omega *)
    by (replay 6 sync_omega_omega_par)
  also have "\<dots> = guar (g1 \<squnion> g2)"
    (* by steps, guar *)
    by (replay 7 steps guar_def)
  finally show ?thesis .
qed

(* equivalence *)
lemma sync_chaos_chaos_par_proviso1:
  "(\<lambda>(s :: 's) (s' :: 's). True) \<squnion> (\<lambda>s s'. True) = (\<lambda>s s'. True)"
  by (replay 8 test_restricts_Nondet_proviso1)

lemma sync_chaos_chaos_par:
  "chaos \<parallel> chaos = chaos"
  (* by par-guar-guar(g1: true, g2: true) *)
  by (replay 9 par_guar_guar sync_chaos_chaos_par_proviso1)

lemma sync_chaos_chaos_conj:
  "chaos \<iinter> chaos = chaos"
  (* by conj-idempotent *)
  by (replay 10 conj_idempotent)

lemma seq_guar_guar:
  fixes g :: "'s relation"
  shows "guar g ; guar g = guar g"
proof -
  have "guar g ; guar g = (\<pi> g \<squnion> any_env)\<^sup>\<omega> ; (\<pi> g \<squnion> any_env)\<^sup>\<omega>"
    (* by guar twice *)
    by (replay 11 guar_def)
  also have "\<dots> = guar g"
    (* by seq-iter-iter, guar *)
    by (replay 12 seq_iter_iter guar_def)
  finally show ?thesis .
qed

lemma guar_seq_distrib:
  fixes g :: "'s relation"
    and c d :: "'c"
  shows "guar g \<iinter> c ; d \<succeq> (guar g \<iinter> c) ; (guar g \<iinter> d)"
  (* by sync-seq-distrib(c: guar g) using seq-guar-guar *)
  by (replay 13 seq_guar_guar sync_seq_distrib_conj)

(* equivalence *)
lemma guar_par_distrib_proviso1:
  fixes g :: "'s relation"
  shows "g \<squnion> g = g"
  by (replay 14)

lemma guar_par_distrib:
  fixes g :: "'s relation"
    and c d :: "'c"
  shows "guar g \<iinter> (c \<parallel> d) \<succeq> (guar g \<iinter> c) \<parallel> (guar g \<iinter> d)"
  (* by conj-par-distrib(c: guar g) using par-guar-guar *)
  by (replay 15 guar_par_distrib_proviso1 par_guar_guar conj_par_distrib)

lemma guar_test:
  fixes g :: "'s relation"
    and p :: "'s pred"
  shows "guar g \<iinter> \<tau> p = \<tau> p"
proof -
  have "guar g \<iinter> \<tau> p = (\<pi> g \<squnion> any_env)\<^sup>\<omega> ; nil \<iinter> \<tau> p"
    (* by guar *)
    by (replay 16 guar_def)
  also have "\<dots> = nil \<iinter> \<tau> p"
    (* by test-omega(c: nil) *)
    by (replay 17 test_omega_conj)
  also have "\<dots> = \<tau> p"
    (* by sync-nil-test *)
    by (replay 18 sync_nil_test_conj)
  finally show ?thesis .
qed

lemma guar_conj_test:
  fixes g :: "'s relation"
    and p :: "'s pred"
    and c :: "'c"
  shows "guar g \<iinter> \<tau> p ; c = \<tau> p ; (guar g \<iinter> c)"
  (* by conj-leading-test(c: guar g) using guar-test(p: true) *)
  by (replay 19 guar_test conj_leading_test)

lemma guar_conj_pgm:
  fixes g r :: "'s relation"
    and c :: "'c"
  shows "guar g \<iinter> \<pi> r ; c = \<pi> (g \<sqinter> r) ; (guar g \<iinter> c)"
proof -
  have "guar g \<iinter> \<pi> r ; c = ((\<pi> g \<squnion> any_env) \<iinter> \<pi> r) ; (guar g \<iinter> c)"
    (* by guar, sync-iter-atomic, guar *)
    by (replay 20 guar_def sync_iter_atomic_conj)
  also have "\<dots> = (\<pi> g \<iinter> \<pi> r \<squnion> any_env \<iinter> \<pi> r) ; (guar g \<iinter> c)"
    (* by nondet-sync-distrib *)
    by (replay 21 nondet_sync_distrib_conj)
  also have "\<dots> = \<pi> (g \<sqinter> r) ; (guar g \<iinter> c)"
    (* by conj-pgm-env, choice-magic, conj-pgm-pgm *)
    by (replay 22 conj_pgm_env choice_magic conj_pgm_pgm)
  finally show ?thesis .
qed

(* equivalence *)
lemma guar_conj_env_proviso1:
  fixes r :: "'s relation"
  shows "(\<lambda>s s'. True) \<sqinter> r = r"
  by (replay 23 test_restricts_Nondet_proviso1)

lemma guar_conj_env:
  fixes g r :: "'s relation"
    and c :: "'c"
  shows "guar g \<iinter> \<epsilon> r ; c = \<epsilon> r ; (guar g \<iinter> c)"
proof -
  have "guar g \<iinter> \<epsilon> r ; c = ((\<pi> g \<squnion> any_env) \<iinter> \<epsilon> r) ; (guar g \<iinter> c)"
    (* by guar, sync-iter-atomic, guar *)
    by (replay 24 guar_def sync_iter_atomic_conj)
  also have "\<dots> = (\<pi> g \<iinter> \<epsilon> r \<squnion> any_env \<iinter> \<epsilon> r) ; (guar g \<iinter> c)"
    (* by nondet-sync-distrib *)
    by (replay 25 nondet_sync_distrib_conj)
  also have "\<dots> = \<epsilon> r ; (guar g \<iinter> c)"
    (* by conj-pgm-env, choice-magic, conj-env-env *)
    by (replay 26 conj_pgm_env choice_magic conj_env_env guar_conj_env_proviso1)
  finally show ?thesis .
qed

lemma guar_pgm:
  fixes g r :: "'s relation"
  shows "guar g \<iinter> \<pi> r = \<pi> (g \<sqinter> r)"
proof -
  have "guar g \<iinter> \<pi> r = \<pi> (g \<sqinter> r) ; (guar g \<iinter> nil)"
    (* by guar-conj-pgm(c: nil) *)
    by (replay 27 guar_conj_pgm)
  also have "\<dots> = \<pi> (g \<sqinter> r)"
    (* by guar-test(p: true) *)
    by (replay 28 guar_test)
  finally show ?thesis .
qed

lemma guar_assert:
  fixes g :: "'s relation"
    and p :: "'s pred"
  shows "guar g \<iinter> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace>"
proof -
  have "guar g \<iinter> \<lbrace>p\<rbrace> = \<lbrace>p\<rbrace> ; (guar g \<iinter> nil)"
    (* by assert-distrib(d: nil) *)
    by (replay 29 assert_distrib_conj)
  also have "\<dots> = \<lbrace>p\<rbrace>"
    (* by guar-test(p: true) *)
    by (replay 30 guar_test)
  finally show ?thesis .
qed

lemma distribute_frame:
  fixes X :: "var \<Rightarrow> bool"
    and c d :: "'c"
  shows "X \<^bold>: (c ; d) \<succeq> X \<^bold>: c ; X \<^bold>: d"
  (* by guar-seq-distrib *)
  by (replay 31 guar_seq_distrib)

(* guar-strengthen: stronger *)
lemma frame_reduce_proviso1:
  fixes Y X :: "var \<Rightarrow> bool"
  shows "id_on (- Y) \<le> id_on (- (X \<squnion> Y))"
  by (replay 32)

lemma frame_reduce:
  fixes X Y :: "var \<Rightarrow> bool"
    and c :: "'c"
  shows "(X \<squnion> Y) \<^bold>: c \<succeq> Y \<^bold>: c"
  (* by guar-strengthen *)
  by (replay 33 frame_reduce_proviso1 guar_strengthen)

no_oracles guar_introduce par_guar_guar sync_chaos_chaos_par sync_chaos_chaos_conj
  seq_guar_guar guar_seq_distrib guar_par_distrib guar_test guar_conj_test
  guar_conj_pgm guar_conj_env guar_pgm guar_assert distribute_frame
  frame_reduce

end

end
