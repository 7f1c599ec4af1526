# Restated from Pelletier's problems for testing theorem provers, with his numbers.
theory FirstOrder

const p : bool
const a, b, c, d : int
const P, Q, R, S, F, G, H, J, K : int -> bool
const E, L, M : int -> int -> bool
const T : int -> int -> int -> bool
const f, g : int -> int

lemma p18: ∃ y . ∀ x . P(y) ⇒ P(x) by logic
lemma p19: ∃ x . ∀ y, z . (P(y) ⇒ Q(z)) ⇒ (P(x) ⇒ Q(x)) by logic
lemma p20: (∀ x, y . ∃ z . ∀ w . P(x) ∧ Q(y) ⇒ R(z) ∧ S(w)) ⇒ (∃ x, y . P(x) ∧ Q(y)) ⇒ (∃ z . R(z))
  by logic
lemma p21: (∃ x . p ⇒ P(x)) ∧ (∃ x . P(x) ⇒ p) ⇒ (∃ x . p ⇔ P(x)) by logic
lemma p22: (∀ x . p ⇔ P(x)) ⇒ (p ⇔ (∀ x . P(x))) by logic
lemma p24: ¬(∃ x . S(x) ∧ Q(x)) ∧ (∀ x . P(x) ⇒ Q(x) ∨ R(x)) ∧ (¬(∃ x . P(x)) ⇒ (∃ x . Q(x))) ∧ (∀ x . Q(x) ∨ R(x) ⇒ S(x)) ⇒ (∃ x . P(x) ∧ R(x))
  by logic
lemma p26: ((∃ x . P(x)) ⇔ (∃ x . Q(x))) ∧ (∀ x, y . P(x) ∧ Q(y) ⇒ (R(x) ⇔ S(y))) ⇒ ((∀ x . P(x) ⇒ R(x)) ⇔ (∀ x . Q(x) ⇒ S(x)))
  by logic
lemma p29: (∃ x . F(x)) ∧ (∃ x . G(x)) ⇒ ((∀ x . F(x) ⇒ H(x)) ∧ (∀ x . G(x) ⇒ J(x)) ⇔ (∀ x, y . F(x) ∧ G(y) ⇒ H(x) ∧ J(y)))
  by logic
lemma p30: (∀ x . F(x) ∨ G(x) ⇒ ¬H(x)) ∧ (∀ x . (G(x) ⇒ ¬J(x)) ⇒ F(x) ∧ H(x)) ⇒ (∀ x . J(x))
  by logic
lemma p34: ((∃ x . ∀ y . P(x) ⇔ P(y)) ⇔ ((∃ x . Q(x)) ⇔ (∀ y . P(y)))) ⇔ ((∃ x . ∀ y . Q(x) ⇔ Q(y)) ⇔ ((∃ x . P(x)) ⇔ (∀ y . Q(y))))
  by logic
lemma p35: ∃ x, y . E(x, y) ⇒ (∀ u, v . E(u, v)) by logic
lemma p36: (∀ x . ∃ y . E(x, y)) ∧ (∀ x . ∃ y . L(x, y)) ∧ (∀ x, y . E(x, y) ∨ L(x, y) ⇒ (∀ z . E(y, z) ∨ L(y, z) ⇒ M(x, z))) ⇒ (∀ x . ∃ y . M(x, y))
  by logic
lemma p37: (∀ z . ∃ w . ∀ x . ∃ y . (E(x, z) ⇒ E(y, w)) ∧ E(y, z) ∧ (E(y, w) ⇒ (∃ u . L(u, w)))) ∧ (∀ x, z . ¬E(x, z) ⇒ (∃ y . L(y, z))) ∧ ((∃ x, y . L(x, y)) ⇒ (∀ x . M(x, x))) ⇒ (∀ x . ∃ y . M(x, y))
  by logic
lemma p38: (∀ x . P(a) ∧ (P(x) ⇒ (∃ y . P(y) ∧ E(x, y))) ⇒ (∃ z, w . P(z) ∧ E(x, w) ∧ E(w, z))) ⇔ (∀ x . (¬P(a) ∨ P(x) ∨ (∃ z, w . P(z) ∧ E(x, w) ∧ E(w, z))) ∧ (¬P(a) ∨ ¬(∃ y . P(y) ∧ E(x, y)) ∨ (∃ z, w . P(z) ∧ E(x, w) ∧ E(w, z))))
  by logic
