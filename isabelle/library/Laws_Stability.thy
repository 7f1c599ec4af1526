(* Generated from 08-stability.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Stability
  imports Laws_Specifications
begin

replay_evidence "Laws_Stability.evidence"

context rg_laws
begin

(* logic *)
lemma stable_transitive_stable_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes h1: "stable p r"
  shows "p \<lhd> (=) \<squnion> (r\<^sup>*\<^sup>* \<rhd> p) OO r \<le> r\<^sup>*\<^sup>* \<rhd> p"
  by (replay 1 h1)

(* logic *)
lemma stable_transitive_stable_proviso2:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes h1: "stable p r"
  shows "stable p (r\<^sup>*\<^sup>*)"
  by (replay 2 stable_transitive_stable_proviso1 h1)

lemma stable_transitive_stable:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes p_stable: "stable p r"
  shows "stable p (r\<^sup>*\<^sup>*)"
  by (replay 3 stable_transitive_stable_proviso2 p_stable)

(* logic *)
lemma stable_transitive_image_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes h1: "stable p r"
  shows "rel_image (r\<^sup>*\<^sup>*) p = p"
  by (replay 4 h1)

lemma stable_transitive_image:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes p_stable: "stable p r"
  shows "rel_image (r\<^sup>*\<^sup>*) p = p"
  by (replay 5 stable_transitive_image_proviso1 p_stable)

(* logic *)
lemma interference_before_proviso1:
  fixes p :: "'s pred"
    and r q :: "'s relation"
  assumes h1: "stable p r"
    and h2: "p \<lhd> r OO q \<le> q"
  shows "q \<squnion> r OO (\<lambda>s s'. p s \<longrightarrow> q s s') \<le> (\<lambda>s s'. p s \<longrightarrow> q s s')"
  by (replay 6 h1 h2)

(* logic *)
lemma interference_before_proviso2:
  fixes p :: "'s pred"
    and r q :: "'s relation"
  assumes h1: "stable p r"
    and h2: "p \<lhd> r OO q \<le> q"
  shows "p \<lhd> r\<^sup>*\<^sup>* OO q \<le> q"
  by (replay 7 interference_before_proviso1 h1 h2)

lemma interference_before:
  fixes p :: "'s pred"
    and r q :: "'s relation"
  assumes before: "p \<lhd> r OO q \<le> q"
    and p_stable: "stable p r"
  shows "p \<lhd> r\<^sup>*\<^sup>* OO q \<le> q"
  by (replay 8 interference_before_proviso2 before p_stable)

(* logic *)
lemma interference_after_proviso1:
  fixes p :: "'s pred"
    and q r :: "'s relation"
  assumes h1: "p \<lhd> q OO r \<le> q"
  shows "p \<lhd> q \<squnion> (p \<lhd> q) OO r \<le> p \<lhd> q"
  by (replay 9 h1)

(* logic *)
lemma interference_after_proviso2:
  fixes p :: "'s pred"
    and q r :: "'s relation"
  assumes h1: "p \<lhd> q OO r \<le> q"
  shows "p \<lhd> q OO r\<^sup>*\<^sup>* \<le> q"
  by (replay 10 interference_after_proviso1 h1)

lemma interference_after:
  fixes p :: "'s pred"
    and r q :: "'s relation"
  assumes after: "p \<lhd> q OO r \<le> q"
  shows "p \<lhd> q OO r\<^sup>*\<^sup>* \<le> q"
  by (replay 11 interference_after_proviso2 after)

(* atomic-test-commute.pgm: establishes *)
lemma guar_test_commute_under_rely_proviso1:
  fixes p :: "'s pred"
    and g :: "'s relation"
  assumes h1: "stable p g"
  shows "rel_image g p \<le> p"
  by (replay 12 h1)

(* atomic-test-commute.env: establishes *)
lemma guar_test_commute_under_rely_proviso2:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes h1: "stable p r"
  shows "rel_image r p \<le> p"
  by (replay 13 h1)

lemma guar_test_commute_under_rely:
  fixes p :: "'s pred"
    and r g :: "'s relation"
  assumes stable_under_r: "stable p r"
    and stable_under_g: "stable p g"
  shows "rely r \<iinter> guar g ; \<tau> p \<succeq> rely r \<iinter> \<tau> p ; guar g"
proof -
  have program: "\<pi> g ; \<tau> p \<succeq> \<tau> p ; \<pi> g"
    by (replay 14 guar_test_commute_under_rely_proviso1 stable_under_g)
  have environment: "\<epsilon> r ; \<tau> p \<succeq> \<tau> p ; \<epsilon> r"
    by (replay 15 guar_test_commute_under_rely_proviso2 stable_under_r)
  have either: "(\<pi> g \<squnion> \<epsilon> r) ; \<tau> p \<succeq> \<tau> p ; (\<pi> g \<squnion> \<epsilon> r)"
    by (replay 16 program environment)
  have "rely r \<iinter> guar g ; \<tau> p = (rely r \<iinter> guar g) ; \<tau> p"
    (* by test-suffix-interchange.conj *)
    by (replay 17 test_suffix_interchange_conj)
  also have "\<dots> = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>) ; \<tau> p"
    (* by conj-rely-guar *)
    by (replay 18 conj_rely_guar)
  also have "\<dots> = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (\<tau> p \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
    (* by nondet-seq-distrib-right, abort-seq *)
    by (replay 19 nondet_seq_distrib_right abort_seq)
  also have "\<dots> \<succeq> (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (\<tau> p \<squnion> \<tau> p ; \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
    (* by test-intro *)
    by (replay 20 test_intro)
  also have "\<dots> = (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; \<tau> p ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
    (* by nondet-seq-distrib-left *)
    by (replay 21 nondet_seq_distrib_left)
  also have "\<dots> \<succeq> \<tau> p ; (\<pi> g \<squnion> \<epsilon> r)\<^sup>\<omega> ; (nil \<squnion> \<epsilon> (\<lambda>s s'. \<not> r s s') ; \<top>)"
    (* by iteration-test-commute.omega using either *)
    by (replay 22 either iteration_test_commute_omega)
  also have "\<dots> = \<tau> p ; (rely r \<iinter> guar g)"
    (* by conj-rely-guar *)
    by (replay 23 conj_rely_guar)
  also have "\<dots> = rely r \<iinter> \<tau> p ; guar g"
    (* by rely-conj-test *)
    by (replay 24 rely_conj_test)
  finally show ?thesis .
qed

(* guar-test-commute-under-rely: stable-under-r *)
lemma spec_trade_rely_guar_proviso1:
  fixes r g :: "'s relation"
    and s :: "'s"
  shows "stable (rel_image ((r \<squnion> g)\<^sup>*\<^sup>*) \<^bold>{s\<^bold>}) r"
  by (replay 25)

(* guar-test-commute-under-rely: stable-under-g *)
lemma spec_trade_rely_guar_proviso2:
  fixes r g :: "'s relation"
    and s :: "'s"
  shows "stable (rel_image ((r \<squnion> g)\<^sup>*\<^sup>*) \<^bold>{s\<^bold>}) g"
  by (replay 26)

(* test-strengthen: stronger *)
lemma spec_trade_rely_guar_proviso3:
  fixes s :: "'s"
    and r g :: "'s relation"
  shows "\<^bold>{s\<^bold>} \<le> rel_image ((r \<squnion> g)\<^sup>*\<^sup>*) \<^bold>{s\<^bold>}"
  by (replay 27)

lemma spec_trade_rely_guar:
  fixes r g :: "'s relation"
  shows "rely r \<iinter> \<lceil>(r \<squnion> g)\<^sup>*\<^sup>*\<rceil> \<succeq> rely r \<iinter> guar g"
proof -
  have each_state: "(rely r \<iinter> guar g) ; \<tau> (rel_image ((r \<squnion> g)\<^sup>*\<^sup>*) \<^bold>{s\<^bold>}) \<succeq>
      \<tau> \<^bold>{s\<^bold>} ; (rely r \<iinter> guar g)"
    for s :: "'s"
    by (replay 28 spec_trade_rely_guar_proviso1 spec_trade_rely_guar_proviso2
        spec_trade_rely_guar_proviso3)
  have correct: "weakly_correct (rely r \<iinter> guar g) ((r \<squnion> g)\<^sup>*\<^sup>*)"
    by (replay 29 each_state)
  have absorbed: "rely r \<iinter> guar g \<iinter> \<lceil>(r \<squnion> g)\<^sup>*\<^sup>*\<rceil> = rely r \<iinter> guar g"
    (* by absorbed *)
    by (replay 30 correct)
  have step1: "rely r \<iinter> \<lceil>(r \<squnion> g)\<^sup>*\<^sup>*\<rceil> \<succeq> rely r \<iinter> guar g \<iinter> \<lceil>(r \<squnion> g)\<^sup>*\<^sup>*\<rceil>"
    (* by guar-introduce *)
    by (replay 31 guar_introduce)
  show ?thesis
    by (replay 32 step1 absorbed)
qed

(* spec-strengthen.total: stronger *)
lemma spec_trading_proviso1:
  fixes r g q :: "'s relation"
  shows "(r \<squnion> g)\<^sup>*\<^sup>* \<sqinter> q \<le> q"
  by (replay 33)

lemma spec_trading:
  fixes r g q :: "'s relation"
  shows "rely r \<iinter> guar g \<iinter> \<^bold>[(r \<squnion> g)\<^sup>*\<^sup>* \<sqinter> q\<^bold>] = rely r \<iinter> guar g \<iinter> \<^bold>[q\<^bold>]"
proof -
  have forward: "rely r \<iinter> guar g \<iinter> \<^bold>[(r \<squnion> g)\<^sup>*\<^sup>* \<sqinter> q\<^bold>] \<succeq> rely r \<iinter> guar g \<iinter> \<^bold>[q\<^bold>]"
    by (replay 34)
  have backward: "rely r \<iinter> guar g \<iinter> \<^bold>[q\<^bold>] \<succeq> rely r \<iinter> guar g \<iinter> \<^bold>[(r \<squnion> g)\<^sup>*\<^sup>* \<sqinter> q\<^bold>]"
    by (replay 35 spec_trading_proviso1)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 36 forward backward refine_antisym)
