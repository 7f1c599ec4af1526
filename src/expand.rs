//! `rgcert expand`

use crate::failure::Failure;
use crate::{Outcome, input};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A .rg source
    file: PathBuf,
}

pub fn run(Arguments { file }: &Arguments) -> Result<Outcome, Failure> {
    let source = input::read_source(file)?;
    let theory = input::check(file, input::prove(&source, false)?.certificate)?;
    let text = rgcert_prover::expand(&source)?;
    let json = json!({ "source": text });
    Ok(Outcome { status: input::status(&theory), text, json, errors: Vec::new() })
}
