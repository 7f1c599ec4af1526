(* Generated from 10-stuttering.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Stuttering
  imports Laws_Optional
begin

replay_evidence "Laws_Stuttering.evidence"

context rg_laws
begin

lemma term_idle:
  "term \<succeq> idle"
  (* by guar-introduce(g: id), idle *)
  by (replay 1 guar_introduce idle_def)

lemma idle_skip:
  "idle \<succeq> skip"
proof -
  have "idle = (\<pi> (=) \<squnion> any_env)\<^sup>\<omega> \<iinter> term"
    (* by idle, guar *)
    by (replay 2 idle_def guar_def)
  also have "\<dots> \<succeq> any_env\<^sup>\<omega> \<iinter> skip"
    (* by choice-upper, term-skip *)
    by (replay 3 choice_upper term_skip)
  also have "\<dots> = skip"
    (* by skip *)
    by (replay 4 skip_def)
  finally show ?thesis .
qed

lemma idle_nil:
  "idle \<succeq> nil"
  (* by idle-skip, skip-nil *)
  by (replay 5 idle_skip skip_nil)

lemma chaos_idle:
  "chaos \<succeq> idle"
  (* by chaos-term, term-idle *)
  by (replay 6 chaos_term term_idle)

lemma seq_idle_idle:
  "idle = idle ; idle"
proof -
  have forward: "idle \<succeq> idle ; idle"
    by (replay 7)
  show ?thesis
    (* by refine-antisym using forward, idle-nil *)
    by (replay 8 forward idle_nil refine_antisym)
qed

(* equivalence *)
lemma guar_idle_proviso1:
  fixes g :: "'s relation"
  assumes h1: "reflexive g"
  shows "(=) = g \<sqinter> (=)"
  by (replay 9 h1)

lemma guar_idle:
  fixes g :: "'s relation"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> idle = idle"
proof -
  have "guar g \<iinter> idle = guar (g \<sqinter> (=)) \<iinter> term"
    (* by idle *)
    by (replay 10 idle_def)
  also have "\<dots> = idle"
    (* by idle using g-reflexive *)
    by (replay 11 guar_idle_proviso1 idle_def g_reflexive)
  finally show ?thesis .
qed

(* guar-test-commute-under-rely: stable-under-g *)
lemma rely_idle_stable_proviso1:
  fixes p :: "'s pred"
  shows "stable p (=)"
  by (replay 12)

lemma rely_idle_stable:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes p_stable: "stable p r"
  shows "rely r \<iinter> idle ; \<tau> p \<succeq> rely r \<iinter> \<tau> p ; idle"
proof -
  have "rely r \<iinter> idle ; \<tau> p = rely r \<iinter> guar (=) ; \<tau> p \<iinter> term"
    (* by idle, test-suffix-interchange.conj *)
    by (replay 13 idle_def test_suffix_interchange_conj)
  also have "\<dots> \<succeq> rely r \<iinter> \<tau> p ; guar (=) \<iinter> term"
    (* by guar-test-commute-under-rely using p-stable *)
    by (replay 14 rely_idle_stable_proviso1 guar_test_commute_under_rely p_stable)
  also have "\<dots> = rely r \<iinter> \<tau> p ; idle"
    (* by term-conj-test, idle *)
    by (replay 15 term_conj_test idle_def)
  finally show ?thesis .
qed

(* equivalence *)
lemma rely_idle_stable_assert_proviso1:
  fixes r :: "'s relation"
  shows "r \<le> r"
  by (replay 16)

lemma rely_idle_stable_assert:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes p_stable: "stable p r"
  shows "rely r \<iinter> \<lbrace>p\<rbrace> ; idle \<succeq> rely r \<iinter> idle ; \<lbrace>p\<rbrace>"
proof -
  have "rely r \<iinter> \<lbrace>p\<rbrace> ; idle \<succeq> rely r \<iinter> \<lbrace>p\<rbrace> ; idle ; \<tau> p ; \<lbrace>p\<rbrace>"
    (* by test-intro(p: p), seq-test-assert *)
    by (replay 17 test_intro seq_test_assert)
  also have "\<dots> \<succeq> rely r \<iinter> \<lbrace>p\<rbrace> ; \<tau> p ; idle ; \<lbrace>p\<rbrace>"
    (* by rely-idle-stable using p-stable *)
    by (replay 18 rely_idle_stable rely_idle_stable_assert_proviso1 p_stable)
  also have "\<dots> \<succeq> rely r \<iinter> idle ; \<lbrace>p\<rbrace>"
    (* by seq-assert-test, assert-remove *)
    by (replay 19 assert_remove seq_assert_test)
  finally show ?thesis .
qed

(* spec-strengthen-under-pre.total: stronger *)
lemma rely_idle_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes h1: "stable p r"
  shows "p \<lhd> (r \<squnion> (=))\<^sup>*\<^sup>* \<le> r\<^sup>*\<^sup>* \<rhd> p"
  by (replay 20 h1)

(* equivalence *)
lemma rely_idle_proviso2:
  "id_on (- (- \<bottom>)) = (\<lambda>s s'. True)"
  by (replay 21 test_restricts_Nondet_proviso1)

lemma rely_idle:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes p_stable: "stable p r"
  shows "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[r\<^sup>*\<^sup>* \<rhd> p\<^bold>] \<succeq> rely r \<iinter> idle"
proof -
  have "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[r\<^sup>*\<^sup>* \<rhd> p\<^bold>] \<succeq> rely r \<iinter> \<^bold>[(r \<squnion> (=))\<^sup>*\<^sup>*\<^bold>]"
    (* by spec-strengthen-under-pre.total, assert-remove using kept *)
    by (replay 22 rely_idle_proviso1 spec_strengthen_under_pre_total rely_idle_proviso2
        assert_remove p_stable)
  also have "\<dots> = rely r \<iinter> \<lceil>(r \<squnion> (=))\<^sup>*\<^sup>*\<rceil> \<iinter> term"
    (* by spec *)
    by (replay 23 spec_def)
  also have "\<dots> \<succeq> rely r \<iinter> guar (=) \<iinter> term"
    (* by spec-trade-rely-guar *)
    by (replay 24 spec_trade_rely_guar)
  also have "\<dots> = rely r \<iinter> idle"
    (* by idle *)
    by (replay 25 idle_def)
  finally show ?thesis .
qed

(* interference-after: after *)
lemma tolerates_transitive_proviso1:
  fixes q r :: "'s relation"
    and p :: "'s pred"
  assumes h1: "tolerates q r p"
  shows "p \<lhd> q OO r \<le> q"
  by (replay 26 h1)

(* interference-before: before *)
lemma tolerates_transitive_proviso2:
  fixes q r :: "'s relation"
    and p :: "'s pred"
  assumes h1: "tolerates q r p"
  shows "p \<lhd> r OO q \<le> q"
  by (replay 27 h1)

(* interference-before: p-stable *)
lemma tolerates_transitive_proviso3:
  fixes q r :: "'s relation"
    and p :: "'s pred"
  assumes h1: "tolerates q r p"
  shows "stable p r"
  by (replay 28 h1)

(* logic *)
lemma tolerates_transitive_proviso4:
  fixes q r :: "'s relation"
    and p :: "'s pred"
  assumes h1: "tolerates q r p"
  shows "p \<lhd> (r\<^sup>*\<^sup>* OO q) OO r\<^sup>*\<^sup>* \<le> q"
  by (replay 29 tolerates_transitive_proviso1 tolerates_transitive_proviso2
      tolerates_transitive_proviso3 h1)

lemma tolerates_transitive:
  fixes p :: "'s pred"
    and r q :: "'s relation"
  assumes q_tolerates: "tolerates q r p"
  shows "p \<lhd> (r\<^sup>*\<^sup>* OO q) OO r\<^sup>*\<^sup>* \<le> q"
  by (replay 30 tolerates_transitive_proviso4 q_tolerates)

(* logic *)
lemma tolerates_restrict_proviso1:
  fixes q :: "'s relation"
    and p :: "'s pred"
    and r :: "'s relation"
    and p0 p1 :: "'s pred"
  assumes h1: "tolerates (q \<rhd> p) r p"
    and h2: "stable p0 (p \<lhd> r)"
    and h3: "stable p1 (p \<lhd> r)"
  shows "tolerates (q \<rhd> (p \<sqinter> p1)) r (p \<sqinter> p0)"
  by (replay 31 h1 h2 h3)

lemma tolerates_restrict:
  fixes p p0 p1 :: "'s pred"
    and r q :: "'s relation"
  assumes q_tolerates: "tolerates (q \<rhd> p) r p"
    and p0_stable: "stable p0 (p \<lhd> r)"
    and p1_stable: "stable p1 (p \<lhd> r)"
  shows "tolerates (q \<rhd> (p \<sqinter> p1)) r (p \<sqinter> p0)"
  by (replay 32 tolerates_restrict_proviso1 q_tolerates p0_stable p1_stable)

(* spec-strengthen.total: stronger *)
lemma tolerate_interference_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
  shows "r\<^sup>*\<^sup>* \<rhd> p \<le> r\<^sup>*\<^sup>*"
  by (replay 33)

(* rely-idle: p-stable *)
lemma tolerate_interference_proviso2:
  fixes r :: "'s relation"
  shows "stable (\<lambda>s. True) r"
  by (replay 34 test_restricts_Nondet_proviso1)

(* equivalence *)
lemma tolerate_interference_proviso3:
  fixes r :: "'s relation"
  shows "r\<^sup>*\<^sup>* \<rhd> (\<lambda>s. True) = r\<^sup>*\<^sup>*"
  by (replay 35 test_restricts_Nondet_proviso1)

lemma tolerate_interference:
  fixes p :: "'s pred"
    and r q :: "'s relation"
  assumes q_tolerates: "tolerates q r p"
  shows "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] = rely r \<iinter> idle ; \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] ; idle"
proof -
  have composes: "p \<lhd> (r\<^sup>*\<^sup>* OO q) OO r\<^sup>*\<^sup>* \<le> q"
    by (replay 36 q_tolerates)
  have forward: "rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> rely r \<iinter> idle ; \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] ; idle"
    by (replay 37 composes rely_idle_proviso2 tolerate_interference_proviso1
        tolerates_transitive_proviso3 rely_idle_stable_assert_proviso1
        tolerate_interference_proviso2 tolerate_interference_proviso3 q_tolerates)
  have backward: "rely r \<iinter> idle ; \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] ; idle \<succeq> rely r \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>]"
    by (replay 38)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 39 forward backward refine_antisym)
