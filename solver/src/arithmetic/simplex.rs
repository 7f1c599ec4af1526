//! The simplex method over the rationals, with bounds that can be retracted.

use crate::budget::{Budget, Searched};
use crate::sat::Lit;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use std::collections::BTreeMap;

/// What one operation on rationals costs.
const OPERATION: usize = 4;

/// A linear combination of columns. No coefficient is zero.
type Row = BTreeMap<usize, BigRational>;

/// Literals whose bounds, added up with these positive factors, are contradictory.
pub type Conflict = Vec<(Lit, BigRational)>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub fn opposite(self) -> Self {
        if self == Self::Lower { Self::Upper } else { Self::Lower }
    }

    /// Whether `value` lies outside a bound on this side.
    fn excludes(self, bound: &BigRational, value: &BigRational) -> bool {
        if self == Self::Lower { value < bound } else { value > bound }
    }
}

#[derive(Clone)]
pub struct Bound {
    pub value: BigRational,
    pub reason: Lit,
}

#[derive(Default)]
pub struct Column {
    pub value: BigRational,
    bounds: [Option<Bound>; 2],
}

impl Column {
    pub fn bound(&self, side: Side) -> Option<&Bound> {
        self.bounds[side as usize].as_ref()
    }

    pub fn violated(&self) -> Option<(Side, &Bound)> {
        [Side::Lower, Side::Upper].into_iter().find_map(|side| {
            Some((side, self.bound(side).filter(|it| side.excludes(&it.value, &self.value))?))
        })
    }
}

#[derive(Default)]
pub struct Simplex {
    pub columns: Vec<Column>,
    /// Each basic column in terms of the others, which always lie within their bounds.
    rows: BTreeMap<usize, Row>,
    /// The bounds that were replaced, oldest first.
    replaced: Vec<(usize, Side, Option<Bound>)>,
    is_unchecked: bool,
    /// What asserting bounds in a large tableau has cost since the caller last took this count.
    pub work: usize,
}

/// `sum + factor * value`. Most numbers are integers, and those need no reducing.
fn plus_product(sum: BigRational, factor: &BigRational, value: &BigRational) -> BigRational {
    if sum.is_integer() && factor.is_integer() && value.is_integer() {
        return (sum.into_raw().0 + factor.numer() * value.numer()).into();
    }
    sum + factor * value
}

fn add_multiple(row: &mut Row, factor: &BigRational, other: &Row) {
    for (&column, coefficient) in other {
        let total = plus_product(row.remove(&column).unwrap_or_default(), factor, coefficient);
        if !total.is_zero() {
            row.insert(column, total);
        }
    }
}

impl Simplex {
    pub fn add_variable(&mut self) -> usize {
        self.columns.push(Column::default());
        self.columns.len() - 1
    }

    /// A new column that equals a combination of earlier ones.
    pub fn add_combination(&mut self, combination: &[(usize, BigInt)]) -> usize {
        let (mut row, column) = (Row::new(), self.add_variable());
        for (part, factor) in combination {
            let itself = Row::from([(*part, BigRational::one())]);
            add_multiple(&mut row, &factor.clone().into(), self.rows.get(part).unwrap_or(&itself));
        }
        let value = row.iter().fold(BigRational::zero(), |sum, (&part, factor)| {
            plus_product(sum, factor, &self.columns[part].value)
        });
        self.columns[column].value = value;
        self.rows.insert(column, row);
        column
    }

    pub fn values(&self) -> Vec<BigRational> {
        self.columns.iter().map(|column| column.value.clone()).collect()
    }

    /// The values have to satisfy the equations between the columns.
    pub fn set_values(&mut self, values: Vec<BigRational>) {
        self.columns.iter_mut().zip(values).for_each(|(column, value)| column.value = value);
    }

    /// A mark for [`Simplex::retract`].
    pub fn asserted(&self) -> usize {
        self.replaced.len()
    }

    pub fn retract(&mut self, mark: usize) {
        for (column, side, bound) in self.replaced.drain(mark..).rev() {
            self.columns[column].bounds[side as usize] = bound;
        }
    }

