(* Generated from 24-mathematics.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Mathematics
  imports Laws_Waiting
begin

replay_evidence "Laws_Mathematics.evidence"

context rg_laws
begin

(* logic *)
lemma congruence_of_if_else_proviso1:
  fixes c0 c1 :: "bool"
    and a0 a1 b0 b1 :: "'a"
  assumes h1: "c0 \<longleftrightarrow> c1"
    and h2: "c1 \<longrightarrow> a0 = a1"
    and h3: "\<not> c1 \<longrightarrow> b0 = b1"
  shows "(if c0 then a0 else b0) = (if c1 then a1 else b1)"
  by (replay 1 h1 h2 h3)

lemma congruence_of_if_else:
  fixes c0 c1 :: "bool"
    and a0 a1 b0 b1 :: "'a"
  assumes condition: "c0 \<longleftrightarrow> c1"
    and if_true: "c1 \<longrightarrow> a0 = a1"
    and if_false: "\<not> c1 \<longrightarrow> b0 = b1"
  shows "(if c0 then a0 else b0) = (if c1 then a1 else b1)"
  by (replay 2 congruence_of_if_else_proviso1 condition if_true if_false)

(* logic *)
lemma congruence_of_and_proviso1:
  fixes a0 a1 b0 b1 :: "bool"
  assumes h1: "a0 \<longleftrightarrow> a1"
    and h2: "a1 \<longrightarrow> b0 \<longleftrightarrow> b1"
  shows "a0 \<and> b0 \<longleftrightarrow> a1 \<and> b1"
  by (replay 3 h1 h2)

lemma congruence_of_and:
  fixes a0 a1 b0 b1 :: "bool"
  assumes left: "a0 \<longleftrightarrow> a1"
    and right: "a1 \<longrightarrow> b0 \<longleftrightarrow> b1"
  shows "a0 \<and> b0 \<longleftrightarrow> a1 \<and> b1"
  by (replay 4 congruence_of_and_proviso1 left right)

(* logic *)
lemma congruence_of_or_proviso1:
  fixes a0 a1 b0 b1 :: "bool"
  assumes h1: "a0 \<longleftrightarrow> a1"
    and h2: "\<not> a1 \<longrightarrow> b0 \<longleftrightarrow> b1"
  shows "a0 \<or> b0 \<longleftrightarrow> a1 \<or> b1"
  by (replay 5 h1 h2)

lemma congruence_of_or:
  fixes a0 a1 b0 b1 :: "bool"
  assumes left: "a0 \<longleftrightarrow> a1"
    and right: "\<not> a1 \<longrightarrow> b0 \<longleftrightarrow> b1"
  shows "a0 \<or> b0 \<longleftrightarrow> a1 \<or> b1"
  by (replay 6 congruence_of_or_proviso1 left right)

(* logic *)
lemma congruence_of_implies_proviso1:
  fixes a0 a1 b0 b1 :: "bool"
  assumes h1: "a0 \<longleftrightarrow> a1"
    and h2: "a1 \<longrightarrow> b0 \<longleftrightarrow> b1"
  shows "(a0 \<longrightarrow> b0) \<longleftrightarrow> (a1 \<longrightarrow> b1)"
  by (replay 7 h1 h2)

lemma congruence_of_implies:
  fixes a0 a1 b0 b1 :: "bool"
  assumes left: "a0 \<longleftrightarrow> a1"
    and right: "a1 \<longrightarrow> b0 \<longleftrightarrow> b1"
  shows "(a0 \<longrightarrow> b0) \<longleftrightarrow> (a1 \<longrightarrow> b1)"
  by (replay 8 congruence_of_implies_proviso1 left right)

(* logic *)
lemma congruence_of_set_filter_proviso1:
  fixes A B :: "'a finset"
    and P Q :: "'a \<Rightarrow> bool"
  assumes h1: "A = B"
    and h2: "\<forall>x. x |\<in>| B \<longrightarrow> P x \<longleftrightarrow> Q x"
  shows "set_filter P A = set_filter Q B"
  by (replay 9 h1 h2)

lemma congruence_of_set_filter:
  fixes P Q :: "'a \<Rightarrow> bool"
    and A B :: "'a finset"
  assumes sets: "A = B"
    and each: "\<forall>x. x |\<in>| B \<longrightarrow> P x \<longleftrightarrow> Q x"
  shows "set_filter P A = set_filter Q B"
  by (replay 10 congruence_of_set_filter_proviso1 sets each)

(* logic *)
lemma sum_equal_proviso1:
  fixes A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
    and B :: "'a finset"
    and g :: "'a \<Rightarrow> int"
  assumes h1: "\<forall>x. (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)"
  shows "(\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements B. g x)"
  by (replay 11 h1)

lemma sum_equal:
  fixes f g :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  assumes terms: "\<forall>x. (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)"
  shows "(\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements B. g x)"
  by (replay 12 sum_equal_proviso1 terms)

(* sum-equal: terms *)
lemma congruence_of_set_sum_proviso1:
  fixes A B :: "'a finset"
    and f g :: "'a \<Rightarrow> int"
  assumes h1: "A = B"
    and h2: "\<forall>x. x |\<in>| B \<longrightarrow> f x = g x"
  shows "\<forall>x. (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)"
  by (replay 13 h1 h2)

lemma congruence_of_set_sum:
  fixes f g :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  assumes sets: "A = B"
    and each: "\<forall>x. x |\<in>| B \<longrightarrow> f x = g x"
  shows "(\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements B. g x)"
  (* by sum-equal using sets, each *)
  by (replay 14 congruence_of_set_sum_proviso1 sum_equal sets each)

(* logic *)
lemma empty_or_one_less_proviso1:
  fixes A :: "'a finset"
    and P :: "'a \<Rightarrow> bool"
  assumes h1: "\<forall>j. A |\<supset>| A |-| {|j|} \<longrightarrow> P j"
  shows "A = {||} \<or> (\<exists>j. j |\<in>| A \<and> P j)"
  by (replay 15 h1)

lemma empty_or_one_less:
  fixes A :: "'a finset"
    and P :: "'a \<Rightarrow> bool"
  assumes smaller: "\<forall>j. A |\<supset>| A |-| {|j|} \<longrightarrow> P j"
  shows "A = {||} \<or> (\<exists>j. j |\<in>| A \<and> P j)"
  by (replay 16 empty_or_one_less_proviso1 smaller)

(* logic *)
lemma sum_of_empty_proviso1:
  fixes f :: "'a \<Rightarrow> int"
  shows "(\<Sum>x\<in>elements ({||} :: 'a finset). f x) = 0"
  by (replay 17)

lemma sum_of_empty:
  fixes f :: "'a \<Rightarrow> int"
  shows "(\<Sum>x\<in>elements ({||} :: 'a finset). f x) = 0"
  by (replay 18 sum_of_empty_proviso1)

(* sum-add: terms *)
lemma sum_of_plus_proviso1:
  fixes A :: "'a finset"
    and f g :: "'a \<Rightarrow> int"
  shows "\<forall>x.
      (if x |\<in>| A then f x + g x else 0) =
      (if x |\<in>| A then f x else 0) + (if x |\<in>| A then g x else 0)"
  by (replay 19)

lemma sum_of_plus:
  fixes f g :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "(\<Sum>j\<in>elements A. f j + g j) = (\<Sum>x\<in>elements A. f x) + (\<Sum>x\<in>elements A. g x)"
  (* by sum-add *)
  by (replay 20 sum_of_plus_proviso1 sum_add)

(* logic *)
lemma sum_of_minus_proviso1:
  fixes f g :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "(\<Sum>j\<in>elements A. f j - g j) = (\<Sum>x\<in>elements A. f x) - (\<Sum>x\<in>elements A. g x)"
  by (replay 21)

lemma sum_of_minus:
  fixes f g :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "(\<Sum>j\<in>elements A. f j - g j) = (\<Sum>x\<in>elements A. f x) - (\<Sum>x\<in>elements A. g x)"
  by (replay 22 sum_of_minus_proviso1)

(* logic *)
lemma sum_of_times_right_proviso1:
  fixes f :: "'a \<Rightarrow> int"
    and c :: "int"
    and A :: "'a finset"
  shows "(\<Sum>j\<in>elements A. f j * c) = c * (\<Sum>x\<in>elements A. f x)"
  by (replay 23)

lemma sum_of_times_right:
  fixes c :: "int"
    and f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "(\<Sum>j\<in>elements A. f j * c) = c * (\<Sum>x\<in>elements A. f x)"
  by (replay 24 sum_of_times_right_proviso1)

(* logic *)
lemma sum_of_constant_proviso1:
  fixes c :: "int"
    and A :: "'a finset"
  shows "(\<Sum>j\<in>elements A. c) = c * int (card (elements A))"
  by (replay 25)

lemma sum_of_constant:
  fixes c :: "int"
    and A :: "'a finset"
  shows "(\<Sum>j\<in>elements A. c) = c * int (card (elements A))"
  by (replay 26 sum_of_constant_proviso1)

(* logic *)
lemma sum_of_set_minus_proviso1:
  fixes f :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  shows "(\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements (A |-| B). f x) + (\<Sum>x\<in>elements (A |\<inter>| B). f x)"
  by (replay 27)

lemma sum_of_set_minus:
  fixes f :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  shows "(\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements (A |-| B). f x) + (\<Sum>x\<in>elements (A |\<inter>| B). f x)"
  by (replay 28 sum_of_set_minus_proviso1)

(* logic *)
lemma sum_of_set_union_proviso1:
  fixes f :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  shows "(\<Sum>x\<in>elements (A |\<union>| B). f x) = (\<Sum>x\<in>elements (A |-| B). f x) + (\<Sum>x\<in>elements B. f x)"
  by (replay 29)

lemma sum_of_set_union:
  fixes f :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  shows "(\<Sum>x\<in>elements (A |\<union>| B). f x) = (\<Sum>x\<in>elements (A |-| B). f x) + (\<Sum>x\<in>elements B. f x)"
  by (replay 30 sum_of_set_union_proviso1)

(* logic *)
lemma sum_remove_proviso1:
  fixes f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
    and p :: "'a"
  shows "(\<Sum>x\<in>elements A. f x) =
    (if p |\<in>| A then f p else 0) + (\<Sum>x\<in>elements (A |-| {|p|}). f x)"
  by (replay 31)

lemma sum_remove:
  fixes f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
    and p :: "'a"
  shows "(\<Sum>x\<in>elements A. f x) =
    (if p |\<in>| A then f p else 0) + (\<Sum>x\<in>elements (A |-| {|p|}). f x)"
  by (replay 32 sum_remove_proviso1)

(* logic *)
lemma sum_remove_some_proviso1:
  fixes p :: "'a"
    and A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
  shows "p |\<in>| A \<longrightarrow> (\<Sum>x\<in>elements A. f x) = f p + (\<Sum>x\<in>elements (A |-| {|p|}). f x)"
  by (replay 33)

(* logic *)
lemma sum_remove_some_proviso2:
  fixes A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
  shows "A = {||} \<and> (\<Sum>x\<in>elements A. f x) = 0 \<or>
    (\<exists>p. p |\<in>| A \<and> (\<Sum>x\<in>elements A. f x) = f p + (\<Sum>x\<in>elements (A |-| {|p|}). f x))"
  by (replay 34 sum_remove_some_proviso1)

lemma sum_remove_some:
  fixes f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "A = {||} \<and> (\<Sum>x\<in>elements A. f x) = 0 \<or>
    (\<exists>p. p |\<in>| A \<and> (\<Sum>x\<in>elements A. f x) = f p + (\<Sum>x\<in>elements (A |-| {|p|}). f x))"
  by (replay 35 sum_remove_some_proviso2)

(* logic *)
lemma sum_compare_but_proviso1:
  fixes p :: "'a"
    and A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
    and B :: "'a finset"
    and g :: "'a \<Rightarrow> int"
  assumes h1: "\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| A then f x else 0) \<le> (if x |\<in>| B then g x else 0)"
  shows "(\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) \<le>
    (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0)"
  by (replay 36 h1)

lemma sum_compare_but:
  fixes f g :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
    and p :: "'a"
  assumes terms: "\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| A then f x else 0) \<le> (if x |\<in>| B then g x else 0)"
  shows "(\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) \<le>
    (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0)"
  by (replay 37 sum_compare_but_proviso1 terms)

(* logic *)
lemma sum_equal_but_proviso1:
  fixes p :: "'a"
    and A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
    and B :: "'a finset"
    and g :: "'a \<Rightarrow> int"
  assumes h1: "\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)"
  shows "(\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) =
    (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0)"
  by (replay 38 h1)

lemma sum_equal_but:
  fixes f g :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
    and p :: "'a"
  assumes terms: "\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)"
  shows "(\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) =
    (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0)"
  by (replay 39 sum_equal_but_proviso1 terms)

(* logic *)
lemma sum_of_range_proviso1:
  fixes before high :: "int"
    and f :: "int \<Rightarrow> int"
    and low :: "int"
  assumes h1: "before + 1 = high"
  shows "(\<Sum>x\<in>elements {|low .. high|}. f x) =
    (\<Sum>x\<in>elements {|low .. before|}. f x) + (if low \<le> high then f high else 0)"
  by (replay 40 h1)

lemma sum_of_range:
  fixes f :: "int \<Rightarrow> int"
    and low high before :: "int"
  assumes adjacent: "before + 1 = high"
  shows "(\<Sum>x\<in>elements {|low .. high|}. f x) =
    (\<Sum>x\<in>elements {|low .. before|}. f x) + (if low \<le> high then f high else 0)"
  by (replay 41 sum_of_range_proviso1 adjacent)

(* logic *)
lemma sum_of_no_range_proviso1:
  fixes high low :: "int"
    and f :: "int \<Rightarrow> int"
  shows "high < low \<longrightarrow> (\<Sum>x\<in>elements {|low .. high|}. f x) = 0"
  by (replay 42)

lemma sum_of_no_range:
  fixes f :: "int \<Rightarrow> int"
    and low high :: "int"
  shows "high < low \<longrightarrow> (\<Sum>x\<in>elements {|low .. high|}. f x) = 0"
  by (replay 43 sum_of_no_range_proviso1)

(* logic *)
lemma sum_of_filter_proviso1:
  fixes f :: "'a \<Rightarrow> int"
    and P :: "'a \<Rightarrow> bool"
    and A :: "'a finset"
  shows "(\<Sum>x\<in>elements (set_filter P A). f x) = (\<Sum>j\<in>elements A. if P j then f j else 0)"
  by (replay 44)

lemma sum_of_filter:
  fixes f :: "'a \<Rightarrow> int"
    and P :: "'a \<Rightarrow> bool"
    and A :: "'a finset"
  shows "(\<Sum>x\<in>elements (set_filter P A). f x) = (\<Sum>j\<in>elements A. if P j then f j else 0)"
  by (replay 45 sum_of_filter_proviso1)

(* logic *)
lemma sums_differ_proviso1:
  fixes A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
    and B :: "'a finset"
    and g :: "'a \<Rightarrow> int"
  shows "(\<forall>x. (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)) \<and>
    (\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements B. g x) \<or>
    (\<exists>p.
       (if p |\<in>| A then f p else 0) \<noteq> (if p |\<in>| B then g p else 0) \<and>
       ((\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| A then f x else 0) \<le> (if x |\<in>| B then g x else 0)) \<longrightarrow>
        (\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) \<le>
        (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0)) \<and>
       ((\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| B then g x else 0) \<le> (if x |\<in>| A then f x else 0)) \<longrightarrow>
        (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) \<le>
        (\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0)))"
  by (replay 46)

