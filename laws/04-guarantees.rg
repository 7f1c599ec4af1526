# Guarantees and frames.
theory Guarantees

law guar-introduce (g : rel, c : cmd): c ≽ guar g ⋒ c
  by sorry

lemma par-guar-guar (g1, g2 : rel): guar g1 ∥ guar g2 = guar (g1 ∪ g2)
  by sorry

law guar-seq-distrib (g : rel, c, d : cmd): guar g ⋒ c; d ≽ (guar g ⋒ c); (guar g ⋒ d)
  by sorry

law guar-par-distrib (g : rel, c, d : cmd): guar g ⋒ (c ∥ d) ≽ (guar g ⋒ c) ∥ (guar g ⋒ d)
  by sorry

law guar-test (g : rel, p : pred): guar g ⋒ τ p = τ p
  by sorry

lemma guar-conj-test (g : rel, p : pred, c : cmd): guar g ⋒ τ p; c = τ p; (guar g ⋒ c)
  by sorry

law guar-pgm (g, r : rel): guar g ⋒ π r = π (g ∩ r)
  by sorry

law guar-assert (g : rel, p : pred): guar g ⋒ {p} = {p}
  by sorry

law distribute-frame (X : var -> bool, c, d : cmd): X:(c; d) ≽ X:c; X:d
  by sorry

law frame-reduce (X, Y : var -> bool, c : cmd): (X ∪ Y):c ≽ Y:c
  by sorry
