//! A bundle as an unpacked folder.

use super::contents::{Gate, LANDMARKS, NOT_PLAIN, read_admitted, utf8};
use super::{Contents, Error, Result, refuse};
use crate::at;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// Reads the top folder of a bundle, or a folder that holds nothing else, with the limits of
/// [`unpack`](super::unpack). It follows no link and opens only plain files.
pub fn read_folder(folder: &Path) -> Result<Contents> {
    let top = top_folder(folder)?;
    let (mut contents, mut gate) = (Contents::new(), Gate::default());
    for entry in WalkDir::new(&top).min_depth(1) {
        let entry = entry.map_err(|why| at(&top)(why.into()))?;
        let names = entry.path().strip_prefix(&top).unwrap_or(entry.path()).iter();
        let path = names.map(|name| name.as_encoded_bytes()).collect::<Vec<_>>().join(&b'/');
        let path = utf8(&path)?;
        if entry.file_type().is_dir() {
            gate.admit(path, 0)?;
        } else if entry.file_type().is_file() {
            let size = entry.metadata().map_err(|why| at(entry.path())(why.into()))?.len();
            gate.admit(path, size)?;
            let bytes = File::open(entry.path()).and_then(|file| read_admitted(file, size));
            contents.insert(path.into(), bytes.map_err(at(entry.path()))?);
        } else {
            return Err(refuse(path, NOT_PLAIN));
        }
    }
    Ok(contents)
}

fn top_folder(folder: &Path) -> Result<PathBuf> {
    let is_top =
        |folder: &Path| LANDMARKS.iter().any(|name| folder.join(name).symlink_metadata().is_ok());
    if is_top(folder) {
        return Ok(folder.into());
    }
    let entries = fs::read_dir(folder).and_then(|it| it.take(2).collect::<io::Result<Vec<_>>>());
    match &entries.map_err(at(folder))?[..] {
        [only] if !only.path().is_symlink() && is_top(&only.path()) => Ok(only.path()),
        _ => Err(Error::NoBundle),
    }
}
