(* Generated from 07-specifications.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Specifications
  imports Laws_Correctness
begin

replay_evidence "Laws_Specifications.evidence"

context rg_laws
begin

lemma sync_distribute_relation_par:
  fixes q :: "'s relation"
    and c d :: "'c"
  shows "c \<parallel> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>})) =
    (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<parallel> d) ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
proof -
  have "c \<parallel> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>})) =
      (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<parallel> (\<Squnion>s' | True. \<tau> \<^bold>{s'\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s'\<^bold>}))))"
    (* by state-cases *)
    by (replay 1 state_cases)
  also have "\<dots> =
      (\<Squnion>s | True.
         \<tau> \<^bold>{s\<^bold>} ; c \<parallel> \<tau> \<^bold>{s\<^bold>} ; (\<Squnion>s' | True. \<tau> \<^bold>{s'\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s'\<^bold>})))"
    (* by sync-test-distrib *)
    by (replay 2 sync_test_distrib_par)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c \<parallel> \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by state-selects-Nondet *)
    by (replay 3 state_selects_Nondet)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<parallel> d) ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by sync-test-distrib, test-suffix-interchange *)
    by (replay 4 sync_test_distrib_par test_suffix_interchange_par)
  finally show ?thesis .
qed

lemma sync_distribute_relation_conj:
  fixes q :: "'s relation"
    and c d :: "'c"
  shows "c \<iinter> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>})) =
    (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<iinter> d) ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
proof -
  have "c \<iinter> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>})) =
      (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<iinter> (\<Squnion>s' | True. \<tau> \<^bold>{s'\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s'\<^bold>}))))"
    (* by state-cases *)
    by (replay 5 state_cases)
  also have "\<dots> =
      (\<Squnion>s | True.
         \<tau> \<^bold>{s\<^bold>} ; c \<iinter> \<tau> \<^bold>{s\<^bold>} ; (\<Squnion>s' | True. \<tau> \<^bold>{s'\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s'\<^bold>})))"
    (* by sync-test-distrib *)
    by (replay 6 sync_test_distrib_conj)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c \<iinter> \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by state-selects-Nondet *)
    by (replay 7 state_selects_Nondet)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<iinter> d) ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by sync-test-distrib, test-suffix-interchange *)
    by (replay 8 sync_test_distrib_conj test_suffix_interchange_conj)
  finally show ?thesis .
qed

lemma conj_spec:
  fixes c :: "'c"
    and q :: "'s relation"
  shows "c \<iinter> \<lceil>q\<rceil> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
  (* by partial-spec, sync-distribute-relation(d: chaos) *)
  by (replay 9 partial_spec_def sync_distribute_relation_conj)

lemma spec_distribute_sync_par:
  fixes q :: "'s relation"
    and c d :: "'c"
  shows "c \<parallel> (d \<iinter> \<lceil>q\<rceil>) = (c \<parallel> d) \<iinter> \<lceil>q\<rceil>"
proof -
  have "c \<parallel> (d \<iinter> \<lceil>q\<rceil>) = c \<parallel> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by conj-spec *)
    by (replay 10 conj_spec)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<parallel> d) ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by sync-distribute-relation *)
    by (replay 11 sync_distribute_relation_par)
  also have "\<dots> = (c \<parallel> d) \<iinter> \<lceil>q\<rceil>"
    (* by conj-spec *)
    by (replay 12 conj_spec)
  finally show ?thesis .
qed

lemma spec_distribute_sync_conj:
  fixes q :: "'s relation"
    and c d :: "'c"
  shows "c \<iinter> d \<iinter> \<lceil>q\<rceil> = (c \<iinter> d) \<iinter> \<lceil>q\<rceil>"
proof -
  have "c \<iinter> d \<iinter> \<lceil>q\<rceil> = c \<iinter> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; d ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by conj-spec *)
    by (replay 13 conj_spec)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (c \<iinter> d) ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by sync-distribute-relation *)
    by (replay 14 sync_distribute_relation_conj)
  also have "\<dots> = (c \<iinter> d) \<iinter> \<lceil>q\<rceil>"
    (* by conj-spec *)
    by (replay 15 conj_spec)
  finally show ?thesis .
qed

(* equivalence *)
lemma spec_univ_partial_proviso1:
  fixes i :: "'s"
  shows "rel_image (\<lambda>s s'. True) \<^bold>{i\<^bold>} = (\<lambda>s. True)"
  by (replay 16 test_restricts_Nondet_proviso1)

lemma spec_univ_partial:
  "\<lceil>\<lambda>s s1. True\<rceil> = chaos"
proof -
  have "\<lceil>\<lambda>s s'. True\<rceil> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; chaos ; \<tau> (\<lambda>s'. True))"
    (* by partial-spec *)
    by (replay 17 partial_spec_def spec_univ_partial_proviso1)
  also have "\<dots> = chaos"
    (* by state-cases *)
    by (replay 18 state_cases)
  finally show ?thesis .
qed

lemma spec_univ_total:
  "\<^bold>[\<lambda>s s1. True\<^bold>] = term"
  (* by spec, spec-univ.partial *)
  by (replay 19 spec_def spec_univ_partial)

(* test-strengthen: stronger *)
lemma spec_strengthen_partial_proviso1:
  fixes q2 q1 :: "'s relation"
    and i :: "'s"
  assumes h1: "q2 \<le> q1"
  shows "rel_image q2 \<^bold>{i\<^bold>} \<le> rel_image q1 \<^bold>{i\<^bold>}"
  by (replay 20 h1)

lemma spec_strengthen_partial:
  fixes q1 q2 :: "'s relation"
  assumes stronger: "q2 \<le> q1"
  shows "\<lceil>q1\<rceil> \<succeq> \<lceil>q2\<rceil>"
