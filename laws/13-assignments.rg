# Assignments under interference.
theory Assignments

law rely-guar-assign (p : pred, p1 : val -> pred, g, r, q : rel, x : var, e : expr)
  assumes g-reflexive: reflexive(g)
  assumes e-single-reference: single_reference(e, r)
  assumes q-tolerates: tolerates(q, r, p)
  assumes p1-stable: ∀ k : val . stable(p1(k), r)
  assumes establish-p1: ∀ k : val . p ∩ eq(k, e) ⊆ p1(k)
  assumes assignment: ∀ k : val . p1(k) ◁ update(x, k) ⊆ g ∩ q
  shows rely r ⋒ guar g ⋒ {p}; x:[q] ≽ x := e
proof
  have learns (k : val): {p}; τ eq(k, e) ≽ τ eq(k, e); {p1(k)}
  proof
      {p}; τ eq(k, e)
    = by seq-assert-test, seq-test-test
      {p}; τ (p ∩ eq(k, e))
    = by seq-test-assert
      {p}; τ (p ∩ eq(k, e)); {p ∩ eq(k, e)}
    = by seq-test-test, seq-assert-test
      {p}; τ eq(k, e); {p ∩ eq(k, e)}
    ≽ by assert-remove, assert-weaken using establish-p1
      τ eq(k, e); {p1(k)}
  qed
  have evaluates (k : val): rely r ⋒ {p}; [q] ≽ ⟦e⟧k; {p1(k)}; [q]; idle
  proof
      rely r ⋒ {p}; [q]
    = by tolerate-interference using q-tolerates
      rely r ⋒ {p}; idle; {p}; [q]; idle
    ≽ by idle-test, assert-remove
      rely r ⋒ {p}; idle; τ eq(k, e); idle; [q]; idle
    ≽ by rely-idle-stable-assert using q-tolerates
      rely r ⋒ idle; {p}; τ eq(k, e); idle; [q]; idle
    ≽ by learns
      rely r ⋒ idle; τ eq(k, e); {p1(k)}; idle; [q]; idle
    ≽ by rely-idle-stable-assert using p1-stable
      rely r ⋒ idle; τ eq(k, e); idle; {p1(k)}; [q]; idle
    ≽ by eval-single-reference, rely-remove using e-single-reference
      ⟦e⟧k; {p1(k)}; [q]; idle
  qed
  have each (k : val): rely r ⋒ guar g ⋒ {p}; x:[q] ≽ ⟦e⟧k; opt update(x, k); idle
  proof
      rely r ⋒ guar g ⋒ {p}; x:[q]
    ≽ by evaluates
      guar g ⋒ x:(⟦e⟧k; {p1(k)}; [q]; idle)
    ≽ by guar-seq-distrib twice
      (guar g ⋒ x:⟦e⟧k); (guar g ⋒ {p1(k)}; x:[q]); (guar g ⋒ x:idle)
    = by guar-eval, guar-idle using g-reflexive
      ⟦e⟧k; (guar g ⋒ {p1(k)}; x:[q]); idle
    ≽ by spec-guar-to-opt using g-reflexive
      ⟦e⟧k; {p1(k)}; opt (id_on(compl({x})) ∩ g ∩ q); idle
    ≽ by opt-strengthen-under-pre, assert-remove using assignment
      ⟦e⟧k; opt update(x, k); idle
  qed
    rely r ⋒ guar g ⋒ {p}; x:[q]
  ≽ by refine-choice.right using each
    ⋁ k : val . ⟦e⟧k; opt update(x, k); idle
  = by assign
    x := e
qed

law local-expr-assign (p : pred, g, r, q : rel, x : var, e : expr)
  assumes e-single-reference: single_reference(e, r)
  assumes e-invariant: invariant(e, r)
  assumes g-reflexive: reflexive(g)
  assumes q-tolerates: tolerates(q, r, p)
  assumes assignment: ∀ k : val . (p ∩ eq(k, e)) ◁ update(x, k) ⊆ g ∩ q
  shows rely r ⋒ guar g ⋒ {p}; x:[q] ≽ x := e
