# Finite sets, and total arrays indexed by the integers.
theory Collections

constant empty : set<'a>
constant insert : 'a -> set<'a> -> set<'a>
constant range : int -> int -> set<int>
constant member, nonmember : 'a -> set<'a> -> bool
constant set_union, set_inter, set_minus : set<'a> -> set<'a> -> set<'a>
constant set_subseteq, set_subset, set_supseteq, set_supset : set<'a> -> set<'a> -> bool
constant select : array<'a> -> int -> 'a
constant store : array<'a> -> int -> 'a -> array<'a>

base well-founded.set: well_founded(λ a : set<'a> . λ b : set<'a> . a ⊃ b)

base member-of.empty (x : 'a): member(x, empty) ⇔ false
base member-of.insert (x, y : 'a, A : set<'a>): x ∈ insert(y, A) ⇔ x = y ∨ x ∈ A
base member-of.range (x, a, b : int): x ∈ range(a, b) ⇔ a ≤ x ∧ x ≤ b
base member-of.union (x : 'a, A, B : set<'a>): x ∈ A ∪ B ⇔ x ∈ A ∨ x ∈ B
base member-of.inter (x : 'a, A, B : set<'a>): x ∈ A ∩ B ⇔ x ∈ A ∧ x ∈ B
base member-of.minus (x : 'a, A, B : set<'a>): x ∈ A - B ⇔ x ∈ A ∧ ¬(x ∈ B)
base nonmember-unfold (x : 'a, A : set<'a>): x ∉ A ⇔ ¬(x ∈ A)
base set-equal-unfold (A, B : set<'a>): A = B ⇔ (∀ x : 'a . x ∈ A ⇔ x ∈ B)
base set-subseteq-unfold (A, B : set<'a>): A ⊆ B ⇔ (∀ x : 'a . x ∈ A ⇒ x ∈ B)
base set-subset-unfold (A, B : set<'a>): A ⊂ B ⇔ A ⊆ B ∧ ¬(B ⊆ A)
base set-supseteq-unfold (A, B : set<'a>): A ⊇ B ⇔ B ⊆ A
base set-supset-unfold (A, B : set<'a>): A ⊃ B ⇔ B ⊂ A

base array-equal-unfold (a, b : array<'a>): a = b ⇔ (∀ j : int . a[j] = b[j])
base stored.here (a : array<'a>, i : int, v : 'a, j : int): j = i ⇒ a[i ↦ v][j] = v
base stored.elsewhere (a : array<'a>, i : int, v : 'a, j : int): j = i ∨ a[i ↦ v][j] = a[j]

base set-induction (P : set<'a> -> bool, S : set<'a>)
  assumes empty: P({})
  assumes insert: ∀ j : 'a . ∀ T : set<'a> . j ∉ T ⇒ P(T) ⇒ P(insert(j, T))
  shows P(S)