proof -
  have "\<lceil>q1\<rceil> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; chaos ; \<tau> (rel_image q1 \<^bold>{s\<^bold>}))"
    (* by partial-spec *)
    by (replay 21 partial_spec_def)
  also have "\<dots> \<succeq> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; chaos ; \<tau> (rel_image q2 \<^bold>{s\<^bold>}))"
    (* by test-strengthen using stronger *)
    by (replay 22 spec_strengthen_partial_proviso1 test_strengthen stronger)
  also have "\<dots> = \<lceil>q2\<rceil>"
    (* by partial-spec *)
    by (replay 23 partial_spec_def)
  finally show ?thesis .
qed

lemma spec_strengthen_total:
  fixes q1 q2 :: "'s relation"
  assumes stronger: "q2 \<le> q1"
  shows "\<^bold>[q1\<^bold>] \<succeq> \<^bold>[q2\<^bold>]"
proof -
  have "\<^bold>[q1\<^bold>] = \<lceil>q1\<rceil> \<iinter> term"
    (* by spec *)
    by (replay 24 spec_def)
  also have "\<dots> \<succeq> \<lceil>q2\<rceil> \<iinter> term"
    (* by spec-strengthen.partial using stronger *)
    by (replay 25 spec_strengthen_partial stronger)
  also have "\<dots> = \<^bold>[q2\<^bold>]"
    (* by spec *)
    by (replay 26 spec_def)
  finally show ?thesis .
qed

lemma spec_introduce_partial:
  fixes q :: "'s relation"
  shows "chaos \<succeq> \<lceil>q\<rceil>"
  (* by spec-univ.partial, spec-strengthen.partial *)
  by (replay 27 term_pgm_proviso1 spec_strengthen_partial spec_univ_partial)

lemma spec_introduce_total:
  fixes q :: "'s relation"
  shows "term \<succeq> \<^bold>[q\<^bold>]"
  (* by spec-univ.total, spec-strengthen.total *)
  by (replay 28 term_pgm_proviso1 spec_strengthen_total spec_univ_total)

(* logic *)
lemma weakly_correct_spec_proviso1:
  fixes c :: "'c"
    and q :: "'s relation"
  shows "weakly_correct c q \<longleftrightarrow> c \<iinter> \<lceil>q\<rceil> = c"
  by (replay 29)

lemma weakly_correct_spec:
  fixes c :: "'c"
    and q :: "'s relation"
  shows "weakly_correct c q \<longleftrightarrow> c \<iinter> \<lceil>q\<rceil> = c"
  by (replay 30 weakly_correct_spec_proviso1)

(* logic *)
lemma partially_correct_spec_proviso1:
  fixes c :: "'c"
    and q :: "'s relation"
  shows "partially_correct c q \<longleftrightarrow> \<lceil>q\<rceil> \<succeq> c"
  by (replay 31)

lemma partially_correct_spec:
  fixes c :: "'c"
    and q :: "'s relation"
  shows "partially_correct c q \<longleftrightarrow> \<lceil>q\<rceil> \<succeq> c"
  by (replay 32 partially_correct_spec_proviso1)

(* logic *)
lemma totally_correct_spec_proviso1:
  fixes c :: "'c"
    and q :: "'s relation"
  shows "totally_correct c q \<longleftrightarrow> \<^bold>[q\<^bold>] \<succeq> c"
  by (replay 33)

lemma totally_correct_spec:
  fixes c :: "'c"
    and q :: "'s relation"
  shows "totally_correct c q \<longleftrightarrow> \<^bold>[q\<^bold>] \<succeq> c"
  by (replay 34 totally_correct_spec_proviso1)

(* equivalence *)
lemma test_restricts_spec_partial_proviso1:
  fixes p :: "'s pred"
    and s :: "'s"
    and q :: "'s relation"
  assumes h1: "p s"
  shows "rel_image (p \<lhd> q) \<^bold>{s\<^bold>} = rel_image q \<^bold>{s\<^bold>}"
  by (replay 35 h1)

lemma test_restricts_spec_partial:
  fixes p :: "'s pred"
    and q :: "'s relation"
  shows "\<tau> p ; \<lceil>p \<lhd> q\<rceil> = \<tau> p ; \<lceil>q\<rceil>"
proof -
  have same: "\<tau> (rel_image (p \<lhd> q) \<^bold>{s\<^bold>}) = \<tau> (rel_image q \<^bold>{s\<^bold>})"
    if h1: "p s"
    for s :: "'s"
    by (replay 36 test_restricts_spec_partial_proviso1 h1)
  have "\<tau> p ; \<lceil>p \<lhd> q\<rceil> = (\<Squnion>s | p s. \<tau> \<^bold>{s\<^bold>} ; chaos ; \<tau> (rel_image (p \<lhd> q) \<^bold>{s\<^bold>}))"
    (* by partial-spec, test-restricts-Nondet *)
    by (replay 37 partial_spec_def test_restricts_Nondet)
  also have "\<dots> = (\<Squnion>s | p s. \<tau> \<^bold>{s\<^bold>} ; chaos ; \<tau> (rel_image q \<^bold>{s\<^bold>}))"
    (* by same *)
    by (replay 38 same)
  also have "\<dots> = \<tau> p ; \<lceil>q\<rceil>"
    (* by test-restricts-Nondet, partial-spec *)
    by (replay 39 test_restricts_Nondet partial_spec_def)
  finally show ?thesis .
qed

lemma test_restricts_spec_total:
  fixes p :: "'s pred"
    and q :: "'s relation"
  shows "\<tau> p ; \<^bold>[p \<lhd> q\<^bold>] = \<tau> p ; \<^bold>[q\<^bold>]"
