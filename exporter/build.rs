//! Lists the files that the crate embeds, and computes the identity of the renderer.
//!
//! Most of those files lie outside this folder. A checkout is read in place, so it needs no
//! symbolic links. A packaged crate has copies, which `cargo package` makes by following the links
//! in `packaged/`.

use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// All that decides the rendered bytes: its path in the repository, and in the packaged crate.
const INPUTS: &[(&str, &str)] = &[
    ("Cargo.lock", "packaged/workspace.lock"),
    ("Cargo.toml", "packaged/workspace.toml"),
    ("LICENSE-APACHE", "LICENSE-APACHE"),
    ("LICENSE-MIT", "LICENSE-MIT"),
    ("checker/Cargo.toml", "packaged/checker.toml"),
    ("checker/src", "packaged/checker-src"),
    ("checker/trusted.json", "packaged/trusted.json"),
    ("conformance/second_checker.py", "packaged/second_checker.py"),
    ("docs/certificate.md", "packaged/certificate.md"),
    ("docs/certificate.schema.json", "packaged/certificate.schema.json"),
    ("exporter/Cargo.toml", "packaged/exporter.toml"),
    ("exporter/build.rs", "build.rs"),
    ("exporter/constants.tsv", "constants.tsv"),
    ("exporter/notation.tsv", "notation.tsv"),
    ("exporter/reserved.txt", "reserved.txt"),
    ("exporter/src", "src"),
    ("isabelle", "packaged/isabelle"),
    ("templates", "packaged/templates"),
];

/// The extensions, or whole names, that count within a folder. An editor's backup does not.
const KINDS: [&str; 8] = ["ROOT", "ROOTS", "thy", "ML", "evidence", "tsv", "hbs", "rs"];

/// What every bundle holds unchanged: its path there, and in the repository.
const BUNDLED: [(&str, &str); 5] = [
    ("data/rgcert-licenses/LICENSE-APACHE", "LICENSE-APACHE"),
    ("data/rgcert-licenses/LICENSE-MIT", "LICENSE-MIT"),
    ("data/specification/certificate.md", "docs/certificate.md"),
    ("data/specification/certificate.schema.json", "docs/certificate.schema.json"),
    ("data/specification/second_checker.py", "conformance/second_checker.py"),
];

/// The path of each file from this crate's folder, by its path in the repository.
type Places = BTreeMap<String, String>;

fn main() -> io::Result<()> {
    let places = places()?;
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    for folder in ["isabelle", "templates"] {
        let prefix = format!("{folder}/");
        let files = places.iter().filter_map(|(path, at)| Some((path.strip_prefix(&prefix)?, at)));
        fs::write(out.join(format!("{folder}.rs")), embedding(files))?;
    }
    let bundled = BUNDLED.map(|(key, path)| (key, &places[path]));
    fs::write(out.join("bundled.rs"), embedding(bundled))?;
    fs::write(out.join("renderer_inputs.rs"), format!("&{:?}", Vec::from_iter(places.keys())))?;
    println!("cargo::rustc-env=RGCERT_RENDERER={}", identity(&places)?);
    Ok(())
}

/// Cargo runs this script in the crate's folder.
fn places() -> io::Result<Places> {
    let is_checkout = Path::new("../exporter/packaged").is_dir();
    if !is_checkout && !Path::new("packaged/isabelle").is_dir() {
        return Err(io::Error::other(
            "this crate was packaged from a checkout without symbolic links, and lacks its data",
        ));
    }
    let mut places = Places::new();
    for &(path, packaged) in INPUTS {
        let place = if is_checkout { format!("../{path}") } else { packaged.into() };
        println!("cargo::rerun-if-changed={place}");
        list(path.into(), place, &mut places)?;
    }
    Ok(places)
}

fn list(path: String, place: String, places: &mut Places) -> io::Result<()> {
    if !Path::new(&place).is_dir() {
        places.insert(path, place);
        return Ok(());
    }
    for entry in fs::read_dir(&place)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let kind = name.rsplit('.').next().unwrap_or_default();
        if !name.starts_with('.') && (entry.path().is_dir() || KINDS.contains(&kind)) {
            list(format!("{path}/{name}"), format!("{place}/{name}"), places)?;
        }
    }
    Ok(())
}

/// Rust source for a slice that pairs each key with the text of its file.
fn embedding<'a>(files: impl IntoIterator<Item = (&'a str, &'a String)>) -> String {
    // Cargo may keep this list for a checkout in another place, so it has no absolute path.
    let entry = |(key, place)| {
        format!("({key:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), '/', {place:?}))),\n")
    };
    format!("&[{}]", String::from_iter(files.into_iter().map(entry)))
}

/// A SHA-256 sum that is the same for a checkout and for the crate packaged from it.
fn identity(places: &Places) -> io::Result<String> {
    // The standard library decides which characters of a name or a title are letters.
    let mut hash = Sha256::new_with_prefix(format!("Unicode {:?}\n", char::UNICODE_VERSION));
    for (path, place) in places {
        let named = |why: io::Error| io::Error::new(why.kind(), format!("{place}: {why}"));
        hash.update(format!("{:x}  {path}\n", Sha256::digest(fs::read(place).map_err(named)?)));
    }
    Ok(format!("{:x}", hash.finalize()))
}
