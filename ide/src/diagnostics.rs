//! The findings of an analysis, as the editor shows them.

use crate::view::View;
use lsp_types::{Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Location, Range};
use rgcert_prover::analysis::{Finding, Meaning, NameKind, Run, Verdict};
use rgcert_prover::{Severity, Source, Span};
use serde_json::json;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// What one analysis has to say, of its document and of the imports.
#[derive(Default)]
pub struct Report {
    pub diagnostics: BTreeMap<PathBuf, Vec<Diagnostic>>,
    pub is_final: bool,
    /// For `rgcert/status`. A copy of the library has none.
    pub verdict: Option<&'static str>,
    /// How many proofs were attempted, and not taken from the cache.
    pub attempted: usize,
}

fn diagnostic(range: Range, severity: DiagnosticSeverity, message: String) -> Diagnostic {
    let (severity, source) = (Some(severity), Some("rgcert".into()));
    Diagnostic { range, severity, source, message, ..Diagnostic::default() }
}

impl Report {
    pub fn unchecked() -> Self {
        Self { is_final: true, ..Self::default() }
    }

    /// For a text that could not be analysed.
    pub fn failure(path: &Path, range: Range, message: String) -> Self {
        let error = diagnostic(range, DiagnosticSeverity::ERROR, message);
        let diagnostics = [(path.into(), vec![error])].into();
        Self { diagnostics, verdict: Some("unusable"), ..Self::unchecked() }
    }

    pub fn of(view: &View, is_final: bool) -> Self {
        let mut diagnostics = BTreeMap::<_, Vec<_>>::new();
        for finding in &view.analysis.findings {
            let source = &finding.diagnostic.source;
            if !view.is_shipped(source) {
                diagnostics.entry(source.path.clone()).or_default().push(convert(view, finding));
            }
        }
        let own = diagnostics.entry(view.source().path.clone()).or_default();
        own.extend(at_imports(view).into_iter().chain(holes(view)));
        let verdict = Some(if is_final { verdict(view) } else { "pending" });
        Self { diagnostics, is_final, verdict, attempted: view.analysis.proved }
    }
}

fn verdict(view: &View) -> &'static str {
    let has = |severity| {
        view.analysis.findings.iter().any(|it| it.diagnostic.problem.severity == severity)
    };
    let mut own = view.analysis.theorems.iter().filter(|it| it.source.path == view.source().path);
    match () {
        _ if has(Severity::Unusable) => "unusable",
        _ if has(Severity::Refused) => "refused",
        _ if own.any(|it| it.verdict != Verdict::Proved) => "hole",
        _ => "proved",
    }
}

pub fn convert(view: &View, finding: &Finding) -> Diagnostic {
    let (source, problem) = (&finding.diagnostic.source, &finding.diagnostic.problem);
    let mut lines = vec![problem.message.clone()];
    lines.extend(problem.details.iter().cloned());
    lines.extend(finding.run.iter().map(Run::table));
    let severity = match problem.severity {
        Severity::Warning => DiagnosticSeverity::WARNING,
        _ => DiagnosticSeverity::ERROR,
    };
    let values = finding
        .counterexample
        .iter()
        .map(|it| json!({ "state": it.state, "name": it.name, "value": it.value }));
    let has_data = finding.run.is_some() || !finding.counterexample.is_empty();
    Diagnostic {
        related_information: finding.run.as_ref().map(|run| steps(view, run)),
        data: has_data
            .then(|| json!({ "counterexample": Vec::from_iter(values), "run": finding.run })),
        ..diagnostic(view.text(source).range(source, problem.span), severity, lines.join("\n"))
    }
}

/// A step of the environment has no line, and is put where the step before it is.
fn steps(view: &View, run: &Run) -> Vec<DiagnosticRelatedInformation> {
    let place = |file: &Option<String>, line: Option<u32>| -> Option<Location> {
        let source = view
            .analysis
            .sources
            .iter()
            .find(|it| Some(&*it.path.to_string_lossy()) == file.as_deref())?;
        view.location(source, line_span(source, line?)?)
    };
    let places = Vec::from_iter(run.steps.iter().map(|step| place(&step.file, step.line)));
    let mut latest = places.iter().flatten().next();
    let related = run.steps.iter().zip(&places).filter_map(|(step, place)| {
        latest = place.as_ref().or(latest);
        let message = format!("step {}: {} {}", step.number, step.thread, step.action);
        Some(DiagnosticRelatedInformation { location: latest?.clone(), message })
    });
    related.collect()
}

