# Evaluating an expression under interference.
theory Evaluation

lemma idle-test (p : pred): idle ≽ idle; τ p; idle
  by seq-idle-idle, test-intro

lemma unary-introduce (c : cmd, f : val -> val, e : expr, k : val)
  assumes operand: ∀ k1 : val . k = f(k1) ⇒ (c ≽ ⟦e⟧k1)
  shows c ≽ ⟦unary(f, e)⟧k
proof
    c
  ≽ by refine-choice.right using operand
    ⋁ k1 : val | k = f(k1) . ⟦e⟧k1
  = by eval-unary
    ⟦unary(f, e)⟧k
qed

lemma binary-introduce (c : cmd, f : val -> val -> val, e1, e2 : expr, k : val)
  assumes operands: ∀ k1, k2 : val . k = f(k1, k2) ⇒ (c ≽ ⟦e1⟧k1 ∥ ⟦e2⟧k2)
  shows c ≽ ⟦binary(f, e1, e2)⟧k
proof
  have each (k1 : val): c ≽ (⋁ k2 : val | k = f(k1, k2) . ⟦e1⟧k1 ∥ ⟦e2⟧k2)
    by refine-choice.right using operands
    c
  ≽ by refine-choice.right using each
    ⋁ k1 : val . ⋁ k2 : val | k = f(k1, k2) . ⟦e1⟧k1 ∥ ⟦e2⟧k2
  = by eval-binary
    ⟦binary(f, e1, e2)⟧k
qed

lemma idle-eval (e : expr, k : val): idle ≽ ⟦e⟧k
proof
  have constants (j, k0 : val): idle ≽ ⟦constant(j)⟧k0
    by idle-test, eval-const
  have variables (x : var, k0 : val): idle ≽ ⟦variable(x)⟧k0
    by idle-test, eval-var
  have unaries (f : val -> val, e1 : expr, k0 : val)
    assumes operand: ∀ k1 : val . idle ≽ ⟦e1⟧k1
    shows idle ≽ ⟦unary(f, e1)⟧k0
    by unary-introduce using operand
  have binaries (f : val -> val -> val, e1, e2 : expr, k0 : val)
    assumes left: ∀ k1 : val . idle ≽ ⟦e1⟧k1
    assumes right: ∀ k2 : val . idle ≽ ⟦e2⟧k2
    shows idle ≽ ⟦binary(f, e1, e2)⟧k0
  proof
    have each (k1, k2 : val): idle ≽ ⟦e1⟧k1 ∥ ⟦e2⟧k2
      by par-idle-idle, left, right
    by binary-introduce using each
  qed
  have all: ∀ k0 : val . idle ≽ ⟦e⟧k0
    by expr(e: e) using constants, variables, unaries, binaries
  by all
qed

lemma guar-stutter (g : rel, c : cmd)
  assumes g-reflexive: reflexive(g)
  assumes stutters: idle ≽ c
  shows guar g ⋒ c = c
proof
  have absorbed: idle ⋒ c = c
    by refine-conj using chaos-idle, stutters
    guar g ⋒ c
  = by absorbed
    guar g ⋒ idle ⋒ c
  = by guar-idle using g-reflexive
    idle ⋒ c
  = by absorbed
    c
qed

law guar-eval (g : rel, e : expr, k : val)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ ⟦e⟧k = ⟦e⟧k
  by guar-stutter using g-reflexive, idle-eval

lemma invariant-expr-stable (e : expr, r : rel, k : val)
  assumes e-invariant: invariant(e, r)
  shows stable(eq(k, e), r)
  by logic using e-invariant

# Two parallel tests might as well be made in one state if the rely cannot affect one of them.
lemma par-idle-tests (p1, p2 : pred, r : rel)
  assumes r-reflexive: reflexive(r)
  assumes holds-stable: stable(p1, r)
  assumes fails-stable: stable(¬p1, r)
  shows rely r ⋒ idle; τ (p1 ∩ p2); idle
    ≽ (rely r ⋒ idle; τ p1; idle) ∥ (rely r ⋒ idle; τ p2; idle)
