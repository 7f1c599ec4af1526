# expect: 0
# Expressions that read several changing variables, or one of them twice.
theory Reads

var x, y, z : int
var flag[int] : bool

procedure sum
  requires x ≥ 1 ∧ y ≥ 2
  rely x' ≥ x ∧ y' ≥ y ∧ z' = z
  ensures z' ≥ 3 ∧ z' ≤ x' + y'
begin
  z := x + y;
  assert z ≥ old(x) + old(y)
end

procedure double
  rely x' ≥ x ∧ z' = z
  ensures z' ≥ 2 * x
begin
  z := x + x
end

procedure first_unset(n : int)
  requires n ≥ 0
  rely z' = z ∧ (∀ j . flag[j] ⇒ flag'[j])
  ensures ∀ j . 0 ≤ j < z' ⇒ flag'[j]
begin
  z := 0;
  while z < n ∧ flag[z] invariant ∀ j . 0 ≤ j < z ⇒ flag[j] decreases n - z do z := z + 1 od
end
