//! Giving the procedures and theorems of a source to the explorer. This is for `rgcert` itself, and has
//! no stable interface.

mod coverage;
mod explaining;
pub(crate) mod run;
mod table;
mod theorems;
mod writer;

pub use coverage::{bounds_covered, coverage_json};
pub use explaining::{explain, finding};
pub(crate) use explaining::{explain_each, has_refusal};
pub(crate) use writer::{Unfit, Writer, Written};

use crate::analysis::fingerprint::{Fingerprint, Fingerprints, Keys};
use crate::elaborate::{Elaborated, Purpose, elaborate};
use crate::modules::{self, Loaded};
use crate::procedures::{self, Instance};
use crate::proving::{Claimed, Task};
use crate::{Diagnostic, Disk, Source, Span, problem};
use rgcert_checker::limits::with_large_stack;
use rgcert_explorer::program::{Code, Program};
use rgcert_explorer::{Bounds, Outcome};
use rgcert_solver::builder::FactId;
use std::hash::{BuildHasher, RandomState};
use std::ops::ControlFlow;
use std::sync::Arc;

/// The budget of each of the searches for a program that has been refused.
const BRIEF_STEPS: usize = 4_000_000;
const BRIEF_MEMORY: usize = 100_000_000;

/// A procedure or a theorem.
#[derive(Clone)]
pub struct Subject {
    pub name: String,
    pub source: Arc<Source>,
    /// Of its name.
    pub span: Span,
    pub is_procedure: bool,
    pub is_imported: bool,
    task: usize,
}

/// What a [`rgcert_explorer::program::Site`] stands for.
#[derive(Clone, Debug)]
pub struct Excerpt {
    pub source: Arc<Source>,
    pub span: Span,
    /// On one line.
    pub text: String,
}

pub struct Explorable {
    program: Program,
    /// By the number of the site.
    pub excerpts: Vec<Excerpt>,
    /// The procedures that it calls, directly or not, each by its file and the span of its name.
    callees: Vec<(Arc<Source>, Span)>,
    /// Its own task, and theirs.
    tasks: Vec<usize>,
}

pub struct Programs<'a> {
    elaborated: Elaborated<'a>,
    /// Why some statements are missing.
    pub errors: Vec<Diagnostic>,
}

/// Reads the source and its imports, and proves nothing.
pub fn with_programs<T: Send>(
    source: &Arc<Source>,
    work: impl FnOnce(&mut Programs) -> T + Send,
) -> Result<T, Vec<Diagnostic>> {
    with_large_stack(|| {
        let loaded = modules::load(source, &Disk);
        Ok(work(&mut Programs::of(&loaded)?))
    })
}

impl<'a> Programs<'a> {
    pub(crate) fn of(loaded: &'a Loaded) -> Result<Self, Vec<Diagnostic>> {
        let mut elaborated = elaborate(loaded, Purpose::Run)?;
        let errors = elaborated.errors.drain(..).map(|error| error.1).collect();
        Ok(Self { elaborated, errors })
    }

    pub(crate) fn keys(&self, hasher: &RandomState) -> Keys {
        Fingerprints::new(hasher, &self.elaborated).keys()
    }

    pub fn subjects(&self) -> Vec<Subject> {
        let subject = |(at, task): (usize, &Task)| {
            let is_procedure = match &task.claim {
                Claimed::Procedure(instance) if instance.is_main => true,
                Claimed::Theorem(..) => false,
                _ => return None,
            };
            Some(Subject {
                name: task.name.clone(),
                source: task.module.source.clone(),
                span: problem::span(task.span),
                is_imported: task.is_lemma,
                task: at,
                is_procedure,
            })
        };
        self.elaborated.tasks.iter().enumerate().filter_map(subject).collect()
    }

    /// The program, or why there is none.
    pub fn explorable(&mut self, subject: &Subject) -> Result<Explorable, String> {
        let (builder, all) = self.elaborated.unshared();
        let (task, mut callees, mut tasks) = (&all[subject.task], Vec::new(), vec![subject.task]);
        let mut writer = Writer::new(builder, &subject.source);
        let mut callee = |fact: FactId| -> Option<(&Instance, Arc<Source>)> {
            let (at, task) = all.iter().enumerate().find(|it| it.1.fact == fact)?;
            tasks.push(at);
            let Claimed::Procedure(instance) = &task.claim else { return None };
            callees.push((task.module.source.clone(), problem::span(task.span)));
            Some((instance, task.module.source.clone()))
        };
        let program = match &task.claim {
            Claimed::Procedure(instance) => procedures::inlined(&mut writer, instance, &mut callee),
            Claimed::Theorem(theorem, _) => theorems::program(&mut writer, theorem, task.fact),
            _ => Err(Unfit::from("it is about a definition")),
        };
        Ok(Explorable {
            program: program.map_err(|it| it.0)?,
            excerpts: writer.excerpts,
            callees,
            tasks,
        })
    }

    pub fn explore(&self, it: &Explorable, rounds: &[Bounds], progress: &dyn Fn(usize)) -> Outcome {
        rgcert_explorer::explore(&self.elaborated.outline.builder, &it.program, rounds, &|steps| {
            progress(steps);
            ControlFlow::Continue(())
        })
    }

    pub(crate) fn explore_briefly(
        &self,
        it: &Explorable,
        is_cancelled: &dyn Fn() -> bool,
    ) -> Outcome {
        let rounds = Bounds::widening(BRIEF_STEPS, BRIEF_MEMORY);
        rgcert_explorer::explore(&self.elaborated.outline.builder, &it.program, &rounds, &|_| {
            if is_cancelled() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })
    }

    /// The constants and parameters that the program depends on, each with whether it is an `int` or
    /// a `bool`.
    pub fn constants(&self, it: &Explorable) -> Vec<(String, bool)> {
        rgcert_explorer::constants(&self.elaborated.outline.builder, &it.program)
    }
}

impl Explorable {
    /// Of all that a search depends on. Its outcome has sites, and no lines.
    pub(crate) fn fingerprint(&self, hasher: &RandomState, keys: &Keys) -> Fingerprint {
        let tasks = Vec::from_iter(self.tasks.iter().map(|&task| keys.of(task)));
        hasher.hash_one((tasks, Vec::from_iter(self.excerpts.iter().map(|it| &it.text))))
    }

    pub fn calls(&self, callee: &Subject) -> bool {
        self.callees.iter().any(|it| Arc::ptr_eq(&it.0, &callee.source) && it.1 == callee.span)
    }

    /// Whether it has threads of its own, and no environment.
    pub fn is_closed_system(&self) -> bool {
        let mut has_threads = false;
        self.program.code.walk(&mut |code| {
            has_threads |= matches!(code, Code::Parallel(_) | Code::Threads { .. });
        });
        has_threads && self.program.relies.is_none()
    }
}
