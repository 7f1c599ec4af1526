theory Conjuncts
var x, y : int
var a : array<int>
def inv = x ≥ 0 ∧ y ≥ x
lemma post: [x' = 1 ∧ y' = y] ≽ [x' = 1]
  by spec-strengthen
lemma kept: stable(inv, x' = x)
  by logic
lemma bound (n : int): ∀ k . k > n ⇒ k ≥ n ∧ k > n + 1
  by logic
lemma elements: {a[0] = 1} ≽ {∀ i ∈ {0 .. 0} . a[i] > 0 ∧ a[i] > 1}
  by assert-weaken
lemma alike: [x' > 0 ∧ y' = y] ≽ π (x' > 0)
  by spec-to-pgm
lemma order: transitive(y' = y ∧ x' ≤ x + 1)
  by logic
lemma framed: x:⟨x' = x + 1 ∧ y' = y + 1⟩ ≽ x:⟨x' = x + 1⟩
  by atomic-spec-strengthen-post
