//! Looking at stored terms.

use super::{Loose, Term, Terms};
use crate::store::Entry;
use crate::{Fault, TermId, TypeId};
use num_bigint::BigUint;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

impl Terms {
    pub(crate) fn entry(&self, id: TermId) -> &Entry {
        self.store.entry(id)
    }

    pub(crate) fn loose(&self, id: TermId) -> &[Loose] {
        let number = self.entry(id).loose as usize;
        number.checked_sub(1).map_or(&[], |at| &self.loose_lists.values[at])
    }

    /// About how many characters the term has when shared parts are written out, up to `u32::MAX`.
    pub fn size(&self, id: TermId) -> usize {
        self.entry(id).size as usize
    }

    pub fn get(&self, id: TermId) -> Term {
        self.entry(id).term
    }

    pub fn type_of(&self, id: TermId) -> TypeId {
        self.entry(id).ty
    }

    /// Whether every bound variable has its binder inside the term.
    pub fn is_closed(&self, id: TermId) -> bool {
        self.entry(id).loose == 0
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
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        seen.reserve(48);
        let mut pending: SmallVec<[_; 32]> = terms.iter().rev().copied().collect();
        while let Some(id) = pending.pop() {
            if (self.entry(id).free != 0 || !only_free) && seen.insert(id) {
                match self.get(id) {
                    Term::App(function, argument) => {
                        pending.extend_from_slice(&[argument, function])
                    }
                    Term::Lam(_, body) => pending.push(body),
                    _ => found.push(id),
                }
            }
        }
        (found, seen.len())
    }

    /// The type of a built-in constant, with its parameters.
    pub fn scheme(&self, name: &str) -> Option<TypeId> {
        Some(self.schemes[self.builtins.find(name)? as usize])
    }

    pub fn builtin_names(&self) -> &[&'static str] {
        &self.builtins.values
    }

    pub fn declared_names(&self) -> &[String] {
        &self.declared.values
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.declared.find(name).is_some()
    }

    /// The program variables, in the order of their slots.
    pub fn variables(&self) -> &[TermId] {
        &self.variables
    }

    pub fn builtin_name(&self, id: TermId) -> Option<&'static str> {
        let Term::Builtin(index, _) = self.get(id) else { return None };
        Some(self.builtins.values[index as usize])
    }

    /// The name of a constant or a free variable.
    pub fn name(&self, id: TermId) -> Option<&str> {
        match self.get(id) {
            Term::Declared(index) => Some(&self.declared.values[index as usize]),
            Term::Free(index, _) => Some(&self.free_names.values[index as usize]),
            _ => self.builtin_name(id),
        }
    }

    pub fn binder_name(&self, lambda: TermId) -> Option<&str> {
        self.binder_names.get(&lambda).map(String::as_str)
    }

    pub fn as_number(&self, id: TermId) -> Option<&BigUint> {
        let Term::Number(index) = self.get(id) else { return None };
        Some(&self.numerals.values[index as usize])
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
    #[inline]
    pub fn as_call<const N: usize>(&self, mut id: TermId, name: &str) -> Option<[TermId; N]> {
        let mut arguments = [id; N];
        for slot in arguments.iter_mut().rev() {
            let Term::App(function, argument) = self.get(id) else { return None };
            (id, *slot) = (function, argument);
        }
        (self.builtin_name(id)? == name).then_some(arguments)
    }
}
