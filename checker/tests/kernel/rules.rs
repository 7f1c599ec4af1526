//! The logical rules, and the DAG that they form.

use crate::draft::{Draft, Tm, assumptions};
use rgcert_checker::limits::TERMS;
use rgcert_checker::rules::{List, Rule};
use rgcert_checker::{Fault, Location, Type};

fn with_formulas() -> (Draft, Tm, Tm) {
    let mut d = Draft::new();
    let (a, b) = (d.free("a", d.bool), d.free("b", d.bool));
    (d, a, b)
}

#[test]
fn law_instantiates_terms_and_collects_assumptions() {
    let (mut d, a, b) = with_formulas();
    let premises = [d.assume(b), d.assume(a)];
    let node = d.law("and-intro", &[], &[b, a], &premises);
    let both = d.formula("and", &[b, a]);
    d.theorem(&[a, b], &[a, b], both, node);
    let theory = d.accepted();
    assert_eq!(assumptions(&theory, node).len(), 2);
    assert!(!theory.has_hole());
}

#[test]
fn law_instantiates_types() {
    let mut d = Draft::new();
    let one = d.number("1");
    let node = d.law("equal-refl", &[d.int], &[one], &[]);
    let equation = d.formula("equal", &[one, one]);
    let theorem = d.theorem(&[], &[], equation, node);
    assert_eq!(d.accepted().show_fact(theorem as usize).unwrap(), "t0: 1 = 1");
}

#[test]
fn law_refuses_a_wrong_premise() {
    let (mut d, a, b) = with_formulas();
    let only = d.assume(a);
    let node = d.law("and-intro", &[], &[a, b], &[only, only]);
    d.assert_node_refused(node, Fault::PremiseMismatch(1));
}

#[test]
fn law_refuses_wrong_counts() {
    for (types, terms, premises, what, expected, found) in [
        (0, 2, 1, "types", 1, 0),
        (1, 1, 1, "terms", 2, 1),
        (1, 2, 0, "premises", 1, 0),
        (1, 2, 2, "premises", 1, 2),
    ] {
        let (mut d, a, _) = with_formulas();
        let same = d.formula("equal", &[a, a]);
        let premise = d.assume(same);
        let node =
            d.law("equal-sym", &vec![d.bool; types], &vec![a; terms], &vec![premise; premises]);
        d.assert_node_refused(node, Fault::Count { what, expected, found });
    }
}

#[test]
fn law_refuses_an_ill_typed_instance() {
    let (mut d, a, _) = with_formulas();
    let node = d.law("equal-refl", &[d.int], &[a], &[]);
    d.assert_node_refused(node, Fault::IllTyped);
}

#[test]
fn law_refuses_to_embed_commands_in_values() {
    let mut d = Draft::new();
    let c = d.free("c", d.cmd);
    let node = d.law("project-embed", &[d.cmd], &[c], &[]);
    d.assert_node_refused(node, Fault::NotAValueType);
}

#[test]
fn law_refuses_a_term_that_a_binder_could_capture() {
    let mut d = Draft::new();
    let loose = d.bound(0, d.int);
    let node = d.law("equal-refl", &[d.int], &[loose], &[]);
    d.assert_node_refused(node, Fault::LooseBoundVariable);
}

#[test]
fn law_refuses_a_missing_fact() {
    let mut d = Draft::new();
    let node = d.node(Rule::Law(0, List::new(), List::new(), List::new()));
    d.assert_node_refused(node, Fault::NoSuch { what: "earlier fact", index: 0 });
}

#[test]
fn assume_and_discharge_prove_an_implication() {
    let (mut d, a, b) = with_formulas();
    let node = d.assume(a);
    let theorem = d.theorem(&[a, b], &[b, a], a, node);
    assert_eq!(
        d.accepted().show_fact(theorem as usize).unwrap(),
        "t2 (a : bool, b : bool)\n  assumes b\n  assumes a\n  shows a"
    );
}

#[test]
fn discharge_removes_only_its_own_assumption() {
    let (mut d, a, b) = with_formulas();
    let node = d.assume(a);
    let theorem = d.theorem(&[a, b], &[b], a, node);
    d.assert_fact_refused(theorem, Fault::OpenAssumption);
}

#[test]
fn assume_discharge_and_hole_need_a_closed_formula() {
    let rules: [fn(u32) -> Rule<u32, u32>; 3] =
        [Rule::Assume, |term| Rule::Discharge(term, 0), Rule::Hole];
    for rule in rules {
        for fault in [Fault::NotAFormula, Fault::LooseBoundVariable] {
            let (mut d, a, _) = with_formulas();
            d.assume(a);
            let term = if fault == Fault::NotAFormula { d.number("1") } else { d.bound(0, d.bool) };
            let node = d.node(rule(term.0));
            d.assert_node_refused(node, fault);
        }
    }
}

#[test]
fn generalise_binds_a_variable_that_is_not_assumed() {
    let (mut d, a, _) = with_formulas();
    let assumed = d.assume(a);
    let implication = d.node(Rule::Discharge(a.0, assumed));
    let node = d.node(Rule::Generalise(a.0, implication));
    let x = d.bound(0, d.bool);
    let body = d.formula("implies", &[x, x]);
    let function = d.lambda(d.bool, body);
    let universal = d.formula("forall", &[function]);
    let theorem = d.theorem(&[], &[], universal, node);
    assert_eq!(d.accepted().show_fact(theorem as usize).unwrap(), "t2: ∀ k : bool . k ⇒ k");
}

