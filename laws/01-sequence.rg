# Sequential composition and iteration.
theory Sequence

# The axioms speak of choices over sets. These two carry them over to magic and to binary choice.

lemma Nondet-empty (c : 'a -> cmd): (⋁ i : 'a | false . c(i)) = magic
proof
  have vacuous: magic ≽ (⋁ i : 'a | false . c(i))
    by refine-choice.right
  by refine-antisym using magic-least, vacuous
qed

lemma Nondet-pair (j, k : 'a, c : 'a -> cmd): (⋁ i : 'a | i = j or i = k . c(i)) = c(j) ∨ c(k)
proof
  have first: (⋁ i : 'a | i = j or i = k . c(i)) ≽ c(j)
    by Choice-upper(j: j)
  have second: (⋁ i : 'a | i = j or i = k . c(i)) ≽ c(k)
    by Choice-upper(j: k)
  have forward: (⋁ i : 'a | i = j or i = k . c(i)) ≽ c(j) ∨ c(k)
    by choice-least using first, second
  have left: c(j) ∨ c(k) ≽ c(j)
    by choice-upper
  have right: c(j) ∨ c(k) ≽ c(k)
    by choice-upper
  have each: ∀ i : 'a . i = j or i = k ⇒ (c(j) ∨ c(k) ≽ c(i))
    by logic using left, right
  have backward: c(j) ∨ c(k) ≽ (⋁ i : 'a | i = j or i = k . c(i))
    by refine-choice.right using each
  by refine-antisym using forward, backward
qed

lemma nondet-seq-distrib-right (c0, c1, d : cmd): (c0 ∨ c1); d = c0; d ∨ c1; d
proof
    (c0 ∨ c1); d
  = by Choice-pair
    (⋁ x : cmd | x = c0 or x = c1 . x); d
  = by Nondet-seq-distrib-right
    ⋁ x : cmd | x = c0 or x = c1 . x; d
  = by Nondet-pair
    c0; d ∨ c1; d
qed

lemma nondet-seq-distrib-left (c, d0, d1 : cmd): c; (d0 ∨ d1) = c; d0 ∨ c; d1
proof
    c; (d0 ∨ d1)
  = by Choice-pair
    c; (⋁ x : cmd | x = d0 or x = d1 . x)
  = by Nondet-seq-distrib-left
    ⋁ x : cmd | x = d0 or x = d1 . c; x
  = by Nondet-pair
    c; d0 ∨ c; d1
qed

lemma magic-seq (c : cmd): magic; c = magic
proof
    magic; c
  = by Nondet-empty
    (⋁ x : cmd | false . x); c
  = by Nondet-seq-distrib-right
    ⋁ x : cmd | false . x; c
  = by Nondet-empty
    magic
qed

lemma choice-absorb (c, d : cmd)
  assumes refined: c ≽ d
  shows c ∨ d = c
proof
  have bounded: c ≽ c ∨ d
    by choice-least using refined
  by refine-antisym using choice-upper, bounded
qed

lemma meet-abort (c : cmd): c ∧ abort = c
proof
  have bounded: c ∧ abort ≽ c
    by meet-greatest using abort-greatest
  by refine-antisym using meet-lower, bounded
qed

lemma fiter-nil (c : cmd): c^* ≽ nil
proof
    c^*
  = by fiter-unfold-left
    nil ∨ c; c^*
  ≽ by choice-upper
    nil
qed

lemma fiter-once (c : cmd): c^* ≽ c
proof
    c^*
  ≽ by fiter-unfold-left, choice-upper
    c; c^*
  ≽ by fiter-nil
    c
qed

lemma iter-nil (c : cmd): c^ω ≽ nil
proof
    c^ω
  = by iter-unfold
    nil ∨ c; c^ω
  ≽ by choice-upper
    nil
qed

lemma iter-fiter (c : cmd): c^ω ≽ c^*
proof
    c^ω
  = by isolation(d: nil)
    c^* ∨ c^∞
  ≽ by choice-upper
    c^*
qed

lemma iter-inf (c : cmd): c^ω ≽ c^∞
proof
    c^ω
  = by isolation(d: nil)
    c^* ∨ c^∞
  ≽ by choice-upper
    c^∞
qed

lemma fiter-absorb (c, d : cmd)
  assumes absorbs: d ≽ c; d
  shows c^*; d = d
proof
  have closed: d ≽ d ∨ c; d
    by choice-least using absorbs
  have backward: d ≽ c^*; d
    by fiter-induction-left using closed
  by refine-antisym using fiter-nil, backward
qed

lemma seq-fiter-fiter (c : cmd): c^*; c^* = c^*
proof
  have absorbs: c^* ≽ c; c^*
    by fiter-unfold-left, choice-upper
  by fiter-absorb using absorbs
qed

lemma seq-fiter-iter (c : cmd): c^*; c^ω = c^ω
proof
  have absorbs: c^ω ≽ c; c^ω
    by iter-unfold, choice-upper
  by fiter-absorb using absorbs
qed

lemma seq-iter-iter (c : cmd): c^ω; c^ω = c^ω
proof
    c^ω; c^ω
  = by isolation
    c^*; c^ω ∨ c^∞
  = by seq-fiter-iter
    c^ω ∨ c^∞
  = by choice-absorb using iter-inf
    c^ω
qed

lemma absorb-finite-iter (c, d : cmd)
  assumes refined: c ≽ d
  shows c^*; d^* = c^*
proof
  have backward: c^* ≽ c^*; d^*
  proof
      c^*
    = by seq-fiter-fiter
      c^*; c^*
    ≽ by refined
      c^*; d^*
  qed
  by refine-antisym using fiter-nil, backward
qed
