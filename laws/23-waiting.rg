# Waiting, and loops that need not end.
#
# The paper's while is abort if its rounds can go on for ever without a step. So each round of a loop
# with no variant takes the step π id. The triple laws serve in calculations, and the code laws in the
# proofs of procedures, which rely on the order of their parameters and assumptions.
theory Waiting

# To wait for b and then act as a says, in one step.
law triple-await (p, q, b : pred, r, g, a : rel)
  assumes g-reflexive: reflexive(g)
  assumes p-stable: stable(p, r)
  assumes q-stable: stable(q, r)
  assumes step: (p ∩ b) ◁ a ⊆ g ▷ q
  shows rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ ⟨b ◁ a⟩
  by triple-atomic using g-reflexive, p-stable, q-stable, step

# A partial triple says that the command's steps are those of the rely and the guarantee.
lemma triple-steps (p, q : pred, r, g : rel):
  rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ = {p}; (rely r ⋒ guar g); τ q
proof
    {p}; (rely r ⋒ guar g ⋒ ⌈true ▷ q⌉)
  = by spec-test-restricts.partial
    {p}; (rely r ⋒ guar g ⋒ ⌈true⌉; τ q)
  = by spec-univ.partial
    {p}; (rely r ⋒ guar g ⋒ chaos; τ q)
  = by test-suffix-interchange.conj
    {p}; (rely r ⋒ guar g); τ q
qed

# An iteration can be cut into rounds, each of which ends with one of its steps.
lemma iter-rounds (a : cmd): a^ω ≽ (a^ω; a)^ω
proof
  have once: a^ω ≽ a^ω; a
  proof
      a^ω
    = by seq-iter-iter
      a^ω; a^ω
    ≽ by iter-fiter, fiter-once
      a^ω; a
  qed
  have grow: a^ω ≽ nil ∨ a^ω; a
    by choice-least using iter-nil, once
  have slide: a; a^ω ≽ a^ω; a
  proof
      a; a^ω
    ≽ by grow
      a; (nil ∨ a^ω; a)
    = by nondet-seq-distrib-left
      a ∨ a; a^ω; a
    = by nondet-seq-distrib-right(c0: nil, c1: a; a^ω, d: a)
      (nil ∨ a; a^ω); a
    = by iter-unfold
      a^ω; a
  qed
    a^ω
  = by choice-idempotent
    (a ∨ a)^ω
  = by decomposition
    a^ω; (a; a^ω)^ω
  ≽ by iter-nil, slide
    (a^ω; a)^ω
qed

lemma rely-guar-rounds (r, g : rel):
  rely r ⋒ guar g ≽ ((rely r ⋒ guar g); π g)^ω; (rely r ⋒ guar g)
proof
  let one : cmd = π g ∨ ε r ∨ ε (¬r); abort
    rely r ⋒ guar g
  = by rely-guar-iter, seq-iter-iter
    one^ω; one^ω
  ≽ by iter-rounds
    (one^ω; one)^ω; one^ω
  ≽ by choice-upper(c: π g, d: ε r ∨ ε (¬r); abort)
    (one^ω; π g)^ω; one^ω
  = by rely-guar-iter twice
    ((rely r ⋒ guar g); π g)^ω; (rely r ⋒ guar g)
qed

# Any loop that takes a step in each round needs no variant. p is its invariant.
law triple-rounds (p, q : pred, r, g : rel, body, exit, loop : cmd)
  assumes g-reflexive: reflexive(g)
  assumes unfolds: exit ∨ body; π id; loop ≽ loop
  assumes again: rely r ⋒ guar g ⋒ {p}; ⌈p'⌉ ≽ body
  assumes leave: rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ exit
  shows rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ loop
