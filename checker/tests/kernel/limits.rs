//! Small certificates that ask for much. Each is checked quickly, or refused at a stated limit.

use crate::draft::{Draft, Tm};
use rgcert_checker::certificate::{Kind, Proof, TermRow};
use rgcert_checker::limits::*;
use rgcert_checker::rules::{List, Rule};
use rgcert_checker::{Certificate, Error, Fault, Type, TypeId, trusted};

#[track_caller]
fn assert_limit(error: Error, what: &'static str, limit: usize) {
    assert_eq!((error.exit_status(), error.fault), (2, Fault::Limit { what, limit }));
}

/// `name(t, t)`, 60 times over.
fn doubled(d: &mut Draft, name: &str, leaf: Tm) -> Tm {
    (0..60).fold(leaf, |term, _| d.call(name, &[term, term], leaf.1))
}

#[test]
fn a_shared_term_is_checked_as_it_is_stored_and_never_written_out() {
    let mut d = Draft::new();
    let (a, truth) = (d.free("a", d.bool), d.formula("true", &[]));
    let (huge, instance) = (doubled(&mut d, "and", a), doubled(&mut d, "and", truth));
    let assumed = d.assume(huge);
    let law = d.theorem(&[a], &[huge], huge, assumed);
    let premise = d.assume(instance);
    let node =
        d.node(Rule::Law(law, List::new(), List::from_iter([truth.0]), List::from_iter([premise])));
    d.node(Rule::Generalise(a.0, node));
    assert_limit(d.accepted().show().unwrap_err(), "bytes in a printed term", PRINTED_BYTES);
}

#[test]
fn a_shared_term_is_bound_and_reduced_as_it_is_stored() {
    let mut d = Draft::new();
    let (a, bound) = (d.free("a", d.bool), d.bound(0, d.bool));
    let (huge, body) = (doubled(&mut d, "and", a), doubled(&mut d, "and", bound));
    let function = d.lambda(d.bool, body);
    let (reduced, all) = (d.apply(function, a), d.formula("forall", &[function]));
    let hole = d.node(Rule::Hole(reduced.0));
    let general = d.node(Rule::Generalise(a.0, hole));
    d.fact("reduced", &[a], &[], huge, Proof::Theorem(hole));
    d.fact("bound", &[], &[], all, Proof::Theorem(general));
    assert_eq!(d.accepted().theorems().len(), 2);
}

#[test]
fn a_shared_frame_is_never_written_out() {
    let mut d = Draft::new();
    let var = d.ty(Type::Var);
    let names = d.ty(Type::Fun(var, d.bool));
    let (none, nil) = (d.call("none", &[], names), d.call("nil", &[], d.cmd));
    let huge = doubled(&mut d, "union", none);
    d.declare("all", names, Kind::Definition(huge.0));
    let framed = d.call("frame", &[huge, nil], d.cmd);
    d.declare("framed", d.cmd, Kind::Definition(framed.0));
    assert_limit(d.accepted().show().unwrap_err(), "bytes in a printed term", PRINTED_BYTES);
}

#[test]
fn sixty_definitions_may_each_use_the_previous_one_twice() {
    let mut d = Draft::new();
    let mut last = d.call("nil", &[], d.cmd);
    for number in 0..60 {
        let body = d.call("seq", &[last, last], d.cmd);
        last = d.declare(&format!("c{number}"), d.cmd, Kind::Definition(body.0));
    }
    assert!(d.accepted().show().unwrap().contains("def c59 : cmd = c58; c58\n"));
}

#[test]
fn a_type_is_limited_as_a_tree() {
    let mut d = Draft::new();
    let largest = (1..TYPE_SIZE).fold(d.int, |ty, _| d.ty(Type::Set(ty)));
    d.accepted();
    d.ty(Type::Array(largest));
    assert_limit(d.refused(), "constructors in a type", TYPE_SIZE);

    let mut d = Draft::new();
    (0..60).fold(d.int, |ty, _| d.ty(Type::Fun(ty, ty)));
    assert_limit(d.refused(), "constructors in a type", TYPE_SIZE);
}

