(* Generated from 23-waiting.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Waiting
  imports Laws_Contracts
begin

replay_evidence "Laws_Waiting.evidence"

context rg_laws
begin

(* triple-atomic: step *)
lemma triple_await_proviso1:
  fixes p b :: "'s pred"
    and a g :: "'s relation"
    and q :: "'s pred"
  assumes h1: "(p \<sqinter> b) \<lhd> a \<le> g \<rhd> q"
  shows "p \<lhd> (b \<lhd> a) \<le> g \<rhd> q"
  by (replay 1 h1)

lemma triple_await:
  fixes p q b :: "'s pred"
    and r g a :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and p_stable: "stable p r"
    and q_stable: "stable q r"
    and step: "(p \<sqinter> b) \<lhd> a \<le> g \<rhd> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<langle>\<lambda>s. True, b \<lhd> a\<rangle>"
  (* by triple-atomic using g-reflexive, p-stable, q-stable, step *)
  by (replay 2 triple_await_proviso1 triple_atomic_partial g_reflexive p_stable q_stable
      step)

(* equivalence *)
lemma triple_steps_proviso1:
  fixes q :: "'s pred"
  shows "(\<lambda>s. q) = (\<lambda>s s'. True) \<rhd> q"
  by (replay 3 test_restricts_Nondet_proviso1)

lemma triple_steps:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g) ; \<tau> q"
proof -
  have step1: "\<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lceil>(\<lambda>s s'. True) \<rhd> q\<rceil>) =
      \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lceil>\<lambda>s s'. True\<rceil> ; \<tau> q)"
    (* by spec-test-restricts.partial *)
    by (replay 4 spec_test_restricts_partial)
  also have step2: "\<dots> = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> chaos ; \<tau> q)"
    (* by spec-univ.partial *)
    by (replay 5 spec_univ_partial)
  also have step3: "\<dots> = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g) ; \<tau> q"
    (* by test-suffix-interchange.conj *)
    by (replay 6 test_suffix_interchange_conj)
  finally have "\<lbrace>p\<rbrace> ; (rely r \<iinter> guar g \<iinter> \<lceil>(\<lambda>s s'. True) \<rhd> q\<rceil>) = \<lbrace>p\<rbrace> ; (rely r \<iinter> guar g) ; \<tau> q" .
  show ?thesis
    by (replay 7 triple_steps_proviso1 step1 step2 step3)
qed

lemma iter_rounds:
  fixes a :: "'c"
  shows "a\<^sup>\<omega> \<succeq> (a\<^sup>\<omega> ; a)\<^sup>\<omega>"
proof -
  have once: "a\<^sup>\<omega> \<succeq> a\<^sup>\<omega> ; a"
    by (replay 8)
  have grow: "a\<^sup>\<omega> \<succeq> nil \<squnion> a\<^sup>\<omega> ; a"
    by (replay 9 once)
  have slide: "a ; a\<^sup>\<omega> \<succeq> a\<^sup>\<omega> ; a"
    by (replay 10 grow)
  have "a\<^sup>\<omega> = (a \<squnion> a)\<^sup>\<omega>"
    (* by choice-idempotent *)
    by (replay 11 choice_idempotent)
  also have "\<dots> = a\<^sup>\<omega> ; (a ; a\<^sup>\<omega>)\<^sup>\<omega>"
    (* by decomposition *)
    by (replay 12 decomposition)
  also have "\<dots> \<succeq> (a\<^sup>\<omega> ; a)\<^sup>\<omega>"
    (* by iter-nil, slide *)
    by (replay 13 iter_nil slide)
  finally show ?thesis .
qed

lemma rely_guar_rounds:
  fixes r g :: "'s relation"
  shows "rely r \<iinter> guar g \<succeq> ((rely r \<iinter> guar g) ; \<pi> g)\<^sup>\<omega> ; (rely r \<iinter> guar g)"
