//! The theorems and laws that a hint can cite.

use crate::files::Files;
use rgcert_solver::builder::FactId;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Entry {
    /// A statement in several parts has an entry `name.part` for each.
    pub name: String,
    pub fact: FactId,
    /// The library file that states it; `None` for a user's theorem.
    pub topic: Option<String>,
}

#[derive(Clone, Default)]
pub struct Catalogue {
    entries: Vec<Entry>,
    /// The spelling of each entry with a final `.`, and its position.
    names: BTreeSet<(String, usize)>,
    /// Theorems whose statement has an error, each with the number of those before it.
    broken: FxHashMap<String, usize>,
    files: Arc<Files>,
    /// The file being read, and the file of each entry. The library's laws have none.
    file: Option<usize>,
    origins: Vec<Option<usize>>,
}

/// How far a catalogue had grown at some point.
#[derive(Clone, Copy)]
pub struct Mark {
    entries: usize,
    broken: usize,
    file: Option<usize>,
}

/// The part of a catalogue that stands before a theorem.
#[derive(Clone, Copy)]
pub struct Citable<'a> {
    all: &'a Catalogue,
    end: Mark,
}

/// Labels of the paper that also cover laws of other names: their clauses, or their binary cases.
const ALIASES: &[(&str, &[&str])] = &[
    ("expr-evaluation", &["eval-const", "eval-var", "eval-unary", "eval-binary"]),
    ("refine-choice", &["choice-upper", "choice-least", "magic-least"]),
    ("Nondet-seq-distrib-left", &["nondet-seq-distrib-left"]),
    ("Nondet-seq-distrib-right", &["nondet-seq-distrib-right"]),
    ("Nondet-sync-distrib", &["nondet-sync-distrib"]),
    ("Nondet-test", &["nondet-test-test"]),
    ("Nondet-pgm", &["nondet-pgm-pgm"]),
    ("Nondet-env", &["nondet-env-env"]),
    ("Sconj-test", &["conjoin-test-test"]),
    ("eval-const", &["expr-single-state.constant"]),
    ("eval-var", &["expr-single-state.variable"]),
    ("eval-unary", &["expr-single-state.unary"]),
    ("eval-binary", &["expr-single-state.binary"]),
];

/// `_` may stand for `-`.
pub fn spelling(name: &str) -> String {
    name.replace('_', "-")
}

fn family(name: &str) -> String {
    spelling(name.split('.').next().unwrap_or(name))
}

impl Catalogue {
    /// What is added from now on belongs to this file.
    pub fn enter(&mut self, files: &Arc<Files>, file: usize) {
        (self.files, self.file) = (files.clone(), Some(file));
    }

    pub fn add(&mut self, entry: Entry) {
        self.origins.push(self.file);
        self.names.insert((spelling(&entry.name) + ".", self.entries.len()));
        self.entries.push(entry);
    }

    pub fn mark_broken(&mut self, name: &str) {
        let earlier = self.broken.len();
        self.broken.entry(family(name)).or_insert(earlier);
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn mark(&self) -> Mark {
        Mark { entries: self.entries.len(), broken: self.broken.len(), file: self.file }
    }

    pub fn up_to(&self, end: Mark) -> Citable<'_> {
        Citable { all: self, end }
    }

    pub fn citable(&self) -> Citable<'_> {
        self.up_to(self.mark())
    }
}

impl<'a> Citable<'a> {
    /// The laws of the library, then the theorems of the file and of what it imports.
    pub fn entries(self) -> impl Iterator<Item = &'a Entry> {
        let own = (0..self.end.entries).filter(move |&at| self.sibling_with(at).is_none());
        own.map(move |at| &self.all.entries[at])
    }

    /// The file of an entry, if the citing file does not import it.
    fn sibling_with(self, position: usize) -> Option<usize> {
        let (file, origin) = self.end.file.zip(self.all.origins[position])?;
        (!self.all.files.sees(file, origin)).then_some(origin)
    }

    /// For a name that [`Self::find`] does not know: a sibling that has it, and all its parts.
    pub fn find_in_siblings(self, name: &str) -> Option<(usize, Vec<&'a Entry>)> {
        let positions = self.positions(&spelling(name));
        let sibling = self.sibling_with(*positions.first()?)?;
        Some((sibling, positions.into_iter().map(|at| &self.all.entries[at]).collect()))
    }

    fn positions(self, name: &str) -> BTreeSet<usize> {
        // `/` is the character after `.`.
        let parts = self.all.names.range((format!("{name}."), 0)..(format!("{name}/"), 0));
        parts.map(|part| part.1).filter(|&at| at < self.end.entries).collect()
    }

    /// The entry `name` and its parts. A user's theorem hides a library law, so that a source
    /// keeps its meaning when the library grows.
    pub fn find(self, name: &str) -> Vec<&'a Entry> {
        let mut found = self.named(name);
        if found.iter().all(|entry| entry.topic.is_some()) {
            let aliases =
                ALIASES.iter().filter(|alias| alias.0 == spelling(name)).flat_map(|alias| alias.1);
            found.extend(
                aliases.flat_map(|alias| self.named(alias)).filter(|entry| entry.topic.is_some()),
            );
        }
        found
    }

    fn named(self, name: &str) -> Vec<&'a Entry> {
        let name = spelling(name);
        let seen = self.positions(&name).into_iter().filter(|&at| self.sibling_with(at).is_none());
        let found: Vec<_> = seen.map(|at| &self.all.entries[at]).collect();
        let own: Vec<_> = found
            .iter()
            .filter(|entry| entry.topic.is_none())
            .map(|entry| spelling(&entry.name))
            .collect();
        let hidden = |entry: &Entry| {
            entry.topic.is_some() && (own.contains(&name) || own.contains(&spelling(&entry.name)))
        };
        found.into_iter().filter(|entry| !hidden(entry)).collect()
    }

    pub fn family_names(self) -> impl Iterator<Item = &'a str> {
        self.entries().filter_map(|entry| entry.name.split('.').next())
    }

    pub fn is_broken(self, name: &str) -> bool {
        self.all.broken.get(&family(name)).is_some_and(|&earlier| earlier < self.end.broken)
    }
}
