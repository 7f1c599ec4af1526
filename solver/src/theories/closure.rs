//! Bounding a true `closure(r, s, t)`: a predicate that holds of `s` and that every step of `r`
//! keeps holds of `t`.
//!
//! Candidates come from the hint, the parts of `r`, the variables and the surrounding formulas.
//! They are tried one by one, and only then together, dropping those that fail until the rest
//! stand.

use crate::budget::Searched;
use crate::builder::{Built, Thm};
use crate::inference::Inference;
use crate::sat::Lit;
use crate::search::{Item, Outcome, Problem, Progress, Purpose, Solver, Stage, Theories, Theory};
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// The budget for showing that one candidate is kept.
const CANDIDATE_STEPS: usize = 200_000;
/// How many candidates each source may give.
const CANDIDATES: usize = 32;
/// How deep closures inside closures are followed.
const NESTING: usize = 2;

pub struct Closures {
    /// For the searches that show a candidate to be kept.
    theories: fn() -> Theories,
    /// The lemmas so far: the literal that needs each, a name, and its terms.
    lemmas: FxHashSet<(Lit, &'static str, Vec<TermId>)>,
    /// The two states of an arbitrary step.
    step: Option<[TermId; 2]>,
    /// For a relation and a predicate, the theorem that the one keeps the other.
    kept: FxHashMap<[TermId; 2], Option<Thm>>,
}

#[derive(Clone, Copy)]
struct Path {
    lit: Lit,
    relation: TermId,
    start: TermId,
    end: TermId,
}

#[derive(Clone, Copy)]
enum Source {
    Variables,
    Relation,
    Context,
    Together,
}

impl Theory for Closures {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        let is_due = matches!(stage, Stage::Middle | Stage::Late);
        Ok(Progress::lemmas_if(is_due && self.bound_closures(solver, stage == Stage::Late)?))
    }
}

impl Closures {
    pub fn new(theories: fn() -> Theories) -> Self {
        Self { theories, lemmas: FxHashSet::default(), step: None, kept: FxHashMap::default() }
    }

