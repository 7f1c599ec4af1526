//! The outline of a document.

use super::{Answer, Context};
use crate::view::View;
use lsp_types::{DocumentSymbol, DocumentSymbolParams, SymbolKind};
use rgcert_prover::analysis::{Declaration, NameKind};

/// Deeper `have`s are left out, since clients limit the nesting of JSON.
const DEPTH: usize = 20;

pub fn outline(context: &Context, params: DocumentSymbolParams) -> Answer<Vec<DocumentSymbol>> {
    let view = context.view(&params.text_document)?;
    let all = view.analysis.names.declarations().iter().enumerate();
    let items = all.filter(|(_, it)| it.file == view.file() && it.parent.is_none());
    Ok(items.filter_map(|it| symbol(&view, it, 0)).collect())
}

fn symbol(
    view: &View,
    (position, it): (usize, &Declaration),
    depth: usize,
) -> Option<DocumentSymbol> {
    let kind = match it.kind {
        _ if it.name.is_empty() || depth > DEPTH => return None,
        NameKind::Variable | NameKind::Ghost | NameKind::Local | NameKind::Result => {
            SymbolKind::VARIABLE
        }
        NameKind::Family => SymbolKind::ARRAY,
        NameKind::Constant | NameKind::Abbreviation => SymbolKind::CONSTANT,
        NameKind::Definition => SymbolKind::FUNCTION,
        NameKind::Procedure => SymbolKind::METHOD,
        NameKind::Theorem | NameKind::Subproof => SymbolKind::INTERFACE,
        NameKind::Assumption => SymbolKind::PROPERTY,
        _ => return None,
    };
    let children =
        Vec::from_iter(view.parts(position).filter_map(|it| symbol(view, it, depth + 1)));
    #[expect(deprecated, reason = "the field has to be given")]
    Some(DocumentSymbol {
        name: it.name.clone(),
        detail: Some(super::hover::noun(it.kind).into()),
        kind,
        tags: None,
        deprecated: None,
        range: view.range(it.whole),
        selection_range: view.range(it.span),
        children: (!children.is_empty()).then_some(children),
    })
}
