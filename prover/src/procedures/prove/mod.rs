//! Proving a procedure by symbolic execution.
//!
//! Each state that a run passes through has a name, and the value of each variable in it is a term
//! over earlier states. `path` holds what is known on the way, and `knowledge` adds to it. Where
//! something must hold, `conditions` gives it to the solver with the values put in. `rules` is the
//! one place that knows the laws, which then join the conditions into a derivation.

mod bounds;
mod conditions;
mod context;
mod failures;
mod inquiry;
mod knowledge;
mod loops;
mod merging;
mod path;
mod reading;
mod rules;
mod statements;
mod threads;
mod trace;
mod variants;

use super::places::Place;
use super::program::{Instance, MapTerms, Role};
use crate::analysis::Known;
use crate::problem;
use crate::reasoning::{Refusal, Setting};
use crate::source::Problem;
use crate::typing::Scope;
use failures::Duty;
use inquiry::Inquiry;
use path::{Entry, Point};
use rgcert_checker::certificate::{Note, Notes};
use rgcert_checker::{Fault, TermId, TypeId};
use rgcert_solver::builder::{Builder, Built, Stop, Thm};
use rgcert_syntax::Span;
use rustc_hash::FxHashMap;

struct Executor<'e, 'a> {
    builder: &'e mut Builder,
    scope: &'e mut Scope,
    setting: Setting<'e>,
    instance: &'e Instance<'a>,
    /// The variables and elements whose values are tracked. None is a part of another.
    cells: Vec<Place>,
    /// Each with the position of the one before it; see [`Point`].
    entries: Vec<(Option<usize>, Entry)>,
    /// The facts from the start of the procedure, which any condition may need.
    initial_facts: Vec<Thm>,
    /// Whether to summarise what the branches of a conditional have in common.
    has_many_branches: bool,
    /// The facts after `begin using`, if they are the same in every state.
    cited: Option<Vec<Thm>>,
    /// What a frame leaves alone, by the formula that says so.
    frame_lemmas: FxHashMap<TermId, Thm>,
    notes: Notes,
    solved: FxHashMap<Thm, Vec<Thm>>,
    /// A condition that fails is recorded here and leaves a hole, so that the others are checked too.
    problems: Vec<Problem>,
    /// How often one has failed, on any path.
    failures: usize,
    /// The invariants of the loops around the statement at hand, and the span of that.
    invariants: Vec<TermId>,
    statement_at_hand: Span,
    /// Whether some condition has used up its budget.
    has_run_out: bool,
    /// Why less is known of the environment than the rely says, if that is so.
    lost: Vec<String>,
    /// Whether a fact that is cited has an error that was reported elsewhere.
    cites_broken_fact: bool,
    inquiry: Option<Inquiry<'a>>,
}

/// The proof of an instance's theorem, as it was built.
pub struct Derivation {
    pub root: Thm,
    pub notes: Notes,
    pub warnings: Vec<Problem>,
    /// Each theorem that the solver proved, with the cited facts that it was given.
    pub solved: FxHashMap<Thm, Vec<Thm>>,
}

pub fn derive(
    builder: &mut Builder,
    scope: &mut Scope,
    setting: Setting,
    instance: &Instance,
) -> Result<Derivation, Refusal> {
    let span = instance.procedure.name.span;
    let adopted = adopted(builder, instance).map_err(|stop| stopped(span, stop))?;
    let mut executor =
        Executor::new(builder, scope, setting, &adopted).map_err(|stop| stopped(span, stop))?;
    let proved = executor.procedure();
    let Executor { mut problems, notes, solved, cites_broken_fact, .. } = executor;
    match proved {
        Ok((root, warnings)) if problems.is_empty() && !cites_broken_fact => {
            Ok(Derivation { root, notes, warnings, solved })
        }
        other => {
            problems.sort_by_key(|problem| problem.span.start);
            problems.extend(other.err().map(|stop| stopped(span, stop)));
            Err(Refusal { problems, offered: Vec::new() })
        }
    }
}

/// What is known when the innermost statement at the offset starts.
pub fn known_at(
    builder: &mut Builder,
    scope: &mut Scope,
    setting: Setting,
    instance: &Instance,
    offset: usize,
) -> Option<Known> {
    let adopted = adopted(builder, instance).ok()?;
    let mut executor = Executor::new(builder, scope, setting, &adopted).ok()?;
    executor.inquiry = Some(Inquiry::at(offset));
    // The statement may have been reached before a limit was met.
    executor.procedure().ok();
    executor.answer_inquiry()
}

fn adopted<'a>(builder: &mut Builder, instance: &Instance<'a>) -> Built<Instance<'a>> {
    let mut adopted = instance.clone();
    adopted.map_terms(&mut |term| builder.adopt(term))?;
    Ok(adopted)
}

fn stopped(span: Span, stop: Stop) -> Problem {
    match stop {
        Stop::Kernel(Fault::Limit { .. }) => problem::unusable(span, stop.to_string()),
        _ => problem::refused(span, format!("the prover could not build this proof: {stop}")),
    }
}

/// An element is tracked alone only if nothing else of its variable is mentioned, not even by the
/// implicit rely.
fn cells(builder: &mut Builder, instance: &Instance) -> Built<Vec<Place>> {
    let (mentioned, mut cells) = (&instance.mentions.places, Vec::new());
    for place in mentioned {
        let whole = Place::whole(place.variable);
        let unchanged = whole.unchanged(builder)?;
        let is_alone = mentioned.iter().filter(|it| it.variable == place.variable).count() == 1
            && instance.contract.relies.iter().all(|it| it.term != unchanged);
        cells.push(if is_alone { place.clone() } else { whole });
    }
    let all = builder.terms.variables().iter().filter(|_| instance.mentions.is_opaque);
    Ok(super::places::union(cells.into_iter().chain(all.map(|&it| Place::whole(it)))))
}

