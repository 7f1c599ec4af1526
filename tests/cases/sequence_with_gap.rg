# expect: 1 at line 6
theory T
var x : int
def S(p : pred, q : rel) = rely id ⋒ {p}; x:[q]
lemma l: S(x = 0, x' = 3) ≽ S(x = 0, x' = 1); S(x = 1, x' = 5); S(x = 2, x' = 3)
  by sequential-introduce twice
