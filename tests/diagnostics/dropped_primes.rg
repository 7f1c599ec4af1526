theory Primes
const N : int
var y : int
def keeps(v : int) = v' = v
def constant = y' = N'
def bound = ∀ k . k' ≤ y
def fine(v : state -> int, k : int) = v' = v ∧ (y + k)' > N
procedure set(n : int)
  ensures y' = n'
begin
  y := n
end
