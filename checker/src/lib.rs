//! The trusted kernel of `rgcert`.
//!
//! A [`Certificate`] is plain data. [`check`] is the only way to turn one into a [`Theory`], so
//! holding a `Theory` means that every node was checked and every root proves its statement.
//!
//! ```
//! use rgcert_checker::{Certificate, check};
//!
//! // a ⇒ a: assume a, then discharge it.
//! let certificate = Certificate::from_json(br#"{
//!     "format": "rgcert", "version": 1, "theory": "Example",
//!     "types": ["bool"], "terms": [{"free": ["a", 0]}], "declarations": [],
//!     "nodes": [{"assume": 0}, {"discharge": [0, 0]}],
//!     "facts": [{"name": "same", "proof": {"theorem": 1}, "statement":
//!         {"type_params": [], "params": [0], "premises": [0], "conclusion": 0}}]
//! }"#)?;
//! let mut theory = check(certificate)?;
//! assert_eq!(theory.show_fact(0)?, "same (a : bool)\n  assumes a\n  shows a");
//! # Ok::<(), rgcert_checker::Error>(())
//! ```
//!
//! Reading order: `types`, `terms`, `store`, `binders` and `substitute` are the language; `rules`
//! and `linear` the inferences; `certificate`, `compact` and `tables` the format; `trusted` and
//! `declared` what is taken for granted; `theory` the checking itself; `print` what a reader is
//! shown; `limits` what is too large.

mod binders;
pub mod certificate;
mod compact;
pub mod declared;
mod error;
pub mod limits;
pub mod linear;
pub mod names;
mod print;
pub mod rules;
mod store;
mod substitute;
pub mod tables;
mod terms;
mod theory;
pub mod trusted;
mod types;

pub use certificate::Certificate;
pub use error::{Error, Fault, Location};
pub use store::TermId;
pub use terms::{Term, Terms};
pub use theory::{Theory, check};
pub use types::{Type, TypeId, Types};