proof -
  have "rely r \<iinter> guar g =
      (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega> ;
      (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega>"
    (* by rely-guar-iter, seq-iter-iter *)
    by (replay 14 rely_guar_iter seq_iter_iter)
  also have "\<dots> \<succeq>
      ((\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega> ;
       (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)))\<^sup>\<omega> ;
      (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega>"
    (* by iter-rounds *)
    by (replay 15 iter_rounds)
  also have "\<dots> \<succeq>
      ((\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega> ; \<pi> g)\<^sup>\<omega> ;
      (\<pi> g \<squnion> (\<epsilon> r \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>))\<^sup>\<omega>"
    (* by choice-upper(c: \<pi> g, d: \<epsilon> r \<or> \<epsilon> (\<not>r); abort) *)
    by (replay 16 choice_upper)
  also have "\<dots> = ((rely r \<iinter> guar g) ; \<pi> g)\<^sup>\<omega> ; (rely r \<iinter> guar g)"
    (* by rely-guar-iter twice *)
    by (replay 17 rely_guar_iter)
  finally show ?thesis .
qed

(* atomic-test-commute.pgm: establishes *)
lemma triple_rounds_proviso1:
  fixes p :: "'s pred"
  shows "rel_image (=) p \<le> p"
  by (replay 18)

lemma triple_rounds:
  fixes p q :: "'s pred"
    and r g :: "'s relation"
    and body exit loop :: "'c"
  assumes g_reflexive: "reflexive g"
    and unfolds: "exit \<squnion> body ; \<pi> (=) ; loop \<succeq> loop"
    and again: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. p\<rceil> \<succeq> body"
    and leave: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> exit"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> loop"
proof -
  have stutters: "\<pi> g ; \<tau> p \<succeq> \<tau> p ; \<pi> (=)"
    by (replay 19 triple_reading_proviso2 triple_rounds_proviso1 g_reflexive)
  have from_p: "(rely r \<iinter> guar g) ; \<tau> m \<succeq> \<tau> p ; c"
    if h1: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. m\<rceil> \<succeq> c"
    for m :: "'s pred"
      and c :: "'c"
  proof -
    have asserted: "\<lbrace>p\<rbrace> ; (rely r \<iinter> guar g) ; \<tau> m \<succeq> c"
      by (replay 20 h1)
    show ?thesis
      by (replay 21 asserted)
  qed
  have dense: "(rely r \<iinter> guar g) ; \<tau> q \<squnion> (rely r \<iinter> guar g) ; \<pi> g ; \<tau> p ; loop \<succeq> \<tau> p ; loop"
    by (replay 22 stutters from_p unfolds again leave)
  have tested: "(rely r \<iinter> guar g) ; \<tau> q \<succeq> \<tau> p ; loop"
    by (replay 23 dense)
  have asserted: "\<lbrace>p\<rbrace> ; (rely r \<iinter> guar g) ; \<tau> q \<succeq> loop"
    by (replay 24 tested)
  show ?thesis
    (* by triple-steps, asserted *)
    by (replay 25 asserted triple_steps)
qed

lemma triple_spin:
  fixes p q :: "'s pred"
    and Q :: "val \<Rightarrow> 's pred"
    and r g :: "'s relation"
    and b :: "expr"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
    and q_stable: "stable q r"
    and reads: "\<forall>k. rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. Q k\<rceil> \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    and b_boolean: "\<forall>k. \<not> booleans k \<longrightarrow> Q k \<le> (\<lambda>s. False)"
    and round: "rely r \<iinter> guar g \<iinter> \<lbrace>Q (embed True)\<rbrace> ; \<lceil>\<lambda>s. p\<rceil> \<succeq> c"
    and exit: "Q (embed False) \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> while b do c ; \<pi> (=) od"
proof -
  have unfolds: "if b then \<bottom> else nil fi ; idle \<squnion>
      (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c) ; \<pi> (=) ; while b do c ; \<pi> (=) od ; idle \<succeq>
      while b do c ; \<pi> (=) od ; idle"
    by (replay 26)
  have again: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. p\<rceil> \<succeq> \<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c"
    by (replay 27 reads round)
  have never: "rely r \<iinter> guar g \<iinter> \<lbrace>Q (embed True)\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> \<bottom>"
    by (replay 28)
  have ended: "rely r \<iinter> guar g \<iinter> \<lbrace>Q (embed False)\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> nil"
    by (replay 29 exit)
  have left: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> if b then \<bottom> else nil fi"
    by (replay 30 never ended g_reflexive q_stable reads b_boolean)
  have after: "rely r \<iinter> guar g \<iinter> \<lbrace>q\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> idle"
    by (replay 31 g_reflexive q_stable)
  have last: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> if b then \<bottom> else nil fi ; idle"
    by (replay 32 left after)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. q\<rceil> \<succeq> while b do c ; \<pi> (=) od ; idle"
    (* by triple-rounds(body: \<lbrakk>b\<rbrakk>true; c, exit: leave; idle, loop: loop; idle) using g-reflexive, unfolds, again, last *)
    by (replay 33 unfolds again last triple_rounds g_reflexive)
  also have "\<dots> \<succeq> while b do c ; \<pi> (=) od"
    (* by idle-nil *)
    by (replay 34 idle_nil)
  finally show ?thesis .
qed

(* triple-eval: q-stable *)
lemma rely_spin_proviso1:
  fixes p1 :: "'s pred"
    and r :: "'s relation"
    and p0 :: "'s pred"
    and k :: "val"
  assumes h1: "stable p1 r"
    and h2: "stable p0 r"
  shows "stable (\<lambda>s. k = embed True \<and> p0 s \<or> k = embed False \<and> p1 s) r"
  by (replay 35 h1 h2)

(* triple-eval: result *)
lemma rely_spin_proviso2:
  fixes p :: "'s pred"
    and b :: "expr"
    and p0 p1 :: "'s pred"
    and k :: "val"
  assumes h1: "p \<le> type_of b booleans"
    and h2: "p \<sqinter> eq (constant (embed True)) b \<le> p0"
    and h3: "p \<sqinter> eq (constant (embed False)) b \<le> p1"
  shows "p \<sqinter> eq (constant k) b \<le> (\<lambda>s. k = embed True \<and> p0 s \<or> k = embed False \<and> p1 s)"
  by (replay 36 h1 h2 h3)

(* triple-spin: b-boolean *)
lemma rely_spin_proviso3:
  fixes p0 p1 :: "'s pred"
  shows "\<forall>k.
      \<not> booleans k \<longrightarrow> (\<lambda>s. k = embed True \<and> p0 s \<or> k = embed False \<and> p1 s) \<le> (\<lambda>s. False)"
  by (replay 37)

(* assert-weaken: weaker *)
lemma rely_spin_proviso4:
  fixes p0 p1 :: "'s pred"
  shows "(\<lambda>s. embed True = embed True \<and> p0 s \<or> embed True = embed False \<and> p1 s) \<le> p0"
  by (replay 38 test_restricts_Nondet_proviso1)

(* triple-spin: exit *)
lemma rely_spin_proviso5:
  fixes p0 p1 :: "'s pred"
  shows "(\<lambda>s. embed False = embed True \<and> p0 s \<or> embed False = embed False \<and> p1 s) \<le> p1"
  by (replay 39 test_restricts_Nondet_proviso1)

lemma rely_spin:
  fixes p p0 p1 :: "'s pred"
    and r g :: "'s relation"
    and b :: "expr"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
    and b_single_reference: "single_reference b r"
    and b_boolean: "p \<le> type_of b booleans"
    and p_stable: "stable p r"
    and p0_stable: "stable p0 r"
    and p1_stable: "stable p1 r"
    and if_true: "p \<sqinter> eq (constant (embed True)) b \<le> p0"
    and if_false: "p \<sqinter> eq (constant (embed False)) b \<le> p1"
    and round: "rely r \<iinter> guar g \<iinter> \<lbrace>p0\<rbrace> ; \<lceil>\<lambda>s. p\<rceil> \<succeq> c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s. p1\<rceil> \<succeq> while b do c ; \<pi> (=) od"
proof -
  have reads: "rely r \<iinter>
      guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s s'. k = embed True \<and> p0 s' \<or> k = embed False \<and> p1 s'\<rceil> \<succeq>
      \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
    by (replay 40 rely_spin_proviso1 rely_spin_proviso2 g_reflexive b_single_reference
        b_boolean p_stable p0_stable p1_stable if_true if_false)
  have body: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s. embed True = embed True \<and> p0 s \<or> embed True = embed False \<and> p1 s\<rbrace> ; \<lceil>\<lambda>s. p\<rceil> \<succeq>
      c"
    by (replay 41 rely_spin_proviso4 round)
  show ?thesis
    (* by triple-spin(Q: Q) using g-reflexive, p1-stable, reads, body *)
    by (replay 42 reads rely_spin_proviso3 body rely_spin_proviso5 triple_spin g_reflexive
        p1_stable)
qed

(* assert-weaken: weaker *)
lemma code_forever_proviso1:
  fixes P :: "'s pred"
    and s :: "'s"
    and r :: "'s relation"
  assumes h1: "P s"
  shows "(r\<^sup>*\<^sup>*) s \<le> rel_image (r\<^sup>*\<^sup>*) P"
  by (replay 43 h1)

lemma code_forever:
  fixes r g :: "'s relation"
    and s :: "'s"
    and body exit loop :: "'c"
    and P q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and unfolds: "exit \<squnion> body ; \<pi> (=) ; loop \<succeq> loop"
    and entry: "P s"
    and again: "\<forall>h. P h \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> body"
    and leave: "\<forall>h. P h \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> exit"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> loop"
proof -
  have stays: "rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) P\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> body"
    by (replay 44 again)
  have leaves: "rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) P\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> exit"
    by (replay 45 leave)
  have "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) P\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil>"
    (* by assert-weaken using entry *)
    by (replay 46 code_forever_proviso1 assert_weaken entry)
  also have "\<dots> \<succeq> loop"
    (* by triple-rounds(body: body, exit: exit, loop: loop) using g-reflexive, unfolds, stays, leaves *)
    by (replay 47 stays leaves triple_rounds g_reflexive unfolds)
  finally show ?thesis .
qed

(* triple-post: stronger *)
lemma code_while_endless_proviso1:
  fixes P :: "'s pred"
    and h :: "'s"
    and k :: "val"
    and r :: "'s relation"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
  assumes h1: "P h"
  shows "(\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E h v) s) \<le>
    (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s'. \<exists>s''. P s'' \<and> E s'' v s') s)"
  by (replay 48 test_restricts_Nondet_proviso1 h1)

(* triple-spin: b-boolean *)
lemma code_while_endless_proviso2:
  fixes r :: "'s relation"
    and P :: "'s pred"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
  shows "\<forall>k.
      \<not> booleans k \<longrightarrow>
      (\<lambda>s. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s'. \<exists>s''. P s'' \<and> E s'' v s') s) \<le>
      (\<lambda>s. False)"
  by (replay 49 test_restricts_Nondet_proviso1)

(* assert-weaken: weaker *)
lemma code_while_endless_proviso3:
  fixes r :: "'s relation"
    and P :: "'s pred"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
  shows "(\<lambda>s.
       \<exists>v. embed True = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s'. \<exists>s''. P s'' \<and> E s'' v s') s) \<le>
    rel_image (r\<^sup>*\<^sup>*) (\<lambda>s. \<exists>s'. P s' \<and> E s' True s)"
  by (replay 50 test_restricts_Nondet_proviso1)

(* logic *)
lemma code_while_endless_proviso4:
  fixes P :: "'s pred"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and r g :: "'s relation"
    and c :: "'c"
    and t :: "'s"
  assumes h1: "\<forall>s.
        P s \<longrightarrow>
        (\<forall>s'.
           E s True s' \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s'\<rbrace> ; \<lceil>\<lambda>s''. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> c)"
    and h2: "\<exists>s. P s \<and> E s True t"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> c"
  by (replay 51 h1 h2)

(* triple-spin: exit *)
lemma code_while_endless_proviso5:
  fixes P :: "'s pred"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and q :: "'s pred"
    and r :: "'s relation"
  assumes h1: "\<forall>s. P s \<longrightarrow> (\<forall>s'. E s False s' \<longrightarrow> q s')"
  shows "(\<lambda>s.
       \<exists>v.
         embed False = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s'. \<exists>s''. P s'' \<and> E s'' v s') s) \<le>
    rel_image (r\<^sup>*\<^sup>*) q"
  by (replay 52 h1)

