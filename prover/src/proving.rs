//! Proving the theorems of an outline, each in a workspace of its own and so on any thread.

use crate::catalogue::{Catalogue, Mark};
use crate::emit::Detached;
use crate::limits::{CERTIFICATE_ROWS, FAILURES};
use crate::modules::Module;
use crate::procedures::{self, Derivation, Instance};
use crate::reasoning::{self, Refusal, Setting};
use crate::recursion::Recursion;
use crate::review::{self, Review};
use crate::shorten::shorten;
use crate::typing::{self, Scope};
use crate::{Options, Progress, parallel};
use rgcert_checker::Fault;
use rgcert_checker::rules::Rule;
use rgcert_solver::builder::{Builder, FactId, Outline, Thm};
use rgcert_syntax::Span;
use rgcert_syntax::ast::Theorem;
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

/// One statement to prove, with what stands before it.
pub struct Task<'a> {
    pub module: &'a Module,
    pub claim: Claimed<'a>,
    /// For a theorem that ranges over `⊗`, the name of this part of it.
    pub name: String,
    /// Its name, and its whole text.
    pub span: Span,
    pub text: Span,
    pub fact: FactId,
    /// Whether the certificate has it only if a theorem needs it: it is imported, or serves a call.
    pub is_lemma: bool,
    pub declarations: usize,
    pub laws: Mark,
}

impl Task<'_> {
    pub fn source_text(&self) -> &str {
        &self.module.source.text[self.text.start..self.text.end]
    }
}

/// The texts that have failed so far.
#[derive(Default)]
pub struct Failures<'a>(FxHashSet<(&'a Path, usize)>);

impl<'a> Failures<'a> {
    /// Notes that the task has failed. What is wrong in a procedure is wrong again for each call of it.
    pub fn is_first_of_its_text(&mut self, task: &'a Task) -> bool {
        let is_new = self.0.insert((&task.module.source.path, task.span.start));
        is_new || !task.is_lemma || !matches!(task.claim, Claimed::Procedure(_))
    }
}

pub enum Claimed<'a> {
    /// With the meaning of `⊗` in it.
    Theorem(&'a Theorem, Option<&'static str>),
    Procedure(Box<Instance<'a>>),
    /// The equation of a recursive definition.
    Recursion(Box<Recursion>),
}

pub struct Proved {
    pub proof: Detached,
    pub review: Review,
    /// Whether the proof is nothing but a hole.
    pub is_hole: bool,
}

pub type Verdict = Result<Proved, Refusal>;

pub struct Surroundings<'a> {
    pub outline: Arc<Outline>,
    pub scope: &'a Scope,
    pub catalogue: &'a Catalogue,
    pub options: &'a Options<'a>,
}

