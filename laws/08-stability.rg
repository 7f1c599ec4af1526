# Stability under interference, and trading it against a postcondition.
theory Stability

lemma stable-transitive.stable (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows stable(p, r^*)
  by sorry

lemma stable-transitive.image (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows image(r^*, p) = p
  by sorry

lemma interference-before (p : pred, r, q : rel)
  assumes before: p ◁ (r ⨾ q) ⊆ q
  assumes p-stable: stable(p, r)
  shows p ◁ (r^* ⨾ q) ⊆ q
  by sorry

lemma interference-after (p : pred, r, q : rel)
  assumes after: p ◁ (q ⨾ r) ⊆ q
  shows p ◁ (q ⨾ r^*) ⊆ q
  by sorry

lemma guar-test-commute-under-rely (p : pred, r, g : rel)
  assumes stable-under-r: stable(p, r)
  assumes stable-under-g: stable(p, g)
  shows rely r ⋒ guar g; τ p ≽ rely r ⋒ τ p; guar g
  by sorry

lemma spec-trade-rely-guar (r, g : rel): rely r ⋒ ⌈(r ∪ g)^*⌉ ≽ rely r ⋒ guar g
  by sorry

law spec-trading (r, g, q : rel): rely r ⋒ guar g ⋒ [(r ∪ g)^* ∩ q] = rely r ⋒ guar g ⋒ [q]
  by sorry

law spec-strengthen-with-trading (X : var -> bool, p : pred, r, g, q1, q2 : rel)
  assumes stronger: p ◁ ((r ∪ (g ∩ id_on(compl(X))))^* ∩ q2) ⊆ q1
  shows rely r ⋒ guar g ⋒ {p}; X:[q1] ≽ rely r ⋒ guar g ⋒ {p}; X:[q2]
  by sorry

law frame-restrict (X, Y, Z : var -> bool, r, q : rel)
  assumes narrower: Z ⊆ X
  assumes Y-outside-frame: Y ⊆ compl(Z)
  assumes Y-unchanged: r ⊆ id_on(Y)
  shows rely r ⋒ X:[id_on(Y) ∩ q] ≽ rely r ⋒ Z:[q]
  by sorry
