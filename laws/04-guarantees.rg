# Guarantees and frames.
theory Guarantees

law guar-introduce (g : rel, c : cmd): c ≽ guar g ⋒ c
proof
    guar true ⋒ c
  ≽ by guar-strengthen(g1: true, g2: g)
    guar g ⋒ c
qed

lemma par-guar-guar (g1, g2 : rel): guar g1 ∥ guar g2 = guar (g1 ∪ g2)
proof
  have steps: (π g1 ∨ any_env) ∥ (π g2 ∨ any_env) = π (g1 ∪ g2) ∨ any_env
  proof
      (π g1 ∨ any_env) ∥ (π g2 ∨ any_env)
    = by nondet-sync-distrib twice
      π g1 ∥ π g2 ∨ π g1 ∥ any_env ∨ any_env ∥ (π g2 ∨ any_env)
    = by par-identity-atomic twice
      π g1 ∥ π g2 ∨ π g1 ∨ π g2 ∨ any_env
    = by par-pgm-pgm, choice-magic, nondet-pgm-pgm
      π (g1 ∪ g2) ∨ any_env
  qed

    guar g1 ∥ guar g2
  = by guar twice
    (π g1 ∨ any_env)^ω ∥ (π g2 ∨ any_env)^ω
  = by sync-omega-omega
    ((π g1 ∨ any_env) ∥ (π g2 ∨ any_env))^ω
  = by steps, guar
    guar (g1 ∪ g2)
qed

lemma sync-chaos-chaos.par: chaos ∥ chaos = chaos
  by par-guar-guar(g1: true, g2: true)

lemma sync-chaos-chaos.conj: chaos ⋒ chaos = chaos
  by conj-idempotent

lemma seq-guar-guar (g : rel): guar g; guar g = guar g
proof
    guar g; guar g
  = by guar twice
    (π g ∨ any_env)^ω; (π g ∨ any_env)^ω
  = by seq-iter-iter, guar
    guar g
qed

law guar-seq-distrib (g : rel, c, d : cmd): guar g ⋒ c; d ≽ (guar g ⋒ c); (guar g ⋒ d)
  by sync-seq-distrib(c: guar g) using seq-guar-guar

law guar-par-distrib (g : rel, c, d : cmd): guar g ⋒ (c ∥ d) ≽ (guar g ⋒ c) ∥ (guar g ⋒ d)
  by conj-par-distrib(c: guar g) using par-guar-guar

law guar-test (g : rel, p : pred): guar g ⋒ τ p = τ p
proof
    guar g ⋒ τ p
  = by guar
    (π g ∨ any_env)^ω; nil ⋒ τ p
  = by test-omega(c: nil)
    nil ⋒ τ p
  = by sync-nil-test
    τ p
qed

lemma guar-conj-test (g : rel, p : pred, c : cmd): guar g ⋒ τ p; c = τ p; (guar g ⋒ c)
  by conj-leading-test(c: guar g) using guar-test(p: true)

lemma guar-conj-pgm (g, r : rel, c : cmd): guar g ⋒ π r; c = π (g ∩ r); (guar g ⋒ c)
proof
    guar g ⋒ π r; c
  = by guar, sync-iter-atomic, guar
    ((π g ∨ any_env) ⋒ π r); (guar g ⋒ c)
  = by nondet-sync-distrib
    (π g ⋒ π r ∨ any_env ⋒ π r); (guar g ⋒ c)
  = by conj-pgm-env, choice-magic, conj-pgm-pgm
    π (g ∩ r); (guar g ⋒ c)
qed

lemma guar-conj-env (g, r : rel, c : cmd): guar g ⋒ ε r; c = ε r; (guar g ⋒ c)
proof
    guar g ⋒ ε r; c
  = by guar, sync-iter-atomic, guar
    ((π g ∨ any_env) ⋒ ε r); (guar g ⋒ c)
  = by nondet-sync-distrib
    (π g ⋒ ε r ∨ any_env ⋒ ε r); (guar g ⋒ c)
  = by conj-pgm-env, choice-magic, conj-env-env
    ε r; (guar g ⋒ c)
qed

law guar-pgm (g, r : rel): guar g ⋒ π r = π (g ∩ r)
proof
    guar g ⋒ π r
  = by guar-conj-pgm(c: nil)
    π (g ∩ r); (guar g ⋒ nil)
  = by guar-test(p: true)
    π (g ∩ r)
qed

law guar-assert (g : rel, p : pred): guar g ⋒ {p} = {p}
proof
    guar g ⋒ {p}
  = by assert-distrib(d: nil)
    {p}; (guar g ⋒ nil)
  = by guar-test(p: true)
    {p}
qed

law distribute-frame (X : var -> bool, c, d : cmd): X:(c; d) ≽ X:c; X:d
  by guar-seq-distrib

law frame-reduce (X, Y : var -> bool, c : cmd): (X ∪ Y):c ≽ Y:c
  by guar-strengthen
