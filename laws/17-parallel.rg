# Laws that are not in the paper: its introduction laws in the forms that a derivation of a parallel
# program meets, and interleaving.
theory Parallel

lemma assert-par-distrib (p : pred, c, d : cmd): {p}; (c ∥ d) = {p}; c ∥ {p}; d
proof
    {p}; (c ∥ d)
  = by assert-distrib.par
    {p}; (c ∥ {p}; d)
  = by assert-distrib.par
    {p}; c ∥ {p}; d
qed

# Termination is the stronger demand.
lemma partial-total (q : rel): ⌈q⌉ ≽ [q]
proof
    ⌈q⌉ ⋒ chaos
  ≽ by chaos-term, spec
    [q]
qed

law spec-introduce-par.partial (r, r0, r1, q0, q1 : rel):
  rely r ⋒ ⌈q0 ∩ q1⌉ ≽ (rely (r ∪ r0) ⋒ guar r1 ⋒ ⌈q0⌉) ∥ (rely (r ∪ r1) ⋒ guar r0 ⋒ ⌈q1⌉)
proof
  have threads: rely r ≽ (rely (r ∪ r0) ⋒ guar r1) ∥ (rely (r ∪ r1) ⋒ guar r0)
  proof
      rely r
    ≽ by rely-weaken
      rely ((r ∪ r0) ∩ (r ∪ r1))
    = by rely-merge
      rely (r ∪ r0) ⋒ rely (r ∪ r1)
    = by rely-par-guar twice
      (rely (r ∪ r0) ∥ guar (r ∪ r0)) ⋒ (guar (r ∪ r1) ∥ rely (r ∪ r1))
    ≽ by conj-par-interchange
      (rely (r ∪ r0) ⋒ guar (r ∪ r1)) ∥ (guar (r ∪ r0) ⋒ rely (r ∪ r1))
    ≽ by guar-strengthen twice
      (rely (r ∪ r0) ⋒ guar r1) ∥ (rely (r ∪ r1) ⋒ guar r0)
  qed
    rely r ⋒ ⌈q0 ∩ q1⌉
  ≽ by sync-spec-spec.partial.conj, threads
    ((rely (r ∪ r0) ⋒ guar r1) ∥ (rely (r ∪ r1) ⋒ guar r0)) ⋒ ⌈q0⌉ ⋒ ⌈q1⌉
  = by spec-distribute-sync.par(q: q0, c: rely (r ∪ r1) ⋒ guar r0, d: rely (r ∪ r0) ⋒ guar r1)
    ((rely (r ∪ r0) ⋒ guar r1 ⋒ ⌈q0⌉) ∥ (rely (r ∪ r1) ⋒ guar r0)) ⋒ ⌈q1⌉
  = by spec-distribute-sync.par(q: q1, d: rely (r ∪ r1) ⋒ guar r0)
    (rely (r ∪ r0) ⋒ guar r1 ⋒ ⌈q0⌉) ∥ (rely (r ∪ r1) ⋒ guar r0 ⋒ ⌈q1⌉)
qed

# spec-introduce-par with a precondition, a guarantee and frames. Each thread relies on no more
# than what the environment and the other thread, within its frame, may do.
law parallel-introduce (X, X0, X1 : var -> bool, p, p0, p1 : pred,
                        r, r0, r1, g, g0, g1, q, q0, q1 : rel) also partial
  assumes left-pre: p ⊆ p0
  assumes right-pre: p ⊆ p1
  assumes left-rely: r ∪ (g1 ∩ id_on(compl(X1))) ⊆ r0
  assumes right-rely: r ∪ (g0 ∩ id_on(compl(X0))) ⊆ r1
  assumes left-guarantee: g0 ∩ id_on(compl(X0)) ⊆ g ∩ id_on(compl(X))
  assumes right-guarantee: g1 ∩ id_on(compl(X1)) ⊆ g ∩ id_on(compl(X))
  assumes combines: p ◁ (q0 ∩ q1) ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; X:[q]
    ≽ (rely r0 ⋒ guar g0 ⋒ {p0}; X0:[q0]) ∥ (rely r1 ⋒ guar g1 ⋒ {p1}; X1:[q1])
