# Exponentiation by squaring. The solver finds everything but one fact, which needs induction.
theory Power

def power(b, n : int) : int decreases n = if n ≤ 0 then 1 else b * power(b, n - 1) fi

lemma power_of_square (b, n : int): n ≥ 0 ⇒ power(b * b, n) = power(b, 2 * n)
  by induction(n)

procedure fast_power(base, exponent : int) returns result : int
  requires exponent ≥ 0
  ensures result' = power(base, exponent)
begin using power_of_square
  local b, n : int
  result, b, n := 1, base, exponent;
  while n > 0 invariant n ≥ 0 ∧ result * power(b, n) = power(base, exponent) decreases n do
    if n mod 2 = 1 then result, n := result * b, n - 1 else b, n := b * b, n div 2 fi
  od
end
