//! Exchanging the atoms, invertibly over the integers, for variables that follow given forms.

use super::Form;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use rgcert_checker::linear::Sum;
use rgcert_checker::{Fault, TermId};

/// One of the new variables.
pub struct Direction {
    /// In terms of the atoms.
    pub meaning: Sum,
    /// Its coefficient in each form.
    pub coefficients: Vec<BigInt>,
}

impl Direction {
    /// Makes the coefficient of `other` in the form `row` as small as steps of this one can.
    fn reduce(&mut self, other: &mut Self, row: usize) -> Result<(), Fault> {
        if other.coefficients[row].is_zero() {
            return Ok(());
        }
        let ratio =
            BigRational::new(other.coefficients[row].clone(), self.coefficients[row].clone());
        let steps = ratio.round().to_integer();
        for (own, step) in other.coefficients.iter_mut().zip(&self.coefficients) {
            *own -= &steps * step;
        }
        self.meaning.add(&steps, &other.meaning)
    }
}

/// The atoms are integers just if all the directions are.
pub struct Basis {
    /// Those that the forms passed to [`Basis::fix`] determine.
    fixed: Vec<Direction>,
    /// Moving along these changes none of those forms.
    pub free: Vec<Direction>,
    /// The coefficients computed so far.
    pub work: usize,
}

impl Basis {
    pub fn new(atoms: &[TermId], forms: &[&Form]) -> Self {
        let direction = |&atom: &TermId| {
            let factor = |form: &Form| form.iter().find(|it| it.0 == atom).map(|it| it.1.clone());
            let coefficients = forms.iter().map(|form| factor(form).unwrap_or_default()).collect();
            let meaning = Sum { constant: BigInt::ZERO, atoms: [(atom, BigInt::one())].into() };
            Direction { meaning, coefficients }
        };
        let free = atoms.iter().map(direction).collect();
        Self { fixed: Vec::new(), free, work: atoms.len() * forms.len() }
    }

    /// Runs Euclid's algorithm until one free direction is left in the form `row`, and fixes that.
    /// `None` if the earlier forms determine this one.
    pub fn fix(&mut self, row: usize) -> Result<Option<&Sum>, Fault> {
        let is_present = |direction: &Direction| !direction.coefficients[row].is_zero();
        loop {
            let present = (0..self.free.len()).filter(|&at| is_present(&self.free[at]));
            let Some(at) = present.min_by_key(|&at| self.free[at].coefficients[row].abs()) else {
                return Ok(None);
            };
            let mut least = self.free.remove(at);
            self.work += 4 * least.coefficients.len();
            self.free.iter_mut().try_for_each(|other| least.reduce(other, row))?;
            if !self.free.iter().any(is_present) {
                // This keeps the direction's range of values, and so the case splits, small.
                self.fixed.iter_mut().try_for_each(|other| least.reduce(other, row))?;
                self.fixed.push(least);
                return Ok(self.fixed.last().map(|direction| &direction.meaning));
            }
            self.free.push(least);
        }
    }
}
