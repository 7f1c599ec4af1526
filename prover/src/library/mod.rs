//! The law library, compiled ahead of time from `laws/` into `library.postcard`.
//!
//! That file holds an `Index` of the statements, and then the `Proofs` of the derived laws,
//! which are read only for a certificate. It is not JSON, because every run has to decode it.

mod compile;
mod manual;

pub use compile::{Compiled, compile};
pub use manual::{Description, Manual, Named};

use crate::catalogue::{Catalogue, Entry};
use crate::emit::{self, Proofs, Wanted};
use rgcert_checker::certificate::{Certificate, Notes, Place, TermRow};
use rgcert_checker::limits::with_large_stack;
use rgcert_checker::rules::Statement;
use rgcert_checker::tables::Tables;
use rgcert_checker::{Type, trusted};
use rgcert_solver::builder::{Builder, Fact, FactId, Origin};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

const COMPILED: &[u8] = include_bytes!("../../library.postcard");
const STALE: &str = "the compiled library should fit the kernel; regenerate it";

/// With the rest of the file.
static INDEX: LazyLock<(Index, &[u8])> =
    LazyLock::new(|| postcard::take_from_bytes(COMPILED).expect(STALE));

#[derive(Serialize, Deserialize)]
struct Index<'a> {
    types: Vec<Type<u32>>,
    terms: Vec<TermRow>,
    /// By [`FactId`].
    #[serde(borrow)]
    laws: Vec<Listed<'a>>,
}

#[derive(Serialize, Deserialize)]
struct Listed<'a> {
    name: &'a str,
    topic: &'a str,
    assumptions: Vec<String>,
    /// The kernel holds the statements of the trusted laws.
    derived: Option<Derived<'a>>,
}

#[derive(Serialize, Deserialize)]
struct Derived<'a> {
    statement: Statement<u32, u32>,
    root: u32,
    place: Option<Place>,
    /// All its [`Notes`], in JSON.
    notes: &'a str,
}

pub(crate) fn proofs() -> &'static Proofs {
    static PROOFS: LazyLock<Proofs> = LazyLock::new(|| postcard::from_bytes(INDEX.1).expect(STALE));
    &PROOFS
}

/// The node in [`proofs`] that proves a derived law, and its notes.
pub(crate) fn root(law: FactId, with_steps: bool) -> (u32, Notes) {
    let Listed { assumptions, derived, .. } = &INDEX.0.laws[law.0 as usize];
    let Derived { root, place, notes, .. } = derived.as_ref().expect(STALE);
    if with_steps {
        return (*root, serde_json::from_str(notes).expect(STALE));
    }
    (*root, Notes { place: place.clone(), assumptions: assumptions.clone(), ..Notes::default() })
}

#[deprecated(note = "it is internal to the prover; use `Manual` or `certificate`")]
#[doc(hidden)]
pub fn load() -> (Builder, Catalogue) {
    builder()
}

/// A builder that knows every law of the library, and their catalogue.
pub(crate) fn builder() -> (Builder, Catalogue) {
    let (mut builder, mut catalogue) = (Builder::default(), Catalogue::default());
    let (terms, laws) = trusted::load();
    builder.terms = terms;
    let mut laws: FxHashMap<_, _> =
        laws.into_iter().map(|law| (law.name, (law.layer, law.statement))).collect();
    let (index, mut tables) = (&INDEX.0, Tables::default());
    tables.read_types(&mut builder.terms, &index.types).expect(STALE);
    tables.read_terms(&mut builder.terms, &index.terms).expect(STALE);
    for &Listed { name, topic, ref assumptions, ref derived } in &index.laws {
        let (origin, statement) = match derived {
            Some(law) => (Origin::Library, tables.statement(law.statement.clone()).expect(STALE)),
            None => laws
                .remove(name)
                .map(|(layer, statement)| (Origin::Trusted(layer), statement))
                .expect(STALE),
        };
        let notes = Notes { assumptions: assumptions.clone(), ..Notes::default() };
        let fact = builder.add_law(Fact::new(name.into(), statement, origin, notes));
        catalogue.add(Entry { name: name.into(), fact, topic: Some(topic.into()) });
    }
    (builder, catalogue)
}

/// The whole library as one certificate: every trusted law, and every derived one with its proof.
pub fn certificate() -> Certificate {
    with_large_stack(|| {
        let (builder, catalogue) = builder();
        let wanted = |it: &Entry| Wanted::law(it.fact);
        emit::certificate(&builder, "Library", catalogue.entries().iter().map(wanted))
    })
}
