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
  by sorry

law local-expr-assign (p : pred, g, r, q : rel, x : var, e : expr)
  assumes e-single-reference: single_reference(e, r)
  assumes e-invariant: invariant(e, r)
  assumes g-reflexive: reflexive(g)
  assumes q-tolerates: tolerates(q, r, p)
  assumes assignment: ∀ k : val . (p ∩ eq(k, e)) ◁ update(x, k) ⊆ g ∩ q
  shows rely r ⋒ guar g ⋒ {p}; x:[q] ≽ x := e
  by sorry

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
  by sorry
