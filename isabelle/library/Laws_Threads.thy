(* Generated from 18-threads.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Threads
  imports Laws_Parallel
begin

replay_evidence "Laws_Threads.evidence"

context rg_laws
begin

(* each: condition *)
lemma Parallel_mono_proviso1:
  fixes j :: "'a"
    and T S :: "'a finset"
  assumes h1: "set_insert j T |\<subseteq>| S"
  shows "j |\<in>| S"
  by (replay 1 h1)

(* others: condition *)
lemma Parallel_mono_proviso2:
  fixes j :: "'a"
    and T S :: "'a finset"
  assumes h1: "set_insert j T |\<subseteq>| S"
  shows "T |\<subseteq>| S"
  by (replay 2 h1)

(* subsets: condition *)
lemma Parallel_mono_proviso3:
  fixes S :: "'a finset"
  shows "S |\<subseteq>| S"
  by (replay 3)

lemma Parallel_mono:
  fixes S :: "'a finset"
    and c d :: "'a \<Rightarrow> 'c"
  assumes each: "\<forall>i. i |\<in>| S \<longrightarrow> c i \<succeq> d i"
  shows "Parallel S c \<succeq> Parallel S d"
proof -
  have none: "Parallel {||} c \<succeq> Parallel {||} d"
    by (replay 4)
  have one_more: "Parallel (set_insert j T) c \<succeq> Parallel (set_insert j T) d"
    if h1: "j |\<notin>| T"
      and h2: "T |\<subseteq>| S \<longrightarrow> Parallel T c \<succeq> Parallel T d"
      and h3: "set_insert j T |\<subseteq>| S"
    for j :: "'a"
      and T :: "'a finset"
    by (replay 5 Parallel_mono_proviso1 Parallel_mono_proviso2 each h1 h2 h3)
  have subsets: "S |\<subseteq>| S \<longrightarrow> Parallel S c \<succeq> Parallel S d"
    by (replay 6 none one_more)
  show ?thesis
    (* by subsets *)
    by (replay 7 subsets Parallel_mono_proviso3)
qed

no_oracles Parallel_mono

end

end
