//! Case splits that exclude fractions.

use crate::arithmetic::sums;
use crate::budget::Searched;
use crate::search::{Item, Progress, Solver, Stage, Theory};
use num_traits::Signed;

pub struct Integers;

impl Theory for Integers {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        Ok(Progress::step_if(stage == Stage::Eager && branch(solver)?))
    }
}

/// Makes the solution integral and returns `false`, or takes a step away from it.
fn branch(solver: &mut Solver) -> Searched<bool> {
    let Some(atoms) = solver.arithmetic.unsettled_atoms() else { return Ok(false) };
    let Some(form) = solver.arithmetic.round_or_split(&atoms, &mut solver.budget)? else {
        return Ok(false);
    };
    let form = solver.arithmetic.plain_split(&atoms).unwrap_or(form);
    let value = solver.arithmetic.value_of(&form);
    let floor = sums::numeral(solver.builder, &value.floor().to_integer())?;
    let form = sums::term_of(solver.builder, &form)?;
    let at_most = solver.builder.formula("less_eq", &[form, floor])?;
    let split = solver.literal(at_most);
    if !solver.arithmetic.splits.contains(&split) {
        solver.arithmetic.splits.push(split);
    }

    // What was learned about this split and the earlier ones comes before a decision.
    let relevant = solver.relevant.len();
    for split in solver.arithmetic.splits.clone() {
        if let Some(value) = solver.sat.value(split) {
            solver.make_relevant(Item::Lit(split.signed(value)));
        }
    }
    if solver.relevant.len() == relevant && solver.sat.value(split).is_none() {
        // Towards zero, for small counterexamples.
        solver.decide(split.signed(value.is_positive()));
    }
    Ok(true)
}
