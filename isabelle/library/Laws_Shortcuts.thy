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
lemma exists_elim_proviso1:
  fixes P :: "'a \<Rightarrow> bool"
  assumes h1: "\<exists>x. P x"
    and h2: "\<forall>x. P x \<longrightarrow> False"
  shows "False"
  by (replay 5 h1 h2)

lemma exists_elim:
  fixes P :: "'a \<Rightarrow> bool"
  assumes some: "\<exists>x. P x"
    and absurd: "\<forall>x. P x \<longrightarrow> False"
  shows "False"
  by (replay 6 exists_elim_proviso1 some absurd)

(* logic *)
lemma exists_none_proviso1:
  fixes P :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "\<not> (\<exists>x1. P x1)"
  shows "\<not> P x"
  by (replay 7 h1)

lemma exists_none:
  fixes P :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes none: "\<not> (\<exists>x1. P x1)"
  shows "\<not> P x"
  by (replay 8 exists_none_proviso1 none)

(* logic *)
lemma inter_elim_left_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "(A \<sqinter> B) x"
  shows "A x"
  by (replay 9 h1)

lemma inter_elim_left:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes both: "(A \<sqinter> B) x"
  shows "A x"
  by (replay 10 inter_elim_left_proviso1 both)

(* logic *)
lemma inter_elim_right_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "(A \<sqinter> B) x"
  shows "B x"
  by (replay 11 h1)

lemma inter_elim_right:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes both: "(A \<sqinter> B) x"
  shows "B x"
  by (replay 12 inter_elim_right_proviso1 both)

(* logic *)
lemma rel_inter_elim_left_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "(r1 \<sqinter> r2) s t"
  shows "r1 s t"
  by (replay 13 h1)

lemma rel_inter_elim_left:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes both: "(r1 \<sqinter> r2) s t"
  shows "r1 s t"
  by (replay 14 rel_inter_elim_left_proviso1 both)

(* logic *)
lemma rel_inter_elim_right_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "(r1 \<sqinter> r2) s t"
  shows "r2 s t"
  by (replay 15 h1)

lemma rel_inter_elim_right:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes both: "(r1 \<sqinter> r2) s t"
  shows "r2 s t"
  by (replay 16 rel_inter_elim_right_proviso1 both)

(* logic *)
lemma dom_restrict_elim_left_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes h1: "(p \<lhd> r) s t"
  shows "p s"
  by (replay 17 h1)

lemma dom_restrict_elim_left:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes both: "(p \<lhd> r) s t"
  shows "p s"
  by (replay 18 dom_restrict_elim_left_proviso1 both)

(* logic *)
lemma dom_restrict_elim_right_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes h1: "(p \<lhd> r) s t"
  shows "r s t"
  by (replay 19 h1)

lemma dom_restrict_elim_right:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and s t :: "'s"
  assumes both: "(p \<lhd> r) s t"
  shows "r s t"
  by (replay 20 dom_restrict_elim_right_proviso1 both)

(* logic *)
lemma range_restrict_elim_left_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes h1: "(r \<rhd> p) s t"
  shows "r s t"
  by (replay 21 h1)

lemma range_restrict_elim_left:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes both: "(r \<rhd> p) s t"
  shows "r s t"
  by (replay 22 range_restrict_elim_left_proviso1 both)

(* logic *)
lemma range_restrict_elim_right_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes h1: "(r \<rhd> p) s t"
  shows "p t"
  by (replay 23 h1)

lemma range_restrict_elim_right:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and s t :: "'s"
  assumes both: "(r \<rhd> p) s t"
  shows "p t"
  by (replay 24 range_restrict_elim_right_proviso1 both)

(* logic *)
lemma subseteq_intro_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
  assumes h1: "\<forall>x. A x \<longrightarrow> B x"
  shows "A \<le> B"
  by (replay 25 h1)

lemma subseteq_intro:
  fixes A B :: "'a \<Rightarrow> bool"
  assumes all: "\<forall>x. A x \<longrightarrow> B x"
  shows "A \<le> B"
  by (replay 26 subseteq_intro_proviso1 all)

(* logic *)
lemma subseteq_elim_proviso1:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes h1: "A \<le> B"
  shows "A x \<longrightarrow> B x"
  by (replay 27 h1)

