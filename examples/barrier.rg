# No thread passes a barrier until all have come to it, so each sees what its neighbour wrote before.
theory Barrier

const N : int
const input : array<int>
var arrived[int] : bool
var shared[int], output[int] : int

def published = ∀ k . 1 ≤ k ≤ N ∧ arrived[k] ⇒ shared[k] = input[k]

partial procedure worker(me : int)
  requires 1 ≤ me ≤ N
  always published
  rely shared'[me] = shared[me] ∧ output'[me] = output[me] ∧ (∀ k . arrived[k] ⇒ arrived'[k])
  guar arrived[me] ⇒ arrived'[me]
  ensures output'[me] = input[N + 1 - me]
begin
  shared[me] := input[me];
  arrived[me] := true;
  for other in 1 .. N invariant ∀ k . 1 ≤ k < other ⇒ arrived[k] do
    while ¬arrived[other] do nil od
  od;
  output[me] := shared[N + 1 - me]
end

partial procedure reverse
  requires ∀ k . ¬arrived[k]
  ensures ∀ k ∈ {1 .. N} . output'[k] = input[N + 1 - k]
begin
  ∥ k ∈ {1 .. N} . worker(k)
end
