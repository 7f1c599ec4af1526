(* Generated from 14-conditionals.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Conditionals
  imports Laws_Assignments
begin

replay_evidence "Laws_Conditionals.evidence"

context rg_laws
begin

lemma conditional_mono:
  fixes b :: "expr"
    and c0 c1 d0 d1 :: "'c"
  assumes then_branch: "c0 \<succeq> c1"
    and else_branch: "d0 \<succeq> d1"
  shows "if b then c0 else d0 fi \<succeq> if b then c1 else d1 fi"
proof -
  have "if b then c0 else d0 fi =
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c0 \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d0) ; idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by conditional *)
    by (replay 1 conditional_def)
  also have "\<dots> \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c1 \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d1) ; idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by then-branch, else-branch *)
    by (replay 2 then_branch else_branch)
  also have "\<dots> = if b then c1 else d1 fi"
    (* by conditional *)
    by (replay 3 conditional_def)
  finally show ?thesis .
qed

lemma guar_conditional_distrib:
  fixes g :: "'s relation"
    and b :: "expr"
    and c d :: "'c"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> if b then c else d fi \<succeq> if b then guar g \<iinter> c else guar g \<iinter> d fi"
proof -
  have branch: "guar g \<iinter> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; c0 \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; (guar g \<iinter> c0)"
    for k :: "val"
      and c0 :: "'c"
    by (replay 4 g_reflexive)
  have each: "guar g \<iinter> (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>) \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>j\<^esub> ; \<top>"
    if h1: "\<not> booleans j"
    for j :: "val"
    by (replay 5 branch h1)
  have "guar g \<iinter> if b then c else d fi =
      guar g \<iinter> (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle \<squnion>
      guar g \<iinter> (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by conditional, nondet-sync-distrib.conj *)
    by (replay 6 conditional_def nondet_sync_distrib_conj)
  also have "\<dots> \<succeq>
      guar g \<iinter> (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by refine-choice.right using each *)
    by (replay 7 each refine_choice_right)
  also have "\<dots> \<succeq>
      (guar g \<iinter> \<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> guar g \<iinter> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by guar-seq-distrib, guar-idle, nondet-sync-distrib.conj using g-reflexive *)
    by (replay 8 guar_seq_distrib guar_idle nondet_sync_distrib_conj g_reflexive)
  also have "\<dots> \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; (guar g \<iinter> c) \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; (guar g \<iinter> d)) ; idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by branch twice *)
    by (replay 9 branch)
  also have "\<dots> = if b then guar g \<iinter> c else guar g \<iinter> d fi"
    (* by conditional *)
    by (replay 10 conditional_def)
  finally show ?thesis .
qed

(* spec-seq-introduce.total: composes *)
lemma rely_conditional_proviso1:
  fixes q r :: "'s relation"
    and p p0 :: "'s pred"
  assumes h1: "tolerates q r p"
  shows "p \<lhd> (r\<^sup>*\<^sup>* \<rhd> (p \<sqinter> p0)) OO q \<le> q"
  by (replay 11 tolerates_transitive_proviso2 tolerates_transitive_proviso3 h1)

(* equivalence *)
lemma rely_conditional_proviso2:
  fixes p p0 :: "'s pred"
  shows "p \<sqinter> p0 = p0 \<sqinter> p"
  by (replay 12)

(* branch: establishes *)
lemma rely_conditional_proviso3:
  fixes p :: "'s pred"
    and b :: "expr"
    and bf :: "'s pred"
  assumes h1: "p \<sqinter> (\<lambda>s. \<not> eq (lit True) b s) \<le> bf"
  shows "p \<sqinter> eq (constant (embed False)) b \<le> bf"
  by (replay 13 test_restricts_Nondet_proviso1 h1)

(* branch: establishes *)
lemma rely_conditional_proviso4:
  fixes p :: "'s pred"
    and b :: "expr"
    and bt :: "'s pred"
  assumes h1: "p \<sqinter> eq (lit True) b \<le> bt"
  shows "p \<sqinter> eq (constant (embed True)) b \<le> bt"
  by (replay 14 h1)

(* branch: establishes *)
lemma rely_conditional_proviso5:
  fixes p :: "'s pred"
    and b :: "expr"
    and k :: "val"
  assumes h1: "p \<le> type_of b booleans"
    and h2: "\<not> booleans k"
  shows "p \<sqinter> eq (constant k) b \<le> (\<lambda>s. False)"
  by (replay 15 h1 h2)

(* branch: p0-stable *)
lemma rely_conditional_proviso6:
  fixes p :: "'s pred"
    and r :: "'s relation"
  shows "stable (\<lambda>s. False) (p \<lhd> r)"
  by (replay 16)

(* equivalence *)
lemma rely_conditional_proviso7:
  fixes p :: "'s pred"
  shows "(\<lambda>s. False) \<sqinter> p = (\<lambda>s. False)"
  by (replay 17)

lemma rely_conditional:
  fixes b :: "expr"
    and p bt bf :: "'s pred"
    and r q :: "'s relation"
  assumes b_single_reference: "single_reference b r"
    and q_tolerates: "tolerates q r p"
    and establish_bt: "p \<sqinter> eq (lit True) b \<le> bt"
    and establish_bf: "p \<sqinter> (\<lambda>s. \<not> eq (lit True) b s) \<le> bf"
    and b_boolean: "p \<le> type_of b booleans"
    and bt_stable: "stable bt (p \<lhd> r)"
    and bf_stable: "stable bf (p \<lhd> r)"
  shows "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq>
    if b then rely r \<iinter> \<lbrace>bt \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>] else rely r \<iinter> \<lbrace>bf \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>] fi"
proof -
  have branch: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; (rely r \<iinter> \<lbrace>p0 \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>])"
    if h1: "stable p0 (p \<lhd> r)"
      and h2: "p \<sqinter> eq (constant k) b \<le> p0"
    for p0 :: "'s pred"
      and k :: "val"
    by (replay 18 rely_conditional_proviso1 rely_idle_proviso2 rely_conditional_proviso2
        tolerates_transitive_proviso3 b_single_reference q_tolerates h1 h2)
  have if_false: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; (rely r \<iinter> \<lbrace>bf \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>])"
    by (replay 19 branch rely_conditional_proviso3 establish_bf bf_stable)
  have if_true: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; (rely r \<iinter> \<lbrace>bt \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>])"
    by (replay 20 branch rely_conditional_proviso4 establish_bt bt_stable)
  have boolean: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; (rely r \<iinter> \<lbrace>bt \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>]) \<squnion>
       \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; (rely r \<iinter> \<lbrace>bf \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>])) ;
      idle"
    by (replay 21 if_false if_true q_tolerates)
  have otherwise: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>"
    if h1: "\<not> booleans k"
    for k :: "val"
    by (replay 22 branch rely_conditional_proviso5 rely_conditional_proviso6
        rely_conditional_proviso7 b_boolean h1)
  have not_boolean: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    by (replay 23 otherwise)
  have "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; (rely r \<iinter> \<lbrace>bt \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>]) \<squnion>
       \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; (rely r \<iinter> \<lbrace>bf \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>])) ;
      idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by choice-least using boolean, not-boolean *)
    by (replay 24 boolean not_boolean choice_least)
  also have "\<dots> = if b then rely r \<iinter> \<lbrace>bt \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>] else rely r \<iinter> \<lbrace>bf \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>] fi"
    (* by conditional *)
    by (replay 25 conditional_def)
  finally show ?thesis .
qed

no_oracles conditional_mono guar_conditional_distrib rely_conditional

end

end
