//! Elaborating a proof, as a paper writes it, into nodes of the DAG.
//!
//! For one step, `citation` reads the hint, `plan` guesses instances of its laws, `silent` shows
//! that they join up, `goals` proves their premises and `context` lifts them to the whole command.

mod advice;
mod citation;
mod context;
mod doubts;
mod elision;
mod exact;
mod failure;
mod goals;
mod induction;
mod law;
mod locals;
mod loop_advice;
mod plan;
mod shape;
mod silent;
mod step;
mod usage;
mod wording;

pub use citation::CLOSURE;
pub use exact::{Values, read_off};
pub use law::mentions_commands;
pub use shape::Shapes;
pub use wording::readable;

use crate::Progress;
use crate::analysis::Verdict;
use crate::catalogue::Citable;
use crate::journal::{self, Evidence, Journal};
use crate::limits::FAILURES;
use crate::problem;
use crate::shorten::shorten;
use crate::source::{Problem, Severity, Source};
use crate::typing::{self, Scope, Typer};
use failure::{Attempt, Miss};
use goals::Facts;
use law::{Law, related};
use rgcert_checker::certificate::{Note, Notes};
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::Unproved;
use rgcert_solver::builder::{Builder, FactId, Thm};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Abbreviation, Argument, Citation, Expr, Hint, Relation, Step, Theorem};
use rustc_hash::{FxHashMap, FxHashSet};
use usage::Usage;

pub struct Proof {
    pub root: Thm,
    pub notes: Notes,
    pub usage: Usage,
}

pub struct Refusal {
    /// There may be none to add to those of the theorems that the proof uses.
    pub problems: Vec<Problem>,
    /// The facts that the advice in them names.
    pub offered: Vec<FactId>,
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self { problems: vec![problem], offered: Vec::new() }
    }
}

#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub catalogue: Citable<'a>,
    pub source: &'a Source,
    /// The theorems that are known to have no proof.
    pub unproved: &'a FxHashSet<FactId>,
    pub progress: &'a dyn Fn(Progress),
    pub journal: Option<&'a Journal>,
}

/// How hard to try. Both measures are counts, so a verdict never depends on the machine.
#[derive(Clone, Copy)]
struct Effort {
    /// The most that the implicit rewrites of one plan may cost.
    cost: u32,
    /// The budget of one proviso.
    steps: usize,
}

impl Effort {
    const FULL: Self = Self { cost: 4, steps: rgcert_solver::STEPS };
    /// For advice, and for the rest of a step once a proviso has used up its budget.
    const QUICK: Self = Self { cost: 1, steps: 200_000 };
    /// For shortcuts, whose conditions nearly always fail.
    const MINIMAL: Self = Self { cost: 1, steps: 50_000 };
}

/// Failed steps of one theorem that get advice. Each means trying the whole library.
const ADVICE_LIMIT: usize = 3;

/// A goal, the facts for it, and the bound on closures.
type Question = (TermId, Vec<Thm>, Option<TermId>);

struct Prover<'a> {
    builder: &'a mut Builder,
    scope: &'a mut Scope,
    setting: Setting<'a>,
    shapes: shape::Shapes,
    effort: Effort,

    locals: locals::Locals,
    /// The hint being elaborated, and its `closure` argument.
    hint: Span,
    closure: Option<TermId>,
    /// What the step of an induction may use, while that is the hint.
    hypotheses: Option<induction::Hypotheses>,
    /// Each answer, with the budget that it had.
    provisos: FxHashMap<Question, (Result<Thm, Unproved>, usize)>,
    notes: Notes,
    /// A step that fails is recorded here and leaves a hole, so that the others are checked too.
    misses: Vec<Option<Problem>>,
    offered: Vec<FactId>,
    usage: Usage,
}

/// The proof of `statement`, whose parameters are in `scope`.
pub fn prove(
    builder: &mut Builder,
    scope: &mut Scope,
    setting: Setting,
    theorem: &Theorem,
    statement: &Statement,
) -> Result<Proof, Refusal> {
    let span = theorem.claim.name.span;
    let notes = Notes {
        place: Some(setting.source.place(problem::span(span))),
        assumptions: theorem.claim.assumptions(),
        ..Notes::default()
    };
    let usage = Usage::of_theorem(scope);
    let mut prover = Prover { notes, usage, ..Prover::new(builder, scope, setting, span) };
    let root = prover.theorem(theorem, statement, true).map_err(|miss| {
        prover.misses.push(miss.into_problem(prover.builder, span));
    });
    match root {
        Ok(root) if prover.misses.is_empty() => {
            prover.usage.as_written = Some(root);
            let root = shorten(prover.builder, root, &mut prover.notes);
            Ok(Proof { root, notes: prover.notes, usage: prover.usage })
        }
        _ => Err(Refusal {
            problems: prover.misses.into_iter().flatten().collect(),
            offered: prover.offered,
        }),
    }
}