qed

lemma spec_strengthen_with_trading:
  fixes X :: "var \<Rightarrow> bool"
    and p :: "'s pred"
    and r g q1 q2 :: "'s relation"
  assumes stronger: "p \<lhd> ((r \<squnion> g \<sqinter> id_on (- X))\<^sup>*\<^sup>* \<sqinter> q2) \<le> q1"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q1\<^bold>] \<succeq> rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q2\<^bold>]"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q1\<^bold>] \<succeq>
      rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[(r \<squnion> g \<sqinter> id_on (- X))\<^sup>*\<^sup>* \<sqinter> q2\<^bold>]"
    (* by spec-strengthen-under-pre.total using stronger *)
    by (replay 37 spec_strengthen_under_pre_total stronger)
  also have "\<dots> = rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q2\<^bold>]"
    (* by spec-trading(g: g \<inter> id_on(compl(X))) *)
    by (replay 38 spec_trading)
  finally show ?thesis .
qed

(* equivalence *)
lemma frame_restrict_proviso1:
  fixes Z X :: "var \<Rightarrow> bool"
  assumes h1: "Z \<le> X"
  shows "id_on (- (X \<squnion> Z)) = id_on (- X)"
  by (replay 39 h1)

(* logic *)
lemma frame_restrict_proviso2:
  fixes Y Z :: "var \<Rightarrow> bool"
    and r :: "'s relation"
  assumes h1: "Y \<le> - Z"
    and h2: "r \<le> id_on Y"
  shows "(r \<squnion> id_on (- Z))\<^sup>*\<^sup>* \<le> id_on Y"
  by (replay 40 h1 h2)