#[test]
fn numerals_names_and_indices_are_limited() {
    let rows = |extra: usize, int| {
        [
            (TermRow::Number("9".repeat(DIGITS + extra)), "digits", DIGITS),
            (TermRow::Free("x".repeat(NAME_BYTES + extra), int), "bytes in a name", NAME_BYTES),
            (TermRow::Bound((TERM_DEPTH + extra) as u32, int), "nested binders", TERM_DEPTH),
        ]
    };
    let mut d = Draft::new();
    d.certificate.terms.extend(rows(0, d.int).map(|case| case.0));
    d.accepted();
    for (row, what, limit) in rows(1, d.int) {
        let mut d = Draft::new();
        d.row(row, d.int);
        assert_limit(d.refused(), what, limit);
    }
    d.certificate.theory = "T".repeat(NAME_BYTES + 1);
    assert_limit(d.refused(), "bytes in a name", NAME_BYTES);
}

#[test]
fn binders_are_limited_like_applications() {
    let mut d = Draft::new();
    let (ty, mut formula) = (d.ty(Type::Fun(d.int, d.bool)), d.formula("true", &[]));
    let ty = d.ty(Type::Fun(ty, d.bool));
    let all = d.row(TermRow::Builtin("forall".into(), ty), ty);
    for _ in 0..TERM_DEPTH / 2 {
        let body = d.lambda(d.int, formula);
        formula = d.apply(all, body);
    }
    assert_limit(d.refused(), "levels in a term", TERM_DEPTH);
}

#[test]
fn a_file_is_limited() {
    let error = Certificate::from_json(&vec![0; FILE_BYTES + 1]).unwrap_err();
    assert_limit(error, "bytes in a certificate", FILE_BYTES);
}

