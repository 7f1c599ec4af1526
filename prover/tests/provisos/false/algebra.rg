theory Algebra

lemma commutes (a, b : rel): a ⨾ b = b ⨾ a by logic
lemma stable-half (p0, p1 : pred, r : rel): stable(p0 ∩ p1, r) ⇒ stable(p0, r) by logic
lemma one-step (r : rel): r^* ⊆ id ∪ r by logic
