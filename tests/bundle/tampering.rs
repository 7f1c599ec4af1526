//! Changed, missing and extra files.

use crate::bag::{Bag, SHARED, files};
use crate::run::{DOUBLE, Folder};
use rgcert_exporter::bundle::{self, MANIFEST, Role};

const THEORY: &str = "data/isabelle/Double.thy";
const SOURCE: &str = "data/sources/double.rg";
const CERTIFICATE: &str = "data/certificates/double.rgcert";

pub fn every_file_is_named_when_changed_or_missing() {
    let bag = Bag::sample();
    let is_alike = |path: &str| path.contains("/rgcert/") || path.to_lowercase().contains("user");
    for path in bag.0.keys().filter(|path| !is_alike(path)) {
        let mut altered = vec![bag.clone().appending(path, "\n"), bag.clone().without(path)];
        if Role::of(path) != Role::Tag {
            altered = altered.into_iter().map(Bag::rebagged).collect();
        }
        for bag in altered {
            let report = bag.verify(&["--json"]).shows(1, &[]).json();
            assert_eq!(files(&report["errors"])[0], path, "{report:#}");
        }
    }
    let several = bag.appending(THEORY, " ").without(CERTIFICATE).with("notes.txt", "");
    several.names(&[CERTIFICATE, THEORY, "notes.txt"]).shows(1, &["missing", "changed", "extra"]);
}

pub fn a_rendered_file_is_named_whatever_sums_are_recomputed() {
    let paths = [
        "data/CITATION.cff",
        "data/README.md",
        CERTIFICATE,
        "data/isabelle/Double.evidence",
        THEORY,
        "data/isabelle/ROOT",
        "data/isabelle/rgcert/Algebra.thy",
        "data/reports/double.html",
        "data/specification/trusted.json",
    ];
    let changed = paths.iter().fold(Bag::sample(), |bag, path| bag.appending(path, " "));
    changed.names(&paths);
    changed.resummed().names(&paths).shows(1, &["not what the bundle's certificates"]);
    let missing = Bag::sample().without(THEORY).resummed();
    missing.names(&[THEORY]).shows(1, &["it is missing"]);
    let dated = Bag::sample().appending("bag-info.txt", "Bagging-Date: 2030-01-01\n");
    dated.rebagged().names(&["bag-info.txt", "tagmanifest-sha256.txt"]);
}

pub fn an_extra_file_is_named() {
    let paths = [
        "data/.hidden",
        "data/certificates/more.rgcert",
        "data/isabelle/More.thy",
        "data/sources/More.rg",
        "fetch.txt",
    ];
    let bag = paths.iter().fold(Bag::sample(), |bag, path| bag.with(path, "theory More"));
    for bag in [bag.clone(), bag.clone().rebagged(), bag.resummed()] {
        bag.names(&paths).shows(1, &["it is extra"]);
    }
    let template = "data/templates/isabelle/hole.hbs";
    Bag::sample().with(template, "").rebagged().names(&[template]);
}

pub fn sources_and_certificates_must_agree() {
    let differs = |bag: Bag, detail: &str| {
        bag.resummed().names(&[CERTIFICATE]).shows(1, &[SOURCE, detail]);
    };
    let bag = Bag::sample;
    differs(bag().replacing(SOURCE, "y' mod 2", "y' mod 4"), "the statements of `even` differ");
    differs(bag().replacing(SOURCE, "y' = y", "true"), "the declarations of `r` differ");
    differs(bag().appending(SOURCE, "lemma more: nil ≽ skip by sorry"), "lacks the theorem `more`");
    differs(bag().with(SOURCE, DOUBLE.split("theorem").next().unwrap()), "the source lacks");
    differs(bag().with(CERTIFICATE, bag().text("data/certificates/user.rgcert")), "`even`");

    let imported = bag().replacing("data/sources/Shared.rg", "x' = x", "x' ≥ x").resummed();
    imported.names(&["data/certificates/user.rgcert"]).shows(1, &["`quiet` differ"]);
    let refused = std::fs::read_to_string("conformance/refused/open-assumption.rgcert").unwrap();
    let refused = bag().with(CERTIFICATE, &refused).resummed();
    refused.names(&[CERTIFICATE]).shows(1, &["leaves an assumption open"]);
}

pub fn imports_come_from_the_bundle_alone() {
    let bag = Bag::sample().without("data/sources/Shared.rg").resummed();
    let folder = Folder::with(&[("Shared.rg", SHARED)]);
    folder.write("b.tar.gz", bundle::pack(&bag.0, "b").unwrap());
    let run = folder.run(&["verify", "b.tar.gz"]);
    run.shows(1, &["cannot read data/sources/Shared.rg", "--> data/sources/user.rg:2:9"]);
}

pub fn the_manifest_is_not_believed() {
    let edited = |old, new| Bag::sample().replacing(MANIFEST, old, new).rebagged();
    edited("\"version\": ", "\"version\": 9").verify(&[]).shows(2, &["nothing in it is confirmed"]);
    let outside = edited("\"source\": \"data/sources/", "\"source\": \"data/sources/../../../");
    outside.names(&[MANIFEST]).shows(1, &["`..`"]);
    edited("\"name\": \"double\"", "\"name\": \"user\"").names(&[MANIFEST]);
    edited("\"certificate_version\": 1", "\"certificate_version\": 2").names(&[MANIFEST]);
    edited("\"title\": \"", "\"title\": \"\\u001b").names(&[MANIFEST]);
    edited("\"title\": \"", "\"title\": \"Other ").names(&["data/CITATION.cff", "data/README.md"]);
}

pub fn a_consistent_bundle_has_another_digest() {
    let digest = |bag: &Bag| bag.verify(&["--json"]).shows(0, &[]).json()["digest"].clone();
    let commented = Bag::sample().appending(SOURCE, "# A remark\n");
    let commented = Bag(bundle::render(&commented.0, false).unwrap());
    assert_ne!(digest(&commented), digest(&Bag::sample()));
}
