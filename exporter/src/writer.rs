//! What is known while one theory is written: the names given so far, and the evidence.

use crate::names::{Names, reserved};
use crate::nodes::{self, Sequent};
use crate::notation::{constant_names, show_type};
use crate::{Error, Result, Templates};
use rgcert_checker::rules::Rule;
use rgcert_checker::{Term, TermId, Terms, Theory, Type, TypeId};
use rpds::{HashTrieMap, HashTrieSet};
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;
use std::collections::BTreeSet;

/// Bytes of all the formulas and evidence of one theory. Shared terms and nodes are written out
/// for each use, so a small certificate can ask for much.
pub const MAX_BYTES: usize = 32_000_000;

/// A node that has become an Isabelle fact, with these open assumptions as its premises.
#[derive(Clone)]
pub struct Stated {
    pub name: String,
    pub premises: Vec<TermId>,
}

/// What an Isar proof may refer to at one point. Each subproof has a copy, so the tables that
/// grow with a proof share their memory.
#[derive(Clone, Default)]
pub struct Scope {
    pub fixed: FxHashSet<TermId>,
    pub type_params: BTreeSet<TypeId>,
    /// Each with its name.
    pub assumptions: Vec<(TermId, String)>,
    /// The formulas proved from the assumptions, each with its name.
    pub proved: HashTrieMap<TermId, String>,
    /// The nodes proved under assumptions or for variables of their own.
    pub general: HashTrieMap<u32, Stated>,
    /// The subproofs that are finished or under way.
    pub entered: HashTrieSet<u32>,
}

pub struct Writer<'a> {
    pub theory: &'a Theory,
    pub templates: &'a Templates,
    /// The theory's terms, and some made for the export.
    pub terms: Terms,
    pub term_names: Names,
    pub fact_names: Names,
    /// The names of the declarations, and of the free variables in scope.
    pub variables: FxHashMap<TermId, String>,
    /// For each program variable, the abbreviation of its name.
    pub slots: FxHashMap<TermId, String>,
    /// The Isabelle name of each fact that can be cited.
    pub facts: FxHashMap<usize, String>,
    pub provisos: FxHashMap<u32, Stated>,
    /// The local facts that a replay has listed.
    pub listed: FxHashSet<String>,
    /// A line for each replay.
    pub evidence: Vec<String>,
    /// The fact or definition being written, for messages.
    pub subject: String,
    /// Whether commands are those of the trace model.
    pub is_in_model: bool,
    pub sizes: FxHashMap<TermId, usize>,
    pub bytes_left: usize,
}

impl<'a> Writer<'a> {
    pub fn new(theory: &'a Theory, templates: &'a Templates) -> Self {
        let terms = reserved("terms").iter().copied().chain(constant_names());
        Self {
            theory,
            templates,
            terms: theory.terms().clone(),
            term_names: Names::avoiding(terms),
            fact_names: Names::avoiding(reserved("facts").iter().copied()),
            variables: FxHashMap::default(),
            slots: FxHashMap::default(),
            facts: FxHashMap::default(),
            provisos: FxHashMap::default(),
            listed: FxHashSet::default(),
            evidence: Vec::new(),
            subject: String::new(),
            is_in_model: false,
            sizes: FxHashMap::default(),
            bytes_left: MAX_BYTES,
        }
    }

    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        self.bytes_left = self.bytes_left.checked_sub(bytes).ok_or(Error::ExportTooLarge)?;
        Ok(())
    }

    pub fn show_type(&self, ty: TypeId) -> String {
        let state = if self.terms.variables().is_empty() { "'s" } else { "state" };
        let command = if self.is_in_model { &format!("{state} command") } else { "'c" };
        show_type(&self.terms.types, ty, state, command)
    }

    pub fn sequent(&self, node: u32) -> Sequent<'a> {
        nodes::sequent(self.theory, node)
    }

    /// The variable that a node generalises, and its premise.
    pub fn generalisation(&self, node: u32) -> Option<(TermId, u32)> {
        let Rule::Generalise(row, premise) = nodes::short_rule(self.theory, node)? else {
            return None;
        };
        Some((nodes::term(self.theory, row), premise))
    }

    /// The evidence so far, as a file. The next replay has the number 1 again.
    pub fn take_evidence(&mut self) -> Result<String> {
        let proofs = std::mem::take(&mut self.evidence);
        self.templates.render("isabelle/evidence", &json!({ "proofs": proofs }))
    }

    /// The nodes that `roots` build on, premises first. Those that satisfy `is_leaf` are included,
    /// but not looked into.
    pub fn nodes_below(&self, roots: &[u32], is_leaf: impl Fn(u32) -> bool) -> Vec<u32> {
        let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, false)).collect();
        while let Some((node, expanded)) = pending.pop() {
            if expanded {
                order.push(node);
            } else if seen.insert(node) {
                pending.push((node, true));
                if !is_leaf(node) {
                    let premises = self.theory.rules().premises(node);
                    pending.extend(premises.iter().rev().map(|&premise| (premise, false)));
                }
            }
        }
        order
    }

    /// The type parameters that occur in the terms.
    pub fn type_params(&self, terms: &[TermId]) -> BTreeSet<TypeId> {
        let (mut pending, mut seen, mut types) = (terms.to_vec(), FxHashSet::default(), Vec::new());
        while let Some(id) = pending.pop() {
            if seen.insert(id) {
                types.push(self.terms.type_of(id));
                match self.terms.get(id) {
                    Term::App(function, argument) => pending.extend([function, argument]),
                    Term::Lam(_, body) => pending.push(body),
                    _ => {}
                }
            }
        }
        let mut params = BTreeSet::new();
        while let Some(ty) = types.pop() {
            match self.terms.types.get(ty) {
                _ if !self.terms.types.is_polymorphic(ty) => {}
                Type::Set(element) | Type::Array(element) => types.push(element),
                Type::Fun(from, to) => types.extend([from, to]),
                _ => drop(params.insert(ty)),
            }
        }
        params
    }

    /// Runs `work`, then frees the names that it took.
    pub fn locally<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let marks = (self.term_names.mark(), self.fact_names.mark());
        let result = work(self);
        self.term_names.release(marks.0);
        self.fact_names.release(marks.1);
        result
    }
}
