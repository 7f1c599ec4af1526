//! Writing and reading the tar format.

use super::archive::{Entries, Unpacked};
use super::contents::{Gate, NOT_PLAIN, read_admitted, utf8};
use super::streams::Metered;
use super::{Result, refuse};
use std::cell::Cell;
use std::io::{self, Read, Write};
use std::mem;
use tar::{EntryType, Header};

/// The start of 2000. Some tools warn of a time of 0.
const TIME: u64 = 946_684_800;
/// What an entry's headers may take. `tar` reads long names whole, whatever their length.
const MAX_HEADER_BYTES: u64 = 16 << 10;
/// The zeros that may follow the last entry.
const MAX_PADDING_BYTES: u64 = 1 << 20;
const AMBIGUOUS: &str = "has a header that tools read in different ways";

pub(super) fn write<W: Write>(entries: Entries, stream: W) -> io::Result<W> {
    let mut archive = tar::Builder::new(stream);
    for (path, file) in entries {
        let bytes = file.unwrap_or_default();
        let mut header = Header::new_gnu();
        header.set_entry_type(file.map_or(EntryType::Directory, |_| EntryType::Regular));
        header.set_mode(file.map_or(0o755, |_| 0o644));
        header.set_size(bytes.len() as u64);
        header.set_mtime(TIME);
        header.set_uid(0);
        header.set_gid(0);
        archive.append_data(&mut header, path, bytes)?;
    }
    archive.into_inner()
}

pub(super) fn read(stream: impl Read, gate: &mut Gate) -> Result<Unpacked> {
    let allowance = Cell::new(MAX_HEADER_BYTES);
    let complaint = "a header or its padding is too long";
    let mut archive = tar::Archive::new(Metered { stream, allowance: &allowance, complaint });
    let mut unpacked = Unpacked::default();
    let mut extensions = Extensions::default();
    // Raw, because `tar` misreads a pax value that has a line feed, as macOS's attributes may.
    for entry in archive.entries()?.raw(true) {
        let entry = entry?;
        let (kind, size) = (entry.header().entry_type(), entry.size());
        let own_name = entry.header().path_bytes().into_owned();
        let has_signature =
            entry.header().as_gnu().is_some() || entry.header().as_ustar().is_some();
        if has_signature && Extensions::KINDS.contains(&kind) {
            extensions.add(kind, &read_admitted(entry, size)?)?;
            continue;
        }
        let is_extended = !extensions.kinds.is_empty();
        let written = mem::take(&mut extensions).name(&own_name)?;
        match kind {
            EntryType::Regular => {
                let path = gate.admit_file(&written, size)?;
                allowance.set(size + 1);
                unpacked.files.insert(path.into(), read_admitted(entry, size)?);
            }
            EntryType::Directory if size == 0 => gate.admit_folder(&written)?,
            EntryType::XGlobalHeader if size > 0 && !is_extended => {
                for (key, value) in pax_records(&read_admitted(entry, size)?)? {
                    if key == b"comment" {
                        unpacked.note_comment(value);
                    } else if key == b"path" || changes_layout(key) {
                        return Err(refuse(&written, AMBIGUOUS));
                    }
                }
                // It is no file, so it earns no new allowance.
                continue;
            }
            _ => return Err(refuse(&written, NOT_PLAIN)),
        }
        allowance.set(MAX_HEADER_BYTES);
    }
    if !extensions.kinds.is_empty() {
        return Err(io::Error::other("it ends after an extended header").into());
    }

    // Some tools go on after the end mark. Reading to the end also checks a gzip sum.
    allowance.set(MAX_PADDING_BYTES);
    let mut rest = Vec::new();
    archive.into_inner().read_to_end(&mut rest)?;
    if rest.iter().any(|&byte| byte != 0) {
        return Err(io::Error::other("something follows its end mark").into());
    }
    Ok(unpacked)
}

/// What the extended headers before an entry say of it.
#[derive(Default)]
struct Extensions {
    kinds: Vec<EntryType>,
    names: Vec<Vec<u8>>,
    is_ambiguous: bool,
}

impl Extensions {
    const KINDS: [EntryType; 3] =
        [EntryType::XHeader, EntryType::GNULongName, EntryType::GNULongLink];

    fn add(&mut self, kind: EntryType, bytes: &[u8]) -> io::Result<()> {
        self.is_ambiguous |= self.kinds.contains(&kind);
        self.kinds.push(kind);
        if kind == EntryType::GNULongName {
            self.names.push(bytes.strip_suffix(b"\0").unwrap_or(bytes).into());
        } else if kind == EntryType::XHeader {
            for (key, value) in pax_records(bytes)? {
                self.names.extend((key == b"path").then(|| value.into()));
                self.is_ambiguous |= changes_layout(key);
            }
        }
        Ok(())
    }

    /// The entry's name. Tools disagree on one that gets two names, or another size or layout.
    fn name(self, own: &[u8]) -> Result<String> {
        let name = utf8(self.names.first().map_or(own, Vec::as_slice))?;
        if self.is_ambiguous || self.names.iter().any(|other| other != name.as_bytes()) {
            return Err(refuse(name, AMBIGUOUS));
        }
        Ok(name.into())
    }
}

/// Each record is `LENGTH KEY=VALUE` and a line feed, all of which the length counts.
fn pax_records(mut rest: &[u8]) -> io::Result<Vec<(&[u8], &[u8])>> {
    let mut records = Vec::new();
    while !rest.is_empty() {
        let mut next = || {
            let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
            let length = str::from_utf8(&rest[..digits]).ok()?.parse().ok()?;
            let record = rest.split_off(..length)?.get(digits..)?;
            let record = record.strip_prefix(b" ")?.strip_suffix(b"\n")?;
            let equals = record.iter().position(|&byte| byte == b'=')?;
            Some((&record[..equals], &record[equals + 1..]))
        };
        records.push(next().ok_or_else(|| io::Error::other("a pax header is malformed"))?);
    }
    Ok(records)
}

fn changes_layout(key: &[u8]) -> bool {
    key == b"size" || key.starts_with(b"GNU.sparse")
}
