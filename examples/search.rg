# Owicki's search for the least index whose element satisfies P. One procedure serves both threads.
theory Search

const N : int
const P : int -> bool
var a : array<int>
var t : int

def hit(k : int) = k = N ∨ (0 ≤ k < N ∧ P(a[k]))
def clear(parity, k : int) = ∀ j . 0 ≤ j < k ∧ j mod 2 = parity ⇒ ¬P(a[j])

procedure scan(parity : int, var mine, theirs : int)
  requires 0 ≤ parity ≤ 1 ∧ hit(mine)
  rely a' = a ∧ mine' = mine ∧ theirs' ≤ theirs
  guar mine' ≤ mine
  ensures hit(mine') ∧ clear(parity, min(mine', theirs'))
begin
  local c : int
  c := parity;
  while c < mine ∧ c < theirs
    invariant hit(mine) ∧ c ≥ 0 ∧ c mod 2 = parity ∧ clear(parity, c)
    decreases mine - c
  do
    if P(a[c]) then mine := c else c := c + 2 fi
  od
end

procedure search
  ensures hit(t') ∧ (∀ j . 0 ≤ j < t' ⇒ ¬P(a[j]))
begin
  local et, ot : int
  et, ot := N, N;
  (scan(0, et, ot) ∥ scan(1, ot, et));
  t := min(et, ot)
end
