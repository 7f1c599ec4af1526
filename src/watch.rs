//! `rgcert check --watch`
//!
//! It polls the paths. A system's notifications are tied to one folder, so they miss a link's target
//! and end when the folder is replaced; many network and container mounts send none.

use crate::failure::{Error, Failure, Status};
use crate::{Outcome, output};
use std::collections::{BTreeMap, BTreeSet};
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, fs, mem, thread};

const INTERVAL: Duration = Duration::from_millis(200);
/// Editors save in several operations; this much quiet means that they are done.
const QUIET: Duration = Duration::from_millis(100);

/// Reports now and after each save of `files` or of a source beside them, which may be an import.
/// It returns only if a folder is missing at the start, or if printing fails.
pub fn run(
    files: &[&PathBuf],
    json: bool,
    check: impl Fn() -> Outcome,
) -> Result<Outcome, Failure> {
    let failed = |why| Error::new(Status::Unusable, format!("cannot go on watching: {why}"));
    let folders: BTreeSet<_> = files.iter().map(|file| output::folder_of(file)).collect();
    for folder in &folders {
        fs::read_dir(folder).map_err(|why| Error::io("watch it", folder, why))?;
    }
    let working_folder = working_folder();
    let look = || -> BTreeMap<_, _> {
        // The working folder may have been replaced too. While it is gone, the check says so.
        let _ = working_folder.as_ref().map(env::set_current_dir);
        let sources = folders.iter().flat_map(|folder| sources(folder));
        let paths = sources.chain(files.iter().map(|file| file.to_path_buf()));
        paths.filter_map(|path| Stamp::of(&path).map(|stamp| (path, stamp))).collect()
    };
    // Always taken before the check, so that a save during it is not missed.
    let mut seen = look();
    loop {
        if !json && std::io::stdout().is_terminal() {
            write!(std::io::stdout(), "\x1b[2J\x1b[H").map_err(failed)?;
            std::io::stdout().flush().map_err(failed)?;
        }
        output::report(check(), json);
        let footer = if json { "" } else { "watching for changes; Ctrl-C ends this\n" };
        writeln!(std::io::stdout(), "{footer}").map_err(failed)?;
        while look() == seen {
            thread::sleep(INTERVAL);
        }
        while mem::replace(&mut seen, look()) != seen {
            thread::sleep(QUIET);
        }
    }
}

/// As the shell names it if that is known, since its name may go through a link.
fn working_folder() -> Option<PathBuf> {
    let real = env::current_dir().ok()?;
    let is_it =
        |named: &PathBuf| named.is_absolute() && named.canonicalize().is_ok_and(|it| it == real);
    Some(env::var_os("PWD").map(PathBuf::from).filter(is_it).unwrap_or(real))
}

/// A hidden file is an editor's, and cannot be imported.
fn sources(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let shown = entries.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let is_source =
        |path: &PathBuf| path.extension().is_some_and(|it| it.eq_ignore_ascii_case("rg"));
    shown.map(|entry| entry.path()).filter(is_source)
}

/// What changes when the file that a path leads to is saved, or is another file.
#[derive(PartialEq)]
struct Stamp {
    size: u64,
    modified: Option<SystemTime>,
    /// The device, the inode and the time of its last change, which no copy preserves.
    #[cfg(unix)]
    identity: (u64, u64, i64, i64),
    #[cfg(not(unix))]
    identity: Option<PathBuf>,
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        #[cfg(unix)]
        use std::os::unix::fs::MetadataExt;
        let file = fs::metadata(path).ok()?;
        Some(Self {
            size: file.len(),
            modified: file.modified().ok(),
            #[cfg(unix)]
            identity: (file.dev(), file.ino(), file.ctime(), file.ctime_nsec()),
            #[cfg(not(unix))]
            identity: path.canonicalize().ok(),
        })
    }
}
