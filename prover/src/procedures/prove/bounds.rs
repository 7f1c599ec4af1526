//! What is still known after any number of steps of several kinds.
//!
//! The candidates are the conjuncts of the relies and guarantees. Those that some step can break are
//! dropped until the rest are inductive, as in the Houdini algorithm.

use super::Executor;
use super::conditions::RECENT_FACTS;
use super::context::{Context, Promises};
use super::failures::{Actor, Duty};
use super::path::Point;
use super::trace::Moment;
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Clause, Contract, Role, all_of};
use rgcert_checker::{TermId, Type};
use rgcert_solver::builder::{Built, Thm};
use rgcert_solver::{Unproved, prove_within};

/// A relation that any number of steps may be in.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub relation: TermId,
    /// Whether it only says that a cell is unchanged. That needs no solver: it is plain, or false.
    is_plain: bool,
}

/// One kind of step.
#[derive(Clone, Copy)]
pub struct Step {
    pub relation: TermId,
    pub actor: Actor,
}

/// A predicate that holds at some point, and that each kind of step keeps.
pub struct Bound<'a> {
    pub invariant: TermId,
    /// The clauses that it is made of, as predicates. They start with `always`.
    pub clauses: Vec<Clause<'a>>,
    /// The candidates that it has.
    kept: Vec<TermId>,
    pub holds_at_start: Thm,
    pub junction: Junction,
    /// For each kind of step, the point after one.
    pub after: Vec<Point>,
}

/// Inside `∀ before . invariant(before) ⇒ ∀ after . …`, where nothing is known of `after` yet.
#[derive(Clone)]
pub struct Junction {
    pub before: TermId,
    pub point: Point,
}

