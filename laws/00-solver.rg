# What the prover for provisos uses of a set being finite.
theory Solver

lemma finite.bounded (S : set<int>):
  ∃ b : int . b ∉ S ∧ -b ∉ S ∧ (∀ x : int . x ∈ S ⇒ -b < x ∧ x < b)
proof
  have none: ∃ b : int . ∀ x : int . x ∈ {} ⇒ -b < x ∧ x < b
    by logic
  have wider (j : int, T : set<int>): ∀ b : int .
    (∀ x : int . x ∈ T ⇒ -b < x ∧ x < b) ⇒
    (∃ c : int . c = abs(b) + abs(j) + 1 ∧ (∀ x : int . x ∈ insert(j, T) ⇒ -c < x ∧ x < c))
    by logic
  have one-more (j : int, T : set<int>)
    assumes new: j ∉ T
    assumes others: ∃ b : int . ∀ x : int . x ∈ T ⇒ -b < x ∧ x < b
    shows ∃ b : int . ∀ x : int . x ∈ insert(j, T) ⇒ -b < x ∧ x < b
    by logic using others, wider(j: j, T: T)
  have all: ∃ b : int . ∀ x : int . x ∈ S ⇒ -b < x ∧ x < b
    by set-induction(S: S, P: λ T . ∃ b : int . ∀ x : int . x ∈ T ⇒ -b < x ∧ x < b)
    using none, one-more
  by logic using all
qed

lemma finite.greatest (S : set<int>): S = {} ∨ (∃ m ∈ S . ∀ x ∈ S . x ≤ m)
  by set-induction(S: S, P: λ T : set<int> . T = {} ∨ (∃ m ∈ T . ∀ x ∈ T . x ≤ m))

lemma finite.least (S : set<int>): S = {} ∨ (∃ m ∈ S . ∀ x ∈ S . m ≤ x)
  by set-induction(S: S, P: λ T : set<int> . T = {} ∨ (∃ m ∈ T . ∀ x ∈ T . m ≤ x))
