//! Bundles whose manifest does not name this renderer, truthfully or not.

use crate::bag::{Bag, files};
use rgcert_exporter::bundle::{MANIFEST, Role};
use serde_json::json;

const THEORY: &str = "data/isabelle/Double.thy";
const CERTIFICATE: &str = "data/certificates/double.rgcert";
const TAG_SUMS: &str = "tagmanifest-sha256.txt";

fn renamed(bag: Bag) -> Bag {
    bag.replacing(MANIFEST, "\"renderer\": \"", "\"renderer\": \"0")
}

fn sample() -> Bag {
    renamed(Bag::sample()).rebagged()
}

pub fn what_was_not_regenerated_is_named() {
    let own = Bag::sample().verify(&["--json"]).shows(0, &[]).json();
    assert_eq!((&own["regenerated"], &own["not_regenerated"]), (&json!(true), &json!([])));

    let forged = sample().appending(THEORY, "lemma False sorry").resummed();
    let run = forged.verify(&[]).shows(0, &["were not regenerated", "are not confirmed"]);
    assert!(!run.stdout.contains("are those of the certificates"));
    let report = forged.verify(&["--json"]).shows(0, &[]).json();
    let rendered = Vec::from_iter(forged.0.keys().filter(|path| Role::of(path) == Role::Rendered));
    assert_eq!(report["regenerated"], false);
    assert_eq!(report["not_regenerated"], json!(rendered));
    assert_eq!(report["theories"], own["theories"]);
    assert_ne!(report["digest"], own["digest"]);
}

pub fn the_digest_still_covers_every_file() {
    renamed(Bag::sample()).names(&[MANIFEST]);
    sample().appending(THEORY, " ").rebagged().names(&[THEORY]);
    sample().without(THEORY).rebagged().names(&[THEORY]);

    let changed = sample().appending(THEORY, " ").resummed();
    changed.clone().with(TAG_SUMS, sample().text(TAG_SUMS)).verify(&[]).shows(1, &[TAG_SUMS]);
    changed.with(TAG_SUMS, "").names(&[TAG_SUMS]);
    sample().with("fetch.txt", "").rebagged().names(&["fetch.txt", TAG_SUMS]);
}

pub fn its_inputs_are_checked_in_full() {
    let weakened = sample().replacing("data/sources/double.rg", "y' mod 2", "y' mod 4");
    weakened.resummed().names(&[CERTIFICATE]).shows(1, &["the statements of `even` differ"]);
    let refused = std::fs::read_to_string("conformance/refused/open-assumption.rgcert").unwrap();
    sample().with(CERTIFICATE, &refused).resummed().names(&[CERTIFICATE]);
    for extra in ["data/certificates/more.rgcert", "data/sources/More.rg"] {
        sample().with(extra, "theory More").resummed().names(&[extra]).shows(1, &["it is extra"]);
    }
}

pub fn its_templates_are_not_run() {
    let bag = sample().with("data/templates/bundle/readme.hbs", "{{no_such_field}}").resummed();
    let report = bag.verify(&["--json"]).shows(0, &[]).json();
    assert_eq!(files(&report["warnings"]), ["data/templates"]);
    assert_eq!(report["customised"], report["not_regenerated"]);
}

#[cfg(unix)]
pub fn isabelle_gets_a_fresh_export() {
    use std::os::unix::fs::PermissionsExt;
    // It keeps the theory that it is given: the last argument of a build is the session's folder.
    let script = r#"#!/bin/sh
        here=$(dirname "$0")
        for last; do :; done
        if [ "$1" = build ]; then cp "$last/Double.thy" "$here"; else echo "$here"; echo "$here"; fi"#;
    let folder = crate::run::Folder::with(&[("isabelle", script)]);
    let tool = folder.path("isabelle");
    std::fs::set_permissions(&tool, std::fs::Permissions::from_mode(0o755)).unwrap();
    let forged = sample().with(THEORY, "theory Double imports Main begin end").resummed();
    let run = forged.verify(&[&format!("--isabelle={}", tool.display())]);
    run.shows(2, &["without checking the theory"]);
    assert_eq!(folder.read("Double.thy"), Bag::sample().text(THEORY));
}
