//! Products of two unknowns. The simplex method takes them for variables; where it gives one a
//! wrong value, an instance of `product-rearranged` corrects it.

use crate::arithmetic::sums::{numeral, operation};
use crate::budget::Searched;
use crate::builder::Built;
use crate::inference::Inference;
use crate::search::{Item, Progress, Solver, Stage, Theory};
use num_bigint::BigInt;
use rgcert_checker::TermId;

/// Fixing factors at their values finds counterexamples but may never end, so it is limited.
const PINNING_ROUNDS: usize = 24;

#[derive(Clone)]
struct Product {
    term: TermId,
    factors: [TermId; 2],
    values: [BigInt; 2],
    claimed: BigInt,
    generation: usize,
}

impl Product {
    fn is_wrong(&self) -> bool {
        &self.values[0] * &self.values[1] != self.claimed
    }
}

/// The two terms, the smaller one first.
fn ordered(point: TermId, factor: TermId, is_above: bool) -> [TermId; 2] {
    if is_above { [point, factor] } else { [factor, point] }
}

#[derive(Default)]
pub struct Products {
    /// How often products were pinned to their values.
    pinned: usize,
}

impl Theory for Products {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        Ok(Progress::lemmas_if(match stage {
            Stage::Early => compare_products(solver)?,
            Stage::Late => self.pin_products(solver)?,
            _ => false,
        }))
    }
}

impl Products {
    /// Makes each wrong product right for the current values of its factors.
    fn pin_products(&mut self, solver: &mut Solver) -> Searched<bool> {
        let mut added = false;
        if self.pinned < PINNING_ROUNDS {
            for product in products(solver) {
                added |= add_tangent(solver, &product, [&product.values[0], &product.values[1]])?;
            }
        }
        self.pinned += usize::from(added);
        Ok(added)
    }
}

/// The relevant products whose factors are not sums. The others are multiplied out.
fn products(solver: &Solver) -> Vec<Product> {
    let value = |term| solver.arithmetic.integer_value(term);
    let is_atom = |it| solver.arithmetic.sums.get(it).is_some_and(|sum| sum.atoms.contains_key(it));
    let product = |term, generation| {
        let factors: [TermId; 2] = solver.terms().as_call(term, "times")?;
        let values = factors.map(value);
        Some(Product { term, factors, values, claimed: value(term), generation })
    };
    let terms = solver.relevant_terms().filter(|it| it.2.function.is_some());
    let all: Vec<_> = terms.filter_map(|it| product(it.1, it.2.generation)).collect();
    all.iter().filter(|it| it.factors.iter().all(is_atom)).cloned().collect()
}

/// Enforces the rules of signs, and that multiplying by the same factor keeps an order.
fn compare_products(solver: &mut Solver) -> Searched<bool> {
    let products = products(solver);
    solver.budget.spend(20 * products.len() * products.len())?;
    let mut added = false;
    for product in products.iter().filter(|it| it.is_wrong()) {
        let small = [0, 1, -1].map(BigInt::from);
        for point in small.iter().flat_map(|p| small.iter().map(move |q| [p, q])) {
            if add_tangent(solver, product, point)? {
                added = true;
                break;
            }
        }
    }
    if added {
        return Ok(true);
    }
    for low in &products {
        for high in products.iter().filter(|it| it.factors[1] == low.factors[1]) {
            added |= add_monotonicity(solver, low, high)?;
        }
    }
    Ok(added)
}

/// `(a - p) * (b - q)` has the sign that its factors give it. Adds this if it is violated.
fn add_tangent(solver: &mut Solver, product: &Product, [p, q]: [&BigInt; 2]) -> Built<bool> {
    let [a, b] = &product.values;
    let claimed = &product.claimed - p * b - q * a + p * q;
    let mut quadrants = [(true, true), (true, false), (false, true), (false, false)].into_iter();
    let violated = quadrants.find(|&(a_above, b_above)| {
        (a == p || (a > p) == a_above)
            && (b == q || (b > q) == b_above)
            && if a_above == b_above { claimed < BigInt::ZERO } else { claimed > BigInt::ZERO }
    });
    let Some((a_above, b_above)) = violated else { return Ok(false) };

    let first = ordered(numeral(solver.builder, p)?, product.factors[0], a_above);
    let second = ordered(numeral(solver.builder, q)?, product.factors[1], b_above);
    add_rearrangement(solver, product, first, second)?;
    Ok(true)
}

/// `b * c - a * c` is at least `d * c` if `b - a` is at least `d`, and likewise at most. Adds
/// this for a small `d` that violates it.
fn add_monotonicity(solver: &mut Solver, low: &Product, high: &Product) -> Built<bool> {
    let (shared, gap) = (&low.values[1], &high.claimed - &low.claimed);
    let (distance, is_positive) = (&high.values[0] - &low.values[0], *shared >= BigInt::ZERO);
    let violated = [(1, true), (1, false), (2, true)].into_iter().find(|&(d, at_least)| {
        let applies = if at_least { distance >= d.into() } else { distance == d.into() };
        applies && if at_least == is_positive { gap < shared * d } else { gap > shared * d }
    });
    let Some((d, at_least)) = violated else { return Ok(false) };
    let (zero, d) = (numeral(solver.builder, &0.into())?, numeral(solver.builder, &d.into())?);
    let shifted = operation(solver.builder, "plus", &[low.factors[0], d])?;
    let order = ordered(shifted, high.factors[0], at_least);
    add_rearrangement(solver, high, order, ordered(zero, low.factors[1], is_positive))?;
    Ok(true)
}

fn add_rearrangement(
    solver: &mut Solver,
    owner: &Product,
    a: [TermId; 2],
    b: [TermId; 2],
) -> Built<()> {
    let inference = Inference::law(solver.builder, "product-rearranged", &[a, b].concat())?;
    solver.generation = owner.generation + 1;
    solver.add_lemma(Some(Item::Term(owner.term)), inference);
    Ok(())
}
