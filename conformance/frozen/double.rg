# 2 * x reads x once, so its value is even whatever the environment does to x.
theory Double

var x, y : int

theorem even: rely (y' = y) ⋒ y:[y' mod 2 = 0] ≽ y := 2 * x
  by rely-guar-assign(p1: λ k . k mod 2 = 0)
