# Executing code symbolically. Each law starts some time after the state s, and shows that q holds
# at some moment after which only the environment acts.
#
# Reading always ends, so a premise about it has spec(q), which is [q] in a law's partial form too.
theory Code

law code-nil (r, g : rel, s : state, q : pred) also partial
  assumes done: q(s)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ nil
  by triple-nil using done

# What must hold after c is that d does the rest from there.
law code-seq (r, g : rel, s : state, c, d : cmd, q : pred) also partial
  assumes first: rely r ⋒ guar g ⋒ {closure(r, s)};
    [image(r^*, λ t : state . (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ d))'] ≽ c
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ c; d
proof
  have second: rely r ⋒ guar g ⋒ {image(r^*, λ t : state .
      (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ d))}; [image(r^*, q)'] ≽ d
    by triple-since(r: r,
        m: λ t : state . (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ d))
  by triple-seq(m: image(r^*, λ t : state .
      (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ d)), c: c, d: d) using first, second
qed

law code-weaken (r, g : rel, s : state, c : cmd, m, q : pred) also partial
  assumes code: rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, m)'] ≽ c
  assumes weaker: ∀ t : state . m(t) ⇒ q(t)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ c
  by triple-post(m: image(r^*, m)) using code, image-closure-mono(r: r, m: m, q: q), weaker

# Name the state that the environment has reached.
law code-wait (r, g : rel, s : state, c : cmd, q : pred) also partial
  assumes later: ∀ t : state . closure(r, s, t) ⇒
    (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ c
  by triple-cases(I: closure(r, s), ps: λ t : state . closure(r, t), p: closure(r, s)) using later

law code-choice (r, g : rel, s : state, c : 'a -> cmd, q : pred) also partial
  assumes each: ∀ v : 'a . rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ c(v)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ (⋁ v : 'a . c(v))
  by refine-choice.right using each

# A command that changes nothing meets every reflexive guarantee.
lemma triple-reading (p, q : pred, r, g : rel, c : cmd)
  assumes g-reflexive: reflexive(g)
  assumes reading: rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ c
  shows rely r ⋒ guar g ⋒ {p}; [q'] ≽ c
  by triple-weaken(p1: p, q1: q, r1: r ∪ id, g1: id) using reading, g-reflexive

lemma triple-reading.partial (p, q : pred, r, g : rel, c : cmd)
  assumes g-reflexive: reflexive(g)
  assumes reading: rely (r ∪ id) ⋒ guar id ⋒ {p}; [q'] ≽ c
  shows rely r ⋒ guar g ⋒ {p}; ⌈q'⌉ ≽ c
  by partial-total, triple-reading using g-reflexive, reading

law code-reading (r, g : rel, s : state, c : cmd, m, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes reading: rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s)}; spec(image(r^*, m)') ≽ c
  assumes weaker: ∀ t : state . m(t) ⇒ q(t)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ c
proof
  have code: rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, m)'] ≽ c
    by triple-reading using g-reflexive, reading
  by code-weaken(m: m) using code, weaker
qed

law code-idle (r, g : rel, s : state, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes done: q(s)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ idle
proof
  have waits: rely r ⋒ guar g ⋒ {closure(r, s)}; [closure(r, s)'] ≽ idle
    by triple-idle using g-reflexive, closure-stable(r: r, s: s)
  by triple-post(m: closure(r, s)) using waits, done
qed

law code-atomic (r, g : rel, s : state, a : rel, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes step: ∀ t : state . closure(r, s, t) ⇒ (∀ u : state . a(t, u) ⇒ g(t, u) ∧ q(u))
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ ⟨a⟩
  by triple-atomic
    using g-reflexive, step, closure-stable(r: r, s: s), image-closure-stable(r: r, p: q)

law code-assign (r, g : rel, s : state, x : var, e : expr, E : 'v -> pred, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes reads: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s)};
    spec((∃ v : 'v . k = embed(v) ∧ image(r^*, E(v)))') ≽ ⟦e⟧k
  assumes write: ∀ v : 'v . ∀ t : state . E(v, t) ⇒
    (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ ⟨update(x, embed(v))⟩)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ x := e
proof
  have value (k : val):
    rely r ⋒ guar g ⋒ {closure(r, s)}; [(∃ v : 'v . k = embed(v) ∧ image(r^*, E(v)))'] ≽ ⟦e⟧k
    by triple-reading using g-reflexive, reads
  have store (k : val): rely r ⋒ guar g ⋒ {∃ v : 'v . k = embed(v) ∧ image(r^*, E(v))};
    [image(r^*, q)'] ≽ ⟨update(x, k)⟩
  proof
    have each (v : 'v)
      assumes typed: k = embed(v)
      shows rely r ⋒ guar g ⋒ {image(r^*, E(v))}; [image(r^*, q)'] ≽ ⟨update(x, k)⟩
    proof
        rely r ⋒ guar g ⋒ {image(r^*, E(v))}; [image(r^*, q)']
      ≽ by triple-since(r: r, m: E(v)) using write
        ⟨update(x, embed(v))⟩
      = by logic using typed
        ⟨update(x, k)⟩
    qed
    by triple-cases(I: λ v : 'v . k = embed(v), ps: λ v : 'v . image(r^*, E(v))) using each
  qed
  by triple-assign(Q: λ k : val . ∃ v : 'v . k = embed(v) ∧ image(r^*, E(v))) using value, store
qed

law code-if (r, g : rel, s : state, b : expr, E : bool -> pred, c, d : cmd, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes reads: ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, s)};
    spec((∃ v : bool . k = embed(v) ∧ image(r^*, E(v)))') ≽ ⟦b⟧k
  assumes then-branch: ∀ t : state . E(true, t) ⇒
    (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c)
  assumes else-branch: ∀ t : state . E(false, t) ⇒
    (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ d)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ if b then c else d fi
proof
  have value (k : val):
    rely r ⋒ guar g ⋒ {closure(r, s)}; [(∃ v : bool . k = embed(v) ∧ image(r^*, E(v)))'] ≽ ⟦b⟧k
    by triple-reading using g-reflexive, reads
  have branch (a : bool, c0 : cmd)
    assumes each: ∀ t : state . E(a, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c0)
    shows rely r ⋒ guar g ⋒ {∃ v : bool . embed(a) = embed(v) ∧ image(r^*, E(v))}; [image(r^*, q)']
      ≽ c0
  proof
      rely r ⋒ guar g ⋒ {∃ v : bool . embed(a) = embed(v) ∧ image(r^*, E(v))}; [image(r^*, q)']
    ≽ by assert-weaken
      rely r ⋒ guar g ⋒ {image(r^*, E(a))}; [image(r^*, q)']
    ≽ by triple-since(r: r, m: E(a)) using each
      c0
  qed
  have if-true:
    rely r ⋒ guar g ⋒ {∃ v : bool . embed(true) = embed(v) ∧ image(r^*, E(v))}; [image(r^*, q)'] ≽ c
    by branch(a: true, c0: c) using then-branch
  have if-false: rely r ⋒ guar g ⋒ {∃ v : bool . embed(false) = embed(v) ∧ image(r^*, E(v))};
    [image(r^*, q)'] ≽ d
    by branch(a: false, c0: d) using else-branch
  by triple-if(Q: λ k : val . ∃ v : bool . k = embed(v) ∧ image(r^*, E(v)))
    using g-reflexive, image-closure-stable(r: r, p: q), value, if-true, if-false
qed

# The induction behind both loop laws. P holds at the head of the loop, and E(h, t) says that the
# guard, read from h on, was found true at t. The variant falls from each such moment to the next.
lemma code-rounds (r, g : rel, s : state, E : state -> pred, c, loop : cmd, P : pred,
                   variant : state -> 'a, order : 'a -> 'a -> bool, q : pred) also partial
  assumes well-founded: well_founded(order)
  assumes entry: P(s)
  assumes head: ∀ h : state . P(h) ⇒
    (∀ t : state . E(h, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c; loop)) ⇒
    (rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)'] ≽ loop)
  assumes round: ∀ h : state . P(h) ⇒
    (∀ t : state . E(h, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, λ u : state .
      P(u) ∧ (∀ w : state . E(u, w) ⇒ order(variant(t), variant(w))))'] ≽ c))
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ loop
proof
  have descends (k : 'a, h, t : state)
    assumes below: ∀ j : 'a . order(k, j) ⇒ (∀ u, w : state . P(u) ⇒ E(u, w) ⇒ variant(w) = j ⇒
      (rely r ⋒ guar g ⋒ {closure(r, w)}; [image(r^*, q)'] ≽ c; loop))
    assumes invariant: P(h)
    assumes entered: E(h, t)
    assumes level: variant(t) = k
    shows rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c; loop
  proof
    have again (u : state)
      assumes lower: P(u) ∧ (∀ w : state . E(u, w) ⇒ order(variant(t), variant(w)))
      shows rely r ⋒ guar g ⋒ {closure(r, u)}; [image(r^*, q)'] ≽ loop
    proof
      have next (w : state)
        assumes found: E(u, w)
        shows rely r ⋒ guar g ⋒ {closure(r, w)}; [image(r^*, q)'] ≽ c; loop
        by below(j: variant(w)) using lower, found, level
      by head(h: u) using lower, next
    qed
    have rest: rely r ⋒ guar g ⋒ {image(r^*, λ u : state .
        P(u) ∧ (∀ w : state . E(u, w) ⇒ order(variant(t), variant(w))))}; [image(r^*, q)'] ≽ loop
      by triple-since(r: r) using again
    by triple-seq(c: c, d: loop,
        m: image(r^*, λ u : state . P(u) ∧ (∀ w : state . E(u, w) ⇒ order(variant(t), variant(w)))))
      using round, invariant, entered, rest
  qed
  have all (k : 'a): ∀ h, t : state . P(h) ⇒ E(h, t) ⇒ variant(t) = k ⇒
    (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c; loop)
    by well-founded-induction(order: order, k: k) using well-founded, descends
  have first (t : state)
    assumes found: E(s, t)
    shows rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c; loop
    by all(k: variant(t)) using entry, found
  by head(h: s) using entry, first
qed

# A round need not lower the variant if the guard can no longer be found true.
law code-while (r, g : rel, s : state, b : expr, E : state -> bool -> pred, c : cmd, P : pred,
                variant : state -> 'a, order : 'a -> 'a -> bool, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes reads: ∀ h : state . ∀ k : val . rely (r ∪ id) ⋒ guar id ⋒ {closure(r, h)};
    spec((∃ v : bool . k = embed(v) ∧ image(r^*, E(h, v)))') ≽ ⟦b⟧k
  assumes well-founded: well_founded(order)
  assumes entry: P(s)
  assumes round: ∀ h : state . P(h) ⇒
    (∀ t : state . E(h, true, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, λ u : state .
      P(u) ∧ (∀ w : state . E(u, true, w) ⇒ order(variant(t), variant(w))))'] ≽ c))
  assumes exit: ∀ h : state . P(h) ⇒ (∀ t : state . E(h, false, t) ⇒ q(t))
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ while b do c od
proof
  have head (h : state)
    assumes invariant: P(h)
    assumes again: ∀ t : state . E(h, true, t) ⇒
      (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ c; while b do c od)
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)'] ≽ while b do c od
  proof
    have leave (t : state)
      assumes found: E(h, false, t)
      shows rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, q)'] ≽ nil
      by code-nil(s: t, q: q) using exit, invariant, found
      rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)']
    ≽ by code-if(s: h, E: E(h), q: q) using g-reflexive, reads, again, leave
      if b then c; while b do c od else nil fi
    = by while
      if b then c; (ν x . if b then c; x else nil fi) else nil fi
    = by nu-unfold(f: λ x : cmd . if b then c; x else nil fi)
      ν x . if b then c; x else nil fi
    = by while
      while b do c od
  qed
  by code-rounds(s: s, E: λ h : state . E(h, true), c: c, P: P, variant: variant, order: order,
      q: q) using well-founded, entry, head, round
qed

# The same for a guard that is not an expression: guard(v) is any command that reads the value v.
law code-loop (r, g : rel, s : state, guard : bool -> cmd, E : state -> bool -> pred, c : cmd,
               P : pred, variant : state -> 'a, order : 'a -> 'a -> bool, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes reading: ∀ h : state . ∀ v : bool .
    rely (r ∪ id) ⋒ guar id ⋒ {closure(r, h)}; spec(image(r^*, E(h, v))') ≽ guard(v)
  assumes well-founded: well_founded(order)
  assumes entry: P(s)
  assumes round: ∀ h : state . P(h) ⇒
    (∀ t : state . E(h, true, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)}; [image(r^*, λ u : state .
      P(u) ∧ (∀ w : state . E(u, true, w) ⇒ order(variant(t), variant(w))))'] ≽ c))
  assumes exit: ∀ h : state . P(h) ⇒ (∀ t : state . E(h, false, t) ⇒ q(t))
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)']
    ≽ (ν x . guard(true); c; x ∨ guard(false))
proof
  have head (h : state)
    assumes invariant: P(h)
    assumes again: ∀ t : state . E(h, true, t) ⇒ (rely r ⋒ guar g ⋒ {closure(r, t)};
        [image(r^*, q)'] ≽ c; (ν x . guard(true); c; x ∨ guard(false)))
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)']
      ≽ (ν x . guard(true); c; x ∨ guard(false))
  proof
    have found: rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, E(h, true))'] ≽ guard(true)
      by triple-reading using g-reflexive, reading
    have rest: rely r ⋒ guar g ⋒ {image(r^*, E(h, true))}; [image(r^*, q)']
      ≽ c; (ν x . guard(true); c; x ∨ guard(false))
      by triple-since(r: r, m: E(h, true)) using again
    have stay: rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)']
      ≽ guard(true); c; (ν x . guard(true); c; x ∨ guard(false))
      by triple-seq(m: image(r^*, E(h, true)), c: guard(true)) using found, rest
    have leave: rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)'] ≽ guard(false)
      by code-reading(s: h, m: E(h, false), q: q) using g-reflexive, reading, exit, invariant
      rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)']
    ≽ by choice-least using stay, leave
      guard(true); c; (ν x . guard(true); c; x ∨ guard(false)) ∨ guard(false)
    = by nu-unfold(f: λ x : cmd . guard(true); c; x ∨ guard(false))
      ν x . guard(true); c; x ∨ guard(false)
  qed
  by code-rounds(s: s, E: λ h : state . E(h, true), c: c, P: P, variant: variant, order: order,
      q: q) using well-founded, entry, head, round
qed

# A loop with its test at the end: done(v) reads whether it is over. The variant falls from the
# start of each round to that of the next.
law code-repeat (r, g : rel, s : state, done : bool -> cmd, E : state -> bool -> pred, c : cmd,
                 P : pred, variant : state -> 'a, order : 'a -> 'a -> bool, q : pred) also partial
  assumes g-reflexive: reflexive(g)
  assumes reading: ∀ u : state . ∀ v : bool .
    rely (r ∪ id) ⋒ guar id ⋒ {closure(r, u)}; spec(image(r^*, E(u, v))') ≽ done(v)
  assumes well-founded: well_founded(order)
  assumes entry: P(s)
  assumes round: ∀ h : state . P(h) ⇒ (rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, λ u : state .
    (∀ w : state . E(u, false, w) ⇒ P(w) ∧ order(variant(h), variant(w))) ∧
    (∀ w : state . E(u, true, w) ⇒ q(w)))'] ≽ c)
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)']
    ≽ (ν x . c; (done(true) ∨ done(false); x))
proof
  let loop : cmd = ν x . c; (done(true) ∨ done(false); x)
  have descends (k : 'a, h : state)
    assumes below: ∀ j : 'a . order(k, j) ⇒ (∀ w : state . P(w) ⇒ variant(w) = j ⇒
      (rely r ⋒ guar g ⋒ {closure(r, w)}; [image(r^*, q)'] ≽ loop))
    assumes invariant: P(h)
    assumes level: variant(h) = k
    shows rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)'] ≽ loop
  proof
    let ended : pred = λ u : state .
      (∀ w : state . E(u, false, w) ⇒ P(w) ∧ order(variant(h), variant(w))) ∧
      (∀ w : state . E(u, true, w) ⇒ q(w))
    have tested (u : state)
      assumes after: ended(u)
      shows rely r ⋒ guar g ⋒ {closure(r, u)}; [image(r^*, q)'] ≽ done(true) ∨ done(false); loop
    proof
      have leave: rely r ⋒ guar g ⋒ {closure(r, u)}; [image(r^*, q)'] ≽ done(true)
        by code-reading(s: u, m: E(u, true), q: q) using g-reflexive, reading, after
      have found: rely r ⋒ guar g ⋒ {closure(r, u)}; [image(r^*, E(u, false))'] ≽ done(false)
        by triple-reading using g-reflexive, reading
      have next (w : state)
        assumes again: E(u, false, w)
        shows rely r ⋒ guar g ⋒ {closure(r, w)}; [image(r^*, q)'] ≽ loop
        by below(j: variant(w)) using after, again, level
      have rest: rely r ⋒ guar g ⋒ {image(r^*, E(u, false))}; [image(r^*, q)'] ≽ loop
        by triple-since(r: r, m: E(u, false)) using next
      have stay: rely r ⋒ guar g ⋒ {closure(r, u)}; [image(r^*, q)'] ≽ done(false); loop
        by triple-seq(m: image(r^*, E(u, false)), c: done(false)) using found, rest
      by choice-least using leave, stay
    qed
    have rest:
      rely r ⋒ guar g ⋒ {image(r^*, ended)}; [image(r^*, q)'] ≽ done(true) ∨ done(false); loop
      by triple-since(r: r, m: ended) using tested
      rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)']
    ≽ by triple-seq(m: image(r^*, ended), c: c, d: done(true) ∨ done(false); loop)
      using round, invariant, rest
      c; (done(true) ∨ done(false); loop)
    = by nu-unfold(f: λ x : cmd . c; (done(true) ∨ done(false); x))
      loop
  qed
  have all (k : 'a): ∀ h : state . P(h) ⇒ variant(h) = k ⇒
    (rely r ⋒ guar g ⋒ {closure(r, h)}; [image(r^*, q)'] ≽ loop)
    by well-founded-induction(order: order, k: k) using well-founded, descends
  by all(k: variant(s)) using entry
qed

# An integer that falls, and is not negative before it does, gives a variant for well-founded.int.
lemma shifted-variant (a, b : int)
  assumes falls: a > b ∧ a ≥ 0
  shows max(a + 1, 0) > max(b + 1, 0) ∧ max(b + 1, 0) ≥ 0
  by logic using falls

# What every step keeps may be assumed in meeting the guarantee, and at the end.
law code-keep (r, g, g1 : rel, s : state, c : cmd, I, q : pred) also partial
  assumes start: I(s)
  assumes relies: ∀ t : state . I(t) ⇒ (∀ u : state . r(t, u) ⇒ I(u))
  assumes guarantees: ∀ t : state . I(t) ⇒ (∀ u : state . g1(t, u) ⇒ g(t, u) ∧ I(u))
  assumes code: rely r ⋒ guar g1 ⋒ {closure(r, s)};
    [image(r^*, λ t : state . ∀ u : state . closure(r, t, u) ⇒ I(u) ⇒ q(u))'] ≽ c
  shows rely r ⋒ guar g ⋒ {closure(r, s)}; [image(r^*, q)'] ≽ c
proof
  have start-later: closure(r, s) ⊆ I
    by logic using start, relies
  have ends:
    I ∩ image(r^*, λ t : state . ∀ u : state . closure(r, t, u) ⇒ I(u) ⇒ q(u)) ⊆ image(r^*, q)
    by logic
  by triple-invariant(I: I, r1: r, g1: g1, m: image(r^*, λ t : state . ∀ u : state .
      closure(r, t, u) ⇒ I(u) ⇒ q(u))) using code, start-later, relies, guarantees, ends
qed
