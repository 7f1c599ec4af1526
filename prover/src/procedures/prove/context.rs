//! The rely and the guarantee under which a statement runs.

use super::Executor;
use super::failures::Duty;
use super::path::Point;
use crate::procedures::places::{self, Place};
use crate::procedures::program::{Clause, all_of};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};

/// What the environment and the code each keep to.
#[derive(Clone, Default)]
pub struct Promises<'a> {
    pub relies: Vec<Clause<'a>>,
    pub guarantees: Vec<Clause<'a>>,
    pub always: Vec<Clause<'a>>,
    pub frame: Vec<Place>,
}

#[derive(Clone)]
pub struct Context<'a> {
    pub promises: Promises<'a>,
    pub rely: TermId,
    /// See [`Executor::guarantee_of`].
    pub guarantee: TermId,
    /// `reflexive(guarantee)`
    pub is_reflexive: Thm,
    /// `∀ s . always(s) ⇒ ∀ t . rely^*(s, t) ⇒ …`, with all that is known of many steps.
    pub closure_bound: Thm,
    /// Where the context was entered, and after one step of the environment from any state.
    pub entered: Point,
    pub after_one_step: (TermId, Point),
}

impl<'a> Executor<'_, 'a> {
    /// The context for code that starts at `point`.
    pub(super) fn enter(
        &mut self,
        point: &Point,
        rely: TermId,
        promises: Promises<'a>,
    ) -> Built<Context<'a>> {
        let guarantee = self.guarantee_of(&promises)?;
        let is_reflexive = self.reflexive(point, guarantee, &promises)?;
        let closure_bound = self.closure_bound(point, rely, &promises)?;
        let mut any = Point { state: self.fresh_state()?, ..point.clone() };
        let before = any.state;
        self.fix(&mut any, before);
        let step = self.builder.terms.apply(rely, before)?;
        let after_one_step = (before, self.supposing(None, &any, &[step], &[])?);
        Ok(Context {
            promises,
            rely,
            guarantee,
            is_reflexive,
            closure_bound,
            entered: point.clone(),
            after_one_step,
        })
    }

    /// The same context for code that changes only the frame.
    pub(super) fn narrowed(
        &mut self,
        context: &Context<'a>,
        frame: &[Place],
    ) -> Built<Context<'a>> {
        let promises = Promises { frame: frame.into(), ..context.promises.clone() };
        let guarantee = self.guarantee_of(&promises)?;
        let is_reflexive = self.reflexive(&context.entered, guarantee, &promises)?;
        Ok(Context { promises, guarantee, is_reflexive, ..context.clone() })
    }

    /// `(always ⇒ guarantees ∧ always') ∧ frame`. A step that changes nothing must be in it, and a
    /// guarantee such as `x' ≥ 0` allows that only where `always` holds.
    pub(super) fn guarantee_of(&mut self, promises: &Promises) -> Built<TermId> {
        let unframed = places::relation(self.builder, |builder, states| {
            let guaranteed = all_of(builder, &promises.guarantees, &states)?;
            if promises.always.is_empty() {
                return Ok(guaranteed);
            }
            let [before, after] = [
                all_of(builder, &promises.always, &states[..1])?,
                all_of(builder, &promises.always, &states[1..])?,
            ];
            let kept = builder.conjunction(&[guaranteed, after])?;
            builder.formula("implies", &[before, kept])
        })?;
        self.framed_guarantee(unframed, &promises.frame)
    }

    pub(super) fn framed_guarantee(&mut self, guarantee: TermId, frame: &[Place]) -> Built<TermId> {
        places::relation(self.builder, |builder, states| {
            let parts = [
                builder.terms.apply_all(guarantee, &states)?,
                places::only_changes(builder, frame, states)?,
            ];
            builder.formula("and", &parts)
        })
    }

    /// Proves that the step from `before` to the state of `point` is in the context's guarantee.
    pub(super) fn guaranteed(
        &mut self,
        point: &mut Point,
        before: TermId,
        (guarantee, promises): (TermId, &Promises<'a>),
        duty: Duty<'_, 'a>,
    ) -> Built<Thm> {
        let states = [before, point.state];
        let labels = [
            self.labels(&promises.guarantees, &states)?,
            self.labels(&promises.always, &states[1..])?,
        ]
        .concat();
        let goal = self.builder.terms.apply_all(guarantee, &states)?;
        self.establish(point, goal, &labels, duty)
    }

    fn reflexive(
        &mut self,
        base: &Point,
        guarantee: TermId,
        promises: &Promises<'a>,
    ) -> Built<Thm> {
        let mut any = self.supposing(None, base, &[], &[])?;
        let state = any.state;
        self.note_moment(&mut any, super::trace::Moment::Anywhere)?;
        let theorem = self.guaranteed(&mut any, state, (guarantee, promises), Duty::StandStill)?;
        let everywhere = self.close(&any, base, theorem)?;
        let meaning = self.builder.law("reflexive", &[guarantee], &[])?;
        self.builder.forward("iff-backward", &[meaning, everywhere])
    }

    /// What is known of two states, from the theorem that the environment leads from one to the other.
    pub(super) fn interference(
        &mut self,
        context: &Context,
        point: &mut Point,
        [from, to]: [TermId; 2],
        reached: Thm,
    ) -> Built<Thm> {
        let always = all_of(self.builder, &context.promises.always, &[from])?;
        let always = self
            .recall(point, always)?
            .ok_or_else(|| Stop::Misapplied("closure-invariant".into()))?;
        let bound = self.builder.specialise(context.closure_bound, from)?;
        let bound = self.builder.modus_ponens(bound, always)?;
        let bound = self.builder.specialise(bound, to)?;
        let bound = self.builder.modus_ponens(bound, reached)?;
        self.cut(point, bound)
    }

    /// The predicate that holds wherever all the clauses do.
    pub(super) fn predicate_of(&mut self, clauses: &[Clause]) -> Built<TermId> {
        let state = self.builder.terms.free("$s", TypeId::STATE)?;
        let body = all_of(self.builder, clauses, &[state])?;
        self.builder.abstraction(&[state], body)
    }
}
