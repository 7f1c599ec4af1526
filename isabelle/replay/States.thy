section \<open>States that are records\<close>

text \<open>
  A theory with variables reads its state through a list of slots, one for each variable. The
  \<open>n\<close>-th answers to the name \<open>Slot n\<close> or, if it holds a family, to the names \<open>Element (Slot n) j\<close>.
  Every other name has one fixed value.
\<close>

theory States
  imports RG_Algebra.Base
  keywords "abbreviate" "slot_equations" :: thy_decl
begin

type_synonym 's reader = "var \<Rightarrow> 's \<Rightarrow> val"

definition plain_slot :: "('s \<Rightarrow> 'a::embeddable) \<Rightarrow> 's reader"
  where "plain_slot f x s = (case x of Slot _ \<Rightarrow> embed (f s) | _ \<Rightarrow> undefined)"

definition family_slot :: "('s \<Rightarrow> 'a::embeddable array) \<Rightarrow> 's reader"
  where "family_slot f x s =
    (case x of Element (Slot _) j \<Rightarrow> embed (select (f s) j) | _ \<Rightarrow> undefined)"

primrec slot_number :: "var \<Rightarrow> int"
  where
    "slot_number (Slot n) = n"
  | "slot_number (Element x j) = slot_number x"

primrec slots :: "int \<Rightarrow> 's reader list \<Rightarrow> 's reader"
  where
    "slots n [] x s = undefined"
  | "slots n (f # fs) x s = (if slot_number x = n then f x s else slots (n + 1) fs x s)"

lemma slots_below: "slot_number x < n \<Longrightarrow> slots n fs x s = undefined"
  by (induction fs arbitrary: n) simp_all

text \<open>Counting ends in a numeral as the parser writes it.\<close>

lemmas count_slots = add_0_left one_add_one numeral_plus_one add_num_simps


subsection \<open>The value of each name\<close>

definition has_slots :: "'s reader \<Rightarrow> int \<Rightarrow> 's reader list \<Rightarrow> bool"
  where "has_slots R n fs \<longleftrightarrow> (\<forall>x s. n \<le> slot_number x \<longrightarrow> R x s = slots n fs x s)"

lemma has_all_slots: "R = slots n fs \<Longrightarrow> has_slots R n fs"
  by (simp add: has_slots_def)

lemma has_later_slots: "has_slots R n (f # fs) \<Longrightarrow> has_slots R (n + 1) fs"
  by (simp add: has_slots_def)

lemma has_first_slot:
  "has_slots R n (plain_slot f # fs) \<Longrightarrow> R (Slot n) s = embed (f s)"
  "has_slots R n (family_slot g # fs) \<Longrightarrow> R (Element (Slot n) j) s = embed (select (g s) j)"
  by (simp_all add: has_slots_def plain_slot_def family_slot_def)


subsection \<open>Leaving a set of names unchanged\<close>

definition slots_kept :: "int \<Rightarrow> 's reader list \<Rightarrow> var pred \<Rightarrow> 's relation"
  where "slots_kept n fs X s t \<longleftrightarrow> (\<forall>x. X x \<longrightarrow> slots n fs x t = slots n fs x s)"

definition slot_kept :: "int \<Rightarrow> 's reader \<Rightarrow> var pred \<Rightarrow> 's relation"
  where "slot_kept n f X s t \<longleftrightarrow> (\<forall>x. slot_number x = n \<longrightarrow> X x \<longrightarrow> f x t = f x s)"

lemma slots_kept_last: "slots_kept n [f] X s t \<longleftrightarrow> slot_kept n f X s t"
  by (auto simp add: slots_kept_def slot_kept_def)

lemma slots_kept_Cons:
  "slots_kept n (f # fs) X s t \<longleftrightarrow> slot_kept n f X s t \<and> slots_kept (n + 1) fs X s t"
proof -
  have "slots n (f # fs) x t = slots n (f # fs) x s \<longleftrightarrow>
      (slot_number x = n \<longrightarrow> f x t = f x s) \<and> slots (n + 1) fs x t = slots (n + 1) fs x s" for x
    by (simp add: slots_below)
  then show ?thesis
    by (simp only: slots_kept_def slot_kept_def) blast
qed

lemma plain_slot_kept: "slot_kept n (plain_slot f) X s t \<longleftrightarrow> (X (Slot n) \<longrightarrow> f t = f s)"
  by (auto simp add: slot_kept_def plain_slot_def embed_equal split: var.split)

lemma family_slot_kept:
  "slot_kept n (family_slot f) X s t \<longleftrightarrow>
    (\<forall>j. X (Element (Slot n) j) \<longrightarrow> select (f t) j = select (f s) j)"
proof -
  have "family_slot f x t = family_slot f x s \<longleftrightarrow>
      (\<forall>m j. x = Element (Slot m) j \<longrightarrow> select (f t) j = select (f s) j)" for x
    by (simp add: family_slot_def embed_equal split: var.split)
  then have "slot_kept n (family_slot f) X s t \<longleftrightarrow> (\<forall>m j x. x = Element (Slot m) j \<longrightarrow>
      slot_number x = n \<longrightarrow> X x \<longrightarrow> select (f t) j = select (f s) j)"
    unfolding slot_kept_def by blast
  then show ?thesis
    by simp
qed

lemma all_slots_kept:
  "R = slots n fs \<Longrightarrow> (\<forall>x. X x \<longrightarrow> R x t = R x s) \<longleftrightarrow> slots_kept n fs X s t"
  by (simp add: slots_kept_def)


subsection \<open>States with given values\<close>

text \<open>Comparing the two states field by field turns this into a statement about each variable.\<close>

lemma some_state: "\<exists>s. s = t"
  by simp


subsection \<open>The commands\<close>

ML_file \<open>abbreviate.ML\<close>
ML_file \<open>slot_equations.ML\<close>

end