proof -
  have "\<tau> p ; \<^bold>[p \<lhd> q\<^bold>] = term \<iinter> \<tau> p ; \<lceil>p \<lhd> q\<rceil>"
    (* by spec, term-conj-test *)
    by (replay 40 spec_def term_conj_test)
  also have "\<dots> = term \<iinter> \<tau> p ; \<lceil>q\<rceil>"
    (* by test-restricts-spec.partial *)
    by (replay 41 test_restricts_spec_partial)
  also have "\<dots> = \<tau> p ; \<^bold>[q\<^bold>]"
    (* by term-conj-test, spec *)
    by (replay 42 term_conj_test spec_def)
  finally show ?thesis .
qed

lemma assert_restricts_spec_partial:
  fixes p :: "'s pred"
    and q :: "'s relation"
  shows "\<lbrace>p\<rbrace> ; \<lceil>p \<lhd> q\<rceil> = \<lbrace>p\<rbrace> ; \<lceil>q\<rceil>"
proof -
  have "\<lbrace>p\<rbrace> ; \<lceil>p \<lhd> q\<rceil> = \<lbrace>p\<rbrace> ; \<tau> p ; \<lceil>p \<lhd> q\<rceil>"
    (* by seq-assert-test *)
    by (replay 43 seq_assert_test)
  also have "\<dots> = \<lbrace>p\<rbrace> ; \<lceil>q\<rceil>"
    (* by test-restricts-spec.partial, seq-assert-test *)
    by (replay 44 test_restricts_spec_partial seq_assert_test)
  finally show ?thesis .
qed

lemma assert_restricts_spec_total:
  fixes p :: "'s pred"
    and q :: "'s relation"
  shows "\<lbrace>p\<rbrace> ; \<^bold>[p \<lhd> q\<^bold>] = \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>]"
proof -
  have "\<lbrace>p\<rbrace> ; \<^bold>[p \<lhd> q\<^bold>] = \<lbrace>p\<rbrace> ; \<tau> p ; \<^bold>[p \<lhd> q\<^bold>]"
    (* by seq-assert-test *)
    by (replay 45 seq_assert_test)
  also have "\<dots> = \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>]"
    (* by test-restricts-spec.total, seq-assert-test *)
    by (replay 46 test_restricts_spec_total seq_assert_test)
  finally show ?thesis .
qed

lemma spec_strengthen_under_pre_partial:
  fixes X :: "var \<Rightarrow> bool"
    and p :: "'s pred"
    and q1 q2 :: "'s relation"
  assumes stronger: "p \<lhd> q2 \<le> q1"
  shows "\<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q1\<rceil> \<succeq> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q2\<rceil>"
proof -
  have step1: "X \<^bold>: (\<lbrace>p\<rbrace> ; \<lceil>q1\<rceil>) \<succeq> X \<^bold>: (\<lbrace>p\<rbrace> ; \<lceil>p \<lhd> q2\<rceil>)"
    (* by spec-strengthen.partial using stronger *)
    by (replay 47 spec_strengthen_partial stronger)
  also have step2: "\<dots> = X \<^bold>: (\<lbrace>p\<rbrace> ; \<lceil>q2\<rceil>)"
    (* by assert-restricts-spec.partial *)
    by (replay 48 assert_restricts_spec_partial)
  finally have "X \<^bold>: (\<lbrace>p\<rbrace> ; \<lceil>q1\<rceil>) \<succeq> X \<^bold>: (\<lbrace>p\<rbrace> ; \<lceil>q2\<rceil>)" .
  show ?thesis
    by (replay 49 step1 step2)
qed

lemma spec_strengthen_under_pre_total:
  fixes X :: "var \<Rightarrow> bool"
    and p :: "'s pred"
    and q1 q2 :: "'s relation"
  assumes stronger: "p \<lhd> q2 \<le> q1"
  shows "\<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q1\<^bold>] \<succeq> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q2\<^bold>]"
proof -
  have step1: "X \<^bold>: (\<lbrace>p\<rbrace> ; \<^bold>[q1\<^bold>]) \<succeq> X \<^bold>: (\<lbrace>p\<rbrace> ; \<^bold>[p \<lhd> q2\<^bold>])"
    (* by spec-strengthen.total using stronger *)
    by (replay 50 spec_strengthen_total stronger)
  also have step2: "\<dots> = X \<^bold>: (\<lbrace>p\<rbrace> ; \<^bold>[q2\<^bold>])"
    (* by assert-restricts-spec.total *)
    by (replay 51 assert_restricts_spec_total)
  finally have "X \<^bold>: (\<lbrace>p\<rbrace> ; \<^bold>[q1\<^bold>]) \<succeq> X \<^bold>: (\<lbrace>p\<rbrace> ; \<^bold>[q2\<^bold>])" .
  show ?thesis
    by (replay 52 step1 step2)
qed

(* equivalence *)
lemma spec_test_restricts_partial_proviso1:
  fixes q :: "'s relation"
    and i :: "'s"
    and p :: "'s pred"
  shows "rel_image q \<^bold>{i\<^bold>} \<sqinter> p = rel_image (q \<rhd> p) \<^bold>{i\<^bold>}"
  by (replay 53)

lemma spec_test_restricts_partial:
  fixes q :: "'s relation"
    and p :: "'s pred"
  shows "\<lceil>q\<rceil> ; \<tau> p = \<lceil>q \<rhd> p\<rceil>"
