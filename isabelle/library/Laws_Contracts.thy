(* Generated from 22-contracts.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Contracts
  imports Laws_Code
begin

replay_evidence "Laws_Contracts.evidence"

context rg_laws
begin

(* triple-cases: covered *)
lemma code_contract_proviso1:
  fixes r :: "'s relation"
    and s :: "'s"
  shows "(r\<^sup>*\<^sup>*) s \<le> (\<lambda>s'. \<exists>s''. (r\<^sup>*\<^sup>*) s s'' \<and> add s'' \<bottom> s')"
  by (replay 1)

lemma code_contract:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and q :: "'s pred"
  assumes later: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>\<^bold>{t\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<^bold>] \<succeq> c"
proof -
  have exact: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. q\<^bold>] \<succeq> c"
    by (replay 2 code_contract_proviso1 later)
  show ?thesis
    (* by triple-post(m: q) using exact, image-closure-now(r: r, p: q) *)
    by (replay 3 exact image_closure_now triple_post)
qed

lemma code_contract_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and q :: "'s pred"
  assumes later: "\<forall>t. (r\<^sup>*\<^sup>*) s t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>\<^bold>{t\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q\<rceil> \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c"
proof -
  have exact: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. q\<rceil> \<succeq> c"
    by (replay 4 code_contract_proviso1 later)
  show ?thesis
    (* by triple-post(m: q) using exact, image-closure-now(r: r, p: q) *)
    by (replay 5 exact image_closure_now triple_post_partial)
qed

(* triple-weaken: weaker-pre *)
lemma contract_code_proviso1:
  fixes s :: "'s"
    and r :: "'s relation"
  shows "\<^bold>{s\<^bold>} \<le> (r\<^sup>*\<^sup>*) s"
  by (replay 6)

(* triple-weaken: stronger-post *)
lemma contract_code_proviso2:
  fixes r :: "'s relation"
    and q :: "'s pred"
  shows "rel_image (r\<^sup>*\<^sup>*) (\<lambda>s. \<forall>s'. (r\<^sup>*\<^sup>*) s s' \<longrightarrow> q s') \<le> q"
  by (replay 7)

(* triple-weaken: stronger-guarantee *)
lemma contract_code_proviso3:
  fixes g :: "'s relation"
  shows "g \<le> g"
  by (replay 8)

lemma contract_code:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and q :: "'s pred"
  assumes code: "rely r \<iinter>
      guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. \<forall>u. (r\<^sup>*\<^sup>*) t u \<longrightarrow> q u)\<^bold>] \<succeq>
      c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q\<^bold>] \<succeq> c"
  (* by triple-weaken(p1: closure(r, s), r1: r, g1: g, q1: image(r^*, \<lambda> t : state . \<forall> u : state . closure(r, t, u) \<Rightarrow> q(u))) using code *)
  by (replay 9 contract_code_proviso1 contract_code_proviso2
      rely_idle_stable_assert_proviso1 contract_code_proviso3 triple_weaken code)

lemma contract_code_partial:
  fixes r g :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and q :: "'s pred"
  assumes code: "rely r \<iinter>
      guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. \<forall>u. (r\<^sup>*\<^sup>*) t u \<longrightarrow> q u)\<rceil> \<succeq>
      c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q\<rceil> \<succeq> c"
  (* by triple-weaken(p1: closure(r, s), r1: r, g1: g, q1: image(r^*, \<lambda> t : state . \<forall> u : state . closure(r, t, u) \<Rightarrow> q(u))) using code *)
  by (replay 10 contract_code_proviso1 contract_code_proviso2
      rely_idle_stable_assert_proviso1 contract_code_proviso3
      triple_weaken_partial code)

(* triple-invariant: start *)
lemma contract_adapt_proviso1:
  fixes I :: "'s pred"
    and s :: "'s"
  assumes h1: "I s"
  shows "\<^bold>{s\<^bold>} \<le> I"
  by (replay 11 h1)

(* triple-invariant: relies *)
lemma contract_adapt_proviso2:
  fixes I :: "'s pred"
    and r r1 :: "'s relation"
  assumes h1: "\<forall>s. I s \<longrightarrow> (\<forall>s'. r s s' \<longrightarrow> r1 s s' \<and> I s')"
  shows "I \<lhd> r \<le> r1 \<rhd> I"
  by (replay 12 h1)

