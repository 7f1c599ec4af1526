section \<open>Conditionals, sums and recursion\<close>

theory RG_Mathematics
  imports RG_Collections
begin

lemma if_of_true: "c \<longrightarrow> (if c then a else b) = a"
  and if_of_false: "c \<or> (if c then a else b) = b"
  by simp_all

lift_definition set_filter :: "('a \<Rightarrow> bool) \<Rightarrow> 'a finset \<Rightarrow> 'a finset"
  is "\<lambda>P A. {x \<in> A. P x}" by simp

lemma member_of_filter: "x |\<in>| set_filter P A \<longleftrightarrow> x |\<in>| A \<and> P x"
  by transfer simp


subsection \<open>Sums\<close>

abbreviation (input) set_sum :: "('a \<Rightarrow> int) \<Rightarrow> 'a finset \<Rightarrow> int"
  where "set_sum f A \<equiv> sum f (elements A)"

abbreviation (input) set_card :: "'a finset \<Rightarrow> int"
  where "set_card A \<equiv> int (card (elements A))"

lemma card_unfold: "set_card A = set_sum (\<lambda>_. 1) A"
  by simp

lemma card_range: "set_card {|a .. b|} = max 0 (b - a + 1)"
  by (simp add: set_range.rep_eq)

lemma sum_of_single: "set_sum f {|x|} = f x"
  by (simp add: set_insert.rep_eq set_empty.rep_eq)

lemma sum_of_times: "set_sum (\<lambda>j. c * f j) A = c * set_sum f A"
  by (simp add: sum_distrib_left)

lemma aux_sum_within:
  assumes "finite W" and "elements A \<subseteq> W"
  shows "set_sum f A = (\<Sum>x\<in>W. if x |\<in>| A then f x else 0)"
  using assms by (intro sum.mono_neutral_cong_left) (auto simp: set_member.rep_eq)

lemma sum_compare:
  assumes "\<forall>x. (if x |\<in>| A then f x else 0) \<le> (if x |\<in>| B then g x else 0)"
  shows "set_sum f A \<le> set_sum g B"
proof -
  let ?W = "elements A \<union> elements B"
  have "set_sum f A = (\<Sum>x\<in>?W. if x |\<in>| A then f x else 0)"
    by (rule aux_sum_within) auto
  also have "\<dots> \<le> (\<Sum>x\<in>?W. if x |\<in>| B then g x else 0)"
    using assms by (blast intro: sum_mono)
  also have "\<dots> = set_sum g B"
    by (rule aux_sum_within [symmetric]) auto
  finally show ?thesis .
qed

lemma sum_add:
  assumes "\<forall>x. (if x |\<in>| A then f x else 0) =
    (if x |\<in>| B then g x else 0) + (if x |\<in>| C then h x else 0)"
  shows "set_sum f A = set_sum g B + set_sum h C"
proof -
  define W where "W = elements A \<union> elements B \<union> elements C"
  have "set_sum f A = (\<Sum>x\<in>W. if x |\<in>| A then f x else 0)"
    and "set_sum g B = (\<Sum>x\<in>W. if x |\<in>| B then g x else 0)"
    and "set_sum h C = (\<Sum>x\<in>W. if x |\<in>| C then h x else 0)"
    by (rule aux_sum_within; auto simp: W_def)+
  then show ?thesis by (simp only: assms sum.distrib)
qed


subsection \<open>Recursive functions\<close>

definition recursive_solution :: "('a \<Rightarrow> 'a) \<Rightarrow> 'a"
  where "recursive_solution F = (SOME f. f = F f)"

lemma recursion_unfold:
  assumes well_founded: "well_founded order"
    and descends: "\<forall>U V. (\<forall>k j. order k j \<longrightarrow> U k j = V j) \<longrightarrow>
      glue (\<lambda>k. F (glue (U k))) = F (glue V)"
  shows "recursive_solution F = F (recursive_solution F)"
proof -
  let ?below = "{(j, k). order k j}"
  define V where "V = wfrec ?below (\<lambda>earlier _. F (glue earlier))"
  have "V = (\<lambda>k. F (glue (cut V ?below k)))"
    using well_founded unfolding V_def well_founded_def by (intro ext) (rule wfrec)
  then have "glue V = glue (\<lambda>k. F (glue (cut V ?below k)))"
    by (rule arg_cong)
  also have "\<dots> = F (glue V)"
    by (rule descends [rule_format]) (simp add: cut_apply)
  finally show ?thesis
    unfolding recursive_solution_def by (rule someI [where P = "\<lambda>f. f = F f"])
qed

end
