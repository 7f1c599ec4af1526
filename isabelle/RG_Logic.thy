section \<open>Higher-order logic\<close>

text \<open>The logical rules that the checker takes as laws, under its names.\<close>

theory RG_Logic
  imports Main
begin

lemma truth: True
  by (fact TrueI)

lemma modus_ponens: "a \<longrightarrow> b \<Longrightarrow> a \<Longrightarrow> b"
  by (fact mp)

lemma specialise: "\<forall>y. P y \<Longrightarrow> P x"
  by (fact spec)

lemma and_intro: "a \<Longrightarrow> b \<Longrightarrow> a \<and> b"
  by (fact conjI)

lemma and_left: "a \<and> b \<Longrightarrow> a"
  by (fact conjunct1)

lemma and_right: "a \<and> b \<Longrightarrow> b"
  by (fact conjunct2)

lemma cases: "condition \<longrightarrow> goal \<Longrightarrow> \<not> condition \<longrightarrow> goal \<Longrightarrow> goal"
  by blast

lemma iff_intro: "a \<longrightarrow> b \<Longrightarrow> b \<longrightarrow> a \<Longrightarrow> a \<longleftrightarrow> b"
  by blast

lemma iff_forward: "a \<longleftrightarrow> b \<Longrightarrow> a \<Longrightarrow> b"
  by (fact iffD1)

lemma iff_backward: "a \<longleftrightarrow> b \<Longrightarrow> b \<Longrightarrow> a"
  by (fact iffD2)

lemma equal_refl: "x = x"
  by (fact refl)

lemma equal_sym: "x = y \<Longrightarrow> y = x"
  by (fact sym)

lemma equal_trans: "x = y \<Longrightarrow> y = z \<Longrightarrow> x = z"
  by (fact trans)

lemma equal_arg: "x = y \<Longrightarrow> f x = f y"
  by (fact arg_cong)

lemma equal_args: "x0 = x1 \<Longrightarrow> y0 = y1 \<Longrightarrow> f x0 y0 = f x1 y1"
  by (fact arg_cong2)

lemma equal_functions: "\<forall>x. f x = g x \<Longrightarrow> f = g"
  by blast

lemma unequal_unfold: "x \<noteq> y \<longleftrightarrow> \<not> (x = y)"
  by (fact refl)

end