lemma code_while_endless:
  fixes r g :: "'s relation"
    and s :: "'s"
    and b :: "expr"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and c :: "'c"
    and P q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reads: "\<forall>h.
        \<forall>k.
          rely (r \<squnion> (=)) \<iinter>
          guar (=) \<iinter>
          \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E h v) s''\<^bold>] \<succeq>
          \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    and entry: "P s"
    and round: "\<forall>h.
        P h \<longrightarrow>
        (\<forall>t. E h True t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> c)"
    and exit: "\<forall>h. P h \<longrightarrow> (\<forall>t. E h False t \<longrightarrow> q t)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> while b do c ; \<pi> (=) od"
proof -
  have "value": "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>rel_image (r\<^sup>*\<^sup>*) P\<rbrace> ;
      \<lceil>\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. \<exists>h. P h \<and> E h v t) s''\<rceil> \<succeq>
      \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
    for k :: "val"
  proof -
    have each: "rely r \<iinter>
        guar g \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ;
        \<lceil>\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>t. \<exists>h1. P h1 \<and> E h1 v t) s''\<rceil> \<succeq>
        \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
      if h1: "P h"
      for h :: "'s"
    proof -
      have read: "rely r \<iinter>
          guar g \<iinter>
          \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s' s''. \<exists>v. k = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (E h v) s''\<rceil> \<succeq>
          \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub>"
        by (replay 53 g_reflexive reads)
      show ?thesis
        by (replay 54 read code_while_endless_proviso1 h1)
    qed
    show ?thesis
      by (replay 55 each)
  qed
  have "from": "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> c"
    if h1: "\<exists>s'. P s' \<and> E s' True t"
    for t :: "'s"
    by (replay 56 code_while_endless_proviso4 round h1)
  have body: "rely r \<iinter>
      guar g \<iinter>
      \<lbrace>\<lambda>s'.
          \<exists>v. embed True = embed v \<and> rel_image (r\<^sup>*\<^sup>*) (\<lambda>s''. \<exists>h. P h \<and> E h v s'') s'\<rbrace> ;
      \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq>
      c"
    by (replay 57 code_while_endless_proviso3 "from")
  have "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
      rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) P\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil>"
    (* by assert-weaken using entry *)
    by (replay 58 code_forever_proviso1 assert_weaken entry)
  also have "\<dots> \<succeq> while b do c ; \<pi> (=) od"
    (* by triple-spin(Q: Q) using g-reflexive, image-closure-stable(r: r, p: q), value, body, exit *)
    by (replay 59 image_closure_stable "value" code_while_endless_proviso2 body
        code_while_endless_proviso5 triple_spin g_reflexive exit)
  finally show ?thesis .
