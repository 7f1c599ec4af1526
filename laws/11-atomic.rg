# Atomic specification commands.
theory Atomic

lemma atomic-spec-no-pre (q : rel): ⟨q⟩ = idle; opt q; idle
  by sorry

law atomic-spec-weaken-pre (p0, p1 : pred, q : rel)
  assumes weaker: p0 ⊆ p1
  shows ⟨p0, q⟩ ≽ ⟨p1, q⟩
  by sorry

law atomic-spec-strengthen-post (p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows ⟨p, q1⟩ ≽ ⟨p, q2⟩
  by sorry

law atomic-guar (p : pred, g, q : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ ⟨p, q⟩ ≽ ⟨p, g ∩ q⟩
  by sorry

law atomic-spec-introduce (p : pred, r, g, q : rel)
  assumes g-reflexive: reflexive(g)
  assumes q-tolerates: tolerates(q, r, p)
  shows rely r ⋒ guar g ⋒ {p}; [q] ≽ rely r ⋒ ⟨p, g ∩ q⟩
  by sorry
