//! The generated theories of the Isabelle library.

#![expect(deprecated, reason = "the exporter keeps those items for this program")]

use crate::{Outputs, repository};
use rgcert_exporter::library::{GENERATED, generate};
use std::path::{Path, PathBuf};

fn folder() -> PathBuf {
    Path::new("isabelle").join(GENERATED)
}

pub fn outputs() -> Outputs {
    let library = rgcert_checker::check(rgcert_prover::library::certificate())?;
    Ok(generate(&library)?
        .into_iter()
        .map(|(name, text)| (folder().join(name), text.into()))
        .collect())
}

/// The files of topics that no longer exist.
pub fn obsolete(outputs: &[(PathBuf, Vec<u8>)]) -> std::io::Result<Vec<PathBuf>> {
    let mut obsolete = Vec::new();
    for entry in std::fs::read_dir(repository().join(folder()))? {
        let path = folder().join(entry?.file_name());
        let is_generated = path.extension().is_some_and(|it| it == "thy" || it == "evidence");
        if is_generated && outputs.iter().all(|output| output.0 != path) {
            obsolete.push(path);
        }
    }
    Ok(obsolete)
}

#[test]
fn the_generated_theories_are_current() {
    let outputs = outputs().unwrap();
    let changed = outputs.iter().filter(|(path, text)| !crate::is_current(path, text));
    let stale: Vec<_> = changed.map(|it| it.0.clone()).chain(obsolete(&outputs).unwrap()).collect();
    assert!(stale.is_empty(), "{stale:?} are stale: run `cargo run -p generate -- isabelle`");
}
