# Tests and atomic steps: the examples test-seq, test-pgm-test and program-parallel-environment.
theory Steps

var x, i : int

theorem test-seq: τ (x ≤ 0); τ (x ≥ 0) = τ (x = 0)
  by seq-test-test

theorem test-pgm-test: τ (0 < x); π (x ≤ x') = π (0 < x ∧ x ≤ x')
  by seq-test-pgm

theorem program-parallel-environment: π (i ≥ i') ∥ ε (i ≤ i') = π (i' = i)
  by par-pgm-env