(* triple-invariant: ends *)
lemma contract_adapt_proviso3:
  fixes I m q :: "'s pred"
  assumes h1: "\<forall>s. I s \<longrightarrow> m s \<longrightarrow> q s"
  shows "I \<sqinter> m \<le> q"
  by (replay 13 h1)

lemma contract_adapt:
  fixes r g r1 g1 :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and I m q :: "'s pred"
  assumes contract: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. m\<^bold>] \<succeq> c"
    and start: "I s"
    and relies: "\<forall>t. I t \<longrightarrow> (\<forall>u. r t u \<longrightarrow> r1 t u \<and> I u)"
    and guarantees: "\<forall>t. I t \<longrightarrow> (\<forall>u. g1 t u \<longrightarrow> g t u \<and> I u)"
    and ends: "\<forall>t. I t \<longrightarrow> m t \<longrightarrow> q t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q\<^bold>] \<succeq> c"
  (* by triple-invariant(I: I, m: m, r1: r1, g1: g1) using contract, start, relies, guarantees, ends *)
  by (replay 14 contract_adapt_proviso1 contract_adapt_proviso2 code_keep_proviso3
      contract_adapt_proviso3 triple_invariant contract start relies guarantees
      ends)

lemma contract_adapt_partial:
  fixes r g r1 g1 :: "'s relation"
    and s :: "'s"
    and c :: "'c"
    and I m q :: "'s pred"
  assumes contract: "rely r1 \<iinter> guar g1 \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. m\<rceil> \<succeq> c"
    and start: "I s"
    and relies: "\<forall>t. I t \<longrightarrow> (\<forall>u. r t u \<longrightarrow> r1 t u \<and> I u)"
    and guarantees: "\<forall>t. I t \<longrightarrow> (\<forall>u. g1 t u \<longrightarrow> g t u \<and> I u)"
    and ends: "\<forall>t. I t \<longrightarrow> m t \<longrightarrow> q t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q\<rceil> \<succeq> c"
  (* by triple-invariant(I: I, m: m, r1: r1, g1: g1) using contract, start, relies, guarantees, ends *)
  by (replay 15 contract_adapt_proviso1 contract_adapt_proviso2 code_keep_proviso3
      contract_adapt_proviso3 triple_invariant_partial contract start relies
      guarantees ends)

lemma contract_total:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'c"
  assumes total: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> c"
  (* by partial-total, total *)
  by (replay 16 partial_total total)

(* spec-strengthen-under-pre: stronger *)
lemma contract_start_proviso1:
  fixes s :: "'s"
    and q :: "'s relation"
  shows "\<^bold>{s\<^bold>} \<lhd> q \<le> (\<lambda>s'. q s)"
  by (replay 17)

(* assert-weaken: weaker *)
lemma contract_start_proviso2:
  fixes p :: "'s pred"
    and s :: "'s"
  assumes h1: "p s"
  shows "\<^bold>{s\<^bold>} \<le> p"
  by (replay 18 h1)

(* equivalence *)
lemma contract_start_proviso3:
  fixes g :: "'s relation"
    and X :: "var \<Rightarrow> bool"
  shows "(\<lambda>s s'. g s s' \<and> id_on (- X) s s') = g \<sqinter> id_on (- X)"
  by (replay 19)

lemma contract_start:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'c"
    and s :: "'s"
  assumes contract: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> c"
    and start: "p s"
  shows "rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q s\<^bold>] \<succeq> c"
proof -
  have "rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q s\<^bold>] \<succeq>
      rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[q\<^bold>]"
    (* by spec-strengthen-under-pre *)
    by (replay 20 contract_start_proviso1 spec_strengthen_under_pre_total rely_idle_proviso2)
  also have "\<dots> \<succeq> rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>]"
    (* by assert-weaken using start *)
    by (replay 21 contract_start_proviso2 assert_weaken start)
  also have "\<dots> = rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>]"
    (* by logic *)
    by (replay 22 contract_start_proviso3)
  also have "\<dots> \<succeq> c"
    (* by contract *)
    by (replay 23 contract)
  finally show ?thesis .
qed

lemma contract_start_partial:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'c"
    and s :: "'s"
  assumes contract: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> c"
    and start: "p s"
  shows "rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q s\<rceil> \<succeq> c"
