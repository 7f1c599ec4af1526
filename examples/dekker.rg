# Dekker's mutual exclusion protects an increment that reads and writes in separate steps.
theory Dekker

var x, turn : int

# The thread that raised its flag last.
ghost var last : int

def ahead(k : int, other_flag : bool) = ¬other_flag ∨ last = 1 - k

# A thread is at 0 outside, 1 inside, and 2 inside with its increment done. At 3 it has left.
def added(at : int) = min(max(at - 1, 0), 1)
def sound(k, at : int, flag, other_flag : bool) = 1 ≤ at ≤ 2 ⇒ flag ∧ ahead(k, other_flag)

partial procedure thread(me : int, ghost start : int, var mine, theirs : bool,
                         ghost var at, their_at : int)
  requires 0 ≤ me ≤ 1 ∧ at = 0
  always sound(me, at, mine, theirs) ∧ sound(1 - me, their_at, theirs, mine)
  always x = start + added(at) + added(their_at)
  rely at' = at ∧ mine' = mine ∧ (ahead(me, theirs) ⇒ ahead(me, theirs)') ∧ (at = 1 ⇒ x' = x)
  guar (ahead(1 - me, mine) ⇒ ahead(1 - me, mine)') ∧ (their_at = 1 ⇒ x' = x)
  ensures at' = 3
begin
  atomic mine := true; last := me end;
  while theirs invariant mine do
    if turn ≠ me then
      mine := false;
      while turn ≠ me do nil od;
      atomic mine := true; last := me end
    fi
  od;
  at := 1;
  x, at := x + 1, 2;
  turn := 1 - me;
  mine, at := false, 3
end

partial procedure both
  requires 0 ≤ turn ≤ 1
  ensures x' = x + 2
begin
  local flag0, flag1 : bool
  ghost local at0, at1 : int
  flag0, flag1, at0, at1 := false, false, 0, 0;
  (thread(0, old(x), flag0, flag1, at0, at1) ∥ thread(1, old(x), flag1, flag0, at1, at0))
end
