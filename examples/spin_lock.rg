# Any number of threads increment x for ever under a test-and-set lock, and no increment is undone.
theory SpinLock
imports Atomics

const N : int
var x : int
var locked : bool
ghost var owner : int

def holds(k : int) = locked ∧ owner = k
def respects(k : int) = (holds(k)' ⇔ holds(k)) ∧ (holds(k) ⇒ x' = x)
def counts = x' = x ∨ x' = x + 1

partial procedure worker(me : int)
  requires ¬holds(me)
  rely respects(me)
  guar counts ∧ (∀ k . k ≠ me ⇒ respects(k))
begin
  local busy : bool
  while true invariant ¬holds(me) do
    repeat
      while locked do nil od;
      atomic busy := test_and_set(locked); if ¬busy then owner := me fi end
    until ¬busy;
    x := x + 1;
    locked := false
  od
end

partial procedure all
  requires ¬locked
  guar counts
begin
  ∥ k ∈ {1 .. N} . worker(k)
end