lemma sums_differ:
  fixes f g :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  shows "(\<forall>x. (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)) \<and>
    (\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements B. g x) \<or>
    (\<exists>p.
       (if p |\<in>| A then f p else 0) \<noteq> (if p |\<in>| B then g p else 0) \<and>
       ((\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| A then f x else 0) \<le> (if x |\<in>| B then g x else 0)) \<longrightarrow>
        (\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) \<le>
        (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0)) \<and>
       ((\<forall>x. x \<noteq> p \<longrightarrow> (if x |\<in>| B then g x else 0) \<le> (if x |\<in>| A then f x else 0)) \<longrightarrow>
        (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) \<le>
        (\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0)))"
  by (replay 47 sums_differ_proviso1)

(* logic *)
lemma sum_equal_but_two_proviso1:
  fixes p q :: "'a"
    and A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
    and B :: "'a finset"
    and g :: "'a \<Rightarrow> int"
  assumes h1: "\<forall>x. x \<noteq> p \<and> x \<noteq> q \<longrightarrow> (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)"
    and h2: "q \<noteq> p"
  shows "(\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) - (if q |\<in>| A then f q else 0) =
    (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) - (if q |\<in>| B then g q else 0)"
  by (replay 48 h1 h2)

lemma sum_equal_but_two:
  fixes f g :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
    and p q :: "'a"
  assumes terms: "\<forall>x. x \<noteq> p \<and> x \<noteq> q \<longrightarrow> (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)"
    and two: "q \<noteq> p"
  shows "(\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) - (if q |\<in>| A then f q else 0) =
    (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) - (if q |\<in>| B then g q else 0)"
  by (replay 49 sum_equal_but_two_proviso1 terms two)