proof
  have given (p, left, right : pred)
    assumes p-stable: stable(p, r)
    assumes both: p ∩ left ⊆ p1 ∩ p2
    shows rely r ⋒ idle; τ (p1 ∩ p2); idle
      ≽ τ p; ((rely r ⋒ idle; τ left; idle) ∥ (rely r ⋒ idle; τ right; idle))
  proof
      rely r ⋒ idle; τ (p1 ∩ p2); idle
    ≽ by test-strengthen using both
      rely r ⋒ idle; τ (p ∩ left); idle
    = by idle-test-idle
      rely r ⋒ (idle; τ (p ∩ left); idle ∥ idle)
    ≽ by rely-par-distrib
      (rely r ⋒ guar r ⋒ idle; τ (p ∩ left); idle) ∥ (rely r ⋒ guar r ⋒ idle)
    = by guar-idle, guar-stutter using r-reflexive, idle-test
      (rely r ⋒ idle; τ (p ∩ left); idle) ∥ (rely r ⋒ idle)
    ≽ by seq-test-test, idle-test
      (rely r ⋒ idle; τ p; τ left; idle) ∥ (rely r ⋒ idle; τ right; idle)
    ≽ by rely-idle-stable using p-stable
      (rely r ⋒ τ p; idle; τ left; idle) ∥ (rely r ⋒ idle; τ right; idle)
    ≽ by rely-conj-test, test-intro
      τ p; (rely r ⋒ idle; τ left; idle) ∥ τ p; (rely r ⋒ idle; τ right; idle)
    = by sync-test-distrib.par
      τ p; ((rely r ⋒ idle; τ left; idle) ∥ (rely r ⋒ idle; τ right; idle))
  qed
  have holds: rely r ⋒ idle; τ (p1 ∩ p2); idle
    ≽ τ p1; ((rely r ⋒ idle; τ p2; idle) ∥ (rely r ⋒ idle; τ p1; idle))
    by given(left: p2) using holds-stable
  have fails: rely r ⋒ idle; τ (p1 ∩ p2); idle
    ≽ τ (¬p1); ((rely r ⋒ idle; τ p1; idle) ∥ (rely r ⋒ idle; τ p2; idle))
    by given(left: p1) using fails-stable
    rely r ⋒ idle; τ (p1 ∩ p2); idle
  ≽ by choice-least using holds, fails
    τ p1; ((rely r ⋒ idle; τ p1; idle) ∥ (rely r ⋒ idle; τ p2; idle)) ∨
    τ (¬p1); ((rely r ⋒ idle; τ p1; idle) ∥ (rely r ⋒ idle; τ p2; idle))
  = by test-cases
    (rely r ⋒ idle; τ p1; idle) ∥ (rely r ⋒ idle; τ p2; idle)
qed

lemma eval-single-reference (e : expr, r : rel, k : val)
  assumes e-single-reference: single_reference(e, r)
  shows rely r ⋒ idle; τ eq(k, e); idle ≽ ⟦e⟧k
