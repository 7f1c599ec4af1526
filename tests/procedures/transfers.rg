# expect: 0
# Transfers in both directions keep the total, and overdraw no account.
theory Transfers

const total : int
var a, b : int

procedure transfer(amount : int, var from, to : int)
  requires amount ≥ 0
  always from + to = total ∧ from ≥ 0 ∧ to ≥ 0
  rely true
begin
  atomic
    if from ≥ amount then from := from - amount; to := to + amount fi
  end
end

procedure trade(x, y : int)
  requires x ≥ 0 ∧ y ≥ 0 ∧ a + b = total ∧ a ≥ 0 ∧ b ≥ 0
  ensures a' + b' = a + b ∧ a' ≥ 0 ∧ b' ≥ 0
begin
  transfer(x, a, b) ∥ transfer(y, b, a) ∥ transfer(1, a, b)
end
