# Contracts of procedures and threads. The precondition {{s}} says that the command starts exactly
# in the state s, so the postcondition can refer to s for the initial values.
theory Contracts

# A command that is known by its contract, as a statement of code.
law code-contract (r, g : rel, s : state, c : cmd, q : pred) also partial
  assumes later: ∀ t : state . closure(r, s, t) ⇒ (rely r ⋒ guar g ⋒ {{t}}; [q'] ≽ c)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ c
proof
  have exact: rely r ⋒ guar g ⋒ {closure(r, s)}; [q'] ≽ c
    by triple-cases(I: closure(r, s), ps: λ t : state . {t}, p: closure(r, s)) using later
  by triple-post(m: q) using exact, image-closure-now(r: r, p: q)
qed

# Code meets a contract if the postcondition holds whatever the environment does after it.
law contract-code (r, g : rel, s : state, c : cmd, q : pred) also partial
  assumes code: rely r ⋒ guar g ⋒ {closure(r, s)};
    [image(r^*, λ t : state . ∀ u : state . closure(r, t, u) ⇒ q(u))'] ≽ c
  shows rely r ⋒ guar g ⋒ {{s}}; [q'] ≽ c
  by triple-weaken(p1: closure(r, s), r1: r, g1: g,
      q1: image(r^*, λ t : state . ∀ u : state . closure(r, t, u) ⇒ q(u))) using code

# A contract serves under another rely and guarantee, compared where the invariant I holds.
law contract-adapt (r, g, r1, g1 : rel, s : state, c : cmd, I, m, q : pred) also partial
  assumes contract: rely r1 ⋒ guar g1 ⋒ {{s}}; [m'] ≽ c
  assumes start: I(s)
  assumes relies: ∀ t : state . I(t) ⇒ (∀ u : state . r(t, u) ⇒ r1(t, u) ∧ I(u))
  assumes guarantees: ∀ t : state . I(t) ⇒ (∀ u : state . g1(t, u) ⇒ g(t, u) ∧ I(u))
  assumes ends: ∀ t : state . I(t) ⇒ m(t) ⇒ q(t)
  shows rely r ⋒ guar g ⋒ {{s}}; [q'] ≽ c
  by triple-invariant(I: I, m: m, r1: r1, g1: g1) using contract, start, relies, guarantees, ends

# A partial procedure may call one that ends.
law contract-total (r, g : rel, p : pred, X : var -> bool, q : rel, c : cmd)
  assumes total: rely r ⋒ guar g ⋒ {p}; X:[q] ≽ c
  shows rely r ⋒ guar g ⋒ {p}; X:⌈q⌉ ≽ c
  by partial-total, total

# From a specification to its triple for one initial state, in which the frame is a guarantee.
law contract-start (r, g : rel, p : pred, X : var -> bool, q : rel, c : cmd, s : state) also partial
  assumes contract: rely r ⋒ guar g ⋒ {p}; X:[q] ≽ c
  assumes start: p(s)
  shows rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s}}; [q(s)'] ≽ c
proof
    rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s}}; [q(s)']
  ≽ by spec-strengthen-under-pre
    rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s}}; [q]
  ≽ by assert-weaken using start
    rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {p}; [q]
  = by logic
    rely r ⋒ guar g ⋒ {p}; X:[q]
  ≽ by contract
    c
qed

# And back, for one initial state and then for all.
lemma contract-state (r, g : rel, p : pred, X : var -> bool, q : rel, c : cmd, s : state)
  also partial
  assumes triple: p(s) ⇒ (rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s}}; [q(s)'] ≽ c)
  shows {{s}}; (rely r ⋒ guar g ⋒ {p}; X:[q]) ≽ c
proof
    {{s}}; (rely r ⋒ guar g ⋒ {p}; X:[q])
  = by logic
    rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s} ∩ p}; [q]
  ≽ by spec-strengthen-under-pre
    rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s} ∩ p}; [q(s)']
  ≽ by triple-cases(I: λ t : state . p(s), ps: λ t : state . {s}, p: {s} ∩ p) using triple
    c
qed

law contract-introduce (r, g : rel, p : pred, X : var -> bool, q : rel, c : cmd) also partial
  assumes each: ∀ s : state . p(s) ⇒ (rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s}}; [q(s)'] ≽ c)
  shows rely r ⋒ guar g ⋒ {p}; X:[q] ≽ c
proof
  have from (s : state): {{s}}; (rely r ⋒ guar g ⋒ {p}; X:[q]) ≽ c
    by contract-state(r: r, g: g, p: p, X: X, q: q, s: s) using each
  by assert-cases(I: λ s : state . true, p0: λ s : state . {s}, p: true,
      c: rely r ⋒ guar g ⋒ {p}; X:[q]) using from
qed

# The code may refer to the initial state, as an assertion about old values does.
law contract-introduce-old (r, g : rel, p : pred, X : var -> bool, q : rel, c : state -> cmd)
  also partial
  assumes each: ∀ s : state . p(s) ⇒ (rely r ⋒ guar (g ∧ id_on(compl(X))) ⋒ {{s}}; [q(s)'] ≽ c(s))
  shows rely r ⋒ guar g ⋒ {p}; X:[q] ≽ (⋁ s : state . τ ({s}); c(s))
proof
  have from (s : state): rely r ⋒ guar g ⋒ {p}; X:[q] ≽ τ ({s}); c(s)
  proof
    have assumed: {{s}}; (rely r ⋒ guar g ⋒ {p}; X:[q]) ≽ c(s)
      by contract-state(r: r, g: g, p: p, X: X, q: q, s: s) using each
    by Galois-assert-test(p: {s}, c: rely r ⋒ guar g ⋒ {p}; X:[q], d: c(s)) using assumed
  qed
  by refine-choice.right using from
qed

# Each thread must tolerate the environment and the guarantees of the other threads.
law contract-par (r, g0, g1 : rel, s : state, c, d : cmd, m0, m1 : pred) also partial
  assumes left: rely (r ∨ g1) ⋒ guar g0 ⋒ {{s}}; [m0'] ≽ c
  assumes right: rely (r ∨ g0) ⋒ guar g1 ⋒ {{s}}; [m1'] ≽ d
  shows rely r ⋒ guar (g0 ∨ g1) ⋒ {{s}}; [(m0 ∧ m1)'] ≽ c ∥ d
  by triple-par(q0: m0, q1: m1, r0: r ∨ g1, r1: r ∨ g0, g0: g0, g1: g1, c: c, d: d)
    using left, right

law contract-Parallel (r : rel, S : set<'a>, gs : 'a -> rel, s : state, c : 'a -> cmd,
                       ms : 'a -> pred) also partial
  assumes each: ∀ i ∈ S . rely (r ∨ (∃ j ∈ S . j ≠ i ∧ gs(j))) ⋒ guar gs(i) ⋒ {{s}}; [ms(i)'] ≽ c(i)
  shows rely r ⋒ guar (∃ i ∈ S . gs(i)) ⋒ {{s}}; [(∀ i ∈ S . ms(i))'] ≽ (∥ i ∈ S . c(i))
proof
    rely r ⋒ guar (∃ i ∈ S . gs(i)) ⋒ {{s}}; [(∀ i ∈ S . ms(i))']
  ≽ by Parallel-introduce
    ∥ i ∈ S . rely (r ∨ (∃ j ∈ S . j ≠ i ∧ gs(j))) ⋒ guar gs(i) ⋒ {{s}}; [ms(i)']
  ≽ by Parallel-mono using each
    ∥ i ∈ S . c(i)
qed