proof
  have thread (Y : var -> bool, p2 : pred, r2, r3, g2, q2 : rel)
    assumes pre: p ⊆ p2
    assumes relied: r2 ⊆ r3
    assumes guaranteed: g2 ∩ id_on(compl(Y)) ⊆ g ∩ id_on(compl(X))
    shows {p}; (guar g ⋒ X:(rely r2 ⋒ guar g2 ⋒ Y:[q2])) ≽ rely r3 ⋒ guar g2 ⋒ {p2}; Y:[q2]
  proof
      {p}; (guar g ⋒ X:(rely r2 ⋒ guar g2 ⋒ Y:[q2]))
    = by logic using guaranteed
      rely r2 ⋒ guar g2 ⋒ {p}; Y:[q2]
    ≽ by assert-weaken, rely-weaken using pre, relied
      rely r3 ⋒ guar g2 ⋒ {p2}; Y:[q2]
  qed
    rely r ⋒ guar g ⋒ {p}; X:[q]
  ≽ by spec-strengthen-under-pre using combines
    rely r ⋒ guar g ⋒ {p}; X:[q0 ∩ q1]
  ≽ by spec-introduce-par(r0: g1 ∩ id_on(compl(X1)), r1: g0 ∩ id_on(compl(X0)))
    guar g ⋒ {p}; X:((rely (r ∪ (g1 ∩ id_on(compl(X1)))) ⋒ guar g0 ⋒ X0:[q0]) ∥
                     (rely (r ∪ (g0 ∩ id_on(compl(X0)))) ⋒ guar g1 ⋒ X1:[q1]))
  ≽ by guar-par-distrib
    {p}; ((guar g ⋒ X:(rely (r ∪ (g1 ∩ id_on(compl(X1)))) ⋒ guar g0 ⋒ X0:[q0])) ∥
          (guar g ⋒ X:(rely (r ∪ (g0 ∩ id_on(compl(X0)))) ⋒ guar g1 ⋒ X1:[q1])))
  = by assert-par-distrib
    {p}; (guar g ⋒ X:(rely (r ∪ (g1 ∩ id_on(compl(X1)))) ⋒ guar g0 ⋒ X0:[q0])) ∥
    {p}; (guar g ⋒ X:(rely (r ∪ (g0 ∩ id_on(compl(X0)))) ⋒ guar g1 ⋒ X1:[q1]))
  ≽ by thread(Y: X0, p2: p0, r3: r0, g2: g0, q2: q0) using left-pre, left-rely, left-guarantee
    (rely r0 ⋒ guar g0 ⋒ {p0}; X0:[q0]) ∥
    {p}; (guar g ⋒ X:(rely (r ∪ (g0 ∩ id_on(compl(X0)))) ⋒ guar g1 ⋒ X1:[q1]))
  ≽ by thread(Y: X1, p2: p1, r3: r1, g2: g1, q2: q1) using right-pre, right-rely, right-guarantee
    (rely r0 ⋒ guar g0 ⋒ {p0}; X0:[q0]) ∥ (rely r1 ⋒ guar g1 ⋒ {p1}; X1:[q1])
qed

# spec-seq-introduce that hands the rely and the guarantee to both parts, so that each can be
# refined on its own.
law sequential-introduce (X : var -> bool, p, p1 : pred, r, g, q, q0, q1 : rel) also partial
  assumes establish-p1: image(q0, p) ⊆ p1
  assumes composes: p ◁ (q0 ⨾ q1) ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; X:[q]
    ≽ (rely r ⋒ guar g ⋒ {p}; X:[q0]); (rely r ⋒ guar g ⋒ {p1}; X:[q1])
proof
    rely r ⋒ guar g ⋒ {p}; X:[q]
  ≽ by spec-seq-introduce(q1: q0, p2: p1) using composes
    rely r ⋒ guar g ⋒ {p}; X:[q0 ▷ p1]; {p1}; X:[q1]
  ≽ by spec-strengthen-under-pre using establish-p1
    rely r ⋒ guar g ⋒ {p}; X:[q0]; {p1}; X:[q1]
  ≽ by rely-seq-distrib, guar-seq-distrib
    (rely r ⋒ guar g ⋒ {p}; X:[q0]); (rely r ⋒ guar g ⋒ {p1}; X:[q1])
qed

# local-expr-assign to any one variable of a frame.
law assign-introduce (X : var -> bool, p : pred, r, g, q : rel, x : var, e : expr)
  assumes x-in-frame: X(x)
  assumes e-single-reference: single_reference(e, r)
  assumes e-invariant: invariant(e, r)
  assumes g-reflexive: reflexive(g)
  assumes q-tolerates: tolerates(q, r, p)
  assumes assignment: ∀ k : val . (p ∩ eq(k, e)) ◁ update(x, k) ⊆ g ∩ q
  shows rely r ⋒ guar g ⋒ {p}; X:[q] ≽ x := e
