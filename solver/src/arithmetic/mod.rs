//! Integer arithmetic: comparisons become bounds of the simplex method.

mod branch;
mod lattice;
pub mod polynomial;
pub mod ring;
pub mod simplex;
pub mod sums;

use crate::sat::Lit;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;
use rgcert_checker::TermId;
use rgcert_checker::linear::Known;
use rustc_hash::FxHashMap;
use simplex::{Side, Simplex};

/// Atoms with coprime coefficients, of which the first is positive.
pub type Form = Vec<(TermId, BigInt)>;

/// `limit ≤ form` or `form ≤ limit`.
pub struct Comparison {
    pub form: Form,
    pub side: Side,
    pub limit: BigInt,
    /// Made when the comparison is first asserted.
    pub column: Option<usize>,
}

#[derive(Default)]
pub struct Arithmetic {
    pub simplex: Simplex,
    pub sums: Known,
    pub comparisons: Vec<Comparison>,
    /// By column.
    pub forms: Vec<Form>,
    form_columns: FxHashMap<Form, usize>,
    atom_columns: FxHashMap<TermId, usize>,
    /// The comparisons that were made up to exclude fractions.
    pub splits: Vec<Lit>,
}

impl Arithmetic {
    fn atom_column(&mut self, atom: TermId) -> usize {
        *self.atom_columns.entry(atom).or_insert_with(|| {
            self.forms.push(vec![(atom, BigInt::one())]);
            self.simplex.add_variable()
        })
    }

    pub fn column(&mut self, form: Form) -> usize {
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

    pub fn atom_value(&self, atom: TermId) -> BigRational {
        let column = self.atom_columns.get(&atom);
        column.map(|&at| self.simplex.columns[at].value.clone()).unwrap_or_default()
    }

    pub fn form_value(&self, form: &[(TermId, BigInt)]) -> BigRational {
        form.iter().map(|(atom, factor)| self.atom_value(*atom) * factor).sum()
    }

    /// The value of a registered term, once no bounded atom is a fraction.
    pub fn integer_value(&self, term: TermId) -> BigInt {
        let Some(sum) = self.sums.get(&term) else { return BigInt::ZERO };
        let summands = sum.atoms.iter().map(|(&atom, it)| self.atom_value(atom).to_integer() * it);
        summands.sum::<BigInt>() + &sum.constant
    }
}
