section \<open>Guarantees, relies and the introduction of parallel composition\<close>

theory RG_Interference
  imports RG_Synchronisation
begin

context rg_algebra
begin

subsection \<open>Guarantees\<close>

lemma guar_true: "guar (\<lambda>s t. True) = chaos"
  by (simp add: guar_def chaos_def any_step_def step_def any_env_def)

lemma guar_strengthen: "g2 \<le> g1 \<Longrightarrow> guar g1 \<succeq> guar g2"
  unfolding guar_def by (intro omega_iter_mono choice_mono pgm_refine refine_refl)

lemma guar_merge: "guar g1 \<iinter> guar g2 = guar (g1 \<sqinter> g2)"
  by (simp add: guar_def aux_any_env conj.sync_omega_omega aux_atomicI aux_conj_steps)


subsection \<open>Relies\<close>

lemma rely_true: "rely (\<lambda>s t. True) = chaos"
  using aux_env_bot by (simp add: rely_def chaos_def bot_fun_def aux_bot_seq)

lemma rely_weaken: "r1 \<le> r2 \<Longrightarrow> rely r1 \<succeq> rely r2"
  unfolding rely_def by (intro omega_iter_mono choice_mono seq_mono env_refine refine_refl) auto

lemma aux_rely_chaos: "rely r = chaos \<squnion> chaos ; \<epsilon> (- r) ; \<top>"
proof -
  have "(\<epsilon> (- r) ; \<top>)\<^sup>\<omega> = nil \<squnion> \<epsilon> (- r) ; \<top>"
    by (subst iter_unfold) (simp add: aux_seq_simps abort_seq)
  then show ?thesis
    by (simp add: rely_def decomposition chaos_def aux_seq_simps abort_seq aux_seq_sup
        fun_Compl_def)
qed

lemma rely_merge: "rely r1 \<iinter> rely r2 = rely (r1 \<sqinter> r2)"
proof (rule refine_antisym)
  have "rely (r1 \<sqinter> r2) \<iinter> rely (r1 \<sqinter> r2) \<succeq> rely r1 \<iinter> rely r2"
    by (intro conj.sync_mono rely_weaken inf_le1 inf_le2)
  then show "rely (r1 \<sqinter> r2) \<succeq> rely r1 \<iinter> rely r2"
    by (simp only: conj_idempotent)
next
  have "rely r \<succeq> chaos" for r
    by (simp add: aux_rely_chaos)
  then have "rely r1 \<iinter> rely r2 \<succeq> rely r1 \<iinter> chaos \<squnion> chaos \<iinter> rely r2"
    by (intro choice_least conj.sync_mono refine_refl)
  also have "\<dots> = rely r1 \<squnion> rely r2"
    by (simp only: conj_identity_left conj_identity_right)
  also have "\<dots> = rely (r1 \<sqinter> r2)"
    by (simp add: aux_rely_chaos aux_env_sup aux_sup_seq aux_seq_sup ac_simps)
  finally show "rely r1 \<iinter> rely r2 \<succeq> rely (r1 \<sqinter> r2)" .
qed

lemma rely_par_guar: "rely r \<parallel> guar r = rely r"
proof (rule refine_antisym)
  have "rely r \<parallel> guar r \<succeq> rely r \<parallel> skip"
    unfolding guar_def skip_def by (intro par.sync_mono omega_iter_mono) simp_all
  then show "rely r \<parallel> guar r \<succeq> rely r"
    by (simp only: par_identity_right)
next
  define good where "good = \<pi> r \<squnion> any_env"
  define bad where "bad = \<epsilon> (\<lambda>s t. \<not> r s t)"
  have atomic: "atomic good" "atomic bad" "atomic any_step"
    by (simp_all add: good_def bad_def aux_any_env aux_atomicI atomic_env aux_atomic_any_step)
  have rely: "rely r = nil \<squnion> any_step ; rely r \<squnion> bad ; \<top>"
    unfolding rely_def bad_def
    by (subst iter_unfold) (simp add: aux_sup_seq aux_seq_simps abort_seq sup_assoc)
  have guar: "guar r = nil \<squnion> good ; guar r"
    unfolding guar_def good_def by (fact iter_unfold)
  txt \<open>A step that breaks the rely cannot come from the partner.\<close>
  have "r \<sqinter> (\<lambda>s t. \<not> r s t) = \<bottom>"
    by auto
  then have blame: "bad \<parallel> good = bad"
    using aux_par_steps [of \<bottom> "\<lambda>s t. \<not> r s t" r \<top>]
    by (simp add: good_def bad_def aux_any_env aux_pgm_bot)
  have "rely r \<parallel> guar r = (nil \<squnion> any_step ; rely r \<squnion> bad ; \<top>) \<parallel> (nil \<squnion> good ; guar r)"
    by (simp only: flip: rely guar)
  also have "\<dots> = nil \<squnion> ((any_step \<parallel> good) ; (rely r \<parallel> guar r) \<squnion> bad ; (\<top> \<parallel> guar r))"
    by (simp add: par.aux_sup_sync par.aux_sync_sup par.aux_nil_nil par.aux_nil_atomic
        par.sync_atomic_nil par.sync_atomic_atomic atomic blame)
  also have "\<dots> \<le> nil \<squnion> (any_step ; (rely r \<parallel> guar r) \<squnion> bad ; \<top>)"
    by (intro sup_mono aux_seq_mono order_refl top_greatest aux_atomic_le_any_step
        atomic_sync_par atomic)
  also have "\<dots> = nil \<squnion> (any_step \<squnion> bad ; \<top>) ; (rely r \<parallel> guar r)"
    by (simp add: aux_sup_seq aux_seq_simps abort_seq)
  finally have "rely r \<parallel> guar r \<le> (any_step \<squnion> bad ; \<top>)\<^sup>\<omega>"
    by (rule aux_omega_coinduct)
  then show "rely r \<succeq> rely r \<parallel> guar r"
    by (simp add: rely_def bad_def)
