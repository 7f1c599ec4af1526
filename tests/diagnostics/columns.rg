theory Columns
var x : int
theorem t:	x ≔ 𝑥; x ≔ z ≽ nil by logic
