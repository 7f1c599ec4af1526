//! Products of unknowns, and with them division by an unknown.
//!
//! Every product is multiplied out, and the simplex method takes the monomials for variables. Where
//! it gives one a wrong value, equations and inequalities are multiplied to correct it.

mod lemmas;
mod view;

use crate::arithmetic::polynomial::{Expander, Monomial, Polynomial, monomial_term};
use crate::arithmetic::ring;
use crate::budget::Searched;
use crate::inference::Inference;
use crate::search::{Application, Item, Kind, Progress, Solver, Stage, Theory};
use lemmas::{Lemma, cofactors, common_factors, first_tangent, quotients, reduction, tangent};
use num_traits::Signed;
use rgcert_checker::TermId;
use rustc_hash::{FxHashMap, FxHashSet};
use view::Values;

/// Lemmas lead to further lemmas, so each stage has only so many rounds.
const ROUNDS: [(Stage, usize); 4] =
    [(Stage::Early, 150), (Stage::Middle, 40), (Stage::Late, 24), (Stage::Last, 24)];
/// How many products of two inequalities are added in one round.
const INEQUALITIES: usize = 6;
const SMALL_DIVISOR_BITS: u64 = 4;
const SIGNS: &[i32] = &[0, 1, -1];
const SMALL: &[i32] = &[0, 1, -1, 2, -2];

#[derive(Default)]
pub struct Products {
    expander: Expander,
    /// For a monomial that a lemma brought in, how many lemmas it took.
    depths: FxHashMap<TermId, usize>,
    added: FxHashSet<(TermId, Lemma)>,
    /// The comparisons that lemmas brought in.
    derived: FxHashSet<TermId>,
    /// Each remainder with the factors of its dividend that have been divided too.
    divided: FxHashSet<(TermId, TermId)>,
    /// As in [`ROUNDS`].
    rounds: [usize; 4],
}

/// A relevant product.
struct Product {
    term: TermId,
    factors: [Polynomial; 2],
    /// If the term is in normal form.
    monomial: Option<Monomial>,
    depth: usize,
}

/// Lemmas, each with the product that needs it.
type Proposed<'a> = Vec<(&'a Product, Lemma)>;

impl Theory for Products {
    fn register(&mut self, solver: &mut Solver, new: &mut Application) -> Searched<()> {
        if new.operator == "times"
            && let Some(polynomial) = self.expander.expand(solver.terms(), new.term)?
        {
            solver.budget.spend(20 * polynomial.0.len())?;
            let (term, normal) = (new.term, polynomial.term(solver.builder)?);
            if normal != term {
                let equation = solver.builder.formula("equal", &[term, normal])?;
                let prove = move |builder: &mut _, _: &[_]| ring::equal(builder, term, normal);
                solver.add_lemma_of(term, Inference::new(Vec::new(), equation, prove));
            } else if self.depths.contains_key(&term) {
                new.function = None;
            }
        }
        Ok(())
    }

    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        let at = ROUNDS.iter().position(|it| it.0 == stage);
        let Some(at) = at.filter(|&at| self.rounds[at] < ROUNDS[at].1) else {
            return Ok(Progress::None);
        };
        let (products, values) = self.survey(solver)?;
        let is_wrong = |it: &Monomial| values.0[it] != values.product(solver, it);
        if !products.iter().any(|it| it.depth == 0 && it.monomial.as_ref().is_some_and(is_wrong)) {
            return Ok(Progress::None);
        }
        let view = (&products[..], &values);
        let added = match stage {
            Stage::Early => self.reduce(solver, view)? || self.enforce_signs(solver, view, 0)?,
            Stage::Middle => self.combine(solver, view, 0)? || self.divide_factors(solver)?,
            Stage::Late => self.pin(solver, view)?,
            _ => self.enforce_signs(solver, view, 1)? || self.combine(solver, view, 1)?,
        };
        self.rounds[at] += usize::from(added);
        Ok(Progress::lemmas_if(added))
    }
}

type View<'a> = (&'a [Product], &'a Values);

