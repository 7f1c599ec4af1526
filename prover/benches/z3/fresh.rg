# Problems that the solver was not tuned on. Those whose names start with `no_` are false.
theory Fresh

const a, b, c, d, i, j, k, m, n, q, r, s, x, y : int
const A, B, C : set<int>
const v, w : array<int>
const P, Q, R, S : int -> bool
const E, L : int -> int -> bool
const f, g : int -> int
const h : int -> int -> int

lemma horner: s = a * x + b ∧ r = s * x + c ⇒ r = a * x * x + b * x + c by logic
lemma odds: s = i * i ∧ k = 2 * i + 1 ∧ j = i + 1 ⇒ s + k = j * j by logic
lemma differences: x = n * n * n ∧ y = 3 * n * n + 3 * n + 1 ∧ m = n + 1 ⇒ x + y = m * m * m ∧ y + 6 * m = 3 * m * m + 3 * m + 1
  by logic
lemma geometric: s * (r - 1) = q - 1 ∧ k = q * r ⇒ (s + q) * (r - 1) = k - 1 by logic
lemma cassini: a * a + a * b - b * b = 1 ∧ c = a + b ⇒ b * b + b * c - c * c = -1 by logic
lemma pell: x * x - 2 * y * y = 1 ∧ a = 3 * x + 4 * y ∧ b = 2 * x + 3 * y ⇒ a * a - 2 * b * b = 1
  by logic
lemma lcm_step: x * i + y * j = 2 * a * b ∧ m = x - y ∧ n = j + i ⇒ m * i + y * n = 2 * a * b
  by logic
lemma long_division: a = q * d + r ∧ d = 2 * c ∧ r ≥ c ⇒ a = (2 * q + 1) * c + (r - c) by logic
lemma bisect: 0 ≤ a ≤ m ∧ m * m ≤ n ⇒ a * a ≤ n by logic
lemma unit: a * b = 1 ⇒ a = b by logic
lemma cauchy: (a * c + b * d) * (a * c + b * d) ≤ (a * a + b * b) * (c * c + d * d) by logic
lemma three_squares: a * b + b * c + c * a ≤ a * a + b * b + c * c by logic
lemma growth: a ≥ 2 ∧ b ≥ 2 ⇒ a * b ≥ a + b by logic
lemma bernoulli: x ≥ 0 ∧ n ≥ 0 ∧ q ≥ 1 + n * x ⇒ q * (1 + x) ≥ 1 + (n + 1) * x by logic
lemma chunks: n > 0 ∧ 0 ≤ i < j ∧ i * n ≤ x < (i + 1) * n ⇒ x < j * n by logic
lemma square_mod: (n * n) mod 3 ≠ 2 by logic
lemma cube_mod: (n * n * n - n) mod 6 = 0 by logic
lemma row: n > 0 ∧ 0 ≤ j < n ⇒ (i * n + j) div n = i ∧ (i * n + j) mod n = j by logic
lemma ceiling: d > 0 ⇒ ((a + d - 1) div d) * d ≥ a by logic
lemma shift: d > 0 ⇒ (a - d) mod d = a mod d by logic
lemma congruent: d > 0 ∧ a mod d = b mod d ⇒ (a + c) mod d = (b + c) mod d by logic
lemma congruent_times: d > 0 ∧ a mod d = b mod d ⇒ (a * c) mod d = (b * c) mod d by logic
lemma nested_div: a > 0 ∧ b > 0 ⇒ (n div a) div b = n div (a * b) by logic
lemma nested_mod: a > 0 ∧ b > 0 ⇒ (n mod (a * b)) mod a = n mod a by logic
lemma common: c > 0 ∧ b > 0 ⇒ (a * c) div (b * c) = a div b by logic
lemma opposite: d > 0 ∧ a mod d ≠ 0 ⇒ (-a) mod d = d - a mod d by logic
lemma coins: ∀ t . t ≥ 18 ⇒ (∃ u, z . u ≥ 0 ∧ z ≥ 0 ∧ t = 4 * u + 7 * z) by logic
lemma chinese: ∀ t, u . ∃ z . (z - t) mod 3 = 0 ∧ (z - u) mod 4 = 0 by logic
lemma midpoint: a + 1 < b ⇒ (∃ t . a < t < b ∧ abs(2 * t - a - b) ≤ 1) by logic
lemma archimedes: ∀ t . ∃ u . 7 * u > t ∧ (∀ z . 7 * z > t ⇒ z ≥ u) by logic
lemma descending: ∀ t . ∃ u . u < t ∧ u mod 6 = 1 by logic
lemma same_parity: (∃ t . a + b = 2 * t) ⇔ (∃ t . a - b = 2 * t) by logic
lemma gap: (∀ t . a < t ⇒ b < 2 * t) ⇒ b ≤ 2 * a + 1 by logic
lemma three_kinds: ∀ t . ∃ u, z, e . t = 6 * u + 10 * z + 15 * e by logic
lemma maximum: ∃ t . t ≥ a ∧ t ≥ b ∧ (∀ u . u ≥ a ∧ u ≥ b ⇒ u ≥ t) by logic
lemma eventually: ∃ t . ∀ u . u > t ⇒ (∃ z . 2 * u < 3 * z ∧ z < u) by logic
lemma syllogism: (∃ t . P(t) ∧ ¬Q(t)) ∧ (∀ t . P(t) ⇒ R(t)) ∧ (∀ t . S(t) ⇒ Q(t)) ⇒ (∃ t . R(t) ∧ ¬S(t))
  by logic
