//! Substitution. Each operation rebuilds through `apply` and `lambda`, which keep terms normal.

use crate::limits::{SUBSTITUTION_STEPS, TERM_DEPTH, within};
use crate::{Fault, Term, TermId, Terms, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// Given a subterm and the number of binders above it: its replacement, or `None` to descend.
trait Replace: Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault> {}
impl<F: Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault>> Replace for F {}

struct Walk<'a, R> {
    replace: R,
    types: &'a [(TypeId, TypeId)],
    done: FxHashMap<(TermId, u32), TermId>,
}

impl<R: Replace> Walk<'_, R> {
    fn visit(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        terms.steps += 1;
        if let Some(replacement) = (self.replace)(terms, id, binders)? {
            return Ok(replacement);
        }
        // A shallow term is rebuilt faster than it is remembered, and cannot hide a large tree.
        let is_deep = terms.entry(id).depth > 6;
        if is_deep && let Some(&result) = self.done.get(&(id, binders)) {
            return Ok(result);
        }
        within(terms.steps, SUBSTITUTION_STEPS, "substitution steps")?;
        within(terms.recursion, 2 * TERM_DEPTH, "nested substitutions")?;
        terms.recursion += 1;
        let result = self.rebuild(terms, id, binders);
        terms.recursion -= 1;
        if is_deep {
            self.done.insert((id, binders), result.clone()?);
        }
        result
    }

    fn rebuild(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        let ty = terms.types.substitute(terms.type_of(id), self.types)?;
        match terms.get(id) {
            Term::Declared(_) | Term::Number(_) => Ok(id),
            Term::Builtin(index, _) => terms.leaf(Term::Builtin(index, ty), ty),
            Term::Free(name, _) => terms.leaf(Term::Free(name, ty), ty),
            Term::Bound(index, _) => terms.bound(index, ty),
            Term::App(function, argument) => {
                let function = self.visit(terms, function, binders)?;
                let argument = self.visit(terms, argument, binders)?;
                terms.apply(function, argument)
            }
            Term::Lam(from, body) => {
                let from = terms.types.substitute(from, self.types)?;
                let body = self.visit(terms, body, binders + 1)?;
                terms.lambda(from, body)
            }
        }
    }
}

impl Terms {
    fn walk(
        &mut self,
        id: TermId,
        types: &[(TypeId, TypeId)],
        replace: impl Replace,
    ) -> Result<TermId, Fault> {
        Walk { replace, types, done: FxHashMap::default() }.visit(self, id, 0)
    }

    /// Whether the term refers to a binder outside the nearest `binders`.
    fn reaches(&self, id: TermId, binders: u32) -> bool {
        self.entry(id).loose.last().is_some_and(|loose| loose.0 >= binders)
    }

    /// Adds `by` to every loose index.
    pub(crate) fn shift(&mut self, id: TermId, by: i32) -> Result<TermId, Fault> {
        self.walk(id, &[], |terms: &mut Terms, id, binders| match terms.get(id) {
            _ if !terms.reaches(id, binders) => Ok(Some(id)),
            Term::Bound(index, ty) => terms.bound(index.wrapping_add_signed(by), ty).map(Some),
            _ => Ok(None),
        })
    }

    /// Removes the binder around `body`, putting `argument` for its variable.
    pub(crate) fn beta(&mut self, body: TermId, argument: TermId) -> Result<TermId, Fault> {
        self.walk(body, &[], |terms: &mut Terms, id, binders| match terms.get(id) {
            _ if !terms.reaches(id, binders) => Ok(Some(id)),
            Term::Bound(index, _) if index == binders => {
                terms.shift(argument, binders as i32).map(Some)
            }
            Term::Bound(index, ty) => terms.bound(index - 1, ty).map(Some),
            _ => Ok(None),
        })
    }

    /// `λ variable . body`, for a free variable and a closed body.
    pub fn bind(&mut self, variable: TermId, body: TermId) -> Result<TermId, Fault> {
        let Term::Free(_, ty) = self.get(variable) else { return Err(Fault::NotAVariable) };
        self.require_closed(body)?;
        let body = self.walk(body, &[], |terms: &mut Terms, id, binders| {
            if id == variable {
                return terms.bound(binders, ty).map(Some);
            }
            Ok((!terms.entry(id).has_free).then_some(id))
        })?;
        self.lambda(ty, body)
    }

    /// Replaces type parameters and free variables, all at once. Each variable is given as it
    /// stands in the term; its replacement is closed, so nothing can be captured.
    pub fn substitute(
        &mut self,
        id: TermId,
        types: &[(TypeId, TypeId)],
        variables: &[(TermId, TermId)],
    ) -> Result<TermId, Fault> {
        self.require_instance(types, variables)?;
        self.walk(id, types, |terms: &mut Terms, id, _| {
            let entry = terms.entry(id);
            Ok(match entry.term {
                Term::Free(..) => variables.iter().find(|pair| pair.0 == id).map(|pair| pair.1),
                _ => (!entry.has_free && !entry.polymorphic).then_some(id),
            })
        })
    }

    fn require_instance(
        &mut self,
        types: &[(TypeId, TypeId)],
        variables: &[(TermId, TermId)],
    ) -> Result<(), Fault> {
        if !types.iter().all(|&(param, ty)| self.types.admits(param, ty)) {
            return Err(Fault::NotAValueType);
        }
        for &(variable, replacement) in variables {
            self.require_closed(replacement)?;
            if self.types.substitute(self.type_of(variable), types)? != self.type_of(replacement) {
                return Err(Fault::IllTyped);
            }
        }
        Ok(())
    }

    pub(crate) fn require_closed(&self, id: TermId) -> Result<(), Fault> {
        self.is_closed(id).then_some(()).ok_or(Fault::LooseBoundVariable)
    }

    /// The free variables of the terms, each once, from left to right.
    pub fn free_variables(&self, terms: &[TermId]) -> Vec<TermId> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = terms.iter().rev().copied().collect();
        while let Some(id) = pending.pop() {
            if self.entry(id).has_free && seen.insert(id) {
                match self.get(id) {
                    Term::App(function, argument) => pending.extend([argument, function]),
                    Term::Lam(_, body) => pending.push(body),
                    _ => found.push(id),
                }
            }
        }
        found
    }
}
