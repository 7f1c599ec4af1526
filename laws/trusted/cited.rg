# Results that the paper cites, or uses, without proving them.
theory Cited

base seq-mono (c0, c1, d0, d1 : cmd)
  assumes left: c0 ≽ c1
  assumes right: d0 ≽ d1
  shows c0; d0 ≽ c1; d1
base sync-mono (c0, c1, d0, d1 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes left: c0 ≽ c1
  assumes right: d0 ≽ d1
  shows c0 ⊗ d0 ≽ c1 ⊗ d1
base fin-iter-mono (c, d : cmd) assumes body: c ≽ d shows c^* ≽ d^*
base omega-iter-mono (c, d : cmd) assumes body: c ≽ d shows c^ω ≽ d^ω
base inf-iter-mono (c, d : cmd) assumes body: c ≽ d shows c^∞ ≽ d^∞
base Choice-pair (c, d : cmd): c ∨ d = (⋁ x : cmd | x = c or x = d . x)
base abort-seq (c : cmd): abort; c = abort

base fiter-unfold-left (c : cmd): c^* = nil ∨ c; c^*
base fiter-unfold-right (c : cmd): c^* = nil ∨ c^*; c
base iter-unfold (c : cmd): c^ω = nil ∨ c; c^ω
base decomposition (c, d : cmd): (c ∨ d)^ω = c^ω; (d; c^ω)^ω
base fiter-induction-left (x, c, d : cmd) assumes closed: x ≽ d ∨ c; x shows x ≽ c^*; d
base fiter-induction-right (x, c, d : cmd) assumes closed: x ≽ d ∨ x; c shows x ≽ d; c^*
base iter-induction (x, c, d : cmd) assumes dense: d ∨ c; x ≽ x shows c^ω; d ≽ x
base isolation (c, d : cmd): c^ω; d = c^*; d ∨ c^∞

base nondet-test-test (p1, p2 : pred): τ p1 ∨ τ p2 = τ (p1 ∪ p2)
base conjoin-test-test (p1, p2 : pred): τ p1 ∧ τ p2 = τ (p1 ∩ p2)
base test-strengthen (p1, p2 : pred) assumes stronger: p2 ⊆ p1 shows τ p1 ≽ τ p2

base assert.split (p : pred): {p} = τ p ∨ τ (¬p); abort
base assert-true: {true} = nil
base assert-weaken (p1, p2 : pred) assumes weaker: p1 ⊆ p2 shows {p1} ≽ {p2}
base assert-remove (p : pred): {p} ≽ nil
base Galois-assert-test (p : pred, c, d : cmd): ({p}; c ≽ d) ⇔ (c ≽ τ p; d)
base seq-assert-assert (p1, p2 : pred): {p1}; {p2} = {p1 ∩ p2}
base seq-test-assert (p : pred): τ p; {p} = τ p
base seq-assert-test (p : pred): {p}; τ p = {p}

base pgm-refine (r1, r2 : rel) assumes stronger: r2 ⊆ r1 shows π r1 ≽ π r2
base env-refine (r1, r2 : rel) assumes stronger: r2 ⊆ r1 shows ε r1 ≽ ε r2
base atomic-pgm (r : rel): atomic(π r)
base atomic-env (r : rel): atomic(ε r)
base atomic-choice (a1, a2 : cmd)
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows atomic(a1 ∨ a2)
base atomic-sync (a1, a2 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows atomic(a1 ⊗ a2)
base conj-identity-atomic (a : cmd) assumes a-atomic: atomic(a) shows a ⋒ any_step = a
base par-identity-atomic (a : cmd) assumes a-atomic: atomic(a) shows a ∥ any_env = a

base together-simplified (c, d : cmd)
  assumes c-safe: chaos ≽ c
  assumes d-safe: chaos ≽ d
  shows c ∧ d = c ⋒ d
base sync-seq-distrib (c, d0, d1 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes splits: c ≽ c; c
  shows c ⊗ d0; d1 ≽ (c ⊗ d0); (c ⊗ d1)
base conj-par-distrib (c, d0, d1 : cmd)
  assumes splits: c ≽ c ∥ c
  shows c ⋒ (d0 ∥ d1) ≽ (c ⋒ d0) ∥ (c ⋒ d1)
base test-omega (a, c : cmd, p : pred) for ⊗ in ∥, ⋒, ∧
  assumes a-atomic: atomic(a)
  shows a^ω; c ⊗ τ p = c ⊗ τ p
base sync-omega-omega (a1, a2 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows a1^ω ⊗ a2^ω = (a1 ⊗ a2)^ω
base sync-iter-iter (a1, a2, c1, c2 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows a1^ω; c1 ⊗ a2^ω; c2 = (a1 ⊗ a2)^ω; ((a1^ω; c1 ⊗ c2) ∨ (c1 ⊗ a2^ω; c2))
base sync-iter-fiter (a1, a2, c1, c2 : cmd) for ⊗ in ∥, ⋒, ∧
  assumes a1-atomic: atomic(a1)
  assumes a2-atomic: atomic(a2)
  shows a1^ω; c1 ⊗ a2^*; c2 = (a1 ⊗ a2)^*; ((a1^ω; c1 ⊗ c2) ∨ (c1 ⊗ a2^*; c2))
base test-command-sync-command (p : pred, c, d : cmd) for ⊗ in ∥, ⋒, ∧
  assumes not-aborting: τ (¬p); c ⋒ magic = magic
  shows c ⊗ τ p; d = τ p; (c ⊗ d)

base guar-true: guar true = chaos
base guar-strengthen (g1, g2 : rel) assumes stronger: g2 ⊆ g1 shows guar g1 ≽ guar g2
base guar-merge (g1, g2 : rel): guar g1 ⋒ guar g2 = guar (g1 ∩ g2)
base rely-true: rely true = chaos
base rely-weaken (r1, r2 : rel) assumes weaker: r1 ⊆ r2 shows rely r1 ≽ rely r2
base rely-merge (r1, r2 : rel): rely r1 ⋒ rely r2 = rely (r1 ∩ r2)
base rely-par-guar (r : rel): rely r ∥ guar r = rely r
base par-term-term: term ∥ term = term
base spec-introduce-par (r, r0, r1, q0, q1 : rel):
  rely r ⋒ [q0 ∩ q1] ≽ (rely (r ∪ r0) ⋒ guar r1 ⋒ [q0]) ∥ (rely (r ∪ r1) ⋒ guar r0 ⋒ [q1])
