//! Putting a condition into words: those of the program, and never those of a law.

use super::Executor;
use super::bounds::Step;
use super::conditions::RECENT_FACTS;
use super::context::Context;
use super::path::Point;
use crate::journal::{self, Evidence};
use crate::limits::FAILURES;
use crate::problem;
use crate::procedures::places::{self, Mentions};
use crate::procedures::program::{Clause, Owner, Role, keeping};
use crate::source::Problem;
use rgcert_checker::TermId;
use rgcert_solver::Counterexample;
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rgcert_syntax::procedure::ClauseKind;

pub const PRIMES: &str =
    "in `ensures`, `x` is the value at the start and `x'` the value at the end";

const OUT_OF_REACH: &str =
    "no code can meet this contract: no run within its `rely` and its `guar` meets its `ensures`";

/// Who takes a step.
#[derive(Clone, Copy)]
pub enum Actor {
    Environment,
    Code(Span),
    Call(Span),
    Thread(Span),
    /// Another thread of the same `∥ i ∈ S`.
    Sibling(Span),
}

/// Why a clause has to hold at a point.
#[derive(Clone, Copy)]
pub enum Duty<'d, 'a> {
    /// After a step.
    Step(Actor),
    /// After a step that a call or a thread has to put up with.
    Interfere {
        actor: Actor,
        victim: Span,
    },
    /// Of a step that changes nothing.
    StandStill,
    /// When a call or a thread starts.
    Start(Span),
    /// At an `assert`.
    Hold,
    /// When a loop is entered, and after a round of it.
    Enter,
    Repeat,
    /// From one round to the next, with the variant's two values.
    Descend([TermId; 2]),
    /// When the procedure ends, some time after its last step.
    Finish {
        context: &'d Context<'a>,
        last_step: &'d Point,
    },
}

pub struct Failure<'f, 'a> {
    pub point: &'f Point,
    pub clause: &'f Clause<'a>,
    /// The conjunct that fails, if the clause's text does not show it.
    pub part: Option<TermId>,
    pub duty: Duty<'f, 'a>,
    pub counterexample: Option<Counterexample>,
}

/// A condition as it is claimed and as it is denied, with its place.
struct Wording {
    span: Span,
    claim: String,
    denial: String,
}

