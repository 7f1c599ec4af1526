# Relies.
theory Relies

law rely-remove (r : rel, c : cmd): rely r ⋒ c ≽ c
proof
    rely r ⋒ c
  ≽ by rely-weaken(r2: true)
    rely true ⋒ c
qed

# Nothing follows an abort, so at most one step breaks the rely.
lemma rely-expand (r : rel): rely r = (any_pgm ∨ ε r)^ω; (nil ∨ ε (¬r); abort)
proof
  have aborts: ε (¬r); abort ≽ ε (¬r)
    by abort-greatest(c: nil)

    rely r
  = by rely
    (any_step ∨ ε (¬r); abort)^ω
  = by nondet-env-env
    (any_pgm ∨ ε r ∨ ε (¬r) ∨ ε (¬r); abort)^ω
  = by choice-absorb using aborts
    (any_pgm ∨ ε r ∨ ε (¬r); abort)^ω
  = by decomposition
    (any_pgm ∨ ε r)^ω; (ε (¬r); abort; (any_pgm ∨ ε r)^ω)^ω
  = by abort-seq
    (any_pgm ∨ ε r)^ω; (ε (¬r); abort)^ω
  = by iter-unfold, abort-seq
    (any_pgm ∨ ε r)^ω; (nil ∨ ε (¬r); abort)
qed

lemma rely-nil (r : rel): rely r ⋒ nil = nil
proof
    rely r ⋒ nil
  = by rely-expand, test-omega(p: true)
    (nil ∨ ε (¬r); abort) ⋒ nil
  = by nondet-sync-distrib
    nil ⋒ nil ∨ ε (¬r); abort ⋒ nil
  = by sync-atomic-nil, choice-magic
    nil
qed

lemma rely-conj-test (r : rel, p : pred, c : cmd): rely r ⋒ τ p; c = τ p; (rely r ⋒ c)
  by conj-leading-test(c: rely r) using rely-nil

lemma seq-rely-rely (r : rel): rely r; rely r = rely r
proof
    rely r; rely r
  = by rely twice
    (any_step ∨ ε (¬r); abort)^ω; (any_step ∨ ε (¬r); abort)^ω
  = by seq-iter-iter, rely
    rely r
qed

law rely-seq-distrib (r : rel, c, d : cmd): rely r ⋒ c; d ≽ (rely r ⋒ c); (rely r ⋒ d)
  by sync-seq-distrib(c: rely r) using seq-rely-rely

lemma rely-seq-repeat (r : rel, c, d : cmd): rely r ⋒ c; d = rely r ⋒ (rely r ⋒ c); (rely r ⋒ d)
proof
  have forward: rely r ⋒ rely r ⋒ c; d ≽ rely r ⋒ (rely r ⋒ c); (rely r ⋒ d)
    by rely-seq-distrib
  have backward: rely r ⋒ (rely r ⋒ c); (rely r ⋒ d) ≽ rely r ⋒ c; d
    by rely-remove twice
  by refine-antisym using forward, backward
qed

law rely-refine-within (r : rel, c0, c1, c2, d : cmd)
  assumes part: rely r ⋒ c1 ≽ rely r ⋒ d
  shows rely r ⋒ c0; c1; c2 ≽ rely r ⋒ c0; d; c2
proof
    rely r ⋒ c0; c1; c2
  = by rely-seq-repeat
    rely r ⋒ (rely r ⋒ c0); (rely r ⋒ c1; c2)
  ≽ by rely-seq-distrib
    rely r ⋒ (rely r ⋒ c0); (rely r ⋒ c1); (rely r ⋒ c2)
  ≽ by part
    rely r ⋒ (rely r ⋒ c0); (rely r ⋒ d); (rely r ⋒ c2)
  ≽ by rely-remove thrice
    rely r ⋒ c0; d; c2
qed

# With the next three, the prover uses a rely inside the sequence that it surrounds.

lemma rely-absorb (r, r1 : rel)
  assumes weaker: r ⊆ r1
  shows rely r ⋒ rely r1 = rely r ⋒ chaos
  by rely-merge using weaker

lemma rely-within-conj (r : rel, c0, c1, d0, d1 : cmd)
  assumes left: rely r ⋒ c0 = rely r ⋒ c1
  assumes right: rely r ⋒ d0 = rely r ⋒ d1
  shows rely r ⋒ c0 ⋒ d0 = rely r ⋒ c1 ⋒ d1
  by left, right

lemma rely-within-seq (r : rel, c0, c1, d0, d1 : cmd)
  assumes left: rely r ⋒ c0 = rely r ⋒ c1
  assumes right: rely r ⋒ d0 = rely r ⋒ d1
  shows rely r ⋒ c0; d0 = rely r ⋒ c1; d1
proof
    rely r ⋒ c0; d0
  = by rely-seq-repeat
    rely r ⋒ (rely r ⋒ c0); (rely r ⋒ d0)
  = by left, right
    rely r ⋒ (rely r ⋒ c1); (rely r ⋒ d1)
  = by rely-seq-repeat
    rely r ⋒ c1; d1
qed

lemma conj-rely-guar (r, g : rel): rely r ⋒ guar g = (π g ∨ ε r)^ω; (nil ∨ ε (¬r); abort)
proof
  have ending: (nil ∨ ε (¬r); abort) ⋒ guar g = nil ∨ ε (¬r); abort
  proof
      (nil ∨ ε (¬r); abort) ⋒ guar g
    = by nondet-sync-distrib
      guar g ⋒ nil ∨ guar g ⋒ ε (¬r); abort
    = by guar-test(p: true), guar-conj-env
      nil ∨ ε (¬r); (guar g ⋒ abort)
    = by conj-abort
      nil ∨ ε (¬r); abort
  qed

    rely r ⋒ guar g
  = by rely-expand, guar
    (any_pgm ∨ ε r)^ω; (nil ∨ ε (¬r); abort) ⋒ (π g ∨ any_env)^ω
  = by sync-iter-iter(c2: nil), conj-step-step
    (π g ∨ ε r)^ω;
    ((any_pgm ∨ ε r)^ω; (nil ∨ ε (¬r); abort) ⋒ nil ∨ (nil ∨ ε (¬r); abort) ⋒ (π g ∨ any_env)^ω)
  = by rely-expand, guar
    (π g ∨ ε r)^ω; (rely r ⋒ nil ∨ (nil ∨ ε (¬r); abort) ⋒ guar g)
  = by rely-nil, ending, choice-idempotent
    (π g ∨ ε r)^ω; (nil ∨ ε (¬r); abort)
qed

law rely-par-distrib (r : rel, c, d : cmd):
  rely r ⋒ (c ∥ d) ≽ (rely r ⋒ guar r ⋒ c) ∥ (rely r ⋒ guar r ⋒ d)
proof
    rely r ⋒ (c ∥ d)
  = by rely-par-guar
    rely r ⋒ (rely r ∥ guar r) ⋒ (c ∥ d)
  ≽ by conj-par-interchange
    rely r ⋒ ((rely r ⋒ c) ∥ (guar r ⋒ d))
  = by rely-par-guar
    (guar r ∥ rely r) ⋒ ((rely r ⋒ c) ∥ (guar r ⋒ d))
  ≽ by conj-par-interchange
    (rely r ⋒ guar r ⋒ c) ∥ (rely r ⋒ guar r ⋒ d)
qed