qed


subsection \<open>Termination\<close>

lemma par_term_term: "term \<parallel> term = term"
proof -
  have term_skip: "term = any_step\<^sup>\<star> ; skip"
    by (simp add: term_def skip_def)
  have "term \<parallel> term = any_step\<^sup>\<star> ; term"
    using par.aux_sync_fin [OF aux_atomic_any_step aux_atomic_any_step aux_fin_seq_unfold,
        of skip skip]
    by (simp add: aux_par_any_step par_identity_left par_identity_right flip: term_skip)
  also have "\<dots> = term"
  proof (rule refine_antisym)
    show "any_step\<^sup>\<star> ; term \<succeq> term"
      by (subst aux_fin_seq_unfold) simp
    have "term \<succeq> any_step ; term"
      unfolding term_skip by (subst aux_fin_seq_unfold) simp
    then show "term \<succeq> any_step\<^sup>\<star> ; term"
      by (intro fiter_induction_left choice_least refine_refl)
  qed
  finally show ?thesis .
qed


subsection \<open>Specifications\<close>

text \<open>A partial specification is characterised by what it does from each single state.\<close>

lemma aux_partial_spec_from: "\<lceil>q\<rceil> = (\<Squnion>s | True. \<tau> (add s \<bottom>) ; chaos ; \<tau> (q s))"
  by (simp add: partial_spec_def rel_image_def [abs_def] add_unfold)

lemma aux_partial_spec_elim: "\<tau> (add s \<bottom>) ; \<lceil>q\<rceil> \<le> chaos ; \<tau> (q s)"
proof -
  have "\<tau> (add s \<bottom>) ; \<tau> (add t \<bottom>) ; chaos ; \<tau> (q t) \<le> chaos ; \<tau> (q s)" for t
  proof (cases "s = t")
    case False
    then have "(\<lambda>u. add s \<bottom> u \<and> add t \<bottom> u) = (\<lambda>u. False)"
      by (auto simp: add_unfold)
    then show ?thesis
      by (simp only: aux_test_test_seq aux_test_false aux_bot_seq bot_least)
  qed (simp add: aux_test_test_seq aux_test_seq_le)
  then show ?thesis
    by (simp add: aux_partial_spec_from Nondet_seq_distrib_left)
      (simp add: Choice_def SUP_le_iff)
qed

lemma aux_partial_spec_intro:
  assumes "\<And>s. \<tau> (add s \<bottom>) ; c \<le> chaos ; \<tau> (q s)"
  shows "\<lceil>q\<rceil> \<succeq> c"
proof -
  have "\<lceil>q\<rceil> \<succeq> (\<Squnion>s | True. \<tau> (add s \<bottom>) ; \<tau> (add s \<bottom>) ; c)"
    unfolding aux_partial_spec_from
    by (intro Choice_mono allI impI seq_mono [OF refine_refl]) (simp add: assms)
  then show ?thesis
    by (simp add: aux_test_test_seq aux_state_cases)
qed

lemma aux_partial_spec_conj: "\<lceil>q0 \<sqinter> q1\<rceil> \<succeq> \<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil>"
proof (rule aux_partial_spec_intro)
  fix s
  have "\<tau> (add s \<bottom>) ; (\<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil>) \<le> chaos ; \<tau> (q0 s) \<iinter> chaos ; \<tau> (q1 s)"
    unfolding conj.sync_test_distrib [symmetric] by (intro conj.aux_mono aux_partial_spec_elim)
  also have "\<dots> = chaos ; \<tau> ((q0 \<sqinter> q1) s)"
    by (simp add: chaos_def conj.aux_omega_tests aux_atomic_any_step conj_idempotent)
  finally show "\<tau> (add s \<bottom>) ; (\<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil>) \<le> chaos ; \<tau> ((q0 \<sqinter> q1) s)" .
qed

