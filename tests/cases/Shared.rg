# expect: 3
# Imported by imports.rg and import_hole.rg.
theory Shared

var x : int
def quiet = x' = x

lemma one: rely quiet ⋒ x:[x' = 1] ≽ x := 1
  by local-expr-assign

lemma unproved: rely quiet ⋒ x:[x' = 1] ≽ x := 2
  by sorry