    /// Bounding is costly, so unless `thoroughly` it is done only for the closures that the problem
    /// itself states, and not for those in instances of quantifiers.
    fn bound_closures(&mut self, solver: &mut Solver, thoroughly: bool) -> Searched<bool> {
        if matches!(solver.problem.purpose, Purpose::Lemma { closures: 0 } | Purpose::ShortPaths) {
            return Ok(false);
        }
        for source in [Source::Variables, Source::Relation, Source::Context, Source::Together] {
            let mut added = false;
            for (lit, [relation, start, end]) in solver.relevant_calls("closure", true) {
                let path = Path { lit, relation, start, end };
                let candidates = match source {
                    _ if start == end => continue,
                    _ if !thoroughly && solver.formulas[lit.var()].generation > 0 => continue,
                    Source::Together if !thoroughly => continue,
                    Source::Variables => self.variable_candidates(solver, path)?,
                    Source::Relation => self.relation_candidates(solver, path, path.relation)?,
                    Source::Context => context_candidates(solver, path, false)?,
                    Source::Together => self.joint_candidates(solver, path)?,
                };
                for candidate in candidates {
                    added |= self.add_invariant(solver, path, candidate)?;
                }
            }
            if added {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn step_states(&mut self, solver: &mut Solver) -> Built<[TermId; 2]> {
        if let Some(states) = self.step {
            return Ok(states);
        }
        let before = solver.builder.fresh("u", TypeId::STATE)?;
        Ok(*self.step.insert([before, solver.builder.fresh("v", TypeId::STATE)?]))
    }

    fn add_invariant(
        &mut self,
        solver: &mut Solver,
        path: Path,
        predicate: TermId,
    ) -> Searched<bool> {
        if !self.lemmas.insert((path.lit, "invariant", vec![predicate])) {
            return Ok(false);
        }
        let Some(kept) = self.kept_alone(solver, path, predicate)? else { return Ok(false) };
        let formula = &solver.formulas[path.lit.var()];
        solver.generation = formula.generation;
        let premises = vec![formula.term, solver.builder.terms.apply(predicate, path.start)?];
        let conclusion = solver.builder.terms.apply(predicate, path.end)?;
        let terms = [path.relation, predicate, path.start, path.end];
        let inference = Inference::new(premises, conclusion, move |builder, premises| {
            builder.law("closure-invariant", &terms, &[&[kept], premises].concat())
        });
        solver.add_lemma(Some(Item::Lit(path.lit)), inference);
        Ok(true)
    }

    /// `∀ u, v . predicate(u) ⇒ r(u, v) ⇒ predicate(v)`
    fn kept_alone(
        &mut self,
        solver: &mut Solver,
        path: Path,
        predicate: TermId,
    ) -> Searched<Option<Thm>> {
        if let Some(&known) = self.kept.get(&[path.relation, predicate]) {
            return Ok(known);
        }
        let [before, after] = self.step_states(solver)?;
        let mut kept = self.kept_given(solver, path, predicate, &[predicate])?;
        if let Some(thm) = &mut kept {
            let step = solver.builder.terms.apply_all(path.relation, &[before, after])?;
            let held = solver.builder.terms.apply(predicate, before)?;
            *thm = solver.builder.discharge(step, *thm)?;
            *thm = solver.builder.discharge(held, *thm)?;
            *thm = solver.builder.generalise(after, *thm)?;
            *thm = solver.builder.generalise(before, *thm)?;
        }
        self.kept.insert([path.relation, predicate], kept);
        Ok(kept)
    }

    /// The predicate after a step, assuming the step and that all of `given` held before it.
    fn kept_given(
        &mut self,
        solver: &mut Solver,
        path: Path,
        predicate: TermId,
        given: &[TermId],
    ) -> Searched<Option<Thm>> {
        let [before, after] = self.step_states(solver)?;
        let mut assumptions =
            vec![solver.builder.terms.apply_all(path.relation, &[before, after])?];
        for &held in given {
            assumptions.push(solver.builder.terms.apply(held, before)?);
        }
        let goal = solver.builder.terms.apply(predicate, after)?;
        self.prove_lemma(solver, path, &assumptions, goal)
    }

    fn prove_lemma(
        &mut self,
        solver: &mut Solver,
        path: Path,
        assumptions: &[TermId],
        goal: TermId,
    ) -> Searched<Option<Thm>> {
        let mut facts = solver.problem.facts.to_vec();
        for &assumption in assumptions {
            facts.push(solver.builder.assume(assumption)?);
        }
        let constant = solver.terms().spine(solver.formulas[path.lit.var()].term).0;
        let closures = match solver.problem.purpose {
            _ if !mentions(solver, path.relation, constant) => 0,
            Purpose::Lemma { closures } => closures.saturating_sub(1),
            _ => NESTING - 1,
        };
        let purpose = Purpose::Lemma { closures };
        let problem = Problem { facts: &facts, goal, closure_hint: None, purpose };
        Ok(match solver.solve_other(problem, (self.theories)(), CANDIDATE_STEPS)? {
            Outcome::Proved(thm) => Some(thm),
            _ => None,
        })
    }

    /// The user's hint, and how each variable may have moved since the start.
    fn variable_candidates(&mut self, solver: &mut Solver, path: Path) -> Searched<Vec<TermId>> {
        let [_, state] = self.step_states(solver)?;
        let mut candidates = match solver.problem.closure_hint {
            Some(hint) => self.relation_candidates(solver, path, hint)?,
            None => Vec::new(),
        };
        let variables = solver.builder.terms.variables();
        let variables = match &solver.unfolder.focus {
            None => variables.to_vec(),
            Some(focus) => {
                let in_focus = focus.variables.iter().map(|&at| variables[at]).collect();
                let others = focus.others(solver.builder)?;
                candidates.push(solver.builder.terms.call(
                    "id_on",
                    &[others, path.start],
                    TypeId::PRED,
                )?);
                in_focus
            }
        };
        for variable in variables {
            let old = solver.builder.terms.apply(variable, path.start)?;
            let new = solver.builder.terms.apply(variable, state)?;
            let same = solver.builder.formula("equal", &[new, old])?;
            let same = solver.builder.terms.bind(state, same)?;
            candidates.push(same);
            let order = match solver.terms().types.get(solver.terms().type_of(old)) {
                Type::Int => "less_eq",
                Type::Set(_) => "set_subseteq",
                Type::Bool => "implies",
                _ => continue,
            };
            if self.kept_alone(solver, path, same)?.is_none() {
                for sides in [[old, new], [new, old]] {
                    let moved = solver.builder.formula(order, &sides)?;
                    candidates.push(solver.builder.terms.bind(state, moved)?);
                }
            }
        }
        Ok(candidates)
    }

    /// Being related to the start by `relation`, or by what that is made of with `∧` and `∨`.
    fn relation_candidates(
        &mut self,
        solver: &mut Solver,
        path: Path,
        relation: TermId,
    ) -> Searched<Vec<TermId>> {
        let [_, state] = self.step_states(solver)?;
        let mut parts = vec![solver.builder.terms.apply_all(relation, &[path.start, state])?];
        let mut next = 0;
        while let Some(mut formula) = parts.get(next).copied().filter(|_| next < CANDIDATES) {
            next += 1;
            // A frame only says which variables stay, and each variable is a candidate anyway.
            while solver.terms().as_call::<3>(formula, "id_on").is_none()
                && let Some(step) =
                    solver.unfolder.step(solver.builder, &mut solver.budget, formula)?
            {
                formula = solver.builder.right(step)?;
            }
            let halves = solver.terms().as_call::<2>(formula, "and");
            for half in halves.or(solver.terms().as_call(formula, "or")).into_iter().flatten() {
                if !parts.contains(&half) {
                    parts.push(half);
                }
            }
        }
        parts.into_iter().map(|part| Ok(solver.builder.terms.bind(state, part)?)).collect()
    }

    /// For each candidate that is kept only with the help of others, its conjunction with them.
    fn joint_candidates(&mut self, solver: &mut Solver, path: Path) -> Searched<Vec<TermId>> {
        let mut alive = context_candidates(solver, path, true)?;
        if !self.lemmas.insert((path.lit, "together", alive.clone())) {
            return Ok(Vec::new());
        }
        let mut known = Vec::new();
        for &predicate in &alive {
            known.push(solver.builder.terms.apply(predicate, path.start)?);
        }
        let mut others = self.variable_candidates(solver, path)?;
        others.extend(self.relation_candidates(solver, path, path.relation)?);
        others.extend(context_candidates(solver, path, false)?);
        for candidate in others {
            let at_start = solver.builder.terms.apply(candidate, path.start)?;
            if !alive.contains(&candidate)
                && self.prove_lemma(solver, path, &known, at_start)?.is_some()
            {
                alive.push(candidate);
            }
        }
        let helpers = self.drop_unkept(solver, path, &mut alive)?;
        let mut conjunctions = Vec::new();
        for candidate in alive {
            let (mut support, mut next) = (vec![candidate], 0);
            while let Some(member) = support.get(next) {
                let new = helpers[member].iter().filter(|it| !support.contains(it));
                support.extend(new.copied().collect::<Vec<_>>());
                next += 1;
            }
            support.sort_unstable();
            let mut conjunction = support[0];
            for &member in &support[1..] {
                conjunction =
                    solver.builder.terms.call("inter", &[conjunction, member], TypeId::PRED)?;
            }
            conjunctions.push(conjunction);
        }
        Ok(conjunctions)
    }

    /// Leaves the largest subset that is kept as a whole, and says which others each member uses.
    fn drop_unkept(
        &mut self,
        solver: &mut Solver,
        path: Path,
        alive: &mut Vec<TermId>,
    ) -> Searched<FxHashMap<TermId, Vec<TermId>>> {
        let [before, _] = self.step_states(solver)?;
        let mut helpers: FxHashMap<TermId, Vec<TermId>> = FxHashMap::default();
        while let Some(&candidate) = alive.iter().find(|candidate| {
            helpers.get(candidate).is_none_or(|used| used.iter().any(|it| !alive.contains(it)))
        }) {
            if self.kept_alone(solver, path, candidate)?.is_some() {
                helpers.insert(candidate, Vec::new());
            } else if let Some(thm) = self.kept_given(solver, path, candidate, alive)? {
                let mut used = Vec::new();
                for &other in alive.iter() {
                    let held = solver.builder.terms.apply(other, before)?;
                    used.extend(solver.builder.assumes(thm, held).then_some(other));
                }
                helpers.insert(candidate, used);
            } else {
                alive.retain(|&other| other != candidate);
            }
        }
        Ok(helpers)
    }
}

/// Whether `part` occurs in `whole` or in a definition that it uses.
fn mentions(solver: &Solver, whole: TermId, part: TermId) -> bool {
    let (mut pending, mut seen) = (vec![whole], FxHashSet::default());
    while let Some(term) = pending.pop() {
        match solver.terms().get(term) {
            _ if term == part => return true,
            _ if !seen.insert(term) => {}
            Term::App(function, argument) => pending.extend([function, argument]),
            Term::Lam(_, body) => pending.push(body),
            _ => pending.extend(solver.builder.definition(term)),
        }
    }
    false
}

/// What is known of the start, and the negation of what is claimed of the end. `initial` asks
/// for just those that are known to hold at the start, even if they do not mention it.
fn context_candidates(solver: &mut Solver, path: Path, initial: bool) -> Searched<Vec<TermId>> {
    let is_variable = |state| matches!(solver.terms().get(state), Term::Free(..));
    if !is_variable(path.start) || !is_variable(path.end) {
        return Ok(Vec::new());
    }
    let closure = solver.builder.terms.call("closure", &[path.relation], TypeId::REL)?;
    let generation = solver.formulas[path.lit.var()].generation;
    let context: Vec<_> = (solver.relevant_literals())
        .filter(|(_, it)| !it.is_unfolding && it.generation <= generation)
        .map(|(lit, formula)| (lit, formula.term))
        .collect();
    solver.budget.spend(30 * context.len())?;
    let mut candidates = Vec::new();
    for (lit, term) in context {
        let (lit, state) =
            match (mentions(solver, term, path.start), mentions(solver, term, path.end)) {
                _ if mentions(solver, term, closure) => continue,
                (_, true) if !initial => (!lit, path.end),
                (mentioned, false) if mentioned || initial => (lit, path.start),
                _ => continue,
            };
        let formula = solver.formula_of(lit)?;
        candidates.push(solver.builder.terms.bind(state, formula)?);
    }
    candidates.truncate(CANDIDATES);
    Ok(candidates)
}
