//! The one Isabelle session that holds all the theories of a bundle.

use super::render::{certificate, templates};
use super::{Contents, Manifest, Result};
use crate::recheck::{Isabelle, Rejection};
use crate::{Files, Session, Templates, export_with};
use rgcert_checker::{Certificate, Theory, check};
use serde_json::json;
use std::path::Path;

pub(super) const FOLDER: &str = "data/isabelle/";
/// The one Isabelle with which exports have been run.
pub(super) const MADE_FOR: &str = "a development snapshot of Isabelle from August 2024";

/// Exports a theory, under a name that none of the `earlier` sessions has.
pub(super) fn session(
    theory: &Theory,
    certificate: &Certificate,
    earlier: &[Session],
    templates: &Templates,
) -> Result<Session> {
    let is_taken = |name: &str| earlier.iter().any(|it| it.name.eq_ignore_ascii_case(name));
    let mut session = export_with(theory, templates)?;
    let mut count = earlier.len();
    while is_taken(&session.name) {
        count += 1;
        // In front, because a long name is cut short.
        let renamed = format!("T{count}_{}", certificate.theory);
        let renamed = check(Certificate { theory: renamed, ..certificate.clone() })?;
        session = export_with(&renamed, templates)?;
    }
    Ok(session)
}

/// Laid out like an export.
pub(super) fn files(sessions: &[Session], templates: &Templates) -> Result<Files> {
    let mut files = sessions.first().map(Session::files).unwrap_or_default();
    // The one at the top of the archive covers this folder.
    files.remove(crate::output::ATTRIBUTES);
    files.extend(sessions.iter().flat_map(Session::theory_files));
    let theories: Vec<_> = sessions.iter().map(|session| &session.name).collect();
    let root = json!({ "session": "RG_Bundle", "theories": theories, "receipts": false });
    files.insert("ROOT".into(), templates.render("isabelle/root", &root)?);
    Ok(files.into_iter().map(|(path, text)| (format!("{FOLDER}{path}"), text)).collect())
}

/// Has Isabelle check the theories that [`render`](super::render) gives for the same arguments.
/// The result is the path of a theory and a message, for each error that Isabelle reports.
pub fn recheck(
    contents: &Contents,
    overrides: bool,
    tool: Option<&Path>,
    progress: &mut dyn FnMut(&str),
) -> Result<Vec<(String, String)>> {
    let (isabelle, templates) = (Isabelle::find(tool)?, templates(contents, overrides)?);
    let mut sessions = Vec::new();
    for entry in Manifest::read(contents)?.theories {
        let certificate = certificate(contents, &entry)?;
        sessions.push(session(&check(certificate.clone())?, &certificate, &sessions, &templates)?);
    }
    let located = |Rejection { session, line, message, .. }| {
        (format!("{FOLDER}{}.thy", sessions[session].name), format!("at line {line}:\n{message}"))
    };
    Ok(isabelle.recheck_with(&sessions, &templates, progress)?.into_iter().map(located).collect())
}
