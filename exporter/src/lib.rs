//! Renders a checked theory as an Isabelle session, and has Isabelle check it.
//!
//! Nothing here is trusted: Isabelle checks every inference again.
//!
//! ```
//! use rgcert_checker::{Certificate, check};
//!
//! let theory = check(Certificate::from_json(br#"{
//!     "format": "rgcert", "version": 1, "theory": "Example",
//!     "types": ["bool"], "terms": [{"free": ["a", 0]}], "declarations": [],
//!     "nodes": [{"assume": 0}, {"discharge": [0, 0]}],
//!     "facts": [{"name": "same", "proof": {"theorem": 1}, "statement":
//!         {"type_params": [], "params": [0], "premises": [0], "conclusion": 0}}]
//! }"#)?)?;
//! let session = rgcert_exporter::export(&theory)?;
//! assert!(session.text.contains("theorem same:"));
//!
//! let folder = tempfile::tempdir()?;
//! rgcert_exporter::write(&session.files(), folder.path())?;
//! assert!(folder.path().join("Example.thy").exists());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | write an Isabelle session | [`export`] and [`write()`] |
//! | have Isabelle check it | [`recheck::Isabelle`] |
//! | write HTML, LaTeX, SVG or DOT | [`report::render`] |
//! | pack or compare a paper's artifact | [`bundle`] |
//! | change the text of any of these | [`Templates`] |
//!
//! Reading order: `names`, `notation` and `formula` spell statements; `lemma`, `calculation` and
//! `evidence` turn a proof DAG into Isar and the data it replays; `session` and `library` assemble
//! theories; `output` and `recheck` deal with the file system and with Isabelle.

#[doc(hidden)]
pub mod brief;
#[cfg(not(target_family = "wasm"))]
pub mod bundle;
mod calculation;
mod code;
mod declarations;
mod evidence;
mod formula;
mod inference;
mod invariants;
mod lemma;
pub mod library;
mod linear;
mod names;
mod nodes;
mod notation;
mod output;
pub mod recheck;
mod records;
pub mod report;
mod rewrite;
#[doc(hidden)]
pub mod run;
mod session;
mod templates;
mod traces;
mod writer;

#[doc(hidden)]
pub use output::add_manifest;
pub use output::write;
pub use session::{Session, Theorem, export, export_with};
pub use templates::Templates;

use sha2::{Digest, Sha256};
use std::path::PathBuf;

/// The text of each file, by its relative path with `/` as the separator.
pub type Files = std::collections::BTreeMap<String, String>;

/// Why something could not be rendered, written or rechecked. A theorem that Isabelle rejects is
/// not an error, but a [`recheck::Rejection`].
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("`{0}` is too large to write out: it has more than {limit} symbols", limit = formula::MAX_SIZE)]
    TooLarge(String),
    #[error("the theory is too large to export: its formulas and evidence would have over {} MB", writer::MAX_BYTES / 1_000_000)]
    ExportTooLarge,
    #[error("the theory is too large for a report: {0}")]
    ReportTooLarge(&'static str),
    #[error("the constant `{0}` has no counterpart in Isabelle")]
    UnknownConstant(String),
    #[error(transparent)]
    Kernel(#[from] rgcert_checker::Fault),
    #[error("the template {name}{}: {problem}", line.map_or(String::new(), |it| format!(", line {it}")))]
    Template { name: String, line: Option<usize>, problem: String },
    #[error("{} overrides no template, and is no partial that one uses\n{advice}", path.display())]
    StrayTemplate { path: PathBuf, advice: String },
    #[error("{}: {source}", path.display())]
    Io { path: PathBuf, source: std::io::Error },
    #[error(
        "{} is in the way, and is not as an export left it; move it, or choose another folder",
        .0.display()
    )]
    InTheWay(PathBuf),
    #[error(
        "Isabelle was not found. Get it from https://isabelle.in.tum.de, then put its `bin` folder \
         on PATH, or name its `isabelle` program with --isabelle or ISABELLE_TOOL"
    )]
    NoIsabelle,
    #[error("{} does not work: {problem}", tool.display())]
    BrokenIsabelle { tool: PathBuf, problem: String },
}

/// The result of most functions here.
pub type Result<T> = std::result::Result<T, Error>;

/// The SHA-256 sum, in hexadecimal.
fn sha256(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// For `map_err`: adds the path to an I/O error.
fn at(path: &std::path::Path) -> impl FnOnce(std::io::Error) -> Error {
    move |source| Error::Io { path: path.into(), source }
}
