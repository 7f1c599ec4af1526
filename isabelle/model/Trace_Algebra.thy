section \<open>The trace model satisfies the axioms\<close>

theory Trace_Algebra
  imports Trace_Sync RG_Algebra.Algebra
begin

context
begin

interpretation model: step_signature trace_seq trace_test trace_pgm trace_env .

lemma trace_nil: "model.nil = trace_test (\<lambda>_. True)"
  by (fact model.nil_def)

lemma trace_omega_iter: "model.omega_iter (atom A) = loop (\<lambda>_. True) A"
  by (simp add: model.omega_iter_def trace_nil loop_def)

lemma trace_inf_iter: "model.inf_iter (atom A) = loop (\<lambda>_. False) A"
  by (simp add: model.inf_iter_def loop_def test_False)

lemma trace_any_step: "model.any_step = atom (\<lambda>k s s'. True)"
proof -
  have "k = Pgm \<or> k = Env" for k by (cases k) simp_all
  then show ?thesis
    by (simp add: model.any_step_def model.step_def trace_pgm_def trace_env_def sup_atom)
qed

lemma trace_skip: "model.skip = loop (\<lambda>_. True) (\<lambda>k s s'. k = Env)"
  by (simp add: model.skip_def model.any_env_def trace_env_def trace_omega_iter)

lemma trace_chaos: "model.chaos = loop (\<lambda>_. True) (\<lambda>k s s'. True)"
  by (simp add: model.chaos_def trace_any_step trace_omega_iter)

lemma trace_atomic: "model.atomic a \<Longrightarrow> \<exists>A. a = atom A"
  by (auto simp: model.atomic_def trace_pgm_def trace_env_def sup_atom)

lemma trace_seq_algebra: "seq_algebra trace_seq trace_test"
proof
  fix c d e :: "'a command" and C :: "'a command set"
  show "trace_seq c (trace_seq d e) = trace_seq (trace_seq c d) e" by (fact trace_seq_assoc)
  show "trace_seq c model.nil = c" by (simp add: trace_nil trace_seq_nil)
  show "trace_seq model.nil c = c" by (rule command_eqI) (auto simp: trace_nil)
  show "trace_seq (Sup C) d = (SUP c \<in> C. trace_seq c d)" by (fact trace_seq_Sup_left)
  show "C \<noteq> {} \<Longrightarrow> trace_seq c (Sup C) = (SUP d \<in> C. trace_seq c d)" by (fact trace_seq_Sup_right)
qed

lemma trace_test_algebra: "test_algebra trace_seq trace_test"
proof (intro test_algebra.intro trace_seq_algebra test_algebra_axioms.intro)
  fix P :: "('a \<Rightarrow> bool) set"
  show "(SUP p \<in> P. trace_test p) = trace_test (Sup P)"
    using SUP_trace_test[of "\<lambda>p. p" P] by simp
  show "P \<noteq> {} \<Longrightarrow> (INF p \<in> P. trace_test p) = trace_test (Inf P)"
    using INF_trace_test[of P "\<lambda>p. p"] by simp
qed (auto simp: trace_nil intro!: command_eqI)

lemma trace_step_algebra: "step_algebra trace_seq trace_test trace_pgm trace_env"
proof -
  have kind: "k = Pgm" if "k \<noteq> Env" for k using that by (cases k) simp_all
  show ?thesis
    by (intro step_algebra.intro trace_test_algebra step_algebra_axioms.intro)
      (auto simp: trace_any_step trace_pgm_def trace_env_def SUP_atom INF_atom sup_atom inf_atom
        test_seq_atom atom_inject dom_restrict_def range_restrict_def atom_False[symmetric]
        intro!: atom_seq_test dest: kind)
qed

lemma trace_sync_algebra:
  assumes "m = par_kind \<or> m = conj_kind"
  shows "sync_algebra trace_seq trace_test trace_pgm trace_env (sync m)"
  by (intro sync_algebra.intro trace_step_algebra sync_algebra_axioms.intro
      trace_sync_assoc[OF assms] trace_sync_commute[OF assms] trace_sync_Sup trace_sync_test
      trace_sync_test_seq conversepI trace_sync_seq_interchange)
    (auto dest!: trace_atomic
      simp: trace_sync_atom trace_sync_atom_seq trace_inf_iter trace_sync_loop trace_nil
        trace_sync_atom_test)

