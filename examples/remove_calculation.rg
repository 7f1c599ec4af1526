# Remove i from the shared set w by compare-and-swap, while other threads remove elements too.
# The local variables pw and nw are in the frame and the rely from the start.
theory Remove_Calculation

const N : int
var w, pw, nw : set<int>
var i : int

def r       = w ⊇ w' ∧ i' = i ∧ nw' = nw ∧ pw' = pw
def g       = w ⊇ w' ∧ w - w' ⊆ {i}
def inv     = w ⊆ {0 .. N - 1} ∧ i ∈ {0 .. N - 1}
def sampled = w ⊇ pw' ∧ pw' ⊇ w'
def updated = nw' = pw - {i} ∧ pw' = pw ∧ pw' ⊇ w' ∧ i' = i
def ready   = pw ⊇ w ∧ nw = pw - {i}
def swapped = pw ⊃ w' ∨ i' ∉ w'
def cas     = (w = pw ⇒ w' = nw) ∧ (w ≠ pw ⇒ w' = w)
def CAS     = w:⟨cas⟩

lemma sample: guar g ⋒ rely r ⋒ nw,pw,w:[sampled] ≽ pw := w
proof
    guar g ⋒ rely r ⋒ nw,pw,w:[sampled]
  ≽ by frame-reduce
    guar g ⋒ rely r ⋒ pw:[sampled]
  ≽ by rely-assign-monotonic(order: ⊇)
    pw := w
qed

lemma compute: guar g ⋒ rely r ⋒ {pw ⊇ w}; nw,pw,w:[updated] ≽ nw := pw - {i}
proof
    guar g ⋒ rely r ⋒ {pw ⊇ w}; nw,pw,w:[updated]
  ≽ by frame-restrict(Y: {pw, i})
    guar g ⋒ rely r ⋒ {pw ⊇ w}; nw:[nw' = pw - {i} ∧ pw' ⊇ w']
  ≽ by local-expr-assign
    nw := pw - {i}
qed

lemma swap: guar g ⋒ rely r ⋒ {ready}; nw,pw,w:[swapped] ≽ CAS
proof
    guar g ⋒ rely r ⋒ {ready}; nw,pw,w:[swapped]
  ≽ by frame-reduce
    guar g ⋒ rely r ⋒ {ready}; w:[swapped]
  ≽ by spec-strengthen-with-trading
    guar g ⋒ rely r ⋒ {ready}; w:[pw ⊃ w' ∨ i ∉ w']
  ≽ by atomic-spec-introduce
    rely r ⋒ w:⟨ready, g ∧ (pw ⊃ w' ∨ i ∉ w')⟩
  ≽ by atomic-spec-strengthen-post
    rely r ⋒ w:⟨ready, cas⟩
  ≽ by atomic-spec-weaken-pre, rely-remove
    CAS
qed

lemma body (k : set<int>):
  guar g ⋒ rely r ⋒ {inv ∧ k ⊇ w}; nw,pw,w:[inv' ∧ (k ⊃ w' ∨ i' ∉ w')] ≽ pw := w; nw := pw - {i}; CAS
proof
    guar g ⋒ rely r ⋒ {inv ∧ k ⊇ w}; nw,pw,w:[inv' ∧ (k ⊃ w' ∨ i' ∉ w')]
  ≽ by spec-strengthen-with-trading
    guar g ⋒ rely r ⋒ {inv ∧ k ⊇ w}; nw,pw,w:[w ⊃ w' ∨ i' ∉ w']
  ≽ by assert-remove
    guar g ⋒ rely r ⋒ nw,pw,w:[w ⊃ w' ∨ i' ∉ w']
  ≽ by spec-seq-introduce(q1: sampled)
    guar g ⋒ rely r ⋒ nw,pw,w:[sampled]; {pw ⊇ w}; nw,pw,w:[swapped]
  ≽ by spec-seq-introduce(q1: updated)
    guar g ⋒ rely r ⋒ nw,pw,w:[sampled]; {pw ⊇ w}; nw,pw,w:[updated]; {ready}; nw,pw,w:[swapped]
  ≽ by guar-seq-distrib twice, rely-seq-distrib twice
    (guar g ⋒ rely r ⋒ nw,pw,w:[sampled]);
    (guar g ⋒ rely r ⋒ {pw ⊇ w}; nw,pw,w:[updated]);
    (guar g ⋒ rely r ⋒ {ready}; nw,pw,w:[swapped])
  ≽ by sample, compute, swap
    pw := w; nw := pw - {i}; CAS
qed

theorem remove:
  guar g ⋒ rely r ⋒ {inv}; nw,pw,w:[i' ∉ w'] ≽ while i ∈ w do pw := w; nw := pw - {i}; CAS od
proof
    guar g ⋒ rely r ⋒ {inv}; nw,pw,w:[i' ∉ w']
  ≽ by spec-strengthen
    guar g ⋒ rely r ⋒ {inv}; nw,pw,w:[inv' ∧ i' ∉ w']
  ≽ by rely-loop-early(q: true, bt: true, bf: i ∉ w, bx: i ∉ w, variant: w, order: ⊃) using body
    while i ∈ w do pw := w; nw := pw - {i}; CAS od
qed
