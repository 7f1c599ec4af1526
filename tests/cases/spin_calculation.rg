# expect: 0
# The laws for waiting, in calculations.
theory SpinCalculation

var x : int
var flag : bool

theorem spin: rely (flag ⇒ flag') ⋒ guar id ⋒ {true}; ⌈flag'⌉ ≽ while ¬flag do nil; π id od
proof
  have round: rely (flag ⇒ flag') ⋒ guar id ⋒ {true}; ⌈true⌉ ≽ nil
    by triple-nil(q: true)
  by rely-spin(p0: true, p1: flag) using round
qed

theorem take: rely (x' ≥ x) ⋒ guar (x' ≥ x - 1) ⋒ {true}; ⌈x' ≥ 0⌉ ≽ ⟨(x > 0) ◁ (x' = x - 1)⟩
  by triple-await(q: x ≥ 0)

theorem split: rely id ⋒ {x = 0}; x:⌈x' = 2⌉
  ≽ (rely id ⋒ {x = 0}; x:⌈x' = 1⌉); (rely id ⋒ {x = 1}; x:⌈x' = 2⌉)
  by sequential-introduce

law restated (p : pred, q : rel) also partial: {p}; [q] ≽ [q]
  by assert-remove

theorem cited: {flag}; ⌈x' = 1⌉ ≽ ⌈x' = 1⌉
  by restated
