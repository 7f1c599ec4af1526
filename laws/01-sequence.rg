# Sequential composition and iteration.
theory Sequence

lemma nondet-seq-distrib-right (c0, c1, d : cmd): (c0 ∨ c1); d = c0; d ∨ c1; d
  by sorry

lemma nondet-seq-distrib-left (c, d0, d1 : cmd): c; (d0 ∨ d1) = c; d0 ∨ c; d1
  by sorry

lemma absorb-finite-iter (c, d : cmd)
  assumes refined: c ≽ d
  shows c^*; d^* = c^*
  by sorry
