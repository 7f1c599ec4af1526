//! The handlebars templates, which hold the text of every file that is written.

use crate::{Result, names};
use handlebars::{Handlebars, handlebars_helper};
use pretty::RcDoc;
use serde::Serialize;
use std::sync::LazyLock;

const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/templates.rs"));

handlebars_helper!(binding: |identifier: str| names::quoted(identifier));
// Names, in lines of moderate length.
handlebars_helper!(bindings: |identifiers: array| {
    let names = identifiers.iter().filter_map(|it| it.as_str()).map(names::quoted);
    RcDoc::<()>::intersperse(names.map(RcDoc::text), RcDoc::softline()).pretty(76).to_string()
});
handlebars_helper!(comment: |text: str| names::comment(text));
// Indents every line but the first.
handlebars_helper!(hang: |columns: u64, text: str| {
    text.trim_end().replace('\n', &format!("\n{}", " ".repeat(columns as usize)))
});

/// `template` is a path under `templates/`, without its extension.
pub fn render(template: &str, data: &impl Serialize) -> Result<String> {
    static REGISTRY: LazyLock<Handlebars> = LazyLock::new(|| {
        let mut registry = Handlebars::new();
        registry.set_strict_mode(true);
        registry.register_escape_fn(handlebars::no_escape);
        registry.register_helper("binding", Box::new(binding));
        registry.register_helper("bindings", Box::new(bindings));
        registry.register_helper("comment", Box::new(comment));
        registry.register_helper("hang", Box::new(hang));
        for (path, text) in SOURCES {
            let registered = registry.register_template_string(path.trim_end_matches(".hbs"), text);
            registered.expect("the built-in templates should be well formed");
        }
        registry
    });
    Ok(REGISTRY.render(template, data)?)
}
