//! The tag files that make a folder a bag, in the sense of RFC 8493.

use super::{Contents, Manifest, Result, refuse};
use crate::output::ATTRIBUTES;
use crate::sha256;
use std::collections::BTreeMap;

pub(super) const PAYLOAD: &str = "data/";
pub(super) const DECLARATION: &str = "bagit.txt";
const INFO: &str = "bag-info.txt";
pub(super) const PAYLOAD_SUMS: &str = "manifest-sha256.txt";
pub(super) const TAG_SUMS: &str = "tagmanifest-sha256.txt";
pub(super) const TAGS: [&str; 4] = [DECLARATION, INFO, PAYLOAD_SUMS, TAG_SUMS];

/// The SHA-256 sum of each file, by its path.
pub(super) type Sums = BTreeMap<String, String>;

pub(super) fn sums(contents: &Contents) -> Sums {
    contents.iter().map(|(path, bytes)| (path.clone(), sha256(bytes))).collect()
}

/// Identifies a bundle, however it is packed: the SHA-256 sum of `tagmanifest-sha256.txt`, which
/// leads to the sum of every other file.
pub fn digest(contents: &Contents) -> Option<String> {
    contents.get(TAG_SUMS).map(|bytes| sha256(bytes))
}

/// RFC 8493 wants `%` escaped, which common tools do not undo; they also trim each line.
pub(super) fn require_portable_names(payload: &Contents) -> Result<()> {
    match payload.keys().find(|it| it.contains('%') || it.trim_end() != *it) {
        Some(path) => Err(refuse(path, "has a `%` or a final space in its name; rename it")),
        None => Ok(()),
    }
}

/// The payload with its tag files. Bundles from every renderer are compared with these, so their
/// text may change only for a new [`VERSION`](super::VERSION).
pub(super) fn bag(mut payload: Contents, manifest: &Manifest) -> Contents {
    let (title, agent) = (&manifest.citation.title, format!("rgcert {}", manifest.rgcert));
    let (bytes, files) = (payload.values().map(Vec::len).sum::<usize>(), payload.len());
    let info = format!(
        "Bag-Software-Agent: {agent}\nExternal-Description: {title}\nPayload-Oxum: {bytes}.{files}\n"
    );
    let mut tags = Contents::from([
        (DECLARATION.into(), "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n".into()),
        (INFO.into(), info.into()),
        (PAYLOAD_SUMS.into(), listing(&payload)),
    ]);
    tags.insert(TAG_SUMS.into(), listing(&tags));
    payload.extend(tags);
    payload
}

/// With two spaces, so that `sha256sum -c` reads it too.
fn listing(contents: &Contents) -> Vec<u8> {
    sums(contents).iter().flat_map(|(path, sum)| format!("{sum}  {path}\n").into_bytes()).collect()
}

/// The sums that a listing gives. Lines that say nothing are passed over, since the listing is
/// itself compared with what it should be.
pub(super) fn listed(contents: &Contents, listing: &str) -> Sums {
    let text = String::from_utf8_lossy(contents.get(listing).map_or(&[], Vec::as_slice));
    let entries = text.lines().filter_map(|line| line.split_once([' ', '\t']));
    entries
        .map(|(sum, path)| (path.trim_start().to_string(), sum.to_ascii_lowercase()))
        .filter(|(path, _)| super::contents::require_inside(path).is_ok())
        // A BagIt tool that writes the listings anew takes it for a tag file.
        .filter(|(path, _)| path != ATTRIBUTES)
        .take(super::MAX_ENTRIES)
        .collect()
}

/// Every sum that the bundle records. Where they differ, the manifest's counts.
pub(super) fn recorded(contents: &Contents) -> Sums {
    let mut sums = listed(contents, TAG_SUMS);
    sums.extend(listed(contents, PAYLOAD_SUMS));
    sums.extend(Manifest::read(contents).map(|manifest| manifest.sha256).unwrap_or_default());
    sums
}
