# The parallel sieve of Eratosthenes. One thread for each factor i up to the square root of N
# strikes the multiples of i out of the shared set s, in any interleaving with the others.
theory Sieve

const N, M : int
var s : set<int>

def prime(n : int) = n ≥ 2 ∧ ¬(∃ a, b . a ≥ 2 ∧ b ≥ 2 ∧ a * b = n)
def multiple(i, n : int) = ∃ b . b ≥ i ∧ i * b = n

procedure strike(i : int)
  requires i ≥ 2
  rely s' ⊆ s
  guar s' ⊆ s ∧ (∀ n ∈ s . prime(n) ⇒ n ∈ s')
  ensures ∀ n ∈ s' . multiple(i, n) ⇒ n > N
begin
  local k : int
  k := i;
  while i * k ≤ N
    invariant k ≥ i
    invariant ∀ n ∈ s . multiple(i, n) ⇒ i * k ≤ n
    decreases N - i * k
  do
    atomic s := s - {i * k} end;
    k := k + 1
  od
end

procedure sieve
  requires s = {2 .. N} ∧ 0 ≤ M ∧ N < (M + 1) * (M + 1)
  ensures ∀ n . n ∈ s' ⇔ n ≤ N ∧ prime(n)
begin
  ∥ i ∈ {2 .. M} . strike(i)
end
