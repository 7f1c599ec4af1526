# expect: 3
theory Import_Hole
imports Shared

theorem wrong: rely quiet ⋒ x:[x' = 1] ≽ x := 2
  by unproved
