# Unbounded integers. div rounds down, and x div 0 = 0, x mod 0 = x.
theory Integers

constant negate, abs : int -> int
constant plus, minus, times, div, mod, min, max : int -> int -> int
constant less, less_eq, greater, greater_eq : int -> int -> bool

base well-founded.int: well_founded(λ a : int . λ b : int . a > b ∧ b ≥ 0)
