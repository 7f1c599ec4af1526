# expect: 0
# One use each of many laws, as a user would write them.
theory Many_Laws
const N, M : int
const f : int -> int -> int
const P : int -> bool
var x, y, z : int
var b : bool
var a : array<int>
var m : array<array<bool>>
var s, t : set<int>
def r = x' = x ∧ y' = y ∧ z' = z
def inc = x := x + 1
def twice(c : cmd) = c; c
def ge(n : int) = x ≥ n
def S = {b}


theorem increment: rely r ⋒ x:[x' = x + 1] ≽ inc
  by local-expr-assign

theorem with-own: twice(rely r ⋒ x:[x' = x + 1]) ≽ twice(inc)
  by increment twice

theorem with-assert-weaken: {ge(1)}; term ≽ {ge(0)}; term
  by assert-weaken

theorem with-spec-strengthen: [ge(1)'] ≽ [x' = 2]
  by spec-strengthen

theorem with-local-expr-assign: rely r ⋒ x:[x' = f(y, z)] ≽ x := f(y, z)
  by local-expr-assign

theorem with-local-expr-assign-2: rely (m' = m ∧ b' = b) ⋒ b:[b' = m[0][1]] ≽ b := m[0][1]
  by local-expr-assign

theorem with-local-expr-assign-3: rely (b' = b) ⋒ b:[b' ≠ b] ≽ b := (¬b)
  by local-expr-assign

theorem with-assert-weaken-2 (p, q : pred) assumes h: p ⊆ q shows {p ∩ q}; term ≽ {q ∪ p}; term
  by assert-weaken

theorem with-guar-merge (g, h : rel, c : cmd): guar g ⋒ guar h ⋒ c = guar (h ∩ g) ⋒ c
  by guar-merge

theorem with-rely-merge (g, h : rel): rely g ⋒ rely h = rely (g ∧ h)
  by rely-merge

theorem with-distribute-frame (c, d : cmd): x:(c; d) ≽ x:c; x:d
  by distribute-frame

theorem with-distribute-frame-2 (c, d, e : cmd): x,y:(c; d; e) ≽ x,y:c; y,x:d; x,y:e
  by distribute-frame twice

theorem with-guar-par-distrib (c, d : cmd): guar r ⋒ (c ∥ d) ≽ (guar r ⋒ c) ∥ (guar r ⋒ d)
  by guar-par-distrib

theorem with-rely-par-distrib (c, d : cmd):
  rely r ⋒ (c ∥ d)
  ≽ (rely r ⋒ guar r ⋒ c) ∥ (rely r ⋒ guar r ⋒ d)
  by rely-par-distrib

theorem with-spec-seq-introduce: [x' = x + 2] ≽ [x' = x + 1]; [x' = x + 1]
  by spec-seq-introduce

theorem with-spec-to-sequential: [x' = x + 2] ≽ [x' = x + 1]; [x' = x + 1]
  by spec-to-sequential

theorem with-spec-strengthen-2: ⌈x' > 0⌉ ≽ ⌈x' = 1⌉
  by spec-strengthen

theorem with-sync-spec-spec: [x' > 0] ⋒ [y' > 0] = [x' > 0 ∧ y' > 0]
  by sync-spec-spec

theorem with-sync-spec-spec-2: [x' > 0 ∧ y' > 0] = [x' > 0] ∥ [y' > 0]
  by sync-spec-spec

theorem with-iter-unfold (c : cmd): c^ω = nil ∨ c; c^ω
  by iter-unfold

theorem with-fiter-unfold-left (c : cmd): c^* ≽ c; c^*
  by fiter-unfold-left, refine-choice

theorem with-refine-choice (c, d : cmd): c ∨ d ≽ d
  by refine-choice

theorem with-spec-introduce: term ≽ [x' = 1]
  by spec-introduce

theorem with-spec-to-opt: [x' ≥ x] ≽ opt (x' ≥ x)
  by spec-to-opt

theorem with-spec-guar-to-opt:
  guar (x' ≥ x) ⋒ x:[x' = x + 1]
  ≽ opt (x' = x + 1 ∧ y' = y ∧ z' = z ∧ b' = b ∧ a' = a ∧ m' = m ∧ s' = s ∧ t' = t)
  by spec-guar-to-opt

theorem with-tolerate-interference:
  rely r ⋒ {x > 0}; [x' > 0]
  = rely r ⋒ idle; {x > 0}; [x' > 0]; idle
  by tolerate-interference

theorem with-rely-idle: rely (x' ≥ x) ⋒ {x > 0}; [x' ≥ x ∧ x' > 0] ≽ rely (x' ≥ x) ⋒ idle
  by rely-idle

theorem with-guar-introduce (c : cmd): c ≽ x:c
  by guar-introduce

theorem with-refine-choice-2 (c : cmd): c ≽ magic
  by refine-choice

theorem with-seq-test-assert: τ (x > 0); {x > 0} = τ (x > 0)
  by seq-test-assert

theorem with-test-intro (c : cmd): c; term ≽ c; τ (x > 0); term
  by test-intro

theorem with-spec-test-restricts: [x' > 0]; τ (y > 0) = [x' > 0 ∧ y' > 0]
  by spec-test-restricts

theorem with-spec-assert-restricts: [x' > 0 ∧ y' > 0] = [x' > 0 ∧ y' > 0]; {y > 0}
  by spec-assert-restricts

theorem with-assert-restricts-spec: {x > 0}; [x > 0 ∧ y' = x] = {x > 0}; [y' = x]
  by assert-restricts-spec

theorem with-spec-trading:
  rely (x' = x) ⋒ guar (x' = x) ⋒ [x' = x ∧ y' = 0]
  = rely (x' = x) ⋒ guar (x' = x) ⋒ [y' = 0]
  by spec-trading

theorem with-atomic-guar: guar (x' ≥ x) ⋒ ⟨x' ≤ x + 1⟩ ≽ ⟨x ≤ x' ≤ x + 1⟩
  by atomic-guar

theorem with-rely-conditional:
  rely r ⋒ [z' = max(x', y')]
  ≽ if x < y then rely r ⋒ {x < y}; [z' = max(x', y')] else rely r ⋒ {x ≥ y}; [z' = max(x', y')] fi
  by rely-conditional

theorem with-spec-introduce-par:
  rely (x' = x ∧ y' = y) ⋒ [x' = x + 1 ∧ y' = y - 1]
  ≽ (rely (x' = x) ⋒ guar (y' = y) ⋒ [x' = x + 1]) ∥ (rely (y' = y) ⋒ guar (x' = x) ⋒ [y' = y - 1])
  by spec-introduce-par

theorem with-spec-introduce-par-2:
  rely (x' = x ∧ y' = y) ⋒ {x = 0}; x,y:[x' = x + 1 ∧ y' = y - 1]
  ≽ {x = 0}; x,y:((rely (x' = x) ⋒ guar (y' = y) ⋒ [x' = x + 1]) ∥ (rely (y' = y) ⋒ guar (x' = x) ⋒ [y' = y - 1]))
  by spec-introduce-par(r0: x' = x, r1: y' = y)

lemma body (k : int): rely r ⋒ {x > 0 ∧ k ≥ x}; x:[x' ≥ 0 ∧ k > x'] ≽ x := x - 1
  by local-expr-assign

theorem with-rely-loop: rely r ⋒ {x ≥ 0}; x:[x' ≤ x ∧ x' = 0] ≽ while x > 0 do x := x - 1 od
  by rely-loop(q: true, bt: x > 0, bf: x ≤ 0, variant: x, order: >) using body

theorem with-rely-loop-early: rely r ⋒ {x ≥ 0}; x:[x' = 0] ≽ while x > 0 do x := x - 1 od
  by rely-loop-early(q: true, bt: x > 0, bf: x ≤ 0, bx: false, variant: x, order: >) using body

lemma body2 (k : int): rely r ⋒ {x > 0 ∧ k ≥ x}; x:[x' ≥ 0 ∧ k > x' ∧ y' = y ∧ x' ≤ x] ≽ x := x - 1
  by local-expr-assign

theorem with-rely-loop-early-2: rely r ⋒ {x ≥ 0}; x:[x' = 0 ∧ y' = y] ≽ while x > 0 do x := x - 1 od
  by rely-loop-early(q: y' = y, bt: x > 0, bf: x ≤ 0, bx: false, variant: x, order: >) using body2

theorem with-par-identity (c : cmd): c ∥ skip = c
  by par-identity

theorem with-conj-abort (c : cmd): abort ⋒ c ≽ nil
  by conj-abort, abort-greatest

theorem with-conj-pgm-pgm: π (x' = 1) ⋒ π (y' = 1) = π (x' = 1 ∧ y' = 1)
  by conj-pgm-pgm

theorem with-sync-atomic-atomic (c, d : cmd):
  π (x' = 1); c ∥ ε true; d = (π (x' = 1) ∥ ε true); (c ∥ d)
  by sync-atomic-atomic

theorem with-rely-assign-monotonic: rely (s' ⊇ s ∧ t' = t) ⋒ t:[s ⊆ t' ⊆ s'] ≽ t := s
  by rely-assign-monotonic(order: ⊆)

theorem with-rely-guar-assign: rely (x' ≥ x ∧ b' = b) ⋒ b:[b' ⇒ x' > 0] ≽ b := (x > 0)
  by rely-guar-assign(p1: λ k . k ⇒ x > 0)

theorem with-rely-guar-assign-2: rely (s' ⊆ s ∧ t' = t) ⋒ t:[t' ⊇ s'] ≽ t := s
  by rely-guar-assign(p1: λ k . k ⊇ s)

theorem with-assert-distrib: {x > 0}; (term ⋒ chaos) = term ⋒ {x > 0}; chaos
  by assert-distrib

theorem with-seq-idle-idle: idle; idle; idle = idle
  by seq-idle-idle twice

theorem with-while: while b do nil od = if b then while b do nil od else nil fi
  by while, nu-unfold, while

theorem with-sync-seq-distrib (c, d : cmd) assumes h: c ≽ c ; c shows c ⋒ d; d ≽ (c ⋒ d); (c ⋒ d)
  by sync-seq-distrib using h

theorem with-local-expr-assign-4:
  rely r ⋒ x:[x' = -y div 2 + abs(z) * 3 - min(N, M)]
  ≽ x := -y div 2 + abs(z) * 3 - min(N, M)
  by local-expr-assign

theorem with-choice-idempotent: [x' > 0 ∨ x' < 0] ≽ [x' > 0] ∨ [x' < 0]
  by choice-idempotent, spec-strengthen twice

theorem with-frame-restrict: rely r ⋒ x,y:[y' = y ∧ z' = z ∧ x' = 0] ≽ rely r ⋒ x:[x' = 0]
  by frame-restrict(Y: {y, z})

theorem with-spec-seq-introduce-2:
  rely r ⋒ x,y:[x' = 1]
  ≽ rely r ⋒ x,y:[x' = 1 ∧ y' > 0]; {y > 0}; x,y:[x' = x]
  by spec-seq-introduce(q1: x' = 1, p2: y > 0)

theorem with-rely-weaken: rely (x' = x) ⋒ x:[x' = 1] ≽ rely true ⋒ x:[x' = 1]
  by rely-weaken
