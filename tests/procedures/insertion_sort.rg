# expect: 0
# The contract says only that the result is sorted.
theory InsertionSort

const N : int
var a : array<int>

def sorted(n : int) = ∀ p . ∀ q . 0 ≤ p < q < n ⇒ a[p] ≤ a[q]

procedure sort
  ensures sorted(N)'
begin
  local j : int
  for i in 1 .. N - 1 invariant sorted(i) do
    j := i;
    while j > 0 ∧ a[j - 1] > a[j]
      invariant 0 ≤ j ≤ i
      invariant ∀ p . ∀ q . 0 ≤ p < q ≤ i ∧ q ≠ j ⇒ a[p] ≤ a[q]
      decreases j
    do
      a[j - 1], a[j] := a[j], a[j - 1];
      j := j - 1
    od
  od
end
