//! Reading a source or a certificate, and having the kernel check it.

use crate::failure::{Error, Failure, Status};
use crate::progress::Meter;
use rgcert_checker::limits::{self, FILE_BYTES};
use rgcert_checker::{Certificate, Fault, Location, Refusal, Theory};
use rgcert_prover::encoding::{self, read_more};
use rgcert_prover::exploring::explain;
use rgcert_prover::limits::SOURCE_BYTES;
use rgcert_prover::{Certified, Diagnostic, Options, Source};
use std::fs::File;
use std::path::Path;
use std::sync::Arc;

pub enum Input {
    Source(Arc<Source>),
    Certificate(Box<Certificate>),
}

/// A source starts with `theory` or a comment, so a brace gives a certificate away.
pub fn looks_like_certificate(bytes: &[u8]) -> bool {
    let (text, _) = encoding::decode(bytes);
    text.trim_start_matches('\u{feff}').trim_start().starts_with('{')
}

pub fn read(path: &Path) -> Result<Input, Failure> {
    let unreadable = |why| Error::io("read it", path, why);
    let (mut file, mut bytes) = (File::open(path).map_err(unreadable)?, Vec::new());
    read_more(&mut file, SOURCE_BYTES.most + 1, &mut bytes).map_err(unreadable)?;
    if !looks_like_certificate(&bytes) && path.extension().is_none_or(|it| it != "rgcert") {
        return Ok(Input::Source(Source::decode(path, &bytes).map_err(Error::from)?));
    }
    read_more(&mut file, FILE_BYTES + 1 - bytes.len(), &mut bytes).map_err(unreadable)?;
    let certificate = certificate(&bytes).map_err(|error| Error::kernel(path, &error))?;
    Ok(Input::Certificate(certificate.into()))
}

pub fn require_readable(certificate: &[u8]) -> Result<(), rgcert_checker::Error> {
    limits::require_readable(certificate).map_err(|fault| fault.at(Location::File))
}

/// The kernel reads UTF-8 only, and PowerShell saves UTF-16.
fn certificate(bytes: &[u8]) -> Result<Certificate, rgcert_checker::Error> {
    require_readable(bytes)?;
    match encoding::decode(bytes) {
        (text, true) => Certificate::from_json(text.as_bytes()),
        (text, false) => {
            let line = text.matches('\n').count() + 1;
            let column = text.rsplit('\n').next().map_or(0, |it| it.chars().count()) + 1;
            let why = format!("neither UTF-8 nor UTF-16 at line {line} column {column}");
            Err(Fault::Format(why).at(Location::File))
        }
    }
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
    let refused = |why: Refusal| Error { details: why.details, ..Error::kernel(path, &why.error) };
    Ok(rgcert_checker::check_explaining(certificate).map_err(refused)?)
}

/// Runs the prover, with its progress on a terminal.
pub fn prove(source: &Arc<Source>, warnings: bool) -> Result<Certified, Vec<Diagnostic>> {
    let meter = Meter::shared();
    let options = Options { warnings, progress: &|progress| meter.note(progress) };
    rgcert_prover::certify_with(source, &options)
}

/// The checked theory of a source or a certificate.
pub fn theory(path: &Path) -> Result<Theory, Failure> {
    checked(path, read(path)?, false).map(|(theory, _)| theory)
}

/// If it `explains`, there are warnings too, and a wrong program comes with the run that breaks it.
pub fn checked(path: &Path, input: Input, explains: bool) -> Result<(Theory, Vec<Error>), Failure> {
    let _meter = Meter::shared();
    let Certified { certificate, warnings } = match input {
        Input::Source(source) => prove(&source, explains).map_err(|errors| match explains {
            true => Failure(explain(&source, errors).into_iter().map(Error::from).collect()),
            false => errors.into(),
        })?,
        Input::Certificate(certificate) => {
            Certified { certificate: *certificate, warnings: Vec::new() }
        }
    };
    Ok((check(path, certificate)?, warnings.into_iter().map(Error::from).collect()))
}

pub fn status(theory: &Theory) -> Status {
    if theory.has_hole() { Status::Hole } else { Status::Proved }
}
