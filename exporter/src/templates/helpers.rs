//! The helpers that templates can call, besides those of handlebars.

use crate::names;
use handlebars::{Handlebars, handlebars_helper};
use pretty::RcDoc;

/// Far beyond any layout, and small enough that a slip in a template cannot exhaust the memory.
const MAX_INDENT: u64 = 200;

handlebars_helper!(binding: |identifier: str| names::quoted(identifier));
// Names, in lines of moderate length.
handlebars_helper!(bindings: |identifiers: array| {
    let names = identifiers.iter().filter_map(|it| it.as_str()).map(names::quoted);
    RcDoc::<()>::intersperse(names.map(RcDoc::text), RcDoc::softline()).pretty(76).to_string()
});
handlebars_helper!(comment: |text: str| names::comment(text));
handlebars_helper!(json: |value: Json| value.to_string());
// Indents every line but the first.
handlebars_helper!(hang: |columns: u64, text: str| {
    text.trim_end().replace('\n', &format!("\n{}", " ".repeat(columns.min(MAX_INDENT) as usize)))
});

pub fn register(registry: &mut Handlebars) {
    registry.register_helper("binding", Box::new(binding));
    registry.register_helper("bindings", Box::new(bindings));
    registry.register_helper("comment", Box::new(comment));
    registry.register_helper("hang", Box::new(hang));
    registry.register_helper("json", Box::new(json));
}
