//! Reading a certificate's rows into a store of terms.

use crate::certificate::TermRow;
use crate::rules::{List, Rule, Statement};
use crate::{Error, Fault, Location, TermId, Terms, Type, TypeId, linear};

/// The id that each row has in the store.
#[derive(Debug, Default)]
pub struct Tables {
    types: Vec<TypeId>,
    terms: Vec<TermId>,
}

impl Tables {
    pub fn read_types(&mut self, store: &mut Terms, rows: &[Type<u32>]) -> Result<(), Error> {
        for (index, row) in rows.iter().enumerate() {
            let id = row.try_map(|part| self.ty(part)).and_then(|shape| store.types.make(shape));
            self.types.push(id.map_err(|fault| fault.at(Location::Type(index)))?);
        }
        Ok(())
    }

    pub fn read_terms(&mut self, store: &mut Terms, rows: &[TermRow]) -> Result<(), Error> {
        self.terms.reserve(rows.len());
        for (index, row) in rows.iter().enumerate() {
            let id = self.read_term(store, row).map_err(|fault| fault.at(Location::Term(index)))?;
            self.terms.push(id);
        }
        Ok(())
    }

    fn read_term(&self, store: &mut Terms, row: &TermRow) -> Result<TermId, Fault> {
        match *row {
            TermRow::Builtin(ref name, ty) => store.builtin(name, self.ty(ty)?),
            TermRow::Declared(index) => store.declared(index),
            TermRow::Free(ref name, ty) => store.free(name, self.ty(ty)?),
            TermRow::Bound(index, ty) => store.bound(index, self.ty(ty)?),
            TermRow::Number(ref digits) => store.number(linear::numeral(digits)?),
            TermRow::App(function, argument) => {
                store.apply(self.term(function)?, self.term(argument)?)
            }
            TermRow::Lam(ref name, ty, body) => {
                let lambda = store.lambda(self.ty(ty)?, self.term(body)?)?;
                store.name_binder(lambda, name);
                Ok(lambda)
            }
        }
    }

    pub fn ty(&self, index: u32) -> Result<TypeId, Fault> {
        self.types.get(index as usize).copied().ok_or(Fault::NoSuch { what: "type", index })
    }

    pub fn term(&self, index: u32) -> Result<TermId, Fault> {
        self.terms.get(index as usize).copied().ok_or(Fault::NoSuch { what: "term", index })
    }

    pub fn statement(&self, row: &Statement<u32, u32>) -> Result<Statement, Fault> {
        Ok(Statement {
            type_params: all(&row.type_params, |row| self.ty(row))?.into_vec(),
            params: all(&row.params, |row| self.term(row))?.into_vec(),
            premises: all(&row.premises, |row| self.term(row))?.into_vec(),
            conclusion: self.term(row.conclusion)?,
        })
    }

    #[inline(always)]
    pub fn rule(&self, row: Rule<u32, u32>) -> Result<Rule, Fault> {
        Ok(match row {
            Rule::Law(fact, types, terms, premises) => {
                let types = all(&types, |row| self.ty(row))?;
                Rule::Law(fact, types, all(&terms, |row| self.term(row))?, premises)
            }
            Rule::Assume(formula) => Rule::Assume(self.term(formula)?),
            Rule::Discharge(formula, premise) => Rule::Discharge(self.term(formula)?, premise),
            Rule::Generalise(variable, premise) => Rule::Generalise(self.term(variable)?, premise),
            Rule::Linear(summands) => Rule::Linear(summands),
            Rule::Hole(formula) => Rule::Hole(self.term(formula)?),
        })
    }
}

#[inline(always)]
fn all<T: Copy>(rows: &[u32], read: impl Fn(u32) -> Result<T, Fault>) -> Result<List<T>, Fault> {
    let last = match *rows {
        [] => return Ok(List::new()),
        [.., last] if rows.len() <= 4 => last,
        _ => return rows.iter().map(|&row| read(row)).collect(),
    };
    // A whole array is made in registers, which is faster than pushing.
    let id = |at: usize| read(*rows.get(at).unwrap_or(&last));
    Ok(List::from_buf_and_len([id(0)?, id(1)?, id(2)?, id(3)?], rows.len()))
}
