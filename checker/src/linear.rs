//! The rule that adds up linear inequalities over the integers.

use crate::error::Explained;
use crate::limits::{CACHE_BYTES, DIGITS, SUM_BYTES, within};
use crate::rules::Sequent;
use crate::{Fault, HashMap, TermId, Terms};
use num_bigint::{BigInt, BigUint, Sign};
use std::collections::BTreeMap;

/// A constant plus multiples of atoms. An atom is any `int` term that is not a numeral, a sum, a
/// difference, a negation, or a product with a factor that normalises to a constant.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sum {
    pub constant: BigInt,
    /// No coefficient is zero.
    pub atoms: BTreeMap<TermId, BigInt>,
}

/// The normal forms of the subterms met so far.
#[derive(Clone, Debug, Default)]
pub struct Known {
    sums: HashMap<TermId, Sum>,
    bytes: usize,
}

impl Known {
    /// The normal form of a term that [`Known::sum`] has met.
    pub fn get(&self, id: &TermId) -> Option<&Sum> {
        self.sums.get(id)
    }

    /// The normal form of an `int` term. Each use counts towards the limit.
    pub fn sum(&mut self, terms: &Terms, id: TermId) -> Result<&Sum, Fault> {
        if !self.sums.contains_key(&id) {
            let sum = Sum::normalise(terms, id, self)?;
            self.sums.insert(id, sum);
        }
        let sum = &self.sums[&id];
        let numbers = sum.atoms.values().chain([&sum.constant]);
        self.bytes += numbers.map(|number| 128 + number.bits() as usize / 8).sum::<usize>();
        within(self.bytes, SUM_BYTES, "bytes of sums").map(|()| sum)
    }
}

impl Sum {
    /// Adds `factor * other`.
    pub fn add(&mut self, factor: &BigInt, other: &Sum) -> Result<(), Fault> {
        // Four bits a digit is generous; the point is that repeated squaring stops.
        let bounded = |number: &BigInt| within(number.bits() as usize / 4, DIGITS, "digits");
        self.constant += factor * &other.constant;
        for (&atom, coefficient) in &other.atoms {
            let total = self.atoms.entry(atom).or_default();
            *total += factor * coefficient;
            bounded(total)?;
            if total.sign() == Sign::NoSign {
                self.atoms.remove(&atom);
            }
        }
        bounded(&self.constant)
    }

    fn normalise(terms: &Terms, id: TermId, known: &mut Known) -> Result<Sum, Fault> {
        let mut of = |term| known.sum(terms, term).cloned();
        let (mut sum, factor, added) = if let Some([a]) = terms.as_call(id, "negate") {
            (Sum::default(), BigInt::from(-1), a)
        } else if let Some([a, b]) = terms.as_call(id, "plus") {
            (of(a)?, BigInt::from(1), b)
        } else if let Some([a, b]) = terms.as_call(id, "minus") {
            (of(a)?, BigInt::from(-1), b)
        } else if let Some([a, b]) = terms.as_call(id, "times") {
            match ((of(a)?, b), (of(b)?, a)) {
                ((it, other), _) | (_, (it, other)) if it.atoms.is_empty() => {
                    (Sum::default(), it.constant, other)
                }
                _ => return Ok(Sum::single(terms, id)),
            }
        } else {
            return Ok(Sum::single(terms, id));
        };
        sum.add(&factor, known.sum(terms, added)?).map(|()| sum)
    }

    /// A numeral, or an atom.
    fn single(terms: &Terms, id: TermId) -> Sum {
        match terms.as_number(id) {
            Some(number) => Sum { constant: number.clone().into(), atoms: BTreeMap::new() },
            None => Sum { constant: BigInt::ZERO, atoms: [(id, 1.into())].into() },
        }
    }
}

/// Reads a natural number in decimal.
pub fn numeral(digits: &str) -> Result<BigUint, Fault> {
    within(digits.len(), DIGITS, "digits")?;
    let plain = digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| plain).ok_or(Fault::BadNumeral)
}

/// Each premise `a ≤ b` says `0 ≤ b - a`. Their weighted sum must be a negative constant.
pub(crate) fn refute(
    terms: &mut Terms,
    coefficients: &[String],
    premises: &[Sequent],
    known: &mut Known,
) -> Result<(), Explained> {
    if known.bytes > CACHE_BYTES {
        *known = Known::default();
    }
    let (mut total, bytes_before) = (Sum::default(), known.bytes);
    for (at, (coefficient, premise)) in coefficients.iter().zip(premises).enumerate() {
        let coefficient = BigInt::from(numeral(coefficient)?);
        let Some([a, b]) = terms.as_call(premise.conclusion, "less_eq") else {
            return Err(Fault::NotAnInequality(at).about(&[("found", premise.conclusion)]));
        };
        total.add(&coefficient, known.sum(terms, b)?)?;
        total.add(&-coefficient, known.sum(terms, a)?)?;
    }
    terms.meter.spend((known.bytes - bytes_before) / 8)?;
    let contradictory = total.atoms.is_empty() && total.constant.sign() == Sign::Minus;
    contradictory.then_some(()).ok_or(Fault::NoContradiction.into())
}
