# expect: 0
# Calls in sequence and in loops, a cited lemma, and a calculation that cites a procedure.
theory Calls

const fact : int -> int
var x, y, r : int

procedure swap(var p, q : int)
  ensures p' = q ∧ q' = p
begin
  local t : int
  t := p; p := q; q := t
end

procedure add(k : int, var to : int)
  ensures to' = to + k
begin
  to := to + k
end

procedure twice
  ensures x' = x + 2 * y ∧ y' = y
begin
  swap(x, y); swap(y, x);
  add(y, x);
  add(y, x)
end

procedure multiply
  requires x ≥ 0
  ensures r' = x * y
begin
  r := 0;
  for i in 1 .. x invariant r = (i - 1) * y do add(y, r) od
end

lemma square-mono (a, b : int)
  assumes ordered: 0 ≤ a ≤ b
  shows a * a ≤ b * b
  by logic using ordered, product-rearranged(a0: 0, a1: a, b0: a, b1: b),
    product-rearranged(a0: 0, a1: b, b0: a, b1: b)

procedure square
  requires 0 ≤ x ≤ y
  ensures r' ≤ y * y
begin using square-mono(a: x, b: y)
  r := x * x
end

procedure reset
  ensures x' = 0
begin
  x := 0
end

theorem reset-twice: rely (x' = x) ⋒ x:[x' = 0]; (rely (x' = x) ⋒ x:[x' = 0]) ≽ rely (x' = x) ⋒ x:[x' = 0]; reset
  by reset

theorem weaker: rely (x' = x) ⋒ x:[x' ≥ 0] ≽ x := 0
proof
    rely (x' = x) ⋒ x:[x' ≥ 0]
  ≽ by spec-strengthen
    rely (x' = x) ⋒ x:[x' = 0]
  ≽ by reset
    x := 0
qed
