# expect: 0
# Conditionals, loops, arrays, sets and uninterpreted functions.
theory Code

const N : int
const P : int -> bool
var x, y, i : int
var found : bool
var a : array<int>
var s : set<int>

def local = x' = x ∧ y' = y ∧ i' = i ∧ found' = found ∧ a' = a ∧ s' = s
def even(n : int) = n mod 2 = 0

theorem maximum: rely local ⋒ i:[i' = max(x, y)] ≽ if x < y then i := y else i := x fi
proof
    rely local ⋒ i:[i' = max(x, y)]
  ≽ by spec-strengthen
    rely local ⋒ i:[i' = max(x, y) ∧ x' = x ∧ y' = y]
  ≽ by rely-conditional(bt: x < y, bf: x ≥ y), guar-conditional-distrib
    if x < y then rely local ⋒ {x < y}; i:[i' = max(x, y) ∧ x' = x ∧ y' = y]
    else rely local ⋒ {x ≥ y}; i:[i' = max(x, y) ∧ x' = x ∧ y' = y] fi
  ≽ by local-expr-assign twice
    if x < y then i := y else i := x fi
qed

lemma count (k : int):
  rely local ⋒ {i < N ∧ N - i ≤ k}; i:[i' ≤ N ∧ N - i' < k] ≽ i := i + 1
  by local-expr-assign

theorem up: rely local ⋒ {i ≤ N}; i:[i' = N] ≽ while i < N do i := i + 1 od
  by rely-loop-early(q: true, bt: i < N, bf: i ≥ N, bx: false, variant: N - i, order: >) using count

theorem up-simply: rely local ⋒ {i ≤ N}; i:[i' = N] ≽ while i < N do i := i + 1 od
  by spec-strengthen, rely-loop(p: i ≤ N, q: true, bt: i < N, bf: i ≥ N, variant: N - i, order: >) using count

theorem store: rely local ⋒ a:[a'[i] = 7 ∧ (∀ j : int . j ≠ i ⇒ a'[j] = a[j])] ≽ a := a[i ↦ 7]
  by local-expr-assign

theorem probe: rely local ⋒ found:[found' ⇔ P(a[i])] ≽ found := P(a[i])
  by local-expr-assign

theorem parity: rely local ⋒ found:[found' ⇒ x ≠ 1] ≽ found := (even(x) ∧ x > 0)
  by local-expr-assign

theorem grow: rely local ⋒ s:[s' ⊇ s ∧ (∃ j ∈ s' . j = x)] ≽ s := s ∪ {x, y}
  by local-expr-assign

theorem empty: rely local ⋒ s:[∀ j ∈ s' . j > 0] ≽ s := {}
  by local-expr-assign

theorem sample: rely (x' ≥ x ∧ y' = y) ⋒ y:[x ≤ y' ≤ x'] ≽ y := x
  by rely-assign-monotonic(order: ≤)

theorem increment: rely (x' ≥ x) ⋒ guar (x' ≥ x) ⋒ x:[x' > x] ≽ x:⟨x' = x + 1⟩
  by atomic-spec-introduce, atomic-spec-strengthen-post, rely-remove

theorem huge: rely local ⋒ x:[x' > 100000000000000000000000000] ≽ x := 100000000000000000000000001
  by local-expr-assign
