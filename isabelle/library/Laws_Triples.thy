(* Generated from 19-triples.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Triples
  imports Laws_Threads
begin

replay_evidence "Laws_Triples.evidence"

context rg_laws
begin

lemma triple_total:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes total: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
  (* by partial-total, total *)
  by (replay 1 partial_total total)

(* spec-strengthen: stronger *)
lemma triple_weaken_proviso1:
  fixes q1 q :: "'s pred"
  assumes h1: "q1 \<le> q"
  shows "(\<lambda>(s :: 's). q1) \<le> (\<lambda>s. q)"
  by (replay 2 h1)

lemma triple_weaken:
  fixes p p1 q q1 :: "'s pred"
    and r r1 g g1 :: "'s relation"
    and c :: "'c"
  assumes triple: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; \<^bold>[\<lambda>s. q1\<^bold>] \<succeq> c"
    and weaker_pre: "p \<le> p1"
    and stronger_post: "q1 \<le> q"
    and weaker_rely: "r \<le> r1"
    and stronger_guarantee: "g1 \<le> g"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> rely r1 \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>]"
    (* by rely-weaken(r1: r, r2: r1) using weaker-rely *)
    by (replay 3 rely_weaken weaker_rely)
  also have "\<dots> \<succeq> rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>]"
    (* by guar-strengthen(g1: g, g2: g1) using stronger-guarantee *)
    by (replay 4 guar_strengthen stronger_guarantee)
  also have "\<dots> \<succeq> rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>]"
    (* by assert-weaken(p1: p, p2: p1) using weaker-pre *)
    by (replay 5 assert_weaken weaker_pre)
  also have "\<dots> \<succeq> rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; \<^bold>[\<lambda>s. q1\<^bold>]"
    (* by spec-strengthen(q1: q', q2: q1') using stronger-post *)
    by (replay 6 triple_weaken_proviso1 spec_strengthen_total stronger_post)
  also have "\<dots> \<succeq> c"
    (* by triple *)
    by (replay 7 triple)
  finally show ?thesis .
qed

lemma triple_weaken_partial:
  fixes p p1 q q1 :: "'s pred"
    and r r1 g g1 :: "'s relation"
    and c :: "'c"
  assumes triple: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; \<lceil>\<lambda>s. q1\<rceil> \<succeq> c"
    and weaker_pre: "p \<le> p1"
    and stronger_post: "q1 \<le> q"
    and weaker_rely: "r \<le> r1"
    and stronger_guarantee: "g1 \<le> g"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> rely r1 \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil>"
    (* by rely-weaken(r1: r, r2: r1) using weaker-rely *)
    by (replay 8 rely_weaken weaker_rely)
  also have "\<dots> \<succeq> rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil>"
    (* by guar-strengthen(g1: g, g2: g1) using stronger-guarantee *)
    by (replay 9 guar_strengthen stronger_guarantee)
  also have "\<dots> \<succeq> rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; \<lceil>\<lambda>s. q\<rceil>"
    (* by assert-weaken(p1: p, p2: p1) using weaker-pre *)
    by (replay 10 assert_weaken weaker_pre)
  also have "\<dots> \<succeq> rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p1\<rbrace> ; \<lceil>\<lambda>s. q1\<rceil>"
    (* by spec-strengthen(q1: q', q2: q1') using stronger-post *)
    by (replay 11 triple_weaken_proviso1 spec_strengthen_partial stronger_post)
  also have "\<dots> \<succeq> c"
    (* by triple *)
    by (replay 12 triple)
  finally show ?thesis .
qed

(* spec-strengthen: stronger *)
lemma triple_post_proviso1:
  fixes m q :: "'s pred"
  assumes h1: "m \<le> q"
  shows "(\<lambda>(s :: 's). m) \<le> (\<lambda>s. q)"
  by (replay 13 h1)

lemma triple_post:
  fixes p m q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes triple: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. m\<^bold>] \<succeq> c"
    and stronger: "m \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  (* by spec-strengthen(q1: q', q2: m'), triple using stronger *)
  by (replay 14 triple_post_proviso1 spec_strengthen_total triple stronger)

lemma triple_post_partial:
  fixes p m q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes triple: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. m\<rceil> \<succeq> c"
    and stronger: "m \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
  (* by spec-strengthen(q1: q', q2: m'), triple using stronger *)
  by (replay 15 triple_post_proviso1 spec_strengthen_partial triple stronger)

lemma triple_cases:
  fixes I :: "'a \<Rightarrow> bool"
    and ps :: "'a \<Rightarrow> 's pred"
    and p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes covered: "p \<le> (\<lambda>s. \<exists>i. I i \<and> ps i s)"
    and each: "\<forall>i. I i \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>ps i\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  (* by assert-cases(I: I, p0: ps, p: p, c: rely r \<iinter> guar g \<iinter> [q'], d: c) using covered, each *)
  by (replay 16 assert_cases covered each)

