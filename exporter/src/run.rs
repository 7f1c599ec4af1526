//! The page on which one steps through a run. This is for `rgcert` itself, and has no stable interface.

use crate::{Result, Templates, sha256};
use serde::Serialize;

pub fn page(run: &impl Serialize, templates: &Templates) -> Result<String> {
    let escaping = templates.adapted(|it| it.register_escape_fn(handlebars::html_escape));
    let page = escaping.render("run/page.html", run)?;
    Ok(format!("{page}{}", seal(page.as_bytes())))
}

/// Whether the bytes are as [`page`] gave them.
pub fn is_unedited(bytes: &[u8]) -> bool {
    let page = bytes.len().checked_sub(seal(&[]).len()).map(|length| bytes.split_at(length));
    page.is_some_and(|(page, last)| last == seal(page).as_bytes())
}

fn seal(page: &[u8]) -> String {
    format!("<!-- rgcert run {} -->\n", sha256(page))
}
