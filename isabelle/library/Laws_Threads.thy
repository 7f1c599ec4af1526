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

(* equivalence *)
lemma spec_introduce_Parallel_proviso1:
  fixes qs :: "'a \<Rightarrow> 's relation"
  shows "(\<lambda>s s'. \<forall>i. i |\<in>| {||} \<longrightarrow> qs i s s') = (\<lambda>s s'. True)"
  by (replay 8 test_restricts_Nondet_proviso1)

(* guar-strengthen: stronger *)
lemma spec_introduce_Parallel_proviso2:
  fixes g :: "'s relation"
  shows "(\<lambda>s s'. False) \<le> g"
  by (replay 9)

(* parallel-introduce: left-pre *)
lemma spec_introduce_Parallel_proviso3:
  fixes j :: "'a"
    and T S :: "'a finset"
    and p :: "'s pred"
    and ps :: "'a \<Rightarrow> 's pred"
  assumes h1: "set_insert j T |\<subseteq>| S"
    and h2: "\<forall>i. i |\<in>| S \<longrightarrow> p \<le> ps i"
  shows "p \<le> ps j"
  by (replay 10 Parallel_mono_proviso1 h1 h2)

(* parallel-introduce: right-pre *)
lemma spec_introduce_Parallel_proviso4:
  fixes p :: "'s pred"
  shows "p \<le> p"
  by (replay 11)

(* parallel-introduce: left-rely *)
lemma spec_introduce_Parallel_proviso5:
  fixes j :: "'a"
    and T S :: "'a finset"
    and gs rs :: "'a \<Rightarrow> 's relation"
  assumes h1: "j |\<notin>| T"
    and h2: "set_insert j T |\<subseteq>| S"
    and h3: "\<forall>i. i |\<in>| S \<longrightarrow> (\<forall>j1. j1 |\<in>| S \<longrightarrow> i \<noteq> j1 \<longrightarrow> gs j1 \<le> rs i)"
  shows "(\<lambda>s s'. \<forall>i. i |\<in>| set_insert j T \<longrightarrow> rs i s s') \<squnion>
    (\<lambda>s s'. \<exists>i. i |\<in>| T \<and> gs i s s') \<sqinter> id_on (- (- \<bottom>)) \<le>
    rs j"
  by (replay 12 Parallel_mono_proviso1 h1 h2 h3)

(* parallel-introduce: right-rely *)
lemma spec_introduce_Parallel_proviso6:
  fixes j :: "'a"
    and T S :: "'a finset"
    and gs rs :: "'a \<Rightarrow> 's relation"
  assumes h1: "j |\<notin>| T"
    and h2: "set_insert j T |\<subseteq>| S"
    and h3: "\<forall>i. i |\<in>| S \<longrightarrow> (\<forall>j1. j1 |\<in>| S \<longrightarrow> i \<noteq> j1 \<longrightarrow> gs j1 \<le> rs i)"
  shows "(\<lambda>s s'. \<forall>i. i |\<in>| set_insert j T \<longrightarrow> rs i s s') \<squnion> gs j \<sqinter> id_on (- (- \<bottom>)) \<le>
    (\<lambda>s s'. \<forall>i. i |\<in>| T \<longrightarrow> rs i s s')"
  by (replay 13 Parallel_mono_proviso1 h1 h2 h3)

(* parallel-introduce: left-guarantee *)
lemma spec_introduce_Parallel_proviso7:
  fixes gs :: "'a \<Rightarrow> 's relation"
    and j :: "'a"
    and T :: "'a finset"
  shows "gs j \<sqinter> id_on (- (- \<bottom>)) \<le>
    (\<lambda>s s'. \<exists>i. i |\<in>| set_insert j T \<and> gs i s s') \<sqinter> id_on (- (- \<bottom>))"
  by (replay 14)

(* parallel-introduce: right-guarantee *)
lemma spec_introduce_Parallel_proviso8:
  fixes T :: "'a finset"
    and gs :: "'a \<Rightarrow> 's relation"
    and j :: "'a"
  shows "(\<lambda>s s'. \<exists>i. i |\<in>| T \<and> gs i s s') \<sqinter> id_on (- (- \<bottom>)) \<le>
    (\<lambda>s s'. \<exists>i. i |\<in>| set_insert j T \<and> gs i s s') \<sqinter> id_on (- (- \<bottom>))"
  by (replay 15)

