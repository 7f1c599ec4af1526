# expect: 0
# A concurrent maximum. A thread raises the shared variable m to its own value by compare-and-swap,
# and tries again whenever another thread got in between.
theory Maximum

const A, B : int                   # the two threads' values
var m : int
var a, b : int                     # what each thread last saw of m

def raises_to(k : int) = m ≤ m' ≤ max(m, k)
def cas(old, new : int) = (m = old ⇒ m' = new) ∧ (m ≠ old ⇒ m' = m)

# The left thread. Any number of others may run beside it, as long as they only raise m.
def left(p : pred, q : rel) = rely (m' ≥ m ∧ a' = a) ⋒ guar raises_to(A) ⋒ {p}; m,a:[q]

# Whether the swap succeeds or fails, m is above a afterwards.
lemma left-swap: left(a ≤ m ∧ a < A, a' = a ∧ a < m') ≽ m:⟨cas(a, A)⟩
proof
    left(a ≤ m ∧ a < A, a' = a ∧ a < m')
  ≽ by frame-restrict(Y: {a})
    rely (m' ≥ m ∧ a' = a) ⋒ guar raises_to(A) ⋒ {a ≤ m ∧ a < A}; m:[a < m']
  ≽ by atomic-spec-introduce
    rely (m' ≥ m ∧ a' = a) ⋒ m:⟨a ≤ m ∧ a < A, raises_to(A) ∧ a < m'⟩
  ≽ by atomic-spec-strengthen-post, atomic-spec-weaken-pre, rely-remove
    m:⟨cas(a, A)⟩
qed

lemma left-read: left(true, m ≤ a' ≤ m') ≽ a := m
  by frame-reduce(Y: {a}), rely-assign-monotonic(order: ≤)

# So each round reads a larger a, and however often other threads interfere, the loop ends after
# at most A - a rounds. The guard a < A is what keeps the swap from lowering m.
lemma left-body (k : int):
  left(a ≤ m ∧ a < A ∧ A - a ≤ k, a' ≤ m' ∧ max(A - a', 0) < k) ≽ m:⟨cas(a, A)⟩; a := m
proof
    left(a ≤ m ∧ a < A ∧ A - a ≤ k, a' ≤ m' ∧ max(A - a', 0) < k)
  ≽ by spec-strengthen-under-pre, assert-weaken
    left(a ≤ m ∧ a < A, a < a' ≤ m')
  ≽ by sequential-introduce
    left(a ≤ m ∧ a < A, a' = a ∧ a < m'); left(true, m ≤ a' ≤ m')
  ≽ by left-swap, left-read
    m:⟨cas(a, A)⟩; a := m
qed

theorem left-thread:
  rely (m' ≥ m ∧ a' = a) ⋒ guar raises_to(A) ⋒ m,a:[m' ≥ A]
  ≽ a := m; while a < A do m:⟨cas(a, A)⟩; a := m od
proof
    left(true, m' ≥ A)
  ≽ by sequential-introduce
    left(true, m ≤ a' ≤ m'); left(a ≤ m, a' ≤ m' ∧ a' ≥ A)
  ≽ by left-read
    a := m; left(a ≤ m, a' ≤ m' ∧ a' ≥ A)
  ≽ by rely-loop-early(q: true, bt: a < A, bf: a ≥ A, bx: false,
                       variant: max(A - a, 0), order: >) using left-body
    a := m; while a < A do m:⟨cas(a, A)⟩; a := m od
qed

# The right thread is the same, with b and B.
def right(p : pred, q : rel) = rely (m' ≥ m ∧ b' = b) ⋒ guar raises_to(B) ⋒ {p}; m,b:[q]

lemma right-swap: right(b ≤ m ∧ b < B, b' = b ∧ b < m') ≽ m:⟨cas(b, B)⟩
proof
    right(b ≤ m ∧ b < B, b' = b ∧ b < m')
  ≽ by frame-restrict(Y: {b})
    rely (m' ≥ m ∧ b' = b) ⋒ guar raises_to(B) ⋒ {b ≤ m ∧ b < B}; m:[b < m']
  ≽ by atomic-spec-introduce
    rely (m' ≥ m ∧ b' = b) ⋒ m:⟨b ≤ m ∧ b < B, raises_to(B) ∧ b < m'⟩
  ≽ by atomic-spec-strengthen-post, atomic-spec-weaken-pre, rely-remove
    m:⟨cas(b, B)⟩
qed

lemma right-read: right(true, m ≤ b' ≤ m') ≽ b := m
  by frame-reduce(Y: {b}), rely-assign-monotonic(order: ≤)

lemma right-body (k : int):
  right(b ≤ m ∧ b < B ∧ B - b ≤ k, b' ≤ m' ∧ max(B - b', 0) < k) ≽ m:⟨cas(b, B)⟩; b := m
proof
    right(b ≤ m ∧ b < B ∧ B - b ≤ k, b' ≤ m' ∧ max(B - b', 0) < k)
  ≽ by spec-strengthen-under-pre, assert-weaken
    right(b ≤ m ∧ b < B, b < b' ≤ m')
  ≽ by sequential-introduce
    right(b ≤ m ∧ b < B, b' = b ∧ b < m'); right(true, m ≤ b' ≤ m')
  ≽ by right-swap, right-read
    m:⟨cas(b, B)⟩; b := m
qed

theorem right-thread:
  rely (m' ≥ m ∧ b' = b) ⋒ guar raises_to(B) ⋒ m,b:[m' ≥ B]
  ≽ b := m; while b < B do m:⟨cas(b, B)⟩; b := m od
proof
    right(true, m' ≥ B)
  ≽ by sequential-introduce
    right(true, m ≤ b' ≤ m'); right(b ≤ m, b' ≤ m' ∧ b' ≥ B)
  ≽ by right-read
    b := m; right(b ≤ m, b' ≤ m' ∧ b' ≥ B)
  ≽ by rely-loop-early(q: true, bt: b < B, bf: b ≥ B, bx: false,
                       variant: max(B - b, 0), order: >) using right-body
    b := m; while b < B do m:⟨cas(b, B)⟩; b := m od
qed

def quiet = m' = m ∧ a' = a ∧ b' = b

theorem maximum:
  rely quiet ⋒ m,a,b:[m' = max(m, max(A, B))]
  ≽ a := m; while a < A do m:⟨cas(a, A)⟩; a := m od ∥
    b := m; while b < B do m:⟨cas(b, B)⟩; b := m od
proof
    rely quiet ⋒ m,a,b:[m' = max(m, max(A, B))]
  ≽ by guar-introduce
    rely quiet ⋒ guar raises_to(max(A, B)) ⋒ m,a,b:[m' = max(m, max(A, B))]
  # The guarantee keeps m from getting too large, so it is enough to make it large enough.
  ≽ by spec-strengthen-with-trading
    rely quiet ⋒ guar raises_to(max(A, B)) ⋒ m,a,b:[m' ≥ A ∧ m' ≥ B]
  ≽ by parallel-introduce
    left(true, m' ≥ A) ∥ right(true, m' ≥ B)
  ≽ by left-thread, right-thread
    a := m; while a < A do m:⟨cas(a, A)⟩; a := m od ∥
    b := m; while b < B do m:⟨cas(b, B)⟩; b := m od
qed
