//! Excluding a fractional solution by a case split on a linear form.
//!
//! Splitting on single variables can go on for ever, as in `2x = 2y + 1`. So the variables are
//! first exchanged, invertibly over the integers, for ones that follow the constraints: equations
//! first, then forms bounded on both sides, then those that the solution touches.

use super::simplex::{Column, Side};
use super::{Arithmetic, Form, sums};
use crate::proviso::budget::Searched;
use crate::proviso::solver::{Item, Solver};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use rgcert_checker::linear::Sum;
use rgcert_checker::{Fault, TermId};
use std::collections::BTreeSet;

/// A variable of the new basis: what it stands for, and its coefficient in each constraint.
struct Direction {
    meaning: Sum,
    coefficients: Vec<BigInt>,
}

fn form_of(sum: &Sum) -> Form {
    sum.atoms.iter().map(|(&atom, factor)| (atom, factor.clone())).collect()
}

impl Arithmetic {
    /// How early a constraint shapes the basis, if at all.
    fn rank(&self, column: &Column) -> Option<(usize, BigInt)> {
        match (column.bound(Side::Lower), column.bound(Side::Upper)) {
            (Some(low), Some(high)) => Some((0, (&high.value - &low.value).to_integer())),
            // Cuts along touched bounds alone can grow without end, so they take turns.
            (Some(bound), None) | (None, Some(bound)) => {
                let is_cut = self.splits.iter().any(|split| split.var() == bound.reason.var());
                (self.branches % 2 == 1 && !is_cut && bound.value == column.value)
                    .then_some((1, BigInt::ZERO))
            }
            (None, None) => None,
        }
    }

    /// A form with integer coefficients whose value is a fraction.
    fn fractional_form(&self, work: &mut usize) -> Result<Option<Sum>, Fault> {
        let columns = || self.simplex.columns.iter().zip(&self.forms);
        let atoms: BTreeSet<TermId> = columns()
            .filter(|(it, _)| it.bound(Side::Lower).or(it.bound(Side::Upper)).is_some())
            .flat_map(|(_, form)| form.iter().map(|it| it.0))
            .collect();
        if atoms.iter().all(|&atom| self.atom_value(atom).is_integer()) {
            return Ok(None);
        }
        let mut constraints: Vec<_> =
            columns().filter_map(|(column, form)| Some((self.rank(column)?, form))).collect();
        constraints.sort();
        let direction = |&atom: &TermId| {
            let factor = |form: &Form| form.iter().find(|it| it.0 == atom).map(|it| it.1.clone());
            let coefficients = constraints.iter().map(|it| factor(it.1).unwrap_or_default());
            let meaning = Sum { constant: BigInt::ZERO, atoms: [(atom, BigInt::one())].into() };
            Direction { meaning, coefficients: coefficients.collect() }
        };
        let mut free: Vec<_> = atoms.iter().map(direction).collect();
        let is_fraction = |it: &Sum| !self.form_value(&form_of(it)).is_integer();
        for row in 0..constraints.len() {
            *work += free.len() * constraints.len();
            if let Some(determined) = isolate(&mut free, row)?.filter(is_fraction) {
                return Ok(Some(determined));
            }
        }
        Ok(free.into_iter().map(|direction| direction.meaning).find(is_fraction))
    }
}

/// Runs Euclid's algorithm until one direction is left in the constraint `row`, and removes it.
fn isolate(free: &mut Vec<Direction>, row: usize) -> Result<Option<Sum>, Fault> {
    loop {
        let present = (0..free.len()).filter(|&at| !free[at].coefficients[row].is_zero());
        let Some(at) = present.min_by_key(|&at| free[at].coefficients[row].abs()) else {
            return Ok(None);
        };
        let mut least = free.remove(at);
        for other in free.iter_mut().filter(|it| !it.coefficients[row].is_zero()) {
            let quotient = &other.coefficients[row] / &least.coefficients[row];
            for (own, step) in other.coefficients.iter_mut().zip(&least.coefficients) {
                *own -= &quotient * step;
            }
            least.meaning.add(&quotient, &other.meaning)?;
        }
        if free.iter().all(|other| other.coefficients[row].is_zero()) {
            return Ok(Some(least.meaning));
        }
        free.push(least);
    }
}

impl Solver<'_> {
    /// Takes a step away from a fractional solution. `false` if the solution is integral.
    pub fn branch(&mut self) -> Searched<bool> {
        let mut work = self.arithmetic.forms.len();
        let form = self.arithmetic.fractional_form(&mut work)?;
        self.budget.spend(work)?;
        let Some(form) = form else { return Ok(false) };

        // What was learned about earlier splits comes before a new one.
        let relevant = self.relevant.len();
        for split in self.arithmetic.splits.clone() {
            if let Some(value) = self.sat.value(split) {
                self.make_relevant(Item::Lit(split.signed(value)));
            }
        }
        if self.relevant.len() > relevant {
            return Ok(true);
        }
        let value = self.arithmetic.form_value(&form_of(&form));
        let floor = sums::numeral(self.builder, &value.floor().to_integer())?;
        let form = sums::term_of(self.builder, &form)?;
        let at_most = self.builder.formula("less_eq", &[form, floor])?;
        let split = self.literal(at_most);
        self.arithmetic.splits.push(split);
        self.arithmetic.branches += 1;
        if self.sat.value(split).is_none() {
            // Towards zero, for small counterexamples.
            self.decide(split.signed(value.is_positive()));
        }
        Ok(true)
    }
}
