(* Generated from 16-loops.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Loops
  imports Laws_Recursion
begin

replay_evidence "Laws_Loops.evidence"

context rg_laws
begin

lemma while_mono:
  fixes b :: "expr"
    and c d :: "'c"
  assumes body: "c \<succeq> d"
  shows "while b do c od \<succeq> while b do d od"
proof -
  have "while b do c od = gfp (\<lambda>x. if b then c ; x else nil fi)"
    (* by while *)
    by (replay 1 while_def)
  also have "\<dots> \<succeq> gfp (\<lambda>x. if b then d ; x else nil fi)"
    (* by body *)
    by (replay 2 body)
  also have "\<dots> = while b do d od"
    (* by while *)
    by (replay 3 while_def)
  finally show ?thesis .
qed

(* rely-conditional: establish-bf *)
lemma rely_loop_early_proviso1:
  fixes p :: "'s pred"
    and b :: "expr"
    and bf p0 :: "'s pred"
  assumes h1: "p \<sqinter> (\<lambda>s. \<not> eq (lit True) b s) \<le> bf"
  shows "p \<sqinter> p0 \<sqinter> (\<lambda>s. \<not> eq (lit True) b s) \<le> bf"
  by (replay 4 h1)

(* rely-conditional: b-boolean *)
lemma rely_loop_early_proviso2:
  fixes p :: "'s pred"
    and b :: "expr"
    and p0 :: "'s pred"
  assumes h1: "p \<le> type_of b booleans"
  shows "p \<sqinter> p0 \<le> type_of b booleans"
  by (replay 5 h1)

(* rely-conditional: bt-stable *)
lemma rely_loop_early_proviso3:
  fixes p1 p :: "'s pred"
    and r :: "'s relation"
    and p0 :: "'s pred"
  assumes h1: "stable p1 (p \<lhd> r)"
  shows "stable p1 ((p \<sqinter> p0) \<lhd> r)"
  by (replay 6 h1)

(* rely-conditional: bf-stable *)
lemma rely_loop_early_proviso4:
  fixes bf p :: "'s pred"
    and r :: "'s relation"
    and p0 :: "'s pred"
  assumes h1: "stable bf (p \<lhd> r)"
  shows "stable bf ((p \<sqinter> p0) \<lhd> r)"
  by (replay 7 h1)

(* equivalence *)
lemma rely_loop_early_proviso5:
  fixes p1 p p0 :: "'s pred"
  shows "p1 \<sqinter> (p \<sqinter> p0) = p1 \<sqinter> p \<sqinter> p0"
  by (replay 8)

(* equivalence *)
lemma rely_loop_early_proviso6:
  fixes bf p p0 :: "'s pred"
  shows "bf \<sqinter> (p \<sqinter> p0) = bf \<sqinter> p \<sqinter> p0"
  by (replay 9)

(* spec-strengthen-under-pre.total: stronger *)
lemma rely_loop_early_proviso7:
  fixes bf p p0 :: "'s pred"
    and q :: "'s relation"
  shows "(bf \<sqinter> p \<sqinter> p0) \<lhd> (=) \<le> q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)"
  by (replay 10)

(* equivalence *)
lemma rely_loop_early_proviso8:
  "Domainp ((=) \<sqinter> (=)) = (\<lambda>(s :: 's). True)"
  by (replay 11 test_restricts_Nondet_proviso1)

(* guard: establish-p1 *)
lemma rely_loop_early_proviso9:
  fixes p bx :: "'s pred"
    and b :: "expr"
  assumes h1: "p \<sqinter> bx \<le> (\<lambda>s. \<not> eq (lit True) b s)"
  shows "p \<sqinter> bx \<sqinter> eq (lit True) b \<le> (\<lambda>s. False)"
  by (replay 12 h1)

(* equivalence *)
lemma rely_loop_early_proviso10:
  fixes p bx :: "'s pred"
  shows "(\<lambda>s. False) \<sqinter> p \<sqinter> bx = (\<lambda>s. False)"
  by (replay 13)

(* equivalence *)
lemma rely_loop_early_proviso11:
  fixes bx p :: "'s pred"
  shows "bx \<sqinter> p = p \<sqinter> bx"
  by (replay 14)

(* assert-weaken: weaker *)
lemma rely_loop_early_proviso12:
  fixes p :: "'s pred"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
  shows "p \<sqinter> (\<lambda>s. k = variant s) \<le> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s))"
  by (replay 15)

(* logic *)
lemma rely_loop_early_proviso13:
  fixes order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and p :: "'s pred"
    and r :: "'s relation"
    and variant :: "'s \<Rightarrow> 'a"
    and k :: "'a"
  assumes h1: "transitive order"
    and h2: "p \<lhd> r \<le> (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s'))"
  shows "stable (\<lambda>s. k = variant s \<or> order k (variant s)) (p \<lhd> r)"
  by (replay 16 h1 h2)

(* guard: establish-p1 *)
lemma rely_loop_early_proviso14:
  fixes p :: "'s pred"
    and b :: "expr"
    and bt :: "'s pred"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
  assumes h1: "p \<sqinter> eq (lit True) b \<le> bt"
  shows "p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s)) \<sqinter> eq (lit True) b \<le> bt"
  by (replay 17 h1)

(* spec-seq-introduce.total: composes *)
lemma rely_loop_early_proviso15:
  fixes bt p :: "'s pred"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s relation"
    and bx bf :: "'s pred"
  shows "(bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s))) \<lhd>
    (q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> ((\<lambda>s. order k (variant s)) \<squnion> bx))) OO (q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)) \<le>
    q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)"
  by (replay 18)

