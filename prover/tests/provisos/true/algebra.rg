theory Algebra

lemma associates (a, b, c : rel): (a ⨾ b) ⨾ c = a ⨾ (b ⨾ c) by logic
lemma unit (a : rel): id ⨾ a = a by logic
lemma containment (r : rel, p0, p1 : pred): image(r, p0) ⊆ p1 ⇔ p0 ◁ r ⊆ r ▷ p1 by logic
lemma stable-both (p0, p1 : pred, r : rel)
  assumes first: stable(p0, r)
  assumes second: stable(p1, r)
  shows stable(p0 ∩ p1, r)
  by logic using first, second
lemma stable-closure (p : pred, r : rel): stable(p, r) ⇒ image(r^*, p) = p by logic
lemma before (p : pred, r, q : rel): tolerates(q, r, p) ⇒ p ◁ (r^* ⨾ q) ⊆ q by logic
lemma after (p : pred, r, q : rel): tolerates(q, r, p) ⇒ p ◁ (q ⨾ r^*) ⊆ q by logic
lemma monotonic (r, g : rel): r^* ⊆ (r ∪ g)^* by logic
lemma idempotent (r : rel): (r^*)^* = r^* ∧ r^* ⨾ r^* = r^* by logic
lemma preorder (q : rel): reflexive(q) ∧ transitive(q) ⇒ q^* = q by logic
lemma frames (X, Y : var -> bool): X ⊆ Y ⇒ id_on(Y) ⊆ id_on(X) by logic
lemma values (e : expr, r : rel, k : val): invariant(e, r) ⇒ stable(eq(k, e), r) by logic
lemma exclusive (b : expr): eq(true, b) ⊆ compl(eq(false, b)) by logic
lemma commands (c, d, e : cmd): c = d ∧ (d ≽ e) ⇒ (c ≽ e) by logic
lemma inside-commands (r, g : rel, c : cmd): (rely (r ∩ g) ≽ c) ⇒ (rely (g ∩ r) ≽ c) by logic
lemma suborder (order : val -> val -> bool, P : val -> bool):
  well_founded(order) ⇒ well_founded(λ a : val . λ b : val . order(a, b) ∧ P(a)) by logic

lemma pair-injective (j, k, l, m : val): pair(j, k) = pair(l, m) ⇒ j = l ∧ k = m
  by logic
