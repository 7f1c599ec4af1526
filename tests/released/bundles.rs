//! Released bundles, and the sources and certificates in them.

use crate::bag::Bag;
use crate::fixture;
use crate::run::{Folder, rgcert, sources};
use rgcert_exporter::bundle;
use serde_json::json;

/// Each with its digest, so that a remade one fails.
const BUNDLES: [(&str, &str); 2] = [
    ("bundle-dcabf1e.tar.gz", "68abc3ca4b36311060bad63babb4ba29650d6e522a411ed27cc7f95538815665"),
    ("samples-dcabf1e.tar.gz", "3b14224831b5ca55e3612b43128a8f33fdb12a9ea142ab64752d9366bb12dd7e"),
];

fn read(name: &str) -> Bag {
    Bag::read(&Folder::with(&[]), &fixture(name))
}

#[test]
fn they_verify_as_archives_and_as_folders() {
    for (name, digest) in BUNDLES {
        let archive = rgcert(&["verify", "--json", &fixture(name)]);
        for run in [archive, read(name).verify(&["--json"])] {
            let report = run.shows(0, &[]).json();
            assert_eq!(report["digest"], digest);
            assert_eq!((&report["version"], &report["regenerated"]), (&json!(1), &json!(false)));
            assert_eq!(report["warnings"], json!([]));
        }
    }
    let run = rgcert(&["verify", &fixture(BUNDLES[0].0)]);
    run.shows(0, &["theorem ", "verified", "intact, but were not regenerated"]);
}

#[test]
fn tampering_with_one_is_caught() {
    let bag = read(BUNDLES[0].0);
    let (source, certificate) = ("data/sources/remove.rg", "data/certificates/remove.rgcert");
    for path in [source, certificate, "data/isabelle/Remove.thy", "data/reports/remove.html"] {
        bag.clone().appending(path, "\n").rebagged().names(&[path]);
    }
    bag.clone().without("data/README.md").names(&["data/README.md"]);
    bag.clone().with("data/notes.txt", "").rebagged().names(&["data/notes.txt"]);
    let claiming = bag.appending(source, "\nlemma more: nil ≽ skip by sorry").resummed();
    claiming.names(&[certificate]).shows(1, &["lacks the theorem `more`"]);
}

#[test]
fn their_sources_are_still_proved() {
    for (name, _) in BUNDLES {
        let folder = bundle::stage(&read(name).0, |_| true).unwrap();
        for source in sources(folder.path().join("data/sources").to_str().unwrap()) {
            rgcert(&["check", &source]).shows(0, &[]);
        }
    }
}

#[test]
fn stored_certificates_prove_their_sources() {
    for source in sources("conformance/frozen") {
        let run = rgcert(&["check", &format!("{source}cert"), "--against", &source]);
        run.shows(0, &["the statements are those of"]);
    }
}