lemma triple_cases_partial:
  fixes I :: "'a \<Rightarrow> bool"
    and ps :: "'a \<Rightarrow> 's pred"
    and p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'c"
  assumes covered: "p \<le> (\<lambda>s. \<exists>i. I i \<and> ps i s)"
    and each: "\<forall>i. I i \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>ps i\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
  (* by assert-cases(I: I, p0: ps, p: p, c: rely r \<iinter> guar g \<iinter> [q'], d: c) using covered, each *)
  by (replay 17 assert_cases covered each)

(* spec-strengthen-under-pre.total: stronger *)
lemma triple_nil_proviso1:
  fixes p q :: "'s pred"
  assumes h1: "p \<le> q"
  shows "p \<lhd> (=) \<le> (\<lambda>s. q)"
  by (replay 18 h1)

lemma triple_nil:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
  assumes "done": "p \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> nil"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[(=)\<^bold>]"
    (* by spec-strengthen-under-pre.total using done *)
    by (replay 19 triple_nil_proviso1 spec_strengthen_under_pre_total rely_idle_proviso2
        "done")
  also have "\<dots> \<succeq> guar g \<iinter> \<^bold>[(=)\<^bold>]"
    (* by rely-remove, assert-remove *)
    by (replay 20 rely_remove assert_remove)
  also have "\<dots> \<succeq> guar g \<iinter> \<tau> (\<lambda>s. True)"
    (* by spec-to-test *)
    by (replay 21 spec_to_test rely_loop_early_proviso8)
  also have "\<dots> = nil"
    (* by guar-test, test-univ *)
    by (replay 22 guar_test test_univ_def)
  finally show ?thesis .
qed

lemma triple_nil_partial:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
  assumes "done": "p \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> nil"
  (* by partial-total, triple-nil using done *)
  by (replay 23 partial_total triple_nil "done")

(* sequential-introduce: establish-p1 *)
lemma triple_seq_proviso1:
  fixes m p :: "'s pred"
  shows "rel_image (\<lambda>s. m) p \<le> m"
  by (replay 24)

(* sequential-introduce: composes *)
lemma triple_seq_proviso2:
  fixes p m q :: "'s pred"
  shows "p \<lhd> (\<lambda>s. m) OO (\<lambda>s. q) \<le> (\<lambda>s. q)"
  by (replay 25)

lemma triple_seq:
  fixes p m q :: "'s pred"
    and r g :: "'s relation"
    and c d :: "'c"
  assumes first: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. m\<^bold>] \<succeq> c"
    and second: "rely r \<iinter> guar g \<iinter> \<lbrace>m\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> d"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c ; d"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq>
      (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. m\<^bold>]) ; (rely r \<iinter> guar g \<iinter> \<lbrace>m\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>])"
    (* by sequential-introduce *)
    by (replay 26 triple_seq_proviso1 triple_seq_proviso2 sequential_introduce
        rely_idle_proviso2)
  also have "\<dots> \<succeq> c ; d"
    (* by first, second *)
    by (replay 27 first second)
  finally show ?thesis .
qed

lemma triple_seq_partial:
  fixes p m q :: "'s pred"
    and r g :: "'s relation"
    and c d :: "'c"
  assumes first: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. m\<rceil> \<succeq> c"
    and second: "rely r \<iinter> guar g \<iinter> \<lbrace>m\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> d"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c ; d"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq>
      (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. m\<rceil>) ; (rely r \<iinter> guar g \<iinter> \<lbrace>m\<rbrace> ; \<lceil>\<lambda>s. q\<rceil>)"
    (* by sequential-introduce *)
    by (replay 28 triple_seq_proviso1 triple_seq_proviso2 sequential_introduce_partial
        rely_idle_proviso2)
  also have "\<dots> \<succeq> c ; d"
    (* by first, second *)
    by (replay 29 first second)
  finally show ?thesis .
qed

lemma triple_choice:
  fixes I :: "'a \<Rightarrow> bool"
    and p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'a \<Rightarrow> 'c"
  assumes each: "\<forall>i. I i \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c i"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> (\<Squnion>x | I x. c x)"
  (* by refine-choice.right using each *)
  by (replay 30 refine_choice_right each)

lemma triple_choice_partial:
  fixes I :: "'a \<Rightarrow> bool"
    and p q :: "'s pred"
    and r g :: "'s relation"
    and c :: "'a \<Rightarrow> 'c"
  assumes each: "\<forall>i. I i \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c i"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> (\<Squnion>x | I x. c x)"
  (* by refine-choice.right using each *)
  by (replay 31 refine_choice_right each)

(* spec-strengthen.total: stronger *)
lemma triple_idle_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
  shows "r\<^sup>*\<^sup>* \<rhd> p \<le> (\<lambda>s. p)"
  by (replay 32)

lemma triple_idle:
  fixes p :: "'s pred"
    and r g :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and p_stable: "stable p r"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. p\<^bold>] \<succeq> idle"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. p\<^bold>] \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[r\<^sup>*\<^sup>* \<rhd> p\<^bold>]"
    (* by spec-strengthen.total *)
    by (replay 33 triple_idle_proviso1 spec_strengthen_total)
  also have "\<dots> \<succeq> rely r \<iinter> guar g \<iinter> idle"
    (* by rely-idle using p-stable *)
    by (replay 34 rely_idle p_stable)
  also have "\<dots> \<succeq> idle"
    (* by rely-remove, guar-idle using g-reflexive *)
    by (replay 35 rely_remove guar_idle g_reflexive)
  finally show ?thesis .
qed

lemma triple_idle_partial:
  fixes p :: "'s pred"
    and r g :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and p_stable: "stable p r"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. p\<rceil> \<succeq> idle"
  (* by partial-total, triple-idle using g-reflexive, p-stable *)
  by (replay 36 partial_total triple_idle g_reflexive p_stable)

