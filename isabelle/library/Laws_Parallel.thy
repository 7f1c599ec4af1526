(* Generated from 17-parallel.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Parallel
  imports Laws_Loops
begin

replay_evidence "Laws_Parallel.evidence"

context rg_laws
begin

lemma assert_par_distrib:
  fixes p :: "'s pred"
    and c d :: "'c"
  shows "\<lbrace>p\<rbrace> ; (c \<parallel> d) = \<lbrace>p\<rbrace> ; c \<parallel> \<lbrace>p\<rbrace> ; d"
proof -
  have "\<lbrace>p\<rbrace> ; (c \<parallel> d) = \<lbrace>p\<rbrace> ; (c \<parallel> \<lbrace>p\<rbrace> ; d)"
    (* by assert-distrib.par *)
    by (replay 1 sync_test_assert_conj_proviso1 assert_distrib_par)
  also have "\<dots> = \<lbrace>p\<rbrace> ; c \<parallel> \<lbrace>p\<rbrace> ; d"
    (* by assert-distrib.par *)
    by (replay 2 assert_distrib_par)
  finally show ?thesis .
qed

lemma partial_total:
  fixes q :: "'s relation"
  shows "\<lceil>q\<rceil> \<succeq> \<^bold>[q\<^bold>]"
proof -
  have step1: "\<lceil>q\<rceil> \<iinter> chaos \<succeq> \<^bold>[q\<^bold>]"
    (* by chaos-term, spec *)
    by (replay 3 chaos_term spec_def)
  show ?thesis
    by (replay 4 step1)
qed

(* rely-weaken: weaker *)
lemma spec_introduce_par_partial_proviso1:
  fixes r r0 r1 :: "'s relation"
  shows "r \<le> (r \<squnion> r0) \<sqinter> (r \<squnion> r1)"
  by (replay 5)

(* guar-strengthen: stronger *)
lemma spec_introduce_par_partial_proviso2:
  fixes r0 r :: "'s relation"
  shows "r0 \<le> r \<squnion> r0"
  by (replay 6)

(* guar-strengthen: stronger *)
lemma spec_introduce_par_partial_proviso3:
  fixes r1 r :: "'s relation"
  shows "r1 \<le> r \<squnion> r1"
  by (replay 7)

lemma spec_introduce_par_partial:
  fixes r r0 r1 q0 q1 :: "'s relation"
  shows "rely r \<iinter> \<lceil>q0 \<sqinter> q1\<rceil> \<succeq>
    (rely (r \<squnion> r0) \<iinter> guar r1 \<iinter> \<lceil>q0\<rceil>) \<parallel> (rely (r \<squnion> r1) \<iinter> guar r0 \<iinter> \<lceil>q1\<rceil>)"
proof -
  have threads: "rely r \<succeq> (rely (r \<squnion> r0) \<iinter> guar r1) \<parallel> (rely (r \<squnion> r1) \<iinter> guar r0)"
    by (replay 8 spec_introduce_par_partial_proviso1 spec_introduce_par_partial_proviso2
        spec_introduce_par_partial_proviso3)
  have "rely r \<iinter> \<lceil>q0 \<sqinter> q1\<rceil> \<succeq>
      ((rely (r \<squnion> r0) \<iinter> guar r1) \<parallel> (rely (r \<squnion> r1) \<iinter> guar r0)) \<iinter> \<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil>"
    (* by sync-spec-spec.partial.conj, threads *)
    by (replay 9 threads sync_spec_spec_partial_conj)
  also have "\<dots> = ((rely (r \<squnion> r0) \<iinter> guar r1 \<iinter> \<lceil>q0\<rceil>) \<parallel> (rely (r \<squnion> r1) \<iinter> guar r0)) \<iinter> \<lceil>q1\<rceil>"
    (* by spec-distribute-sync.par(q: q0, c: rely (r \<union> r1) \<iinter> guar r0, d: rely (r \<union> r0) \<iinter> guar r1) *)
    by (replay 10 spec_distribute_sync_par)
  also have "\<dots> = (rely (r \<squnion> r0) \<iinter> guar r1 \<iinter> \<lceil>q0\<rceil>) \<parallel> (rely (r \<squnion> r1) \<iinter> guar r0 \<iinter> \<lceil>q1\<rceil>)"
    (* by spec-distribute-sync.par(q: q1, d: rely (r \<union> r1) \<iinter> guar r0) *)
    by (replay 11 spec_distribute_sync_par)
  finally show ?thesis .
qed

(* equivalence *)
lemma parallel_introduce_proviso1:
  fixes g :: "'s relation"
    and X :: "var \<Rightarrow> bool"
    and g1 :: "'s relation"
    and X1 :: "var \<Rightarrow> bool"
  shows "g \<sqinter> id_on (- X) \<sqinter> (g1 \<sqinter> id_on (- X1)) = g \<sqinter> (id_on (- X) \<sqinter> (g1 \<sqinter> id_on (- X1)))"
  by (replay 12)

(* equivalence *)
lemma parallel_introduce_proviso2:
  fixes g :: "'s relation"
    and X :: "var \<Rightarrow> bool"
    and g0 :: "'s relation"
    and X0 :: "var \<Rightarrow> bool"
  shows "g \<sqinter> id_on (- X) \<sqinter> (g0 \<sqinter> id_on (- X0)) = g \<sqinter> (id_on (- X) \<sqinter> (g0 \<sqinter> id_on (- X0)))"
  by (replay 13)

(* equivalence *)
lemma parallel_introduce_proviso3:
  fixes g2 :: "'s relation"
    and Y :: "var \<Rightarrow> bool"
    and g :: "'s relation"
    and X :: "var \<Rightarrow> bool"
  assumes h1: "g2 \<sqinter> id_on (- Y) \<le> g \<sqinter> id_on (- X)"
  shows "g \<sqinter> (id_on (- X) \<sqinter> (g2 \<sqinter> id_on (- Y))) = g2 \<sqinter> id_on (- Y)"
  by (replay 14 h1)

lemma parallel_introduce:
  fixes X X0 X1 :: "var \<Rightarrow> bool"
    and p p0 p1 :: "'s pred"
    and r r0 r1 g g0 g1 q q0 q1 :: "'s relation"
  assumes left_pre: "p \<le> p0"
    and right_pre: "p \<le> p1"
    and left_rely: "r \<squnion> g1 \<sqinter> id_on (- X1) \<le> r0"
    and right_rely: "r \<squnion> g0 \<sqinter> id_on (- X0) \<le> r1"
    and left_guarantee: "g0 \<sqinter> id_on (- X0) \<le> g \<sqinter> id_on (- X)"
    and right_guarantee: "g1 \<sqinter> id_on (- X1) \<le> g \<sqinter> id_on (- X)"
    and combines: "p \<lhd> (q0 \<sqinter> q1) \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq>
    (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p0\<rbrace> ; X0 \<^bold>: \<^bold>[q0\<^bold>]) \<parallel>
    (rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; X1 \<^bold>: \<^bold>[q1\<^bold>])"
proof -
  have thread: "\<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely r2 \<iinter> guar g2 \<iinter> Y \<^bold>: \<^bold>[q2\<^bold>])) \<succeq>
      rely r3 \<iinter> guar g2 \<iinter> \<lbrace>p2\<rbrace> ; Y \<^bold>: \<^bold>[q2\<^bold>]"
    if h1: "p \<le> p2"
      and h2: "r2 \<le> r3"
      and h3: "g2 \<sqinter> id_on (- Y) \<le> g \<sqinter> id_on (- X)"
    for p2 :: "'s pred"
      and r2 r3 g2 :: "'s relation"
      and Y :: "var \<Rightarrow> bool"
      and q2 :: "'s relation"
    by (replay 15 parallel_introduce_proviso3 h1 h2 h3)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q0 \<sqinter> q1\<^bold>]"
    (* by spec-strengthen-under-pre using combines *)
    by (replay 16 spec_strengthen_under_pre_total combines)
  also have "\<dots> \<succeq>
      guar g \<iinter>
      \<lbrace>p\<rbrace> ;
      X \<^bold>: ((rely (r \<squnion> g1 \<sqinter> id_on (- X1)) \<iinter> guar g0 \<iinter> X0 \<^bold>: \<^bold>[q0\<^bold>]) \<parallel>
       (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<^bold>[q1\<^bold>]))"
    (* by spec-introduce-par(r0: g1 \<inter> id_on(compl(X1)), r1: g0 \<inter> id_on(compl(X0))) *)
    by (replay 17 spec_introduce_par)
  also have "\<dots> \<succeq>
      \<lbrace>p\<rbrace> ;
      ((guar g \<iinter> X \<^bold>: (rely (r \<squnion> g1 \<sqinter> id_on (- X1)) \<iinter> guar g0 \<iinter> X0 \<^bold>: \<^bold>[q0\<^bold>])) \<parallel>
       (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<^bold>[q1\<^bold>])))"
    (* by guar-par-distrib *)
    by (replay 18 guar_par_distrib parallel_introduce_proviso1 parallel_introduce_proviso2)
  also have "\<dots> =
      \<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g1 \<sqinter> id_on (- X1)) \<iinter> guar g0 \<iinter> X0 \<^bold>: \<^bold>[q0\<^bold>])) \<parallel>
      \<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<^bold>[q1\<^bold>]))"
    (* by assert-par-distrib *)
    by (replay 19 assert_par_distrib)
  also have "\<dots> \<succeq>
      (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p0\<rbrace> ; X0 \<^bold>: \<^bold>[q0\<^bold>]) \<parallel>
      \<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<^bold>[q1\<^bold>]))"
    (* by thread(Y: X0, p2: p0, r3: r0, g2: g0, q2: q0) using left-pre, left-rely, left-guarantee *)
    by (replay 20 thread left_pre left_rely left_guarantee)
  also have "\<dots> \<succeq>
      (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p0\<rbrace> ; X0 \<^bold>: \<^bold>[q0\<^bold>]) \<parallel>
      (rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; X1 \<^bold>: \<^bold>[q1\<^bold>])"
    (* by thread(Y: X1, p2: p1, r3: r1, g2: g1, q2: q1) using right-pre, right-rely, right-guarantee *)
    by (replay 21 thread right_pre right_rely right_guarantee)
  finally show ?thesis .
