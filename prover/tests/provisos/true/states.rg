theory States

const N : int
var w, pw : set<int>
var i, x, y : int
var done : bool

def r = w ⊇ w' ∧ i' = i ∧ pw' = pw
def g = w ⊇ w' ∧ w - w' ⊆ {i}
def inv = w ⊆ {0 .. N - 1} ∧ i ∈ {0 .. N - 1}
def up = x' ≥ x
def same = x' = x
def tick = x' = x + 1 ∧ y' = y + 1
def climb = x' = x + y ∧ y' = y

lemma stability: stable(inv, r) by logic
lemma tolerance: tolerates(w ⊇ pw' ∧ pw' ⊇ w', r, true) by logic
lemma guarantee: reflexive(g) ∧ transitive(r) by logic
lemma equivalent: (up ∩ (x' ≠ x ∧ done)) = (done ∧ x + 1 ≤ x') by logic
lemma one-read: single_reference(x + y * y, y' = y) by logic
lemma cancels: invariant(x - y, tick) by logic
lemma boolean-test: inv ⊆ type_of(i ∈ w ∧ ¬done, booleans) by logic
lemma framed: id_on(compl({x, y})) ⊆ (i' = i ∧ w' = w ∧ (done' ⇔ done)) by logic
lemma any-variable (z : var): invariant(variable(z), id_on({z, x})) by logic
lemma all-named: id_on({w, pw, i, x, y, done}) = id by logic
lemma assignment: ∀ k : val . eq(k, x + 1) ◁ update(x, k) ⊆ (x' = x + 1 ∧ y' = y) by logic
lemma descending: well_founded(λ a : int . λ b : int . a > b + 1 ∧ b > 5) by logic
lemma shrinking: well_founded(λ a : set<int> . λ b : set<int> . b ⊂ a) by logic

lemma closure-of-all: closure(true) = univ by logic
lemma closure-of-preorder: up^* = up by logic
lemma closure-tolerates: tolerates(up^* ▷ (x > 0), up, x > 0) by logic
lemma closure-frame: (r ∪ (g ∩ id_on(compl({w}))))^* ⊆ (w ⊇ w' ∧ i' = i) by logic
lemma closure-keeps: inv ◁ (r ∪ (g ∩ id_on(compl({w}))))^* ⊆ inv' by logic
lemma closure-direction: tick^* ⊆ up by logic
lemma closure-difference: tick^* ⊆ (x' - x = y' - y) by logic
lemma closure-together: (y > 0) ◁ climb^* ⊆ up by logic
lemma closure-constant: N > 0 ⇒ closure(x' = x + N) ⊆ up by logic
lemma closure-two-steps: tick ⨾ tick ⊆ tick^* by logic
lemma closure-hinted: closure(x' = x + 2 ∧ y' = y - 2) ∩ (y' = y + 2 * N) ⊆ (x' = x - 2 * N)
  by logic(closure: x' + y' = x + y)
lemma middle-state: (x' = x + 2) ⊆ (x' = x + 1) ⨾ (x' = x + 1) by logic
lemma total: dom(x' > x ∧ w' = w - {i}) = true by logic
