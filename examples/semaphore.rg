# A semaphore with K permits, built from compare-and-swap, admits at most K threads at a time.
theory Semaphore
imports Atomics

const N, K : int
var permits : int

# The number of threads between wait and signal.
ghost var inside : int

def accounted = permits ≥ 0 ∧ permits + inside = K

partial procedure wait
  always accounted
  rely true
begin
  local seen : int, got : bool
  repeat
    repeat seen := permits until seen > 0;
    atomic got := cas(permits, seen, seen - 1); if got then inside := inside + 1 fi end
  until got
end

procedure signal
  always accounted
  rely true
begin
  atomic fetch_add(permits, 1); inside := inside - 1 end
end

partial procedure worker
  always accounted
  rely true
begin
  while true do wait; signal od
end

partial procedure all
  requires permits = K ∧ inside = 0
  always inside ≤ K ∧ permits ≥ 0
begin
  ∥ k ∈ {1 .. N} . worker
end
