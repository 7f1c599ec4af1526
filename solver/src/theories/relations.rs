//! Lemmas about `closure`, `well_founded` and `id_on` that do not come from unfolding.

use crate::Counterexample;
use crate::budget::Searched;
use crate::builder::Built;
use crate::inference::Inference;
use crate::sat::Lit;
use crate::search::{
    Application, Item, Outcome, Problem, Progress, Purpose, Solver, Stage, Theories, Theory,
};
use rgcert_checker::{TermId, Type, TypeId};
use rustc_hash::FxHashSet;

const SHORT_PATH_STEPS: usize = 300_000;

pub struct Relations {
    /// For the search with short paths.
    theories: fn() -> Theories,
    /// The lemmas so far: the literal that needs each, a name, and its terms.
    lemmas: FxHashSet<(Lit, &'static str, Vec<TermId>)>,
    tried_short_paths: bool,
}

impl Theory for Relations {
    /// The relation of a closure is a part of the function that is applied to the states.
    fn register(&mut self, solver: &mut Solver, new: &mut Application) -> Searched<()> {
        if let ("closure", Some(head)) = (new.operator, new.function) {
            new.function = Some(solver.builder.terms.apply(head, new.parts.remove(0))?);
        }
        Ok(())
    }

    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        Ok(match stage {
            Stage::Early => Progress::lemmas_if(self.introduce_relations(solver)?),
            Stage::Propose => {
                self.try_short_paths(solver)?.map_or(Progress::None, Progress::Refuted)
            }
            _ => Progress::None,
        })
    }
}

impl Relations {
    pub fn new(theories: fn() -> Theories) -> Self {
        Self { theories, lemmas: FxHashSet::default(), tried_short_paths: false }
    }

    fn introduce_relations(&mut self, solver: &mut Solver) -> Searched<bool> {
        let before = self.lemmas.len();
        let denied = solver.relevant_calls("closure", false);
        for &(lit, arguments) in &denied {
            self.add_once(solver, lit, "closure-same", &arguments)?;
            self.add_once(solver, lit, "closure-step", &arguments)?;
        }
        if self.lemmas.len() == before {
            let terms = solver.relevant_terms().map(|(_, term, _)| term);
            let states: Vec<_> =
                terms.filter(|&it| solver.terms().type_of(it) == TypeId::STATE).collect();
            for (lit, [r, s, t]) in denied {
                for &between in states.iter().filter(|&&it| it != s && it != t) {
                    self.add_once(solver, lit, "closure-trans", &[r, s, between, t])?;
                }
            }
        }
        for (lit, [order]) in solver.relevant_calls("well_founded", false) {
            for wider in self.well_founded_orders(solver, lit, order)? {
                self.add_once(solver, lit, "well-founded-subset", &[order, wider])?;
            }
        }
        // A frame unfolds to the declared variables, which says nothing of an unknown name.
        if solver.builder.has_law("state.unchanged")
            && solver.unfolder.focus.is_none()
            && solver.relevant_terms().any(|it| solver.terms().as_call::<2>(it.1, "read").is_some())
        {
            for sign in [true, false] {
                for (lit, arguments) in solver.relevant_calls::<3>("id_on", sign) {
                    self.add_once(solver, lit, "id-X", &arguments)?;
                }
            }
        }
        if solver.problem.purpose == Purpose::ShortPaths {
            for (lit, arguments) in solver.relevant_calls("closure", true) {
                self.require_short_path(solver, lit, arguments)?;
            }
        }
        Ok(self.lemmas.len() > before)
    }

    fn add_once(
        &mut self,
        solver: &mut Solver,
        owner: Lit,
        law: &'static str,
        terms: &[TermId],
    ) -> Built<()> {
        if self.lemmas.insert((owner, law, terms.to_vec())) {
            solver.generation = solver.formulas[owner.var()].generation;
            let inference = Inference::law(solver.builder, law, terms)?;
            solver.add_lemma(Some(Item::Lit(owner)), inference);
        }
        Ok(())
    }

    /// The orders of the same type as `order` that are known to be well founded.
    fn well_founded_orders(
        &mut self,
        solver: &mut Solver,
        owner: Lit,
        order: TermId,
    ) -> Built<Vec<TermId>> {
        let ty = solver.builder.domain(order).map(|ty| solver.terms().types.get(ty));
        let standard = match ty {
            Some(Type::Int) => Some(solver.builder.law("well-founded.int", &[], &[])?),
            Some(Type::Set(element)) => {
                let law = solver.builder.find_law("well-founded.set")?;
                Some(solver.builder.instantiate(law, &[element], &[], &[])?)
            }
            _ => None,
        };
        if let Some(thm) = standard
            && self.lemmas.insert((owner, "well-founded", Vec::new()))
        {
            solver.add_lemma(Some(Item::Lit(owner)), Inference::theorem(solver.builder, thm));
        }
        let known = solver.relevant_calls("well_founded", true).into_iter().map(|(_, [it])| it);
        Ok(known
            .filter(|&it| solver.terms().type_of(it) == solver.terms().type_of(order))
            .collect())
    }

    /// Not a consequence, but a restriction of the search for a counterexample: at most two steps.
    fn require_short_path(
        &mut self,
        solver: &mut Solver,
        lit: Lit,
        [r, s, t]: [TermId; 3],
    ) -> Built<()> {
        if self.lemmas.insert((lit, "short path", Vec::new())) {
            let none = solver.builder.formula("equal", &[s, t])?;
            let one = solver.builder.terms.apply_all(r, &[s, t])?;
            let two = solver.builder.formula("compose", &[r, r, s, t])?;
            let some = solver.builder.formula("or", &[one, two])?;
            let path = solver.builder.formula("or", &[none, some])?;
            let formula = &solver.formulas[lit.var()];
            solver.generation = formula.generation;
            let inference = Inference::new(vec![formula.term], path, move |it, _| it.assume(path));
            solver.add_lemma(Some(Item::Lit(lit)), inference);
        }
        Ok(())
    }

    /// A closure is confirmed only by a path, so a counterexample has to be looked for with one.
    fn try_short_paths(&mut self, solver: &mut Solver) -> Searched<Option<Counterexample>> {
        if solver.problem.purpose != Purpose::Decide
            || solver.relevant_calls::<3>("closure", true).is_empty()
            || std::mem::replace(&mut self.tried_short_paths, true)
        {
            return Ok(None);
        }
        let problem = Problem { purpose: Purpose::ShortPaths, ..solver.problem };
        Ok(match solver.solve_other(problem, (self.theories)(), SHORT_PATH_STEPS)? {
            Outcome::False(counterexample) => Some(counterexample),
            _ => None,
        })
    }
}
