# Classical higher-order logic. On bool, equality is ⇔.
theory Logic

constant true, false : bool
constant not : bool -> bool
constant and, or, implies : bool -> bool -> bool
constant equal, unequal : 'a -> 'a -> bool
constant forall, exists : ('a -> bool) -> bool

base truth: true
base modus-ponens (a, b : bool) assumes rule: a ⇒ b assumes fact: a shows b
base specialise (P : 'a -> bool, x : 'a) assumes all: ∀ y : 'a . P(y) shows P(x)
base and-intro (a, b : bool) assumes left: a assumes right: b shows a ∧ b
base and-left (a, b : bool) assumes both: a ∧ b shows a
base and-right (a, b : bool) assumes both: a ∧ b shows b
base cases (condition, goal : bool)
  assumes holds: condition ⇒ goal
  assumes fails: ¬condition ⇒ goal
  shows goal
base iff-intro (a, b : bool) assumes forward: a ⇒ b assumes backward: b ⇒ a shows a ⇔ b
base iff-forward (a, b : bool) assumes same: a ⇔ b assumes fact: a shows b
base iff-backward (a, b : bool) assumes same: a ⇔ b assumes fact: b shows a

base equal-refl (x : 'a): x = x
base equal-sym (x, y : 'a) assumes same: x = y shows y = x
base equal-trans (x, y, z : 'a) assumes first: x = y assumes second: y = z shows x = z
base equal-arg (f : 'a -> 'b, x, y : 'a) assumes same: x = y shows f(x) = f(y)
base equal-args (f : 'a -> 'b -> 'c, x0, x1 : 'a, y0, y1 : 'b)
  assumes first: x0 = x1
  assumes second: y0 = y1
  shows f(x0, y0) = f(x1, y1)
base equal-functions (f, g : 'a -> 'b) assumes pointwise: ∀ x : 'a . f(x) = g(x) shows f = g
base unequal-unfold (x, y : 'a): x ≠ y ⇔ ¬(x = y)
base function-equal-unfold (f, g : 'a -> 'b): equal(f, g) ⇔ (∀ x : 'a . equal(f(x), g(x)))

base contradiction (a : bool) assumes holds: a assumes fails: ¬a shows false
base by-contradiction (a : bool) assumes absurd: ¬a ⇒ false shows a
base not-intro (a : bool) assumes absurd: a ⇒ false shows ¬a
base not-not-intro (a : bool) assumes holds: a shows ¬(¬a)
base not-not-elim (a : bool) assumes holds: ¬(¬a) shows a

# The truth tables, read in each direction in which one value fixes another.
base and-fails.left (a, b : bool) assumes left: ¬a shows ¬(a ∧ b)
base and-fails.right (a, b : bool) assumes right: ¬b shows ¬(a ∧ b)
base not-and.left (a, b : bool) assumes whole: ¬(a ∧ b) assumes right: b shows ¬a
base not-and.right (a, b : bool) assumes whole: ¬(a ∧ b) assumes left: a shows ¬b
base or-intro.left (a, b : bool) assumes left: a shows a ∨ b
base or-intro.right (a, b : bool) assumes right: b shows a ∨ b
base or-resolve.left (a, b : bool) assumes whole: a ∨ b assumes right: ¬b shows a
base or-resolve.right (a, b : bool) assumes whole: a ∨ b assumes left: ¬a shows b
base or-fails (a, b : bool) assumes left: ¬a assumes right: ¬b shows ¬(a ∨ b)
base not-or.left (a, b : bool) assumes whole: ¬(a ∨ b) shows ¬a
base not-or.right (a, b : bool) assumes whole: ¬(a ∨ b) shows ¬b
base not-implies.left (a, b : bool) assumes whole: ¬(a ⇒ b) shows a
base not-implies.right (a, b : bool) assumes whole: ¬(a ⇒ b) shows ¬b
base modus-tollens (a, b : bool) assumes whole: a ⇒ b assumes right: ¬b shows ¬a
base iff-both (a, b : bool) assumes left: a assumes right: b shows a ⇔ b
base iff-neither (a, b : bool) assumes left: ¬a assumes right: ¬b shows a ⇔ b
base iff-forward-not (a, b : bool) assumes whole: a ⇔ b assumes left: ¬a shows ¬b
base iff-backward-not (a, b : bool) assumes whole: a ⇔ b assumes right: ¬b shows ¬a

base exists-unfold (P : 'a -> bool): (∃ x : 'a . P(x)) ⇔ ¬(∀ x : 'a . ¬P(x))
# Some x is such that P holds everywhere if it holds of x.
base hardest-case (P : 'a -> bool)
  assumes absurd: ∀ x : 'a . (P(x) ⇒ (∀ y : 'a . P(y))) ⇒ false
  shows false
