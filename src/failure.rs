//! Exit statuses, and errors as data and as source snippets.

use crate::runs;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use rgcert_prover::analysis::{Finding, Run};
use rgcert_prover::{Diagnostic, Problem, Severity, Source, Span};
use serde::Serialize;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// From best to worst; a run over several files has the worst of their statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Proved,
    Hole,
    Refused,
    Unusable,
}

impl Status {
    pub fn code(self) -> u8 {
        match self {
            Self::Proved => 0,
            Self::Refused => 1,
            Self::Unusable => 2,
            Self::Hole => 3,
        }
    }
}

/// With the status `Proved`, it is a warning.
#[derive(Debug)]
pub struct Error {
    pub status: Status,
    pub message: String,
    pub details: Vec<String>,
    pub file: Option<PathBuf>,
    pub snippet: Option<(Arc<Source>, Span)>,
    pub theorem: Option<String>,
    pub run: Option<Box<Run>>,
}

/// Why a command could not go on.
#[derive(Debug)]
pub struct Failure(pub Vec<Error>);

impl Error {
    pub fn new(status: Status, message: impl Into<String>) -> Self {
        Self {
            status,
            message: message.into(),
            details: Vec::new(),
            file: None,
            snippet: None,
            theorem: None,
            run: None,
        }
    }

    pub fn in_file(self, path: &Path) -> Self {
        Self { file: Some(path.into()), ..self }
    }

    pub fn io(action: &str, path: &Path, why: impl std::fmt::Display) -> Self {
        Self::new(Status::Unusable, format!("cannot {action}: {why}")).in_file(path)
    }

    pub fn kernel(path: &Path, error: &rgcert_checker::Error) -> Self {
        let status = if error.exit_status() == 1 { Status::Refused } else { Status::Unusable };
        Self::new(status, error.to_string()).in_file(path)
    }

    pub fn render(&self) -> String {
        let title = match (&self.file, &self.snippet) {
            (Some(file), None) => format!("{}: {}", file.display(), self.message),
            _ => self.message.clone(),
        };
        let level = if self.status == Status::Proved { Level::WARNING } else { Level::ERROR };
        let mut group = Group::with_title(level.primary_title(title));
        if let Some((source, span)) = &self.snippet {
            let label = self.theorem.as_ref().map(|theorem| format!("in `{theorem}`"));
            // Given the whole source, the renderer would go through all of it for each error.
            let (text, Span { start, end }) = (source.saved(), source.saved_span(*span));
            let first = text[..start].rfind('\n').map_or(0, |at| at + 1);
            let last = text[end..].find('\n').map_or(text.len(), |at| end + at + 1);
            let marked = start - first..end - first;
            let annotation = AnnotationKind::Primary.span(marked).label(label);
            group = group.element(
                Snippet::source(&text[first..last])
                    .line_start(source.lines_around(*span).1)
                    .path(source.path.to_string_lossy())
                    .annotation(annotation),
            );
        }
        let notes = self.details.iter().map(|line| Level::NOTE.no_name().message(line));
        let text = Renderer::styled().render(&[group.elements(notes)]);
        self.run.iter().fold(text, |text, run| format!("{text}\n\n{}", run.table()))
    }

    pub fn to_json(&self) -> Value {
        let place = self.snippet.as_ref().map(|(source, span)| source.place(*span));
        let mut error = json!({
            "status": self.status,
            "message": self.message,
            "details": self.details,
            "file": self.file.as_ref().map(|file| file.to_string_lossy()),
            "line": place.as_ref().map(|place| place.line),
            "column": place.as_ref().map(|place| place.column),
            "theorem": self.theorem,
        });
        self.run.iter().for_each(|run| runs::add_to(&mut error, run));
        error
    }
}

impl From<Diagnostic> for Error {
    fn from(Diagnostic { source, problem, theorem }: Diagnostic) -> Self {
        let status = match problem.severity {
            Severity::Warning => Status::Proved,
            Severity::Refused => Status::Refused,
            Severity::Unusable => Status::Unusable,
        };
        let (file, snippet) = (Some(source.path.clone()), Some((source, problem.span)));
        let Problem { message, details, .. } = problem;
        Self { status, message, details, file, snippet, theorem, run: None }
    }
}

impl From<Finding> for Error {
    fn from(Finding { diagnostic, run, .. }: Finding) -> Self {
        Self { run: run.map(Box::new), ..diagnostic.into() }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(vec![error])
    }
}

impl From<Vec<Diagnostic>> for Failure {
    fn from(diagnostics: Vec<Diagnostic>) -> Self {
        Self(diagnostics.into_iter().map(Error::from).collect())
    }
}
