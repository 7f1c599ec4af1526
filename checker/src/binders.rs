//! Adding and removing binders, and exchanging parts. Each operation rebuilds through `apply` and
//! `lambda`, which keep terms normal.

use crate::limits::{TERM_DEPTH, TERMS, within};
use crate::{Fault, Term, TermId, Terms};
use rustc_hash::FxHashMap;

/// Given a subterm and the number of binders above it: its replacement, or `None` to descend.
trait Replace: Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault> {}
impl<F: Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault>> Replace for F {}

/// A term of at most this size is rebuilt faster than it is remembered.
pub(crate) const SMALL: usize = 100;

struct Walk<R> {
    replace: R,
    done: FxHashMap<(TermId, u32), TermId>,
}

impl<R: Replace> Walk<R> {
    #[inline(always)]
    fn visit(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        match (self.replace)(terms, id, binders)? {
            Some(replacement) => Ok(replacement),
            None if terms.size(id) <= SMALL => self.rebuild(terms, id, binders),
            None => self.rebuild_once(terms, id, binders),
        }
    }

    #[cold]
    fn rebuild_once(
        &mut self,
        terms: &mut Terms,
        id: TermId,
        binders: u32,
    ) -> Result<TermId, Fault> {
        if let Some(&result) = self.done.get(&(id, binders)) {
            return Ok(result);
        }
        terms.remember(self.done.len())?;
        let result = self.rebuild(terms, id, binders)?;
        self.done.insert((id, binders), result);
        Ok(result)
    }

    fn rebuild(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        terms.descend(|terms| match terms.get(id) {
            Term::App(function, argument) => {
                let f = self.visit(terms, function, binders)?;
                let x = self.visit(terms, argument, binders)?;
                if (f, x) == (function, argument) { Ok(id) } else { terms.apply(f, x) }
            }
            Term::Lam(from, body) => {
                let body = self.visit(terms, body, binders + 1)?;
                terms.lambda(from, body)
            }
            _ => Ok(id),
        })
    }
}

impl Terms {
    /// Counts one more level of a walk, which β-reduction may start within another.
    #[inline(always)]
    pub(crate) fn descend<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        self.meter.spend(2)?;
        within(self.recursion, 2 * TERM_DEPTH, "nested substitutions")?;
        self.recursion += 1;
        let result = work(self);
        self.recursion -= 1;
        result
    }

    /// Counts one more result that a walk remembers.
    pub(crate) fn remember(&mut self, so_far: usize) -> Result<(), Fault> {
        self.meter.spend(4)?;
        within(so_far, TERMS / 4, "subterms in one substitution")
    }

    fn walk(&mut self, id: TermId, replace: impl Replace) -> Result<TermId, Fault> {
        Walk { replace, done: FxHashMap::default() }.visit(self, id, 0)
    }

    /// Whether the term refers to a binder outside the nearest `binders`.
    #[inline(always)]
    fn reaches(&self, id: TermId, binders: u32) -> bool {
        self.loose(id).last().is_some_and(|loose| loose.0 >= binders)
    }

    /// Adds `by` to every loose index.
    pub(crate) fn shift(&mut self, id: TermId, by: i32) -> Result<TermId, Fault> {
        self.walk(id, |terms: &mut Terms, id, binders| match terms.get(id) {
            _ if by == 0 || !terms.reaches(id, binders) => Ok(Some(id)),
            Term::Bound(index, ty) => terms.bound(index.wrapping_add_signed(by), ty).map(Some),
            _ => Ok(None),
        })
    }

    /// Removes the binder around `body`, putting `argument` for its variable.
    #[inline(never)]
    pub(crate) fn beta(&mut self, body: TermId, argument: TermId) -> Result<TermId, Fault> {
        self.walk(body, |terms: &mut Terms, id, binders| match terms.get(id) {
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
        let body = self.loosen(variable, body)?;
        self.lambda(ty, body)
    }

    /// Puts one of two closed terms for the other, at the end of `path`. That is read from its
    /// lowest binary digit until only 1 is left: 0 enters a function or a body, and 1 an argument.
    pub fn exchange(&mut self, id: TermId, path: u32, sides: [TermId; 2]) -> Result<TermId, Fault> {
        self.meter.spend(2)?;
        match (self.get(id), path % 2) {
            _ if path == 1 && id == sides[0] => Ok(sides[1]),
            _ if path == 1 && id == sides[1] => Ok(sides[0]),
            _ if path <= 1 => Err(Fault::NoSideAtPath),
            (Term::App(f, x), 0) => {
                self.exchange(f, path / 2, sides).and_then(|f| self.apply(f, x))
            }
            (Term::App(f, x), 1) => {
                self.exchange(x, path / 2, sides).and_then(|x| self.apply(f, x))
            }
            (Term::Lam(from, body), 0) => {
                self.exchange(body, path / 2, sides).and_then(|body| self.lambda(from, body))
            }
            _ => Err(Fault::NoSideAtPath),
        }
    }

    /// Puts index 0 for a free variable. So the term changes exactly if the variable occurs in it.
    pub(crate) fn loosen(&mut self, variable: TermId, body: TermId) -> Result<TermId, Fault> {
        let mark = self.entry(variable).free;
        self.walk(body, |terms: &mut Terms, id, binders| {
            if id == variable {
                return terms.bound(binders, terms.type_of(id)).map(Some);
            }
            Ok((id < variable || terms.entry(id).free & mark == 0).then_some(id))
        })
    }
}
