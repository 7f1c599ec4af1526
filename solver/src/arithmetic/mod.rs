//! Integer arithmetic: comparisons become bounds of the simplex method.

mod branch;
mod lattice;
mod products;
mod simplex;
pub mod sums;

use super::budget::Searched;
use super::formulas::Kind;
use super::sat::Lit;
use super::search::Solver;
use crate::builder::Built;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};
use rgcert_checker::TermId;
use rgcert_checker::linear::{Known, Sum};
use rustc_hash::FxHashMap;
use simplex::{Bound, Conflict, Side, Simplex};

/// Atoms with coprime coefficients, of which the first is positive.
type Form = Vec<(TermId, BigInt)>;

/// `limit ≤ form` or `form ≤ limit`.
struct Comparison {
    form: Form,
    side: Side,
    limit: BigInt,
    /// Made when the comparison is first asserted.
    column: Option<usize>,
}

#[derive(Default)]
pub struct Arithmetic {
    pub simplex: Simplex,
    sums: Known,
    comparisons: Vec<Comparison>,
    /// By column.
    forms: Vec<Form>,
    form_columns: FxHashMap<Form, usize>,
    atom_columns: FxHashMap<TermId, usize>,
    /// The comparisons that were made up to exclude fractions.
    splits: Vec<Lit>,

    /// How often products were pinned to their values.
    pinned: usize,
}

impl Arithmetic {
    fn atom_column(&mut self, atom: TermId) -> usize {
        *self.atom_columns.entry(atom).or_insert_with(|| {
            self.forms.push(vec![(atom, BigInt::one())]);
            self.simplex.add_variable()
        })
    }

    fn column(&mut self, form: Form) -> usize {
        if let [(atom, _)] = form[..] {
            return self.atom_column(atom);
        }
        if let Some(&column) = self.form_columns.get(&form) {
            return column;
        }
        let parts: Vec<_> = form.iter().map(|it| (self.atom_column(it.0), it.1.clone())).collect();
        let column = self.simplex.add_combination(&parts);
        self.forms.push(form.clone());
        self.form_columns.insert(form, column);
        column
    }

    fn atom_value(&self, atom: TermId) -> BigRational {
        let column = self.atom_columns.get(&atom);
        column.map(|&at| self.simplex.columns[at].value.clone()).unwrap_or_default()
    }

    fn form_value(&self, form: &[(TermId, BigInt)]) -> BigRational {
        form.iter().map(|(atom, factor)| self.atom_value(*atom) * factor).sum()
    }

    /// The value of a registered term, once no bounded atom is a fraction.
    pub fn integer_value(&self, term: TermId) -> BigInt {
        let Some(sum) = self.sums.get(&term) else { return BigInt::ZERO };
        let summands = sum.atoms.iter().map(|(&atom, it)| self.atom_value(atom).to_integer() * it);
        summands.sum::<BigInt>() + &sum.constant
    }
}

impl Solver<'_> {
    pub fn sum(&mut self, term: TermId) -> Built<Sum> {
        // The kernel's limit on normal forms is per inference, and it counts each use.
        if let Some(sum) = self.arithmetic.sums.get(&term) {
            return Ok(sum.clone());
        }
        Ok(self.arithmetic.sums.sum(&self.builder.terms, term)?.clone())
    }

    pub fn difference(&mut self, left: TermId, right: TermId) -> Built<Sum> {
        let mut sum = self.sum(left)?;
        sum.add(&-BigInt::one(), &self.sum(right)?)?;
        Ok(sum)
    }

    /// Registers `term`, which is `small ≤ large`.
    pub fn add_comparison(&mut self, term: TermId, small: TermId, large: TermId) -> Searched<Kind> {
        let slack = self.difference(large, small)?;
        let Sum { constant, atoms } = sums::divided(&slack, &sums::content(&slack));
        let Some(first) = atoms.values().next() else {
            let wrong = self.literal(term).signed(constant.is_negative());
            self.add_conflict(vec![(wrong, One::one())])?;
            return Ok(Kind::Compound);
        };
        let (sign, column) = (first.signum(), None);
        let side = if sign.is_positive() { Side::Lower } else { Side::Upper };
        let form = atoms.iter().map(|(&atom, factor)| (atom, factor * &sign)).collect();
        self.add_parts(term, atoms.into_keys().collect())?;
        self.arithmetic.comparisons.push(Comparison {
            form,
            side,
            limit: -constant * sign,
            column,
        });
        Ok(Kind::Comparison(self.arithmetic.comparisons.len() - 1))
    }

    /// `false` if the literal contradicts a bound, which adds the conflict.
    pub fn assert_comparison(&mut self, at: usize, reason: Lit) -> Searched<bool> {
        let arithmetic = &mut self.arithmetic;
        let column = match arithmetic.comparisons[at].column {
            Some(column) => column,
            None => arithmetic.column(arithmetic.comparisons[at].form.clone()),
        };
        let comparison = &mut arithmetic.comparisons[at];
        comparison.column = Some(column);
        let (side, limit) = match (reason.is_positive(), comparison.side) {
            (true, side) => (side, comparison.limit.clone()),
            (false, Side::Lower) => (Side::Upper, &comparison.limit - 1),
            (false, Side::Upper) => (Side::Lower, &comparison.limit + 1),
        };
        self.budget.spend(10 + std::mem::take(&mut arithmetic.simplex.work))?;
        match arithmetic.simplex.assert(column, side, Bound { value: limit.into(), reason }) {
            Some(conflict) => Ok(self.add_conflict(conflict).map(|()| false)?),
            None => Ok(true),
        }
    }

    /// `false` if the bounds have no rational solution, which adds the conflict.
    pub fn check_bounds(&mut self) -> Searched<bool> {
        match self.arithmetic.simplex.check(&mut self.budget)? {
            Some(conflict) => Ok(self.add_conflict(conflict).map(|()| false)?),
            None => Ok(true),
        }
    }

    fn add_conflict(&mut self, conflict: Conflict) -> Built<()> {
        let (lits, factors): (Vec<_>, Vec<_>) = conflict.into_iter().unzip();
        let premises = lits.into_iter().map(|lit| self.formula_of(lit)).collect::<Built<_>>()?;
        let inference = self.refutation(premises, move |builder, premises| {
            sums::add_up(builder, premises, &factors)
        })?;
        self.add_clause(inference);
        Ok(())
    }

    /// Whether an arithmetic literal is true of the current rational solution.
    pub fn holds_in_simplex(&self, lit: Lit) -> Option<bool> {
        let holds = match self.formulas[lit.var()].kind {
            Kind::EqualIntegers(a, b) => self.holds_in_simplex(a)? && self.holds_in_simplex(b)?,
            Kind::Comparison(at) => {
                let Comparison { form, side, limit, column } = &self.arithmetic.comparisons[at];
                let value = match *column {
                    Some(column) => self.arithmetic.simplex.columns[column].value.clone(),
                    None => self.arithmetic.form_value(form),
                };
                let limit = limit.clone().into();
                if *side == Side::Lower { value >= limit } else { value <= limit }
            }
            _ => return None,
        };
        Some(holds == lit.is_positive())
    }
}
