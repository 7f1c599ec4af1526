//! The open documents, and a loader that prefers them to the disk.

use crate::text::Text;
use lsp_types::Uri;
use rgcert_prover::{Disk, Loader, encoding};
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

#[derive(Clone)]
pub struct Document {
    pub uri: Uri,
    pub version: i32,
    pub text: Arc<Text>,
}

pub type Documents = BTreeMap<PathBuf, Document>;

/// Reads each file once, so that an analysis and its positions are about the same text.
pub struct Snapshot {
    pub documents: Documents,
    reads: Mutex<BTreeMap<PathBuf, Arc<Read>>>,
}

struct Read {
    stamp: Stamp,
    bytes: io::Result<Option<Vec<u8>>>,
    text: Option<Arc<Text>>,
}

/// When a file was last written, and its length.
type Stamp = Option<(Option<SystemTime>, u64)>;

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().map(|it| (it.modified().ok(), it.len()))
}

impl Snapshot {
    pub fn new(documents: Documents) -> Arc<Self> {
        Arc::new(Self { documents, reads: Mutex::default() })
    }

    fn reads(&self) -> MutexGuard<'_, BTreeMap<PathBuf, Arc<Read>>> {
        self.reads.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn once(&self, path: &Path) -> Arc<Read> {
        if let Some(known) = self.reads().get(path) {
            return known.clone();
        }
        let read = match self.documents.get(path) {
            Some(Document { text, .. }) => Read {
                stamp: None,
                bytes: Ok(Some(text.raw.clone().into())),
                text: Some(text.clone()),
            },
            // Nothing lies beside a document that is no file.
            None if path.is_relative() => Read { stamp: None, bytes: Ok(None), text: None },
            None => {
                let (stamp, bytes) = (stamp(path), Disk.read(path));
                let decoded = bytes.iter().flatten().next().map(|it| encoding::decode(it).0);
                // An editor that opens the file does not count its byte-order mark.
                let text =
                    decoded.map(|it| Text::new(it.strip_prefix('\u{feff}').unwrap_or(&it).into()));
                Read { stamp, text: text.map(Arc::new), bytes }
            }
        };
        self.reads().entry(path.into()).or_insert(read.into()).clone()
    }

    /// `None` if there is no such document or file.
    pub fn text(&self, path: &Path) -> Option<Arc<Text>> {
        self.once(path).text.clone()
    }

    /// Whether the file has been asked for, even in vain.
    pub fn has_read(&self, path: &Path) -> bool {
        self.reads().contains_key(path)
    }

    /// Whether a file that was asked of the disk has since been written, made or removed.
    pub fn is_outdated(&self) -> bool {
        let reads = self.reads().clone();
        let mut on_disk =
            reads.iter().filter(|it| it.0.is_absolute() && !self.documents.contains_key(it.0));
        on_disk.any(|(path, read)| stamp(path) != read.stamp)
    }

    /// The sources in the folder of `path`, open or not. No other can import it.
    pub fn beside(&self, path: &Path) -> Vec<PathBuf> {
        let folder = path.parent().filter(|_| path.is_absolute());
        let entries = folder.and_then(|it| it.read_dir().ok()).into_iter().flatten().flatten();
        let saved = entries.map(|it| it.path()).filter(|it| it.extension() == Some("rg".as_ref()));
        let open = self.documents.keys().filter(|it| it.parent() == path.parent()).cloned();
        let mut all = Vec::from_iter(saved.chain(open));
        all.sort();
        all.dedup();
        all
    }
}

impl Loader for Snapshot {
    fn locate(&self, importer: &Path, name: &str) -> PathBuf {
        Disk.locate(importer, name)
    }

    fn read(&self, path: &Path) -> io::Result<Option<Vec<u8>>> {
        match &self.once(path).bytes {
            Ok(bytes) => Ok(bytes.clone()),
            Err(why) => Err(io::Error::new(why.kind(), why.to_string())),
        }
    }
}