impl<'a> Executor<'_, 'a> {
    /// Where a condition belongs, and what it says.
    pub(super) fn claim(&self, clause: &Clause, duty: Duty) -> (Span, String) {
        let Wording { span, claim, .. } = self.wording(clause, duty);
        (span, claim)
    }

    fn subject(&self, clause: &Clause) -> String {
        let kind = match clause.role {
            Role::Requires => "the `requires`",
            Role::Ensures => "the `ensures`",
            Role::Rely | Role::ImplicitRely => "the rely",
            Role::Guarantee => "the guarantee",
            Role::Always => "the `always`",
            Role::Invariant => "the invariant",
            Role::Assertion => "the assertion",
            Role::Variant | Role::Natural => "the variant",
        };
        match &clause.owner {
            None => format!("{kind} `{}`", clause.text),
            Some(Owner::Callee(name)) => format!("{kind} `{}` of `{name}`", clause.text),
            Some(Owner::Thread(span)) => {
                format!("{kind} `{}` of the thread on line {}", clause.text, self.line(*span))
            }
        }
    }

    fn wording(&self, clause: &Clause, duty: Duty) -> Wording {
        let subject = self.subject(clause);
        let of_clause = |claim: &str, denial: &str| {
            let span = if clause.owner.is_none() { clause.span } else { self.instance.body.span };
            Wording {
                span,
                claim: format!("{subject} {claim}"),
                denial: format!("{subject} {denial}"),
            }
        };
        let of_step = |actor, elsewhere| {
            let (span, who) = match actor {
                Actor::Environment => (elsewhere, "the environment"),
                Actor::Code(span) => (span, "this statement"),
                Actor::Call(span) => (span, "this call"),
                Actor::Thread(span) => (span, "this thread"),
                Actor::Sibling(span) => (span, "another of these threads"),
            };
            Wording {
                span,
                claim: format!("{who} keeps {subject}"),
                denial: format!("{who} can break {subject}"),
            }
        };
        match duty {
            Duty::Step(actor) => of_step(actor, self.statement_at_hand),
            Duty::Interfere { actor, .. } if clause.role == Role::Always => {
                of_step(actor, self.statement_at_hand)
            }
            Duty::Interfere { actor, victim } => of_step(actor, victim),
            Duty::StandStill => of_clause(
                "allows a step that changes nothing",
                "forbids a step that changes nothing",
            ),
            Duty::Start(span) => {
                Wording { span, ..of_clause("holds at this call", "can fail at this call") }
            }
            Duty::Hold => of_clause("holds", "can fail"),
            Duty::Enter => of_clause("holds on entry to the loop", "can fail on entry to the loop"),
            Duty::Repeat => {
                of_clause("is kept by a round of the loop", "is not kept by a round of the loop")
            }
            Duty::Descend(_) if clause.role == Role::Natural => of_clause(
                "is not negative while the loop goes on",
                "can become negative while the loop goes on",
            ),
            Duty::Descend(_) => of_clause("falls in each round", "does not fall in each round"),
            Duty::Finish { .. } => of_clause("follows", "does not follow"),
        }
    }

    pub(super) fn report(&mut self, failure: Failure<'_, 'a>) -> Built<()> {
        let Failure { point, clause, part, duty, counterexample } = &failure;
        let Wording { span, claim, denial } = self.wording(clause, *duty);
        let (mut details, mut values) = (Vec::new(), Vec::new());
        if let Some(part) = part
            .map(|it| self.show_part(it, point, *duty))
            .transpose()?
            .filter(|it| *it != *clause.text)
        {
            details.push(format!("the conjunct that fails: {part}"));
        }
        let message = match counterexample {
            Some(found) => {
                details.extend(found.given());
                let (lines, changes) = self.trace(point, found)?;
                details.extend(lines);
                let given = journal::values(found).into_iter().filter(|it| it.state.is_none());
                values.extend(given.chain(changes));
                if let Duty::Descend(values) = duty {
                    let [before, after] = values.map(|it| found.value(self.builder, it));
                    details.push(format!("there can be another round, and the variant has gone from {before} to {after}"));
                }
                denial
            }
            None => {
                details.push("neither a proof nor a counterexample was found".into());
                details.push("if it is true, prove the fact that it needs as a lemma, and cite that with `using`".into());
                format!("not proved: {claim}")
            }
        };
        if !self.is_reported(problem::span(span), &message) {
            details.extend(self.advice(&failure)?);
            details.extend(self.lost.iter().cloned());
            let problem = problem::refused(span, message).with(details);
            if let Some(journal) = self.setting.journal {
                let evidence = Evidence { counterexample: values, ..Evidence::default() };
                journal.note_evidence(&problem, evidence);
            }
            self.add_problem(problem);
        }
        Ok(())
    }

    fn is_reported(&self, span: crate::Span, message: &str) -> bool {
        self.problems.iter().any(|it| it.span == span && it.message == message)
    }

    /// A condition may come up on several paths, and is reported once.
    pub(super) fn add_problem(&mut self, problem: Problem) {
        if !self.is_reported(problem.span, &problem.message) && self.problems.len() < FAILURES {
            self.problems.push(problem);
        }
    }

    /// A formula over named states as the source would have it, with primes.
    fn show_part(&mut self, part: TermId, point: &Point, duty: Duty) -> Built<String> {
        let [before, after] = places::implicit_states(self.builder)?;
        let is_relation =
            matches!(duty, Duty::Step(_) | Duty::Interfere { .. } | Duty::Finish { .. });
        let mut states = self.states_in(&[part]);
        // It prints as `x(old)`.
        states.retain(|&it| it != self.instance.start || matches!(duty, Duty::Finish { .. }));
        let is_primed = |state| {
            is_relation
                && state == point.state
                && (states.len() > 1 || matches!(duty, Duty::Finish { .. }))
        };
        let pairs = Vec::from_iter(
            states.iter().map(|&it| (it, if is_primed(it) { after } else { before })),
        );
        let part = self.builder.terms.substitute(part, &[], &pairs)?;
        self.builder.show(part)
    }

    /// Whether the clauses read some variable, and none at the end.
    pub(super) fn only_reads_the_start(&mut self, ensures: &[Clause]) -> Built<bool> {
        let (relation, states) =
            (keeping(self.builder, ensures, &[])?, places::implicit_states(self.builder)?);
        let formula = self.builder.terms.apply_all(relation, &states)?;
        Ok(self.builder.mentions(formula, &states[..1])
            && !self.builder.mentions(formula, &states[1..]))
    }

    /// The likely mistake, where the failure points to one.
    fn advice(&mut self, &Failure { clause, duty, .. }: &Failure<'_, 'a>) -> Built<Vec<String>> {
        let line = match (duty, clause.role, &clause.owner) {
            (Duty::StandStill, ..) => {
                "code takes such steps whenever it reads or waits, so allow them, as in `x' ≥ x` or `x' = x ∨ …`".into()
            }
            (Duty::Step(_) | Duty::Interfere { .. }, Role::ImplicitRely, Some(Owner::Callee(name))) => {
                format!("`{name}` has no `rely`, so it relies on nobody changing a variable that it mentions; give it one that allows this")
            }
            (Duty::Step(_) | Duty::Interfere { .. }, Role::ImplicitRely, _) => {
                "a thread that is not a call relies on nobody changing what it mentions; to allow more, make it a procedure with a `rely`".into()
            }
            (Duty::Step(Actor::Call(_) | Actor::Thread(_)) | Duty::Interfere { actor: Actor::Thread(_) | Actor::Sibling(_), .. }, ..) => {
                "a call is known by its contract alone, so its `guar` has to rule this step out".into()
            }
            (Duty::Finish { context, last_step }, ..) => return self.about_ensures(context, last_step, clause),
            _ => return Ok(Vec::new()),
        };
        Ok(vec![format!("note: {line}")])
    }

    fn about_ensures(
        &mut self,
        context: &Context<'a>,
        last_step: &Point,
        clause: &Clause<'a>,
    ) -> Built<Vec<String>> {
        let start = self.instance.start;
        let at_last_step = self.builder.terms.apply_all(clause.term, &[start, last_step.state])?;
        let line = if self.only_reads_the_start(std::slice::from_ref(clause))? {
            format!("it has no primed variable; {PRIMES}")
        } else if self.is_out_of_reach(context, clause)? {
            OUT_OF_REACH.into()
        } else if self.is_exposed(context, clause)? {
            "no code can meet this contract: after any last step, the `rely` lets the environment break this `ensures`".into()
        } else if self.attempt(&mut last_step.clone(), at_last_step, RECENT_FACTS)?.is_some() {
            "it holds after the code's last step, but the `rely` lets the environment break it then"
                .into()
        } else {
            return Ok(Vec::new());
        };
        Ok(vec![format!("note: {line}")])
    }

    /// Code that reaches an impossible `ensures` breaks something else, and that error gets the note.
    pub(super) fn explain_impossible_contract(&mut self, context: &Context<'a>) -> Built<()> {
        let note = format!("note: {OUT_OF_REACH}");
        if let Some(first) = self.instance.contract.ensures.first()
            && !self.problems.is_empty()
            && self.problems.iter().all(|it| !it.details.contains(&note))
            && self.is_out_of_reach(context, first)?
        {
            self.problems[0].details.push(note);
        }
        Ok(())
    }

    /// Whether the clause is false after any steps that the contract allows, whatever the frame.
    fn is_out_of_reach(&mut self, context: &Context<'a>, clause: &Clause<'a>) -> Built<bool> {
        let (promises, mut start) = (&context.promises, context.entered.clone());
        let own = keeping(self.builder, &promises.guarantees, &promises.always)?;
        let steps =
            [context.rely, own].map(|relation| Step { relation, actor: Actor::Environment });
        let candidates = self.candidates(&promises.guarantees, &self.cells.clone())?;
        let bound = self.bound(&mut start, &steps, &promises.always, candidates)?;
        let mut end = self.supposing(None, &start, &[bound.invariant], &[])?;
        let ensured = keeping(self.builder, &self.instance.contract.ensures, &[])?;
        for relation in [clause.term, ensured] {
            let formula = self.builder.terms.apply_all(relation, &[start.state, end.state])?;
            let denial = self.builder.formula("not", &[formula])?;
            if self.attempt(&mut end, denial, RECENT_FACTS)?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether the clause fixes a variable at the end of which the rely says nothing.
    fn is_exposed(&mut self, context: &Context<'a>, clause: &Clause<'a>) -> Built<bool> {
        let states = places::implicit_states(self.builder)?;
        let formula = self.builder.terms.apply_all(clause.term, &states)?;
        let Some([cell, value]) = self.builder.terms.as_call(formula, "equal") else {
            return Ok(false);
        };
        let Some((place, state)) = places::read_by(&self.builder.terms, cell) else {
            return Ok(false);
        };
        let relied = Mentions::of(self.builder, &[context.rely])?;
        let has_rely = self.instance.procedure.clauses.iter().any(|it| it.0 == ClauseKind::Rely);
        let is_free = has_rely
            && !relied.is_opaque
            && relied.places.iter().all(|it| it.variable != place.variable);
        Ok(is_free && state == states[1] && !self.builder.mentions(value, &states[1..]))
    }
}