proof
    rely r ⋒ guar g ⋒ {p}; X:[q]
  ≽ by frame-reduce(X: X, Y: {x}) using x-in-frame
    rely r ⋒ guar g ⋒ {p}; x:[q]
  ≽ by local-expr-assign using e-single-reference, e-invariant, g-reflexive, q-tolerates, assignment
    x := e
qed

# Two threads that each stutter but for one program step take these steps in either order.
lemma par-interleave (q0, q1 : rel):
  guar id; π q0; guar id ∥ guar id; π q1; guar id
  = guar id; π q0; guar id; π q1; guar id ∨ guar id; π q1; guar id; π q0; guar id
proof
  have overtakes (q : rel): (π id ∨ any_env) ∥ π q = π q
  proof
      (π id ∨ any_env) ∥ π q
    = by nondet-sync-distrib.par
      π id ∥ π q ∨ any_env ∥ π q
    = by par-pgm-pgm, par-identity-atomic, choice-magic
      π q
  qed
  have stutters: (π id ∨ any_env) ∥ (π id ∨ any_env) = π id ∨ any_env
  proof
      (π id ∨ any_env) ∥ (π id ∨ any_env)
    = by nondet-sync-distrib.par
      π id ∥ (π id ∨ any_env) ∨ any_env ∥ (π id ∨ any_env)
    = by overtakes, par-identity-atomic, choice-idempotent
      π id ∨ any_env
  qed
  have waits (c, d : cmd): guar id; c ∥ guar id; d = guar id; (guar id; c ∥ d ∨ c ∥ guar id; d)
  proof
      guar id; c ∥ guar id; d
    = by guar twice
      (π id ∨ any_env)^ω; c ∥ (π id ∨ any_env)^ω; d
    = by sync-iter-iter.par, stutters
      (π id ∨ any_env)^ω; ((π id ∨ any_env)^ω; c ∥ d ∨ c ∥ (π id ∨ any_env)^ω; d)
    = by guar thrice
      guar id; (guar id; c ∥ d ∨ c ∥ guar id; d)
  qed
  have alone (q : rel): guar id; π q; guar id ∥ guar id = guar id; π q; guar id
  proof
      guar id; π q; guar id ∥ guar id
    = by waits(d: nil)
      guar id; (guar id; π q; guar id ∥ nil ∨ π q; guar id ∥ guar id)
    = by guar twice
      guar id; ((π id ∨ any_env)^ω; π q; guar id ∥ nil ∨ π q; guar id ∥ (π id ∨ any_env)^ω)
    = by test-omega.par, sync-iter-atomic.par
      guar id; (π q; guar id ∥ nil ∨ ((π id ∨ any_env) ∥ π q); (guar id ∥ (π id ∨ any_env)^ω))
    = by sync-atomic-nil.par, choice-magic, overtakes
      guar id; π q; (guar id ∥ (π id ∨ any_env)^ω)
    = by guar, par-guar-guar
      guar id; π q; guar id
  qed
  have first (q2, q3 : rel): π q2; guar id ∥ guar id; π q3; guar id = π q2; guar id; π q3; guar id
  proof
      π q2; guar id ∥ guar id; π q3; guar id
    = by guar, iter-unfold
      π q2; guar id ∥ (nil ∨ (π id ∨ any_env); (π id ∨ any_env)^ω); π q3; guar id
    = by guar, nondet-seq-distrib-right
      π q2; guar id ∥ (π q3; guar id ∨ (π id ∨ any_env); guar id; π q3; guar id)
    = by nondet-sync-distrib.par
      π q2; guar id ∥ π q3; guar id ∨ π q2; guar id ∥ (π id ∨ any_env); guar id; π q3; guar id
    = by sync-atomic-atomic.par twice
      (π q2 ∥ π q3); (guar id ∥ guar id) ∨
      (π q2 ∥ (π id ∨ any_env)); (guar id ∥ guar id; π q3; guar id)
    = by par-pgm-pgm, magic-seq, choice-magic
      (π q2 ∥ (π id ∨ any_env)); (guar id ∥ guar id; π q3; guar id)
    = by overtakes, alone
      π q2; guar id; π q3; guar id
  qed
    guar id; π q0; guar id ∥ guar id; π q1; guar id
  = by waits
    guar id; (guar id; π q0; guar id ∥ π q1; guar id ∨ π q0; guar id ∥ guar id; π q1; guar id)
  = by first twice
    guar id; (π q1; guar id; π q0; guar id ∨ π q0; guar id; π q1; guar id)
  = by nondet-seq-distrib-left
    guar id; π q0; guar id; π q1; guar id ∨ guar id; π q1; guar id; π q0; guar id
qed

