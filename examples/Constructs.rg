# The language is open: a new construct is a def, and its law is a theorem. This file adds a for
# loop and a simultaneous assignment, and fibonacci.rg uses them.
theory Constructs

# x, y := e, f evaluates both expressions, in parallel, and then stores both values in one step.
def store(x : var, j : val, y : var, k : val) : rel = update(x, j) ⨾ update(y, k)
def assign_both(x, y : var, e, f : expr) =
  ⋁ j : val . ⋁ k : val . (⟦e⟧j ∥ ⟦f⟧k); ⟨store(x, j, y, k)⟩

# As in rely-guar-assign, p1(j, k) is what is still known, when the values j and k are stored, of
# the state in which they were read. One of the two expressions may be subject to interference.
law assign-both-introduce (p : pred, p1 : val -> val -> pred, r, g, q : rel, x, y : var,
                           e, f : expr)
  assumes g-reflexive: reflexive(g)
  assumes e-single-reference: single_reference(e, r)
  assumes f-single-reference: single_reference(f, r)
  assumes one-invariant: invariant(e, r) ∨ invariant(f, r)
  assumes q-tolerates: tolerates(q, r, p)
  assumes p1-stable: ∀ j, k : val . stable(p1(j, k), p ◁ r)
  assumes establish-p1: ∀ j, k : val . p ∩ eq(j, e) ∩ eq(k, f) ⊆ p1(j, k)
  assumes assignment: ∀ j, k : val . (p ∩ p1(j, k)) ◁ store(x, j, y, k) ⊆ g ∩ q
  shows rely r ⋒ guar g ⋒ {p}; [q] ≽ assign_both(x, y, e, f)
proof
  # The laws about one expression serve for two, taken as a pair.
  have evaluate (j, k : val): rely r ⋒ guar g ⋒ {p}; [r^* ▷ (p ∩ p1(j, k))] ≽ ⟦e⟧j ∥ ⟦f⟧k
  proof
    have same (part : val -> val, u, v : val)
      assumes equal: u = v
      shows part(u) = part(v)
      by logic using equal
    have injective (j1, k1 : val): pair(j, k) = pair(j1, k1) ⇒ j = j1 ∧ k = k1
      by logic using same(part: λ v : val . first(v), u: pair(j, k), v: pair(j1, k1)),
        same(part: λ v : val . second(v), u: pair(j, k), v: pair(j1, k1))
    have paired: p ∩ eq(pair(j, k), binary(pair, e, f)) ⊆ p1(j, k)
      by logic using establish-p1, injective
      rely r ⋒ guar g ⋒ {p}; [r^* ▷ (p ∩ p1(j, k))]
    ≽ by rely-eval-expr(p0: p1(j, k))
        using e-single-reference, f-single-reference, one-invariant, q-tolerates, paired, p1-stable
      guar g ⋒ ⟦binary(pair, e, f)⟧(pair(j, k))
    = by guar-eval, eval-binary using g-reflexive
      ⋁ j1 : val . ⋁ k1 : val | pair(j, k) = pair(j1, k1) . ⟦e⟧j1 ∥ ⟦f⟧k1
    ≽ by Choice-upper(j: j)
      ⋁ k1 : val | pair(j, k) = pair(j, k1) . ⟦e⟧j ∥ ⟦f⟧k1
    ≽ by Choice-upper(j: k)
      ⟦e⟧j ∥ ⟦f⟧k
  qed
  have write (j, k : val): rely r ⋒ guar g ⋒ {p ∩ p1(j, k)}; [q] ≽ ⟨store(x, j, y, k)⟩
  proof
      rely r ⋒ guar g ⋒ {p ∩ p1(j, k)}; [q]
    ≽ by atomic-spec-introduce using g-reflexive, q-tolerates, p1-stable
      rely r ⋒ ⟨p ∩ p1(j, k), g ∩ q⟩
    ≽ by atomic-spec-strengthen-post using assignment
      rely r ⋒ ⟨p ∩ p1(j, k), store(x, j, y, k)⟩
    ≽ by atomic-spec-weaken-pre, rely-remove
      ⟨store(x, j, y, k)⟩
  qed
  have each (j, k : val): rely r ⋒ guar g ⋒ {p}; [q] ≽ (⟦e⟧j ∥ ⟦f⟧k); ⟨store(x, j, y, k)⟩
  proof
    have absorbs: p ◁ (r^* ⨾ q) ⊆ q
      by interference-before using q-tolerates
      rely r ⋒ guar g ⋒ {p}; [q]
    ≽ by sequential-introduce using absorbs
      (rely r ⋒ guar g ⋒ {p}; [r^* ▷ (p ∩ p1(j, k))]); (rely r ⋒ guar g ⋒ {p ∩ p1(j, k)}; [q])
    ≽ by evaluate, write
      (⟦e⟧j ∥ ⟦f⟧k); ⟨store(x, j, y, k)⟩
  qed
  have some (j : val):
    rely r ⋒ guar g ⋒ {p}; [q] ≽ (⋁ k : val . (⟦e⟧j ∥ ⟦f⟧k); ⟨store(x, j, y, k)⟩)
    by refine-choice.right using each
  by refine-choice.right using some
qed

# The usual case: the environment affects neither expression.
law local-assign-both (p : pred, r, g, q : rel, x, y : var, e, f : expr)
  assumes g-reflexive: reflexive(g)
  assumes single-reference: single_reference(e, r) ∧ single_reference(f, r)
  assumes both-invariant: invariant(e, r) ∧ invariant(f, r)
  assumes q-tolerates: tolerates(q, r, p)
  assumes assignment: ∀ j, k : val . (p ∩ eq(j, e) ∩ eq(k, f)) ◁ store(x, j, y, k) ⊆ g ∩ q
  shows rely r ⋒ guar g ⋒ {p}; [q] ≽ assign_both(x, y, e, f)
  by assign-both-introduce(p1: λ j, k : val . eq(j, e) ∩ eq(k, f))
    using g-reflexive, single-reference, both-invariant, q-tolerates, assignment

