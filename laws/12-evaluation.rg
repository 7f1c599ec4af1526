# Evaluating an expression under interference.
theory Evaluation

lemma idle-eval (e : expr, k : val): idle ≽ ⟦e⟧k
  by sorry

law guar-eval (g : rel, e : expr, k : val)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ ⟦e⟧k = ⟦e⟧k
  by sorry

lemma invariant-expr-stable (e : expr, r : rel, k : val)
  assumes e-invariant: invariant(e, r)
  shows stable(eq(k, e), r)
  by sorry

lemma eval-single-reference (e : expr, r : rel, k : val)
  assumes e-single-reference: single_reference(e, r)
  shows rely r ⋒ idle; τ eq(k, e); idle ≽ ⟦e⟧k
  by sorry

law rely-eval (k : val, e : expr, p : pred, r, q : rel)
  assumes e-single-reference: single_reference(e, r)
  assumes q-tolerates: tolerates(q, r, p)
  assumes establishes-q: (p ∩ eq(k, e)) ◁ id ⊆ q
  shows rely r ⋒ {p}; [q] ≽ ⟦e⟧k
  by sorry

law rely-eval-expr (k : val, e : expr, p, p0 : pred, r : rel)
  assumes e-single-reference: single_reference(e, r)
  assumes p-stable: stable(p, r)
  assumes establishes-p0: p ∩ eq(k, e) ⊆ p0
  assumes p0-stable: stable(p0, p ◁ r)
  shows rely r ⋒ {p}; [r^* ▷ (p ∩ p0)] ≽ ⟦e⟧k
  by sorry
