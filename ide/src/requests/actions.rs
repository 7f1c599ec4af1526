//! Quick fixes: the hints that prove a step, for `by ?` and for a hint that fails.

use super::{Answer, Context};
use crate::diagnostics;
use crate::view::written;
use lsp_types::{CodeAction, CodeActionKind, CodeActionParams, TextEdit, WorkspaceEdit};

pub fn actions(context: &Context, params: CodeActionParams) -> Answer<Vec<CodeAction>> {
    let (view, mut actions) = (context.view(&params.text_document)?, Vec::new());
    let kind = CodeActionKind::QUICKFIX;
    if params.context.only.is_some_and(|only| !only.contains(&kind)) {
        return Ok(actions);
    }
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
