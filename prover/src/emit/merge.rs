//! Joining tables into those of one certificate, in which no row repeats.

use rgcert_checker::Type;
use rgcert_checker::certificate::TermRow;
use rgcert_checker::rules::{Rule, Statement};
use rustc_hash::FxHashMap;
use std::convert::Infallible;

#[derive(Default)]
pub struct Merged {
    pub types: Vec<Type<u32>>,
    pub terms: Vec<TermRow>,
    type_rows: FxHashMap<Type<u32>, u32>,
    /// Most terms are applications, which have a smaller key.
    application_rows: FxHashMap<(u32, u32), u32>,
    other_rows: FxHashMap<TermRow, u32>,
}

impl Merged {
    pub fn with_room(terms: usize) -> Self {
        let mut merged = Self { terms: Vec::with_capacity(terms), ..Self::default() };
        merged.application_rows.reserve(terms);
        merged
    }
}

/// The merged row for each row of one source that has been copied.
#[derive(Default)]
pub struct Copied {
    types: Vec<Option<u32>>,
    terms: Vec<Option<u32>>,
}

/// Copies rows of one source, as they are asked for.
pub struct Copier<'a> {
    pub types: &'a [Type<u32>],
    pub terms: &'a [TermRow],
    pub copied: &'a mut Copied,
    pub merged: &'a mut Merged,
}

impl Copier<'_> {
    pub fn ty(&mut self, row: u32) -> u32 {
        self.copied.types.resize(self.types.len(), None);
        if let Some(known) = self.copied.types[row as usize] {
            return known;
        }
        let Ok(shape) = self.types[row as usize].try_map(|part| Ok::<_, Infallible>(self.ty(part)));
        let Merged { types, type_rows, .. } = self.merged;
        let merged = *type_rows.entry(shape).or_insert_with(|| push(types, shape));
        *self.copied.types[row as usize].insert(merged)
    }

    pub fn term(&mut self, row: u32) -> u32 {
        match self.copied.terms.get(row as usize) {
            Some(&Some(known)) => return known,
            Some(None) => {}
            None => self.copied.terms.resize(self.terms.len(), None),
        }
        let merged = match self.terms[row as usize] {
            TermRow::App(function, argument) => {
                let (f, x) = (self.term(function), self.term(argument));
                let Merged { terms, application_rows, .. } = self.merged;
                *application_rows.entry((f, x)).or_insert_with(|| push(terms, TermRow::App(f, x)))
            }
            TermRow::Lam(ref name, ty, body) => {
                let lambda = TermRow::Lam(name.clone(), self.ty(ty), self.term(body));
                self.other(lambda)
            }
            ref leaf => {
                let mut leaf = leaf.clone();
                if let TermRow::Builtin(_, ty) | TermRow::Free(_, ty) | TermRow::Bound(_, ty) =
                    &mut leaf
                {
                    *ty = self.ty(*ty);
                }
                self.other(leaf)
            }
        };
        *self.copied.terms[row as usize].insert(merged)
    }

    fn other(&mut self, row: TermRow) -> u32 {
        let Merged { terms, other_rows, .. } = self.merged;
        *other_rows.entry(row).or_insert_with_key(|row| push(terms, row.clone()))
    }

    pub fn statement(&mut self, mut statement: Statement<u32, u32>) -> Statement<u32, u32> {
        let Statement { type_params, params, premises, conclusion } = &mut statement;
        type_params.iter_mut().for_each(|ty| *ty = self.ty(*ty));
        params.iter_mut().chain(premises).chain([conclusion]).for_each(|it| *it = self.term(*it));
        statement
    }

    /// Its fact and its premises stay as they are.
    pub fn rule(&mut self, mut rule: Rule<u32, u32>) -> Rule<u32, u32> {
        match &mut rule {
            Rule::Law(_, types, terms, _) => {
                types.iter_mut().for_each(|ty| *ty = self.ty(*ty));
                terms.iter_mut().for_each(|term| *term = self.term(*term));
            }
            Rule::Assume(term)
            | Rule::Discharge(term, _)
            | Rule::Generalise(term, _)
            | Rule::Hole(term) => *term = self.term(*term),
            Rule::Rewrite(..) | Rule::Linear(..) => {}
        }
        rule
    }
}

pub fn push<T>(table: &mut Vec<T>, row: T) -> u32 {
    table.push(row);
    table.len() as u32 - 1
}
