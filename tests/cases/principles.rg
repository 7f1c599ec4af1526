# expect: 0
# Proof principles, on laws of a user's own.
theory Principles

lemma backwards (p : pred, c : cmd): {p}; c ≽ τ p; c
proof
    τ p; c
  ≼ by test-intro
    c
  ≼ by assert-remove
    {p}; c
qed

lemma two-refinements (c : cmd): c ∨ magic = c
proof
  have forward: c ∨ magic ≽ c
    by choice-upper
  have backward: c ≽ c ∨ magic
    by choice-magic
  by refine-antisym using forward, backward
qed

lemma split (b : bool, c : cmd): {b}; c ≽ c
proof
  have holds assumes yes: b shows {b}; c ≽ c
    by logic using yes
  have fails assumes no: ¬b shows {b}; c ≽ c
    by assert-remove
  by cases(condition: b) using holds, fails
qed

lemma under-choice (c : int -> cmd): (⋁ i ∈ {1 .. 9} . {i > 0}; c(i)) ≽ (⋁ i ∈ {1 .. 9} . c(i))
  by assert-remove

lemma in-range (c : cmd): (⋁ i ∈ {1 .. 9} . τ (i > 0); c) ≽ (⋁ i ∈ {1 .. 9} . τ (i < 10); c)
  by test-strengthen

lemma any-choice (q : int -> rel): term ≽ (⋁ i : int . [q(i)])
proof
  have each (i : int): term ≽ [q(i)]
    by spec-introduce
  by refine-choice using each
qed

lemma recursion (c : cmd): (ν x . nil ∨ c; x) = nil ∨ c; (ν x . nil ∨ c; x)
  by nu-unfold

lemma under-function (f : cmd -> cmd, p : pred, c : cmd)
  assumes f-monotone: monotone(f)
  shows f({p}; c) ≽ f(c)
  by assert-remove using f-monotone

lemma galois (p : pred, c, d : cmd) assumes given: c ≽ τ p; d shows {p}; c ≽ d
  by Galois-assert-test using given

lemma any-operator (p : pred, c : cmd) for ⊗ in ∥, ⋒, ∧: {p}; c ⊗ term ≽ term ⊗ c
  by assert-remove

lemma quiet (e : expr): single_reference(e, id)
proof
  have constants (k : val): single_reference(constant(k), id)
    by logic
  have variables (x : var): single_reference(variable(x), id)
    by logic
  have unaries (f : val -> val, e1 : expr)
    assumes inner: single_reference(e1, id)
    shows single_reference(unary(f, e1), id)
    by logic using inner
  have binaries (f : val -> val -> val, e1, e2 : expr)
    assumes left: single_reference(e1, id)
    assumes right: single_reference(e2, id)
    shows single_reference(binary(f, e1, e2), id)
    by logic using left, right
  by expr(e: e) using constants, variables, unaries, binaries
qed

lemma descent (P : int -> bool, n : int)
  assumes step: ∀ i : int . (∀ j : int . i > j ∧ j ≥ 0 ⇒ P(j)) ⇒ P(i)
  shows P(n)
  by well-founded-induction(order: λ a : int . λ b : int . a > b ∧ b ≥ 0, k: n) using step