(* opt-strengthen-under-pre: stronger *)
lemma triple_opt_proviso1:
  fixes p :: "'s pred"
    and a g :: "'s relation"
    and q :: "'s pred"
  assumes h1: "p \<lhd> a \<le> g \<rhd> q"
  shows "p \<lhd> a \<le> g \<sqinter> (\<lambda>s. q)"
  by (replay 37 h1)

lemma triple_opt:
  fixes p q :: "'s pred"
    and r g a :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and step: "p \<lhd> a \<le> g \<rhd> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> opt a"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrace>p\<rbrace> ; (guar g \<iinter> opt (\<lambda>s. q))"
    (* by rely-remove, spec-to-opt *)
    by (replay 38 rely_remove spec_to_opt)
  also have "\<dots> = \<lbrace>p\<rbrace> ; opt (g \<sqinter> (\<lambda>s. q))"
    (* by guar-opt using g-reflexive *)
    by (replay 39 guar_opt g_reflexive)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; opt a"
    (* by opt-strengthen-under-pre using step *)
    by (replay 40 triple_opt_proviso1 opt_strengthen_under_pre step)
  also have "\<dots> \<succeq> opt a"
    (* by assert-remove *)
    by (replay 41 assert_remove)
  finally show ?thesis .
qed

lemma triple_atomic:
  fixes p q :: "'s pred"
    and r g a :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and p_stable: "stable p r"
    and q_stable: "stable q r"
    and step: "p \<lhd> a \<le> g \<rhd> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<langle>\<lambda>s. True, a\<rangle>"
proof -
  have before: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. p\<^bold>] \<succeq> idle"
    by (replay 42 g_reflexive p_stable)
  have during: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> opt a"
    by (replay 43 g_reflexive step)
  have after: "rely r \<iinter> guar g \<iinter> \<lbrace>q\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> idle"
    by (replay 44 g_reflexive q_stable)
  have rest: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> opt a ; idle"
    by (replay 45 during after)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> idle ; opt a ; idle"
    (* by triple-seq(m: p, c: idle, d: opt a; idle) using before, rest *)
    by (replay 46 before rest triple_seq)
  also have "\<dots> = \<langle>\<lambda>s. True, a\<rangle>"
    (* by atomic-spec-no-pre *)
    by (replay 47 atomic_spec_no_pre)
  finally show ?thesis .
qed

lemma triple_atomic_partial:
  fixes p q :: "'s pred"
    and r g a :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and p_stable: "stable p r"
    and q_stable: "stable q r"
    and step: "p \<lhd> a \<le> g \<rhd> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<langle>\<lambda>s. True, a\<rangle>"
  (* by partial-total, triple-atomic using g-reflexive, p-stable, q-stable, step *)
  by (replay 48 partial_total triple_atomic g_reflexive p_stable q_stable step)

lemma triple_assign:
  fixes p q :: "'s pred"
    and Q :: "val \<Rightarrow> 's pred"
    and r g :: "'s relation"
    and x :: "var"
    and e :: "expr"
  assumes reads: "\<forall>k. rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. Q k\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    and "write": "\<forall>k. rely r \<iinter> guar g \<iinter> \<lbrace>Q k\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<langle>\<lambda>s. True, update x k\<rangle>"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> x ::= e"
proof -
  have each: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub> ; opt (update x k) ; idle"
    for k :: "val"
    by (replay 49 reads "write")
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq>
      (\<Squnion>k1 | True. \<lbrakk>e\<rbrakk>\<^bsub>k1\<^esub> ; opt (update x k1) ; idle)"
    (* by refine-choice.right using each *)
    by (replay 50 each refine_choice_right)
  also have "\<dots> = x ::= e"
    (* by assign *)
    by (replay 51 assign_def)
  finally show ?thesis .
qed

lemma triple_assign_partial:
  fixes p q :: "'s pred"
    and Q :: "val \<Rightarrow> 's pred"
    and r g :: "'s relation"
    and x :: "var"
    and e :: "expr"
  assumes reads: "\<forall>k. rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. Q k\<rceil> \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    and "write": "\<forall>k. rely r \<iinter> guar g \<iinter> \<lbrace>Q k\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<langle>\<lambda>s. True, update x k\<rangle>"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> x ::= e"
proof -
  have each: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub> ; opt (update x k) ; idle"
    for k :: "val"
    by (replay 52 reads "write")
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> (\<Squnion>k1 | True. \<lbrakk>e\<rbrakk>\<^bsub>k1\<^esub> ; opt (update x k1) ; idle)"
    (* by refine-choice.right using each *)
    by (replay 53 each refine_choice_right)
  also have "\<dots> = x ::= e"
    (* by assign *)
    by (replay 54 assign_def)
  finally show ?thesis .
qed

(* assert-weaken: weaker *)
lemma triple_if_proviso1:
  fixes k :: "val"
    and Q :: "val \<Rightarrow> 's pred"
  assumes h1: "\<not> booleans k"
    and h2: "\<forall>k1. \<not> booleans k1 \<longrightarrow> Q k1 \<le> (\<lambda>s. False)"
  shows "Q k \<le> (\<lambda>s. False)"
  by (replay 55 h1 h2)