lemma subseteq_elim:
  fixes A B :: "'a \<Rightarrow> bool"
    and x :: "'a"
  assumes subset: "A \<le> B"
  shows "A x \<longrightarrow> B x"
  by (replay 28 subseteq_elim_proviso1 subset)

(* logic *)
lemma rel_subseteq_intro_proviso1:
  fixes r1 r2 :: "'s relation"
  assumes h1: "\<forall>s. \<forall>s'. r1 s s' \<longrightarrow> r2 s s'"
  shows "r1 \<le> r2"
  by (replay 29 h1)

lemma rel_subseteq_intro:
  fixes r1 r2 :: "'s relation"
  assumes all: "\<forall>s. \<forall>s'. r1 s s' \<longrightarrow> r2 s s'"
  shows "r1 \<le> r2"
  by (replay 30 rel_subseteq_intro_proviso1 all)

(* logic *)
lemma rel_subseteq_elim_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "r1 \<le> r2"
  shows "r1 s t \<longrightarrow> r2 s t"
  by (replay 31 h1)

lemma rel_subseteq_elim:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes subset: "r1 \<le> r2"
  shows "r1 s t \<longrightarrow> r2 s t"
  by (replay 32 rel_subseteq_elim_proviso1 subset)

(* logic *)
lemma image_intro_proviso1:
  fixes p :: "'s pred"
    and r :: "'s relation"
    and t :: "'s"
  assumes h1: "\<exists>s. p s \<and> r s t"
  shows "rel_image r p t"
  by (replay 33 h1)

lemma image_intro:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and t :: "'s"
  assumes some: "\<exists>s. p s \<and> r s t"
  shows "rel_image r p t"
  by (replay 34 image_intro_proviso1 some)

(* logic *)
lemma image_elim_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and t :: "'s"
  assumes h1: "rel_image r p t"
  shows "\<exists>s. p s \<and> r s t"
  by (replay 35 h1)

lemma image_elim:
  fixes r :: "'s relation"
    and p :: "'s pred"
    and t :: "'s"
  assumes reached: "rel_image r p t"
  shows "\<exists>s. p s \<and> r s t"
  by (replay 36 image_elim_proviso1 reached)

(* logic *)
lemma composition_elim_proviso1:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes h1: "(r1 OO r2) s t"
  shows "\<exists>s'. r1 s s' \<and> r2 s' t"
  by (replay 37 h1)

lemma composition_elim:
  fixes r1 r2 :: "'s relation"
    and s t :: "'s"
  assumes both: "(r1 OO r2) s t"
  shows "\<exists>s'. r1 s s' \<and> r2 s' t"
  by (replay 38 composition_elim_proviso1 both)

(* logic *)
lemma stable_intro_proviso1:
  fixes r :: "'s relation"
    and p :: "'s pred"
  assumes h1: "rel_image r p \<le> p"
  shows "stable p r"
  by (replay 39 h1)

lemma stable_intro:
  fixes p :: "'s pred"
    and r :: "'s relation"
  assumes closed: "rel_image r p \<le> p"
  shows "stable p r"
  by (replay 40 stable_intro_proviso1 closed)

(* logic *)
lemma less_intro_proviso1:
  fixes b a :: "int"
  assumes h1: "\<not> b \<le> a"
  shows "a < b"
  by (replay 41 h1)

lemma less_intro:
  fixes a b :: "int"
  assumes above: "\<not> b \<le> a"
  shows "a < b"
  by (replay 42 less_intro_proviso1 above)

(* logic *)
lemma less_elim_proviso1:
  fixes a b :: "int"
  assumes h1: "a < b"
  shows "a + 1 \<le> b"
  by (replay 43 h1)

lemma less_elim:
  fixes a b :: "int"
  assumes less: "a < b"
  shows "a + 1 \<le> b"
  by (replay 44 less_elim_proviso1 less)

no_oracles replace_forward replace_backward exists_elim exists_none inter_elim_left
  inter_elim_right rel_inter_elim_left rel_inter_elim_right
  dom_restrict_elim_left dom_restrict_elim_right range_restrict_elim_left
  range_restrict_elim_right subseteq_intro subseteq_elim rel_subseteq_intro
  rel_subseteq_elim image_intro image_elim composition_elim stable_intro
  less_intro less_elim

end

end
