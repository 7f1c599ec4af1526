//! Archives and folders that `rgcert bundle` would not write.

use crate::bag::Bag;
use crate::run::{Folder, Run};
use flate2::{Compression, write::GzEncoder};
use rgcert_exporter::bundle::{self, MAX_BYTES, MAX_ENTRIES};
use std::io::Write;
use tar::{EntryType, Header};

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// Written directly, since `tar` would refuse some of the names.
pub fn header(name: &str, kind: EntryType, size: u64) -> Vec<u8> {
    let mut header = Header::new_gnu();
    header.as_old_mut().name[..name.len()].copy_from_slice(name.as_bytes());
    header.set_entry_type(kind);
    header.set_size(size);
    header.set_mode(0o755);
    header.set_mtime(1);
    header.set_uid(0);
    header.set_gid(0);
    header.set_cksum();
    header.as_bytes().into()
}

pub fn entry(name: &str, kind: EntryType, bytes: &[u8]) -> Vec<u8> {
    let mut entry = [&header(name, kind, bytes.len() as u64), bytes].concat();
    entry.resize(entry.len().next_multiple_of(512), 0);
    entry
}

pub fn file(name: &str) -> Vec<u8> {
    entry(name, EntryType::Regular, b"text")
}

/// The sample's entries, without an end mark.
pub fn sample(top: &str) -> Vec<u8> {
    let files = Bag::sample().0.into_iter();
    files
        .flat_map(|(path, bytes)| entry(&format!("{top}{path}"), EntryType::Regular, &bytes))
        .collect()
}

pub fn verify(archive: &[u8]) -> Run {
    let folder = Folder::with(&[]);
    folder.write("b.tar.gz", archive);
    let run = folder.run(&["verify", "b.tar.gz"]);
    assert_eq!(folder.file_count(), 1);
    run
}

pub fn what_is_no_bundle_is_unusable() {
    let mut archive = bundle::pack(&Bag::sample().0, "b").unwrap();
    verify(b"theory Example").shows(2, &["cannot be read as a .tar.gz"]);
    verify(b"").shows(2, &[]);
    verify(&gzip(&file("notes.txt"))).shows(2, &["it is not a bundle"]);
    verify(&archive[..archive.len() / 2]).shows(2, &["cannot be read"]);
    let checksum = archive.len() - 8;
    archive[checksum] ^= 1;
    verify(&archive).shows(2, &["checksum"]);

    let folder = Folder::with(&[("notes.txt", "")]);
    folder.run(&["verify", "."]).shows(2, &["it is not a bundle"]);
    folder.run(&["verify", "absent"]).shows(2, &["absent: cannot read it"]);
}

pub fn only_plain_entries_inside_the_bundle_are_read() {
    let refuses = |entries: &[Vec<u8>], texts: &[&str]| {
        verify(&gzip(&[file("b/bagit.txt"), entries.concat()].concat())).shows(2, texts);
    };
    let outside = Folder::with(&[]);
    let absolute = outside.path("x");
    for name in [absolute.to_str().unwrap(), "../x", "b/data/sources/../../../x", "b//x", "b/./x"] {
        refuses(&[file(name)], &[name, "is absolute, or has"]);
    }
    assert_eq!(outside.file_count(), 0);
    refuses(&[file("b/..\\x")], &["backslash"]);
    refuses(&[file("b/\x1b[2J")], &["`b/\\u{1b}[2J` has a control character"]);
    refuses(&[file("./b/bagit.txt")], &["`b/bagit.txt` occurs twice"]);
    refuses(&[file("beside")], &["`beside` is an extra file"]);
    use EntryType::*;
    for kind in [Symlink, Link, Char, Block, Fifo, XGlobalHeader] {
        refuses(&[header("b/odd", kind, 0)], &["`b/odd` is a link or a special file"]);
    }
    refuses(&[entry("b/odd/", Directory, &file("b/inner"))], &["`b/odd/`"]);
    refuses(&[entry("pax", XHeader, b"10 size=4\n"), file("b/x")], &["in different ways"]);
    let two_names = [entry("l", GNULongName, b"b/y"), entry("p", XHeader, b"12 path=b/z\n")];
    refuses(&[two_names.concat(), file("b/x")], &["in different ways"]);
}

