# Conditionals.
theory Conditionals

lemma conditional-mono (b : expr, c0, c1, d0, d1 : cmd)
  assumes then-branch: c0 ≽ c1
  assumes else-branch: d0 ≽ d1
  shows if b then c0 else d0 fi ≽ if b then c1 else d1 fi
  by sorry

law guar-conditional-distrib (g : rel, b : expr, c, d : cmd)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ if b then c else d fi ≽ if b then guar g ⋒ c else guar g ⋒ d fi
  by sorry

law rely-conditional (b : expr, p, bt, bf : pred, r, q : rel)
  assumes b-single-reference: single_reference(b, r)
  assumes q-tolerates: tolerates(q, r, p)
  assumes establish-bt: p ∩ eq(true, b) ⊆ bt
  assumes establish-bf: p ∩ (¬eq(true, b)) ⊆ bf
  assumes b-boolean: p ⊆ type_of(b, booleans)
  assumes bt-stable: stable(bt, p ◁ r)
  assumes bf-stable: stable(bf, p ◁ r)
  shows rely r ⋒ {p}; [q]
    ≽ if b then rely r ⋒ {bt ∩ p}; [q] else rely r ⋒ {bf ∩ p}; [q] fi
  by sorry
