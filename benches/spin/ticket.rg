# N threads each increment x once under a ticket lock.
theory Ticket

const N : int
var x, next, serving : int

partial procedure worker
begin
  local ticket : int
  atomic ticket := next; next := ticket + 1 end;
  await serving = ticket;
  x := x + 1;
  serving := ticket + 1
end

partial procedure all
  requires x = 0 ∧ next = 0 ∧ serving = 0
  ensures x' = N
begin
  ∥ k ∈ {1 .. N} . worker
end
