//! Typing and normalisation of the rows of the term table.

use crate::draft::{Draft, Tm};
use rgcert_checker::certificate::TermRow;
use rgcert_checker::limits::TERM_DEPTH;
use rgcert_checker::{Fault, Location, Type};

#[track_caller]
fn assert_refused(d: &Draft, term: Tm, fault: Fault) {
    let error = d.refused();
    assert_eq!(error.exit_status(), 2);
    assert_eq!(error, fault.at(Location::Term(term.0 as usize)));
}

/// Whether reflexivity at `left` proves `left = right`.
fn convertible(mut d: Draft, params: &[Tm], left: Tm, right: Tm) -> bool {
    let (node, equation) =
        (d.law("equal-refl", &[left.1], &[left], &[]), d.formula("equal", &[left, right]));
    d.theorem(params, &[], equation, node);
    rgcert_checker::check(d.certificate)
        .map_err(|error| assert_eq!(error.fault, Fault::WrongConclusion))
        .is_ok()
}

#[test]
fn beta_reduction_does_not_capture() {
    // λ y . (λ x . λ z . x) y is λ y . λ z . y, and not λ y . λ z . z.
    for (index, expected) in [(1, true), (0, false)] {
        let mut d = Draft::new();
        let (inner, outer, chosen) = (d.bound(0, d.int), d.bound(1, d.int), d.bound(index, d.int));
        let constant = d.lambda(d.int, outer);
        let constant = d.lambda(d.int, constant);
        let applied = d.apply(constant, inner);
        let left = d.lambda(d.int, applied);
        let right = d.lambda(d.int, chosen);
        let right = d.lambda(d.int, right);
        assert_eq!(convertible(d, &[], left, right), expected);
    }
}

#[test]
fn eta_reduction_needs_the_variable_to_be_absent() {
    let mut d = Draft::new();
    let ty = d.ty(Type::Fun(d.int, d.int));
    let (f, x) = (d.free("f", ty), d.bound(0, d.int));
    let body = d.apply(f, x);
    let expanded = d.lambda(d.int, body);
    assert!(convertible(d, &[f], expanded, f));

    let mut d = Draft::new();
    let (x, one) = (d.bound(0, d.int), d.number("1"));
    let body = d.call("plus", &[x, x], d.int);
    let double = d.lambda(d.int, body);
    let (left, right) = (d.apply(double, one), d.call("plus", &[one, one], d.int));
    assert!(convertible(d, &[], left, right));
}

#[test]
fn applications_are_typed() {
    let mut d = Draft::new();
    let one = d.number("1");
    let term = d.apply(one, one);
    assert_refused(&d, term, Fault::IllTyped);

    let mut d = Draft::new();
    let ty = d.ty(Type::Fun(d.bool, d.bool));
    let (f, one) = (d.free("f", ty), d.number("1"));
    let term = d.apply(f, one);
    assert_refused(&d, term, Fault::IllTyped);
}

#[test]
fn a_bound_variable_has_one_type() {
    let mut d = Draft::new();
    let body = d.bound(0, d.bool);
    let term = d.lambda(d.int, body);
    assert_refused(&d, term, Fault::IllTyped);

    let mut d = Draft::new();
    let ty = d.ty(Type::Fun(d.int, d.bool));
    let (f, x) = (d.bound(0, ty), d.bound(0, d.int));
    let term = d.apply(f, x);
    assert_refused(&d, term, Fault::IllTyped);
}

#[test]
fn a_builtin_has_an_instance_of_its_type() {
    for (name, fault) in
        [("equal", Fault::IllTyped), ("oracle", Fault::UnknownBuiltin("oracle".into()))]
    {
        let mut d = Draft::new();
        let rest = d.ty(Type::Fun(d.cmd, d.bool));
        let ty = d.ty(Type::Fun(d.int, rest));
        let term = d.row(TermRow::Builtin(name.into(), ty), ty);
        assert_refused(&d, term, fault);
    }
}

#[test]
fn a_row_refers_to_earlier_rows_only() {
    let mut d = Draft::new();
    let index = d.certificate.terms.len() as u32;
    let term = d.row(TermRow::App(index, index), d.bool);
    assert_refused(&d, term, Fault::NoSuch { what: "term", index });

    let mut d = Draft::new();
    let index = d.certificate.types.len() as u32;
    d.ty(Type::Set(index));
    assert_eq!(
        d.refused(),
        Fault::NoSuch { what: "type", index }.at(Location::Type(index as usize))
    );

    let mut d = Draft::new();
    let term = d.row(TermRow::Declared(0), d.bool);
    assert_refused(&d, term, Fault::NoSuch { what: "declaration", index: 0 });
}

#[test]
fn depth_is_limited_and_usable_up_to_the_limit() {
    let nested = |depth| {
        let mut d = Draft::new();
        let (a, ty) = (d.free("a", d.bool), d.ty(Type::Fun(d.bool, d.bool)));
        let not = d.row(TermRow::Builtin("not".into(), ty), ty);
        let deep = (0..depth).fold(a, |term, _| d.apply(not, term));
        let assumed = d.assume(deep);
        let node = d.node(rgcert_checker::rules::Rule::Discharge(deep.0, assumed));
        d.node(rgcert_checker::rules::Rule::Generalise(a.0, node));
        d.theorem(&[a], &[deep], deep, assumed);
        d
    };
    assert!(nested(TERM_DEPTH - 10).accepted().show().unwrap().contains("¬(¬(¬a))"));
    assert_eq!(
        nested(100_000).refused().fault,
        Fault::Limit { what: "levels in a term", limit: TERM_DEPTH }
    );
}
