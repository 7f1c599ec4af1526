# Relies.
theory Relies

law rely-remove (r : rel, c : cmd): rely r ⋒ c ≽ c
  by sorry

lemma rely-conj-test (r : rel, p : pred, c : cmd): rely r ⋒ τ p; c = τ p; (rely r ⋒ c)
  by sorry

law rely-seq-distrib (r : rel, c, d : cmd): rely r ⋒ c; d ≽ (rely r ⋒ c); (rely r ⋒ d)
  by sorry

law rely-refine-within (r : rel, c0, c1, c2, d : cmd)
  assumes part: rely r ⋒ c1 ≽ rely r ⋒ d
  shows rely r ⋒ c0; c1; c2 ≽ rely r ⋒ c0; d; c2
  by sorry

# With the next three, the prover uses a rely inside the sequence that it surrounds.

lemma rely-absorb (r, r1 : rel)
  assumes weaker: r ⊆ r1
  shows rely r ⋒ rely r1 = rely r ⋒ chaos
  by sorry

lemma rely-within-conj (r : rel, c0, c1, d0, d1 : cmd)
  assumes left: rely r ⋒ c0 = rely r ⋒ c1
  assumes right: rely r ⋒ d0 = rely r ⋒ d1
  shows rely r ⋒ c0 ⋒ d0 = rely r ⋒ c1 ⋒ d1
  by sorry

lemma rely-within-seq (r : rel, c0, c1, d0, d1 : cmd)
  assumes left: rely r ⋒ c0 = rely r ⋒ c1
  assumes right: rely r ⋒ d0 = rely r ⋒ d1
  shows rely r ⋒ c0; d0 = rely r ⋒ c1; d1
  by sorry

lemma conj-rely-guar (r, g : rel): rely r ⋒ guar g = (π g ∨ ε r)^ω; (nil ∨ ε (¬r); abort)
  by sorry

law rely-par-distrib (r : rel, c, d : cmd):
  rely r ⋒ (c ∥ d) ≽ (rely r ⋒ guar r ⋒ c) ∥ (rely r ⋒ guar r ⋒ d)
  by sorry
