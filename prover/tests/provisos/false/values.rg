theory Values

const i, j, k, N : int
const p, q : bool
const A, B : set<int>
const F : set<set<int>>
const a, b : array<int>
const f : int -> int
const P : int -> bool
const size : set<int> -> int

lemma converse: (p ⇒ q) ⇒ (q ⇒ p) by logic
lemma off-by-one: i ≤ j ⇒ i < j by logic
lemma stamps: i ≥ 0 ∧ j ≥ 0 ⇒ 7 * i + 11 * j ≠ 60 by logic
lemma remainders: ¬(i mod 5 = 3 ∧ i mod 7 = 4 ∧ i mod 9 = 1) by logic
lemma rounds-to-zero: (-i) div 2 = -(i div 2) by logic
lemma zero-divisor: i mod j < abs(j) by logic
lemma far-away: i ≠ 123456789012345678901234567890 by logic
lemma machine-word: i ≥ 0 ⇒ i mod 18446744073709551616 = i by logic
lemma square: i * i ≠ 49 by logic
lemma growth: i * j ≥ i by logic
lemma injective: f(i) = f(j) ⇒ i = j by logic
lemma difference: (A ∪ B) - B = A by logic
lemma strict: A - {i} ⊂ A by logic
lemma filled: A = {0 .. 9} ⇒ A ⊆ B by logic
lemma covered: {0 .. 9} ⊆ A ⇒ A ⊆ B by logic
lemma nested: A ∈ F ⇒ A ∪ B ∈ F by logic
lemma set-argument: size(A) = size(A ∩ B) by logic
lemma writes-commute: a[i ↦ 1][j ↦ 2] = a[j ↦ 2][i ↦ 1] by logic
lemma different-arrays: a[i] = b[i] ⇒ a = b by logic
lemma one-further: N > 5 ∧ (∀ u : int . 0 ≤ u < N ⇒ a[u] > 0) ⇒ a[N] > 0 by logic
lemma everywhere: (∀ u : int . P(u)) ⇒ p by logic
lemma no-witness: ∃ u : int . i < u < j by logic
lemma sorted: N > 2 ∧ (∀ u, v : int . 0 ≤ u ≤ v < N ⇒ a[u] ≤ a[v]) ⇒ a[0] = a[N - 1] by logic
