(* Generated from 21-code.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Code
  imports Laws_Reading
begin

replay_evidence "Laws_Code.evidence"

context rg_laws
begin

(* triple-nil: done *)
lemma code_nil_proviso1:
  fixes q :: "'s pred"
    and s :: "'s"
    and r :: "'s relation"
  assumes h1: "q s"
  shows "(r\<^sup>*\<^sup>*) s \<le> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 1 h1)

lemma code_nil:
  fixes r g :: "'s relation"
    and s :: "'s"
    and q :: "'s pred"
  assumes "done": "q s"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> nil"
  (* by triple-nil using done *)
  by (replay 2 code_nil_proviso1 triple_nil "done")

lemma code_seq:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c d :: "'c"
    and q :: "'s pred"
  assumes first: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ;
      \<^bold>[\<lambda>s'.
          rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>t. rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> d)\<^bold>] \<succeq>
      c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; d"
proof -
  have second: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>rel_image
          (r\<^sup>*\<^sup>*)
          (\<lambda>s'. rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> d)\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      d"
    by (replay 3)
  show ?thesis
    (* by triple-seq(m: image(r^*, \<lambda> t : state . (rely r \<iinter> guar g \<iinter> {closure(r, t)}; [image(r^*, q)'] \<succeq> d)), c: c, d: d) using first, second *)
    by (replay 4 second triple_seq first)
qed

(* triple-post: stronger *)
lemma code_weaken_proviso1:
  fixes m q :: "'s pred"
    and r :: "'s relation"
  assumes h1: "\<forall>s. m s \<longrightarrow> q s"
  shows "rel_image (r\<^sup>*\<^sup>*) m \<le> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 5 h1)

lemma code_weaken:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and m q :: "'s pred"
  assumes code: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<^bold>] \<succeq> c"
    and weaker: "\<forall>t. m t \<longrightarrow> q t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
  (* by triple-post(m: image(r^*, m)) using code, image-closure-mono(r: r, m: m, q: q), weaker *)
  by (replay 6 code_weaken_proviso1 triple_post code weaker)

(* triple-cases: covered *)
lemma code_wait_proviso1:
  fixes r :: "'s relation"
    and s :: "'s"
  shows "(r\<^sup>*\<^sup>*) s \<le> (\<lambda>s'. \<exists>s''. (r\<^sup>*\<^sup>*) s s'' \<and> (r\<^sup>*\<^sup>*) s'' s')"
  by (replay 7)

lemma code_wait:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and q :: "'s pred"
  assumes later: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
  (* by triple-cases(I: closure(r, s), ps: \<lambda> t : state . closure(r, t), p: closure(r, s)) using later *)
  by (replay 8 code_wait_proviso1 triple_cases later)

lemma code_choice:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'a \<Rightarrow> 'c"
    and q :: "'s pred"
  assumes each: "\<forall>v. rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c v"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> (\<Squnion>k | True. c k)"
  (* by refine-choice.right using each *)
  by (replay 9 refine_choice_right each)

(* triple-weaken: stronger-post *)
lemma triple_reading_proviso1:
  fixes q :: "'s pred"
  shows "q \<le> q"
  by (replay 10)

(* triple-weaken: stronger-guarantee *)
lemma triple_reading_proviso2:
  fixes g :: "'s relation"
  assumes h1: "reflexive g"
  shows "(=) \<le> g"
  by (replay 11 h1)

lemma triple_reading:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
    and reading: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  (* by triple-weaken(p1: p, q1: q, r1: r \<union> id, g1: id) using reading, g-reflexive *)
  by (replay 12 spec_introduce_Parallel_proviso4 triple_reading_proviso1
      eval_single_reference_proviso1 triple_reading_proviso2 triple_weaken
      g_reflexive reading)

lemma code_reading:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and m q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reading: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<^bold>] \<succeq> c"
    and weaker: "\<forall>t. m t \<longrightarrow> q t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
proof -
  have code: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<^bold>] \<succeq> c"
    by (replay 13 g_reflexive reading)
  show ?thesis
    (* by code-weaken(m: m) using code, weaker *)
    by (replay 14 code code_weaken weaker)
qed

(* triple-atomic: step *)
lemma code_atomic_proviso1:
  fixes r :: "'s relation"
    and s :: "'s"
    and a g :: "'s relation"
    and q :: "'s pred"
  assumes h1: "\<forall>s'. (r\<^sup>*\<^sup>*) s s' \<longrightarrow> (\<forall>s''. a s' s'' \<longrightarrow> g s' s'' \<and> q s'')"
  shows "(r\<^sup>*\<^sup>*) s \<lhd> a \<le> g \<rhd> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 15 h1)

lemma code_atomic:
  fixes r g :: "'s relation"
    and s :: "'s"
    and a :: "'s relation"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and step: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> (\<forall>u. a t u \<longrightarrow> g t u \<and> q u)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> \<langle>\<lambda>s1. True, a\<rangle>"
  (* by triple-atomic using g-reflexive, step, closure-stable(r: r, s: s), image-closure-stable(r: r, p: q) *)
  by (replay 16 closure_stable image_closure_stable code_atomic_proviso1 triple_atomic
      g_reflexive step)

(* triple-cases: covered *)
lemma code_assign_proviso1:
  fixes k :: "val"
    and r :: "'s relation"
    and E :: "('v :: embeddable) \<Rightarrow> 's pred"
  shows "(\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s) \<le>
    (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s)"
  by (replay 17)

(* equivalence *)
lemma code_assign_proviso2:
  fixes k :: "val"
    and v :: "('v :: embeddable)"
    and x :: "var"
  assumes h1: "k = embed v"
  shows "update x (embed v) = update x k"
  by (replay 18 h1)

lemma code_assign:
  fixes r g :: "'s relation"
    and s :: "'s"
    and x :: "var"
    and e :: "expr"
    and E :: "('v :: embeddable) \<Rightarrow> 's pred"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reads: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s''\<^bold>] \<succeq>
        \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    and "write": "\<forall>v.
        \<forall>t.
          E v t \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
          \<langle>\<lambda>s1. True, update x (embed v)\<rangle>"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> x ::= e"
proof -
  have "value": "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s''\<^bold>] \<succeq>
      \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 19 g_reflexive reads)
  have store: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      \<langle>\<lambda>s'. True, update x k\<rangle>"
    for k :: "val"
  proof -
    have each: "rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E v)\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        \<langle>\<lambda>s'. True, update x k\<rangle>"
      if h1: "k = embed v"
      for v :: "('v :: embeddable)"
      by (replay 20 code_assign_proviso2 "write" h1)
    show ?thesis
      by (replay 21 code_assign_proviso1 each)
  qed
  show ?thesis
    (* by triple-assign(Q: \<lambda> k : val . \<exists> v : 'v . k = embed(v) \<and> image(r^*, E(v))) using value, store *)
    by (replay 22 "value" store triple_assign)
qed

(* triple-if: b-boolean *)
lemma code_if_proviso1:
  fixes r :: "'s relation"
    and E :: "bool \<Rightarrow> 's pred"
  shows "\<forall>k. \<not> booleans k \<longrightarrow> (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s) \<le> (\<lambda>s. False)"
  by (replay 23 test_restricts_Nondet_proviso1)

(* assert-weaken: weaker *)
lemma code_if_proviso2:
  fixes a :: "bool"
    and r :: "'s relation"
    and E :: "bool \<Rightarrow> 's pred"
  shows "(\<lambda>s. \<exists>v. embed a = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s) \<le> rel_image (r\<^sup>*\<^sup>*) (E a)"
  by (replay 24)

lemma code_if:
  fixes r g :: "'s relation"
    and s :: "'s"
    and b :: "expr"
    and E :: "bool \<Rightarrow> 's pred"
    and c d :: "'c"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reads: "\<forall>k.
        rely (r \<squnion> (=)) \<iinter>
        guar (=) \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s''\<^bold>] \<succeq>
        \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    and then_branch: "\<forall>t. E True t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
    and else_branch: "\<forall>t. E False t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> d"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> if b then c else d fi"
proof -
  have "value": "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s''\<^bold>] \<succeq>
      \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 25 g_reflexive reads)
  have branch: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed a = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      c0"
    if h1: "\<forall>s'. E a s' \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c0"
    for a :: "bool"
      and c0 :: "'c"
    by (replay 26 code_if_proviso2 h1)
  have if_true: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed True = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      c"
    by (replay 27 branch then_branch)
  have if_false: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed False = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      d"
    by (replay 28 branch else_branch)
  show ?thesis
    (* by triple-if(Q: \<lambda> k : val . \<exists> v : bool . k = embed(v) \<and> image(r^*, E(v))) using g-reflexive, image-closure-stable(r: r, p: q), value, if-true, if-false *)
    by (replay 29 image_closure_stable "value" code_if_proviso1 if_true if_false triple_if
        g_reflexive)
qed

(* below: condition *)
lemma code_rounds_proviso1:
  fixes P :: "'s pred"
    and u :: "'s"
    and E :: "'s relation"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and variant :: "'s \<Rightarrow> 'a"
    and t :: "'s"
  assumes h1: "P u \<and> (\<forall>s. E u s \<longrightarrow> order (variant t) (variant s))"
  shows "P u"
  by (replay 30 h1)

(* below: condition *)
lemma code_rounds_proviso2:
  fixes variant :: "'s \<Rightarrow> 'a"
    and t :: "'s"
    and k :: "'a"
    and P :: "'s pred"
    and u :: "'s"
    and E :: "'s relation"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and w :: "'s"
  assumes h1: "variant t = k"
    and h2: "P u \<and> (\<forall>s. E u s \<longrightarrow> order (variant t) (variant s))"
    and h3: "E u w"
  shows "order k (variant w)"
  by (replay 31 h1 h2 h3)

(* below: condition *)
lemma code_rounds_proviso3:
  fixes variant :: "'s \<Rightarrow> 'a"
    and w :: "'s"
  shows "variant w = variant w"
  by (replay 32)

(* all: condition *)
lemma code_rounds_proviso4:
  fixes variant :: "'s \<Rightarrow> 'a"
    and t :: "'s"
  shows "variant t = variant t"
  by (replay 33)

lemma code_rounds:
  fixes r g :: "'s relation"
    and s :: "'s"
    and E :: "'s relation"
    and c loop :: "'c"
    and P :: "'s pred"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s pred"
  assumes well_founded: "well_founded order"
    and entry: "P s"
    and head: "\<forall>h.
        P h \<longrightarrow>
        (\<forall>t.
           E h t \<longrightarrow>
           rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop) \<longrightarrow>
        rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> loop"
    and round: "\<forall>h.
        P h \<longrightarrow>
        (\<forall>t.
           E h t \<longrightarrow>
           rely r \<iinter>
           guar g \<iinter>
           \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ;
           \<^bold>[\<lambda>s'.
               rel_image
                 (r\<^sup>*\<^sup>*)
                 (\<lambda>u. P u \<and> (\<forall>w. E u w \<longrightarrow> order (variant t) (variant w)))\<^bold>] \<succeq>
           c)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> loop"
proof -
  have descends: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop"
    if h1: "\<forall>j.
          order k j \<longrightarrow>
          (\<forall>s'.
             \<forall>s''.
               P s' \<longrightarrow>
               E s' s'' \<longrightarrow>
               variant s'' = j \<longrightarrow>
               rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s''\<rbrace> ; \<^bold>[\<lambda>x. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop)"
      and h2: "P h"
      and h3: "E h t"
      and h4: "variant t = k"
    for k :: "'a"
      and h t :: "'s"
  proof -
    have again: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> loop"
      if h1_1: "P u \<and> (\<forall>s'. E u s' \<longrightarrow> order (variant t) (variant s'))"
      for u :: "'s"
    proof -
      have "next": "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) w\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop"
        if h1_2: "E u w"
        for w :: "'s"
        by (replay 34 code_rounds_proviso2 code_rounds_proviso1 code_rounds_proviso3 h1 h4 h1_1
            h1_2)
      show ?thesis
        by (replay 35 code_rounds_proviso1 "next" head h1_1)
    qed
    have rest: "rely r \<iinter>
        guar g \<iinter>
        \<lbrace>rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>s'. P s' \<and> (\<forall>s''. E s' s'' \<longrightarrow> order (variant t) (variant s'')))\<rbrace> ;
        \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        loop"
      by (replay 36 again)
    show ?thesis
      by (replay 37 rest round h2 h3)
  qed
  have all: "\<forall>s'.
        \<forall>s''.
          P s' \<longrightarrow>
          E s' s'' \<longrightarrow>
          variant s'' = k \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s''\<rbrace> ; \<^bold>[\<lambda>x. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop"
    for k :: "'a"
    by (replay 38 code_rounds_proviso1 code_rounds_proviso2 code_rounds_proviso3 well_founded
        head round)
  have first: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop"
    if h1: "E s t"
    for t :: "'s"
    by (replay 39 all code_rounds_proviso4 entry h1)
  show ?thesis
    (* by head(h: s) using entry, first *)
    by (replay 40 first entry head)
qed

(* code-nil: done *)
lemma code_while_proviso1:
  fixes P :: "'s pred"
    and h :: "'s"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and q :: "'s pred"
    and t :: "'s"
  assumes h1: "P h"
    and h2: "\<forall>s. P s \<longrightarrow> (\<forall>s'. E s False s' \<longrightarrow> q s')"
    and h3: "E h False t"
  shows "q t"
  by (replay 41 h1 h2 h3)

lemma code_while:
  fixes r g :: "'s relation"
    and s :: "'s"
    and b :: "expr"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and c :: "'c"
    and P :: "'s pred"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reads: "\<forall>h.
        \<forall>k.
          rely (r \<squnion> (=)) \<iinter>
          guar (=) \<iinter>
          \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E h v) s''\<^bold>] \<succeq>
          \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    and well_founded: "well_founded order"
    and entry: "P s"
    and round: "\<forall>h.
        P h \<longrightarrow>
        (\<forall>t.
           E h True t \<longrightarrow>
           rely r \<iinter>
           guar g \<iinter>
           \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ;
           \<^bold>[\<lambda>s'.
               rel_image
                 (r\<^sup>*\<^sup>*)
                 (\<lambda>u. P u \<and> (\<forall>w. E u True w \<longrightarrow> order (variant t) (variant w)))\<^bold>] \<succeq>
           c)"
    and exit: "\<forall>h. P h \<longrightarrow> (\<forall>t. E h False t \<longrightarrow> q t)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> while b do c od"
proof -
  have head: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> while b do c od"
    if h1: "P h"
      and h2: "\<forall>s'.
          E h True s' \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
          c ; while b do c od"
    for h :: "'s"
  proof -
    have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> nil"
      if h1_1: "E h False t"
      for t :: "'s"
      by (replay 42 code_while_proviso1 exit h1 h1_1)
    show ?thesis
      by (replay 43 leave g_reflexive reads h2)
  qed
  show ?thesis
    (* by code-rounds(s: s, E: \<lambda> h : state . E(h, true), c: c, P: P, variant: variant, order: order, q: q) using well-founded, entry, head, round *)
    by (replay 44 head code_rounds well_founded entry round)
qed

(* code-reading: weaker *)
lemma code_loop_proviso1:
  fixes P :: "'s pred"
    and h :: "'s"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and q :: "'s pred"
  assumes h1: "P h"
    and h2: "\<forall>s. P s \<longrightarrow> (\<forall>s'. E s False s' \<longrightarrow> q s')"
  shows "\<forall>s. E h False s \<longrightarrow> q s"
  by (replay 45 h1 h2)

lemma code_loop:
  fixes r g :: "'s relation"
    and s :: "'s"
    and guard :: "bool \<Rightarrow> 'c"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and c :: "'c"
    and P :: "'s pred"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reading: "\<forall>h.
        \<forall>v.
          rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E h v)\<^bold>] \<succeq>
          guard v"
    and well_founded: "well_founded order"
    and entry: "P s"
    and round: "\<forall>h.
        P h \<longrightarrow>
        (\<forall>t.
           E h True t \<longrightarrow>
           rely r \<iinter>
           guar g \<iinter>
           \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ;
           \<^bold>[\<lambda>s'.
               rel_image
                 (r\<^sup>*\<^sup>*)
                 (\<lambda>u. P u \<and> (\<forall>w. E u True w \<longrightarrow> order (variant t) (variant w)))\<^bold>] \<succeq>
           c)"
    and exit: "\<forall>h. P h \<longrightarrow> (\<forall>t. E h False t \<longrightarrow> q t)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
    gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