(* equivalence *)
lemma rely_loop_early_proviso16:
  fixes p :: "'s pred"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
    and bx :: "'s pred"
  shows "p \<sqinter> ((\<lambda>s. order k (variant s)) \<squnion> bx) = ((\<lambda>s. order k (variant s)) \<squnion> bx) \<sqinter> p"
  by (replay 19)

(* equivalence *)
lemma rely_loop_early_proviso17:
  fixes k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
    and p :: "'s pred"
  shows "(\<lambda>s. k = variant s) \<sqinter> p = p \<sqinter> (\<lambda>s. k = variant s)"
  by (replay 20)

lemma rely_loop_early:
  fixes p bt bf bx :: "'s pred"
    and q r g :: "'s relation"
    and b :: "expr"
    and c :: "'c"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
  assumes g_reflexive: "reflexive g"
    and b_single_reference: "single_reference b r"
    and well_founded: "well_founded order"
    and order_transitive: "transitive order"
    and b_boolean: "p \<le> type_of b booleans"
    and q_tolerates: "tolerates (q\<^sup>*\<^sup>* \<rhd> p) r p"
    and bt_stable: "stable bt (p \<lhd> r)"
    and bf_stable: "stable bf (p \<lhd> r)"
    and variant_not_increased: "p \<lhd> r \<le> (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s'))"
    and establish_bt: "p \<sqinter> eq (lit True) b \<le> bt"
    and establish_bf: "p \<sqinter> (\<lambda>s. \<not> eq (lit True) b s) \<le> bf"
    and bx_stable: "stable bx (p \<lhd> r)"
    and bx_exits: "p \<sqinter> bx \<le> (\<lambda>s. \<not> eq (lit True) b s)"
    and body: "\<forall>k.
        guar g \<iinter>
        rely r \<iinter>
        \<lbrace>bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s))\<rbrace> ;
        \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> ((\<lambda>s. order k (variant s)) \<squnion> bx))\<^bold>] \<succeq>
        c"
  shows "guar g \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>] \<succeq> while b do c od"
