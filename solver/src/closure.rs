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
use crate::search::{Item, Outcome, Problem, Purpose, Solver};
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// The budget for showing that one candidate is kept.
const CANDIDATE_STEPS: usize = 200_000;
/// How many candidates each source may give.
const CANDIDATES: usize = 32;
/// How deep closures inside closures are followed.
const NESTING: usize = 2;

#[derive(Default)]
pub struct Closures {
    /// The lemmas about relations so far: the literal that needs each, a name, and its terms.
    pub lemmas: FxHashSet<(Lit, &'static str, Vec<TermId>)>,
    pub tried_short_paths: bool,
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
enum Stage {
    Variables,
    Relation,
    Context,
    Together,
}

impl Solver<'_> {
    /// Bounding is costly, so unless `thoroughly` it is done only for the closures that the problem
    /// itself states, and not for those in instances of quantifiers.
    pub fn bound_closures(&mut self, thoroughly: bool) -> Searched<bool> {
        if matches!(self.problem.purpose, Purpose::Lemma { closures: 0 } | Purpose::ShortPaths) {
            return Ok(false);
        }
        for stage in [Stage::Variables, Stage::Relation, Stage::Context, Stage::Together] {
            let mut added = false;
            for (lit, [relation, start, end]) in self.relevant_calls("closure", true) {
                let path = Path { lit, relation, start, end };
                let candidates = match stage {
                    _ if start == end => continue,
                    _ if !thoroughly && self.formulas[lit.var()].generation > 0 => continue,
                    Stage::Together if !thoroughly => continue,
                    Stage::Variables => self.variable_candidates(path)?,
                    Stage::Relation => self.relation_candidates(path, path.relation)?,
                    Stage::Context => self.context_candidates(path, false)?,
                    Stage::Together => self.joint_candidates(path)?,
                };
                for candidate in candidates {
                    added |= self.add_invariant(path, candidate)?;
                }
            }
            if added {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn step_states(&mut self) -> Built<[TermId; 2]> {
        if let Some(states) = self.closures.step {
            return Ok(states);
        }
        let before = self.builder.fresh("u", TypeId::STATE)?;
        Ok(*self.closures.step.insert([before, self.builder.fresh("v", TypeId::STATE)?]))
    }

    fn add_invariant(&mut self, path: Path, predicate: TermId) -> Searched<bool> {
        if !self.closures.lemmas.insert((path.lit, "invariant", vec![predicate])) {
            return Ok(false);
        }
        let Some(kept) = self.kept_alone(path, predicate)? else { return Ok(false) };
        let formula = &self.formulas[path.lit.var()];
        self.generation = formula.generation;
        let premises = vec![formula.term, self.builder.terms.apply(predicate, path.start)?];
        let conclusion = self.builder.terms.apply(predicate, path.end)?;
        let terms = [path.relation, predicate, path.start, path.end];
        let inference = Inference::new(premises, conclusion, move |builder, premises| {
            builder.law("closure-invariant", &terms, &[&[kept], premises].concat())
        });
        self.add_lemma(Some(Item::Lit(path.lit)), inference);
        Ok(true)
    }

    /// `∀ u, v . predicate(u) ⇒ r(u, v) ⇒ predicate(v)`
    fn kept_alone(&mut self, path: Path, predicate: TermId) -> Searched<Option<Thm>> {
        if let Some(&known) = self.closures.kept.get(&[path.relation, predicate]) {
            return Ok(known);
        }
        let [before, after] = self.step_states()?;
        let mut kept = self.kept_given(path, predicate, &[predicate])?;
        if let Some(thm) = &mut kept {
            let step = self.builder.terms.apply_all(path.relation, &[before, after])?;
            let held = self.builder.terms.apply(predicate, before)?;
            *thm = self.builder.discharge(step, *thm)?;
            *thm = self.builder.discharge(held, *thm)?;
            *thm = self.builder.generalise(after, *thm)?;
            *thm = self.builder.generalise(before, *thm)?;
        }
        self.closures.kept.insert([path.relation, predicate], kept);
        Ok(kept)
    }

    /// The predicate after a step, assuming the step and that all of `given` held before it.
    fn kept_given(
        &mut self,
        path: Path,
        predicate: TermId,
        given: &[TermId],
    ) -> Searched<Option<Thm>> {
        let [before, after] = self.step_states()?;
        let mut assumptions = vec![self.builder.terms.apply_all(path.relation, &[before, after])?];
        for &held in given {
            assumptions.push(self.builder.terms.apply(held, before)?);
        }
        let goal = self.builder.terms.apply(predicate, after)?;
        self.prove_lemma(path, &assumptions, goal)
    }

    fn prove_lemma(
        &mut self,
        path: Path,
        assumptions: &[TermId],
        goal: TermId,
    ) -> Searched<Option<Thm>> {
        let mut facts = self.problem.facts.to_vec();
        for &assumption in assumptions {
            facts.push(self.builder.assume(assumption)?);
        }
        let constant = self.terms().spine(self.formulas[path.lit.var()].term).0;
        let closures = match self.problem.purpose {
            _ if !self.mentions(path.relation, constant) => 0,
            Purpose::Lemma { closures } => closures.saturating_sub(1),
            _ => NESTING - 1,
        };
        let purpose = Purpose::Lemma { closures };
        let problem = Problem { facts: &facts, goal, closure_hint: None, purpose };
        Ok(match self.solve_other(problem, CANDIDATE_STEPS)? {
            Outcome::Proved(thm) => Some(thm),
            _ => None,
        })
    }

    /// Whether `part` occurs in `whole` or in a definition that it uses.
    fn mentions(&self, whole: TermId, part: TermId) -> bool {
        let (mut pending, mut seen) = (vec![whole], FxHashSet::default());
        while let Some(term) = pending.pop() {
            match self.terms().get(term) {
                _ if term == part => return true,
                _ if !seen.insert(term) => {}
                Term::App(function, argument) => pending.extend([function, argument]),
                Term::Lam(_, body) => pending.push(body),
                _ => pending.extend(self.builder.definition(term)),
            }
        }
        false
    }

    /// The user's hint, and how each variable may have moved since the start.
    fn variable_candidates(&mut self, path: Path) -> Searched<Vec<TermId>> {
        let [_, state] = self.step_states()?;
        let mut candidates = match self.problem.closure_hint {
            Some(hint) => self.relation_candidates(path, hint)?,
            None => Vec::new(),
        };
        let variables = self.builder.terms.variables();
        let variables = match &self.unfolder.focus {
            None => variables.to_vec(),
            Some(focus) => {
                let in_focus = focus.variables.iter().map(|&at| variables[at]).collect();
                let others = focus.others(self.builder)?;
                candidates.push(self.builder.terms.call(
                    "id_on",
                    &[others, path.start],
                    TypeId::PRED,
                )?);
                in_focus
            }
        };
        for variable in variables {
            let old = self.builder.terms.apply(variable, path.start)?;
            let new = self.builder.terms.apply(variable, state)?;
            let same = self.builder.formula("equal", &[new, old])?;
            let same = self.builder.terms.bind(state, same)?;
            candidates.push(same);
            let order = match self.terms().types.get(self.terms().type_of(old)) {
                Type::Int => "less_eq",
                Type::Set(_) => "set_subseteq",
                Type::Bool => "implies",
                _ => continue,
            };
            if self.kept_alone(path, same)?.is_none() {
                for sides in [[old, new], [new, old]] {
                    let moved = self.builder.formula(order, &sides)?;
                    candidates.push(self.builder.terms.bind(state, moved)?);
                }
            }
        }
        Ok(candidates)
    }

    /// Being related to the start by `relation`, or by what that is made of with `∧` and `∨`.
    fn relation_candidates(&mut self, path: Path, relation: TermId) -> Searched<Vec<TermId>> {
        let [_, state] = self.step_states()?;
        let mut parts = vec![self.builder.terms.apply_all(relation, &[path.start, state])?];
        let mut next = 0;
        while let Some(mut formula) = parts.get(next).copied().filter(|_| next < CANDIDATES) {
            next += 1;
            // A frame only says which variables stay, and each variable is a candidate anyway.
            while self.terms().as_call::<3>(formula, "id_on").is_none()
                && let Some(step) = self.unfolder.step(self.builder, &mut self.budget, formula)?
            {
                formula = self.builder.right(step)?;
            }
            let halves = self.terms().as_call::<2>(formula, "and");
            for half in halves.or(self.terms().as_call(formula, "or")).into_iter().flatten() {
                if !parts.contains(&half) {
                    parts.push(half);
                }
            }
        }
        parts.into_iter().map(|part| Ok(self.builder.terms.bind(state, part)?)).collect()
    }

    /// What is known of the start, and the negation of what is claimed of the end. `initial` asks
    /// for just those that are known to hold at the start, even if they do not mention it.
    fn context_candidates(&mut self, path: Path, initial: bool) -> Searched<Vec<TermId>> {
        let is_variable = |state| matches!(self.terms().get(state), Term::Free(..));
        if !is_variable(path.start) || !is_variable(path.end) {
            return Ok(Vec::new());
        }
        let closure = self.builder.terms.call("closure", &[path.relation], TypeId::REL)?;
        let generation = self.formulas[path.lit.var()].generation;
        let context: Vec<_> = (self.relevant_literals())
            .filter(|(_, it)| !it.is_unfolding && it.generation <= generation)
            .map(|(lit, formula)| (lit, formula.term))
            .collect();
        self.budget.spend(30 * context.len())?;
        let mut candidates = Vec::new();
        for (lit, term) in context {
            let (lit, state) =
                match (self.mentions(term, path.start), self.mentions(term, path.end)) {
                    _ if self.mentions(term, closure) => continue,
                    (_, true) if !initial => (!lit, path.end),
                    (mentioned, false) if mentioned || initial => (lit, path.start),
                    _ => continue,
                };
            let formula = self.formula_of(lit)?;
            candidates.push(self.builder.terms.bind(state, formula)?);
        }
        candidates.truncate(CANDIDATES);
        Ok(candidates)
    }

    /// For each candidate that is kept only with the help of others, its conjunction with them.
    fn joint_candidates(&mut self, path: Path) -> Searched<Vec<TermId>> {
        let mut alive = self.context_candidates(path, true)?;
        if !self.closures.lemmas.insert((path.lit, "together", alive.clone())) {
            return Ok(Vec::new());
        }
        let mut known = Vec::new();
        for &predicate in &alive {
            known.push(self.builder.terms.apply(predicate, path.start)?);
        }
        let mut others = self.variable_candidates(path)?;
        others.extend(self.relation_candidates(path, path.relation)?);
        others.extend(self.context_candidates(path, false)?);
        for candidate in others {
            let at_start = self.builder.terms.apply(candidate, path.start)?;
            if !alive.contains(&candidate) && self.prove_lemma(path, &known, at_start)?.is_some() {
                alive.push(candidate);
            }
        }
        let helpers = self.drop_unkept(path, &mut alive)?;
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
                    self.builder.terms.call("inter", &[conjunction, member], TypeId::PRED)?;
            }
            conjunctions.push(conjunction);
        }
        Ok(conjunctions)
    }

    /// Leaves the largest subset that is kept as a whole, and says which others each member uses.
    fn drop_unkept(
        &mut self,
        path: Path,
        alive: &mut Vec<TermId>,
    ) -> Searched<FxHashMap<TermId, Vec<TermId>>> {
        let [before, _] = self.step_states()?;
        let mut helpers: FxHashMap<TermId, Vec<TermId>> = FxHashMap::default();
        while let Some(&candidate) = alive.iter().find(|candidate| {
            helpers.get(candidate).is_none_or(|used| used.iter().any(|it| !alive.contains(it)))
        }) {
            if self.kept_alone(path, candidate)?.is_some() {
                helpers.insert(candidate, Vec::new());
            } else if let Some(thm) = self.kept_given(path, candidate, alive)? {
                let mut used = Vec::new();
                for &other in alive.iter() {
                    let held = self.builder.terms.apply(other, before)?;
                    used.extend(self.builder.assumes(thm, held).then_some(other));
                }
                helpers.insert(candidate, used);
            } else {
                alive.retain(|&other| other != candidate);
            }
        }
        Ok(helpers)
    }
}
