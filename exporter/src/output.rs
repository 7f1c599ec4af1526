//! Writing an export into a folder that may hold other things.

use crate::{Error, Files, Result, at, sha256};
use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

/// Lists the files of an export with their digests, so that the next one knows what it may replace.
pub(crate) const MANIFEST: &str = ".rgcert-export";
pub(crate) const ATTRIBUTES: &str = ".gitattributes";
const HEADER: &str = "rgcert export 1\n";

/// Writes all of `files` under `folder`, or none. It replaces or removes only what an earlier
/// call left there and nobody has changed since. Any other `.gitattributes` that is there stays, in
/// place of the one in `files`.
pub fn write(files: &Files, folder: &Path) -> Result<()> {
    let folder = &std::path::absolute(folder).map_err(at(folder))?;
    let existing = folder.ancestors().find(|path| path.exists()).unwrap_or(folder);
    if !existing.is_dir() {
        return Err(Error::InTheWay(existing.into()));
    }
    let (mut files, ours) = (files.clone(), unchanged_files(folder)?);
    if !ours.contains_key(ATTRIBUTES) && folder.join(ATTRIBUTES).symlink_metadata().is_ok() {
        files.remove(ATTRIBUTES);
    }
    add_manifest(&mut files);
    for path in files.keys().filter(|path| !ours.contains_key(*path)) {
        require_room(folder, path)?;
    }

    // On the same file system as the folder, so that every change below is a rename.
    let stage = tempfile::Builder::new().prefix(".rgcert-").tempdir_in(existing);
    let stage = stage.map_err(at(existing))?;
    let new = stage.path().join("new");
    write_plainly(&files, &new)?;
    let mut changes = Changes::default();
    let mut install = || {
        for (number, path) in ours.values().enumerate() {
            changes.rename(path, &stage.path().join(number.to_string()))?;
        }
        files.keys().try_for_each(|path| changes.rename(&new.join(path), &folder.join(path)))
    };
    install().inspect_err(|_| changes.undo())
}

/// Adds the file that [`write()`] adds. This is for the playground, and has no stable interface.
pub fn add_manifest(files: &mut Files) {
    let listing = files.iter().map(|(path, text)| format!("{} {path}\n", sha256(text.as_bytes())));
    let manifest = HEADER.to_string() + &listing.collect::<String>();
    files.insert(MANIFEST.into(), manifest);
}

pub(crate) fn write_plainly(files: &Files, folder: &Path) -> Result<()> {
    for (path, text) in files {
        let path = folder.join(path);
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent).and_then(|()| fs::write(&path, text)).map_err(at(&path))?;
    }
    Ok(())
}

/// The files that the folder's manifest lists and that are still as it says, with the manifest.
fn unchanged_files(folder: &Path) -> Result<BTreeMap<String, PathBuf>> {
    let read = |path: &str| {
        let is_inside = Path::new(path).components().all(|it| matches!(it, Component::Normal(_)));
        let parts = || Path::new(path).ancestors().filter(|part| *part != Path::new(""));
        let is_plain = is_inside && parts().all(|part| !folder.join(part).is_symlink());
        let file = Some(folder.join(path)).filter(|file| is_plain && file.is_file());
        file.map(|file| fs::read(&file).map_err(at(&file))).transpose()
    };
    let manifest = read(MANIFEST)?.unwrap_or_default();
    let manifest = String::from_utf8_lossy(&manifest);
    let Some(listing) = manifest.strip_prefix(HEADER) else { return Ok(BTreeMap::new()) };
    let mut unchanged = BTreeMap::from([(MANIFEST.to_string(), folder.join(MANIFEST))]);
    for (expected, path) in listing.lines().filter_map(|line| line.split_once(' ')) {
        if read(path)?.is_some_and(|bytes| sha256(&bytes) == expected) {
            unchanged.insert(path.into(), folder.join(path));
        }
    }
    Ok(unchanged)
}

/// Requires that nothing is at `path`, and nothing but folders on the way to it.
fn require_room(folder: &Path, path: &str) -> Result<()> {
    let (mut here, whole) = (folder.to_path_buf(), folder.join(path));
    for part in path.split('/') {
        here.push(part);
        match fs::symlink_metadata(&here) {
            Ok(found) if found.is_dir() && here != whole => {}
            Ok(_) => return Err(Error::InTheWay(here)),
            Err(error) if error.kind() == ErrorKind::NotFound => break,
            Err(error) => return Err(at(&here)(error)),
        }
    }
    Ok(())
}

#[derive(Default)]
struct Changes {
    renamed: Vec<(PathBuf, PathBuf)>,
    created: Vec<PathBuf>,
}

impl Changes {
    fn rename(&mut self, from: &Path, to: &Path) -> Result<()> {
        let missing: Vec<_> = to.ancestors().skip(1).take_while(|path| !path.exists()).collect();
        for folder in missing.into_iter().rev() {
            fs::create_dir(folder).map_err(at(folder))?;
            self.created.push(folder.into());
        }
        // Where the file system ignores case, two of the names may turn out to be one.
        if to.exists() {
            return Err(Error::InTheWay(to.into()));
        }
        fs::rename(from, to).map_err(at(to))?;
        self.renamed.push((from.into(), to.into()));
        Ok(())
    }

    /// As far as it can: the error worth reporting is the one that made this necessary.
    fn undo(&self) {
        for (from, to) in self.renamed.iter().rev() {
            let _ = fs::rename(to, from);
        }
        for folder in self.created.iter().rev() {
            let _ = fs::remove_dir(folder);
        }
    }
}
