# What the solver knows about sums, and the steps that prove the equation of a recursive definition.
# They rely on the order of the parameters and assumptions.
theory Sums

lemma congruence-of.if-else (c0, c1 : bool, a0, a1, b0, b1 : 'a)
  assumes condition: c0 ⇔ c1
  assumes if-true: c1 ⇒ a0 = a1
  assumes if-false: ¬c1 ⇒ b0 = b1
  shows if_else(c0, a0, b0) = if_else(c1, a1, b1)
  by logic using condition, if-true, if-false

lemma congruence-of.and (a0, a1, b0, b1 : bool)
  assumes left: a0 ⇔ a1
  assumes right: a1 ⇒ (b0 ⇔ b1)
  shows a0 ∧ b0 ⇔ a1 ∧ b1
  by logic using left, right

lemma congruence-of.or (a0, a1, b0, b1 : bool)
  assumes left: a0 ⇔ a1
  assumes right: ¬a1 ⇒ (b0 ⇔ b1)
  shows a0 ∨ b0 ⇔ a1 ∨ b1
  by logic using left, right

lemma congruence-of.implies (a0, a1, b0, b1 : bool)
  assumes left: a0 ⇔ a1
  assumes right: a1 ⇒ (b0 ⇔ b1)
  shows (a0 ⇒ b0) ⇔ (a1 ⇒ b1)
  by logic using left, right

lemma congruence-of.set-filter (P, Q : 'a -> bool, A, B : set<'a>)
  assumes sets: A = B
  assumes each: ∀ x ∈ B . P(x) ⇔ Q(x)
  shows {j ∈ A | P(j)} = {j ∈ B | Q(j)}
  by logic using sets, each

lemma sum-equal (f, g : 'a -> int, A, B : set<'a>)
  assumes terms: ∀ x : 'a . if x ∈ A then f(x) else 0 fi = if x ∈ B then g(x) else 0 fi
  shows (∑ j ∈ A . f(j)) = (∑ j ∈ B . g(j))
  by logic using terms, sum-compare(f: f, g: g, A: A, B: B), sum-compare(f: g, g: f, A: B, B: A)

lemma congruence-of.set-sum (f, g : 'a -> int, A, B : set<'a>)
  assumes sets: A = B
  assumes each: ∀ x ∈ B . f(x) = g(x)
  shows (∑ j ∈ A . f(j)) = (∑ j ∈ B . g(j))
  by sum-equal using sets, each

# The case split of an induction over finite sets.
lemma empty-or-one-less (A : set<'a>, P : 'a -> bool)
  assumes smaller: ∀ j : 'a . A ⊃ A - {j} ⇒ P(j)
  shows A = {} ∨ (∃ j ∈ A . P(j))
  by logic using smaller

lemma sum-of.empty (f : 'a -> int): (∑ j : 'a ∈ {} . f(j)) = 0
  by logic using sum-add(f: f, g: f, h: f, A: {}, B: {}, C: {})

lemma sum-of.plus (f, g : 'a -> int, A : set<'a>):
  (∑ j ∈ A . f(j) + g(j)) = (∑ j ∈ A . f(j)) + (∑ j ∈ A . g(j))
  by sum-add

lemma sum-of.minus (f, g : 'a -> int, A : set<'a>):
  (∑ j ∈ A . f(j) - g(j)) = (∑ j ∈ A . f(j)) - (∑ j ∈ A . g(j))
  by logic using sum-add(f: f, g: λ j : 'a . f(j) - g(j), h: g, A: A, B: A, C: A)

lemma sum-of.times-right (c : int, f : 'a -> int, A : set<'a>):
  (∑ j ∈ A . f(j) * c) = c * (∑ j ∈ A . f(j))
  by logic using sum-of.times(c: c, f: f, A: A),
    sum-equal(f: λ j : 'a . f(j) * c, g: λ j : 'a . c * f(j), A: A, B: A)

lemma sum-of.constant (c : int, A : set<'a>): (∑ j ∈ A . c) = c * card(A)
  by logic using sum-of.times(c: c, f: λ j : 'a . 1, A: A),
    sum-equal(f: λ j : 'a . c, g: λ j : 'a . c * 1, A: A, B: A)

lemma sum-of.set-minus (f : 'a -> int, A, B : set<'a>):
  (∑ j ∈ A . f(j)) = (∑ j ∈ A - B . f(j)) + (∑ j ∈ A ∩ B . f(j))
  by logic using sum-add(f: f, g: f, h: f, A: A, B: A - B, C: A ∩ B)

lemma sum-of.set-union (f : 'a -> int, A, B : set<'a>):
  (∑ j ∈ A ∪ B . f(j)) = (∑ j ∈ A - B . f(j)) + (∑ j ∈ B . f(j))
  by logic using sum-add(f: f, g: f, h: f, A: A ∪ B, B: A - B, C: B)

lemma sum-remove (f : 'a -> int, A : set<'a>, p : 'a):
  (∑ j ∈ A . f(j)) = if p ∈ A then f(p) else 0 fi + (∑ j ∈ A - {p} . f(j))
  by logic using sum-add(f: f, g: f, h: f, A: A, B: {p}, C: A - {p}), sum-of.single(f: f, x: p),
    sum-equal(f: f, g: f, A: A, B: A - {p})

lemma sum-remove-some (f : 'a -> int, A : set<'a>):
  A = {} ∧ (∑ j ∈ A . f(j)) = 0 ∨ (∃ p ∈ A . (∑ j ∈ A . f(j)) = f(p) + (∑ j ∈ A - {p} . f(j)))
proof
  have each (p : 'a): p ∈ A ⇒ (∑ j ∈ A . f(j)) = f(p) + (∑ j ∈ A - {p} . f(j))
    by logic using sum-remove(f: f, A: A, p: p)
  by logic using each, sum-equal(f: f, g: f, A: A, B: {}), sum-of.empty(f: f)
qed

# Two sums whose terms compare, or are equal, but for those at p.
lemma sum-compare-but (f, g : 'a -> int, A, B : set<'a>, p : 'a)
  assumes terms: ∀ x : 'a . x ≠ p ⇒ if x ∈ A then f(x) else 0 fi ≤ if x ∈ B then g(x) else 0 fi
  shows (∑ j ∈ A . f(j)) - if p ∈ A then f(p) else 0 fi ≤
    (∑ j ∈ B . g(j)) - if p ∈ B then g(p) else 0 fi
  by logic using terms, sum-remove(f: f, A: A, p: p), sum-remove(f: g, A: B, p: p),
    sum-compare(f: f, g: g, A: A - {p}, B: B - {p})

lemma sum-equal-but (f, g : 'a -> int, A, B : set<'a>, p : 'a)
  assumes terms: ∀ x : 'a . x ≠ p ⇒ if x ∈ A then f(x) else 0 fi = if x ∈ B then g(x) else 0 fi
  shows (∑ j ∈ A . f(j)) - if p ∈ A then f(p) else 0 fi =
    (∑ j ∈ B . g(j)) - if p ∈ B then g(p) else 0 fi
  by logic using terms, sum-remove(f: f, A: A, p: p), sum-remove(f: g, A: B, p: p),
    sum-equal(f: f, g: g, A: A - {p}, B: B - {p})

lemma sum-of.range (f : int -> int, low, high, before : int)
  assumes adjacent: before + 1 = high
  shows (∑ j ∈ {low .. high} . f(j)) =
    (∑ j ∈ {low .. before} . f(j)) + if low ≤ high then f(high) else 0 fi
  by logic using adjacent, sum-equal-but(f: f, g: f, A: {low .. high}, B: {low .. before}, p: high)

lemma sum-of.no-range (f : int -> int, low, high : int): high < low ⇒ (∑ j ∈ {low .. high} . f(j)) = 0
  by logic using sum-equal(f: f, g: f, A: {low .. high}, B: {}), sum-of.empty(f: f)

lemma sum-of.filter (f : 'a -> int, P : 'a -> bool, A : set<'a>):
  (∑ j ∈ A | P(j) . f(j)) = (∑ j ∈ A . if P(j) then f(j) else 0 fi)
  by logic using sum-equal(f: f, g: λ j : 'a . if P(j) then f(j) else 0 fi, A: {j ∈ A | P(j)}, B: A)

# Unless two sums have the same terms, they differ at some p, and the other terms may compare. So the
# solver finds the one element that was inserted or updated, and need not guess it.
lemma sums-differ (f, g : 'a -> int, A, B : set<'a>):
  (∀ x : 'a . if x ∈ A then f(x) else 0 fi = if x ∈ B then g(x) else 0 fi) ∧
    (∑ j ∈ A . f(j)) = (∑ j ∈ B . g(j)) ∨
  (∃ p : 'a . if p ∈ A then f(p) else 0 fi ≠ if p ∈ B then g(p) else 0 fi ∧
    ((∀ x : 'a . x ≠ p ⇒ if x ∈ A then f(x) else 0 fi ≤ if x ∈ B then g(x) else 0 fi) ⇒
      (∑ j ∈ A . f(j)) - if p ∈ A then f(p) else 0 fi ≤
      (∑ j ∈ B . g(j)) - if p ∈ B then g(p) else 0 fi) ∧
    ((∀ x : 'a . x ≠ p ⇒ if x ∈ B then g(x) else 0 fi ≤ if x ∈ A then f(x) else 0 fi) ⇒
      (∑ j ∈ B . g(j)) - if p ∈ B then g(p) else 0 fi ≤
      (∑ j ∈ A . f(j)) - if p ∈ A then f(p) else 0 fi))
  by logic using sum-equal(f: f, g: g, A: A, B: B), sum-compare-but(f: f, g: g, A: A, B: B),
    sum-compare-but(f: g, g: f, A: B, B: A)

# The same for two places, as after a swap.
lemma sum-equal-but-two (f, g : 'a -> int, A, B : set<'a>, p, q : 'a)
  assumes terms: ∀ x : 'a . x ≠ p ∧ x ≠ q ⇒ if x ∈ A then f(x) else 0 fi = if x ∈ B then g(x) else 0 fi
  assumes two: q ≠ p
  shows (∑ j ∈ A . f(j)) - if p ∈ A then f(p) else 0 fi - if q ∈ A then f(q) else 0 fi =
    (∑ j ∈ B . g(j)) - if p ∈ B then g(p) else 0 fi - if q ∈ B then g(q) else 0 fi
  by logic using terms, two, sum-remove(f: f, A: A, p: p), sum-remove(f: g, A: B, p: p),
    sum-equal-but(f: f, g: g, A: A - {p}, B: B - {p}, p: q)

lemma sums-differ-twice (f, g : 'a -> int, A, B : set<'a>):
  (∑ j ∈ A . f(j)) = (∑ j ∈ B . g(j)) ∨
  (∃ p : 'a . if p ∈ A then f(p) else 0 fi ≠ if p ∈ B then g(p) else 0 fi ∧
    ((∑ j ∈ A . f(j)) - if p ∈ A then f(p) else 0 fi = (∑ j ∈ B . g(j)) - if p ∈ B then g(p) else 0 fi ∨
     (∃ q : 'a . q ≠ p ∧ if q ∈ A then f(q) else 0 fi ≠ if q ∈ B then g(q) else 0 fi ∧
      ((∀ x : 'a . x ≠ p ∧ x ≠ q ⇒ if x ∈ A then f(x) else 0 fi = if x ∈ B then g(x) else 0 fi) ⇒
        (∑ j ∈ A . f(j)) - if p ∈ A then f(p) else 0 fi - if q ∈ A then f(q) else 0 fi =
        (∑ j ∈ B . g(j)) - if p ∈ B then g(p) else 0 fi - if q ∈ B then g(q) else 0 fi))))
  by logic using sum-equal(f: f, g: g, A: A, B: B), sum-equal-but(f: f, g: g, A: A, B: B),
    sum-equal-but-two(f: f, g: g, A: A, B: B)

lemma set-greatest (f : 'a -> int, A : set<'a>): A = {} ∨ (∃ high ∈ A . ∀ x ∈ A . f(x) ≤ f(high))
  by induction(A)

lemma set-extremes (f : 'a -> int, A : set<'a>):
  A = {} ∨ (∃ low, high ∈ A . ∀ x ∈ A . f(low) ≤ f(x) ≤ f(high))
  by logic using set-greatest(f: f, A: A), set-greatest(f: λ x : 'a . -f(x), A: A)

lemma sum-between (f : 'a -> int, A : set<'a>):
  A = {} ∨ (∃ low, high ∈ A . f(low) * card(A) ≤ (∑ j ∈ A . f(j)) ≤ f(high) * card(A))
proof
  have between (least, most : int)
    assumes bounds: ∀ x ∈ A . least ≤ f(x) ≤ most
    shows least * card(A) ≤ (∑ j ∈ A . f(j)) ≤ most * card(A)
    by logic using bounds, sum-of.constant(c: least, A: A), sum-of.constant(c: most, A: A),
      sum-compare(f: λ j : 'a . least, g: f, A: A, B: A), sum-compare(f: f, g: λ j : 'a . most, A: A, B: A)
  by logic using set-extremes(f: f, A: A), between
qed

# This relates a set of integers to bounds that are written as inequalities.
lemma card-within (A : set<int>): A = {} ∨
  (∃ low, high ∈ A . (∀ x ∈ A . low ≤ x ≤ high) ∧ card(A) ≤ high - low + 1 ∧
    (card(A) = high - low + 1 ⇔ (∀ x . low ≤ x ≤ high ⇒ x ∈ A)))
proof
  have within (low, high : int)
    assumes ends: low ∈ A ∧ high ∈ A
    assumes bounds: ∀ x ∈ A . low ≤ x ≤ high
    shows card(A) ≤ high - low + 1 ∧ (card(A) = high - low + 1 ⇔ (∀ x . low ≤ x ≤ high ⇒ x ∈ A))
    by logic using ends, bounds, card-range(a: low, b: high),
      sums-differ(f: λ j : int . 1, g: λ j : int . 1, A: A, B: {low .. high})
  by logic using set-extremes(f: λ x : int . x, A: A), within
qed