impl<'e, 'a> Executor<'e, 'a> {
    fn new(
        builder: &'e mut Builder,
        scope: &'e mut Scope,
        setting: Setting<'e>,
        instance: &'e Instance<'a>,
    ) -> Built<Self> {
        let span = instance.procedure.name.span;
        let place = Some(setting.source.place(problem::span(span)));
        Ok(Self {
            cells: cells(builder, instance)?,
            has_many_branches: merging::count_conditionals(&instance.body)
                > merging::FEW_CONDITIONALS,
            notes: Notes { place, ..Notes::default() },
            entries: Vec::new(),
            initial_facts: Vec::new(),
            cited: None,
            invariants: Vec::new(),
            statement_at_hand: span,
            has_run_out: false,
            lost: Vec::new(),
            frame_lemmas: FxHashMap::default(),
            solved: FxHashMap::default(),
            problems: Vec::new(),
            failures: 0,
            cites_broken_fact: false,
            inquiry: None,
            instance,
            builder,
            scope,
            setting,
        })
    }

    fn procedure(&mut self) -> Built<(Thm, Vec<Problem>)> {
        let Instance { contract, body, start, procedure, .. } = self.instance;
        let specification = contract.specification(self.builder)?;
        let mut point = Point::at(*start);
        let origin = point.clone();
        self.fix(&mut point, *start);
        let required = self.builder.terms.apply(specification.precondition, *start)?;
        let required = self.assume(&mut point, required)?;
        self.learn(&mut point, &[required], &[*start])?;
        self.note_moment(&mut point, trace::Moment::Start)?;
        self.initial_facts = self.facts(&point, usize::MAX)?;
        point.pinned.push(*start);
        self.cited_at_begin(&point, self.builder.conclusion(required))?;
        let mut warnings = self.warnings(&point)?;

        let context = self.enter(&point, specification.rely, contract.clone().into())?;
        let open = self.execute(&context, &point, body)?;
        let post = self.builder.terms.apply(specification.postcondition, *start)?;
        let mut proofs = Vec::new();
        for exit in &open.exits {
            let mut end = self.later(&context, exit)?;
            let goal = self.builder.terms.apply(post, end.state)?;
            let labels = self.labels(&contract.ensures, &[*start, end.state])?;
            let duty = Duty::Finish { context: &context, last_step: exit };
            let thm = self.establish(&mut end, goal, &labels, duty)?;
            proofs.push(self.close(&end, exit, thm)?);
        }
        self.explain_impossible_contract(&context)?;
        if warnings.is_empty() {
            warnings.extend(self.endless_warning(&open.exits)?);
        }
        let met = self.as_contract(&context, &point, [body.code, post], open, proofs)?;
        let promised = self.framed_guarantee(specification.guarantee, &contract.frame)?;
        let thm = if promised == met.guarantee {
            met.theorem
        } else {
            self.as_promised(&context, &mut point, met, promised)?
        };
        let thm = self.close(&point, &origin, thm)?;
        let root = self.introduce_contract(specification, body.code, thm)?;
        self.note_program(root, procedure.span);
        Ok((root, warnings))
    }

    /// Puts the program's text into the certificate, for reports and for Isabelle's reader.
    fn note_program(&mut self, root: Thm, span: Span) {
        let mut text = self.setting.source.text[span.start..span.end].to_owned();
        if !self.instance.ghosts.is_empty() {
            text += &format!("\n# ghosts: {}", self.instance.ghosts.join(", "));
        }
        let place = self.setting.source.place(problem::span(span));
        self.notes.steps.push(Note { node: root.0, text, place });
    }

    /// About a contract that is met, but that probably does not say what was meant.
    fn warnings(&mut self, start: &Point) -> Built<Vec<Problem>> {
        let (Instance { contract, procedure, .. }, mut warnings) = (self.instance, Vec::new());
        let falsity = self.builder.formula("false", &[])?;
        let first = contract.clauses().find(|it| matches!(it.role, Role::Requires | Role::Always));
        if let Some(first) = first
            && self.attempt(&mut start.clone(), falsity, usize::MAX)?.is_some()
        {
            let message =
                format!("`{}` says nothing: no state meets its precondition", procedure.name.text);
            warnings.push(problem::warning(first.span, message));
        }
        if let Some(first) = contract.ensures.first()
            && self.only_reads_the_start(&contract.ensures)?
        {
            let message = "this `ensures` has no primed variable, so it speaks only of the start";
            warnings.push(problem::warning(first.span, message).with([failures::PRIMES.into()]));
        }
        Ok(warnings)
    }

    /// A partial procedure that never ends meets any `ensures`.
    fn endless_warning(&mut self, exits: &[Point]) -> Built<Option<Problem>> {
        let Instance { contract, procedure, .. } = self.instance;
        let Some(first) = contract.ensures.first().filter(|_| contract.is_partial) else {
            return Ok(None);
        };
        let falsity = self.builder.formula("false", &[])?;
        for exit in exits {
            if self.attempt(&mut exit.clone(), falsity, conditions::RECENT_FACTS)?.is_none() {
                return Ok(None);
            }
        }
        let message = format!("this `ensures` says nothing: `{}` never ends", procedure.name.text);
        Ok((*first.text != *"false").then(|| problem::warning(first.span, message)))
    }

    fn fresh_state(&mut self) -> Built<TermId> {
        self.builder.fresh("s", TypeId::STATE)
    }
}
