//! Giving the procedures and theorems of a source to the explorer. This is for `rgcert` itself, and has
//! no stable interface.

mod theorems;
mod writer;

pub(crate) use writer::{Unfit, Writer, Written};

use crate::procedures::{self, Instance};
use crate::proving::{Claimed, Task};
use crate::{Diagnostic, Source, Span, elaborate, modules, problem};
use rgcert_checker::limits::with_large_stack;
use rgcert_explorer::program::{Code, Program};
use rgcert_explorer::{Bounds, Outcome};
use rgcert_solver::builder::{Builder, FactId};
use std::sync::Arc;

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
}

pub struct Programs<'a> {
    builder: Builder,
    tasks: Vec<Task<'a>>,
    /// Why some statements are missing.
    pub errors: Vec<Diagnostic>,
}

/// Reads the source and its imports, and proves nothing.
pub fn with_programs<T: Send>(
    source: &Arc<Source>,
    work: impl FnOnce(&mut Programs) -> T + Send,
) -> Result<T, Vec<Diagnostic>> {
    with_large_stack(|| {
        let modules = modules::load(source).map_err(|error| vec![error])?;
        let (builder, tasks, errors) = elaborate::for_running(&modules)?;
        Ok(work(&mut Programs { builder, tasks, errors }))
    })
}

impl Programs<'_> {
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
        self.tasks.iter().enumerate().filter_map(subject).collect()
    }

    /// The program, or why there is none.
    pub fn explorable(&mut self, subject: &Subject) -> Result<Explorable, String> {
        let (task, mut callees) = (&self.tasks[subject.task], Vec::new());
        let mut writer = Writer::new(&mut self.builder, &subject.source);
        let mut callee = |fact: FactId| -> Option<(&Instance, Arc<Source>)> {
            let task = self.tasks.iter().find(|it| it.fact == fact)?;
            let Claimed::Procedure(instance) = &task.claim else { return None };
            callees.push((task.module.source.clone(), problem::span(task.span)));
            Some((instance, task.module.source.clone()))
        };
        let program = match &task.claim {
            Claimed::Procedure(instance) => procedures::inlined(&mut writer, instance, &mut callee),
            Claimed::Theorem(theorem, _) => theorems::program(&mut writer, theorem, task.fact),
            _ => Err(Unfit::from("it is about a definition")),
        };
        Ok(Explorable { program: program.map_err(|it| it.0)?, excerpts: writer.excerpts, callees })
    }

    pub fn explore(&self, it: &Explorable, rounds: &[Bounds], progress: &dyn Fn(usize)) -> Outcome {
        rgcert_explorer::explore(&self.builder, &it.program, rounds, progress)
    }

    /// The constants and parameters that the program depends on, each with whether it is an `int` or
    /// a `bool`.
    pub fn constants(&self, it: &Explorable) -> Vec<(String, bool)> {
        rgcert_explorer::constants(&self.builder, &it.program)
    }
}

impl Explorable {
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