proof -
  have "rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q s\<rceil> \<succeq>
      rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>q\<rceil>"
    (* by spec-strengthen-under-pre *)
    by (replay 24 contract_start_proviso1 spec_strengthen_under_pre_partial rely_idle_proviso2)
  also have "\<dots> \<succeq> rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>p\<rbrace> ; \<lceil>q\<rceil>"
    (* by assert-weaken using start *)
    by (replay 25 contract_start_proviso2 assert_weaken start)
  also have "\<dots> = rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil>"
    (* by logic *)
    by (replay 26 contract_start_proviso3)
  also have "\<dots> \<succeq> c"
    (* by contract *)
    by (replay 27 contract)
  finally show ?thesis .
qed

(* spec-strengthen-under-pre: stronger *)
lemma contract_state_proviso1:
  fixes s :: "'s"
    and p :: "'s pred"
    and q :: "'s relation"
  shows "(\<^bold>{s\<^bold>} \<sqinter> p) \<lhd> (\<lambda>s'. q s) \<le> q"
  by (replay 28)

(* equivalence *)
lemma contract_state_proviso2:
  fixes g :: "'s relation"
    and X :: "var \<Rightarrow> bool"
  shows "g \<sqinter> id_on (- X) = (\<lambda>s s'. g s s' \<and> id_on (- X) s s')"
  by (replay 29)

(* triple-cases: covered *)
lemma contract_state_proviso3:
  fixes s :: "'s"
    and p :: "'s pred"
  shows "\<^bold>{s\<^bold>} \<sqinter> p \<le> (\<lambda>s'. \<exists>(s'' :: 's). p s \<and> add s \<bottom> s')"
  by (replay 30)

lemma contract_state:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'c"
    and s :: "'s"
  assumes triple: "p s \<longrightarrow>
      rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q s\<^bold>] \<succeq> c"
  shows "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>]) \<succeq> c"
proof -
  have "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>]) =
      rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>} \<sqinter> p\<rbrace> ; \<^bold>[q\<^bold>]"
    (* by logic *)
    by (replay 31 contract_state_proviso2)
  also have "\<dots> \<succeq>
      rely r \<iinter>
      guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>} \<sqinter> p\<rbrace> ; \<^bold>[\<lambda>s'. q s\<^bold>]"
    (* by spec-strengthen-under-pre *)
    by (replay 32 contract_state_proviso1 spec_strengthen_under_pre_total rely_idle_proviso2)
  also have "\<dots> \<succeq> c"
    (* by triple-cases(I: \<lambda> t : state . p(s), ps: \<lambda> t : state . {s}, p: {s} \<inter> p) using triple *)
    by (replay 33 contract_state_proviso3 triple_cases triple)
  finally show ?thesis .
qed

lemma contract_state_partial:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'c"
    and s :: "'s"
  assumes triple: "p s \<longrightarrow>
      rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q s\<rceil> \<succeq> c"
  shows "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil>) \<succeq> c"
proof -
  have "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil>) =
      rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>} \<sqinter> p\<rbrace> ; \<lceil>q\<rceil>"
    (* by logic *)
    by (replay 34 contract_state_proviso2)
  also have "\<dots> \<succeq>
      rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>} \<sqinter> p\<rbrace> ; \<lceil>\<lambda>s'. q s\<rceil>"
    (* by spec-strengthen-under-pre *)
    by (replay 35 contract_state_proviso1 spec_strengthen_under_pre_partial rely_idle_proviso2)
  also have "\<dots> \<succeq> c"
    (* by triple-cases(I: \<lambda> t : state . p(s), ps: \<lambda> t : state . {s}, p: {s} \<inter> p) using triple *)
    by (replay 36 contract_state_proviso3 triple_cases_partial triple)
  finally show ?thesis .
qed

(* assert-cases: covered *)
lemma contract_introduce_proviso1:
  "(\<lambda>(s :: 's). True) \<le> (\<lambda>s. \<exists>s'. True \<and> add s' \<bottom> s)"
  by (replay 37)

lemma contract_introduce:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'c"
  assumes each: "\<forall>s.
        p s \<longrightarrow>
        rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q s\<^bold>] \<succeq>
        c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> c"
