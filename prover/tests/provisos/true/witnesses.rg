theory Witnesses

const a, b, c, n : int
const A, B : set<int>
const v : array<int>

lemma odd: ∃ y : int . y mod 2 = 1 by logic
lemma parity: ∀ x : int . ∃ y : int . x = 2 * y ∨ x = 2 * y + 1 by logic
lemma remainders: ∃ y : int . y mod 3 = 2 ∧ y mod 5 = 3 ∧ y mod 7 = 2 by logic
lemma large: ∃ y : int . y > a ∧ y > b ∧ y mod 4 = 3 by logic
lemma window: ∃ y : int . a ≤ y < a + 5 ∧ y mod 5 = 0 by logic
lemma stamps: ∀ x : int . x ≥ 8 ⇒ (∃ i, j : int . i ≥ 0 ∧ j ≥ 0 ∧ x = 3 * i + 5 * j) by logic
lemma stamps_limit: ∃ l : int . ∀ x : int . x ≥ l ⇒ (∃ i, j : int . i ≥ 0 ∧ j ≥ 0 ∧ x = 3 * i + 5 * j)
  by logic
lemma stamps_larger: ∀ x : int . x ≥ 24 ⇒ (∃ i, j : int . i ≥ 0 ∧ j ≥ 0 ∧ x = 5 * i + 7 * j)
  by logic
lemma coprime: ∃ x, y : int . 5 * x + 3 * y = 1 by logic
lemma any_sum: ∃ x, y : int . 7 * x - 4 * y = a by logic
lemma multiple: (∃ x, y : int . a = 4 * x + 6 * y) ⇔ a mod 2 = 0 by logic
lemma even_odd: ∀ x : int . ¬(∃ m : int . x = 2 * m) ⇔ (∃ m : int . x = 2 * m + 1) by logic
lemma six: (∃ x : int . a = 2 * x) ∧ (∃ x : int . a = 3 * x) ⇔ (∃ x : int . a = 6 * x) by logic
lemma unbounded: ¬(∃ x : int . ∀ y : int . y ≤ x) by logic
lemma between: ∀ x : int . ∃ y : int . ∀ z : int . z > x ⇒ z ≥ y ∧ y > x by logic
lemma order: (∀ x : int . x ≤ a ⇒ x ≤ b) ⇔ a ≤ b by logic
lemma thirds: ∀ x : int . ∃ y : int . 3 * y ≤ x ∧ x < 3 * (y + 1) by logic
lemma alternating: ∀ x : int . ∃ y : int . ∀ z : int . ∃ w : int . x + y + z = 2 * w ∨ x + y + z = 2 * w + 1
  by logic
lemma threshold: ∃ x : int . ∀ y : int . y ≥ x ⇒ 2 * y > a + b by logic
lemma halved: ∃ y : int . y div 3 = a ∧ y mod 3 = 2 by logic
lemma distance: ∃ y : int . abs(y - a) = 3 ∧ y < a by logic
lemma three: ∃ x, y, z : int . x < y < z ∧ x + y + z = a by logic
lemma root: ∃ y : int . y * y = 49 by logic
lemma outside: ∃ V : set<int> . a ∉ V by logic
lemma inside: a ≠ b ⇒ (∃ V : set<int> . a ∈ V ∧ b ∉ V) by logic
lemma above: ∃ V : set<int> . A ⊆ V ∧ B ⊆ V ∧ a ∈ V by logic
lemma rest: A ⊆ B ⇒ (∃ V : set<int> . A ∪ V = B ∧ A ∩ V = {}) by logic
lemma nonempty: ∃ V : set<int> . V ≠ {} by logic
lemma interval: ∃ V : set<int> . ∀ x : int . x ∈ V ⇔ a ≤ x ∧ x ≤ b by logic
lemma two_sets: ∃ V, W : set<int> . V ⊂ W by logic
lemma smaller: a ∈ A ⇒ (∃ V : set<int> . V ⊂ A) by logic
lemma cell: ∃ V : array<int> . V[a] = 0 by logic
lemma cells: a ≠ b ⇒ (∃ V : array<int> . V[a] = 1 ∧ V[b] > c) by logic
lemma rising: ∃ V : array<int> . V[0] < V[1] by logic
lemma changed: ∃ V : array<int> . V[a] = c ∧ (∀ x : int . x ≠ a ⇒ V[x] = v[x]) by logic
lemma different: ∃ V : array<int> . V ≠ v by logic
lemma missing: ∃ x : int . x ∉ A by logic
lemma missing_both: ∃ x : int . x > n ∧ x ∉ A ∪ B by logic
lemma bounded: ∃ x : int . ∀ y ∈ A . y < x by logic
lemma greatest: a ∈ A ⇒ (∃ x ∈ A . ∀ y ∈ A . y ≤ x) by logic
lemma least: A ≠ {} ⇒ (∃ x ∈ A . ∀ y ∈ A . x ≤ y) by logic
