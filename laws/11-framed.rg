# Atomic specification commands and optional steps under a guarantee or a frame.
theory Framed

lemma guar-conj-iterations (g : rel, a, b, c : cmd)
  assumes a-atomic: atomic(a)
  assumes b-atomic: atomic(b)
  shows guar g ⋒ a^*; b^ω; c = ((π g ∨ any_env) ⋒ a)^*; ((π g ∨ any_env) ⋒ b)^ω; (guar g ⋒ c)
proof
  let allowed = π g ∨ any_env
  have absorbs (d, e : cmd)
    assumes smaller: nil ⋒ d ≽ e
    shows (guar g ⋒ d) ∨ e = guar g ⋒ d
  proof
    have stops: guar g ⋒ d ≽ e
    proof
        guar g ⋒ d
      = by guar, iter-unfold
        (nil ∨ allowed; allowed^ω) ⋒ d
      ≽ by choice-upper
        nil ⋒ d
      ≽ by smaller
        e
    qed
    have upper: (guar g ⋒ d) ∨ e ≽ guar g ⋒ d
      by choice-upper
    have least: guar g ⋒ d ≽ (guar g ⋒ d) ∨ e
      by choice-least using stops
    by refine-antisym using upper, least
  qed
  have finite-stops (d : cmd): nil ⋒ d ≽ nil ⋒ a^*; d
  proof
      d ⋒ τ true
    = by test-omega(a: a, c: d, p: true) using a-atomic
      a^ω; d ⋒ τ true
    ≽ by isolation, choice-upper
      nil ⋒ a^*; d
  qed
  have omega-stops: nil ⋒ c ≽ nil ⋒ b^ω; c
    by test-omega(a: b, c: c, p: true) using b-atomic

    guar g ⋒ a^*; b^ω; c
  = by guar
    allowed^ω; nil ⋒ a^*; b^ω; c
  = by sync-iter-fiter(c1: nil) using a-atomic
    (allowed ⋒ a)^*; ((allowed^ω ⋒ b^ω; c) ∨ (nil ⋒ a^*; b^ω; c))
  = by guar
    (allowed ⋒ a)^*; ((guar g ⋒ b^ω; c) ∨ (nil ⋒ a^*; b^ω; c))
  = by absorbs using finite-stops
    (allowed ⋒ a)^*; (guar g ⋒ b^ω; c)
  = by guar
    (allowed ⋒ a)^*; (allowed^ω ⋒ b^ω; c)
  = by sync-iter-iter(c1: nil) using b-atomic
    (allowed ⋒ a)^*; (allowed ⋒ b)^ω; ((allowed^ω ⋒ c) ∨ (nil ⋒ b^ω; c))
  = by guar
    (allowed ⋒ a)^*; (allowed ⋒ b)^ω; ((guar g ⋒ c) ∨ (nil ⋒ b^ω; c))
  = by absorbs using omega-stops
    (allowed ⋒ a)^*; (allowed ⋒ b)^ω; (guar g ⋒ c)
qed

lemma guar-conj-idle (g : rel, c : cmd)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ idle; c = idle; (guar g ⋒ c)
proof
  let a = (π id ∨ any_env) ⋒ any_step
  let b = (π id ∨ any_env) ⋒ any_env
  have steps: idle = a^*; b^ω
  proof
      idle
    = by idle, term
      guar id ⋒ any_step^*; any_env^ω
    = by guar-conj-iterations(c: nil)
      a^*; b^ω; (guar id ⋒ nil)
    = by guar-test(p: true)
      a^*; b^ω
  qed

    guar g ⋒ idle; c
  = by steps
    guar g ⋒ a^*; b^ω; c
  = by guar-conj-iterations
    ((π g ∨ any_env) ⋒ a)^*; ((π g ∨ any_env) ⋒ b)^ω; (guar g ⋒ c)
  = by guar-test(g: g, p: true)
    ((π g ∨ any_env) ⋒ a)^*; ((π g ∨ any_env) ⋒ b)^ω; (guar g ⋒ nil); (guar g ⋒ c)
  = by guar-conj-iterations(g: g, a: a, b: b, c: nil)
    (guar g ⋒ a^*; b^ω); (guar g ⋒ c)
  = by steps, guar-idle using g-reflexive
    idle; (guar g ⋒ c)
qed

lemma guar-conj-opt (g, q : rel, c : cmd)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ opt q; c = opt (g ∩ q); (guar g ⋒ c)
proof
    guar g ⋒ opt q; c
  = by opt, nondet-seq-distrib-right
    guar g ⋒ (π q; c ∨ τ dom(q ∩ id); c)
  = by nondet-sync-distrib
    (guar g ⋒ π q; c) ∨ (guar g ⋒ τ dom(q ∩ id); c)
  = by guar-conj-pgm, guar-conj-test
    π (g ∩ q); (guar g ⋒ c) ∨ τ dom(q ∩ id); (guar g ⋒ c)
  = by nondet-seq-distrib-right
    (π (g ∩ q) ∨ τ dom(q ∩ id)); (guar g ⋒ c)
  = by logic using g-reflexive
    (π (g ∩ q) ∨ τ dom(g ∩ q ∩ id)); (guar g ⋒ c)
  = by opt
    opt (g ∩ q); (guar g ⋒ c)
qed

law guar-atomic-spec (p : pred, g, q : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ ⟨p, q⟩ = ⟨p, g ∩ q⟩
proof
    guar g ⋒ ⟨p, q⟩
  = by atomic-spec
    guar g ⋒ idle; {p}; opt q; idle
  = by guar-conj-idle using g-reflexive
    idle; {p}; (guar g ⋒ opt q; idle)
  = by guar-conj-opt, guar-idle using g-reflexive
    idle; {p}; opt (g ∩ q); idle
  = by atomic-spec
    ⟨p, g ∩ q⟩
qed

# The new step is known to keep its guarantee and its frame.
law atomic-spec-strengthen-post.guar (p : pred, g1, g2, q1, q2 : rel)
  assumes g1-reflexive: reflexive(g1)
  assumes g2-reflexive: reflexive(g2)
  assumes stronger: p ◁ (g2 ∩ q2) ⊆ g1 ∩ q1
  shows guar g1 ⋒ ⟨p, q1⟩ ≽ guar g2 ⋒ ⟨p, q2⟩
proof
    guar g1 ⋒ ⟨p, q1⟩
  = by guar-atomic-spec using g1-reflexive
    ⟨p, g1 ∩ q1⟩
  ≽ by atomic-spec-strengthen-post using stronger
    ⟨p, g2 ∩ q2⟩
  = by guar-atomic-spec using g2-reflexive
    guar g2 ⋒ ⟨p, q2⟩
qed

law opt-strengthen-under-pre.guar (p : pred, g1, g2, q1, q2 : rel)
  assumes g1-reflexive: reflexive(g1)
  assumes g2-reflexive: reflexive(g2)
  assumes stronger: p ◁ (g2 ∩ q2) ⊆ g1 ∩ q1
  shows guar g1 ⋒ {p}; opt q1 ≽ guar g2 ⋒ {p}; opt q2
proof
    guar g1 ⋒ {p}; opt q1
  = by guar-opt using g1-reflexive
    {p}; opt (g1 ∩ q1)
  ≽ by opt-strengthen-under-pre using stronger
    {p}; opt (g2 ∩ q2)
  = by guar-opt using g2-reflexive
    guar g2 ⋒ {p}; opt q2
qed
