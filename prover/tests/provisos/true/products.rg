theory Products

const a, b, c, d, i, j, k, n, p, q, r, s, t, x, y, z : int
const f : int -> int

lemma square: j = i + 1 ⇒ j * j = i * i + 2 * i + 1 by logic
lemma spread: j = a + b ⇒ j * c = a * c + b * c by logic
lemma cube: j = i + 1 ⇒ j * j * j = i * i * i + 3 * i * i + 3 * i + 1 by logic
lemma both: x = a + b ∧ y = a - b ⇒ x * y = a * a - b * b by logic
lemma implied: j ≤ i + 1 ∧ i < k ∧ k ≤ j ⇒ j * j = i * i + 2 * i + 1 by logic
lemma scaled: 2 * j = 3 * i ⇒ 4 * j * j = 9 * i * i by logic
lemma cancel: c ≠ 0 ∧ a * c = b * c ⇒ a = b by logic
lemma cancel_sum: c > 0 ∧ (a + b) * c = d * c ⇒ a + b = d by logic
lemma cancel_order: c > 0 ∧ a * c < b * c ⇒ a < b by logic
lemma no_divisors: a * b = 0 ⇒ a = 0 ∨ b = 0 by logic
lemma halves: n * x = 2 * (n div 2) * x + (n mod 2) * x by logic
lemma gauss: 2 * s = i * (i + 1) ∧ j = i + 1 ∧ t = s + j ⇒ 2 * t = j * (j + 1) by logic
lemma squares: 6 * s = i * (i + 1) * (2 * i + 1) ∧ j = i + 1 ⇒ 6 * (s + j * j) = j * (j + 1) * (2 * j + 1)
  by logic
lemma cubes: 4 * s = i * i * (i + 1) * (i + 1) ∧ j = i + 1 ⇒ 4 * (s + j * j * j) = j * j * (j + 1) * (j + 1)
  by logic
lemma peasant_odd: r + a * b = k ∧ b mod 2 = 1 ∧ x = 2 * a ∧ y = b div 2 ⇒ r + a + x * y = k
  by logic
lemma peasant_even: r + a * b = k ∧ b mod 2 = 0 ⇒ r + (2 * a) * (b div 2) = k by logic
lemma power_step: r * f(n) = k ∧ f(n) = b * f(n - 1) ∧ s = r * b ∧ j = n - 1 ⇒ s * f(j) = k
  by logic
lemma power_square: r * p = k ∧ p = q * q ∧ q = b * t ∧ c = b * b ∧ s = r * c ⇒ s * t * t = k
  by logic
lemma root_step: s = (r + 1) * (r + 1) ∧ s ≤ n ∧ t = r + 1 ⇒ t * t ≤ n ∧ s + 2 * t + 1 = (t + 1) * (t + 1)
  by logic
lemma root_unique: 0 ≤ a ∧ 0 ≤ b ∧ a * a ≤ n ∧ n < (b + 1) * (b + 1) ⇒ a ≤ b by logic
lemma root_bound: r * r ≤ n ⇒ r ≤ n by logic
lemma subtraction: a = q * d + r ∧ p = q + 1 ∧ s = r - d ⇒ a = p * d + s by logic
lemma bezout: x = p * a + q * b ∧ y = r * a + s * b ⇒ x mod y = (p - (x div y) * r) * a + (q - (x div y) * s) * b
  by logic
lemma bezout_named: x = p * a + q * b ∧ y = r * a + s * b ∧ k = x div y ∧ i = p - k * r ∧ j = q - k * s ⇒ x mod y = i * a + j * b
  by logic
lemma determinant: p * s - q * r = 1 ∧ i = p - k * r ∧ j = q - k * s ⇒ r * j - s * i = -1 by logic
lemma mean: 2 * a * b ≤ a * a + b * b by logic
lemma square_sum: (a + b - c) * (a + b - c) ≥ 0 by logic
lemma monotone: 0 ≤ a ≤ b ∧ 0 ≤ c ≤ d ⇒ a * c ≤ b * d by logic
lemma monotone_cube: 0 ≤ a ≤ b ⇒ a * a * a ≤ b * b * b by logic
lemma index: 0 ≤ i < n ∧ 0 ≤ j < k ⇒ 0 ≤ i * k + j < n * k by logic
lemma index_unique: 0 ≤ j < k ∧ 0 ≤ b < k ∧ i * k + j = a * k + b ⇒ i = a ∧ j = b by logic
lemma box: 0 ≤ a ≤ 1000 ∧ 0 ≤ b ≤ 1000 ⇒ a * b ≤ 1000000 by logic
lemma even_product: (n * (n + 1)) mod 2 = 0 by logic
lemma odd_square: n mod 2 = 1 ⇒ (n * n) mod 4 = 1 by logic
lemma odd_product: a mod 2 = 1 ∧ b mod 2 = 1 ⇒ (a * b) mod 2 = 1 by logic
lemma gauss_div: s = i * (i + 1) div 2 ∧ j = i + 1 ⇒ s + j = j * (j + 1) div 2 by logic
lemma multiples: d > 0 ⇒ (a + b * d) mod d = a mod d by logic
lemma multiples_any: (a + b * d) mod d = a mod d by logic
lemma multiples_div: d ≠ 0 ⇒ (a + b * d) div d = a div d + b by logic
lemma multiples_sum: d ≥ 0 ⇒ (a + b * (d + 1)) mod (d + 1) = a mod (d + 1) by logic
lemma mod_left: d > 0 ⇒ (a mod d + b) mod d = (a + b) mod d by logic
lemma mod_both: d > 0 ⇒ (a mod d + b mod d) mod d = (a + b) mod d by logic
lemma mod_minus: d > 0 ⇒ (a - b mod d) mod d = (a - b) mod d by logic
lemma mod_twice: (a mod d) mod d = a mod d by logic
lemma exact: d ≠ 0 ⇒ (a * d) div d = a ∧ (a * d) mod d = 0 by logic
lemma mod_factor: d > 0 ⇒ ((a mod d) * b) mod d = (a * b) mod d by logic
lemma mod_product: d > 0 ⇒ ((a mod d) * (b mod d)) mod d = (a * b) mod d by logic
lemma unique: a = q * d + r ∧ 0 ≤ r < d ⇒ a div d = q ∧ a mod d = r by logic
lemma wrap: d > 0 ⇒ (a + 1) mod d = 0 ∨ (a + 1) mod d = a mod d + 1 by logic
lemma ring: i < j < i + d ⇒ i mod d ≠ j mod d by logic
lemma div_monotone: d > 0 ∧ a ≤ b ⇒ a div d ≤ b div d by logic
lemma div_less: d > 1 ∧ a > 0 ⇒ a div d < a by logic
lemma divides_sum: d > 0 ∧ a mod d = 0 ∧ b mod d = 0 ⇒ (a - b) mod d = 0 by logic
lemma divides_rest: d > 0 ∧ b > 0 ∧ a mod d = 0 ∧ b mod d = 0 ⇒ (a mod b) mod d = 0 by logic
lemma divides_trans: a > 0 ∧ b > 0 ∧ b mod a = 0 ∧ c mod b = 0 ⇒ c mod a = 0 by logic
lemma divides_witness: d > 0 ∧ a mod d = 0 ⇒ (∃ u : int . a = d * u) by logic
lemma divides_chain: (∃ u : int . b = a * u) ∧ (∃ u : int . c = b * u) ⇒ (∃ u : int . c = a * u)
  by logic
lemma divides_plus: (∃ u : int . b = a * u) ∧ (∃ u : int . c = a * u) ⇒ (∃ u : int . b + c = a * u)
  by logic