lemma triple_if:
  fixes p q :: "'s pred"
    and Q :: "val \<Rightarrow> 's pred"
    and r g :: "'s relation"
    and b :: "expr"
    and c d :: "'c"
  assumes g_reflexive: "reflexive g"
    and q_stable: "stable q r"
    and reads: "\<forall>k. rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. Q k\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    and b_boolean: "\<forall>k. \<not> booleans k \<longrightarrow> Q k \<le> (\<lambda>s. False)"
    and then_branch: "rely r \<iinter> guar g \<iinter> \<lbrace>Q (embed True)\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
    and else_branch: "rely r \<iinter> guar g \<iinter> \<lbrace>Q (embed False)\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> d"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> if b then c else d fi"
proof -
  have if_true: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c"
    by (replay 56 reads then_branch)
  have if_false: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d"
    by (replay 57 reads else_branch)
  have either: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d"
    by (replay 58 if_true if_false)
  have after: "rely r \<iinter> guar g \<iinter> \<lbrace>q\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> idle"
    by (replay 59 g_reflexive q_stable)
  have boolean: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle"
    by (replay 60 either after)
  have otherwise: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>"
    if h1: "\<not> booleans k"
    for k :: "val"
  proof -
    have never: "rely r \<iinter> guar g \<iinter> \<lbrace>Q k\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<top>"
      by (replay 61 triple_if_proviso1 b_boolean h1)
    show ?thesis
      by (replay 62 never reads)
  qed
  have not_boolean: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    by (replay 63 otherwise)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by choice-least using boolean, not-boolean *)
    by (replay 64 boolean not_boolean choice_least)
  also have "\<dots> = if b then c else d fi"
    (* by conditional *)
    by (replay 65 conditional_def)
  finally show ?thesis .
qed

lemma triple_if_partial:
  fixes p q :: "'s pred"
    and Q :: "val \<Rightarrow> 's pred"
    and r g :: "'s relation"
    and b :: "expr"
    and c d :: "'c"
  assumes g_reflexive: "reflexive g"
    and q_stable: "stable q r"
    and reads: "\<forall>k. rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. Q k\<rceil> \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    and b_boolean: "\<forall>k. \<not> booleans k \<longrightarrow> Q k \<le> (\<lambda>s. False)"
    and then_branch: "rely r \<iinter> guar g \<iinter> \<lbrace>Q (embed True)\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
    and else_branch: "rely r \<iinter> guar g \<iinter> \<lbrace>Q (embed False)\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> d"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> if b then c else d fi"
proof -
  have if_true: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c"
    by (replay 66 reads then_branch)
  have if_false: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d"
    by (replay 67 reads else_branch)
  have either: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d"
    by (replay 68 if_true if_false)
  have after: "rely r \<iinter> guar g \<iinter> \<lbrace>q\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> idle"
    by (replay 69 g_reflexive q_stable)
  have boolean: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle"
    by (replay 70 either after)
  have otherwise: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>"
    if h1: "\<not> booleans k"
    for k :: "val"
  proof -
    have never: "rely r \<iinter> guar g \<iinter> \<lbrace>Q k\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<top>"
      by (replay 71 triple_if_proviso1 b_boolean h1)
    show ?thesis
      by (replay 72 never reads)
  qed
  have not_boolean: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    by (replay 73 otherwise)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle \<squnion>
      (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"
    (* by choice-least using boolean, not-boolean *)
    by (replay 74 boolean not_boolean choice_least)
  also have "\<dots> = if b then c else d fi"
    (* by conditional *)
    by (replay 75 conditional_def)
  finally show ?thesis .
qed

(* parallel-introduce: left-rely *)
lemma triple_par_proviso1:
  fixes r g1 r0 :: "'s relation"
  assumes h1: "r \<squnion> g1 \<le> r0"
  shows "r \<squnion> g1 \<sqinter> id_on (- (- \<bottom>)) \<le> r0"
  by (replay 76 h1)

(* parallel-introduce: right-rely *)
lemma triple_par_proviso2:
  fixes r g0 r1 :: "'s relation"
  assumes h1: "r \<squnion> g0 \<le> r1"
  shows "r \<squnion> g0 \<sqinter> id_on (- (- \<bottom>)) \<le> r1"
  by (replay 77 h1)

(* parallel-introduce: left-guarantee *)
lemma triple_par_proviso3:
  fixes g0 g1 g :: "'s relation"
  assumes h1: "g0 \<squnion> g1 \<le> g"
  shows "g0 \<sqinter> id_on (- (- \<bottom>)) \<le> g \<sqinter> id_on (- (- \<bottom>))"
  by (replay 78 h1)

(* parallel-introduce: right-guarantee *)
lemma triple_par_proviso4:
  fixes g0 g1 g :: "'s relation"
  assumes h1: "g0 \<squnion> g1 \<le> g"
  shows "g1 \<sqinter> id_on (- (- \<bottom>)) \<le> g \<sqinter> id_on (- (- \<bottom>))"
  by (replay 79 h1)

(* parallel-introduce: combines *)
lemma triple_par_proviso5:
  fixes q0 q1 q p :: "'s pred"
  assumes h1: "q0 \<sqinter> q1 \<le> q"
  shows "p \<lhd> ((\<lambda>s. q0) \<sqinter> (\<lambda>s. q1)) \<le> (\<lambda>s. q)"
  by (replay 80 h1)

lemma triple_par:
  fixes p q q0 q1 :: "'s pred"
    and r r0 r1 g g0 g1 :: "'s relation"
    and c d :: "'c"
  assumes left: "rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q0\<^bold>] \<succeq> c"
    and right: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q1\<^bold>] \<succeq> d"
    and left_rely: "r \<squnion> g1 \<le> r0"
    and right_rely: "r \<squnion> g0 \<le> r1"
    and guarantees: "g0 \<squnion> g1 \<le> g"
    and combines: "q0 \<sqinter> q1 \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c \<parallel> d"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq>
      (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q0\<^bold>]) \<parallel> (rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q1\<^bold>])"
    (* by parallel-introduce using left-rely, right-rely, guarantees, combines *)
    by (replay 81 spec_introduce_Parallel_proviso4 triple_par_proviso1 triple_par_proviso2
        triple_par_proviso3 triple_par_proviso4 triple_par_proviso5
        parallel_introduce rely_idle_proviso2 left_rely right_rely guarantees
        combines)
  also have "\<dots> \<succeq> c \<parallel> d"
    (* by left, right *)
    by (replay 82 left right)
  finally show ?thesis .
