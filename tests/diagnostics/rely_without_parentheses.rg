theory Parentheses
var x : int
theorem t: rely x' = x ⋒ x:[x' = x + 1] ≽ x := x + 1
  by local-expr-assign
