//! Loops.

use super::Executor;
use super::bounds::{Bound, Step};
use super::context::Context;
use super::failures::{Actor, Duty};
use super::path::Point;
use super::reading::Reading;
use super::rules::{Adaptation, Rule};
use super::statements::Open;
use super::trace::Moment;
use super::variants::Descent;
use crate::procedures::program::{Loop, Shape, Statement, all_of};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};
use rgcert_syntax::Span;

/// What the proofs about the rounds of one loop share.
struct Rounds<'r, 'a> {
    it: &'r Loop<'a>,
    span: Span,
    entry: Point,
    /// What is kept by every step in the loop, and the body's context, whose frame shows that.
    bound: Bound<'a>,
    inner: Context<'a>,
    /// The bound with the invariants.
    at_head: TermId,
    /// By the state before the guard is read and its value: what holds afterwards.
    outcome: TermId,
    descent: Option<Descent<'r, 'a>>,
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

        let (guard, Reading { theorem: reads, outcome }) = self.guard(context, it)?;
        let (mut terms, mut premises) = (vec![guard, outcome, it.body.code, at_head], vec![reads]);
        let descent = self.descent(it)?;
        terms.extend(descent.iter().flat_map(|it| [it.measure, it.order]));
        premises.extend(descent.map(|it| it.is_well_founded));
        let rule = if descent.is_some() { Rule::Loop(it.shape) } else { Rule::Endless(it.shape) };
        premises.push(entered);
        let from = context.from(state);
        let conclude = move |this: &mut Executor, post, last: &[Thm]| {
            this.apply(rule, from, &terms, post, &[&premises, last].concat())
        };

