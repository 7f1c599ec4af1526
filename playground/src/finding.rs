//! An error or a warning, with its place as the editor counts.

use crate::report::Status;
use rgcert_checker::Refusal;
use rgcert_prover::analysis::{self, Run};
use rgcert_prover::{Diagnostic, Severity, Source, Span};
use serde::Serialize;
use std::sync::Arc;

#[derive(Serialize)]
pub struct Finding {
    pub status: Status,
    message: String,
    details: Vec<String>,
    theorem: Option<String>,
    place: Option<Place>,
    run: Option<Run>,
    /// Each proves the step, if it replaces the text at the place.
    hints: Vec<String>,
}

#[derive(Serialize)]
struct Place {
    file: String,
    line: u32,
    /// In UTF-16 code units, if it lies in the text of the editor.
    range: Option<[usize; 2]>,
}

impl Finding {
    pub fn plain(status: Status, message: String) -> Self {
        let (details, theorem, place, run, hints) = Default::default();
        Self { status, message, details, theorem, place, run, hints }
    }

    /// `is_edited` says whether its source is the text of the editor.
    pub fn at(Diagnostic { source, problem, theorem }: Diagnostic, is_edited: bool) -> Self {
        let status = match problem.severity {
            Severity::Warning => Status::Proved,
            Severity::Refused => Status::Refused,
            Severity::Unusable => Status::Unusable,
        };
        let place = source.place(problem.span);
        let range = is_edited.then(|| utf16_range(&source, problem.span));
        Self {
            details: problem.details,
            theorem,
            place: Some(Place { file: place.file, line: place.line, range }),
            ..Self::plain(status, problem.message)
        }
    }

    /// A diagnostic of the edited source or of one of its imports.
    pub fn of(diagnostic: Diagnostic, edited: &Arc<Source>) -> Self {
        let is_edited = diagnostic.source.path == edited.path;
        Self::at(diagnostic, is_edited)
    }

    pub fn explained(finding: analysis::Finding, edited: &Arc<Source>) -> Self {
        Self { run: finding.run, hints: finding.hints, ..Self::of(finding.diagnostic, edited) }
    }
}

fn utf16_range(source: &Source, span: Span) -> [usize; 2] {
    let Span { start, end } = source.saved_span(span);
    [start, end].map(|offset| source.saved()[..offset].encode_utf16().count())
}

impl From<Refusal> for Finding {
    fn from(Refusal { error, details, .. }: Refusal) -> Self {
        let status = if error.exit_status() == 1 { Status::Refused } else { Status::Unusable };
        Self { details, ..Self::plain(status, error.to_string()) }
    }
}
