//! A bundle as an archive. It is read into memory, never onto the disk.

use super::contents::{Gate, LANDMARKS, SEVERAL, folded};
use super::litter::{self, KEEP_LINE_ENDS};
use super::streams::{Gunzip, Metered};
use super::{Contents, Error, MAX_BYTES, Received, Result, refuse, tarball, zipfile};
use crate::output::ATTRIBUTES;
use flate2::{Compression, GzBuilder};
use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, BufReader, Read};

/// How many layers of gzip, tar and zip may be around a bundle.
const MAX_LAYERS: usize = 8;
/// What all layers of gzip may give together. A layer can be long and yet give the next nothing.
const MAX_GUNZIPPED_BYTES: u64 = 4 * MAX_BYTES;
/// Enough of a file's start to tell its [`Packing`].
const START_BYTES: u64 = 512;

/// A format of archives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Packing {
    TarGz,
    Tar,
    Zip,
}

impl Packing {
    fn of(start: &[u8]) -> Option<Self> {
        match start {
            [0x1f, 0x8b, ..] => Some(Self::TarGz),
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Some(Self::Zip),
            _ => (start.get(257..262) == Some(b"ustar")).then_some(Self::Tar),
        }
    }
}

/// The bytes of each file to write, and `None` for each folder, whose path ends in `/`.
pub(super) type Entries<'a> = BTreeMap<String, Option<&'a [u8]>>;

/// A `.tar.gz` archive, as from [`pack_as`].
pub fn pack(contents: &Contents, folder: &str) -> Result<Vec<u8>> {
    pack_as(contents, folder, Packing::TarGz)
}

/// An archive that unpacks to `folder`, with a `.gitattributes` there that keeps git from changing
/// line ends. It depends on nothing but the arguments, and is within the limits of [`unpack`].
pub fn pack_as(contents: &Contents, folder: &str, packing: Packing) -> Result<Vec<u8>> {
    let mut entries = Entries::new();
    let files = contents.iter().map(|(path, bytes)| (path.as_str(), bytes.as_slice()));
    for (path, bytes) in [(ATTRIBUTES, KEEP_LINE_ENDS)].into_iter().chain(files) {
        let path = format!("{folder}/{path}");
        entries.extend(path.match_indices('/').map(|(end, _)| (path[..=end].to_string(), None)));
        entries.insert(path, Some(bytes));
    }
    let mut gate = Gate::default();
    for (path, file) in &entries {
        gate.admit(path.trim_end_matches('/'), file.unwrap_or_default().len() as u64)?;
    }
    Ok(match packing {
        Packing::TarGz => {
            let gzip = GzBuilder::new().operating_system(255).write(vec![], Compression::default());
            tarball::write(entries, gzip)?.finish()?
        }
        Packing::Tar => tarball::write(entries, Vec::new())?,
        Packing::Zip => zipfile::write(entries)?,
    })
}

/// The files of the bundle that [`Received::from_archive`] finds.
pub fn unpack(compressed: impl Read) -> Result<Contents> {
    Ok(Received::from_archive(compressed)?.contents)
}

impl Received {
    /// Reads a tar or zip archive, gzipped or not, that holds one bundle: at its top, in a folder,
    /// or in a further archive. It refuses whatever is not a plain file or folder, and stops as soon
    /// as a limit is passed. All layers count towards the same limits.
    pub fn from_archive(mut archive: impl Read) -> Result<Self> {
        let allowance = Cell::new(MAX_GUNZIPPED_BYTES);
        Search { gate: Gate::default(), allowance: &allowance }.open(&mut archive, 0)
    }
}

/// All the files of one archive.
#[derive(Default)]
pub(super) struct Unpacked {
    pub files: Contents,
    names_commit: bool,
}

impl Unpacked {
    /// `git archive` gives the commit as the archive's comment.
    pub fn note_comment(&mut self, comment: &[u8]) {
        self.names_commit =
            matches!(comment.len(), 40 | 64) && comment.iter().all(u8::is_ascii_hexdigit);
    }