        let rounds =
            Rounds { it, span: whole.span, entry, bound, inner, at_head, outcome, descent };
        self.invariants.extend(it.invariants.iter().map(|it| it.term));
        let open = if it.shape == Shape::Repeat {
            let open = self.round_then_guard(context, &rounds)?;
            open.then(move |this, post, round| conclude(this, post, &[round]))
        } else {
            let round = self.guard_then_round(context, &rounds)?;
            let (exit, _) =
                self.after_guard(context, &rounds, "false", Moment::LastRound(whole.span))?;
            Open::ending(exit, &rounds.entry, move |this, post, exits| {
                conclude(this, post, &[round, exits])
            })
        };
        self.invariants.truncate(self.invariants.len() - it.invariants.len());
        let (from, code) = (context.from(start.state), whole.code);
        Ok(open
            .closed(&rounds.entry, start)
            .then(move |this, post, each| this.apply(Rule::Wait, from, &[code], post, &[each])))
    }

    /// The guard as the loop's rule takes it, and how it is read from any state.
    fn guard(&mut self, context: &Context<'a>, it: &Loop<'a>) -> Built<(TermId, Reading)> {
        let head = self.fresh_state()?;
        let (guard, Reading { theorem, outcome }) = if it.shape == Shape::While {
            (it.guard, self.read(context, head, it.guard)?)
        } else {
            let value = self.builder.fresh("v", TypeId::BOOL)?;
            let (Reading { theorem, outcome }, code) =
                self.read_after(context, head, &it.indices, [it.guard, value])?;
            let (theorem, outcome) = (
                self.builder.generalise(value, theorem)?,
                self.builder.abstraction(&[value], outcome)?,
            );
            (self.builder.abstraction(&[value], code)?, Reading { theorem, outcome })
        };
        let (theorem, outcome) =
            (self.builder.generalise(head, theorem)?, self.builder.abstraction(&[head], outcome)?);
        Ok((guard, Reading { theorem, outcome }))
    }

    /// The point at which the guard, read from `before` on, has this value.
    fn guard_found(
        &mut self,
        context: &Context<'a>,
        rounds: &Rounds<'_, 'a>,
        before: &Point,
        value: &str,
    ) -> Built<Point> {
        let value = self.builder.formula(value, &[])?;
        let outcome = self.builder.terms.apply_all(rounds.outcome, &[before.state, value])?;
        self.supposing(Some(context), before, &[outcome], &[])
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
        Ok((self.guard_found(context, rounds, &head, value)?, head.state))
    }

    /// The premise about one round of a `while`: the invariants hold again, and the variant falls.
    fn guard_then_round(&mut self, context: &Context<'a>, rounds: &Rounds<'_, 'a>) -> Built<Thm> {
        let Rounds { it, entry, bound, inner, .. } = rounds;
        let (mut start, head) =
            self.after_guard(context, rounds, "true", Moment::Round(rounds.span))?;
        let state = start.state;
        start.pinned.push(state);
        let how = self.keeping(context, rounds, &start, head)?;
        self.forget(context, &mut start)?;
        let open = self.execute(inner, &start, &it.body)?;

        let [end, next] = [self.fresh_state()?, self.fresh_state()?];
        let mut parts = vec![self.builder.terms.apply(rounds.at_head, end)?];
        if let Some(descent) = rounds.descent {
            let falls = self.falls(descent, [state, next])?;
            parts.push(self.whenever_found(rounds.outcome, "true", [end, next], falls)?);
        }
        let post = self.builder.conjunction(&parts)?;
        let post = self.builder.abstraction(&[end], post)?;

        let mut proofs = Vec::new();
        for exit in &open.exits {
            let mut end = self.later(context, exit)?;
            let kept = self.builder.terms.apply(bound.invariant, end.state)?;
            let kept = self.assume(&mut end, kept)?;
            let holds = self.establish_all(&mut end, &it.invariants, Duty::Repeat)?;
            let mut parts = vec![self.builder.conjoin(&[kept, holds])?];
            if let Some(descent) = rounds.descent {
                let mut again = self.guard_found(context, rounds, &end, "true")?;
                let falls = self.variant_falls(descent, &mut again, state)?;
                parts.push(self.close(&again, &end, falls)?);
            }
            let all = self.builder.conjoin(&parts)?;
            proofs.push(self.close(&end, exit, all)?);
        }
        let lasting = self.lasting(context.rely, Some(bound.invariant), post)?;
        let theorem = open.finish(self, lasting, proofs)?;
        let theorem =
            self.keep(context.from(state), inner.from(state), [it.body.code, post], how, theorem)?;
        self.close(&start, entry, theorem)
    }

    /// One round of a `repeat`, whose exit is the loop's. Its theorem is the premise about a round.
    fn round_then_guard(&mut self, context: &Context<'a>, rounds: &Rounds<'_, 'a>) -> Built<Open> {
        let Rounds { it, entry, bound, inner, .. } = rounds;
        let mut start = self.supposing(None, entry, &[rounds.at_head], &[])?;
        self.note_moment(&mut start, Moment::Round(rounds.span))?;
        let (state, code) = (start.state, it.body.code);
        start.pinned.push(state);
        let how = self.keeping(context, rounds, &start, state)?;
        self.forget(context, &mut start)?;
        let body = self.execute(inner, &start, &it.body)?;
        let body = self.merge(inner, &start, body, code)?;

        let mut end = self.later(context, &body.exits[0])?;
        let kept = self.builder.terms.apply(bound.invariant, end.state)?;
        let kept = self.assume(&mut end, kept)?;
        let mut again = self.guard_found(context, rounds, &end, "false")?;
        let kept = self.still_kept(context, bound, how.relies, (end.state, kept), &again)?;
        let holds = self.establish_all(&mut again, &it.invariants, Duty::Repeat)?;
        let mut parts = vec![self.builder.conjoin(&[kept, holds])?];
        if let Some(descent) = rounds.descent {
            parts.push(self.variant_falls(descent, &mut again, state)?);
        }
        let goes_on = self.builder.conjoin(&parts)?;
        let (states, next) = ([end.state, again.state], self.builder.conclusion(goes_on));
        let goes_on = self.close(&again, &end, goes_on)?;

        let exit = self.guard_found(context, rounds, &end, "true")?;
        let (outcome, invariant) = (rounds.outcome, bound.invariant);
        let (outer, inner, entry) = (context.from(state), inner.from(state), entry.mark());
        Ok(Open::ending(exit, &end.mark(), move |this, post, leaves| {
            let after = this.builder.terms.apply(post, states[1])?;
            let parts = [
                this.whenever_found(outcome, "false", states, next)?,
                this.whenever_found(outcome, "true", states, after)?,
            ];
            let ended = this.builder.conjunction(&parts)?;
            let ended = this.builder.abstraction(&states[..1], ended)?;
            let both = this.builder.conjoin(&[goes_on, leaves])?;
            let proof = this.close(&end, &body.exits[0], both)?;
            let lasting = this.lasting(outer.rely, Some(invariant), ended)?;
            let theorem = body.finish(this, lasting, vec![proof])?;
            let theorem = this.keep(outer, inner, [code, ended], how, theorem)?;
            this.close(&start, &entry, theorem)
        }))
    }

    /// That the formula holds of each state `found` in which the guard, read from `before` on, has
    /// the value.
    fn whenever_found(
        &mut self,
        outcome: TermId,
        value: &str,
        [before, found]: [TermId; 2],
        formula: TermId,
    ) -> Built<TermId> {
        let value = self.builder.formula(value, &[])?;
        let is_found = self.builder.terms.apply_all(outcome, &[before, value, found])?;
        let implication = self.builder.formula("implies", &[is_found, formula])?;
        self.builder.forall(found, implication)
    }

    /// The bound at `point`, to which the environment has led from a state in which it holds.
    fn still_kept(
        &mut self,
        context: &Context<'a>,
        bound: &Bound<'a>,
        by_environment: Thm,
        (earlier, holds): (TermId, Thm),
        point: &Point,
    ) -> Built<Thm> {
        if earlier == point.state {
            return Ok(holds);
        }
        let reached = self.builder.formula("closure", &[context.rely, earlier, point.state])?;
        let reached = self.recall(point, reached)?.ok_or_else(misapplied)?;
        self.along_closure(bound.invariant, by_environment, reached, holds)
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
        let at_head = self.builder.terms.apply(bound.invariant, head)?;
        let at_head = self.recall(start, at_head)?.ok_or_else(misapplied)?;
        let holds_at_start = self.still_kept(context, bound, relies, (head, at_head), start)?;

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
}

fn misapplied() -> Stop {
    Stop::Misapplied("code-while".into())
}
