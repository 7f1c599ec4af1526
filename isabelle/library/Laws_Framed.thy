(* Generated from 11-framed.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Framed
  imports Laws_Atomic
begin

replay_evidence "Laws_Framed.evidence"

context rg_laws
begin

lemma guar_conj_iterations:
  fixes g :: "'s relation"
    and a b c :: "'c"
  assumes a_atomic: "atomic a"
    and b_atomic: "atomic b"
  shows "guar g \<iinter> a\<^sup>\<star> ; b\<^sup>\<omega> ; c =
    ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ; ((\<pi> g \<squnion> any_env) \<iinter> b)\<^sup>\<omega> ; (guar g \<iinter> c)"
proof -
  have absorbs: "guar g \<iinter> d \<squnion> e = guar g \<iinter> d"
    if h1: "nil \<iinter> d \<succeq> e"
    for d e :: "'c"
  proof -
    have upper: "guar g \<iinter> d \<squnion> e \<succeq> guar g \<iinter> d"
      by (replay 1)
    have stops: "guar g \<iinter> d \<succeq> e"
      by (replay 2 h1)
    have least: "guar g \<iinter> d \<succeq> guar g \<iinter> d \<squnion> e"
      by (replay 3 stops)
    show ?thesis
      by (replay 4 upper least)
  qed
  have finite_stops: "nil \<iinter> d \<succeq> nil \<iinter> a\<^sup>\<star> ; d"
    for d :: "'c"
    by (replay 5 a_atomic)
  have omega_stops: "nil \<iinter> c \<succeq> nil \<iinter> b\<^sup>\<omega> ; c"
    by (replay 6 b_atomic)
  have "guar g \<iinter> a\<^sup>\<star> ; b\<^sup>\<omega> ; c = (\<pi> g \<squnion> any_env)\<^sup>\<omega> ; nil \<iinter> a\<^sup>\<star> ; b\<^sup>\<omega> ; c"
    (* by guar *)
    by (replay 7 guar_def)
  also have "\<dots> =
      ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ; ((\<pi> g \<squnion> any_env)\<^sup>\<omega> \<iinter> b\<^sup>\<omega> ; c \<squnion> nil \<iinter> a\<^sup>\<star> ; b\<^sup>\<omega> ; c)"
    (* by sync-iter-fiter(c1: nil) using a-atomic *)
    by (replay 8 sync_iter_fiter_conj a_atomic)
  also have "\<dots> = ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ; (guar g \<iinter> b\<^sup>\<omega> ; c \<squnion> nil \<iinter> a\<^sup>\<star> ; b\<^sup>\<omega> ; c)"
    (* by guar *)
    by (replay 9 guar_def)
  also have "\<dots> = ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ; (guar g \<iinter> b\<^sup>\<omega> ; c)"
    (* by absorbs using finite-stops *)
    by (replay 10 absorbs finite_stops)
  also have "\<dots> = ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ; ((\<pi> g \<squnion> any_env)\<^sup>\<omega> \<iinter> b\<^sup>\<omega> ; c)"
    (* by guar *)
    by (replay 11 guar_def)
  also have "\<dots> =
      ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ;
      ((\<pi> g \<squnion> any_env) \<iinter> b)\<^sup>\<omega> ; ((\<pi> g \<squnion> any_env)\<^sup>\<omega> \<iinter> c \<squnion> nil \<iinter> b\<^sup>\<omega> ; c)"
    (* by sync-iter-iter(c1: nil) using b-atomic *)
    by (replay 12 sync_iter_iter_conj b_atomic)
  also have "\<dots> =
      ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ; ((\<pi> g \<squnion> any_env) \<iinter> b)\<^sup>\<omega> ; (guar g \<iinter> c \<squnion> nil \<iinter> b\<^sup>\<omega> ; c)"
    (* by guar *)
    by (replay 13 guar_def)
  also have "\<dots> = ((\<pi> g \<squnion> any_env) \<iinter> a)\<^sup>\<star> ; ((\<pi> g \<squnion> any_env) \<iinter> b)\<^sup>\<omega> ; (guar g \<iinter> c)"
    (* by absorbs using omega-stops *)
    by (replay 14 absorbs omega_stops)
  finally show ?thesis .
qed

lemma guar_conj_idle:
  fixes g :: "'s relation"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> idle ; c = idle ; (guar g \<iinter> c)"
proof -
  have steps: "idle = ((\<pi> (=) \<squnion> any_env) \<iinter> any_step)\<^sup>\<star> ; ((\<pi> (=) \<squnion> any_env) \<iinter> any_env)\<^sup>\<omega>"
    by (replay 15)
  have "guar g \<iinter> idle ; c =
      guar g \<iinter> ((\<pi> (=) \<squnion> any_env) \<iinter> any_step)\<^sup>\<star> ; ((\<pi> (=) \<squnion> any_env) \<iinter> any_env)\<^sup>\<omega> ; c"
    (* by steps *)
    by (replay 16 steps)
  also have "\<dots> =
      ((\<pi> g \<squnion> any_env) \<iinter> (\<pi> (=) \<squnion> any_env) \<iinter> any_step)\<^sup>\<star> ;
      ((\<pi> g \<squnion> any_env) \<iinter> (\<pi> (=) \<squnion> any_env) \<iinter> any_env)\<^sup>\<omega> ; (guar g \<iinter> c)"
    (* by guar-conj-iterations *)
    by (replay 17 guar_conj_iterations)
  also have "\<dots> =
      ((\<pi> g \<squnion> any_env) \<iinter> (\<pi> (=) \<squnion> any_env) \<iinter> any_step)\<^sup>\<star> ;
      ((\<pi> g \<squnion> any_env) \<iinter> (\<pi> (=) \<squnion> any_env) \<iinter> any_env)\<^sup>\<omega> ; (guar g \<iinter> nil) ; (guar g \<iinter> c)"
    (* by guar-test(g: g, p: true) *)
    by (replay 18 guar_test)
  also have "\<dots> =
      (guar g \<iinter> ((\<pi> (=) \<squnion> any_env) \<iinter> any_step)\<^sup>\<star> ; ((\<pi> (=) \<squnion> any_env) \<iinter> any_env)\<^sup>\<omega>) ;
      (guar g \<iinter> c)"
    (* by guar-conj-iterations(g: g, a: a, b: b, c: nil) *)
    by (replay 19 guar_conj_iterations)
  also have "\<dots> = idle ; (guar g \<iinter> c)"
    (* by steps, guar-idle using g-reflexive *)
    by (replay 20 steps guar_idle g_reflexive)
  finally show ?thesis .
qed

(* equivalence *)
lemma guar_conj_opt_proviso1:
  fixes g q :: "'s relation"
  assumes h1: "reflexive g"
  shows "Domainp (q \<sqinter> (=)) = Domainp (g \<sqinter> q \<sqinter> (=))"
  by (replay 21 h1)

lemma guar_conj_opt:
  fixes g q :: "'s relation"
    and c :: "'c"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> opt q ; c = opt (g \<sqinter> q) ; (guar g \<iinter> c)"
proof -
  have "guar g \<iinter> opt q ; c = guar g \<iinter> (\<pi> q ; c \<squnion> \<tau> (Domainp (q \<sqinter> (=))) ; c)"
    (* by opt, nondet-seq-distrib-right *)
    by (replay 22 opt_def nondet_seq_distrib_right)
  also have "\<dots> = guar g \<iinter> \<pi> q ; c \<squnion> guar g \<iinter> \<tau> (Domainp (q \<sqinter> (=))) ; c"
    (* by nondet-sync-distrib *)
    by (replay 23 nondet_sync_distrib_conj)
  also have "\<dots> = \<pi> (g \<sqinter> q) ; (guar g \<iinter> c) \<squnion> \<tau> (Domainp (q \<sqinter> (=))) ; (guar g \<iinter> c)"
    (* by guar-conj-pgm, guar-conj-test *)
    by (replay 24 guar_conj_pgm guar_conj_test)
  also have "\<dots> = (\<pi> (g \<sqinter> q) \<squnion> \<tau> (Domainp (q \<sqinter> (=)))) ; (guar g \<iinter> c)"
    (* by nondet-seq-distrib-right *)
    by (replay 25 nondet_seq_distrib_right)
  also have "\<dots> = (\<pi> (g \<sqinter> q) \<squnion> \<tau> (Domainp (g \<sqinter> q \<sqinter> (=)))) ; (guar g \<iinter> c)"
    (* by logic using g-reflexive *)
    by (replay 26 guar_conj_opt_proviso1 g_reflexive)
  also have "\<dots> = opt (g \<sqinter> q) ; (guar g \<iinter> c)"
    (* by opt *)
    by (replay 27 opt_def)
  finally show ?thesis .
qed

lemma guar_atomic_spec:
  fixes p :: "'s pred"
    and g q :: "'s relation"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> \<langle>p, q\<rangle> = \<langle>p, g \<sqinter> q\<rangle>"
proof -
  have "guar g \<iinter> \<langle>p, q\<rangle> = guar g \<iinter> idle ; \<lbrace>p\<rbrace> ; opt q ; idle"
    (* by atomic-spec *)
    by (replay 28 atomic_spec_def)
  also have "\<dots> = idle ; \<lbrace>p\<rbrace> ; (guar g \<iinter> opt q ; idle)"
    (* by guar-conj-idle using g-reflexive *)
    by (replay 29 guar_conj_idle g_reflexive)
  also have "\<dots> = idle ; \<lbrace>p\<rbrace> ; opt (g \<sqinter> q) ; idle"
    (* by guar-conj-opt, guar-idle using g-reflexive *)
    by (replay 30 guar_conj_opt guar_idle g_reflexive)
  also have "\<dots> = \<langle>p, g \<sqinter> q\<rangle>"
    (* by atomic-spec *)
    by (replay 31 atomic_spec_def)
  finally show ?thesis .
qed

lemma atomic_spec_strengthen_post_guar:
  fixes p :: "'s pred"
    and g1 g2 q1 q2 :: "'s relation"
  assumes g1_reflexive: "reflexive g1"
    and g2_reflexive: "reflexive g2"
    and stronger: "p \<lhd> (g2 \<sqinter> q2) \<le> g1 \<sqinter> q1"
  shows "guar g1 \<iinter> \<langle>p, q1\<rangle> \<succeq> guar g2 \<iinter> \<langle>p, q2\<rangle>"
proof -
  have "guar g1 \<iinter> \<langle>p, q1\<rangle> = \<langle>p, g1 \<sqinter> q1\<rangle>"
    (* by guar-atomic-spec using g1-reflexive *)
    by (replay 32 guar_atomic_spec g1_reflexive)
  also have "\<dots> \<succeq> \<langle>p, g2 \<sqinter> q2\<rangle>"
    (* by atomic-spec-strengthen-post using stronger *)
    by (replay 33 atomic_spec_strengthen_post stronger)
  also have "\<dots> = guar g2 \<iinter> \<langle>p, q2\<rangle>"
    (* by guar-atomic-spec using g2-reflexive *)
    by (replay 34 guar_atomic_spec g2_reflexive)
  finally show ?thesis .
qed

lemma opt_strengthen_under_pre_guar:
  fixes p :: "'s pred"
    and g1 g2 q1 q2 :: "'s relation"
  assumes g1_reflexive: "reflexive g1"
    and g2_reflexive: "reflexive g2"
    and stronger: "p \<lhd> (g2 \<sqinter> q2) \<le> g1 \<sqinter> q1"
  shows "guar g1 \<iinter> \<lbrace>p\<rbrace> ; opt q1 \<succeq> guar g2 \<iinter> \<lbrace>p\<rbrace> ; opt q2"
proof -
  have "guar g1 \<iinter> \<lbrace>p\<rbrace> ; opt q1 = \<lbrace>p\<rbrace> ; opt (g1 \<sqinter> q1)"
    (* by guar-opt using g1-reflexive *)
    by (replay 35 guar_opt g1_reflexive)
  also have "\<dots> \<succeq> \<lbrace>p\<rbrace> ; opt (g2 \<sqinter> q2)"
    (* by opt-strengthen-under-pre using stronger *)
    by (replay 36 opt_strengthen_under_pre stronger)
  also have "\<dots> = guar g2 \<iinter> \<lbrace>p\<rbrace> ; opt q2"
    (* by guar-opt using g2-reflexive *)
    by (replay 37 guar_opt g2_reflexive)
  finally show ?thesis .
qed

no_oracles guar_conj_iterations guar_conj_idle guar_conj_opt guar_atomic_spec
  atomic_spec_strengthen_post_guar opt_strengthen_under_pre_guar

end

end
