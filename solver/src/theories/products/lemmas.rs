//! Choosing the products of known facts that correct a wrong value of a monomial.

use super::view::{Values, echelon};
use crate::arithmetic::polynomial::{Monomial, Polynomial, quotient};
use crate::budget::Searched;
use crate::search::Solver;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use rgcert_checker::TermId;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Lemma {
    /// If both are at least zero, so is their product.
    Nonnegative(Polynomial, Polynomial),
    /// If the first is zero, so is the product.
    Vanishing(Polynomial, Polynomial),
}

impl Lemma {
    pub fn product(&self) -> Polynomial {
        let (Self::Nonnegative(p, q) | Self::Vanishing(p, q)) = self;
        p.times(q)
    }
}

/// `(a - p) * (b - q)` has the sign that its factors give it. Returns this if it is violated.
pub fn tangent(
    solver: &Solver,
    values: &Values,
    [a, b]: [&Polynomial; 2],
    [p, q]: [BigInt; 2],
) -> Option<Lemma> {
    let (a, b) = (a.clone().shifted(-p), b.clone().shifted(-q));
    let [x, y, claimed] = [&a, &b, &a.times(&b)].map(|it| values.of(solver, it));
    let mut quadrants = [(true, true), (true, false), (false, true), (false, false)].into_iter();
    let (a_above, b_above) = quadrants.find(|&(a_above, b_above)| {
        (x.is_zero() || x.is_positive() == a_above)
            && (y.is_zero() || y.is_positive() == b_above)
            && if a_above == b_above { claimed.is_negative() } else { claimed.is_positive() }
    })?;
    Some(Lemma::Nonnegative(a.signed(a_above), b.signed(b_above)))
}

/// The first violated [`tangent`] at these points.
pub fn first_tangent(
    solver: &mut Solver,
    values: &Values,
    factors: [&Polynomial; 2],
    [firsts, seconds]: [&[i32]; 2],
) -> Searched<Option<Lemma>> {
    solver.budget.spend_product(&[40, factors[0].0.len(), factors[1].0.len()])?;
    let [a, b, claimed] =
        [factors[0], factors[1], &factors[0].times(factors[1])].map(|it| values.of(solver, it));
    if a * b == claimed {
        return Ok(None);
    }
    let mut points =
        firsts.iter().flat_map(|&p| seconds.iter().map(move |&q| [p.into(), q.into()]));
    Ok(points.find_map(|point| tangent(solver, values, factors, point)))
}

/// An equation, with the monomial that it replaces.
pub type Rule = (Monomial, Polynomial);

/// Rewrites a monomial with the first of `rules` that applies.
pub fn reduction(rules: &[Rule], monomial: &Monomial) -> Option<Lemma> {
    rules.iter().find_map(|(lead, equation)| {
        let rest = quotient(monomial, lead).filter(|it| !it.is_empty())?;
        Some(Lemma::Vanishing(equation.clone(), Polynomial::monomial(&rest)))
    })
}

/// The equations, combined so that each replaces another monomial by smaller ones. Quotients and
/// remainders count as small, so that `n` becomes `2 * (n div 2) + n mod 2`.
pub fn rules(solver: &mut Solver, equations: &[Polynomial]) -> Searched<Vec<Rule>> {
    let is_plain =
        |atom: &&TermId| !matches!(solver.builder.head_name(**atom), Some("div" | "mod"));
    let key = |it: &Monomial| (it.len(), it.iter().filter(is_plain).count(), it.clone());
    let graded = |it: &Polynomial| it.0.iter().map(|(m, c)| (key(m), c.clone())).collect();
    let rows: Vec<BTreeMap<_, _>> = equations.iter().map(graded).collect();
    let rule = |row: BTreeMap<(_, _, Monomial), BigInt>| {
        let lead = row.last_key_value()?.0.2.clone();
        Some((lead, Polynomial(row.into_iter().map(|(key, c)| (key.2, c)).collect())))
    };
    Ok(echelon(solver, rows)?.into_iter().filter_map(rule).collect())
}

/// The equations that give a name to a product.
pub fn definitions(equations: &[Polynomial]) -> Vec<Rule> {
    let definition = |equation: &Polynomial| {
        let [a, b] = Vec::from_iter(equation.0.keys())[..] else { return None };
        let (name, product) = if a.len() < b.len() { (a, b) } else { (b, a) };
        let is_named = name.len() == 1 && product.len() > 1 && !product.contains(&name[0]);
        is_named.then(|| (name.clone(), equation.clone()))
    };
    equations.iter().filter_map(definition).collect()
}

/// What `fact` can be multiplied by, so that `monomial` is among the summands.
pub fn cofactors(fact: &Polynomial, monomial: &Monomial) -> Vec<Monomial> {
    let parts = fact.0.keys().filter(|it| !it.is_empty() && it.len() < monomial.len());
    parts.filter_map(|part| quotient(monomial, part)).collect()
}

/// Each `k` of a consequence `divisor * k + rest = 0` in which `rest` has few summands besides
/// remainders. Such a `k` is often confined to a value or two.
pub fn quotients(
    solver: &mut Solver,
    equations: &[Polynomial],
    divisor: &Polynomial,
) -> Searched<Vec<Polynomial>> {
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
    enum Role {
        Quotient,
        Small,
        Other,
    }
    let mut rows = Vec::new();
    for equation in equations {
        solver.budget.spend(20 * equation.0.len())?;
        let [whole, rest] = equation.clone().divided(divisor);
        let mut row: BTreeMap<_, _> =
            whole.0.into_iter().map(|(m, c)| ((Role::Quotient, m), c)).collect();
        for (monomial, factor) in rest.0 {
            let is_small = match monomial[..] {
                [atom] => solver.builder.head_name(atom) == Some("mod"),
                _ => monomial.is_empty(),
            };
            row.insert((if is_small { Role::Small } else { Role::Other }, monomial), factor);
        }
        rows.push(row);
    }
    let quotient = |row: BTreeMap<(Role, Monomial), BigInt>| {
        Polynomial(
            row.into_iter()
                .filter(|it| it.0.0 == Role::Quotient)
                .map(|(key, c)| (key.1, c))
                .collect(),
        )
    };
    Ok(echelon(solver, rows)?.into_iter().map(quotient).filter(|it| it.degree() > 0).collect())
}

/// For two monomials with a common atom: that atom, and the difference of what is left.
pub fn common_factors(one: &Monomial, other: &Monomial) -> Vec<[Polynomial; 2]> {
    let factored = |&atom| {
        let [a, b] = [quotient(one, &[atom])?, quotient(other, &[atom])?];
        let difference = Polynomial::monomial(&a).plus(-1, &Polynomial::monomial(&b));
        Some([Polynomial::monomial(&[atom]), difference])
    };
    one.iter().copied().collect::<BTreeSet<_>>().iter().filter_map(factored).collect()
}