proof -
  have "\<lceil>q\<rceil> ; \<tau> p = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; chaos ; \<tau> (rel_image q \<^bold>{s\<^bold>}) ; \<tau> p)"
    (* by partial-spec, Nondet-seq-distrib-right *)
    by (replay 54 partial_spec_def Nondet_seq_distrib_right)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; chaos ; \<tau> (rel_image (q \<rhd> p) \<^bold>{s\<^bold>}))"
    (* by seq-test-test *)
    by (replay 55 seq_test_test spec_test_restricts_partial_proviso1)
  also have "\<dots> = \<lceil>q \<rhd> p\<rceil>"
    (* by partial-spec *)
    by (replay 56 partial_spec_def)
  finally show ?thesis .
qed

lemma spec_test_restricts_total:
  fixes q :: "'s relation"
    and p :: "'s pred"
  shows "\<^bold>[q\<^bold>] ; \<tau> p = \<^bold>[q \<rhd> p\<^bold>]"
proof -
  have "\<^bold>[q\<^bold>] ; \<tau> p = term \<iinter> \<lceil>q\<rceil> ; \<tau> p"
    (* by spec, test-suffix-interchange *)
    by (replay 57 spec_def test_suffix_interchange_conj)
  also have "\<dots> = \<^bold>[q \<rhd> p\<^bold>]"
    (* by spec-test-restricts.partial, spec *)
    by (replay 58 spec_test_restricts_partial spec_def)
  finally show ?thesis .
qed

lemma spec_assert_restricts_partial:
  fixes q :: "'s relation"
    and p :: "'s pred"
  shows "\<lceil>q \<rhd> p\<rceil> ; \<lbrace>p\<rbrace> = \<lceil>q \<rhd> p\<rceil>"
proof -
  have "\<lceil>q \<rhd> p\<rceil> ; \<lbrace>p\<rbrace> = \<lceil>q\<rceil> ; \<tau> p ; \<lbrace>p\<rbrace>"
    (* by spec-test-restricts.partial *)
    by (replay 59 spec_test_restricts_partial)
  also have "\<dots> = \<lceil>q \<rhd> p\<rceil>"
    (* by seq-test-assert, spec-test-restricts.partial *)
    by (replay 60 seq_test_assert spec_test_restricts_partial)
  finally show ?thesis .
qed

lemma spec_assert_restricts_total:
  fixes q :: "'s relation"
    and p :: "'s pred"
  shows "\<^bold>[q \<rhd> p\<^bold>] ; \<lbrace>p\<rbrace> = \<^bold>[q \<rhd> p\<^bold>]"
proof -
  have "\<^bold>[q \<rhd> p\<^bold>] ; \<lbrace>p\<rbrace> = \<^bold>[q\<^bold>] ; \<tau> p ; \<lbrace>p\<rbrace>"
    (* by spec-test-restricts.total *)
    by (replay 61 spec_test_restricts_total)
  also have "\<dots> = \<^bold>[q \<rhd> p\<^bold>]"
    (* by seq-test-assert, spec-test-restricts.total *)
    by (replay 62 seq_test_assert spec_test_restricts_total)
  finally show ?thesis .
qed

(* spec-strengthen.partial: stronger *)
lemma spec_test_commute_partial_proviso1:
  fixes p :: "'s pred"
    and q :: "'s relation"
  shows "p \<lhd> q \<le> q \<rhd> rel_image q p"
  by (replay 63)

lemma spec_test_commute_partial:
  fixes q :: "'s relation"
    and p :: "'s pred"
  shows "\<lceil>q\<rceil> ; \<tau> (rel_image q p) \<succeq> \<tau> p ; \<lceil>q\<rceil>"
proof -
  have "\<lceil>q\<rceil> ; \<tau> (rel_image q p) = \<lceil>q \<rhd> rel_image q p\<rceil>"
    (* by spec-test-restricts.partial *)
    by (replay 64 spec_test_restricts_partial)
  also have "\<dots> \<succeq> \<lceil>p \<lhd> q\<rceil>"
    (* by spec-strengthen.partial *)
    by (replay 65 spec_test_commute_partial_proviso1 spec_strengthen_partial)
  also have "\<dots> \<succeq> \<tau> p ; \<lceil>p \<lhd> q\<rceil>"
    (* by test-intro *)
    by (replay 66 test_intro)
  also have "\<dots> = \<tau> p ; \<lceil>q\<rceil>"
    (* by test-restricts-spec.partial *)
    by (replay 67 test_restricts_spec_partial)
  finally show ?thesis .
qed

lemma spec_test_commute_total:
  fixes q :: "'s relation"
    and p :: "'s pred"
  shows "\<^bold>[q\<^bold>] ; \<tau> (rel_image q p) \<succeq> \<tau> p ; \<^bold>[q\<^bold>]"
proof -
  have "\<^bold>[q\<^bold>] ; \<tau> (rel_image q p) = \<^bold>[q \<rhd> rel_image q p\<^bold>]"
    (* by spec-test-restricts.total *)
    by (replay 68 spec_test_restricts_total)
  also have "\<dots> \<succeq> \<^bold>[p \<lhd> q\<^bold>]"
    (* by spec-strengthen.total *)
    by (replay 69 spec_test_commute_partial_proviso1 spec_strengthen_total)
  also have "\<dots> \<succeq> \<tau> p ; \<^bold>[p \<lhd> q\<^bold>]"
    (* by test-intro *)
    by (replay 70 test_intro)
  also have "\<dots> = \<tau> p ; \<^bold>[q\<^bold>]"
    (* by test-restricts-spec.total *)
    by (replay 71 test_restricts_spec_total)
  finally show ?thesis .
qed