proof
  let run : cmd = rely r ⋒ guar g
  have from-p (m : pred, c : cmd)
    assumes triple: rely r ⋒ guar g ⋒ {p}; ⌈m'⌉ ≽ c
    shows run; τ m ≽ τ p; c
  proof
    have asserted: {p}; run; τ m ≽ c
      by triple-steps, triple
    by Galois-assert-test(p: p, c: run; τ m, d: c) using asserted
  qed
  have stutters: π g; τ p ≽ τ p; π id
    by pgm-refine(r2: id), atomic-test-commute.pgm using g-reflexive
  have dense: run; τ q ∨ run; π g; τ p; loop ≽ τ p; loop
  proof
      run; τ q ∨ run; π g; τ p; loop
    ≽ by stutters
      run; τ q ∨ run; τ p; π id; loop
    ≽ by from-p(m: q, c: exit), from-p(m: p, c: body) using leave, again
      τ p; exit ∨ τ p; body; π id; loop
    = by nondet-seq-distrib-left
      τ p; (exit ∨ body; π id; loop)
    ≽ by unfolds
      τ p; loop
  qed
  have tested: run; τ q ≽ τ p; loop
  proof
      run; τ q
    ≽ by rely-guar-rounds
      (run; π g)^ω; run; τ q
    ≽ by iter-induction(x: τ p; loop, c: run; π g, d: run; τ q) using dense
      τ p; loop
  qed
  have asserted: {p}; run; τ q ≽ loop
    by Galois-assert-test(p: p, c: run; τ q, d: loop) using tested
  by triple-steps, asserted
qed

# Q(k) is what is known once the guard has been evaluated to k.
law triple-spin (p, q : pred, Q : val -> pred, r, g : rel, b : expr, c : cmd)
  assumes g-reflexive: reflexive(g)
  assumes q-stable: stable(q, r)
  assumes reads: ∀ k : val . rely r ⋒ guar g ⋒ {p}; ⌈Q(k)'⌉ ≽ ⟦b⟧k
  assumes b-boolean: ∀ k : val . ¬booleans(k) ⇒ Q(k) ⊆ false
  assumes round: rely r ⋒ guar g ⋒ {Q(embed(true))}; ⌈p'⌉ ≽ c
  assumes exit: Q(embed(false)) ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ while b do c; π id od
proof
  let loop : cmd = while b do c; π id od
  let leave : cmd = if b then magic else nil fi
  let untyped : cmd = ⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort
  # A conditional ends with idle, so the loop is tail recursive only with one more of those.
  have unfolds: leave; idle ∨ (⟦b⟧true; c); π id; (loop; idle) ≽ loop; idle
  proof
      leave; idle ∨ ⟦b⟧true; c; π id; loop; idle
    = by conditional
      ((⟦b⟧true; magic ∨ ⟦b⟧false); idle ∨ untyped); idle ∨ ⟦b⟧true; c; π id; loop; idle
    ≽ by choice-upper(c: ⟦b⟧false, d: ⟦b⟧true; magic), seq-idle-idle
      (⟦b⟧false; idle ∨ untyped); idle ∨ ⟦b⟧true; c; π id; loop; idle; idle
    = by nondet-seq-distrib-right
      (⟦b⟧true; c; π id; loop; idle ∨ ⟦b⟧false; idle ∨ untyped); idle
    = by nondet-seq-distrib-right
      ((⟦b⟧true; c; π id; loop ∨ ⟦b⟧false); idle ∨ untyped); idle
    = by conditional
      if b then c; π id; loop else nil fi; idle
    = by while
      if b then c; π id; (ν x . if b then c; π id; x else nil fi) else nil fi; idle
    = by nu-unfold(f: λ x : cmd . if b then c; π id; x else nil fi)
      (ν x . if b then c; π id; x else nil fi); idle
    = by while
      loop; idle
  qed
  have again: rely r ⋒ guar g ⋒ {p}; ⌈p'⌉ ≽ ⟦b⟧true; c
    by triple-seq(m: Q(embed(true))) using reads, round
  have never: rely r ⋒ guar g ⋒ {Q(embed(true))}; ⌈q'⌉ ≽ magic
    by magic-least
  have ended: rely r ⋒ guar g ⋒ {Q(embed(false))}; ⌈q'⌉ ≽ nil
    by triple-nil using exit
  have left: rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ leave
    by triple-if(Q: Q) using g-reflexive, q-stable, reads, b-boolean, never, ended
  have after: rely r ⋒ guar g ⋒ {q}; ⌈q'⌉ ≽ idle
    by triple-idle using g-reflexive, q-stable
  have last: rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ leave; idle
    by triple-seq(m: q) using left, after
    rely r ⋒ guar g ⋒ {p}; ⌈q'⌉
  ≽ by triple-rounds(body: ⟦b⟧true; c, exit: leave; idle, loop: loop; idle)
    using g-reflexive, unfolds, again, last
    loop; idle
  ≽ by idle-nil
    loop
