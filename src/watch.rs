//! `rgcert check --watch`

use crate::failure::{Error, Failure, Status};
use crate::{Outcome, output};
use notify::{EventKind, RecursiveMode, Watcher};
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

/// Editors save in several operations; this much quiet means that they are done.
const QUIET: Duration = Duration::from_millis(100);

/// Reports now and after each save of `files` or of a source beside them, which may be an import.
/// It returns only if watching or printing fails.
pub fn run(
    files: &[&PathBuf],
    json: bool,
    check: impl Fn() -> Outcome,
) -> Result<Outcome, Failure> {
    let failed = |why: &dyn std::fmt::Display| {
        Error::new(Status::Unusable, format!("cannot go on watching: {why}"))
    };
    let (sender, events) = mpsc::channel();
    let mut watcher = notify::recommended_watcher(sender).map_err(|why| failed(&why))?;
    // Many editors replace the file, so it is the folder that has to be watched.
    for file in files {
        let folder = output::folder_of(file);
        watcher
            .watch(folder, RecursiveMode::NonRecursive)
            .map_err(|why| Error::io("watch it", folder, why))?;
    }
    let matters = |path: &Path| {
        path.extension().is_some_and(|it| it == "rg")
            || files.iter().any(|file| file.file_name() == path.file_name())
    };
    loop {
        if !json && std::io::stdout().is_terminal() {
            write!(std::io::stdout(), "\x1b[2J\x1b[H").map_err(|why| failed(&why))?;
            std::io::stdout().flush().map_err(|why| failed(&why))?;
        }
        output::report(check(), json);
        let footer = if json { "" } else { "watching for changes; Ctrl-C ends this\n" };
        writeln!(std::io::stdout(), "{footer}").map_err(|why| failed(&why))?;
        loop {
            let event = events.recv().map_err(|why| failed(&why))?.map_err(|why| failed(&why))?;
            if !matches!(event.kind, EventKind::Access(_))
                && event.paths.iter().any(|path| matters(path))
            {
                break;
            }
        }
        while events.recv_timeout(QUIET).is_ok() {}
    }
}
