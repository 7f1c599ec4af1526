//! `rgcert certify`

use crate::Outcome;
use crate::destination::Destination;
use crate::failure::{Error, Failure, Status};
use crate::input::{self, Input};
use crate::progress::Meter;
use serde_json::json;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// A .rg source
    file: PathBuf,
    /// Where to write the certificate, or - for standard output. Only an earlier certificate is overwritten
    #[arg(short, long, value_name = "CERT")]
    output: PathBuf,
}

pub fn run(Arguments { file, output }: &Arguments, json: bool) -> Result<Outcome, Failure> {
    let destination = Destination::new(output, json)?;
    let source = input::read_source(file)?;
    let meter = Meter::shared();
    let certificate = input::prove(&source, false)?.certificate;
    let contents = certificate.to_json();
    input::require_readable(contents.as_bytes()).map_err(|why| Error::kernel(file, &why))?;
    let theory = input::check(file, certificate)?;
    drop(meter);
    if destination.file().is_some_and(holds_something_else) {
        let message = "it exists and is not a certificate, so it is left as it is";
        return Err(Error::new(Status::Unusable, message).in_file(output).into());
    }

    let status = input::status(&theory);
    let caveat = if status == Status::Hole { "; it has a hole" } else { "" };
    Ok(Outcome {
        status,
        text: destination.write(contents.as_bytes(), caveat)?,
        json: json!({ "certificate": output.to_string_lossy() }),
        errors: Vec::new(),
    })
}

fn holds_something_else(path: &Path) -> bool {
    let named_so = path.extension().is_some_and(|extension| extension == "rgcert");
    let has_contents = path.metadata().is_ok_and(|it| it.is_file() && it.len() > 0);
    has_contents && !named_so && !matches!(input::read(path), Ok(Input::Certificate(_)))
}
