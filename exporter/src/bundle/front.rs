//! The front matter of a bundle: its README and its `CITATION.cff`.

use super::bagit::PAYLOAD;
use super::licenses::Cited;
use super::{Citation, Entry, Manifest, Result, isabelle};
use crate::{Files, Session, Templates};
use rgcert_checker::Theory;
use serde::Serialize;
use serde_json::{Value, json};

/// A line from a user, in a form for each language, in which it is nothing but text.
#[derive(Serialize)]
struct Text {
    plain: String,
    markdown: String,
    yaml: String,
}

impl Text {
    fn new(plain: &str) -> Self {
        let mut markdown = String::new();
        for (at, character) in plain.char_indices() {
            // It starts no emphasis there, and file names stay readable as plain text.
            let is_in_word = character == '_' && plain[..at].ends_with(char::is_alphanumeric);
            if "\\`*_[]<>&#|~$".contains(character) && !is_in_word {
                markdown.push('\\');
            }
            markdown.push(character);
        }
        Self { plain: plain.into(), markdown, yaml: json!(plain).to_string() }
    }

    /// A path in the bundle, as seen from the README.
    fn path(path: &str) -> Self {
        Self::new(path.strip_prefix(PAYLOAD).unwrap_or(path))
    }
}

/// What the README says of one theory.
#[derive(Serialize)]
pub(super) struct Listed {
    theory: Text,
    name: Text,
    source: Text,
    certificate: Text,
    isabelle: Text,
    /// What the kernel prints.
    statements: Vec<String>,
    has_hole: bool,
}

impl Listed {
    pub fn new(entry: &Entry, theory: &mut Theory, session: &Session) -> Result<Self> {
        Ok(Self {
            theory: Text::new(theory.name()),
            name: Text::new(&entry.name),
            source: Text::path(&entry.source),
            certificate: Text::path(&entry.certificate),
            isabelle: Text::path(&format!("{}{}.thy", isabelle::FOLDER, session.name)),
            statements: theory.show()?.lines().map(String::from).collect(),
            has_hole: theory.has_hole(),
        })
    }
}

pub(super) fn files(
    manifest: &Manifest,
    theories: &[Listed],
    overrides: Vec<&str>,
    templates: &Templates,
) -> Result<Files> {
    let Citation { title, authors, licenses } = &manifest.citation;
    let (urls, licenses): (Vec<_>, Vec<_>) =
        licenses.iter().map(String::as_str).partition(|it| it.contains("://"));
    let texts = |lines: &[&str]| Vec::from_iter(lines.iter().copied().map(Text::new));
    let cited = Cited::new(&licenses, urls.first().copied());
    let mut data = json!({
        "title": Text::new(title),
        "authors": Vec::from_iter(authors.iter().map(|name| author(name))),
        "licenses": texts(&licenses),
        "unlisted_licenses": texts(&cited.unlisted),
        "license_url": urls.first().map(|it| Text::new(it)),
        "rgcert": Text::new(&manifest.rgcert),
        "isabelle": Text::new(isabelle::MADE_FOR),
        "version": manifest.version,
        "certificate_version": manifest.certificate_version,
        "theories": theories,
        "has_hole": theories.iter().any(|theory| theory.has_hole),
        "overrides": texts(&overrides),
    });
    let readme = templates.render("bundle/readme", &data)?;
    // Under the same names, so that an author's copy of an earlier template gives a valid file too.
    data["licenses"] = json!(texts(&cited.identifiers));
    data["license_url"] = json!(cited.url.as_deref().map(Text::new));
    Ok(Files::from([
        ("data/README.md".into(), readme),
        ("data/CITATION.cff".into(), templates.render("bundle/citation", &data)?),
    ]))
}

fn author(name: &str) -> Value {
    match name.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [family, given] if !family.is_empty() && !given.is_empty() => json!({
            "name": Text::new(&format!("{given} {family}")),
            "person": { "family": Text::new(family), "given": Text::new(given) },
        }),
        _ => json!({ "name": Text::new(name), "person": null }),
    }
}