qed

# The same for a guard that is as good as one read. p0 and p1 hold once it is found true or false.
law rely-spin (p, p0, p1 : pred, r, g : rel, b : expr, c : cmd)
  assumes g-reflexive: reflexive(g)
  assumes b-single-reference: single_reference(b, r)
  assumes b-boolean: p ⊆ type_of(b, booleans)
  assumes p-stable: stable(p, r)
  assumes p0-stable: stable(p0, r)
  assumes p1-stable: stable(p1, r)
  assumes if-true: p ∩ eq(embed(true), b) ⊆ p0
  assumes if-false: p ∩ eq(embed(false), b) ⊆ p1
  assumes round: rely r ⋒ guar g ⋒ {p0}; ⌈p'⌉ ≽ c
  shows rely r ⋒ guar g ⋒ {p}; ⌈p1'⌉ ≽ while b do c; π id od
proof
  let Q : val -> pred = λ k : val . k = embed(true) ∧ p0 ∨ k = embed(false) ∧ p1
  have reads (k : val): rely r ⋒ guar g ⋒ {p}; ⌈Q(k)'⌉ ≽ ⟦b⟧k
    by partial-total, triple-eval
      using g-reflexive, b-single-reference, b-boolean, p-stable, p0-stable, p1-stable, if-true, if-false
  have body: rely r ⋒ guar g ⋒ {Q(embed(true))}; ⌈p'⌉ ≽ c
    by assert-weaken(p2: p0), round
  by triple-spin(Q: Q) using g-reflexive, p1-stable, reads, body
qed

# For the code laws: P has held whenever a round starts.
lemma code-forever (r, g : rel, s : state, body, exit, loop : cmd, P, q : pred)
  assumes g-reflexive: reflexive(g)
  assumes unfolds: exit ∨ body; π id; loop ≽ loop
  assumes entry: P(s)
  assumes again: ∀ h : state . P(h) ⇒ (rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, P)'⌉ ≽ body)
  assumes leave: ∀ h : state . P(h) ⇒ (rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, q)'⌉ ≽ exit)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; ⌈image(r^*, q)'⌉ ≽ loop
proof
  have stays: rely r ⋒ guar g ⋒ {image(r^*, P)}; ⌈image(r^*, P)'⌉ ≽ body
    by triple-since(r: r, m: P) using again
  have leaves: rely r ⋒ guar g ⋒ {image(r^*, P)}; ⌈image(r^*, q)'⌉ ≽ exit
    by triple-since(r: r, m: P) using leave
    rely r ⋒ guar g ⋒ {closure(r, s)}; ⌈image(r^*, q)'⌉
  ≽ by assert-weaken using entry
    rely r ⋒ guar g ⋒ {image(r^*, P)}; ⌈image(r^*, q)'⌉
  ≽ by triple-rounds(body: body, exit: exit, loop: loop) using g-reflexive, unfolds, stays, leaves
    loop
qed

