(* Generated from 12-evaluation.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Evaluation
  imports Laws_Framed
begin

replay_evidence "Laws_Evaluation.evidence"

context rg_laws
begin

lemma idle_test:
  fixes p :: "'s pred"
  shows "idle \<succeq> idle ; \<tau> p ; idle"
  (* by seq-idle-idle, test-intro *)
  by (replay 1 test_intro seq_idle_idle)

lemma unary_introduce:
  fixes c :: "'c"
    and f :: "val \<Rightarrow> val"
    and e :: "expr"
    and k :: "val"
  assumes operand: "\<forall>k1. k = f k1 \<longrightarrow> c \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k1\<^esub>"
  shows "c \<succeq> \<lbrakk>unary f e\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have "c \<succeq> (\<Squnion>k1 | k = f k1. \<lbrakk>e\<rbrakk>\<^bsub>k1\<^esub>)"
    (* by refine-choice.right using operand *)
    by (replay 2 refine_choice_right operand)
  also have "\<dots> = \<lbrakk>unary f e\<rbrakk>\<^bsub>k\<^esub>"
    (* by eval-unary *)
    by (replay 3 eval_unary_def)
  finally show ?thesis .
qed

lemma binary_introduce:
  fixes c :: "'c"
    and f :: "val \<Rightarrow> val \<Rightarrow> val"
    and e1 e2 :: "expr"
    and k :: "val"
  assumes operands: "\<forall>k1. \<forall>k2. k = f k1 k2 \<longrightarrow> c \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>"
  shows "c \<succeq> \<lbrakk>binary f e1 e2\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have each: "c \<succeq> (\<Squnion>k2 | k = f k1 k2. \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>)"
    for k1 :: "val"
    by (replay 4 operands)
  have "c \<succeq> (\<Squnion>k1 | True. \<Squnion>k2 | k = f k1 k2. \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>)"
    (* by refine-choice.right using each *)
    by (replay 5 each refine_choice_right)
  also have "\<dots> = \<lbrakk>binary f e1 e2\<rbrakk>\<^bsub>k\<^esub>"
    (* by eval-binary *)
    by (replay 6 eval_binary_def)
  finally show ?thesis .
qed

lemma idle_eval:
  fixes e :: "expr"
    and k :: "val"
  shows "idle \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have constants: "idle \<succeq> \<lbrakk>constant j\<rbrakk>\<^bsub>k0\<^esub>"
    for j k0 :: "val"
    by (replay 7)
  have variables: "idle \<succeq> \<lbrakk>variable x\<rbrakk>\<^bsub>k0\<^esub>"
    for x :: "var"
      and k0 :: "val"
    by (replay 8)
  have unaries: "idle \<succeq> \<lbrakk>unary f e1\<rbrakk>\<^bsub>k0\<^esub>"
    if h1: "\<forall>k1. idle \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub>"
    for e1 :: "expr"
      and f :: "val \<Rightarrow> val"
      and k0 :: "val"
    by (replay 9 h1)
  have binaries: "idle \<succeq> \<lbrakk>binary f e1 e2\<rbrakk>\<^bsub>k0\<^esub>"
    if h1: "\<forall>k1. idle \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub>"
      and h2: "\<forall>k2. idle \<succeq> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>"
    for e1 e2 :: "expr"
      and f :: "val \<Rightarrow> val \<Rightarrow> val"
      and k0 :: "val"
  proof -
    have each: "idle \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>"
      for k1 k2 :: "val"
      by (replay 10 h1 h2)
    show ?thesis
      by (replay 11 each)
  qed
  have all: "\<forall>k0. idle \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k0\<^esub>"
    by (replay 12 constants variables unaries binaries)
  show ?thesis
    (* by all *)
    by (replay 13 all)
qed

lemma guar_stutter:
  fixes g :: "'s relation"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
    and stutters: "idle \<succeq> c"
  shows "guar g \<iinter> c = c"
proof -
  have absorbed: "idle \<iinter> c = c"
    (* by absorbed *)
    by (replay 14 stutters)
  have step1: "guar g \<iinter> c = guar g \<iinter> idle \<iinter> c"
    (* by absorbed *)
    by (replay 15 absorbed)
  also have step2: "\<dots> = idle \<iinter> c"
    (* by guar-idle using g-reflexive *)
    by (replay 16 guar_idle g_reflexive)
  finally have "guar g \<iinter> c = idle \<iinter> c" .
  show ?thesis
    by (replay 17 step1 step2 absorbed)
qed

lemma guar_eval:
  fixes g :: "'s relation"
    and e :: "expr"
    and k :: "val"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub> = \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
  (* by guar-stutter using g-reflexive, idle-eval *)
  by (replay 18 idle_eval guar_stutter g_reflexive)

(* logic *)
lemma invariant_expr_stable_proviso1:
  fixes e :: "expr"
    and r :: "'s relation"
    and k :: "val"
  assumes h1: "invariant e r"
  shows "stable (eq (constant k) e) r"
  by (replay 19 h1)

lemma invariant_expr_stable:
  fixes e :: "expr"
    and r :: "'s relation"
    and k :: "val"
  assumes e_invariant: "invariant e r"
  shows "stable (eq (constant k) e) r"
  by (replay 20 invariant_expr_stable_proviso1 e_invariant)

(* given: both *)
lemma par_idle_tests_proviso1:
  fixes p1 p2 :: "'s pred"
  shows "(\<lambda>s. \<not> p1 s) \<sqinter> p1 \<le> p1 \<sqinter> p2"
  by (replay 21)

(* given: both *)
lemma par_idle_tests_proviso2:
  fixes p1 p2 :: "'s pred"
  shows "p1 \<sqinter> p2 \<le> p1 \<sqinter> p2"
  by (replay 22)

lemma par_idle_tests:
  fixes p1 p2 :: "'s pred"
    and r :: "'s relation"
  assumes r_reflexive: "reflexive r"
    and holds_stable: "stable p1 r"
    and fails_stable: "stable (\<lambda>s. \<not> p1 s) r"
  shows "rely r \<iinter> idle ; \<tau> (p1 \<sqinter> p2) ; idle \<succeq>
    (rely r \<iinter> idle ; \<tau> p1 ; idle) \<parallel> (rely r \<iinter> idle ; \<tau> p2 ; idle)"
proof -
  have given: "rely r \<iinter> idle ; \<tau> (p1 \<sqinter> p2) ; idle \<succeq>
      \<tau> p ; ((rely r \<iinter> idle ; \<tau> left ; idle) \<parallel> (rely r \<iinter> idle ; \<tau> right ; idle))"
    if h1: "stable p r"
      and h2: "p \<sqinter> left \<le> p1 \<sqinter> p2"
    for p left right :: "'s pred"
    by (replay 23 rely_idle_stable_assert_proviso1 r_reflexive h1 h2)
  have fails: "rely r \<iinter> idle ; \<tau> (p1 \<sqinter> p2) ; idle \<succeq>
      \<tau> (\<lambda>s. \<not> p1 s) ; ((rely r \<iinter> idle ; \<tau> p1 ; idle) \<parallel> (rely r \<iinter> idle ; \<tau> p2 ; idle))"
    by (replay 24 given par_idle_tests_proviso1 fails_stable)
  have holds: "rely r \<iinter> idle ; \<tau> (p1 \<sqinter> p2) ; idle \<succeq>
      \<tau> p1 ; ((rely r \<iinter> idle ; \<tau> p2 ; idle) \<parallel> (rely r \<iinter> idle ; \<tau> p1 ; idle))"
    by (replay 25 given par_idle_tests_proviso2 holds_stable)
  have "rely r \<iinter> idle ; \<tau> (p1 \<sqinter> p2) ; idle \<succeq>
      \<tau> p1 ; ((rely r \<iinter> idle ; \<tau> p1 ; idle) \<parallel> (rely r \<iinter> idle ; \<tau> p2 ; idle)) \<squnion>
      \<tau> (\<lambda>s. \<not> p1 s) ; ((rely r \<iinter> idle ; \<tau> p1 ; idle) \<parallel> (rely r \<iinter> idle ; \<tau> p2 ; idle))"
    (* by choice-least using holds, fails *)
    by (replay 26 fails holds choice_least)
  also have "\<dots> = (rely r \<iinter> idle ; \<tau> p1 ; idle) \<parallel> (rely r \<iinter> idle ; \<tau> p2 ; idle)"
    (* by test-cases *)
    by (replay 27 test_cases)
  finally show ?thesis .
qed

(* rely-weaken: weaker *)
lemma eval_single_reference_proviso1:
  fixes r :: "'s relation"
  shows "r \<le> r \<squnion> (=)"
  by (replay 28)

(* test-strengthen: stronger *)
lemma eval_single_reference_proviso2:
  fixes k0 :: "val"
    and f :: "val \<Rightarrow> val"
    and k1 :: "val"
    and e1 :: "expr"
  assumes h1: "k0 = f k1"
  shows "eq (constant k1) e1 \<le> eq (constant k0) (unary f e1)"
  by (replay 29 h1)

(* operand: condition *)
lemma eval_single_reference_proviso3:
  fixes f :: "val \<Rightarrow> val"
    and e1 :: "expr"
    and r :: "'s relation"
  assumes h1: "single_reference (unary f e1) r"
  shows "single_reference e1 r"
  by (replay 30 h1)

(* test-strengthen: stronger *)
lemma eval_single_reference_proviso4:
  fixes k0 :: "val"
    and f :: "val \<Rightarrow> val \<Rightarrow> val"
    and k1 k2 :: "val"
    and e1 e2 :: "expr"
  assumes h1: "k0 = f k1 k2"
  shows "eq (constant k1) e1 \<sqinter> eq (constant k2) e2 \<le> eq (constant k0) (binary f e1 e2)"
  by (replay 31 h1)

(* par-idle-tests: r-reflexive *)
lemma eval_single_reference_proviso5:
  fixes r :: "'s relation"
  shows "reflexive (r \<squnion> (=))"
  by (replay 32)

(* par-idle-tests: holds-stable *)
lemma eval_single_reference_proviso6:
  fixes e1 :: "expr"
    and r :: "'s relation"
    and k1 :: "val"
  assumes h1: "invariant e1 r"
  shows "stable (eq (constant k1) e1) (r \<squnion> (=))"
  by (replay 33 h1)

(* par-idle-tests: fails-stable *)
lemma eval_single_reference_proviso7:
  fixes e1 :: "expr"
    and r :: "'s relation"
    and k1 :: "val"
  assumes h1: "invariant e1 r"
  shows "stable (\<lambda>s. \<not> eq (constant k1) e1 s) (r \<squnion> (=))"
  by (replay 34 h1)

(* par-idle-tests: holds-stable *)
lemma eval_single_reference_proviso8:
  fixes e2 :: "expr"
    and r :: "'s relation"
    and k2 :: "val"
  assumes h1: "invariant e2 r"
  shows "stable (eq (constant k2) e2) (r \<squnion> (=))"
  by (replay 35 h1)

(* par-idle-tests: fails-stable *)
lemma eval_single_reference_proviso9:
  fixes e2 :: "expr"
    and r :: "'s relation"
    and k2 :: "val"
  assumes h1: "invariant e2 r"
  shows "stable (\<lambda>s. \<not> eq (constant k2) e2 s) (r \<squnion> (=))"
  by (replay 36 h1)

(* equivalence *)
lemma eval_single_reference_proviso10:
  fixes k2 :: "val"
    and e2 :: "expr"
    and k1 :: "val"
    and e1 :: "expr"
  shows "eq (constant k2) e2 \<sqinter> eq (constant k1) e1 =
    eq (constant k1) e1 \<sqinter> eq (constant k2) e2"
  by (replay 37)

(* second: same *)
lemma eval_single_reference_proviso11:
  fixes f :: "val \<Rightarrow> val \<Rightarrow> val"
    and e1 e2 :: "expr"
    and r :: "'s relation"
  assumes h1: "single_reference (binary f e1 e2) r"
    and h2: "\<not> invariant e1 r"
  shows "invariant e2 r"
  by (replay 38 h1 h2)

(* left: condition *)
lemma eval_single_reference_proviso12:
  fixes f :: "val \<Rightarrow> val \<Rightarrow> val"
    and e1 e2 :: "expr"
    and r :: "'s relation"
  assumes h1: "single_reference (binary f e1 e2) r"
  shows "single_reference e1 r"
  by (replay 39 h1)

(* right: condition *)
lemma eval_single_reference_proviso13:
  fixes f :: "val \<Rightarrow> val \<Rightarrow> val"
    and e1 e2 :: "expr"
    and r :: "'s relation"
  assumes h1: "single_reference (binary f e1 e2) r"
  shows "single_reference e2 r"
  by (replay 40 h1)

lemma eval_single_reference:
  fixes e :: "expr"
    and r :: "'s relation"
    and k :: "val"
  assumes e_single_reference: "single_reference e r"
  shows "rely r \<iinter> idle ; \<tau> (eq (constant k) e) ; idle \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have constants: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k0) (constant j)) ; idle \<succeq>
      \<lbrakk>constant j\<rbrakk>\<^bsub>k0\<^esub>"
    for k0 j :: "val"
    by (replay 41)
  have variables: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k0) (variable x)) ; idle \<succeq>
      \<lbrakk>variable x\<rbrakk>\<^bsub>k0\<^esub>"
    for k0 :: "val"
      and x :: "var"
    by (replay 42)
  have unaries: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k0) (unary f e1)) ; idle \<succeq>
      \<lbrakk>unary f e1\<rbrakk>\<^bsub>k0\<^esub>"
    if h1: "single_reference e1 r \<longrightarrow>
        (\<forall>k1. rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k1) e1) ; idle \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub>)"
      and h2: "single_reference (unary f e1) r"
    for e1 :: "expr"
      and f :: "val \<Rightarrow> val"
      and k0 :: "val"
  proof -
    have each: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k0) (unary f e1)) ; idle \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub>"
      if h1_1: "k0 = f k1"
      for k1 :: "val"
      by (replay 43 eval_single_reference_proviso2 eval_single_reference_proviso3 h1 h2 h1_1)
    show ?thesis
      by (replay 44 each)
  qed
  have binaries: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k0) (binary f e1 e2)) ; idle \<succeq>
      \<lbrakk>binary f e1 e2\<rbrakk>\<^bsub>k0\<^esub>"
    if h1: "single_reference (binary f e1 e2) r"
      and h2: "single_reference e1 r \<longrightarrow>
        (\<forall>k1. rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k1) e1) ; idle \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub>)"
      and h3: "single_reference e2 r \<longrightarrow>
        (\<forall>k2. rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k2) e2) ; idle \<succeq> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>)"
    for f :: "val \<Rightarrow> val \<Rightarrow> val"
      and e1 e2 :: "expr"
      and k0 :: "val"
  proof -
    have each: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k0) (binary f e1 e2)) ; idle \<succeq>
        \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>"
      if h1_1: "k0 = f k1 k2"
      for k1 k2 :: "val"
    proof -
      have first: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k1) e1 \<sqinter> eq (constant k2) e2) ; idle \<succeq>
          (rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k1) e1) ; idle) \<parallel>
          (rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k2) e2) ; idle)"
        if h1_2: "invariant e1 r"
        by (replay 45 eval_single_reference_proviso5 eval_single_reference_proviso6
            eval_single_reference_proviso7 h1_2)
      have second: "rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k1) e1 \<sqinter> eq (constant k2) e2) ; idle \<succeq>
          (rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k1) e1) ; idle) \<parallel>
          (rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k2) e2) ; idle)"
        if h1_2: "invariant e2 r"
        by (replay 46 eval_single_reference_proviso5 eval_single_reference_proviso8
            eval_single_reference_proviso9 eval_single_reference_proviso10 h1_2)
      show ?thesis
        by (replay 47 eval_single_reference_proviso4 first second eval_single_reference_proviso11
            eval_single_reference_proviso12 eval_single_reference_proviso13 h1 h2 h3
            h1_1)
    qed
    show ?thesis
      by (replay 48 each)
  qed
  have all: "single_reference e r \<longrightarrow>
      (\<forall>k0. rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k0) e) ; idle \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k0\<^esub>)"
    by (replay 49 constants variables unaries binaries)
  have "rely r \<iinter> idle ; \<tau> (eq (constant k) e) ; idle \<succeq>
      rely (r \<squnion> (=)) \<iinter> idle ; \<tau> (eq (constant k) e) ; idle"
    (* by rely-weaken *)
    by (replay 50 eval_single_reference_proviso1 rely_weaken)
  also have "\<dots> \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    (* by all using e-single-reference *)
    by (replay 51 all e_single_reference)
  finally show ?thesis .
