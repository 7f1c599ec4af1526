//! Variables, constants, definitions, and the facts that they grant.

use crate::draft::{Draft, Tm};
use rgcert_checker::certificate::{Kind, Proof, TermRow};
use rgcert_checker::{Fault, Location, Type, TypeId, declared, trusted};

#[track_caller]
fn assert_refused(d: &Draft, name: &str, fault: Fault) {
    assert_eq!(d.refused(), fault.at(Location::Declaration(name.into())));
}

fn define(d: &mut Draft, name: &str, body: Tm) -> Tm {
    d.declare(name, body.1, Kind::Definition(body.0))
}

#[test]
fn a_definition_grants_its_equation_and_no_other() {
    let mut d = Draft::new();
    let (one, two) = (d.number("1"), d.number("2"));
    let constant = define(&mut d, "n", one);
    let equation = d.formula("equal", &[constant, one]);
    let fact = d.fact("n.def", &[], &[], equation, Proof::Declared);
    assert!(d.accepted().show().unwrap().starts_with("theory Test\ndef n : int = 1\n\nnote"));
    d.certificate.facts[0].statement.conclusion = d.formula("equal", &[constant, two]).0;
    d.assert_fact_refused(fact, Fault::Restated);
}

#[test]
fn a_definition_cannot_be_recursive() {
    for referred in [0, 1] {
        let mut d = Draft::new();
        let inner = d.row(TermRow::Declared(referred), d.bool);
        let body = d.formula("not", &[inner]);
        let liar = define(&mut d, "liar", body);
        define(&mut d, "echo", liar);
        assert_refused(&d, "liar", Fault::BadDeclaration);
    }
}

#[test]
fn a_definition_cannot_hide_a_variable_or_a_type() {
    let mut d = Draft::new();
    let free = d.free("a", d.bool);
    define(&mut d, "c", free);
    assert_refused(&d, "c", Fault::BadDeclaration);

    // "All elements of 'a are equal" is true of some types and false of others.
    let mut d = Draft::new();
    let ty = d.ty(Type::Param(0));
    let sides = [d.bound(0, ty), d.bound(1, ty)];
    let mut body = d.formula("equal", &sides);
    for _ in sides {
        let function = d.lambda(ty, body);
        body = d.formula("forall", &[function]);
    }
    define(&mut d, "c", body);
    assert_refused(&d, "c", Fault::BadDeclaration);
}

#[test]
fn a_type_parameter_is_found_wherever_a_definition_hides_it() {
    for place in ["function", "argument", "binder"] {
        let mut d = Draft::new();
        let (param, truth) = (d.ty(Type::Param(0)), d.formula("true", &[]));
        let set = d.ty(Type::Set(param));
        let empty = d.call("empty", &[], set);
        let open = d.formula("equal", &[empty, empty]);
        let body = match place {
            "function" => d.formula("and", &[open, truth]),
            "argument" => d.formula("and", &[truth, open]),
            _ => d.lambda(d.int, open),
        };
        define(&mut d, "c", body);
        assert_refused(&d, "c", Fault::BadDeclaration);
    }
}

#[test]
fn a_definition_has_its_declared_type_and_is_closed() {
    let mut d = Draft::new();
    let one = d.number("1");
    d.declare("c", d.bool, Kind::Definition(one.0));
    assert_refused(&d, "c", Fault::IllTyped);

    let mut d = Draft::new();
    let loose = d.bound(0, d.int);
    define(&mut d, "c", loose);
    assert_refused(&d, "c", Fault::LooseBoundVariable);
}

#[test]
fn declared_types_are_restricted() {
    let mut d = Draft::new();
    d.declare("x", d.state, Kind::Variable);
    assert_refused(&d, "x", Fault::NotAValueType);

    let mut d = Draft::new();
    let ty = d.ty(Type::ValueParam(0));
    d.declare("x", ty, Kind::Variable);
    assert_refused(&d, "x", Fault::BadDeclaration);
}

#[test]
fn declared_names_are_plain_and_unique() {
    let mut d = Draft::new();
    d.declare("x", d.int, Kind::Variable);
    d.declare("x", d.bool, Kind::Constant);
    assert_refused(&d, "x", Fault::DuplicateName("x".into()));
    for name in ["", "1", "x'", "xʹ", "a b", "true", "x.y"] {
        let mut d = Draft::new();
        d.declare(name, d.int, Kind::Constant);
        assert_refused(&d, name, Fault::BadName(name.into()));
    }
}

#[test]
fn variables_grant_the_facts_of_a_record() {
    let (mut terms, _) = trusted::load();
    assert!(declared::state(&mut terms).unwrap().is_empty());
    terms.declare_variable("x", TypeId::INT).unwrap();
    terms.declare_variable("b", TypeId::BOOL).unwrap();
    let facts = declared::state(&mut terms).unwrap();
    let shown: Vec<_> =
        facts.iter().map(|(name, fact)| terms.show_statement(name, fact).unwrap()).collect();
    assert_eq!(
        shown,
        [
            "x.read (s : state): read(x, s) = embed(x(s))",
            "b.read (s : state): read(b, s) = embed(b(s))",
            "state.equal (s : state, t : state): s = t ⇔ x(s) = x(t) ∧ (b(s) ⇔ b(t))",
            "state.unchanged (X : var -> bool, s : state, t : state): id_on(X, s, t) ⇔ \
             (X(x) ⇒ x(t) = x(s)) ∧ (X(b) ⇒ (b(t) ⇔ b(s)))",
            "state.exists (a0 : int, a1 : bool): ∃ s : state . x(s) = a0 ∧ (b(s) ⇔ a1)",
        ]
    );
}
