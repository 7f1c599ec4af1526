//! What a reader is shown.

use crate::draft::Draft;
use rgcert_checker::certificate::{Kind, Proof};
use rgcert_checker::rules::Rule;
use rgcert_checker::{Type, trusted};

/// Stored certificates quote these laws, so the list may grow, but no line of it may change.
#[test]
fn the_trusted_laws_read_as_listed() {
    let (mut terms, laws) = trusted::load();
    let show = |law: &trusted::Law| terms.show_statement(&law.name, &law.statement).unwrap() + "\n";
    let found: String = laws.iter().map(show).collect();
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/trusted.txt");
    std::fs::write(path, &found).unwrap();
    assert!(found == include_str!("../../trusted.txt"), "compare checker/trusted.txt with {path}");
}

#[test]
fn a_report_has_the_declarations_and_each_theorem_with_its_grounds() {
    let mut d = Draft::new();
    let x = d.declare("x", d.int, Kind::Variable);
    let limit = d.declare("limit", d.int, Kind::Constant);
    let (s, k) = (d.bound(0, d.state), d.bound(1, d.int));
    let value = d.apply(x, s);
    let sum = d.call("plus", &[k, limit], d.int);
    let below = d.formula("less", &[value, sum]);
    let below = d.lambda(d.state, below);
    let below = d.lambda(d.int, below);
    d.declare("below", below.1, Kind::Definition(below.0));

    let c = d.free("c", d.cmd);
    let nil = d.call("nil", &[], d.cmd);
    let sequence = d.call("seq", &[nil, c], d.cmd);
    let equation = d.formula("equal", &[sequence, c]);
    let node = d.law("seq-identity.left", &[], &[c], &[]);
    d.fact("unit", &[c], &[], equation, Proof::Theorem(node));
    let hole = d.node(Rule::Hole(equation.0));
    d.fact("hidden", &[c], &[], equation, Proof::Library(node));
    d.fact("open", &[c], &[], equation, Proof::Theorem(hole));
    let expected = "theory Test
var x : int
const limit : int
def below (k : int) : pred = x < k + limit

theorem unit (c : cmd): nil; c = c
  proved; rests on axioms: 1, definitions: 0, base laws: 0

theorem open (c : cmd): nil; c = c
  NOT PROVED: rests on a hole
";
    let mut theory = d.accepted();
    assert_eq!(theory.show().unwrap(), expected);
    assert_eq!(theory.show_fact(2).unwrap(), "hidden (c : cmd): nil; c = c");
    assert_eq!((theory.name(), theory.declarations().len()), ("Test", 3));
}

fn shown(mut d: Draft, params: &[crate::draft::Tm], formula: crate::draft::Tm) -> String {
    let hole = d.node(Rule::Hole(formula.0));
    d.theorem(params, &[], formula, hole);
    d.accepted().show().unwrap()
}

#[test]
fn a_type_that_nothing_else_shows_is_written() {
    let mut d = Draft::new();
    let [left, right] = [d.int, d.bool].map(|element| {
        let (set, val) = (d.ty(Type::Set(element)), d.ty(Type::Val));
        let empty = d.call("empty", &[], set);
        d.call("embed", &[empty], val)
    });
    let equation = d.formula("equal", &[left, right]);
    let text = shown(d, &[], equation);
    assert!(text.contains(": embed(({} : set<int>)) = embed(({} : set<bool>))\n"), "{text}");
}

#[test]
fn a_name_cannot_pass_for_the_one_that_it_hides() {
    let mut d = Draft::new();
    let (own, built_in) = (d.declare("nil", d.cmd, Kind::Constant), d.call("nil", &[], d.cmd));
    let param = d.free("nil", d.cmd);
    let sequence = d.call("seq", &[own, built_in], d.cmd);
    let equation = d.formula("equal", &[sequence, param]);
    assert!(shown(d, &[param], equation).contains("(nil : cmd): theory.nil; builtin.nil = nil\n"));
}

#[test]
fn a_binder_cannot_pass_for_a_name_in_scope() {
    let mut d = Draft::new();
    let (constant, param) = (d.declare("k", d.int, Kind::Constant), d.free("k1", d.int));
    let (outer, inner) = (d.bound(1, d.int), d.bound(0, d.int));
    let sums = [[outer, inner], [constant, param]].map(|parts| d.call("plus", &parts, d.int));
    let mut formula = d.formula("less", &sums);
    for _ in 0..2 {
        let body = d.lambda(d.int, formula);
        formula = d.formula("forall", &[body]);
    }
    assert!(shown(d, &[param], formula).contains("∀ k2 : int . ∀ k3 : int . k2 + k3 < k + k1\n"));
}

#[test]
fn a_letter_that_may_pass_for_another_is_pointed_out() {
    let mut d = Draft::new();
    let names = [d.free("x", d.int), d.free("\u{445}", d.int)];
    let equation = d.formula("equal", &names);
    assert!(shown(d, &names, equation).ends_with("\nnote: `\u{445}` above is the letter U+0445\n"));
}

#[test]
fn an_element_that_is_a_function_can_be_applied() {
    let mut d = Draft::new();
    let function = d.ty(Type::Fun(d.int, d.bool));
    let array = d.ty(Type::Array(function));
    let (a, one) = (d.free("a", array), d.number("1"));
    let element = d.call("select", &[a, one], function);
    let applied = d.apply(element, one);
    assert!(shown(d, &[a], applied).contains(": select(a, 1, 1)\n"));
}
