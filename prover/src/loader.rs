//! Where imports come from. Nothing else in the prover touches a file.

use crate::encoding::read_more;
use crate::limits::SOURCE_BYTES;
use rgcert_syntax::encoding;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

/// Finds and reads the files that a source imports.
///
/// ```
/// use rgcert_prover::{Options, Source, certify_from};
/// use std::collections::BTreeMap;
///
/// let files = BTreeMap::from([("Shared.rg".into(), "theory Shared const N : int".to_owned())]);
/// let text = "theory Main imports Shared lemma same: N = N by logic";
/// let source = Source::new("main.rg".as_ref(), text).into();
/// assert!(certify_from(&source, &files, &Options { warnings: false, progress: &drop }).is_ok());
/// ```
pub trait Loader: Sync {
    /// The file that `imports NAME` means in `importer`. By default it is `NAME.rg` beside it.
    fn locate(&self, importer: &Path, name: &str) -> PathBuf {
        beside(importer, name)
    }

    /// `None` if there is no such file. One that is shipped with `rgcert` may then stand in for it.
    fn read(&self, path: &Path) -> io::Result<Option<Vec<u8>>>;
}

fn beside(importer: &Path, name: &str) -> PathBuf {
    importer.with_file_name(format!("{name}.rg"))
}

/// The text of each file, by its path.
impl Loader for BTreeMap<PathBuf, String> {
    fn read(&self, path: &Path) -> io::Result<Option<Vec<u8>>> {
        Ok(self.get(path).map(|text| text.as_bytes().into()))
    }
}

/// The file system.
#[derive(Clone, Copy, Debug, Default)]
pub struct Disk;

impl Loader for Disk {
    /// The name of a file is read as a source is, so an accent in it may be decomposed.
    fn locate(&self, importer: &Path, name: &str) -> PathBuf {
        let exact = beside(importer, name);
        if exact.exists() {
            return exact;
        }
        let wanted = format!("{name}.rg");
        let entries = std::fs::read_dir(importer.with_file_name(".")).into_iter().flatten();
        let names = entries.flatten().filter_map(|entry| entry.file_name().into_string().ok());
        let alike = names.filter(|other| encoding::normalise(other).text == wanted).min();
        alike.map_or(exact, |other| importer.with_file_name(other))
    }

    fn read(&self, path: &Path) -> io::Result<Option<Vec<u8>>> {
        if path.symlink_metadata().is_err_and(|why| why.kind() == io::ErrorKind::NotFound) {
            return Ok(None);
        }
        // Opening a pipe could wait for ever.
        if !std::fs::metadata(path)?.is_file() {
            return Err(io::Error::other("it is not a plain file"));
        }
        let mut bytes = Vec::new();
        read_more(&mut std::fs::File::open(path)?, SOURCE_BYTES.most + 1, &mut bytes)?;
        Ok(Some(bytes))
    }
}