qed

lemma parallel_introduce_partial:
  fixes X X0 X1 :: "var \<Rightarrow> bool"
    and p p0 p1 :: "'s pred"
    and r r0 r1 g g0 g1 q q0 q1 :: "'s relation"
  assumes left_pre: "p \<le> p0"
    and right_pre: "p \<le> p1"
    and left_rely: "r \<squnion> g1 \<sqinter> id_on (- X1) \<le> r0"
    and right_rely: "r \<squnion> g0 \<sqinter> id_on (- X0) \<le> r1"
    and left_guarantee: "g0 \<sqinter> id_on (- X0) \<le> g \<sqinter> id_on (- X)"
    and right_guarantee: "g1 \<sqinter> id_on (- X1) \<le> g \<sqinter> id_on (- X)"
    and combines: "p \<lhd> (q0 \<sqinter> q1) \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq>
    (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p0\<rbrace> ; X0 \<^bold>: \<lceil>q0\<rceil>) \<parallel> (rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; X1 \<^bold>: \<lceil>q1\<rceil>)"
proof -
  have thread: "\<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely r2 \<iinter> guar g2 \<iinter> Y \<^bold>: \<lceil>q2\<rceil>)) \<succeq>
      rely r3 \<iinter> guar g2 \<iinter> \<lbrace>p2\<rbrace> ; Y \<^bold>: \<lceil>q2\<rceil>"
    if h1: "p \<le> p2"
      and h2: "r2 \<le> r3"
      and h3: "g2 \<sqinter> id_on (- Y) \<le> g \<sqinter> id_on (- X)"
    for p2 :: "'s pred"
      and r2 r3 g2 :: "'s relation"
      and Y :: "var \<Rightarrow> bool"
      and q2 :: "'s relation"
    by (replay 22 parallel_introduce_proviso3 h1 h2 h3)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q0 \<sqinter> q1\<rceil>"
    (* by spec-strengthen-under-pre using combines *)
    by (replay 23 spec_strengthen_under_pre_partial combines)
  also have "\<dots> \<succeq>
      guar g \<iinter>
      \<lbrace>p\<rbrace> ;
      X \<^bold>: ((rely (r \<squnion> g1 \<sqinter> id_on (- X1)) \<iinter> guar g0 \<iinter> X0 \<^bold>: \<lceil>q0\<rceil>) \<parallel>
       (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<lceil>q1\<rceil>))"
    (* by spec-introduce-par(r0: g1 \<inter> id_on(compl(X1)), r1: g0 \<inter> id_on(compl(X0))) *)
    by (replay 24 spec_introduce_par_partial)
  also have "\<dots> \<succeq>
      \<lbrace>p\<rbrace> ;
      ((guar g \<iinter> X \<^bold>: (rely (r \<squnion> g1 \<sqinter> id_on (- X1)) \<iinter> guar g0 \<iinter> X0 \<^bold>: \<lceil>q0\<rceil>)) \<parallel>
       (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<lceil>q1\<rceil>)))"
    (* by guar-par-distrib *)
    by (replay 25 guar_par_distrib parallel_introduce_proviso1 parallel_introduce_proviso2)
  also have "\<dots> =
      \<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g1 \<sqinter> id_on (- X1)) \<iinter> guar g0 \<iinter> X0 \<^bold>: \<lceil>q0\<rceil>)) \<parallel>
      \<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<lceil>q1\<rceil>))"
    (* by assert-par-distrib *)
    by (replay 26 assert_par_distrib)
  also have "\<dots> \<succeq>
      (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p0\<rbrace> ; X0 \<^bold>: \<lceil>q0\<rceil>) \<parallel>
      \<lbrace>p\<rbrace> ; (guar g \<iinter> X \<^bold>: (rely (r \<squnion> g0 \<sqinter> id_on (- X0)) \<iinter> guar g1 \<iinter> X1 \<^bold>: \<lceil>q1\<rceil>))"
    (* by thread(Y: X0, p2: p0, r3: r0, g2: g0, q2: q0) using left-pre, left-rely, left-guarantee *)
    by (replay 27 thread left_pre left_rely left_guarantee)
  also have "\<dots> \<succeq>
      (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p0\<rbrace> ; X0 \<^bold>: \<lceil>q0\<rceil>) \<parallel> (rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; X1 \<^bold>: \<lceil>q1\<rceil>)"
    (* by thread(Y: X1, p2: p1, r3: r1, g2: g1, q2: q1) using right-pre, right-rely, right-guarantee *)
    by (replay 28 thread right_pre right_rely right_guarantee)
  finally show ?thesis .