proof -
  have guard: "guar g \<iinter> rely r \<iinter> \<lbrace>p \<sqinter> p0\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>] \<succeq>
      if b then guar g \<iinter> rely r \<iinter> \<lbrace>p1 \<sqinter> p \<sqinter> p0\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>] else nil fi"
    if h1: "stable p0 (p \<lhd> r)"
      and h2: "stable p1 (p \<lhd> r)"
      and h3: "p \<sqinter> p0 \<sqinter> eq (lit True) b \<le> p1"
    for p0 p1 :: "'s pred"
  proof -
    have tolerant: "tolerates (q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)) r (p \<sqinter> p0)"
      by (replay 21 q_tolerates bf_stable h1)
    have exits: "guar g \<iinter> rely r \<iinter> \<lbrace>bf \<sqinter> p \<sqinter> p0\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>] \<succeq> nil"
      by (replay 22 rely_loop_early_proviso7 rely_idle_proviso2 rely_loop_early_proviso8)
    show ?thesis
      by (replay 23 tolerant rely_loop_early_proviso1 rely_loop_early_proviso2
          rely_loop_early_proviso3 rely_loop_early_proviso4 rely_loop_early_proviso5
          rely_loop_early_proviso6 exits g_reflexive b_single_reference b_boolean
          bf_stable establish_bf h2 h3)
  qed
  have early: "\<lbrace>bx\<rbrace> ; (guar g \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>]) \<succeq>
      gfp (\<lambda>x. if b then c ; x else nil fi)"
    by (replay 24 guard rely_conditional_proviso6 rely_loop_early_proviso9
        rely_loop_early_proviso10 rely_loop_early_proviso11 bx_stable bx_exits)
  have iterates: "\<lbrace>\<lambda>s. k = variant s\<rbrace> ; (guar g \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>]) \<succeq>
      if b
        then c ;
        \<lbrace>(\<lambda>s. order k (variant s)) \<squnion> bx\<rbrace> ;
        (guar g \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>])
        else nil fi"
    for k :: "'a"
  proof -
    have continues: "guar g \<iinter>
        rely r \<iinter>
        \<lbrace>bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s))\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>] \<succeq>
        c ;
        \<lbrace>(\<lambda>s. order k (variant s)) \<squnion> bx\<rbrace> ;
        (guar g \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>])"
      by (replay 25 rely_loop_early_proviso15 rely_idle_proviso2 rely_loop_early_proviso16 body)
    show ?thesis
      by (replay 26 rely_loop_early_proviso12 guard rely_loop_early_proviso13
          rely_loop_early_proviso14 continues rely_loop_early_proviso17
          order_transitive bt_stable variant_not_increased establish_bt)
  qed
  have "guar g \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)\<^bold>] \<succeq>
      gfp (\<lambda>x. if b then c ; x else nil fi)"
    (* by well-founded-recursion(p: bx, variant: variant) using well-founded, early, iterates *)
    by (replay 27 early iterates well_founded_recursion well_founded)
  also have "\<dots> = while b do c od"
    (* by while *)
    by (replay 28 while_def)
  finally show ?thesis .
qed

(* rely-loop-early: q-tolerates *)
lemma rely_loop_proviso1:
  fixes order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s relation"
    and p :: "'s pred"
    and r :: "'s relation"
    and variant :: "'s \<Rightarrow> 'a"
    and q1 :: "'s relation"
  assumes h1: "transitive order"
    and h2: "tolerates (q\<^sup>*\<^sup>* \<rhd> p) r p"
    and h3: "p \<lhd> r \<le> (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s'))"
    and h4: "q1 = (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s')) \<sqinter> q\<^sup>*\<^sup>*"
  shows "tolerates (q1\<^sup>*\<^sup>* \<rhd> p) r p"
  by (replay 29 h1 h2 h3 h4)

(* rely-loop-early: bx-exits *)
lemma rely_loop_proviso2:
  fixes p :: "'s pred"
    and b :: "expr"
  shows "p \<sqinter> (\<lambda>s. False) \<le> (\<lambda>s. \<not> eq (lit True) b s)"
  by (replay 30)

(* spec-strengthen-under-pre.total: stronger *)
lemma rely_loop_proviso3:
  fixes order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q1 :: "'s relation"
    and variant :: "'s \<Rightarrow> 'a"
    and q :: "'s relation"
    and bt p :: "'s pred"
    and k j :: "'a"
  assumes h1: "transitive order"
    and h2: "q1 = (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s')) \<sqinter> q\<^sup>*\<^sup>*"
  shows "(bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s)) \<sqinter> (\<lambda>s. j = variant s)) \<lhd>
    (q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> (\<lambda>s. order j (variant s)))) \<le>
    q1\<^sup>*\<^sup>* \<rhd> (p \<sqinter> (\<lambda>s. order k (variant s)))"
  by (replay 31 h1 h2)

(* assert-weaken: weaker *)
lemma rely_loop_proviso4:
  fixes bt p :: "'s pred"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and j :: "'a"
  shows "bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s)) \<sqinter> (\<lambda>s. j = variant s) \<le>
    bt \<sqinter> p \<sqinter> (\<lambda>s. j = variant s \<or> order j (variant s))"
  by (replay 32)

(* equivalence *)
lemma rely_loop_proviso5:
  fixes bt p :: "'s pred"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and k1 :: "'a"
  shows "bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s)) \<sqinter> (\<lambda>s. k1 = variant s) =
    (\<lambda>s. k1 = variant s) \<sqinter> (bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s)))"
  by (replay 33)

