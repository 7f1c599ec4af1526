# expect: 0
# Moves the elements below the pivot to the front.
theory Partition

const N : int
var a : array<int>
var split : int

procedure partition(pivot : int)
  requires N ≥ 0
  ensures 0 ≤ split' ≤ N
  ensures ∀ j . 0 ≤ j < split' ⇒ a'[j] < pivot
  ensures ∀ j . split' ≤ j < N ⇒ a'[j] ≥ pivot
begin
  split := 0;
  for i in 0 .. N - 1
    invariant 0 ≤ split ≤ i
    invariant ∀ j . 0 ≤ j < split ⇒ a[j] < pivot
    invariant ∀ j . split ≤ j < i ⇒ a[j] ≥ pivot
  do
    if a[i] < pivot then
      a[i], a[split] := a[split], a[i];
      split := split + 1;
    fi
  od
end
