(* Generated from 01-sequence.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Sequence
  imports Laws_Solver
begin

replay_evidence "Laws_Sequence.evidence"

context rg_laws
begin

(* refine-choice.right: every *)
lemma Nondet_empty_proviso1:
  fixes c :: "'a \<Rightarrow> 'c"
    and j :: "'a"
  assumes h1: "False"
  shows "\<bottom> \<succeq> c j"
  by (replay 1 h1)

lemma Nondet_empty:
  fixes c :: "'a \<Rightarrow> 'c"
  shows "(\<Squnion>i | False. c i) = \<bottom>"
proof -
  have vacuous: "\<bottom> \<succeq> (\<Squnion>i | False. c i)"
    by (replay 2 Nondet_empty_proviso1)
  show ?thesis
    (* by refine-antisym using magic-least, vacuous *)
    by (replay 3 magic_least vacuous refine_antisym)
qed

(* Choice-upper: among *)
lemma Nondet_pair_proviso1:
  fixes j k :: "'a"
  shows "j = j \<or> j = k"
  by (replay 4)

(* Choice-upper: among *)
lemma Nondet_pair_proviso2:
  fixes k j :: "'a"
  shows "k = j \<or> k = k"
  by (replay 5)

(* logic *)
lemma Nondet_pair_proviso3:
  fixes i j k :: "'a"
    and c :: "'a \<Rightarrow> 'c"
  assumes h1: "i = j \<or> i = k"
  shows "c j \<squnion> c k \<succeq> c i"
  by (replay 6 h1)

lemma Nondet_pair:
  fixes j k :: "'a"
    and c :: "'a \<Rightarrow> 'c"
  shows "(\<Squnion>i | i = j \<or> i = k. c i) = c j \<squnion> c k"
proof -
  have first: "(\<Squnion>i | i = j \<or> i = k. c i) \<succeq> c j"
    by (replay 7 Nondet_pair_proviso1)
  have second: "(\<Squnion>i | i = j \<or> i = k. c i) \<succeq> c k"
    by (replay 8 Nondet_pair_proviso2)
  have forward: "(\<Squnion>i | i = j \<or> i = k. c i) \<succeq> c j \<squnion> c k"
    by (replay 9 first second)
  have each: "c j \<squnion> c k \<succeq> c i"
    if h1: "i = j \<or> i = k"
    for i :: "'a"
    by (replay 10 Nondet_pair_proviso3 h1)
  have backward: "c j \<squnion> c k \<succeq> (\<Squnion>i | i = j \<or> i = k. c i)"
    by (replay 11 each)
  show ?thesis
    (* by refine-antisym using forward, backward *)
    by (replay 12 forward backward refine_antisym)
qed

lemma nondet_seq_distrib_right:
  fixes c0 c1 d :: "'c"
  shows "(c0 \<squnion> c1) ; d = c0 ; d \<squnion> c1 ; d"
proof -
  have "(c0 \<squnion> c1) ; d = (\<Squnion>x | x = c0 \<or> x = c1. x) ; d"
    (* by Choice-pair *)
    by (replay 13 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = c0 \<or> x = c1. x ; d)"
    (* by Nondet-seq-distrib-right *)
    by (replay 14 Nondet_seq_distrib_right)
  also have "\<dots> = c0 ; d \<squnion> c1 ; d"
    (* by Nondet-pair *)
    by (replay 15 Nondet_pair)
  finally show ?thesis .
qed

(* Nondet-seq-distrib-left: non-empty *)
lemma nondet_seq_distrib_left_proviso1:
  fixes d0 d1 :: "'c"
  shows "\<exists>x. x = d0 \<or> x = d1"
  by (replay 16)

lemma nondet_seq_distrib_left:
  fixes c d0 d1 :: "'c"
  shows "c ; (d0 \<squnion> d1) = c ; d0 \<squnion> c ; d1"
proof -
  have "c ; (d0 \<squnion> d1) = c ; (\<Squnion>x | x = d0 \<or> x = d1. x)"
    (* by Choice-pair *)
    by (replay 17 Choice_pair)
  also have "\<dots> = (\<Squnion>x | x = d0 \<or> x = d1. c ; x)"
    (* by Nondet-seq-distrib-left *)
    by (replay 18 nondet_seq_distrib_left_proviso1 Nondet_seq_distrib_left)
  also have "\<dots> = c ; d0 \<squnion> c ; d1"
    (* by Nondet-pair *)
    by (replay 19 Nondet_pair)
  finally show ?thesis .
qed

lemma magic_seq:
  fixes c :: "'c"
  shows "\<bottom> ; c = \<bottom>"
proof -
  have "\<bottom> ; c = (\<Squnion>x | False. x) ; c"
    (* by Nondet-empty *)
    by (replay 20 Nondet_empty)
  also have "\<dots> = (\<Squnion>x | False. x ; c)"
    (* by Nondet-seq-distrib-right *)
    by (replay 21 Nondet_seq_distrib_right)
  also have "\<dots> = \<bottom>"
    (* by Nondet-empty *)
    by (replay 22 Nondet_empty)
  finally show ?thesis .
qed

lemma choice_absorb:
  fixes c d :: "'c"
  assumes refined: "c \<succeq> d"
  shows "c \<squnion> d = c"
proof -
  have bounded: "c \<succeq> c \<squnion> d"
    by (replay 23 refined)
  show ?thesis
    (* by refine-antisym using choice-upper, bounded *)
    by (replay 24 choice_upper bounded refine_antisym)
qed

lemma meet_abort:
  fixes c :: "'c"
  shows "c \<sqinter> \<top> = c"
proof -
  have bounded: "c \<sqinter> \<top> \<succeq> c"
    by (replay 25)
  show ?thesis
    (* by refine-antisym using meet-lower, bounded *)
    by (replay 26 bounded meet_lower refine_antisym)
qed

lemma fiter_nil:
  fixes c :: "'c"
  shows "c\<^sup>\<star> \<succeq> nil"
proof -
  have "c\<^sup>\<star> = nil \<squnion> c ; c\<^sup>\<star>"
    (* by fiter-unfold-left *)
    by (replay 27 fiter_unfold_left)
  also have "\<dots> \<succeq> nil"
    (* by choice-upper *)
    by (replay 28 choice_upper)
  finally show ?thesis .
qed

lemma fiter_once:
  fixes c :: "'c"
  shows "c\<^sup>\<star> \<succeq> c"
proof -
  have "c\<^sup>\<star> \<succeq> c ; c\<^sup>\<star>"
    (* by fiter-unfold-left, choice-upper *)
    by (replay 29 choice_upper fiter_unfold_left)
  also have "\<dots> \<succeq> c"
    (* by fiter-nil *)
    by (replay 30 fiter_nil)
  finally show ?thesis .
qed

lemma iter_nil:
  fixes c :: "'c"
  shows "c\<^sup>\<omega> \<succeq> nil"
proof -
  have "c\<^sup>\<omega> = nil \<squnion> c ; c\<^sup>\<omega>"
    (* by iter-unfold *)
    by (replay 31 iter_unfold)
  also have "\<dots> \<succeq> nil"
    (* by choice-upper *)
    by (replay 32 choice_upper)
  finally show ?thesis .
qed

lemma iter_fiter:
  fixes c :: "'c"
  shows "c\<^sup>\<omega> \<succeq> c\<^sup>\<star>"
proof -
  have "c\<^sup>\<omega> = c\<^sup>\<star> \<squnion> c\<^sup>\<infinity>"
    (* by isolation(d: nil) *)
    by (replay 33 isolation)
  also have "\<dots> \<succeq> c\<^sup>\<star>"
    (* by choice-upper *)
    by (replay 34 choice_upper)
  finally show ?thesis .
qed

lemma iter_inf:
  fixes c :: "'c"
  shows "c\<^sup>\<omega> \<succeq> c\<^sup>\<infinity>"
proof -
  have "c\<^sup>\<omega> = c\<^sup>\<star> \<squnion> c\<^sup>\<infinity>"
    (* by isolation(d: nil) *)
    by (replay 35 isolation)
  also have "\<dots> \<succeq> c\<^sup>\<infinity>"
    (* by choice-upper *)
    by (replay 36 choice_upper)
  finally show ?thesis .
qed

lemma fiter_absorb:
  fixes c d :: "'c"
  assumes absorbs: "d \<succeq> c ; d"
  shows "c\<^sup>\<star> ; d = d"
proof -
  have closed: "d \<succeq> d \<squnion> c ; d"
    by (replay 37 absorbs)
  have backward: "d \<succeq> c\<^sup>\<star> ; d"
    by (replay 38 closed)
  show ?thesis
    (* by refine-antisym using fiter-nil, backward *)
    by (replay 39 fiter_nil backward refine_antisym)
qed

lemma seq_fiter_fiter:
  fixes c :: "'c"
  shows "c\<^sup>\<star> ; c\<^sup>\<star> = c\<^sup>\<star>"
proof -
  have absorbs: "c\<^sup>\<star> \<succeq> c ; c\<^sup>\<star>"
    by (replay 40)
  show ?thesis
    (* by fiter-absorb using absorbs *)
    by (replay 41 absorbs fiter_absorb)
qed

lemma seq_fiter_iter:
  fixes c :: "'c"
  shows "c\<^sup>\<star> ; c\<^sup>\<omega> = c\<^sup>\<omega>"
proof -
  have absorbs: "c\<^sup>\<omega> \<succeq> c ; c\<^sup>\<omega>"
    by (replay 42)
  show ?thesis
    (* by fiter-absorb using absorbs *)
    by (replay 43 absorbs fiter_absorb)
qed

lemma seq_iter_iter:
  fixes c :: "'c"
  shows "c\<^sup>\<omega> ; c\<^sup>\<omega> = c\<^sup>\<omega>"
proof -
  have "c\<^sup>\<omega> ; c\<^sup>\<omega> = c\<^sup>\<star> ; c\<^sup>\<omega> \<squnion> c\<^sup>\<infinity>"
    (* by isolation *)
    by (replay 44 isolation)
  also have "\<dots> = c\<^sup>\<omega> \<squnion> c\<^sup>\<infinity>"
    (* by seq-fiter-iter *)
    by (replay 45 seq_fiter_iter)
  also have "\<dots> = c\<^sup>\<omega>"
    (* by choice-absorb using iter-inf *)
    by (replay 46 iter_inf choice_absorb)
  finally show ?thesis .
qed

lemma absorb_finite_iter:
  fixes c d :: "'c"
  assumes refined: "c \<succeq> d"
  shows "c\<^sup>\<star> ; d\<^sup>\<star> = c\<^sup>\<star>"
proof -
  have backward: "c\<^sup>\<star> \<succeq> c\<^sup>\<star> ; d\<^sup>\<star>"
    by (replay 47 refined)
  show ?thesis
    (* by refine-antisym using fiter-nil, backward *)
    by (replay 48 fiter_nil backward refine_antisym)
qed

no_oracles Nondet_empty Nondet_pair nondet_seq_distrib_right nondet_seq_distrib_left
  magic_seq choice_absorb meet_abort fiter_nil fiter_once iter_nil iter_fiter
  iter_inf fiter_absorb seq_fiter_fiter seq_fiter_iter seq_iter_iter
  absorb_finite_iter

end

end