/// The formulas that the facts after a `using` give for a proof of `goal`. The error is `None` if it
/// follows from one that has been reported.
pub fn cited_facts(
    builder: &mut Builder,
    scope: &mut Scope,
    setting: Setting,
    citations: &[Citation],
    goal: TermId,
) -> Result<Vec<Thm>, Option<Problem>> {
    let (mut prover, mut facts) =
        (Prover::new(builder, scope, setting, Span::default()), Facts::default());
    for citation in citations {
        let added = prover.cite(citation, goal).and_then(|it| prover.add_facts(&mut facts, it));
        added.map_err(|miss| miss.into_problem(prover.builder, citation.name.span))?;
    }
    Ok(facts.formulas)
}

impl<'a> Prover<'a> {
    fn new(
        builder: &'a mut Builder,
        scope: &'a mut Scope,
        setting: Setting<'a>,
        hint: Span,
    ) -> Self {
        Self {
            builder,
            scope,
            setting,
            shapes: shape::Shapes::default(),
            effort: Effort::FULL,
            locals: locals::Locals::default(),
            hint,
            closure: None,
            hypotheses: None,
            provisos: FxHashMap::default(),
            notes: Notes::default(),
            misses: Vec::new(),
            offered: Vec::new(),
            usage: Usage::default(),
        }
    }

    fn note(&self, thm: Thm, text: &str, span: Span) -> Note {
        Note {
            node: thm.0,
            text: text.into(),
            place: self.setting.source.place(problem::span(span)),
        }
    }

    /// `premises ⇒ conclusion`
    fn theorem(
        &mut self,
        theorem: &Theorem,
        statement: &Statement,
        is_outermost: bool,
    ) -> Attempt<Thm> {
        let outer = self.locals.iter().len();
        for ((name, _), &premise) in theorem.claim.assumes.iter().zip(&statement.premises) {
            let assumed = self.builder.assume(premise)?;
            self.locals.push(Law::of_local(self.builder, &name.text, assumed, &[], &[])?);
        }
        for Abbreviation { name, ty, body } in &theorem.abbreviations {
            let types = &mut self.builder.terms.types;
            let ty = ty.as_ref().map(|ty| typing::resolve_type(types, ty)).transpose()?;
            let written = Typer::any(self.builder, self.scope, body, ty)?;
            self.scope.bind(name, self.builder.erase_names(written)?)?;
            let terms = &self.builder.terms;
            self.scope.note_type(name, || terms.types.show(terms.type_of(written)));
        }
        for subproof in &theorem.subproofs {
            self.subproof(subproof)?;
        }
        let mut thm = match &theorem.argument {
            Argument::Hint(hint) if hint.induction.is_some() => {
                self.induction(&theorem.claim, statement, hint, is_outermost)?
            }
            Argument::Hint(hint) => self.step(statement.conclusion, hint, is_outermost)?,
            Argument::Calculation { first, steps } => {
                self.calculation(statement.conclusion, first, steps, is_outermost)?
            }
        };
        self.locals.truncate(outer);
        for &premise in statement.premises.iter().rev() {
            thm = self.builder.discharge(premise, thm)?;
        }
        Ok(thm)
    }

    fn subproof(&mut self, subproof: &Theorem) -> Attempt<()> {
        let (claim, outer) = (&subproof.claim, self.scope.locals.len());
        if !claim.operators.is_empty() || claim.is_also_partial {
            return Err(problem::unusable(
                claim.name.span,
                "only a theorem, not a `have`, can range over `⊗` or be `also partial`",
            )
            .into());
        }
        if self.locals.find(&claim.name.text).is_some() {
            return Err(problem::unusable(
                claim.name.span,
                format!("`{}` already names a fact here", claim.name.text),
            )
            .into());
        }
        let statement = typing::statement(self.builder, self.scope, claim)?;
        let mut thm = self.theorem(subproof, &statement, false)?;
        self.scope.locals.truncate(outer);
        for &param in statement.params.iter().rev() {
            thm = self.builder.generalise(param, thm)?;
        }
        self.usage.subproofs.insert(thm);
        self.notes.subproofs.push(self.note(thm, &claim.name.text, claim.name.span));
        let params: Vec<_> = claim.params.iter().map(|param| param.name.text.clone()).collect();
        let premises = claim.assumptions();
        self.locals.push(Law::of_local(self.builder, &claim.name.text, thm, &params, &premises)?);
        Ok(())
    }

