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
//! Reading order:
//!
//! 1. `types` and `terms` are the language, and `names` says what may be a name.
//! 2. `rules` and `linear` are the inferences, and `dag` holds a proof.
//! 3. `certificate` is the format, and `tables` turns its rows into terms.
//! 4. `trusted` and `declared` are what is taken without proof.
//! 5. `theory` checks a certificate, and `print` shows what it proves.
//! 6. `error` says what is refused, and `limits` what is too large.

pub mod certificate;
mod dag;
pub mod declared;
mod deprecated;
mod error;
pub mod limits;
pub mod linear;
pub mod names;
mod print;
pub mod rules;
pub mod tables;
mod terms;
mod theory;
pub mod trusted;
mod types;

pub use certificate::Certificate;
pub use error::{Error, Fault, Location, Refusal};
pub use terms::{Term, TermId, Terms};
pub use theory::{Theory, check, check_explaining};
pub use types::{Type, TypeId, Types};

// Each table hashes with a random seed, so that no file can be prepared to make its keys collide.
// Nothing depends on the order of hashes.
use foldhash::{HashMap, HashSet};
type IndexMap<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
type IndexSet<T> = indexmap::IndexSet<T, foldhash::fast::RandomState>;
