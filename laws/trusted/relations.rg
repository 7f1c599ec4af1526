# Arbitrary sets, as predicates, and relations on states.
theory Relations

constant none : 'a -> bool
constant add : 'a -> ('a -> bool) -> 'a -> bool
constant compl : ('a -> bool) -> 'a -> bool
constant union, inter : ('a -> bool) -> ('a -> bool) -> 'a -> bool
constant subseteq : ('a -> bool) -> ('a -> bool) -> bool

constant univ, id : rel
constant rel_compl, closure : rel -> rel
constant rel_union, rel_inter, compose : rel -> rel -> rel
constant rel_subseteq : rel -> rel -> bool
constant dom : rel -> pred
constant dom_restrict : pred -> rel -> rel
constant range_restrict : rel -> pred -> rel
constant image : rel -> pred -> pred
constant stable : pred -> rel -> bool
constant tolerates : rel -> rel -> pred -> bool
constant reflexive, transitive, well_founded : ('a -> 'a -> bool) -> bool

base none-unfold (x : 'a): none(x) ⇔ false
base add-unfold (y : 'a, A : 'a -> bool, x : 'a): add(y, A, x) ⇔ x = y ∨ A(x)
base compl-unfold (A : 'a -> bool, x : 'a): compl(A, x) ⇔ ¬A(x)
base union-unfold (A, B : 'a -> bool, x : 'a): x ∈ A ∪ B ⇔ A(x) ∨ B(x)
base inter-unfold (A, B : 'a -> bool, x : 'a): x ∈ A ∩ B ⇔ A(x) ∧ B(x)
base subseteq-unfold (A, B : 'a -> bool): A ⊆ B ⇔ (∀ x : 'a . A(x) ⇒ B(x))
base rel-union-unfold (r1, r2 : rel, s, t : state): rel_union(r1, r2, s, t) ⇔ r1(s, t) ∨ r2(s, t)
base rel-inter-unfold (r1, r2 : rel, s, t : state): rel_inter(r1, r2, s, t) ⇔ r1(s, t) ∧ r2(s, t)
base rel-subseteq-unfold (r1, r2 : rel): r1 ⊆ r2 ⇔ (∀ s, t : state . r1(s, t) ⇒ r2(s, t))

definition univ (s, t : state): univ(s, t) ⇔ true
definition id (s, t : state): id(s, t) ⇔ s = t
definition rel-negation (r : rel, s, t : state): rel_compl(r, s, t) ⇔ ¬r(s, t)
definition dom (r : rel, s : state): dom(r, s) ⇔ (∃ t : state . r(s, t))
definition dom-restrict (p : pred, r : rel, s, t : state): dom_restrict(p, r, s, t) ⇔ p(s) ∧ r(s, t)
definition range-restrict (r : rel, p : pred, s, t : state):
  range_restrict(r, p, s, t) ⇔ r(s, t) ∧ p(t)
definition image (r : rel, p : pred, t : state): image(r, p, t) ⇔ (∃ s : state . p(s) ∧ r(s, t))
definition composition (r1, r2 : rel, s, t : state):
  compose(r1, r2, s, t) ⇔ (∃ u : state . r1(s, u) ∧ r2(u, t))
# The least x with id ∪ r ⨾ x ⊆ x.
definition transitive-closure (r : rel, s, t : state):
  closure(r, s, t) ⇔ (∀ x : rel . id ∪ r ⨾ x ⊆ x ⇒ x(s, t))

definition reflexive (order : 'a -> 'a -> bool): reflexive(order) ⇔ (∀ x : 'a . order(x, x))
definition transitive (order : 'a -> 'a -> bool):
  transitive(order) ⇔ (∀ x, y, z : 'a . order(x, y) ∧ order(y, z) ⇒ order(x, z))
definition stable (p : pred, r : rel): stable(p, r) ⇔ image(r, p) ⊆ p
definition tolerates-interference (q, r : rel, p : pred):
  tolerates(q, r, p) ⇔ stable(p, r) ∧ p ◁ (r ⨾ q) ⊆ q ∧ p ◁ (q ⨾ r) ⊆ q

base closure-refl (r : rel, s : state): closure(r, s, s)
base closure-step (r : rel, s, t : state) assumes step: r(s, t) shows closure(r, s, t)
base closure-trans (r : rel, s, t, u : state)
  assumes first: closure(r, s, t)
  assumes second: closure(r, t, u)
  shows closure(r, s, u)
base fiter-induction-left-rel (r, q, x : rel) assumes closed: q ∪ r ⨾ x ⊆ x shows r^* ⨾ q ⊆ x
base fiter-induction-right-rel (r, q, x : rel) assumes closed: q ∪ x ⨾ r ⊆ x shows q ⨾ r^* ⊆ x
base rel-image-containment (r : rel, p0, p1 : pred): image(r, p0) ⊆ p1 ⇔ p0 ◁ r ⊆ r ▷ p1

# order(k, j) reads "k is above j"; well founded means that no chain descends for ever.
base well-founded-induction (order : 'a -> 'a -> bool, P : 'a -> bool, k : 'a)
  assumes well-founded: well_founded(order)
  assumes step: ∀ i : 'a . (∀ j : 'a . order(i, j) ⇒ P(j)) ⇒ P(i)
  shows P(k)
base well-founded-subset (order, wider : 'a -> 'a -> bool)
  assumes well-founded: well_founded(wider)
  assumes within: ∀ a, b : 'a . order(a, b) ⇒ wider(a, b)
  shows well_founded(order)
