//! Substitution in all its forms. Each rebuilds a term through `apply` and `abstraction`, which
//! check types and keep it normal.

use super::{Term, TermId, Terms};
use crate::limits::{TERM_DEPTH, TERMS, within};
use crate::{Fault, HashMap, TypeId};

/// A shared subterm is rebuilt only once if it is larger than this. Smaller ones are not recorded.
const SMALL: usize = 100;

/// One pass over a term.
struct Walk<'a, Replace> {
    /// Given a subterm and the number of binders above it: its replacement, or `None` to descend.
    replace: Replace,
    /// Each type parameter with its replacement.
    types: &'a [(TypeId, TypeId)],
    done: HashMap<(TermId, u32), TermId>,
}

impl<Replace: Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault>> Walk<'_, Replace> {
    fn visit(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        if let Some(replacement) = (self.replace)(terms, id, binders)? {
            return Ok(replacement);
        } else if let Some(&known) = self.done.get(&(id, binders)) {
            return Ok(known);
        }
        // β-reduction may start one walk within another, so the depth is kept in the store.
        terms.meter.spend(1)?;
        within(terms.meter.depth, 2 * TERM_DEPTH, "nested substitutions")?;
        terms.meter.depth += 1;
        let result = self.rebuild(terms, id, binders);
        terms.meter.depth -= 1;
        let result = result?;
        terms.suggest(result, terms.summary(id).suggested_name);
        if terms.size(id) > SMALL {
            terms.meter.spend(5)?;
            within(self.done.len(), TERMS / 4, "subterms in one substitution")?;
            self.done.insert((id, binders), result);
        }
        Ok(result)
    }

    fn rebuild(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        match terms.key(id) {
            (Term::App(function, argument), _) => {
                let function = self.visit(terms, function, binders)?;
                let argument = self.visit(terms, argument, binders)?;
                terms.apply(function, argument)
            }
            (Term::Lam(from, body), name) => {
                let from = terms.substitute_type(from, self.types)?;
                let body = self.visit(terms, body, binders + 1)?;
                terms.abstraction(name, from, body)
            }
            (leaf, _) => {
                let ty = terms.substitute_type(terms.type_of(id), self.types)?;
                match leaf {
                    Term::Builtin(index, _) => terms.leaf(Term::Builtin(index, ty), ty),
                    Term::Free(name, _) => terms.leaf(Term::Free(name, ty), ty),
                    Term::Bound(index, _) => terms.bound(index, ty),
                    _ => Ok(id),
                }
            }
        }
    }
}

impl Terms {
    fn walk(
        &mut self,
        id: TermId,
        types: &[(TypeId, TypeId)],
        replace: impl Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault>,
    ) -> Result<TermId, Fault> {
        Walk { replace, types, done: HashMap::default() }.visit(self, id, 0)
    }

    fn substitute_type(&mut self, ty: TypeId, types: &[(TypeId, TypeId)]) -> Result<TypeId, Fault> {
        if self.types.is_polymorphic(ty) {
            self.meter.spend(self.types.size(ty) * types.len() / 4)?;
        }
        self.types.substitute(ty, types)
    }

    /// Whether the term refers to a binder outside the nearest `binders`.
    fn reaches(&self, id: TermId, binders: u32) -> bool {
        self.loose(id).last().is_some_and(|loose| loose.0 >= binders)
    }

    /// Adds `by` to every loose index.
    pub(super) fn shift(&mut self, id: TermId, by: i32) -> Result<TermId, Fault> {
        self.walk(id, &[], |terms, id, binders| match terms.get(id) {
            _ if by == 0 || !terms.reaches(id, binders) => Ok(Some(id)),
            Term::Bound(index, ty) => terms.bound(index.wrapping_add_signed(by), ty).map(Some),
            _ => Ok(None),
        })
    }

    /// Removes the binder around `body`, putting `argument` for its variable.
    pub(super) fn beta(&mut self, body: TermId, argument: TermId) -> Result<TermId, Fault> {
        self.walk(body, &[], |terms, id, binders| match terms.get(id) {
            _ if !terms.reaches(id, binders) => Ok(Some(id)),
            Term::Bound(index, _) if index == binders => {
                terms.shift(argument, binders as i32).map(Some)
            }
            Term::Bound(index, ty) => terms.bound(index - 1, ty).map(Some),
            _ => Ok(None),
        })
    }

    /// Puts index 0 for a free variable. So the term changes exactly if the variable occurs in it.
    pub(crate) fn loosen(&mut self, variable: TermId, body: TermId) -> Result<TermId, Fault> {
        self.walk(body, &[], |terms, id, binders| {
            if id == variable {
                return terms.bound(binders, terms.type_of(id)).map(Some);
            }
            // A term that is older than the variable cannot hold it.
            Ok((id < variable || !terms.summary(id).has_free).then_some(id))
        })
    }

    /// `λ variable . body`, for a free variable and a closed body.
    pub fn bind(&mut self, variable: TermId, body: TermId) -> Result<TermId, Fault> {
        self.bind_named("", variable, body)
    }

    /// Like [`Terms::bind`], but it gives a [`Terms::named_lambda`].
    pub fn bind_named(
        &mut self,
        name: &str,
        variable: TermId,
        body: TermId,
    ) -> Result<TermId, Fault> {
        let Term::Free(_, ty) = self.get(variable) else { return Err(Fault::NotAVariable) };
        self.require_closed(body)?;
        let body = self.loosen(variable, body)?;
        self.named_lambda(name, ty, body)
    }

    /// Replaces type parameters and free variables, all at once. Each variable is given as it
    /// stands in the term. Its replacement must be closed, so nothing can be captured.
    pub fn substitute(
        &mut self,
        id: TermId,
        types: &[(TypeId, TypeId)],
        pairs: &[(TermId, TermId)],
    ) -> Result<TermId, Fault> {
        self.require_substitution(types, pairs)?;
        self.instance(id, types, pairs)
    }

    /// Requires that each replacement may stand for what it replaces.
    pub(crate) fn require_substitution(
        &mut self,
        types: &[(TypeId, TypeId)],
        pairs: &[(TermId, TermId)],
    ) -> Result<(), Fault> {
        if !types.iter().all(|&(param, ty)| self.types.admits(param, ty)) {
            return Err(Fault::NotAValueType);
        }
        for &(variable, replacement) in pairs {
            self.require_closed(replacement)?;
            if self.type_of(replacement) != self.substitute_type(self.type_of(variable), types)? {
                return Err(Fault::IllTyped);
            }
        }
        Ok(())
    }

    /// [`Terms::substitute`], for replacements that have passed [`Terms::require_substitution`].
    pub(crate) fn instance(
        &mut self,
        id: TermId,
        types: &[(TypeId, TypeId)],
        pairs: &[(TermId, TermId)],
    ) -> Result<TermId, Fault> {
        self.walk(id, types, |terms, id, _| {
            if !terms.summary(id).has_free && !terms.summary(id).polymorphic {
                return Ok(Some(id));
            } else if let Term::App(..) | Term::Lam(..) = terms.get(id) {
                return Ok(None);
            }
            terms.meter.spend(pairs.len() / 16)?;
            Ok(pairs.iter().find(|pair| pair.0 == id).map(|pair| pair.1))
        })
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
}
