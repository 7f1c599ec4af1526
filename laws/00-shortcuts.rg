# Inferences that the prover would otherwise spell out in several nodes, again and again.
# `prover/src/shorten/` relies on the order of their parameters and assumptions.
theory Shortcuts

lemma replace.forward (P : 'a -> bool, x, y : 'a) assumes same: x = y assumes fact: P(x) shows P(y)
  by logic using same, fact
lemma replace.backward (P : 'a -> bool, x, y : 'a) assumes same: x = y assumes fact: P(y) shows P(x)
  by logic using same, fact
lemma differ.left (a, b : bool) assumes differ: ¬(a ⇔ b) assumes holds: b shows ¬a
  by logic using differ, holds
lemma differ.right (a, b : bool) assumes differ: ¬(a ⇔ b) assumes holds: a shows ¬b
  by logic using differ, holds
lemma differ-not.left (a, b : bool) assumes differ: ¬(a ⇔ b) assumes fails: ¬b shows a
  by logic using differ, fails
lemma differ-not.right (a, b : bool) assumes differ: ¬(a ⇔ b) assumes fails: ¬a shows b
  by logic using differ, fails
lemma unequal-intro.above (a, b : int) assumes above: ¬(a ≤ b) shows ¬(a = b)
  by logic using above
lemma unequal-intro.below (a, b : int) assumes below: ¬(b ≤ a) shows ¬(a = b)
  by logic using below
lemma unequal-elim.above (a, b : int) assumes unequal: ¬(a = b) assumes bound: b ≤ a shows ¬(a ≤ b)
  by logic using unequal, bound
lemma unequal-elim.below (a, b : int) assumes unequal: ¬(a = b) assumes bound: a ≤ b shows ¬(b ≤ a)
  by logic using unequal, bound

lemma exists-elim (P : 'a -> bool)
  assumes some: ∃ x : 'a . P(x)
  assumes absurd: ∀ x : 'a . P(x) ⇒ false
  shows false
  by logic using some, absurd
lemma exists-none (P : 'a -> bool, x : 'a) assumes none: ¬(∃ y : 'a . P(y)) shows ¬P(x)
  by logic using none

lemma inter-elim.left (A, B : 'a -> bool, x : 'a) assumes both: x ∈ A ∩ B shows A(x)
  by logic using both
lemma inter-elim.right (A, B : 'a -> bool, x : 'a) assumes both: x ∈ A ∩ B shows B(x)
  by logic using both
lemma rel-inter-elim.left (r1, r2 : rel, s, t : state)
  assumes both: rel_inter(r1, r2, s, t)
  shows r1(s, t)
  by logic using both
lemma rel-inter-elim.right (r1, r2 : rel, s, t : state)
  assumes both: rel_inter(r1, r2, s, t)
  shows r2(s, t)
  by logic using both
lemma dom-restrict-elim.left (p : pred, r : rel, s, t : state)
  assumes both: dom_restrict(p, r, s, t)
  shows p(s)
  by logic using both
lemma dom-restrict-elim.right (p : pred, r : rel, s, t : state)
  assumes both: dom_restrict(p, r, s, t)
  shows r(s, t)
  by logic using both
lemma range-restrict-elim.left (r : rel, p : pred, s, t : state)
  assumes both: range_restrict(r, p, s, t)
  shows r(s, t)
  by logic using both
lemma range-restrict-elim.right (r : rel, p : pred, s, t : state)
  assumes both: range_restrict(r, p, s, t)
  shows p(t)
  by logic using both

lemma subseteq-intro (A, B : 'a -> bool) assumes all: ∀ x : 'a . A(x) ⇒ B(x) shows A ⊆ B
  by logic using all
lemma subseteq-elim (A, B : 'a -> bool, x : 'a) assumes subset: A ⊆ B shows A(x) ⇒ B(x)
  by logic using subset
lemma rel-subseteq-intro (r1, r2 : rel)
  assumes all: ∀ s, t : state . r1(s, t) ⇒ r2(s, t)
  shows r1 ⊆ r2
  by logic using all
lemma rel-subseteq-elim (r1, r2 : rel, s, t : state)
  assumes subset: r1 ⊆ r2
  shows r1(s, t) ⇒ r2(s, t)
  by logic using subset

lemma image-intro (r : rel, p : pred, t : state)
  assumes some: ∃ s : state . p(s) ∧ r(s, t)
  shows image(r, p, t)
  by logic using some
lemma image-elim (r : rel, p : pred, t : state)
  assumes reached: image(r, p, t)
  shows ∃ s : state . p(s) ∧ r(s, t)
  by logic using reached
lemma composition-elim (r1, r2 : rel, s, t : state)
  assumes both: compose(r1, r2, s, t)
  shows ∃ u : state . r1(s, u) ∧ r2(u, t)
  by logic using both
lemma stable-intro (p : pred, r : rel) assumes closed: image(r, p) ⊆ p shows stable(p, r)
  by logic using closed
lemma less-intro (a, b : int) assumes above: ¬(b ≤ a) shows a < b
  by logic using above
lemma less-elim (a, b : int) assumes less: a < b shows a + 1 ≤ b
  by logic using less