# code-while, code-loop and code-repeat with no variant.
law code-while.endless (r, g : rel, s : state, b : expr, E : state -> bool -> pred, c : cmd,
                        P, q : pred)
  assumes g-reflexive: reflexive(g)
  assumes reads: ∀ h : state . ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, h)};
    [(∃ v : bool . k = embed(v) ∧ image(r^*, E(h, v)))'] ≽ ⟦b⟧k
  assumes entry: P(s)
  assumes round: ∀ h : state . P(h) ⇒
    (∀ t : state . E(h, true, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)}; ⌈image(r^*, P)'⌉ ≽ c))
  assumes exit: ∀ h : state . P(h) ⇒ (∀ t : state . E(h, false, t) ⇒ q(t))
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; ⌈image(r^*, q)'⌉ ≽ while b do c; π id od
proof
  let found : bool -> pred = λ v : bool . λ t : state . ∃ h : state . P(h) ∧ E(h, v, t)
  let Q : val -> pred = λ k : val . ∃ v : bool . k = embed(v) ∧ image(r^*, found(v))
  have value (k : val): rely r ⋒ guar g ⋒ {image(r^*, P)}; ⌈Q(k)'⌉ ≽ ⟦b⟧k
  proof
    have each (h : state)
      assumes invariant: P(h)
      shows rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈Q(k)'⌉ ≽ ⟦b⟧k
    proof
      have read: rely r ⋒ guar g ⋒ {closure(r, h)};
        ⌈(∃ v : bool . k = embed(v) ∧ image(r^*, E(h, v)))'⌉ ≽ ⟦b⟧k
        by triple-reading using g-reflexive, reads
      by triple-post(m: ∃ v : bool . k = embed(v) ∧ image(r^*, E(h, v))) using read, invariant
    qed
    by triple-since(r: r, m: P) using each
  qed
  have from (t : state)
    assumes entered: found(true, t)
    shows rely r ⋒ guar g ⋒ {closure(r, t)}; ⌈image(r^*, P)'⌉ ≽ c
    by logic using round, entered
  have body: rely r ⋒ guar g ⋒ {Q(embed(true))}; ⌈image(r^*, P)'⌉ ≽ c
  proof
      rely r ⋒ guar g ⋒ {Q(embed(true))}; ⌈image(r^*, P)'⌉
    ≽ by assert-weaken
      rely r ⋒ guar g ⋒ {image(r^*, found(true))}; ⌈image(r^*, P)'⌉
    ≽ by triple-since(r: r, m: found(true)) using from
      c
  qed
    rely r ⋒ guar g ⋒ {closure(r, s)}; ⌈image(r^*, q)'⌉
  ≽ by assert-weaken using entry
    rely r ⋒ guar g ⋒ {image(r^*, P)}; ⌈image(r^*, q)'⌉
  ≽ by triple-spin(Q: Q) using g-reflexive, image-closure-stable(r: r, p: q), value, body, exit
    while b do c; π id od
qed

law code-loop.endless (r, g : rel, s : state, guard : bool -> cmd, E : state -> bool -> pred,
                       c : cmd, P, q : pred)
  assumes g-reflexive: reflexive(g)
  assumes reading: ∀ h : state . ∀ v : bool .
    rely (r ∪ id) ⋒ guar id ⋒ {closure(r, h)}; [image(r^*, E(h, v))'] ≽ guard(v)
  assumes entry: P(s)
  assumes round: ∀ h : state . P(h) ⇒
    (∀ t : state . E(h, true, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)}; ⌈image(r^*, P)'⌉ ≽ c))
  assumes exit: ∀ h : state . P(h) ⇒ (∀ t : state . E(h, false, t) ⇒ q(t))
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; ⌈image(r^*, q)'⌉
    ≽ (ν x . guard(true); c; π id; x ∨ guard(false))
proof
  let loop : cmd = ν x . guard(true); c; π id; x ∨ guard(false)
  have unfolds: guard(false) ∨ (guard(true); c); π id; loop ≽ loop
    by nu-unfold(f: λ x : cmd . guard(true); c; π id; x ∨ guard(false))
  have again (h : state)
    assumes invariant: P(h)
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, P)'⌉ ≽ guard(true); c
  proof
    have found: rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, E(h, true))'⌉ ≽ guard(true)
      by triple-reading using g-reflexive, reading
    have rest: rely r ⋒ guar g ⋒ {image(r^*, E(h, true))}; ⌈image(r^*, P)'⌉ ≽ c
      by triple-since(r: r, m: E(h, true)) using round, invariant
    by triple-seq(m: image(r^*, E(h, true)), c: guard(true)) using found, rest
  qed
  have leave (h : state)
    assumes invariant: P(h)
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, q)'⌉ ≽ guard(false)
    by code-reading(s: h, m: E(h, false), q: q) using g-reflexive, reading, exit, invariant
  by code-forever(body: guard(true); c, exit: guard(false), loop: loop, P: P)
    using g-reflexive, unfolds, entry, again, leave
