# expect: 0
# The state grows by y. A hole that no theorem uses does no harm.
theory Imports
imports Shared

var y : int

theorem both: rely quiet ⋒ x,y:[x' = 1] ≽ x := 1
  by frame-reduce, one