proof -
  have head: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
    if h1: "P h"
      and h2: "\<forall>s'.
          E h True s' \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
          c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
    for h :: "'s"
  proof -
    have found: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E h True)\<^bold>] \<succeq>
        guard True"
      by (replay 46 g_reflexive reading)
    have rest: "rely r \<iinter>
        guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E h True)\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
      by (replay 47 h2)
    have stay: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        guard True ; c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
      by (replay 48 found rest)
    have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> guard False"
      by (replay 49 code_loop_proviso1 g_reflexive reading exit h1)
    show ?thesis
      by (replay 50 stay leave)
  qed
  show ?thesis
    (* by code-rounds(s: s, E: \<lambda> h : state . E(h, true), c: c, P: P, variant: variant, order: order, q: q) using well-founded, entry, head, round *)
    by (replay 51 head code_rounds well_founded entry round)
qed

(* logic *)
lemma code_keep_proviso1:
  fixes I :: "'s pred"
    and s :: "'s"
    and r :: "'s relation"
  assumes h1: "I s"
    and h2: "\<forall>s'. I s' \<longrightarrow> (\<forall>s''. r s' s'' \<longrightarrow> I s'')"
  shows "(r\<^sup>*\<^sup>*) s \<le> I"
  by (replay 52 h1 h2)

