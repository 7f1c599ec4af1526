//! Go to definition.

use super::{Answer, Context};
use crate::library;
use crate::view::written;
use lsp_types::{GotoDefinitionParams, Location};
use rgcert_prover::analysis::Meaning;

pub fn definition(context: &Context, params: GotoDefinitionParams) -> Answer<Vec<Location>> {
    let (view, offset) = context.view_at(&params.text_document_position_params)?;
    let mut locations = Vec::new();
    for occurrence in view.analysis.names.at(view.file(), offset) {
        let in_library = |stated: Option<&library::Stated>, variable| {
            let location = stated.map(|it| it.location(variable)).transpose();
            location.map_err(|why| format!("cannot write a copy of the library: {why}"))
        };
        let found = match occurrence.meaning {
            Meaning::Declared(position) => {
                let it = view.declaration(position);
                view.location(&view.analysis.sources[it.file], it.span)
            }
            Meaning::Law(law) => in_library(library::law(law), None)?,
            Meaning::LawVariable(law) => {
                in_library(library::law(law), Some(written(view.source(), occurrence.span)))?
            }
            Meaning::Builtin(name) => in_library(library::builtin(name), None)?,
            _ => None,
        };
        locations.extend(found.filter(|it| !locations.contains(it)));
    }
    Ok(locations)
}
