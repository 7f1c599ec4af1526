# A producer and a consumer copy an array through a ring of any size, with no lock.
theory RingBuffer

const N, size : int
const source : array<int>
var ring, target : array<int>
var sent, taken : int

def filled = 0 ≤ taken ≤ sent ≤ N ∧ sent ≤ taken + size ∧
  (∀ j . taken ≤ j < sent ⇒ ring[j mod size] = source[j])
def copied(n : int) = ∀ j . 0 ≤ j < n ⇒ target[j] = source[j]

lemma apart (i, j : int): i < j < i + size ⇒ i mod size ≠ j mod size
  by logic

partial procedure produce
  always filled
  rely sent' = sent ∧ ring' = ring ∧ taken' ≥ taken
  guar sent' ≥ sent
begin using apart
  while sent < N do
    while sent - taken = size do nil od;
    ring[sent mod size] := source[sent];
    sent := sent + 1
  od
end

partial procedure consume
  requires taken = 0
  always filled
  rely taken' = taken ∧ target' = target ∧ sent' ≥ sent
  guar taken' ≥ taken
  ensures copied(N)'
begin
  while taken < N invariant copied(taken) do
    while taken = sent do nil od;
    target[taken] := ring[taken mod size];
    taken := taken + 1
  od
end

partial procedure copy
  requires N ≥ 0 ∧ size > 0
  ensures copied(N)'
begin
  sent, taken := 0, 0;
  (produce ∥ consume)
end
