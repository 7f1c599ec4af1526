//! Polynomials over the atoms of linear arithmetic, and their normal form as terms.

use super::sums::{operation, term_of};
use crate::builder::{Builder, Built};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use rgcert_checker::linear::{Known, Sum};
use rgcert_checker::{TermId, Terms};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A product with a higher degree, or more summands, is not multiplied out.
const DEGREE: usize = 16;
const SUMMANDS: usize = 400;

/// Atoms that are not products, in ascending order.
pub type Monomial = Vec<TermId>;

/// No coefficient is zero.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(pub BTreeMap<Monomial, BigInt>);

/// `whole / part`, if that is a monomial.
pub fn quotient(whole: &[TermId], part: &[TermId]) -> Option<Monomial> {
    let mut rest = whole.to_vec();
    for atom in part {
        rest.remove(rest.binary_search(atom).ok()?);
    }
    Some(rest)
}

/// The product, nested to the right.
pub fn monomial_term(builder: &mut Builder, monomial: &[TermId]) -> Built<TermId> {
    let Some((&last, others)) = monomial.split_last() else {
        return Ok(builder.terms.number(One::one())?);
    };
    others.iter().rev().try_fold(last, |rest, &atom| operation(builder, "times", &[atom, rest]))
}

impl Polynomial {
    pub fn monomial(monomial: &[TermId]) -> Self {
        Self([(monomial.to_vec(), BigInt::one())].into())
    }

    pub fn add(&mut self, monomial: Monomial, factor: BigInt) {
        let total = self.0.remove(&monomial).unwrap_or_default() + factor;
        if !total.is_zero() {
            self.0.insert(monomial, total);
        }
    }

    /// `self + factor * other`
    pub fn plus(mut self, factor: impl Into<BigInt>, other: &Self) -> Self {
        let factor = factor.into();
        other.0.iter().for_each(|(monomial, it)| self.add(monomial.clone(), it * &factor));
        self
    }

    pub fn shifted(mut self, by: impl Into<BigInt>) -> Self {
        self.add(Vec::new(), by.into());
        self
    }

    /// This polynomial if `keep`, and otherwise its negation.
    pub fn signed(self, keep: bool) -> Self {
        if keep { self } else { Self::default().plus(-1, &self) }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        for (left, a) in &self.0 {
            for (right, b) in &other.0 {
                let mut monomial = [&left[..], right].concat();
                monomial.sort_unstable();
                product.add(monomial, a * b);
            }
        }
        product
    }

    pub fn degree(&self) -> usize {
        self.0.keys().map(Vec::len).max().unwrap_or(0)
    }

    pub fn is_small(&self) -> bool {
        self.degree() <= DEGREE && self.0.len() <= SUMMANDS
    }

    /// The greatest summand, by degree and then by atoms. Multiplying keeps that order.
    pub fn leading(&self) -> Option<(&Monomial, &BigInt)> {
        self.0.iter().max_by_key(|(monomial, _)| (monomial.len(), *monomial))
    }

    /// The quotient and the remainder.
    pub fn divided(mut self, divisor: &Self) -> [Self; 2] {
        let [mut whole, mut rest] = [Self::default(), Self::default()];
        let Some((lead, scale)) = divisor.leading() else { return [whole, self] };
        while let Some((monomial, factor)) = self.leading().map(|it| (it.0.clone(), it.1.clone())) {
            if let Some(part) = quotient(&monomial, lead).filter(|_| factor.is_multiple_of(scale)) {
                self = self.plus(-&factor / scale, &divisor.times(&Self::monomial(&part)));
                whole.add(part, factor / scale);
            } else {
                self.0.remove(&monomial);
                rest.add(monomial, factor);
            }
        }
        [whole, rest]
    }

    /// Equal polynomials give the same term.
    pub fn term(&self, builder: &mut Builder) -> Built<TermId> {
        let mut sum = Sum::default();
        for (monomial, factor) in &self.0 {
            if monomial.is_empty() {
                sum.constant = factor.clone();
            } else {
                sum.atoms.insert(monomial_term(builder, monomial)?, factor.clone());
            }
        }
        term_of(builder, &sum)
    }
}

/// Multiplies terms out, and remembers the results.
#[derive(Default)]
pub struct Expander {
    pub sums: Known,
    polynomials: FxHashMap<TermId, Option<Polynomial>>,
}

impl Expander {
    /// `None` if it is too large.
    pub fn expand(&mut self, terms: &Terms, term: TermId) -> Built<Option<Polynomial>> {
        if let Some(known) = self.polynomials.get(&term) {
            return Ok(known.clone());
        }
        let sum = self.sums.sum(terms, term)?.clone();
        let polynomial = if !sum.atoms.contains_key(&term) {
            self.expand_sum(terms, &sum)?
        } else if let Some([a, b]) = terms.as_call(term, "times") {
            self.expand(terms, a)?.zip(self.expand(terms, b)?).map(|(a, b)| a.times(&b))
        } else {
            Some(Polynomial::monomial(&[term]))
        };
        let polynomial = polynomial.filter(Polynomial::is_small);
        self.polynomials.insert(term, polynomial.clone());
        Ok(polynomial)
    }

    pub fn expand_sum(&mut self, terms: &Terms, sum: &Sum) -> Built<Option<Polynomial>> {
        let mut total = Polynomial::default().shifted(sum.constant.clone());
        for (&atom, factor) in &sum.atoms {
            let Some(part) = self.expand(terms, atom)? else { return Ok(None) };
            total = total.plus(factor.clone(), &part);
        }
        Ok(Some(total))
    }
}
