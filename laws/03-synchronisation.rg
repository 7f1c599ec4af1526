# Atomic steps, and the operators that abort when either side does.
theory Synchronisation

lemma nondet-pgm-pgm (r1, r2 : rel): π r1 ∨ π r2 = π (r1 ∪ r2)
  by sorry

lemma nondet-env-env (r1, r2 : rel): ε r1 ∨ ε r2 = ε (r1 ∪ r2)
  by sorry

lemma nondet-sync-distrib (c0, c1, d : cmd) for ⊗ in ∥, ⋒, ∧: (c0 ∨ c1) ⊗ d = c0 ⊗ d ∨ c1 ⊗ d
  by sorry

lemma refine-conj (c, d : cmd)
  assumes safe: chaos ≽ c
  assumes refined: c ≽ d
  shows c ⋒ d = d
  by sorry

lemma skip-nil: skip ≽ nil
  by sorry

lemma assert-distrib (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ {p}; d = {p}; (c ⊗ d)
  by sorry

lemma sync-test-assert (p : pred) for ⊗ in ∥, ⋒: nil ⊗ {p} = {p}
  by sorry

lemma test-suffix-assert (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ d; τ p = (c ⊗ d; τ p); {p}
  by sorry

lemma test-suffix-test (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ d; τ p = (c ⊗ d; τ p); τ p
  by sorry

lemma test-suffix-interchange (p : pred, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ d; τ p = (c ⊗ d); τ p
  by sorry
