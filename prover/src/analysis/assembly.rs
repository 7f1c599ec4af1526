//! Putting an [`Analysis`] together from the outline and from the outcomes that are known.

use super::fingerprint::Keys;
use super::outcome::Outcome;
use super::{Analysis, Check, Finding, Names, Theorem, Typed, Verdict};
use crate::elaborate::{Elaborated, in_theorem};
use crate::modules::{Loaded, Module};
use crate::proving::{Claimed, Failures, Task};
use crate::review::{self, Review};
use crate::source::{Diagnostic, Problem, Span};
use crate::{journal, problem};
use rgcert_solver::builder::FactId;
use rgcert_syntax::ast::{BrokenKind, Item, Name};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::sync::Arc;

pub struct Assembly<'a> {
    modules: &'a [Module],
    names: Arc<Names>,
}

/// The tasks whose outcomes are known, each with its position.
type Tried<'a> = Vec<(usize, &'a Task<'a>, &'a Outcome)>;

impl<'a> Assembly<'a> {
    pub fn of(loaded: &'a Loaded) -> Self {
        Self { modules: &loaded.modules, names: Names::of(&loaded.modules).into() }
    }

    /// For sources that cannot be typed at all.
    pub fn unread(&self, errors: Vec<Diagnostic>) -> Analysis {
        self.with(errors.into_iter().map(Finding::from).collect(), Vec::new(), Vec::new())
    }

    /// There may be fewer outcomes than tasks.
    pub fn analysis(
        &self,
        elaborated: &Elaborated,
        outcomes: &[Option<Arc<Outcome>>],
        keys: &Keys,
    ) -> Analysis {
        let Elaborated { scope, tasks, .. } = elaborated;
        let pairs = tasks.iter().zip(outcomes).enumerate();
        let tried =
            Tried::from_iter(pairs.filter_map(|(at, (task, it))| Some((at, task, it.as_deref()?))));
        for &(_, task, outcome) in &tried {
            let file = scope.file_at(task.declarations);
            for warning in &outcome.noted.warnings {
                scope.files.warn(file, moved_problem(warning, outcome, task));
            }
            for (span, ty) in &outcome.noted.types {
                scope.files.note_type(file, moved_syntax(*span, outcome, task), || ty.clone());
            }
        }
        let mut findings = errors(elaborated, &tried);
        let is_complete = findings.is_empty() && tried.len() == tasks.len();
        let warnings = scope.files.warnings().into_iter().chain(reviews(&tried, keys, is_complete));
        findings.extend(warnings.map(Finding::from));
        self.with(findings, theorems(elaborated, outcomes, keys), self.types(elaborated))
    }

    fn with(
        &self,
        findings: Vec<Finding>,
        stated: Vec<(usize, Theorem)>,
        types: Vec<Typed>,
    ) -> Analysis {
        let sources = self.modules.iter().map(|module| module.source.clone()).collect();
        let (theorems, names) = (self.with_those_left_out(stated), self.names.clone());
        Analysis { sources, findings, theorems, types, names, proved: 0 }
    }

    fn types(&self, elaborated: &Elaborated) -> Vec<Typed> {
        let of_file = |(file, Module { source, .. }): (usize, &'a Module)| {
            let whole = rgcert_syntax::Span { start: 0, end: source.text.len() };
            let types = elaborated.scope.files.noted_within(file, whole).types.into_iter();
            types.map(|(span, ty)| Typed { source: source.clone(), span: problem::span(span), ty })
        };
        self.modules.iter().enumerate().flat_map(of_file).collect()
    }

    /// Adds the theorems that could not be stated, and puts all in the order of the text.
    fn with_those_left_out(&self, stated: Vec<(usize, Theorem)>) -> Vec<Theorem> {
        let mut by_place = BTreeMap::<_, Vec<_>>::new();
        for (file, theorem) in stated {
            by_place.entry((file, theorem.span.start)).or_default().push(theorem);
        }
        for (file, Module { source, file: tree, .. }) in self.modules.iter().enumerate() {
            let claims = tree.items.iter().filter(|item| match item {
                Item::Broken(it) => matches!(it.kind, BrokenKind::Theorem | BrokenKind::Procedure),
                _ => matches!(item, Item::Theorem(_) | Item::Procedure(_)),
            });
            for Name { text, span } in claims.filter_map(Item::name) {
                by_place.entry((file, span.start)).or_insert_with(|| {
                    vec![Theorem {
                        name: text.clone(),
                        source: source.clone(),
                        span: problem::span(*span),
                        verdict: Verdict::Unusable,
                        checks: Vec::new(),
                    }]
                });
            }
        }
        by_place.into_values().flatten().collect()
    }
}

