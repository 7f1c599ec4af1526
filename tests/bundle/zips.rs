//! Zip archives, ours and those of others.

use crate::archives::{gzip, header, verify};
use crate::bag::Bag;
use crate::run::{DOUBLE, Folder};
use rgcert_exporter::bundle::{self, Contents, MAX_BYTES, MAX_ENTRIES, Packing};
use serde_json::json;
use std::fs;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const STORED: SimpleFileOptions =
    SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored);

/// As a server streams it, with each size after its file.
fn zip(files: &Contents) -> Vec<u8> {
    let mut archive = ZipWriter::new_stream(Vec::new());
    for (path, bytes) in files {
        archive.start_file(path, STORED).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn under(top: &str) -> Bag {
    Bag(Bag::sample().0.into_iter().map(|(path, bytes)| (format!("{top}{path}"), bytes)).collect())
}

/// Replaces the first `count` occurrences.
fn patched(mut bytes: Vec<u8>, old: &[u8], new: &[u8], count: usize) -> Vec<u8> {
    for _ in 0..count {
        let at = bytes.windows(old.len()).position(|it| it == old).unwrap();
        bytes[at..at + old.len()].copy_from_slice(new);
    }
    bytes
}

pub fn the_name_of_the_output_decides_its_kind() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    let bag = Bag::of(&folder, &["a.rg"]);
    let written = |name: &str, texts: &[&str]| {
        folder.run(&["bundle", "a.rg", "-o", name]).shows(0, texts);
        assert!(Bag::read(&folder, name).0 == bag.0);
        fs::read(folder.path(name)).unwrap()
    };
    assert_eq!(&written("b.tar", &[])[257..262], b"ustar");
    assert_eq!(written("b.7z", &["it is a .tar.gz archive"])[..2], [0x1f, 0x8b]);
    let bytes = written("b.ZIP", &[]);
    assert!(bytes == written("b.ZIP", &[]));

    let mut archive = ZipArchive::new(Cursor::new(bytes)).unwrap();
    assert!(archive.by_name("Double-bundle/.gitattributes").is_ok());
    for index in 0..archive.len() {
        let time = archive.by_index(index).unwrap().last_modified().unwrap();
        assert_eq!((time.year(), time.month(), time.day(), time.timepart()), (2000, 1, 1, 0));
    }
}

pub fn a_bundle_is_found_in_any_folder() {
    let digest = bundle::digest(&Bag::sample().0).unwrap();
    for top in ["", "./", "b/", "repo-main/artifact/"] {
        verify(&zip(&under(top).0)).shows(0, &[&digest]);
        let changed = under(top).appending(&format!("{top}data/README.md"), " ");
        verify(&zip(&changed.0)).shows(1, &["data/README.md: it has been changed"]);
    }
    let windows = under("b/").0.into_iter().map(|(path, bytes)| (path.replace('/', "\\"), bytes));
    verify(&zip(&windows.collect())).shows(0, &[&digest]);
    let finder = under("b/").with("__MACOSX/._b", "").with("__MACOSX/b/._bagit.txt", "");
    verify(&zip(&finder.0)).shows(0, &["ignored       __MACOSX/\n"]);

    let repository = under("repo-main/b/").with("repo-main/README.md", "");
    let texts = ["only repo-main/b/ is the bundle", "not checked: repo-main/README.md"];
    verify(&zip(&repository.0)).shows(0, &texts);
    let second = repository.clone().with("repo-main/c/bagit.txt", "");
    verify(&zip(&second.0)).shows(2, &["`repo-main/c/` is a second bundle"]);
    let overlaid = repository.with("repo-main/B/data/README.md", "");
    verify(&zip(&overlaid.0)).shows(2, &["unpacked into the bundle"]);
}

pub fn a_bundle_is_found_in_an_inner_archive() {
    let packed = |bag: Bag| bundle::pack(&bag.0, "b").unwrap();
    let other = zip(&[("table.csv".into(), vec![])].into());
    let mut record: Contents =
        [("b.tar.gz".into(), packed(Bag::sample())), ("data.zip".into(), other)].into();
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.write("all.zip", zip(&record));
    let report = folder.run(&["verify", "--json", "all.zip"]).shows(0, &[]).json();
    assert_eq!(
        (&report["found_in"], &report["outside"]),
        (&json!("b.tar.gz/b/"), &json!(["data.zip"]))
    );
    folder.run(&["bundle", "a.rg", "-o", "all.zip"]).shows(2, &["left as it is"]);

    record.insert("b.tar.gz".into(), packed(Bag::sample().without("data/README.md")));
    verify(&zip(&record)).shows(1, &["data/README.md: it is missing"]);
    record.insert("c.zip".into(), bundle::pack_as(&Bag::sample().0, "c", Packing::Zip).unwrap());
    verify(&zip(&record)).shows(2, &["`c.zip` is a second bundle"]);
}

pub fn only_plain_entries_with_one_reading_are_read() {
    let with =
        |name: &str| zip(&[("b/bagit.txt".into(), vec![]), (name.into(), b"text".into())].into());
    for name in ["/x", "../x", "b/../../x", "..\\x"] {
        verify(&with(name)).shows(2, &["is absolute, or has"]);
    }
    verify(&with("b/folder/")).shows(2, &["`b/folder/`"]);
    verify(&patched(with("b/bagit.TXT"), b"TXT", b"txt", 2)).shows(2, &["duplicate"]);
    verify(&patched(with("b/one"), b"b/one", b"b/two", 1)).shows(2, &["inconsistency"]);
    verify(&patched(with("b/x"), b"text", b"next", 1)).shows(2, &["checksum"]);
    let whole = with("b/x");
    verify(&whole[..whole.len() / 2]).shows(2, &["cannot be read"]);

    let mut linking = ZipWriter::new(Cursor::new(Vec::new()));
    linking.add_symlink("b/bagit.txt", "elsewhere", STORED).unwrap();
    verify(linking.finish().unwrap().get_ref()).shows(2, &["`b/bagit.txt` is a link"]);
}

pub fn size_and_number_are_capped() {
    const SIZE: u32 = 0x12345;
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = STORED.compression_method(CompressionMethod::Deflated);
    archive.start_file("b/bagit.txt", options).unwrap();
    archive.write_all(&vec![0; SIZE as usize]).unwrap();
    let archive = archive.finish().unwrap().into_inner();
    let claiming =
        |size: u32| patched(archive.clone(), &SIZE.to_le_bytes(), &size.to_le_bytes(), 2);
    verify(&claiming(MAX_BYTES as u32 + 1)).shows(2, &["at most 256 MiB"]);
    verify(&claiming(10)).shows(2, &["cannot be read"]);

    // The inner archive alone would be within the limit.
    let inner = gzip(&header("b/x", tar::EntryType::Regular, MAX_BYTES));
    verify(&zip(&[("b.tar.gz".into(), inner)].into())).shows(2, &["at most 256 MiB"]);
    for count in [MAX_ENTRIES + 1, 2 * MAX_ENTRIES + 1] {
        let many = (0..count).map(|number| (number.to_string(), Vec::new()));
        verify(&zip(&many.collect())).shows(2, &["at most 10000 files"]);
    }
}
