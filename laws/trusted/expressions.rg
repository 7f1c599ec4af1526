# One type of values, one datatype of expressions, and a state whose variables can be read.
theory Expressions

constant embed : 'v -> val
constant project : val -> 'v
constant pair : val -> val -> val
constant first, second : val -> val
constant slot : int -> var
constant element : var -> int -> var
constant elements : var -> var -> bool
constant read : var -> state -> val

constant constant : val -> expr
constant variable : var -> expr
constant unary : (val -> val) -> expr -> expr
constant binary : (val -> val -> val) -> expr -> expr -> expr
constant lit : 'v -> expr
constant op1 : ('u -> 'v) -> expr -> expr
constant op2 : ('u -> 'v -> 'w) -> expr -> expr -> expr
constant op3 : ('u -> 'v -> 'w -> 'x) -> expr -> expr -> expr -> expr

constant value : expr -> state -> val
constant eq : expr -> expr -> pred
constant type_of : expr -> (val -> bool) -> pred
constant booleans : val -> bool
constant id_on : (var -> bool) -> rel
constant update : var -> val -> rel
constant invariant, single_reference : expr -> rel -> bool

base project-embed (a : 'v): project(embed(a)) = a
base first-pair (j, k : val): first(pair(j, k)) = j
base second-pair (j, k : val): second(pair(j, k)) = k
base slot-equal (m, n : int): slot(m) = slot(n) ⇔ m = n

# The members of a family have names of their own, and elements(x) is the set of them.
base element-equal.element (x, y : var, i, j : int): element(x, i) = element(y, j) ⇔ x = y ∧ i = j
base element-equal.slot (x : var, i, n : int): element(x, i) = slot(n) ⇔ false
base slot-equal-element (n : int, x : var, i : int): slot(n) = element(x, i) ⇔ false
definition elements.element (x, y : var, j : int): elements(x, element(y, j)) ⇔ y = x
definition elements.slot (x : var, n : int): elements(x, slot(n)) ⇔ false

# The grammar of expressions, as its induction rule.
definition expr (P : expr -> bool, e : expr)
  assumes constants: ∀ k : val . P(constant(k))
  assumes variables: ∀ x : var . P(variable(x))
  assumes unaries: ∀ f : val -> val . ∀ e1 : expr . P(e1) ⇒ P(unary(f, e1))
  assumes binaries:
    ∀ f : val -> val -> val . ∀ e1, e2 : expr . P(e1) ⇒ P(e2) ⇒ P(binary(f, e1, e2))
  shows P(e)

# A typed operator acts on the values that embed its operands.
definition lit (a : 'v): lit(a) = constant(embed(a))
definition op1 (f : 'u -> 'v, e : expr): op1(f, e) = unary(λ k . embed(f(project(k))), e)
definition op2 (f : 'u -> 'v -> 'w, e1, e2 : expr):
  op2(f, e1, e2) = binary(λ j . λ k . embed(f(project(j), project(k))), e1, e2)
definition op3 (f : 'u -> 'v -> 'w -> 'x, e1, e2, e3 : expr):
  op3(f, e1, e2, e3) =
  binary(λ j . λ k . embed(f(project(j), project(first(k)), project(second(k)))),
         e1, binary(pair, e2, e3))

definition expr-single-state.constant (k : val, s : state): value(constant(k), s) = k
definition expr-single-state.variable (x : var, s : state): value(variable(x), s) = read(x, s)
definition expr-single-state.unary (f : val -> val, e : expr, s : state):
  value(unary(f, e), s) = f(value(e, s))
definition expr-single-state.binary (f : val -> val -> val, e1, e2 : expr, s : state):
  value(binary(f, e1, e2), s) = f(value(e1, s), value(e2, s))

definition eq-val (e1, e2 : expr, s : state): eq(e1, e2, s) ⇔ value(e1, s) = value(e2, s)
definition type-of (e : expr, T : val -> bool, s : state): type_of(e, T, s) ⇔ T(value(e, s))
definition booleans (k : val): booleans(k) ⇔ k = embed(true) ∨ k = embed(false)
definition id-X (X : var -> bool, s, t : state):
  id_on(X, s, t) ⇔ (∀ x : var . X(x) ⇒ read(x, t) = read(x, s))
definition update (x : var, k : val): update(x, k) = id_on(compl({x})) ▷ eq(k, x)
definition invariant-under-rely (e : expr, r : rel):
  invariant(e, r) ⇔ (∀ s, t : state . r(s, t) ⇒ value(e, s) = value(e, t))

definition single-reference-under-rely.constant (k : val, r : rel):
  single_reference(constant(k), r) ⇔ true
definition single-reference-under-rely.variable (x : var, r : rel):
  single_reference(variable(x), r) ⇔ true
definition single-reference-under-rely.unary (f : val -> val, e : expr, r : rel):
  single_reference(unary(f, e), r) ⇔ single_reference(e, r)
definition single-reference-under-rely.binary (f : val -> val -> val, e1, e2 : expr, r : rel):
  single_reference(binary(f, e1, e2), r) ⇔
  single_reference(e1, r) ∧ single_reference(e2, r) ∧ (invariant(e1, r) ∨ invariant(e2, r))
