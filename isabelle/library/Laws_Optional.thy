(* Generated from 09-optional.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Optional
  imports Laws_Stability
begin

replay_evidence "Laws_Optional.evidence"

context rg_laws
begin

(* test-strengthen: stronger *)
lemma opt_strengthen_under_pre_proviso1:
  fixes p :: "'s pred"
    and q2 q1 :: "'s relation"
  assumes h1: "p \<lhd> q2 \<le> q1"
  shows "p \<sqinter> Domainp (q2 \<sqinter> (=)) \<le> Domainp (q1 \<sqinter> (=))"
  by (replay 1 h1)

lemma opt_strengthen_under_pre:
  fixes p :: "'s pred"
    and q1 q2 :: "'s relation"
  assumes stronger: "p \<lhd> q2 \<le> q1"
  shows "\<lbrace>p\<rbrace> ; opt q1 \<succeq> \<lbrace>p\<rbrace> ; opt q2"
proof -
  have "\<lbrace>p\<rbrace> ; opt q1 = \<lbrace>p\<rbrace> ; (\<pi> q1 \<squnion> \<tau> (Domainp (q1 \<sqinter> (=))))"
    (* by opt *)
    by (replay 2 opt_def)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; (\<pi> (p \<lhd> q2) \<squnion> \<tau> (p \<sqinter> Domainp (q2 \<sqinter> (=))))"
    (* by pgm-refine, test-strengthen using stronger *)
    by (replay 3 pgm_refine opt_strengthen_under_pre_proviso1 test_strengthen stronger)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (\<tau> p ; \<pi> q2 \<squnion> \<tau> p ; \<tau> (Domainp (q2 \<sqinter> (=))))"
    (* by seq-test-pgm, seq-test-test *)
    by (replay 4 seq_test_pgm seq_test_test)
  also have "\<dots> = \<lbrace>p\<rbrace> ; \<tau> p ; (\<pi> q2 \<squnion> \<tau> (Domainp (q2 \<sqinter> (=))))"
    (* by nondet-seq-distrib-left *)
    by (replay 5 nondet_seq_distrib_left)
  also have "\<dots> = \<lbrace>p\<rbrace> ; opt q2"
    (* by seq-assert-test, opt *)
    by (replay 6 seq_assert_test opt_def)
  finally show ?thesis .
qed

(* logic *)
lemma spec_refine_proviso1:
  fixes c :: "'c"
    and q :: "'s relation"
  assumes h1: "term \<succeq> c"
    and h2: "\<forall>s. c ; \<tau> (rel_image q \<^bold>{s\<^bold>}) \<succeq> \<tau> \<^bold>{s\<^bold>} ; c"
  shows "totally_correct c q"
  by (replay 7 h1 h2)

lemma spec_refine:
  fixes q :: "'s relation"
    and c :: "'c"
  assumes terminates: "term \<succeq> c"
    and each_state: "\<forall>s. c ; \<tau> (rel_image q \<^bold>{s\<^bold>}) \<succeq> \<tau> \<^bold>{s\<^bold>} ; c"
  shows "\<^bold>[q\<^bold>] \<succeq> c"
  (* by totally-correct.spec(c: c, q: q) using totally *)
  by (replay 8 spec_refine_proviso1 totally_correct_spec terminates each_state)

(* atomic-test-commute.pgm: establishes *)
lemma spec_to_pgm_proviso1:
  fixes q :: "'s relation"
    and s :: "'s"
  shows "rel_image q \<^bold>{s\<^bold>} \<le> rel_image q \<^bold>{s\<^bold>}"
  by (replay 9)

lemma spec_to_pgm:
  fixes q :: "'s relation"
  shows "\<^bold>[q\<^bold>] \<succeq> \<pi> q"
  (* by spec-refine using term-pgm, atomic-test-commute.pgm *)
  by (replay 10 term_pgm spec_to_pgm_proviso1 atomic_test_commute_pgm spec_refine)

(* test-strengthen: stronger *)
lemma spec_to_test_proviso1:
  fixes s :: "'s"
    and q :: "'s relation"
  shows "\<^bold>{s\<^bold>} \<sqinter> Domainp (q \<sqinter> (=)) \<le> Domainp (q \<sqinter> (=)) \<sqinter> rel_image q \<^bold>{s\<^bold>}"
  by (replay 11)

lemma spec_to_test:
  fixes q :: "'s relation"
  shows "\<^bold>[q\<^bold>] \<succeq> \<tau> (Domainp (q \<sqinter> (=)))"
proof -
  have terminates: "term \<succeq> \<tau> (Domainp (q \<sqinter> (=)))"
    by (replay 12)
  have each_state: "\<tau> (Domainp (q \<sqinter> (=))) ; \<tau> (rel_image q \<^bold>{s\<^bold>}) \<succeq> \<tau> \<^bold>{s\<^bold>} ; \<tau> (Domainp (q \<sqinter> (=)))"
    for s :: "'s"
    by (replay 13 spec_to_test_proviso1)
  show ?thesis
    (* by spec-refine using terminates, each-state *)
    by (replay 14 terminates each_state spec_refine)
qed

lemma spec_to_opt:
  fixes q :: "'s relation"
  shows "\<^bold>[q\<^bold>] \<succeq> opt q"
proof -
  have "\<^bold>[q\<^bold>] \<succeq> \<pi> q \<squnion> \<tau> (Domainp (q \<sqinter> (=)))"
    (* by choice-least using spec-to-pgm, spec-to-test *)
    by (replay 15 spec_to_pgm spec_to_test choice_least)
  also have "\<dots> = opt q"
    (* by opt *)
    by (replay 16 opt_def)
  finally show ?thesis .
qed

(* equivalence *)
lemma guar_opt_proviso1:
  fixes g q :: "'s relation"
  assumes h1: "reflexive g"
  shows "Domainp (g \<sqinter> q \<sqinter> (=)) = Domainp (q \<sqinter> (=))"
  by (replay 17 h1)

lemma guar_opt:
  fixes g q :: "'s relation"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> opt q = opt (g \<sqinter> q)"
proof -
  have "guar g \<iinter> opt q = guar g \<iinter> \<pi> q \<squnion> guar g \<iinter> \<tau> (Domainp (q \<sqinter> (=)))"
    (* by opt, nondet-sync-distrib.conj *)
    by (replay 18 opt_def nondet_sync_distrib_conj)
  also have "\<dots> = \<pi> (g \<sqinter> q) \<squnion> \<tau> (Domainp (q \<sqinter> (=)))"
    (* by guar-pgm, guar-test *)
    by (replay 19 guar_pgm guar_test)
  also have "\<dots> = opt (g \<sqinter> q)"
    (* by opt(q: g \<inter> q) using g-reflexive *)
    by (replay 20 guar_opt_proviso1 opt_def g_reflexive)
  finally show ?thesis .
qed

(* equivalence *)
lemma spec_guar_to_opt_proviso1:
  fixes g :: "'s relation"
    and x :: "var"
  shows "g \<sqinter> id_on (- \<^bold>{x\<^bold>}) = id_on (- \<^bold>{x\<^bold>}) \<sqinter> g"
  by (replay 21)

(* guar-opt: g-reflexive *)
lemma spec_guar_to_opt_proviso2:
  fixes g :: "'s relation"
    and x :: "var"
  assumes h1: "reflexive g"
  shows "reflexive (id_on (- \<^bold>{x\<^bold>}) \<sqinter> g)"
  by (replay 22 h1)

lemma spec_guar_to_opt:
  fixes x :: "var"
    and g q :: "'s relation"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> \<^bold>{x\<^bold>} \<^bold>: \<^bold>[q\<^bold>] \<succeq> opt (id_on (- \<^bold>{x\<^bold>}) \<sqinter> g \<sqinter> q)"
proof -
  have "guar g \<iinter> \<^bold>{x\<^bold>} \<^bold>: \<^bold>[q\<^bold>] \<succeq> guar (id_on (- \<^bold>{x\<^bold>}) \<sqinter> g) \<iinter> opt q"
    (* by spec-to-opt *)
    by (replay 23 spec_to_opt spec_guar_to_opt_proviso1)
  also have "\<dots> = opt (id_on (- \<^bold>{x\<^bold>}) \<sqinter> g \<sqinter> q)"
    (* by guar-opt using g-reflexive *)
    by (replay 24 spec_guar_to_opt_proviso2 guar_opt g_reflexive)
  finally show ?thesis .
qed

no_oracles opt_strengthen_under_pre spec_refine spec_to_pgm spec_to_test spec_to_opt
  guar_opt spec_guar_to_opt

end

end
