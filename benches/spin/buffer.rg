# A producer sends the numbers below N through a ring of 16 places, and a consumer checks them.
theory Buffer

const N : int
var ring[int] : int
var sent, taken : int

partial procedure produce
begin
  while sent < N do
    await sent - taken < 16;
    ring[sent mod 16] := sent;
    sent := sent + 1
  od
end

partial procedure consume
begin
  local item : int
  while taken < N do
    await taken < sent;
    item := ring[taken mod 16];
    assert item = taken;
    taken := taken + 1
  od
end

partial procedure all
  requires sent = 0 ∧ taken = 0 ∧ (∀ k . ring[k] = 0)
begin
  produce ∥ consume
end