lemma p39: ¬(∃ x . ∀ y . E(y, x) ⇔ ¬E(y, y)) by logic
lemma p40: (∃ y . ∀ x . E(x, y) ⇔ E(x, x)) ⇒ ¬(∀ x . ∃ y . ∀ z . E(z, y) ⇔ ¬E(z, x)) by logic
lemma p41: (∀ z . ∃ y . ∀ x . E(x, y) ⇔ E(x, z) ∧ ¬E(x, x)) ⇒ ¬(∃ z . ∀ x . E(x, z)) by logic
lemma p42: ¬(∃ y . ∀ x . E(x, y) ⇔ ¬(∃ z . E(x, z) ∧ E(z, x))) by logic
lemma p43: (∀ x, y . L(x, y) ⇔ (∀ z . E(z, x) ⇔ E(z, y))) ⇒ (∀ x, y . L(x, y) ⇔ L(y, x)) by logic
lemma p44: (∀ x . F(x) ⇒ (∃ y . G(y) ∧ E(x, y)) ∧ (∃ y . G(y) ∧ ¬E(x, y))) ∧ (∃ x . J(x) ∧ (∀ y . G(y) ⇒ E(x, y))) ⇒ (∃ x . J(x) ∧ ¬F(x))
  by logic
lemma p45: (∀ x . F(x) ∧ (∀ y . G(y) ∧ E(x, y) ⇒ L(x, y)) ⇒ (∀ y . G(y) ∧ E(x, y) ⇒ K(y))) ∧ ¬(∃ y . P(y) ∧ K(y)) ∧ (∃ x . F(x) ∧ (∀ y . E(x, y) ⇒ P(y)) ∧ (∀ y . G(y) ∧ E(x, y) ⇒ L(x, y))) ⇒ (∃ x . F(x) ∧ ¬(∃ y . G(y) ∧ E(x, y)))
  by logic
lemma p46: (∀ x . F(x) ∧ (∀ y . F(y) ∧ E(y, x) ⇒ G(y)) ⇒ G(x)) ∧ ((∃ x . F(x) ∧ ¬G(x)) ⇒ (∃ x . F(x) ∧ ¬G(x) ∧ (∀ y . F(y) ∧ ¬G(y) ⇒ L(x, y)))) ∧ (∀ x, y . F(x) ∧ F(y) ∧ E(x, y) ⇒ ¬L(y, x)) ⇒ (∀ x . F(x) ⇒ G(x))
  by logic
