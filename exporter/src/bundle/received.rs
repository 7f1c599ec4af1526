//! A bundle as it arrives, told apart from what was added to it on its way.

use super::litter::{self, KEEP_LINE_ENDS};
use super::{Contents, bagit};
use crate::output::ATTRIBUTES;
use std::collections::{BTreeMap, BTreeSet};
use unicode_normalization::UnicodeNormalization;

/// A bundle from an archive or a folder, with what was passed over in reading it.
///
/// The paths in `ignored` and `outside` start at that archive or folder, and go through an inner
/// archive as through a folder. One that ends in `/` stands for a folder.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Received {
    /// The bundle's files, under the names that it records for them.
    pub contents: Contents,
    /// The path of the bundle's top folder, with a final `/`. It is empty if that is the very top.
    pub place: String,
    /// What git and file managers leave behind, such as `.git/` and `.DS_Store`.
    pub ignored: BTreeSet<String>,
    /// Whatever else lies outside the bundle's folder.
    pub outside: BTreeSet<String>,
    /// The paths in `contents` whose files had their accents composed or decomposed.
    pub respelled: BTreeSet<String>,
}

impl Received {
    /// From all the files under a bundle's top folder. One that the bundle records is never litter.
    pub(super) fn sift(mut files: Contents) -> Self {
        files.retain(|path, bytes| path != ATTRIBUTES || bytes != KEEP_LINE_ENDS);
        let recorded = bagit::recorded(&files);
        let absent = recorded.keys().filter(|path| !files.contains_key(*path));
        let mut absent: BTreeMap<String, _> = absent.map(|it| (it.nfc().collect(), it)).collect();
        let mut received = Self::default();
        for (path, bytes) in files {
            if recorded.contains_key(&path) {
                received.contents.insert(path, bytes);
            } else if let Some(original) = absent.remove(&String::from_iter(path.nfc())) {
                received.respelled.insert(original.clone());
                received.contents.insert(original.clone(), bytes);
            } else if litter::is_litter(&path) {
                received.ignored.insert(litter::shown(&path).into());
            } else {
                received.contents.insert(path, bytes);
            }
        }
        received
    }

    /// As seen from further out, where it is under the prefix `place` and there are `others`.
    pub(super) fn found_in(mut self, place: &str, others: Vec<String>) -> Self {
        for paths in [&mut self.ignored, &mut self.outside] {
            *paths = paths.iter().map(|path| format!("{place}{path}")).collect();
        }
        self.place.insert_str(0, place);
        for path in others {
            // Any of the folders on the way to the bundle may be the top of a repository.
            let shared = path.match_indices('/').map(|(end, _)| end + 1);
            let shared = shared.take_while(|&end| place.starts_with(&path[..end])).last();
            let (folder, rest) = path.split_at(shared.unwrap_or(0));
            if litter::is_litter(rest) {
                self.ignored.insert(format!("{folder}{}", litter::shown(rest)));
            } else {
                let beside = rest.split_inclusive('/').next().unwrap_or(rest);
                self.outside.insert(format!("{folder}{beside}"));
            }
        }
        self
    }
}
