//! The rule that puts one side of an equation for the other.

use crate::draft::{Draft, Tm, assumptions};
use rgcert_checker::rules::{List, Rule};
use rgcert_checker::{Fault, Type};

/// In `a R b`.
const LEFT: u32 = 0b110;
const RIGHT: u32 = 0b11;

fn with_integers() -> (Draft, [Tm; 3]) {
    let mut d = Draft::new();
    let integers = ["x", "y", "z"].map(|name| d.free(name, d.int));
    (d, integers)
}

/// Assumes the formula, and the equation of each step.
fn rewrite(d: &mut Draft, formula: Tm, steps: &[(u32, [Tm; 2])]) -> u32 {
    let mut premises = List::from_iter([d.assume(formula)]);
    for (_, sides) in steps {
        let equation = d.formula("equal", sides);
        premises.push(d.assume(equation));
    }
    d.node(Rule::Rewrite(steps.iter().map(|step| step.0).collect(), premises))
}

#[track_caller]
fn assert_concludes(d: &mut Draft, node: u32, formula: Tm) {
    let (expected, theory) = (d.assume(formula), d.accepted());
    let [found, expected] = [node, expected].map(|it| theory.sequent(it).unwrap().conclusion);
    assert_eq!(found, expected);
}

#[test]
fn either_side_becomes_the_other_at_one_place() {
    let (mut d, [x, y, _]) = with_integers();
    let start = d.formula("less", &[x, x]);
    for (path, result) in [(LEFT, [y, x]), (RIGHT, [x, y])] {
        for sides in [[x, y], [y, x]] {
            let (node, result) =
                (rewrite(&mut d, start, &[(path, sides)]), d.formula("less", &result));
            assert_concludes(&mut d, node, result);
        }
    }
}

#[test]
fn steps_follow_each_other_and_keep_every_assumption() {
    let (mut d, [x, y, z]) = with_integers();
    let (start, result) = (d.formula("less", &[x, x]), d.formula("less", &[z, y]));
    let node = rewrite(&mut d, start, &[(LEFT, [x, y]), (LEFT, [z, y]), (RIGHT, [x, y])]);
    assert_concludes(&mut d, node, result);
    assert_eq!(assumptions(&d.accepted(), node).len(), 3);

    let node = rewrite(&mut d, start, &[(LEFT, [z, y]), (LEFT, [x, y])]);
    d.assert_node_refused(node, Fault::NoSideAtPath);
}

#[test]
fn a_path_must_end_at_a_side() {
    let lengthened = |path: u32, turn: u32| path + ((1 + turn) << path.ilog2());
    let beyond = [LEFT, RIGHT].into_iter().flat_map(|it| [lengthened(it, 0), lengthened(it, 1)]);
    for path in [0, 1, 0b10, 0b100, RIGHT, 1 << 31, u32::MAX].into_iter().chain(beyond) {
        let (mut d, [x, y, z]) = with_integers();
        let start = d.formula("less", &[x, z]);
        let node = rewrite(&mut d, start, &[(path, [x, y])]);
        d.assert_node_refused(node, Fault::NoSideAtPath);
    }
}

#[test]
fn the_path_to_the_whole_formula_is_1_and_not_0() {
    let mut d = Draft::new();
    let [a, b] = ["a", "b"].map(|name| d.free(name, d.bool));
    let node = rewrite(&mut d, a, &[(1, [a, b])]);
    assert_concludes(&mut d, node, b);
    let node = rewrite(&mut d, a, &[(0, [a, b])]);
    d.assert_node_refused(node, Fault::NoSideAtPath);
}

#[test]
fn the_longest_path_has_31_turns() {
    let mut d = Draft::new();
    let [a, b] = ["a", "b"].map(|name| d.free(name, d.bool));
    let [start, result] = [a, b].map(|it| (0..31).fold(it, |it, _| d.formula("not", &[it])));
    let node = rewrite(&mut d, start, &[(u32::MAX, [a, b])]);
    assert_concludes(&mut d, node, result);
}

#[test]
fn a_bound_variable_is_no_side_and_captures_none() {
    let (mut d, [x, y, _]) = with_integers();
    let mut all_below = |limit| {
        let bound = d.bound(0, d.int);
        let body = d.formula("less", &[bound, limit]);
        let body = d.lambda(d.int, body);
        d.formula("forall", &[body])
    };
    let (start, result) = (all_below(x), all_below(y));
    let node = rewrite(&mut d, start, &[(RIGHT << 2 | 0b01, [x, y])]);
    assert_concludes(&mut d, node, result);

    let accepted = d.certificate.clone();
    // The first leads to the bound variable, and the second enters the body by the wrong turn.
    for path in [LEFT << 2 | 0b01, RIGHT << 2 | 0b11] {
        d.certificate = accepted.clone();
        let node = rewrite(&mut d, start, &[(path, [x, y])]);
        d.assert_node_refused(node, Fault::NoSideAtPath);
    }
}

#[test]
fn a_function_that_is_put_in_is_applied() {
    let (mut d, [x, y, _]) = with_integers();
    let predicate = d.ty(Type::Fun(d.int, d.bool));
    let (name, bound) = (d.free("P", predicate), d.bound(0, d.int));
    let body = d.formula("less", &[bound, y]);
    let (start, function) = (d.apply(name, x), d.lambda(d.int, body));
    let (node, result) =
        (rewrite(&mut d, start, &[(0b10, [name, function])]), d.formula("less", &[x, y]));
    assert_concludes(&mut d, node, result);
}

#[test]
fn a_step_needs_an_equation() {
    let (mut d, [x, y, _]) = with_integers();
    let inequality = d.formula("less_eq", &[x, y]);
    let assumed = d.assume(inequality);
    let node = d.node(Rule::Rewrite([LEFT][..].into(), [assumed; 2][..].into()));
    d.assert_node_refused(node, Fault::NotAnEquation(1));
}

#[test]
fn there_is_a_node_to_start_from_and_one_for_each_path() {
    for (paths, found) in [(0, 0), (0, 2), (1, 1), (1, 3), (2, 2)] {
        let (mut d, [x, y, _]) = with_integers();
        let equation = d.formula("equal", &[x, y]);
        let premises = vec![d.assume(equation); found];
        let node = d.node(Rule::Rewrite(vec![LEFT; paths].into(), premises.into()));
        d.assert_node_refused(node, Fault::Count { what: "premises", expected: paths + 1, found });
    }
}

#[test]
fn a_hole_in_an_equation_taints_the_result() {
    let (mut d, [x, y, _]) = with_integers();
    let (start, equation) = (d.law("equal-refl", &[d.int], &[x], &[]), d.formula("equal", &[x, y]));
    let hole = d.node(Rule::Hole(equation.0));
    let node = d.node(Rule::Rewrite([RIGHT][..].into(), [start, hole][..].into()));
    let theorem = d.theorem(&[x, y], &[], equation, node);
    let theory = d.accepted();
    assert!(theory.rests_on_hole(theorem as usize) && theory.node_rests_on_hole(node));
    assert!(!theory.node_rests_on_hole(start));
}