fn monomials(products: &[Product], depth: usize) -> impl Iterator<Item = (&Product, &Monomial)> {
    products
        .iter()
        .filter(move |it| it.depth <= depth)
        .filter_map(|it| Some((it, it.monomial.as_ref()?)))
}

impl Products {
    fn survey(&mut self, solver: &mut Solver) -> Searched<(Vec<Product>, Values)> {
        let is_atom =
            |term| solver.arithmetic.sums.get(&term).is_some_and(|it| it.atoms.contains_key(&term));
        let found: Vec<_> = (solver.relevant_terms())
            .filter_map(|(_, term, _)| Some((term, solver.terms().as_call::<2>(term, "times")?)))
            .filter(|it| is_atom(it.0))
            .collect();
        let (mut products, mut values) = (Vec::new(), Values::default());
        for (term, [a, b]) in found {
            solver.budget.spend(50)?;
            let mut expand = |it| self.expander.expand(solver.terms(), it);
            let (Some(whole), Some(a), Some(b)) = (expand(term)?, expand(a)?, expand(b)?) else {
                continue;
            };
            let mut monomial = None;
            if let Some((lead, _)) = whole.leading()
                && monomial_term(solver.builder, lead)? == term
            {
                values.0.insert(lead.clone(), solver.arithmetic.integer_value(term));
                monomial = Some(lead.clone());
            }
            let depth = self.depths.get(&term).copied().unwrap_or(0);
            products.push(Product { term, factors: [a, b], monomial, depth });
        }
        Ok((products, values))
    }

    /// Substitutes equations into monomials, towards a normal form.
    fn reduce(&mut self, solver: &mut Solver, (products, values): View) -> Searched<bool> {
        let equations = view::equations(solver, &mut self.expander, values)?;
        let rules = lemmas::rules(solver, &equations)?;
        solver.budget.spend_product(&[rules.len(), products.len()])?;
        let proposed =
            monomials(products, 1).filter_map(|(owner, it)| Some((owner, reduction(&rules, it)?)));
        let is_needed = |(_, lemma): &(_, Lemma)| {
            let product = lemma.product();
            values.novelty(&product) > 0 || values.of(solver, &product) != 0.into()
        };
        let proposed = proposed.filter(is_needed).collect();
        self.add_all(solver, proposed, 0)
    }

    fn enforce_signs(
        &mut self,
        solver: &mut Solver,
        (products, values): View,
        depth: usize,
    ) -> Searched<bool> {
        let mut proposed = Vec::new();
        for product in products.iter().filter(|it| it.depth <= depth) {
            let lemma = first_tangent(solver, values, product.factors.each_ref(), [SIGNS; 2])?;
            proposed.extend(lemma.map(|it| (product, it)));
        }
        self.add_all(solver, proposed, 1)
    }

    /// Makes each wrong monomial right for the current values of its factors.
    fn pin(&mut self, solver: &mut Solver, (products, values): View) -> Searched<bool> {
        let pinned = monomials(products, 0).filter_map(|(product, _)| {
            let factors = product.factors.each_ref();
            Some((
                product,
                tangent(solver, values, factors, factors.map(|it| values.of(solver, it)))?,
            ))
        });
        let pinned = pinned.collect();
        self.add_all(solver, pinned, 1)
    }

    fn combine(&mut self, solver: &mut Solver, view: View, depth: usize) -> Searched<bool> {
        let equations = view::equations(solver, &mut self.expander, view.1)?;
        Ok(self.unfold_names(solver, view, &equations)?
            || self.split_quotients(solver, view, &equations)?
            || self.compare(solver, view, depth)?
            || self.multiply_equations(solver, view, &equations, depth)?
            || self.multiply_inequalities(solver, view, depth)?)
    }

    fn unfold_names(
        &mut self,
        solver: &mut Solver,
        (products, _): View,
        equations: &[Polynomial],
    ) -> Searched<bool> {
        let rules = lemmas::definitions(equations);
        let proposed =
            monomials(products, 0).filter_map(|(owner, it)| Some((owner, reduction(&rules, it)?)));
        self.add_all(solver, proposed.collect(), 0)
    }