qed

lemma par_idle_idle:
  "idle \<parallel> idle = idle"
proof -
  have forward: "idle \<parallel> idle \<succeq> idle"
    by (replay 40)
  have backward: "idle \<succeq> idle \<parallel> idle"
    by (replay 41)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 42 forward backward refine_antisym)
qed

lemma idle_expanded:
  "idle = (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; any_env\<^sup>\<omega>"
proof -
  have waits: "(\<pi> (=) \<squnion> any_env)\<^sup>\<omega> \<iinter> any_env\<^sup>\<omega> = any_env\<^sup>\<omega>"
    by (replay 43)
  have "idle = (\<pi> (=) \<squnion> any_env)\<^sup>\<omega> \<iinter> any_step\<^sup>\<star> ; any_env\<^sup>\<omega>"
    (* by idle, guar, term *)
    by (replay 44 idle_def guar_def term_def)
  also have "\<dots> =
      (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ;
      ((\<pi> (=) \<squnion> any_env)\<^sup>\<omega> \<iinter> any_env\<^sup>\<omega> \<squnion> nil \<iinter> any_step\<^sup>\<star> ; any_env\<^sup>\<omega>)"
    (* by sync-iter-fiter.conj(c1: nil), conj-identity-atomic *)
    by (replay 45 sync_iter_fiter_conj conj_identity_atomic)
  also have "\<dots> = (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; (any_env\<^sup>\<omega> \<squnion> nil)"
    (* by waits, term, term-conj-nil *)
    by (replay 46 waits term_def term_conj_nil)
  also have "\<dots> = (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; any_env\<^sup>\<omega>"
    (* by choice-absorb using iter-nil *)
    by (replay 47 iter_nil choice_absorb)
  finally show ?thesis .
qed

lemma idle_par_test:
  fixes p :: "'s pred"
    and c :: "'c"
  shows "idle \<parallel> \<tau> p ; c = \<tau> p ; (idle \<parallel> c)"
proof -
  have safe: "\<bottom> \<succeq> \<tau> (\<lambda>s. \<not> p s) ; idle \<iinter> \<bottom>"
    by (replay 48)
  have not_aborting: "\<tau> (\<lambda>s. \<not> p s) ; idle \<iinter> \<bottom> = \<bottom>"
    by (replay 49 safe)
  show ?thesis
    (* by test-command-sync-command.par using not-aborting *)
    by (replay 50 not_aborting test_command_sync_command_par)
qed

lemma test_par_idle:
  fixes p :: "'s pred"
  shows "idle ; \<tau> p ; idle = skip ; \<tau> p ; skip \<parallel> idle"
proof -
  have test_first: "any_env\<^sup>\<omega> ; \<tau> p ; skip \<squnion> any_env\<^sup>\<star> ; \<tau> p ; idle = any_env\<^sup>\<omega> ; \<tau> p ; idle"
    by (replay 51)
  have step1: "skip ; \<tau> p ; skip \<parallel> idle =
      any_env\<^sup>\<omega> ; \<tau> p ; skip \<parallel> (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; any_env\<^sup>\<omega>"
    (* by skip, idle-expanded *)
    by (replay 52 skip_def idle_expanded)
  also have step2: "\<dots> =
      (any_env \<parallel> (\<pi> (=) \<squnion> any_env))\<^sup>\<star> ;
      (any_env\<^sup>\<omega> ; \<tau> p ; skip \<parallel> any_env\<^sup>\<omega> \<squnion>
       \<tau> p ; skip \<parallel> (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; any_env\<^sup>\<omega>)"
    (* by sync-iter-fiter.par *)
    by (replay 53 sync_iter_fiter_par)
  also have step3: "\<dots> =
      (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; (any_env\<^sup>\<omega> ; \<tau> p ; skip \<parallel> skip \<squnion> \<tau> p ; skip \<parallel> idle)"
    (* by par-identity-atomic, skip, idle-expanded *)
    by (replay 54 par_identity_atomic skip_def idle_expanded)
  also have step4: "\<dots> = (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; (any_env\<^sup>\<omega> ; \<tau> p ; skip \<squnion> \<tau> p ; idle)"
    (* by idle-par-test, par-identity.right twice *)
    by (replay 55 idle_par_test par_identity_right)
  also have step5: "\<dots> = (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; any_env\<^sup>\<star> ; (any_env\<^sup>\<omega> ; \<tau> p ; skip \<squnion> \<tau> p ; idle)"
    (* by absorb-finite-iter(d: any_env) using choice-upper *)
    by (replay 56 choice_upper absorb_finite_iter)
  also have step6: "\<dots> = (\<pi> (=) \<squnion> any_env)\<^sup>\<star> ; (any_env\<^sup>\<omega> ; \<tau> p ; skip \<squnion> any_env\<^sup>\<star> ; \<tau> p ; idle)"
    (* by nondet-seq-distrib-left, seq-fiter-iter *)
    by (replay 57 nondet_seq_distrib_left seq_fiter_iter)
  also have step7: "\<dots> = idle ; \<tau> p ; idle"
    (* by test-first, idle-expanded *)
    by (replay 58 test_first idle_expanded)
  finally have "skip ; \<tau> p ; skip \<parallel> idle = idle ; \<tau> p ; idle" .
  show ?thesis
    by (replay 59 step7 step6 step5 step4 step3 step2 step1)
qed

lemma idle_test_idle:
  fixes p :: "'s pred"
  shows "idle ; \<tau> p ; idle \<parallel> idle = idle ; \<tau> p ; idle"
proof -
  have "idle ; \<tau> p ; idle \<parallel> idle = skip ; \<tau> p ; skip \<parallel> (idle \<parallel> idle)"
    (* by test-par-idle *)
    by (replay 60 test_par_idle)
  also have "\<dots> = skip ; \<tau> p ; skip \<parallel> idle"
    (* by par-idle-idle *)
    by (replay 61 par_idle_idle)
  also have "\<dots> = idle ; \<tau> p ; idle"
    (* by test-par-idle *)
    by (replay 62 test_par_idle)
  finally show ?thesis .
qed

no_oracles term_idle idle_skip idle_nil chaos_idle seq_idle_idle guar_idle
  rely_idle_stable rely_idle_stable_assert rely_idle tolerates_transitive
  tolerates_restrict tolerate_interference par_idle_idle idle_expanded
  idle_par_test test_par_idle idle_test_idle

end

end