    pub fn assert(&mut self, at: usize, side: Side, bound: Bound) -> Option<Conflict> {
        let column = &mut self.columns[at];
        if column.bound(side).is_some_and(|old| !side.excludes(&bound.value, &old.value)) {
            return None;
        }
        if let Some(other) = column.bound(side.opposite())
            && side.excludes(&bound.value, &other.value)
        {
            return Some(vec![(bound.reason, One::one()), (other.reason, One::one())]);
        }
        let is_outside = side.excludes(&bound.value, &column.value);
        self.replaced.push((at, side, column.bounds[side as usize].replace(bound.clone())));
        if is_outside && !self.rows.contains_key(&at) {
            self.work += self.rows.len() / 64 * 16;
            self.shift(at, &(bound.value - &self.columns[at].value));
        }
        self.is_unchecked |= is_outside;
        None
    }

    /// Whether there is a rational solution with one more bound. The current one stays.
    pub fn allows(
        &mut self,
        at: usize,
        side: Side,
        bound: Bound,
        budget: &mut Budget,
    ) -> Searched<bool> {
        budget.spend(self.columns.len())?;
        let (mark, old) = (self.asserted(), self.values());
        let is_allowed = self.assert(at, side, bound).is_none() && self.check(budget)?.is_none();
        self.retract(mark);
        self.set_values(old);
        Ok(is_allowed)
    }

    /// Moves the columns that are zero and have no bound to values of their own, where that keeps
    /// all others within their bounds and integral.
    pub fn scatter(&mut self, budget: &mut Budget) -> Searched<()> {
        for at in 0..self.columns.len() {
            let column = &self.columns[at];
            if !column.value.is_zero()
                || column.bounds.iter().any(Option::is_some)
                || self.rows.contains_key(&at)
            {
                continue;
            }
            budget.spend(self.rows.len())?;
            let by = BigRational::from_integer((at + 1).into());
            let fits = |(&basic, row): (&usize, &Row)| {
                row.get(&at).is_none_or(|factor| {
                    let column = &self.columns[basic];
                    let value = &column.value + factor * &by;
                    let is_outside = |side: Side| {
                        column.bound(side).is_some_and(|it| side.excludes(&it.value, &value))
                    };
                    value.is_integer() && !is_outside(Side::Lower) && !is_outside(Side::Upper)
                })
            };
            if self.rows.iter().all(fits) {
                self.shift(at, &by);
            }
        }
        Ok(())
    }

    fn shift(&mut self, column: usize, by: &BigRational) {
        self.columns[column].value += by;
        for (&basic, row) in &self.rows {
            if let Some(factor) = row.get(&column) {
                let value = &mut self.columns[basic].value;
                *value = plus_product(std::mem::take(value), factor, by);
            }
        }
    }

    /// Moves every column within its bounds, or says why that is impossible. Always taking the
    /// first column that qualifies rules out cycles.
    pub fn check(&mut self, budget: &mut Budget) -> Searched<Option<Conflict>> {
        while self.is_unchecked {
            budget.spend(self.rows.len())?;
            let mut rows = self.rows.iter();
            let violated =
                rows.find_map(|(&at, row)| Some((at, row, self.columns[at].violated()?)));
            let Some((basic, row, (side, bound))) = violated else {
                self.is_unchecked = false;
                break;
            };
            let (mut conflict, mut movable) = (vec![(bound.reason, BigRational::one())], None);
            for (&at, factor) in row {
                let column = &self.columns[at];
                let towards = if factor.is_positive() { side.opposite() } else { side };
                match column.bound(towards).filter(|limit| limit.value == column.value) {
                    Some(limit) => conflict.push((limit.reason, factor.abs())),
                    None => {
                        movable = Some((at, (&bound.value - &self.columns[basic].value) / factor));
                        break;
                    }
                }
            }
            let Some((entering, by)) = movable else { return Ok(Some(conflict)) };
            self.shift(entering, &by);
            let size = 1 + by.numer().bits() as usize / 64;
            budget.spend_product(&[OPERATION, size, self.pivot(basic, entering)])?;
        }
        Ok(None)
    }

    /// Makes `entering` basic in place of `leaving`. Returns the number of coefficients computed.
    fn pivot(&mut self, leaving: usize, entering: usize) -> usize {
        let mut solved = self.rows.remove(&leaving).unwrap_or_default();
        let divisor = -solved.remove(&entering).unwrap_or_else(One::one);
        solved.insert(leaving, -BigRational::one());
        solved.values_mut().for_each(|coefficient| *coefficient /= &divisor);
        let mut work = solved.len();
        for row in self.rows.values_mut() {
            if let Some(factor) = row.remove(&entering) {
                add_multiple(row, &factor, &solved);
                work += solved.len();
            }
        }
        self.rows.insert(entering, solved);
        work
    }
}
