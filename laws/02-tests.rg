# Tests and assertions.
theory Tests

lemma test-false: τ false = magic
proof
    τ false
  = by Nondet-test
    ⋁ s : state | false . τ ({s})
  = by Nondet-empty
    magic
qed

lemma assert-false: {false} = abort
proof
    {false}
  = by assert.split
    τ false ∨ abort
  = by test-false, choice-magic
    abort
qed

lemma test-cases (p : pred, c : cmd): c = τ p; c ∨ τ (¬p); c
proof
    c
  = by negate-test.choice
    (τ p ∨ τ (¬p)); c
  = by nondet-seq-distrib-right
    τ p; c ∨ τ (¬p); c
qed

lemma test-fails-assert (p : pred, c : cmd): τ (¬p); {p}; c = τ (¬p); abort
proof
    τ (¬p); {p}; c
  = by seq-test-assert
    τ (¬p); {¬p}; {p}; c
  = by assert-false
    τ (¬p); abort; c
  = by abort-seq
    τ (¬p); abort
qed

lemma test-intro (p : pred): nil ≽ τ p
  by test-strengthen(p1: true)

lemma Nondet-test-set (p : pred): (⋁ s ∈ p . τ ({s})) = τ p
  by Nondet-test

lemma state-cases (c : cmd): c = (⋁ s : state . τ ({s}); c)
proof
    c
  = by Nondet-test-set(p: true)
    (⋁ s : state . τ ({s})); c
  = by Nondet-seq-distrib-right
    ⋁ s : state . τ ({s}); c
qed

lemma test-restricts-Nondet (p : pred, c : state -> cmd):
  τ p; (⋁ s : state . τ ({s}); c(s)) = (⋁ s ∈ p . τ ({s}); c(s))
proof
  have kept (s : state)
    assumes among: p(s)
    shows (⋁ t ∈ p . τ ({t}); c(t)) ≽ τ (p ∩ {s}); c(s)
    by Choice-upper(j: s) using among
  have dropped (s : state)
    assumes outside: ¬p(s)
    shows (⋁ t ∈ p . τ ({t}); c(t)) ≽ τ (p ∩ {s}); c(s)
  proof
      ⋁ t ∈ p . τ ({t}); c(t)
    ≽ by magic-least
      magic
    = by magic-seq
      magic; c(s)
    = by test-false using outside
      τ (p ∩ {s}); c(s)
  qed
  have each (s : state): (⋁ t ∈ p . τ ({t}); c(t)) ≽ τ (p ∩ {s}); c(s)
    by cases(condition: p(s)) using kept, dropped
  have backward: (⋁ s ∈ p . τ ({s}); c(s)) ≽ (⋁ s : state . τ (p ∩ {s}); c(s))
    by refine-choice.right using each
  have covered (s : state)
    assumes among: p(s)
    shows (⋁ t : state . τ (p ∩ {t}); c(t)) ≽ τ ({s}); c(s)
    by Choice-upper(j: s) using among
  have forward: (⋁ s : state . τ (p ∩ {s}); c(s)) ≽ (⋁ s ∈ p . τ ({s}); c(s))
    by refine-choice.right using covered

    τ p; (⋁ s : state . τ ({s}); c(s))
  = by Nondet-seq-distrib-left
    ⋁ s : state . τ p; τ ({s}); c(s)
  = by seq-test-test
    ⋁ s : state . τ (p ∩ {s}); c(s)
  = by refine-antisym using forward, backward
    ⋁ s ∈ p . τ ({s}); c(s)
qed

lemma state-selects-Nondet (t : state, c : state -> cmd):
  τ ({t}); (⋁ s : state . τ ({s}); c(s)) = τ ({t}); c(t)
proof
    τ ({t}); (⋁ s : state . τ ({s}); c(s))
  = by test-restricts-Nondet
    ⋁ s : state | s = t or s = t . τ ({s}); c(s)
  = by Nondet-pair, choice-idempotent
    τ ({t}); c(t)
qed

lemma assert-merge (p1, p2 : pred, c, d : cmd)
  assumes first: {p1}; c ≽ d
  assumes second: {p2}; c ≽ d
  shows {p1 ∪ p2}; c ≽ d
proof
  have left: c ≽ τ p1; d
    by Galois-assert-test using first
  have right: c ≽ τ p2; d
    by Galois-assert-test using second
  have either: c ≽ τ (p1 ∪ p2); d
  proof
      c
    ≽ by choice-least using left, right
      τ p1; d ∨ τ p2; d
    = by nondet-seq-distrib-right, nondet-test-test
      τ (p1 ∪ p2); d
  qed
  by Galois-assert-test using either
qed
