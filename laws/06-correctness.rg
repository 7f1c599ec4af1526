# Termination, and tests that commute with commands.
theory Correctness

lemma chaos-term: chaos ≽ term
proof
    chaos
  = by chaos, seq-fiter-iter
    any_step^*; any_step^ω
  ≽ by choice-upper
    any_step^*; any_env^ω
  = by term
    term
qed

lemma term-skip: term ≽ skip
proof
    term
  ≽ by term, fiter-nil
    any_env^ω
  = by skip
    skip
qed

lemma term-pgm (q : rel): term ≽ π q
proof
    term
  ≽ by term, iter-nil
    any_step^*
  ≽ by fiter-once
    any_step
  ≽ by choice-upper, pgm-refine
    π q
qed

lemma term-conj-nil: term ⋒ nil = nil
proof
  have stops: term ≽ nil
    by term-skip, skip-nil
  by refine-conj using chaos-term, stops
qed

lemma term-conj-test (p : pred, c : cmd): term ⋒ τ p; c = τ p; (term ⋒ c)
  by conj-leading-test using term-conj-nil

law seq-term-term: term; term = term
proof
    term; term
  = by term twice
    any_step^*; any_env^ω; any_step^*; any_env^ω
  = by isolation
    any_step^*; (any_env^*; any_step^*; any_env^ω ∨ any_env^∞)
  = by nondet-seq-distrib-left
    any_step^*; any_env^*; any_step^*; any_env^ω ∨ any_step^*; any_env^∞
  = by absorb-finite-iter, seq-fiter-fiter using choice-upper
    any_step^*; any_env^ω ∨ any_step^*; any_env^∞
  = by nondet-seq-distrib-left, choice-absorb using iter-inf
    any_step^*; any_env^ω
  = by term
    term
qed

lemma sync-term-term.par: term ∥ term = term
  by par-term-term

lemma sync-term-term.conj: term ⋒ term = term
  by conj-idempotent

lemma weakly-correct.pointwise (c : cmd, q : rel)
  assumes each-state: ∀ s : state . c; τ image(q, {s}) ≽ τ ({s}); c
  shows weakly_correct(c, q)
proof
  have established (s : state): τ ({s}); c; τ image(q, {s}) ≽ τ ({s}); c
  proof
      τ ({s}); c; τ image(q, {s})
    ≽ by each-state
      τ ({s}); τ ({s}); c
    = by seq-test-test
      τ ({s}); c
  qed
  have redundant (s : state): τ ({s}); c = τ ({s}); c; τ image(q, {s})
    by refine-antisym using test-intro, established
  have unchanged: c = (⋁ s : state . τ ({s}); c; τ image(q, {s}))
  proof
      c
    = by state-cases
      ⋁ s : state . τ ({s}); c
    = by redundant
      ⋁ s : state . τ ({s}); c; τ image(q, {s})
  qed
  by weakly-correct using unchanged
qed

lemma atomic-test-commute.pgm (r : rel, p0, p1 : pred)
  assumes establishes: image(r, p0) ⊆ p1
  shows π r; τ p1 ≽ τ p0; π r
proof
    π r; τ p1
  ≽ by pgm-refine
    π (r ▷ p1); τ p1
  = by seq-pgm-test
    π (r ▷ p1)
  ≽ by pgm-refine using establishes
    π (p0 ◁ r)
  = by seq-test-pgm
    τ p0; π r
qed

lemma atomic-test-commute.env (r : rel, p0, p1 : pred)
  assumes establishes: image(r, p0) ⊆ p1
  shows ε r; τ p1 ≽ τ p0; ε r
proof
    ε r; τ p1
  ≽ by env-refine
    ε (r ▷ p1); τ p1
  = by seq-env-test
    ε (r ▷ p1)
  ≽ by env-refine using establishes
    ε (p0 ◁ r)
  = by seq-test-env
    τ p0; ε r
qed

lemma nondet-test-commute (p0, p1 : pred, c, d : cmd)
  assumes left: c; τ p1 ≽ τ p0; c
  assumes right: d; τ p1 ≽ τ p0; d
  shows (c ∨ d); τ p1 ≽ τ p0; (c ∨ d)
proof
    (c ∨ d); τ p1
  = by nondet-seq-distrib-right
    c; τ p1 ∨ d; τ p1
  ≽ by left, right
    τ p0; c ∨ τ p0; d
  = by nondet-seq-distrib-left
    τ p0; (c ∨ d)
qed

lemma iteration-test-commute.omega (p : pred, c : cmd)
  assumes body: c; τ p ≽ τ p; c
  shows c^ω; τ p ≽ τ p; c^ω
proof
  have dense: τ p ∨ c; τ p; c^ω ≽ τ p; c^ω
  proof
      τ p ∨ c; τ p; c^ω
    ≽ by body
      τ p ∨ τ p; c; c^ω
    = by nondet-seq-distrib-left
      τ p; (nil ∨ c; c^ω)
    = by iter-unfold
      τ p; c^ω
  qed
  by iter-induction using dense
qed

lemma iteration-test-commute.finite (p : pred, c : cmd)
  assumes body: c; τ p ≽ τ p; c
  shows c^*; τ p ≽ τ p; c^*
proof
  have closed: c^*; τ p ≽ τ p ∨ c^*; τ p; c
  proof
      c^*; τ p
    = by fiter-unfold-right
      (nil ∨ c^*; c); τ p
    = by nondet-seq-distrib-right
      τ p ∨ c^*; c; τ p
    ≽ by body
      τ p ∨ c^*; τ p; c
  qed
  by fiter-induction-right using closed
qed

# Each kind of Hoare triple has a second, equivalent form.
lemma weak-correctness2 (p1 : pred, c : cmd, p2 : pred):
  weak_triple(p1, c, p2) ⇔ (c; τ p2 ≽ τ p1; c)
proof
  have commutes assumes absorbs: τ p1; c; τ p2 = τ p1; c shows c; τ p2 ≽ τ p1; c
    by test-intro(p: p1), absorbs
  have absorbs assumes commutes: c; τ p2 ≽ τ p1; c shows τ p1; c; τ p2 = τ p1; c
  proof
    have forward: τ p1; c; τ p2 ≽ τ p1; c
      by commutes, seq-test-test
    have backward: τ p1; c ≽ τ p1; c; τ p2
      by test-intro
    by refine-antisym using forward, backward
  qed
  by logic using weak-correctness1, commutes, absorbs
qed

lemma partial-correctness2 (p1 : pred, c : cmd, p2 : pred):
  partial_triple(p1, c, p2) ⇔ weak_triple(p1, c, p2) ∧ (chaos ≽ τ p1; c)
  by logic using partial-correctness1, Galois-assert-test(p: p1, c: chaos, d: c)

lemma total-correctness2 (p1 : pred, c : cmd, p2 : pred):
  total_triple(p1, c, p2) ⇔ weak_triple(p1, c, p2) ∧ (term ≽ τ p1; c)
  by logic using total-correctness1, Galois-assert-test(p: p1, c: term, d: c)
