# Stability under interference, and trading it against a postcondition.
theory Stability

lemma stable-transitive.stable (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows stable(p, r^*)
proof
  have closed: (p ◁ id) ∪ (r^* ▷ p) ⨾ r ⊆ r^* ▷ p
    by logic using p-stable
  have reached: (p ◁ id) ⨾ r^* ⊆ r^* ▷ p
    by fiter-induction-right-rel using closed
  by logic using reached
qed

lemma stable-transitive.image (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows image(r^*, p) = p
proof
  have kept: stable(p, r^*)
    by stable-transitive.stable using p-stable
  by logic using kept
qed

lemma interference-before (p : pred, r, q : rel)
  assumes before: p ◁ (r ⨾ q) ⊆ q
  assumes p-stable: stable(p, r)
  shows p ◁ (r^* ⨾ q) ⊆ q
proof
  have closed: q ∪ r ⨾ (p ⇒ q) ⊆ (p ⇒ q)
    by logic using before, p-stable
  have reached: r^* ⨾ q ⊆ (p ⇒ q)
    by fiter-induction-left-rel using closed
  by logic using reached
qed

lemma interference-after (p : pred, r, q : rel)
  assumes after: p ◁ (q ⨾ r) ⊆ q
  shows p ◁ (q ⨾ r^*) ⊆ q
proof
  have closed: (p ◁ q) ∪ (p ◁ q) ⨾ r ⊆ p ◁ q
    by logic using after
  have reached: (p ◁ q) ⨾ r^* ⊆ p ◁ q
    by fiter-induction-right-rel using closed
  by logic using reached
qed

lemma guar-test-commute-under-rely (p : pred, r, g : rel)
  assumes stable-under-r: stable(p, r)
  assumes stable-under-g: stable(p, g)
  shows rely r ⋒ guar g; τ p ≽ rely r ⋒ τ p; guar g
proof
  have program: π g; τ p ≽ τ p; π g
    by atomic-test-commute.pgm using stable-under-g
  have environment: ε r; τ p ≽ τ p; ε r
    by atomic-test-commute.env using stable-under-r
  have either: (π g ∨ ε r); τ p ≽ τ p; (π g ∨ ε r)
    by nondet-test-commute using program, environment
    rely r ⋒ guar g; τ p
  = by test-suffix-interchange.conj
    (rely r ⋒ guar g); τ p
  = by conj-rely-guar
    (π g ∨ ε r)^ω; (nil ∨ ε (¬r); abort); τ p
  = by nondet-seq-distrib-right, abort-seq
    (π g ∨ ε r)^ω; (τ p ∨ ε (¬r); abort)
  ≽ by test-intro
    (π g ∨ ε r)^ω; (τ p ∨ τ p; ε (¬r); abort)
  = by nondet-seq-distrib-left
    (π g ∨ ε r)^ω; τ p; (nil ∨ ε (¬r); abort)
  ≽ by iteration-test-commute.omega using either
    τ p; (π g ∨ ε r)^ω; (nil ∨ ε (¬r); abort)
  = by conj-rely-guar
    τ p; (rely r ⋒ guar g)
  = by rely-conj-test
    rely r ⋒ τ p; guar g
qed

lemma spec-trade-rely-guar (r, g : rel): rely r ⋒ ⌈(r ∪ g)^*⌉ ≽ rely r ⋒ guar g
proof
  have each-state (s : state):
    (rely r ⋒ guar g); τ image((r ∪ g)^*, {s}) ≽ τ ({s}); (rely r ⋒ guar g)
  proof
      (rely r ⋒ guar g); τ image((r ∪ g)^*, {s})
    = by test-suffix-interchange.conj
      rely r ⋒ guar g; τ image((r ∪ g)^*, {s})
    ≽ by guar-test-commute-under-rely
      rely r ⋒ τ image((r ∪ g)^*, {s}); guar g
    ≽ by test-strengthen
      rely r ⋒ τ ({s}); guar g
    = by rely-conj-test
      τ ({s}); (rely r ⋒ guar g)
  qed
  have correct: weakly_correct(rely r ⋒ guar g, (r ∪ g)^*)
    by weakly-correct.pointwise using each-state
  have absorbed: rely r ⋒ guar g ⋒ ⌈(r ∪ g)^*⌉ = rely r ⋒ guar g
    by weakly-correct-spec(c: rely r ⋒ guar g, q: (r ∪ g)^*) using correct
    rely r ⋒ ⌈(r ∪ g)^*⌉
  ≽ by guar-introduce
    rely r ⋒ guar g ⋒ ⌈(r ∪ g)^*⌉
  = by absorbed
    rely r ⋒ guar g
qed

law spec-trading (r, g, q : rel): rely r ⋒ guar g ⋒ [(r ∪ g)^* ∩ q] = rely r ⋒ guar g ⋒ [q]
proof
  have forward: rely r ⋒ guar g ⋒ [(r ∪ g)^* ∩ q] ≽ rely r ⋒ guar g ⋒ [q]
  proof
      rely r ⋒ guar g ⋒ [(r ∪ g)^* ∩ q]
    = by spec, sync-spec-spec.partial
      rely r ⋒ guar g ⋒ ⌈(r ∪ g)^*⌉ ⋒ ⌈q⌉ ⋒ term
    ≽ by spec-trade-rely-guar
      rely r ⋒ guar g ⋒ ⌈q⌉ ⋒ term
    = by spec
      rely r ⋒ guar g ⋒ [q]
  qed
  have backward: rely r ⋒ guar g ⋒ [q] ≽ rely r ⋒ guar g ⋒ [(r ∪ g)^* ∩ q]
    by spec-strengthen.total
  by refine-antisym using forward, backward
qed

law spec-strengthen-with-trading (X : var -> bool, p : pred, r, g, q1, q2 : rel)
  assumes stronger: p ◁ ((r ∪ (g ∩ id_on(compl(X))))^* ∩ q2) ⊆ q1
  shows rely r ⋒ guar g ⋒ {p}; X:[q1] ≽ rely r ⋒ guar g ⋒ {p}; X:[q2]
proof
    rely r ⋒ guar g ⋒ {p}; X:[q1]
  ≽ by spec-strengthen-under-pre.total using stronger
    rely r ⋒ guar g ⋒ {p}; X:[(r ∪ (g ∩ id_on(compl(X))))^* ∩ q2]
  = by spec-trading(g: g ∩ id_on(compl(X)))
    rely r ⋒ guar g ⋒ {p}; X:[q2]
qed

law frame-restrict (X, Y, Z : var -> bool, r, q : rel)
  assumes narrower: Z ⊆ X
  assumes Y-outside-frame: Y ⊆ compl(Z)
  assumes Y-unchanged: r ⊆ id_on(Y)
  shows rely r ⋒ X:[id_on(Y) ∩ q] ≽ rely r ⋒ Z:[q]
proof
  have unchanged: (r ∪ id_on(compl(Z)))^* ⊆ id_on(Y)
    by logic(closure: id_on(Y)) using Y-outside-frame, Y-unchanged
    rely r ⋒ X:[id_on(Y) ∩ q]
  ≽ by frame-reduce(X: X, Y: Z) using narrower
    rely r ⋒ Z:[id_on(Y) ∩ q]
  ≽ by spec-strengthen-with-trading using unchanged
    rely r ⋒ Z:[q]
qed
