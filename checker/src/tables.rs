//! Reading a certificate's rows into a store of terms.

use crate::certificate::TermRow;
use crate::rules::Statement;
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

    /// Reads those of the rows that it has not read before.
    pub fn read_terms(&mut self, store: &mut Terms, rows: &[TermRow]) -> Result<(), Error> {
        for (index, row) in rows.iter().enumerate().skip(self.terms.len()) {
            let id = self.read_term(store, row).map_err(|fault| fault.at(Location::Term(index)))?;
            self.terms.push(id);
        }
        Ok(())
    }

    /// Reads a little beyond the `wanted` rows. Terms that are read shortly before their first use
    /// are still in the cache.
    #[inline(always)]
    pub(crate) fn read_up_to(
        &mut self,
        store: &mut Terms,
        rows: &[TermRow],
        wanted: &[u32],
    ) -> Result<(), Error> {
        match wanted.iter().max().map(|&last| last as usize) {
            Some(last) if last >= self.terms.len() => {
                self.read_terms(store, &rows[..rows.len().min(last.saturating_add(128))])
            }
            _ => Ok(()),
        }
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
        row(&self.types, index, "type").copied()
    }

    pub fn term(&self, index: u32) -> Result<TermId, Fault> {
        row(&self.terms, index, "term").copied()
    }

    pub fn statement(&self, row: Statement<u32, u32>) -> Result<Statement, Fault> {
        let terms =
            |rows: Vec<u32>| rows.into_iter().map(|row| self.term(row)).collect::<Result<_, _>>();
        Ok(Statement {
            type_params: row
                .type_params
                .into_iter()
                .map(|it| self.ty(it))
                .collect::<Result<_, _>>()?,
            params: terms(row.params)?,
            premises: terms(row.premises)?,
            conclusion: self.term(row.conclusion)?,
        })
    }
}

pub(crate) fn row<'a, T>(table: &'a [T], index: u32, what: &'static str) -> Result<&'a T, Fault> {
    let Some(row) = table.get(index as usize) else { return Err(Fault::NoSuch { what, index }) };
    Ok(row)
}
