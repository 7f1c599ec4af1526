//! Reading a source or a certificate, and having the kernel check it.

use crate::failure::{Error, Failure, Status};
use rgcert_checker::{Certificate, Theory};
use rgcert_prover::{Certified, Source};
use std::path::Path;
use std::sync::Arc;

pub enum Input {
    Source(Arc<Source>),
    Certificate(Box<Certificate>),
}

/// A source starts with `theory` or a comment, so a brace gives a certificate away.
pub fn looks_like_certificate(bytes: &[u8]) -> bool {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start().starts_with(b"{")
}

pub fn read(path: &Path) -> Result<Input, Failure> {
    let bytes = std::fs::read(path).map_err(|why| Error::io("read it", path, why))?;
    if looks_like_certificate(&bytes)
        || path.extension().is_some_and(|extension| extension == "rgcert")
    {
        let certificate =
            Certificate::from_json(&bytes).map_err(|error| Error::kernel(path, &error))?;
        return Ok(Input::Certificate(certificate.into()));
    }
    Ok(Input::Source(Source::decode(path, &bytes).map_err(Error::from)?))
}

pub fn read_source(path: &Path) -> Result<Arc<Source>, Failure> {
    match read(path)? {
        Input::Source(source) => Ok(source),
        Input::Certificate(_) => {
            Err(Error::new(Status::Unusable, "this is a certificate, and a .rg source is needed")
                .in_file(path)
                .into())
        }
    }
}

pub fn check(path: &Path, certificate: Certificate) -> Result<Theory, Failure> {
    Ok(rgcert_checker::check(certificate).map_err(|error| Error::kernel(path, &error))?)
}

/// The checked theory of a source or a certificate.
pub fn theory(path: &Path) -> Result<Theory, Failure> {
    theory_with_warnings(path).map(|(theory, _)| theory)
}

pub fn theory_with_warnings(path: &Path) -> Result<(Theory, Vec<Error>), Failure> {
    let Certified { certificate, warnings } = match read(path)? {
        Input::Source(source) => rgcert_prover::certify_with_warnings(&source)?,
        Input::Certificate(certificate) => {
            Certified { certificate: *certificate, warnings: Vec::new() }
        }
    };
    Ok((check(path, certificate)?, warnings.into_iter().map(Error::from).collect()))
}

pub fn status(theory: &Theory) -> Status {
    if theory.has_hole() { Status::Hole } else { Status::Proved }
}
