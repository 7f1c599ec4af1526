//! Instances of a true quantifier, cheapest first.
//!
//! An instance costs the generation of its term, and more if nothing in the body asks for that
//! term. What an instance introduces belongs to the generation after its cost.

mod collections;
mod linear;
mod matching;
mod triggers;

use crate::arithmetic::sums::{numeral, term_of};
use crate::budget::Searched;
use crate::builder::Built;
use crate::inference::Inference;
use crate::sat::Lit;
use crate::search::{Item, Progress, Purpose, Solver, Stage, Theory};
use matching::{Graph, Nested};
use rgcert_checker::linear::Sum;
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::hash_map::Entry;
use std::rc::Rc;
use triggers::{Probes, Triggers, container};

/// The highest cost of an instance that is tried.
const DEEPEST_INSTANCE: usize = 4;
/// The same, while a search has cost little.
const LONGEST_CHAIN: usize = 40;
/// The numerals up to this size are tried for a variable that is only multiplied or divided.
const SMALL_FACTOR: i32 = 12;
/// The extra cost of an index into another array or set than the one that the body looks into.
const FOREIGN_INDEX: usize = 2;
/// The widest constant range that is tried value by value.
const SMALL_RANGE: usize = 130;
const LINEAR_ROUNDS: usize = 300;
/// How many states are made up for one quantifier.
const WITNESS_STATES: usize = 16;