qed

lemma triple_par_partial:
  fixes p q q0 q1 :: "'s pred"
    and r r0 r1 g g0 g1 :: "'s relation"
    and c d :: "'c"
  assumes left: "rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q0\<rceil> \<succeq> c"
    and right: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q1\<rceil> \<succeq> d"
    and left_rely: "r \<squnion> g1 \<le> r0"
    and right_rely: "r \<squnion> g0 \<le> r1"
    and guarantees: "g0 \<squnion> g1 \<le> g"
    and combines: "q0 \<sqinter> q1 \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c \<parallel> d"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq>
      (rely r0 \<iinter> guar g0 \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q0\<rceil>) \<parallel> (rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q1\<rceil>)"
    (* by parallel-introduce using left-rely, right-rely, guarantees, combines *)
    by (replay 83 spec_introduce_Parallel_proviso4 triple_par_proviso1 triple_par_proviso2
        triple_par_proviso3 triple_par_proviso4 triple_par_proviso5
        parallel_introduce_partial rely_idle_proviso2 left_rely right_rely
        guarantees combines)
  also have "\<dots> \<succeq> c \<parallel> d"
    (* by left, right *)
    by (replay 84 left right)
  finally show ?thesis .
qed

lemma rely_guar_iter:
  fixes r g :: "'s relation"
  shows "rely r \<iinter> guar g = (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega>"
proof -
  have "rely r \<iinter> guar g = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
    (* by conj-rely-guar *)
    by (replay 85 conj_rely_guar)
  also have "\<dots> =
      (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top> ; (\<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)\<^sup>\<omega>)"
    (* by abort-seq(c: (\<epsilon> (\<not>r); abort)^\<omega>) *)
    by (replay 86 abort_seq)
  also have "\<dots> = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (\<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)\<^sup>\<omega>"
    (* by iter-unfold(c: \<epsilon> (\<not>r); abort) *)
    by (replay 87 iter_unfold)
  also have "\<dots> = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (\<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top> ; (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega>)\<^sup>\<omega>"
    (* by abort-seq(c: (\<pi> g \<or> \<epsilon> r)^\<omega>) *)
    by (replay 88 abort_seq)
  also have "\<dots> = (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega>"
    (* by decomposition(c: \<pi> g \<or> \<epsilon> r, d: \<epsilon> (\<not>r); abort) *)
    by (replay 89 decomposition)
  finally show ?thesis .
qed

(* pgm-refine: stronger *)
lemma rely_guar_invariant_proviso1:
  fixes g :: "'s relation"
    and I :: "'s pred"
  shows "g \<rhd> I \<le> g"
  by (replay 90)

(* env-refine: stronger *)
lemma rely_guar_invariant_proviso2:
  fixes r :: "'s relation"
    and I :: "'s pred"
  shows "r \<rhd> I \<le> r"
  by (replay 91)

(* env-refine: stronger *)
lemma rely_guar_invariant_proviso3:
  fixes I :: "'s pred"
    and r r1 :: "'s relation"
  assumes h1: "I \<lhd> r \<le> r1 \<rhd> I"
  shows "I \<lhd> r \<le> r \<rhd> I"
  by (replay 92 h1)

(* env-refine: stronger *)
lemma rely_guar_invariant_proviso4:
  fixes I :: "'s pred"
    and r1 r :: "'s relation"
  shows "I \<lhd> r1 \<le> I \<lhd> r \<squnion> (\<lambda>s s'. \<not> r s s')"
  by (replay 93)

(* env-refine: stronger *)
lemma rely_guar_invariant_proviso5:
  fixes I :: "'s pred"
    and r r1 :: "'s relation"
  assumes h1: "I \<lhd> r \<le> r1 \<rhd> I"
  shows "I \<lhd> (\<lambda>s s'. \<not> r1 s s') \<le> (\<lambda>s s'. \<not> r s s')"
  by (replay 94 h1)

lemma rely_guar_invariant:
  fixes I :: "'s pred"
    and r r1 g g1 :: "'s relation"
  assumes relies: "I \<lhd> r \<le> r1 \<rhd> I"
    and guarantees: "I \<lhd> g1 \<le> g \<rhd> I"
  shows "(rely r \<iinter> guar g) ; \<tau> I \<succeq> \<tau> I ; (rely r1 \<iinter> guar g1)"