(* equivalence *)
lemma spec_to_sequential_partial_proviso1:
  fixes q1 q2 :: "'s relation"
    and i :: "'s"
  shows "rel_image (q1 OO q2) \<^bold>{i\<^bold>} = rel_image q2 (rel_image q1 \<^bold>{i\<^bold>})"
  by (replay 72)

(* equivalence *)
lemma spec_to_sequential_partial_proviso2:
  fixes i :: "'s"
  shows "\<^bold>{i\<^bold>} \<sqinter> \<^bold>{i\<^bold>} = \<^bold>{i\<^bold>}"
  by (replay 73)

lemma spec_to_sequential_partial:
  fixes q1 q2 :: "'s relation"
  shows "\<lceil>q1 OO q2\<rceil> \<succeq> \<lceil>q1\<rceil> ; \<lceil>q2\<rceil>"
proof -
  have "\<lceil>q1 OO q2\<rceil> =
      (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; chaos ; chaos ; \<tau> (rel_image q2 (rel_image q1 \<^bold>{s\<^bold>})))"
    (* by partial-spec, seq-chaos-chaos *)
    by (replay 74 partial_spec_def seq_chaos_chaos spec_to_sequential_partial_proviso1)
  also have "\<dots> \<succeq>
      (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>q1\<rceil> ; \<lceil>q2\<rceil> ; \<tau> (rel_image q2 (rel_image q1 \<^bold>{s\<^bold>})))"
    (* by spec-introduce.partial twice *)
    by (replay 75 spec_introduce_partial)
  also have "\<dots> \<succeq> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<tau> \<^bold>{s\<^bold>} ; \<lceil>q1\<rceil> ; \<lceil>q2\<rceil>)"
    (* by spec-test-commute.partial twice *)
    by (replay 76 spec_test_commute_partial)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>q1\<rceil> ; \<lceil>q2\<rceil>)"
    (* by seq-test-test *)
    by (replay 77 seq_test_test spec_to_sequential_partial_proviso2)
  also have "\<dots> = \<lceil>q1\<rceil> ; \<lceil>q2\<rceil>"
    (* by state-cases *)
    by (replay 78 state_cases)
  finally show ?thesis .
qed

lemma spec_to_sequential_total:
  fixes q1 q2 :: "'s relation"
  shows "\<^bold>[q1 OO q2\<^bold>] \<succeq> \<^bold>[q1\<^bold>] ; \<^bold>[q2\<^bold>]"
proof -
  have "\<^bold>[q1 OO q2\<^bold>] \<succeq> \<lceil>q1\<rceil> ; \<lceil>q2\<rceil> \<iinter> term"
    (* by spec, spec-to-sequential.partial *)
    by (replay 79 spec_to_sequential_partial spec_def)
  also have "\<dots> \<succeq> (\<lceil>q1\<rceil> \<iinter> term) ; (\<lceil>q2\<rceil> \<iinter> term)"
    (* by sync-seq-distrib using seq-term-term *)
    by (replay 80 seq_term_term sync_seq_distrib_conj)
  also have "\<dots> = \<^bold>[q1\<^bold>] ; \<^bold>[q2\<^bold>]"
    (* by spec twice *)
    by (replay 81 spec_def)
  finally show ?thesis .
qed

lemma spec_seq_introduce_partial:
  fixes X :: "var \<Rightarrow> bool"
    and p1 p2 :: "'s pred"
    and q q1 q2 :: "'s relation"
  assumes composes: "p1 \<lhd> (q1 \<rhd> p2) OO q2 \<le> q"
  shows "\<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q1 \<rhd> p2\<rceil> ; \<lbrace>p2\<rbrace> ; X \<^bold>: \<lceil>q2\<rceil>"
proof -
  have "\<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>(q1 \<rhd> p2) OO q2\<rceil>"
    (* by spec-strengthen-under-pre.partial using composes *)
    by (replay 82 spec_strengthen_under_pre_partial composes)
  also have "\<dots> \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: (\<lceil>q1 \<rhd> p2\<rceil> ; \<lceil>q2\<rceil>)"
    (* by spec-to-sequential.partial *)
    by (replay 83 spec_to_sequential_partial)
  also have "\<dots> = \<lbrace>p1\<rbrace> ; X \<^bold>: (\<lceil>q1 \<rhd> p2\<rceil> ; \<lbrace>p2\<rbrace> ; \<lceil>q2\<rceil>)"
    (* by spec-assert-restricts.partial *)
    by (replay 84 spec_assert_restricts_partial)
  also have "\<dots> \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q1 \<rhd> p2\<rceil> ; \<lbrace>p2\<rbrace> ; X \<^bold>: \<lceil>q2\<rceil>"
    (* by distribute-frame *)
    by (replay 85 distribute_frame)
  finally show ?thesis .
qed

lemma spec_seq_introduce_total:
  fixes X :: "var \<Rightarrow> bool"
    and p1 p2 :: "'s pred"
    and q q1 q2 :: "'s relation"
  assumes composes: "p1 \<lhd> (q1 \<rhd> p2) OO q2 \<le> q"
  shows "\<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q1 \<rhd> p2\<^bold>] ; \<lbrace>p2\<rbrace> ; X \<^bold>: \<^bold>[q2\<^bold>]"
proof -
  have "\<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[(q1 \<rhd> p2) OO q2\<^bold>]"
    (* by spec-strengthen-under-pre.total using composes *)
    by (replay 86 spec_strengthen_under_pre_total composes)
  also have "\<dots> \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: (\<^bold>[q1 \<rhd> p2\<^bold>] ; \<^bold>[q2\<^bold>])"
    (* by spec-to-sequential.total *)
    by (replay 87 spec_to_sequential_total)
  also have "\<dots> = \<lbrace>p1\<rbrace> ; X \<^bold>: (\<^bold>[q1 \<rhd> p2\<^bold>] ; \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>])"
    (* by spec-assert-restricts.total *)
    by (replay 88 spec_assert_restricts_total)
  also have "\<dots> \<succeq> \<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q1 \<rhd> p2\<^bold>] ; \<lbrace>p2\<rbrace> ; X \<^bold>: \<^bold>[q2\<^bold>]"
    (* by distribute-frame *)
    by (replay 89 distribute_frame)
  finally show ?thesis .
