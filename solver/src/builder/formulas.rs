//! Building formulas, and eliminating `⇒` and `∀`.

use super::{Builder, Built, Stop, Thm};
use rgcert_checker::{Fault, Term, TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

impl Builder {
    /// A built-in constant applied to arguments that give a `bool`.
    pub fn formula(&mut self, name: &str, arguments: &[TermId]) -> Built<TermId> {
        Ok(self.terms.call(name, arguments, TypeId::BOOL)?)
    }

    /// A built-in constant applied to arguments that give a `cmd`.
    pub fn command(&mut self, name: &str, arguments: &[TermId]) -> Built<TermId> {
        Ok(self.terms.call(name, arguments, TypeId::CMD)?)
    }

    pub fn forall(&mut self, variable: TermId, body: TermId) -> Built<TermId> {
        let function = self.terms.bind(variable, body)?;
        self.formula("forall", &[function])
    }

    /// The predicate of type `ty`, with any number of arguments, that always holds.
    pub fn everywhere(&mut self, ty: TypeId) -> Built<TermId> {
        match self.terms.types.get(ty) {
            Type::Fun(from, to) => {
                let body = self.everywhere(to)?;
                Ok(self.terms.lambda(from, body)?)
            }
            _ => self.formula("true", &[]),
        }
    }

    /// The type of the argument of a function.
    pub fn domain(&self, function: TermId) -> Option<TypeId> {
        match self.terms.types.get(self.terms.type_of(function)) {
            Type::Fun(from, _) => Some(from),
            _ => None,
        }
    }

    /// Every subterm once, from left to right. Those under a binder may be open.
    pub fn subterms(&self, terms: &[TermId]) -> Vec<TermId> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = terms.iter().rev().copied().collect();
        while let Some(term) = pending.pop() {
            if seen.insert(term) {
                found.push(term);
                match self.terms.get(term) {
                    Term::App(function, argument) => pending.extend([argument, function]),
                    Term::Lam(_, body) => pending.push(body),
                    _ => {}
                }
            }
        }
        self.count_work(found.len() / 4);
        found
    }

    /// `element ∈ set`, for a finite set or a predicate.
    pub fn contains(&mut self, set: TermId, element: TermId) -> Built<TermId> {
        match self.domain(set) {
            Some(_) => Ok(self.terms.apply(set, element)?),
            None => self.formula("member", &[element, set]),
        }
    }

    pub fn modus_ponens(&mut self, implication: Thm, fact: Thm) -> Built<Thm> {
        self.forward("modus-ponens", &[implication, fact])
    }

    pub fn specialise(&mut self, universal: Thm, instance: TermId) -> Built<Thm> {
        let body = self.terms.as_call(self.conclusion(universal), "forall");
        let [body] = body.ok_or_else(|| Stop::Misapplied("specialise".into()))?;
        self.law("specialise", &[body, instance], &[universal])
    }

    pub fn head_name(&self, term: TermId) -> Option<&'static str> {
        self.terms.builtin_name(self.terms.spine(term).0)
    }

    pub fn is_constant(&self, term: TermId, name: &str) -> bool {
        self.terms.builtin_name(term) == Some(name)
    }

    pub fn operand(&self, term: TermId, name: &str) -> Option<TermId> {
        self.terms.as_call(term, name).map(|[operand]| operand)
    }

    /// A new variable for the argument of `function`.
    pub fn variable_for(&mut self, function: TermId, stem: &str) -> Built<TermId> {
        let ty = self.domain(function).ok_or(rgcert_checker::Fault::IllTyped)?;
        self.fresh(stem, ty)
    }

    /// Nested to the right, and `true` if there is no part.
    pub fn conjunction(&mut self, parts: &[TermId]) -> Built<TermId> {
        self.connected(parts, "and", "true")
    }

    /// Nested to the right, and `false` if there is no part.
    pub fn disjunction(&mut self, parts: &[TermId]) -> Built<TermId> {
        self.connected(parts, "or", "false")
    }

    fn connected(&mut self, parts: &[TermId], connective: &str, unit: &str) -> Built<TermId> {
        let Some((&last, others)) = parts.split_last() else { return self.formula(unit, &[]) };
        others.iter().rev().try_fold(last, |rest, &part| self.formula(connective, &[part, rest]))
    }

    /// `∀ variable ∈ set . body`
    pub fn forall_in(&mut self, variable: TermId, set: TermId, body: TermId) -> Built<TermId> {
        let is_member = self.contains(set, variable)?;
        let body = self.formula("implies", &[is_member, body])?;
        self.forall(variable, body)
    }

    pub fn exists(&mut self, variables: &[TermId], body: TermId) -> Built<TermId> {
        variables.iter().rev().try_fold(body, |body, &variable| {
            let function = self.abstraction(&[variable], body)?;
            self.formula("exists", &[function])
        })
    }

    /// `λ variables . body`. Each binder is to be printed under the name of its variable.
    pub fn abstraction(&mut self, variables: &[TermId], body: TermId) -> Built<TermId> {
        variables.iter().rev().try_fold(body, |body, &variable| {
            let function = self.terms.bind(variable, body)?;
            let name = self.stem(variable).to_owned();
            self.terms.name_binder(function, &name);
            Ok(function)
        })
    }

    /// The name of a variable, without the number that makes it fresh.
    pub fn stem(&self, variable: TermId) -> &str {
        self.terms.name(variable).and_then(|name| name.split('.').next()).unwrap_or_default()
    }

    /// `array[index]`
    pub fn select(&mut self, array: TermId, index: TermId) -> Built<TermId> {
        let Type::Array(element) = self.terms.types.get(self.terms.type_of(array)) else {
            return Err(Fault::IllTyped.into());
        };
        Ok(self.terms.call("select", &[array, index], element)?)
    }

    /// `whole` with `value` at the indices. With no index, that is the value itself.
    pub fn stored(&mut self, whole: TermId, indices: &[TermId], value: TermId) -> Built<TermId> {
        let Some((&index, inner)) = indices.split_first() else { return Ok(value) };
        let element = self.select(whole, index)?;
        let element = self.stored(element, inner, value)?;
        Ok(self.terms.call("store", &[whole, index, element], self.terms.type_of(whole))?)
    }

    /// Whether one of the free variables occurs in the term.
    pub fn mentions(&self, term: TermId, variables: &[TermId]) -> bool {
        self.terms.free_variables(&[term]).iter().any(|it| variables.contains(it))
    }

    /// Puts the second term of each pair for the first, outermost first. All of them are closed.
    pub fn replace(&mut self, term: TermId, pairs: &[(TermId, TermId)]) -> Built<TermId> {
        let Some(oldest) = pairs.iter().map(|pair| pair.0).min() else { return Ok(term) };
        self.replaced(term, oldest, &mut pairs.iter().copied().collect())
    }

    fn replaced(
        &mut self,
        term: TermId,
        oldest: TermId,
        done: &mut FxHashMap<TermId, TermId>,
    ) -> Built<TermId> {
        if let Some(&known) = done.get(&term) {
            return Ok(known);
        }
        let new = match self.terms.get(term) {
            // The parts of a term are older than it is.
            _ if term < oldest => return Ok(term),
            Term::App(function, argument) => {
                let parts = [
                    self.replaced(function, oldest, done)?,
                    self.replaced(argument, oldest, done)?,
                ];
                self.terms.apply(parts[0], parts[1])?
            }
            Term::Lam(ty, body) => {
                let body = self.replaced(body, oldest, done)?;
                let name =
                    self.terms.binder_name(term).filter(|_| self.terms.is_named_lambda(term));
                let name = name.unwrap_or_default().to_owned();
                self.terms.named_lambda(&name, ty, body)?
            }
            _ => return Ok(term),
        };
        if let Some(name) = self.terms.binder_name(term).map(str::to_owned) {
            self.terms.name_binder(new, &name);
        }
        self.count_work(1);
        done.insert(term, new);
        Ok(new)
    }

    /// The term for a message, with its variables under the names that the source gave them.
    pub fn show(&mut self, term: TermId) -> Built<String> {
        let mut pairs = Vec::new();
        for variable in self.terms.free_variables(&[term]) {
            let name = self.stem(variable).to_owned();
            pairs.push((variable, self.terms.free(&name, self.terms.type_of(variable))?));
        }
        let term = self.terms.substitute(term, &[], &pairs)?;
        Ok(self.terms.show(term)?)
    }
}