proof -
  have "from": "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>]) \<succeq> c"
    for s :: "'s"
    by (replay 38 each)
  show ?thesis
    (* by assert-cases(I: \<lambda> s : state . true, p0: \<lambda> s : state . {s}, p: true, c: rely r \<iinter> guar g \<iinter> {p}; X:[q]) using from *)
    by (replay 39 contract_introduce_proviso1 "from" assert_cases)
qed

lemma contract_introduce_partial:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'c"
  assumes each: "\<forall>s.
        p s \<longrightarrow>
        rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q s\<rceil> \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> c"
proof -
  have "from": "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil>) \<succeq> c"
    for s :: "'s"
    by (replay 40 each)
  show ?thesis
    (* by assert-cases(I: \<lambda> s : state . true, p0: \<lambda> s : state . {s}, p: true, c: rely r \<iinter> guar g \<iinter> {p}; X:[q]) using from *)
    by (replay 41 contract_introduce_proviso1 "from" assert_cases)
qed

lemma contract_introduce_old:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'s \<Rightarrow> 'c"
  assumes each: "\<forall>s.
        p s \<longrightarrow>
        rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. q s\<^bold>] \<succeq>
        c s"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c s)"
proof -
  have "from": "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq> \<tau> \<^bold>{s\<^bold>} ; c s"
    for s :: "'s"
  proof -
    have assumed: "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>]) \<succeq> c s"
      by (replay 42 each)
    show ?thesis
      by (replay 43 assumed)
  qed
  show ?thesis
    (* by refine-choice.right using from *)
    by (replay 44 "from" refine_choice_right)
qed

