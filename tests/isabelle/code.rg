# Each form of code that a procedure can have, alone and as a thread.
theory Forms

const N : int
var x, y : int
var a : array<int>
var m[int] : int
ghost var seen : int

procedure remember(ghost start : int)
  rely true
begin
  seen := start
end

procedure names_its_start
  rely true
begin
  remember(old(x)); x := 1
end

procedure add(k : int)
  rely true
begin
  x := x + k
end

procedure twice
  rely true
begin
  add(2); add(y)
end

procedure statements
begin
  nil;
  x, y := y, x + 1;
  a[x] := y;
  if x < y then add(y) else atomic if x = 0 then x := 1; y := 2 fi end fi;
  while x > 0 decreases x do x := x - 1 od;
  while y > 0 ∧ m[y] > 0 decreases y do y := y - 1 od
end

procedure threads
  rely true
begin
  (add(1) ∥ names_its_start ∥ twice ∥ add(y));
  ∥ i ∈ {1 .. N} . add(i)
end

partial procedure loops
  rely true
begin
  (nil ∥ add(1));
  while x > 0 do nil od;
  repeat x := x + 1 until x > y and then y > 0;
  while true do if x = 0 then break fi; y := 1 od
end
