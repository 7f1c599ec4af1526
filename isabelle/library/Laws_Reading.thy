(* Generated from 20-reading.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Reading
  imports Laws_Triples
begin

replay_evidence "Laws_Reading.evidence"

context rg_laws
begin

(* logic *)
lemma exists_intro_proviso1:
  fixes P :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "P x"
  shows "\<exists>x1. P x1"
  by (replay 1 h1)

lemma exists_intro:
  fixes P :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes witness: "P x"
  shows "\<exists>x1. P x1"
  by (replay 2 exists_intro_proviso1 witness)

(* logic *)
lemma exists_use_proviso1:
  fixes P :: "'a \<Rightarrow> bool"
    and goal :: "bool"
  assumes h1: "\<exists>x. P x"
    and h2: "\<forall>x. P x \<longrightarrow> goal"
  shows "goal"
  by (replay 3 h1 h2)

lemma exists_use:
  fixes P :: "'a \<Rightarrow> bool"
    and goal :: "bool"
  assumes some: "\<exists>x. P x"
    and each: "\<forall>x. P x \<longrightarrow> goal"
  shows "goal"
  by (replay 4 exists_use_proviso1 some each)

(* logic *)
lemma or_cases_proviso1:
  fixes a b goal :: "bool"
  assumes h1: "a \<or> b"
    and h2: "a \<longrightarrow> goal"
    and h3: "b \<longrightarrow> goal"
  shows "goal"
  by (replay 5 h1 h2 h3)

lemma or_cases:
  fixes a b goal :: "bool"
  assumes either: "a \<or> b"
    and left: "a \<longrightarrow> goal"
    and right: "b \<longrightarrow> goal"
  shows "goal"
  by (replay 6 or_cases_proviso1 either left right)

(* logic *)
lemma id_on_refl_proviso1:
  fixes X :: "var \<Rightarrow> bool"
    and s :: "'s"
  shows "id_on X s s"
  by (replay 7)

lemma id_on_refl:
  fixes X :: "var \<Rightarrow> bool"
    and s :: "'s"
  shows "id_on X s s"
  by (replay 8 id_on_refl_proviso1)

(* logic *)
lemma closure_stable_proviso1:
  fixes r :: "'s relation"
    and s :: "'s"
  shows "stable ((r\<^sup>*\<^sup>*) s) r"
  by (replay 9)

lemma closure_stable:
  fixes r :: "'s relation"
    and s :: "'s"
  shows "stable ((r\<^sup>*\<^sup>*) s) r"
  by (replay 10 closure_stable_proviso1)

(* logic *)
lemma image_closure_stable_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
  shows "stable (rel_image (r\<^sup>*\<^sup>*) p) r"
  by (replay 11)

lemma image_closure_stable:
  fixes r :: "'s relation"
    and p :: "'s pred"
  shows "stable (rel_image (r\<^sup>*\<^sup>*) p) r"
  by (replay 12 image_closure_stable_proviso1)

(* logic *)
lemma image_closure_now_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
  shows "p \<le> rel_image (r\<^sup>*\<^sup>*) p"
  by (replay 13)

lemma image_closure_now:
  fixes r :: "'s relation"
    and p :: "'s pred"
  shows "p \<le> rel_image (r\<^sup>*\<^sup>*) p"
  by (replay 14 image_closure_now_proviso1)

(* logic *)
lemma image_closure_mono_proviso1:
  fixes m q :: "'s pred"
    and r :: "'s relation"
  assumes h1: "\<forall>s. m s \<longrightarrow> q s"
  shows "rel_image (r\<^sup>*\<^sup>*) m \<le> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 15 h1)

lemma image_closure_mono:
  fixes r :: "'s relation"
    and m q :: "'s pred"
  assumes weaker: "\<forall>t. m t \<longrightarrow> q t"
  shows "rel_image (r\<^sup>*\<^sup>*) m \<le> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 16 image_closure_mono_proviso1 weaker)

(* triple-cases: covered *)
lemma triple_since_proviso1:
  fixes r :: "'s relation"
    and m :: "'s pred"
  shows "rel_image (r\<^sup>*\<^sup>*) m \<le> (\<lambda>s. \<exists>s'. m s' \<and> (r\<^sup>*\<^sup>*) s' s)"
  by (replay 17)

lemma triple_since:
  fixes r r1 g :: "'s relation"
    and m q :: "'s pred"
    and c :: "'c"
  assumes each: "\<forall>t. m t \<longrightarrow> rely r1 \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  shows "rely r1 \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) m\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  (* by triple-cases(I: m, ps: \<lambda> t : state . closure(r, t), p: image(r^*, m)) using each *)
  by (replay 18 triple_since_proviso1 triple_cases each)

