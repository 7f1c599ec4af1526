//! A refusal shows the terms that it is about.

use crate::draft::Draft;
use rgcert_checker::certificate::Proof;
use rgcert_checker::check_explaining;
use rgcert_checker::rules::{List, Rule};

#[track_caller]
fn details(d: &Draft) -> Vec<String> {
    let refusal = check_explaining(d.certificate.clone()).unwrap_err();
    assert_eq!(refusal.error, d.refused());
    assert!(refusal.details.iter().all(|line| refusal.to_string().contains(line)));
    refusal.details
}

#[test]
fn a_wrong_premise() {
    let mut d = Draft::new();
    let (a, b) = (d.free("a", d.bool), d.free("b", d.bool));
    let assumed = d.assume(a);
    d.law("and-intro", &[], &[a, b], &[assumed, assumed]);
    assert_eq!(details(&d), ["expected: b", "found: a"]);
}

#[test]
fn a_wrong_conclusion_and_an_open_assumption() {
    let mut d = Draft::new();
    let (a, b) = (d.free("a", d.bool), d.free("b", d.bool));
    let assumed = d.assume(a);
    d.fact("t", &[a, b], &[], b, Proof::Theorem(assumed));
    assert_eq!(details(&d), ["expected: b", "found: a"]);
    d.certificate.facts[0].statement.conclusion = a.0;
    assert_eq!(details(&d), ["assumption: a"]);
}

#[test]
fn a_restated_law() {
    let mut d = Draft::new();
    let falsity = d.formula("false", &[]);
    d.fact("truth", &[], &[], falsity, Proof::Trusted);
    assert_eq!(details(&d), ["expected: true", "found: false"]);
}

#[test]
fn a_rewrite_that_misses() {
    let mut d = Draft::new();
    let [x, y, z] = ["x", "y", "z"].map(|name| d.free(name, d.int));
    let (less, equation) = (d.formula("less", &[z, z]), d.formula("equal", &[x, y]));
    let premises = [d.assume(less), d.assume(equation)];
    let node = d.node(Rule::Rewrite(List::from_iter([3]), List::from_iter(premises)));
    assert_eq!(details(&d), ["expected: x", "or: y", "found in: z < z"]);
    d.change_node(node, |it| {
        *it = Rule::Rewrite(List::from_iter([3]), vec![premises[0]; 2].into())
    });
    assert_eq!(details(&d), ["found: z < z"]);
}

#[test]
fn a_name_cannot_drive_the_terminal() {
    let mut d = Draft::new();
    let a = d.free("\u{1b}[2J", d.bool);
    let assumed = d.assume(a);
    d.node(Rule::Generalise(a.0, assumed));
    assert_eq!(details(&d), ["variable: ?[2J", "assumption: ?[2J"]);
}
