theory States

var w : set<int>
var x, y : int

lemma unstable: stable(x ∈ w, w' ⊆ w ∧ x' = x) by logic
lemma intolerant: tolerates(x' = x + 1, x' ≥ x, true) by logic
lemma irreflexive: reflexive(x' > x) by logic
lemma intransitive: transitive(x' ≤ x + 1) by logic
lemma inequivalent: id_on({x}) = (x ≤ x') by logic
lemma two-reads: single_reference(x + x, y' = y) by logic
lemma two-variables: single_reference(x < y, w' = w) by logic
lemma changing: invariant(x + y, y' = y) by logic
lemma outside-frame: id_on(compl({x, y})) ⊆ (y' = y) by logic
lemma assignment: ∀ k : val . eq(k, x + 1) ◁ update(y, k) ⊆ (y' = x) by logic
lemma two-steps: closure(x' = x + 1) ⊆ (x' ≤ x + 1) by logic
lemma endless: well_founded(λ a : int . λ b : int . a ≥ b ∧ b ≥ 0) by logic
lemma assumed (n : int) assumes positive: n > 0 shows stable(x < n, x' ≤ x + 1)
  by logic using positive
