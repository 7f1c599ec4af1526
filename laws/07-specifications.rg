# Specification commands.
theory Specifications

lemma sync-distribute-relation (q : rel, c, d : cmd) for ⊗ in ∥, ⋒:
  c ⊗ (⋁ s : state . τ ({s}); d; τ image(q, {s})) =
  (⋁ s : state . τ ({s}); (c ⊗ d); τ image(q, {s}))
proof
    c ⊗ (⋁ s : state . τ ({s}); d; τ image(q, {s}))
  = by state-cases
    ⋁ t : state . τ ({t}); (c ⊗ (⋁ s : state . τ ({s}); d; τ image(q, {s})))
  = by sync-test-distrib
    ⋁ t : state . τ ({t}); c ⊗ τ ({t}); (⋁ s : state . τ ({s}); d; τ image(q, {s}))
  = by state-selects-Nondet
    ⋁ t : state . τ ({t}); c ⊗ τ ({t}); d; τ image(q, {t})
  = by sync-test-distrib, test-suffix-interchange
    ⋁ t : state . τ ({t}); (c ⊗ d); τ image(q, {t})
qed

lemma conj-spec (c : cmd, q : rel): c ⋒ ⌈q⌉ = (⋁ s : state . τ ({s}); c; τ image(q, {s}))
  by partial-spec, sync-distribute-relation(d: chaos)