pub fn size_and_number_are_capped() {
    // Gzip streams can be joined, which makes gigabytes of zeros cheap.
    let zeros = gzip(&vec![0; 16 << 20]).repeat(128);
    let bomb = |start: &[u8]| verify(&[&gzip(start)[..], &zeros].concat());
    bomb(&header("b/data/zeros", EntryType::Regular, 2 << 30)).shows(2, &["at most 256 MiB"]);
    let together = [file("b/x"), header("b/y", EntryType::Regular, MAX_BYTES - 3)].concat();
    bomb(&together).shows(2, &["at most 256 MiB"]);
    bomb(&header("name", EntryType::GNULongName, 2 << 30)).shows(2, &["too long"]);
    bomb(&file("b/bagit.txt")).shows(2, &["too long"]);

    let many = (0..=MAX_ENTRIES).map(|it| header(&format!("b/{it}/"), EntryType::Directory, 0));
    verify(&gzip(&many.collect::<Vec<_>>().concat())).shows(2, &["at most 10000 files"]);
    let many = (0..MAX_ENTRIES).map(|number| (number.to_string(), Vec::new()));
    assert!(matches!(bundle::pack(&many.collect(), "b"), Err(bundle::Error::TooMany)));
}

pub fn nothing_hides_after_the_end() {
    let archive = bundle::pack(&Bag::sample().0, "b").unwrap();
    verify(&[archive, gzip(&file("b/data/hidden"))].concat()).shows(2, &["follows its end mark"]);
}

pub fn a_global_header_may_only_comment() {
    let with = |field: &[u8]| {
        verify(
            &[entry("pax_global_header", EntryType::XGlobalHeader, field), sample("b/")].concat(),
        )
    };
    with(b"15 comment=any\n").shows(0, &["verified"]);
    with(b"12 path=b/z\n").shows(2, &["in different ways"]);
    with(b"10 size=4\n").shows(2, &["in different ways"]);
}

pub fn a_pax_value_may_hold_any_bytes() {
    let with =
        |header: &[u8]| verify(&[entry("pax", EntryType::XHeader, header), sample("b/")].concat());
    with(b"34 SCHILY.xattr.a=\xff\0\n12 path=b/z\n\n").shows(0, &["verified"]);
    with(b"12 path=b/z\n").shows(1, &["z: it is extra"]);
    for malformed in [&b"13 path=b/z\n"[..], b"0 a=b\n", b"path=b/z\n"] {
        with(malformed).shows(2, &["malformed"]);
    }
}

pub fn layers_are_opened_and_capped() {
    let digest = bundle::digest(&Bag::sample().0).unwrap();
    let layered = |count| (0..count).fold(sample("b/"), |inner, _| gzip(&inner));
    for archive in [layered(0), layered(2), [layered(1), vec![0; 5000]].concat()] {
        verify(&archive).shows(0, &[&digest]);
    }
    verify(&layered(8)).shows(2, &["too many archives within archives"]);
    // The inner layer is all padding, and so gives tar nothing to count.
    let padding = gzip(&vec![0; 16 << 20]).repeat(65);
    verify(&[gzip(&gzip(b"")), padding].concat()).shows(2, &["unpack to too much"]);
    verify(b"version https://git-lfs.example/spec/v1").shows(2, &["git lfs pull"]);
    verify(b"\xfd7zXZ\0").shows(2, &["unpack another kind of archive"]);
}

pub fn a_bundle_may_be_packed_again() {
    let digest = bundle::digest(&Bag::sample().0).unwrap();
    for top in ["renamed/", "./"] {
        let entries = [header("./", EntryType::Directory, 0), sample(top), vec![0; 10240]];
        verify(&gzip(&entries.concat())).shows(0, &[&digest]);
    }
}

#[cfg(unix)]
pub fn a_folder_has_the_same_rules() {
    let folder = Folder::with(&[]);
    tar::Archive::new(&sample("around/b/")[..]).unpack(folder.path("")).unwrap();
    folder.run(&["verify", "around"]).shows(0, &["verified"]);
    let refuses = |texts: &[&str]| drop(folder.run(&["verify", "around/b"]).shows(2, texts));

    let readme = folder.path("around/b/data/README.md");
    std::fs::rename(&readme, folder.path("moved")).unwrap();
    std::os::unix::fs::symlink(folder.path("moved"), &readme).unwrap();
    refuses(&["`data/README.md` is a link"]);
    std::fs::remove_file(&readme).unwrap();
    assert!(std::process::Command::new("mkfifo").arg(&readme).status().unwrap().success());
    refuses(&["`data/README.md` is a link or a special file"]);
    std::fs::remove_file(&readme).unwrap();
    std::fs::File::create(&readme).unwrap().set_len(MAX_BYTES + 1).unwrap();
    refuses(&["at most 256 MiB"]);
}
