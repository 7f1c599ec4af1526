# A guard under interference that may lower x. Of y < x ∧ y < z, only y < z is still known in the
# first branch; the negation of the guard is stable as it is.
theory Conditional

var x, y, z, t : int

def r = x' ≤ x ∧ y' = y ∧ z' = z ∧ t' = t
def q = (t' = 1 ∧ y' < z') ∨ (t' = 0 ∧ (y' ≥ x' ∨ y' ≥ z'))

theorem branch: rely r ⋒ t:[q] ≽ if y < x ∧ y < z then t := 1 else t := 0 fi
proof
    rely r ⋒ t:[q]
  ≽ by rely-conditional(bt: y < z, bf: y ≥ x ∨ y ≥ z)
    t:if y < x ∧ y < z then rely r ⋒ {y < z}; [q] else rely r ⋒ {y ≥ x ∨ y ≥ z}; [q] fi
  ≽ by guar-conditional-distrib
    if y < x ∧ y < z then rely r ⋒ {y < z}; t:[q] else rely r ⋒ {y ≥ x ∨ y ≥ z}; t:[q] fi
  ≽ by local-expr-assign twice
    if y < x ∧ y < z then t := 1 else t := 0 fi
qed