lemma p49 (U : 'a -> bool, u, v : 'a): (∃ x, y : 'a . ∀ z : 'a . z = x ∨ z = y) ∧ U(u) ∧ U(v) ∧ u ≠ v ⇒ (∀ x : 'a . U(x))
  by logic
lemma p50: (∀ x . E(a, x) ∨ (∀ y . E(x, y))) ⇒ (∃ x . ∀ y . E(x, y)) by logic
lemma p51: (∃ z, w . ∀ x, y . E(x, y) ⇔ x = z ∧ y = w) ⇒ (∃ z . ∀ x . (∃ w . ∀ y . E(x, y) ⇔ y = w) ⇔ x = z)
  by logic
lemma p52: (∃ z, w . ∀ x, y . E(x, y) ⇔ x = z ∧ y = w) ⇒ (∃ w . ∀ y . (∃ z . ∀ x . E(x, y) ⇔ x = z) ⇔ y = w)
  by logic
lemma p55: (∃ x . P(x) ∧ E(x, a)) ∧ (∀ x . P(x) ⇒ x = a ∨ x = b ∨ x = c) ∧ (∀ x, y . E(x, y) ⇒ L(x, y) ∧ ¬M(x, y)) ∧ (∀ x . L(a, x) ⇒ ¬L(c, x)) ∧ (∀ x . x ≠ b ⇒ L(a, x)) ∧ (∀ x . ¬M(x, a) ⇒ L(b, x)) ∧ (∀ x . L(a, x) ⇒ L(b, x)) ∧ (∀ x . ∃ y . ¬L(x, y)) ∧ a ≠ b ⇒ E(a, a)
  by logic
lemma p56: (∀ x . (∃ y . P(y) ∧ x = f(y)) ⇒ P(x)) ⇔ (∀ x . P(x) ⇒ P(f(x))) by logic
lemma p58: (∀ x, y . f(x) = g(y)) ⇒ (∀ x, y . f(f(x)) = f(g(y))) by logic
lemma p59: (∀ x . P(x) ⇔ ¬P(f(x))) ⇒ (∃ x . P(x) ∧ ¬P(f(x))) by logic
lemma p60: ∀ x . E(x, f(x)) ⇔ (∃ y . (∀ z . E(z, y) ⇒ E(z, f(x))) ∧ E(x, y)) by logic
lemma p61 (m : int -> int -> int): (∀ x, y, z . m(x, m(y, z)) = m(m(x, y), z)) ⇒ m(a, m(b, m(c, d))) = m(m(m(a, b), c), d)
  by logic
lemma p62: (∀ x . P(a) ∧ (P(x) ⇒ P(f(x))) ⇒ P(f(f(x)))) ⇔ (∀ x . (¬P(a) ∨ P(x) ∨ P(f(f(x)))) ∧ (¬P(a) ∨ ¬P(f(x)) ∨ P(f(f(x)))))
  by logic
lemma p65 (m : int -> int -> int): (∀ x, y, z . m(m(x, y), z) = m(x, m(y, z))) ∧ (∀ x . m(a, x) = x) ∧ (∀ x . m(x, x) = a) ⇒ m(b, c) = m(c, b)
  by logic
lemma p61_sorted (m : 'a -> 'a -> 'a, u, v, w, t : 'a): (∀ x, y, z : 'a . m(x, m(y, z)) = m(m(x, y), z)) ⇒ m(u, m(v, m(w, t))) = m(m(m(u, v), w), t)
  by logic
lemma p63_sorted (m : 'a -> 'a -> 'a, e, u, v, w : 'a): (∀ x, y, z : 'a . m(m(x, y), z) = m(x, m(y, z))) ∧ (∀ x : 'a . m(e, x) = x) ∧ (∀ x : 'a . ∃ y : 'a . m(y, x) = e) ∧ m(u, v) = m(u, w) ⇒ v = w
  by logic
lemma total (U, V : 'a -> 'a -> bool): (∀ x, y, z : 'a . U(x, y) ∧ U(y, z) ⇒ U(x, z)) ∧ (∀ x, y, z : 'a . V(x, y) ∧ V(y, z) ⇒ V(x, z)) ∧ (∀ x, y : 'a . V(x, y) ⇒ V(y, x)) ∧ (∀ x, y : 'a . U(x, y) ∨ V(x, y)) ⇒ (∀ x, y : 'a . U(x, y)) ∨ (∀ x, y : 'a . V(x, y))
  by logic
lemma total_int: (∀ x, y, z . E(x, y) ∧ E(y, z) ⇒ E(x, z)) ∧ (∀ x, y, z . L(x, y) ∧ L(y, z) ⇒ L(x, z)) ∧ (∀ x, y . L(x, y) ⇒ L(y, x)) ∧ (∀ x, y . E(x, y) ∨ L(x, y)) ⇒ (∀ x, y . E(x, y)) ∨ (∀ x, y . L(x, y))
  by logic
lemma chain: P(a) ∧ (∀ x . P(x) ⇒ P(f(x))) ⇒ P(f(f(f(f(f(f(f(f(a))))))))) by logic
lemma counting: P(0) ∧ (∀ x . P(x) ⇒ P(x + 1)) ⇒ P(20) by logic
lemma involution: (∀ x . f(f(x)) = x) ⇒ (∀ y . ∃ x . f(x) = y) by logic
lemma fixed_point: (∃ x . x = f(g(x)) ∧ (∀ y . y = f(g(y)) ⇒ y = x)) ⇒ (∃ x . x = g(f(x)) ∧ (∀ y . y = g(f(y)) ⇒ y = x))
  by logic
lemma serial: (∀ x . ∃ y . E(x, y)) ∧ (∀ x, y . E(x, y) ⇒ E(y, x)) ∧ (∀ x, y, z . E(x, y) ∧ E(y, z) ⇒ E(x, z)) ⇒ E(a, a)
  by logic
lemma davis_putnam: ∃ x, y . ∀ z . (E(x, y) ⇒ E(y, z) ∧ E(z, z)) ∧ (E(x, y) ∧ L(x, y) ⇒ L(x, z) ∧ L(z, z))
  by logic
