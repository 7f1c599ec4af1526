//! Reading a certificate's rows into a store of terms.

use crate::certificate::{Declaration, Kind, TermRow};
use crate::rules::{Rule, Statement};
use crate::{Error, Fault, Location, TermId, Terms, Type, TypeId, linear};

/// The id that each row has in the store.
#[derive(Clone, Debug, Default)]
pub struct Tables {
    pub(crate) types: Vec<TypeId>,
    pub(crate) terms: Vec<TermId>,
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

    pub(crate) fn read_term(&self, store: &mut Terms, row: &TermRow) -> Result<TermId, Fault> {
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

    fn all_types<Ids: FromIterator<TypeId>>(&self, rows: &[u32]) -> Result<Ids, Fault> {
        rows.iter().map(|&index| self.ty(index)).collect()
    }

    fn all_terms<Ids: FromIterator<TermId>>(&self, rows: &[u32]) -> Result<Ids, Fault> {
        rows.iter().map(|&index| self.term(index)).collect()
    }

    pub fn statement(&self, row: Statement<u32, u32>) -> Result<Statement, Fault> {
        Ok(Statement {
            type_params: self.all_types(&row.type_params)?,
            params: self.all_terms(&row.params)?,
            premises: self.all_terms(&row.premises)?,
            conclusion: self.term(row.conclusion)?,
        })
    }

    pub(crate) fn declaration(&self, row: &Declaration<u32, u32>) -> Result<Declaration, Fault> {
        let kind = match row.kind {
            Kind::Variable => Kind::Variable,
            Kind::Family => Kind::Family,
            Kind::Constant => Kind::Constant,
            Kind::Definition(body) => Kind::Definition(self.term(body)?),
        };
        Ok(Declaration { name: row.name.clone(), ty: self.ty(row.ty)?, kind })
    }

    pub(crate) fn rule(&self, row: &Rule<u32, u32>) -> Result<Rule, Fault> {
        Ok(match row.clone() {
            Rule::Law(fact, types, terms, premises) => {
                Rule::Law(fact, self.all_types(&types)?, self.all_terms(&terms)?, premises)
            }
            Rule::Assume(formula) => Rule::Assume(self.term(formula)?),
            Rule::Discharge(formula, node) => Rule::Discharge(self.term(formula)?, node),
            Rule::Generalise(variable, node) => Rule::Generalise(self.term(variable)?, node),
            Rule::Rewrite(paths, premises) => Rule::Rewrite(paths, premises),
            Rule::Linear(summands) => Rule::Linear(summands),
            Rule::Hole(formula) => Rule::Hole(self.term(formula)?),
        })
    }
}

pub(crate) fn row<'a, T>(table: &'a [T], index: u32, what: &'static str) -> Result<&'a T, Fault> {
    table.get(index as usize).ok_or(Fault::NoSuch { what, index })
}
