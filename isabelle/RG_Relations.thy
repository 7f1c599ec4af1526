section \<open>Sets and relations, as predicates\<close>

theory RG_Relations
  imports Algebra
begin

subsection \<open>Sets\<close>

definition add :: "'a \<Rightarrow> 'a pred \<Rightarrow> 'a pred"
  where add_unfold: "add y A x \<longleftrightarrow> x = y \<or> A x"

lemma none_unfold: "\<bottom> x \<longleftrightarrow> False"
  by simp

lemma compl_unfold: "(- A) x \<longleftrightarrow> \<not> A x"
  by simp

lemma union_unfold: "(A \<squnion> B) x \<longleftrightarrow> A x \<or> B x"
  by simp

lemma inter_unfold: "(A \<sqinter> B) x \<longleftrightarrow> A x \<and> B x"
  by simp

lemma subseteq_unfold: "A \<le> B \<longleftrightarrow> (\<forall>x. A x \<longrightarrow> B x)"
  by blast


subsection \<open>Relations\<close>

definition rel_image :: "'s relation \<Rightarrow> 's pred \<Rightarrow> 's pred"
  where "rel_image r p t \<longleftrightarrow> (\<exists>s. p s \<and> r s t)"

definition reflexive :: "'a relation \<Rightarrow> bool"
  where "reflexive r \<longleftrightarrow> (\<forall>x. r x x)"

definition transitive :: "'a relation \<Rightarrow> bool"
  where "transitive r \<longleftrightarrow> (\<forall>x y z. r x y \<and> r y z \<longrightarrow> r x z)"

definition stable :: "'s pred \<Rightarrow> 's relation \<Rightarrow> bool"
  where "stable p r \<longleftrightarrow> rel_image r p \<le> p"

definition tolerates :: "'s relation \<Rightarrow> 's relation \<Rightarrow> 's pred \<Rightarrow> bool"
  where tolerates_interference_def:
    "tolerates q r p \<longleftrightarrow> stable p r \<and> p \<lhd> (r OO q) \<le> q \<and> p \<lhd> (q OO r) \<le> q"

lemma rel_union_unfold: "(r1 \<squnion> r2) s t \<longleftrightarrow> r1 s t \<or> r2 s t"
  by simp

lemma rel_inter_unfold: "(r1 \<sqinter> r2) s t \<longleftrightarrow> r1 s t \<and> r2 s t"
  by simp

lemma rel_subseteq_unfold: "r1 \<le> r2 \<longleftrightarrow> (\<forall>s t. r1 s t \<longrightarrow> r2 s t)"
  by blast

lemma univ_def: "\<top> s t \<longleftrightarrow> True"
  by simp

lemma rel_negation_def: "(- r) s t \<longleftrightarrow> \<not> r s t"
  by simp

lemma composition_def: "(r1 OO r2) s t \<longleftrightarrow> (\<exists>u. r1 s u \<and> r2 u t)"
  by blast

lemma rel_image_containment: "rel_image r p0 \<le> p1 \<longleftrightarrow> p0 \<lhd> r \<le> r \<rhd> p1"
  by (auto simp: le_fun_def rel_image_def dom_restrict_def range_restrict_def)


subsection \<open>Reflexive transitive closure\<close>

lemma closure_refl: "r\<^sup>*\<^sup>* s s"
  by (fact rtranclp.rtrancl_refl)

lemma closure_step: "r s t \<Longrightarrow> r\<^sup>*\<^sup>* s t"
  by (fact r_into_rtranclp)

lemma closure_trans: "r\<^sup>*\<^sup>* s t \<Longrightarrow> r\<^sup>*\<^sup>* t u \<Longrightarrow> r\<^sup>*\<^sup>* s u"
  by (fact rtranclp_trans)

lemma fiter_induction_left_rel:
  assumes closed: "q \<squnion> r OO x \<le> x"
  shows "r\<^sup>*\<^sup>* OO q \<le> x"
proof -
  have "x s u" if "r\<^sup>*\<^sup>* s t" and "q t u" for s t u
    using that by (induction rule: converse_rtranclp_induct) (use closed in blast)+
  then show ?thesis by blast
qed

lemma fiter_induction_right_rel:
  assumes closed: "q \<squnion> x OO r \<le> x"
  shows "q OO r\<^sup>*\<^sup>* \<le> x"
proof -
  have "x s u" if "r\<^sup>*\<^sup>* t u" and "q s t" for s t u
    using that by (induction rule: rtranclp_induct) (use closed in blast)+
  then show ?thesis by blast
qed

lemma transitive_closure_def: "r\<^sup>*\<^sup>* s t \<longleftrightarrow> (\<forall>x. (=) \<squnion> r OO x \<le> x \<longrightarrow> x s t)"
proof -
  have "r\<^sup>*\<^sup>* \<le> x" if "(=) \<squnion> r OO x \<le> x" for x
    using fiter_induction_left_rel [OF that] by (simp add: OO_eq)
  moreover have "(=) \<squnion> r OO r\<^sup>*\<^sup>* \<le> r\<^sup>*\<^sup>*"
    by (auto intro: converse_rtranclp_into_rtranclp)
  ultimately show ?thesis by blast
qed


subsection \<open>Well-founded orders\<close>

text \<open>The larger element comes first, which is the converse of the convention of \<^const>\<open>wf\<close>.\<close>

definition well_founded :: "'a relation \<Rightarrow> bool"
  where "well_founded order \<longleftrightarrow> wf {(j, k). order k j}"

lemma well_founded_induction:
  assumes well_founded: "well_founded order"
    and step: "\<forall>i. (\<forall>j. order i j \<longrightarrow> P j) \<longrightarrow> P i"
  shows "P k"
  using well_founded unfolding well_founded_def
  by (induction k rule: wf_induct_rule) (use step in blast)

lemma well_founded_subset:
  assumes well_founded: "well_founded wider"
    and within: "\<forall>a b. order a b \<longrightarrow> wider a b"
  shows "well_founded order"
  using well_founded unfolding well_founded_def by (rule wf_subset) (use within in blast)

lemma aux_well_founded_measure:
  fixes f :: "'a \<Rightarrow> nat"
  assumes "\<And>a b. order a b \<Longrightarrow> f b < f a"
  shows "well_founded order"
  unfolding well_founded_def by (rule wf_subset [OF wf_measure [of f]]) (auto simp: assms)

lemma well_founded_int: "well_founded (\<lambda>a b :: int. a > b \<and> b \<ge> 0)"
  by (rule aux_well_founded_measure [where f = nat]) auto

end
