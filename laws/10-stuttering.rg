# Stuttering steps.
theory Stuttering

lemma seq-idle-idle: idle = idle; idle
  by sorry

lemma guar-idle (g : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ idle = idle
  by sorry

lemma rely-idle-stable (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ idle; τ p ≽ rely r ⋒ τ p; idle
  by sorry

lemma rely-idle-stable-assert (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ {p}; idle ≽ rely r ⋒ idle; {p}
  by sorry

law rely-idle (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ {p}; [r^* ▷ p] ≽ rely r ⋒ idle
  by sorry

lemma tolerates-transitive (p : pred, r, q : rel)
  assumes q-tolerates: tolerates(q, r, p)
  shows p ◁ (r^* ⨾ q ⨾ r^*) ⊆ q
  by sorry

law tolerate-interference (p : pred, r, q : rel)
  assumes q-tolerates: tolerates(q, r, p)
  shows rely r ⋒ {p}; [q] = rely r ⋒ idle; {p}; [q]; idle
  by sorry

lemma par-idle-idle: idle ∥ idle = idle
  by sorry

lemma idle-expanded: idle = (π id ∨ any_env)^*; any_env^ω
  by sorry

lemma test-par-idle (p : pred): idle; τ p; idle = skip; τ p; skip ∥ idle
  by sorry

lemma idle-test-idle (p : pred): idle; τ p; idle ∥ idle = idle; τ p; idle
  by sorry