qed

(* equivalence *)
lemma sync_spec_spec_partial_par_proviso1:
  fixes i :: "'s"
    and q0 q1 :: "'s relation"
  shows "\<^bold>{i\<^bold>} \<lhd> (q0 \<rhd> rel_image q1 \<^bold>{i\<^bold>}) = \<^bold>{i\<^bold>} \<lhd> (q0 \<sqinter> q1)"
  by (replay 90)

lemma sync_spec_spec_partial_par:
  fixes q0 q1 :: "'s relation"
  shows "\<lceil>q0\<rceil> \<parallel> \<lceil>q1\<rceil> = \<lceil>q0 \<sqinter> q1\<rceil>"
proof -
  have neutral: "chaos \<parallel> \<lceil>q0\<rceil> = \<lceil>q0\<rceil>"
    by (replay 91)
  have "\<lceil>q0\<rceil> \<parallel> \<lceil>q1\<rceil> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (\<lceil>q0\<rceil> \<parallel> chaos) ; \<tau> (rel_image q1 \<^bold>{s\<^bold>}))"
    (* by partial-spec, sync-distribute-relation *)
    by (replay 92 partial_spec_def sync_distribute_relation_par)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>q0 \<rhd> rel_image q1 \<^bold>{s\<^bold>}\<rceil>)"
    (* by neutral, spec-test-restricts.partial *)
    by (replay 93 neutral spec_test_restricts_partial)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>\<^bold>{s\<^bold>} \<lhd> (q0 \<sqinter> q1)\<rceil>)"
    (* by test-restricts-spec.partial *)
    by (replay 94 test_restricts_spec_partial sync_spec_spec_partial_par_proviso1)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>q0 \<sqinter> q1\<rceil>)"
    (* by test-restricts-spec.partial *)
    by (replay 95 test_restricts_spec_partial)
  also have "\<dots> = \<lceil>q0 \<sqinter> q1\<rceil>"
    (* by state-cases *)
    by (replay 96 state_cases)
  finally show ?thesis .
qed

(* equivalence *)
lemma sync_spec_spec_partial_conj_proviso1:
  fixes i :: "'s"
    and q0 q1 :: "'s relation"
  shows "\<^bold>{i\<^bold>} \<lhd> (q0 \<rhd> rel_image q1 \<^bold>{i\<^bold>}) = \<^bold>{i\<^bold>} \<lhd> (q0 \<sqinter> q1)"
  by (replay 97)

lemma sync_spec_spec_partial_conj:
  fixes q0 q1 :: "'s relation"
  shows "\<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil> = \<lceil>q0 \<sqinter> q1\<rceil>"
proof -
  have neutral: "chaos \<iinter> \<lceil>q0\<rceil> = \<lceil>q0\<rceil>"
    by (replay 98)
  have "\<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; (\<lceil>q0\<rceil> \<iinter> chaos) ; \<tau> (rel_image q1 \<^bold>{s\<^bold>}))"
    (* by partial-spec, sync-distribute-relation *)
    by (replay 99 partial_spec_def sync_distribute_relation_conj)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>q0 \<rhd> rel_image q1 \<^bold>{s\<^bold>}\<rceil>)"
    (* by neutral, spec-test-restricts.partial *)
    by (replay 100 neutral spec_test_restricts_partial)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>\<^bold>{s\<^bold>} \<lhd> (q0 \<sqinter> q1)\<rceil>)"
    (* by test-restricts-spec.partial *)
    by (replay 101 test_restricts_spec_partial sync_spec_spec_partial_conj_proviso1)
  also have "\<dots> = (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; \<lceil>q0 \<sqinter> q1\<rceil>)"
    (* by test-restricts-spec.partial *)
    by (replay 102 test_restricts_spec_partial)
  also have "\<dots> = \<lceil>q0 \<sqinter> q1\<rceil>"
    (* by state-cases *)
    by (replay 103 state_cases)
  finally show ?thesis .
qed

lemma sync_spec_spec_total_par:
  fixes q0 q1 :: "'s relation"
  shows "\<^bold>[q0\<^bold>] \<parallel> \<^bold>[q1\<^bold>] = \<^bold>[q0 \<sqinter> q1\<^bold>]"
proof -
  have "\<^bold>[q0\<^bold>] \<parallel> \<^bold>[q1\<^bold>] = (\<lceil>q0\<rceil> \<iinter> term) \<parallel> (\<lceil>q1\<rceil> \<iinter> term)"
    (* by spec twice *)
    by (replay 104 spec_def)
  also have "\<dots> = \<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil> \<iinter> (term \<parallel> term)"
    (* by spec-distribute-sync twice *)
    by (replay 105 spec_distribute_sync_par)
  also have "\<dots> = \<lceil>q0 \<sqinter> q1\<rceil> \<iinter> term"
    (* by sync-spec-spec.partial, sync-term-term *)
    by (replay 106 sync_spec_spec_partial_conj sync_term_term_par)
  also have "\<dots> = \<^bold>[q0 \<sqinter> q1\<^bold>]"
    (* by spec *)
    by (replay 107 spec_def)
  finally show ?thesis .
qed

