# Any number of threads increment x for ever under a ticket lock, and no increment is undone.
theory TicketLock
imports Atomics

const N : int
var x, next, serving : int

# The thread that drew each ticket.
ghost var drawer : array<int>

def queued(k, t : int) = serving ≤ t < next ∧ drawer[t] = k
def respects(k : int) = (∀ t . queued(k, t) ⇒ queued(k, t)') ∧ (queued(k, serving) ⇒ x' = x)
def counts = x' = x ∨ x' = x + 1

partial procedure worker(me : int)
  always serving ≤ next
  rely serving' ≥ serving ∧ respects(me)
  guar serving' ≥ serving ∧ counts ∧ (∀ k . k ≠ me ⇒ respects(k))
begin
  local ticket : int
  while true do
    atomic ticket := fetch_add(next, 1); drawer[ticket] := me end;
    while serving ≠ ticket do nil od;
    x := x + 1;
    serving := ticket + 1
  od
end

partial procedure all
  requires serving = next
  guar counts
begin
  ∥ k ∈ {1 .. N} . worker(k)
end
