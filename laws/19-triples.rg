# Triples: specifications whose postcondition speaks of the final state alone. Started where p
# holds, and while the environment keeps to r, the command keeps to g and ends where q holds. In a
# partial triple it need not end.
theory Triples

# This gives the partial form of any rule that is stated for [q] alone.
law triple-total (p, q : pred, r, g : rel, c : cmd)
  assumes total: rely r ⋒ guar g ⋒ {p}; [q'] ≽ c
  shows rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ c
  by partial-total, total

law triple-weaken (p, p1, q, q1 : pred, r, r1, g, g1 : rel, c : cmd) also partial
  assumes triple: rely r1 ⋒ guar g1 ⋒ {p1}; [q1'] ≽ c
  assumes weaker-pre: p ⊆ p1
  assumes stronger-post: q1 ⊆ q
  assumes weaker-rely: r ⊆ r1
  assumes stronger-guarantee: g1 ⊆ g
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ c
proof
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by rely-weaken(r1: r, r2: r1) using weaker-rely
    rely r1 ⋒ guar g ⋒ {p}; [q']
  ≽ by guar-strengthen(g1: g, g2: g1) using stronger-guarantee
    rely r1 ⋒ guar g1 ⋒ {p}; [q']
  ≽ by assert-weaken(p1: p, p2: p1) using weaker-pre
    rely r1 ⋒ guar g1 ⋒ {p1}; [q']
  ≽ by spec-strengthen(q1: q', q2: q1') using stronger-post
    rely r1 ⋒ guar g1 ⋒ {p1}; [q1']
  ≽ by triple
    c
qed

# The same for the postcondition alone.
law triple-post (p, m, q : pred, r, g : rel, c : cmd) also partial
  assumes triple: rely r ⋒ guar g ⋒ {p}; [m'] ≽ c
  assumes stronger: m ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ c
  by spec-strengthen(q1: q', q2: m'), triple using stronger

# A precondition may be split into any number of cases.
law triple-cases (I : 'a -> bool, ps : 'a -> pred, p, q : pred, r, g : rel, c : cmd) also partial
  assumes covered: p ⊆ (∃ i ∈ I . ps(i))
  assumes each: ∀ i ∈ I . rely r ⋒ guar g ⋒ {ps(i)}; [q'] ≽ c
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ c
  by assert-cases(I: I, p0: ps, p: p, c: rely r ⋒ guar g ⋒ [q'], d: c) using covered, each

# The rules for commands. A command that takes steps needs a reflexive guarantee, since it may
# stutter, and conditions that are stable under the rely.
law triple-nil (p, q : pred, r, g : rel)
  assumes done: p ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ nil
proof
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by spec-strengthen-under-pre.total using done
    rely r ⋒ guar g ⋒ {p}; [id]
  ≽ by rely-remove, assert-remove
    guar g ⋒ [id]
  ≽ by spec-to-test
    guar g ⋒ τ true
  = by guar-test, test-univ
    nil
qed

law triple-nil.partial (p, q : pred, r, g : rel)
  assumes done: p ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ nil
  by partial-total, triple-nil using done

law triple-seq (p, m, q : pred, r, g : rel, c, d : cmd) also partial
  assumes first: rely r ⋒ guar g ⋒ {p}; [m'] ≽ c
  assumes second: rely r ⋒ guar g ⋒ {m}; [q'] ≽ d
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ c; d
proof
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by sequential-introduce
    (rely r ⋒ guar g ⋒ {p}; [m']); (rely r ⋒ guar g ⋒ {m}; [q'])
  ≽ by first, second
    c; d
qed

law triple-choice (I : 'a -> bool, p, q : pred, r, g : rel, c : 'a -> cmd) also partial
  assumes each: ∀ i ∈ I . rely r ⋒ guar g ⋒ {p}; [q'] ≽ c(i)
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ (⋁ i ∈ I . c(i))
  by refine-choice.right using each

law triple-idle (p : pred, r, g : rel)
  assumes g-reflexive: reflexive(g)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ guar g ⋒ {p}; [p'] ≽ idle
proof
    rely r ⋒ guar g ⋒ {p}; [p']
  ≽ by spec-strengthen.total
    rely r ⋒ guar g ⋒ {p}; [r^* ▷ p]
  ≽ by rely-idle using p-stable
    rely r ⋒ guar g ⋒ idle
  ≽ by rely-remove, guar-idle using g-reflexive
    idle
qed

law triple-idle.partial (p : pred, r, g : rel)
  assumes g-reflexive: reflexive(g)
  assumes p-stable: stable(p, r)
  shows rely r ⋒ guar g ⋒ {p}; ⌈p'⌉ ≽ idle
  by partial-total, triple-idle using g-reflexive, p-stable

law triple-opt (p, q : pred, r, g, a : rel)
  assumes g-reflexive: reflexive(g)
  assumes step: p ◁ a ⊆ g ▷ q
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ opt a
proof
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by rely-remove, spec-to-opt
    {p}; (guar g ⋒ opt (q'))
  = by guar-opt using g-reflexive
    {p}; opt (g ∩ q')
  ≽ by opt-strengthen-under-pre using step
    {p}; opt a
  ≽ by assert-remove
    opt a
qed

law triple-atomic (p, q : pred, r, g, a : rel)
  assumes g-reflexive: reflexive(g)
  assumes p-stable: stable(p, r)
  assumes q-stable: stable(q, r)
  assumes step: p ◁ a ⊆ g ▷ q
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ ⟨a⟩
proof
  have before: rely r ⋒ guar g ⋒ {p}; [p'] ≽ idle
    by triple-idle using g-reflexive, p-stable
  have during: rely r ⋒ guar g ⋒ {p}; [q'] ≽ opt a
    by triple-opt using g-reflexive, step
  have after: rely r ⋒ guar g ⋒ {q}; [q'] ≽ idle
    by triple-idle using g-reflexive, q-stable
  have rest: rely r ⋒ guar g ⋒ {p}; [q'] ≽ opt a; idle
    by triple-seq(m: q) using during, after
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by triple-seq(m: p, c: idle, d: opt a; idle) using before, rest
    idle; opt a; idle
  = by atomic-spec-no-pre
    ⟨a⟩
qed

law triple-atomic.partial (p, q : pred, r, g, a : rel)
  assumes g-reflexive: reflexive(g)
  assumes p-stable: stable(p, r)
  assumes q-stable: stable(q, r)
  assumes step: p ◁ a ⊆ g ▷ q
  shows rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ ⟨a⟩
  by partial-total, triple-atomic using g-reflexive, p-stable, q-stable, step

# Q(k) is what is known once the expression has been evaluated to k. It may read any number of
# variables that the environment changes.
law triple-assign (p, q : pred, Q : val -> pred, r, g : rel, x : var, e : expr) also partial
  assumes reads: ∀ k : val . rely r ⋒ guar g ⋒ {p}; [Q(k)'] ≽ ⟦e⟧k
  assumes write: ∀ k : val . rely r ⋒ guar g ⋒ {Q(k)}; [q'] ≽ ⟨update(x, k)⟩
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ x := e
proof
  have each (k : val): rely r ⋒ guar g ⋒ {p}; [q'] ≽ ⟦e⟧k; opt update(x, k); idle
  proof
      rely r ⋒ guar g ⋒ {p}; [q']
    ≽ by triple-seq(m: Q(k), c: ⟦e⟧k, d: ⟨update(x, k)⟩) using reads, write
      ⟦e⟧k; ⟨update(x, k)⟩
    = by atomic-spec-no-pre
      ⟦e⟧k; idle; opt update(x, k); idle
    ≽ by idle-nil
      ⟦e⟧k; opt update(x, k); idle
  qed
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by refine-choice.right using each
    ⋁ k : val . ⟦e⟧k; opt update(x, k); idle
  = by assign
    x := e
qed

law triple-if (p, q : pred, Q : val -> pred, r, g : rel, b : expr, c, d : cmd) also partial
  assumes g-reflexive: reflexive(g)
  assumes q-stable: stable(q, r)
  assumes reads: ∀ k : val . rely r ⋒ guar g ⋒ {p}; [Q(k)'] ≽ ⟦b⟧k
  assumes b-boolean: ∀ k : val . ¬booleans(k) ⇒ Q(k) ⊆ false
  assumes then-branch: rely r ⋒ guar g ⋒ {Q(embed(true))}; [q'] ≽ c
  assumes else-branch: rely r ⋒ guar g ⋒ {Q(embed(false))}; [q'] ≽ d
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ if b then c else d fi
proof
  have if-true: rely r ⋒ guar g ⋒ {p}; [q'] ≽ ⟦b⟧true; c
    by triple-seq(m: Q(embed(true))) using reads, then-branch
  have if-false: rely r ⋒ guar g ⋒ {p}; [q'] ≽ ⟦b⟧false; d
    by triple-seq(m: Q(embed(false))) using reads, else-branch
  have either: rely r ⋒ guar g ⋒ {p}; [q'] ≽ ⟦b⟧true; c ∨ ⟦b⟧false; d
    by choice-least using if-true, if-false
  have after: rely r ⋒ guar g ⋒ {q}; [q'] ≽ idle
    by triple-idle using g-reflexive, q-stable
  have boolean: rely r ⋒ guar g ⋒ {p}; [q'] ≽ (⟦b⟧true; c ∨ ⟦b⟧false; d); idle
    by triple-seq(m: q) using either, after
  have otherwise (k : val)
    assumes other: ¬booleans(k)
    shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ ⟦b⟧k; abort
  proof
    have never: rely r ⋒ guar g ⋒ {Q(k)}; [q'] ≽ abort
    proof
        rely r ⋒ guar g ⋒ {Q(k)}; [q']
      ≽ by assert-weaken(p1: Q(k), p2: false) using b-boolean, other
        {false}; (rely r ⋒ guar g ⋒ [q'])
      = by assert-false, abort-seq
        abort
    qed
    by triple-seq(m: Q(k)) using reads, never
  qed
  have not-boolean: rely r ⋒ guar g ⋒ {p}; [q'] ≽ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
    by refine-choice.right using otherwise
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by choice-least using boolean, not-boolean
    (⟦b⟧true; c ∨ ⟦b⟧false; d); idle ∨ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
  = by conditional
    if b then c else d fi
qed

# Each thread must tolerate the environment and the guarantee of the other.
law triple-par (p, q, q0, q1 : pred, r, r0, r1, g, g0, g1 : rel, c, d : cmd) also partial
  assumes left: rely r0 ⋒ guar g0 ⋒ {p}; [q0'] ≽ c
  assumes right: rely r1 ⋒ guar g1 ⋒ {p}; [q1'] ≽ d
  assumes left-rely: r ∪ g1 ⊆ r0
  assumes right-rely: r ∪ g0 ⊆ r1
  assumes guarantees: g0 ∪ g1 ⊆ g
  assumes combines: q0 ∩ q1 ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ c ∥ d
proof
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by parallel-introduce using left-rely, right-rely, guarantees, combines
    (rely r0 ⋒ guar g0 ⋒ {p}; [q0']) ∥ (rely r1 ⋒ guar g1 ⋒ {p}; [q1'])
  ≽ by left, right
    c ∥ d
qed

# A rely and a guarantee together, one step at a time.
lemma rely-guar-iter (r, g : rel): rely r ⋒ guar g = (π g ∨ ε r ∨ ε (¬r); abort)^ω
proof
    rely r ⋒ guar g
  = by conj-rely-guar
    (π g ∨ ε r)^ω; (nil ∨ ε (¬r); abort)
  = by abort-seq(c: (ε (¬r); abort)^ω)
    (π g ∨ ε r)^ω; (nil ∨ ε (¬r); abort; (ε (¬r); abort)^ω)
  = by iter-unfold(c: ε (¬r); abort)
    (π g ∨ ε r)^ω; (ε (¬r); abort)^ω
  = by abort-seq(c: (π g ∨ ε r)^ω)
    (π g ∨ ε r)^ω; (ε (¬r); abort; (π g ∨ ε r)^ω)^ω
  = by decomposition(c: π g ∨ ε r, d: ε (¬r); abort)
    (π g ∨ ε r ∨ ε (¬r); abort)^ω
qed

# If every step keeps I, relies and guarantees need only be compared in states where I holds.
lemma rely-guar-invariant (I : pred, r, r1, g, g1 : rel)
  assumes relies: I ◁ r ⊆ r1 ▷ I
  assumes guarantees: I ◁ g1 ⊆ g ▷ I
  shows (rely r ⋒ guar g); τ I ≽ τ I; (rely r1 ⋒ guar g1)
proof
  have program: π g; τ I ≽ τ I; π g1
  proof
      π g; τ I
    ≽ by pgm-refine(r1: g, r2: g ▷ I), seq-pgm-test
      π (g ▷ I)
    ≽ by pgm-refine(r2: I ◁ g1), seq-test-pgm using guarantees
      τ I; π g1
  qed
  have kept: ε r; τ I ≽ ε (I ◁ r)
  proof
      ε r; τ I
    ≽ by env-refine(r1: r, r2: r ▷ I), seq-env-test
      ε (r ▷ I)
    ≽ by env-refine using relies
      ε (I ◁ r)
  qed
  have broken: ε (¬r); abort ≽ τ I; ε (¬r1); abort
    by env-refine(r1: ¬r, r2: I ◁ (¬r1)), seq-test-env using relies
  have environment: ε r; τ I ∨ ε (¬r); abort ≽ τ I; ε r1
  proof
      ε r; τ I ∨ ε (¬r); abort
    ≽ by kept, abort-greatest(c: nil)
      ε (I ◁ r) ∨ ε (¬r)
    = by nondet-env-env
      ε ((I ◁ r) ∪ (¬r))
    ≽ by env-refine(r2: I ◁ r1), seq-test-env
      τ I; ε r1
  qed
  have one: (π g ∨ ε r ∨ ε (¬r); abort); τ I ≽ τ I; (π g1 ∨ ε r1 ∨ ε (¬r1); abort)
  proof
      (π g ∨ ε r ∨ ε (¬r); abort); τ I
    = by nondet-seq-distrib-right twice, abort-seq
      π g; τ I ∨ ε r; τ I ∨ ε (¬r); abort
    = by choice-idempotent(c: ε (¬r); abort)
      π g; τ I ∨ (ε r; τ I ∨ ε (¬r); abort) ∨ ε (¬r); abort
    ≽ by program, environment, broken
      τ I; π g1 ∨ τ I; ε r1 ∨ τ I; ε (¬r1); abort
    = by nondet-seq-distrib-left twice
      τ I; (π g1 ∨ ε r1 ∨ ε (¬r1); abort)
  qed
  have all (a, a1 : cmd)
    assumes step: a; τ I ≽ τ I; a1
    shows a^ω; τ I ≽ τ I; a1^ω
  proof
    have dense: τ I ∨ a; τ I; a1^ω ≽ τ I; a1^ω
    proof
        τ I ∨ a; τ I; a1^ω
      ≽ by step
        τ I ∨ τ I; a1; a1^ω
      = by nondet-seq-distrib-left(c: τ I, d0: nil, d1: a1; a1^ω)
        τ I; (nil ∨ a1; a1^ω)
      = by iter-unfold(c: a1)
        τ I; a1^ω
    qed
    by iter-induction(x: τ I; a1^ω, c: a, d: τ I) using dense
  qed
    (rely r ⋒ guar g); τ I
  = by rely-guar-iter
    (π g ∨ ε r ∨ ε (¬r); abort)^ω; τ I
  ≽ by all using one
    τ I; (π g1 ∨ ε r1 ∨ ε (¬r1); abort)^ω
  = by rely-guar-iter
    τ I; (rely r1 ⋒ guar g1)
qed

# Such an invariant also holds at the end.
law triple-invariant (I, p, m, q : pred, r, r1, g, g1 : rel, c : cmd) also partial
  assumes triple: rely r1 ⋒ guar g1 ⋒ {p}; [m'] ≽ c
  assumes start: p ⊆ I
  assumes relies: I ◁ r ⊆ r1 ▷ I
  assumes guarantees: I ◁ g1 ⊆ g ▷ I
  assumes ends: I ∩ m ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ c
proof
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by spec-strengthen(q1: q', q2: m' ▷ I) using ends
    {p}; (rely r ⋒ guar g ⋒ [m' ▷ I])
  = by spec-test-restricts(q: m', p: I)
    {p}; (rely r ⋒ guar g ⋒ [m']; τ I)
  = by test-suffix-interchange.conj(p: I, c: rely r ⋒ guar g, d: [m'])
    {p}; (rely r ⋒ guar g ⋒ [m']); τ I
  = by test-suffix-interchange.conj(p: I, c: [m'], d: rely r ⋒ guar g)
    {p}; ((rely r ⋒ guar g); τ I ⋒ [m'])
  ≽ by rely-guar-invariant(I: I, r1: r1, g1: g1) using relies, guarantees
    {p}; (τ I; (rely r1 ⋒ guar g1) ⋒ [m'])
  ≽ by test-intro(p: I)
    {p}; (τ I; (rely r1 ⋒ guar g1) ⋒ τ I; [m'])
  = by sync-test-distrib.conj
    {p}; τ I; (rely r1 ⋒ guar g1 ⋒ [m'])
  ≽ by test-strengthen(p1: I, p2: p), seq-assert-test using start
    {p}; (rely r1 ⋒ guar g1 ⋒ [m'])
  ≽ by triple
    c
qed

# A command that changes nothing keeps a stable precondition. Its rely includes id, so that it can
# run beside others of its kind, as the operands of an expression do.
law triple-stutter (p, m, q : pred, r : rel, c : cmd)
  assumes triple: rely (r ∪ id) ⋒ guar id ⋒ {p}; [m'] ≽ c
  assumes p-stable: stable(p, r)
  assumes ends: p ∩ m ⊆ q
  shows rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ c
  by triple-invariant(I: p, p: p, m: m, q: q, r: r ∪ id, r1: r ∪ id, g: id, g1: id)
    using triple, p-stable, ends

law triple-stutter-par (p, q0, q1, q : pred, r : rel, c, d : cmd)
  assumes left: rely (r ∪ id) ⋒ guar id ⋒ {p}; [q0'] ≽ c
  assumes right: rely (r ∪ id) ⋒ guar id ⋒ {p}; [q1'] ≽ d
  assumes combines: q0 ∩ q1 ⊆ q
  shows rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ c ∥ d
  by triple-par(q0: q0, q1: q1, r0: r ∪ id, r1: r ∪ id, g0: id, g1: id) using left, right, combines

# What is known of an operator's value follows from what is known of its operands' values.
law triple-unary (p, q : pred, Q : val -> pred, r : rel, f : val -> val, e : expr, k : val)
  assumes operand: ∀ j : val . rely (r ∪ id) ⋒ guar id ⋒ {p}; [Q(j)'] ≽ ⟦e⟧j
  assumes p-stable: stable(p, r)
  assumes result: ∀ j : val . k = f(j) ⇒ p ∩ Q(j) ⊆ q
  shows rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ ⟦unary(f, e)⟧k
proof
  have each (j : val)
    assumes gives: k = f(j)
    shows rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ ⟦e⟧j
    by triple-stutter(m: Q(j)) using operand, p-stable, result, gives
  by unary-introduce using each
qed

law triple-binary (p, q : pred, Q1, Q2 : val -> pred, r : rel, f : val -> val -> val, e1, e2 : expr,
                   k : val)
  assumes left: ∀ i : val . rely (r ∪ id) ⋒ guar id ⋒ {p}; [Q1(i)'] ≽ ⟦e1⟧i
  assumes right: ∀ j : val . rely (r ∪ id) ⋒ guar id ⋒ {p}; [Q2(j)'] ≽ ⟦e2⟧j
  assumes p-stable: stable(p, r)
  assumes result: ∀ i, j : val . k = f(i, j) ⇒ p ∩ Q1(i) ∩ Q2(j) ⊆ q
  shows rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ ⟦binary(f, e1, e2)⟧k
proof
  have each (i, j : val)
    assumes gives: k = f(i, j)
    shows rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ ⟦e1⟧i ∥ ⟦e2⟧j
  proof
    have both: rely (r ∪ id) ⋒ guar id ⋒ {p}; [(Q1(i) ∩ Q2(j))'] ≽ ⟦e1⟧i ∥ ⟦e2⟧j
      by triple-stutter-par(q0: Q1(i), q1: Q2(j)) using left, right
    by triple-stutter(m: Q1(i) ∩ Q2(j)) using both, p-stable, result, gives
  qed
  by binary-introduce using each
qed

# A single-reference expression is as good as one read.
law triple-eval (p, q : pred, r, g : rel, e : expr, k : val)
  assumes g-reflexive: reflexive(g)
  assumes e-single-reference: single_reference(e, r)
  assumes p-stable: stable(p, r)
  assumes q-stable: stable(q, r)
  assumes result: p ∩ eq(k, e) ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ ⟦e⟧k
proof
    rely r ⋒ guar g ⋒ {p}; [q']
  ≽ by rely-eval(k: k, e: e) using e-single-reference, p-stable, q-stable, result
    guar g ⋒ ⟦e⟧k
  = by guar-eval using g-reflexive
    ⟦e⟧k
qed
