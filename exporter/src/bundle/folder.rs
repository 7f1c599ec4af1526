//! A bundle as an unpacked folder.

use super::contents::{Gate, LANDMARKS, NOT_PLAIN, SEVERAL, read_admitted, utf8};
use super::litter::GIT;
use super::{Contents, Error, MAX_ENTRIES, Received, Result, refuse};
use crate::at;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// How many folders down a bundle is looked for.
const MAX_DEPTH: usize = 3;

/// The files of the bundle that [`Received::from_folder`] finds.
pub fn read_folder(folder: &Path) -> Result<Contents> {
    Ok(Received::from_folder(folder)?.contents)
}

impl Received {
    /// Reads the top folder of a bundle, or a folder with one bundle a little below it, within the
    /// limits of [`Received::from_archive`]. It follows no link and opens only plain files.
    pub fn from_folder(folder: &Path) -> Result<Self> {
        let top = top_folder(folder)?;
        let mut others = Vec::new();
        for (inner, outer) in top.ancestors().zip(top.ancestors().skip(1)) {
            if inner == folder {
                break;
            }
            for entry in fs::read_dir(outer).map_err(at(outer))? {
                let path = entry.map_err(at(outer))?.path();
                others.extend((path != inner).then(|| shown(&path, folder)));
            }
        }
        let mut received = Self::sift(files(&top)?);
        if top.join(GIT).symlink_metadata().is_ok() {
            received.ignored.insert(shown(&top.join(GIT), &top));
        }
        let place = if top == folder { String::new() } else { shown(&top, folder) };
        Ok(received.found_in(&place, others))
    }
}

/// All but git's own data, which may be far beyond the limits.
fn files(top: &Path) -> Result<Contents> {
    let (mut contents, mut gate) = (Contents::new(), Gate::default());
    let walk = WalkDir::new(top).min_depth(1).into_iter();
    for entry in walk.filter_entry(|entry| entry.depth() > 1 || entry.file_name() != GIT) {
        let entry = entry.map_err(|why| at(top)(why.into()))?;
        let path = relative(entry.path(), top);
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
    let walk = WalkDir::new(folder).min_depth(1).max_depth(MAX_DEPTH).sort_by_file_name();
    let mut walk =
        walk.into_iter().filter_entry(|it| it.file_type().is_dir() && it.file_name() != GIT);
    let mut found = None;
    for _ in 0..=MAX_ENTRIES {
        match walk.next() {
            None => return found.ok_or(Error::NoBundle),
            Some(Err(why)) if why.depth() == 0 => return Err(at(folder)(why.into()).into()),
            Some(Ok(entry)) if is_top(entry.path()) => {
                if found.is_some() {
                    return Err(refuse(&shown(entry.path(), folder), SEVERAL));
                }
                found = Some(entry.into_path());
                walk.skip_current_dir();
            }
            Some(_) => {}
        }
    }
    Err(Error::TooMany)
}

fn relative(path: &Path, folder: &Path) -> Vec<u8> {
    let names = path.strip_prefix(folder).unwrap_or(path).iter();
    names.map(|name| name.as_encoded_bytes()).collect::<Vec<_>>().join(&b'/')
}

/// A path from `folder` that is safe to print, with a final `/` if it is a folder's.
fn shown(path: &Path, folder: &Path) -> String {
    let text =
        String::from_utf8_lossy(&relative(path, folder)).replace(char::is_control, "\u{fffd}");
    if path.is_dir() { text + "/" } else { text }
}