proof -
  have all: "a\<^sup>\<omega> ; \<tau> I \<succeq> \<tau> I ; a1\<^sup>\<omega>"
    if h1: "a ; \<tau> I \<succeq> \<tau> I ; a1"
    for a a1 :: "'c"
  proof -
    have dense: "\<tau> I \<squnion> a ; \<tau> I ; a1\<^sup>\<omega> \<succeq> \<tau> I ; a1\<^sup>\<omega>"
      by (replay 95 h1)
    show ?thesis
      by (replay 96 dense)
  qed
  have program: "\<pi> g ; \<tau> I \<succeq> \<tau> I ; \<pi> g1"
    by (replay 97 rely_guar_invariant_proviso1 guarantees)
  have kept: "\<epsilon> r ; \<tau> I \<succeq> \<epsilon> (I \<lhd> r)"
    by (replay 98 rely_guar_invariant_proviso2 rely_guar_invariant_proviso3 relies)
  have environment: "\<epsilon> r ; \<tau> I \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top> \<succeq> \<tau> I ; \<epsilon> r1"
    by (replay 99 kept rely_guar_invariant_proviso4)
  have broken: "\<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top> \<succeq> \<tau> I ; \<epsilon> (\<lambda>s s'. \<not> r1 s s') ; \<top>"
    by (replay 100 rely_guar_invariant_proviso5 relies)
  have one: "(\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)) ; \<tau> I \<succeq>
      \<tau> I ; (\<pi> g1 \<squnion> (\<epsilon> r1 \<squnion> \<epsilon> (\<lambda>s s'. \<not> r1 s s') ; \<top>))"
    by (replay 101 program environment broken)
  have "(rely r \<iinter> guar g) ; \<tau> I = (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega> ; \<tau> I"
    (* by rely-guar-iter *)
    by (replay 102 rely_guar_iter)
  also have "\<dots> \<succeq> \<tau> I ; (\<pi> g1 \<squnion> (\<epsilon> r1 \<squnion> \<epsilon> (\<lambda>s s'. \<not> r1 s s') ; \<top>))\<^sup>\<omega>"
    (* by all using one *)
    by (replay 103 all one)
  also have "\<dots> = \<tau> I ; (rely r1 \<iinter> guar g1)"
    (* by rely-guar-iter *)
    by (replay 104 rely_guar_iter)
  finally show ?thesis .
qed

(* spec-strengthen: stronger *)
lemma triple_invariant_proviso1:
  fixes I m q :: "'s pred"
  assumes h1: "I \<sqinter> m \<le> q"
  shows "(\<lambda>s. m) \<rhd> I \<le> (\<lambda>s. q)"
  by (replay 105 h1)

