theory Running
var x : int
def S = rely (x' = x) ⋒ {x = 0}; x:[x' = 42]
def last = ⟨x = 41 ∧ x' = x + 1⟩
theorem after-assignment: S ≽ x := 41; last
  by sorry
theorem other-thread: S ≽ last ∥ x := 41
  by sorry
theorem environment: rely (x' ≥ x) ⋒ {x = 0}; x:[x' ≥ 42] ≽ last
  by sorry
theorem dead-branch: S ≽ if x = 41 then last else x := 42 fi
  by sorry
theorem alternative: S ≽ last ∨ x := 42
  by sorry
theorem later-round: S ≽ while x < 42 do if x = 41 then last else x := x + 1 fi od
  by sorry
