//! Executing a statement symbolically.

use super::Executor;
use super::context::Context;
use super::failures::{Actor, Duty};
use super::path::{Entry, Point};
use super::rules::Rule;
use super::trace::Moment;
use crate::procedures::program::{Clause, Kind, Operand, Statement};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Thm};
use rgcert_syntax::Span;

/// Takes a postcondition and a proof of it at each exit, and proves that the code leads to it.
type Finish = Box<dyn FnOnce(&mut Executor, TermId, Vec<Thm>) -> Built<Thm>>;

/// Code that has been executed, and whose postcondition is still open.
pub struct Open {
    /// One for each way through it that has not been merged with another.
    pub exits: Vec<Point>,
    finish: Finish,
}

impl Open {
    pub fn new(
        exits: Vec<Point>,
        finish: impl FnOnce(&mut Executor, TermId, Vec<Thm>) -> Built<Thm> + 'static,
    ) -> Self {
        Self { exits, finish: Box::new(finish) }
    }

    /// The theorem holds at the point at which the execution started.
    pub fn finish(self, executor: &mut Executor, post: TermId, proofs: Vec<Thm>) -> Built<Thm> {
        (self.finish)(executor, post, proofs)
    }

    /// Passes the theorem through one more step, which also gets the postcondition.
    pub fn then(
        self,
        step: impl FnOnce(&mut Executor, TermId, Thm) -> Built<Thm> + 'static,
    ) -> Self {
        let Self { exits, finish } = self;
        Self::new(exits, move |executor, post, proofs| {
            let theorem = finish(executor, post, proofs)?;
            step(executor, post, theorem)
        })
    }

    /// Code with one exit, at which the proof is closed and given to `step`.
    pub fn ending(
        exit: Point,
        start: &Point,
        step: impl FnOnce(&mut Executor, TermId, Thm) -> Built<Thm> + 'static,
    ) -> Self {
        let (end, start) = (exit.mark(), start.mark());
        Self::new(vec![exit], move |executor, post, proofs| {
            let theorem = executor.close(&end, &start, proofs[0])?;
            step(executor, post, theorem)
        })
    }

    /// Code that was executed from `inner`, as seen from the earlier point `start`.
    pub fn closed(self, inner: &Point, start: &Point) -> Self {
        let (inner, start) = (inner.mark(), start.mark());
        self.then(move |executor, _, theorem| executor.close(&inner, &start, theorem))
    }
}

