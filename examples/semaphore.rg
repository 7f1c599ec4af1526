# A semaphore with K permits, built from compare-and-swap, admits at most K threads at a time.
theory Semaphore
imports Atomics

const N, K : int
var permits : int

# The threads between wait and signal.
ghost var inside : set<int>

def accounted = permits ≥ 0 ∧ permits + card(inside) = K
def leaves(k : int) = k ∈ inside' ⇔ k ∈ inside

partial procedure wait(me : int)
  requires me ∉ inside
  always accounted
  rely leaves(me)
  guar ∀ k . k ≠ me ⇒ leaves(k)
  ensures me ∈ inside'
begin
  local seen : int, got : bool
  repeat
    repeat seen := permits until seen > 0;
    atomic got := cas(permits, seen, seen - 1); if got then inside := inside ∪ {me} fi end
  until got invariant me ∉ inside
end

procedure signal(me : int)
  requires me ∈ inside
  always accounted
  rely leaves(me)
  guar ∀ k . k ≠ me ⇒ leaves(k)
  ensures me ∉ inside'
begin
  atomic fetch_add(permits, 1); inside := inside - {me} end
end

partial procedure worker(me : int)
  requires me ∉ inside
  always accounted
  rely leaves(me)
  guar ∀ k . k ≠ me ⇒ leaves(k)
begin
  while true invariant me ∉ inside do wait(me); signal(me) od
end

partial procedure all
  requires K > 0 ∧ permits = K ∧ inside = {}
  always card(inside) ≤ K ∧ permits ≥ 0
begin
  ∥ k ∈ {1 .. N} . worker(k)
end