(* parallel-introduce: combines *)
lemma spec_introduce_Parallel_proviso9:
  fixes p :: "'s pred"
    and qs :: "'a \<Rightarrow> 's relation"
    and j :: "'a"
    and T :: "'a finset"
  shows "p \<lhd> (qs j \<sqinter> (\<lambda>s s'. \<forall>i. i |\<in>| T \<longrightarrow> qs i s s')) \<le>
    (\<lambda>s s'. \<forall>i. i |\<in>| set_insert j T \<longrightarrow> qs i s s')"
  by (replay 16)

lemma spec_introduce_Parallel:
  fixes S :: "'a finset"
    and p :: "'s pred"
    and ps :: "'a \<Rightarrow> 's pred"
    and rs gs qs :: "'a \<Rightarrow> 's relation"
  assumes each_pre: "\<forall>i. i |\<in>| S \<longrightarrow> p \<le> ps i"
    and sibling_rely: "\<forall>i. i |\<in>| S \<longrightarrow> (\<forall>j. j |\<in>| S \<longrightarrow> i \<noteq> j \<longrightarrow> gs j \<le> rs i)"
  shows "rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
    guar (\<lambda>s s'. \<exists>i. i |\<in>| S \<and> gs i s s') \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<^bold>] \<succeq>
    Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<^bold>[qs i\<^bold>])"
proof -
  have none: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| {||} \<longrightarrow> qs i s s'\<^bold>] \<succeq>
      Parallel {||} (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<^bold>[qs i\<^bold>])"
    for r g :: "'s relation"
    by (replay 17 spec_introduce_Parallel_proviso1 spec_introduce_Parallel_proviso2)
  have one_more: "rely (\<lambda>s s'. \<forall>i. i |\<in>| set_insert j T \<longrightarrow> rs i s s') \<iinter>
      guar (\<lambda>s s'. \<exists>i. i |\<in>| set_insert j T \<and> gs i s s') \<iinter>
      \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| set_insert j T \<longrightarrow> qs i s s'\<^bold>] \<succeq>
      Parallel (set_insert j T) (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<^bold>[qs i\<^bold>])"
    if h1: "j |\<notin>| T"
      and h2: "set_insert j T |\<subseteq>| S"
      and h3: "T |\<subseteq>| S \<longrightarrow>
        rely (\<lambda>s s'. \<forall>i. i |\<in>| T \<longrightarrow> rs i s s') \<iinter>
        guar (\<lambda>s s'. \<exists>i. i |\<in>| T \<and> gs i s s') \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| T \<longrightarrow> qs i s s'\<^bold>] \<succeq>
        Parallel T (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<^bold>[qs i\<^bold>])"
    for j :: "'a"
      and T :: "'a finset"
    by (replay 18 spec_introduce_Parallel_proviso3 spec_introduce_Parallel_proviso4
        spec_introduce_Parallel_proviso5 spec_introduce_Parallel_proviso6
        spec_introduce_Parallel_proviso7 spec_introduce_Parallel_proviso8
        spec_introduce_Parallel_proviso9 rely_idle_proviso2 Parallel_mono_proviso2
        each_pre sibling_rely h1 h2 h3)
  have subsets: "S |\<subseteq>| S \<longrightarrow>
      rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
      guar (\<lambda>s s'. \<exists>i. i |\<in>| S \<and> gs i s s') \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<^bold>] \<succeq>
      Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<^bold>[qs i\<^bold>])"
    by (replay 19 none one_more)
  show ?thesis
    (* by subsets *)
    by (replay 20 subsets Parallel_mono_proviso3)
qed

lemma spec_introduce_Parallel_partial:
  fixes S :: "'a finset"
    and p :: "'s pred"
    and ps :: "'a \<Rightarrow> 's pred"
    and rs gs qs :: "'a \<Rightarrow> 's relation"
  assumes each_pre: "\<forall>i. i |\<in>| S \<longrightarrow> p \<le> ps i"
    and sibling_rely: "\<forall>i. i |\<in>| S \<longrightarrow> (\<forall>j. j |\<in>| S \<longrightarrow> i \<noteq> j \<longrightarrow> gs j \<le> rs i)"
  shows "rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
    guar (\<lambda>s s'. \<exists>i. i |\<in>| S \<and> gs i s s') \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<rceil> \<succeq>
    Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<lceil>qs i\<rceil>)"
