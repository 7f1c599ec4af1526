(* Generated from 15-recursion.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Recursion
  imports Laws_Conditionals
begin

replay_evidence "Laws_Recursion.evidence"

context rg_laws
begin

(* assert-cases: covered *)
lemma well_founded_variant_proviso1:
  fixes order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and k :: "'a"
    and variant :: "'s \<Rightarrow> 'a"
  shows "(\<lambda>s. order k (variant s)) \<le> (\<lambda>s. \<exists>i. order k i \<and> i = variant s)"
  by (replay 1)

lemma well_founded_variant:
  fixes variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and s c :: "'c"
  assumes well_founded: "well_founded order"
    and step: "\<forall>k. \<lbrace>\<lambda>s'. order k (variant s')\<rbrace> ; s \<succeq> c \<longrightarrow> \<lbrace>\<lambda>s'. k = variant s'\<rbrace> ; s \<succeq> c"
  shows "s \<succeq> c"
proof -
  have descends: "\<lbrace>\<lambda>s'. k = variant s'\<rbrace> ; s \<succeq> c"
    if h1: "\<forall>j. order k j \<longrightarrow> \<lbrace>\<lambda>s'. j = variant s'\<rbrace> ; s \<succeq> c"
    for k :: "'a"
  proof -
    have below: "\<lbrace>\<lambda>s'. order k (variant s')\<rbrace> ; s \<succeq> c"
      by (replay 2 well_founded_variant_proviso1 h1)
    show ?thesis
      by (replay 3 below step)
  qed
  have each: "\<lbrace>\<lambda>s'. k = variant s'\<rbrace> ; s \<succeq> c"
    for k :: "'a"
    by (replay 4 well_founded_variant_proviso1 well_founded step)
  show ?thesis
    (* by initial-value(f: variant) using each *)
    by (replay 5 each initial_value)
qed

lemma well_founded_recursion:
  fixes p :: "'s pred"
    and variant :: "'s \<Rightarrow> 'a"
    and order :: "'a \<Rightarrow> 'a \<Rightarrow> bool"
    and s :: "'c"
    and f :: "'c \<Rightarrow> 'c"
  assumes well_founded: "well_founded order"
    and f_monotone: "monotonic f"
    and no_recursion: "\<lbrace>p\<rbrace> ; s \<succeq> gfp f"
    and step: "\<forall>k. \<lbrace>\<lambda>s'. k = variant s'\<rbrace> ; s \<succeq> f (\<lbrace>(\<lambda>s'. order k (variant s')) \<squnion> p\<rbrace> ; s)"
  shows "s \<succeq> gfp f"
proof -
  have descends: "\<lbrace>\<lambda>s'. k = variant s'\<rbrace> ; s \<succeq> gfp f"
    if h1: "\<lbrace>\<lambda>s'. order k (variant s')\<rbrace> ; s \<succeq> gfp f"
    for k :: "'a"
    by (replay 6 f_monotone no_recursion step h1)
  show ?thesis
    (* by well-founded-variant(variant: variant, order: order) using well-founded, descends *)
    by (replay 7 descends well_founded_variant well_founded)
qed

no_oracles well_founded_variant well_founded_recursion

end

end
