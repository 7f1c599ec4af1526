//! The trusted checker alone: `rgcert-kernel CERTIFICATE`.

use rgcert_checker::limits::{FILE_BYTES, with_large_stack};
use rgcert_checker::{Certificate, Refusal, check_explaining, trusted};
use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;
use std::process::ExitCode;

const USAGE: &str = "usage: rgcert-kernel CERTIFICATE
       rgcert-kernel --trusted

Checks a certificate and prints what it proves, or prints the trusted laws as JSON.
Exit status: 0 proved, 1 refused, 2 unusable input, 3 a proof has a hole.
";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let outcome = match &arguments[..] {
        [flag] if flag == "--help" || flag == "-h" => Ok((0, USAGE.into())),
        [flag] if flag == "--version" => {
            Ok((0, format!("rgcert-kernel {}\n", env!("CARGO_PKG_VERSION"))))
        }
        [flag] if flag == "--trusted" => Ok((0, trusted::JSON.into())),
        [path] => with_large_stack(|| run(Path::new(path))),
        _ => Err((2, USAGE.trim_end().into())),
    };
    let written = outcome.and_then(|(status, report)| {
        let mut out = std::io::stdout();
        let written = out.write_all(report.as_bytes()).and_then(|()| out.flush());
        written
            .map(|()| status)
            .map_err(|why| (2, format!("error: cannot write the report: {why}")))
    });
    ExitCode::from(written.unwrap_or_else(|(status, message)| {
        // There is nowhere left to report a failure to write this.
        let _ = writeln!(std::io::stderr(), "{message}");
        status
    }))
}

/// An exit status, with the report or with the error.
fn run(path: &Path) -> Result<(u8, String), (u8, String)> {
    let (file, mut bytes) = (path.display(), Vec::new());
    File::open(path)
        .and_then(|opened| opened.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|why| (2, format!("error: cannot read {file}: {why}")))?;
    let refused = |why: Refusal| (why.error.exit_status(), format!("error: {file}: {why}"));
    let certificate = Certificate::from_json(&bytes).map_err(|why| refused(why.into()))?;
    drop(bytes);
    let mut theory = check_explaining(certificate).map_err(refused)?;
    let report = theory.show().map_err(|why| refused(why.into()))?;
    Ok((if theory.has_hole() { 3 } else { 0 }, report))
}