lemma triple_since_partial:
  fixes r r1 g :: "'s relation"
    and m q :: "'s pred"
    and c :: "'c"
  assumes each: "\<forall>t. m t \<longrightarrow> rely r1 \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
  shows "rely r1 \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) m\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
  (* by triple-cases(I: m, ps: \<lambda> t : state . closure(r, t), p: image(r^*, m)) using each *)
  by (replay 19 triple_since_proviso1 triple_cases_partial each)

(* logic *)
lemma once_lit_proviso1:
  fixes a :: "('v :: embeddable)"
    and r :: "'s relation"
  shows "single_reference (lit a) r \<and> (\<forall>s. value (lit a) s = embed a)"
  by (replay 20 test_restricts_Nondet_proviso1)

lemma once_lit:
  fixes r :: "'s relation"
    and a :: "('v :: embeddable)"
  shows "single_reference (lit a) r \<and> (\<forall>s. value (lit a) s = embed a)"
  by (replay 21 once_lit_proviso1)

(* logic *)
lemma once_variable_proviso1:
  fixes x :: "var"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
    and r :: "'s relation"
  assumes h1: "\<forall>s. rg_read x s = embed (f s)"
  shows "single_reference (variable x) r \<and> (\<forall>s. value (variable x) s = embed (f s))"
  by (replay 22 test_restricts_Nondet_proviso1 h1)

lemma once_variable:
  fixes r :: "'s relation"
    and x :: "var"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
  assumes reads: "\<forall>s. rg_read x s = embed (f s)"
  shows "single_reference (variable x) r \<and> (\<forall>s. value (variable x) s = embed (f s))"
  by (replay 23 once_variable_proviso1 reads)

(* logic *)
lemma once_op1_proviso1:
  fixes e1 :: "expr"
    and r :: "'s relation"
    and f1 :: "'s \<Rightarrow> ('u :: embeddable)"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable)"
  assumes h1: "single_reference e1 r \<and> (\<forall>s. value e1 s = embed (f1 s))"
  shows "single_reference (op1 h e1) r \<and> (\<forall>s. value (op1 h e1) s = embed (h (f1 s)))"
  by (replay 24 h1)

lemma once_op1:
  fixes r :: "'s relation"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable)"
    and e1 :: "expr"
    and f1 :: "'s \<Rightarrow> ('u :: embeddable)"
  assumes first: "single_reference e1 r \<and> (\<forall>s. value e1 s = embed (f1 s))"
  shows "single_reference (op1 h e1) r \<and> (\<forall>s. value (op1 h e1) s = embed (h (f1 s)))"
  by (replay 25 once_op1_proviso1 first)

(* logic *)
lemma once_op2_proviso1:
  fixes e1 :: "expr"
    and r :: "'s relation"
    and e2 :: "expr"
    and f1 :: "'s \<Rightarrow> ('u :: embeddable)"
    and f2 :: "'s \<Rightarrow> ('v :: embeddable)"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable)"
  assumes h1: "invariant e1 r \<or> invariant e2 r"
    and h2: "single_reference e1 r \<and> (\<forall>s. value e1 s = embed (f1 s))"
    and h3: "single_reference e2 r \<and> (\<forall>s. value e2 s = embed (f2 s))"
  shows "single_reference (op2 h e1 e2) r \<and>
    (\<forall>s. value (op2 h e1 e2) s = embed (h (f1 s) (f2 s)))"
  by (replay 26 h1 h2 h3)

lemma once_op2:
  fixes r :: "'s relation"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable)"
    and e1 e2 :: "expr"
    and f1 :: "'s \<Rightarrow> ('u :: embeddable)"
    and f2 :: "'s \<Rightarrow> ('v :: embeddable)"
  assumes first: "single_reference e1 r \<and> (\<forall>s. value e1 s = embed (f1 s))"
    and second: "single_reference e2 r \<and> (\<forall>s. value e2 s = embed (f2 s))"
    and steady: "invariant e1 r \<or> invariant e2 r"
  shows "single_reference (op2 h e1 e2) r \<and>
    (\<forall>s. value (op2 h e1 e2) s = embed (h (f1 s) (f2 s)))"
  by (replay 27 once_op2_proviso1 first second steady)

