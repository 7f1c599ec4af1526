(* Generated from 00-shortcuts.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Shortcuts
  imports RG_Trusted
begin

replay_evidence "Laws_Shortcuts.evidence"

context rg_laws
begin

(* logic *)
lemma replace_forward_proviso1:
  fixes P :: "'a \<Rightarrow> bool"
    and x y :: "'a"
  assumes h1: "P x"
    and h2: "x = y"
  shows "P y"
  by (replay 1 h1 h2)

lemma replace_forward:
  fixes P :: "'a \<Rightarrow> bool"
    and x y :: "'a"
  assumes same: "x = y"
    and fact: "P x"
  shows "P y"
  by (replay 2 replace_forward_proviso1 same fact)

(* logic *)
lemma replace_backward_proviso1:
  fixes x y :: "'a"
    and P :: "'a \<Rightarrow> bool"
  assumes h1: "x = y"
    and h2: "P y"
  shows "P x"
  by (replay 3 h1 h2)

lemma replace_backward:
  fixes P :: "'a \<Rightarrow> bool"
    and x y :: "'a"
  assumes same: "x = y"
    and fact: "P y"
  shows "P x"
  by (replay 4 replace_backward_proviso1 same fact)

(* logic *)
lemma differ_left_proviso1:
  fixes b a :: "bool"
  assumes h1: "b"
    and h2: "\<not> (a \<longleftrightarrow> b)"
  shows "\<not> a"
  by (replay 5 h1 h2)

lemma differ_left:
  fixes a b :: "bool"
  assumes differ: "\<not> (a \<longleftrightarrow> b)"
    and holds: "b"
  shows "\<not> a"
  by (replay 6 differ_left_proviso1 differ holds)

(* logic *)
lemma differ_right_proviso1:
  fixes a b :: "bool"
  assumes h1: "a"
    and h2: "\<not> (a \<longleftrightarrow> b)"
  shows "\<not> b"
  by (replay 7 h1 h2)

lemma differ_right:
  fixes a b :: "bool"
  assumes differ: "\<not> (a \<longleftrightarrow> b)"
    and holds: "a"
  shows "\<not> b"
  by (replay 8 differ_right_proviso1 differ holds)

(* logic *)
lemma differ_not_left_proviso1:
  fixes b a :: "bool"
  assumes h1: "\<not> b"
    and h2: "\<not> (a \<longleftrightarrow> b)"
  shows "a"
  by (replay 9 h1 h2)

lemma differ_not_left:
  fixes a b :: "bool"
  assumes differ: "\<not> (a \<longleftrightarrow> b)"
    and fails: "\<not> b"
  shows "a"
  by (replay 10 differ_not_left_proviso1 differ fails)

(* logic *)
lemma differ_not_right_proviso1:
  fixes a b :: "bool"
  assumes h1: "\<not> a"
    and h2: "\<not> (a \<longleftrightarrow> b)"
  shows "b"
  by (replay 11 h1 h2)

lemma differ_not_right:
  fixes a b :: "bool"
  assumes differ: "\<not> (a \<longleftrightarrow> b)"
    and fails: "\<not> a"
  shows "b"
  by (replay 12 differ_not_right_proviso1 differ fails)

(* logic *)
lemma unequal_intro_above_proviso1:
  fixes a b :: "int"
  assumes h1: "\<not> a \<le> b"
  shows "\<not> a = b"
  by (replay 13 h1)

lemma unequal_intro_above:
  fixes a b :: "int"
  assumes above: "\<not> a \<le> b"
  shows "\<not> a = b"
  by (replay 14 unequal_intro_above_proviso1 above)

(* logic *)
lemma unequal_intro_below_proviso1:
  fixes b a :: "int"
  assumes h1: "\<not> b \<le> a"
  shows "\<not> a = b"
  by (replay 15 h1)

lemma unequal_intro_below:
  fixes a b :: "int"
  assumes below: "\<not> b \<le> a"
  shows "\<not> a = b"
  by (replay 16 unequal_intro_below_proviso1 below)

(* logic *)
lemma unequal_elim_above_proviso1:
  fixes b a :: "int"
  assumes h1: "b \<le> a"
    and h2: "\<not> a = b"
  shows "\<not> a \<le> b"
  by (replay 17 h1 h2)

lemma unequal_elim_above:
  fixes a b :: "int"
  assumes unequal: "\<not> a = b"
    and bound: "b \<le> a"
  shows "\<not> a \<le> b"
  by (replay 18 unequal_elim_above_proviso1 unequal bound)

(* logic *)
lemma unequal_elim_below_proviso1:
  fixes a b :: "int"
  assumes h1: "a \<le> b"
    and h2: "\<not> a = b"
  shows "\<not> b \<le> a"
  by (replay 19 h1 h2)

lemma unequal_elim_below:
  fixes a b :: "int"
  assumes unequal: "\<not> a = b"
    and bound: "a \<le> b"
  shows "\<not> b \<le> a"
  by (replay 20 unequal_elim_below_proviso1 unequal bound)

(* logic *)
lemma exists_elim_proviso1:
  fixes P :: "'a \<Rightarrow> bool"
  assumes h1: "\<exists>x. P x"
    and h2: "\<forall>x. P x \<longrightarrow> False"
  shows "False"
  by (replay 21 h1 h2)

lemma exists_elim:
  fixes P :: "'a \<Rightarrow> bool"
  assumes some: "\<exists>x. P x"
    and absurd: "\<forall>x. P x \<longrightarrow> False"
  shows "False"
  by (replay 22 exists_elim_proviso1 some absurd)

(* logic *)
lemma exists_none_proviso1:
  fixes P :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "\<not> (\<exists>x1. P x1)"
  shows "\<not> P x"
  by (replay 23 h1)

lemma exists_none:
  fixes P :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes none: "\<not> (\<exists>x1. P x1)"
  shows "\<not> P x"
  by (replay 24 exists_none_proviso1 none)

(* logic *)
lemma inter_elim_left_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "(A \<sqinter> B) x"
  shows "A x"
  by (replay 25 h1)

lemma inter_elim_left:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes both: "(A \<sqinter> B) x"
  shows "A x"
  by (replay 26 inter_elim_left_proviso1 both)

(* logic *)
lemma inter_elim_right_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "(A \<sqinter> B) x"
  shows "B x"
  by (replay 27 h1)

lemma inter_elim_right:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes both: "(A \<sqinter> B) x"
  shows "B x"
  by (replay 28 inter_elim_right_proviso1 both)

(* logic *)
lemma rel_inter_elim_left_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "(r1 \<sqinter> r2) s t"
  shows "r1 s t"
  by (replay 29 h1)

lemma rel_inter_elim_left:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes both: "(r1 \<sqinter> r2) s t"
  shows "r1 s t"
  by (replay 30 rel_inter_elim_left_proviso1 both)

(* logic *)
lemma rel_inter_elim_right_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "(r1 \<sqinter> r2) s t"
  shows "r2 s t"
  by (replay 31 h1)

lemma rel_inter_elim_right:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes both: "(r1 \<sqinter> r2) s t"
  shows "r2 s t"
  by (replay 32 rel_inter_elim_right_proviso1 both)

(* logic *)
lemma dom_restrict_elim_left_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes h1: "(p \<lhd> r) s t"
  shows "p s"
  by (replay 33 h1)

lemma dom_restrict_elim_left:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes both: "(p \<lhd> r) s t"
  shows "p s"
  by (replay 34 dom_restrict_elim_left_proviso1 both)

(* logic *)
lemma dom_restrict_elim_right_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes h1: "(p \<lhd> r) s t"
  shows "r s t"
  by (replay 35 h1)

lemma dom_restrict_elim_right:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes both: "(p \<lhd> r) s t"
  shows "r s t"
  by (replay 36 dom_restrict_elim_right_proviso1 both)

(* logic *)
lemma range_restrict_elim_left_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes h1: "(r \<rhd> p) s t"
  shows "r s t"
  by (replay 37 h1)

lemma range_restrict_elim_left:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes both: "(r \<rhd> p) s t"
  shows "r s t"
  by (replay 38 range_restrict_elim_left_proviso1 both)

(* logic *)
lemma range_restrict_elim_right_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes h1: "(r \<rhd> p) s t"
  shows "p t"
  by (replay 39 h1)

lemma range_restrict_elim_right:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes both: "(r \<rhd> p) s t"
  shows "p t"
  by (replay 40 range_restrict_elim_right_proviso1 both)

(* logic *)
lemma subseteq_intro_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
  assumes h1: "\<forall>x. A x \<longrightarrow> B x"
  shows "A \<le> B"
  by (replay 41 h1)

lemma subseteq_intro:
  fixes A B :: "'a \<Rightarrow> bool"
  assumes all: "\<forall>x. A x \<longrightarrow> B x"
  shows "A \<le> B"
  by (replay 42 subseteq_intro_proviso1 all)

(* logic *)
lemma subseteq_elim_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "A \<le> B"
  shows "A x \<longrightarrow> B x"
  by (replay 43 h1)

lemma subseteq_elim:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes subset: "A \<le> B"
  shows "A x \<longrightarrow> B x"
  by (replay 44 subseteq_elim_proviso1 subset)

(* logic *)
lemma rel_subseteq_intro_proviso1:
  fixes r1 r2 :: "'s relation"
  assumes h1: "\<forall>s. \<forall>s'. r1 s s' \<longrightarrow> r2 s s'"
  shows "r1 \<le> r2"
  by (replay 45 h1)

lemma rel_subseteq_intro:
  fixes r1 r2 :: "'s relation"
  assumes all: "\<forall>s. \<forall>t. r1 s t \<longrightarrow> r2 s t"
  shows "r1 \<le> r2"
  by (replay 46 rel_subseteq_intro_proviso1 all)

(* logic *)
lemma rel_subseteq_elim_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "r1 \<le> r2"
  shows "r1 s t \<longrightarrow> r2 s t"
  by (replay 47 h1)

lemma rel_subseteq_elim:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes subset: "r1 \<le> r2"
  shows "r1 s t \<longrightarrow> r2 s t"
  by (replay 48 rel_subseteq_elim_proviso1 subset)

(* logic *)
lemma image_intro_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and t :: "'s"
  assumes h1: "\<exists>s. p s \<and> r s t"
  shows "rel_image r p t"
  by (replay 49 h1)

lemma image_intro:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and t :: "'s"
  assumes some: "\<exists>s. p s \<and> r s t"
  shows "rel_image r p t"
  by (replay 50 image_intro_proviso1 some)

(* logic *)
lemma image_elim_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and t :: "'s"
  assumes h1: "rel_image r p t"
  shows "\<exists>s. p s \<and> r s t"
  by (replay 51 h1)

lemma image_elim:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and t :: "'s"
  assumes reached: "rel_image r p t"
  shows "\<exists>s. p s \<and> r s t"
  by (replay 52 image_elim_proviso1 reached)

(* logic *)
lemma composition_elim_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "(r1 OO r2) s t"
  shows "\<exists>s'. r1 s s' \<and> r2 s' t"
  by (replay 53 h1)

lemma composition_elim:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes both: "(r1 OO r2) s t"
  shows "\<exists>u. r1 s u \<and> r2 u t"
  by (replay 54 composition_elim_proviso1 both)

(* logic *)
lemma stable_intro_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
  assumes h1: "rel_image r p \<le> p"
  shows "stable p r"
  by (replay 55 h1)

lemma stable_intro:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes closed: "rel_image r p \<le> p"
  shows "stable p r"
  by (replay 56 stable_intro_proviso1 closed)

(* logic *)
lemma less_intro_proviso1:
  fixes b a :: "int"
  assumes h1: "\<not> b \<le> a"
  shows "a < b"
  by (replay 57 h1)

lemma less_intro:
  fixes a b :: "int"
  assumes above: "\<not> b \<le> a"
  shows "a < b"
  by (replay 58 less_intro_proviso1 above)

(* logic *)
lemma less_elim_proviso1:
  fixes a b :: "int"
  assumes h1: "a < b"
  shows "a + 1 \<le> b"
  by (replay 59 h1)

lemma less_elim:
  fixes a b :: "int"
  assumes less: "a < b"
  shows "a + 1 \<le> b"
  by (replay 60 less_elim_proviso1 less)

no_oracles replace_forward replace_backward differ_left differ_right differ_not_left
  differ_not_right unequal_intro_above unequal_intro_below unequal_elim_above
  unequal_elim_below exists_elim exists_none inter_elim_left inter_elim_right
  rel_inter_elim_left rel_inter_elim_right dom_restrict_elim_left
  dom_restrict_elim_right range_restrict_elim_left range_restrict_elim_right
  subseteq_intro subseteq_elim rel_subseteq_intro rel_subseteq_elim
  image_intro image_elim composition_elim stable_intro less_intro less_elim

end

end
