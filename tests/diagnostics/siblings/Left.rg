theory Left
var x : int
def one = 1
def max(a, b : int) = a
lemma drop: {x > 0}; term ≽ term
  by assert-remove
lemma unfinished: skip ≽ nil
  by sorry
procedure reset
  ensures x' = 0
begin
  x := 0
end