(* logic *)
lemma sums_differ_twice_proviso1:
  fixes f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
    and g :: "'a \<Rightarrow> int"
    and B :: "'a finset"
  shows "(\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements B. g x) \<or>
    (\<exists>p.
       (if p |\<in>| A then f p else 0) \<noteq> (if p |\<in>| B then g p else 0) \<and>
       ((\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) =
        (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) \<or>
        (\<exists>q.
           q \<noteq> p \<and>
           (if q |\<in>| A then f q else 0) \<noteq> (if q |\<in>| B then g q else 0) \<and>
           ((\<forall>x.
               x \<noteq> p \<and> x \<noteq> q \<longrightarrow>
               (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)) \<longrightarrow>
            (\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) -
            (if q |\<in>| A then f q else 0) =
            (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) -
            (if q |\<in>| B then g q else 0)))))"
  by (replay 50)

lemma sums_differ_twice:
  fixes f g :: "'a \<Rightarrow> int"
    and A B :: "'a finset"
  shows "(\<Sum>x\<in>elements A. f x) = (\<Sum>x\<in>elements B. g x) \<or>
    (\<exists>p.
       (if p |\<in>| A then f p else 0) \<noteq> (if p |\<in>| B then g p else 0) \<and>
       ((\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) =
        (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) \<or>
        (\<exists>q.
           q \<noteq> p \<and>
           (if q |\<in>| A then f q else 0) \<noteq> (if q |\<in>| B then g q else 0) \<and>
           ((\<forall>x.
               x \<noteq> p \<and> x \<noteq> q \<longrightarrow>
               (if x |\<in>| A then f x else 0) = (if x |\<in>| B then g x else 0)) \<longrightarrow>
            (\<Sum>x\<in>elements A. f x) - (if p |\<in>| A then f p else 0) -
            (if q |\<in>| A then f q else 0) =
            (\<Sum>x\<in>elements B. g x) - (if p |\<in>| B then g p else 0) -
            (if q |\<in>| B then g q else 0)))))"
  by (replay 51 sums_differ_twice_proviso1)