#[test]
fn strings_are_limited_before_they_are_decoded() {
    // The brace ends the decoding at once.
    let read = |text: String| Certificate::from_json(format!("}}{text}").as_bytes()).unwrap_err();
    let ends = concat!(r#"["","" ,{"key":""},"""#, "\t,\"\"\n]");
    let most = format!(r#"{ends}[""]"#) + &r#""","#.repeat(STRINGS - 6);
    assert_limit(read(most.clone() + r#""","#), "strings", STRINGS);
    assert!(matches!(read(most).fault, Fault::Format(_)));
}

#[test]
fn slow_a_long_chain_of_nodes_needs_no_stack() {
    let mut d = Draft::new();
    let (truth, first) = (d.formula("true", &[]), d.law("truth", &[], &[], &[]));
    let assumed = d.assume(truth);
    let same = d.theorem(&[], &[truth], truth, assumed);
    // Each node needs the next, so the search goes all the way down at once.
    let root = d.certificate.nodes.len() as u32;
    for next in (root + 1..root + 300_000).chain([first]) {
        d.node(Rule::Law(same, List::new(), List::new(), List::from_iter([next])));
    }
    d.fact("deep", &[], &[], truth, Proof::Theorem(root));
    assert_eq!(crate::draft::foundation(&d.accepted(), 2), [0]);
}

#[test]
fn slow_growing_lists_are_limited() {
    let mut d = Draft::new();
    let (zero, one) = (d.number("0"), d.number("1"));
    let absurd = d.formula("less_eq", &[one, zero]);
    let mut summands = vec![("1".to_string(), d.assume(absurd))];
    let mut formulas = Vec::new();
    for number in 0..15_000 {
        let x = d.free(&format!("x{number}"), d.int);
        formulas.push(d.formula("less_eq", &[x, x]));
        summands.push(("1".into(), d.assume(formulas[number])));
    }
    let all = d.node(Rule::Linear(summands.into()));
    d.accepted();
    for formula in formulas {
        d.node(Rule::Discharge(formula.0, all));
    }
    assert_limit(d.refused(), "bytes of lists and text", KEPT_BYTES);

    let mut d = Draft::new();
    (0..9_000).fold(d.number("0"), |sum, index| {
        let variable = d.bound(index, d.int);
        d.call("plus", &[sum, variable], d.int)
    });
    assert_limit(d.refused(), "bytes of lists and text", KEPT_BYTES);
}

#[test]
fn slow_long_sums_are_limited() {
    let mut d = Draft::new();
    let sum = (0..3_000).fold(d.number("0"), |sum, index| {
        let variable = d.free(&format!("x{index}"), d.int);
        d.call("plus", &[sum, variable], d.int)
    });
    let inequality = d.formula("less_eq", &[sum, sum]);
    let assumed = d.assume(inequality);
    d.node(Rule::Linear(vec![("1".into(), assumed)].into()));
    assert_limit(d.refused(), "bytes of sums", SUM_BYTES);
}

/// Church's numeral 2, applied to itself four times, would apply `not` 2^65536 times.
#[test]
fn slow_reduction_is_limited() {
    let mut d = Draft::new();
    let (mut ty, mut twos) = (d.bool, Vec::new());
    for _ in 0..5 {
        let function = d.ty(Type::Fun(ty, ty));
        let (f, x) = (d.bound(1, function), d.bound(0, ty));
        let once = d.apply(f, x);
        let twice = d.apply(f, once);
        let twice = d.lambda(ty, twice);
        twos.push(d.lambda(function, twice));
        ty = function;
    }
    twos.into_iter().rev().reduce(|tower, two| d.apply(tower, two));
    assert!(matches!(d.refused().fault, Fault::Limit { .. }));
}

#[test]
fn many_shallow_substitutions_are_not_one_deep_one() {
    let mut d = Draft::new();
    let c = d.free("c", d.cmd);
    let node = d.law("seq-assoc", &[], &[c, c, c], &[]);
    for _ in 0..TERM_DEPTH / 2 {
        d.node(Rule::Generalise(c.0, node));
    }
    assert_eq!(d.accepted().rules().len(), TERM_DEPTH / 2 + 1);
}

#[test]
fn a_reduction_may_start_at_the_bottom_of_the_deepest_term() {
    let mut d = Draft::new();
    let ty = d.ty(Type::Fun(d.bool, d.bool));
    let (f, a, bound) = (d.free("f", ty), d.free("a", d.bool), d.bound(0, d.bool));
    let not = d.row(TermRow::Builtin("not".into(), ty), ty);
    let leaf = d.apply(f, a);
    let deep = (0..TERM_DEPTH - 20).fold(leaf, |term, _| d.apply(not, term));
    let hole = d.node(Rule::Hole(deep.0));
    let law = d.theorem(&[f, a], &[], deep, hole);
    let body = (0..10).fold(bound, |term, _| d.apply(not, term));
    let function = d.lambda(d.bool, body);
    d.node(Rule::Law(law, List::new(), List::from_iter([function.0, a.0]), List::new()));
    assert!(d.accepted().has_hole());
}

#[test]
fn a_size_counts_names_and_digits() {
    let mut terms = trusted::load().0;
    let constant = terms.declare("limit", TypeId::INT).unwrap();
    let variable = terms.free("index", TypeId::INT).unwrap();
    let number = terms.number(u64::MAX.into()).unwrap();
    let sum = terms.call("plus", &[constant, variable], TypeId::INT).unwrap();
    assert_eq!([sum, number].map(|term| terms.size(term)), [11, 16]);
}

#[test]
fn the_largest_numerals_can_be_added_up() {
    let mut d = Draft::new();
    let (large, zero) = (d.number(&"9".repeat(DIGITS)), d.number("0"));
    let absurd = d.formula("less_eq", &[large, zero]);
    let assumed = d.assume(absurd);
    let node = d.node(Rule::Linear(vec![("1".into(), assumed); 100].into()));
    assert_eq!(d.accepted().rules().premises(node), [assumed; 100]);
}
