//! Proofs by multiplying out.

use super::polynomial::{Expander, Polynomial, monomial_term};
use super::sums::{numeral, operation};
use crate::builder::{Builder, Built, Stop, Thm};
use crate::inference::Inference;
use num_bigint::BigInt;
use num_traits::{One, Signed};
use rgcert_checker::TermId;
use rgcert_checker::linear::Sum;

fn mismatch() -> Stop {
    Stop::Misapplied("product-commutes".into())
}

/// `left = right`, for two terms with the same polynomial.
pub fn equal(builder: &mut Builder, left: TermId, right: TermId) -> Built<Thm> {
    Ring { builder, expander: Expander::default() }.equal(left, right)
}

/// From `0 ≤ p` and `0 ≤ q` to `0 ≤ p * q`, multiplied out.
pub fn nonnegative(builder: &mut Builder, p: &Polynomial, q: &Polynomial) -> Built<Inference> {
    let zero = numeral(builder, &BigInt::ZERO)?;
    let (product, p, q) = (p.times(q).term(builder)?, p.term(builder)?, q.term(builder)?);
    let mut claim = |term| builder.formula("less_eq", &[zero, term]);
    Ok(Inference::new(vec![claim(p)?, claim(q)?], claim(product)?, move |builder, premises| {
        let raw = builder.law("product-rearranged", &[zero, p, zero, q], premises)?;
        let (order, [small, large]) =
            (builder.terms.spine(builder.conclusion(raw)).0, builder.sides(raw)?);
        let sides = [equal(builder, small, zero)?, equal(builder, large, product)?];
        let same = builder.congruence2(order, sides[0], sides[1])?;
        builder.forward("iff-forward", &[same, raw])
    }))
}

/// From `p = 0` to `p * q = 0`, multiplied out.
pub fn vanishing(builder: &mut Builder, p: &Polynomial, q: &Polynomial) -> Built<Inference> {
    let zero = numeral(builder, &BigInt::ZERO)?;
    let (product, p, q) = (p.times(q).term(builder)?, p.term(builder)?, q.term(builder)?);
    let mut claim = |term| builder.formula("equal", &[term, zero]);
    Ok(Inference::new(vec![claim(p)?], claim(product)?, move |builder, premises| {
        let scaled = times_both(builder, q, premises[0])?;
        let [left, right] = builder.sides(scaled)?;
        let links = [equal(builder, product, left)?, scaled, equal(builder, right, zero)?];
        builder.chain(&links)
    }))
}

/// From `a = b` to `factor * a = factor * b`.
fn times_both(builder: &mut Builder, factor: TermId, equation: Thm) -> Built<Thm> {
    let square = operation(builder, "times", &[factor, factor])?;
    let function = builder.terms.apply(builder.terms.spine(square).0, factor)?;
    builder.congruence(function, equation)
}

struct Ring<'a> {
    builder: &'a mut Builder,
    expander: Expander,
}

impl Ring<'_> {
    fn difference(&mut self, [left, right]: [TermId; 2]) -> Built<Sum> {
        let mut sum = self.expander.sums.sum(&self.builder.terms, left)?.clone();
        sum.add(&-BigInt::one(), self.expander.sums.sum(&self.builder.terms, right)?)?;
        Ok(sum)
    }

    /// Rewrites the products in `left - right` until nothing is left, and adds the equations up.
    fn equal(&mut self, left: TermId, right: TermId) -> Built<Thm> {
        if left == right {
            return self.builder.refl(left);
        }
        let (mut rest, mut used) = (self.difference([left, right])?, Vec::new());
        while !rest.atoms.is_empty() {
            let (factor, equation) = self.next_step(&rest)?;
            let sides = self.builder.sides(equation)?;
            if sides == [left, right] {
                return Ok(equation);
            }
            rest.add(&-&factor, &self.difference(sides)?)?;
            used.push((factor, equation));
        }
        let bounds =
            [self.at_most([left, right], &used, true)?, self.at_most([right, left], &used, false)?];
        self.builder.forward("at-most-antisym", &bounds)
    }

    /// A step for an atom of the sum, with its coefficient. The newest atom is tried first.
    fn next_step(&mut self, sum: &Sum) -> Built<(BigInt, Thm)> {
        for (&atom, factor) in sum.atoms.last_key_value().into_iter().chain(&sum.atoms) {
            if let Some(equation) = self.step(atom)? {
                return Ok((factor.clone(), equation));
            }
        }
        Err(mismatch())
    }

    /// `small - large` is the weighted sum of the equations, or if not `is_sum` its negation.
    fn at_most(&mut self, sides: [TermId; 2], used: &[(BigInt, Thm)], is_sum: bool) -> Built<Thm> {
        let builder = &mut *self.builder;
        let claim = builder.formula("less_eq", &sides)?;
        let denial = builder.formula("not", &[claim])?;
        let denied = builder.assume(denial)?;
        let mut summands = vec![(One::one(), builder.forward("not-at-most", &[denied])?)];
        for (factor, equation) in used {
            let law =
                if factor.is_positive() == is_sum { "equal-at-most" } else { "equal-at-least" };
            summands.push((factor.magnitude().clone(), builder.forward(law, &[*equation])?));
        }
        let absurd = builder.linear(&summands)?;
        let implication = builder.discharge(denial, absurd)?;
        builder.forward("by-contradiction", &[implication])
    }

    /// An equation that takes an atom nearer to its normal form. `None` if it is normal.
    fn step(&mut self, atom: TermId) -> Built<Option<Thm>> {
        let Some([left, right]) = self.builder.terms.as_call(atom, "times") else {
            return Ok(None);
        };
        let (head, mut parts) = self.builder.terms.spine(left);
        if let Some(name @ ("plus" | "minus" | "negate" | "times")) =
            self.builder.terms.builtin_name(head)
        {
            parts.push(right);
            return self.builder.law(&format!("product-of.{name}"), &parts, &[]).map(Some);
        }
        let polynomial = self.expander.expand(&self.builder.terms, right)?.ok_or_else(mismatch)?;
        let normal = polynomial.term(self.builder)?;
        if normal != right {
            let inner = self.equal(right, normal)?;
            return times_both(self.builder, left, inner).map(Some);
        }
        if let Some((monomial, _)) = polynomial.leading()
            && monomial.first().is_some_and(|&first| left <= first)
            && monomial_term(self.builder, monomial)? == right
        {
            return Ok(None);
        }
        self.builder.law("product-commutes", &[left, right], &[]).map(Some)
    }
}