(* equivalence *)
lemma rely_loop_proviso6:
  fixes q1 :: "'s relation"
    and p :: "'s pred"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
  shows "q1\<^sup>*\<^sup>* \<rhd> (p \<sqinter> (\<lambda>s. order k (variant s))) =
    q1\<^sup>*\<^sup>* \<rhd> (p \<sqinter> ((\<lambda>s. order k (variant s)) \<squnion> (\<lambda>s. False)))"
  by (replay 34)

(* equivalence *)
lemma rely_loop_proviso7:
  fixes order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q1 :: "'s relation"
    and variant :: "'s \<Rightarrow> 'a"
    and q :: "'s relation"
    and p bf :: "'s pred"
  assumes h1: "transitive order"
    and h2: "q1 = (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s')) \<sqinter> q\<^sup>*\<^sup>*"
  shows "q1 \<rhd> (p \<sqinter> bf) = q1\<^sup>*\<^sup>* \<rhd> (p \<sqinter> bf)"
  by (replay 35 h1 h2)

(* loop: chosen *)
lemma rely_loop_proviso8:
  fixes variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s relation"
  shows "(\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s')) \<sqinter> q\<^sup>*\<^sup>* =
    (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s')) \<sqinter> q\<^sup>*\<^sup>*"
  by (replay 36)

lemma rely_loop:
  fixes p bt bf :: "'s pred"
    and q r g :: "'s relation"
    and b :: "expr"
    and c :: "'c"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
  assumes g_reflexive: "reflexive g"
    and b_single_reference: "single_reference b r"
    and well_founded: "well_founded order"
    and order_transitive: "transitive order"
    and b_boolean: "p \<le> type_of b booleans"
    and q_tolerates: "tolerates (q\<^sup>*\<^sup>* \<rhd> p) r p"
    and bt_stable: "stable bt (p \<lhd> r)"
    and bf_stable: "stable bf (p \<lhd> r)"
    and variant_not_increased: "p \<lhd> r \<le> (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s'))"
    and establish_bt: "p \<sqinter> eq (lit True) b \<le> bt"
    and establish_bf: "p \<sqinter> (\<lambda>s. \<not> eq (lit True) b s) \<le> bf"
    and body: "\<forall>k.
        guar g \<iinter>
        rely r \<iinter>
        \<lbrace>bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s))\<rbrace> ;
        \<^bold>[q\<^sup>*\<^sup>* \<rhd> (p \<sqinter> (\<lambda>s. order k (variant s)))\<^bold>] \<succeq>
        c"
  shows "guar g \<iinter>
    rely r \<iinter>
    \<lbrace>p\<rbrace> ;
    \<^bold>[((\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s')) \<sqinter> q\<^sup>*\<^sup>*) \<rhd>
      (p \<sqinter> bf)\<^bold>] \<succeq>
    while b do c od"
proof -
  have loop: "guar g \<iinter> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q1 \<rhd> (p \<sqinter> bf)\<^bold>] \<succeq> while b do c od"
    if h1: "q1 = (\<lambda>s s'. variant s = variant s' \<or> order (variant s) (variant s')) \<sqinter> q\<^sup>*\<^sup>*"
    for q1 :: "'s relation"
  proof -
    have decreases: "guar g \<iinter>
        rely r \<iinter>
        \<lbrace>bt \<sqinter> p \<sqinter> (\<lambda>s. k = variant s \<or> order k (variant s))\<rbrace> ;
        \<^bold>[q1\<^sup>*\<^sup>* \<rhd> (p \<sqinter> (\<lambda>s. order k (variant s)))\<^bold>] \<succeq>
        c"
      for k :: "'a"
      by (replay 37 rely_loop_proviso3 rely_idle_proviso2 rely_loop_proviso4 rely_loop_proviso5
          order_transitive body h1)
    show ?thesis
      by (replay 38 rely_loop_proviso1 rely_conditional_proviso6 rely_loop_proviso2 decreases
          rely_loop_proviso6 rely_loop_proviso7 g_reflexive b_single_reference
          well_founded order_transitive b_boolean q_tolerates bt_stable bf_stable
          variant_not_increased establish_bt establish_bf h1)
  qed
  show ?thesis
    (* by loop *)
    by (replay 39 loop rely_loop_proviso8)
qed

no_oracles while_mono rely_loop_early rely_loop

end

end
