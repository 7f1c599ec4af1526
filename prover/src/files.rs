//! Which files of a theory see each other, and what was noted as their text was read.
//!
//! A file is known by its position in what [`load`](crate::modules::load) gives. It sees itself and
//! what it imports, directly or not. Any other file before it is a *sibling*.

use crate::modules::Module;
use crate::problem;
use crate::source::{Diagnostic, Problem, Source};
use rgcert_syntax::Span;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// How many warnings about the reading are reported.
const WARNINGS: usize = 100;

/// The default is for the library, in which every file sees all before it.
#[derive(Debug, Default)]
pub struct Files {
    sources: Vec<Arc<Source>>,
    /// For each file, whether it sees each one up to itself.
    seen: Vec<Vec<bool>>,
    /// By file, offset and message: a text may be read several times, and on any thread.
    warnings: Mutex<BTreeMap<(usize, usize, String), Problem>>,
    /// By file and offset: the span of a name that is declared or bound there, and its type.
    types: Option<Mutex<Types>>,
}

type Types = BTreeMap<(usize, usize), (Span, String)>;

/// What was noted in one part of a file.
#[derive(Clone, Default)]
pub struct Noted {
    pub warnings: Vec<Problem>,
    pub types: Vec<(Span, String)>,
}

fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Files {
    pub fn of(modules: &[Module], keeps_types: bool) -> Self {
        let mut seen: Vec<Vec<bool>> = Vec::new();
        for (position, module) in modules.iter().enumerate() {
            let mut own = vec![false; position + 1];
            own[position] = true;
            for &import in &module.imported {
                own.iter_mut().zip(&seen[import]).for_each(|(own, seen)| *own |= seen);
            }
            seen.push(own);
        }
        let sources = modules.iter().map(|module| module.source.clone()).collect();
        Self { sources, seen, warnings: Mutex::default(), types: keeps_types.then(Mutex::default) }
    }

    pub fn sees(&self, file: usize, other: usize) -> bool {
        self.seen.get(file).is_none_or(|seen| seen.get(other) == Some(&true))
    }

    pub fn seen_by(&self, file: usize) -> &[bool] {
        &self.seen[file]
    }

    pub fn warn(&self, file: usize, warning: Problem) {
        let key = (file, warning.span.start, warning.message.clone());
        locked(&self.warnings).insert(key, warning);
    }

    pub fn note_type(&self, file: usize, name: Span, ty: impl FnOnce() -> String) {
        if let Some(types) = &self.types {
            locked(types).insert((file, name.start), (name, ty()));
        }
    }

    pub fn noted_within(&self, file: usize, Span { start, end }: Span) -> Noted {
        let range = (file, start, String::new())..(file, end, String::new());
        let warnings = locked(&self.warnings).range(range).map(|it| it.1.clone()).collect();
        let types = self.types.as_ref().map(|types| {
            locked(types).range((file, start)..(file, end)).map(|it| it.1.clone()).collect()
        });
        Noted { warnings, types: types.unwrap_or_default() }
    }

    /// The warning for a name that only a sibling has.
    pub fn borrowed(&self, name: &str, span: Span, sibling: usize) -> Problem {
        let stem = self.sources[sibling].path.file_stem().unwrap_or_default().to_string_lossy();
        let message = format!("`{name}` comes from `{stem}`, which this file does not import");
        let advice = format!(
            "it is found only because another file imports `{stem}` first; add `imports {stem}` here"
        );
        problem::warning(span, message).with([advice])
    }

    /// In the order of the text.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let warnings = locked(&self.warnings);
        let first = warnings.iter().take(WARNINGS);
        first.map(|((file, ..), it)| it.clone().in_source(&self.sources[*file])).collect()
    }
}
