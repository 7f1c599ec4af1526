# The commands that are defined from the primitives, and the notions of correctness.
theory Commands

constant nil, any_pgm, any_env, any_step, skip, chaos, term, idle : cmd
constant step, guar, rely, partial_spec, spec, opt : rel -> cmd
constant fin_iter, omega_iter, inf_iter : cmd -> cmd
constant assert : pred -> cmd
constant frame : (var -> bool) -> cmd -> cmd
constant atomic_spec : pred -> rel -> cmd
constant eval : expr -> val -> cmd
constant assign : var -> expr -> cmd
constant conditional : expr -> cmd -> cmd -> cmd
constant while : expr -> cmd -> cmd
constant Parallel : set<'a> -> ('a -> cmd) -> cmd
constant compare_and_swap : var -> var -> var -> cmd
constant atomic : cmd -> bool
constant abort_strict : (cmd -> cmd -> cmd) -> bool
constant weakly_correct, partially_correct, totally_correct : cmd -> rel -> bool
constant weak_triple, partial_triple, total_triple : pred -> cmd -> pred -> bool

definition cstep (r : rel): step(r) = π r ∨ ε r
definition pgm-univ: any_pgm = π true
definition env-univ: any_env = ε true
definition step-univ: any_step = step(true)
definition test-univ: nil = τ true
definition atomic (a : cmd): atomic(a) ⇔ (∃ r1, r2 : rel . a = π r1 ∨ ε r2)

definition fin-iter (c : cmd): c^* = (μ x . nil ∨ c; x)
definition omega-iter (c : cmd): c^ω = (ν x . nil ∨ c; x)
definition inf-iter (c : cmd): c^∞ = (ν x . c; x)
definition assert (p : pred): {p} = nil ∨ τ (¬p); abort
definition skip: skip = any_env^ω
definition chaos: chaos = any_step^ω
definition guar (g : rel): guar g = (π g ∨ any_env)^ω
definition frame (X : var -> bool, c : cmd): X:c = guar id_on(compl(X)) ⋒ c
definition rely (r : rel): rely r = (any_step ∨ ε (¬r); abort)^ω
definition term: term = any_step^*; any_env^ω
definition partial-spec (q : rel): ⌈q⌉ = (⋁ s : state . τ ({s}); chaos; τ image(q, {s}))
definition spec (q : rel): [q] = ⌈q⌉ ⋒ term
definition opt (q : rel): opt q = π q ∨ τ dom(q ∩ id)
definition idle: idle = guar id ⋒ term
definition atomic-spec (p : pred, q : rel): ⟨p, q⟩ = idle; {p}; opt q; idle

definition eval-const (j, k : val): ⟦constant(j)⟧k = idle; τ eq(k, j); idle
definition eval-var (x : var, k : val): ⟦variable(x)⟧k = idle; τ eq(k, x); idle
definition eval-unary (f : val -> val, e : expr, k : val):
  ⟦unary(f, e)⟧k = (⋁ k1 : val | k = f(k1) . ⟦e⟧k1)
definition eval-binary (f : val -> val -> val, e1, e2 : expr, k : val):
  ⟦binary(f, e1, e2)⟧k = (⋁ k1 : val . ⋁ k2 : val | k = f(k1, k2) . ⟦e1⟧k1 ∥ ⟦e2⟧k2)

definition assign (x : var, e : expr): x := e = (⋁ k : val . ⟦e⟧k; opt update(x, k); idle)
definition conditional (b : expr, c, d : cmd):
  if b then c else d fi =
  (⟦b⟧true; c ∨ ⟦b⟧false; d); idle ∨ (⋁ k : val | ¬booleans(k) . ⟦b⟧k; abort)
definition while (b : expr, c : cmd): while b do c od = (ν x . if b then c; x else nil fi)

definition CAS (w, pw, nw : var):
  compare_and_swap(w, pw, nw) =
  w:⟨(value(w) = value(pw) ⇒ value(w)' = value(nw)) ∧ (value(w) ≠ value(pw) ⇒ value(w)' = value(w))⟩

# One thread for each element of a finite set. The paper has binary ∥ only.
definition Parallel.empty (c : 'a -> cmd): (∥ i : 'a ∈ {} . c(i)) = skip
definition Parallel.insert (j : 'a, S : set<'a>, c : 'a -> cmd)
  assumes new: j ∉ S
  shows (∥ i ∈ insert(j, S) . c(i)) = c(j) ∥ (∥ i ∈ S . c(i))

definition weak-correctness1 (p1 : pred, c : cmd, p2 : pred):
  weak_triple(p1, c, p2) ⇔ (τ p1; c; τ p2 = τ p1; c)
definition partial-correctness1 (p1 : pred, c : cmd, p2 : pred):
  partial_triple(p1, c, p2) ⇔ weak_triple(p1, c, p2) ∧ ({p1}; chaos ≽ c)
definition total-correctness1 (p1 : pred, c : cmd, p2 : pred):
  total_triple(p1, c, p2) ⇔ weak_triple(p1, c, p2) ∧ ({p1}; term ≽ c)

definition abort-strict (f : cmd -> cmd -> cmd): abort_strict(f) ⇔ (∀ c : cmd . f(c, abort) = abort)
definition weakly-correct (c : cmd, q : rel):
  weakly_correct(c, q) ⇔ (c = (⋁ s : state . τ ({s}); c; τ image(q, {s})))
definition partially-correct (c : cmd, q : rel):
  partially_correct(c, q) ⇔ weakly_correct(c, q) ∧ (chaos ≽ c)
definition totally-correct (c : cmd, q : rel):
  totally_correct(c, q) ⇔ weakly_correct(c, q) ∧ (term ≽ c)