proof -
  have none: "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| {||} \<longrightarrow> qs i s s'\<rceil> \<succeq>
      Parallel {||} (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<lceil>qs i\<rceil>)"
    for r g :: "'s relation"
    by (replay 21 spec_introduce_Parallel_proviso1 spec_introduce_Parallel_proviso2)
  have one_more: "rely (\<lambda>s s'. \<forall>i. i |\<in>| set_insert j T \<longrightarrow> rs i s s') \<iinter>
      guar (\<lambda>s s'. \<exists>i. i |\<in>| set_insert j T \<and> gs i s s') \<iinter>
      \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| set_insert j T \<longrightarrow> qs i s s'\<rceil> \<succeq>
      Parallel (set_insert j T) (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<lceil>qs i\<rceil>)"
    if h1: "j |\<notin>| T"
      and h2: "set_insert j T |\<subseteq>| S"
      and h3: "T |\<subseteq>| S \<longrightarrow>
        rely (\<lambda>s s'. \<forall>i. i |\<in>| T \<longrightarrow> rs i s s') \<iinter>
        guar (\<lambda>s s'. \<exists>i. i |\<in>| T \<and> gs i s s') \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| T \<longrightarrow> qs i s s'\<rceil> \<succeq>
        Parallel T (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<lceil>qs i\<rceil>)"
    for j :: "'a"
      and T :: "'a finset"
    by (replay 22 spec_introduce_Parallel_proviso3 spec_introduce_Parallel_proviso4
        spec_introduce_Parallel_proviso5 spec_introduce_Parallel_proviso6
        spec_introduce_Parallel_proviso7 spec_introduce_Parallel_proviso8
        spec_introduce_Parallel_proviso9 rely_idle_proviso2 Parallel_mono_proviso2
        each_pre sibling_rely h1 h2 h3)
  have subsets: "S |\<subseteq>| S \<longrightarrow>
      rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
      guar (\<lambda>s s'. \<exists>i. i |\<in>| S \<and> gs i s s') \<iinter> \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<rceil> \<succeq>
      Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; \<lceil>qs i\<rceil>)"
    by (replay 23 none one_more)
  show ?thesis
    (* by subsets *)
    by (replay 24 subsets Parallel_mono_proviso3)
qed

(* rely-weaken: weaker *)
lemma Parallel_introduce_proviso1:
  fixes S :: "'a finset"
    and r :: "'s relation"
    and rs :: "'a \<Rightarrow> 's relation"
  assumes h1: "\<forall>i. i |\<in>| S \<longrightarrow> r \<le> rs i"
  shows "r \<le> (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s')"
  by (replay 25 h1)

(* guar-strengthen: stronger *)
lemma Parallel_introduce_proviso2:
  fixes S :: "'a finset"
    and gs :: "'a \<Rightarrow> 's relation"
    and Xs :: "'a \<Rightarrow> var \<Rightarrow> bool"
    and g :: "'s relation"
    and X :: "var \<Rightarrow> bool"
  assumes h1: "\<forall>i. i |\<in>| S \<longrightarrow> gs i \<sqinter> id_on (- Xs i) \<le> g \<sqinter> id_on (- X)"
  shows "(\<lambda>s s'. \<exists>i. i |\<in>| S \<and> (gs i \<sqinter> id_on (- Xs i)) s s') \<le> g \<sqinter> id_on (- X)"
  by (replay 26 h1)