lemma asymmetric: (∀ t . ¬E(t, t)) ∧ (∀ t, u, z . E(t, u) ∧ E(u, z) ⇒ E(t, z)) ⇒ (∀ t, u . E(t, u) ⇒ ¬E(u, t))
  by logic
lemma euclidean: (∀ t . E(t, t)) ∧ (∀ t, u, z . E(t, u) ∧ E(t, z) ⇒ E(u, z)) ⇒ (∀ t, u, z . E(t, u) ∧ E(u, z) ⇒ E(z, t))
  by logic
lemma grandparent: (∀ t . ¬P(t) ⇒ P(f(t))) ⇒ (∃ t . P(t) ∧ P(f(f(t)))) by logic
lemma injective: (∀ t . g(f(t)) = t) ⇒ (∀ t, u . f(t) = f(u) ⇒ t = u) by logic
lemma surjective: (∀ t . ∃ u . f(u) = t) ∧ (∀ t . ∃ u . g(u) = t) ⇒ (∀ t . ∃ u . f(g(u)) = t)
  by logic
lemma galois: (∀ t . E(t, t)) ∧ (∀ t, u, z . E(t, u) ∧ E(u, z) ⇒ E(t, z)) ∧ (∀ t, u . E(f(t), u) ⇔ E(t, g(u))) ∧ E(a, b) ⇒ E(f(a), f(b))
  by logic
lemma semilattice: (∀ t, u . h(t, u) = h(u, t)) ∧ (∀ t, u, z . h(h(t, u), z) = h(t, h(u, z))) ∧ (∀ t . h(t, t) = t) ⇒ h(h(a, b), h(b, a)) = h(a, b)
  by logic
lemma neutral: (∃ t . ∀ u . h(t, u) = u) ∧ (∃ t . ∀ u . h(u, t) = u) ⇒ (∃ t . ∀ u . h(t, u) = u ∧ h(u, t) = u)
  by logic
lemma lovers: (∀ t, u . (∃ z . L(u, z)) ⇒ L(t, u)) ∧ L(a, b) ⇒ (∀ t, u . L(t, u)) by logic
lemma diamond: (∀ t, u, z . E(t, u) ∧ E(t, z) ⇒ (∃ e . E(u, e) ∧ E(z, e))) ∧ E(a, b) ∧ E(b, c) ∧ E(a, d) ⇒ (∃ t, u . E(d, t) ∧ E(t, u) ∧ E(c, u))
  by logic
