# Reading expressions while the environment runs, for the proofs of procedures. Those proofs rely
# on the order of the parameters and assumptions of the laws here, in Code and in Contracts.
#
# Under the rely r, the precondition {closure(r, s)} means "some time after state s, with only the
# environment acting", and the postcondition [image(r^*, q)'] means "q held, and only the
# environment has acted since". Both are stable whatever s and q are.
theory Reading

# Steps of logic that put the conditions of a procedure together.
law exists-intro (P : 'a -> bool, x : 'a)
  assumes witness: P(x)
  shows ∃ y : 'a . P(y)
  by logic using witness

law exists-use (P : 'a -> bool, goal : bool)
  assumes some: ∃ x : 'a . P(x)
  assumes each: ∀ x : 'a . P(x) ⇒ goal
  shows goal
  by logic using some, each

law or-cases (a, b, goal : bool)
  assumes either: a ∨ b
  assumes left: a ⇒ goal
  assumes right: b ⇒ goal
  shows goal
  by logic using either, left, right

law id-on-refl (X : var -> bool, s : state)
  shows id_on(X, s, s)
  by logic

# Waiting for the environment gives stable conditions, and what holds now has held.
lemma closure-stable (r : rel, s : state): stable(closure(r, s), r)
  by logic

lemma image-closure-stable (r : rel, p : pred): stable(image(r^*, p), r)
  by logic

lemma image-closure-now (r : rel, p : pred): p ⊆ image(r^*, p)
  by logic

lemma image-closure-mono (r : rel, m, q : pred)
  assumes weaker: ∀ t : state . m(t) ⇒ q(t)
  shows image(r^*, m) ⊆ image(r^*, q)
  by logic using weaker

# To go on after m has held, go on from each state in which it holds.
lemma triple-since (r, r1, g : rel, m, q : pred, c : cmd) also partial
  assumes each: ∀ t : state . m(t) ⇒ (rely r1 ⋒ guar g ⋒ {closure(r, t)}; [q'] ≽ c)
  shows rely r1 ⋒ guar g ⋒ {image(r^*, m)}; [q'] ≽ c
  by triple-cases(I: m, ps: λ t : state . closure(r, t), p: image(r^*, m)) using each

# An expression is single reference, and its value is a typed function f of the state. These laws
# show both at once, from the leaves up.
law once-lit (r : rel, a : 'v)
  shows single_reference(lit(a), r) ∧ (∀ s : state . value(lit(a), s) = embed(a))
  by logic

law once-variable (r : rel, x : var, f : state -> 'v)
  assumes reads: ∀ s : state . read(x, s) = embed(f(s))
  shows single_reference(variable(x), r) ∧ (∀ s : state . value(variable(x), s) = embed(f(s)))
  by logic using reads

law once-op1 (r : rel, h : 'u -> 'v, e1 : expr, f1 : state -> 'u)
  assumes first: single_reference(e1, r) ∧ (∀ s : state . value(e1, s) = embed(f1(s)))
  shows single_reference(op1(h, e1), r) ∧ (∀ s : state . value(op1(h, e1), s) = embed(h(f1(s))))
  by logic using first

law once-op2 (r : rel, h : 'u -> 'v -> 'w, e1, e2 : expr, f1 : state -> 'u, f2 : state -> 'v)
  assumes first: single_reference(e1, r) ∧ (∀ s : state . value(e1, s) = embed(f1(s)))
  assumes second: single_reference(e2, r) ∧ (∀ s : state . value(e2, s) = embed(f2(s)))
  assumes steady: invariant(e1, r) ∨ invariant(e2, r)
  shows single_reference(op2(h, e1, e2), r) ∧
    (∀ s : state . value(op2(h, e1, e2), s) = embed(h(f1(s), f2(s))))
  by logic using first, second, steady

law once-op3 (r : rel, h : 'u -> 'v -> 'w -> 'x, e1, e2, e3 : expr, f1 : state -> 'u,
              f2 : state -> 'v, f3 : state -> 'w)
  assumes first: single_reference(e1, r) ∧ (∀ s : state . value(e1, s) = embed(f1(s)))
  assumes second: single_reference(e2, r) ∧ (∀ s : state . value(e2, s) = embed(f2(s)))
  assumes third: single_reference(e3, r) ∧ (∀ s : state . value(e3, s) = embed(f3(s)))
  assumes steady: invariant(e1, r) ∧ invariant(e2, r) ∨ invariant(e1, r) ∧ invariant(e3, r) ∨
    invariant(e2, r) ∧ invariant(e3, r)
  shows single_reference(op3(h, e1, e2, e3), r) ∧
    (∀ s : state . value(op3(h, e1, e2, e3), s) = embed(h(f1(s), f2(s), f3(s))))
  by logic using first, second, third, steady

law once-invariant (r : rel, e : expr, f : state -> 'v)
  assumes once: single_reference(e, r) ∧ (∀ s : state . value(e, s) = embed(f(s)))
  assumes kept: ∀ s, t : state . r(s, t) ⇒ f(t) = f(s)
  shows invariant(e, r)
  by logic using once, kept

# A step that changes nothing cannot change the value of an expression.
lemma single-reference-id (e : expr, r : rel)
  assumes e-single-reference: single_reference(e, r)
  shows single_reference(e, r ∪ id)
proof
  have all: single_reference(e, r) ⇒ single_reference(e, r ∪ id)
    by expr(P: λ e0 : expr . single_reference(e0, r) ⇒ single_reference(e0, r ∪ id), e: e)
  by logic using all, e-single-reference
qed

# In the reads laws, evaluation gives a typed value v, and E(v) held at some moment of it. A
# single-reference expression has the value that it had in one state.
law reads-once (r : rel, s0 : state, e : expr, f : state -> 'v)
  assumes once: single_reference(e, r) ∧ (∀ s : state . value(e, s) = embed(f(s)))
  shows ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'v . k = embed(v) ∧ image(r^*, λ t : state . closure(r, s0, t) ∧ v = f(t)))'] ≽ ⟦e⟧k
proof
  have single: single_reference(e, r ∪ id)
    by single-reference-id using once
  have each (k : val): rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'v . k = embed(v) ∧ image(r^*, λ t : state . closure(r, s0, t) ∧ v = f(t)))'] ≽ ⟦e⟧k
    by triple-eval using single, once
  by each
qed

# Otherwise each operand is read at a moment of its own.
law reads-op1 (r : rel, s0 : state, h : 'u -> 'v, e1 : expr, E1 : 'u -> pred)
  assumes first: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'u . k = embed(v) ∧ image(r^*, E1(v)))'] ≽ ⟦e1⟧k
  shows ∀ k : val .
    rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [(∃ v : 'v . k = embed(v) ∧ image(r^*, λ t : state .
      closure(r, s0, t) ∧ (∃ v1 : 'u . image(r^*, E1(v1), t) ∧ v = h(v1))))'] ≽ ⟦op1(h, e1)⟧k
proof
  have each (k : val): rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'v . k = embed(v) ∧ image(r^*, λ t : state . closure(r, s0, t) ∧ (∃ v1 : 'u .
      image(r^*, E1(v1), t) ∧ v = h(v1))))'] ≽ ⟦unary(λ j : val . embed(h(project(j))), e1)⟧k
    by triple-unary(Q: λ j : val . ∃ v : 'u . j = embed(v) ∧ image(r^*, E1(v)))
      using first, closure-stable(r: r, s: s0)
  by logic using each, op1(f: h, e: e1)
qed

law reads-op2 (r : rel, s0 : state, h : 'u -> 'v -> 'w, e1, e2 : expr, E1 : 'u -> pred,
               E2 : 'v -> pred)
  assumes first: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'u . k = embed(v) ∧ image(r^*, E1(v)))'] ≽ ⟦e1⟧k
  assumes second: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'v . k = embed(v) ∧ image(r^*, E2(v)))'] ≽ ⟦e2⟧k
  shows ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [(∃ v : 'w .
      k = embed(v) ∧ image(r^*, λ t : state . closure(r, s0, t) ∧ (∃ v1 : 'u . ∃ v2 : 'v .
      image(r^*, E1(v1), t) ∧ image(r^*, E2(v2), t) ∧ v = h(v1, v2))))'] ≽ ⟦op2(h, e1, e2)⟧k
proof
  have each (k : val): rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'w . k = embed(v) ∧ image(r^*, λ t : state . closure(r, s0, t) ∧
      (∃ v1 : 'u . ∃ v2 : 'v . image(r^*, E1(v1), t) ∧ image(r^*, E2(v2), t) ∧ v = h(v1, v2))))']
    ≽ ⟦binary(λ i, j : val . embed(h(project(i), project(j))), e1, e2)⟧k
    by triple-binary(Q1: λ j : val . ∃ v : 'u . j = embed(v) ∧ image(r^*, E1(v)),
        Q2: λ j : val . ∃ v : 'v . j = embed(v) ∧ image(r^*, E2(v)))
      using first, second, closure-stable(r: r, s: s0)
  by logic using each, op2(f: h, e1: e1, e2: e2)
qed

law reads-op3 (r : rel, s0 : state, h : 'u -> 'v -> 'w -> 'x, e1, e2, e3 : expr, E1 : 'u -> pred,
               E2 : 'v -> pred, E3 : 'w -> pred)
  assumes first: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'u . k = embed(v) ∧ image(r^*, E1(v)))'] ≽ ⟦e1⟧k
  assumes second: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'v . k = embed(v) ∧ image(r^*, E2(v)))'] ≽ ⟦e2⟧k
  assumes third: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'w . k = embed(v) ∧ image(r^*, E3(v)))'] ≽ ⟦e3⟧k
  shows ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [(∃ v : 'x . k = embed(v) ∧
      image(r^*, λ t : state . closure(r, s0, t) ∧ (∃ v1 : 'u . ∃ v2 : 'v . ∃ v3 : 'w .
      image(r^*, E1(v1), t) ∧ image(r^*, E2(v2), t) ∧ image(r^*, E3(v3), t) ∧ v = h(v1, v2, v3))))']
    ≽ ⟦op3(h, e1, e2, e3)⟧k
proof
  # The last two operands are evaluated to a pair.
  have parts (k, i, j : val)
    assumes paired: k = pair(i, j)
    shows first(k) = i ∧ second(k) = j
    by replace.backward(P: λ p : val . first(p) = i ∧ second(p) = j, x: k, y: pair(i, j))
      using paired
  have rest (k : val): rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [(∃ v2 : 'v . ∃ v3 : 'w .
      first(k) = embed(v2) ∧ second(k) = embed(v3) ∧ image(r^*, E2(v2)) ∧ image(r^*, E3(v3)))']
    ≽ ⟦binary(pair, e2, e3)⟧k
    by triple-binary(Q1: λ j : val . ∃ v : 'v . j = embed(v) ∧ image(r^*, E2(v)),
        Q2: λ j : val . ∃ v : 'w . j = embed(v) ∧ image(r^*, E3(v)))
      using second, third, parts(k: k), closure-stable(r: r, s: s0)
  have each (k : val): rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [(∃ v : 'x . k = embed(v) ∧
      image(r^*, λ t : state . closure(r, s0, t) ∧ (∃ v1 : 'u . ∃ v2 : 'v . ∃ v3 : 'w .
      image(r^*, E1(v1), t) ∧ image(r^*, E2(v2), t) ∧ image(r^*, E3(v3), t) ∧ v = h(v1, v2, v3))))']
    ≽ ⟦binary(λ i, j : val .
      embed(h(project(i), project(first(j)), project(second(j)))), e1, binary(pair, e2, e3))⟧k
    by triple-binary(Q1: λ j : val . ∃ v : 'u . j = embed(v) ∧ image(r^*, E1(v)),
        Q2: λ j : val . ∃ v2 : 'v . ∃ v3 : 'w . first(j) = embed(v2) ∧ second(j) = embed(v3) ∧
        image(r^*, E2(v2)) ∧ image(r^*, E3(v3))) using first, rest, closure-stable(r: r, s: s0)
  by logic using each, op3(f: h, e1: e1, e2: e2, e3: e3)
qed

# The reading laws are about any command that changes nothing, such as the evaluation of an
# expression to one given value.
law reading-value (r : rel, s0 : state, e : expr, E : 'v -> pred, a : 'v)
  assumes reads: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ v : 'v . k = embed(v) ∧ image(r^*, E(v)))'] ≽ ⟦e⟧k
  shows rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [image(r^*, E(a))'] ≽ eval(e, embed(a))
  by triple-post(m: ∃ v : 'v . embed(a) = embed(v) ∧ image(r^*, E(v))) using reads

law reading-par (r : rel, s0 : state, c, d : cmd, m0, m1 : pred)
  assumes left: rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [image(r^*, m0)'] ≽ c
  assumes right: rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [image(r^*, m1)'] ≽ d
  shows rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [image(r^*, λ t : state . image(r^*, m0, t) ∧ image(r^*, m1, t))'] ≽ c ∥ d
  by triple-stutter-par(q0: image(r^*, m0), q1: image(r^*, m1)) using left, right

# Read a value j, then read something that depends on it, such as the element at index j.
law reading-let (r : rel, s0 : state, c, d : 'v -> cmd, E : 'v -> pred, F : 'v -> state -> pred)
  assumes first: ∀ j : 'v . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [image(r^*, E(j))'] ≽ c(j)
  assumes second: ∀ j : 'v . ∀ s : state .
    rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s)}; [image(r^*, F(j, s))'] ≽ d(j)
  shows rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)}; [image(r^*, λ t : state . closure(r, s0, t) ∧
      (∃ j : 'v . ∃ s : state . E(j, s) ∧ image(r^*, F(j, s), t)))'] ≽ (⋁ j : 'v . c(j); d(j))
proof
  have each (j : 'v): rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ i : 'v . ∃ s : state . E(i, s) ∧ image(r^*, F(i, s)))'] ≽ c(j); d(j)
  proof
    have from (t : state)
      assumes found: E(j, t)
      shows rely (r ∪ id) ⋒ guar id ⋒ {closure(r, t)};
        [(∃ i : 'v . ∃ s : state . E(i, s) ∧ image(r^*, F(i, s)))'] ≽ d(j)
      by triple-post(m: image(r^*, F(j, t))) using second, found
    have rest: rely (r ∪ id) ⋒ guar id ⋒ {image(r^*, E(j))};
      [(∃ i : 'v . ∃ s : state . E(i, s) ∧ image(r^*, F(i, s)))'] ≽ d(j)
      by triple-since(r: r, m: E(j)) using from
    by triple-seq(m: image(r^*, E(j))) using first, rest
  qed
  have all: rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s0)};
    [(∃ i : 'v . ∃ s : state . E(i, s) ∧ image(r^*, F(i, s)))'] ≽ (⋁ j : 'v . c(j); d(j))
    by refine-choice.right using each
  by triple-stutter(m: ∃ i : 'v . ∃ s : state . E(i, s) ∧ image(r^*, F(i, s)))
    using all, closure-stable(r: r, s: s0)
qed
