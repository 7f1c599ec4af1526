//! `rgcert lsp`

use crate::Outcome;
use crate::failure::{Error, Failure, Status};
use std::io::{self, BufReader};

#[derive(clap::Args)]
pub struct Arguments {
    /// Changes nothing; some editors pass it
    #[arg(long)]
    stdio: bool,
}

/// The protocol asks for status 1 if the editor leaves without `shutdown`.
pub fn run(json: bool) -> Result<Outcome, Failure> {
    let unusable = |message: String| Error::new(Status::Unusable, message);
    if json {
        return Err(unusable("`lsp` speaks its own protocol, and has no `--json`".into()).into());
    }
    let is_shut_down = rgcert_ide::serve(BufReader::new(io::stdin()), io::stdout())
        .map_err(|why| unusable(format!("cannot start the language server: {why}")))?;
    let status = if is_shut_down { Status::Proved } else { Status::Refused };
    Ok(Outcome { status, text: String::new(), json: serde_json::json!({}), errors: Vec::new() })
}