# Two atomic instructions in parallel meet a specification if they do so in both orders. This needs
# no auxiliary variables, where parallel-introduce would.
law atomic-par-introduce (p : pred, r, g, q, q0, q1 : rel)
  assumes g-reflexive: reflexive(g)
  assumes guaranteed: q0 ∪ q1 ⊆ g
  assumes changes-state: q0 ∪ q1 ⊆ (¬id)
  assumes left-first: p ◁ (r^* ⨾ q0 ⨾ r^* ⨾ q1 ⨾ r^*) ⊆ q
  assumes right-first: p ◁ (r^* ⨾ q1 ⨾ r^* ⨾ q0 ⨾ r^*) ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; [q] ≽ ⟨q0⟩ ∥ ⟨q1⟩
proof
  have stutter: rely r ⋒ ⌈r^*⌉ ≽ rely r ⋒ guar id
    by spec-strengthen.partial(q2: (r ∪ id)^*), spec-trade-rely-guar
  have act (q2 : rel): ⌈q2⌉ ≽ π q2
  proof
      ⌈q2⌉ ⋒ chaos
    ≽ by chaos-term, spec
      [q2]
    ≽ by spec-to-pgm
      π q2
  qed
  have ordered (q2, q3 : rel)
    assumes composes: p ◁ (r^* ⨾ q2 ⨾ r^* ⨾ q3 ⨾ r^*) ⊆ q
    shows rely r ⋒ {p}; ⌈q⌉ ≽ guar id; π q2; guar id; π q3; guar id
  proof
      rely r ⋒ {p}; ⌈q⌉
    ≽ by spec-strengthen-under-pre.partial, assert-remove using composes
      rely r ⋒ ⌈r^* ⨾ q2 ⨾ r^* ⨾ q3 ⨾ r^*⌉
    ≽ by spec-to-sequential.partial twice
      rely r ⋒ ⌈r^* ⨾ q2 ⨾ r^*⌉; ⌈q3⌉; ⌈r^*⌉
    ≽ by spec-to-sequential.partial twice
      rely r ⋒ ⌈r^*⌉; ⌈q2⌉; ⌈r^*⌉; ⌈q3⌉; ⌈r^*⌉
    ≽ by act twice
      rely r ⋒ ⌈r^*⌉; π q2; ⌈r^*⌉; π q3; ⌈r^*⌉
    ≽ by stutter thrice
      rely r ⋒ guar id; π q2; guar id; π q3; guar id
    ≽ by rely-remove
      guar id; π q2; guar id; π q3; guar id
  qed
  have either: rely r ⋒ {p}; ⌈q⌉
    ≽ guar id; π q0; guar id; π q1; guar id ∨ guar id; π q1; guar id; π q0; guar id
    by choice-least using ordered, left-first, right-first
  have instruction (q2 : rel)
    assumes allowed: q2 ⊆ g
    assumes changes: q2 ⊆ (¬id)
    shows guar g ⋒ term ⋒ guar id; π q2; guar id ≽ ⟨q2⟩
  proof
      guar g ⋒ term ⋒ guar id; π q2; guar id
    = by seq-term-term twice
      guar g ⋒ (term; term; term) ⋒ guar id; π q2; guar id
    ≽ by sync-seq-interchange.conj twice
      guar g ⋒ (term ⋒ guar id); (term ⋒ π q2); (term ⋒ guar id)
    ≽ by idle twice, term-pgm(q: q2)
      guar g ⋒ idle; π q2; idle
    = by choice-magic, test-false
      guar g ⋒ idle; (π q2 ∨ τ false); idle
    = by opt, atomic-spec-no-pre using changes
      guar g ⋒ ⟨q2⟩
    ≽ by atomic-guar using g-reflexive, allowed
      ⟨q2⟩
  qed
    rely r ⋒ guar g ⋒ {p}; [q]
  = by spec
    guar g ⋒ term ⋒ rely r ⋒ {p}; ⌈q⌉
  ≽ by either, par-interleave
    guar g ⋒ term ⋒ (guar id; π q0; guar id ∥ guar id; π q1; guar id)
  ≽ by par-term-term, conj-par-interchange
    guar g ⋒ ((term ⋒ guar id; π q0; guar id) ∥ (term ⋒ guar id; π q1; guar id))
  ≽ by guar-par-distrib
    (guar g ⋒ term ⋒ guar id; π q0; guar id) ∥ (guar g ⋒ term ⋒ guar id; π q1; guar id)
  ≽ by instruction twice using guaranteed, changes-state
    ⟨q0⟩ ∥ ⟨q1⟩
qed