qed

lemma code_loop_endless:
  fixes r g :: "'s relation"
    and s :: "'s"
    and guard :: "bool \<Rightarrow> 'c"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and c :: "'c"
    and P q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reading: "\<forall>h.
        \<forall>v.
          rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E h v)\<^bold>] \<succeq>
          guard v"
    and entry: "P s"
    and round: "\<forall>h.
        P h \<longrightarrow>
        (\<forall>t. E h True t \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) t\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> c)"
    and exit: "\<forall>h. P h \<longrightarrow> (\<forall>t. E h False t \<longrightarrow> q t)"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
    gfp (\<lambda>x. guard True ; c ; \<pi> (=) ; x \<squnion> guard False)"
proof -
  have unfolds: "guard False \<squnion>
      (guard True ; c) ; \<pi> (=) ; gfp (\<lambda>x. guard True ; c ; \<pi> (=) ; x \<squnion> guard False) \<succeq>
      gfp (\<lambda>x. guard True ; c ; \<pi> (=) ; x \<squnion> guard False)"
    by (replay 60)
  have again: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> guard True ; c"
    if h1: "P h"
    for h :: "'s"
  proof -
    have found: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E h True)\<rceil> \<succeq> guard True"
      by (replay 61 g_reflexive reading)
    have rest: "rely r \<iinter> guar g \<iinter> \<lbrace>rel_image (r\<^sup>*\<^sup>*) (E h True)\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq>
        c"
      by (replay 62 round h1)
    show ?thesis
      by (replay 63 found rest)
  qed
  have leave: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> guard False"
    if h1: "P h"
    for h :: "'s"
    by (replay 64 code_loop_proviso1 g_reflexive reading exit h1)
  show ?thesis
    (* by code-forever(body: guard(true); c, exit: guard(false), loop: loop, P: P) using g-reflexive, unfolds, entry, again, leave *)
    by (replay 65 unfolds again leave code_forever g_reflexive entry)
