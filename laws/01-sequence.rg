# Sequential composition and iteration.
theory Sequence

lemma nondet-seq-distrib-right (c0, c1, d : cmd): (c0 ∨ c1); d = c0; d ∨ c1; d
  by sorry

lemma nondet-seq-distrib-left (c, d0, d1 : cmd): c; (d0 ∨ d1) = c; d0 ∨ c; d1
  by sorry

lemma magic-seq (c : cmd): magic; c = magic
  by sorry

lemma fiter-nil (c : cmd): c^* ≽ nil
  by sorry

lemma iter-nil (c : cmd): c^ω ≽ nil
  by sorry

lemma iter-fiter (c : cmd): c^ω ≽ c^*
  by sorry

lemma seq-fiter-fiter (c : cmd): c^*; c^* = c^*
  by sorry

lemma seq-iter-iter (c : cmd): c^ω; c^ω = c^ω
  by sorry

lemma seq-fiter-iter (c : cmd): c^*; c^ω = c^ω
  by sorry

lemma absorb-finite-iter (c, d : cmd)
  assumes refined: c ≽ d
  shows c^*; d^* = c^*
  by sorry