(* logic *)
lemma once_op3_proviso1:
  fixes e1 :: "expr"
    and r :: "'s relation"
    and f1 :: "'s \<Rightarrow> ('u :: embeddable)"
    and e2 :: "expr"
    and f2 :: "'s \<Rightarrow> ('v :: embeddable)"
    and e3 :: "expr"
    and f3 :: "'s \<Rightarrow> ('w :: embeddable)"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable) \<Rightarrow> ('x :: embeddable)"
  assumes h1: "single_reference e1 r \<and> (\<forall>s. value e1 s = embed (f1 s))"
    and h2: "single_reference e2 r \<and> (\<forall>s. value e2 s = embed (f2 s))"
    and h3: "single_reference e3 r \<and> (\<forall>s. value e3 s = embed (f3 s))"
    and h4: "invariant e1 r \<and> invariant e2 r \<or>
      invariant e1 r \<and> invariant e3 r \<or> invariant e2 r \<and> invariant e3 r"
  shows "single_reference (op3 h e1 e2 e3) r \<and>
    (\<forall>s. value (op3 h e1 e2 e3) s = embed (h (f1 s) (f2 s) (f3 s)))"
  by (replay 28 h1 h2 h3 h4)

lemma once_op3:
  fixes r :: "'s relation"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable) \<Rightarrow> ('x :: embeddable)"
    and e1 e2 e3 :: "expr"
    and f1 :: "'s \<Rightarrow> ('u :: embeddable)"
    and f2 :: "'s \<Rightarrow> ('v :: embeddable)"
    and f3 :: "'s \<Rightarrow> ('w :: embeddable)"
  assumes first: "single_reference e1 r \<and> (\<forall>s. value e1 s = embed (f1 s))"
    and second: "single_reference e2 r \<and> (\<forall>s. value e2 s = embed (f2 s))"
    and third: "single_reference e3 r \<and> (\<forall>s. value e3 s = embed (f3 s))"
    and steady: "invariant e1 r \<and> invariant e2 r \<or>
      invariant e1 r \<and> invariant e3 r \<or> invariant e2 r \<and> invariant e3 r"
  shows "single_reference (op3 h e1 e2 e3) r \<and>
    (\<forall>s. value (op3 h e1 e2 e3) s = embed (h (f1 s) (f2 s) (f3 s)))"
  by (replay 29 once_op3_proviso1 first second third steady)

(* logic *)
lemma once_invariant_proviso1:
  fixes e :: "expr"
    and r :: "'s relation"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
  assumes h1: "single_reference e r \<and> (\<forall>s. value e s = embed (f s))"
    and h2: "\<forall>s. \<forall>s'. r s s' \<longrightarrow> f s' = f s"
  shows "invariant e r"
  by (replay 30 h1 h2)

lemma once_invariant:
  fixes r :: "'s relation"
    and e :: "expr"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
  assumes once: "single_reference e r \<and> (\<forall>s. value e s = embed (f s))"
    and kept: "\<forall>s. \<forall>t. r s t \<longrightarrow> f t = f s"
  shows "invariant e r"
  by (replay 31 once_invariant_proviso1 once kept)

(* expr: constants *)
lemma single_reference_id_proviso1:
  fixes r :: "'s relation"
  shows "\<forall>k. single_reference (constant k) r \<longrightarrow> single_reference (constant k) (r \<squnion> (=))"
  by (replay 32)

(* expr: variables *)
lemma single_reference_id_proviso2:
  fixes r :: "'s relation"
  shows "\<forall>x. single_reference (variable x) r \<longrightarrow> single_reference (variable x) (r \<squnion> (=))"
  by (replay 33)

(* expr: unaries *)
lemma single_reference_id_proviso3:
  fixes r :: "'s relation"
  shows "\<forall>f.
      \<forall>e1.
        (single_reference e1 r \<longrightarrow> single_reference e1 (r \<squnion> (=))) \<longrightarrow>
        single_reference (unary f e1) r \<longrightarrow> single_reference (unary f e1) (r \<squnion> (=))"
  by (replay 34)

(* expr: binaries *)
lemma single_reference_id_proviso4:
  fixes r :: "'s relation"
  shows "\<forall>f.
      \<forall>e1.
        \<forall>e2.
          (single_reference e1 r \<longrightarrow> single_reference e1 (r \<squnion> (=))) \<longrightarrow>
          (single_reference e2 r \<longrightarrow> single_reference e2 (r \<squnion> (=))) \<longrightarrow>
          single_reference (binary f e1 e2) r \<longrightarrow>
          single_reference (binary f e1 e2) (r \<squnion> (=))"
  by (replay 35)

(* logic *)
lemma single_reference_id_proviso5:
  fixes e :: "expr"
    and r :: "'s relation"
  assumes h1: "single_reference e r"
  shows "single_reference e (r \<squnion> (=))"
  by (replay 36 single_reference_id_proviso1 single_reference_id_proviso2
      single_reference_id_proviso3 single_reference_id_proviso4 h1)

lemma single_reference_id:
  fixes e :: "expr"
    and r :: "'s relation"
  assumes e_single_reference: "single_reference e r"
  shows "single_reference e (r \<squnion> (=))"
  by (replay 37 single_reference_id_proviso5 e_single_reference)

(* triple-eval: g-reflexive *)
lemma reads_once_proviso1:
  "reflexive ((=) :: 's relation)"
  by (replay 38)

(* single-reference-id: e-single-reference *)
lemma reads_once_proviso2:
  fixes e :: "expr"
    and r :: "'s relation"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
  assumes h1: "single_reference e r \<and> (\<forall>s. value e s = embed (f s))"
  shows "single_reference e r"
  by (replay 39 h1)

(* triple-eval: p-stable *)
lemma reads_once_proviso3:
  fixes r :: "'s relation"
    and s0 :: "'s"
  shows "stable ((r\<^sup>*\<^sup>*) s0) (r \<squnion> (=))"
  by (replay 40)

(* triple-eval: q-stable *)
lemma reads_once_proviso4:
  fixes k :: "val"
    and r :: "'s relation"
    and s0 :: "'s"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
  shows "stable
      (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s'. (r\<^sup>*\<^sup>*) s0 s' \<and> v = f s') s)
      (r \<squnion> (=))"
  by (replay 41)

(* triple-eval: result *)
lemma reads_once_proviso5:
  fixes e :: "expr"
    and r :: "'s relation"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
    and s0 :: "'s"
    and k :: "val"
  assumes h1: "single_reference e r \<and> (\<forall>s. value e s = embed (f s))"
  shows "(r\<^sup>*\<^sup>*) s0 \<sqinter> eq (constant k) e \<le>
    (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s'. (r\<^sup>*\<^sup>*) s0 s' \<and> v = f s') s)"
  by (replay 42 h1)

lemma reads_once:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and e :: "expr"
    and f :: "'s \<Rightarrow> ('v :: embeddable)"
  assumes once: "single_reference e r \<and> (\<forall>s. value e s = embed (f s))"
  shows "\<forall>k.
      rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. (r\<^sup>*\<^sup>*) s0 t \<and> v = f t) s'\<^bold>] \<succeq>
      \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have single: "single_reference e (r \<squnion> (=))"
    by (replay 43 reads_once_proviso2 once)
  have each: "rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s''. (r\<^sup>*\<^sup>*) s0 s'' \<and> v = f s'') s'\<^bold>] \<succeq>
      \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 44 reads_once_proviso1 single reads_once_proviso3 reads_once_proviso4
        reads_once_proviso5 once)
  show ?thesis
    (* by each *)
    by (replay 45 each)
qed

(* triple-unary: result *)
lemma reads_op1_proviso1:
  fixes k :: "val"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable)"
    and r :: "'s relation"
    and s0 :: "'s"
    and E1 :: "('u :: embeddable) \<Rightarrow> 's pred"
  shows "\<forall>j.
      k = embed (h (project j)) \<longrightarrow>
      (r\<^sup>*\<^sup>*) s0 \<sqinter> (\<lambda>s. \<exists>v. j = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E1 v) s) \<le>
      (\<lambda>s.
         \<exists>v.
           k = embed v \<and>
           rel_image
             (r\<^sup>*\<^sup>*)
             (\<lambda>s'. (r\<^sup>*\<^sup>*) s0 s' \<and> (\<exists>v1. rel_image (r\<^sup>*\<^sup>*) (E1 v1) s' \<and> v = h v1))
             s)"
  by (replay 46)

lemma reads_op1:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable)"
    and e1 :: "expr"
    and E1 :: "('u :: embeddable) \<Rightarrow> 's pred"
  assumes first: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E1 v) s'\<^bold>] \<succeq>
        \<lbrakk>e1\<rbrakk>\<^bsub>k\<^esub>"
  shows "\<forall>k.
      rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v.
            k = embed v \<and>
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>t. (r\<^sup>*\<^sup>*) s0 t \<and> (\<exists>v1. rel_image (r\<^sup>*\<^sup>*) (E1 v1) t \<and> v = h v1))
              s'\<^bold>] \<succeq>
      \<lbrakk>op1 h e1\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have each: "rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v.
            k = embed v \<and>
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>s''. (r\<^sup>*\<^sup>*) s0 s'' \<and> (\<exists>v1. rel_image (r\<^sup>*\<^sup>*) (E1 v1) s'' \<and> v = h v1))
              s'\<^bold>] \<succeq>
      \<lbrakk>unary (\<lambda>k1. embed (h (project k1))) e1\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 47 reads_op1_proviso1 first)
  show ?thesis
    (* by logic using each, op1(f: h, e: e1) *)
    by (replay 48 each op1_def)
