# expect: 1
# Every theorem here is refused. tests/cases.rs requires an error for each.
theory Refusals

const N : int
var x, y : int
var s : set<int>

theorem wrong-direction: [x' = 1] ≽ [x' > 0]
  by spec-strengthen

theorem wrong-law: [x' > 0] ≽ [x' = 1]
  by guar-introduce

theorem not-an-equation: [x' > 0] = [x' = 1]
  by spec-strengthen

theorem interference: x:[x' = 1] ≽ x := 1
  by local-expr-assign

theorem breaks-guarantee: rely (x' = x) ⋒ guar (x' ≥ x) ⋒ x:[x' = x - 1] ≽ x := x - 1
  by local-expr-assign

theorem outside-frame: rely (x' = x ∧ y' = y) ⋒ x:[y' = 1] ≽ y := 1
  by local-expr-assign

theorem rely-into-parallel:
  rely (x' = x) ⋒ (x:[x' = 1] ∥ x := 2) ≽ rely (x' = x) ⋒ (x := 1 ∥ x := 2)
  by local-expr-assign

theorem only-small-numbers: [x' < 1000000007] ≽ [x' > 0]
  by spec-strengthen

theorem assumption-not-named assumes small: N < 0 shows [x' > N] ≽ [x' = 0]
  by spec-strengthen

theorem two-places: {x > 0}; term; {y > 0}; term ≽ term; term
  by assert-remove

theorem drops-guarantee: guar (x' = x) ⋒ [y' > 0] ≽ [y' = 1]
  by spec-strengthen

theorem false-closure:
  rely (x' ≥ x) ⋒ [x' = x] ≽ rely (x' ≥ x) ⋒ [true]
  by spec-strengthen-with-trading(closure: x' = x)

theorem not-well-founded: rely (x' = x) ⋒ x:[false] ≽ while true do x := x + 1 od
  by rely-loop-early(p: true, q: true, bt: true, bf: false, bx: false, variant: x, order: <)

theorem no-body: rely (x' = x) ⋒ x:[x' ≤ 0] ≽ while x > 0 do x := x + 1 od
  by rely-loop-early(q: true, bt: x > 0, bf: x ≤ 0, bx: false, variant: x, order: >)

theorem not-monotone (f : cmd -> cmd): f({x > 0}) ≽ f(nil)
  by assert-remove
