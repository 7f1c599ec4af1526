# A client of the library's lock, which it knows only by its contracts. Any number of threads move
# money between two accounts, and whenever the lock is free none is missing.
theory Bank
imports Lock

const N, total : int
var current, savings : int
var locked : bool
ghost var owner : int

def holds(k : int) = locked ∧ owner = k
def respects(k : int) = (holds(k)' ⇔ holds(k)) ∧ (holds(k) ⇒ current' = current ∧ savings' = savings)
def balanced = ¬locked ⇒ current + savings = total

partial procedure save(me, sum : int) returns saved : bool
  requires ¬holds(me)
  always balanced
  rely respects(me)
  guar ∀ k . k ≠ me ⇒ respects(k)
  guar current ≥ 0 ⇒ current' ≥ 0
  ensures ¬holds(me)'
begin
  acquire(me, locked, owner);
  saved := current ≥ sum;
  if saved then
    current := current - sum;
    savings := savings + sum
  fi;
  release(me, locked, owner)
end

partial procedure all
  requires ¬locked
  always balanced ∧ current ≥ 0
  ensures current' + savings' = total ∨ locked'
begin
  ∥ k ∈ {1 .. N} . save(k, 10)
end
