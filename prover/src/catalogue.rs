//! The theorems and laws that a hint can cite.

use crate::builder::FactId;
use rustc_hash::{FxHashMap, FxHashSet};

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
    families: FxHashMap<String, Vec<usize>>,
    /// Theorems whose statement has an error, which has been reported.
    broken: FxHashSet<String>,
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
    pub fn add(&mut self, entry: Entry) {
        self.families.entry(family(&entry.name)).or_default().push(self.entries.len());
        self.entries.push(entry);
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The entry `name` and its parts. A user's theorem hides a library law, so that a source
    /// keeps its meaning when the library grows.
    pub fn find(&self, name: &str) -> Vec<&Entry> {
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

    fn named(&self, name: &str) -> Vec<&Entry> {
        let (name, part) = (spelling(name), spelling(name) + ".");
        let members =
            self.families.get(&family(&name)).into_iter().flatten().map(|&at| &self.entries[at]);
        let found: Vec<_> =
            members.filter(|entry| (spelling(&entry.name) + ".").starts_with(&part)).collect();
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

    pub fn family_names(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().filter_map(|entry| entry.name.split('.').next())
    }

    pub fn mark_broken(&mut self, name: &str) {
        self.broken.insert(family(name));
    }

    pub fn is_broken(&self, name: &str) -> bool {
        self.broken.contains(&family(name))
    }
}