lemma sync_spec_spec_total_conj:
  fixes q0 q1 :: "'s relation"
  shows "\<^bold>[q0\<^bold>] \<iinter> \<^bold>[q1\<^bold>] = \<^bold>[q0 \<sqinter> q1\<^bold>]"
proof -
  have "\<^bold>[q0\<^bold>] \<iinter> \<^bold>[q1\<^bold>] = (\<lceil>q0\<rceil> \<iinter> term) \<iinter> \<lceil>q1\<rceil> \<iinter> term"
    (* by spec twice *)
    by (replay 108 spec_def)
  also have "\<dots> = \<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil> \<iinter> term \<iinter> term"
    (* by spec-distribute-sync twice *)
    by (replay 109)
  also have "\<dots> = \<lceil>q0 \<sqinter> q1\<rceil> \<iinter> term"
    (* by sync-spec-spec.partial, sync-term-term *)
    by (replay 110 sync_spec_spec_partial_conj)
  also have "\<dots> = \<^bold>[q0 \<sqinter> q1\<^bold>]"
    (* by spec *)
    by (replay 111 spec_def)
  finally show ?thesis .
qed

(* equivalence *)
lemma weak_conj_eg_proviso1:
  fixes p1 p2 :: "'s pred"
  shows "p1 \<sqinter> p2 = p2 \<sqinter> p1"
  by (replay 112)

lemma weak_conj_eg:
  fixes p1 p2 :: "'s pred"
    and q1 q2 :: "'s relation"
  shows "\<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<iinter> \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>] = \<lbrace>p1 \<sqinter> p2\<rbrace> ; \<^bold>[q1 \<sqinter> q2\<^bold>]"
  (* by sync-spec-spec.total *)
  by (replay 113 weak_conj_eg_proviso1 sync_spec_spec_total_conj)

(* equivalence *)
lemma strong_conj_eg_proviso1:
  fixes p1 p2 :: "'s pred"
  shows "p1 \<sqinter> p2 \<squnion> ((\<lambda>s. \<not> p1 s) \<squnion> (\<lambda>s. \<not> p2 s)) = (\<lambda>s. True)"
  by (replay 114 test_restricts_Nondet_proviso1)

(* agree: pre *)
lemma strong_conj_eg_proviso2:
  fixes p1 p2 :: "'s pred"
  shows "p1 \<sqinter> p2 \<sqinter> p2 = p1 \<sqinter> p2 \<sqinter> (\<lambda>s. True)"
  by (replay 115 test_restricts_Nondet_proviso1)

(* agree: post *)
lemma strong_conj_eg_proviso3:
  fixes p1 p2 :: "'s pred"
    and q2 :: "'s relation"
  shows "(p1 \<sqinter> p2 \<sqinter> p2) \<lhd> q2 = (p1 \<sqinter> p2 \<sqinter> (\<lambda>s. True)) \<lhd> q2"
  by (replay 116 test_restricts_Nondet_proviso1)

(* agree: pre *)
lemma strong_conj_eg_proviso4:
  fixes p1 p2 :: "'s pred"
  shows "p1 \<sqinter> p2 \<sqinter> p1 = p1 \<sqinter> p2 \<sqinter> (\<lambda>s. True)"
  by (replay 117 test_restricts_Nondet_proviso1)

(* agree: post *)
lemma strong_conj_eg_proviso5:
  fixes p1 p2 :: "'s pred"
    and q1 :: "'s relation"
  shows "(p1 \<sqinter> p2 \<sqinter> p1) \<lhd> q1 = (p1 \<sqinter> p2 \<sqinter> (\<lambda>s. True)) \<lhd> q1"
  by (replay 118 test_restricts_Nondet_proviso1)

(* agree: pre *)
lemma strong_conj_eg_proviso6:
  fixes p1 p2 :: "'s pred"
  shows "p1 \<sqinter> p2 \<sqinter> (\<lambda>s. True) = p1 \<sqinter> p2 \<sqinter> (p1 \<squnion> p2)"
  by (replay 119 test_restricts_Nondet_proviso1)

