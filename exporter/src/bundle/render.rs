//! Making a whole bundle from its inputs.

use super::contents::{get, stage};
use super::front::{self, Listed};
use super::manifest::TEMPLATES;
use super::{Contents, Entry, Error, MANIFEST, Manifest, Result, Role, VERSION, bagit, isabelle};
use crate::report::{self, Format};
use crate::{Files, Templates};
use rgcert_checker::{Certificate, certificate, check, trusted};

/// The specification, the second checker and rgcert's licences, by their paths in a bundle.
const FIXED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/bundled.rs"));
const TRUSTED: &str = "data/specification/trusted.json";

/// Every file of the bundle whose inputs are in `contents`. Other files there are not read.
/// The new manifest names this renderer, whichever wrote `contents`.
///
/// With `overrides` it renders with the templates that the bundle carries. Those can take any
/// amount of time and memory, so give a stranger's bundle a process of its own.
pub fn render(contents: &Contents, overrides: bool) -> Result<Contents> {
    let (mut manifest, templates) = (Manifest::read(contents)?, templates(contents, overrides)?);
    (manifest.version, manifest.certificate_version) = (VERSION, certificate::VERSION);
    let mut files: Files = FIXED.iter().map(|&(path, text)| (path.into(), text.into())).collect();
    files.insert(TRUSTED.into(), trusted::JSON.into());
    let (mut sessions, mut listed) = (Vec::new(), Vec::new());
    for entry in &manifest.theories {
        let mut add = || {
            let certificate = certificate(contents, entry)?;
            let mut theory = check(certificate.clone())?;
            files.insert(entry.certificate.clone(), certificate.to_json());
            for format in Format::ALL {
                let path = format!("data/reports/{}.{}", entry.name, format.extension());
                files.insert(path, report::render(&theory, format, &templates)?);
            }
            let session = isabelle::session(&theory, &certificate, &sessions, &templates)?;
            listed.push(Listed::new(entry, &mut theory, &session)?);
            sessions.push(session);
            Ok(())
        };
        add().map_err(|why| Error::Theory { name: entry.name.clone(), why: Box::new(why) })?;
    }
    files.extend(isabelle::files(&sessions, &templates)?);
    let carried = contents.keys().filter_map(|path| path.strip_prefix(TEMPLATES)).collect();
    files.extend(front::files(&manifest, &listed, carried, &templates)?);

    let is_copied = |path: &str| matches!(Role::of(path), Role::Source | Role::Template);
    let copied = contents.iter().filter(|(path, _)| is_copied(path));
    let mut payload: Contents = copied.map(|(path, bytes)| (path.clone(), bytes.clone())).collect();
    payload.extend(files.into_iter().map(|(path, text)| (path, text.into())));
    manifest.sha256 = bagit::sums(&payload);
    payload.insert(MANIFEST.into(), manifest.to_json());
    bagit::require_portable_names(&payload)?;
    Ok(bagit::bag(payload, &manifest))
}

pub(super) fn certificate(contents: &Contents, entry: &Entry) -> Result<Certificate> {
    Ok(Certificate::from_json(get(contents, &entry.certificate)?)?)
}

pub(super) fn templates(contents: &Contents, overrides: bool) -> Result<Templates> {
    let is_template = |path: &str| Role::of(path) == Role::Template;
    if !overrides || !contents.keys().any(|path| is_template(path)) {
        return Ok(Templates::default());
    }
    let folder = stage(contents, is_template)?;
    Ok(Templates::with_overrides(folder.path().join(TEMPLATES))?)
}
