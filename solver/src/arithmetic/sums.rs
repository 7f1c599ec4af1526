//! Linear sums as terms, and the proofs that add inequalities up.

use crate::builder::{Builder, Built, Thm};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use rgcert_checker::linear::{Known, Sum};
use rgcert_checker::{TermId, TypeId};

pub fn operation(builder: &mut Builder, name: &str, operands: &[TermId]) -> Built<TermId> {
    Ok(builder.terms.call(name, operands, TypeId::INT)?)
}

pub fn numeral(builder: &mut Builder, value: &BigInt) -> Built<TermId> {
    let magnitude = builder.terms.number(value.magnitude().clone())?;
    if value.is_negative() { operation(builder, "negate", &[magnitude]) } else { Ok(magnitude) }
}

/// A term whose normal form is `sum`. Equal sums give the same term.
pub fn term_of(builder: &mut Builder, sum: &Sum) -> Built<TermId> {
    let constant = (!sum.constant.is_zero()).then_some((None, &sum.constant));
    let mut total = None;
    for (atom, factor) in sum.atoms.iter().map(|(&atom, it)| (Some(atom), it)).chain(constant) {
        let size = numeral(builder, &factor.abs())?;
        let summand = match atom {
            Some(atom) if factor.magnitude().is_one() => atom,
            Some(atom) => operation(builder, "times", &[size, atom])?,
            None => size,
        };
        total = Some(match (total, factor.is_negative()) {
            (None, false) => summand,
            (None, true) => operation(builder, "negate", &[summand])?,
            (Some(total), false) => operation(builder, "plus", &[total, summand])?,
            (Some(total), true) => operation(builder, "minus", &[total, summand])?,
        });
    }
    total.map_or_else(|| numeral(builder, &BigInt::ZERO), Ok)
}

/// The greatest common divisor of the coefficients, or 1 if there are none.
pub fn content(sum: &Sum) -> BigInt {
    sum.atoms.values().fold(BigInt::ZERO, |so_far, it| so_far.gcd(it)).max(BigInt::one())
}

/// The sum divided by a divisor of its coefficients, with the constant rounded down.
pub fn divided(sum: &Sum, divisor: &BigInt) -> Sum {
    let atoms = sum.atoms.iter().map(|(&atom, factor)| (atom, factor / divisor)).collect();
    Sum { constant: sum.constant.div_floor(divisor), atoms }
}

/// `false`, from comparisons and negated comparisons. Each factor applies to its comparison once
/// that has been divided by its [`content`].
pub fn add_up(builder: &mut Builder, premises: &[Thm], factors: &[BigRational]) -> Built<Thm> {
    let (mut summands, mut known) = (Vec::new(), Known::default());
    for (&premise, factor) in premises.iter().zip(factors) {
        let is_negated = builder.terms.as_call::<1>(builder.conclusion(premise), "not").is_some();
        let thm = if is_negated { builder.forward("not-at-most", &[premise])? } else { premise };
        let [small, large] = builder.sides(thm)?;
        let mut slack = known.sum(&builder.terms, large)?.clone();
        slack.add(&-BigInt::one(), known.sum(&builder.terms, small)?)?;
        let divisor = content(&slack);
        summands.push(if slack.constant.is_multiple_of(&divisor) {
            (factor / divisor, thm)
        } else {
            (factor.clone(), round(builder, thm, &slack, &divisor)?)
        });
    }
    let scale = summands.iter().fold(BigInt::one(), |so_far, it| so_far.lcm(it.0.denom()));
    let whole = |factor: &BigRational| (factor * &scale).to_integer().magnitude().clone();
    builder.linear(&summands.iter().map(|(factor, thm)| (whole(factor), *thm)).collect::<Vec<_>>())
}

/// From a theorem that says `0 ≤ slack` to `0 ≤ slack / divisor`, rounded down.
fn round(builder: &mut Builder, thm: Thm, slack: &Sum, divisor: &BigInt) -> Built<Thm> {
    let sides = [numeral(builder, &BigInt::ZERO)?, term_of(builder, &divided(slack, divisor))?];
    let rounded = builder.formula("less_eq", &sides)?;
    let denial = builder.formula("not", &[rounded])?;
    let denied = builder.assume(denial)?;
    let reversed = builder.forward("not-at-most", &[denied])?;
    let absurd = builder.linear(&[(One::one(), thm), (divisor.magnitude().clone(), reversed)])?;
    let implication = builder.discharge(denial, absurd)?;
    builder.forward("by-contradiction", &[implication])
}
