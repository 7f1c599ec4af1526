# Conditionals.
theory Conditionals

lemma conditional-mono (b : expr, c0, c1, d0, d1 : cmd)
  assumes then-branch: c0 ≽ c1
  assumes else-branch: d0 ≽ d1
  shows if b then c0 else d0 fi ≽ if b then c1 else d1 fi
proof
    if b then c0 else d0 fi
  = by conditional
    (⟦b⟧true; c0 ∨ ⟦b⟧false; d0); idle ∨ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
  ≽ by then-branch, else-branch
    (⟦b⟧true; c1 ∨ ⟦b⟧false; d1); idle ∨ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
  = by conditional
    if b then c1 else d1 fi
qed

law guar-conditional-distrib (g : rel, b : expr, c, d : cmd)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ if b then c else d fi ≽ if b then guar g ⋒ c else guar g ⋒ d fi
proof
  have branch (k : val, c0 : cmd): guar g ⋒ ⟦b⟧k; c0 ≽ ⟦b⟧k; (guar g ⋒ c0)
    by guar-seq-distrib, guar-eval using g-reflexive
  # One value at a time, since there need not be any that is not a boolean.
  have each (j : val)
    assumes other: ¬booleans(j)
    shows guar g ⋒ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort) ≽ ⟦b⟧j; abort
    by Choice-upper(j: j), branch, conj-abort using other
    guar g ⋒ if b then c else d fi
  = by conditional, nondet-sync-distrib.conj
    (guar g ⋒ (⟦b⟧true; c ∨ ⟦b⟧false; d); idle) ∨
    (guar g ⋒ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort))
  ≽ by refine-choice.right using each
    (guar g ⋒ (⟦b⟧true; c ∨ ⟦b⟧false; d); idle) ∨ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
  ≽ by guar-seq-distrib, guar-idle, nondet-sync-distrib.conj using g-reflexive
    ((guar g ⋒ ⟦b⟧true; c) ∨ (guar g ⋒ ⟦b⟧false; d)); idle ∨
    (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
  ≽ by branch twice
    (⟦b⟧true; (guar g ⋒ c) ∨ ⟦b⟧false; (guar g ⋒ d)); idle ∨
    (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
  = by conditional
    if b then guar g ⋒ c else guar g ⋒ d fi
qed

law rely-conditional (b : expr, p, bt, bf : pred, r, q : rel)
  assumes b-single-reference: single_reference(b, r)
  assumes q-tolerates: tolerates(q, r, p)
  assumes establish-bt: p ∩ eq(true, b) ⊆ bt
  assumes establish-bf: p ∩ (¬eq(true, b)) ⊆ bf
  assumes b-boolean: p ⊆ type_of(b, booleans)
  assumes bt-stable: stable(bt, p ◁ r)
  assumes bf-stable: stable(bf, p ◁ r)
  shows rely r ⋒ {p}; [q]
    ≽ if b then rely r ⋒ {bt ∩ p}; [q] else rely r ⋒ {bf ∩ p}; [q] fi
proof
  have before: p ◁ (r^* ⨾ q) ⊆ q
    by interference-before using q-tolerates
  have branch (k : val, p0 : pred)
    assumes establishes: p ∩ eq(k, b) ⊆ p0
    assumes p0-stable: stable(p0, p ◁ r)
    shows rely r ⋒ {p}; [q] ≽ ⟦b⟧k; (rely r ⋒ {p0 ∩ p}; [q])
  proof
      rely r ⋒ {p}; [q]
    ≽ by spec-seq-introduce.total using before
      rely r ⋒ {p}; [r^* ▷ (p ∩ p0)]; {p ∩ p0}; [q]
    ≽ by rely-seq-distrib
      (rely r ⋒ {p}; [r^* ▷ (p ∩ p0)]); (rely r ⋒ {p0 ∩ p}; [q])
    ≽ by rely-eval-expr using b-single-reference, q-tolerates, establishes, p0-stable
      ⟦b⟧k; (rely r ⋒ {p0 ∩ p}; [q])
  qed
  have if-true: rely r ⋒ {p}; [q] ≽ ⟦b⟧true; (rely r ⋒ {bt ∩ p}; [q])
    by branch(p0: bt) using establish-bt, bt-stable
  have if-false: rely r ⋒ {p}; [q] ≽ ⟦b⟧false; (rely r ⋒ {bf ∩ p}; [q])
    by branch(p0: bf) using establish-bf, bf-stable
  have otherwise (k : val)
    assumes other: ¬booleans(k)
    shows rely r ⋒ {p}; [q] ≽ ⟦b⟧k; abort
  proof
      rely r ⋒ {p}; [q]
    ≽ by branch(p0: false) using b-boolean, other
      ⟦b⟧k; {false}; (rely r ⋒ [q])
    = by assert-false, abort-seq
      ⟦b⟧k; abort
  qed
  have boolean: rely r ⋒ {p}; [q]
    ≽ (⟦b⟧true; (rely r ⋒ {bt ∩ p}; [q]) ∨ ⟦b⟧false; (rely r ⋒ {bf ∩ p}; [q])); idle
  proof
      rely r ⋒ {p}; [q]
    ≽ by tolerate-interference, idle-nil using q-tolerates
      rely r ⋒ {p}; [q]; idle
    ≽ by rely-seq-distrib, rely-remove
      (rely r ⋒ {p}; [q]); idle
    ≽ by choice-least using if-true, if-false
      (⟦b⟧true; (rely r ⋒ {bt ∩ p}; [q]) ∨ ⟦b⟧false; (rely r ⋒ {bf ∩ p}; [q])); idle
  qed
  have not-boolean: rely r ⋒ {p}; [q] ≽ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
    by refine-choice.right using otherwise
    rely r ⋒ {p}; [q]
  ≽ by choice-least using boolean, not-boolean
    (⟦b⟧true; (rely r ⋒ {bt ∩ p}; [q]) ∨ ⟦b⟧false; (rely r ⋒ {bf ∩ p}; [q])); idle ∨
    (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
  = by conditional
    if b then rely r ⋒ {bt ∩ p}; [q] else rely r ⋒ {bf ∩ p}; [q] fi
qed
