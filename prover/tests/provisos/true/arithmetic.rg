theory Arithmetic

const a, b, c, d : int
const p, q, r : bool
const f : int -> int
const P : int -> bool
const h : bool -> int

lemma peirce: ((p ⇒ q) ⇒ p) ⇒ p by logic
lemma iff-assoc: ((p ⇔ q) ⇔ r) ⇔ (p ⇔ (q ⇔ r)) by logic
lemma negations: ¬(¬(¬p)) ⇔ ¬p by logic
lemma repeated: (p ∧ p ⇔ p ∨ p) ∧ (p ⇒ p) ∧ ¬(p ⇔ ¬p) ∧ ¬false ∧ true by logic
lemma discrete: a < b ⇒ a + 1 ≤ b by logic
lemma trichotomy: a < b ∨ a = b ∨ a > b by logic
lemma pigeons: 0 ≤ a ≤ 2 ∧ 0 ≤ b ≤ 2 ∧ 0 ≤ c ≤ 2 ∧ 0 ≤ d ≤ 2 ⇒
  a = b ∨ a = c ∨ a = d ∨ b = c ∨ b = d ∨ c = d by logic
lemma parity: 2 * a ≠ 2 * b + 1 by logic
lemma parity-chain: a = 2 * b ⇒ a ≠ 2 * c + 1 by logic
lemma thin-strip: ¬(1 ≤ 3 * a - 3 * b + c ≤ 2 ∧ c = 3 * d) by logic
lemma no-lattice-point: ¬(27 ≤ 11 * a + 13 * b ≤ 45 ∧ -10 ≤ 7 * a - 9 * b ≤ 4) by logic
lemma even-step: a mod 2 = 0 ⇒ (a + 2) mod 2 = 0 ∧ (a + 1) mod 2 = 1 by logic
lemma even-sum: a mod 2 = b mod 2 ⇒ (a + b) mod 2 = 0 by logic
lemma remainders: a mod 6 = 0 ⇔ a mod 2 = 0 ∧ a mod 3 = 0 by logic
lemma nested-div: (a div 2) div 3 = a div 6 by logic
lemma rounds-down: (-7) div 2 = -4 ∧ (-7) mod 2 = 1 ∧ 7 div (-2) = -4 ∧ 7 mod (-2) = -1 by logic
lemma by-zero: a div 0 = 0 ∧ a mod 0 = a by logic
lemma midpoint: a < b ⇒ a ≤ (a + b) div 2 < b by logic
lemma triangle: abs(a + b) ≤ abs(a) + abs(b) by logic
lemma min-max: min(a, b) + max(a, b) = a + b ∧ min(a, min(b, c)) = min(min(a, b), c) by logic
lemma large: a > 100000000000000000000000000000 ⇒ a div 1000000000000000 ≥ 100000000000000 by logic
lemma large-modulus: (18446744073709551616 * a + 5) mod 4294967296 = 5 by logic
lemma no-overflow: a + 9223372036854775807 + 1 > a by logic

lemma congruence: a ≤ b ∧ b ≤ a ⇒ f(f(a) + 1) = f(1 + f(b)) by logic
lemma cycles: f(f(f(a))) = a ∧ f(f(f(f(f(a))))) = a ⇒ f(a) = a by logic
lemma two-values: 1 ≤ a ≤ 2 ∧ P(1) ∧ P(2) ⇒ P(a) by logic
lemma formula-argument: h(p ∧ q) = h(q ∧ p) ∧ (h(p) = h(true) ∨ h(p) = h(false)) by logic

lemma commutes: a * b = b * a by logic
lemma binomial: (a + b) * (a - b) = a * a - b * b by logic
lemma next-multiple: a * (b + 1) = a * b + a by logic
lemma associates: a * (b * c) = (c * a) * b by logic
lemma square: a * a ≥ 0 ∧ a * a ≥ a by logic
lemma composite: a ≥ 2 ∧ b ≥ 2 ⇒ a * b > a by logic
lemma scaling: a ≤ b ∧ c ≥ 0 ⇒ a * c ≤ b * c by logic
lemma cancelling: c > 0 ∧ a * c < b * c ⇒ a < b by logic
lemma remainder-bound: b > 0 ⇒ 0 ≤ a mod b < b by logic
lemma multiple: b > 0 ⇒ (a * b) mod b = 0 ∧ (a * b) div b = a by logic
lemma add-divisor: b > 0 ⇒ (a + b) mod b = a mod b by logic
lemma small-dividend: 0 ≤ a < b ⇒ a mod b = a ∧ a div b = 0 by logic
lemma between-multiples: b > 0 ∧ a mod b = 0 ∧ a < c < a + b ⇒ c mod b ≠ 0 by logic
