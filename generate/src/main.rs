//! Rewrites the files that are generated from `laws/`.

mod isabelle;
mod library;
mod manual;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Files to write: each path, relative to the repository, with its contents.
type Outputs = Result<Vec<(PathBuf, Vec<u8>)>, Box<dyn Error>>;

const USAGE: &str = "usage: cargo run -p generate -- TARGET

  library   compile laws/ into checker/trusted.json and prover/library.postcard
  manual    write docs/laws.md from the compiled library
  try       compile the laws/ of the current folder, and only report errors
  isabelle  write the compiled library out as the theories in isabelle/library/";

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("")
}

fn run() -> Result<(), Box<dyn Error>> {
    let outputs = match std::env::args().nth(1).as_deref() {
        Some("library") => library::outputs()?,
        Some("manual") => manual::outputs()?,
        Some("try") => library::compile(Path::new("laws")).map(|_| Vec::new())?,
        Some("isabelle") => {
            let outputs = isabelle::outputs()?;
            for path in isabelle::obsolete(&outputs)? {
                std::fs::remove_file(repository().join(&path))?;
                println!("removed {}", path.display());
            }
            outputs
        }
        _ => return Err(USAGE.into()),
    };
    for (path, contents) in outputs {
        // An untouched file spares a rebuild of the crate that embeds it.
        if !is_current(&path, &contents) {
            std::fs::write(repository().join(&path), contents)?;
            println!("wrote {}", path.display());
        }
    }
    Ok(())
}

fn is_current(path: &Path, contents: &[u8]) -> bool {
    std::fs::read(repository().join(path)).is_ok_and(|found| found == contents)
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

#[cfg(test)]
fn assert_current(outputs: Outputs, target: &str) {
    for (path, contents) in outputs.unwrap() {
        assert!(
            is_current(&path, &contents),
            "{} is stale: run `cargo run -p generate -- {target}`",
            path.display()
        );
    }
}
