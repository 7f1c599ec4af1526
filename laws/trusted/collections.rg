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
