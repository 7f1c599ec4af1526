//! Families of variables: what they grant, and how their names print.

use crate::draft::{Draft, Tm};
use rgcert_checker::certificate::{Kind, Proof};
use rgcert_checker::{Fault, Location, TermId, Terms, Type, TypeId, declared, trusted};

/// A store with the array `a` in slot 0 and the family `m` in slot 1, and these slots.
fn array_and_family() -> (Terms, [TermId; 2]) {
    let (mut terms, _) = trusted::load();
    let array = terms.types.make(Type::Array(TypeId::INT)).unwrap();
    terms.declare_variable("a", array).unwrap();
    terms.declare_family("m", TypeId::INT).unwrap();
    let slots = [0, 1].map(|index| declared::slot(&mut terms, index).unwrap());
    (terms, slots)
}

#[test]
fn a_family_is_an_array_whose_elements_are_named() {
    let (mut terms, _) = array_and_family();
    let facts = declared::state(&mut terms).unwrap();
    let shown: Vec<_> =
        facts.iter().map(|(name, fact)| terms.show_statement(name, fact).unwrap()).collect();
    assert_eq!(
        shown,
        [
            "a.read (s : state): read(a, s) = embed(a(s))",
            "m.read (j : int, s : state): read(m[j], s) = embed(m(s)[j])",
            "state.equal (s : state, t : state): s = t ⇔ a(s) = a(t) ∧ m(s) = m(t)",
            "state.unchanged (X : var -> bool, s : state, t : state): id_on(X, s, t) ⇔ \
             (X(a) ⇒ a(t) = a(s)) ∧ (∀ k : int . X(m[k]) ⇒ m(t)[k] = m(s)[k])",
            "state.exists (a0 : array<int>, a1 : array<int>): ∃ s : state . a(s) = a0 ∧ m(s) = a1",
        ]
    );
}

/// Claims `m.read` for the only declaration, either of an element or of the whole.
fn claim_read(kind: Kind<u32>, of_element: bool) -> (Draft, u32) {
    let mut d = Draft::new();
    let [array, var, val] = [Type::Array(d.int), Type::Var, Type::Val].map(|ty| d.ty(ty));
    let m = d.declare("m", if kind == Kind::Family { d.int } else { array }, kind);
    let (zero, j, s) = (d.number("0"), d.free("j", d.int), d.free("s", d.state));
    let (mut name, mut value) = (d.call("slot", &[zero], var), d.apply(m, s));
    if of_element {
        name = d.call("element", &[name, j], var);
        value = d.call("select", &[value, j], d.int);
    }
    let sides = [d.call("read", &[name, s], val), d.call("embed", &[value], val)];
    let equation = d.formula("equal", &sides);
    let params: &[Tm] = if of_element { &[j, s] } else { &[s] };
    let fact = d.fact("m.read", params, &[], equation, Proof::Declared);
    (d, fact)
}

#[test]
fn either_the_elements_have_names_or_the_whole_has() {
    let shown = |kind, of_element| claim_read(kind, of_element).0.accepted().show().unwrap();
    assert!(shown(Kind::Family, true).starts_with("theory Test\nvar m[int] : int\n\nnote"));
    assert!(shown(Kind::Variable, false).starts_with("theory Test\nvar m : array<int>\n\nnote"));
    for (kind, of_element) in [(Kind::Family, false), (Kind::Variable, true)] {
        let (d, fact) = claim_read(kind, of_element);
        d.assert_fact_refused(fact, Fault::Restated);
    }
}

#[test]
fn the_elements_of_a_family_hold_values_of_one_type() {
    for (ty, fault) in
        [(Type::State, Fault::NotAValueType), (Type::ValueParam(0), Fault::BadDeclaration)]
    {
        let mut d = Draft::new();
        let ty = d.ty(ty);
        d.declare("m", ty, Kind::Family);
        assert_eq!(d.refused(), fault.at(Location::Declaration("m".into())));
    }
}

#[test]
fn only_a_read_of_one_element_prints_as_one() {
    let (mut terms, [a, m]) = array_and_family();
    let j = terms.free("j", TypeId::INT).unwrap();
    let array = terms.types.make(Type::Array(TypeId::INT)).unwrap();
    let by_index = terms.types.make(Type::Fun(TypeId::INT, TypeId::INT)).unwrap();
    let by_array = terms.types.make(Type::Fun(array, by_index)).unwrap();
    let select = terms.builtin("select", by_array).unwrap();
    let mut shown = |slot| {
        let element = terms.call("element", &[slot, j], TypeId::VAR).unwrap();
        let [one, whole, index] = [("variable", element), ("variable", slot), ("lit", j)]
            .map(|(name, operand)| terms.call(name, &[operand], TypeId::EXPR).unwrap());
        let indexed = terms.call("op2", &[select, whole, index], TypeId::EXPR).unwrap();
        [one, indexed].map(|expression| terms.show(expression).unwrap())
    };
    assert_eq!(
        shown(m),
        ["m[j]", "op2((select : array<int> -> int -> int), variable(slot(1)), j)"]
    );
    assert_eq!(shown(a), ["variable(element(a, j))", "a[j]"]);
}

#[test]
fn only_the_set_of_all_elements_prints_as_the_family() {
    let (mut terms, [a, m]) = array_and_family();
    let none = terms.builtin("none", TypeId::VARS).unwrap();
    let mut shown = |slot| {
        let elements = terms.call("elements", &[slot], TypeId::VARS).unwrap();
        [("union", elements), ("add", slot)].map(|(join, first)| {
            let set = terms.call(join, &[first, none], TypeId::VARS).unwrap();
            terms.show(set).unwrap()
        })
    };
    assert_eq!(shown(m), ["{m}", "{slot(1)}"]);
    assert_eq!(shown(a), ["elements(a) ∪ {}", "{a}"]);
}