lemma contract_introduce_old_partial:
  fixes r g :: "'s relation"
    and p :: "'s pred"
    and X :: "var \<Rightarrow> bool"
    and q :: "'s relation"
    and c :: "'s \<Rightarrow> 'c"
  assumes each: "\<forall>s.
        p s \<longrightarrow>
        rely r \<iinter> guar (\<lambda>s' s''. g s' s'' \<and> id_on (- X) s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. q s\<rceil> \<succeq>
        c s"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> (\<Squnion>s | True. \<tau> \<^bold>{s\<^bold>} ; c s)"
proof -
  have "from": "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq> \<tau> \<^bold>{s\<^bold>} ; c s"
    for s :: "'s"
  proof -
    have assumed: "\<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil>) \<succeq> c s"
      by (replay 45 each)
    show ?thesis
      by (replay 46 assumed)
  qed
  show ?thesis
    (* by refine-choice.right using from *)
    by (replay 47 "from" refine_choice_right)
qed

(* triple-par: left-rely *)
lemma contract_par_proviso1:
  fixes r g1 :: "'s relation"
  shows "r \<squnion> g1 \<le> (\<lambda>s s'. r s s' \<or> g1 s s')"
  by (replay 48)

(* triple-par: right-rely *)
lemma contract_par_proviso2:
  fixes r g0 :: "'s relation"
  shows "r \<squnion> g0 \<le> (\<lambda>s s'. r s s' \<or> g0 s s')"
  by (replay 49)

(* triple-par: guarantees *)
lemma contract_par_proviso3:
  fixes g0 g1 :: "'s relation"
  shows "g0 \<squnion> g1 \<le> (\<lambda>s s'. g0 s s' \<or> g1 s s')"
  by (replay 50)

(* triple-par: combines *)
lemma contract_par_proviso4:
  fixes m0 m1 :: "'s pred"
  shows "m0 \<sqinter> m1 \<le> (\<lambda>s. m0 s \<and> m1 s)"
  by (replay 51)

lemma contract_par:
  fixes r g0 g1 :: "'s relation"
    and s :: "'s"
    and c d :: "'c"
    and m0 m1 :: "'s pred"
  assumes left: "rely (\<lambda>s' s''. r s' s'' \<or> g1 s' s'') \<iinter> guar g0 \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. m0\<^bold>] \<succeq> c"
    and right: "rely (\<lambda>s' s''. r s' s'' \<or> g0 s' s'') \<iinter> guar g1 \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. m1\<^bold>] \<succeq> d"
  shows "rely r \<iinter>
    guar (\<lambda>s' s''. g0 s' s'' \<or> g1 s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s' s''. m0 s'' \<and> m1 s''\<^bold>] \<succeq>
    c \<parallel> d"
  (* by triple-par(q0: m0, q1: m1, r0: r \<or> g1, r1: r \<or> g0, g0: g0, g1: g1, c: c, d: d) using left, right *)
  by (replay 52 contract_par_proviso1 contract_par_proviso2 contract_par_proviso3
      contract_par_proviso4 triple_par left right)

lemma contract_par_partial:
  fixes r g0 g1 :: "'s relation"
    and s :: "'s"
    and c d :: "'c"
    and m0 m1 :: "'s pred"
  assumes left: "rely (\<lambda>s' s''. r s' s'' \<or> g1 s' s'') \<iinter> guar g0 \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. m0\<rceil> \<succeq> c"
    and right: "rely (\<lambda>s' s''. r s' s'' \<or> g0 s' s'') \<iinter> guar g1 \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. m1\<rceil> \<succeq> d"
  shows "rely r \<iinter>
    guar (\<lambda>s' s''. g0 s' s'' \<or> g1 s' s'') \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s' s''. m0 s'' \<and> m1 s''\<rceil> \<succeq>
    c \<parallel> d"
  (* by triple-par(q0: m0, q1: m1, r0: r \<or> g1, r1: r \<or> g0, g0: g0, g1: g1, c: c, d: d) using left, right *)
  by (replay 53 contract_par_proviso1 contract_par_proviso2 contract_par_proviso3
      contract_par_proviso4 triple_par_partial left right)

(* Parallel-introduce: each-pre *)
lemma contract_Parallel_proviso1:
  fixes S :: "'a finset"
    and s :: "'s"
  shows "\<forall>i. i |\<in>| S \<longrightarrow> \<^bold>{s\<^bold>} \<le> \<^bold>{s\<^bold>}"
  by (replay 54)

(* Parallel-introduce: environment-rely *)
lemma contract_Parallel_proviso2:
  fixes S :: "'a finset"
    and r :: "'s relation"
    and gs :: "'a \<Rightarrow> 's relation"
  shows "\<forall>i. i |\<in>| S \<longrightarrow> r \<le> (\<lambda>s s'. r s s' \<or> (\<exists>j. j |\<in>| S \<and> j \<noteq> i \<and> gs j s s'))"
  by (replay 55)

(* Parallel-introduce: sibling-rely *)
lemma contract_Parallel_proviso3:
  fixes S :: "'a finset"
    and gs :: "'a \<Rightarrow> 's relation"
    and r :: "'s relation"
  shows "\<forall>i.
      i |\<in>| S \<longrightarrow>
      (\<forall>j.
         j |\<in>| S \<longrightarrow>
         i \<noteq> j \<longrightarrow>
         gs j \<sqinter> id_on (- (- \<bottom>)) \<le>
         (\<lambda>s s'. r s s' \<or> (\<exists>j1. j1 |\<in>| S \<and> j1 \<noteq> i \<and> gs j1 s s')))"
  by (replay 56)

(* Parallel-introduce: each-guarantee *)
lemma contract_Parallel_proviso4:
  fixes S :: "'a finset"
    and gs :: "'a \<Rightarrow> 's relation"
  shows "\<forall>i.
      i |\<in>| S \<longrightarrow>
      gs i \<sqinter> id_on (- (- \<bottom>)) \<le> (\<lambda>s s'. \<exists>i1. i1 |\<in>| S \<and> gs i1 s s') \<sqinter> id_on (- (- \<bottom>))"
  by (replay 57)

(* Parallel-introduce: combines *)
lemma contract_Parallel_proviso5:
  fixes s :: "'s"
    and S :: "'a finset"
    and ms :: "'a \<Rightarrow> 's pred"
  shows "\<^bold>{s\<^bold>} \<lhd> (\<lambda>s' s''. \<forall>i. i |\<in>| S \<longrightarrow> ms i s'') \<le> (\<lambda>s' s''. \<forall>i. i |\<in>| S \<longrightarrow> ms i s'')"
  by (replay 58)

lemma contract_Parallel:
  fixes r :: "'s relation"
    and S :: "'a finset"
    and gs :: "'a \<Rightarrow> 's relation"
    and s :: "'s"
    and c :: "'a \<Rightarrow> 'c"
    and ms :: "'a \<Rightarrow> 's pred"
  assumes each: "\<forall>i.
        i |\<in>| S \<longrightarrow>
        rely (\<lambda>s' s''. r s' s'' \<or> (\<exists>j. j |\<in>| S \<and> j \<noteq> i \<and> gs j s' s'')) \<iinter>
        guar (gs i) \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. ms i\<^bold>] \<succeq>
        c i"
  shows "rely r \<iinter>
    guar (\<lambda>s' s''. \<exists>i. i |\<in>| S \<and> gs i s' s'') \<iinter>
    \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s' t. \<forall>i. i |\<in>| S \<longrightarrow> ms i t\<^bold>] \<succeq>
    Parallel S c"
proof -
  have "rely r \<iinter>
      guar (\<lambda>s' s''. \<exists>i. i |\<in>| S \<and> gs i s' s'') \<iinter>
      \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s' s''. \<forall>i. i |\<in>| S \<longrightarrow> ms i s''\<^bold>] \<succeq>
      Parallel
        S
        (\<lambda>i.
           rely (\<lambda>s' s''. r s' s'' \<or> (\<exists>j. j |\<in>| S \<and> j \<noteq> i \<and> gs j s' s'')) \<iinter>
           guar (gs i) \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<^bold>[\<lambda>s'. ms i\<^bold>])"
    (* by Parallel-introduce *)
    by (replay 59 contract_Parallel_proviso1 contract_Parallel_proviso2
        contract_Parallel_proviso3 contract_Parallel_proviso4
        contract_Parallel_proviso5 Parallel_introduce rely_idle_proviso2)
  also have "\<dots> \<succeq> Parallel S c"
    (* by Parallel-mono using each *)
    by (replay 60 Parallel_mono each)
  finally show ?thesis .
qed

lemma contract_Parallel_partial:
  fixes r :: "'s relation"
    and S :: "'a finset"
    and gs :: "'a \<Rightarrow> 's relation"
    and s :: "'s"
    and c :: "'a \<Rightarrow> 'c"
    and ms :: "'a \<Rightarrow> 's pred"
  assumes each: "\<forall>i.
        i |\<in>| S \<longrightarrow>
        rely (\<lambda>s' s''. r s' s'' \<or> (\<exists>j. j |\<in>| S \<and> j \<noteq> i \<and> gs j s' s'')) \<iinter>
        guar (gs i) \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. ms i\<rceil> \<succeq>
        c i"
  shows "rely r \<iinter>
    guar (\<lambda>s' s''. \<exists>i. i |\<in>| S \<and> gs i s' s'') \<iinter>
    \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s' t. \<forall>i. i |\<in>| S \<longrightarrow> ms i t\<rceil> \<succeq>
    Parallel S c"
proof -
  have "rely r \<iinter>
      guar (\<lambda>s' s''. \<exists>i. i |\<in>| S \<and> gs i s' s'') \<iinter>
      \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s' s''. \<forall>i. i |\<in>| S \<longrightarrow> ms i s''\<rceil> \<succeq>
      Parallel
        S
        (\<lambda>i.
           rely (\<lambda>s' s''. r s' s'' \<or> (\<exists>j. j |\<in>| S \<and> j \<noteq> i \<and> gs j s' s'')) \<iinter>
           guar (gs i) \<iinter> \<lbrace>\<^bold>{s\<^bold>}\<rbrace> ; \<lceil>\<lambda>s'. ms i\<rceil>)"
    (* by Parallel-introduce *)
    by (replay 61 contract_Parallel_proviso1 contract_Parallel_proviso2
        contract_Parallel_proviso3 contract_Parallel_proviso4
        contract_Parallel_proviso5 Parallel_introduce_partial rely_idle_proviso2)
  also have "\<dots> \<succeq> Parallel S c"
    (* by Parallel-mono using each *)
    by (replay 62 Parallel_mono each)
  finally show ?thesis .
qed

no_oracles code_contract code_contract_partial contract_code contract_code_partial
  contract_adapt contract_adapt_partial contract_total contract_start
  contract_start_partial contract_state contract_state_partial
  contract_introduce contract_introduce_partial contract_introduce_old
  contract_introduce_old_partial contract_par contract_par_partial
  contract_Parallel contract_Parallel_partial

end

end
