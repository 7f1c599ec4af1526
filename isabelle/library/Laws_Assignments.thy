(* Generated from 13-assignments.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Assignments
  imports Laws_Evaluation
begin

replay_evidence "Laws_Assignments.evidence"

context rg_laws
begin

(* assert-weaken: weaker *)
lemma rely_guar_assign_proviso1:
  fixes p :: "'s pred"
    and e :: "expr"
    and p1 :: "val \<Rightarrow> 's pred"
    and k :: "val"
  assumes h1: "\<forall>k1. p \<sqinter> eq (constant k1) e \<le> p1 k1"
  shows "p \<sqinter> eq (constant k) e \<le> p1 k"
  by (replay 1 h1)

(* rely-idle-stable-assert: p-stable *)
lemma rely_guar_assign_proviso2:
  fixes p1 :: "val \<Rightarrow> 's pred"
    and r :: "'s relation"
    and k :: "val"
  assumes h1: "\<forall>k1. stable (p1 k1) r"
  shows "stable (p1 k) r"
  by (replay 2 h1)

(* guar-eval: g-reflexive *)
lemma rely_guar_assign_proviso3:
  fixes g :: "'s relation"
    and x :: "var"
  assumes h1: "reflexive g"
  shows "reflexive (g \<sqinter> id_on (- \<^bold>{x\<^bold>}))"
  by (replay 3 h1)

(* opt-strengthen-under-pre: stronger *)
lemma rely_guar_assign_proviso4:
  fixes p1 :: "val \<Rightarrow> 's pred"
    and x :: "var"
    and g q :: "'s relation"
    and k :: "val"
  assumes h1: "\<forall>k1. p1 k1 \<lhd> update x k1 \<le> g \<sqinter> q"
  shows "p1 k \<lhd> update x k \<le> id_on (- \<^bold>{x\<^bold>}) \<sqinter> g \<sqinter> q"
  by (replay 4 h1)

lemma rely_guar_assign:
  fixes p :: "'s pred"
    and p1 :: "val \<Rightarrow> 's pred"
    and g r q :: "'s relation"
    and x :: "var"
    and e :: "expr"
  assumes g_reflexive: "reflexive g"
    and e_single_reference: "single_reference e r"
    and q_tolerates: "tolerates q r p"
    and p1_stable: "\<forall>k. stable (p1 k) r"
    and establish_p1: "\<forall>k. p \<sqinter> eq (constant k) e \<le> p1 k"
    and assignment: "\<forall>k. p1 k \<lhd> update x k \<le> g \<sqinter> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>{x\<^bold>} \<^bold>: \<^bold>[q\<^bold>] \<succeq> x ::= e"
proof -
  have each: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>{x\<^bold>} \<^bold>: \<^bold>[q\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub> ; opt (update x k) ; idle"
    for k :: "val"
    by (replay 5 sync_test_assert_conj_proviso1 tolerates_transitive_proviso3
        rely_idle_stable_assert_proviso1 rely_guar_assign_proviso1
        rely_guar_assign_proviso2 rely_guar_assign_proviso3
        rely_guar_assign_proviso4 g_reflexive e_single_reference q_tolerates
        p1_stable establish_p1 assignment)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>{x\<^bold>} \<^bold>: \<^bold>[q\<^bold>] \<succeq>
      (\<Squnion>k1 | True. \<lbrakk>e\<rbrakk>\<^bsub>k1\<^esub> ; opt (update x k1) ; idle)"
    (* by refine-choice.right using each *)
    by (replay 6 each refine_choice_right)
  also have "\<dots> = x ::= e"
    (* by assign *)
    by (replay 7 assign_def)
  finally show ?thesis .
qed

(* logic *)
lemma local_expr_assign_proviso1:
  fixes q r :: "'s relation"
    and p :: "'s pred"
    and e :: "expr"
    and k :: "val"
  assumes h1: "tolerates q r p"
    and h2: "invariant e r"
  shows "stable (p \<sqinter> eq (constant k) e) r"
  by (replay 8 tolerates_transitive_proviso3 h1 h2)

(* rely-guar-assign: establish-p1 *)
lemma local_expr_assign_proviso2:
  fixes p :: "'s pred"
    and e :: "expr"
  shows "\<forall>k. p \<sqinter> eq (constant k) e \<le> p \<sqinter> eq (constant k) e"
  by (replay 9)

lemma local_expr_assign:
  fixes p :: "'s pred"
    and g r q :: "'s relation"
    and x :: "var"
    and e :: "expr"
  assumes e_single_reference: "single_reference e r"
    and e_invariant: "invariant e r"
    and g_reflexive: "reflexive g"
    and q_tolerates: "tolerates q r p"
    and assignment: "\<forall>k. (p \<sqinter> eq (constant k) e) \<lhd> update x k \<le> g \<sqinter> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>{x\<^bold>} \<^bold>: \<^bold>[q\<^bold>] \<succeq> x ::= e"
proof -
  have kept: "stable (p \<sqinter> eq (constant k) e) r"
    for k :: "val"
    by (replay 10 local_expr_assign_proviso1 e_invariant q_tolerates)
  show ?thesis
    (* by rely-guar-assign(p1: \<lambda> k : val . p \<inter> eq(k, e)) using g-reflexive, e-single-reference, q-tolerates, kept, assignment *)
    by (replay 11 kept local_expr_assign_proviso2 rely_guar_assign e_single_reference
        g_reflexive q_tolerates assignment)
qed

lemma assert_cases:
  fixes I :: "'a \<Rightarrow> bool"
    and p0 :: "'a \<Rightarrow> 's pred"
    and p :: "'s pred"
    and c d :: "'c"
  assumes covered: "p \<le> (\<lambda>s. \<exists>i. I i \<and> p0 i s)"
    and each: "\<forall>i. I i \<longrightarrow> \<lbrace>p0 i\<rbrace> ; c \<succeq> d"
  shows "\<lbrace>p\<rbrace> ; c \<succeq> d"
proof -
  have tested: "c \<succeq> \<tau> (p0 i) ; d"
    if h1: "I i"
    for i :: "'a"
    by (replay 12 each h1)
  have all: "c \<succeq> \<tau> p ; d"
    by (replay 13 tested covered)
  show ?thesis
    (* by Galois-assert-test using all *)
    by (replay 14 all Galois_assert_test)
qed

(* assert-cases: covered *)
lemma initial_value_proviso1:
  fixes f :: "'s \<Rightarrow> 'a"
  shows "(\<lambda>s. True) \<le> (\<lambda>s. \<exists>i. True \<and> i = f s)"
  by (replay 15)

lemma initial_value:
  fixes f :: "'s \<Rightarrow> 'a"
    and c d :: "'c"
  assumes each: "\<forall>k. \<lbrace>\<lambda>s. k = f s\<rbrace> ; c \<succeq> d"
  shows "c \<succeq> d"
  (* by assert-cases(I: \<lambda> k : 'a . true, p0: \<lambda> k : 'a . k = f, p: true) using each *)
  by (replay 16 initial_value_proviso1 assert_cases each)

(* spec-strengthen-under-pre.total: stronger *)
lemma rely_assign_monotonic_proviso1:
  fixes p :: "'s pred"
    and j :: "val"
    and e :: "expr"
    and order :: "val \<Rightarrow> val \<Rightarrow> bool"
    and x :: "var"
  shows "(p \<sqinter> (\<lambda>s. j = value e s)) \<lhd>
    (\<lambda>s s'.
       order j (value (variable x) s') \<and> order (value (variable x) s') (value e s')) \<le>
    (\<lambda>s s'.
       order (value e s) (value (variable x) s') \<and>
       order (value (variable x) s') (value e s'))"
  by (replay 17)

(* assert-weaken: weaker *)
lemma rely_assign_monotonic_proviso2:
  fixes order :: "val \<Rightarrow> val \<Rightarrow> bool"
    and p :: "'s pred"
    and j :: "val"
    and e :: "expr"
  assumes h1: "reflexive order"
  shows "p \<sqinter> (\<lambda>s. j = value e s) \<le> p \<sqinter> (\<lambda>s. order j (value e s))"
  by (replay 18 h1)

(* logic *)
lemma rely_assign_monotonic_proviso3:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and x :: "var"
    and order :: "val \<Rightarrow> val \<Rightarrow> bool"
    and e :: "expr"
    and j :: "val"
  assumes h1: "stable p r"
    and h2: "invariant (variable x) r"
    and h3: "transitive order"
    and h4: "r \<le> (\<lambda>s s'. order (value e s) (value e s'))"
  shows "tolerates
      (\<lambda>s s'.
         order j (value (variable x) s') \<and> order (value (variable x) s') (value e s'))
      r
      (p \<sqinter> (\<lambda>s. order j (value e s)))"
  by (replay 19 guar_test_commute_under_rely_proviso2 h1 h2 h3 h4)

(* logic *)
lemma rely_assign_monotonic_proviso4:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and order :: "val \<Rightarrow> val \<Rightarrow> bool"
    and e :: "expr"
    and j k :: "val"
  assumes h1: "stable p r"
    and h2: "transitive order"
    and h3: "r \<le> (\<lambda>s s'. order (value e s) (value e s'))"
  shows "stable (\<lambda>s. p s \<and> order j k \<and> order k (value e s)) r"
  by (replay 20 guar_test_commute_under_rely_proviso2 h1 h2 h3)

(* rely-guar-assign: establish-p1 *)
lemma rely_assign_monotonic_proviso5:
  fixes order :: "val \<Rightarrow> val \<Rightarrow> bool"
    and p :: "'s pred"
    and j :: "val"
    and e :: "expr"
  assumes h1: "reflexive order"
  shows "\<forall>k.
      p \<sqinter> (\<lambda>s. order j (value e s)) \<sqinter> eq (constant k) e \<le>
      (\<lambda>s. p s \<and> order j k \<and> order k (value e s))"
  by (replay 21 h1)

(* logic *)
lemma rely_assign_monotonic_proviso6:
  fixes order :: "val \<Rightarrow> val \<Rightarrow> bool"
    and p :: "'s pred"
    and e :: "expr"
    and x :: "var"
    and g :: "'s relation"
    and j k :: "val"
  assumes h1: "transitive order"
    and h2: "\<forall>k1. (p \<sqinter> (\<lambda>s. order k1 (value e s))) \<lhd> update x k1 \<le> g"
    and h3: "p \<lhd> id_on (- \<^bold>{x\<^bold>}) \<le> (\<lambda>s s'. order (value e s) (value e s'))"
  shows "(\<lambda>s. p s \<and> order j k \<and> order k (value e s)) \<lhd> update x k \<le>
    g \<sqinter>
    (\<lambda>s s'.
       order j (value (variable x) s') \<and> order (value (variable x) s') (value e s'))"
  by (replay 22 h1 h2 h3)

(* equivalence *)
lemma rely_assign_monotonic_proviso7:
  fixes p :: "'s pred"
    and k :: "val"
    and e :: "expr"
  shows "p \<sqinter> (\<lambda>s. k = value e s) = (\<lambda>s. k = value e s) \<sqinter> p"
  by (replay 23)

lemma rely_assign_monotonic:
  fixes p :: "'s pred"
    and g r :: "'s relation"
    and e :: "expr"
    and x :: "var"
    and order :: "val \<Rightarrow> val \<Rightarrow> bool"
  assumes g_reflexive: "reflexive g"
    and p_stable: "stable p r"
    and x_invariant: "invariant (variable x) r"
    and e_single_reference: "single_reference e r"
    and order_reflexive: "reflexive order"
    and order_transitive: "transitive order"
    and monotonic_g: "\<forall>k. (p \<sqinter> (\<lambda>s. order k (value e s))) \<lhd> update x k \<le> g"
    and monotonic_under_r: "r \<le> (\<lambda>s s'. order (value e s) (value e s'))"
    and monotonic_nochange_x: "p \<lhd> id_on (- \<^bold>{x\<^bold>}) \<le> (\<lambda>s s'. order (value e s) (value e s'))"
  shows "rely r \<iinter>
    guar g \<iinter>
    \<lbrace>p\<rbrace> ;
    \<^bold>{x\<^bold>} \<^bold>: \<^bold>[\<lambda>s s'.
        order (value e s) (value (variable x) s') \<and>
        order (value (variable x) s') (value e s')\<^bold>] \<succeq>
    x ::= e"
proof -
  have "from": "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>p \<sqinter> (\<lambda>s. j = value e s)\<rbrace> ;
      \<^bold>{x\<^bold>} \<^bold>: \<^bold>[\<lambda>s s'.
          order (value e s) (value (variable x) s') \<and>
          order (value (variable x) s') (value e s')\<^bold>] \<succeq>
      x ::= e"
    for j :: "val"
  proof -
    have kept: "stable (\<lambda>s. p s \<and> order j k \<and> order k (value e s)) r"
      for k :: "val"
      by (replay 24 rely_assign_monotonic_proviso4 p_stable order_transitive monotonic_under_r)
    have updates: "(\<lambda>s. p s \<and> order j k \<and> order k (value e s)) \<lhd> update x k \<le>
        g \<sqinter>
        (\<lambda>s s'.
           order j (value (variable x) s') \<and> order (value (variable x) s') (value e s'))"
      for k :: "val"
      by (replay 25 rely_assign_monotonic_proviso6 order_transitive monotonic_g
          monotonic_nochange_x)
    show ?thesis
      by (replay 26 rely_assign_monotonic_proviso1 rely_assign_monotonic_proviso2
          rely_assign_monotonic_proviso3 kept rely_assign_monotonic_proviso5 updates
          g_reflexive p_stable x_invariant e_single_reference order_reflexive
          order_transitive monotonic_under_r)
  qed
  show ?thesis
    (* by initial-value(f: value(e)) using from *)
    by (replay 27 "from" rely_assign_monotonic_proviso7 initial_value)
qed

no_oracles rely_guar_assign local_expr_assign assert_cases initial_value
  rely_assign_monotonic

end

end
