section \<open>Finite sets and arrays\<close>

theory RG_Collections
  imports RG_Relations
begin

subsection \<open>Finite sets\<close>

typedef 'a finset = "{A :: 'a set. finite A}"
  morphisms elements Finset
  by blast

setup_lifting type_definition_finset

lemma finite_elements [simp]: "finite (elements A)"
  using elements by simp

lift_definition set_empty :: "'a finset"  ("{||}")
  is "{}" by simp

lift_definition set_insert :: "'a \<Rightarrow> 'a finset \<Rightarrow> 'a finset"
  is insert by simp

lift_definition set_range :: "int \<Rightarrow> int \<Rightarrow> int finset"  ("{|_.._|}")
  is atLeastAtMost by simp

lift_definition set_union :: "'a finset \<Rightarrow> 'a finset \<Rightarrow> 'a finset"  (infixl "|\<union>|" 65)
  is "(\<union>)" by simp

lift_definition set_inter :: "'a finset \<Rightarrow> 'a finset \<Rightarrow> 'a finset"  (infixl "|\<inter>|" 70)
  is "(\<inter>)" by simp

lift_definition set_minus :: "'a finset \<Rightarrow> 'a finset \<Rightarrow> 'a finset"  (infixl "|-|" 65)
  is "(-)" by simp

lift_definition set_member :: "'a \<Rightarrow> 'a finset \<Rightarrow> bool"  (infix "|\<in>|" 50)
  is "(\<in>)" .

lift_definition set_subseteq :: "'a finset \<Rightarrow> 'a finset \<Rightarrow> bool"  (infix "|\<subseteq>|" 50)
  is "(\<subseteq>)" .

lift_definition set_subset :: "'a finset \<Rightarrow> 'a finset \<Rightarrow> bool"  (infix "|\<subset>|" 50)
  is "(\<subset>)" .

abbreviation set_nonmember :: "'a \<Rightarrow> 'a finset \<Rightarrow> bool"  (infix "|\<notin>|" 50)
  where "x |\<notin>| A \<equiv> \<not> x |\<in>| A"

abbreviation (input) set_supseteq :: "'a finset \<Rightarrow> 'a finset \<Rightarrow> bool"  (infix "|\<supseteq>|" 50)
  where "A |\<supseteq>| B \<equiv> B |\<subseteq>| A"

abbreviation (input) set_supset :: "'a finset \<Rightarrow> 'a finset \<Rightarrow> bool"  (infix "|\<supset>|" 50)
  where "A |\<supset>| B \<equiv> B |\<subset>| A"

syntax
  "_finset" :: "args \<Rightarrow> 'a finset"  ("{|(_)|}")
translations
  "{|x, xs|}" \<rightleftharpoons> "CONST set_insert x {|xs|}"
  "{|x|}" \<rightleftharpoons> "CONST set_insert x {||}"

lemma well_founded_set: "well_founded (\<lambda>a b :: 'a finset. a |\<supset>| b)"
  by (rule aux_well_founded_measure [where f = "\<lambda>a. card (elements a)"])
    (simp add: set_subset.rep_eq psubset_card_mono)

lemma set_induction:
  assumes "P {||}"
    and "\<forall>j T. j |\<notin>| T \<longrightarrow> P T \<longrightarrow> P (set_insert j T)"
  shows "P S"
proof -
  have "P (Finset A)" if "finite A" for A
    using that
  proof induction
    case empty
    show ?case using assms(1) by (simp add: set_empty_def)
  next
    case (insert j A)
    then have "P (set_insert j (Finset A))"
      using assms(2) by (simp add: set_member.rep_eq Finset_inverse)
    with insert show ?case by (simp add: set_insert_def Finset_inverse)
  qed
  from this [OF finite_elements] show ?thesis by (simp add: elements_inverse)
qed


subsection \<open>Arrays\<close>

datatype 'a array = Array (select: "int \<Rightarrow> 'a")

definition store :: "'a array \<Rightarrow> int \<Rightarrow> 'a \<Rightarrow> 'a array"
  where "store a i v = Array ((select a)(i := v))"

end
