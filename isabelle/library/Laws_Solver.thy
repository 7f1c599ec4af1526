(* Generated from 00-solver.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Solver
  imports Laws_Shortcuts
begin

replay_evidence "Laws_Solver.evidence"

context rg_laws
begin

(* logic *)
lemma finite_bounded_proviso1:
  "\<exists>(b :: int). \<forall>x. x |\<in>| {||} \<longrightarrow> - b < x \<and> x < b"
  by (replay 1)

(* logic *)
lemma finite_bounded_proviso2:
  fixes T :: "int finset"
    and j :: "int"
  shows "\<forall>b.
      (\<forall>x. x |\<in>| T \<longrightarrow> - b < x \<and> x < b) \<longrightarrow>
      (\<exists>c. c = abs b + abs j + 1 \<and> (\<forall>x. x |\<in>| set_insert j T \<longrightarrow> - c < x \<and> x < c))"
  by (replay 2)

(* logic *)
lemma finite_bounded_proviso3:
  fixes T :: "int finset"
    and j :: "int"
  assumes h1: "\<exists>b. \<forall>x. x |\<in>| T \<longrightarrow> - b < x \<and> x < b"
  shows "\<exists>b. \<forall>x. x |\<in>| set_insert j T \<longrightarrow> - b < x \<and> x < b"
  by (replay 3 finite_bounded_proviso2 h1)

(* logic *)
lemma finite_bounded_proviso4:
  fixes S :: "int finset"
  shows "\<exists>b. b |\<notin>| S \<and> - b |\<notin>| S \<and> (\<forall>x. x |\<in>| S \<longrightarrow> - b < x \<and> x < b)"
  by (replay 4 finite_bounded_proviso1 finite_bounded_proviso3)

lemma finite_bounded:
  fixes S :: "int finset"
  shows "\<exists>b. b |\<notin>| S \<and> - b |\<notin>| S \<and> (\<forall>x. x |\<in>| S \<longrightarrow> - b < x \<and> x < b)"
  by (replay 5 finite_bounded_proviso4)

(* set-induction: empty *)
lemma finite_greatest_proviso1:
  "({||} :: int finset) = {||} \<or> (\<exists>(m :: int). m |\<in>| {||} \<and> (\<forall>x. x |\<in>| {||} \<longrightarrow> x \<le> m))"
  by (replay 6)

(* set-induction: insert *)
lemma finite_greatest_proviso2:
  "\<forall>(j :: int).
      \<forall>T.
        j |\<notin>| T \<longrightarrow>
        T = {||} \<or> (\<exists>m. m |\<in>| T \<and> (\<forall>x. x |\<in>| T \<longrightarrow> x \<le> m)) \<longrightarrow>
        set_insert j T = {||} \<or>
        (\<exists>m. m |\<in>| set_insert j T \<and> (\<forall>x. x |\<in>| set_insert j T \<longrightarrow> x \<le> m))"
  by (replay 7)

lemma finite_greatest:
  fixes S :: "int finset"
  shows "S = {||} \<or> (\<exists>m. m |\<in>| S \<and> (\<forall>x. x |\<in>| S \<longrightarrow> x \<le> m))"
  (* by set-induction(S: S, P: \<lambda> T : set<int> . T = {} \<or> (\<exists> m \<in> T . \<forall> x \<in> T . x \<le> m)) *)
  by (replay 8 finite_greatest_proviso1 finite_greatest_proviso2 set_induction)

(* set-induction: empty *)
lemma finite_least_proviso1:
  "({||} :: int finset) = {||} \<or> (\<exists>(m :: int). m |\<in>| {||} \<and> (\<forall>x. x |\<in>| {||} \<longrightarrow> m \<le> x))"
  by (replay 9)

(* set-induction: insert *)
lemma finite_least_proviso2:
  "\<forall>(j :: int).
      \<forall>T.
        j |\<notin>| T \<longrightarrow>
        T = {||} \<or> (\<exists>m. m |\<in>| T \<and> (\<forall>x. x |\<in>| T \<longrightarrow> m \<le> x)) \<longrightarrow>
        set_insert j T = {||} \<or>
        (\<exists>m. m |\<in>| set_insert j T \<and> (\<forall>x. x |\<in>| set_insert j T \<longrightarrow> m \<le> x))"
  by (replay 10)

lemma finite_least:
  fixes S :: "int finset"
  shows "S = {||} \<or> (\<exists>m. m |\<in>| S \<and> (\<forall>x. x |\<in>| S \<longrightarrow> m \<le> x))"
  (* by set-induction(S: S, P: \<lambda> T : set<int> . T = {} \<or> (\<exists> m \<in> T . \<forall> x \<in> T . m \<le> x)) *)
  by (replay 11 finite_least_proviso1 finite_least_proviso2 set_induction)

no_oracles finite_bounded finite_greatest finite_least

end

end
