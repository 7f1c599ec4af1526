//! Comparisons of integers, as bounds of the simplex method.

use super::state::{Kind, Solver};
use crate::arithmetic::simplex::{Bound, Conflict, Side};
use crate::arithmetic::{Comparison, sums};
use crate::budget::Searched;
use crate::builder::Built;
use crate::sat::Lit;
use num_bigint::BigInt;
use num_traits::{One, Signed};
use rgcert_checker::TermId;
use rgcert_checker::linear::Sum;

impl Solver<'_> {
    pub fn sum(&mut self, term: TermId) -> Built<Sum> {
        // The kernel's limit on normal forms is per inference, and it counts each use.
        if let Some(sum) = self.arithmetic.sums.get(&term) {
            return Ok(sum.clone());
        }
        Ok(self.arithmetic.sums.sum(&self.builder.terms, term)?.clone())
    }

    pub fn difference(&mut self, left: TermId, right: TermId) -> Built<Sum> {
        let mut sum = self.sum(left)?;
        sum.add(&-BigInt::one(), &self.sum(right)?)?;
        Ok(sum)
    }

    /// Registers `term`, which is `small ≤ large`. Returns its number and its atoms, unless it is constant.
    pub fn add_comparison(
        &mut self,
        term: TermId,
        small: TermId,
        large: TermId,
    ) -> Searched<Option<(usize, Vec<TermId>)>> {
        let slack = self.difference(large, small)?;
        let Sum { constant, atoms } = sums::divided(&slack, &sums::content(&slack));
        let Some(first) = atoms.values().next() else {
            let wrong = self.literal(term).signed(constant.is_negative());
            self.add_conflict(vec![(wrong, One::one())])?;
            return Ok(None);
        };
        let (sign, column) = (first.signum(), None);
        let side = if sign.is_positive() { Side::Lower } else { Side::Upper };
        let form = atoms.iter().map(|(&atom, factor)| (atom, factor * &sign)).collect();
        self.arithmetic.comparisons.push(Comparison {
            form,
            side,
            limit: -constant * sign,
            column,
        });
        Ok(Some((self.arithmetic.comparisons.len() - 1, atoms.into_keys().collect())))
    }

    /// `false` if the literal contradicts a bound, which adds the conflict.
    pub fn assert_comparison(&mut self, at: usize, reason: Lit) -> Searched<bool> {
        let arithmetic = &mut self.arithmetic;
        let column = match arithmetic.comparisons[at].column {
            Some(column) => column,
            None => arithmetic.column(arithmetic.comparisons[at].form.clone()),
        };
        let comparison = &mut arithmetic.comparisons[at];
        comparison.column = Some(column);
        let (side, limit) = match (reason.is_positive(), comparison.side) {
            (true, side) => (side, comparison.limit.clone()),
            (false, Side::Lower) => (Side::Upper, &comparison.limit - 1),
            (false, Side::Upper) => (Side::Lower, &comparison.limit + 1),
        };
        self.budget.spend(10 + std::mem::take(&mut arithmetic.simplex.work))?;
        match arithmetic.simplex.assert(column, side, Bound { value: limit.into(), reason }) {
            Some(conflict) => Ok(self.add_conflict(conflict).map(|()| false)?),
            None => Ok(true),
        }
    }

    /// `false` if the bounds have no rational solution, which adds the conflict.
    pub fn check_bounds(&mut self) -> Searched<bool> {
        match self.arithmetic.simplex.check(&mut self.budget)? {
            Some(conflict) => Ok(self.add_conflict(conflict).map(|()| false)?),
            None => Ok(true),
        }
    }

    fn add_conflict(&mut self, conflict: Conflict) -> Built<()> {
        let (lits, factors): (Vec<_>, Vec<_>) = conflict.into_iter().unzip();
        let premises = lits.into_iter().map(|lit| self.formula_of(lit)).collect::<Built<_>>()?;
        let inference = self.refutation(premises, move |builder, premises| {
            sums::add_up(builder, premises, &factors)
        })?;
        self.add_clause(inference);
        Ok(())
    }

    /// Whether an arithmetic literal is true of the current rational solution.
    pub fn holds_in_simplex(&self, lit: Lit) -> Option<bool> {
        let holds = match self.formulas[lit.var()].kind {
            Kind::EqualIntegers(a, b) => self.holds_in_simplex(a)? && self.holds_in_simplex(b)?,
            Kind::Comparison(at) => {
                let Comparison { form, side, limit, column } = &self.arithmetic.comparisons[at];
                let value = match *column {
                    Some(column) => self.arithmetic.simplex.columns[column].value.clone(),
                    None => self.arithmetic.form_value(form),
                };
                let limit = limit.clone().into();
                if *side == Side::Lower { value >= limit } else { value <= limit }
            }
            _ => return None,
        };
        Some(holds == lit.is_positive())
    }
}