qed

(* spec-seq-introduce: composes *)
lemma sequential_introduce_proviso1:
  fixes p :: "'s pred"
    and q0 q1 q :: "'s relation"
    and p1 :: "'s pred"
  assumes h1: "p \<lhd> q0 OO q1 \<le> q"
  shows "p \<lhd> (q0 \<rhd> p1) OO q1 \<le> q"
  by (replay 29 h1)

(* spec-strengthen-under-pre: stronger *)
lemma sequential_introduce_proviso2:
  fixes q0 :: "'s relation"
    and p p1 :: "'s pred"
  assumes h1: "rel_image q0 p \<le> p1"
  shows "p \<lhd> q0 \<le> q0 \<rhd> p1"
  by (replay 30 h1)

lemma sequential_introduce:
  fixes X :: "var \<Rightarrow> bool"
    and p p1 :: "'s pred"
    and r g q q0 q1 :: "'s relation"
  assumes establish_p1: "rel_image q0 p \<le> p1"
    and composes: "p \<lhd> q0 OO q1 \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq>
    (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q0\<^bold>]) ; (rely r \<iinter> guar g \<iinter> \<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q1\<^bold>])"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq>
      rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q0 \<rhd> p1\<^bold>] ; \<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q1\<^bold>]"
    (* by spec-seq-introduce(q1: q0, p2: p1) using composes *)
    by (replay 31 sequential_introduce_proviso1 spec_seq_introduce_total composes)
  also have "\<dots> \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q0\<^bold>] ; \<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q1\<^bold>]"
    (* by spec-strengthen-under-pre using establish-p1 *)
    by (replay 32 sequential_introduce_proviso2 spec_strengthen_under_pre_total establish_p1)
  also have "\<dots> \<succeq>
      (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q0\<^bold>]) ; (rely r \<iinter> guar g \<iinter> \<lbrace>p1\<rbrace> ; X \<^bold>: \<^bold>[q1\<^bold>])"
    (* by rely-seq-distrib, guar-seq-distrib *)
    by (replay 33 rely_seq_distrib guar_seq_distrib)
  finally show ?thesis .