# for i from lo up to, but not including, hi. A parameter of type var or expr is untyped, so the
# guard i < hi and the sum i + 1 are built with op2, and num reads an expression as an integer.
def num(e : expr) : int = project(value(e))
def below(i : var, hi : expr) : expr = op2(λ m, n : int . m < n, variable(i), hi)
def next(i : var) : expr = op2(λ m, n : int . m + n, variable(i), lit(1))
def for_loop(i : var, lo, hi : expr, c : cmd) = i := lo; while below(i, hi) do c; i := next(i) od

# inv(j) holds when the rounds before j are done. The user needs no variant.
law for-introduce (inv : int -> pred, r, g : rel, i : var, lo, hi : expr, c : cmd)
  assumes counting-allowed: id_on(compl({i})) ⊆ g
  assumes i-invariant: invariant(i, r)
  assumes single-reference: single_reference(lo, r) ∧ single_reference(hi, r)
  assumes bounds-invariant: invariant(lo, r) ∧ invariant(hi, r)
  assumes hi-ignores-i: invariant(hi, id_on(compl({i})))
  assumes inv-stable: ∀ j . stable(inv(j), r)
  assumes inv-ignores-i: ∀ j . stable(inv(j), id_on(compl({i})))
  assumes body: ∀ j .
    rely r ⋒ guar g ⋒ {inv(j) ∧ num(i) = j ∧ j < num(hi)};
      [inv(j + 1)' ∧ num(i)' = j ∧ num(hi)' = num(hi)] ≽ c
  shows rely r ⋒ guar g ⋒ {inv(num(lo)) ∧ num(lo) ≤ num(hi)}; [inv(num(hi))']
    ≽ for_loop(i, lo, hi, c)
proof
  have start:
    rely r ⋒ guar g ⋒ {inv(num(lo)) ∧ num(lo) ≤ num(hi)}; [(inv(num(i)) ∧ num(i) ≤ num(hi))']
    ≽ i := lo
    by assign-introduce using counting-allowed, i-invariant, single-reference, bounds-invariant,
      hi-ignores-i, inv-stable, inv-ignores-i
  have round-from (k, j : int):
    rely r ⋒ guar g ⋒ {j = num(i) ∧ inv(num(i)) ∧ 0 < num(hi) - num(i) ≤ k};
      [(inv(num(i)) ∧ 0 ≤ num(hi) - num(i) < k)'] ≽ c; i := next(i)
  proof
      rely r ⋒ guar g ⋒ {j = num(i) ∧ inv(num(i)) ∧ 0 < num(hi) - num(i) ≤ k};
        [(inv(num(i)) ∧ 0 ≤ num(hi) - num(i) < k)']
    ≽ by sequential-introduce
      (rely r ⋒ guar g ⋒ {j = num(i) ∧ inv(num(i)) ∧ 0 < num(hi) - num(i) ≤ k};
        [inv(j + 1)' ∧ num(i)' = j ∧ num(hi)' = num(hi)]);
      (rely r ⋒ guar g ⋒ {inv(j + 1) ∧ num(i) = j ∧ 0 < num(hi) - j ≤ k};
        [(inv(num(i)) ∧ 0 ≤ num(hi) - num(i) < k)'])
    ≽ by assert-weaken, body(j: j)
      c; (rely r ⋒ guar g ⋒ {inv(j + 1) ∧ num(i) = j ∧ 0 < num(hi) - j ≤ k};
        [(inv(num(i)) ∧ 0 ≤ num(hi) - num(i) < k)'])
    ≽ by assign-introduce using counting-allowed, i-invariant, bounds-invariant, hi-ignores-i,
        inv-stable, inv-ignores-i
      c; i := next(i)
  qed
  have kept: stable(inv(num(i)) ∧ num(i) ≤ num(hi), r)
    by logic using i-invariant, bounds-invariant, inv-stable
  have round (k : int):
    rely r ⋒ guar g ⋒ {inv(num(i)) ∧ 0 < num(hi) - num(i) ≤ k};
      [(inv(num(i)) ∧ 0 ≤ num(hi) - num(i) < k)'] ≽ c; i := next(i)
    by initial-value(f: num(i)) using round-from(k: k)
    rely r ⋒ guar g ⋒ {inv(num(lo)) ∧ num(lo) ≤ num(hi)}; [inv(num(hi))']
  ≽ by sequential-introduce
    (rely r ⋒ guar g ⋒ {inv(num(lo)) ∧ num(lo) ≤ num(hi)}; [(inv(num(i)) ∧ num(i) ≤ num(hi))']);
    (rely r ⋒ guar g ⋒ {inv(num(i)) ∧ num(i) ≤ num(hi)}; [(inv(num(i)) ∧ num(i) = num(hi))'])
  ≽ by start
    i := lo;
    (rely r ⋒ guar g ⋒ {inv(num(i)) ∧ num(i) ≤ num(hi)}; [(inv(num(i)) ∧ num(i) = num(hi))'])
  ≽ by rely-loop-early(q: true, bt: num(i) < num(hi), bf: num(i) ≥ num(hi), bx: false,
                       variant: num(hi) - num(i), order: >)
      using counting-allowed, i-invariant, single-reference, bounds-invariant, kept, round
    i := lo; while below(i, hi) do c; i := next(i) od
qed
