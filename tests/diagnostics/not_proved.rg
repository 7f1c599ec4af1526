theory Open
var x : int
lemma induction (P : int -> bool, n : int): P(0) ∧ (∀ k . P(k) ⇒ P(k + 1)) ∧ n ≥ 0 ⇒ P(n)
  by logic
lemma counting: (x' ≥ x) ⊆ closure(x' = x + 1)
  by logic
lemma irrational (a, b : int): b > 0 ⇒ a * a ≠ 2 * b * b
  by logic