qed

lemma sequential_introduce_partial:
  fixes X :: "var \<Rightarrow> bool"
    and p p1 :: "'s pred"
    and r g q q0 q1 :: "'s relation"
  assumes establish_p1: "rel_image q0 p \<le> p1"
    and composes: "p \<lhd> q0 OO q1 \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq>
    (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q0\<rceil>) ; (rely r \<iinter> guar g \<iinter> \<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q1\<rceil>)"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq>
      rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q0 \<rhd> p1\<rceil> ; \<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q1\<rceil>"
    (* by spec-seq-introduce(q1: q0, p2: p1) using composes *)
    by (replay 34 sequential_introduce_proviso1 spec_seq_introduce_partial composes)
  also have "\<dots> \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q0\<rceil> ; \<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q1\<rceil>"
    (* by spec-strengthen-under-pre using establish-p1 *)
    by (replay 35 sequential_introduce_proviso2 spec_strengthen_under_pre_partial establish_p1)
  also have "\<dots> \<succeq>
      (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q0\<rceil>) ; (rely r \<iinter> guar g \<iinter> \<lbrace>p1\<rbrace> ; X \<^bold>: \<lceil>q1\<rceil>)"
    (* by rely-seq-distrib, guar-seq-distrib *)
    by (replay 36 rely_seq_distrib guar_seq_distrib)
  finally show ?thesis .