qed

(* code-reading: weaker *)
lemma code_repeat_endless_proviso1:
  fixes E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and P q :: "'s pred"
    and v :: "bool"
    and m :: "'s pred"
    and u :: "'s"
  assumes h1: "\<forall>s. (\<forall>s'. E s False s' \<longrightarrow> P s') \<and> (\<forall>s'. E s True s' \<longrightarrow> q s') \<longrightarrow> (\<forall>s'. E s v s' \<longrightarrow> m s')"
    and h2: "(\<forall>s. E u False s \<longrightarrow> P s) \<and> (\<forall>s. E u True s \<longrightarrow> q s)"
  shows "\<forall>s. E u v s \<longrightarrow> m s"
  by (replay 66 h1 h2)

(* tested: follows *)
lemma code_repeat_endless_proviso2:
  fixes E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and P q :: "'s pred"
  shows "\<forall>s.
      (\<forall>s'. E s False s' \<longrightarrow> P s') \<and> (\<forall>s'. E s True s' \<longrightarrow> q s') \<longrightarrow>
      (\<forall>s'. E s False s' \<longrightarrow> P s')"
  by (replay 67)

(* tested: follows *)
lemma code_repeat_endless_proviso3:
  fixes E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and P q :: "'s pred"
  shows "\<forall>s.
      (\<forall>s'. E s False s' \<longrightarrow> P s') \<and> (\<forall>s'. E s True s' \<longrightarrow> q s') \<longrightarrow> (\<forall>s'. E s True s' \<longrightarrow> q s')"
  by (replay 68)

lemma code_repeat_endless:
  fixes r g :: "'s relation"
    and s :: "'s"
    and "done" :: "bool \<Rightarrow> 'c"
    and E :: "'s \<Rightarrow> bool \<Rightarrow> 's pred"
    and c :: "'c"
    and P q :: "'s pred"
  assumes g_reflexive: "reflexive g"
    and reading: "\<forall>u.
        \<forall>v.
          rely (r \<squnion> (=)) \<iinter> guar (=) \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<^bold>[\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (E u v)\<^bold>] \<succeq>
          done v"
    and entry: "P s"
    and round: "\<forall>h.
        P h \<longrightarrow>
        rely r \<iinter>
        guar g \<iinter>
        \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ;
        \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) (\<lambda>u. (\<forall>w. E u False w \<longrightarrow> P w) \<and> (\<forall>w. E u True w \<longrightarrow> q w))\<rceil> \<succeq>
        c"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) s\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq>
    gfp (\<lambda>x. c ; (done True \<squnion> done False ; \<pi> (=) ; x))"
proof -
  have unfolds: "c ; done True \<squnion>
      (c ; done False) ; \<pi> (=) ; gfp (\<lambda>x. c ; (done True \<squnion> done False ; \<pi> (=) ; x)) \<succeq>
      gfp (\<lambda>x. c ; (done True \<squnion> done False ; \<pi> (=) ; x))"
    by (replay 69)
  have tested: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<rceil> \<succeq> c ; done v"
    if h1: "P h"
      and h2: "\<forall>s'.
          (\<forall>s''. E s' False s'' \<longrightarrow> P s'') \<and> (\<forall>s''. E s' True s'' \<longrightarrow> q s'') \<longrightarrow>
          (\<forall>s''. E s' v s'' \<longrightarrow> m s'')"
    for h :: "'s"
      and v :: "bool"
      and m :: "'s pred"
  proof -
    have each: "rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) u\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<rceil> \<succeq> done v"
      if h1_1: "(\<forall>s'. E u False s' \<longrightarrow> P s') \<and> (\<forall>s'. E u True s' \<longrightarrow> q s')"
      for u :: "'s"
      by (replay 70 code_repeat_endless_proviso1 g_reflexive reading h2 h1_1)
    have rest: "rely r \<iinter>
        guar g \<iinter>
        \<lbrace>rel_image
            (r\<^sup>*\<^sup>*)
            (\<lambda>s'. (\<forall>s''. E s' False s'' \<longrightarrow> P s'') \<and> (\<forall>s''. E s' True s'' \<longrightarrow> q s''))\<rbrace> ;
        \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) m\<rceil> \<succeq>
        done v"
      by (replay 71 each)
    show ?thesis
      by (replay 72 rest round h1)
  qed
  have again: "P h \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) P\<rceil> \<succeq> c ; done False"
    for h :: "'s"
    by (replay 73 code_repeat_endless_proviso1 code_repeat_endless_proviso2 g_reflexive
        reading round)
  have leave: "P h \<longrightarrow> rely r \<iinter> guar g \<iinter> \<lbrace>(r\<^sup>*\<^sup>*) h\<rbrace> ; \<lceil>\<lambda>s'. rel_image (r\<^sup>*\<^sup>*) q\<rceil> \<succeq> c ; done True"
    for h :: "'s"
    by (replay 74 code_repeat_endless_proviso1 code_repeat_endless_proviso3 g_reflexive
        reading round)
  show ?thesis
    (* by code-forever(body: c; done(false), exit: c; done(true), loop: loop, P: P) using g-reflexive, unfolds, entry, again, leave *)
    by (replay 75 unfolds again leave code_forever g_reflexive entry)
qed

no_oracles triple_await triple_steps iter_rounds rely_guar_rounds triple_rounds
  triple_spin rely_spin code_forever code_while_endless code_loop_endless
  code_repeat_endless

end

end
