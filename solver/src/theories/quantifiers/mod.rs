//! Instances of a true quantifier, cheapest first.
//!
//! An instance costs the generation of its term, and more if nothing in the body asks for that
//! term. What an instance introduces belongs to the generation after its cost.

mod triggers;

use crate::arithmetic::sums::{numeral, term_of};
use crate::budget::Searched;
use crate::builder::Built;
use crate::inference::Inference;
use crate::sat::Lit;
use crate::search::{Item, Progress, Purpose, Solver, Stage, Theory};
use rgcert_checker::linear::Sum;
use rgcert_checker::{Term, TermId, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use triggers::{Probes, Triggers, container};

/// The highest cost of an instance that is tried.
const DEEPEST_INSTANCE: usize = 4;
/// The extra cost of an index into another array or set than the one that the body looks into.
const FOREIGN_INDEX: usize = 2;
/// The widest constant range that is tried value by value.
const SMALL_RANGE: usize = 130;
/// How many states are made up for one quantifier.
const WITNESS_STATES: usize = 16;

#[derive(Default)]
pub struct Quantifiers {
    probes: Probes,
    triggers: FxHashMap<Lit, Rc<Triggers>>,
    used: FxHashSet<(Lit, TermId)>,
    given_states: FxHashSet<Lit>,
    /// For a type of which no term is known.
    arbitrary: FxHashMap<TypeId, TermId>,
}

/// A relevant and true `forall(body)`.
#[derive(Clone, Copy)]
struct Universal {
    lit: Lit,
    body: TermId,
    ty: TypeId,
    generation: usize,
}

impl Theory for Quantifiers {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        Ok(Progress::lemmas_if(match stage {
            Stage::Eager => self.instantiate(solver, 0)?,
            Stage::Middle => self.instantiate(solver, 1)?,
            Stage::Late => self.add_witness_states(solver)?,
            Stage::Last if solver.problem.purpose == Purpose::Decide => {
                self.instantiate(solver, DEEPEST_INSTANCE)?
            }
            _ => false,
        }))
    }
}

impl Quantifiers {
    /// Adds the cheapest missing instances, if they cost at most `limit`.
    fn instantiate(&mut self, solver: &mut Solver, limit: usize) -> Searched<bool> {
        let universals = universals(solver);
        if universals.is_empty() {
            return Ok(false);
        }
        let known: Vec<_> = solver.relevant_terms().map(|(_, term, _)| term).collect();
        let (mut cheapest, mut lowest) = (Vec::new(), limit);
        for universal in universals {
            for (term, cost) in self.candidates(solver, universal, &known, lowest)? {
                let cost = cost.max(universal.generation.saturating_sub(1));
                if cost <= lowest && !self.used.contains(&(universal.lit, term)) {
                    if cost < lowest {
                        cheapest.clear();
                    }
                    cheapest.push((universal, term));
                    lowest = cost;
                }
            }
        }
        solver.generation = lowest + 1;
        for &(universal, term) in &cheapest {
            if self.used.insert((universal.lit, term)) {
                let premises = vec![solver.formulas[universal.lit.var()].term];
                let instance = solver.builder.terms.apply(universal.body, term)?;
                let inference = Inference::new(premises, instance, move |builder, premises| {
                    builder.specialise(premises[0], term)
                });
                solver.add_lemma(Some(Item::Lit(universal.lit)), inference);
            }
        }
        Ok(!cheapest.is_empty())
    }

    /// Terms for the variable, each with its cost. Those above `limit` may be left out.
    fn candidates(
        &mut self,
        solver: &mut Solver,
        universal: Universal,
        known: &[TermId],
        limit: usize,
    ) -> Searched<Vec<(TermId, usize)>> {
        let ty = universal.ty;
        solver.budget.spend(known.len())?;
        if ty == TypeId::BOOL {
            let truth = solver.builder.formula("true", &[])?;
            return Ok(vec![(truth, 0), (solver.builder.formula("false", &[])?, 0)]);
        }
        let triggers = self.triggers_of(solver, universal)?;
        let age = |solver: &Solver, term| {
            solver.ground.get(&term).map_or(universal.generation, |ground| ground.generation)
        };
        let mut found: Vec<_> =
            triggers.solutions.iter().map(|&it| (it, age(solver, it))).collect();
        found.extend(triggers.landmarks.iter().map(|&it| (it, age(solver, it) + 1)));
        let same_type: Vec<_> =
            known.iter().filter(|&&it| solver.terms().type_of(it) == ty).collect();
        if ty != TypeId::INT {
            found.extend(same_type.into_iter().map(|&it| (it, age(solver, it))));
            if solver.unfolder.focus.is_some() {
                // The unfolded frame already has a formula for each variable in focus.
                found.retain(|it| solver.terms().as_call::<1>(it.0, "slot").is_none());
            }
            if found.is_empty() && limit > 0 {
                found.push((self.arbitrary(solver, ty)?, 1));
            }
            return Ok(found);
        }
        for pattern in &triggers.patterns {
            for &term in known {
                let Some(arguments) = arguments_of(solver, term, pattern.head) else { continue };
                let Some(&argument) = arguments.get(pattern.position) else { continue };
                let container = container(solver, pattern.head, &arguments);
                let is_foreign = pattern.container.is_some_and(|it| Some(it) != container);
                let cost = age(solver, argument) + if is_foreign { FOREIGN_INDEX } else { 0 };
                if cost <= limit {
                    solver.budget.spend(10)?;
                    let wanted = solver.sum(argument)?;
                    found.push((pattern.argument.solve(solver.builder, &wanted, 0)?, cost));
                }
            }
        }
        if limit >= 2 {
            found
                .extend(numerals_among(solver, &triggers.landmarks)?.into_iter().map(|it| (it, 2)));
        }
        let penalty = if triggers.patterns.is_empty() { 1 } else { 2 };
        if penalty <= limit {
            found.push((term_of(solver.builder, &Sum::default())?, penalty));
            for &term in same_type {
                solver.budget.spend(10)?;
                let is_simple = !matches!(solver.terms().get(term), Term::App(..));
                let sum = solver.sum(term)?;
                let cost = age(solver, term) + penalty + usize::from(!is_simple);
                found.push((term_of(solver.builder, &sum)?, cost));
            }
        }
        Ok(found)
    }

