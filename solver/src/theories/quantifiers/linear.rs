//! An instance of a linear quantifier that the current values of its other terms violate.
//!
//! The instance is a bound of the variable plus an offset, as in Cooper's elimination. There are
//! finitely many of those, so this ends where trying numerals would not.

use crate::arithmetic::sums::{numeral, operation, term_of};
use crate::budget::Searched;
use crate::builder::Builder;
use crate::presburger::{Binding, Context, Entries, Linear, Variable, witnesses};
use crate::search::{Meaning, Solver};
use num_bigint::BigInt;
use num_traits::One;
use rgcert_checker::linear::Sum;
use rgcert_checker::{TermId, TypeId};

/// The most work on one quantifier, and what a unit of it costs in steps.
const WORK: usize = 50_000;
const STEPS_PER_WORK: usize = 10;

struct Assignment<'a, 'b> {
    solver: &'a mut Solver<'b>,
    left: usize,
}

impl Context for Assignment<'_, '_> {
    type Value = TermId;

    fn builder(&self) -> &Builder {
        self.solver.builder
    }

    fn pay(&mut self, work: usize) -> bool {
        self.left = self.left.saturating_sub(work);
        self.left > 0
    }

    fn fixed(&mut self, term: TermId, _: &[Binding<TermId>]) -> Option<TermId> {
        self.solver.terms().is_closed(term).then_some(term)
    }

    fn open(&mut self, &term: &TermId) -> Option<Binding<TermId>> {
        let solver = &mut *self.solver;
        if solver.terms().type_of(term) != TypeId::INT {
            let Meaning::Bool(truth) = solver.meaning(term) else { return None };
            return Some(Binding::truth(truth));
        }
        let mut term = term;
        while let Some(step) =
            solver.unfolder.step(solver.builder, &mut solver.budget, term).ok()?
        {
            term = solver.builder.right(step).ok()?;
        }
        let Sum { constant, atoms } = solver.sum(term).ok()?;
        let factors =
            atoms.into_iter().map(|(atom, it)| (Variable::Term(atom), it.into())).collect();
        Some(Binding::number(Linear { constant: constant.into(), factors }))
    }

    fn entries(&mut self, _: &TermId) -> Option<Entries<TermId>> {
        None
    }

    fn value(&self, term: TermId) -> BigInt {
        self.solver.arithmetic.atom_value(term).to_integer()
    }
}

/// Terms of which the predicate `body` is false, the simplest first. `None` if it is not linear.
pub fn violations(solver: &mut Solver, body: TermId) -> Searched<Option<Vec<TermId>>> {
    let mut assignment = Assignment { solver, left: WORK };
    let found = witnesses(&mut assignment, body, &[], false);
    let work = WORK - assignment.left;
    solver.budget.spend(STEPS_PER_WORK * work)?;
    let Some(mut found) = found else { return Ok(None) };
    found.sort_by_key(|(term, _)| term.denominator());
    let mut terms = Vec::new();
    for (term, _) in found {
        let denominator = term.denominator();
        let whole = term.scaled(&denominator.clone().into());
        let atoms = whole.factors.iter().filter_map(|(variable, factor)| match *variable {
            Variable::Term(atom) => Some((atom, factor.to_integer())),
            Variable::Bound(_) => None,
        });
        let sum = Sum { constant: whole.constant.to_integer(), atoms: atoms.collect() };
        let operands = [term_of(solver.builder, &sum)?, numeral(solver.builder, &denominator)?];
        terms.push(if denominator.is_one() {
            operands[0]
        } else {
            operation(solver.builder, "div", &operands)?
        });
    }
    Ok(Some(terms))
}
