//! What the printer leaves implicit, and where it must not: states, types and reads of variables.

use rgcert_checker::{TermId, Terms, Type, TypeId, declared, trusted};

const BOOL: TypeId = TypeId::BOOL;

/// Terms over `var x : int`, `var b : bool`, `const r : rel` and the states `s` and `t`.
struct World(Terms);

impl World {
    fn new() -> Self {
        let mut terms = trusted::load().0;
        terms.declare_variable("x", TypeId::INT).unwrap();
        terms.declare_variable("b", BOOL).unwrap();
        terms.declare("r", TypeId::REL).unwrap();
        Self(terms)
    }

    /// The declaration with this number, applied to states.
    fn at(&mut self, declaration: u32, states: &[&str]) -> TermId {
        let head = self.0.declared(declaration).unwrap();
        let states: Vec<_> = states.iter().map(|name| self.state(name)).collect();
        self.0.apply_all(head, &states).unwrap()
    }

    fn state(&mut self, name: &str) -> TermId {
        self.0.free(name, TypeId::STATE).unwrap()
    }

    fn call(&mut self, name: &str, arguments: &[TermId], result: TypeId) -> TermId {
        self.0.call(name, arguments, result).unwrap()
    }

    fn over(&mut self, states: &[&str], body: TermId) -> TermId {
        states.iter().rfold(body, |body, name| {
            let state = self.state(name);
            self.0.bind(state, body).unwrap()
        })
    }

    #[track_caller]
    fn prints(&mut self, states: &[&str], body: TermId, expected: &str) {
        let term = self.over(states, body);
        assert_eq!(self.0.show(term).unwrap(), expected);
    }
}

#[test]
fn states_are_implicit_only_at_the_end_and_in_order() {
    let w = &mut World::new();
    let truth = w.call("true", &[], BOOL);
    let cases = [
        (["s", "t"], "r"),
        (["t", "s"], "λ s : state . λ s1 : state . r(s1, s)"),
        (["s", "s"], "λ s : state . λ s1 : state . r(s, s)"),
        (["s", "u"], "λ s : state . λ s2 : state . r(s, u)"),
        (["u", "t"], "r(u)'"),
    ];
    for (states, expected) in cases {
        let related = w.at(2, &states);
        let body = w.call("and", &[related, truth], BOOL);
        w.prints(&["s", "t"], body, &format!("{expected} ∧ true"));
    }
    let (s, t) = (w.state("s"), w.state("t"));
    let same = w.call("equal", &[s, t], BOOL);
    w.prints(&["s", "t"], same, "λ s : state . λ s1 : state . s = s1");
    let none = w.call("none", &[], TypeId::PRED);
    let only = w.call("add", &[s, none], TypeId::PRED);
    let holds = w.0.apply(only, t).unwrap();
    w.prints(&["s", "t"], holds, "λ s : state . λ s1 : state . add(s, {}, s1)");
    let unary = w.0.types.make(Type::Fun(TypeId::PRED, TypeId::PRED)).unwrap();
    let (adding, ty) =
        (w.call("add", &[s], unary), w.0.types.make(Type::Fun(unary, BOOL)).unwrap());
    let f = w.0.free("f", ty).unwrap();
    let applied = w.0.apply(f, adding).unwrap();
    w.prints(&["s"], applied, "λ s : state . f(add(s))");
}

#[test]
fn a_prime_covers_all_that_it_applies_to() {
    let w = &mut World::new();
    let (b, t) = (w.at(1, &[]), w.state("t"));
    let both = w.call("union", &[b, b, t], BOOL);
    w.prints(&["s", "t"], both, "(b ∪ b)'");
}