qed

(* triple-binary: result *)
lemma reads_op2_proviso1:
  fixes k :: "val"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable)"
    and r :: "'s relation"
    and s0 :: "'s"
    and E1 :: "('u :: embeddable) \<Rightarrow> 's pred"
    and E2 :: "('v :: embeddable) \<Rightarrow> 's pred"
  shows "\<forall>i.
      \<forall>j.
        k = embed (h (project i) (project j)) \<longrightarrow>
        (r\<^sup>*\<^sup>*) s0 \<sqinter> (\<lambda>s. \<exists>v. i = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E1 v) s) \<sqinter>
        (\<lambda>s. \<exists>v. j = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E2 v) s) \<le>
        (\<lambda>s.
           \<exists>v.
             k = embed v \<and>
             rel_image
               (r\<^sup>*\<^sup>*)
               (\<lambda>s'.
                  (r\<^sup>*\<^sup>*) s0 s' \<and>
                  (\<exists>v1.
                     \<exists>v2.
                       rel_image (r\<^sup>*\<^sup>*) (E1 v1) s' \<and>
                       rel_image (r\<^sup>*\<^sup>*) (E2 v2) s' \<and> v = h v1 v2))
               s)"
  by (replay 49)

lemma reads_op2:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable)"
    and e1 e2 :: "expr"
    and E1 :: "('u :: embeddable) \<Rightarrow> 's pred"
    and E2 :: "('v :: embeddable) \<Rightarrow> 's pred"
  assumes first: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E1 v) s'\<^bold>] \<succeq>
        \<lbrakk>e1\<rbrakk>\<^bsub>k\<^esub>"
    and second: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E2 v) s'\<^bold>] \<succeq>
        \<lbrakk>e2\<rbrakk>\<^bsub>k\<^esub>"
  shows "\<forall>k.
      rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v.
            k = embed v \<and>
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>t.
                 (r\<^sup>*\<^sup>*) s0 t \<and>
                 (\<exists>v1.
                    \<exists>v2.
                      rel_image (r\<^sup>*\<^sup>*) (E1 v1) t \<and>
                      rel_image (r\<^sup>*\<^sup>*) (E2 v2) t \<and> v = h v1 v2))
              s'\<^bold>] \<succeq>
      \<lbrakk>op2 h e1 e2\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have each: "rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v.
            k = embed v \<and>
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>s''.
                 (r\<^sup>*\<^sup>*) s0 s'' \<and>
                 (\<exists>v1.
                    \<exists>v2.
                      rel_image (r\<^sup>*\<^sup>*) (E1 v1) s'' \<and>
                      rel_image (r\<^sup>*\<^sup>*) (E2 v2) s'' \<and> v = h v1 v2))
              s'\<^bold>] \<succeq>
      \<lbrakk>binary (\<lambda>j k1. embed (h (project j) (project k1))) e1 e2\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 50 reads_op2_proviso1 first second)
  show ?thesis
    (* by logic using each, op2(f: h, e1: e1, e2: e2) *)
    by (replay 51 each op2_def)
