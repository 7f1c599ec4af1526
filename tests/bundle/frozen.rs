//! The promise that later releases verify what earlier ones wrote. `docs/bundles.md` says what to
//! do when one of these tests fails.

use crate::bag::sum;
use crate::run::{Folder, rgcert, sources};
use rgcert_exporter::bundle::VERSION;
use std::collections::BTreeSet;
use std::fs;
use walkdir::WalkDir;

/// The newest version of the bundle format that a release has written. Its bundle is final.
const RELEASED: u32 = 0;

/// All that decides the bytes of a bundle, given its inputs.
const RENDERER: [&str; 6] = [
    "checker/src",
    "checker/trusted.json",
    "exporter/build.rs",
    "exporter/src",
    "exporter/specification",
    "templates",
];

/// Dependencies of the exporter that may be updated freely.
const SHAPE_NO_TEXT: [&str; 8] =
    ["flate2", "rgcert-checker", "sha2", "strsim", "tar", "tempfile", "thiserror", "walkdir"];

fn frozen(version: u32, extension: &str) -> String {
    format!("conformance/frozen/bundle-{version}.{extension}")
}

fn is_asked_to_freeze(what: &str) -> bool {
    std::env::var("RGCERT_FREEZE").is_ok_and(|asked| asked == what)
}

fn freeze(version: u32) {
    assert!(version > RELEASED, "version {version} is released: raise `bundle::VERSION` instead");
    let (folder, sources) = (Folder::with(&[]), sources("conformance/frozen"));
    let archive = folder.path("b.tar.gz");
    let mut arguments = vec!["bundle", "-o", archive.to_str().unwrap(), "--title=Frozen samples"];
    arguments.extend(["--author=The rgcert project", "--license=MIT OR Apache-2.0"]);
    arguments.extend(sources.iter().map(String::as_str));
    rgcert(&arguments).shows(0, &[]);
    fs::copy(archive, frozen(version, "tar.gz")).unwrap();
}

pub fn every_version_has_a_bundle_that_verifies() {
    if is_asked_to_freeze("bundle") {
        freeze(VERSION);
    }
    for version in 1..=VERSION {
        let run = rgcert(&["verify", "--json", &frozen(version, "tar.gz")]);
        assert_eq!(
            run.status, 0,
            "see \"Changing the exporter\" in docs/bundles.md\n{}",
            run.stdout
        );
        assert_eq!(run.json()["version"], version);
        assert_eq!(run.json()["warnings"], serde_json::json!([]));
    }
}

/// A sum for each file of the renderer, and the version of each crate that it uses.
fn renderer() -> BTreeSet<String> {
    let tables = fs::read_dir("exporter").unwrap().map(|entry| entry.unwrap().path());
    let tables =
        tables.filter(|path| path.extension().is_some_and(|it| it == "tsv" || it == "txt"));
    let walks = RENDERER.into_iter().flat_map(WalkDir::new);
    let files =
        walks.map(|entry| entry.unwrap().into_path()).chain(tables).filter(|it| it.is_file());
    let sums = files.map(|path| format!("{} {}", path.display(), sum(&fs::read(&path).unwrap())));

    let lock = fs::read_to_string("Cargo.lock").unwrap();
    let manifest = fs::read_to_string("exporter/Cargo.toml").unwrap();
    let dependencies = manifest.lines().skip_while(|line| *line != "[dependencies]").skip(1);
    let names = dependencies.map_while(|line| Some(line.split_once([' ', '.'])?.0));
    let crates = names.filter(|name| !SHAPE_NO_TEXT.contains(name)).flat_map(|name| {
        let entries = lock.split("[[package]]\n");
        let start = format!("name = \"{name}\"\nversion = \"");
        entries.filter_map(move |entry| {
            Some(format!("{name} {}", entry.strip_prefix(&start)?.split('"').next()?))
        })
    });
    sums.chain(crates).collect()
}

/// The frozen bundle shows only changes that affect its own theories. This shows all the others.
pub fn the_renderer_is_the_one_that_was_frozen() {
    let (path, now) = (frozen(VERSION, "renderer"), renderer());
    if is_asked_to_freeze("bundle") || is_asked_to_freeze("renderer") {
        fs::write(&path, String::from_iter(now.iter().map(|line| format!("{line}\n")))).unwrap();
    }
    let then = fs::read_to_string(path).unwrap().lines().map(String::from).collect();
    let changed = now.symmetric_difference(&then).filter_map(|line| line.split(' ').next());
    let changed = BTreeSet::from_iter(changed);
    assert!(changed.is_empty(), "see \"Changing the exporter\" in docs/bundles.md: {changed:#?}");
}

pub fn certificates_prove_their_sources() {
    for source in sources("conformance/frozen") {
        let run = rgcert(&["check", &format!("{source}cert"), "--against", &source]);
        run.shows(0, &["the statements are those of"]);
    }
}