lemma spec-distribute-sync (q : rel, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ (d ⋒ ⌈q⌉) = (c ⊗ d) ⋒ ⌈q⌉
proof
    c ⊗ (d ⋒ ⌈q⌉)
  = by conj-spec
    c ⊗ (⋁ s : state . τ ({s}); d; τ image(q, {s}))
  = by sync-distribute-relation
    ⋁ s : state . τ ({s}); (c ⊗ d); τ image(q, {s})
  = by conj-spec
    (c ⊗ d) ⋒ ⌈q⌉
qed

lemma spec-univ.partial: ⌈true⌉ = chaos
proof
    ⌈true⌉
  = by partial-spec
    ⋁ s : state . τ ({s}); chaos; τ true
  = by state-cases
    chaos
qed

lemma spec-univ.total: [true] = term
  by spec, spec-univ.partial

law spec-strengthen.partial (q1, q2 : rel)
  assumes stronger: q2 ⊆ q1
  shows ⌈q1⌉ ≽ ⌈q2⌉
proof
    ⌈q1⌉
  = by partial-spec
    ⋁ s : state . τ ({s}); chaos; τ image(q1, {s})
  ≽ by test-strengthen using stronger
    ⋁ s : state . τ ({s}); chaos; τ image(q2, {s})
  = by partial-spec
    ⌈q2⌉
qed

law spec-strengthen.total (q1, q2 : rel)
  assumes stronger: q2 ⊆ q1
  shows [q1] ≽ [q2]
proof
    [q1]
  = by spec
    ⌈q1⌉ ⋒ term
  ≽ by spec-strengthen.partial using stronger
    ⌈q2⌉ ⋒ term
  = by spec
    [q2]
qed

lemma spec-introduce.partial (q : rel): chaos ≽ ⌈q⌉
  by spec-univ.partial, spec-strengthen.partial

lemma spec-introduce.total (q : rel): term ≽ [q]
  by spec-univ.total, spec-strengthen.total

lemma weakly-correct-spec (c : cmd, q : rel): weakly_correct(c, q) ⇔ (c ⋒ ⌈q⌉ = c)
  by logic using weakly-correct, conj-spec

lemma partially-correct.spec (c : cmd, q : rel): partially_correct(c, q) ⇔ (⌈q⌉ ≽ c)
proof
  have refines
    assumes weak: c ⋒ ⌈q⌉ = c
    assumes safe: chaos ≽ c
    shows ⌈q⌉ ≽ c
  proof
      chaos ⋒ ⌈q⌉
    ≽ by safe
      c ⋒ ⌈q⌉
    = by weak
      c
  qed
  have weak assumes refined: ⌈q⌉ ≽ c shows c ⋒ ⌈q⌉ = c
    by refine-conj using spec-introduce.partial, refined
  have safe assumes refined: ⌈q⌉ ≽ c shows chaos ≽ c
    by spec-introduce.partial(q: q), refined
  by logic using partially-correct, weakly-correct-spec, refines, weak, safe
qed

lemma totally-correct.spec (c : cmd, q : rel): totally_correct(c, q) ⇔ ([q] ≽ c)
proof
  have refines
    assumes weak: c ⋒ ⌈q⌉ = c
    assumes terminates: term ≽ c
    shows [q] ≽ c
    by spec, terminates, weak
  have weak assumes refined: [q] ≽ c shows c ⋒ ⌈q⌉ = c
  proof
    have partial: ⌈q⌉ ≽ c
    proof
        ⌈q⌉ ⋒ chaos
      ≽ by chaos-term
        ⌈q⌉ ⋒ term
      ≽ by spec, refined
        c
    qed
    by refine-conj using spec-introduce.partial, partial
  qed
  have terminates assumes refined: [q] ≽ c shows term ≽ c
    by spec-introduce.total(q: q), refined
  by logic using totally-correct, weakly-correct-spec, refines, weak, terminates
qed

lemma test-restricts-spec.partial (p : pred, q : rel): τ p; ⌈p ◁ q⌉ = τ p; ⌈q⌉
proof
  have same (s : state)
    assumes among: p(s)
    shows τ image(p ◁ q, {s}) = τ image(q, {s})
    by logic using among

    τ p; ⌈p ◁ q⌉
  = by partial-spec, test-restricts-Nondet
    ⋁ s ∈ p . τ ({s}); chaos; τ image(p ◁ q, {s})
  = by same
    ⋁ s ∈ p . τ ({s}); chaos; τ image(q, {s})
  = by test-restricts-Nondet, partial-spec
    τ p; ⌈q⌉
qed

lemma test-restricts-spec.total (p : pred, q : rel): τ p; [p ◁ q] = τ p; [q]
proof
    τ p; [p ◁ q]
  = by spec, term-conj-test
    term ⋒ τ p; ⌈p ◁ q⌉
  = by test-restricts-spec.partial
    term ⋒ τ p; ⌈q⌉
  = by term-conj-test, spec
    τ p; [q]
qed

lemma assert-restricts-spec.partial (p : pred, q : rel): {p}; ⌈p ◁ q⌉ = {p}; ⌈q⌉
proof
    {p}; ⌈p ◁ q⌉
  = by seq-assert-test
    {p}; τ p; ⌈p ◁ q⌉
  = by test-restricts-spec.partial, seq-assert-test
    {p}; ⌈q⌉
qed

lemma assert-restricts-spec.total (p : pred, q : rel): {p}; [p ◁ q] = {p}; [q]
proof
    {p}; [p ◁ q]
  = by seq-assert-test
    {p}; τ p; [p ◁ q]
  = by test-restricts-spec.total, seq-assert-test
    {p}; [q]
qed

law spec-strengthen-under-pre.partial (X : var -> bool, p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows {p}; X:⌈q1⌉ ≽ {p}; X:⌈q2⌉
proof
    X:({p}; ⌈q1⌉)
  ≽ by spec-strengthen.partial using stronger
    X:({p}; ⌈p ◁ q2⌉)
  = by assert-restricts-spec.partial
    X:({p}; ⌈q2⌉)
qed

law spec-strengthen-under-pre.total (X : var -> bool, p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows {p}; X:[q1] ≽ {p}; X:[q2]
proof
    X:({p}; [q1])
  ≽ by spec-strengthen.total using stronger
    X:({p}; [p ◁ q2])
  = by assert-restricts-spec.total
    X:({p}; [q2])
qed

lemma spec-test-restricts.partial (q : rel, p : pred): ⌈q⌉; τ p = ⌈q ▷ p⌉
proof
    ⌈q⌉; τ p
  = by partial-spec, Nondet-seq-distrib-right
    ⋁ s : state . τ ({s}); chaos; τ image(q, {s}); τ p
  = by seq-test-test
    ⋁ s : state . τ ({s}); chaos; τ image(q ▷ p, {s})
  = by partial-spec
    ⌈q ▷ p⌉
qed

lemma spec-test-restricts.total (q : rel, p : pred): [q]; τ p = [q ▷ p]
proof
    [q]; τ p
  = by spec, test-suffix-interchange
    term ⋒ ⌈q⌉; τ p
  = by spec-test-restricts.partial, spec
    [q ▷ p]
qed

lemma spec-assert-restricts.partial (q : rel, p : pred): ⌈q ▷ p⌉; {p} = ⌈q ▷ p⌉
proof
    ⌈q ▷ p⌉; {p}
  = by spec-test-restricts.partial
    ⌈q⌉; τ p; {p}
  = by seq-test-assert, spec-test-restricts.partial
    ⌈q ▷ p⌉
qed

lemma spec-assert-restricts.total (q : rel, p : pred): [q ▷ p]; {p} = [q ▷ p]
proof
    [q ▷ p]; {p}
  = by spec-test-restricts.total
    [q]; τ p; {p}
  = by seq-test-assert, spec-test-restricts.total
    [q ▷ p]
qed

lemma spec-test-commute.partial (q : rel, p : pred): ⌈q⌉; τ image(q, p) ≽ τ p; ⌈q⌉
proof
    ⌈q⌉; τ image(q, p)
  = by spec-test-restricts.partial
    ⌈q ▷ image(q, p)⌉
  ≽ by spec-strengthen.partial
    ⌈p ◁ q⌉
  ≽ by test-intro
    τ p; ⌈p ◁ q⌉
  = by test-restricts-spec.partial
    τ p; ⌈q⌉
qed

lemma spec-test-commute.total (q : rel, p : pred): [q]; τ image(q, p) ≽ τ p; [q]
proof
    [q]; τ image(q, p)
  = by spec-test-restricts.total
    [q ▷ image(q, p)]
  ≽ by spec-strengthen.total
    [p ◁ q]
  ≽ by test-intro
    τ p; [p ◁ q]
  = by test-restricts-spec.total
    τ p; [q]
qed

law spec-to-sequential.partial (q1, q2 : rel): ⌈q1 ⨾ q2⌉ ≽ ⌈q1⌉; ⌈q2⌉
proof
    ⌈q1 ⨾ q2⌉
  = by partial-spec, seq-chaos-chaos
    ⋁ s : state . τ ({s}); chaos; chaos; τ image(q2, image(q1, {s}))
  ≽ by spec-introduce.partial twice
    ⋁ s : state . τ ({s}); ⌈q1⌉; ⌈q2⌉; τ image(q2, image(q1, {s}))
  ≽ by spec-test-commute.partial twice
    ⋁ s : state . τ ({s}); τ ({s}); ⌈q1⌉; ⌈q2⌉
  = by seq-test-test
    ⋁ s : state . τ ({s}); ⌈q1⌉; ⌈q2⌉
  = by state-cases
    ⌈q1⌉; ⌈q2⌉
qed

law spec-to-sequential.total (q1, q2 : rel): [q1 ⨾ q2] ≽ [q1]; [q2]
proof
    [q1 ⨾ q2]
  ≽ by spec, spec-to-sequential.partial
    ⌈q1⌉; ⌈q2⌉ ⋒ term
  ≽ by sync-seq-distrib using seq-term-term
    (⌈q1⌉ ⋒ term); (⌈q2⌉ ⋒ term)
  = by spec twice
    [q1]; [q2]
qed

law spec-seq-introduce.partial (X : var -> bool, p1, p2 : pred, q, q1, q2 : rel)
  assumes composes: p1 ◁ ((q1 ▷ p2) ⨾ q2) ⊆ q
  shows {p1}; X:⌈q⌉ ≽ {p1}; X:⌈q1 ▷ p2⌉; {p2}; X:⌈q2⌉
proof
    {p1}; X:⌈q⌉
  ≽ by spec-strengthen-under-pre.partial using composes
    {p1}; X:⌈(q1 ▷ p2) ⨾ q2⌉
  ≽ by spec-to-sequential.partial
    {p1}; X:(⌈q1 ▷ p2⌉; ⌈q2⌉)
  = by spec-assert-restricts.partial
    {p1}; X:(⌈q1 ▷ p2⌉; {p2}; ⌈q2⌉)
  ≽ by distribute-frame
    {p1}; X:⌈q1 ▷ p2⌉; {p2}; X:⌈q2⌉
qed

law spec-seq-introduce.total (X : var -> bool, p1, p2 : pred, q, q1, q2 : rel)
  assumes composes: p1 ◁ ((q1 ▷ p2) ⨾ q2) ⊆ q
  shows {p1}; X:[q] ≽ {p1}; X:[q1 ▷ p2]; {p2}; X:[q2]
proof
    {p1}; X:[q]
  ≽ by spec-strengthen-under-pre.total using composes
    {p1}; X:[(q1 ▷ p2) ⨾ q2]
  ≽ by spec-to-sequential.total
    {p1}; X:([q1 ▷ p2]; [q2])
  = by spec-assert-restricts.total
    {p1}; X:([q1 ▷ p2]; {p2}; [q2])
  ≽ by distribute-frame
    {p1}; X:[q1 ▷ p2]; {p2}; X:[q2]
qed

lemma sync-spec-spec.partial (q0, q1 : rel) for ⊗ in ∥, ⋒: ⌈q0⌉ ⊗ ⌈q1⌉ = ⌈q0 ∩ q1⌉
proof
  # chaos is no identity of ∥, but it acts as one on a specification.
  have neutral: chaos ⊗ ⌈q0⌉ = ⌈q0⌉
  proof
      chaos ⊗ ⌈q0⌉
    = by spec-distribute-sync(d: chaos)
      (chaos ⊗ chaos) ⋒ ⌈q0⌉
    = by sync-chaos-chaos
      ⌈q0⌉
  qed

    ⌈q0⌉ ⊗ ⌈q1⌉
  = by partial-spec, sync-distribute-relation
    ⋁ s : state . τ ({s}); (⌈q0⌉ ⊗ chaos); τ image(q1, {s})
  = by neutral, spec-test-restricts.partial
    ⋁ s : state . τ ({s}); ⌈q0 ▷ image(q1, {s})⌉
  = by test-restricts-spec.partial
    ⋁ s : state . τ ({s}); ⌈{s} ◁ (q0 ∩ q1)⌉
  = by test-restricts-spec.partial
    ⋁ s : state . τ ({s}); ⌈q0 ∩ q1⌉
  = by state-cases
    ⌈q0 ∩ q1⌉
qed

lemma sync-spec-spec.total (q0, q1 : rel) for ⊗ in ∥, ⋒: [q0] ⊗ [q1] = [q0 ∩ q1]
proof
    [q0] ⊗ [q1]
  = by spec twice
    (⌈q0⌉ ⋒ term) ⊗ (⌈q1⌉ ⋒ term)
  = by spec-distribute-sync twice
    ⌈q0⌉ ⋒ ⌈q1⌉ ⋒ (term ⊗ term)
  = by sync-spec-spec.partial, sync-term-term
    ⌈q0 ∩ q1⌉ ⋒ term
  = by spec
    [q0 ∩ q1]
qed

lemma weak-conj-eg (p1, p2 : pred, q1, q2 : rel): {p1}; [q1] ⋒ {p2}; [q2] = {p1 ∩ p2}; [q1 ∩ q2]
  by sync-spec-spec.total

lemma strong-conj-eg (p1, p2 : pred, q1, q2 : rel):
  {p1}; [q1] ∧ {p2}; [q2] = {p1 ∪ p2}; [(p1 ⇒ q1) ∩ (p2 ⇒ q2)]
proof
  # Three cases cover the states: p1 fails, p2 fails, or both hold.
  have agree (t, pa, pb : pred, qa, qb : rel)
    assumes pre: t ∩ pa = t ∩ pb
    assumes post: (t ∩ pa) ◁ qa = (t ∩ pb) ◁ qb
    shows τ t; {pa}; [qa] = τ t; {pb}; [qb]
  proof
      τ t; {pa}; [qa]
    = by seq-test-assert
      τ t; {t ∩ pa}; [qa]
    = by assert-restricts-spec.total using pre, post
      τ t; {t ∩ pb}; [(t ∩ pb) ◁ qb]
    = by assert-restricts-spec.total
      τ t; {t}; {pb}; [qb]
    = by seq-test-assert
      τ t; {pb}; [qb]
  qed
  have one-fails (p : pred, c, d : cmd): τ (¬p); ({p}; c ∧ d) = τ (¬p); d
  proof
      τ (¬p); ({p}; c ∧ d)
    = by sync-test-distrib, test-fails-assert
      τ (¬p); abort ∧ τ (¬p); d
    = by sync-test-distrib, meet-abort
      τ (¬p); d
  qed
  have both-hold: τ (p1 ∩ p2); ({p1}; [q1] ∧ {p2}; [q2]) = τ (p1 ∩ p2); [q1 ∩ q2]
  proof
    have safe (q : rel): chaos ≽ [q]
      by chaos-term, spec-introduce.total

      τ (p1 ∩ p2); ({p1}; [q1] ∧ {p2}; [q2])
    = by sync-test-distrib
      τ (p1 ∩ p2); {p1}; [q1] ∧ τ (p1 ∩ p2); {p2}; [q2]
    = by agree twice
      τ (p1 ∩ p2); [q1] ∧ τ (p1 ∩ p2); [q2]
    = by sync-test-distrib, together-simplified using safe
      τ (p1 ∩ p2); ([q1] ⋒ [q2])
    = by sync-spec-spec.total
      τ (p1 ∩ p2); [q1 ∩ q2]
  qed
  have split (c : cmd): c = τ (¬p1); c ∨ τ (¬p2); c ∨ τ (p1 ∩ p2); c
  proof
      c
    = by nondet-test-test twice
      (τ (¬p1) ∨ τ (¬p2) ∨ τ (p1 ∩ p2)); c
    = by nondet-seq-distrib-right twice
      τ (¬p1); c ∨ τ (¬p2); c ∨ τ (p1 ∩ p2); c
  qed

    {p1}; [q1] ∧ {p2}; [q2]
  = by split
    τ (¬p1); ({p1}; [q1] ∧ {p2}; [q2]) ∨
    τ (¬p2); ({p1}; [q1] ∧ {p2}; [q2]) ∨
    τ (p1 ∩ p2); ({p1}; [q1] ∧ {p2}; [q2])
  = by one-fails twice, both-hold
    τ (¬p1); {p2}; [q2] ∨ τ (¬p2); {p1}; [q1] ∨ τ (p1 ∩ p2); [q1 ∩ q2]
  = by agree thrice
    τ (¬p1); {p1 ∪ p2}; [(p1 ⇒ q1) ∩ (p2 ⇒ q2)] ∨
    τ (¬p2); {p1 ∪ p2}; [(p1 ⇒ q1) ∩ (p2 ⇒ q2)] ∨
    τ (p1 ∩ p2); {p1 ∪ p2}; [(p1 ⇒ q1) ∩ (p2 ⇒ q2)]
  = by split
    {p1 ∪ p2}; [(p1 ⇒ q1) ∩ (p2 ⇒ q2)]
qed