fn moved_problem(problem: &Problem, outcome: &Outcome, task: &Task) -> Problem {
    Problem { span: outcome.moved(problem.span, task), ..problem.clone() }
}

fn moved_syntax(span: rgcert_syntax::Span, outcome: &Outcome, task: &Task) -> rgcert_syntax::Span {
    let Span { start, end } = outcome.moved(problem::span(span), task);
    rgcert_syntax::Span { start, end }
}

/// In the order in which `certify` gives them.
fn errors(elaborated: &Elaborated, tried: &Tried) -> Vec<Finding> {
    let mut errors =
        Vec::from_iter(elaborated.errors.iter().map(|(at, it)| (*at, Finding::from(it.clone()))));
    let mut failures = Failures::default();
    for &(at, task, outcome) in tried {
        if outcome.problems.is_empty() || !failures.is_first_of_its_text(task) {
            continue;
        }
        for (problem, evidence) in &outcome.problems {
            let diagnostic =
                in_theorem(task.module, &task.name, moved_problem(problem, outcome, task));
            let journal::Evidence { counterexample, hints } = evidence.clone();
            errors.push((at, Finding { counterexample, hints, ..diagnostic.into() }));
        }
    }
    errors.sort_by_key(|error| error.0);
    errors.into_iter().map(|error| error.1).collect()
}

/// While some proof is missing, it may yet need any lemma.
fn reviews(tried: &Tried, keys: &Keys, is_complete: bool) -> Vec<Diagnostic> {
    let (mut reviews, mut cited) = (Vec::new(), FxHashSet::<FactId>::default());
    for &(_, task, outcome) in tried.iter().rev() {
        let is_needed = !is_complete || !task.is_lemma || cited.contains(&task.fact);
        if is_needed {
            cited.extend(outcome.cited.iter().flat_map(|&it| keys.facts(it)));
        }
        let Review { suspect, unused, holes } = &outcome.review;
        let moved = |span| moved_syntax(span, outcome, task);
        let review = Review {
            suspect: suspect.iter().map(|it| moved_problem(it, outcome, task)).collect(),
            unused: unused.iter().map(|it| Name { span: moved(it.span), ..it.clone() }).collect(),
            holes: holes.iter().map(|&(span, is_used)| (moved(span), is_used)).collect(),
        };
        reviews.push((task, review, is_needed));
    }
    reviews.reverse();
    review::warnings(&reviews)
}

/// Each with the position of its file. An instance that serves a call counts only for its callers.
fn theorems(
    Elaborated { scope, tasks, .. }: &Elaborated,
    outcomes: &[Option<Arc<Outcome>>],
    keys: &Keys,
) -> Vec<(usize, Theorem)> {
    let (mut theorems, mut verdicts) = (Vec::new(), FxHashMap::default());
    for (at, task) in tasks.iter().enumerate() {
        let (mut verdict, mut checks) = (Verdict::Pending, Vec::new());
        if let Some(Some(outcome)) = outcomes.get(at) {
            let cited = outcome.cited.iter().flat_map(|&it| keys.facts(it));
            let inherited = cited.filter_map(|fact| verdicts.get(fact)).map(|&it| match it {
                Verdict::Proved | Verdict::Pending => it,
                _ => Verdict::Hole,
            });
            verdict = inherited.fold(outcome.verdict, Verdict::or_worse);
            let moved = |it: &Check| Check { span: outcome.moved(it.span, task), ..it.clone() };
            checks.extend(outcome.checks.iter().map(moved));
        }
        verdicts.insert(task.fact, verdict);
        if !matches!(&task.claim, Claimed::Procedure(instance) if !instance.is_main) {
            let (name, source) = (task.name.clone(), task.module.source.clone());
            let theorem = Theorem { name, source, span: problem::span(task.span), verdict, checks };
            theorems.push((scope.file_at(task.declarations), theorem));
        }
    }
    theorems
}
