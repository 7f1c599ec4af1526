theory Collections

const i, j, k, N : int
const A, B, C : set<int>
const F, G : set<set<int>>
const S : set<bool>
const a, b : array<int>
const m : array<array<int>>
const flags : array<bool>
const owned : array<set<int>>
const size : set<int> -> int
const P : int -> bool
const f : int -> int

def sorted(c : array<int>, n : int) = ∀ u, v : int . 0 ≤ u ≤ v < n ⇒ c[u] ≤ c[v]
def none_below(n : int) = ∀ u : int . 0 ≤ u < n ⇒ ¬P(a[u])
def none_from(start : int, n : int) = ∀ u : int . 0 ≤ u < n ∧ u mod 2 = start ⇒ ¬P(a[u])
def multiple(n : int, d : int) = ∃ u : int . u ≥ 2 ∧ n = d * u

lemma distributes: A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C) by logic
lemma antisymmetric: A ⊆ B ∧ A ⊇ B ⇒ A = B by logic
lemma strict: A ⊂ B ∧ B ⊆ C ⇒ C ⊃ A by logic
lemma removal: i ∈ A ⇔ A - {i} ⊂ A by logic
lemma pairs: {i, j} = {k} ⇒ i = j by logic
lemma ranges: i ≤ j ⇒ {i .. j} ∪ {j + 1} = {i .. j + 1} by logic
lemma empty-range: {i .. j} = {} ⇔ j < i by logic
lemma range-ends: i ≤ j ∧ {i .. j} ⊆ {0 .. N} ⇒ 0 ≤ i ∧ j ≤ N by logic
lemma too-few: ¬({1 .. 3} ⊆ {i, j}) by logic
lemma huge-range: {0 .. 1000000000000000000000} ⊃ {5 .. 999999999999999999999} by logic
lemma set-argument: size(A ∪ B) = size(B ∪ A) by logic
lemma nested: A ∩ B ∈ F ∧ F ⊆ G ⇒ B ∩ A ∈ G by logic
lemma nested-literal: {A, B} = {B ∪ B, A} ∧ {{}} ≠ {{i}} by logic
lemma booleans-only: S ⊆ {true, false} by logic

lemma read-back: a[i ↦ k][i] = k by logic
lemma write-back: a[i ↦ a[i]] = a by logic
lemma writes-commute: i ≠ j ⇒ a[i ↦ 1][j ↦ 2] = a[j ↦ 2][i ↦ 1] by logic
lemma swap-twice: b = a[i ↦ a[j]][j ↦ a[i]] ⇒ b[i ↦ b[j]][j ↦ b[i]] = a by logic
lemma same-write: a[i ↦ j] = b[i ↦ k] ⇒ j = k by logic
lemma matrix: m[i ↦ m[i][j ↦ k]][i][j] = k by logic
lemma flag: flags[i ↦ true][j] ⇔ i = j ∨ flags[j] by logic
lemma family: owned[i ↦ owned[i] - {k}][j] ⊆ owned[j] by logic

lemma search-step: none_below(i) ∧ ¬P(a[i]) ⇒ none_below(i + 1) by logic
lemma search-even: none_from(0, i) ∧ i mod 2 = 0 ∧ ¬P(a[i]) ⇒ none_from(0, i + 2) by logic
lemma search-join: none_from(0, i) ∧ none_from(1, j) ⇒ none_below(min(i, j)) by logic
lemma sorted-step: sorted(a, N) ∧ a[N - 1] ≤ k ⇒ sorted(a[N ↦ k], N + 1) by logic
lemma offset: (∀ u : int . f(u + 1) > f(u)) ⇒ f(i + 2) > f(i) by logic
lemma bounded: (∀ u ∈ A . u > 0) ∧ B ⊆ A ⇒ ¬(∃ u ∈ B . u < 0) by logic
lemma witness: ∃ u : int . i < u < i + 2 by logic
lemma half: i mod 2 = 0 ⇒ (∃ u : int . i = 2 * u) by logic
lemma unbounded: ∀ u : int . ∃ v : int . v > u by logic
lemma drinker: ∃ u : int . P(u) ⇒ (∀ v : int . P(v)) by logic
lemma set-witness: ∃ X : set<int> . A ⊆ X ∧ X ⊆ A ∪ B by logic
lemma sieve-step: i ≥ 2 ∧ j ≥ 2 ⇒ multiple(i * j, i) by logic
lemma sieve-done: i ≥ 2 ∧ i * j > N ∧ (∀ u : int . 2 ≤ u < j ⇒ i * u ∉ A) ∧ k ≤ N ∧ multiple(k, i)
  ⇒ k ∉ A by logic
lemma small-range: ∃ u : int . 2 ≤ u < 91 ∧ 91 mod u = 0 by logic
