# While loops.
theory Loops

lemma while-mono (b : expr, c, d : cmd)
  assumes body: c ≽ d
  shows while b do c od ≽ while b do d od
proof
    while b do c od
  = by while
    ν x . if b then c; x else nil fi
  ≽ by body
    ν x . if b then d; x else nil fi
  = by while
    while b do d od
qed

law rely-loop-early (p, bt, bf, bx : pred, q, r, g : rel, b : expr, c : cmd,
                     variant : state -> 'a, order : 'a -> 'a -> bool)
  assumes g-reflexive: reflexive(g)
  assumes b-single-reference: single_reference(b, r)
  assumes well-founded: well_founded(order)
  assumes order-transitive: transitive(order)
  assumes b-boolean: p ⊆ type_of(b, booleans)
  assumes q-tolerates: tolerates(q^* ▷ p, r, p)
  assumes bt-stable: stable(bt, p ◁ r)
  assumes bf-stable: stable(bf, p ◁ r)
  assumes variant-not-increased: p ◁ r ⊆ (variant = variant' ∨ order(variant, variant'))
  assumes establish-bt: p ∩ eq(true, b) ⊆ bt
  assumes establish-bf: p ∩ (¬eq(true, b)) ⊆ bf
  assumes bx-stable: stable(bx, p ◁ r)
  assumes bx-exits: p ∩ bx ⊆ (¬eq(true, b))
  assumes body: ∀ k : 'a .
    guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))};
      [q^* ▷ (p ∩ (order(k, variant) ∪ bx))] ≽ c
  shows guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)] ≽ while b do c od
proof
  # One test of the guard. p0 is bx for the early exit, and otherwise a bound on the variant.
  have guard (p0, p1 : pred)
    assumes p0-stable: stable(p0, p ◁ r)
    assumes p1-stable: stable(p1, p ◁ r)
    assumes establish-p1: p ∩ p0 ∩ eq(true, b) ⊆ p1
    shows guar g ⋒ rely r ⋒ {p ∩ p0}; [q^* ▷ (p ∩ bf)]
      ≽ if b then guar g ⋒ rely r ⋒ {p1 ∩ p ∩ p0}; [q^* ▷ (p ∩ bf)] else nil fi
  proof
    have tolerant: tolerates(q^* ▷ (p ∩ bf), r, p ∩ p0)
      by tolerates-restrict using q-tolerates, p0-stable, bf-stable
    have exits: guar g ⋒ rely r ⋒ {bf ∩ p ∩ p0}; [q^* ▷ (p ∩ bf)] ≽ nil
    proof
        guar g ⋒ rely r ⋒ {bf ∩ p ∩ p0}; [q^* ▷ (p ∩ bf)]
      ≽ by spec-strengthen-under-pre.total, assert-remove
        guar g ⋒ rely r ⋒ [id]
      ≽ by rely-remove, spec-to-test
        guar g ⋒ τ dom(id ∩ id)
      = by guar-test
        nil
    qed
      guar g ⋒ rely r ⋒ {p ∩ p0}; [q^* ▷ (p ∩ bf)]
    ≽ by rely-conditional(bt: p1, bf: bf)
        using b-single-reference, tolerant, establish-p1, establish-bf, b-boolean,
          p1-stable, bf-stable
      guar g ⋒ if b then rely r ⋒ {p1 ∩ p ∩ p0}; [q^* ▷ (p ∩ bf)]
                    else rely r ⋒ {bf ∩ p ∩ p0}; [q^* ▷ (p ∩ bf)] fi
    ≽ by guar-conditional-distrib, exits using g-reflexive
      if b then guar g ⋒ rely r ⋒ {p1 ∩ p ∩ p0}; [q^* ▷ (p ∩ bf)] else nil fi
  qed
  have early:
    {bx}; (guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)]) ≽ (ν x . if b then c; x else nil fi)
  proof
      guar g ⋒ rely r ⋒ {p ∩ bx}; [q^* ▷ (p ∩ bf)]
    ≽ by guard(p0: bx, p1: false) using bx-stable, bx-exits
      if b then {false}; (guar g ⋒ rely r ⋒ [q^* ▷ (p ∩ bf)]) else nil fi
    = by assert-false, abort-seq
      if b then abort else nil fi
    ≽ by abort-greatest
      if b then c; (ν x . if b then c; x else nil fi) else nil fi
    = by nu-unfold(f: λ x : cmd . if b then c; x else nil fi)
      ν x . if b then c; x else nil fi
  qed
  have iterates (k : 'a):
    {k = variant}; (guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)])
    ≽ if b then c; {order(k, variant) ∪ bx}; (guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)]) else nil fi
  proof
    have bounded: stable(k = variant ∨ order(k, variant), p ◁ r)
      by logic using variant-not-increased, order-transitive
    have continues:
      guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))}; [q^* ▷ (p ∩ bf)]
      ≽ c; {order(k, variant) ∪ bx}; (guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)])
    proof
        guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))}; [q^* ▷ (p ∩ bf)]
      ≽ by spec-seq-introduce.total
        guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))};
          [q^* ▷ (p ∩ (order(k, variant) ∪ bx))]; {p ∩ (order(k, variant) ∪ bx)}; [q^* ▷ (p ∩ bf)]
      ≽ by rely-seq-distrib, guar-seq-distrib
        (guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))};
          [q^* ▷ (p ∩ (order(k, variant) ∪ bx))]);
        (guar g ⋒ rely r ⋒ {p ∩ (order(k, variant) ∪ bx)}; [q^* ▷ (p ∩ bf)])
      ≽ by body(k: k)
        c; {order(k, variant) ∪ bx}; (guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)])
    qed
      guar g ⋒ rely r ⋒ {p ∩ (k = variant)}; [q^* ▷ (p ∩ bf)]
    ≽ by assert-weaken
      guar g ⋒ rely r ⋒ {p ∩ (k = variant ∨ order(k, variant))}; [q^* ▷ (p ∩ bf)]
    ≽ by guard(p1: bt) using bounded, bt-stable, establish-bt
      if b then guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))}; [q^* ▷ (p ∩ bf)]
           else nil fi
    ≽ by continues
      if b then c; {order(k, variant) ∪ bx}; (guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)]) else nil fi
  qed
    guar g ⋒ rely r ⋒ {p}; [q^* ▷ (p ∩ bf)]
  ≽ by well-founded-recursion(p: bx, variant: variant) using well-founded, early, iterates
    ν x . if b then c; x else nil fi
  = by while
    while b do c od
