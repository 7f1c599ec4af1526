//! Quick fixes: the hints that prove a step, for `by ?` and for a hint that fails.

use super::{Answer, Context};
use crate::diagnostics;
use crate::view::written;
use lsp_types::{CodeAction, CodeActionKind, CodeActionParams, TextEdit, WorkspaceEdit};
use rgcert_prover::Span;
use std::time::Duration;

const PATIENCE: Duration = Duration::from_secs(10);

pub fn actions(context: &Context, params: CodeActionParams) -> Answer<Vec<CodeAction>> {
    let (revision, mut actions) = (context.revision(&params.text_document)?, Vec::new());
    let kind = CodeActionKind::QUICKFIX;
    if params.context.only.is_some_and(|only| !only.contains(&kind)) {
        return Ok(actions);
    }
    // One who has just typed `by ?` is waiting for this, and would take an empty list for the answer.
    let view = revision.view();
    let [start, end] = [params.range.start, params.range.end].map(|it| view.offset(it));
    let lines = written(view.source(), view.source().lines_around(Span { start, end }).0);
    let asks =
        lines.lines().any(|line| line.split('#').next().is_some_and(|code| code.contains('?')));
    if asks && context.documents.contains_key(&revision.path) {
        revision.await_check(PATIENCE);
    }
    let view = revision.view();
    for finding in &view.analysis.findings {
        let (source, span) = (&finding.diagnostic.source, finding.diagnostic.problem.span);
        if finding.hints.is_empty() || source.path != view.source().path {
            continue;
        }
        // Anywhere on its lines will do.
        let range = view.range(span);
        if params.range.end.line < range.start.line || range.end.line < params.range.start.line {
            continue;
        }
        let verb = if written(source, span).ends_with('?') { "Fill in" } else { "Replace with" };
        for (at, hint) in finding.hints.iter().enumerate() {
            let edit = (params.text_document.uri.clone(), vec![TextEdit::new(range, hint.clone())]);
            actions.push(CodeAction {
                title: format!("{verb} `{hint}`"),
                kind: Some(kind.clone()),
                diagnostics: Some(vec![diagnostics::convert(&view, finding)]),
                edit: Some(WorkspaceEdit::new([edit].into())),
                is_preferred: Some(at == 0),
                ..CodeAction::default()
            });
        }
    }
    Ok(actions)
}
