section \<open>The laws behind provisos\<close>

text \<open>The elementary steps of which the proof of a proviso consists, under the checker's names.\<close>

theory Provisos
  imports RG_Logic RG_Expressions
begin

subsection \<open>Logic\<close>

lemma function_equal_unfold: "f = g \<longleftrightarrow> (\<forall>x. f x = g x)"
  by (fact fun_eq_iff)

lemma contradiction: "a \<Longrightarrow> \<not> a \<Longrightarrow> False"
  and by_contradiction: "\<not> a \<longrightarrow> False \<Longrightarrow> a"
  and not_intro: "a \<longrightarrow> False \<Longrightarrow> \<not> a"
  and not_not_intro: "a \<Longrightarrow> \<not> \<not> a"
  and not_not_elim: "\<not> \<not> a \<Longrightarrow> a"
  by blast+

lemma and_fails_left: "\<not> a \<Longrightarrow> \<not> (a \<and> b)"
  and and_fails_right: "\<not> b \<Longrightarrow> \<not> (a \<and> b)"
  and not_and_left: "\<not> (a \<and> b) \<Longrightarrow> b \<Longrightarrow> \<not> a"
  and not_and_right: "\<not> (a \<and> b) \<Longrightarrow> a \<Longrightarrow> \<not> b"
  by blast+

lemma or_intro_left: "a \<Longrightarrow> a \<or> b"
  and or_intro_right: "b \<Longrightarrow> a \<or> b"
  and or_resolve_left: "a \<or> b \<Longrightarrow> \<not> b \<Longrightarrow> a"
  and or_resolve_right: "a \<or> b \<Longrightarrow> \<not> a \<Longrightarrow> b"
  and or_fails: "\<not> a \<Longrightarrow> \<not> b \<Longrightarrow> \<not> (a \<or> b)"
  and not_or_left: "\<not> (a \<or> b) \<Longrightarrow> \<not> a"
  and not_or_right: "\<not> (a \<or> b) \<Longrightarrow> \<not> b"
  by blast+

lemma not_implies_left: "\<not> (a \<longrightarrow> b) \<Longrightarrow> a"
  and not_implies_right: "\<not> (a \<longrightarrow> b) \<Longrightarrow> \<not> b"
  and modus_tollens: "a \<longrightarrow> b \<Longrightarrow> \<not> b \<Longrightarrow> \<not> a"
  by blast+

lemma iff_both: "a \<Longrightarrow> b \<Longrightarrow> a \<longleftrightarrow> b"
  and iff_neither: "\<not> a \<Longrightarrow> \<not> b \<Longrightarrow> a \<longleftrightarrow> b"
  and iff_forward_not: "a \<longleftrightarrow> b \<Longrightarrow> \<not> a \<Longrightarrow> \<not> b"
  and iff_backward_not: "a \<longleftrightarrow> b \<Longrightarrow> \<not> b \<Longrightarrow> \<not> a"
  by blast+

lemma exists_unfold: "(\<exists>x. P x) \<longleftrightarrow> \<not> (\<forall>x. \<not> P x)"
  by blast

lemma hardest_case: "\<forall>x. (P x \<longrightarrow> (\<forall>y. P y)) \<longrightarrow> False \<Longrightarrow> False"
  by blast


subsection \<open>Integers\<close>

context
  fixes a b c :: int
begin

lemma less_unfold: "a < b \<longleftrightarrow> \<not> b \<le> a"
  and greater_unfold: "a > b \<longleftrightarrow> \<not> a \<le> b"
  and at_least_unfold: "a \<ge> b \<longleftrightarrow> b \<le> a"
  and not_at_most: "\<not> a \<le> b \<Longrightarrow> b + 1 \<le> a"
  and equal_at_most: "a = b \<Longrightarrow> a \<le> b"
  and equal_at_least: "a = b \<Longrightarrow> b \<le> a"
  and at_most_antisym: "a \<le> b \<Longrightarrow> b \<le> a \<Longrightarrow> a = b"
  by linarith+