    /// Where a product is divided by a small constant, divides its factors by that too.
    fn divide_factors(&mut self, solver: &mut Solver) -> Searched<bool> {
        let before = self.divided.len();
        let remainders = solver
            .relevant_terms()
            .filter_map(|it| Some((it.1, solver.terms().as_call(it.1, "mod")?)));
        for (term, [dividend, divisor]) in remainders.collect::<Vec<_>>() {
            if solver.terms().as_number(divisor).is_none_or(|it| it.bits() > SMALL_DIVISOR_BITS) {
                continue;
            }
            let polynomial = self.expander.expand(solver.terms(), dividend)?.unwrap_or_default();
            for atom in polynomial.0.into_keys().filter(|it| it.len() > 1).flatten() {
                if self.divided.insert((term, atom)) {
                    solver.add_law_of(term, "division", &[atom, divisor])?;
                }
            }
        }
        Ok(self.divided.len() > before)
    }

    /// Splits cases on what a divisor is multiplied by.
    fn split_quotients(
        &mut self,
        solver: &mut Solver,
        (products, values): View,
        equations: &[Polynomial],
    ) -> Searched<bool> {
        let (mut proposed, mut seen) = (Vec::new(), FxHashSet::default());
        for product in products {
            let is_division = |[_, it]: [TermId; 2]| solver.builder.head_name(it) == Some("div");
            let divisor = &product.factors[0];
            if product.depth == 0
                && solver.terms().as_call(product.term, "times").is_some_and(is_division)
                && seen.insert(divisor)
            {
                for quotient in quotients(solver, equations, divisor)? {
                    let lemma = first_tangent(solver, values, [divisor, &quotient], [&[0], SMALL])?;
                    proposed.extend(lemma.map(|it| (product, it)));
                }
            }
        }
        self.add_all(solver, proposed, 1)
    }

    /// Multiplying by the same factor keeps an order, and the square of a difference is not negative.
    fn compare(
        &mut self,
        solver: &mut Solver,
        (products, values): View,
        depth: usize,
    ) -> Searched<bool> {
        let mut proposed = Vec::new();
        for (at, (product, one)) in monomials(products, depth).enumerate() {
            let others = monomials(products, 0).take(at);
            let pairs = others.flat_map(|(_, other)| common_factors(one, other));
            let mut pairs: Vec<_> = pairs.map(|it| (it, SMALL)).collect();
            if let [a, b] = one[..]
                && a != b
            {
                let squares =
                    [1, -1].map(|sign| product.factors[0].clone().plus(sign, &product.factors[1]));
                pairs.extend(squares.map(|it| ([it.clone(), it], &[0][..])));
            }
            for ([a, b], points) in pairs {
                if values.novelty(&a.times(&b)) == 0 {
                    let lemma = first_tangent(solver, values, [&a, &b], [&[0], points])?;
                    proposed.extend(lemma.map(|it| (product, it)));
                }
            }
        }
        self.add_all(solver, proposed, 1)
    }

    /// Substitutes equations in any direction, also towards larger monomials.
    fn multiply_equations(
        &mut self,
        solver: &mut Solver,
        (products, _): View,
        equations: &[Polynomial],
        depth: usize,
    ) -> Searched<bool> {
        let mut proposed = Vec::new();
        let is_given = |it: &&Polynomial| {
            let is_deep = |(product, monomial): (&Product, _)| {
                product.depth > 0 && it.0.contains_key(monomial)
            };
            !monomials(products, usize::MAX).any(is_deep)
        };
        for equation in equations.iter().filter(is_given) {
            solver.budget.spend(5 * products.len())?;
            for (product, monomial) in monomials(products, depth) {
                let lemma =
                    |it: &Monomial| Lemma::Vanishing(equation.clone(), Polynomial::monomial(it));
                proposed
                    .extend(cofactors(equation, monomial).iter().map(|it| (product, lemma(it))));
            }
        }
        self.add_all(solver, proposed, 1)
    }

