theory Loop
var x : int
def r = x' = x
lemma body (k : int): rely r ⋒ {x > 0 ∧ x ≤ k}; x:[x' ≥ 0 ∧ x' < k] ≽ x := x - 1
  by local-expr-assign
theorem shape: rely r ⋒ {x ≥ 0}; x:[x' = 0] ≽ while x > 0 do x := x - 1 od
  by rely-loop(q: true, bt: x > 0, bf: x ≤ 0, variant: x, order: >) using body
theorem bare: rely r ⋒ {x ≥ 0}; x:[x' = 0] ≽ while x > 0 do x := x - 1 od
  by rely-loop using body
