# Stuttering steps.
theory Stuttering

lemma term-idle: term ≽ idle
  by guar-introduce(g: id), idle

lemma idle-skip: idle ≽ skip
proof
    idle
  = by idle, guar
    (π id ∨ any_env)^ω ⋒ term
  ≽ by choice-upper, term-skip
    any_env^ω ⋒ skip
  = by skip
    skip
qed

lemma idle-nil: idle ≽ nil
  by idle-skip, skip-nil

lemma chaos-idle: chaos ≽ idle
  by chaos-term, term-idle

lemma seq-idle-idle: idle = idle; idle
proof
  have forward: idle ≽ idle; idle
  proof
      idle
    = by idle, seq-term-term
      guar id ⋒ term; term
    ≽ by guar-seq-distrib
      (guar id ⋒ term); (guar id ⋒ term)
    = by idle twice
      idle; idle
  qed
  by refine-antisym using forward, idle-nil
qed

lemma guar-idle (g : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ idle = idle
proof
    guar g ⋒ idle
  = by idle
    guar (g ∩ id) ⋒ term
  = by idle using g-reflexive
    idle
qed

lemma rely-idle-stable (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ idle; τ p ≽ rely r ⋒ τ p; idle
proof
    rely r ⋒ idle; τ p
  = by idle, test-suffix-interchange.conj
    rely r ⋒ guar id; τ p ⋒ term
  ≽ by guar-test-commute-under-rely using p-stable
    rely r ⋒ τ p; guar id ⋒ term
  = by term-conj-test, idle
    rely r ⋒ τ p; idle
qed

lemma rely-idle-stable-assert (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ {p}; idle ≽ rely r ⋒ idle; {p}
proof
    rely r ⋒ {p}; idle
  ≽ by test-intro(p: p), seq-test-assert
    rely r ⋒ {p}; idle; τ p; {p}
  ≽ by rely-idle-stable using p-stable
    rely r ⋒ {p}; τ p; idle; {p}
  ≽ by seq-assert-test, assert-remove
    rely r ⋒ idle; {p}
qed

law rely-idle (p : pred, r : rel)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ {p}; [r^* ▷ p] ≽ rely r ⋒ idle
proof
  have kept: stable(p, r^*)
    by stable-transitive.stable using p-stable
    rely r ⋒ {p}; [r^* ▷ p]
  ≽ by spec-strengthen-under-pre.total, assert-remove using kept
    rely r ⋒ [(r ∪ id)^*]
  = by spec
    rely r ⋒ ⌈(r ∪ id)^*⌉ ⋒ term
  ≽ by spec-trade-rely-guar
    rely r ⋒ guar id ⋒ term
  = by idle
    rely r ⋒ idle
qed

lemma tolerates-transitive (p : pred, r, q : rel)
  assumes q-tolerates: tolerates(q, r, p)
  shows p ◁ (r^* ⨾ q ⨾ r^*) ⊆ q
proof
  have before: p ◁ (r^* ⨾ q) ⊆ q
    by interference-before using q-tolerates
  have after: p ◁ (q ⨾ r^*) ⊆ q
    by interference-after using q-tolerates
  by logic using before, after
qed

lemma tolerates-restrict (p, p0, p1 : pred, r, q : rel)
  assumes q-tolerates: tolerates(q ▷ p, r, p)
  assumes p0-stable: stable(p0, p ◁ r)
  assumes p1-stable: stable(p1, p ◁ r)
  shows tolerates(q ▷ (p ∩ p1), r, p ∩ p0)
  by logic using q-tolerates, p0-stable, p1-stable

law tolerate-interference (p : pred, r, q : rel)
  assumes q-tolerates: tolerates(q, r, p)
  shows rely r ⋒ {p}; [q] = rely r ⋒ idle; {p}; [q]; idle
proof
  have composes: p ◁ (r^* ⨾ q ⨾ r^*) ⊆ q
    by tolerates-transitive using q-tolerates
  have forward: rely r ⋒ {p}; [q] ≽ rely r ⋒ idle; {p}; [q]; idle
  proof
      rely r ⋒ {p}; [q]
    ≽ by spec-strengthen-under-pre.total using composes
      rely r ⋒ {p}; [r^* ⨾ q ⨾ r^*]
    ≽ by spec-to-sequential.total twice
      rely r ⋒ {p}; [r^*]; [q]; [r^*]
    ≽ by spec-strengthen.total, spec-assert-restricts.total
      rely r ⋒ {p}; [r^* ▷ p]; {p}; [q]; [r^*]
    ≽ by rely-idle(p: p) using q-tolerates
      rely r ⋒ idle; {p}; [q]; [r^*]
    ≽ by rely-idle(p: true)
      rely r ⋒ idle; {p}; [q]; idle
  qed
  have backward: rely r ⋒ idle; {p}; [q]; idle ≽ rely r ⋒ {p}; [q]
    by idle-nil twice
  by refine-antisym using forward, backward
qed

lemma par-idle-idle: idle ∥ idle = idle
proof
  have forward: idle ∥ idle ≽ idle
    by idle-skip, par-identity.right
  have backward: idle ≽ idle ∥ idle
  proof
      idle
    = by idle, par-term-term
      guar id ⋒ (term ∥ term)
    ≽ by guar-par-distrib
      (guar id ⋒ term) ∥ (guar id ⋒ term)
    = by idle twice
      idle ∥ idle
  qed
  by refine-antisym using forward, backward
qed

lemma idle-expanded: idle = (π id ∨ any_env)^*; any_env^ω
proof
  have waits: (π id ∨ any_env)^ω ⋒ any_env^ω = any_env^ω
  proof
      (π id ∨ any_env)^ω ⋒ any_env^ω
    = by sync-omega-omega.conj, nondet-sync-distrib.conj
      ((π id ⋒ any_env) ∨ any_env)^ω
    = by conj-pgm-env, choice-magic
      any_env^ω
  qed
    idle
  = by idle, guar, term
    (π id ∨ any_env)^ω ⋒ any_step^*; any_env^ω
  = by sync-iter-fiter.conj(c1: nil), conj-identity-atomic
    (π id ∨ any_env)^*; (((π id ∨ any_env)^ω ⋒ any_env^ω) ∨ (nil ⋒ any_step^*; any_env^ω))
  = by waits, term, term-conj-nil
    (π id ∨ any_env)^*; (any_env^ω ∨ nil)
  = by choice-absorb using iter-nil
    (π id ∨ any_env)^*; any_env^ω
qed

lemma idle-par-test (p : pred, c : cmd): idle ∥ τ p; c = τ p; (idle ∥ c)
proof
  have safe: magic ≽ τ (¬p); idle ⋒ magic
  proof
      chaos ⋒ magic
    ≽ by chaos-idle, test-intro
      τ (¬p); idle ⋒ magic
  qed
  have not-aborting: τ (¬p); idle ⋒ magic = magic
    by refine-antisym using magic-least, safe
  by test-command-sync-command.par using not-aborting
qed

lemma test-par-idle (p : pred): idle; τ p; idle = skip; τ p; skip ∥ idle
proof
  have test-first: any_env^ω; τ p; skip ∨ any_env^*; τ p; idle = any_env^ω; τ p; idle
  proof
      any_env^ω; τ p; skip ∨ any_env^*; τ p; idle
    = by isolation
      any_env^*; τ p; skip ∨ any_env^∞ ∨ any_env^*; τ p; idle
    = by choice-absorb using idle-skip
      any_env^*; τ p; idle ∨ any_env^∞
    = by isolation
      any_env^ω; τ p; idle
  qed
    skip; τ p; skip ∥ idle
  = by skip, idle-expanded
    any_env^ω; τ p; skip ∥ (π id ∨ any_env)^*; any_env^ω
  = by sync-iter-fiter.par
    (any_env ∥ (π id ∨ any_env))^*;
      ((any_env^ω; τ p; skip ∥ any_env^ω) ∨ (τ p; skip ∥ (π id ∨ any_env)^*; any_env^ω))
  = by par-identity-atomic, skip, idle-expanded
    (π id ∨ any_env)^*; ((any_env^ω; τ p; skip ∥ skip) ∨ (τ p; skip ∥ idle))
  = by idle-par-test, par-identity.right twice
    (π id ∨ any_env)^*; (any_env^ω; τ p; skip ∨ τ p; idle)
  = by absorb-finite-iter(d: any_env) using choice-upper
    (π id ∨ any_env)^*; any_env^*; (any_env^ω; τ p; skip ∨ τ p; idle)
  = by nondet-seq-distrib-left, seq-fiter-iter
    (π id ∨ any_env)^*; (any_env^ω; τ p; skip ∨ any_env^*; τ p; idle)
  = by test-first, idle-expanded
    idle; τ p; idle
qed

lemma idle-test-idle (p : pred): idle; τ p; idle ∥ idle = idle; τ p; idle
proof
    idle; τ p; idle ∥ idle
  = by test-par-idle
    skip; τ p; skip ∥ idle ∥ idle
  = by par-idle-idle
    skip; τ p; skip ∥ idle
  = by test-par-idle
    idle; τ p; idle
qed