lemma triple_invariant:
  fixes I p m q :: "'s pred"
    and r r1 g g1 :: "'s relation"
    and c :: "'c"
  assumes triple: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. m\<^bold>] \<succeq> c"
    and start: "p \<le> I"
    and relies: "I \<lhd> r \<le> r1 \<rhd> I"
    and guarantees: "I \<lhd> g1 \<le> g \<rhd> I"
    and ends: "I \<sqinter> m \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<^bold>[(\<lambda>s. m) \<rhd> I\<^bold>])"
    (* by spec-strengthen(q1: q', q2: m' \<rhd> I) using ends *)
    by (replay 106 triple_invariant_proviso1 spec_strengthen_total ends)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<^bold>[\<lambda>s. m\<^bold>] ; \<tau> I)"
    (* by spec-test-restricts(q: m', p: I) *)
    by (replay 107 spec_test_restricts_total)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<^bold>[\<lambda>s. m\<^bold>]) ; \<tau> I"
    (* by test-suffix-interchange.conj(p: I, c: rely r \<iinter> guar g, d: [m']) *)
    by (replay 108 test_suffix_interchange_conj)
  also have "\<dots> = \<lbrace>p\<rbrace> ; ((rely r \<iinter> guar g) ; \<tau> I \<iinter> \<^bold>[\<lambda>s. m\<^bold>])"
    (* by test-suffix-interchange.conj(p: I, c: [m'], d: rely r \<iinter> guar g) *)
    by (replay 109 test_suffix_interchange_conj)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; (\<tau> I ; (rely r1 \<iinter> guar g1) \<iinter> \<^bold>[\<lambda>s. m\<^bold>])"
    (* by rely-guar-invariant(I: I, r1: r1, g1: g1) using relies, guarantees *)
    by (replay 110 rely_guar_invariant relies guarantees)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; (\<tau> I ; (rely r1 \<iinter> guar g1) \<iinter> \<tau> I ; \<^bold>[\<lambda>s. m\<^bold>])"
    (* by test-intro(p: I) *)
    by (replay 111 test_intro)
  also have "\<dots> = \<lbrace>p\<rbrace> ; \<tau> I ; (rely r1 \<iinter> guar g1 \<iinter> \<^bold>[\<lambda>s. m\<^bold>])"
    (* by sync-test-distrib.conj *)
    by (replay 112 sync_test_distrib_conj)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; (rely r1 \<iinter> guar g1 \<iinter> \<^bold>[\<lambda>s. m\<^bold>])"
    (* by test-strengthen(p1: I, p2: p), seq-assert-test using start *)
    by (replay 113 test_strengthen seq_assert_test start)
  also have "\<dots> \<succeq> c"
    (* by triple *)
    by (replay 114 triple)
  finally show ?thesis .
qed

lemma triple_invariant_partial:
  fixes I p m q :: "'s pred"
    and r r1 g g1 :: "'s relation"
    and c :: "'c"
  assumes triple: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. m\<rceil> \<succeq> c"
    and start: "p \<le> I"
    and relies: "I \<lhd> r \<le> r1 \<rhd> I"
    and guarantees: "I \<lhd> g1 \<le> g \<rhd> I"
    and ends: "I \<sqinter> m \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> c"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lceil>(\<lambda>s. m) \<rhd> I\<rceil>)"
    (* by spec-strengthen(q1: q', q2: m' \<rhd> I) using ends *)
    by (replay 115 triple_invariant_proviso1 spec_strengthen_partial ends)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lceil>\<lambda>s. m\<rceil> ; \<tau> I)"
    (* by spec-test-restricts(q: m', p: I) *)
    by (replay 116 spec_test_restricts_partial)
  also have "\<dots> = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lceil>\<lambda>s. m\<rceil>) ; \<tau> I"
    (* by test-suffix-interchange.conj(p: I, c: rely r \<iinter> guar g, d: [m']) *)
    by (replay 117 test_suffix_interchange_conj)
  also have "\<dots> = \<lbrace>p\<rbrace> ; ((rely r \<iinter> guar g) ; \<tau> I \<iinter> \<lceil>\<lambda>s. m\<rceil>)"
    (* by test-suffix-interchange.conj(p: I, c: [m'], d: rely r \<iinter> guar g) *)
    by (replay 118 test_suffix_interchange_conj)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; (\<tau> I ; (rely r1 \<iinter> guar g1) \<iinter> \<lceil>\<lambda>s. m\<rceil>)"
    (* by rely-guar-invariant(I: I, r1: r1, g1: g1) using relies, guarantees *)
    by (replay 119 rely_guar_invariant relies guarantees)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; (\<tau> I ; (rely r1 \<iinter> guar g1) \<iinter> \<tau> I ; \<lceil>\<lambda>s. m\<rceil>)"
    (* by test-intro(p: I) *)
    by (replay 120 test_intro)
  also have "\<dots> = \<lbrace>p\<rbrace> ; \<tau> I ; (rely r1 \<iinter> guar g1 \<iinter> \<lceil>\<lambda>s. m\<rceil>)"
    (* by sync-test-distrib.conj *)
    by (replay 121 sync_test_distrib_conj)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; (rely r1 \<iinter> guar g1 \<iinter> \<lceil>\<lambda>s. m\<rceil>)"
    (* by test-strengthen(p1: I, p2: p), seq-assert-test using start *)
    by (replay 122 test_strengthen seq_assert_test start)
  also have "\<dots> \<succeq> c"
    (* by triple *)
    by (replay 123 triple)
  finally show ?thesis .
qed

(* triple-invariant: relies *)
lemma triple_stutter_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes h1: "stable p r"
  shows "p \<lhd> (r \<squnion> (=)) \<le> (r \<squnion> (=)) \<rhd> p"
  by (replay 124 guar_test_commute_under_rely_proviso2 h1)

(* triple-invariant: guarantees *)
lemma triple_stutter_proviso2:
  fixes p :: "'s pred"
  shows "p \<lhd> (=) \<le> (=) \<rhd> p"
  by (replay 125)

lemma triple_stutter:
  fixes p m q :: "'s pred"
    and r :: "'s relation"
    and c :: "'c"
  assumes triple: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. m\<^bold>] \<succeq> c"
    and p_stable: "stable p r"
    and ends: "p \<sqinter> m \<le> q"
  shows "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c"
  (* by triple-invariant(I: p, p: p, m: m, q: q, r: r \<union> id, r1: r \<union> id, g: id, g1: id) using triple, p-stable, ends *)
  by (replay 126 spec_introduce_Parallel_proviso4 triple_stutter_proviso1
      triple_stutter_proviso2 triple_invariant triple p_stable ends)

(* triple-par: left-rely *)
lemma triple_stutter_par_proviso1:
  fixes r :: "'s relation"
  shows "r \<squnion> (=) \<squnion> (=) \<le> r \<squnion> (=)"
  by (replay 127)

(* triple-par: guarantees *)
lemma triple_stutter_par_proviso2:
  "((=) :: 's relation) \<squnion> (=) \<le> (=)"
  by (replay 128)

lemma triple_stutter_par:
  fixes p q0 q1 q :: "'s pred"
    and r :: "'s relation"
    and c d :: "'c"
  assumes left: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q0\<^bold>] \<succeq> c"
    and right: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q1\<^bold>] \<succeq> d"
    and combines: "q0 \<sqinter> q1 \<le> q"
  shows "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> c \<parallel> d"
  (* by triple-par(q0: q0, q1: q1, r0: r \<union> id, r1: r \<union> id, g0: id, g1: id) using left, right, combines *)
  by (replay 129 triple_stutter_par_proviso1 triple_stutter_par_proviso2 triple_par left
      right combines)

(* triple-stutter: ends *)
lemma triple_unary_proviso1:
  fixes k :: "val"
    and f :: "val \<Rightarrow> val"
    and p :: "'s pred"
    and Q :: "val \<Rightarrow> 's pred"
    and q :: "'s pred"
    and j :: "val"
  assumes h1: "\<forall>j1. k = f j1 \<longrightarrow> p \<sqinter> Q j1 \<le> q"
    and h2: "k = f j"
  shows "p \<sqinter> Q j \<le> q"
  by (replay 130 h1 h2)

lemma triple_unary:
  fixes p q :: "'s pred"
    and Q :: "val \<Rightarrow> 's pred"
    and r :: "'s relation"
    and f :: "val \<Rightarrow> val"
    and e :: "expr"
    and k :: "val"
  assumes operand: "\<forall>j. rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. Q j\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>j\<^esub>"
    and p_stable: "stable p r"
    and result: "\<forall>j. k = f j \<longrightarrow> p \<sqinter> Q j \<le> q"
  shows "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>unary f e\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have each: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>j\<^esub>"
    if h1: "k = f j"
    for j :: "val"
    by (replay 131 triple_unary_proviso1 operand p_stable result h1)
  show ?thesis
    (* by unary-introduce using each *)
    by (replay 132 each unary_introduce)
qed

(* triple-stutter-par: combines *)
lemma triple_binary_proviso1:
  fixes Q1 :: "val \<Rightarrow> 's pred"
    and i :: "val"
    and Q2 :: "val \<Rightarrow> 's pred"
    and j :: "val"
  shows "Q1 i \<sqinter> Q2 j \<le> Q1 i \<sqinter> Q2 j"
  by (replay 133)

(* triple-stutter: ends *)
lemma triple_binary_proviso2:
  fixes k :: "val"
    and f :: "val \<Rightarrow> val \<Rightarrow> val"
    and p :: "'s pred"
    and Q1 Q2 :: "val \<Rightarrow> 's pred"
    and q :: "'s pred"
    and i j :: "val"
  assumes h1: "\<forall>i1. \<forall>j1. k = f i1 j1 \<longrightarrow> p \<sqinter> Q1 i1 \<sqinter> Q2 j1 \<le> q"
    and h2: "k = f i j"
  shows "p \<sqinter> (Q1 i \<sqinter> Q2 j) \<le> q"
  by (replay 134 h1 h2)

lemma triple_binary:
  fixes p q :: "'s pred"
    and Q1 Q2 :: "val \<Rightarrow> 's pred"
    and r :: "'s relation"
    and f :: "val \<Rightarrow> val \<Rightarrow> val"
    and e1 e2 :: "expr"
    and k :: "val"
  assumes left: "\<forall>i. rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. Q1 i\<^bold>] \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>i\<^esub>"
    and right: "\<forall>j. rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. Q2 j\<^bold>] \<succeq> \<lbrakk>e2\<rbrakk>\<^bsub>j\<^esub>"
    and p_stable: "stable p r"
    and result: "\<forall>i. \<forall>j. k = f i j \<longrightarrow> p \<sqinter> Q1 i \<sqinter> Q2 j \<le> q"
  shows "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>binary f e1 e2\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have each: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>i\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>j\<^esub>"
    if h1: "k = f i j"
    for i j :: "val"
  proof -
    have both: "rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. Q1 i \<sqinter> Q2 j\<^bold>] \<succeq> \<lbrakk>e1\<rbrakk>\<^bsub>i\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>j\<^esub>"
      by (replay 135 triple_binary_proviso1 left right)
    show ?thesis
      by (replay 136 both triple_binary_proviso2 p_stable result h1)
  qed
  show ?thesis
    (* by binary-introduce using each *)
    by (replay 137 each binary_introduce)
qed

(* rely-eval: q-tolerates *)
lemma triple_eval_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and q :: "'s pred"
  assumes h1: "stable p r"
    and h2: "stable q r"
  shows "tolerates (\<lambda>s. q) r p"
  by (replay 138 h1 h2)

(* rely-eval: establishes-q *)
lemma triple_eval_proviso2:
  fixes p :: "'s pred"
    and k :: "val"
    and e :: "expr"
    and q :: "'s pred"
  assumes h1: "p \<sqinter> eq (constant k) e \<le> q"
  shows "(p \<sqinter> eq (constant k) e) \<lhd> (=) \<le> (\<lambda>s. q)"
  by (replay 139 h1)

lemma triple_eval:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
    and e :: "expr"
    and k :: "val"
  assumes g_reflexive: "reflexive g"
    and e_single_reference: "single_reference e r"
    and p_stable: "stable p r"
    and q_stable: "stable q r"
    and result: "p \<sqinter> eq (constant k) e \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s. q\<^bold>] \<succeq> guar g \<iinter> \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    (* by rely-eval(k: k, e: e) using e-single-reference, p-stable, q-stable, result *)
    by (replay 140 triple_eval_proviso1 triple_eval_proviso2 rely_eval e_single_reference
        p_stable q_stable result)
  also have "\<dots> = \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub>"
    (* by guar-eval using g-reflexive *)
    by (replay 141 guar_eval g_reflexive)
  finally show ?thesis .
qed

no_oracles triple_total triple_weaken triple_weaken_partial triple_post
  triple_post_partial triple_cases triple_cases_partial triple_nil
  triple_nil_partial triple_seq triple_seq_partial triple_choice
  triple_choice_partial triple_idle triple_idle_partial triple_opt
  triple_atomic triple_atomic_partial triple_assign triple_assign_partial
  triple_if triple_if_partial triple_par triple_par_partial rely_guar_iter
  rely_guar_invariant triple_invariant triple_invariant_partial triple_stutter
  triple_stutter_par triple_unary triple_binary triple_eval

end

end
