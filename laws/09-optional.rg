# The optional atomic step.
theory Optional

law opt-strengthen-under-pre (p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows {p}; opt q1 ≽ {p}; opt q2
  by sorry

lemma spec-to-pgm (q : rel): [q] ≽ π q
  by sorry

lemma spec-to-test (q : rel): [q] ≽ τ dom(q ∩ id)
  by sorry

law spec-to-opt (q : rel): [q] ≽ opt q
  by sorry

law guar-opt (g, q : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ opt q = opt (g ∩ q)
  by sorry

law spec-guar-to-opt (x : var, g, q : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ x:[q] ≽ opt (id_on(compl({x})) ∩ g ∩ q)
  by sorry
