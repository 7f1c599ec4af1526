# expect: 0
# The first index of a sorted array whose element is at least the key.
theory BinarySearch

const N : int
var a : array<int>
var found : int

procedure lower_bound(key : int)
  requires N ≥ 0 ∧ (∀ i . ∀ j . 0 ≤ i ≤ j < N ⇒ a[i] ≤ a[j])
  ensures 0 ≤ found' ≤ N
  ensures ∀ j . 0 ≤ j < found' ⇒ a[j] < key
  ensures ∀ j . found' ≤ j < N ⇒ a[j] ≥ key
begin
  local lo, hi, mid : int
  lo, hi := 0, N;
  while lo < hi
    invariant 0 ≤ lo ≤ hi ≤ N
    invariant ∀ j . 0 ≤ j < lo ⇒ a[j] < key
    invariant ∀ j . hi ≤ j < N ⇒ a[j] ≥ key
    decreases hi - lo
  do
    mid := (lo + hi) div 2;
    if a[mid] < key then lo := mid + 1 else hi := mid fi
  od;
  found := lo
end
