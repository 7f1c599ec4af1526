section \<open>The lattice of commands\<close>

theory RG_Lattice
  imports Algebra
begin

subsection \<open>Refinement\<close>

lemma refine_refl: "c \<succeq> c"
  by simp

lemma refine_equal: "c = d \<Longrightarrow> c \<succeq> d"
  by simp

lemma refine_trans [trans]: "c0 \<succeq> c1 \<Longrightarrow> c1 \<succeq> c2 \<Longrightarrow> c0 \<succeq> c2"
  by simp

lemma aux_refine_equal_trans [trans]: "c0 \<succeq> c1 \<Longrightarrow> c1 = c2 \<Longrightarrow> c0 \<succeq> c2"
  by simp

lemma aux_equal_refine_trans [trans]: "c0 = c1 \<Longrightarrow> c1 \<succeq> c2 \<Longrightarrow> c0 \<succeq> c2"
  by simp

lemma refine_antisym: "c \<succeq> d \<Longrightarrow> d \<succeq> c \<Longrightarrow> c = d"
  by simp

lemma magic_least: "c \<succeq> \<bottom>"
  by simp

lemma abort_greatest: "\<top> \<succeq> c"
  by simp


subsection \<open>Binary choice and meet\<close>

context
  fixes c c0 c1 c2 c3 d d0 d1 :: "'c::complete_distrib_lattice"
begin

lemma choice_assoc: "c1 \<squnion> (c2 \<squnion> c3) = (c1 \<squnion> c2) \<squnion> c3"
  by (simp add: sup_assoc)

lemma choice_commutes: "c1 \<squnion> c2 = c2 \<squnion> c1"
  by (fact sup_commute)

lemma choice_idempotent: "c \<squnion> c = c"
  by simp

lemma choice_magic: "c \<squnion> \<bottom> = c"
  by simp

lemma choice_upper: "c \<squnion> d \<succeq> c"
  by simp

lemma choice_least: "c \<succeq> d0 \<Longrightarrow> c \<succeq> d1 \<Longrightarrow> c \<succeq> d0 \<squnion> d1"
  by simp

lemma choice_mono: "c0 \<succeq> c1 \<Longrightarrow> d0 \<succeq> d1 \<Longrightarrow> c0 \<squnion> d0 \<succeq> c1 \<squnion> d1"
  unfolding conversep_iff by (fact sup_mono)

lemma meet_lower: "c \<succeq> c \<sqinter> d"
  by simp

lemma meet_greatest: "c0 \<succeq> d \<Longrightarrow> c1 \<succeq> d \<Longrightarrow> c0 \<sqinter> c1 \<succeq> d"
  by simp

lemma choice_meet_distrib: "c \<squnion> (d0 \<sqinter> d1) = (c \<squnion> d0) \<sqinter> (c \<squnion> d1)"
  by (fact sup_inf_distrib1)

end


subsection \<open>Choice and meet of a family\<close>

definition Choice :: "'a pred \<Rightarrow> ('a \<Rightarrow> 'c) \<Rightarrow> 'c::complete_distrib_lattice"
  where "Choice I c = (\<Squnion>i\<in>{i. I i}. c i)"

definition Meet :: "'a pred \<Rightarrow> ('a \<Rightarrow> 'c) \<Rightarrow> 'c::complete_distrib_lattice"
  where "Meet I c = (\<Sqinter>i\<in>{i. I i}. c i)"

syntax
  "_Choice" :: "idt \<Rightarrow> bool \<Rightarrow> 'c \<Rightarrow> 'c"  ("(3\<Squnion>_ | _./ _)" [0, 0, 10] 10)
  "_Meet" :: "idt \<Rightarrow> bool \<Rightarrow> 'c \<Rightarrow> 'c"  ("(3\<Sqinter>_ | _./ _)" [0, 0, 10] 10)
translations
  "\<Squnion>i | P. c" \<rightharpoonup> "CONST Choice (\<lambda>i. P) (\<lambda>i. c)"
  "\<Sqinter>i | P. c" \<rightharpoonup> "CONST Meet (\<lambda>i. P) (\<lambda>i. c)"

lemma refine_choice_both: "\<forall>j. J j \<longrightarrow> (\<exists>i. I i \<and> c i \<succeq> d j) \<Longrightarrow> Choice I c \<succeq> Choice J d"
  by (auto simp: Choice_def intro: SUP_mono)

lemma refine_choice_left: "\<exists>i. I i \<and> c i \<succeq> d \<Longrightarrow> Choice I c \<succeq> d"
  by (auto simp: Choice_def intro: SUP_upper2)

lemma refine_choice_right: "\<forall>j. J j \<longrightarrow> c \<succeq> d j \<Longrightarrow> c \<succeq> Choice J d"
  by (simp add: Choice_def SUP_le_iff)

lemma Choice_upper: "I j \<Longrightarrow> Choice I c \<succeq> c j"
  by (simp add: Choice_def SUP_upper)

lemma Choice_mono: "\<forall>i. I i \<longrightarrow> c i \<succeq> d i \<Longrightarrow> Choice I c \<succeq> Choice I d"
  by (auto simp: Choice_def intro: SUP_mono)

lemma Choice_pair: "c \<squnion> d = (\<Squnion>x | x = c \<or> x = d. x)"
  by (simp add: Choice_def Collect_disj_eq sup_commute)

lemma Meet_lower: "I j \<Longrightarrow> c j \<succeq> Meet I c"
  by (simp add: Meet_def INF_lower)

lemma Meet_greatest: "\<forall>i. I i \<longrightarrow> c i \<succeq> d \<Longrightarrow> Meet I c \<succeq> d"
  by (simp add: Meet_def le_INF_iff)

lemma Meet_mono: "\<forall>i. I i \<longrightarrow> c i \<succeq> d i \<Longrightarrow> Meet I c \<succeq> Meet I d"
  by (auto simp: Meet_def intro: INF_mono)


subsection \<open>Fixed points\<close>

definition monotonic :: "('c::complete_distrib_lattice \<Rightarrow> 'c) \<Rightarrow> bool"
  where "monotonic f \<longleftrightarrow> (\<forall>c d. c \<succeq> d \<longrightarrow> f c \<succeq> f d)"

lemma monotone_apply: "monotonic f \<Longrightarrow> c \<succeq> d \<Longrightarrow> f c \<succeq> f d"
  by (simp add: monotonic_def)

lemma mu_unfold: "monotonic f \<Longrightarrow> lfp f = f (lfp f)"
  by (intro lfp_unfold monoI) (simp add: monotonic_def)

lemma nu_unfold: "monotonic f \<Longrightarrow> gfp f = f (gfp f)"
  by (intro gfp_unfold monoI) (simp add: monotonic_def)

lemma mu_induction: "c \<succeq> f c \<Longrightarrow> c \<succeq> lfp f"
  by (simp add: lfp_lowerbound)

lemma nu_induction: "f c \<succeq> c \<Longrightarrow> gfp f \<succeq> c"
  by (simp add: gfp_upperbound)

lemma mu_mono: "\<forall>x. f x \<succeq> g x \<Longrightarrow> lfp f \<succeq> lfp g"
  by (simp add: lfp_mono)

lemma nu_mono: "\<forall>x. f x \<succeq> g x \<Longrightarrow> gfp f \<succeq> gfp g"
  by (simp add: gfp_mono)

end
