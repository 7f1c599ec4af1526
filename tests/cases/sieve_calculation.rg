# expect: 0
# The parallel sieve of Eratosthenes. One thread for each factor i up to the square root of N
# strikes the multiples of i out of the shared set s, in any interleaving with the others.
theory Sieve

const N : int                      # the bound
const M : int                      # the largest factor
var s : set<int>
var m[int] : int                   # m[i] is the multiple that thread i has reached

def prime(n : int) = n ≥ 2 ∧ ¬(∃ a, b . a ≥ 2 ∧ b ≥ 2 ∧ a * b = n)

# Thread i starts at i * i, and leaves the smaller multiples to the threads of their other factors.
def multiple(i, n : int) = ∃ b . b ≥ i ∧ i * b = n

# The arithmetic. Each lemma is proved once, and where the prover needs it, with a `have` to cite.

lemma next-multiple (i, n : int): multiple(i, n) ⇒ multiple(i, n + i)
proof
  have witness (b : int): b ≥ i ∧ i * b = n ⇒ b + 1 ≥ i ∧ i * (b + 1) = n + i
    by logic
  by logic using witness
qed

lemma no-multiple-between (i, k, n : int):
  i ≥ 2 ∧ multiple(i, k) ∧ multiple(i, n) ∧ k < n ⇒ k + i ≤ n
proof
  have apart (b, c : int): i ≥ 2 ∧ i * b < i * c ⇒ i * b + i ≤ i * c
    by logic
  by logic using apart
qed

lemma multiple-not-prime (i, n : int): i ≥ 2 ∧ multiple(i, n) ⇒ ¬prime(n)
  by logic

# Once the least multiple k that may be left is gone, the next one takes its place.
lemma advance (i, k : int, old, new : set<int>):
  i ≥ 2 ∧ multiple(i, k) ∧ (∀ n ∈ old . multiple(i, n) ⇒ k ≤ n) ∧ new ⊆ old ∧ k ∉ new
    ⇒ multiple(i, k + i) ∧ (∀ n ∈ new . multiple(i, n) ⇒ k + i ≤ n)
  by logic using no-multiple-between(i: i, k: k), next-multiple(i: i, n: k)

# One thread. The others only remove numbers, and it removes only its multiples.
def others(i : int)  = s' ⊆ s ∧ m'[i] = m[i]
def strikes(i : int) = s' ⊆ s ∧ (∀ n ∈ s . n ∈ s' ∨ multiple(i, n))
def thread(i : int, p : pred, q : rel) = rely others(i) ⋒ guar strikes(i) ⋒ {p}; s,m[i]:[q]

# No multiple of i below k is left.
def clear(i, k : int) = ∀ n ∈ s . multiple(i, n) ⇒ k ≤ n
def inv(i : int) = multiple(i, m[i]) ∧ clear(i, m[i])
def gap(i : int) = max(N + 1 - m[i], 0)

def strike(i : int) = s:⟨s' = s - {m[i]}⟩