(* triple-invariant: relies *)
lemma code_keep_proviso2:
  fixes I :: "'s pred"
    and r :: "'s relation"
  assumes h1: "\<forall>s. I s \<longrightarrow> (\<forall>s'. r s s' \<longrightarrow> I s')"
  shows "I \<lhd> r \<le> r \<rhd> I"
  by (replay 53 h1)

(* triple-invariant: guarantees *)
lemma code_keep_proviso3:
  fixes I :: "'s pred"
    and g1 g :: "'s relation"
  assumes h1: "\<forall>s. I s \<longrightarrow> (\<forall>s'. g1 s s' \<longrightarrow> g s s' \<and> I s')"
  shows "I \<lhd> g1 \<le> g \<rhd> I"
  by (replay 54 h1)

(* logic *)
lemma code_keep_proviso4:
  fixes I :: "'s pred"
    and r :: "'s relation"
    and q :: "'s pred"
  shows "I \<sqinter> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s. \<forall>s'. (r\<^sup>*\<^sup>*) s s' \<longrightarrow> I s' \<longrightarrow> q s') \<le> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 55)

lemma code_keep:
  fixes r g g1 :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and I q :: "'s pred"
  assumes start: "I s"
    and relies: "\<forall>t. I t \<longrightarrow> (\<forall>u. r t u \<longrightarrow> I u)"
    and guarantees: "\<forall>t. I t \<longrightarrow> (\<forall>u. g1 t u \<longrightarrow> g t u \<and> I u)"
    and code: "rely r \<iinter>
      guar g1 \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. \<forall>u. (r\<^sup>*\<^sup>*) t u \<longrightarrow> I u \<longrightarrow> q u)\<^bold>] \<succeq>
      c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
  (* by triple-invariant(I: I, r1: r, g1: g1, m: image(r^*, \<lambda> t : state . \<forall> u : state . closure(r, t, u) \<Rightarrow> I(u) \<Rightarrow> q(u))) using code, start-later, relies, guarantees, ends *)
  by (replay 56 code_keep_proviso1 code_keep_proviso2 code_keep_proviso3 code_keep_proviso4
      triple_invariant start relies guarantees code)

no_oracles code_nil code_seq code_weaken code_wait code_choice triple_reading
  code_reading code_atomic code_assign code_if code_rounds code_while
  code_loop code_keep

end

end
