# The paper's ten examples about removing i from the set w, each on its own and under its label.
# remove_calculation.rg joins them into one derivation.
theory Remove_Steps

const N : int
var w, pw, nw : set<int>
var i : int

def g       = w ⊇ w' ∧ w - w' ⊆ {i}
def shrinks = w ⊇ w' ∧ i' = i
def r       = w ⊇ w' ∧ i' = i ∧ nw' = nw ∧ pw' = pw
def inv     = w ⊆ {0 .. N - 1} ∧ i ∈ {0 .. N - 1}
def sampled = w ⊇ pw' ∧ pw' ⊇ w'
def updated = nw' = pw - {i} ∧ pw' = pw ∧ pw' ⊇ w' ∧ i' = i
def ready   = pw ⊇ w ∧ nw = pw - {i}
def swapped = pw ⊃ w' ∨ i' ∉ w'
def cas     = (w = pw ⇒ w' = nw) ∧ (w ≠ pw ⇒ w' = w)
def CAS     = w:⟨cas⟩

theorem example-spec-seq-introduce:
  nw,pw,w:[w ⊃ w' ∨ i' ∉ w']
  ≽ nw,pw,w:[sampled]; {pw ⊇ w}; nw,pw,w:[updated]; {ready}; nw,pw,w:[swapped]
proof
    nw,pw,w:[w ⊃ w' ∨ i' ∉ w']
  ≽ by spec-seq-introduce(q1: sampled)
    nw,pw,w:[sampled]; {pw ⊇ w}; nw,pw,w:[swapped]
  ≽ by spec-seq-introduce(q1: updated)
    nw,pw,w:[sampled]; {pw ⊇ w}; nw,pw,w:[updated]; {ready}; nw,pw,w:[swapped]
qed

theorem example-stable-pred: stable(pw ⊇ w, w ⊇ w' ∧ pw' = pw)
  by logic

theorem example-loop-body (k : set<int>):
  rely shrinks ⋒ guar g ⋒ {inv ∧ k ⊇ w}; w:[inv' ∧ (k ⊃ w' ∨ i' ∉ w')]
  ≽ rely shrinks ⋒ guar g ⋒ {inv}; w:[w ⊃ w' ∨ i' ∉ w']
  by spec-strengthen-with-trading, assert-weaken

theorem example-frame-restrict:
  rely r ⋒ nw,pw,w:[sampled]; {pw ⊇ w}; nw,pw,w:[updated]; {ready}; nw,pw,w:[swapped]
  ≽ rely r ⋒ pw:[sampled]; {pw ⊇ w}; nw:[nw' = pw - {i} ∧ pw' ⊇ w']; {ready}; w:[swapped]
  by frame-reduce, frame-restrict(Y: {pw, i}), frame-reduce

theorem example-tolerates: tolerates(swapped, r, ready)
  by logic

# The instruction is one optional step, between stuttering steps, that changes w alone.
theorem example-CAS: CAS = w:(idle; opt cas; idle)
  by atomic-spec-no-pre

theorem example-intro-CAS: guar g ⋒ rely r ⋒ {ready}; w:[swapped] ≽ CAS
proof
    guar g ⋒ rely r ⋒ {ready}; w:[swapped]
  ≽ by spec-strengthen-with-trading
    guar g ⋒ rely r ⋒ {ready}; w:[pw ⊃ w' ∨ i ∉ w']
  ≽ by atomic-spec-introduce
    rely r ⋒ w:⟨ready, g ∧ (pw ⊃ w' ∨ i ∉ w')⟩
  ≽ by atomic-spec-strengthen-post, atomic-spec-weaken-pre, rely-remove
    CAS
qed

theorem example-assign-nw:
  guar g ⋒ rely r ⋒ {pw ⊇ w}; nw:[nw' = pw - {i} ∧ pw' ⊇ w'] ≽ nw := pw - {i}
  by local-expr-assign

theorem example-assign-pw: guar g ⋒ rely (w ⊇ w' ∧ pw' = pw) ⋒ pw:[sampled] ≽ pw := w
  by rely-assign-monotonic(order: ⊇)

theorem example-while-loop:
  guar g ⋒ rely shrinks ⋒ {inv}; w:[i' ∉ w']
  ≽ while i ∈ w do guar g ⋒ rely shrinks ⋒ {inv}; w:[w ⊃ w' ∨ i' ∉ w'] od
proof
    guar g ⋒ rely shrinks ⋒ {inv}; w:[i' ∉ w']
  ≽ by spec-strengthen
    guar g ⋒ rely shrinks ⋒ {inv}; w:[inv' ∧ i' ∉ w']
  ≽ by rely-loop-early(q: true, bt: true, bf: i ∉ w, bx: i ∉ w,
                       variant: w, order: ⊃) using example-loop-body
    while i ∈ w do guar g ⋒ rely shrinks ⋒ {inv}; w:[w ⊃ w' ∨ i' ∉ w'] od
qed
