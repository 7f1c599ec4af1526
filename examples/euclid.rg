# Euclid's algorithm as a loop computes what its recursive definition says.
theory Euclid

var m, n : int

def gcd(a, b : int) : int decreases b = if b ≤ 0 then a else gcd(b, a mod b) fi

procedure euclid
  requires n ≥ 0
  ensures m' = gcd(m, n)
begin
  while n > 0 invariant n ≥ 0 ∧ gcd(m, n) = gcd(old(m), old(n)) decreases n do
    m, n := n, m mod n
  od
end
