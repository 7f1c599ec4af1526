# A thread for each element raises m to it by compare-and-swap.
theory Maximum

const N : int
const a : array<int>
var m : int

def occurs(k : int) = ∃ j . 0 ≤ j < N ∧ k = a[j]

procedure offer(i : int)
  requires 0 ≤ i < N
  always occurs(m)
  rely m' ≥ m
  guar m' ≥ m
  ensures m' ≥ a[i]
begin
  local seen : int
  seen := m;
  while seen < a[i] invariant seen ≤ m decreases a[i] - seen do
    atomic if m = seen then m := a[i] fi end;
    seen := m
  od
end

procedure maximum
  requires N > 0
  ensures occurs(m') ∧ (∀ j . 0 ≤ j < N ⇒ a[j] ≤ m')
begin
  m := a[0];
  (∥ i ∈ {0 .. N - 1} . offer(i))
end