lemma abs_of_positive: "0 \<le> a \<longrightarrow> \<bar>a\<bar> = a"
  and abs_of_negative: "a \<le> 0 \<longrightarrow> \<bar>a\<bar> = - a"
  and min_of_left: "a \<le> b \<longrightarrow> min a b = a"
  and min_of_right: "b \<le> a \<longrightarrow> min a b = b"
  and max_of_left: "b \<le> a \<longrightarrow> max a b = a"
  and max_of_right: "a \<le> b \<longrightarrow> max a b = b"
  by linarith+

lemma division: "a = b * (a div b) + a mod b"
  and division_positive: "0 < b \<longrightarrow> 0 \<le> a mod b \<and> a mod b < b"
  and division_negative: "b < 0 \<longrightarrow> b < a mod b \<and> a mod b \<le> 0"
  and division_zero: "b = 0 \<longrightarrow> a div b = 0 \<and> a mod b = a"
  by simp_all

lemma product_commutes: "a * b = b * a"
  and product_of_plus: "(a + b) * c = a * c + b * c"
  and product_of_minus: "(a - b) * c = a * c - b * c"
  and product_of_negate: "(- a) * c = - (a * c)"
  and product_of_times: "(a * b) * c = a * (b * c)"
  by (simp_all add: algebra_simps)

end

lemma product_rearranged:
  fixes a0 a1 b0 b1 :: int
  assumes "a0 \<le> a1" and "b0 \<le> b1"
  shows "a0 * b1 + a1 * b0 \<le> a0 * b0 + a1 * b1"
proof -
  from assms have "0 \<le> (a1 - a0) * (b1 - b0)" by simp
  then show ?thesis by (simp add: algebra_simps)
qed


subsection \<open>Finite sets and arrays\<close>

lemma member_of_empty: "x |\<in>| {||} \<longleftrightarrow> False"
  and member_of_insert: "x |\<in>| set_insert y A \<longleftrightarrow> x = y \<or> x |\<in>| A"
  and member_of_union: "x |\<in>| A |\<union>| B \<longleftrightarrow> x |\<in>| A \<or> x |\<in>| B"
  and member_of_inter: "x |\<in>| A |\<inter>| B \<longleftrightarrow> x |\<in>| A \<and> x |\<in>| B"
  and member_of_minus: "x |\<in>| A |-| B \<longleftrightarrow> x |\<in>| A \<and> \<not> x |\<in>| B"
  by (transfer, simp)+

lemma member_of_range: "x |\<in>| set_range a b \<longleftrightarrow> a \<le> x \<and> x \<le> b"
  by transfer simp

lemma set_equal_unfold: "A = B \<longleftrightarrow> (\<forall>x. x |\<in>| A \<longleftrightarrow> x |\<in>| B)"
  and set_subseteq_unfold: "A |\<subseteq>| B \<longleftrightarrow> (\<forall>x. x |\<in>| A \<longrightarrow> x |\<in>| B)"
  and set_subset_unfold: "A |\<subset>| B \<longleftrightarrow> A |\<subseteq>| B \<and> \<not> B |\<subseteq>| A"
  by (transfer, blast)+

lemma nonmember_unfold: "x |\<notin>| A \<longleftrightarrow> \<not> x |\<in>| A"
  and set_supseteq_unfold: "A |\<supseteq>| B \<longleftrightarrow> B |\<subseteq>| A"
  and set_supset_unfold: "A |\<supset>| B \<longleftrightarrow> B |\<subset>| A"
  by (fact refl)+

lemma array_equal_unfold: "a = b \<longleftrightarrow> (\<forall>j. select a j = select b j)"
  by (auto intro: array.expand)

lemma stored_here: "j = i \<longrightarrow> select (store a i v) j = v"
  and stored_elsewhere: "j = i \<or> select (store a i v) j = select a j"
  by (simp_all add: store_def)


subsection \<open>Values and closures\<close>

lemma embed_equal: "embed a = embed b \<longleftrightarrow> a = b"
  by (metis project_embed)

lemma project_equal: "k = embed a \<Longrightarrow> project k = a"
  by simp

lemma closure_same: "s = t \<Longrightarrow> r\<^sup>*\<^sup>* s t"
  by simp

lemma closure_invariant:
  assumes kept: "\<forall>u v. p u \<longrightarrow> r u v \<longrightarrow> p v" and path: "r\<^sup>*\<^sup>* s t" and start: "p s"
  shows "p t"
  using path by (induction rule: rtranclp_induct) (use start kept in blast)+

end