proof
  have kept (k : val): stable(p ∩ eq(k, e), r)
    by invariant-expr-stable using e-invariant, q-tolerates
  by rely-guar-assign(p1: λ k : val . p ∩ eq(k, e))
    using g-reflexive, e-single-reference, q-tolerates, kept, assignment
qed

lemma assert-cases (I : 'a -> bool, p0 : 'a -> pred, p : pred, c, d : cmd)
  assumes covered: p ⊆ (∃ i ∈ I . p0(i))
  assumes each: ∀ i ∈ I . {p0(i)}; c ≽ d
  shows {p}; c ≽ d
proof
  have tested (i : 'a)
    assumes among: i ∈ I
    shows c ≽ τ p0(i); d
    by Galois-assert-test using each, among
  have all: c ≽ τ p; d
  proof
      c
    ≽ by refine-choice.right using tested
      ⋁ i ∈ I . τ p0(i); d
    = by Nondet-seq-distrib-right
      (⋁ i ∈ I . τ p0(i)); d
    ≽ by Nondet-test, test-strengthen using covered
      τ p; d
  qed
  by Galois-assert-test using all
qed

# Gives a name to the value that f has in the initial state.
lemma initial-value (f : state -> 'a, c, d : cmd)
  assumes each: ∀ k : 'a . {k = f}; c ≽ d
  shows c ≽ d
  by assert-cases(I: λ k : 'a . true, p0: λ k : 'a . k = f, p: true) using each

law rely-assign-monotonic (p : pred, g, r : rel, e : expr, x : var, order : val -> val -> bool)
  assumes g-reflexive: reflexive(g)
  assumes p-stable: stable(p, r)
  assumes x-invariant: invariant(x, r)
  assumes e-single-reference: single_reference(e, r)
  assumes order-reflexive: reflexive(order)
  assumes order-transitive: transitive(order)
  assumes monotonic-g: ∀ k : val . (p ∩ order(k, value(e))) ◁ update(x, k) ⊆ g
  assumes monotonic-under-r: r ⊆ order(value(e), value(e)')
  assumes monotonic-nochange-x: p ◁ id_on(compl({x})) ⊆ order(value(e), value(e)')
  shows rely r ⋒ guar g ⋒ {p}; x:[order(value(e), value(x)') ∧ order(value(x)', value(e)')]
    ≽ x := e
proof
  have from (j : val):
    rely r ⋒ guar g ⋒ {p ∩ (j = value(e))};
      x:[order(value(e), value(x)') ∧ order(value(x)', value(e)')] ≽ x := e
  proof
    have tolerant:
      tolerates(order(j, value(x)') ∧ order(value(x)', value(e)'), r, p ∩ order(j, value(e)))
      by logic using p-stable, x-invariant, order-transitive, monotonic-under-r
    have kept (k : val): stable(p ∧ order(j, k) ∧ order(k, value(e)), r)
      by logic using p-stable, order-transitive, monotonic-under-r
    have updates (k : val): (p ∧ order(j, k) ∧ order(k, value(e))) ◁ update(x, k) ⊆
      g ∩ (order(j, value(x)') ∧ order(value(x)', value(e)'))
      by logic using order-transitive, monotonic-g, monotonic-nochange-x
      rely r ⋒ guar g ⋒ {p ∩ (j = value(e))};
        x:[order(value(e), value(x)') ∧ order(value(x)', value(e)')]
    ≽ by spec-strengthen-under-pre.total
      rely r ⋒ guar g ⋒ {p ∩ (j = value(e))}; x:[order(j, value(x)') ∧ order(value(x)', value(e)')]
    ≽ by assert-weaken using order-reflexive
      rely r ⋒ guar g ⋒ {p ∩ order(j, value(e))};
        x:[order(j, value(x)') ∧ order(value(x)', value(e)')]
    ≽ by rely-guar-assign(p1: λ k : val . p ∧ order(j, k) ∧ order(k, value(e)))
        using g-reflexive, e-single-reference, order-reflexive, tolerant, kept, updates
      x := e
  qed
  by initial-value(f: value(e)) using from
qed
