//! The kernel's trusted data and the prover's library.

use crate::{Outputs, repository};
use rgcert_prover::{Source, library};
use std::path::Path;

/// In order. The derived laws follow, in the order of their file names.
const TRUSTED: &[&str] = &[
    "logic",
    "integers",
    "collections",
    "relations",
    "expressions",
    "lattice",
    "axioms",
    "commands",
    "cited",
    "provisos",
    "mathematics",
];

pub fn outputs() -> Outputs {
    compile(&repository().join("laws"))
}

pub fn compile(laws: &Path) -> Outputs {
    let mut derived = Vec::new();
    for entry in std::fs::read_dir(laws)? {
        derived.extend(
            Some(entry?.path()).filter(|path| path.extension().is_some_and(|it| it == "rg")),
        );
    }
    derived.sort();
    let mut sources = Vec::new();
    for path in TRUSTED.iter().map(|name| laws.join(format!("trusted/{name}.rg"))).chain(derived) {
        sources.push(
            Source::decode(&path, &std::fs::read(&path)?).map_err(|error| error.to_string())?,
        );
    }
    let compiled = library::compile(&sources).map_err(|errors| {
        errors.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n")
    })?;
    Ok(vec![
        ("checker/trusted.json".into(), compiled.trusted.into()),
        ("prover/library.postcard".into(), compiled.library),
    ])
}

#[test]
fn the_compiled_library_is_current() {
    crate::assert_current(outputs(), "library");
}