(* logic *)
lemma set_greatest_proviso1:
  fixes A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
  assumes h1: "\<forall>x. A |\<supset>| x \<longrightarrow> x = {||} \<or> (\<exists>high. high |\<in>| x \<and> (\<forall>x1. x1 |\<in>| x \<longrightarrow> f x1 \<le> f high))"
  shows "A = {||} \<or> (\<exists>high. high |\<in>| A \<and> (\<forall>x. x |\<in>| A \<longrightarrow> f x \<le> f high))"
  by (replay 52 h1)

lemma set_greatest:
  fixes f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "A = {||} \<or> (\<exists>high. high |\<in>| A \<and> (\<forall>x. x |\<in>| A \<longrightarrow> f x \<le> f high))"
  by (replay 53 set_greatest_proviso1)

(* logic *)
lemma set_extremes_proviso1:
  fixes A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
  shows "A = {||} \<or>
    (\<exists>low. low |\<in>| A \<and> (\<exists>high. high |\<in>| A \<and> (\<forall>x. x |\<in>| A \<longrightarrow> f low \<le> f x \<and> f x \<le> f high)))"
  by (replay 54)

lemma set_extremes:
  fixes f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "A = {||} \<or>
    (\<exists>low. low |\<in>| A \<and> (\<exists>high. high |\<in>| A \<and> (\<forall>x. x |\<in>| A \<longrightarrow> f low \<le> f x \<and> f x \<le> f high)))"
  by (replay 55 set_extremes_proviso1)

