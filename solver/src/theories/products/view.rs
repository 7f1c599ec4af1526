//! The current assignment, read as statements about polynomials.

use crate::arithmetic::polynomial::{Expander, Monomial, Polynomial};
use crate::arithmetic::simplex::{Bound, Side};
use crate::budget::Searched;
use crate::search::Solver;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use rgcert_checker::TermId;
use rgcert_checker::linear::Sum;
use std::collections::BTreeMap;

/// How many bounds are tested for being equations in disguise.
const TESTED_BOUNDS: usize = 24;

/// The value that the simplex method gives each relevant monomial, and each atom in one.
#[derive(Default)]
pub struct Values(pub BTreeMap<Monomial, BigInt>);

impl Values {
    /// What the monomial's atoms multiply to.
    pub fn product(&self, solver: &Solver, monomial: &[TermId]) -> BigInt {
        monomial.iter().map(|&atom| solver.arithmetic.atom_value(atom).to_integer()).product()
    }

    /// A monomial that is not relevant counts with the value that it ought to have.
    pub fn of(&self, solver: &Solver, polynomial: &Polynomial) -> BigInt {
        let value = |it| self.0.get(it).cloned().unwrap_or_else(|| self.product(solver, it));
        polynomial.0.iter().map(|(monomial, factor)| value(monomial) * factor).sum()
    }

    /// How many of its products are not relevant.
    pub fn novelty(&self, polynomial: &Polynomial) -> usize {
        polynomial.0.keys().filter(|it| it.len() > 1 && !self.0.contains_key(*it)).count()
    }

    pub fn is_factor(&self, atom: TermId) -> bool {
        self.0.keys().any(|it| it.contains(&atom))
    }
}

/// Polynomials that the bounds force to be zero.
pub fn equations(
    solver: &mut Solver,
    expander: &mut Expander,
    values: &Values,
) -> Searched<Vec<Polynomial>> {
    let (mut found, mut tests) = (Vec::new(), 0..TESTED_BOUNDS);
    for at in 0..solver.arithmetic.forms.len() {
        let (column, form) = (&solver.arithmetic.simplex.columns[at], &solver.arithmetic.forms[at]);
        let tight = |side| column.bound(side).filter(|it| it.value == column.value).cloned();
        let (side, Bound { value, reason }, step) = match (tight(Side::Lower), tight(Side::Upper)) {
            (None, None) => continue,
            (Some(bound), Some(_)) => (Side::Lower, bound, 0),
            (Some(bound), None) => (Side::Lower, bound, 1),
            (None, Some(bound)) => (Side::Upper, bound, -1),
        };
        let sum = Sum { constant: -value.to_integer(), atoms: form.iter().cloned().collect() };
        if step != 0 {
            if !sum.atoms.keys().any(|&it| values.is_factor(it)) || tests.next().is_none() {
                continue;
            }
            let stricter = Bound { value: value + BigInt::from(step), reason };
            if solver.arithmetic.simplex.allows(at, side, stricter, &mut solver.budget)? {
                continue;
            }
        }
        solver.budget.spend(20 * sum.atoms.len())?;
        found.extend(expander.expand_sum(solver.terms(), &sum)?.filter(|it| it.degree() > 0));
    }
    Ok(found)
}

/// Gaussian elimination, greatest keys first. No two rows of the result have the same greatest key.
pub fn echelon<Key: Ord + Clone>(
    solver: &mut Solver,
    rows: impl IntoIterator<Item = BTreeMap<Key, BigInt>>,
) -> Searched<Vec<BTreeMap<Key, BigInt>>> {
    let mut pivots: BTreeMap<Key, BTreeMap<Key, BigInt>> = BTreeMap::new();
    for mut row in rows {
        while let Some((lead, factor)) = row.last_key_value() {
            let Some(pivot) = pivots.get(lead) else {
                pivots.insert(lead.clone(), row);
                break;
            };
            let (scale, factor) = (pivot[lead].clone(), factor.clone());
            solver.budget.spend_product(&[
                10,
                row.len() + pivot.len(),
                1 + scale.bits() as usize / 64,
            ])?;
            row.values_mut().for_each(|it| *it *= &scale);
            for (key, it) in pivot {
                *row.entry(key.clone()).or_default() -= it * &factor;
            }
            row.retain(|_, it| !it.is_zero());
            let content = row.values().fold(BigInt::ZERO, |so_far, it| so_far.gcd(it));
            row.values_mut().for_each(|it| *it /= &content);
        }
    }
    Ok(pivots.into_values().collect())
}
