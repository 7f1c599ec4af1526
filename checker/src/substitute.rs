//! Substitution. Each operation rebuilds through `apply` and `lambda`, which keep terms normal.

use crate::limits::{TERM_DEPTH, TERMS, within};
use crate::{Fault, Term, TermId, Terms, TypeId};
use rustc_hash::FxHashMap;

/// Type parameters, each with its replacement.
pub(crate) type Chosen<'a> = &'a [(TypeId, TypeId)];

/// Given a subterm and the number of binders above it: its replacement, or `None` to descend.
trait Replace: Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault> {}
impl<F: Fn(&mut Terms, TermId, u32) -> Result<Option<TermId>, Fault>> Replace for F {}

/// A term of at most this size is rebuilt faster than it is remembered.
const SMALL: usize = 100;

struct Walk<'a, R> {
    replace: R,
    types: Chosen<'a>,
    done: FxHashMap<(TermId, u32), TermId>,
}

impl<R: Replace> Walk<'_, R> {
    #[inline]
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
        terms.meter.spend(4)?;
        within(self.done.len(), TERMS / 4, "subterms in one substitution")?;
        let result = self.rebuild(terms, id, binders)?;
        self.done.insert((id, binders), result);
        Ok(result)
    }

    fn rebuild(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        terms.meter.spend(2)?;
        within(terms.recursion, 2 * TERM_DEPTH, "nested substitutions")?;
        terms.recursion += 1;
        let result = self.parts(terms, id, binders);
        terms.recursion -= 1;
        result
    }

    fn parts(&mut self, terms: &mut Terms, id: TermId, binders: u32) -> Result<TermId, Fault> {
        let ty = |terms: &mut Terms| terms.instance_of(terms.type_of(id), self.types);
        match terms.get(id) {
            Term::Declared(_) | Term::Number(_) => Ok(id),
            Term::Builtin(name, _) => terms.builtin_instance(id, name, self.types),
            Term::Free(name, _) => ty(terms).and_then(|ty| terms.leaf(Term::Free(name, ty), ty)),
            Term::Bound(index, _) => ty(terms).and_then(|ty| terms.bound(index, ty)),
            Term::App(function, argument) => {
                let f = self.visit(terms, function, binders)?;
                let x = self.visit(terms, argument, binders)?;
                if (f, x) == (function, argument) { Ok(id) } else { terms.apply(f, x) }
            }
            Term::Lam(from, body) => {
                let from = terms.instance_of(from, self.types)?;
                let body = self.visit(terms, body, binders + 1)?;
                terms.lambda(from, body)
            }
        }
    }
}

impl Terms {
    fn walk(&mut self, id: TermId, types: Chosen, replace: impl Replace) -> Result<TermId, Fault> {
        Walk { replace, types, done: FxHashMap::default() }.visit(self, id, 0)
    }

    /// Whether the term refers to a binder outside the nearest `binders`.
    fn reaches(&self, id: TermId, binders: u32) -> bool {
        self.loose(id).last().is_some_and(|loose| loose.0 >= binders)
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
        let body = self.loosen(variable, body)?;
        self.lambda(ty, body)
    }

    /// Puts index 0 for a free variable. So the term changes exactly if the variable occurs in it.
    pub(crate) fn loosen(&mut self, variable: TermId, body: TermId) -> Result<TermId, Fault> {
        self.walk(body, &[], |terms: &mut Terms, id, binders| {
            if id == variable {
                return terms.bound(binders, terms.type_of(id)).map(Some);
            }
            Ok((id < variable || !terms.entry(id).has_free).then_some(id))
        })
    }

    /// Replaces type parameters and free variables, all at once. Each variable is given as it
    /// stands in the term; its replacement is closed, so nothing can be captured.
    pub fn substitute(
        &mut self,
        id: TermId,
        types: &[(TypeId, TypeId)],
        variables: &[(TermId, TermId)],
    ) -> Result<TermId, Fault> {
        let (variables, replacements): (Vec<_>, Vec<_>) = variables.iter().copied().unzip();
        Substitution::new(self, types, &variables, &replacements)?.apply(self, id)
    }

    /// Most laws have one type parameter, and are used again and again at the same few types.
    fn builtin_instance(&mut self, id: TermId, name: u32, types: Chosen) -> Result<TermId, Fault> {
        let key = if let [only] = *types { Some((id, only)) } else { None };
        if let Some(&known) = key.and_then(|key| self.instances.get(&key)) {
            return Ok(known);
        }
        let ty = self.instance_of(self.type_of(id), types)?;
        let instance = self.leaf(Term::Builtin(name, ty), ty)?;
        self.meter.keep(key.map_or(0, |_| 64))?;
        self.instances.extend(key.map(|key| (key, instance)));
        Ok(instance)
    }

    fn instance_of(&mut self, ty: TypeId, types: Chosen) -> Result<TypeId, Fault> {
        if !self.types.is_polymorphic(ty) {
            return Ok(ty);
        }
        self.meter.spend(self.types.size(ty) * types.len())?;
        self.types.substitute(ty, types)
    }
}

/// A closed term of the right type for each variable.
pub(crate) struct Substitution<'a> {
    types: Chosen<'a>,
    variables: &'a [TermId],
    replacements: &'a [TermId],
}

impl<'a> Substitution<'a> {
    /// There are as many replacements as variables.
    pub fn new(
        terms: &mut Terms,
        types: Chosen<'a>,
        variables: &'a [TermId],
        replacements: &'a [TermId],
    ) -> Result<Self, Fault> {
        if !types.iter().all(|&(param, ty)| terms.types.admits(param, ty)) {
            return Err(Fault::NotAValueType);
        }
        for (&variable, &replacement) in variables.iter().zip(replacements) {
            terms.require_closed(replacement)?;
            if terms.instance_of(terms.type_of(variable), types)? != terms.type_of(replacement) {
                return Err(Fault::IllTyped);
            }
        }
        Ok(Self { types, variables, replacements })
    }

    /// Whether [`Self::apply`] turns `id` into `target`. Comparing parts spares looking them up.
    pub fn gives(&self, terms: &mut Terms, id: TermId, target: TermId) -> Result<bool, Fault> {
        if let (Term::App(f, x), Term::App(g, y)) = (terms.get(id), terms.get(target))
            && terms.size(id) <= SMALL
            && self.gives(terms, f, g)?
            && self.gives(terms, x, y)?
        {
            return Ok(true);
        }
        Ok(self.apply(terms, id)? == target)
    }

    pub fn apply(&self, terms: &mut Terms, id: TermId) -> Result<TermId, Fault> {
        terms.walk(id, self.types, |terms: &mut Terms, id, _| {
            let entry = terms.entry(id);
            let Term::Free(..) = entry.term else {
                return Ok((!entry.has_free && !entry.polymorphic).then_some(id));
            };
            terms.meter.spend(self.variables.len() / 16)?;
            Ok(self.variables.iter().position(|&it| it == id).map(|at| self.replacements[at]))
        })
    }
}