qed

(* replace.backward: fact *)
lemma reads_op3_proviso1:
  fixes i j :: "val"
  shows "first (Pair_Val i j) = i \<and> second (Pair_Val i j) = j"
  by (replay 52)

(* triple-binary: result *)
lemma reads_op3_proviso2:
  fixes k :: "val"
    and r :: "'s relation"
    and s0 :: "'s"
    and E2 :: "('v :: embeddable) \<Rightarrow> 's pred"
    and E3 :: "('w :: embeddable) \<Rightarrow> 's pred"
  shows "\<forall>i.
      \<forall>j.
        k = Pair_Val i j \<longrightarrow>
        (r\<^sup>*\<^sup>*) s0 \<sqinter> (\<lambda>s. \<exists>v. i = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E2 v) s) \<sqinter>
        (\<lambda>s. \<exists>v. j = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E3 v) s) \<le>
        (\<lambda>s.
           \<exists>v2.
             \<exists>v3.
               first k = embed v2 \<and>
               second k = embed v3 \<and>
               rel_image (r\<^sup>*\<^sup>*) (E2 v2) s \<and> rel_image (r\<^sup>*\<^sup>*) (E3 v3) s)"
  by (replay 53 reads_op3_proviso1)

(* triple-binary: result *)
lemma reads_op3_proviso3:
  fixes k :: "val"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable) \<Rightarrow> ('x :: embeddable)"
    and r :: "'s relation"
    and s0 :: "'s"
    and E1 :: "('u :: embeddable) \<Rightarrow> 's pred"
    and E2 :: "('v :: embeddable) \<Rightarrow> 's pred"
    and E3 :: "('w :: embeddable) \<Rightarrow> 's pred"
  shows "\<forall>i.
      \<forall>j.
        k = embed (h (project i) (project (first j)) (project (second j))) \<longrightarrow>
        (r\<^sup>*\<^sup>*) s0 \<sqinter> (\<lambda>s. \<exists>v. i = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E1 v) s) \<sqinter>
        (\<lambda>s.
           \<exists>v2.
             \<exists>v3.
               first j = embed v2 \<and>
               second j = embed v3 \<and>
               rel_image (r\<^sup>*\<^sup>*) (E2 v2) s \<and> rel_image (r\<^sup>*\<^sup>*) (E3 v3) s) \<le>
        (\<lambda>s.
           \<exists>v.
             k = embed v \<and>
             rel_image
               (r\<^sup>*\<^sup>*)
               (\<lambda>s'.
                  (r\<^sup>*\<^sup>*) s0 s' \<and>
                  (\<exists>v1.
                     \<exists>v2.
                       \<exists>v3.
                         rel_image (r\<^sup>*\<^sup>*) (E1 v1) s' \<and>
                         rel_image (r\<^sup>*\<^sup>*) (E2 v2) s' \<and>
                         rel_image (r\<^sup>*\<^sup>*) (E3 v3) s' \<and> v = h v1 v2 v3))
               s)"
  by (replay 54)

lemma reads_op3:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and h :: "('u :: embeddable) \<Rightarrow> ('v :: embeddable) \<Rightarrow> ('w :: embeddable) \<Rightarrow> ('x :: embeddable)"
    and e1 e2 e3 :: "expr"
    and E1 :: "('u :: embeddable) \<Rightarrow> 's pred"
    and E2 :: "('v :: embeddable) \<Rightarrow> 's pred"
    and E3 :: "('w :: embeddable) \<Rightarrow> 's pred"
  assumes first: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E1 v) s'\<^bold>] \<succeq>
        \<lbrakk>e1\<rbrakk>\<^bsub>k\<^esub>"
    and second: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E2 v) s'\<^bold>] \<succeq>
        \<lbrakk>e2\<rbrakk>\<^bsub>k\<^esub>"
    and third: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E3 v) s'\<^bold>] \<succeq>
        \<lbrakk>e3\<rbrakk>\<^bsub>k\<^esub>"
  shows "\<forall>k.
      rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v.
            k = embed v \<and>
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>t.
                 (r\<^sup>*\<^sup>*) s0 t \<and>
                 (\<exists>v1.
                    \<exists>v2.
                      \<exists>v3.
                        rel_image (r\<^sup>*\<^sup>*) (E1 v1) t \<and>
                        rel_image (r\<^sup>*\<^sup>*) (E2 v2) t \<and>
                        rel_image (r\<^sup>*\<^sup>*) (E3 v3) t \<and> v = h v1 v2 v3))
              s'\<^bold>] \<succeq>
      \<lbrakk>op3 h e1 e2 e3\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have rest: "rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v2.
            \<exists>v3.
              first k = embed v2 \<and>
              second k = embed v3 \<and>
              rel_image (r\<^sup>*\<^sup>*) (E2 v2) s' \<and> rel_image (r\<^sup>*\<^sup>*) (E3 v3) s'\<^bold>] \<succeq>
      \<lbrakk>binary Pair_Val e2 e3\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 55 reads_op3_proviso2 second third)
  have each: "rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
      \<^bold>[\<lambda>s s'.
          \<exists>v.
            k = embed v \<and>
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>s''.
                 (r\<^sup>*\<^sup>*) s0 s'' \<and>
                 (\<exists>v1.
                    \<exists>v2.
                      \<exists>v3.
                        rel_image (r\<^sup>*\<^sup>*) (E1 v1) s'' \<and>
                        rel_image (r\<^sup>*\<^sup>*) (E2 v2) s'' \<and>
                        rel_image (r\<^sup>*\<^sup>*) (E3 v3) s'' \<and> v = h v1 v2 v3))
              s'\<^bold>] \<succeq>
      \<lbrakk>binary
          (\<lambda>j k1. embed (h (project j) (project (first k1)) (project (second k1))))
          e1
          (binary Pair_Val e2 e3)\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 56 reads_op3_proviso2 reads_op3_proviso3 first second third)
  show ?thesis
    (* by logic using each, op3(f: h, e1: e1, e2: e2, e3: e3) *)
    by (replay 57 each op3_def)
