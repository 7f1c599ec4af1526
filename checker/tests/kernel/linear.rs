//! The rule for linear arithmetic.

use crate::draft::{Draft, Tm};
use rgcert_checker::Fault;
use rgcert_checker::rules::Rule;

/// Reads an `int` term in postfix: `x 1 +` is `x + 1`, and `~` negates.
fn term(d: &mut Draft, text: &str) -> Tm {
    let mut stack = Vec::new();
    for word in text.split(' ') {
        let operator = [
            ("+", "plus", 2),
            ("-", "minus", 2),
            ("*", "times", 2),
            ("/", "div", 2),
            ("~", "negate", 1),
        ];
        let term = match operator.iter().find(|entry| entry.0 == word) {
            Some(&(_, name, count)) => {
                let operands = stack.split_off(stack.len() - count);
                d.call(name, &operands, d.int)
            }
            None if word.starts_with(char::is_numeric) => d.number(word),
            None => d.free(word, d.int),
        };
        stack.push(term);
    }
    stack[0]
}

/// The sum of the inequalities `left ≤ right`, each with its coefficient.
fn sum(inequalities: &[(&str, &str, &str)]) -> (Draft, u32) {
    let (mut d, mut summands) = (Draft::new(), Vec::new());
    for &(coefficient, left, right) in inequalities {
        let sides = [term(&mut d, left), term(&mut d, right)];
        let inequality = d.formula("less_eq", &sides);
        summands.push((coefficient.into(), d.assume(inequality)));
    }
    let node = d.node(Rule::Linear(summands.into()));
    (d, node)
}

#[test]
fn contradictions_are_accepted() {
    let cases: &[&[_]] = &[
        &[("1", "1", "0")],
        &[("1", "x 1 +", "y"), ("1", "y", "x")],
        &[("2", "x", "0"), ("1", "1", "x 2 *")],
        &[("1", "0", "x ~"), ("1", "1", "x")],
        &[("1", "y y - 2 + x *", "x x + 1 -")],
        &[("1", "x y * 1 +", "x y *")],
        &[("1", "18446744073709551617", "18446744073709551616")],
    ];
    for case in cases {
        let (d, node) = sum(case);
        let theory = d.accepted();
        let sequent = theory.sequent(node).unwrap();
        assert_eq!(theory.terms().builtin_name(sequent.conclusion), Some("false"));
        assert_eq!(theory.terms().assumed(sequent.assumptions).len(), case.len());
    }
}

#[test]
fn there_is_a_coefficient_for_each_node() {
    let (mut d, node) = sum(&[("1", "1", "0")]);
    d.change_node(node, |rule| {
        let Rule::Linear(summands) = rule else { unreachable!() };
        summands.0.push("1".into());
    });
    d.assert_node_refused(node, Fault::Count { what: "premises", expected: 2, found: 1 });
}

#[test]
fn anything_else_is_refused() {
    let cases: &[&[_]] = &[
        &[],
        &[("1", "0", "0")],
        &[("1", "0", "1")],
        &[("0", "1", "0")],
        &[("1", "x 1 +", "y")],
        &[("1", "x", "0"), ("1", "1", "x 2 *")],
        &[("1", "x y * 1 +", "x")],
        &[("1", "x y * 1 +", "0")],
        &[("1", "x 2 / 2 * 1 +", "x")],
        &[("1", "1", "18446744073709551616")],
    ];
    for case in cases {
        let (d, node) = sum(case);
        d.assert_node_refused(node, Fault::NoContradiction);
    }
}

#[test]
fn a_coefficient_is_a_natural_number() {
    for coefficient in ["-1", "+1", "", "1_0", "1.5"] {
        let (d, node) = sum(&[(coefficient, "0", "1")]);
        d.assert_node_refused(node, Fault::BadNumeral);
    }
}

#[test]
fn a_premise_is_an_inequality() {
    let mut d = Draft::new();
    let sides = [d.number("1"), d.number("0")];
    let greater = d.formula("greater", &sides);
    let premise = d.assume(greater);
    let node = d.node(Rule::Linear(vec![("1".into(), premise)].into()));
    d.assert_node_refused(node, Fault::NotAnInequality(0));
}

#[test]
fn repeated_squaring_meets_a_limit() {
    let mut d = Draft::new();
    let two = d.number("2");
    let huge = (0..60).fold(two, |number, _| d.call("times", &[number, number], d.int));
    let inequality = d.formula("less_eq", &[huge, two]);
    let premise = d.assume(inequality);
    d.node(Rule::Linear(vec![("1".into(), premise)].into()));
    let error = d.refused();
    assert!(matches!(error.fault, Fault::Limit { what: "digits", .. }));
    assert_eq!(error.exit_status(), 2);
}

#[test]
fn summands_are_written_in_pairs() {
    let (d, _) = sum(&[("2", "x", "0"), ("1", "1", "x 2 *")]);
    assert!(d.certificate.to_json().contains(r#"{"linear":[["2",0],["1",1]]}"#));
}
