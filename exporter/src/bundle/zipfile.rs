//! Writing and reading the zip format.

use super::archive::{Entries, Unpacked};
use super::contents::{Gate, NOT_PLAIN, read_admitted};
use super::{Error, MAX_BYTES, MAX_ENTRIES, Result, refuse};
use std::io::{self, Cursor, Read, Write};
use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipArchive, ZipWriter};

/// Files that are stored without compression, and room for their headers.
const MAX_ARCHIVE_BYTES: u64 = MAX_BYTES + (32 << 20);
/// Starts each record of the central directory.
const RECORD: &[u8] = b"PK\x01\x02";
/// The bits of a Unix mode that give the type of a file, and two of their values.
const TYPE: u32 = 0o170_000;
const FILE: u32 = 0o100_000;
const FOLDER: u32 = 0o040_000;

pub(super) fn write(entries: Entries) -> io::Result<Vec<u8>> {
    let time = DateTime::from_date_and_time(2000, 1, 1, 0, 0, 0).expect("it is a date");
    let options = SimpleFileOptions::DEFAULT.system(System::Unix).last_modified_time(time);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, file) in entries {
        if let Some(bytes) = file {
            let options = options.compression_method(CompressionMethod::Deflated);
            archive.start_file(path, options.unix_permissions(0o644))?;
            archive.write_all(bytes)?;
        } else {
            archive.add_directory(path, options.unix_permissions(0o755))?;
        }
    }
    Ok(archive.finish()?.into_inner())
}

pub(super) fn read(stream: impl Read, gate: &mut Gate) -> Result<Unpacked> {
    let mut bytes = Vec::new();
    if stream.take(MAX_ARCHIVE_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_ARCHIVE_BYTES {
        return Err(Error::TooLarge);
    }
    // `zip` holds every record in memory before it tells their number.
    if bytes.windows(RECORD.len()).filter(|it| *it == RECORD).count() > 2 * MAX_ENTRIES {
        return Err(Error::TooMany);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    // Tools disagree on repeated names, and on entries that overlap or that the directory misstates.
    archive.validate_header_consistency().map_err(unreadable)?;
    let mut unpacked = Unpacked::default();
    unpacked.note_comment(archive.comment());
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(unreadable)?;
        // Many tools write UTF-8 without setting the flag that says so.
        let mut written = match str::from_utf8(entry.name_raw()) {
            Ok(name) => name.to_string(),
            Err(_) => entry.name().map_err(unreadable)?.into_owned(),
        };
        // Windows PowerShell separates folders with backslashes.
        if !written.contains('/') {
            written = written.replace('\\', "/");
        }
        let (size, is_folder) = (entry.size(), written.ends_with('/'));
        match entry.unix_mode().unwrap_or(0) & TYPE {
            0 | FILE | FOLDER if is_folder && size == 0 => gate.admit_folder(&written)?,
            0 | FILE if !is_folder => {
                let path = gate.admit_file(&written, size)?;
                unpacked.files.insert(path.into(), read_admitted(entry, size)?);
            }
            _ => return Err(refuse(&written, NOT_PLAIN)),
        }
    }
    Ok(unpacked)
}

fn unreadable(why: ZipError) -> Error {
    Error::Archive(io::Error::other(why.to_string()))
}