qed

(* equivalence *)
lemma assign_introduce_proviso1:
  fixes X :: "var \<Rightarrow> bool"
    and x :: "var"
    and g :: "'s relation"
  assumes h1: "X x"
  shows "g \<sqinter> id_on (- (X \<squnion> \<^bold>{x\<^bold>})) = g \<sqinter> id_on (- X)"
  by (replay 37 h1)

lemma assign_introduce:
  fixes X :: "var \<Rightarrow> bool"
    and p :: "'s pred"
    and r g q :: "'s relation"
    and x :: "var"
    and e :: "expr"
  assumes x_in_frame: "X x"
    and e_single_reference: "single_reference e r"
    and e_invariant: "invariant e r"
    and g_reflexive: "reflexive g"
    and q_tolerates: "tolerates q r p"
    and assignment: "\<forall>k. (p \<sqinter> eq (constant k) e) \<lhd> update x k \<le> g \<sqinter> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> x ::= e"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>{x\<^bold>} \<^bold>: \<^bold>[q\<^bold>]"
    (* by frame-reduce(X: X, Y: {x}) using x-in-frame *)
    by (replay 38 frame_reduce assign_introduce_proviso1 x_in_frame)
  also have "\<dots> \<succeq> x ::= e"
    (* by local-expr-assign using e-single-reference, e-invariant, g-reflexive, q-tolerates, assignment *)
    by (replay 39 local_expr_assign e_single_reference e_invariant g_reflexive q_tolerates
        assignment)
  finally show ?thesis .
qed

(* equivalence *)
lemma par_interleave_proviso1:
  "((=) :: 's relation) \<squnion> (=) = (=)"
  by (replay 40)

lemma par_interleave:
  fixes q0 q1 :: "'s relation"
  shows "guar (=) ; \<pi> q0 ; guar (=) \<parallel> guar (=) ; \<pi> q1 ; guar (=) =
    guar (=) ; \<pi> q0 ; guar (=) ; \<pi> q1 ; guar (=) \<squnion>
    guar (=) ; \<pi> q1 ; guar (=) ; \<pi> q0 ; guar (=)"
