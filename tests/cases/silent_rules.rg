# expect: 0
# Each theorem needs one of the things that a step leaves unsaid.
theory Silent_Rules

const N : int
var x, y, z : int

def r = x' = x ∧ y' = y

theorem reorder (a, b, c : cmd): (a ∥ b) ∥ {x > 0}; c ≽ c ∥ (b ∥ a)
  by assert-remove

theorem units (a, b : cmd): (nil; {x > 0}); (a; nil) ⋒ b ⋒ b ≽ b ⋒ a
  by assert-remove

theorem deep (c : cmd):
  while x > 0 do if y > 0 then (c ∨ x:[x' > 0])^* else skip fi od
  ≽ while x > 0 do if y > 0 then (x:[x' = 1] ∨ c)^* else skip fi od
  by spec-strengthen

theorem assertion-crosses: {x = 1}; (rely r ⋒ y:[y' = 1]) ≽ y := x
  by local-expr-assign

theorem equation-backwards: guar (x' = x) ∥ guar (y' = y) = guar (x' = x ∨ y' = y)
  by par-guar-guar

theorem equation-either-way: guar (x' = x ∨ y' = y) ≽ guar (x' = x) ∥ guar (y' = y)
  by par-guar-guar

theorem all-missing: x:[true] ≽ x := 1
  by local-expr-assign

theorem no-frame: {x > 0}; [x' > 0] ≽ {x > 0}; [x' = x]
  by spec-strengthen-under-pre

theorem frame-is-guarantee: x:[x' > 0] = guar (y' = y ∧ z' = z) ⋒ [x' > 0]
  by frame

theorem guarantee-is-frame: rely r ⋒ guar (y' = y) ⋒ guar (z' = z) ⋒ [x' = 1] ≽ x := 1
  by local-expr-assign

theorem guarantee-stays: guar (x' ≥ x) ⋒ rely r ⋒ x:[x' = x + 1] ≽ guar (x' ≥ x) ⋒ x := x + 1
  by local-expr-assign

theorem guarantee-splits (c, d : cmd):
  guar (x' = x ∧ y' = y) ⋒ c; d ≽ guar (y' = y) ⋒ (guar (x' = x) ⋒ c); (guar (x' = x) ⋒ d)
  by guar-seq-distrib

theorem guarantee-splits-by-meaning (c, d : cmd):
  guar (x' = x) ⋒ c; d ≽ guar (x' ≤ x) ⋒ (guar (x' ≥ x) ⋒ c); (guar (x' ≥ x) ⋒ d)
  by guar-seq-distrib

theorem guarantee-stays-in-part:
  guar (y' = y ∧ x' > x) ⋒ rely r ⋒ x:[x' = 1] ≽ guar (x' > x) ⋒ x := 1
  by local-expr-assign

theorem rely-inside: rely r ⋒ x:[x' = 1]; y:[y' = x] ≽ rely r ⋒ x := 1; y := x
  by local-expr-assign twice

theorem rely-inside-then-gone: rely r ⋒ {y = 2}; x:[x' = 2]; y:[y' = x] ≽ x := y; y := x
  by local-expr-assign twice, rely-remove

theorem equivalent: rely (¬(x' ≠ x)) ⋒ [x' ≥ 1] ≽ rely (x ≤ x' ≤ x) ⋒ [0 < x' ∧ x' < 3]
  by spec-strengthen

theorem closure-found: rely (x' ≥ x) ⋒ guar (x' ≥ x) ⋒ [x' ≥ x] ≽ rely (x' ≥ x) ⋒ guar (x' ≥ x) ⋒ [true]
  by spec-strengthen-with-trading

theorem closure-given:
  rely (x' + y' = x + y) ⋒ guar (x' = x + 1 ∧ y' = y - 1 ∨ x' = x ∧ y' = y) ⋒ [x' - y' mod 2 * 0 + y' = x + y]
  ≽ rely (x' + y' = x + y) ⋒ guar (x' = x + 1 ∧ y' = y - 1 ∨ x' = x ∧ y' = y) ⋒ [true]
  by spec-strengthen-with-trading(closure: x' + y' = x + y)

theorem between: rely r ⋒ x,y:[x' ≥ 0] ≽ x := 0
  by frame-reduce, spec-strengthen(q2: x' = 0), local-expr-assign

lemma set-to (k : int) assumes positive: k > 0 shows rely r ⋒ x:[x' > 0] ≽ x := k
  by local-expr-assign using positive

theorem instantiated assumes large: N > 5 shows rely r ⋒ x:[x' > 0] ≽ x := N - 1
  by set_to using large

lemma from (k : int): rely r ⋒ {x = k}; x:[x' = k + 1] ≽ x := x + 1
  by local-expr-assign

theorem from-three: rely r ⋒ {x = 3}; x:[x' = 4] ≽ x := x + 1
  by from

theorem premise (c, d : cmd)
  assumes known: rely r ⋒ c ≽ rely r ⋒ d
  shows rely r ⋒ skip; c; skip ≽ rely r ⋒ skip; d; skip
  by rely-refine-within using known

theorem assumption-as-law (c, d : cmd) assumes known: c ≽ d shows c ∥ c ≽ d ∥ d
  by known twice

theorem merged (c, d : cmd)
  assumes low: {x < 0}; c ≽ d
  assumes high: {x ≥ 0}; c ≽ d
  shows c ≽ d
  by assert-merge using low, high