(* agree: post *)
lemma strong_conj_eg_proviso7:
  fixes p1 p2 :: "'s pred"
    and q1 q2 :: "'s relation"
  shows "(p1 \<sqinter> p2 \<sqinter> (\<lambda>s. True)) \<lhd> (q1 \<sqinter> q2) =
    (p1 \<sqinter> p2 \<sqinter> (p1 \<squnion> p2)) \<lhd> ((\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s'))"
  by (replay 120 test_restricts_Nondet_proviso1)

(* agree: pre *)
lemma strong_conj_eg_proviso8:
  fixes p2 p1 :: "'s pred"
  shows "(\<lambda>s. \<not> p2 s) \<sqinter> p1 = (\<lambda>s. \<not> p2 s) \<sqinter> (p1 \<squnion> p2)"
  by (replay 121)

(* agree: post *)
lemma strong_conj_eg_proviso9:
  fixes p2 p1 :: "'s pred"
    and q1 q2 :: "'s relation"
  shows "((\<lambda>s. \<not> p2 s) \<sqinter> p1) \<lhd> q1 =
    ((\<lambda>s. \<not> p2 s) \<sqinter> (p1 \<squnion> p2)) \<lhd> ((\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s'))"
  by (replay 122)

(* agree: pre *)
lemma strong_conj_eg_proviso10:
  fixes p1 p2 :: "'s pred"
  shows "(\<lambda>s. \<not> p1 s) \<sqinter> p2 = (\<lambda>s. \<not> p1 s) \<sqinter> (p1 \<squnion> p2)"
  by (replay 123)

(* agree: post *)
lemma strong_conj_eg_proviso11:
  fixes p1 p2 :: "'s pred"
    and q2 q1 :: "'s relation"
  shows "((\<lambda>s. \<not> p1 s) \<sqinter> p2) \<lhd> q2 =
    ((\<lambda>s. \<not> p1 s) \<sqinter> (p1 \<squnion> p2)) \<lhd> ((\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s'))"
  by (replay 124)

lemma strong_conj_eg:
  fixes p1 p2 :: "'s pred"
    and q1 q2 :: "'s relation"
  shows "\<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<sqinter> \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>] =
    \<lbrace>p1 \<squnion> p2\<rbrace> ; \<^bold>[(\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s')\<^bold>]"
proof -
  have split: "c = \<tau> (\<lambda>s. \<not> p1 s) ; c \<squnion> (\<tau> (\<lambda>s. \<not> p2 s) ; c \<squnion> \<tau> (p1 \<sqinter> p2) ; c)"
    for c :: "'c"
    by (replay 125 strong_conj_eg_proviso1)
  have one_fails: "\<tau> (\<lambda>s. \<not> p s) ; (\<lbrace>p\<rbrace> ; c \<sqinter> d) = \<tau> (\<lambda>s. \<not> p s) ; d"
    for p :: "'s pred"
      and c d :: "'c"
    by (replay 126)
  have agree: "\<tau> t ; \<lbrace>pa\<rbrace> ; \<^bold>[qa\<^bold>] = \<tau> t ; \<lbrace>pb\<rbrace> ; \<^bold>[qb\<^bold>]"
    if h1: "t \<sqinter> pa = t \<sqinter> pb"
      and h2: "(t \<sqinter> pa) \<lhd> qa = (t \<sqinter> pb) \<lhd> qb"
    for t pa pb :: "'s pred"
      and qa qb :: "'s relation"
    by (replay 127 h1 h2)
  have safe: "chaos \<succeq> \<^bold>[q\<^bold>]"
    for q :: "'s relation"
    by (replay 128)
  have both_hold: "\<tau> (p1 \<sqinter> p2) ; (\<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<sqinter> \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>]) = \<tau> (p1 \<sqinter> p2) ; \<^bold>[q1 \<sqinter> q2\<^bold>]"
    by (replay 129 agree strong_conj_eg_proviso2 strong_conj_eg_proviso3
        strong_conj_eg_proviso4 strong_conj_eg_proviso5 safe)
  have "\<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<sqinter> \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>] =
      \<tau> (\<lambda>s. \<not> p1 s) ; (\<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<sqinter> \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>]) \<squnion>
      (\<tau> (\<lambda>s. \<not> p2 s) ; (\<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<sqinter> \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>]) \<squnion>
       \<tau> (p1 \<sqinter> p2) ; (\<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<sqinter> \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>]))"
    (* by split *)
    by (replay 130 split)
  also have "\<dots> =
      \<tau> (\<lambda>s. \<not> p1 s) ; \<lbrace>p2\<rbrace> ; \<^bold>[q2\<^bold>] \<squnion>
      (\<tau> (\<lambda>s. \<not> p2 s) ; \<lbrace>p1\<rbrace> ; \<^bold>[q1\<^bold>] \<squnion> \<tau> (p1 \<sqinter> p2) ; \<^bold>[q1 \<sqinter> q2\<^bold>])"
    (* by one-fails twice, both-hold *)
    by (replay 131 one_fails both_hold)
  also have "\<dots> =
      \<tau> (\<lambda>s. \<not> p1 s) ;
      \<lbrace>p1 \<squnion> p2\<rbrace> ; \<^bold>[(\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s')\<^bold>] \<squnion>
      (\<tau> (\<lambda>s. \<not> p2 s) ;
       \<lbrace>p1 \<squnion> p2\<rbrace> ; \<^bold>[(\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s')\<^bold>] \<squnion>
       \<tau> (p1 \<sqinter> p2) ; \<lbrace>p1 \<squnion> p2\<rbrace> ; \<^bold>[(\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s')\<^bold>])"
    (* by agree thrice *)
    by (replay 132 agree strong_conj_eg_proviso6 strong_conj_eg_proviso7
        strong_conj_eg_proviso8 strong_conj_eg_proviso9 strong_conj_eg_proviso10
        strong_conj_eg_proviso11)
  also have "\<dots> = \<lbrace>p1 \<squnion> p2\<rbrace> ; \<^bold>[(\<lambda>s s'. p1 s \<longrightarrow> q1 s s') \<sqinter> (\<lambda>s s'. p2 s \<longrightarrow> q2 s s')\<^bold>]"
    (* by split *)
    by (replay 133 split)
  finally show ?thesis .
qed

no_oracles sync_distribute_relation_par sync_distribute_relation_conj conj_spec
  spec_distribute_sync_par spec_distribute_sync_conj spec_univ_partial
  spec_univ_total spec_strengthen_partial spec_strengthen_total
  spec_introduce_partial spec_introduce_total weakly_correct_spec
  partially_correct_spec totally_correct_spec test_restricts_spec_partial
  test_restricts_spec_total assert_restricts_spec_partial
  assert_restricts_spec_total spec_strengthen_under_pre_partial
  spec_strengthen_under_pre_total spec_test_restricts_partial
  spec_test_restricts_total spec_assert_restricts_partial
  spec_assert_restricts_total spec_test_commute_partial
  spec_test_commute_total spec_to_sequential_partial spec_to_sequential_total
  spec_seq_introduce_partial spec_seq_introduce_total
  sync_spec_spec_partial_par sync_spec_spec_partial_conj
  sync_spec_spec_total_par sync_spec_spec_total_conj weak_conj_eg
  strong_conj_eg

end

end
