theory Rely
var x : int
def up = rely (x' > x)
theorem written: rely (x' > x ∧ x' < x) ⋒ x:[x' = x + 1] ≽ x := x + 1
  by local-expr-assign
theorem together: up ⋒ rely (x' < x) ⋒ term ≽ up ⋒ term
  by rely-remove
theorem thread: (rely false ⋒ term) ∥ term ≽ term ∥ term
  by rely-remove
theorem fine: up ⋒ term ≽ term
  by rely-remove
procedure increment
  rely x' > x ∧ x' < x
  ensures x' = x + 1
begin
  x := x + 1
end
