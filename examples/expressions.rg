# Expressions under interference. What counts is the value of an expression, not whether its
# variables change.
theory Expressions

const N : int
var x, y, z, i : int
var a : array<int>

def negating = (x' = x ∨ x' = -x) ∧ z' = z

theorem abs-invariant: invariant(abs(x), negating)
  by logic

# y may change freely, because the other operand keeps its value.
theorem abs-single-reference: single_reference(abs(x) + y, negating)
  by logic

theorem abs-assign: rely (negating ∧ y' ≥ y) ⋒ {y ≥ 0}; z:[z' ≥ 0] ≽ z := abs(x) + y
  by rely-guar-assign(p1: λ k . k ≥ 0)

theorem mod-invariant: invariant(x mod N, x' = x + N)
  by logic

# The rest of the array may change.
def element_kept = i' = i ∧ a'[i] = a[i] ∧ z' = z

theorem element-invariant: invariant(a[i], element_kept)
  by logic

theorem element-assign: rely element_kept ⋒ z:[z' = a'[i']] ≽ z := a[i]
  by local-expr-assign

# Invariant in any one state, and yet two reads of x can differ.
theorem difference-invariant: invariant(x - x, true)
  by logic
