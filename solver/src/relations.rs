//! Lemmas about `closure`, `well_founded` and `id_on` that do not come from unfolding.

use crate::Counterexample;
use crate::budget::Searched;
use crate::builder::Built;
use crate::inference::Inference;
use crate::sat::Lit;
use crate::search::{Item, Outcome, Problem, Purpose, Solver};
use rgcert_checker::{TermId, Type, TypeId};

const SHORT_PATH_STEPS: usize = 300_000;

impl Solver<'_> {
    /// The relevant literals of this sign that apply the built-in `name`, with their arguments.
    pub fn relevant_calls<const N: usize>(
        &self,
        name: &str,
        sign: bool,
    ) -> Vec<(Lit, [TermId; N])> {
        let signed = self.relevant_literals().filter(|(lit, _)| lit.is_positive() == sign);
        signed.filter_map(|(lit, it)| Some((lit, self.terms().as_call(it.term, name)?))).collect()
    }

    pub fn introduce_relations(&mut self) -> Searched<bool> {
        let before = self.closures.lemmas.len();
        let denied = self.relevant_calls("closure", false);
        for &(lit, arguments) in &denied {
            self.add_once(lit, "closure-same", &arguments)?;
            self.add_once(lit, "closure-step", &arguments)?;
        }
        if self.closures.lemmas.len() == before {
            let terms = self.relevant_terms().map(|(_, term, _)| term);
            let states: Vec<_> =
                terms.filter(|&it| self.terms().type_of(it) == TypeId::STATE).collect();
            for (lit, [r, s, t]) in denied {
                for &between in states.iter().filter(|&&it| it != s && it != t) {
                    self.add_once(lit, "closure-trans", &[r, s, between, t])?;
                }
            }
        }
        for (lit, [order]) in self.relevant_calls("well_founded", false) {
            for wider in self.well_founded_orders(lit, order)? {
                self.add_once(lit, "well-founded-subset", &[order, wider])?;
            }
        }
        // A frame unfolds to the declared variables, which says nothing of an unknown name.
        if self.builder.has_law("state.unchanged")
            && self.unfolder.focus.is_none()
            && self.relevant_terms().any(|it| self.terms().as_call::<2>(it.1, "read").is_some())
        {
            for sign in [true, false] {
                for (lit, arguments) in self.relevant_calls::<3>("id_on", sign) {
                    self.add_once(lit, "id-X", &arguments)?;
                }
            }
        }
        if self.problem.purpose == Purpose::ShortPaths {
            for (lit, arguments) in self.relevant_calls("closure", true) {
                self.require_short_path(lit, arguments)?;
            }
        }
        Ok(self.closures.lemmas.len() > before)
    }

    fn add_once(&mut self, owner: Lit, law: &'static str, terms: &[TermId]) -> Built<()> {
        if self.closures.lemmas.insert((owner, law, terms.to_vec())) {
            self.generation = self.formulas[owner.var()].generation;
            let inference = Inference::law(self.builder, law, terms)?;
            self.add_lemma(Some(Item::Lit(owner)), inference);
        }
        Ok(())
    }

    /// The orders of the same type as `order` that are known to be well founded.
    fn well_founded_orders(&mut self, owner: Lit, order: TermId) -> Built<Vec<TermId>> {
        let ty = self.builder.domain(order).map(|ty| self.terms().types.get(ty));
        let standard = match ty {
            Some(Type::Int) => Some(self.builder.law("well-founded.int", &[], &[])?),
            Some(Type::Set(element)) => {
                let law = self.builder.find_law("well-founded.set")?;
                Some(self.builder.instantiate(law, &[element], &[], &[])?)
            }
            _ => None,
        };
        if let Some(thm) = standard
            && self.closures.lemmas.insert((owner, "well-founded", Vec::new()))
        {
            self.add_lemma(Some(Item::Lit(owner)), Inference::theorem(self.builder, thm));
        }
        let known = self.relevant_calls("well_founded", true).into_iter().map(|(_, [it])| it);
        Ok(known.filter(|&it| self.terms().type_of(it) == self.terms().type_of(order)).collect())
    }

    /// Not a consequence, but a restriction of the search for a counterexample: at most two steps.
    fn require_short_path(&mut self, lit: Lit, [r, s, t]: [TermId; 3]) -> Built<()> {
        if self.closures.lemmas.insert((lit, "short path", Vec::new())) {
            let none = self.builder.formula("equal", &[s, t])?;
            let one = self.builder.terms.apply_all(r, &[s, t])?;
            let two = self.builder.formula("compose", &[r, r, s, t])?;
            let some = self.builder.formula("or", &[one, two])?;
            let path = self.builder.formula("or", &[none, some])?;
            let formula = &self.formulas[lit.var()];
            self.generation = formula.generation;
            let inference = Inference::new(vec![formula.term], path, move |it, _| it.assume(path));
            self.add_lemma(Some(Item::Lit(lit)), inference);
        }
        Ok(())
    }

    /// A closure is confirmed only by a path, so a counterexample has to be looked for with one.
    pub fn try_short_paths(&mut self) -> Searched<Option<Counterexample>> {
        if self.problem.purpose != Purpose::Decide
            || self.relevant_calls::<3>("closure", true).is_empty()
            || std::mem::replace(&mut self.closures.tried_short_paths, true)
        {
            return Ok(None);
        }
        let problem = Problem { purpose: Purpose::ShortPaths, ..self.problem };
        Ok(match self.solve_other(problem, SHORT_PATH_STEPS)? {
            Outcome::False(counterexample) => Some(counterexample),
            _ => None,
        })
    }
}
