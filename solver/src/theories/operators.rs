//! The laws that say what the operators on integers and arrays do.

use crate::budget::Searched;
use crate::search::{Application, Solver, Theory};
use num_bigint::Sign;
use rgcert_checker::TermId;

/// Operators whose laws fix the result completely, so that congruence follows.
const DETERMINED: &[&str] = &[
    "abs",
    "min",
    "max",
    "insert",
    "range",
    "set_union",
    "set_inter",
    "set_minus",
    "set_filter",
    "store",
];

pub struct Operators;

impl Theory for Operators {
    fn register(&mut self, solver: &mut Solver, new: &mut Application) -> Searched<()> {
        let divisor_sign = match (new.operator, &new.parts[..]) {
            ("div" | "mod", &[_, divisor]) => Some(solver.sum(divisor)?)
                .filter(|it| it.atoms.is_empty())
                .map(|it| it.constant.sign()),
            _ => None,
        };
        for (law, terms) in laws_of(solver, new.operator, &new.parts, divisor_sign) {
            solver.add_law_of(new.term, law, &terms)?;
        }
        if divisor_sign.is_some() || DETERMINED.contains(&new.operator) {
            new.function = None;
        }
        Ok(())
    }
}

/// The laws that describe an application, each with the terms for its parameters.
fn laws_of(
    solver: &Solver,
    operator: &str,
    arguments: &[TermId],
    divisor_sign: Option<Sign>,
) -> Vec<(&'static str, Vec<TermId>)> {
    let terms = solver.terms();
    let each = |laws: &[&'static str], terms: &[TermId]| {
        laws.iter().map(|&law| (law, terms.to_vec())).collect::<Vec<_>>()
    };
    match (operator, arguments) {
        ("abs", _) => each(&["abs-of.positive", "abs-of.negative"], arguments),
        ("min", _) => each(&["min-of.left", "min-of.right"], arguments),
        ("max", _) => each(&["max-of.left", "max-of.right"], arguments),
        ("div" | "mod", _) => {
            let laws: &[_] = match divisor_sign {
                Some(Sign::Plus) => &["division", "division.positive"],
                Some(Sign::Minus) => &["division", "division.negative"],
                Some(Sign::NoSign) => &["division.zero"],
                None => &["division", "division.positive", "division.negative", "division.zero"],
            };
            each(laws, arguments)
        }
        ("select", &[array, index]) => match terms.as_call(array, "store") {
            Some([a, i, v]) => each(&["stored.here", "stored.elsewhere"], &[a, i, v, index]),
            None => Vec::new(),
        },
        _ => Vec::new(),
    }
}