#[derive(Default)]
pub struct Quantifiers {
    probes: Probes,
    triggers: FxHashMap<Lit, Rc<Triggers>>,
    used: FxHashSet<(Lit, TermId)>,
    /// The quantifiers for which states, sets or arrays have been made up.
    given_values: FxHashSet<Lit>,
    nested: FxHashMap<Lit, Nested>,
    matched: FxHashSet<(Lit, Vec<TermId>)>,
    /// The instance that gives a pattern, by its number, this argument.
    solved: FxHashMap<(Lit, usize, TermId), TermId>,
    not_linear: FxHashSet<Lit>,
    /// How many rounds of instances have come from [`linear::violations`].
    linear_rounds: usize,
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

/// The relevant terms.
#[derive(Default)]
struct Known {
    by_type: FxHashMap<TypeId, Vec<TermId>>,
    by_head: FxHashMap<TermId, Vec<Call>>,
}

/// The arguments of an application, with the array or set that it looks into.
type Call = (Vec<TermId>, Option<TermId>);

impl Known {
    fn of(solver: &mut Solver) -> Searched<Self> {
        solver.budget.spend(solver.relevant.len())?;
        let mut known = Self::default();
        for (_, term, _) in solver.relevant_terms() {
            known.by_type.entry(solver.terms().type_of(term)).or_default().push(term);
            let (head, arguments) = solver.terms().spine(term);
            if !arguments.is_empty() {
                let container = container(solver, head, &arguments);
                known.by_head.entry(head).or_default().push((arguments, container));
            }
        }
        Ok(known)
    }
}

impl Theory for Quantifiers {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        Ok(Progress::lemmas_if(match stage {
            Stage::Eager => self.add_matches(solver, 2)? || self.instantiate(solver, 0)?,
            Stage::Middle => self.instantiate(solver, 1)?,
            Stage::Late => {
                self.add_witness_states(solver)?
                    || self.add_violations(solver)?
                    || self.add_collections(solver)?
            }
            Stage::Last if solver.problem.purpose == Purpose::Decide => {
                self.add_matches(solver, DEEPEST_INSTANCE)?
                    || self.instantiate(solver, DEEPEST_INSTANCE)?
            }
            Stage::Exhausted if solver.problem.purpose == Purpose::Decide && solver.is_young() => {
                self.instantiate(solver, LONGEST_CHAIN)?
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
        let known = Known::of(solver)?;
        let (mut cheapest, mut lowest) = (Vec::new(), limit);
        for universal in universals {
            if universal.generation > lowest + 1 {
                continue;
            }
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
            self.add_instance(solver, universal, term)?;
        }
        Ok(!cheapest.is_empty())
    }

    /// Adds the oldest missing matches of nested terms, if their generation is at most `limit`.
    fn add_matches(&mut self, solver: &mut Solver, limit: usize) -> Searched<bool> {
        let (mut graph, mut found) = (None, Vec::new());
        for Universal { lit, .. } in universals(solver).into_iter().filter(|it| it.generation == 0)
        {
            if !self.nested.contains_key(&lit) {
                let formula = solver.formulas[lit.var()].term;
                self.nested.insert(lit, Nested::of(solver, &mut self.probes, formula)?);
            }
            if !self.nested[&lit].is_empty() {
                let graph = graph.get_or_insert_with(|| Graph::of(solver));
                let matches = self.nested[&lit].matches(solver, graph)?.into_iter();
                found.extend(matches.map(|(terms, age)| (age, (lit, terms))));
            }
        }
        found.retain(|it| it.0 <= limit && !self.matched.contains(&it.1));
        let Some(oldest) = found.iter().map(|it| it.0).min() else { return Ok(false) };
        solver.generation = oldest + 1;
        for (_, (lit, terms)) in found.into_iter().filter(|it| it.0 == oldest) {
            if self.matched.insert((lit, terms.clone())) {
                let whole = solver.formulas[lit.var()].term;
                let mut instance = whole;
                for &term in &terms {
                    let body = solver.builder.operand(instance, "forall").unwrap_or(instance);
                    instance = solver.builder.terms.apply(body, term)?;
                }
                let inference = Inference::new(vec![whole], instance, move |builder, premises| {
                    terms.iter().try_fold(premises[0], |thm, &term| builder.specialise(thm, term))
                });
                solver.add_lemma(Some(Item::Lit(lit)), inference);
            }
        }
        Ok(true)
    }

    /// `false` if it is there already.
    fn add_instance(
        &mut self,
        solver: &mut Solver,
        universal: Universal,
        term: TermId,
    ) -> Built<bool> {
        let is_new = self.used.insert((universal.lit, term));
        if is_new {
            let premises = vec![solver.formulas[universal.lit.var()].term];
            let instance = solver.builder.terms.apply(universal.body, term)?;
            let inference = Inference::new(premises, instance, move |builder, premises| {
                builder.specialise(premises[0], term)
            });
            solver.add_lemma(Some(Item::Lit(universal.lit)), inference);
        }
        Ok(is_new)
    }

    /// Adds a violated instance of the newest linear quantifier that has one. Older ones wait, since
    /// their instances are not yet known to hold.
    fn add_violations(&mut self, solver: &mut Solver) -> Searched<bool> {
        if self.linear_rounds == LINEAR_ROUNDS {
            return Ok(false);
        }
        let mut universals = universals(solver);
        universals.retain(|it| it.ty == TypeId::INT && !self.not_linear.contains(&it.lit));
        universals.sort_by_key(|it| std::cmp::Reverse(it.lit));
        for universal in universals {
            let Some(terms) = linear::violations(solver, universal.body)? else {
                self.not_linear.insert(universal.lit);
                continue;
            };
            solver.generation = universal.generation + 2;
            if let Some(&term) = terms.first()
                && self.add_instance(solver, universal, term)?
            {
                self.linear_rounds += 1;
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn add_collections(&mut self, solver: &mut Solver) -> Searched<bool> {
        let mut added = false;
        for universal in universals(solver) {
            if matches!(solver.terms().types.get(universal.ty), Type::Set(_) | Type::Array(_))
                && universal.generation <= 2
                && self.given_values.insert(universal.lit)
            {
                let any = self.arbitrary(solver, universal.ty)?;
                for term in collections::suggested(solver, &mut self.probes, universal.body, any)? {
                    solver.generation = universal.generation + 1;
                    added |= self.add_instance(solver, universal, term)?;
                }
            }
        }
        Ok(added)
    }

    /// Terms for the variable, each with its cost. Those above `limit` may be left out.
    fn candidates(
        &mut self,
        solver: &mut Solver,
        universal: Universal,
        known: &Known,
        limit: usize,
    ) -> Searched<Vec<(TermId, usize)>> {
        let ty = universal.ty;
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
        found.extend(triggers.quotients.iter().map(|&it| (it, universal.generation + 2)));
        let same_type = known.by_type.get(&ty).map_or(&[][..], Vec::as_slice);
        solver.budget.spend(1 + same_type.len())?;
        if ty != TypeId::INT {
            found.extend(same_type.iter().map(|&it| (it, age(solver, it))));
            if solver.unfolder.focus.is_some() {
                // The unfolded frame already has a formula for each variable in focus.
                found.retain(|it| solver.terms().as_call::<1>(it.0, "slot").is_none());
            }
            if found.is_empty() && limit > 0 {
                found.push((self.arbitrary(solver, ty)?, 1));
            }
            return Ok(found);
        }
        for (at, pattern) in triggers.patterns.iter().enumerate() {
            for (arguments, container) in known.by_head.get(&pattern.head).into_iter().flatten() {
                let Some(&argument) = arguments.get(pattern.position) else { continue };
                let is_foreign = pattern.container.is_some() && pattern.container != *container;
                let extra = if is_foreign { FOREIGN_INDEX } else { 0 };
                if extra <= limit
                    && let cost = age(solver, argument) + extra
                    && cost <= limit
                {
                    solver.budget.spend(3)?;
                    let term = match self.solved.entry((universal.lit, at, argument)) {
                        Entry::Occupied(known) => *known.get(),
                        Entry::Vacant(place) => {
                            let wanted = solver.sum(argument)?;
                            *place.insert(pattern.argument.solve(solver.builder, &wanted, 0)?)
                        }
                    };
                    found.push((term, cost));
                }
            }
        }
        if limit > DEEPEST_INSTANCE
            && triggers.patterns.iter().all(|it| {
                matches!(solver.terms().builtin_name(it.head), Some("times" | "div" | "mod"))
            })
        {
            for value in -SMALL_FACTOR..=SMALL_FACTOR {
                found.push((numeral(solver.builder, &value.into())?, DEEPEST_INSTANCE + 1));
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
                && self.given_values.insert(universal.lit)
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
