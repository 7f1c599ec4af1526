theory Unused
var x : int
lemma square (n : int): n * n ≥ 0
  by logic
lemma facts (k : int)
  assumes big: k > 5
  assumes other: k ≠ 9
  shows k > 0
  by logic using big, other
lemma law: {x > 0}; term ≽ term
  by assert-remove using square
lemma hole: {x > 0}; term ≽ term
proof
  have wrong: x := 1 ≽ x := 2
    by sorry
  by assert-remove
qed
procedure set
  ensures x' = 1
begin using square
  x := 1
end
