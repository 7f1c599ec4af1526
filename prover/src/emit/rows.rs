//! From a store of terms to tables.

use super::merge::push;
use rgcert_checker::certificate::{Notes, TermRow};
use rgcert_checker::rules::{List, Rule, Statement};
use rgcert_checker::{Term, TermId, Terms, Type, TypeId};
use rgcert_solver::builder::{Builder, ByNode, Thm, renumber};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::convert::Infallible;

/// Tables of types and terms, with a row for each one that has been asked for.
#[derive(Default)]
pub struct Rows {
    pub types: Vec<Type<u32>>,
    pub terms: Vec<TermRow>,
    /// Whether a binder has a name only if its author gave it one, and none that is only suggested.
    is_as_written: bool,
    type_rows: FxHashMap<TypeId, u32>,
    term_rows: FxHashMap<TermId, u32>,
}

impl Rows {
    pub fn as_written() -> Self {
        Self { is_as_written: true, ..Self::default() }
    }

    pub fn ty(&mut self, store: &Terms, id: TypeId) -> u32 {
        if let Some(&row) = self.type_rows.get(&id) {
            return row;
        }
        let Ok(shape) =
            store.types.get(id).try_map(|part| Ok::<_, Infallible>(self.ty(store, part)));
        *self.type_rows.entry(id).or_insert(push(&mut self.types, shape))
    }

    pub fn term(&mut self, store: &Terms, id: TermId) -> u32 {
        if let Some(&row) = self.term_rows.get(&id) {
            return row;
        }
        let name = || store.name(id).unwrap_or_default().to_string();
        let row = match store.get(id) {
            Term::Builtin(_, ty) => TermRow::Builtin(name(), self.ty(store, ty)),
            Term::Declared(index) => TermRow::Declared(index),
            Term::Free(_, ty) => TermRow::Free(name(), self.ty(store, ty)),
            Term::Bound(index, ty) => TermRow::Bound(index, self.ty(store, ty)),
            Term::Number(_) => {
                TermRow::Number(store.as_number(id).map(ToString::to_string).unwrap_or_default())
            }
            Term::App(function, argument) => {
                TermRow::App(self.term(store, function), self.term(store, argument))
            }
            Term::Lam(ty, body) => {
                let is_kept = !self.is_as_written || store.is_named_lambda(id);
                let name = store.binder_name(id).filter(|_| is_kept).unwrap_or_default().into();
                TermRow::Lam(name, self.ty(store, ty), self.term(store, body))
            }
        };
        *self.term_rows.entry(id).or_insert(push(&mut self.terms, row))
    }

    fn all_types(&mut self, store: &Terms, ids: &[TypeId]) -> List<u32> {
        ids.iter().map(|&id| self.ty(store, id)).collect()
    }

    fn all_terms(&mut self, store: &Terms, ids: &[TermId]) -> List<u32> {
        ids.iter().map(|&id| self.term(store, id)).collect()
    }

    pub fn statement(&mut self, store: &Terms, statement: &Statement) -> Statement<u32, u32> {
        Statement {
            type_params: self.all_types(store, &statement.type_params).into_vec(),
            params: self.all_terms(store, &statement.params).into_vec(),
            premises: self.all_terms(store, &statement.premises).into_vec(),
            conclusion: self.term(store, statement.conclusion),
        }
    }

    pub fn rule(&mut self, store: &Terms, rule: Rule) -> Rule<u32, u32> {
        match rule {
            Rule::Law(fact, types, terms, premises) => Rule::Law(
                fact,
                self.all_types(store, &types),
                self.all_terms(store, &terms),
                premises,
            ),
            Rule::Assume(formula) => Rule::Assume(self.term(store, formula)),
            Rule::Discharge(formula, premise) => {
                Rule::Discharge(self.term(store, formula), premise)
            }
            Rule::Generalise(variable, premise) => {
                Rule::Generalise(self.term(store, variable), premise)
            }
            Rule::Rewrite(paths, premises) => Rule::Rewrite(paths, premises),
            Rule::Linear(summands) => Rule::Linear(summands),
            Rule::Hole(formula) => Rule::Hole(self.term(store, formula)),
        }
    }
}

/// Proofs with tables of their own, so that they outlive their builder. Premises come first, and
/// laws are [`FactId`](rgcert_solver::builder::FactId)s.
#[derive(Default, Serialize, Deserialize)]
pub struct Proofs {
    pub types: Vec<Type<u32>>,
    pub terms: Vec<TermRow>,
    pub nodes: Vec<Rule<u32, u32>>,
    /// Terms that no node needs, but from which a reader of the tables learns the names of binders.
    pub named_lambdas: Vec<u32>,
}

impl Proofs {
    /// The nodes that `roots` depend on, and the row of each of them.
    pub fn extract(
        builder: &Builder,
        roots: &[Thm],
        named_lambdas: &[TermId],
    ) -> (Self, impl Fn(u32) -> Option<u32> + use<>) {
        let (used, mut rows) = (builder.all_below(roots), Rows::default());
        let named_lambdas = rows.all_terms(&builder.terms, named_lambdas).into_vec();
        let mut numbers = ByNode::spanning(&used);
        let mut nodes = Vec::with_capacity(used.len());
        for thm in used {
            let mut node = rows.rule(&builder.terms, builder.rule(thm).clone());
            renumber(&mut node, |premise| numbers[Thm(premise)]);
            *numbers.slot(thm) = Some(push(&mut nodes, node));
        }
        for row in &mut rows.terms {
            if let TermRow::Declared(index) = row {
                *index = builder.number_in_outline(*index);
            }
        }
        rows.terms.shrink_to_fit();
        (Self { types: rows.types, terms: rows.terms, nodes, named_lambdas }, move |node| {
            numbers.get(Thm(node)).copied()
        })
    }
}

/// A note on a node that has no new number is dropped.
pub fn renumbered(mut notes: Notes, number: impl Fn(u32) -> Option<u32>) -> Notes {
    for list in [&mut notes.steps, &mut notes.provisos, &mut notes.subproofs] {
        list.retain_mut(|note| number(note.node).map(|new| note.node = new).is_some());
    }
    notes
}
