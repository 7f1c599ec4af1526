//! `rgcert certify`

use crate::run::{DOUBLE, Folder};

#[test]
fn a_certificate_proves_what_its_source_does_and_is_reproducible() {
    let folders = [(); 2].map(|()| Folder::with(&[("a.rg", DOUBLE)]));
    folders[0].run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &["wrote a.rgcert"]);
    folders[1]
        .run(&["certify", folders[1].path("a.rg").to_str().unwrap(), "-o", "a.rgcert"])
        .shows(0, &[]);
    assert_eq!(folders[0].read("a.rgcert"), folders[1].read("a.rgcert"));

    let [source, certificate] =
        ["a.rg", "a.rgcert"].map(|file| folders[0].run(&["check", file]).shows(0, &[]).stdout);
    assert_eq!(source.replace("a.rg:", "a.rgcert:"), certificate);
}

#[test]
fn a_changed_number_is_refused() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    folder.write(
        "a.rgcert",
        folder.read("a.rgcert").replace(r#"{"number":"0"}"#, r#"{"number":"1"}"#),
    );
    folder.run(&["check", "a.rgcert"]).shows(1, &["a.rgcert: "]);
}

#[test]
fn a_hole_stays_a_hole() {
    let folder = Folder::with(&[("a.rg", "theory A theorem t: magic ≽ abort by sorry")]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(3, &["has a hole"]);
    folder.run(&["check", "a.rgcert"]).shows(3, &["NOT PROVED"]);
}

#[test]
fn a_failure_leaves_the_files_as_they_were() {
    let broken = DOUBLE.replace("2 * x", "x + x");
    let folder = Folder::with(&[
        ("a.rg", DOUBLE),
        ("b.rg", &broken),
        ("old.rgcert", "old"),
        ("notes.txt", "mine"),
    ]);
    folder.run(&["certify", "b.rg", "-o", "old.rgcert"]).shows(1, &[]);
    folder.run(&["certify", "b.rg", "-o", "new.rgcert"]).shows(1, &[]);
    folder.run(&["certify", "a.rg", "-o", "a.rg"]).shows(2, &["is not a certificate"]);
    folder.run(&["certify", "a.rg", "-o", "notes.txt"]).shows(2, &["is not a certificate"]);
    folder.run(&["certify", "a.rg", "-o", "nowhere/a.rgcert"]).shows(2, &["cannot write"]);
    folder.run(&["certify", "a.rg", "-o", "."]).shows(2, &["cannot write"]);
    assert_eq!(
        ["a.rg", "old.rgcert", "notes.txt"].map(|name| folder.read(name)),
        [DOUBLE, "old", "mine"]
    );
    assert_eq!(folder.file_count(), 4);
}