proof
  # The induction is under the reflexive rely r ∪ id, which the two operands can guarantee.
  have constants (j, k0 : val): rely (r ∪ id) ⋒ idle; τ eq(k0, constant(j)); idle ≽ ⟦constant(j)⟧k0
    by rely-remove, eval-const
  have variables (x : var, k0 : val):
    rely (r ∪ id) ⋒ idle; τ eq(k0, variable(x)); idle ≽ ⟦variable(x)⟧k0
    by rely-remove, eval-var
  have unaries (f : val -> val, e1 : expr, k0 : val)
    assumes operand: single_reference(e1, r) ⇒
      (∀ k1 : val . rely (r ∪ id) ⋒ idle; τ eq(k1, e1); idle ≽ ⟦e1⟧k1)
    assumes single: single_reference(unary(f, e1), r)
    shows rely (r ∪ id) ⋒ idle; τ eq(k0, unary(f, e1)); idle ≽ ⟦unary(f, e1)⟧k0
  proof
    have each (k1 : val)
      assumes result: k0 = f(k1)
      shows rely (r ∪ id) ⋒ idle; τ eq(k0, unary(f, e1)); idle ≽ ⟦e1⟧k1
    proof
        rely (r ∪ id) ⋒ idle; τ eq(k0, unary(f, e1)); idle
      ≽ by test-strengthen using result
        rely (r ∪ id) ⋒ idle; τ eq(k1, e1); idle
      ≽ by operand using single
        ⟦e1⟧k1
    qed
    by unary-introduce using each
  qed
  have binaries (f : val -> val -> val, e1, e2 : expr, k0 : val)
    assumes left: single_reference(e1, r) ⇒
      (∀ k1 : val . rely (r ∪ id) ⋒ idle; τ eq(k1, e1); idle ≽ ⟦e1⟧k1)
    assumes right: single_reference(e2, r) ⇒
      (∀ k2 : val . rely (r ∪ id) ⋒ idle; τ eq(k2, e2); idle ≽ ⟦e2⟧k2)
    assumes single: single_reference(binary(f, e1, e2), r)
    shows rely (r ∪ id) ⋒ idle; τ eq(k0, binary(f, e1, e2)); idle ≽ ⟦binary(f, e1, e2)⟧k0
  proof
    have each (k1, k2 : val)
      assumes result: k0 = f(k1, k2)
      shows rely (r ∪ id) ⋒ idle; τ eq(k0, binary(f, e1, e2)); idle ≽ ⟦e1⟧k1 ∥ ⟦e2⟧k2
    proof
      have first assumes same: invariant(e1, r)
        shows rely (r ∪ id) ⋒ idle; τ (eq(k1, e1) ∩ eq(k2, e2)); idle ≽
          (rely (r ∪ id) ⋒ idle; τ eq(k1, e1); idle) ∥ (rely (r ∪ id) ⋒ idle; τ eq(k2, e2); idle)
        by par-idle-tests(p1: eq(k1, e1), p2: eq(k2, e2)) using same
      have second assumes same: invariant(e2, r)
        shows rely (r ∪ id) ⋒ idle; τ (eq(k1, e1) ∩ eq(k2, e2)); idle ≽
          (rely (r ∪ id) ⋒ idle; τ eq(k1, e1); idle) ∥ (rely (r ∪ id) ⋒ idle; τ eq(k2, e2); idle)
        by par-idle-tests(p1: eq(k2, e2), p2: eq(k1, e1)) using same
        rely (r ∪ id) ⋒ idle; τ eq(k0, binary(f, e1, e2)); idle
      ≽ by test-strengthen using result
        rely (r ∪ id) ⋒ idle; τ (eq(k1, e1) ∩ eq(k2, e2)); idle
      ≽ by cases(condition: invariant(e1, r)) using first, second, single
        (rely (r ∪ id) ⋒ idle; τ eq(k1, e1); idle) ∥ (rely (r ∪ id) ⋒ idle; τ eq(k2, e2); idle)
      ≽ by left, right using single
        ⟦e1⟧k1 ∥ ⟦e2⟧k2
    qed
    by binary-introduce using each
  qed
  have all: single_reference(e, r) ⇒
    (∀ k0 : val . rely (r ∪ id) ⋒ idle; τ eq(k0, e); idle ≽ ⟦e⟧k0)
    by expr(e: e) using constants, variables, unaries, binaries
    rely r ⋒ idle; τ eq(k, e); idle
  ≽ by rely-weaken
    rely (r ∪ id) ⋒ idle; τ eq(k, e); idle
  ≽ by all using e-single-reference
    ⟦e⟧k
qed

law rely-eval (k : val, e : expr, p : pred, r, q : rel)
  assumes e-single-reference: single_reference(e, r)
  assumes q-tolerates: tolerates(q, r, p)
  assumes establishes-q: (p ∩ eq(k, e)) ◁ id ⊆ q
  shows rely r ⋒ {p}; [q] ≽ ⟦e⟧k
proof
    rely r ⋒ {p}; [q]
  = by tolerate-interference using q-tolerates
    rely r ⋒ idle; {p}; [q]; idle
  ≽ by spec-strengthen-under-pre.total, assert-remove using establishes-q
    rely r ⋒ idle; [eq(k, e) ◁ id]; idle
  ≽ by spec-to-test
    rely r ⋒ idle; τ eq(k, e); idle
  ≽ by eval-single-reference using e-single-reference
    ⟦e⟧k
qed

law rely-eval-expr (k : val, e : expr, p, p0 : pred, r : rel)
  assumes e-single-reference: single_reference(e, r)
  assumes p-stable: stable(p, r)
  assumes establishes-p0: p ∩ eq(k, e) ⊆ p0
  assumes p0-stable: stable(p0, p ◁ r)
  shows rely r ⋒ {p}; [r^* ▷ (p ∩ p0)] ≽ ⟦e⟧k
proof
  have tolerant: tolerates(r^* ▷ (p ∩ p0), r, p)
    by logic using p-stable, p0-stable
  by rely-eval using e-single-reference, tolerant, establishes-p0
qed