qed

law code-repeat.endless (r, g : rel, s : state, done : bool -> cmd, E : state -> bool -> pred,
                         c : cmd, P, q : pred)
  assumes g-reflexive: reflexive(g)
  assumes reading: ∀ u : state . ∀ v : bool .
    rely (r ∪ id) ⋒ guar id ⋒ {closure(r, u)}; [image(r^*, E(u, v))'] ≽ done(v)
  assumes entry: P(s)
  assumes round: ∀ h : state . P(h) ⇒ (rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, λ u : state .
    (∀ w : state . E(u, false, w) ⇒ P(w)) ∧ (∀ w : state . E(u, true, w) ⇒ q(w)))'⌉ ≽ c)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; ⌈image(r^*, q)'⌉
    ≽ (ν x . c; (done(true) ∨ done(false); π id; x))
proof
  let loop : cmd = ν x . c; (done(true) ∨ done(false); π id; x)
  let ended : pred = λ u : state .
    (∀ w : state . E(u, false, w) ⇒ P(w)) ∧ (∀ w : state . E(u, true, w) ⇒ q(w))
  have unfolds: c; done(true) ∨ (c; done(false)); π id; loop ≽ loop
  proof
      c; done(true) ∨ c; done(false); π id; loop
    = by nondet-seq-distrib-left
      c; (done(true) ∨ done(false); π id; loop)
    = by nu-unfold(f: λ x : cmd . c; (done(true) ∨ done(false); π id; x))
      loop
  qed
  have tested (v : bool, m : pred, h : state)
    assumes follows: ∀ u : state . ended(u) ⇒ (∀ w : state . E(u, v, w) ⇒ m(w))
    assumes invariant: P(h)
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, m)'⌉ ≽ c; done(v)
  proof
    have each (u : state)
      assumes after: ended(u)
      shows rely r ⋒ guar g ⋒ {closure(r, u)}; ⌈image(r^*, m)'⌉ ≽ done(v)
      by code-reading(s: u, m: E(u, v), q: m) using g-reflexive, reading, follows, after
    have rest: rely r ⋒ guar g ⋒ {image(r^*, ended)}; ⌈image(r^*, m)'⌉ ≽ done(v)
      by triple-since(r: r, m: ended) using each
    by triple-seq(m: image(r^*, ended), c: c, d: done(v)) using round, invariant, rest
  qed
  have again (h : state)
    assumes invariant: P(h)
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, P)'⌉ ≽ c; done(false)
    by tested(v: false, m: P, h: h) using invariant
  have leave (h : state)
    assumes invariant: P(h)
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; ⌈image(r^*, q)'⌉ ≽ c; done(true)
    by tested(v: true, m: q, h: h) using invariant
  by code-forever(body: c; done(false), exit: c; done(true), loop: loop, P: P)
    using g-reflexive, unfolds, entry, again, leave
qed
