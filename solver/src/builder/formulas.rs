//! Building formulas, and eliminating `⇒` and `∀`.

use super::{Builder, Built, Stop, Thm};
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::FxHashSet;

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
}