proof -
  have overtakes: "(\<pi> (=) \<squnion> any_env) \<parallel> \<pi> q = \<pi> q"
    for q :: "'s relation"
    by (replay 41)
  have stutters: "(\<pi> (=) \<squnion> any_env) \<parallel> (\<pi> (=) \<squnion> any_env) = \<pi> (=) \<squnion> any_env"
    by (replay 42 overtakes)
  have waits: "guar (=) ; c \<parallel> guar (=) ; d = guar (=) ; (guar (=) ; c \<parallel> d \<squnion> c \<parallel> guar (=) ; d)"
    for c d :: "'c"
    by (replay 43 stutters)
  have alone: "guar (=) ; \<pi> q ; guar (=) \<parallel> guar (=) = guar (=) ; \<pi> q ; guar (=)"
    for q :: "'s relation"
    by (replay 44 waits overtakes par_interleave_proviso1)
  have first: "\<pi> q2 ; guar (=) \<parallel> guar (=) ; \<pi> q3 ; guar (=) = \<pi> q2 ; guar (=) ; \<pi> q3 ; guar (=)"
    for q2 q3 :: "'s relation"
    by (replay 45 overtakes alone)
  have "guar (=) ; \<pi> q0 ; guar (=) \<parallel> guar (=) ; \<pi> q1 ; guar (=) =
      guar (=) ;
      (guar (=) ; \<pi> q0 ; guar (=) \<parallel> \<pi> q1 ; guar (=) \<squnion>
       \<pi> q0 ; guar (=) \<parallel> guar (=) ; \<pi> q1 ; guar (=))"
    (* by waits *)
    by (replay 46 waits)
  also have "\<dots> =
      guar (=) ; (\<pi> q1 ; guar (=) ; \<pi> q0 ; guar (=) \<squnion> \<pi> q0 ; guar (=) ; \<pi> q1 ; guar (=))"
    (* by first twice *)
    by (replay 47 first)
  also have "\<dots> =
      guar (=) ; \<pi> q0 ; guar (=) ; \<pi> q1 ; guar (=) \<squnion>
      guar (=) ; \<pi> q1 ; guar (=) ; \<pi> q0 ; guar (=)"
    (* by nondet-seq-distrib-left *)
    by (replay 48 nondet_seq_distrib_left)
  finally show ?thesis .
qed

(* spec-strengthen.partial: stronger *)
lemma atomic_par_introduce_proviso1:
  fixes r :: "'s relation"
  shows "(r \<squnion> (=))\<^sup>*\<^sup>* \<le> r\<^sup>*\<^sup>*"
  by (replay 49)

(* equivalence *)
lemma atomic_par_introduce_proviso2:
  fixes q2 :: "'s relation"
  assumes h1: "q2 \<le> (\<lambda>s s'. \<not> (=) s s')"
  shows "Domainp (q2 \<sqinter> (=)) = (\<lambda>s. False)"
  by (replay 50 h1)

(* equivalence *)
lemma atomic_par_introduce_proviso3:
  fixes q2 g :: "'s relation"
  assumes h1: "q2 \<le> g"
  shows "g \<sqinter> q2 = q2"
  by (replay 51 h1)

(* instruction: allowed *)
lemma atomic_par_introduce_proviso4:
  fixes q0 q1 g :: "'s relation"
  assumes h1: "q0 \<squnion> q1 \<le> g"
  shows "q1 \<le> g"
  by (replay 52 h1)

(* instruction: changes *)
lemma atomic_par_introduce_proviso5:
  fixes q0 q1 :: "'s relation"
  assumes h1: "q0 \<squnion> q1 \<le> (\<lambda>s s'. \<not> (=) s s')"
  shows "q1 \<le> (\<lambda>s s'. \<not> (=) s s')"
  by (replay 53 h1)

(* instruction: allowed *)
lemma atomic_par_introduce_proviso6:
  fixes q0 q1 g :: "'s relation"
  assumes h1: "q0 \<squnion> q1 \<le> g"
  shows "q0 \<le> g"
  by (replay 54 h1)

(* instruction: changes *)
lemma atomic_par_introduce_proviso7:
  fixes q0 q1 :: "'s relation"
  assumes h1: "q0 \<squnion> q1 \<le> (\<lambda>s s'. \<not> (=) s s')"
  shows "q0 \<le> (\<lambda>s s'. \<not> (=) s s')"
  by (replay 55 h1)

