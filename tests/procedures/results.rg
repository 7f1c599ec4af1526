# expect: 0
# Calls that give a value, and the instructions of the library.
theory Results
imports Atomics

const N : int
var x, y : int
var a : array<int>
var squares[int] : int

partial procedure increment
  rely x' ≥ x
  guar x' = x ∨ x' = x + 1
  ensures x' > x
begin
  local seen : int, ok : bool
  repeat
    seen := x;
    ok := cas(x, seen, seen + 1)
  until ok
end

procedure draw returns ticket : int
  rely x' ≥ x
  guar x' ≥ x
  ensures x ≤ ticket' < x'
begin
  ticket := fetch_add(x, 1)
end

procedure draw_twice
  rely x' ≥ x ∧ a' = a
  ensures a'[0] < a'[1]
begin
  a[0] := draw;
  a[1] := draw()
end

atomic procedure rotate(var p, q : int)
  ensures p' = q ∧ q' = p
begin
  p := exchange(q, p)
end

# An argument keeps the value that it had when the call began.
procedure in_one_step
  ensures x' = 2 * y ∧ y' = x ∧ a'[x] = 7
begin
  atomic rotate(x, y); fetch_add(x, x); exchange(a[y], 7) end
end

procedure square(k : int) returns it : int
  ensures it' = k * k
begin
  it := k * k
end

procedure tabulate
  ensures ∀ k ∈ {1 .. N} . squares'[k] = k * k
begin
  ∥ k ∈ {1 .. N} . squares[k] := square(k)
end
