# Atomic steps, and the operators that abort when either side does.
theory Synchronisation

lemma nondet-pgm-pgm (r1, r2 : rel): π r1 ∨ π r2 = π (r1 ∪ r2)
proof
    π r1 ∨ π r2
  = by Nondet-pair
    ⋁ r : rel | r = r1 or r = r2 . π r
  = by Nondet-pgm
    π (r1 ∪ r2)
qed

lemma nondet-env-env (r1, r2 : rel): ε r1 ∨ ε r2 = ε (r1 ∪ r2)
proof
    ε r1 ∨ ε r2
  = by Nondet-pair
    ⋁ r : rel | r = r1 or r = r2 . ε r
  = by Nondet-env
    ε (r1 ∪ r2)
qed

lemma nondet-sync-distrib (c0, c1, d : cmd) for ⊗ in ∥, ⋒, ∧: (c0 ∨ c1) ⊗ d = c0 ⊗ d ∨ c1 ⊗ d
proof
    (c0 ∨ c1) ⊗ d
  = by Choice-pair
    (⋁ x : cmd | x = c0 or x = c1 . x) ⊗ d
  = by Nondet-sync-distrib
    ⋁ x : cmd | x = c0 or x = c1 . x ⊗ d
  = by Nondet-pair
    c0 ⊗ d ∨ c1 ⊗ d
qed

lemma conj-step-step (g1, r1, g2, r2 : rel):
  (π g1 ∨ ε r1) ⋒ (π g2 ∨ ε r2) = π (g1 ∩ g2) ∨ ε (r1 ∩ r2)
proof
    (π g1 ∨ ε r1) ⋒ (π g2 ∨ ε r2)
  = by nondet-sync-distrib
    π g1 ⋒ (π g2 ∨ ε r2) ∨ ε r1 ⋒ (π g2 ∨ ε r2)
  = by nondet-sync-distrib twice
    π g1 ⋒ π g2 ∨ π g1 ⋒ ε r2 ∨ ε r1 ⋒ π g2 ∨ ε r1 ⋒ ε r2
  = by conj-pgm-env twice
    π g1 ⋒ π g2 ∨ magic ∨ magic ∨ ε r1 ⋒ ε r2
  = by choice-magic twice
    π g1 ⋒ π g2 ∨ ε r1 ⋒ ε r2
  = by conj-pgm-pgm, conj-env-env
    π (g1 ∩ g2) ∨ ε (r1 ∩ r2)
qed

lemma refine-conj (c, d : cmd)
  assumes safe: chaos ≽ c
  assumes refined: c ≽ d
  shows c ⋒ d = d
proof
  have forward: c ⋒ d ≽ d ⋒ d
    by refined
  have backward: chaos ⋒ d ≽ c ⋒ d
    by safe
  by refine-antisym using forward, backward
qed

lemma skip-nil: skip ≽ nil
  by skip, iter-nil

lemma seq-chaos-chaos: chaos; chaos = chaos
proof
    chaos; chaos
  = by chaos twice
    any_step^ω; any_step^ω
  = by seq-iter-iter, chaos
    chaos
qed

# Abort strictness under one name, so that a proof for both operators can cite it.
lemma sync-abort.par (c : cmd): c ∥ abort = abort
  by par-abort

lemma sync-abort.conj (c : cmd): c ⋒ abort = abort
  by conj-abort

lemma sync-nil-test (p : pred) for ⊗ in ∥, ⋒, ∧: nil ⊗ τ p = τ p
proof
    τ true ⊗ τ p
  = by sync-test-test
    τ true ∧ τ p
  = by conjoin-test-test
    τ p
qed

