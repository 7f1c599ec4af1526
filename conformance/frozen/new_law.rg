# A user derives a law of their own, then applies it.
theory New_Law

var x : int

law relax-context (r0, r1, g0, g1 : rel, c : cmd)
  assumes weaker: r0 ⊆ r1
  assumes stronger: g1 ⊆ g0
  shows rely r0 ⋒ guar g0 ⋒ c ≽ rely r1 ⋒ guar g1 ⋒ c
proof
    rely r0 ⋒ guar g0 ⋒ c
  ≽ by rely-weaken using weaker
    rely r1 ⋒ guar g0 ⋒ c
  ≽ by guar-strengthen using stronger
    rely r1 ⋒ guar g1 ⋒ c
qed

theorem relaxed: rely (x' = x) ⋒ guar (x' ≥ x) ⋒ term ≽ rely (x' ≤ x) ⋒ guar (x ≤ x' ≤ x + 1) ⋒ term
  by relax-context