    fn triggers_of(&mut self, solver: &mut Solver, universal: Universal) -> Searched<Rc<Triggers>> {
        if let Some(known) = self.triggers.get(&universal.lit) {
            return Ok(known.clone());
        }
        // Every state that matters is the argument of some relevant atom.
        let triggers = Rc::new(if universal.ty == TypeId::STATE {
            Triggers::default()
        } else {
            let probe = self.probes.probe(solver, universal.ty, false)?;
            let formula = solver.builder.terms.apply(universal.body, probe)?;
            self.probes.triggers(solver, formula, probe)?
        });
        self.triggers.insert(universal.lit, triggers.clone());
        Ok(triggers)
    }

    fn arbitrary(&mut self, solver: &mut Solver, ty: TypeId) -> Built<TermId> {
        if let Some(&term) = self.arbitrary.get(&ty) {
            return Ok(term);
        }
        let term = solver.builder.fresh("any", ty)?;
        self.arbitrary.insert(ty, term);
        Ok(term)
    }

    /// Adds witness states whose variables have the values that a quantifier suggests.
    fn add_witness_states(&mut self, solver: &mut Solver) -> Searched<bool> {
        let mut added = false;
        for universal in universals(solver) {
            if universal.ty == TypeId::STATE
                && universal.generation <= 1
                && solver.builder.has_law("state.exists")
                && self.given_states.insert(universal.lit)
            {
                for values in self.suggested_states(solver, universal)? {
                    let inference = Inference::law(solver.builder, "state.exists", &values)?;
                    solver.generation = universal.generation + 1;
                    solver.add_lemma(Some(Item::Lit(universal.lit)), inference);
                    added = true;
                }
            }
        }
        Ok(added)
    }

    fn suggested_states(
        &mut self,
        solver: &mut Solver,
        universal: Universal,
    ) -> Searched<Vec<Vec<TermId>>> {
        let probe = self.probes.probe(solver, TypeId::STATE, false)?;
        let formula = solver.builder.terms.apply(universal.body, probe)?;
        let mut states = vec![Vec::new()];
        for (at, variable) in solver.terms().variables().to_vec().into_iter().enumerate() {
            let target = solver.builder.terms.apply(variable, probe)?;
            let ty = solver.terms().type_of(target);
            if solver.unfolder.focus.as_ref().is_some_and(|it| !it.variables.contains(&at)) {
                let any = self.arbitrary(solver, ty)?;
                states.iter_mut().for_each(|state| state.push(any));
                continue;
            }
            let triggers = self.probes.triggers(solver, formula, target)?;
            let mut options =
                if triggers.solutions.is_empty() { triggers.landmarks } else { triggers.solutions };
            if ty == TypeId::BOOL {
                options = vec![
                    solver.builder.formula("true", &[])?,
                    solver.builder.formula("false", &[])?,
                ];
            } else if options.is_empty() {
                options.push(self.arbitrary(solver, ty)?);
            }
            let extended = states.iter().flat_map(|state: &Vec<TermId>| {
                options.iter().map(move |&value| [&state[..], &[value]].concat())
            });
            states = extended.take(WITNESS_STATES).collect();
        }
        Ok(states)
    }
}

fn universal(solver: &Solver, lit: Lit) -> Option<Universal> {
    let formula = &solver.formulas[lit.var()];
    let [body] = solver.terms().as_call(formula.term, "forall")?;
    Some(Universal { lit, body, ty: solver.builder.domain(body)?, generation: formula.generation })
}

fn universals(solver: &Solver) -> Vec<Universal> {
    let true_ones = solver.relevant_literals().filter(|(lit, _)| lit.is_positive());
    true_ones.filter_map(|(lit, _)| universal(solver, lit)).collect()
}

/// Every integer from the least constant among `landmarks` to the greatest, if they are few.
fn numerals_among(solver: &mut Solver, landmarks: &[TermId]) -> Built<Vec<TermId>> {
    let sums = landmarks.iter().map(|&it| solver.sum(it)).collect::<Built<Vec<_>>>()?;
    let constants = || sums.iter().filter(|it| it.atoms.is_empty()).map(|it| &it.constant);
    let Some((low, high)) = constants().min().zip(constants().max()) else {
        return Ok(Vec::new());
    };
    let count = usize::try_from(high - low).ok().filter(|&count| count <= SMALL_RANGE);
    (0..count.unwrap_or(0)).map(|offset| numeral(solver.builder, &(low + offset))).collect()
}

fn arguments_of(solver: &Solver, term: TermId, head: TermId) -> Option<Vec<TermId>> {
    let mut function = term;
    while let Term::App(inner, _) = solver.terms().get(function) {
        function = inner;
    }
    (function == head).then(|| solver.terms().spine(term).1)
}