/// A line, counted from 1, without the blanks around it.
fn line_span(source: &Source, number: u32) -> Option<Span> {
    let mut lines = source.text.split_inclusive('\n');
    let start: usize = lines.by_ref().take(number.checked_sub(1)? as usize).map(str::len).sum();
    let line = lines.next()?.trim_end();
    Some(Span { start: start + line.len() - line.trim_start().len(), end: start + line.len() })
}

/// The files that a file imports, each with the place of its name.
fn imports(view: &View, file: usize) -> impl Iterator<Item = (Span, usize)> {
    view.analysis.names.occurrences(file).iter().filter_map(move |it| {
        let Meaning::Declared(position) = it.meaning else { return None };
        let theory = view.declaration(position);
        (theory.kind == NameKind::Theory && theory.file != file).then_some((it.span, theory.file))
    })
}

/// An error at each import that leads to a file with errors.
fn at_imports(view: &View) -> Vec<Diagnostic> {
    let sources = &view.analysis.sources;
    let errors =
        Vec::from_iter(view.analysis.findings.iter().map(|it| &it.diagnostic).filter(|it| {
            it.problem.severity != Severity::Warning && it.source.path != view.source().path
        }));
    if errors.is_empty() {
        return Vec::new();
    }
    // A file that cannot be decoded is not among the sources, and so its name means nothing.
    let unread = |file: usize, span| {
        let name = crate::view::written(&sources[file], span);
        rgcert_prover::Loader::locate(&*view.snapshot, &sources[file].path, name)
    };
    let unknown = |file: usize| {
        let first_item = view
            .analysis
            .names
            .declarations()
            .iter()
            .find(|it| it.file == file && it.kind != NameKind::Theory);
        let end = first_item.map_or(usize::MAX, |it| it.span.start);
        let header =
            view.analysis.names.occurrences(file).iter().take_while(move |it| it.span.start < end);
        header
            .filter(|it| it.meaning == Meaning::Unknown)
            .map(move |it| (it.span, unread(file, it.span)))
    };
    let reached_from = |import: usize| {
        let (mut is_reached, mut paths) = (vec![false; import + 1], Vec::new());
        is_reached[import] = true;
        for file in (0..=import).rev() {
            if is_reached[file] {
                imports(view, file).for_each(|(_, other)| is_reached[other] = true);
                paths.extend(unknown(file).map(|it| it.1).chain([sources[file].path.clone()]));
            }
        }
        paths
    };
    let read = imports(view, view.file()).map(|(span, import)| (span, reached_from(import)));
    let all = read.chain(unknown(view.file()).map(|(span, path)| (span, vec![path])));
    let summary = |(span, paths): (Span, Vec<PathBuf>)| {
        let errors = Vec::from_iter(errors.iter().filter(|it| paths.contains(&it.source.path)));
        let (first, others) = errors.split_first()?;
        let place = first.source.place(first.problem.span);
        let mut message =
            format!("{}:{}:{}: {}", place.file, place.line, place.column, first.problem.message);
        if !others.is_empty() {
            message += &format!("\nthere are {} errors in what this imports", errors.len());
        }
        let related = errors.iter().filter_map(|it| {
            let location = view.location(&it.source, it.problem.span)?;
            Some(DiagnosticRelatedInformation { location, message: it.problem.message.clone() })
        });
        let error = diagnostic(view.range(span), DiagnosticSeverity::ERROR, message);
        Some(Diagnostic { related_information: Some(related.collect()), ..error })
    };
    all.filter_map(summary).collect()
}

/// Without these, a file with `sorry` would look proved.
fn holes(view: &View) -> Vec<Diagnostic> {
    let own = view.analysis.theorems.iter().filter(|it| it.source.path == view.source().path);
    let mut holes = Vec::from_iter(own.filter(|it| it.verdict == Verdict::Hole));
    holes.dedup_by_key(|it| it.span);
    let note = |name: &str, span| {
        let message = format!(
            "`{name}` is not proved: it rests on `sorry`, or on something that is not proved"
        );
        diagnostic(view.range(span), DiagnosticSeverity::INFORMATION, message)
    };
    holes.into_iter().map(|it| note(&it.name, it.span)).collect()
}
