# Termination, and tests that commute with commands.
theory Correctness

lemma chaos-term: chaos ≽ term
  by sorry

lemma term-skip: term ≽ skip
  by sorry

lemma term-pgm (q : rel): term ≽ π q
  by sorry

lemma term-conj-test (p : pred, c : cmd): term ⋒ τ p; c = τ p; (term ⋒ c)
  by sorry

law seq-term-term: term; term = term
  by sorry

lemma weakly-correct.pointwise (c : cmd, q : rel)
  assumes each-state: ∀ s : state . c; τ image(q, {s}) ≽ τ ({s}); c
  shows weakly_correct(c, q)
  by sorry

lemma atomic-test-commute.pgm (r : rel, p0, p1 : pred)
  assumes establishes: image(r, p0) ⊆ p1
  shows π r; τ p1 ≽ τ p0; π r
  by sorry

lemma atomic-test-commute.env (r : rel, p0, p1 : pred)
  assumes establishes: image(r, p0) ⊆ p1
  shows ε r; τ p1 ≽ τ p0; ε r
  by sorry

lemma nondet-test-commute (p0, p1 : pred, c, d : cmd)
  assumes left: c; τ p1 ≽ τ p0; c
  assumes right: d; τ p1 ≽ τ p0; d
  shows (c ∨ d); τ p1 ≽ τ p0; (c ∨ d)
  by sorry

lemma iteration-test-commute.omega (p : pred, c : cmd)
  assumes body: c; τ p ≽ τ p; c
  shows c^ω; τ p ≽ τ p; c^ω
  by sorry

lemma iteration-test-commute.finite (p : pred, c : cmd)
  assumes body: c; τ p ≽ τ p; c
  shows c^*; τ p ≽ τ p; c^*
  by sorry