qed

(* triple-post: stronger *)
lemma reading_value_proviso1:
  fixes a :: "('v :: embeddable)"
    and r :: "'s relation"
    and E :: "('v :: embeddable) \<Rightarrow> 's pred"
  shows "(\<lambda>s. \<exists>v. embed a = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s) \<le> rel_image (r\<^sup>*\<^sup>*) (E a)"
  by (replay 58)

lemma reading_value:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and e :: "expr"
    and E :: "('v :: embeddable) \<Rightarrow> 's pred"
    and a :: "('v :: embeddable)"
  assumes reads: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<^bold>] \<succeq>
        \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
  shows "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s. rel_image (r\<^sup>*\<^sup>*) (E a)\<^bold>] \<succeq>
    \<lbrakk>e\<rbrakk>\<^bsub>embed a\<^esub>"
  (* by triple-post(m: \<exists> v : 'v . embed(a) = embed(v) \<and> image(r^*, E(v))) using reads *)
  by (replay 59 reading_value_proviso1 triple_post reads)

(* triple-stutter-par: combines *)
lemma reading_par_proviso1:
  fixes r :: "'s relation"
    and m0 m1 :: "'s pred"
  shows "rel_image (r\<^sup>*\<^sup>*) m0 \<sqinter> rel_image (r\<^sup>*\<^sup>*) m1 \<le>
    rel_image (r\<^sup>*\<^sup>*) (\<lambda>s. rel_image (r\<^sup>*\<^sup>*) m0 s \<and> rel_image (r\<^sup>*\<^sup>*) m1 s)"
  by (replay 60)

lemma reading_par:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and c d :: "'c"
    and m0 m1 :: "'s pred"
  assumes left: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s. rel_image (r\<^sup>*\<^sup>*) m0\<^bold>] \<succeq> c"
    and right: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s. rel_image (r\<^sup>*\<^sup>*) m1\<^bold>] \<succeq> d"
  shows "rely (r \<squnion> (=)) \<iinter>
    guar (=) \<iinter>
    \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
    \<^bold>[\<lambda>s. rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. rel_image (r\<^sup>*\<^sup>*) m0 t \<and> rel_image (r\<^sup>*\<^sup>*) m1 t)\<^bold>] \<succeq>
    c \<parallel> d"
  (* by triple-stutter-par(q0: image(r^*, m0), q1: image(r^*, m1)) using left, right *)
  by (replay 61 reading_par_proviso1 triple_stutter_par left right)