    fn calculation(
        &mut self,
        goal: TermId,
        first: &Expr,
        steps: &[Step],
        is_outermost: bool,
    ) -> Attempt<Thm> {
        let mut lines = Vec::new();
        for line in [first].into_iter().chain(steps.iter().map(|step| &step.result)) {
            lines.push(Typer::term(self.builder, self.scope, line, TypeId::CMD)?);
        }
        let mut links = Vec::new();
        for (step, pair) in steps.iter().zip(lines.windows(2)) {
            let claim = typing::relate(self.builder, step.relation, [pair[0], pair[1]])?;
            links.push(self.step(claim, &step.hint, is_outermost)?);
        }
        let first_of = |relation| steps.iter().find(|step| step.relation == relation);
        let (forward, backward) = (first_of(Relation::RefinedBy), first_of(Relation::Refines));
        if let (Some(_), Some(step)) = (forward, backward) {
            return Err(problem::refused(
                step.hint.span,
                "a calculation cannot have steps in both directions",
            )
            .into());
        }
        let mut spans = [first.span, steps[steps.len() - 1].result.span];
        if backward.is_some() {
            spans.reverse();
            links.reverse();
            for link in &mut links {
                *link =
                    if self.builder.is_equation(*link) { self.builder.sym(*link)? } else { *link };
            }
        }
        let whole = self.builder.chain(&links)?;

        let Some((stated, is_equation)) = related(self.builder, goal) else {
            return Err(problem::refused(first.span, "a calculation proves a refinement or an equation of commands, and this statement is neither").into());
        };
        if let Some(step) = forward.or(backward).filter(|_| is_equation) {
            return Err(problem::refused(
                step.hint.span,
                "the theorem states an equality, and this step is only a refinement",
            )
            .into());
        }
        let mut arrival = self.arrive(whole, stated, spans);
        if arrival.is_err() && self.builder.is_equation(whole) {
            let converse = self.builder.sym(whole)?;
            arrival = self.arrive(converse, stated, spans).or(arrival);
        }
        Ok(if is_equation { arrival? } else { self.builder.as_refinement(arrival?)? })
    }

    /// Joins the ends of a calculation to the sides of the statement.
    fn arrive(&mut self, whole: Thm, stated: [TermId; 2], spans: [Span; 2]) -> Attempt<Thm> {
        let ends = self.builder.sides(whole)?;
        let mut joints = Vec::new();
        for (side, [a, b]) in [[stated[0], ends[0]], [ends[1], stated[1]]].into_iter().enumerate() {
            match self.equate(a, b, &[]) {
                Ok(joint) => joints.push(joint),
                Err(miss @ Miss::Stopped(_)) => return Err(miss),
                Err(_) => {
                    let message = format!(
                        "the calculation does not reach the {} side of the statement",
                        ["left", "right"][side]
                    );
                    let details = [
                        format!("the statement has:   {}", readable(self.builder, stated[side])),
                        format!("the calculation has: {}", readable(self.builder, ends[side])),
                    ];
                    return Err(problem::refused(spans[side], message).with(details).into());
                }
            }
        }
        Ok(self.builder.chain(&[joints[0], whole, joints[1]])?)
    }

    fn step(&mut self, goal: TermId, hint: &Hint, is_outermost: bool) -> Attempt<Thm> {
        if self.usage.is_trial {
            return self.try_without_suspects(goal, hint);
        } else if self.misses.len() >= FAILURES {
            let message = format!("{FAILURES} steps have failed, so the rest are not checked");
            return Err(problem::refused(hint.span, message).into());
        }
        (self.hint, self.effort) = (hint.span, Effort::FULL);
        self.builder.begin_step();
        let attempt = self.by_hint(goal, hint);
        self.builder.begin_step();
        let (thm, verdict) = match attempt {
            Ok(thm) => {
                self.note_usage(hint, thm);
                (thm, if hint.sorry().is_some() { Verdict::Hole } else { Verdict::Proved })
            }
            Err(miss) => {
                let problem = self.with_advice(miss, goal, hint);
                let is_refused =
                    problem.as_ref().is_some_and(|it| it.severity == Severity::Refused);
                self.misses.push(problem);
                self.builder.begin_step();
                let verdict = if is_refused { Verdict::Refused } else { Verdict::Unusable };
                (self.builder.hole(goal)?, verdict)
            }
        };
        (self.closure, self.effort) = (None, Effort::FULL);
        (self.setting.progress)(Progress::Advanced);
        let text = &self.setting.source.text[hint.span.start..hint.span.end];
        let words = || Vec::from_iter(text.split_whitespace()).join(" ");
        if is_outermost {
            self.notes.steps.push(self.note(thm, &words(), hint.span));
        }
        if let Some(journal) = self.setting.journal {
            journal.note_check(hint.span, words(), verdict);
        }
        Ok(thm)
    }