    /// Multiplies an inequality by another, or by a monomial of the right sign.
    fn multiply_inequalities(
        &mut self,
        solver: &mut Solver,
        (products, values): View,
        depth: usize,
    ) -> Searched<bool> {
        let facts = self.inequalities(solver)?;
        let mut violated = Vec::new();
        for (product, monomial) in monomials(products, depth) {
            solver.budget.spend(5 * facts.len())?;
            for (fact, cofactor) in facts
                .iter()
                .flat_map(|fact| cofactors(fact, monomial).into_iter().map(move |it| (fact, it)))
            {
                let plain = Polynomial::monomial(&cofactor);
                let signed = [true, false].map(|sign| plain.clone().signed(sign));
                for other in
                    signed.iter().chain(facts.iter().filter(|it| it.0.contains_key(&cofactor)))
                {
                    solver.budget.spend_product(&[20, fact.0.len(), other.0.len()])?;
                    let whole = fact.times(other);
                    if values.of(solver, &whole).is_negative()
                        && !values.of(solver, other).is_negative()
                    {
                        let lemma = Lemma::Nonnegative(fact.clone(), other.clone());
                        violated.push((values.novelty(&whole), product, lemma));
                    }
                }
            }
        }
        violated.retain(|(_, product, lemma)| !self.added.contains(&(product.term, lemma.clone())));
        violated.sort_by_key(|it| it.0);
        let best = violated.into_iter().take(INEQUALITIES).map(|it| (it.1, it.2)).collect();
        self.add_all(solver, best, 1)
    }

    /// Polynomials that the problem's own comparisons keep from being negative.
    fn inequalities(&mut self, solver: &mut Solver) -> Searched<Vec<Polynomial>> {
        let comparisons: Vec<_> = (solver.relevant_literals())
            .filter(|(_, it)| {
                matches!(it.kind, Kind::Comparison(_)) && !self.derived.contains(&it.term)
            })
            .filter_map(|(lit, it)| Some((lit, solver.terms().as_call(it.term, "less_eq")?)))
            .collect();
        let mut facts = Vec::new();
        for (lit, [small, large]) in comparisons {
            let slack = solver.difference(large, small)?;
            if let Some(slack) = self.expander.expand_sum(solver.terms(), &slack)? {
                facts.push(if lit.is_positive() { slack } else { slack.signed(false).shifted(-1) });
            }
        }
        // The two halves of an equation are multiplied as an equation.
        let all: FxHashSet<_> = facts.iter().cloned().collect();
        facts.retain(|it| !all.contains(&it.clone().signed(false)));
        Ok(facts)
    }

    /// New monomials lie `deeper` than the product that needs them.
    fn add_all(
        &mut self,
        solver: &mut Solver,
        proposed: Proposed,
        deeper: usize,
    ) -> Searched<bool> {
        let before = self.added.len();
        for (owner, lemma) in proposed {
            let product = lemma.product();
            if !product.is_small() || !self.added.insert((owner.term, lemma.clone())) {
                continue;
            }
            solver.budget.spend(50 * product.0.len())?;
            for monomial in product.0.keys().filter(|it| it.len() > 1) {
                for start in 0..monomial.len() - 1 {
                    let term = monomial_term(solver.builder, &monomial[start..])?;
                    if !solver.ground.contains_key(&term) {
                        self.depths.entry(term).or_insert(owner.depth + deeper);
                    }
                }
            }
            let inference = match &lemma {
                Lemma::Nonnegative(p, q) => ring::nonnegative(solver.builder, p, q)?,
                Lemma::Vanishing(p, q) => ring::vanishing(solver.builder, p, q)?,
            };
            let formulas = inference.premises.iter().chain([&inference.conclusion]);
            self.derived.extend(formulas.filter(|it| !solver.literals.contains_key(it)));
            solver.generation = solver.ground.get(&owner.term).map_or(0, |it| it.generation) + 1;
            solver.add_lemma(Some(Item::Term(owner.term)), inference);
        }
        Ok(self.added.len() > before)
    }
}
