//! The `rgcert` command line.

mod bundle;
mod certify;
mod check;
mod citation;
mod destination;
mod expand;
mod explore;
mod export;
mod failure;
mod input;
mod laws;
mod lsp;
mod output;
mod progress;
mod recheck;
mod report;
mod runs;
mod shell;
mod templates;
mod verify;
mod watch;

use clap::{CommandFactory, Parser, Subcommand};
use failure::{Failure, Status};
use std::process::ExitCode;

/// Proves concurrent programs against rely/guarantee contracts, and exports the proofs to Isabelle.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status:
  0  every theorem is proved
  1  a proof is refused, or a wrong run is found
  2  the input cannot be used
  3  nothing is refused, but a theorem rests on a hole"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the result as one JSON document
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Check sources or certificates, and print each theorem with what it rests on
    Check(check::Arguments),
    /// Search small instances of the programs of a source for a run that breaks a contract
    Explore(explore::Arguments),
    /// Write the certificate of a source
    Certify(certify::Arguments),
    /// Print a source with the derivation that was found in the place of each procedure
    Expand(expand::Arguments),
    /// Write a complete Isabelle session for a source or a certificate
    Export(export::Arguments),
    /// Export, have Isabelle check the result, and report on each theorem
    Recheck(recheck::Arguments),
    /// Write an archive of sources, certificates, Isabelle theories and reports, for a paper
    Bundle(bundle::Arguments),
    /// Check a bundle: its sums, its certificates, and their statements against its sources
    Verify(verify::Arguments),
    /// Write a web page, LaTeX or a picture for people to read
    Report(report::Arguments),
    /// List the law library, or show one law
    Laws(laws::Arguments),
    /// List the built-in templates, or copy them into a folder
    Templates(templates::Arguments),
    /// Run the language server for an editor, on standard input and output
    Lsp(lsp::Arguments),
    /// Print a script that completes these commands in a shell
    Completions(shell::Arguments),
    /// Print the man page
    Man,
}

/// What a command has to say, in both forms.
pub struct Outcome {
    pub status: Status,
    pub text: String,
    /// An object. The errors are added to it, and the status unless it has one.
    pub json: serde_json::Value,
    pub errors: Vec<failure::Error>,
}

impl From<Failure> for Outcome {
    fn from(Failure(errors): Failure) -> Self {
        let status = errors.iter().map(|error| error.status).max().unwrap_or(Status::Unusable);
        Self { status, text: String::new(), json: serde_json::json!({}), errors }
    }
}

fn main() -> ExitCode {
    if let Some(code) = verify::confined::serve_if_asked() {
        return code;
    }
    let Arguments { command, json } = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(usage) => return ExitCode::from(output::report_usage(&usage).code()),
    };
    let outcome = rgcert_checker::limits::with_large_stack(|| match command {
        Command::Check(arguments) => check::run(&arguments, json),
        Command::Explore(arguments) => explore::run(&arguments, json),
        Command::Certify(arguments) => certify::run(&arguments, json),
        Command::Expand(arguments) => expand::run(&arguments),
        Command::Export(arguments) => export::run(&arguments),
        Command::Recheck(arguments) => recheck::run(&arguments),
        Command::Bundle(arguments) => bundle::run(&arguments, json),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Report(arguments) => report::run(&arguments, json),
        Command::Laws(arguments) => laws::run(&arguments),
        Command::Templates(arguments) => templates::run(&arguments),
        Command::Completions(arguments) => Ok(shell::completions(&arguments, Arguments::command())),
        Command::Lsp(_) => lsp::run(json),
        Command::Man => shell::man(Arguments::command()),
    });
    ExitCode::from(output::report(outcome.unwrap_or_else(Outcome::from), json).code())
}