lemma aux_partial_spec_par: "\<lceil>q\<rceil> \<succeq> \<lceil>q\<rceil> \<parallel> chaos"
proof (rule aux_partial_spec_intro)
  fix s
  have "\<tau> (add s \<bottom>) ; (\<lceil>q\<rceil> \<parallel> chaos) \<le> chaos ; \<tau> (q s) \<parallel> chaos ; nil"
    unfolding par.sync_test_distrib [symmetric] seq_identity_right
    by (intro par.aux_mono aux_partial_spec_elim aux_test_seq_le)
  also have "\<dots> = chaos ; \<tau> (q s)"
    by (simp add: chaos_def nil_def par.aux_omega_tests aux_atomic_any_step aux_par_any_step
        inf_fun_def)
  finally show "\<tau> (add s \<bottom>) ; (\<lceil>q\<rceil> \<parallel> chaos) \<le> chaos ; \<tau> (q s)" .
qed

lemma aux_spec_par_term: "\<^bold>[q\<^bold>] \<succeq> \<^bold>[q\<^bold>] \<parallel> term"
proof -
  have "\<^bold>[q\<^bold>] \<succeq> (\<lceil>q\<rceil> \<parallel> chaos) \<iinter> (term \<parallel> term)"
    unfolding spec_def par_term_term by (intro conj.sync_mono aux_partial_spec_par refine_refl)
  also have "\<dots> \<succeq> (\<lceil>q\<rceil> \<iinter> term) \<parallel> (chaos \<iinter> term)"
    by (fact conj_par_interchange)
  finally show ?thesis
    by (simp only: spec_def conj_identity_left)
qed

text \<open>One thread establishes \<open>q\<close>; its partner only terminates and keeps its guarantee.\<close>

lemma aux_introduce_partner: "rely r \<iinter> \<^bold>[q\<^bold>] \<succeq> (rely (r \<squnion> g) \<iinter> \<^bold>[q\<^bold>]) \<parallel> (guar g \<iinter> term)"
proof -
  have "rely r \<succeq> rely (r \<squnion> g) \<parallel> guar (r \<squnion> g)"
    unfolding rely_par_guar by (intro rely_weaken sup_ge1)
  also have "\<dots> \<succeq> rely (r \<squnion> g) \<parallel> guar g"
    by (intro par.sync_mono refine_refl guar_strengthen sup_ge2)
  finally have "rely r \<iinter> \<^bold>[q\<^bold>] \<succeq> (rely (r \<squnion> g) \<parallel> guar g) \<iinter> (\<^bold>[q\<^bold>] \<parallel> term)"
    using aux_spec_par_term by (rule conj.sync_mono)
  also have "\<dots> \<succeq> (rely (r \<squnion> g) \<iinter> \<^bold>[q\<^bold>]) \<parallel> (guar g \<iinter> term)"
    by (fact conj_par_interchange)
  finally show ?thesis .
qed

lemma spec_introduce_par:
  "rely r \<iinter> \<^bold>[q0 \<sqinter> q1\<^bold>] \<succeq>
    (rely (r \<squnion> r0) \<iinter> guar r1 \<iinter> \<^bold>[q0\<^bold>]) \<parallel> (rely (r \<squnion> r1) \<iinter> guar r0 \<iinter> \<^bold>[q1\<^bold>])"
proof -
  let ?left = "rely (r \<squnion> r0) \<iinter> \<^bold>[q0\<^bold>]" and ?right = "rely (r \<squnion> r1) \<iinter> \<^bold>[q1\<^bold>]"
  have absorb: "c \<iinter> c \<iinter> d = c \<iinter> d" for c d
    by (simp add: conj.sync_assoc conj_idempotent)
  note aci = conj.aux_ac conj_idempotent absorb
  have "rely r \<iinter> \<^bold>[q0 \<sqinter> q1\<^bold>] \<succeq> rely r \<iinter> (\<lceil>q0\<rceil> \<iinter> \<lceil>q1\<rceil>) \<iinter> term"
    unfolding spec_def by (intro conj.sync_mono refine_refl aux_partial_spec_conj)
  also have "\<dots> = (rely r \<iinter> \<^bold>[q0\<^bold>]) \<iinter> (rely r \<iinter> \<^bold>[q1\<^bold>])"
    by (simp only: spec_def aci)
  also have "\<dots> \<succeq> (?left \<parallel> (guar r0 \<iinter> term)) \<iinter> ((guar r1 \<iinter> term) \<parallel> ?right)"
    unfolding par.sync_commutes [of _ ?right]
    by (rule conj.sync_mono [OF aux_introduce_partner aux_introduce_partner])
  also have "\<dots> \<succeq> (?left \<iinter> (guar r1 \<iinter> term)) \<parallel> ((guar r0 \<iinter> term) \<iinter> ?right)"
    by (fact conj_par_interchange)
  also have "\<dots> = (rely (r \<squnion> r0) \<iinter> guar r1 \<iinter> \<^bold>[q0\<^bold>]) \<parallel> (rely (r \<squnion> r1) \<iinter> guar r0 \<iinter> \<^bold>[q1\<^bold>])"
    by (simp only: spec_def aci)
  finally show ?thesis .
qed

end

end
