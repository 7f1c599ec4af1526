//! Writing results, to the terminal and to files.

use crate::Outcome;
use crate::failure::{Error, Status};
use serde_json::json;
use std::io::{self, Write};
use std::path::Path;

/// Prints the outcome, and returns its status unless printing fails.
pub fn report(
    Outcome { status, mut text, json: mut document, errors }: Outcome,
    json: bool,
) -> Status {
    let mut messages = String::new();
    if json {
        if document["status"].is_null() {
            document["status"] = json!(status);
        }
        document["exit_status"] = json!(status.code());
        let (warnings, errors): (Vec<_>, Vec<_>) =
            errors.iter().partition(|error| error.status == Status::Proved);
        document["errors"] = errors.into_iter().map(Error::to_json).collect();
        document["warnings"] = warnings.into_iter().map(Error::to_json).collect();
        text = format!("{document:#}\n");
    } else {
        messages = errors.iter().map(|error| error.render() + "\n\n").collect();
    }
    // With no text, a flush would only repeat the failure of a result that `-o -` could not write.
    let written = match text.as_bytes() {
        [] => Ok(()),
        text => io::stdout().write_all(text).and_then(|()| io::stdout().flush()),
    };
    if let Err(why) = &written {
        messages += &format!("error: cannot write the result: {why}\n");
    }
    // There is nowhere left to report a failure to write this.
    let _ = anstream::stderr().write_all(messages.as_bytes());
    if written.is_ok() { status } else { Status::Unusable }
}

/// Prints the help, the version, or a mistake in the command line.
pub fn report_usage(usage: &clap::Error) -> Status {
    match usage.print().and_then(|()| io::stdout().flush()) {
        Ok(()) if !usage.use_stderr() => Status::Proved,
        Ok(()) => Status::Unusable,
        Err(why) => {
            let _ = writeln!(io::stderr(), "error: cannot write the result: {why}");
            Status::Unusable
        }
    }
}

/// Writes the whole file or leaves the old one as it was.
pub fn replace_file(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = std::fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        // A device or a pipe cannot be replaced, only written to.
        return std::fs::write(path, contents);
    }
    let target = std::fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let folder = folder_of(&target);
    let create = |staged: &Path| std::fs::File::create_new(staged);
    let mut staged = tempfile::Builder::new().make_in(folder, create)?;
    staged.write_all(contents)?;
    if let Some(existing) = existing {
        staged.as_file().set_permissions(existing.permissions())?;
    }
    staged.as_file().sync_all()?;
    staged.persist(&target).map(drop).map_err(|error| error.error)
}

pub fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A path as one word of a command that the user may paste into a shell.
pub fn quoted(path: &Path) -> String {
    let text = path.to_string_lossy();
    // Isabelle's shell is bash on every system. Only a NUL cannot be quoted, and no path has one.
    shlex::try_quote(&text).map_or_else(|_| text.to_string(), String::from)
}
