# expect: 0
# Each shape of loop, with a variant and without, and the statements that the parser rewrites.
theory Loops

const N : int
var x, i : int
var a : array<int>
var raised[int] : bool

procedure find(key : int) returns at : int
  requires N ≥ 0
  ensures at' = N ∨ a[at'] = key
begin
  at := 0;
  while at ≠ N invariant at ≤ N decreases N - at do
    if a[at] = key then break fi;
    at := at + 1
  od
end

procedure find_zero
  requires N ≥ 0
  ensures x' = N ∨ a[x'] = 0
begin
  x := find(0)
end

procedure count_down
  requires x ≥ 0
  ensures -2 ≤ x' < 0
begin
  repeat x := x - 2 until x < 0 invariant x ≥ 0 decreases x
end

# The variant is negative when the guard is last read.
procedure skip_positives
  ensures i' > N ∨ a[i'] ≤ 0
begin
  while i ≤ N and then a[i] > 0 decreases N - i do i := i + 3 od
end

# With ∨ for `or else`, the flags could be read in the other order.
partial procedure in_order
  rely (raised[0] ⇒ raised'[0]) ∧ (raised[1] ⇒ raised'[1]) ∧ x' = x
  always raised[0] ⇒ raised[1]
  ensures x' = 1
begin
  if ¬raised[0] or else raised[1] then x := 1 else x := 2 fi
end

partial procedure wait_for_element
  rely i' = i ∧ (raised[i] ⇒ raised'[i])
  ensures raised'[i]
begin
  while ¬raised[i] do nil od;
  for k in 1 .. 3 do await raised[i] od
end

procedure nothing
begin
  nil
end

partial procedure beside_nothing
  ensures x' = 1
begin
  nothing ∥ x := 1 ∥ assert N = N
end