impl<'a> Executor<'_, 'a> {
    pub(super) fn execute(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        statement: &Statement<'a>,
    ) -> Built<Open> {
        self.builder.begin_step();
        let (from, span) = (context.from(start.state), statement.span);
        let outer = std::mem::replace(&mut self.statement_at_hand, span);
        self.offer_to_inquiry(context, start, statement);
        let mut open = match &statement.kind {
            Kind::Nil => self.nothing(context, start, Rule::Nil),
            Kind::Idle => self.nothing(context, start, Rule::Idle),
            Kind::Assert(clauses) => self.assertion(context, start, clauses, statement.code)?,
            Kind::Sequence(parts) => self.sequence(context, start, parts)?.0,
            Kind::Atomic(relation) => self.atomic(context, start, *relation, span)?,
            &Kind::Assign { variable, value } => {
                let reading = self.read(context, start.state, value)?;
                let (result, mut read) =
                    (self.builder.variable_for(reading.outcome, "v")?, start.clone());
                self.fix(&mut read, result);
                let outcome = self.builder.terms.apply(reading.outcome, result)?;
                let mut read = self.supposing(Some(context), &read, &[outcome], &[result])?;
                self.note_moment(&mut read, Moment::Read(span))?;
                let embedded = self.builder.terms.call("embed", &[result], TypeId::VAL)?;
                let update =
                    self.builder.terms.call("update", &[variable, embedded], TypeId::REL)?;
                self.atomic(context, &read, update, span)?.closed(&read, start).then(
                    move |this, post, write| {
                        this.apply(
                            Rule::Assign,
                            from,
                            &[variable, value, reading.outcome],
                            post,
                            &[reading.theorem, write],
                        )
                    },
                )
            }
            Kind::Let(operands, body) => self.evaluating(context, start, operands, body)?,
            Kind::If { guard, branches } => self.conditional(context, start, *guard, branches)?,
            Kind::Loop(it) => self.repetition(context, start, it, statement)?,
            Kind::Call(_) | Kind::Parallel(_) | Kind::Threads { .. } => {
                self.concurrent(context, start, statement)?
            }
        };
        self.statement_at_hand = outer;
        for exit in &mut open.exits {
            exit.pinned.truncate(start.pinned.len());
            self.forget(context, exit)?;
        }
        Ok(open)
    }

    fn nothing(&mut self, context: &Context, start: &Point, rule: Rule) -> Open {
        let from = context.from(start.state);
        Open::ending(start.clone(), start, move |this, post, done| {
            this.apply(rule, from, &[], post, &[done])
        })
    }

    fn assertion(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        clauses: &[Clause<'a>],
        nil: TermId,
    ) -> Built<Open> {
        let (from, mut later) = (context.from(start.state), self.later(context, start)?);
        self.establish_all(&mut later, clauses, Duty::Hold)?;
        let open = self.nothing(context, &later, Rule::Nil).closed(&later, start);
        Ok(open.then(move |this, post, each| this.apply(Rule::Wait, from, &[nil], post, &[each])))
    }

    fn atomic(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        relation: TermId,
        span: Span,
    ) -> Built<Open> {
        let (from, before) = (context.from(start.state), self.later(context, start)?);
        let step = self.builder.terms.apply(relation, before.state)?;
        let mut after = self.supposing(None, &before, &[step], &[])?;
        self.note_moment(&mut after, Moment::Statement(span))?;
        let promised = (context.guarantee, &context.promises);
        let guaranteed =
            self.guaranteed(&mut after, before.state, promised, Duty::Step(Actor::Code(span)))?;
        let (end, start) = (after.mark(), start.mark());
        Ok(Open::new(vec![after], move |this, post, proofs| {
            let both = this.builder.conjoin(&[guaranteed, proofs[0]])?;
            let each = this.close(&end, &start, both)?;
            this.apply(Rule::Atomic, from, &[relation], post, &[each])
        }))
    }

    /// With the code of the parts, which is `None` if they are all assertions.
    fn sequence(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        parts: &[Statement<'a>],
    ) -> Built<(Open, Option<TermId>)> {
        let (first, code) = (self.execute(context, start, &parts[0])?, parts[0].code);
        let own = (!matches!(parts[0].kind, Kind::Assert(_))).then_some(code);
        if parts.len() == 1 {
            return Ok((first, own));
        }
        let first = self.merge(context, start, first, code)?;
        let (rest, others) = self.sequence(context, &first.exits[0], &parts[1..])?;
        let rest_code = others.map_or_else(|| self.builder.command("nil", &[]), Ok)?;
        let whole = self.followed_by(context, start, (first, code), (rest, rest_code));
        Ok(match (own, others) {
            (None, _) => {
                (whole.then(move |this, _, it| this.without_nil(it, "left", rest_code)), others)
            }
            (_, None) => (whole.then(move |this, _, it| this.without_nil(it, "right", code)), own),
            _ => (whole, Some(self.builder.command("seq", &[code, rest_code])?)),
        })
    }

    /// `first; rest`, where `first` has one exit, from which `rest` was executed.
    fn followed_by(
        &mut self,
        context: &Context,
        start: &Point,
        (mut first, code): (Open, TermId),
        (rest, others): (Open, TermId),
    ) -> Open {
        let from = context.from(start.state);
        first.exits.clear();
        rest.then(move |this, post, second| {
            let between = this.leading_to(from, others, post)?;
            let theorem = first.finish(this, between, vec![second])?;
            this.apply(Rule::Sequence, from, &[code, others], post, &[theorem])
        })
    }

    fn evaluating(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        operands: &[Operand],
        body: &Statement<'a>,
    ) -> Built<Open> {
        let (from, variables) =
            (context.from(start.state), Vec::from_iter(operands.iter().map(|it| it.variable)));
        let mut chosen = start.clone();
        chosen.pinned.extend(&variables);
        variables.iter().for_each(|&it| self.push(&mut chosen, Entry::Operand(it)));
        let (reading, code) = self.read_together(context, start.state, operands)?;
        let mut read = self.supposing(Some(context), &chosen, &[reading.outcome], &variables)?;
        self.note_moment(&mut read, Moment::Read(body.span))?;
        let rest = self.execute(context, &read, body)?;
        let first = Open::ending(read, &chosen, move |this, post, each| {
            this.apply(
                Rule::Reading,
                from,
                &[code, reading.outcome],
                post,
                &[reading.theorem, each],
            )
        });
        Ok(self.followed_by(context, &chosen, (first, code), (rest, body.code)).then(
            move |this, post, theorem| {
                variables.iter().rev().try_fold(theorem, |theorem, &variable| {
                    let code = this.builder.right(theorem)?;
                    let (function, each) = (
                        this.builder.terms.bind(variable, code)?,
                        this.builder.generalise(variable, theorem)?,
                    );
                    this.apply(Rule::Choice, from, &[function], post, &[each])
                })
            },
        ))
    }

    fn conditional(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        guard: TermId,
        branches: &[Statement<'a>; 2],
    ) -> Built<Open> {
        let (from, reading) = (context.from(start.state), self.read(context, start.state, guard)?);
        let (mut opens, mut exits) = (Vec::new(), Vec::new());
        for (value, branch) in ["true", "false"].into_iter().zip(branches) {
            let outcome = self.builder.formula(value, &[])?;
            let outcome = self.builder.terms.apply(reading.outcome, outcome)?;
            let mut read = self.supposing(Some(context), start, &[outcome], &[])?;
            self.note_moment(&mut read, Moment::Guard(self.statement_at_hand, value))?;
            let mut open = self.execute(context, &read, branch)?.closed(&read, start);
            let count = open.exits.len();
            exits.append(&mut open.exits);
            opens.push((open, count));
        }
        let terms = [guard, reading.outcome, branches[0].code, branches[1].code];
        Ok(Open::new(exits, move |this, post, mut proofs| {
            let mut premises = vec![reading.theorem];
            for (open, count) in opens {
                premises.push(open.finish(this, post, proofs.drain(..count).collect())?);
            }
            this.apply(Rule::If, from, &terms, post, &premises)
        }))
    }

    /// That the code meets `post` at `start`, from a proof at each exit that `post` lasts.
    pub(super) fn as_contract(
        &mut self,
        context: &Context,
        start: &Point,
        [code, post]: [TermId; 2],
        open: Open,
        proofs: Vec<Thm>,
    ) -> Built<super::rules::Met> {
        let lasting = self.lasting(context.rely, None, post)?;
        let theorem = open.finish(self, lasting, proofs)?;
        let theorem =
            self.apply(Rule::Finish, context.from(start.state), &[code], post, &[theorem])?;
        Ok(super::rules::Met {
            theorem,
            rely: context.rely,
            guarantee: context.guarantee,
            code,
            post,
        })
    }
}