qed

(* spec-strengthen-under-pre.total: stronger *)
lemma rely_eval_proviso1:
  fixes p :: "'s pred"
    and k :: "val"
    and e :: "expr"
    and q :: "'s relation"
  assumes h1: "(p \<sqinter> eq (constant k) e) \<lhd> (=) \<le> q"
  shows "p \<lhd> (eq (constant k) e \<lhd> (=)) \<le> q"
  by (replay 52 h1)

(* equivalence *)
lemma rely_eval_proviso2:
  fixes k :: "val"
    and e :: "expr"
  shows "Domainp (eq (constant k) e \<lhd> (=) \<sqinter> (=)) = eq (constant k) e"
  by (replay 53)

lemma rely_eval:
  fixes k :: "val"
    and e :: "expr"
    and p :: "'s pred"
    and r q :: "'s relation"
  assumes e_single_reference: "single_reference e r"
    and q_tolerates: "tolerates q r p"
    and establishes_q: "(p \<sqinter> eq (constant k) e) \<lhd> (=) \<le> q"
  shows "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] = rely r \<iinter> idle ; \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] ; idle"
    (* by tolerate-interference using q-tolerates *)
    by (replay 54 tolerate_interference q_tolerates)
  also have "\<dots> \<succeq> rely r \<iinter> idle ; \<^bold>[eq (constant k) e \<lhd> (=)\<^bold>] ; idle"
    (* by spec-strengthen-under-pre.total, assert-remove using establishes-q *)
    by (replay 55 rely_eval_proviso1 spec_strengthen_under_pre_total rely_idle_proviso2
        assert_remove establishes_q)
  also have "\<dots> \<succeq> rely r \<iinter> idle ; \<tau> (eq (constant k) e) ; idle"
    (* by spec-to-test *)
    by (replay 56 spec_to_test rely_eval_proviso2)
  also have "\<dots> \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    (* by eval-single-reference using e-single-reference *)
    by (replay 57 eval_single_reference e_single_reference)
  finally show ?thesis .