qed

law rely-loop (p, bt, bf : pred, q, r, g : rel, b : expr, c : cmd,
               variant : state -> 'a, order : 'a -> 'a -> bool)
  assumes g-reflexive: reflexive(g)
  assumes b-single-reference: single_reference(b, r)
  assumes well-founded: well_founded(order)
  assumes order-transitive: transitive(order)
  assumes b-boolean: p ⊆ type_of(b, booleans)
  assumes q-tolerates: tolerates(q^* ▷ p, r, p)
  assumes bt-stable: stable(bt, p ◁ r)
  assumes bf-stable: stable(bf, p ◁ r)
  assumes variant-not-increased: p ◁ r ⊆ (variant = variant' ∨ order(variant, variant'))
  assumes establish-bt: p ∩ eq(true, b) ⊆ bt
  assumes establish-bf: p ∩ (¬eq(true, b)) ⊆ bf
  assumes body: ∀ k : 'a .
    guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))};
      [q^* ▷ (p ∩ order(k, variant))] ≽ c
  shows guar g ⋒ rely r ⋒ {p}; [((variant = variant' ∨ order(variant, variant')) ∩ q^*) ▷ (p ∩ bf)]
    ≽ while b do c od
proof
  # q1 is built from q^*; built from q, its closure need not tolerate r.
  have loop (q1 : rel)
    assumes chosen: q1 = (variant = variant' ∨ order(variant, variant')) ∩ q^*
    shows guar g ⋒ rely r ⋒ {p}; [q1 ▷ (p ∩ bf)] ≽ while b do c od
  proof
    have preorder: reflexive(q1) ∧ transitive(q1)
      by logic using chosen, order-transitive
    have closed: q1^* = q1
      by logic using preorder
    have tolerant: tolerates(q1 ▷ p, r, p)
      by logic using chosen, q-tolerates, variant-not-increased, order-transitive
    have from (k, j : 'a):
      guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant)) ∩ (j = variant)};
        [q1^* ▷ (p ∩ order(k, variant))] ≽ c
    proof
        guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant)) ∩ (j = variant)};
          [q1^* ▷ (p ∩ order(k, variant))]
      ≽ by spec-strengthen-under-pre.total, assert-weaken using chosen, order-transitive
        guar g ⋒ rely r ⋒ {bt ∩ p ∩ (j = variant ∨ order(j, variant))};
          [q^* ▷ (p ∩ order(j, variant))]
      ≽ by body(k: j)
        c
    qed
    have decreases (k : 'a):
      guar g ⋒ rely r ⋒ {bt ∩ p ∩ (k = variant ∨ order(k, variant))};
        [q1^* ▷ (p ∩ order(k, variant))] ≽ c
      by initial-value(f: variant) using from(k: k)
      guar g ⋒ rely r ⋒ {p}; [q1 ▷ (p ∩ bf)]
    = by logic using closed
      guar g ⋒ rely r ⋒ {p}; [q1^* ▷ (p ∩ bf)]
    ≽ by rely-loop-early(q: q1, bt: bt, bx: false, variant: variant, order: order)
        using g-reflexive, b-single-reference, well-founded, order-transitive, b-boolean,
          tolerant, closed, bt-stable, bf-stable, variant-not-increased,
          establish-bt, establish-bf, decreases
      while b do c od
  qed
  by loop
qed