#[test]
fn generalise_refuses_a_variable_that_is_still_assumed() {
    let (mut d, a, b) = with_formulas();
    let either = d.formula("or", &[b, a]);
    let assumed = d.assume(either);
    let node = d.node(Rule::Generalise(a.0, assumed));
    d.assert_node_refused(node, Fault::VariableStillAssumed);
}

#[test]
fn generalise_refuses_a_constant() {
    let mut d = Draft::new();
    let truth = d.law("truth", &[], &[], &[]);
    let constant = d.formula("true", &[]);
    let node = d.node(Rule::Generalise(constant.0, truth));
    d.assert_node_refused(node, Fault::NotAVariable);
}

#[test]
fn generalise_tells_variables_of_one_name_apart_by_type() {
    let (mut d, a, _) = with_formulas();
    let (assumed, other) = (d.assume(a), d.free("a", d.int));
    let node = d.node(Rule::Generalise(other.0, assumed));
    let theory = d.accepted();
    let conclusion = theory.sequent(node).unwrap().conclusion;
    assert_eq!(theory.terms().clone().show(conclusion).unwrap(), "∀ k : int . a");
}

#[test]
fn a_hole_taints_exactly_what_depends_on_it() {
    let mut d = Draft::new();
    let (falsity, truth) = (d.formula("false", &[]), d.formula("true", &[]));
    let hole = d.node(Rule::Hole(falsity.0));
    let first = d.theorem(&[], &[], falsity, hole);
    let cited = d.node(Rule::Law(first, List::new(), List::new(), List::new()));
    let second = d.theorem(&[], &[], falsity, cited);
    let sound = d.law("truth", &[], &[], &[]);
    let third = d.theorem(&[], &[], truth, sound);
    let theory = d.accepted();
    assert_eq!(
        [first, second, third].map(|fact| theory.rests_on_hole(fact as usize)),
        [true, true, false]
    );
    assert!(theory.has_hole());
}

#[test]
fn nodes_may_come_in_any_order() {
    let (mut d, a, _) = with_formulas();
    let root = d.node(Rule::Discharge(a.0, 1));
    d.assume(a);
    let implication = d.formula("implies", &[a, a]);
    d.theorem(&[a], &[], implication, root);
    assert_eq!(d.accepted().theorems(), [0]);
}

#[test]
fn cycles_are_refused() {
    for length in [1, 2, 5] {
        let (mut d, a, _) = with_formulas();
        for node in 0..length {
            d.node(Rule::Discharge(a.0, (node + 1) % length));
        }
        assert_eq!(d.refused().fault, Fault::Cycle);
    }
}

#[test]
fn a_premise_must_exist() {
    let (mut d, a, _) = with_formulas();
    let node = d.node(Rule::Discharge(a.0, 1));
    d.assert_node_refused(node, Fault::NoSuch { what: "node", index: 1 });
}

#[test]
fn a_node_that_no_theorem_uses_is_checked_too() {
    let mut d = Draft::new();
    let (truth, sound) = (d.formula("true", &[]), d.law("truth", &[], &[], &[]));
    d.theorem(&[], &[], truth, sound);
    let ty = d.ty(Type::Param(0));
    let stray = d.free("x", ty);
    let node = d.assume(stray);
    d.assert_node_refused(node, Fault::NotAFormula);
}

/// Terms are read as they are needed, and the rest at the end. Very many are read at once.
#[test]
fn a_term_that_nothing_uses_is_checked_too() {
    [1_000, TERMS / 4].into_iter().for_each(check_unused_terms);
}

fn check_unused_terms(count: usize) {
    let (mut d, a, _) = with_formulas();
    d.assume(a);
    let last = (0..count).map(|_| d.bound(0, d.bool)).last().unwrap();
    assert!(d.accepted().tables().term(last.0).is_ok());
    let stray = d.apply(a, a);
    let error = Fault::IllTyped.at(Location::Term(stray.0 as usize));
    assert_eq!(d.refused(), error);
    d.node(Rule::Discharge(a.0, u32::MAX));
    assert_eq!(d.refused(), error);
}

/// A prepared law is found by its first and its last type.
#[test]
fn a_law_is_not_taken_for_its_instance_at_other_types() {
    let mut d = Draft::new();
    let (law, x, a) = (d.trusted("equal-args"), d.free("x", d.int), d.free("a", d.bool));
    let instance = |d: &mut Draft, types: &[u32], second: Tm| {
        let inner = d.ty(Type::Fun(second.1, d.int));
        let outer = d.ty(Type::Fun(d.int, inner));
        let terms = [d.free("f", outer), x, x, second, second].map(|it| it.0);
        let premises = [x, second].map(|side| {
            let equation = d.formula("equal", &[side, side]);
            d.assume(equation)
        });
        d.node(Rule::Law(law, types.into(), terms[..].into(), premises[..].into()))
    };
    let (int, bool) = (d.int, d.bool);
    instance(&mut d, &[int, bool, int], a);
    instance(&mut d, &[int, int, int], x);
    d.accepted();
    let accepted = d.certificate.clone();
    let too_few = Fault::Count { what: "types", expected: 3, found: 2 };
    for (types, fault) in [(&[int, bool, int][..], Fault::IllTyped), (&[int, int], too_few)] {
        d.certificate = accepted.clone();
        let node = instance(&mut d, types, x);
        d.assert_node_refused(node, fault);
    }
}

#[test]
fn the_rows_of_a_checked_rule_can_be_looked_up() {
    let (mut d, a, _) = with_formulas();
    let node = d.assume(a);
    let theory = d.accepted();
    assert_eq!(theory.tables().term(a.0), Ok(theory.sequent(node).unwrap().conclusion));
}