(* triple-post: stronger *)
lemma reading_let_proviso1:
  fixes E :: "('v :: embeddable) \<Rightarrow> 's pred"
    and j :: "('v :: embeddable)"
    and t :: "'s"
    and r :: "'s relation"
    and F :: "('v :: embeddable) \<Rightarrow> 's relation"
  assumes h1: "E j t"
  shows "rel_image (r\<^sup>*\<^sup>*) (F j t) \<le> (\<lambda>s. \<exists>j1. \<exists>s'. E j1 s' \<and> rel_image (r\<^sup>*\<^sup>*) (F j1 s') s)"
  by (replay 62 h1)

(* triple-stutter: ends *)
lemma reading_let_proviso2:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and E :: "('v :: embeddable) \<Rightarrow> 's pred"
    and F :: "('v :: embeddable) \<Rightarrow> 's relation"
  shows "(r\<^sup>*\<^sup>*) s0 \<sqinter> (\<lambda>s. \<exists>j. \<exists>s'. E j s' \<and> rel_image (r\<^sup>*\<^sup>*) (F j s') s) \<le>
    rel_image
      (r\<^sup>*\<^sup>*)
      (\<lambda>s. (r\<^sup>*\<^sup>*) s0 s \<and> (\<exists>j. \<exists>s'. E j s' \<and> rel_image (r\<^sup>*\<^sup>*) (F j s') s))"
  by (replay 63)

lemma reading_let:
  fixes r :: "'s relation"
    and s0 :: "'s"
    and c d :: "('v :: embeddable) \<Rightarrow> 'c"
    and E :: "('v :: embeddable) \<Rightarrow> 's pred"
    and F :: "('v :: embeddable) \<Rightarrow> 's relation"
  assumes first: "\<forall>j. rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s. rel_image (r\<^sup>*\<^sup>*) (E j)\<^bold>] \<succeq> c j"
    and second: "\<forall>j.
        \<forall>s.
          rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (F j s)\<^bold>] \<succeq>
          d j"
  shows "rely (r \<squnion> (=)) \<iinter>
    guar (=) \<iinter>
    \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ;
    \<^bold>[\<lambda>s.
        rel_image
          (r\<^sup>*\<^sup>*)
          (\<lambda>t. (r\<^sup>*\<^sup>*) s0 t \<and> (\<exists>j. \<exists>s1. E j s1 \<and> rel_image (r\<^sup>*\<^sup>*) (F j s1) t))\<^bold>] \<succeq>
    (\<Squnion>j | True. c j ; d j)"
proof -
  have each: "rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>j1. \<exists>s''. E j1 s'' \<and> rel_image (r\<^sup>*\<^sup>*) (F j1 s'') s'\<^bold>] \<succeq>
      c j ; d j"
    for j :: "('v :: embeddable)"
  proof -
    have "from": "rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>j1. \<exists>s''. E j1 s'' \<and> rel_image (r\<^sup>*\<^sup>*) (F j1 s'') s'\<^bold>] \<succeq>
        d j"
      if h1: "E j t"
      for t :: "'s"
      by (replay 64 reading_let_proviso1 second h1)
    have rest: "rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E j)\<rbrace> ;
        \<^bold>[\<lambda>s s'. \<exists>j1. \<exists>s''. E j1 s'' \<and> rel_image (r\<^sup>*\<^sup>*) (F j1 s'') s'\<^bold>] \<succeq>
        d j"
      by (replay 65 "from")
    show ?thesis
      by (replay 66 rest first)
  qed
  have all: "rely (r \<squnion> (=)) \<iinter>
      guar (=) \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s0\<rbrace> ; \<^bold>[\<lambda>s s'. \<exists>j. \<exists>s''. E j s'' \<and> rel_image (r\<^sup>*\<^sup>*) (F j s'') s'\<^bold>] \<succeq>
      (\<Squnion>j | True. c j ; d j)"
    by (replay 67 each)
  show ?thesis
    (* by triple-stutter(m: \<exists> i : 'v . \<exists> s : state . E(i, s) \<and> image(r^*, F(i, s))) using all, closure-stable(r: r, s: s0) *)
    by (replay 68 all closure_stable reading_let_proviso2 triple_stutter)
qed

no_oracles exists_intro exists_use or_cases id_on_refl closure_stable
  image_closure_stable image_closure_now image_closure_mono triple_since
  triple_since_partial once_lit once_variable once_op1 once_op2 once_op3
  once_invariant single_reference_id reads_once reads_op1 reads_op2 reads_op3
  reading_value reading_par reading_let

end

end
