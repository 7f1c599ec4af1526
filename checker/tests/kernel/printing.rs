//! What a reader is shown.

use crate::draft::Draft;
use rgcert_checker::certificate::{Kind, Proof, TermRow};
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

/// `∀ name . body`, where the body has index 0 for the variable.
fn forall(d: &mut Draft, name: &str, body: crate::draft::Tm) -> crate::draft::Tm {
    let ty = d.ty(Type::Fun(d.int, d.bool));
    let function = d.row(TermRow::Lam(name.into(), d.int, body.0), ty);
    d.formula("forall", &[function])
}

#[test]
fn each_binder_keeps_its_name_though_the_terms_are_equal() {
    let mut d = Draft::new();
    let (n, bound) = (d.free("n", d.int), d.bound(0, d.int));
    let body = d.formula("less", &[n, bound]);
    let sides = ["i", "j"].map(|name| forall(&mut d, name, body));
    let equation = d.formula("equal", &sides);
    let node = d.law("equal-refl", &[d.bool], &[sides[0]], &[]);
    d.theorem(&[n], &[], equation, node);
    let text = d.accepted().show().unwrap();
    assert!(text.contains(": (∀ i : int . n < i) ⇔ (∀ j : int . n < j)\n  proved"), "{text}");
}

#[test]
fn a_written_name_may_hide_another_but_never_captures() {
    let mut d = Draft::new();
    let (constant, param) = (d.declare("c", d.int, Kind::Constant), d.free("n", d.int));
    let (bound, zero) = (d.bound(0, d.int), d.number("0"));
    let cases = [
        ("c", constant, ": ∀ c : int . c < theory.c\n"),
        ("n", param, ": ∀ n1 : int . n1 < n\n"),
        ("n", constant, ": ∀ n : int . n < c\n"),
        ("x < 0 ∨", zero, ": ∀ k : int . k < 0\n"),
    ];
    for (name, other, expected) in cases {
        let body = d.formula("less", &[bound, other]);
        let formula = forall(&mut d, name, body);
        let hole = d.node(Rule::Hole(formula.0));
        let fact = d.theorem(&[param], &[], formula, hole);
        let text = d.accepted().show_fact(fact as usize).unwrap() + "\n";
        assert!(text.ends_with(expected), "{text}");
    }
}

#[test]
fn code_of_the_wrong_type_does_not_look_like_code() {
    let mut d = Draft::new();
    d.declare("x", d.int, Kind::Variable);
    let (var, expr, zero) = (d.ty(Type::Var), d.ty(Type::Expr), d.number("0"));
    let (x, truth) = (d.call("slot", &[zero], var), d.formula("true", &[]));
    let [number, boolean] = [zero, truth].map(|value| d.call("lit", &[value], expr));
    let [right, wrong] = [number, boolean].map(|value| d.call("assign", &[x, value], d.cmd));
    let loops = [boolean, number].map(|guard| d.call("while", &[guard, right], d.cmd));
    let sides = [d.call("seq", &[wrong, loops[0]], d.cmd), loops[1]];
    let formula = d.formula("refines", &sides);
    let text = shown(d, &[], formula);
    assert!(
        text.contains(": assign(x, true); while true do x := 0 od ≽ builtin.while(0, x := 0)\n"),
        "{text}"
    );
}

#[test]
fn a_status_that_the_theorems_do_not_explain_gets_a_note() {
    let mut d = Draft::new();
    let notes =
        |d: &Draft| d.accepted().show().unwrap().split("note: ").skip(1).collect::<String>();
    assert_eq!(notes(&d), "the certificate states no theorem, so it proves nothing\n");
    let (truth, node) = (d.formula("true", &[]), d.law("truth", &[], &[], &[]));
    d.theorem(&[], &[], truth, node);
    assert_eq!(notes(&d), "");
    let hole = d.node(Rule::Hole(truth.0));
    assert_eq!(notes(&d), "the certificate has a hole that no theorem rests on\n");
    d.theorem(&[], &[], truth, hole);
    assert_eq!(notes(&d), "");
}
