theory Right
var x : int
lemma larger: max(one, 2) = 2
  by logic
lemma again: {x > 0}; term ≽ term
  by drop
procedure restart
  ensures x' = 0
begin
  reset()
end
