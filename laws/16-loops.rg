# While loops.
theory Loops

lemma while-mono (b : expr, c, d : cmd)
  assumes body: c ≽ d
  shows while b do c od ≽ while b do d od
  by sorry

law rely-loop-early (p, bt, bf, bx : pred, q, r, g : rel, b : expr, c : cmd,
                     variant : state -> 'a, order : 'a -> 'a -> bool)
  assumes g-reflexive: reflexive(g)
  assumes b-single-reference: single_reference(b, r)
  assumes well-founded: well_founded(order)
  assumes order-transitive: transitive(order)
  assumes b-boolean: p ⊆ type_of(b, booleans)
  assumes q-tolerates: tolerates(q^* ▷ p, r, p)
  assumes bt-stable: stable(bt, p ◁ r)
  assumes bf-stable: stable(bf, p ◁ r)
  assumes variant-not-increased: p ◁ r ⊆ (variant = variant' ∨ order(variant, variant'))
  assumes establish-bt: p ∩ eq(true, b) ⊆ bt
  assumes establish-bf: p ∩ (¬eq(true, b)) ⊆ bf
  assumes bx-stable: stable(bx, p ◁ r)
  assumes bx-exits: p ∩ bx ⊆ (¬eq(true, b))
  assumes body: ∀ k : 'a .
    guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))};
      [q^* ▷ (p ∩ (order(k, variant) ∪ bx))] ≽ c
  shows guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)] ≽ while b do c od
  by sorry

law rely-loop (p, bt, bf : pred, q, r, g : rel, b : expr, c : cmd,
               variant : state -> 'a, order : 'a -> 'a -> bool)
  assumes g-reflexive: reflexive(g)
  assumes b-single-reference: single_reference(b, r)
  assumes well-founded: well_founded(order)
  assumes order-transitive: transitive(order)
  assumes b-boolean: p ⊆ type_of(b, booleans)
  assumes q-tolerates: tolerates(q^* ▷ p, r, p)
  assumes bt-stable: stable(bt, p ◁ r)
  assumes bf-stable: stable(bf, p ◁ r)
  assumes variant-not-increased: p ◁ r ⊆ (variant = variant' ∨ order(variant, variant'))
  assumes establish-bt: p ∩ eq(true, b) ⊆ bt
  assumes establish-bf: p ∩ (¬eq(true, b)) ⊆ bf
  assumes body: ∀ k : 'a .
    guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))};
      [q^* ▷ (p ∩ order(k, variant))] ≽ c
  shows guar g ⋒ rely r ⋒ {p}; [((variant = variant' ∨ order(variant, variant')) ∩ q^*) ▷ (p ∩ bf)]
    ≽ while b do c od
  by sorry