lemma assert-distrib (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ {p}; d = {p}; (c ⊗ d)
proof
    c ⊗ {p}; d
  = by test-cases(p: p)
    τ p; (c ⊗ {p}; d) ∨ τ (¬p); (c ⊗ {p}; d)
  = by sync-test-distrib twice
    (τ p; c ⊗ τ p; {p}; d) ∨ (τ (¬p); c ⊗ τ (¬p); {p}; d)
  = by seq-test-assert, test-fails-assert
    (τ p; c ⊗ τ p; d) ∨ (τ (¬p); c ⊗ τ (¬p); abort)
  = by sync-test-distrib twice
    τ p; (c ⊗ d) ∨ τ (¬p); (c ⊗ abort)
  = by sync-abort, abort-seq
    τ p; (c ⊗ d) ∨ τ (¬p); abort; (c ⊗ d)
  = by nondet-seq-distrib-right, assert.split
    {p}; (c ⊗ d)
qed

lemma sync-test-assert (p : pred) for ⊗ in ∥, ⋒: nil ⊗ {p} = {p}
proof
    nil ⊗ {p}
  = by assert-distrib(d: nil)
    {p}; (nil ⊗ nil)
  = by sync-nil-test(p: true)
    {p}
qed

lemma test-suffix-assert (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ d; τ p = (c ⊗ d; τ p); {p}
proof
  have forward: c ⊗ d; τ p ≽ (c ⊗ d; τ p); {p}
  proof
      c ⊗ d; τ p
    = by seq-test-assert
      c; nil ⊗ d; τ p; {p}
    ≽ by sync-seq-interchange(c0: c, d0: nil, c1: d; τ p, d1: {p})
      (c ⊗ d; τ p); (nil ⊗ {p})
    = by sync-test-assert
      (c ⊗ d; τ p); {p}
  qed
  by refine-antisym using forward, assert-remove
qed

lemma test-suffix-test (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ d; τ p = (c ⊗ d; τ p); τ p
proof
    c ⊗ d; τ p
  = by test-suffix-assert
    (c ⊗ d; τ p); {p}
  = by seq-assert-test
    (c ⊗ d; τ p); {p}; τ p
  = by test-suffix-assert
    (c ⊗ d; τ p); τ p
qed

lemma test-suffix-interchange (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ d; τ p = (c ⊗ d); τ p
proof
  have forward: c ⊗ d; τ p ≽ (c ⊗ d); τ p
  proof
      c; nil ⊗ d; τ p
    ≽ by sync-seq-interchange
      (c ⊗ d); (nil ⊗ τ p)
    = by sync-nil-test
      (c ⊗ d); τ p
  qed
  have backward: (c ⊗ d); τ p ≽ c ⊗ d; τ p
  proof
      (c ⊗ d); τ p
    ≽ by test-intro
      (c ⊗ d; τ p); τ p
    = by test-suffix-test
      c ⊗ d; τ p
  qed
  by refine-antisym using forward, backward
qed

# A command that cannot abort before its first step lets a leading test of the other side out.
lemma conj-leading-test (p : pred, c, d : cmd)
  assumes not-aborting: nil ≽ c ⋒ nil
  shows c ⋒ τ p; d = τ p; (c ⋒ d)
proof
  have bounded: magic ≽ τ (¬p); c ⋒ magic
  proof
      magic
    = by test-false
      nil; τ false
    ≽ by not-aborting
      (c ⋒ nil); τ false
    = by test-suffix-interchange(d: nil)
      c ⋒ τ false
    ≽ by test-false, test-intro
      τ (¬p); c ⋒ magic
  qed
  have infeasible: τ (¬p); c ⋒ magic = magic
    by refine-antisym using magic-least, bounded
  by test-command-sync-command using infeasible
qed

lemma sync-iter-atomic (a1, a2, c : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows a1^ω ⊗ a2; c = (a1 ⊗ a2); (a1^ω ⊗ c)
proof
    a1^ω ⊗ a2; c
  = by iter-unfold, nondet-sync-distrib
    nil ⊗ a2; c ∨ a1; a1^ω ⊗ a2; c
  = by sync-atomic-nil, choice-magic using a2-atomic
    a1; a1^ω ⊗ a2; c
  = by sync-atomic-atomic using a1-atomic, a2-atomic
    (a1 ⊗ a2); (a1^ω ⊗ c)
qed
