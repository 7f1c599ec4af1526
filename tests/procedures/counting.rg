# expect: 0
# Sums, cardinalities, filters, `if` and recursive definitions, in code and in contracts.
theory Counting

const N : int
var b : array<int>
var x : int

def fact(n : int) : int decreases n = if n ≤ 0 then 1 else n * fact(n - 1) fi
def total(n : int) : int decreases n = if n < 0 then 0 else b[n] + total(n - 1) fi

procedure magnitude
  ensures x' ≥ 0
begin
  x := if x > 0 then x else -x fi
end

procedure add_up
  requires N ≥ 0
  ensures x' = total(N)
begin
  x := 0;
  for i in 0 .. N invariant x = total(i - 1) do x := x + b[i] od
end

procedure multiply
  requires N ≥ 0
  ensures x' = fact(N)
begin
  x := 1;
  for i in 1 .. N invariant x = fact(i - 1) do x := x * i od
end

procedure count_zeros
  requires N ≥ 0
  ensures x' = card({j ∈ {1 .. N} | b[j] = 0})
begin
  x := 0;
  for i in 1 .. N invariant x = card({j ∈ {1 .. i - 1} | b[j] = 0}) do
    if b[i] = 0 then x := x + 1 fi
  od
end
