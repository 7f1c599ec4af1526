//! Applying a law by name, with its parameters found by first-order matching.

use super::{Builder, Built, FactId, Stop, Thm};
use rgcert_checker::{Term, TermId, TypeId};

/// What matching has chosen for the parameters of a statement.
#[derive(Clone, Debug, Default)]
pub struct Instance {
    pub types: Vec<(TypeId, TypeId)>,
    pub terms: Vec<(TermId, TermId)>,
}

impl Builder {
    /// Extends `instance` so that it turns `pattern` into `term`. Every free variable of the
    /// pattern is a parameter.
    pub fn matches(&self, pattern: TermId, term: TermId, instance: &mut Instance) -> bool {
        let types = &self.terms.types;
        match (self.terms.get(pattern), self.terms.get(term)) {
            (Term::Free(_, ty), _) => match instance.terms.iter().find(|pair| pair.0 == pattern) {
                Some(pair) => pair.1 == term,
                None => {
                    instance.terms.push((pattern, term));
                    self.terms.is_closed(term)
                        && types.matches(ty, self.terms.type_of(term), &mut instance.types)
                }
            },
            (Term::App(f, x), Term::App(g, y)) => {
                self.matches(f, g, instance) && self.matches(x, y, instance)
            }
            (Term::Lam(a, x), Term::Lam(b, y)) => {
                types.matches(a, b, &mut instance.types) && self.matches(x, y, instance)
            }
            (Term::Builtin(f, a), Term::Builtin(g, b)) | (Term::Bound(f, a), Term::Bound(g, b)) => {
                f == g && types.matches(a, b, &mut instance.types)
            }
            _ => pattern == term,
        }
    }

    /// The law `name` with these terms for its parameters, in order. They fix its types.
    pub fn law(&mut self, name: &str, terms: &[TermId], premises: &[Thm]) -> Built<Thm> {
        let fact = self.find_law(name)?;
        let pairs: Vec<_> =
            self.fact(fact).statement.params.iter().copied().zip(terms.iter().copied()).collect();
        self.by_matching(fact, &pairs, premises)?.ok_or_else(|| Stop::Misapplied(name.into()))
    }

    /// The law `name`, whose premises fix all its parameters.
    pub fn forward(&mut self, name: &str, premises: &[Thm]) -> Built<Thm> {
        let fact = self.find_law(name)?;
        let pairs = self.premise_pairs(fact, premises);
        self.by_matching(fact, &pairs, premises)?.ok_or_else(|| Stop::Misapplied(name.into()))
    }

    /// The law `name`, whose conclusion `goal` and premises together fix all its parameters.
    pub fn conclude(&mut self, name: &str, goal: TermId, premises: &[Thm]) -> Built<Thm> {
        let fact = self.find_law(name)?;
        let mut pairs = self.premise_pairs(fact, premises);
        pairs.push((self.fact(fact).statement.conclusion, goal));
        self.by_matching(fact, &pairs, premises)?.ok_or_else(|| Stop::Misapplied(name.into()))
    }

    /// `term = …`, if the left side of the equation `name` matches `term`.
    pub fn rewrite(&mut self, name: &str, term: TermId) -> Built<Option<Thm>> {
        self.match_side(name, 0, term)
    }

    /// `term = …`, if the right side of the equation `name` matches `term`.
    pub fn rewrite_back(&mut self, name: &str, term: TermId) -> Built<Option<Thm>> {
        self.match_side(name, 1, term)?.map(|thm| self.sym(thm)).transpose()
    }

    fn match_side(&mut self, name: &str, side: usize, term: TermId) -> Built<Option<Thm>> {
        let fact = self.find_law(name)?;
        let sides = self.terms.as_call::<2>(self.fact(fact).statement.conclusion, "equal");
        let pattern = sides.ok_or_else(|| Stop::Misapplied(name.into()))?[side];
        self.by_matching(fact, &[(pattern, term)], &[])
    }

    fn premise_pairs(&self, fact: FactId, premises: &[Thm]) -> Vec<(TermId, TermId)> {
        let given = premises.iter().map(|&thm| self.conclusion(thm));
        self.fact(fact).statement.premises.iter().copied().zip(given).collect()
    }

    fn by_matching(
        &mut self,
        fact: FactId,
        pairs: &[(TermId, TermId)],
        premises: &[Thm],
    ) -> Built<Option<Thm>> {
        fn chosen<T: Copy + Eq>(params: &[T], choices: &[(T, T)]) -> Option<Vec<T>> {
            params
                .iter()
                .map(|param| Some(choices.iter().find(|pair| pair.0 == *param)?.1))
                .collect()
        }
        let mut instance = Instance::default();
        if !pairs.iter().all(|&(pattern, term)| self.matches(pattern, term, &mut instance)) {
            return Ok(None);
        }
        let law = self.fact(fact);
        let types = chosen(&law.statement.type_params, &instance.types);
        match types.zip(chosen(&law.statement.params, &instance.terms)) {
            Some((types, terms)) => self.instantiate(fact, &types, &terms, premises).map(Some),
            None => Err(Stop::Misapplied(law.name.clone())),
        }
    }
}
