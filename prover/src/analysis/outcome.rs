//! What came of one proof, in a form that outlives the version of the source that it was made for.

use super::fingerprint::{Fingerprint, Keys};
use super::{Check, OPTIONS, Verdict};
use crate::elaborate::Elaborated;
use crate::files::Noted;
use crate::journal::{Evidence, Journal};
use crate::problem;
use crate::proving::{Claimed, Task};
use crate::reasoning::Setting;
use crate::review::Review;
use crate::source::{Problem, Severity, Span};
use rgcert_solver::builder::FactId;
use rustc_hash::FxHashSet;

/// Its spans are those of that version; see [`Outcome::moved`].
pub struct Outcome {
    /// It takes the theorems that the proof cites for granted.
    pub verdict: Verdict,
    /// Whether it is refused, or is nothing but a hole. Advice does not offer it then.
    pub is_unproved: bool,
    pub problems: Vec<(Problem, Evidence)>,
    pub checks: Vec<Check>,
    pub review: Review,
    pub noted: Noted,
    /// The theorems that the proof cites, and those that its advice offers.
    pub cited: Vec<Fingerprint>,
    pub offered: Vec<Fingerprint>,
    /// Where its text started.
    start: usize,
    /// The line of that, if it speaks of lines.
    line: Option<u32>,
    /// What stood before it, if it may have suggestions from there.
    surroundings: Option<Fingerprint>,
}

fn first_line(task: &Task) -> u32 {
    task.module.source.place(problem::span(task.text)).line
}

impl Outcome {
    /// Tries the proof of the task at a position.
    pub fn of(
        elaborated: &Elaborated,
        at: usize,
        keys: &Keys,
        unproved: &FxHashSet<FactId>,
    ) -> Self {
        let (task, journal) = (&elaborated.tasks[at], Journal::default());
        let surroundings = elaborated.surroundings(&OPTIONS);
        let result = surroundings.in_workspace(task, unproved, &drop, |builder, scope, setting| {
            surroundings.verdict(
                builder,
                scope,
                Setting { journal: Some(&journal), ..setting },
                task,
            )
        });
        let statements = |facts: &mut dyn Iterator<Item = FactId>| {
            Vec::from_iter(FxHashSet::from_iter(facts.filter_map(|fact| keys.statement(fact))))
        };
        let file = elaborated.scope.file_at(task.declarations);
        let mut outcome = Self {
            verdict: Verdict::Proved,
            is_unproved: true,
            problems: Vec::new(),
            checks: journal.checks(),
            review: Review::default(),
            noted: elaborated.scope.files.noted_within(file, task.text),
            cited: Vec::new(),
            offered: Vec::new(),
            start: task.text.start,
            line: None,
            surroundings: None,
        };
        match result {
            Ok(proved) => {
                outcome.verdict =
                    if proved.proof.has_hole() { Verdict::Hole } else { Verdict::Proved };
                outcome.cited = statements(&mut proved.proof.citations());
                (outcome.is_unproved, outcome.review) = (proved.is_hole, proved.review);
            }
            Err(refusal) => {
                let is_refused = |it: &Problem| it.severity == Severity::Refused;
                let is_usable =
                    !refusal.problems.is_empty() && refusal.problems.iter().all(is_refused);
                outcome.verdict = if is_usable { Verdict::Refused } else { Verdict::Unusable };
                outcome.offered = statements(&mut refusal.offered.into_iter());
                let own = refusal.problems.into_iter().filter(|it| !problem::is_consequence(it));
                outcome.problems = own.map(|it| (it.clone(), journal.evidence_for(&it))).collect();
                let has_suggestions = !is_usable || matches!(task.claim, Claimed::Theorem(..));
                outcome.surroundings = has_suggestions.then(|| keys.surroundings(at));
            }
        }
        outcome.line = outcome.speaks_of_lines().then(|| first_line(task));
        outcome
    }

    fn speaks_of_lines(&self) -> bool {
        let errors = self.problems.iter().map(|it| &it.0);
        let problems = errors.chain(&self.review.suspect).chain(&self.noted.warnings);
        let texts = problems.flat_map(|it| it.details.iter().chain([&it.message]));
        texts.chain(self.checks.iter().map(|it| &it.claim)).any(|text| text.contains("line "))
    }

    /// Whether it also stands for a task that has the same fingerprint, in another place.
    pub fn still_holds(&self, task: &Task, surroundings: Fingerprint) -> bool {
        self.surroundings.is_none_or(|it| it == surroundings)
            && self.line.is_none_or(|it| it == first_line(task))
    }

    /// Where one of its spans is in the text of such a task.
    pub fn moved(&self, Span { start, end }: Span, task: &Task) -> Span {
        let [start, end] = [start, end]
            .map(|offset| (task.text.start + offset.saturating_sub(self.start)).min(task.text.end));
        Span { start, end }
    }
}
