# Two threads each add up half of an array.
theory ParallelSum

const N : int
const a : array<int>
var result : int

procedure add_up(lo, hi : int, var part : int)
  requires lo ≤ hi
  ensures part' = (∑ j ∈ {lo .. hi - 1} . a[j])
begin
  part := 0;
  for i in lo .. hi - 1 invariant part = (∑ j ∈ {lo .. i - 1} . a[j]) do
    part := part + a[i]
  od
end

procedure total
  requires N ≥ 0
  ensures result' = (∑ j ∈ {0 .. N - 1} . a[j])
begin
  local left, right : int
  (add_up(0, N div 2, left) ∥ add_up(N div 2, N, right));
  result := left + right
end
