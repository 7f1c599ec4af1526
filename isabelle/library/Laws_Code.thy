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

lemma code_nil_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and q :: "'s pred"
  assumes "done": "q s"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> nil"
  (* by triple-nil using done *)
  by (replay 3 code_nil_proviso1 triple_nil_partial "done")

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
    by (replay 4)
  show ?thesis
    (* by triple-seq(m: image(r^*, \<lambda> t : state . (rely r \<iinter> guar g \<iinter> {closure(r, t)}; [image(r^*, q)'] \<succeq> d)), c: c, d: d) using first, second *)
    by (replay 5 second triple_seq first)
qed

lemma code_seq_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c d :: "'c"
    and q :: "'s pred"
  assumes first: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ;
      \<lceil>\<lambda>s'.
          rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>t. rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> d)\<rceil> \<succeq>
      c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; d"
proof -
  have second: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>rel_image
          (r\<^sup>*\<^sup>*)
          (\<lambda>s'. rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> d)\<rbrace> ;
      \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      d"
    by (replay 6)
  show ?thesis
    (* by triple-seq(m: image(r^*, \<lambda> t : state . (rely r \<iinter> guar g \<iinter> {closure(r, t)}; [image(r^*, q)'] \<succeq> d)), c: c, d: d) using first, second *)
    by (replay 7 second triple_seq_partial first)
qed

(* triple-post: stronger *)
lemma code_weaken_proviso1:
  fixes m q :: "'s pred"
    and r :: "'s relation"
  assumes h1: "\<forall>s. m s \<longrightarrow> q s"
  shows "rel_image (r\<^sup>*\<^sup>*) m \<le> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 8 h1)

lemma code_weaken:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and m q :: "'s pred"
  assumes code: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<^bold>] \<succeq> c"
    and weaker: "\<forall>t. m t \<longrightarrow> q t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
  (* by triple-post(m: image(r^*, m)) using code, image-closure-mono(r: r, m: m, q: q), weaker *)
  by (replay 9 code_weaken_proviso1 triple_post code weaker)

lemma code_weaken_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and m q :: "'s pred"
  assumes code: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<rceil> \<succeq> c"
    and weaker: "\<forall>t. m t \<longrightarrow> q t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c"
  (* by triple-post(m: image(r^*, m)) using code, image-closure-mono(r: r, m: m, q: q), weaker *)
  by (replay 10 code_weaken_proviso1 triple_post_partial code weaker)

(* triple-cases: covered *)
lemma code_wait_proviso1:
  fixes r :: "'s relation"
    and s :: "'s"
  shows "(r\<^sup>*\<^sup>*) s \<le> (\<lambda>s'. \<exists>s''. (r\<^sup>*\<^sup>*) s s'' \<and> (r\<^sup>*\<^sup>*) s'' s')"
  by (replay 11)

lemma code_wait:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and q :: "'s pred"
  assumes later: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
  (* by triple-cases(I: closure(r, s), ps: \<lambda> t : state . closure(r, t), p: closure(r, s)) using later *)
  by (replay 12 code_wait_proviso1 triple_cases later)

lemma code_wait_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and q :: "'s pred"
  assumes later: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c"
  (* by triple-cases(I: closure(r, s), ps: \<lambda> t : state . closure(r, t), p: closure(r, s)) using later *)
  by (replay 13 code_wait_proviso1 triple_cases_partial later)

lemma code_choice:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'a \<Rightarrow> 'c"
    and q :: "'s pred"
  assumes each: "\<forall>v. rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c v"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> (\<Squnion>k | True. c k)"
  (* by refine-choice.right using each *)
  by (replay 14 refine_choice_right each)

lemma code_choice_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'a \<Rightarrow> 'c"
    and q :: "'s pred"
  assumes each: "\<forall>v. rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c v"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> (\<Squnion>k | True. c k)"
  (* by refine-choice.right using each *)
  by (replay 15 refine_choice_right each)

(* triple-weaken: stronger-post *)
lemma triple_reading_proviso1:
  fixes q :: "'s pred"
  shows "q \<le> q"
  by (replay 16)

(* triple-weaken: stronger-guarantee *)
lemma triple_reading_proviso2:
  fixes g :: "'s relation"
  assumes h1: "reflexive g"
  shows "(=) \<le> g"
  by (replay 17 h1)

lemma triple_reading:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
    and reading: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  (* by triple-weaken(p1: p, q1: q, r1: r \<union> id, g1: id) using reading, g-reflexive *)
  by (replay 18 spec_introduce_Parallel_proviso4 triple_reading_proviso1
      eval_single_reference_proviso1 triple_reading_proviso2 triple_weaken
      g_reflexive reading)

lemma triple_reading_partial:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
    and reading: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
  (* by partial-total, triple-reading using g-reflexive, reading *)
  by (replay 19 partial_total triple_reading g_reflexive reading)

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
    by (replay 20 g_reflexive reading)
  show ?thesis
    (* by code-weaken(m: m) using code, weaker *)
    by (replay 21 code code_weaken weaker)
qed

lemma code_reading_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and m q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reading: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<^bold>] \<succeq> c"
    and weaker: "\<forall>t. m t \<longrightarrow> q t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c"
proof -
  have code: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<rceil> \<succeq> c"
    by (replay 22 g_reflexive reading)
  show ?thesis
    (* by code-weaken(m: m) using code, weaker *)
    by (replay 23 code code_weaken_partial weaker)
qed

lemma code_idle:
  fixes r g :: "'s relation"
    and s :: "'s"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and "done": "q s"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> idle"
proof -
  have waits: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. (r\<^sup>*\<^sup>*) s\<^bold>] \<succeq> idle"
    by (replay 24 g_reflexive)
  show ?thesis
    (* by triple-post(m: closure(r, s)) using waits, done *)
    by (replay 25 waits code_nil_proviso1 triple_post "done")
qed

lemma code_idle_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and "done": "q s"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> idle"
proof -
  have waits: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. (r\<^sup>*\<^sup>*) s\<rceil> \<succeq> idle"
    by (replay 26 g_reflexive)
  show ?thesis
    (* by triple-post(m: closure(r, s)) using waits, done *)
    by (replay 27 waits code_nil_proviso1 triple_post_partial "done")
qed

(* triple-atomic: step *)
lemma code_atomic_proviso1:
  fixes r :: "'s relation"
    and s :: "'s"
    and a g :: "'s relation"
    and q :: "'s pred"
  assumes h1: "\<forall>s'. (r\<^sup>*\<^sup>*) s s' \<longrightarrow> (\<forall>s''. a s' s'' \<longrightarrow> g s' s'' \<and> q s'')"
  shows "(r\<^sup>*\<^sup>*) s \<lhd> a \<le> g \<rhd> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 28 h1)

lemma code_atomic:
  fixes r g :: "'s relation"
    and s :: "'s"
    and a :: "'s relation"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and step: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> (\<forall>u. a t u \<longrightarrow> g t u \<and> q u)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> \<langle>\<lambda>s1. True, a\<rangle>"
  (* by triple-atomic using g-reflexive, step, closure-stable(r: r, s: s), image-closure-stable(r: r, p: q) *)
  by (replay 29 closure_stable image_closure_stable code_atomic_proviso1 triple_atomic
      g_reflexive step)

lemma code_atomic_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and a :: "'s relation"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and step: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> (\<forall>u. a t u \<longrightarrow> g t u \<and> q u)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> \<langle>\<lambda>s1. True, a\<rangle>"
  (* by triple-atomic using g-reflexive, step, closure-stable(r: r, s: s), image-closure-stable(r: r, p: q) *)
  by (replay 30 closure_stable image_closure_stable code_atomic_proviso1
      triple_atomic_partial g_reflexive step)

(* triple-cases: covered *)
lemma code_assign_proviso1:
  fixes k :: "val"
    and r :: "'s relation"
    and E :: "('v :: embeddable) \<Rightarrow> 's pred"
  shows "(\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s) \<le>
    (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s)"
  by (replay 31)

(* equivalence *)
lemma code_assign_proviso2:
  fixes k :: "val"
    and v :: "('v :: embeddable)"
    and x :: "var"
  assumes h1: "k = embed v"
  shows "update x (embed v) = update x k"
  by (replay 32 h1)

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
    by (replay 33 g_reflexive reads)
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
      by (replay 34 code_assign_proviso2 "write" h1)
    show ?thesis
      by (replay 35 code_assign_proviso1 each)
  qed
  show ?thesis
    (* by triple-assign(Q: \<lambda> k : val . \<exists> v : 'v . k = embed(v) \<and> image(r^*, E(v))) using value, store *)
    by (replay 36 "value" store triple_assign)
qed

lemma code_assign_partial:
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
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
          \<langle>\<lambda>s1. True, update x (embed v)\<rangle>"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> x ::= e"
proof -
  have "value": "rely r \<iinter>
      guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s''\<rceil> \<succeq>
      \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 37 g_reflexive reads)
  have store: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      \<langle>\<lambda>s'. True, update x k\<rangle>"
    for k :: "val"
  proof -
    have each: "rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E v)\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
        \<langle>\<lambda>s'. True, update x k\<rangle>"
      if h1: "k = embed v"
      for v :: "('v :: embeddable)"
      by (replay 38 code_assign_proviso2 "write" h1)
    show ?thesis
      by (replay 39 code_assign_proviso1 each)
  qed
  show ?thesis
    (* by triple-assign(Q: \<lambda> k : val . \<exists> v : 'v . k = embed(v) \<and> image(r^*, E(v))) using value, store *)
    by (replay 40 "value" store triple_assign_partial)
qed

(* triple-if: b-boolean *)
lemma code_if_proviso1:
  fixes r :: "'s relation"
    and E :: "bool \<Rightarrow> 's pred"
  shows "\<forall>k. \<not> booleans k \<longrightarrow> (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s) \<le> (\<lambda>s. False)"
  by (replay 41 test_restricts_Nondet_proviso1)

(* assert-weaken: weaker *)
lemma code_if_proviso2:
  fixes a :: "bool"
    and r :: "'s relation"
    and E :: "bool \<Rightarrow> 's pred"
  shows "(\<lambda>s. \<exists>v. embed a = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s) \<le> rel_image (r\<^sup>*\<^sup>*) (E a)"
  by (replay 42)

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
    by (replay 43 g_reflexive reads)
  have branch: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed a = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      c0"
    if h1: "\<forall>s'. E a s' \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c0"
    for a :: "bool"
      and c0 :: "'c"
    by (replay 44 code_if_proviso2 h1)
  have if_true: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed True = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      c"
    by (replay 45 branch then_branch)
  have if_false: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed False = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      d"
    by (replay 46 branch else_branch)
  show ?thesis
    (* by triple-if(Q: \<lambda> k : val . \<exists> v : bool . k = embed(v) \<and> image(r^*, E(v))) using g-reflexive, image-closure-stable(r: r, p: q), value, if-true, if-false *)
    by (replay 47 image_closure_stable "value" code_if_proviso1 if_true if_false triple_if
        g_reflexive)
qed

lemma code_if_partial:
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
    and then_branch: "\<forall>t. E True t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c"
    and else_branch: "\<forall>t. E False t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> d"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> if b then c else d fi"
proof -
  have "value": "rely r \<iinter>
      guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s''\<rceil> \<succeq>
      \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 48 g_reflexive reads)
  have branch: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed a = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      c0"
    if h1: "\<forall>s'. E a s' \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c0"
    for a :: "bool"
      and c0 :: "'c"
    by (replay 49 code_if_proviso2 h1)
  have if_true: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed True = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      c"
    by (replay 50 branch then_branch)
  have if_false: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'. \<exists>v. embed False = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E v) s'\<rbrace> ;
      \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      d"
    by (replay 51 branch else_branch)
  show ?thesis
    (* by triple-if(Q: \<lambda> k : val . \<exists> v : bool . k = embed(v) \<and> image(r^*, E(v))) using g-reflexive, image-closure-stable(r: r, p: q), value, if-true, if-false *)
    by (replay 52 image_closure_stable "value" code_if_proviso1 if_true if_false
        triple_if_partial g_reflexive)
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
  by (replay 53 h1)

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
  by (replay 54 h1 h2 h3)

(* below: condition *)
lemma code_rounds_proviso3:
  fixes variant :: "'s \<Rightarrow> 'a"
    and w :: "'s"
  shows "variant w = variant w"
  by (replay 55)

(* all: condition *)
lemma code_rounds_proviso4:
  fixes variant :: "'s \<Rightarrow> 'a"
    and t :: "'s"
  shows "variant t = variant t"
  by (replay 56)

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
        by (replay 57 code_rounds_proviso2 code_rounds_proviso1 code_rounds_proviso3 h1 h4 h1_1
            h1_2)
      show ?thesis
        by (replay 58 code_rounds_proviso1 "next" head h1_1)
    qed
    have rest: "rely r \<iinter>
        guar g \<iinter>
        \<lbrace>rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>s'. P s' \<and> (\<forall>s''. E s' s'' \<longrightarrow> order (variant t) (variant s'')))\<rbrace> ;
        \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        loop"
      by (replay 59 again)
    show ?thesis
      by (replay 60 rest round h2 h3)
  qed
  have all: "\<forall>s'.
        \<forall>s''.
          P s' \<longrightarrow>
          E s' s'' \<longrightarrow>
          variant s'' = k \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s''\<rbrace> ; \<^bold>[\<lambda>x. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop"
    for k :: "'a"
    by (replay 61 code_rounds_proviso1 code_rounds_proviso2 code_rounds_proviso3 well_founded
        head round)
  have first: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c ; loop"
    if h1: "E s t"
    for t :: "'s"
    by (replay 62 all code_rounds_proviso4 entry h1)
  show ?thesis
    (* by head(h: s) using entry, first *)
    by (replay 63 first entry head)
qed

lemma code_rounds_partial:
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
           rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; loop) \<longrightarrow>
        rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> loop"
    and round: "\<forall>h.
        P h \<longrightarrow>
        (\<forall>t.
           E h t \<longrightarrow>
           rely r \<iinter>
           guar g \<iinter>
           \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ;
           \<lceil>\<lambda>s'.
               rel_image
                 (r\<^sup>*\<^sup>*)
                 (\<lambda>u. P u \<and> (\<forall>w. E u w \<longrightarrow> order (variant t) (variant w)))\<rceil> \<succeq>
           c)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> loop"
proof -
  have descends: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; loop"
    if h1: "P h"
      and h2: "E h t"
      and h3: "variant t = k"
      and h4: "\<forall>j.
          order k j \<longrightarrow>
          (\<forall>s'.
             \<forall>s''.
               P s' \<longrightarrow>
               E s' s'' \<longrightarrow>
               variant s'' = j \<longrightarrow>
               rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s''\<rbrace> ; \<lceil>\<lambda>x. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; loop)"
    for h t :: "'s"
      and k :: "'a"
  proof -
    have again: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> loop"
      if h1_1: "P u \<and> (\<forall>s'. E u s' \<longrightarrow> order (variant t) (variant s'))"
      for u :: "'s"
    proof -
      have "next": "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) w\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; loop"
        if h1_2: "E u w"
        for w :: "'s"
        by (replay 64 code_rounds_proviso2 code_rounds_proviso1 code_rounds_proviso3 h3 h4 h1_1
            h1_2)
      show ?thesis
        by (replay 65 code_rounds_proviso1 "next" head h1_1)
    qed
    have rest: "rely r \<iinter>
        guar g \<iinter>
        \<lbrace>rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>s'. P s' \<and> (\<forall>s''. E s' s'' \<longrightarrow> order (variant t) (variant s'')))\<rbrace> ;
        \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
        loop"
      by (replay 66 again)
    show ?thesis
      by (replay 67 rest round h1 h2)
  qed
  have all: "\<forall>s'.
        \<forall>s''.
          P s' \<longrightarrow>
          E s' s'' \<longrightarrow>
          variant s'' = k \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s''\<rbrace> ; \<lceil>\<lambda>x. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; loop"
    for k :: "'a"
    by (replay 68 code_rounds_proviso1 code_rounds_proviso2 code_rounds_proviso3 well_founded
        head round)
  have first: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; loop"
    if h1: "E s t"
    for t :: "'s"
    by (replay 69 all code_rounds_proviso4 entry h1)
  show ?thesis
    (* by head(h: s) using entry, first *)
    by (replay 70 first entry head)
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
  by (replay 71 h1 h2 h3)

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
      by (replay 72 code_while_proviso1 exit h1 h1_1)
    show ?thesis
      by (replay 73 leave g_reflexive reads h2)
  qed
  show ?thesis
    (* by code-rounds(s: s, E: \<lambda> h : state . E(h, true), c: c, P: P, variant: variant, order: order, q: q) using well-founded, entry, head, round *)
    by (replay 74 head code_rounds well_founded entry round)
qed

lemma code_while_partial:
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
           \<lceil>\<lambda>s'.
               rel_image
                 (r\<^sup>*\<^sup>*)
                 (\<lambda>u. P u \<and> (\<forall>w. E u True w \<longrightarrow> order (variant t) (variant w)))\<rceil> \<succeq>
           c)"
    and exit: "\<forall>h. P h \<longrightarrow> (\<forall>t. E h False t \<longrightarrow> q t)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> while b do c od"
proof -
  have head: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> while b do c od"
    if h1: "P h"
      and h2: "\<forall>s'.
          E h True s' \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
          c ; while b do c od"
    for h :: "'s"
  proof -
    have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> nil"
      if h1_1: "E h False t"
      for t :: "'s"
      by (replay 75 code_while_proviso1 exit h1 h1_1)
    show ?thesis
      by (replay 76 leave g_reflexive reads h2)
  qed
  show ?thesis
    (* by code-rounds(s: s, E: \<lambda> h : state . E(h, true), c: c, P: P, variant: variant, order: order, q: q) using well-founded, entry, head, round *)
    by (replay 77 head code_rounds_partial well_founded entry round)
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
  by (replay 78 h1 h2)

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
      by (replay 79 g_reflexive reading)
    have rest: "rely r \<iinter>
        guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E h True)\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
      by (replay 80 h2)
    have stay: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        guard True ; c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
      by (replay 81 found rest)
    have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> guard False"
      by (replay 82 code_loop_proviso1 g_reflexive reading exit h1)
    show ?thesis
      by (replay 83 stay leave)
  qed
  show ?thesis
    (* by code-rounds(s: s, E: \<lambda> h : state . E(h, true), c: c, P: P, variant: variant, order: order, q: q) using well-founded, entry, head, round *)
    by (replay 84 head code_rounds well_founded entry round)
qed

lemma code_loop_partial:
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
           \<lceil>\<lambda>s'.
               rel_image
                 (r\<^sup>*\<^sup>*)
                 (\<lambda>u. P u \<and> (\<forall>w. E u True w \<longrightarrow> order (variant t) (variant w)))\<rceil> \<succeq>
           c)"
    and exit: "\<forall>h. P h \<longrightarrow> (\<forall>t. E h False t \<longrightarrow> q t)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
    gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
proof -
  have head: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
    if h1: "P h"
      and h2: "\<forall>s'.
          E h True s' \<longrightarrow>
          rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
          c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
    for h :: "'s"
  proof -
    have found: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E h True)\<rceil> \<succeq> guard True"
      by (replay 85 g_reflexive reading)
    have rest: "rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E h True)\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
        c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
      by (replay 86 h2)
    have stay: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
        guard True ; c ; gfp (\<lambda>x. guard True ; c ; x \<squnion> guard False)"
      by (replay 87 found rest)
    have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> guard False"
      by (replay 88 code_loop_proviso1 g_reflexive reading exit h1)
    show ?thesis
      by (replay 89 stay leave)
  qed
  show ?thesis
    (* by code-rounds(s: s, E: \<lambda> h : state . E(h, true), c: c, P: P, variant: variant, order: order, q: q) using well-founded, entry, head, round *)
    by (replay 90 head code_rounds_partial well_founded entry round)
qed

(* code-reading: weaker *)
lemma code_repeat_proviso1:
  fixes E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and u :: "'s"
    and P :: "'s pred"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and variant :: "'s \<Rightarrow> 'a"
    and h :: "'s"
    and q :: "'s pred"
  assumes h1: "(\<forall>s. E u False s \<longrightarrow> P s \<and> order (variant h) (variant s)) \<and> (\<forall>s. E u True s \<longrightarrow> q s)"
  shows "\<forall>s. E u True s \<longrightarrow> q s"
  by (replay 91 h1)

(* below: condition *)
lemma code_repeat_proviso2:
  fixes variant :: "'s \<Rightarrow> 'a"
    and h :: "'s"
    and k :: "'a"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and u :: "'s"
    and P :: "'s pred"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s pred"
    and w :: "'s"
  assumes h1: "variant h = k"
    and h2: "(\<forall>s. E u False s \<longrightarrow> P s \<and> order (variant h) (variant s)) \<and> (\<forall>s. E u True s \<longrightarrow> q s)"
    and h3: "E u False w"
  shows "order k (variant w)"
  by (replay 92 h1 h2 h3)

(* below: condition *)
lemma code_repeat_proviso3:
  fixes E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and u :: "'s"
    and P :: "'s pred"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and variant :: "'s \<Rightarrow> 'a"
    and h :: "'s"
    and q :: "'s pred"
    and w :: "'s"
  assumes h1: "(\<forall>s. E u False s \<longrightarrow> P s \<and> order (variant h) (variant s)) \<and> (\<forall>s. E u True s \<longrightarrow> q s)"
    and h2: "E u False w"
  shows "P w"
  by (replay 93 h1 h2)

(* all: condition *)
lemma code_repeat_proviso4:
  fixes variant :: "'s \<Rightarrow> 'a"
    and s :: "'s"
  shows "variant s = variant s"
  by (replay 94)

lemma code_repeat:
  fixes r g :: "'s relation"
    and s :: "'s"
    and "done" :: "bool \<Rightarrow> 'c"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and c :: "'c"
    and P :: "'s pred"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reading: "\<forall>u.
        \<forall>v.
          rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E u v)\<^bold>] \<succeq>
          done v"
    and well_founded: "well_founded order"
    and entry: "P s"
    and round: "\<forall>h.
        P h \<longrightarrow>
        rely r \<iinter>
        guar g \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ;
        \<^bold>[\<lambda>s'.
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>u.
                 (\<forall>w. E u False w \<longrightarrow> P w \<and> order (variant h) (variant w)) \<and>
                 (\<forall>w. E u True w \<longrightarrow> q w))\<^bold>] \<succeq>
        c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
    gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
proof -
  have descends: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
      gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
    if h1: "P h"
      and h2: "\<forall>j.
          order k j \<longrightarrow>
          (\<forall>s'.
             P s' \<longrightarrow>
             variant s' = j \<longrightarrow>
             rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
             gfp (\<lambda>x. c ; (done True \<squnion> done False ; x)))"
      and h3: "variant h = k"
    for h :: "'s"
      and k :: "'a"
  proof -
    have tested: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        done True \<squnion> done False ; gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
      if h1_1: "(\<forall>s'. E u False s' \<longrightarrow> P s' \<and> order (variant h) (variant s')) \<and>
          (\<forall>s'. E u True s' \<longrightarrow> q s')"
      for u :: "'s"
    proof -
      have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> done True"
        by (replay 95 code_repeat_proviso1 g_reflexive reading h1_1)
      have found: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E u False)\<^bold>] \<succeq>
          done False"
        by (replay 96 g_reflexive reading)
      have "next": "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) w\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
          gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
        if h1_2: "E u False w"
        for w :: "'s"
        by (replay 97 code_repeat_proviso2 code_repeat_proviso3 code_rounds_proviso3 h2 h3 h1_1
            h1_2)
      have rest: "rely r \<iinter>
          guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E u False)\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
          gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
        by (replay 98 "next")
      have stay: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
          done False ; gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
        by (replay 99 found rest)
      show ?thesis
        by (replay 100 leave stay)
    qed
    have rest: "rely r \<iinter>
        guar g \<iinter>
        \<lbrace>rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>s'.
               (\<forall>s''. E s' False s'' \<longrightarrow> P s'' \<and> order (variant h) (variant s'')) \<and>
               (\<forall>s''. E s' True s'' \<longrightarrow> q s''))\<rbrace> ;
        \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        done True \<squnion> done False ; gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
      by (replay 101 tested)
    show ?thesis
      by (replay 102 rest round h1)
  qed
  have all: "\<forall>s'.
        P s' \<longrightarrow>
        variant s' = k \<longrightarrow>
        rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<^bold>[\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq>
        gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
    for k :: "'a"
    by (replay 103 code_repeat_proviso1 code_repeat_proviso2 code_repeat_proviso3
        code_rounds_proviso3 g_reflexive reading well_founded round)
  show ?thesis
    (* by all(k: variant(s)) using entry *)
    by (replay 104 all code_repeat_proviso4 entry)
qed

lemma code_repeat_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and "done" :: "bool \<Rightarrow> 'c"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and c :: "'c"
    and P :: "'s pred"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reading: "\<forall>u.
        \<forall>v.
          rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E u v)\<^bold>] \<succeq>
          done v"
    and well_founded: "well_founded order"
    and entry: "P s"
    and round: "\<forall>h.
        P h \<longrightarrow>
        rely r \<iinter>
        guar g \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ;
        \<lceil>\<lambda>s'.
            rel_image
              (r\<^sup>*\<^sup>*)
              (\<lambda>u.
                 (\<forall>w. E u False w \<longrightarrow> P w \<and> order (variant h) (variant w)) \<and>
                 (\<forall>w. E u True w \<longrightarrow> q w))\<rceil> \<succeq>
        c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
    gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
proof -
  have descends: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
    if h1: "P h"
      and h2: "variant h = k"
      and h3: "\<forall>j.
          order k j \<longrightarrow>
          (\<forall>s'.
             P s' \<longrightarrow>
             variant s' = j \<longrightarrow>
             rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
             gfp (\<lambda>x. c ; (done True \<squnion> done False ; x)))"
    for h :: "'s"
      and k :: "'a"
  proof -
    have tested: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
        done True \<squnion> done False ; gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
      if h1_1: "(\<forall>s'. E u False s' \<longrightarrow> P s' \<and> order (variant h) (variant s')) \<and>
          (\<forall>s'. E u True s' \<longrightarrow> q s')"
      for u :: "'s"
    proof -
      have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> done True"
        by (replay 105 code_repeat_proviso1 g_reflexive reading h1_1)
      have found: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E u False)\<rceil> \<succeq>
          done False"
        by (replay 106 g_reflexive reading)
      have "next": "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) w\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
          gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
        if h1_2: "E u False w"
        for w :: "'s"
        by (replay 107 code_repeat_proviso2 code_repeat_proviso3 code_rounds_proviso3 h2 h3 h1_1
            h1_2)
      have rest: "rely r \<iinter>
          guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E u False)\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
          gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
        by (replay 108 "next")
      have stay: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
          done False ; gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
        by (replay 109 found rest)
      show ?thesis
        by (replay 110 leave stay)
    qed
    have rest: "rely r \<iinter>
        guar g \<iinter>
        \<lbrace>rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>s'.
               (\<forall>s''. E s' False s'' \<longrightarrow> P s'' \<and> order (variant h) (variant s'')) \<and>
               (\<forall>s''. E s' True s'' \<longrightarrow> q s''))\<rbrace> ;
        \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
        done True \<squnion> done False ; gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
      by (replay 111 tested)
    show ?thesis
      by (replay 112 rest round h1)
  qed
  have all: "\<forall>s'.
        P s' \<longrightarrow>
        variant s' = k \<longrightarrow>
        rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
        gfp (\<lambda>x. c ; (done True \<squnion> done False ; x))"
    for k :: "'a"
    by (replay 113 code_repeat_proviso1 code_repeat_proviso2 code_repeat_proviso3
        code_rounds_proviso3 g_reflexive reading well_founded round)
  show ?thesis
    (* by all(k: variant(s)) using entry *)
    by (replay 114 all code_repeat_proviso4 entry)
qed

(* logic *)
lemma shifted_variant_proviso1:
  fixes a b :: "int"
  assumes h1: "a > b \<and> a \<ge> 0"
  shows "max (a + 1) 0 > max (b + 1) 0 \<and> max (b + 1) 0 \<ge> 0"
  by (replay 115 h1)

lemma shifted_variant:
  fixes a b :: "int"
  assumes falls: "a > b \<and> a \<ge> 0"
  shows "max (a + 1) 0 > max (b + 1) 0 \<and> max (b + 1) 0 \<ge> 0"
  by (replay 116 shifted_variant_proviso1 falls)

(* logic *)
lemma code_keep_proviso1:
  fixes I :: "'s pred"
    and s :: "'s"
    and r :: "'s relation"
  assumes h1: "I s"
    and h2: "\<forall>s'. I s' \<longrightarrow> (\<forall>s''. r s' s'' \<longrightarrow> I s'')"
  shows "(r\<^sup>*\<^sup>*) s \<le> I"
  by (replay 117 h1 h2)

(* triple-invariant: relies *)
lemma code_keep_proviso2:
  fixes I :: "'s pred"
    and r :: "'s relation"
  assumes h1: "\<forall>s. I s \<longrightarrow> (\<forall>s'. r s s' \<longrightarrow> I s')"
  shows "I \<lhd> r \<le> r \<rhd> I"
  by (replay 118 h1)

(* triple-invariant: guarantees *)
lemma code_keep_proviso3:
  fixes I :: "'s pred"
    and g1 g :: "'s relation"
  assumes h1: "\<forall>s. I s \<longrightarrow> (\<forall>s'. g1 s s' \<longrightarrow> g s s' \<and> I s')"
  shows "I \<lhd> g1 \<le> g \<rhd> I"
  by (replay 119 h1)

(* logic *)
lemma code_keep_proviso4:
  fixes I :: "'s pred"
    and r :: "'s relation"
    and q :: "'s pred"
  shows "I \<sqinter> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s. \<forall>s'. (r\<^sup>*\<^sup>*) s s' \<longrightarrow> I s' \<longrightarrow> q s') \<le> rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 120)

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
  by (replay 121 code_keep_proviso1 code_keep_proviso2 code_keep_proviso3 code_keep_proviso4
      triple_invariant start relies guarantees code)

lemma code_keep_partial:
  fixes r g g1 :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and I q :: "'s pred"
  assumes start: "I s"
    and relies: "\<forall>t. I t \<longrightarrow> (\<forall>u. r t u \<longrightarrow> I u)"
    and guarantees: "\<forall>t. I t \<longrightarrow> (\<forall>u. g1 t u \<longrightarrow> g t u \<and> I u)"
    and code: "rely r \<iinter>
      guar g1 \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. \<forall>u. (r\<^sup>*\<^sup>*) t u \<longrightarrow> I u \<longrightarrow> q u)\<rceil> \<succeq>
      c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c"
  (* by triple-invariant(I: I, r1: r, g1: g1, m: image(r^*, \<lambda> t : state . \<forall> u : state . closure(r, t, u) \<Rightarrow> I(u) \<Rightarrow> q(u))) using code, start-later, relies, guarantees, ends *)
  by (replay 122 code_keep_proviso1 code_keep_proviso2 code_keep_proviso3 code_keep_proviso4
      triple_invariant_partial start relies guarantees code)

no_oracles code_nil code_nil_partial code_seq code_seq_partial code_weaken
  code_weaken_partial code_wait code_wait_partial code_choice
  code_choice_partial triple_reading triple_reading_partial code_reading
  code_reading_partial code_idle code_idle_partial code_atomic
  code_atomic_partial code_assign code_assign_partial code_if code_if_partial
  code_rounds code_rounds_partial code_while code_while_partial code_loop
  code_loop_partial code_repeat code_repeat_partial shifted_variant code_keep
  code_keep_partial

end

end