qed

(* logic *)
lemma rely_eval_expr_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and p0 :: "'s pred"
  assumes h1: "stable p r"
    and h2: "stable p0 (p \<lhd> r)"
  shows "tolerates (r\<^sup>*\<^sup>* \<rhd> (p \<sqinter> p0)) r p"
  by (replay 58 guar_test_commute_under_rely_proviso2 h1 h2)

(* rely-eval: establishes-q *)
lemma rely_eval_expr_proviso2:
  fixes p :: "'s pred"
    and k :: "val"
    and e :: "expr"
    and p0 :: "'s pred"
    and r :: "'s relation"
  assumes h1: "p \<sqinter> eq (constant k) e \<le> p0"
  shows "(p \<sqinter> eq (constant k) e) \<lhd> (=) \<le> r\<^sup>*\<^sup>* \<rhd> (p \<sqinter> p0)"
  by (replay 59 h1)

lemma rely_eval_expr:
  fixes k :: "val"
    and e :: "expr"
    and p p0 :: "'s pred"
    and r :: "'s relation"
  assumes e_single_reference: "single_reference e r"
    and p_stable: "stable p r"
    and establishes_p0: "p \<sqinter> eq (constant k) e \<le> p0"
    and p0_stable: "stable p0 (p \<lhd> r)"
  shows "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[r\<^sup>*\<^sup>* \<rhd> (p \<sqinter> p0)\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
  (* by rely-eval using e-single-reference, tolerant, establishes-p0 *)
  by (replay 60 rely_eval_expr_proviso1 rely_eval_expr_proviso2 rely_eval e_single_reference
      p_stable establishes_p0 p0_stable)

no_oracles idle_test unary_introduce binary_introduce idle_eval guar_stutter guar_eval
  invariant_expr_stable par_idle_tests eval_single_reference rely_eval
  rely_eval_expr

end

end