lemma atomic_par_introduce:
  fixes p :: "'s pred"
    and r g q q0 q1 :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and guaranteed: "q0 \<squnion> q1 \<le> g"
    and changes_state: "q0 \<squnion> q1 \<le> (\<lambda>s s'. \<not> (=) s s')"
    and left_first: "p \<lhd> (((r\<^sup>*\<^sup>* OO q0) OO r\<^sup>*\<^sup>*) OO q1) OO r\<^sup>*\<^sup>* \<le> q"
    and right_first: "p \<lhd> (((r\<^sup>*\<^sup>* OO q1) OO r\<^sup>*\<^sup>*) OO q0) OO r\<^sup>*\<^sup>* \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> \<langle>\<lambda>s. True, q0\<rangle> \<parallel> \<langle>\<lambda>s. True, q1\<rangle>"
proof -
  have act: "\<lceil>q2\<rceil> \<succeq> \<pi> q2"
    for q2 :: "'s relation"
    by (replay 56)
  have stutter: "rely r \<iinter> \<lceil>r\<^sup>*\<^sup>*\<rceil> \<succeq> rely r \<iinter> guar (=)"
    by (replay 57 atomic_par_introduce_proviso1)
  have ordered: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<lceil>q\<rceil> \<succeq> guar (=) ; \<pi> q2 ; guar (=) ; \<pi> q3 ; guar (=)"
    if h1: "p \<lhd> (((r\<^sup>*\<^sup>* OO q2) OO r\<^sup>*\<^sup>*) OO q3) OO r\<^sup>*\<^sup>* \<le> q"
    for q2 q3 :: "'s relation"
    by (replay 58 rely_idle_proviso2 stutter rely_idle_stable_assert_proviso1 h1)
  have either: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<lceil>q\<rceil> \<succeq>
      guar (=) ; \<pi> q0 ; guar (=) ; \<pi> q1 ; guar (=) \<squnion>
      guar (=) ; \<pi> q1 ; guar (=) ; \<pi> q0 ; guar (=)"
    by (replay 59 ordered left_first right_first)
  have instruction: "guar g \<iinter> term \<iinter> guar (=) ; \<pi> q2 ; guar (=) \<succeq> \<langle>\<lambda>s. True, q2\<rangle>"
    if h1: "q2 \<le> g"
      and h2: "q2 \<le> (\<lambda>s s'. \<not> (=) s s')"
    for q2 :: "'s relation"
    by (replay 60 atomic_par_introduce_proviso2 atomic_par_introduce_proviso3 g_reflexive h1
        h2)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] = guar g \<iinter> term \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<lceil>q\<rceil>"
    (* by spec *)
    by (replay 61 spec_def)
  also have "\<dots> \<succeq>
      guar g \<iinter> term \<iinter> (guar (=) ; \<pi> q0 ; guar (=) \<parallel> guar (=) ; \<pi> q1 ; guar (=))"
    (* by either, par-interleave *)
    by (replay 62 either par_interleave)
  also have "\<dots> \<succeq>
      guar g \<iinter>
      ((term \<iinter> guar (=) ; \<pi> q0 ; guar (=)) \<parallel> (term \<iinter> guar (=) ; \<pi> q1 ; guar (=)))"
    (* by par-term-term, conj-par-interchange *)
    by (replay 63 conj_par_interchange par_term_term)
  also have "\<dots> \<succeq>
      (guar g \<iinter> term \<iinter> guar (=) ; \<pi> q0 ; guar (=)) \<parallel>
      (guar g \<iinter> term \<iinter> guar (=) ; \<pi> q1 ; guar (=))"
    (* by guar-par-distrib *)
    by (replay 64 guar_par_distrib)
  also have "\<dots> \<succeq> \<langle>\<lambda>s. True, q0\<rangle> \<parallel> \<langle>\<lambda>s. True, q1\<rangle>"
    (* by instruction twice using guaranteed, changes-state *)
    by (replay 65 instruction atomic_par_introduce_proviso4 atomic_par_introduce_proviso5
        atomic_par_introduce_proviso6 atomic_par_introduce_proviso7 guaranteed
        changes_state)
  finally show ?thesis .
qed

no_oracles assert_par_distrib partial_total spec_introduce_par_partial
  parallel_introduce parallel_introduce_partial sequential_introduce
  sequential_introduce_partial assign_introduce par_interleave
  atomic_par_introduce

end

end
