//! Bundles: sources, certificates, Isabelle theories and reports in one BagIt archive.
//!
//! A bundle's *inputs* are its [`Manifest`], sources, certificates and overriding templates.
//! [`render`] makes every other byte from those, so rendering again shows what has been altered,
//! provided that the bundle [names this renderer](names_this_renderer).
//!
//! ```
//! use rgcert_exporter::bundle::{self, Citation, Draft, Findings, Problem};
//!
//! let certificate = rgcert_checker::Certificate::from_json(br#"{
//!     "format": "rgcert", "version": 1, "theory": "Example",
//!     "types": ["bool"], "terms": [{"free": ["a", 0]}], "declarations": [],
//!     "nodes": [{"assume": 0}, {"discharge": [0, 0]}],
//!     "facts": [{"name": "same", "proof": {"theorem": 1}, "statement":
//!         {"type_params": [], "params": [0], "premises": [0], "conclusion": 0}}]
//! }"#)?;
//! let source = "theory Example  theorem same (a : bool) assumes h: a shows a by logic";
//! let mut draft = Draft::new(Citation { title: "Example".into(), ..Citation::default() });
//! draft.add_theory("example.rg", &[("example.rg".into(), source.into())].into(), &certificate);
//! let archive = bundle::pack(&draft.finish()?, "example")?;
//!
//! let mut contents = bundle::unpack(&archive[..])?;
//! assert!(Findings::of_sums(&contents).is_empty());
//! contents.insert("data/isabelle/Example.thy".into(), b"altered".into());
//! assert!(bundle::names_this_renderer(&contents));
//! let mut findings = Findings::default();
//! findings.compare(&contents, &bundle::render(&contents, true)?);
//! assert!(findings.iter().eq([("data/isabelle/Example.thy", Problem::NotAsRendered)]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Comparing certificates with their sources needs the prover, so it is left to `rgcert verify`.

mod archive;
mod bagit;
mod contents;
mod draft;
mod findings;
mod folder;
mod front;
mod isabelle;
mod licenses;
mod line_ends;
mod litter;
mod manifest;
mod received;
mod render;
mod renderer;
mod streams;
mod tarball;
mod zipfile;

pub use archive::{Packing, pack, pack_as, unpack};
pub use bagit::digest;
pub use contents::{Contents, MAX_BYTES, MAX_ENTRIES, stage};
pub use draft::Draft;
pub use findings::{Findings, Problem};
pub use folder::read_folder;
pub use isabelle::recheck;
pub use line_ends::restore_line_ends;
pub use manifest::{Citation, Entry, MANIFEST, Manifest, Role};
pub use received::Received;
pub use render::render;
pub use renderer::names_this_renderer;

/// The version of the bundles that are written. It stands for the layout of the manifest, the
/// inputs and BagIt's files, and every earlier one is read too. Version 1 names no renderer.
pub const VERSION: u32 = 2;

/// Why a bundle cannot be read or written.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("`{}` {problem}", path.escape_debug())]
    Entry { path: String, problem: &'static str },
    #[error("a bundle may unpack to at most {} MiB", MAX_BYTES >> 20)]
    TooLarge,
    #[error("a bundle may have at most {MAX_ENTRIES} files and folders")]
    TooMany,
    #[error("it is not a bundle: it has neither bagit.txt nor {MANIFEST}")]
    NoBundle,
    #[error("it cannot be read as a .tar.gz, .tar or .zip archive: {}", .0.to_string().escape_debug())]
    Archive(#[from] std::io::Error),
    #[error("it is not a bundle's manifest: {}", .0.replace(char::is_control, " "))]
    Manifest(String),
    #[error("in rendering `{name}`: {why}")]
    Theory { name: String, why: Box<Error> },
    #[error(transparent)]
    Kernel(#[from] rgcert_checker::Error),
    #[error(transparent)]
    Export(#[from] crate::Error),
}

type Result<T> = std::result::Result<T, Error>;

fn refuse(path: &str, problem: &'static str) -> Error {
    Error::Entry { path: path.into(), problem }
}