(* logic *)
lemma sum_between_proviso1:
  fixes A :: "'a finset"
    and least :: "int"
    and f :: "'a \<Rightarrow> int"
    and most :: "int"
  assumes h1: "\<forall>x. x |\<in>| A \<longrightarrow> least \<le> f x \<and> f x \<le> most"
  shows "least * int (card (elements A)) \<le> (\<Sum>x\<in>elements A. f x) \<and>
    (\<Sum>x\<in>elements A. f x) \<le> most * int (card (elements A))"
  by (replay 56 h1)

(* logic *)
lemma sum_between_proviso2:
  fixes A :: "'a finset"
    and f :: "'a \<Rightarrow> int"
  shows "A = {||} \<or>
    (\<exists>low.
       low |\<in>| A \<and>
       (\<exists>high.
          high |\<in>| A \<and>
          f low * int (card (elements A)) \<le> (\<Sum>x\<in>elements A. f x) \<and>
          (\<Sum>x\<in>elements A. f x) \<le> f high * int (card (elements A))))"
  by (replay 57 sum_between_proviso1)

lemma sum_between:
  fixes f :: "'a \<Rightarrow> int"
    and A :: "'a finset"
  shows "A = {||} \<or>
    (\<exists>low.
       low |\<in>| A \<and>
       (\<exists>high.
          high |\<in>| A \<and>
          f low * int (card (elements A)) \<le> (\<Sum>x\<in>elements A. f x) \<and>
          (\<Sum>x\<in>elements A. f x) \<le> f high * int (card (elements A))))"
  by (replay 58 sum_between_proviso2)

