# Tests and assertions.
theory Tests

lemma test-false: τ false = magic
  by sorry

lemma assert-false: {false} = abort
  by sorry

lemma test-cases (p : pred, c : cmd): c = τ p; c ∨ τ (¬p); c
  by sorry

lemma test-intro (p : pred): nil ≽ τ p
  by sorry

lemma Nondet-test-set (p : pred): (⋁ s ∈ p . τ ({s})) = τ p
  by sorry

lemma test-restricts-Nondet (p : pred, c : state -> cmd):
  τ p; (⋁ s : state . τ ({s}); c(s)) = (⋁ s ∈ p . τ ({s}); c(s))
  by sorry

lemma assert-merge (p1, p2 : pred, c, d : cmd)
  assumes first: {p1}; c ≽ d
  assumes second: {p2}; c ≽ d
  shows {p1 ∪ p2}; c ≽ d
  by sorry