    /// The outermost folder that has a landmark, as a prefix of paths.
    fn top(&self) -> Result<Option<String>> {
        let tops = self.files.keys().flat_map(|path| LANDMARKS.map(|it| path.strip_suffix(it)));
        let tops: BTreeSet<_> =
            tops.flatten().filter(|top| top.is_empty() || top.ends_with('/')).collect();
        let Some(first) = tops.first() else { return Ok(None) };
        match tops.iter().find(|other| !other.starts_with(first)) {
            Some(other) => Err(refuse(other, SEVERAL)),
            None => Ok(Some(first.to_string())),
        }
    }

    fn bundle_in(self, top: &str) -> Result<Received> {
        // A repository has files of its own. An archive of the bundle's folder alone has none.
        let is_repository = self.names_commit
            || top.matches('/').count() > 1
            || self.files.keys().any(|path| path.split('/').next() == Some(litter::GIT));
        let (mut inside, mut others, folded_top) = (Contents::new(), Vec::new(), folded(top));
        for (path, bytes) in self.files {
            if let Some(rest) = path.strip_prefix(top) {
                inside.insert(rest.into(), bytes);
            } else if folded(&path).starts_with(&folded_top) {
                return Err(refuse(&path, "would be unpacked into the bundle on some systems"));
            } else if is_repository || litter::is_litter(&path) {
                others.push(path);
            } else {
                let problem = "is an extra file, outside the bundle's folder; unpack the archive \
                               to verify that folder alone";
                return Err(refuse(&path, problem));
            }
        }
        Ok(Received::sift(inside).found_in(top, others))
    }
}

/// The search for a bundle through the layers of an archive.
struct Search<'a> {
    gate: Gate,
    allowance: &'a Cell<u64>,
}

impl Search<'_> {
    /// `layers` have been opened on the way to this stream.
    fn open(&mut self, stream: &mut dyn Read, layers: usize) -> Result<Received> {
        if layers == MAX_LAYERS {
            return Err(io::Error::other("it has too many archives within archives").into());
        }
        let mut start = Vec::new();
        (&mut *stream).take(START_BYTES).read_to_end(&mut start)?;
        let stream = start.as_slice().chain(stream);
        self.gate.start_archive();
        let unpacked = match Packing::of(&start) {
            Some(Packing::TarGz) => {
                let (stream, allowance) = (Gunzip::new(BufReader::new(stream)), self.allowance);
                let complaint = "its layers of gzip unpack to too much";
                return self.open(&mut Metered { stream, allowance, complaint }, layers + 1);
            }
            Some(Packing::Zip) => zipfile::read(stream, &mut self.gate)?,
            None if layers == 0 => return Err(no_archive(&start)),
            // The oldest kind of tar has no signature.
            Some(Packing::Tar) | None => tarball::read(stream, &mut self.gate)?,
        };
        match unpacked.top()? {
            Some(top) => unpacked.bundle_in(&top),
            None => self.open_inner(unpacked.files, layers + 1),
        }
    }

    /// Finds the one file that is an archive of a bundle.
    fn open_inner(&mut self, files: Contents, layers: usize) -> Result<Received> {
        let (mut found, mut first_error) = (None, None);
        for (path, bytes) in &files {
            if Packing::of(bytes).is_none() || litter::is_litter(path) {
                continue;
            }
            match self.open(&mut bytes.as_slice(), layers) {
                Ok(_) if found.is_some() => return Err(refuse(path, SEVERAL)),
                Ok(received) => found = Some((path, received)),
                Err(Error::NoBundle) => {}
                Err(why @ (Error::TooLarge | Error::TooMany)) => return Err(why),
                Err(why @ Error::Entry { problem: SEVERAL, .. }) => return Err(why),
                Err(why) if self.allowance.get() == 0 => return Err(why),
                Err(why) => first_error = first_error.or(Some(why)),
            }
        }
        let (path, received) = found.ok_or(first_error.unwrap_or(Error::NoBundle))?;
        let others = files.keys().filter(|other| *other != path).cloned();
        Ok(received.found_in(&format!("{path}/"), others.collect()))
    }
}

fn no_archive(start: &[u8]) -> Error {
    let why = if start.starts_with(b"version https://git-lfs") {
        "it is a pointer of Git LFS; fetch the file with `git lfs pull`"
    } else {
        "it is none of those; unpack another kind of archive, and verify the folder"
    };
    io::Error::other(why).into()
}