    /// The error for a step, unless it follows from one that has been reported.
    fn with_advice(&mut self, miss: Miss, goal: TermId, hint: &Hint) -> Option<Problem> {
        let wants_advice = matches!(miss, Miss::Asked) || self.misses.len() < ADVICE_LIMIT;
        let counterexample = miss.counterexample().map(journal::values).unwrap_or_default();
        let mut problem = miss.into_problem(self.builder, hint.span)?;
        let advice = match wants_advice && problem.severity == Severity::Refused {
            true => self.advice(goal, hint),
            false => Vec::new(),
        };
        if let Some(journal) = self.setting.journal {
            let offers = advice.iter().filter_map(|line| line.strip_prefix(advice::HOLDS));
            let is_at_hint = problem.span == problem::span(hint.span);
            let hints = offers.filter(|_| is_at_hint).map(String::from).collect();
            journal.note_evidence(&problem, Evidence { counterexample, hints });
        }
        problem.details.extend(advice);
        Some(problem)
    }

    fn by_hint(&mut self, goal: TermId, hint: &Hint) -> Attempt<Thm> {
        if hint.laws.is_empty() {
            return Err(Miss::Asked);
        }
        let bound = hint
            .laws
            .iter()
            .flat_map(|law| &law.arguments)
            .find(|argument| argument.0.text == citation::CLOSURE);
        self.closure = bound
            .map(|(_, relation)| Typer::term(self.builder, self.scope, relation, TypeId::REL))
            .transpose()?;
        let mut facts = Facts::default();
        for citation in &hint.using {
            if self.usage.leaves_out(citation) {
                continue;
            }
            let readings = self.cite(citation, goal)?;
            self.add_facts(&mut facts, readings)?;
        }
        if hint.sorry().is_some() {
            return Ok(self.builder.hole(goal)?);
        } else if let Some(variable) = &hint.induction {
            return self.inductive_step(goal, variable, facts);
        }
        let is_cited = |name: &str| {
            self.locals.find(name).is_some() || !self.setting.catalogue.find(name).is_empty()
        };
        if matches!(&hint.laws[..], [only] if only.name.text == "logic" && !is_cited("logic")) {
            return self.discharge(goal, &facts, "logic");
        }
        let mut chain = Vec::new();
        for citation in &hint.laws {
            chain.extend(std::iter::repeat_n(self.cite(citation, goal)?, citation.times));
        }
        self.by_laws(goal, &chain, facts)
    }

    fn by_laws(&mut self, goal: TermId, chain: &[Vec<Law>], mut facts: Facts) -> Attempt<Thm> {
        if let [readings] = chain
            && let Some(thm) = self.exactly(goal, readings, &facts.formulas)?
        {
            return Ok(thm);
        }
        let is_step = related(self.builder, goal).is_some();
        let mut closest = None;
        if is_step {
            let chain: Vec<_> = chain.iter().map(Vec::as_slice).collect();
            let effort = self.effort;
            if let Ok(Some(thm)) = self.rewrite_briefly(goal, &chain, &facts) {
                return Ok(thm);
            }
            self.effort = effort;
            match self.rewrite(goal, &chain, &facts) {
                Ok(thm) => return Ok(thm),
                Err(miss) => closest = Some(miss),
            }
        }
        if let [laws] = chain {
            // A principle such as induction has any formula for its conclusion.
            let is_principle =
                |law: &&Law| !is_step || (self.builder.head_name(law.conclusion).is_none());
            let principles: Vec<_> = laws.iter().filter(is_principle).cloned().collect();
            match self.conclude(goal, &principles, &facts) {
                Ok(thm) => return Ok(thm),
                Err(miss) => closest = Some(miss.or_closer(closest)),
            }
        }
        if is_step {
            return Err(closest.unwrap_or(Miss::NotAStep));
        }
        // For a formula, the laws are so many more facts.
        for laws in chain {
            self.add_facts(&mut facts, laws.clone())?;
        }
        self.discharge(goal, &facts, "logic").map_err(|miss| miss.or_closer(closest))
    }
}
