theory Equality
var x : int
var b : bool
def positive = x > 0
def agree(p, q : pred) = p == q
def same = positive ≡ (x ≥ 1)
def typed = (b : pred) == (not not b)
def keeps = x' == x and b' = b and (b' <=> b) and b' != (not b)
def bounded = (x' = x) ⊆ (x' ≥ x)
theorem sets: (x > 0) == (x >= 1)
  by logic
theorem others: (x > 0) ≠ false ∨ true
  by logic
theorem inside (p, q : pred): {p ≡ q}; term ≽ term
  by assert-remove
