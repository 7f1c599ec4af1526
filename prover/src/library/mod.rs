//! The law library, compiled ahead of time from `laws/` into `library.jsonl`.
//!
//! The first line of that file holds the statements. Each further line is the proof of one derived
//! law, and is read only when a certificate needs it.

mod compile;
mod manual;

pub use compile::{Compiled, compile};
pub use manual::{Description, Manual, Named};

use crate::builder::{Builder, Built, Fact, Origin, Stop};
use crate::catalogue::{Catalogue, Entry};
use crate::emit::{self, Derivation, Wanted};
use rgcert_checker::certificate::{Certificate, Notes, TermRow};
use rgcert_checker::limits::with_large_stack;
use rgcert_checker::rules::{Rule, Statement};
use rgcert_checker::tables::Tables;
use rgcert_checker::{Type, trusted};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

const COMPILED: &str = include_str!("../../library.jsonl");
const STALE: &str = "the compiled library should fit the kernel; regenerate it";

#[derive(Serialize, Deserialize)]
struct Index {
    types: Vec<Type<u32>>,
    terms: Vec<TermRow>,
    laws: Vec<Listed>,
}

#[derive(Serialize, Deserialize)]
struct Listed {
    name: String,
    topic: String,
    assumptions: Vec<String>,
    /// The kernel holds the statements of the trusted laws.
    derived: Option<Statement<u32, u32>>,
}

#[derive(Serialize, Deserialize)]
struct ProofLine {
    notes: Notes,
    /// The names of the laws that the nodes refer to.
    laws: Vec<String>,
    types: Vec<Type<u32>>,
    terms: Vec<TermRow>,
    nodes: Vec<Rule<u32, u32>>,
}

fn line<'a, T: Deserialize<'a>>(number: usize) -> T {
    static LINES: LazyLock<Vec<&str>> = LazyLock::new(|| COMPILED.lines().collect());
    serde_json::from_str(LINES[number]).expect(STALE)
}

pub(crate) fn read_tables(
    builder: &mut Builder,
    types: &[Type<u32>],
    terms: &[TermRow],
) -> Built<Tables> {
    let mut tables = Tables::default();
    tables.read_types(&mut builder.terms, types).map_err(|error| Stop::Kernel(error.fault))?;
    tables.read_terms(&mut builder.terms, terms).map_err(|error| Stop::Kernel(error.fault))?;
    Ok(tables)
}

/// A builder that knows every law of the library, and their catalogue.
pub fn load() -> (Builder, Catalogue) {
    let (mut builder, mut catalogue) = (Builder::default(), Catalogue::default());
    let (terms, laws) = trusted::load();
    builder.terms = terms;
    let mut laws: FxHashMap<_, _> =
        laws.into_iter().map(|law| (law.name, (law.layer, law.statement))).collect();
    let index: Index = line(0);
    let tables = read_tables(&mut builder, &index.types, &index.terms).expect(STALE);
    let mut proofs = 0;
    for Listed { name, topic, assumptions, derived } in index.laws {
        let (origin, statement) = match derived {
            Some(statement) => {
                proofs += 1;
                (Origin::Library(proofs), tables.statement(&statement).expect(STALE))
            }
            None => laws
                .remove(&name)
                .map(|(layer, statement)| (Origin::Trusted(layer), statement))
                .expect(STALE),
        };
        let notes = Notes { assumptions, ..Notes::default() };
        let fact = builder.add_law(Fact { name: name.clone(), statement, origin, notes });
        catalogue.add(Entry { name, fact, topic: Some(topic) });
    }
    (builder, catalogue)
}

pub(crate) fn derivation(builder: &mut Builder, number: usize) -> Built<Derivation> {
    let proof: ProofLine = line(number);
    let tables = read_tables(builder, &proof.types, &proof.terms)?;
    let laws = proof.laws.iter().map(|name| builder.find_law(name)).collect::<Built<Vec<_>>>()?;
    let rules = proof.nodes.into_iter().map(|node| tables.rule(node)).collect::<Result<_, _>>()?;
    let mut derivation = Derivation { rules, notes: proof.notes };
    derivation.laws_mut().for_each(|law| *law = laws[*law as usize].0);
    Ok(derivation)
}

/// The whole library as one certificate: every trusted law, and every derived one with its proof.
pub fn certificate() -> Certificate {
    with_large_stack(|| {
        let (mut builder, catalogue) = load();
        let wanted = |it: &Entry| Wanted::law(it.fact);
        emit::certificate(&mut builder, "Library", catalogue.entries().iter().map(wanted))
            .expect(STALE)
    })
}