lemma trace_meet_algebra: "sync_algebra trace_seq trace_test trace_pgm trace_env inf"
proof (intro sync_algebra.intro trace_step_algebra sync_algebra_axioms.intro conversepI)
  fix a b c d e f :: "'a command" and C :: "'a command set" and p
  show "inf c (inf d e) = inf (inf c d) e" by (simp add: inf_assoc)
  show "inf c d = inf d c" by (fact inf_commute)
  show "inf (Sup C) d = (SUP c \<in> C. inf c d)" by (fact Sup_inf)
  show "inf (trace_seq (trace_test p) c) (trace_seq (trace_test p) d) =
      trace_seq (trace_test p) (inf c d)"
    by (rule command_eqI) auto
  show "trace_seq (inf c d) (inf e f) \<le> inf (trace_seq c e) (trace_seq d f)"
    by (simp add: trace_seq_mono)
  assume "model.atomic a"
  then obtain A where A: "a = atom A" by (blast dest: trace_atomic)
  show "inf (trace_seq a c) model.nil = bot" by (rule command_eqI) (auto simp: A trace_nil)
  assume "model.atomic b"
  then obtain B where B: "b = atom B" by (blast dest: trace_atomic)
  show "inf (trace_seq a c) (trace_seq b d) = trace_seq (inf a b) (inf c d)"
    by (rule command_eqI) (auto simp: A B inf_atom)
  show "inf (model.inf_iter a) (model.inf_iter b) = model.inf_iter (inf a b)"
    by (simp add: A B inf_atom trace_inf_iter inf_loop)
qed (rule refl)

theorem trace_model: "rg_algebra trace_seq trace_par trace_conj trace_test trace_pgm trace_env"
proof (intro rg_algebra.intro trace_step_algebra trace_meet_algebra rg_algebra_axioms.intro
    conversepI trace_conj_idem trace_conj_par_interchange)
  fix c :: "'a command"
  show "trace_conj c model.chaos = c"
    unfolding trace_conj_def trace_chaos by (rule trace_sync_identity[where h = id]) simp_all
  then show "trace_conj model.chaos c = c" by (metis trace_conj_def trace_sync_commute)
  show "trace_par c model.skip = c"
    unfolding trace_par_def trace_skip
    by (rule trace_sync_identity[where h = "\<lambda>_. Env"]) (auto simp: par_kind_eq_Some)
  then show "trace_par model.skip c = c" by (metis trace_par_def trace_sync_commute)
qed (unfold trace_par_def trace_conj_def,
    auto simp: trace_sync_algebra trace_sync_top trace_pgm_def trace_env_def trace_sync_atom
      joint_def intro!: command_eqI)


subsection \<open>The model does not collapse\<close>

theorem trace_model_distinct: "distinct [bot, model.nil, model.skip, top :: 's command]"
proof -
  let ?probe = "\<lambda>c :: 's command. map (has c undefined) [Done, Step Env undefined Done, Abort]"
  have "distinct (map ?probe [bot, model.nil, model.skip, top])"
    by (simp add: trace_nil trace_skip)
  then show ?thesis unfolding distinct_map ..
qed

theorem inj_trace_test: "inj trace_test"
proof (intro injI ext)
  fix p q :: "'a \<Rightarrow> bool" and s
  assume "trace_test p = trace_test q"
  then have "has (trace_test p) s Done = has (trace_test q) s Done" by (rule arg_cong)
  then show "p s = q s" by simp
qed

theorem inj_trace_pgm: "inj trace_pgm"
  by (intro injI ext) (auto simp: trace_pgm_def atom_inject)

theorem inj_trace_env: "inj trace_env"
  by (intro injI ext) (auto simp: trace_env_def atom_inject)

end

end