lemma Parallel_introduce:
  fixes S :: "'a finset"
    and X :: "var \<Rightarrow> bool"
    and Xs :: "'a \<Rightarrow> var \<Rightarrow> bool"
    and p :: "'s pred"
    and ps :: "'a \<Rightarrow> 's pred"
    and r g q :: "'s relation"
    and rs gs qs :: "'a \<Rightarrow> 's relation"
  assumes each_pre: "\<forall>i. i |\<in>| S \<longrightarrow> p \<le> ps i"
    and environment_rely: "\<forall>i. i |\<in>| S \<longrightarrow> r \<le> rs i"
    and sibling_rely: "\<forall>i. i |\<in>| S \<longrightarrow> (\<forall>j. j |\<in>| S \<longrightarrow> i \<noteq> j \<longrightarrow> gs j \<sqinter> id_on (- Xs j) \<le> rs i)"
    and each_guarantee: "\<forall>i. i |\<in>| S \<longrightarrow> gs i \<sqinter> id_on (- Xs i) \<le> g \<sqinter> id_on (- X)"
    and combines: "p \<lhd> (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s') \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq>
    Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; Xs i \<^bold>: \<^bold>[qs i\<^bold>])"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[q\<^bold>] \<succeq>
      rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<^bold>]"
    (* by spec-strengthen-under-pre using combines *)
    by (replay 27 spec_strengthen_under_pre_total combines)
  also have "\<dots> \<succeq>
      rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
      guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<^bold>]"
    (* by rely-weaken using environment-rely *)
    by (replay 28 Parallel_introduce_proviso1 rely_weaken environment_rely)
  also have "\<dots> \<succeq>
      rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
      guar (\<lambda>s s'. \<exists>i. i |\<in>| S \<and> (gs i \<sqinter> id_on (- Xs i)) s s') \<iinter>
      \<lbrace>p\<rbrace> ; \<^bold>[\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<^bold>]"
    (* by guar-strengthen using each-guarantee *)
    by (replay 29 Parallel_introduce_proviso2 guar_strengthen each_guarantee)
  also have "\<dots> \<succeq>
      Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i \<sqinter> id_on (- Xs i)) \<iinter> \<lbrace>ps i\<rbrace> ; \<^bold>[qs i\<^bold>])"
    (* by spec-introduce-Parallel(ps: ps) using each-pre, sibling-rely *)
    by (replay 30 spec_introduce_Parallel each_pre sibling_rely)
  also have "\<dots> = Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; Xs i \<^bold>: \<^bold>[qs i\<^bold>])"
    (* by logic *)
    by (replay 31)
  finally show ?thesis .
qed

lemma Parallel_introduce_partial:
  fixes S :: "'a finset"
    and X :: "var \<Rightarrow> bool"
    and Xs :: "'a \<Rightarrow> var \<Rightarrow> bool"
    and p :: "'s pred"
    and ps :: "'a \<Rightarrow> 's pred"
    and r g q :: "'s relation"
    and rs gs qs :: "'a \<Rightarrow> 's relation"
  assumes each_pre: "\<forall>i. i |\<in>| S \<longrightarrow> p \<le> ps i"
    and environment_rely: "\<forall>i. i |\<in>| S \<longrightarrow> r \<le> rs i"
    and sibling_rely: "\<forall>i. i |\<in>| S \<longrightarrow> (\<forall>j. j |\<in>| S \<longrightarrow> i \<noteq> j \<longrightarrow> gs j \<sqinter> id_on (- Xs j) \<le> rs i)"
    and each_guarantee: "\<forall>i. i |\<in>| S \<longrightarrow> gs i \<sqinter> id_on (- Xs i) \<le> g \<sqinter> id_on (- X)"
    and combines: "p \<lhd> (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s') \<le> q"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq>
    Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; Xs i \<^bold>: \<lceil>qs i\<rceil>)"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>q\<rceil> \<succeq>
      rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<rceil>"
    (* by spec-strengthen-under-pre using combines *)
    by (replay 32 spec_strengthen_under_pre_partial combines)
  also have "\<dots> \<succeq>
      rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
      guar g \<iinter> \<lbrace>p\<rbrace> ; X \<^bold>: \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<rceil>"
    (* by rely-weaken using environment-rely *)
    by (replay 33 Parallel_introduce_proviso1 rely_weaken environment_rely)
  also have "\<dots> \<succeq>
      rely (\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> rs i s s') \<iinter>
      guar (\<lambda>s s'. \<exists>i. i |\<in>| S \<and> (gs i \<sqinter> id_on (- Xs i)) s s') \<iinter>
      \<lbrace>p\<rbrace> ; \<lceil>\<lambda>s s'. \<forall>i. i |\<in>| S \<longrightarrow> qs i s s'\<rceil>"
    (* by guar-strengthen using each-guarantee *)
    by (replay 34 Parallel_introduce_proviso2 guar_strengthen each_guarantee)
  also have "\<dots> \<succeq>
      Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i \<sqinter> id_on (- Xs i)) \<iinter> \<lbrace>ps i\<rbrace> ; \<lceil>qs i\<rceil>)"
    (* by spec-introduce-Parallel(ps: ps) using each-pre, sibling-rely *)
    by (replay 35 spec_introduce_Parallel_partial each_pre sibling_rely)
  also have "\<dots> = Parallel S (\<lambda>i. rely (rs i) \<iinter> guar (gs i) \<iinter> \<lbrace>ps i\<rbrace> ; Xs i \<^bold>: \<lceil>qs i\<rceil>)"
    (* by logic *)
    by (replay 36)
  finally show ?thesis .
qed

no_oracles Parallel_mono spec_introduce_Parallel spec_introduce_Parallel_partial
  Parallel_introduce Parallel_introduce_partial

end

end
