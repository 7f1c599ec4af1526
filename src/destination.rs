//! Where `-o` sends a result.

use crate::failure::{Error, Failure, Status};
use crate::output;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

#[derive(Clone, Copy)]
pub enum Destination<'a> {
    File(&'a Path),
    StandardOutput,
}

impl<'a> Destination<'a> {
    pub fn new(path: &'a Path, json: bool) -> Result<Self, Failure> {
        match (is_dash(path), json) {
            (false, _) => Ok(Self::File(path)),
            (true, false) => Ok(Self::StandardOutput),
            (true, true) => Err(unusable("`-o -` and --json cannot both have standard output")),
        }
    }

    pub fn file(self) -> Option<&'a Path> {
        match self {
            Self::File(path) => Some(path),
            Self::StandardOutput => None,
        }
    }

    pub fn require_fit_for_archive(self) -> Result<(), Failure> {
        if self.file().is_none() && io::stdout().is_terminal() {
            return Err(unusable(
                "an archive is not written to a terminal; redirect it, or name a file",
            ));
        }
        Ok(())
    }

    /// Writes the result, and says so with `remarks` at the end. It returns what of that is still to
    /// be printed on standard output.
    pub fn write(self, contents: &[u8], remarks: &str) -> Result<String, Failure> {
        if let Self::File(path) = self {
            output::replace_file(path, contents).map_err(|why| Error::io("write it", path, why))?;
            return Ok(format!("wrote {}{remarks}\n", path.display()));
        }
        match io::stdout().write_all(contents).and_then(|()| io::stdout().flush()) {
            Ok(()) => {
                // The result is out, whether or not this can be shown.
                let _ = writeln!(io::stderr(), "wrote to standard output{remarks}");
                Ok(String::new())
            }
            // A reader such as `head` has had enough. Only the status says that the rest is missing.
            Err(why) if why.kind() == io::ErrorKind::BrokenPipe => Err(Failure(Vec::new())),
            Err(why) => Err(unusable(&format!("cannot write the result: {why}"))),
        }
    }
}

/// For a command whose `-o` is a folder.
pub fn require_folder(path: &Path) -> Result<(), Failure> {
    if is_dash(path) {
        let message = "`-o -` is standard output, but this command writes a folder; \
                       for a folder of that name, use `-o ./-`";
        return Err(unusable(message));
    }
    Ok(())
}

fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn unusable(message: &str) -> Failure {
    Error::new(Status::Unusable, message).into()
}
