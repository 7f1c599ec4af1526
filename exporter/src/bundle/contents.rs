//! The files of a bundle in memory, and the limits on their names, number and size.

use super::{Error, MANIFEST, Result, bagit, refuse};
use crate::at;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Read};
use std::path::{Component, Path};
use std::{env, fs};
use tempfile::TempDir;
use unicode_normalization::UnicodeNormalization;

/// The bytes of each file, by its path from the bundle's top folder, with `/` as the separator.
pub type Contents = BTreeMap<String, Vec<u8>>;

/// The most that the files of a bundle may hold together.
pub const MAX_BYTES: u64 = 256 << 20;
/// The most files and folders that a bundle may have.
pub const MAX_ENTRIES: usize = 10_000;
const MAX_PATH_BYTES: usize = 1024;
const MAX_NAME_BYTES: usize = 255;

/// A folder that has one of these is the top of a bundle, if a damaged one.
pub(super) const LANDMARKS: [&str; 2] = [bagit::DECLARATION, MANIFEST];
pub(super) const NOT_PLAIN: &str = "is a link or a special file, and a bundle has only plain files";
pub(super) const SEVERAL: &str = "is a second bundle; verify each one by itself";

/// Some file systems take paths for one if this makes them equal.
pub(super) fn folded(path: &str) -> String {
    path.to_lowercase().nfc().collect()
}

/// Requires a path that stays below the folder it is joined to, and is safe to print.
pub(super) fn require_inside(path: &str) -> Result<()> {
    let is_name = |name: &str| Path::new(name).components().eq([Component::Normal(name.as_ref())]);
    if !path.split('/').all(is_name) {
        return Err(refuse(path, "is absolute, or has a part that is `..`, `.` or empty"));
    }
    if path.contains(|it: char| it.is_control() || it == '\\') {
        return Err(refuse(path, "has a control character or a backslash in its name"));
    }
    if path.len() > MAX_PATH_BYTES || path.split('/').any(|name| name.len() > MAX_NAME_BYTES) {
        return Err(refuse(path, "has too long a name"));
    }
    Ok(())
}

pub(super) fn utf8(path: &[u8]) -> Result<&str> {
    str::from_utf8(path)
        .map_err(|_| refuse(&String::from_utf8_lossy(path), "is not named in UTF-8"))
}

pub(super) fn get<'a>(contents: &'a Contents, path: &str) -> Result<&'a [u8]> {
    contents.get(path).map(Vec::as_slice).ok_or_else(|| refuse(path, "is missing"))
}

/// Holds entries to the limits, before they are read or written.
#[derive(Default)]
pub(super) struct Gate {
    /// Those of the archive that is being read.
    paths: BTreeSet<String>,
    count: usize,
    bytes: u64,
}

impl Gate {
    /// The paths of a further archive may occur again, but the totals go on.
    pub fn start_archive(&mut self) {
        self.paths.clear();
    }

    /// Takes a name as an archive has it, and returns the path.
    pub fn admit_file<'a>(&mut self, written: &'a str, size: u64) -> Result<&'a str> {
        let path = written.strip_prefix("./").unwrap_or(written);
        self.admit(path, size).map(|()| path)
    }

    /// Takes a name as an archive has it.
    pub fn admit_folder(&mut self, written: &str) -> Result<()> {
        match written.strip_prefix("./").unwrap_or(written) {
            // The archive's own top, under a name that is admitted once.
            "" | "." => self.admit("(top)", 0),
            path => self.admit(path.strip_suffix('/').unwrap_or(path), 0),
        }
    }

    pub fn admit(&mut self, path: &str, size: u64) -> Result<()> {
        require_inside(path)?;
        if !self.paths.insert(path.into()) {
            return Err(refuse(path, "occurs twice"));
        }
        self.count += 1;
        self.bytes = self.bytes.saturating_add(size);
        match (self.bytes > MAX_BYTES, self.count > MAX_ENTRIES) {
            (true, _) => Err(Error::TooLarge),
            (_, true) => Err(Error::TooMany),
            _ => Ok(()),
        }
    }
}

/// Reads a file that was admitted with this size.
pub(super) fn read_admitted(file: impl Read, size: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.take(size + 1).read_to_end(&mut bytes)?;
    let is_whole = bytes.len() as u64 == size;
    is_whole.then_some(bytes).ok_or(io::Error::other("a file does not have its stated size"))
}

/// Writes the files that are `wanted` into a new temporary folder.
pub fn stage(contents: &Contents, wanted: impl Fn(&str) -> bool) -> Result<TempDir> {
    let folder = tempfile::Builder::new().prefix("rgcert").tempdir();
    let folder = folder.map_err(at(&env::temp_dir()))?;
    for (path, bytes) in contents.iter().filter(|(path, _)| wanted(path)) {
        require_inside(path)?;
        let file = folder.path().join(path);
        // Where the file system ignores case, one file must not take the place of another.
        let written = fs::create_dir_all(file.parent().unwrap_or(folder.path()))
            .and_then(|()| fs::File::create_new(&file))
            .and_then(|mut file| io::Write::write_all(&mut file, bytes));
        written.map_err(at(&file))?;
    }
    Ok(folder)
}
