//! Getting from a rational solution to an integer one, or to a case split that excludes it.
//!
//! Splitting on single atoms can go on for ever, as in `2x = 2y + 1`. What ends is splitting along
//! forms that are bounded on both sides. Once those are integers, the solution is moved far enough
//! from all other bounds to be rounded. If there is no room for that, the bounds in the way enclose
//! each other, and their forms join the bounded ones.

use super::lattice::Basis;
use super::simplex::{Bound, Side};
use super::{Arithmetic, Form};
use crate::budget::{Budget, Searched};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use rgcert_checker::TermId;
use rgcert_checker::linear::Sum;
use std::collections::BTreeSet;

/// Among this many first splits, every other one is on a single atom, which is often quicker.
const PLAIN_SPLITS: usize = 400;
const SIDES: [Side; 2] = [Side::Lower, Side::Upper];

impl Arithmetic {
    pub fn value_of(&self, sum: &Sum) -> BigRational {
        sum.atoms.iter().map(|(&atom, factor)| self.atom_value(atom) * factor).sum()
    }

    fn bounds(&self, column: usize) -> impl Iterator<Item = (Side, &Bound)> {
        let column = &self.simplex.columns[column];
        SIDES.into_iter().filter_map(move |side| Some((side, column.bound(side)?)))
    }

    /// The atoms in forms that have a bound, unless they are all integers.
    pub fn unsettled_atoms(&self) -> Option<Vec<TermId>> {
        let bounded = (0..self.forms.len()).filter(|&at| self.bounds(at).next().is_some());
        let atoms: BTreeSet<_> = bounded.flat_map(|at| &self.forms[at]).map(|it| it.0).collect();
        let is_settled = atoms.iter().all(|&atom| self.atom_value(atom).is_integer());
        (!is_settled).then(|| atoms.into_iter().collect())
    }

    /// The columns that are bounded on both sides, narrowest first. The forms of earlier splits are
    /// left out: they would lead to ever new ones.
    fn two_sided(&self, columns: &[usize]) -> Vec<usize> {
        let is_split = |bound: &Bound| self.splits.iter().any(|it| it.var() == bound.reason.var());
        let width = |(row, &at): (usize, &usize)| {
            let [low, high] = SIDES.map(|side| self.simplex.columns[at].bound(side));
            let (low, high) = low.zip(high)?;
            let is_given = self.forms[at].len() == 1 || !is_split(low) && !is_split(high);
            is_given.then(|| (&high.value - &low.value, row))
        };
        let widths: BTreeSet<_> = columns.iter().enumerate().filter_map(width).collect();
        widths.into_iter().map(|(_, row)| row).collect()
    }

    /// The fraction nearest to zero, if it is the turn of a single atom.
    pub fn plain_split(&self, atoms: &[TermId]) -> Option<Sum> {
        if self.splits.len() >= PLAIN_SPLITS || self.splits.len().is_multiple_of(2) {
            return None;
        }
        let fractions = atoms.iter().filter(|&&atom| !self.atom_value(atom).is_integer());
        let &atom = fractions.min_by_key(|&&atom| self.atom_value(atom).abs())?;
        Some(Sum { constant: BigInt::ZERO, atoms: [(atom, BigInt::from(1))].into() })
    }

    /// Makes the solution integral, or returns a bounded form whose value is a fraction.
    pub fn round_or_split(
        &mut self,
        atoms: &[TermId],
        budget: &mut Budget,
    ) -> Searched<Option<Sum>> {
        let is_used = |&at: &usize| self.bounds(at).next().is_some() || self.forms[at].len() == 1;
        let columns: Vec<_> = (0..self.forms.len()).filter(is_used).collect();
        let forms: Vec<&Form> = columns.iter().map(|&at| &self.forms[at]).collect();
        let mut basis = Basis::new(atoms, &forms);
        let (mut fixed, mut enclosed) = (Vec::new(), self.two_sided(&columns));
        loop {
            for row in enclosed {
                budget.spend(1 + std::mem::take(&mut basis.work))?;
                match basis.fix(row)? {
                    Some(form) if !self.value_of(form).is_integer() => {
                        return Ok(Some(form.clone()));
                    }
                    _ => fixed.push(row),
                }
            }
            budget.spend_product(&[4, columns.len(), 1 + basis.free.len()])?;
            if self.round(&basis, &columns) {
                return Ok(None);
            }
            enclosed = self.make_room(&basis, &columns, &fixed, budget)?;
        }
    }

    /// Rounds every free direction, if that keeps the solution within its bounds.
    fn round(&mut self, basis: &Basis, columns: &[usize]) -> bool {
        let old = self.simplex.values();
        for direction in &basis.free {
            let value = self.value_of(&direction.meaning);
            let step = value.round() - value;
            for (&at, factor) in columns.iter().zip(&direction.coefficients) {
                if self.forms[at].len() == 1 {
                    self.simplex.columns[at].value += &step * factor;
                }
            }
        }
        let new = self.forms.iter().map(|form| self.form_value(form)).collect();
        self.simplex.set_values(new);
        let is_within = self.simplex.columns.iter().all(|column| column.violated().is_none());
        if !is_within {
            self.simplex.set_values(old);
        }
        is_within
    }

    /// Moves the solution, but not the `fixed` forms, as far from each bound as rounding can carry
    /// it back. If that is impossible, returns the forms whose bounds are in the way.
    fn make_room(
        &mut self,
        basis: &Basis,
        columns: &[usize],
        fixed: &[usize],
        budget: &mut Budget,
    ) -> Searched<Vec<usize>> {
        let mut tighter = Vec::new();
        for (row, &at) in columns.iter().enumerate() {
            let reach: BigInt = basis.free.iter().map(|it| it.coefficients[row].abs()).sum();
            for (side, Bound { value, reason }) in self.bounds(at) {
                let bound = |value| Bound { value, reason: *reason };
                if fixed.contains(&row) {
                    let value = &self.simplex.columns[at].value;
                    tighter.extend(SIDES.map(|side| (at, side, bound(value.clone()))));
                } else {
                    let margin = if side == Side::Lower { &reach / 2 } else { -&reach / 2 };
                    tighter.push((at, side, bound(value + BigRational::from_integer(margin))));
                }
            }
        }
        let (mark, old) = (self.simplex.asserted(), self.simplex.values());
        let clash =
            tighter.into_iter().find_map(|(at, side, it)| self.simplex.assert(at, side, it));
        let conflict = if clash.is_some() { clash } else { self.simplex.check(budget)? };
        self.simplex.retract(mark);
        let Some(conflict) = conflict else { return Ok(Vec::new()) };
        self.simplex.set_values(old);
        let is_in_the_way = |&row: &usize| {
            self.bounds(columns[row])
                .any(|(_, bound)| conflict.iter().any(|it| it.0 == bound.reason))
        };
        Ok((0..columns.len()).filter(is_in_the_way).collect())
    }
}
