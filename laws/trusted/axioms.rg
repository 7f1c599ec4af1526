# The axioms of the core language. A set of commands is given as a family c over an index set I.
theory Axioms

constant seq, par, conj : cmd -> cmd -> cmd
constant test : pred -> cmd
constant pgm, env : rel -> cmd

axiom seq-assoc (c1, c2, c3 : cmd): c1; (c2; c3) = (c1; c2); c3
axiom seq-identity.right (c : cmd): c; nil = c
axiom seq-identity.left (c : cmd): nil; c = c
axiom Nondet-seq-distrib-right (I : 'a -> bool, c : 'a -> cmd, d : cmd):
  (⋁ i ∈ I . c(i)); d = (⋁ i ∈ I . c(i); d)
axiom Nondet-seq-distrib-left (c : cmd, I : 'a -> bool, d : 'a -> cmd)
  assumes non-empty: ∃ i : 'a . I(i)
  shows c; (⋁ i ∈ I . d(i)) = (⋁ i ∈ I . c; d(i))

axiom Nondet-test (I : 'a -> bool, p : 'a -> pred): (⋁ i ∈ I . τ p(i)) = τ (∃ i ∈ I . p(i))
axiom Sconj-test (I : 'a -> bool, p : 'a -> pred)
  assumes non-empty: ∃ i : 'a . I(i)
  shows (⋀ i ∈ I . τ p(i)) = τ (∀ i ∈ I . p(i))
# Negation is the complement within the tests.
axiom negate-test.choice (p : pred): τ p ∨ τ (¬p) = nil
axiom negate-test.meet (p : pred): τ p ∧ τ (¬p) = magic
axiom seq-test-test (p1, p2 : pred): τ p1; τ p2 = τ (p1 ∩ p2)

axiom Nondet-pgm (I : 'a -> bool, r : 'a -> rel): (⋁ i ∈ I . π r(i)) = π (∃ i ∈ I . r(i))
axiom Sconj-pgm (I : 'a -> bool, r : 'a -> rel)
  assumes non-empty: ∃ i : 'a . I(i)
  shows (⋀ i ∈ I . π r(i)) = π (∀ i ∈ I . r(i))
axiom seq-test-pgm (p : pred, r : rel): τ p; π r = π (p ◁ r)
axiom seq-pgm-test (r : rel, p : pred): π (r ▷ p); τ p = π (r ▷ p)
axiom Nondet-env (I : 'a -> bool, r : 'a -> rel): (⋁ i ∈ I . ε r(i)) = ε (∃ i ∈ I . r(i))
axiom Sconj-env (I : 'a -> bool, r : 'a -> rel)
  assumes non-empty: ∃ i : 'a . I(i)
  shows (⋀ i ∈ I . ε r(i)) = ε (∀ i ∈ I . r(i))
axiom seq-test-env (p : pred, r : rel): τ p; ε r = ε (p ◁ r)
axiom seq-env-test (r : rel, p : pred): ε (r ▷ p); τ p = ε (r ▷ p)
# Negation is the complement within the atomic steps.
axiom negate-atomic.choice (r1, r2 : rel): (π r1 ∨ ε r2) ∨ (π (¬r1) ∨ ε (¬r2)) = any_step
axiom negate-atomic.meet (r1, r2 : rel): (π r1 ∨ ε r2) ∧ (π (¬r1) ∨ ε (¬r2)) = magic

axiom conj-identity.right (c : cmd): c ⋒ chaos = c
axiom conj-identity.left (c : cmd): chaos ⋒ c = c
axiom conj-abort (c : cmd): c ⋒ abort = abort
axiom conj-idempotent (c : cmd): c ⋒ c = c
axiom conj-pgm-pgm (r1, r2 : rel): π r1 ⋒ π r2 = π (r1 ∩ r2)
axiom conj-env-env (r1, r2 : rel): ε r1 ⋒ ε r2 = ε (r1 ∩ r2)
axiom conj-pgm-env (r1, r2 : rel): π r1 ⋒ ε r2 = magic

axiom par-identity.right (c : cmd): c ∥ skip = c
axiom par-identity.left (c : cmd): skip ∥ c = c
axiom par-abort (c : cmd): c ∥ abort = abort
axiom conj-par-interchange (c0, c1, d0, d1 : cmd): (c0 ∥ d0) ⋒ (c1 ∥ d1) ≽ (c0 ⋒ c1) ∥ (d0 ⋒ d1)
axiom par-pgm-env (r1, r2 : rel): π r1 ∥ ε r2 = π (r1 ∩ r2)
axiom par-env-env (r1, r2 : rel): ε r1 ∥ ε r2 = ε (r1 ∩ r2)
axiom par-pgm-pgm (r1, r2 : rel): π r1 ∥ π r2 = magic

axiom sync-assoc (c1, c2, c3 : cmd) for ⊗ in ∥, ⋒, ∧: c1 ⊗ (c2 ⊗ c3) = (c1 ⊗ c2) ⊗ c3
axiom sync-commutes (c1, c2 : cmd) for ⊗ in ∥, ⋒, ∧: c1 ⊗ c2 = c2 ⊗ c1
axiom Nondet-sync-distrib (I : 'a -> bool, c : 'a -> cmd, d : cmd) for ⊗ in ∥, ⋒, ∧
  assumes non-empty: ∃ i : 'a . I(i)
  shows (⋁ i ∈ I . c(i)) ⊗ d = (⋁ i ∈ I . c(i) ⊗ d)
axiom sync-atomic-atomic (a1, a2, c1, c2 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows a1; c1 ⊗ a2; c2 = (a1 ⊗ a2); (c1 ⊗ c2)
axiom sync-inf-inf (a1, a2 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows a1^∞ ⊗ a2^∞ = (a1 ⊗ a2)^∞
axiom sync-atomic-nil (a, c : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a-atomic: atomic(a)
  shows a; c ⊗ nil = magic
axiom sync-test-test (p1, p2 : pred) for ⊗ in ∥, ⋒, ∧: τ p1 ⊗ τ p2 = τ p1 ∧ τ p2
axiom sync-test-distrib (p : pred, c1, c2 : cmd) for ⊗ in ∥, ⋒, ∧:
  τ p; c1 ⊗ τ p; c2 = τ p; (c1 ⊗ c2)
axiom sync-seq-interchange (c0, c1, d0, d1 : cmd) for ⊗ in ∥, ⋒, ∧:
  c0; d0 ⊗ c1; d1 ≽ (c0 ⊗ c1); (d0 ⊗ d1)
