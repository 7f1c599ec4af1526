//! A bundle as a `.tar.gz` archive. It is read into memory, never onto the disk.

use super::contents::{Gate, LANDMARKS, NOT_PLAIN, read_admitted, utf8};
use super::{Contents, Error, Result, refuse};
use flate2::read::MultiGzDecoder;
use flate2::{Compression, GzBuilder};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::{self, Read};
use tar::{EntryType, Header};

/// The start of 2000. Some tools warn of a time of 0.
const TIME: u64 = 946_684_800;
/// What an entry's headers may take. `tar` reads long names whole, whatever their length.
const MAX_HEADER_BYTES: u64 = 16 << 10;
/// The zeros that may follow the last entry.
const MAX_PADDING_BYTES: u64 = 1 << 20;

/// An archive that unpacks to `folder`. It depends on nothing but the arguments, and is within the
/// limits of [`unpack`].
pub fn pack(contents: &Contents, folder: &str) -> Result<Vec<u8>> {
    let mut entries = BTreeMap::new();
    for (path, bytes) in contents {
        let path = format!("{folder}/{path}");
        entries.extend(path.match_indices('/').map(|(end, _)| (path[..=end].to_string(), None)));
        entries.insert(path, Some(bytes.as_slice()));
    }
    let compressed = GzBuilder::new().operating_system(255).write(vec![], Compression::default());
    let (mut archive, mut gate) = (tar::Builder::new(compressed), Gate::default());
    for (path, file) in entries {
        let bytes = file.unwrap_or_default();
        gate.admit(path.trim_end_matches('/'), bytes.len() as u64)?;
        let mut header = Header::new_gnu();
        header.set_entry_type(file.map_or(EntryType::Directory, |_| EntryType::Regular));
        header.set_mode(file.map_or(0o755, |_| 0o644));
        header.set_size(bytes.len() as u64);
        header.set_mtime(TIME);
        header.set_uid(0);
        header.set_gid(0);
        archive.append_data(&mut header, path, bytes)?;
    }
    Ok(archive.into_inner()?.finish()?)
}

/// Reads an archive that holds one bundle, at its top or in one folder. It refuses whatever is not
/// a plain file or folder inside that, and stops as soon as a limit is passed.
pub fn unpack(compressed: impl Read) -> Result<Contents> {
    let allowance = Cell::new(MAX_HEADER_BYTES);
    let metered = Metered { stream: MultiGzDecoder::new(compressed), allowance: &allowance };
    let mut archive = tar::Archive::new(metered);
    let (mut contents, mut gate) = (Contents::new(), Gate::default());
    for entry in archive.entries()? {
        let mut entry = entry?;
        let (written, size) = (utf8(&entry.path_bytes())?.to_string(), entry.size());
        let path = written.strip_prefix("./").unwrap_or(&written);
        require_one_reading(&mut entry, &written)?;
        match entry.header().entry_type() {
            EntryType::Regular => {
                gate.admit(path, size)?;
                allowance.set(size + 1);
                contents.insert(path.into(), read_admitted(entry, size)?);
            }
            EntryType::Directory if size == 0 => match path {
                // The archive's own top, under a name that is admitted once.
                "" | "." => gate.admit("(top)", 0)?,
                _ => gate.admit(path.strip_suffix('/').unwrap_or(path), 0)?,
            },
            _ => return Err(refuse(&written, NOT_PLAIN)),
        }
        allowance.set(MAX_HEADER_BYTES);
    }

    // Some tools go on after the end mark. Reading to the end also checks the gzip sum.
    allowance.set(MAX_PADDING_BYTES);
    let mut rest = Vec::new();
    archive.into_inner().read_to_end(&mut rest)?;
    if rest.iter().any(|&byte| byte != 0) {
        return Err(io::Error::other("something follows its end mark").into());
    }
    from_top_folder(contents)
}

/// Tools disagree on entries whose extended header gives another name, size or layout.
fn require_one_reading(entry: &mut tar::Entry<impl Read>, path: &str) -> Result<()> {
    if !matches!(entry.header().entry_type(), EntryType::Regular | EntryType::Directory) {
        return Err(refuse(path, NOT_PLAIN));
    }
    for field in entry.pax_extensions()?.into_iter().flatten() {
        let field = field?;
        let is_ambiguous = match field.key_bytes() {
            b"path" => field.value_bytes() != path.as_bytes(),
            key => key == b"size" || key.starts_with(b"GNU.sparse"),
        };
        if is_ambiguous {
            return Err(refuse(path, "has a header that tools read in different ways"));
        }
    }
    Ok(())
}

fn from_top_folder(contents: Contents) -> Result<Contents> {
    if LANDMARKS.iter().any(|landmark| contents.contains_key(*landmark)) {
        return Ok(contents);
    }
    let mut paths = contents.keys().filter_map(|path| path.split_once('/'));
    let (top, _) = paths.find(|(_, rest)| LANDMARKS.contains(rest)).ok_or(Error::NoBundle)?;
    let top = format!("{top}/");
    let inside = |(path, bytes): (String, _)| match path.strip_prefix(&top) {
        Some(rest) => Ok((rest.to_string(), bytes)),
        None => Err(refuse(&path, "is an extra file, outside the bundle's folder")),
    };
    contents.into_iter().map(inside).collect()
}

/// Fails once the allowance is spent.
struct Metered<'a, R> {
    stream: R,
    allowance: &'a Cell<u64>,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        let left = self.allowance.get().checked_sub(count as u64);
        self.allowance
            .set(left.ok_or_else(|| io::Error::other("a header or its padding is too long"))?);
        Ok(count)
    }
}