impl<'a> Executor<'_, 'a> {
    /// The candidates for steps that keep to these clauses, and that assign only `writes`.
    pub(super) fn candidates<'c>(
        &mut self,
        clauses: impl IntoIterator<Item = &'c Clause<'a>>,
        writes: &[Place],
    ) -> Built<Vec<Candidate>>
    where
        'a: 'c,
    {
        let mut relations = Vec::new();
        let states = [self.fresh_state()?, self.fresh_state()?];
        for clause in clauses {
            let formula = self.builder.terms.apply_all(clause.term, &states)?;
            let formula = places::unfolded(self.builder, formula)?;
            for conjunct in self.builder.flatten("and", formula) {
                relations.push(self.builder.abstraction(&states, conjunct)?);
            }
        }
        for elements in places::elements_by_variable(writes) {
            if self.cells.contains(&Place::whole(elements[0].variable)) {
                relations.push(places::unchanged_outside(self.builder, &elements, None)?);
            }
        }
        let mut candidates: Vec<Candidate> = Vec::new();
        for cell in &self.cells {
            let relation = cell.unchanged(self.builder)?;
            // An assigned variable stays as it is only if a guarantee says so, and then this is tried.
            let is_plain = !relations.contains(&relation)
                || !writes.iter().any(|it| it.variable == cell.variable);
            candidates.push(Candidate { relation, is_plain });
        }
        for relation in relations {
            if candidates.iter().all(|it| it.relation != relation) {
                candidates.push(Candidate::of(relation));
            }
        }
        Ok(candidates)
    }

    /// The procedure's `ensures`, which threads may keep together though no guarantee says so.
    pub(super) fn hoped_for(&mut self) -> Built<Vec<Candidate>> {
        let (states, mut found) = ([self.fresh_state()?, self.fresh_state()?], Vec::new());
        for (formula, _) in self.labels(&self.instance.contract.ensures, &states)? {
            let mut forms = vec![formula];
            if let Some([left, right]) = self.builder.terms.as_call(formula, "equal")
                && let Type::Set(_) = self.builder.terms.types.get(self.builder.terms.type_of(left))
            {
                for sides in [[left, right], [right, left]] {
                    forms.push(self.builder.formula("set_subseteq", &sides)?);
                }
            }
            for form in forms {
                found.push(Candidate::of(self.builder.abstraction(&states, form)?));
            }
        }
        Ok(found)
    }

    /// For a caller with `always free ⇒ P`, and a callee that changes `free`, as a lock does: `P` may
    /// also hold while the callee's `ensures` does, or its `requires`.
    pub(super) fn handed_over(
        &mut self,
        context: &Context<'a>,
        start: TermId,
        callee: &Contract<'a>,
    ) -> Built<Vec<Candidate>> {
        let (states, mut found) = ([self.fresh_state()?, self.fresh_state()?], Vec::new());
        let always = all_of(self.builder, &context.promises.always, &states[1..])?;
        let always = places::unfolded(self.builder, always)?;
        let mut ends = vec![
            all_of(self.builder, &callee.requires, &states[1..])?,
            all_of(self.builder, &callee.ensures, &states)?,
        ];
        self.starting_in(start, &mut ends)?;
        ends.retain(|&it| self.builder.mentions(it, &states[1..]));
        for conjunct in self.builder.flatten("and", always) {
            let Some([free, protected]) = self.builder.terms.as_call(conjunct, "implies") else {
                continue;
            };
            let read = self.builder.subterms(&[free]);
            if callee.frame.iter().any(|it| read.contains(&it.variable)) {
                for &end in &ends {
                    let formula = self.builder.formula("implies", &[end, protected])?;
                    found.push(Candidate::of(self.builder.abstraction(&states, formula)?));
                }
            }
        }
        Ok(found)
    }

    /// The strongest conjunction of `always` and of candidates, from the state of `start`, that the
    /// steps keep. `always` must hold there, and a step that breaks it is reported.
    pub(super) fn bound(
        &mut self,
        start: &mut Point,
        steps: &[Step],
        always: &[Clause<'a>],
        candidates: Vec<Candidate>,
    ) -> Built<Bound<'a>> {
        let (origin, mut kept) = (start.state, Vec::new());
        for candidate in candidates {
            let formula = self.builder.terms.apply_all(candidate.relation, &[origin, origin])?;
            kept.extend(self.attempt(start, formula, RECENT_FACTS)?.map(|_| candidate));
        }
        loop {
            let mut clauses = always.to_vec();
            for candidate in &kept {
                let (term, span) = (
                    self.builder.terms.apply(candidate.relation, origin)?,
                    self.instance.procedure.name.span,
                );
                clauses.push(Clause::implicit(Role::Rely, term, String::new(), span));
            }
            let invariant = self.predicate_of(&clauses)?;
            let junction = self.junction(start, invariant)?;
            let (count, mut after) = (kept.len(), Vec::new());
            for &step in steps {
                let mut point = self.step(&junction, step)?;
                for candidate in std::mem::take(&mut kept) {
                    kept.extend(self.survives(&mut point, origin, candidate)?.then_some(candidate));
                }
                after.push(point);
            }
            if kept.len() == count {
                let at_start = self.builder.terms.apply(invariant, origin)?;
                let holds_at_start = self.recall(start, at_start)?;
                let holds_at_start = holds_at_start
                    .ok_or_else(|| rgcert_solver::builder::Stop::Misapplied("always".into()))?;
                let kept = kept.iter().map(|it| it.relation).collect();
                return Ok(Bound { invariant, clauses, kept, holds_at_start, junction, after });
            }
        }
    }

    fn survives(&mut self, point: &mut Point, origin: TermId, candidate: Candidate) -> Built<bool> {
        let formula = self.builder.terms.apply_all(candidate.relation, &[origin, point.state])?;
        if candidate.is_plain {
            let value = self.value_at(point, formula)?;
            if self.builder.terms.as_call(value, "equal").is_some_and(|[left, right]| left != right)
            {
                return Ok(false);
            }
        }
        Ok(self.attempt(point, formula, RECENT_FACTS)?.is_some())
    }

    pub(super) fn junction(&mut self, start: &Point, invariant: TermId) -> Built<Junction> {
        let mut point = self.supposing(None, start, &[invariant], &[])?;
        self.note_moment(&mut point, Moment::Meanwhile)?;
        let (before, after) = (point.state, self.fresh_state()?);
        self.fix(&mut point, after);
        Ok(Junction { before, point: Point { state: after, ..point } })
    }

    /// The point after one step from the junction.
    pub(super) fn step(&mut self, junction: &Junction, step: Step) -> Built<Point> {
        let mut point = junction.point.clone();
        let after = point.state;
        let formula = self.builder.terms.apply_all(step.relation, &[junction.before, after])?;
        let taken = self.assume(&mut point, formula)?;
        self.learn(&mut point, &[taken], &[after])?;
        let moment = match step.actor {
            Actor::Environment => Moment::Environment,
            Actor::Code(span) | Actor::Call(span) | Actor::Thread(span) | Actor::Sibling(span) => {
                Moment::StepOf(span)
            }
        };
        self.note_moment(&mut point, moment).map(|()| point)
    }

    /// Proves that the invariant holds again after a step.
    pub(super) fn kept(
        &mut self,
        point: &mut Point,
        bound: (TermId, &[Clause<'a>]),
        actor: Actor,
    ) -> Built<Thm> {
        let (goal, labels) = (
            self.builder.terms.apply(bound.0, point.state)?,
            self.labels(bound.1, &[point.state])?,
        );
        self.establish(point, goal, &labels, Duty::Step(actor))
    }

    /// `∀ s . I(s) ⇒ ∀ t . step(s, t) ⇒ I(t)`, for the bound's first kind of step, the environment's.
    pub(super) fn kept_by_environment(&mut self, start: &Point, bound: &Bound<'a>) -> Built<Thm> {
        let mut point = bound.after[0].clone();
        let theorem =
            self.kept(&mut point, (bound.invariant, &bound.clauses), Actor::Environment)?;
        self.close(&point, start, theorem)
    }

    /// The theorem for [`Context::closure_bound`](super::context::Context).
    pub(super) fn closure_bound(
        &mut self,
        base: &Point,
        rely: TermId,
        promises: &Promises<'a>,
    ) -> Built<Thm> {
        let always = self.predicate_of(&promises.always)?;
        let mut start = self.supposing(None, base, &[always], &[])?;
        let steps = [Step { relation: rely, actor: Actor::Environment }];
        let mut candidates = self.candidates(&promises.relies, &[])?;
        let mut bound = self.bound(&mut start, &steps, &promises.always, candidates.clone())?;
        let dropped = Vec::from_iter(
            candidates
                .iter()
                .filter(|it| !it.is_plain && !bound.kept.contains(&it.relation))
                .map(|it| it.relation),
        );
        if let Some(&first) = dropped.first() {
            for &relation in &dropped {
                candidates.extend(self.weakenings(relation)?.into_iter().map(Candidate::of));
            }
            bound = self.bound(&mut start, &steps, &promises.always, candidates)?;
            if self.lost.is_empty() {
                self.lost = self.why_not_transitive(base, rely, first, &promises.always)?;
            }
        }

        let kept = self.kept_by_environment(&start, &bound)?;
        let (mut end, state) = (start.clone(), self.fresh_state()?);
        self.fix(&mut end, state);
        let reached = self.builder.formula("closure", &[rely, start.state, state])?;
        let reached = self.assume(&mut end, reached)?;
        let theorem = self.along_closure(bound.invariant, kept, reached, bound.holds_at_start)?;
        self.close(&end, base, theorem)
    }

    /// What many steps may still satisfy, where they do not satisfy the relation of one.
    fn weakenings(&mut self, relation: TermId) -> Built<Vec<TermId>> {
        let (mentioned, mut found) = (Mentions::of(self.builder, &[relation])?.places, Vec::new());
        let states = [self.fresh_state()?, self.fresh_state()?];
        let mut unchanged = Vec::new();
        for place in &mentioned {
            let values =
                [place.value(self.builder, states[0])?, place.value(self.builder, states[1])?];
            unchanged.push(self.builder.formula("equal", &values)?);
            let order = match self.builder.terms.types.get(self.builder.terms.type_of(values[0])) {
                Type::Int => "less_eq",
                Type::Set(_) => "set_subseteq",
                Type::Bool => "implies",
                _ => continue,
            };
            for sides in [values, [values[1], values[0]]] {
                found.push(self.builder.formula(order, &sides)?);
            }
        }
        let cases = [
            self.builder.conjunction(&unchanged)?,
            self.builder.terms.apply_all(relation, &states)?,
        ];
        found.push(self.builder.disjunction(&cases)?);
        found.into_iter().map(|formula| self.builder.abstraction(&states, formula)).collect()
    }

    /// Three states of which each is a step from the last, and whose ends the conjunct does not relate.
    fn why_not_transitive(
        &mut self,
        base: &Point,
        rely: TermId,
        conjunct: TermId,
        always: &[Clause],
    ) -> Built<Vec<String>> {
        let states = [self.fresh_state()?, self.fresh_state()?, self.fresh_state()?];
        let mut supposed = vec![all_of(self.builder, always, &states[..1])?];
        for pair in states.windows(2) {
            supposed.push(self.builder.terms.apply_all(rely, pair)?);
        }
        let mut facts = self.facts(base, 0)?;
        for formula in supposed {
            facts.push(self.builder.assume(formula)?);
        }
        let goal = self.builder.terms.apply_all(conjunct, &[states[0], states[2]])?;
        self.builder.begin_step();
        let Err(Unproved::False(found)) = prove_within(self.builder, &facts, goal, None, 1_000_000)
        else {
            return Ok(Vec::new());
        };
        let places = Mentions::of(self.builder, &[conjunct])?.places;
        let mut shown = Vec::new();
        for state in states {
            let mut values = Vec::new();
            for place in &places {
                let value = place.value(self.builder, state)?;
                values.extend(
                    self.name_of(place)?
                        .map(|name| format!("{name} = {}", found.value(self.builder, value))),
                );
            }
            shown.push(values.join(", "));
        }
        let text = self.builder.show(conjunct)?;
        Ok(vec![
            format!(
                "note: the rely `{text}` is not transitive, so it says little of several steps of the environment"
            ),
            format!("two steps can go from {} through {} to {}", shown[0], shown[1], shown[2]),
        ])
    }

    /// `I(t)`, from `∀ s . I(s) ⇒ ∀ t . r(s, t) ⇒ I(t)`, `r^*(s, t)` and `I(s)`.
    pub(super) fn along_closure(
        &mut self,
        invariant: TermId,
        kept: Thm,
        reached: Thm,
        start: Thm,
    ) -> Built<Thm> {
        let [before, after] = [self.fresh_state()?, self.fresh_state()?];
        let holds = self.builder.terms.apply(invariant, before)?;
        let (step, assumed) = (self.builder.specialise(kept, before)?, self.builder.assume(holds)?);
        let step = self.builder.modus_ponens(step, assumed)?;
        let step = self.builder.specialise(step, after)?;
        let step = self.builder.discharge(holds, step)?;
        let step = self.builder.generalise(after, step)?;
        let step = self.builder.generalise(before, step)?;
        let ends = self.builder.terms.spine(self.builder.conclusion(reached)).1;
        self.builder.law(
            "closure-invariant",
            &[ends[0], invariant, ends[1], ends[2]],
            &[step, reached, start],
        )
    }
}

impl Candidate {
    pub fn of(relation: TermId) -> Self {
        Self { relation, is_plain: false }
    }
}
