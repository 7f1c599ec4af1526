# The optional atomic step.
theory Optional

law opt-strengthen-under-pre (p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows {p}; opt q1 ≽ {p}; opt q2
proof
    {p}; opt q1
  = by opt
    {p}; (π q1 ∨ τ dom(q1 ∩ id))
  ≽ by pgm-refine, test-strengthen using stronger
    {p}; (π (p ◁ q2) ∨ τ (p ∩ dom(q2 ∩ id)))
  = by seq-test-pgm, seq-test-test
    {p}; (τ p; π q2 ∨ τ p; τ dom(q2 ∩ id))
  = by nondet-seq-distrib-left
    {p}; τ p; (π q2 ∨ τ dom(q2 ∩ id))
  = by seq-assert-test, opt
    {p}; opt q2
qed

lemma spec-refine (q : rel, c : cmd)
  assumes terminates: term ≽ c
  assumes each-state: ∀ s : state . c; τ image(q, {s}) ≽ τ ({s}); c
  shows [q] ≽ c
proof
  have weakly: weakly_correct(c, q)
    by weakly-correct.pointwise using each-state
  have totally: totally_correct(c, q)
    by logic using totally-correct(c: c, q: q), weakly, terminates
  by totally-correct.spec(c: c, q: q) using totally
qed

lemma spec-to-pgm (q : rel): [q] ≽ π q
  by spec-refine using term-pgm, atomic-test-commute.pgm

lemma spec-to-test (q : rel): [q] ≽ τ dom(q ∩ id)
proof
  have terminates: term ≽ τ dom(q ∩ id)
    by term-skip, skip-nil, test-intro
  have each-state (s : state): τ dom(q ∩ id); τ image(q, {s}) ≽ τ ({s}); τ dom(q ∩ id)
  proof
      τ dom(q ∩ id); τ image(q, {s})
    = by seq-test-test
      τ (dom(q ∩ id) ∩ image(q, {s}))
    ≽ by test-strengthen
      τ ({s} ∩ dom(q ∩ id))
    = by seq-test-test
      τ ({s}); τ dom(q ∩ id)
  qed
  by spec-refine using terminates, each-state
qed

law spec-to-opt (q : rel): [q] ≽ opt q
proof
    [q]
  ≽ by choice-least using spec-to-pgm, spec-to-test
    π q ∨ τ dom(q ∩ id)
  = by opt
    opt q
qed

law guar-opt (g, q : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ opt q = opt (g ∩ q)
proof
    guar g ⋒ opt q
  = by opt, nondet-sync-distrib.conj
    (guar g ⋒ π q) ∨ (guar g ⋒ τ dom(q ∩ id))
  = by guar-pgm, guar-test
    π (g ∩ q) ∨ τ dom(q ∩ id)
  = by opt(q: g ∩ q) using g-reflexive
    opt (g ∩ q)
qed

law spec-guar-to-opt (x : var, g, q : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ x:[q] ≽ opt (id_on(compl({x})) ∩ g ∩ q)
proof
    guar g ⋒ x:[q]
  ≽ by spec-to-opt
    guar (id_on(compl({x})) ∩ g) ⋒ opt q
  = by guar-opt using g-reflexive
    opt (id_on(compl({x})) ∩ g ∩ q)
qed
