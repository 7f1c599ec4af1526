theory Unbounded

const a, b, c, d : int
const A : set<int>
const v : array<int>
const f : int -> int
const P, Q : int -> bool
const R : int -> int -> bool

lemma even: ∀ x : int . ∃ y : int . x = 2 * y by logic
lemma half: ∃ y : int . 2 * y = a by logic
lemma both: ∃ y : int . y mod 2 = 1 ∧ y mod 4 = 2 by logic
lemma top: ∃ x : int . ∀ y : int . y ≤ x by logic
lemma stamps: ∀ x : int . x ≥ 7 ⇒ (∃ i, j : int . i ≥ 0 ∧ j ≥ 0 ∧ x = 3 * i + 5 * j) by logic
lemma lattice: ∃ x, y : int . 4 * x + 6 * y = 1 by logic
lemma successor: ∃ x : int . x + 1 = x by logic
lemma assumed: (∀ x : int . x > a ⇒ x + x > b) ⇒ a > b by logic
lemma dense: a < b ⇒ (∃ x : int . a < x < b) by logic
lemma descent: ∃ x : int . v[x] > v[x + 1] by logic
lemma sorted: (∀ x, y : int . x ≤ y ⇒ v[x] ≤ v[y]) ⇒ v[0] < v[1] by logic
lemma fixed: ∃ x : int . f(x) = x + 1 ∧ f(x + 1) = x by logic
lemma swap: (∀ x : int . P(x) ∨ Q(x)) ⇒ (∀ x : int . P(x)) ∨ (∀ x : int . Q(x)) by logic
lemma symmetric: (∀ x, y : int . R(x, y) ⇒ R(y, x)) ⇒ R(a, a) by logic
lemma member: ∃ x ∈ A . x mod 2 = 0 by logic
lemma square: b = a + 1 ⇒ b * b = a * a + 1 by logic
lemma remainder: d > 0 ⇒ (a + b) mod d = a mod d + b mod d by logic
lemma cancel: a * c = b * c ⇒ a = b by logic
lemma negative_square: ∃ x : int . x * x < 0 by logic
lemma irrational: ∃ x : int . x * x = 2 by logic