(* logic *)
lemma card_within_proviso1:
  fixes low :: "int"
    and A :: "int finset"
    and high :: "int"
  assumes h1: "low |\<in>| A \<and> high |\<in>| A"
    and h2: "\<forall>x. x |\<in>| A \<longrightarrow> low \<le> x \<and> x \<le> high"
  shows "int (card (elements A)) \<le> high - low + 1 \<and>
    (int (card (elements A)) = high - low + 1 \<longleftrightarrow> (\<forall>x. low \<le> x \<and> x \<le> high \<longrightarrow> x |\<in>| A))"
  by (replay 59 h1 h2)

(* logic *)
lemma card_within_proviso2:
  fixes A :: "int finset"
  shows "A = {||} \<or>
    (\<exists>low.
       low |\<in>| A \<and>
       (\<exists>high.
          high |\<in>| A \<and>
          (\<forall>x. x |\<in>| A \<longrightarrow> low \<le> x \<and> x \<le> high) \<and>
          int (card (elements A)) \<le> high - low + 1 \<and>
          (int (card (elements A)) = high - low + 1 \<longleftrightarrow>
           (\<forall>x. low \<le> x \<and> x \<le> high \<longrightarrow> x |\<in>| A))))"
  by (replay 60 card_within_proviso1)

lemma card_within:
  fixes A :: "int finset"
  shows "A = {||} \<or>
    (\<exists>low.
       low |\<in>| A \<and>
       (\<exists>high.
          high |\<in>| A \<and>
          (\<forall>x. x |\<in>| A \<longrightarrow> low \<le> x \<and> x \<le> high) \<and>
          int (card (elements A)) \<le> high - low + 1 \<and>
          (int (card (elements A)) = high - low + 1 \<longleftrightarrow>
           (\<forall>x. low \<le> x \<and> x \<le> high \<longrightarrow> x |\<in>| A))))"
  by (replay 61 card_within_proviso2)

no_oracles congruence_of_if_else congruence_of_and congruence_of_or
  congruence_of_implies congruence_of_set_filter sum_equal
  congruence_of_set_sum empty_or_one_less sum_of_empty sum_of_plus
  sum_of_minus sum_of_times_right sum_of_constant sum_of_set_minus
  sum_of_set_union sum_remove sum_remove_some sum_compare_but sum_equal_but
  sum_of_range sum_of_no_range sum_of_filter sums_differ sum_equal_but_two
  sums_differ_twice set_greatest set_extremes sum_between card_within

end

end