impl Surroundings<'_> {
    /// A verdict for each task, up to the one that makes [`FAILURES`] failures.
    pub fn prove_all(&self, tasks: &[Task]) -> Result<Vec<Verdict>, Fault> {
        let hints = tasks.iter().map(|task| match task.claim {
            Claimed::Theorem(theorem, _) => theorem.hints(),
            Claimed::Procedure(_) | Claimed::Recursion(_) => 1,
        });
        let hints = hints.sum();
        (self.options.progress)(Progress::Planned(hints));
        let (failed, rows) = (Mutex::new(BTreeSet::new()), AtomicUsize::new(0));
        let failed = || failed.lock().unwrap_or_else(PoisonError::into_inner);
        let attempts = parallel::map(tasks, |task| {
            let is_too_late = failed().range(..task.fact).nth(FAILURES - 1).is_some();
            if is_too_late || rows.load(Relaxed) > CERTIFICATE_ROWS.most {
                return None;
            }
            let verdict = self.prove(task, &FxHashSet::default(), self.options.progress);
            match &verdict {
                Ok(proved) => drop(rows.fetch_add(proved.proof.rows(), Relaxed)),
                Err(_) => drop(failed().insert(task.fact)),
            }
            Some(verdict)
        });

        // Which later tasks were started depends on timing, so only a prefix is looked at.
        let (mut verdicts, mut unproved) = (Vec::new(), FxHashSet::default());
        let (mut failures, mut rows) = (0, 0);
        for (task, attempt) in tasks.iter().zip(attempts) {
            // Advice may have offered a theorem whose own failure was not known then.
            let misleads = |it: &Refusal| it.offered.iter().any(|fact| unproved.contains(fact));
            let verdict = attempt
                .filter(|verdict| !verdict.as_ref().is_err_and(misleads))
                .unwrap_or_else(|| self.prove(task, &unproved, &drop));
            if verdict.as_ref().ok().is_none_or(|proved| proved.is_hole) {
                unproved.insert(task.fact);
            }
            rows += verdict.as_ref().map_or(0, |proved| proved.proof.rows());
            CERTIFICATE_ROWS.allows(rows)?;
            failures += usize::from(verdict.is_err());
            verdicts.push(verdict);
            if failures == FAILURES {
                break;
            }
        }
        Ok(verdicts)
    }

    /// `unproved` holds the theorems that advice is not to offer.
    fn prove(
        &self,
        task: &Task,
        unproved: &FxHashSet<FactId>,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> Verdict {
        self.in_workspace(task, unproved, progress, |builder, scope, setting| {
            self.verdict(builder, scope, setting, task)
        })
    }

    /// Runs `work` with what stands before the task.
    pub fn in_workspace<T>(
        &self,
        task: &Task,
        unproved: &FxHashSet<FactId>,
        progress: &(dyn Fn(Progress) + Sync),
        work: impl FnOnce(&mut Builder, &mut Scope, Setting) -> T,
    ) -> T {
        let (builder, scope) =
            (&mut Builder::workspace(&self.outline), &mut self.scope.up_to(task.declarations));
        let catalogue = self.catalogue.up_to(task.laws);
        let source = &task.module.source;
        work(builder, scope, Setting { catalogue, source, unproved, progress, journal: None })
    }

    pub fn verdict(
        &self,
        builder: &mut Builder,
        scope: &mut Scope,
        setting: Setting,
        task: &Task,
    ) -> Verdict {
        let (wants_warnings, mut review) =
            (self.options.warnings && !task.is_lemma, Review::default());
        match task.claim {
            Claimed::Procedure(ref instance) => {
                let proved = procedures::derive(builder, scope, setting, instance);
                (setting.progress)(Progress::Advanced);
                let Derivation { root: derived, mut notes, warnings, .. } = proved?;
                builder.begin_step();
                let root = shorten(builder, derived, &mut notes);
                let proof = Detached::extract(builder, root, notes);
                if wants_warnings && let Some(text) = task.module.procedure_at(instance.span()) {
                    review = review::procedure(builder, setting, text, derived);
                    review.suspect.extend(warnings);
                }
                Ok(Proved { proof, review, is_hole: false })
            }
            Claimed::Recursion(ref recursion) => {
                let proved = recursion.prove_equation(builder, task.span, setting.journal);
                (setting.progress)(Progress::Advanced);
                let mut notes = self.outline.builder.fact(task.fact).notes.clone();
                let root = shorten(builder, proved?, &mut notes);
                Ok(Proved {
                    proof: Detached::extract(builder, root, notes),
                    review,
                    is_hole: false,
                })
            }
            Claimed::Theorem(theorem, operator) => {
                scope.operator = operator;
                let statement = typing::statement(builder, scope, &theorem.claim)?;
                let reasoning::Proof { root, notes, usage } =
                    reasoning::prove(builder, scope, setting, theorem, &statement)?;
                // A review adds to the builder, so it comes when the proof can no longer change.
                let proof = Detached::extract(builder, root, notes);
                if self.options.warnings {
                    review.holes = usage.holes(builder, root);
                }
                // A law of the library was proved from less than is in scope here.
                let law = builder.find_law(&task.name).map(|it| &builder.fact(it).statement);
                let is_law = law.is_ok_and(|it| it.conclusion == statement.conclusion);
                if wants_warnings && !is_law {
                    review.unused =
                        usage.needless_facts(builder, scope, setting, theorem, &statement);
                }
                if wants_warnings && theorem.claim.instances()[0].1 == operator {
                    review.suspect = review::theorem(builder, &theorem.claim, &statement);
                }
                Ok(Proved { proof, review, is_hole: is_hole(builder, root) })
            }
        }
    }
}

fn is_hole(builder: &Builder, root: Thm) -> bool {
    matches!(builder.rule(root), Rule::Hole(_))
}