(* spec-strengthen-with-trading: stronger *)
lemma frame_restrict_proviso3:
  fixes Y Z :: "var \<Rightarrow> bool"
    and r q :: "'s relation"
  assumes h1: "Y \<le> - Z"
    and h2: "r \<le> id_on Y"
  shows "(\<lambda>s. True) \<lhd> ((r \<squnion> (\<lambda>s s'. True) \<sqinter> id_on (- Z))\<^sup>*\<^sup>* \<sqinter> q) \<le> id_on Y \<sqinter> q"
  by (replay 41 frame_restrict_proviso2 h1 h2)

lemma frame_restrict:
  fixes X Y Z :: "var \<Rightarrow> bool"
    and r q :: "'s relation"
  assumes narrower: "Z \<le> X"
    and Y_outside_frame: "Y \<le> - Z"
    and Y_unchanged: "r \<le> id_on Y"
  shows "rely r \<iinter> X \<^bold>: \<^bold>[id_on Y \<sqinter> q\<^bold>] \<succeq> rely r \<iinter> Z \<^bold>: \<^bold>[q\<^bold>]"
proof -
  have "rely r \<iinter> X \<^bold>: \<^bold>[id_on Y \<sqinter> q\<^bold>] \<succeq> rely r \<iinter> Z \<^bold>: \<^bold>[id_on Y \<sqinter> q\<^bold>]"
    (* by frame-reduce(X: X, Y: Z) using narrower *)
    by (replay 42 frame_reduce frame_restrict_proviso1 narrower)
  also have "\<dots> \<succeq> rely r \<iinter> Z \<^bold>: \<^bold>[q\<^bold>]"
    (* by spec-strengthen-with-trading using unchanged *)
    by (replay 43 frame_restrict_proviso3 spec_strengthen_with_trading Y_outside_frame
        Y_unchanged)
  finally show ?thesis .
qed

no_oracles stable_transitive_stable stable_transitive_image interference_before
  interference_after guar_test_commute_under_rely spec_trade_rely_guar
  spec_trading spec_strengthen_with_trading frame_restrict

end

end
