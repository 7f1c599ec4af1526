//! The conformance suite, and the JSON Schema.

use crate::run::{DOUBLE, Folder, rgcert};
use serde_json::Value;
use std::collections::BTreeSet;

/// The path of each certificate, its exit status, and part of what is printed for it.
pub fn suite() -> Vec<(String, i32, &'static str)> {
    let case = |line: &'static str| {
        let fields: Vec<_> = line.split('\t').collect();
        (format!("conformance/{}", fields[0]), fields[1].parse().unwrap(), fields[2])
    };
    include_str!("../../conformance/expected.tsv").lines().skip(1).map(case).collect()
}

fn fits_schema(certificate: &str) -> bool {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    let schema = serde_json::from_str(include_str!("../../docs/certificate.schema.json")).unwrap();
    compiler.add_resource("schema.json", schema).unwrap();
    let schema = compiler.compile("schema.json", &mut schemas).unwrap();
    let certificate = certificate.trim_start_matches('\u{feff}');
    schemas.validate(&serde_json::from_str::<Value>(certificate).unwrap(), schema).is_ok()
}

#[test]
fn every_certificate_of_the_suite_gets_its_verdict() {
    let listed = suite();
    let files = |folder: &'static str| {
        let entries = std::fs::read_dir(folder).unwrap();
        entries.map(move |it| format!("{folder}/{}", it.unwrap().file_name().to_str().unwrap()))
    };
    let present: BTreeSet<_> =
        ["conformance/accepted", "conformance/refused"].into_iter().flat_map(files).collect();
    assert_eq!(present, listed.iter().map(|case| case.0.clone()).collect());
    for (path, status, message) in listed {
        let run = rgcert(&["check", &path]);
        if path.ends_with("/no-theorem.rgcert") {
            // The kernel accepts it, but `rgcert check` takes it for a user's mistake.
            let certificate = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
            assert!(rgcert_checker::check(certificate).is_ok());
            run.shows(2, &["it states no theorem"]);
        } else {
            run.shows(status, &[message]);
        }
    }
}

#[test]
fn the_schema_describes_what_is_written_and_accepted() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    assert!(fits_schema(&folder.read("a.rgcert")));
    let fits = |path: &str| fits_schema(&std::fs::read_to_string(path).unwrap());
    for (path, ..) in suite().iter().filter(|case| case.1 == 0) {
        assert!(fits(path), "{path}");
    }
    for name in
        ["unknown-version", "unknown-key", "index-beyond-32-bits", "linear-negative-coefficient"]
    {
        assert!(!fits(&format!("conformance/refused/{name}.rgcert")), "{name}");
    }
}