lemma strike (i : int):
  thread(i, multiple(i, m[i]), m'[i] = m[i] ∧ s' ⊆ s ∧ m[i] ∉ s') ≽ strike(i)
proof
    thread(i, multiple(i, m[i]), m'[i] = m[i] ∧ s' ⊆ s ∧ m[i] ∉ s')
  ≽ by frame-restrict(Y: {m[i]})
    rely others(i) ⋒ guar strikes(i) ⋒ {multiple(i, m[i])}; s:[s' ⊆ s ∧ m[i] ∉ s']
  ≽ by atomic-spec-introduce
    rely others(i) ⋒ s:⟨multiple(i, m[i]), strikes(i) ∧ m[i] ∉ s'⟩
  ≽ by atomic-spec-strengthen-post, atomic-spec-weaken-pre, rely-remove
    strike(i)
qed

lemma round (i, k : int)
  assumes factor: i ≥ 2
  shows thread(i, inv(i) ∧ m[i] ≤ N ∧ gap(i) ≤ k, inv(i)' ∧ gap(i)' < k)
    ≽ strike(i); m[i] := m[i] + i
proof
    thread(i, inv(i) ∧ m[i] ≤ N ∧ gap(i) ≤ k, inv(i)' ∧ gap(i)' < k)
  ≽ by spec-strengthen-under-pre using factor, advance(i: i)
    thread(i, inv(i) ∧ m[i] ≤ N ∧ gap(i) ≤ k, m'[i] = m[i] + i ∧ s' ⊆ s ∧ m[i] ∉ s')
  ≽ by sequential-introduce
    thread(i, inv(i) ∧ m[i] ≤ N ∧ gap(i) ≤ k, m'[i] = m[i] ∧ s' ⊆ s ∧ m[i] ∉ s');
    thread(i, true, m'[i] = m[i] + i ∧ s' ⊆ s)
  ≽ by assert-weaken, strike
    strike(i); thread(i, true, m'[i] = m[i] + i ∧ s' ⊆ s)
  ≽ by assign-introduce
    strike(i); m[i] := m[i] + i
qed

lemma sieve-thread (i : int)
  assumes factor: i ≥ 2
  shows thread(i, true, clear(i, N + 1)')
    ≽ m[i] := i * i; while m[i] ≤ N do strike(i); m[i] := m[i] + i od
proof
    thread(i, true, clear(i, N + 1)')
  ≽ by sequential-introduce using factor
    thread(i, true, m'[i] = i * i); thread(i, inv(i), inv(i)' ∧ m'[i] > N)
  ≽ by assign-introduce
    m[i] := i * i; thread(i, inv(i), inv(i)' ∧ m'[i] > N)
  ≽ by rely-loop-early(q: true, bt: m[i] ≤ N, bf: m[i] > N, bx: false, variant: gap(i), order: >)
      using round(i: i), factor
    m[i] := i * i; while m[i] ≤ N do strike(i); m[i] := m[i] + i od
qed

def quiet = s' = s ∧ m' = m
def keeps_primes = s' ⊆ s ∧ (∀ n ∈ s . prime(n) ⇒ n ∈ s')

theorem sieve
  assumes root: 0 ≤ M ∧ N < (M + 1) * (M + 1)
  shows rely quiet ⋒ {s ⊆ {2 .. N}}; s,m:[∀ n . n ∈ s' ⇔ n ∈ s ∧ prime(n)]
    ≽ (∥ i ∈ {2 .. M} .
        m[i] := i * i; while m[i] ≤ N do s:⟨s' = s - {m[i]}⟩; m[i] := m[i] + i od)
proof
    rely quiet ⋒ {s ⊆ {2 .. N}}; s,m:[∀ n . n ∈ s' ⇔ n ∈ s ∧ prime(n)]
  ≽ by guar-introduce
    rely quiet ⋒ guar keeps_primes ⋒ {s ⊆ {2 .. N}}; s,m:[∀ n . n ∈ s' ⇔ n ∈ s ∧ prime(n)]
  # The guarantee keeps the primes, so it is enough to get rid of the other numbers.
  ≽ by spec-strengthen-with-trading(closure: keeps_primes)
    rely quiet ⋒ guar keeps_primes ⋒ {s ⊆ {2 .. N}}; s,m:[∀ n ∈ s' . 2 ≤ n ≤ N ⇒ prime(n)]
  # The smaller of two factors is at most M.
  ≽ by spec-strengthen using root
    rely quiet ⋒ guar keeps_primes ⋒ {s ⊆ {2 .. N}}; s,m:[∀ i ∈ {2 .. M} . clear(i, N + 1)']
  ≽ by Parallel-introduce using multiple-not-prime
    ∥ i ∈ {2 .. M} . thread(i, true, clear(i, N + 1)')
  ≽ by sieve-thread
    ∥ i ∈ {2 .. M} . m[i] := i * i; while m[i] ≤ N do s:⟨s' = s - {m[i]}⟩; m[i] := m[i] + i od
qed

theorem primes
  assumes root: 0 ≤ M ∧ N < (M + 1) * (M + 1)
  shows rely quiet ⋒ {s = {2 .. N}}; s,m:[∀ n . n ∈ s' ⇔ n ≤ N ∧ prime(n)]
    ≽ (∥ i ∈ {2 .. M} .
        m[i] := i * i; while m[i] ≤ N do s:⟨s' = s - {m[i]}⟩; m[i] := m[i] + i od)
proof
    rely quiet ⋒ {s = {2 .. N}}; s,m:[∀ n . n ∈ s' ⇔ n ≤ N ∧ prime(n)]
  ≽ by spec-strengthen-under-pre, assert-weaken
    rely quiet ⋒ {s ⊆ {2 .. N}}; s,m:[∀ n . n ∈ s' ⇔ n ∈ s ∧ prime(n)]
  ≽ by sieve using root
    ∥ i ∈ {2 .. M} . m[i] := i * i; while m[i] ≤ N do s:⟨s' = s - {m[i]}⟩; m[i] := m[i] + i od
qed