lemma exactly_one: (∃ t . ∀ u . P(u) ⇔ u = t) ⇔ (∃ t . P(t)) ∧ (∀ t, u . P(t) ∧ P(u) ⇒ t = u)
  by logic
lemma modular: A ⊆ C ⇔ A ∪ (B ∩ C) = (A ∪ B) ∩ C by logic
lemma symmetric_difference: (A - B) ∪ (B - A) = (A - C) ∪ (C - A) ⇒ B = C by logic
lemma doubletons: {a, b} = {c, d} ⇒ (a = c ∧ b = d) ∨ (a = d ∧ b = c) by logic
lemma least_upper: (∀ V : set<int> . A ⊆ V ⇒ B ⊆ V) ⇒ B ⊆ A by logic
lemma separate: a ∉ A ⇒ (∃ V : set<int> . a ∈ V ∧ V ∩ A = {}) by logic
lemma split: ∃ V, W : set<int> . V ∪ W = A ∧ V ∩ B = {} ∧ W ⊆ B by logic
lemma leibniz: (∀ V : set<int> . a ∈ V ⇒ b ∈ V) ⇒ a = b by logic
lemma exchange: ∃ V : array<int> . V[i] = v[j] ∧ V[j] = v[i] by logic
lemma still_sorted: (∀ t, u . 0 ≤ t ≤ u < n ⇒ v[t] ≤ v[u]) ∧ n > 0 ∧ x ≥ v[n - 1] ⇒ (∀ t, u . 0 ≤ t ≤ u ≤ n ⇒ v[n ↦ x][t] ≤ v[n ↦ x][u])
  by logic
lemma reversed: (∀ t . 0 ≤ t < n ⇒ w[t] = v[n - 1 - t]) ∧ (∃ t . 0 ≤ t < n ∧ v[t] = x) ⇒ (∃ t . 0 ≤ t < n ∧ w[t] = x)
  by logic
lemma no_odds: s = i * i ∧ j = i + 1 ⇒ s + 2 * j = j * j by logic
lemma no_order: a < b ⇒ a * a < b * b by logic
lemma no_zero_divisors: d > 1 ∧ (a * b) mod d = 0 ⇒ a mod d = 0 ∨ b mod d = 0 by logic
lemma no_div_sum: d > 0 ⇒ (a + b) div d = a div d + b div d by logic
lemma no_triples: a > 0 ∧ b > 0 ⇒ a * a + b * b ≠ c * c by logic
lemma no_coins: ∀ t . t ≥ 17 ⇒ (∃ u, z . u ≥ 0 ∧ z ≥ 0 ∧ t = 4 * u + 7 * z) by logic
lemma no_chinese: ∀ t, u . ∃ z . (z - t) mod 6 = 0 ∧ (z - u) mod 4 = 0 by logic
lemma no_uniform: ∃ u . ∀ t . abs(t - 3 * u) ≤ 1 by logic
lemma no_exchange: (∀ t . ∃ u . E(t, u)) ⇒ (∃ u . ∀ t . E(t, u)) by logic
lemma no_converse: (∀ t . P(t) ⇒ Q(t)) ∧ (∃ t . Q(t)) ⇒ (∃ t . P(t)) by logic
lemma no_injective: (∀ t . f(f(t)) = f(t)) ⇒ (∀ t . f(t) = t) by logic
lemma no_monotone: (∀ t . f(t) < f(t + 1)) ⇒ f(0) ≥ 0 by logic
lemma no_cancel: A ∪ B = A ∪ C ⇒ B = C by logic
lemma no_positive: (∀ t . t ≥ 0 ⇒ v[t] ≥ 0) ⇒ (∃ t . v[t] > 0) by logic
