//! Loops.
//!
//! The variant is compared between two moments at which the guard is found true. So the environment
//! may be what lowers it, and the last round need not lower it at all.

use super::Executor;
use super::bounds::{Bound, Step};
use super::context::Context;
use super::failures::{Actor, Duty};
use super::path::Point;
use super::reading::Reading;
use super::rules::{Adaptation, Rule};
use super::statements::Open;
use super::trace::Moment;
use crate::procedures::program::{Clause, Loop, Role, Statement, all_of};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};

/// What the proofs about the rounds of one loop share.
struct Rounds<'r, 'a> {
    it: &'r Loop<'a>,
    entry: Point,
    /// What is kept by every step in the loop, and the body's context, whose frame shows that.
    bound: Bound<'a>,
    inner: Context<'a>,
    /// The bound with the invariants.
    at_head: TermId,
    /// By the state at the head and the value of the guard: what holds once that is read.
    outcome: TermId,
    order: TermId,
}

impl<'a> Executor<'_, 'a> {
    pub(super) fn repetition(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        it: &Loop<'a>,
        whole: &Statement<'a>,
    ) -> Built<Open> {
        let mut entry = self.later(context, start)?;
        let state = entry.state;
        entry.pinned.push(state);
        let holds = self.establish_all(&mut entry, &it.invariants, Duty::Enter)?;

        let (inner, promises) = (self.narrowed(context, &it.body.writes)?, &context.promises);
        let steps = [
            Step { relation: context.rely, actor: Actor::Environment },
            Step { relation: inner.guarantee, actor: Actor::Code(whole.span) },
        ];
        let candidates =
            self.candidates(promises.relies.iter().chain(&promises.guarantees), &it.body.writes)?;
        let bound = self.bound(&mut entry, &steps, &promises.always, candidates)?;
        let entered = self.builder.conjoin(&[bound.holds_at_start, holds])?;
        let head = self.fresh_state()?;
        let parts = [
            self.builder.terms.apply(bound.invariant, head)?,
            all_of(self.builder, &it.invariants, &[head])?,
        ];
        let at_head = self.builder.conjunction(&parts)?;
        let at_head = self.builder.abstraction(&[head], at_head)?;

        let (rule, guard, Reading { theorem: reads, outcome }) = self.guard(context, it)?;
        let variant = self.builder.terms.apply(it.variant.term, head)?;
        let (order, is_founded) = self.order_on(self.builder.terms.type_of(variant))?;
        let rounds = Rounds { it, entry, bound, inner, at_head, outcome, order };
        self.invariants.extend(it.invariants.iter().map(|it| it.term));
        let round = self.round(context, &rounds, whole)?;
        self.invariants.truncate(self.invariants.len() - it.invariants.len());

        let (exit, _) =
            self.after_guard(context, &rounds, "false", Moment::LastRound(whole.span))?;
        let (from, code, terms) = (
            context.from(state),
            whole.code,
            [guard, outcome, it.body.code, at_head, it.variant.term, order],
        );
        let open = Open::ending(exit, &rounds.entry, move |this, post, exits| {
            this.apply(rule, from, &terms, post, &[reads, is_founded, entered, round, exits])
        });
        let from = context.from(start.state);
        Ok(open
            .closed(&rounds.entry, start)
            .then(move |this, post, each| this.apply(Rule::Wait, from, &[code], post, &[each])))
    }

    /// The rule for the loop, its guard as that takes it, and how the guard is read from any state.
    fn guard(&mut self, context: &Context<'a>, it: &Loop<'a>) -> Built<(Rule, TermId, Reading)> {
        let head = self.fresh_state()?;
        let (rule, guard, Reading { theorem, outcome }) = if it.indices.is_empty() {
            (Rule::While, it.guard, self.read(context, head, it.guard)?)
        } else {
            let value = self.builder.fresh("v", TypeId::BOOL)?;
            let (Reading { theorem, outcome }, code) =
                self.read_after(context, head, &it.indices, [it.guard, value])?;
            let (theorem, outcome) = (
                self.builder.generalise(value, theorem)?,
                self.builder.abstraction(&[value], outcome)?,
            );
            (Rule::Loop, self.builder.abstraction(&[value], code)?, Reading { theorem, outcome })
        };
        let (theorem, outcome) =
            (self.builder.generalise(head, theorem)?, self.builder.abstraction(&[head], outcome)?);
        Ok((rule, guard, Reading { theorem, outcome }))
    }

    /// The point at which the guard has this value in some round, and the state at the head of it.
    fn after_guard(
        &mut self,
        context: &Context<'a>,
        rounds: &Rounds<'_, 'a>,
        value: &str,
        moment: Moment,
    ) -> Built<(Point, TermId)> {
        let mut head = self.supposing(None, &rounds.entry, &[rounds.at_head], &[])?;
        self.note_moment(&mut head, moment)?;
        let value = self.builder.formula(value, &[])?;
        let outcome = self.builder.terms.apply_all(rounds.outcome, &[head.state, value])?;
        Ok((self.supposing(Some(context), &head, &[outcome], &[])?, head.state))
    }

    /// The premise about one round: the invariants hold again, and the variant falls.
    fn round(
        &mut self,
        context: &Context<'a>,
        rounds: &Rounds<'_, 'a>,
        whole: &Statement<'a>,
    ) -> Built<Thm> {
        let Rounds { it, entry, bound, inner, .. } = rounds;
        let (mut start, head) =
            self.after_guard(context, rounds, "true", Moment::Round(whole.span))?;
        let state = start.state;
        start.pinned.push(state);
        let how = self.keeping(context, rounds, &start, head)?;
        self.forget(context, &mut start)?;
        let open = self.execute(inner, &start, &it.body)?;

        let (end, next, truth) =
            (self.fresh_state()?, self.fresh_state()?, self.builder.formula("true", &[])?);
        let values = [
            self.builder.terms.apply(it.variant.term, state)?,
            self.builder.terms.apply(it.variant.term, next)?,
        ];
        let falls = self.builder.terms.apply_all(rounds.order, &values)?;
        let again = self.builder.terms.apply_all(rounds.outcome, &[end, truth, next])?;
        let falls_if_again = self.builder.formula("implies", &[again, falls])?;
        let parts = [
            self.builder.terms.apply(rounds.at_head, end)?,
            self.builder.forall(next, falls_if_again)?,
        ];
        let post = self.builder.conjunction(&parts)?;
        let post = self.builder.abstraction(&[end], post)?;
        let variant =
            Clause { term: self.builder.abstraction(&[next], falls)?, ..it.variant.clone() };

        let mut proofs = Vec::new();
        for exit in &open.exits {
            let mut end = self.later(context, exit)?;
            let kept = self.builder.terms.apply(bound.invariant, end.state)?;
            let kept = self.assume(&mut end, kept)?;
            let holds = self.establish_all(&mut end, &it.invariants, Duty::Repeat)?;
            let at_head = self.builder.conjoin(&[kept, holds])?;
            let falls = self.variant_falls(context, rounds, &end, &variant, state)?;
            let both = self.builder.conjoin(&[at_head, falls])?;
            proofs.push(self.close(&end, exit, both)?);
        }
        let lasting = self.lasting(context.rely, Some(bound.invariant), post)?;
        let theorem = open.finish(self, lasting, proofs)?;
        let theorem =
            self.keep(context.from(state), inner.from(state), [it.body.code, post], how, theorem)?;
        self.close(&start, entry, theorem)
    }

    /// Why the bound holds throughout a round that starts at `start`.
    fn keeping(
        &mut self,
        context: &Context<'a>,
        rounds: &Rounds<'_, 'a>,
        start: &Point,
        head: TermId,
    ) -> Built<Adaptation> {
        let Rounds { entry, bound, .. } = rounds;
        let relies = self.kept_by_environment(entry, bound)?;
        let known = [
            self.builder.formula("closure", &[context.rely, head, start.state])?,
            self.builder.terms.apply(bound.invariant, head)?,
        ];
        let [Some(reached), Some(at_head)] =
            [self.recall(start, known[0])?, self.recall(start, known[1])?]
        else {
            return Err(Stop::Misapplied("code-while".into()));
        };
        let holds_at_start = self.along_closure(bound.invariant, relies, reached, at_head)?;

        let (mut after, actor) = (bound.after[1].clone(), Actor::Code(rounds.it.body.span));
        let promised = (context.guarantee, &context.promises);
        let both = [
            self.guaranteed(&mut after, bound.junction.before, promised, Duty::Step(actor))?,
            self.kept(&mut after, (bound.invariant, &bound.clauses), actor)?,
        ];
        let both = self.builder.conjoin(&both)?;
        Ok(Adaptation {
            invariant: bound.invariant,
            holds_at_start,
            relies,
            guarantees: self.close(&after, entry, both)?,
        })
    }

    /// That the variant is lower than at `previous`, if the guard is found true again after `end`.
    fn variant_falls(
        &mut self,
        context: &Context<'a>,
        rounds: &Rounds<'_, 'a>,
        end: &Point,
        variant: &Clause<'a>,
        previous: TermId,
    ) -> Built<Thm> {
        let truth = self.builder.formula("true", &[])?;
        let outcome = self.builder.terms.apply_all(rounds.outcome, &[end.state, truth])?;
        let mut again = self.supposing(Some(context), end, &[outcome], &[])?;
        let goal = self.builder.terms.apply(variant.term, again.state)?;
        let mut values = [previous, again.state];
        for value in &mut values {
            let variant = self.builder.terms.apply(rounds.it.variant.term, *value)?;
            *value = self.value_at(&again, variant)?;
        }
        // The facts that the invariants cite may be needed here too.
        let using = rounds.it.invariants.iter().map(|it| &it.using).find(|it| !it.facts.is_empty());
        let falls = Clause { using: using.cloned().unwrap_or_default(), ..variant.clone() };
        let is_natural = Clause { role: Role::Natural, ..falls.clone() };
        let labels = match self.builder.terms.as_call(goal, "and") {
            Some([lower, natural]) => vec![(lower, &falls), (natural, &is_natural)],
            None => vec![(goal, &falls)],
        };
        let theorem = self.establish(&mut again, goal, &labels, Duty::Descend(values))?;
        self.close(&again, end, theorem)
    }
}
