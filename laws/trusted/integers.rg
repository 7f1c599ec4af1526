# Unbounded integers. div rounds down, and x div 0 = 0, x mod 0 = x.
theory Integers

constant negate, abs : int -> int
constant plus, minus, times, div, mod, min, max : int -> int -> int
constant less, less_eq, greater, greater_eq : int -> int -> bool

base well-founded.int: well_founded(λ a : int . λ b : int . a > b ∧ b ≥ 0)

base less-unfold (a, b : int): a < b ⇔ ¬(b ≤ a)
base greater-unfold (a, b : int): a > b ⇔ ¬(a ≤ b)
base at-least-unfold (a, b : int): a ≥ b ⇔ b ≤ a
base not-at-most (a, b : int) assumes above: ¬(a ≤ b) shows b + 1 ≤ a
base equal-at-most (a, b : int) assumes same: a = b shows a ≤ b
base equal-at-least (a, b : int) assumes same: a = b shows b ≤ a
base at-most-antisym (a, b : int) assumes below: a ≤ b assumes above: b ≤ a shows a = b

base abs-of.positive (a : int): 0 ≤ a ⇒ abs(a) = a
base abs-of.negative (a : int): a ≤ 0 ⇒ abs(a) = -a
base min-of.left (a, b : int): a ≤ b ⇒ min(a, b) = a
base min-of.right (a, b : int): b ≤ a ⇒ min(a, b) = b
base max-of.left (a, b : int): b ≤ a ⇒ max(a, b) = a
base max-of.right (a, b : int): a ≤ b ⇒ max(a, b) = b

base division (a, b : int): a = b * (a div b) + a mod b
base division.positive (a, b : int): 0 < b ⇒ 0 ≤ a mod b ∧ a mod b < b
base division.negative (a, b : int): b < 0 ⇒ b < a mod b ∧ a mod b ≤ 0
base division.zero (a, b : int): b = 0 ⇒ a div b = 0 ∧ a mod b = a

base product-commutes (a, b : int): a * b = b * a
base product-of.plus (a, b, c : int): (a + b) * c = a * c + b * c
base product-of.minus (a, b, c : int): (a - b) * c = a * c - b * c
base product-of.negate (a, c : int): (-a) * c = -(a * c)
base product-of.times (a, b, c : int): (a * b) * c = a * (b * c)
# (a1 - a0) * (b1 - b0) is not negative.
base product-rearranged (a0, a1, b0, b1 : int)
  assumes first: a0 ≤ a1
  assumes second: b0 ≤ b1
  shows a0 * b1 + a1 * b0 ≤ a0 * b0 + a1 * b1
