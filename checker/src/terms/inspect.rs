//! Looking at stored terms.

use super::{CLOSED, Loose, NameId, Summary, Term, TermId, Terms, UNNAMED};
use crate::{Fault, HashSet, TypeId};
use num_bigint::BigUint;

impl Terms {
    pub(super) fn key(&self, id: TermId) -> (Term, NameId) {
        *self.table.get_index(id.0 as usize).expect("the term should be of this store").0
    }

    pub(crate) fn summary(&self, id: TermId) -> &Summary {
        &self.table[id.0 as usize]
    }

    pub(super) fn loose(&self, id: TermId) -> &[Loose] {
        &self.loose_lists[self.summary(id).loose as usize]
    }

    pub fn get(&self, id: TermId) -> Term {
        self.key(id).0
    }

    pub fn type_of(&self, id: TermId) -> TypeId {
        self.summary(id).ty
    }

    /// About how many characters the term has when shared parts are written out, up to `u32::MAX`.
    pub fn size(&self, id: TermId) -> usize {
        self.summary(id).size as usize
    }

    /// Whether every bound variable has its binder inside the term.
    pub fn is_closed(&self, id: TermId) -> bool {
        self.summary(id).loose == CLOSED
    }

    pub(crate) fn require_closed(&self, id: TermId) -> Result<(), Fault> {
        self.is_closed(id).then_some(()).ok_or(Fault::LooseBoundVariable)
    }

    /// The free variables of the terms, each once, from left to right.
    pub fn free_variables(&self, terms: &[TermId]) -> Vec<TermId> {
        self.walk_to_leaves(terms, true).0
    }

    /// The leaves of the terms, or only their free variables. The work is counted.
    pub(crate) fn leaves(&mut self, terms: &[TermId], free: bool) -> Result<Vec<TermId>, Fault> {
        let (found, visited) = self.walk_to_leaves(terms, free);
        self.meter.spend(4 * visited).map(|()| found)
    }

    fn walk_to_leaves(&self, terms: &[TermId], only_free: bool) -> (Vec<TermId>, usize) {
        let (mut found, mut seen) = (Vec::new(), HashSet::default());
        let mut pending: Vec<_> = terms.iter().rev().copied().collect();
        while let Some(id) = pending.pop() {
            if (self.summary(id).has_free || !only_free) && seen.insert(id) {
                match self.get(id) {
                    Term::App(function, argument) => pending.extend([argument, function]),
                    Term::Lam(_, body) => pending.push(body),
                    _ => found.push(id),
                }
            }
        }
        (found, seen.len())
    }

    pub fn builtin_name(&self, id: TermId) -> Option<&'static str> {
        let Term::Builtin(index, _) = self.get(id) else { return None };
        Some(self.builtin_names()[index as usize])
    }

    /// The name of a constant or a free variable.
    pub fn name(&self, id: TermId) -> Option<&str> {
        match self.get(id) {
            Term::Declared(index) => Some(&self.declared_names()[index as usize]),
            Term::Free(index, _) => Some(&self.names[index as usize]),
            _ => self.builtin_name(id),
        }
    }

    /// What to call the argument of a function, if a name was given or suggested.
    pub fn binder_name(&self, function: TermId) -> Option<&str> {
        let name = self.summary(function).suggested_name;
        (name != UNNAMED).then(|| self.names[name as usize].as_str())
    }

    /// Whether the term was made by [`Terms::named_lambda`], so that its name is its author's.
    pub fn is_named_lambda(&self, id: TermId) -> bool {
        self.key(id).1 != UNNAMED
    }

    pub fn as_number(&self, id: TermId) -> Option<&BigUint> {
        let Term::Number(index) = self.get(id) else { return None };
        Some(&self.numerals[index as usize])
    }

    /// The head of an application, and its arguments.
    pub fn spine(&self, mut id: TermId) -> (TermId, Vec<TermId>) {
        let mut arguments = Vec::new();
        while let Term::App(function, argument) = self.get(id) {
            arguments.push(argument);
            id = function;
        }
        arguments.reverse();
        (id, arguments)
    }

    /// The arguments, if the term is the built-in constant `name` applied to exactly `N`.
    pub fn as_call<const N: usize>(&self, mut id: TermId, name: &str) -> Option<[TermId; N]> {
        let mut arguments = [id; N];
        for slot in arguments.iter_mut().rev() {
            let Term::App(function, argument) = self.get(id) else { return None };
            (id, *slot) = (function, argument);
        }
        (self.builtin_name(id)? == name).then_some(arguments)
    }
}