#[test]
fn an_inner_formula_that_uses_the_outer_state_names_its_own() {
    let w = &mut World::new();
    let sides = [w.at(0, &["u"]), w.at(0, &["s"])];
    let equal = w.call("equal", &sides, BOOL);
    let (inner, r) = (w.over(&["u"], equal), w.at(2, &[]));
    let stable = w.call("stable", &[inner, r], BOOL);
    w.prints(&["s"], stable, "stable(λ s : state . x(s) = x, r)");

    let after = w.at(0, &["t"]);
    w.prints(&["s", "t"], after, "λ s : state . λ s1 : state . x(s1)");
}

#[test]
fn code_is_printed_as_code_only_if_that_shows_its_reads() {
    let w = &mut World::new();
    let one = w.0.number(1_u8.into()).unwrap();
    let [x, b] = [0, 1].map(|index| {
        let slot = declared::slot(&mut w.0, index).unwrap();
        w.call("variable", &[slot], TypeId::EXPR)
    });
    let (lit, value) = (w.call("lit", &[one], TypeId::EXPR), w.at(0, &["s"]));
    let to_int = w.0.types.make(Type::Fun(TypeId::INT, TypeId::INT)).unwrap();
    let negate = w.0.builtin("negate", to_int).unwrap();
    for (operand, expected) in [(x, "-x"), (lit, "op1(negate, 1)"), (b, "op1(negate, b)")] {
        let negated = w.call("op1", &[negate, operand], TypeId::EXPR);
        w.prints(&[], negated, expected);
    }
    let (frozen, r) = (w.call("lit", &[value], TypeId::EXPR), w.at(2, &[]));
    let single = w.call("single_reference", &[frozen, r], BOOL);
    w.prints(&["s"], single, "single_reference(lit(x), r)");
}

#[test]
fn a_type_is_written_once_and_only_where_it_is_open() {
    let w = &mut World::new();
    let set = w.0.types.make(Type::Set(TypeId::INT)).unwrap();
    let (one, named) = (w.0.number(1_u8.into()).unwrap(), w.0.free("w", set).unwrap());
    let (empty, b, truth) = (w.call("empty", &[], set), w.at(1, &["s"]), w.call("true", &[], BOOL));
    let larger = w.call("insert", &[one, named], set);
    let (lifted, always) = (w.over(&["s", "t"], b), w.over(&["s"], truth));
    let assertion = w.call("assert", &[always], TypeId::CMD);
    let constant = w.0.lambda(TypeId::INT, empty).unwrap();
    let cases = [
        ("equal", empty, "({} : set<int>) = {}"),
        ("equal", larger, "insert(1, w) = insert(1, w)"),
        ("rel_subseteq", lifted, "(b : rel) ⊆ b"),
        ("equal", assertion, "({true} : cmd) = {true}"),
        ("equal", constant, "(λ k : int . {} : int -> set<int>) ≡ (λ k : int . {})"),
    ];
    for (name, side, expected) in cases {
        let formula = w.call(name, &[side, side], BOOL);
        w.prints(&[], formula, expected);
    }
    let property = w.0.types.make(Type::Fun(TypeId::PRED, BOOL)).unwrap();
    let partial = w.call("equal", &[always], property);
    w.prints(&[], partial, "equal(λ s : state . true)");
}

#[test]
fn a_declared_name_hides_the_built_in_one() {
    let w = &mut World::new();
    w.0.declare("nil", TypeId::CMD).unwrap();
    let (nil, loose) = (w.call("nil", &[], TypeId::CMD), w.0.bound(3, BOOL).unwrap());
    w.prints(&[], nil, "builtin.nil");
    w.prints(&[], loose, "$3");
}

#[test]
fn types_print_apart() {
    let types = &mut Terms::default().types;
    let function = Type::Fun(types.make(Type::Fun(TypeId::INT, BOOL)).unwrap(), BOOL);
    let shapes =
        [function, Type::Param(19), Type::Param(20), Type::ValueParam(5), Type::ValueParam(6)];
    let shown = shapes.map(|shape| types.make(shape).map(|ty| types.show(ty)).unwrap());
    assert_eq!(shown, ["(int -> bool) -> bool", "'t", "'a20", "'z", "'u6"]);
}
