//! Checking a whole certificate.

mod dag;
mod prove;
mod read;
mod support;

use crate::certificate::{Certificate, Declaration, Fact, Proof};
use crate::limits::with_large_stack;
use crate::rules::{Nodes, Sequent};
use crate::tables::Tables;
use crate::trusted::Layer;
use crate::{Error, Terms};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use support::{Sets, Support};

/// The bit that stands for a hole. Those of the trusted facts follow.
const HOLE: usize = 0;

/// A certificate that passed [`check`]. Nothing else constructs one.
#[derive(Debug)]
pub struct Theory {
    pub(crate) name: String,
    pub(crate) terms: Terms,
    pub(crate) declarations: Vec<Declaration>,
    pub(crate) facts: Vec<Fact>,
    /// The trusted facts, in ascending order.
    trusted: Vec<(usize, Layer)>,
    tables: Tables,
    rules: Nodes,
    /// For each node, once it is checked.
    nodes: Vec<Option<(Sequent, Support)>>,
    /// For each fact.
    supports: Vec<Support>,
    sets: Sets,
    has_hole: bool,
}

/// Checks every term, node and fact, whether or not a theorem uses it.
pub fn check(certificate: Certificate) -> Result<Theory, Error> {
    with_large_stack(|| {
        let (mut theory, unread) = Theory::read(certificate)?;
        theory.check_proofs(unread)?;
        Ok(theory)
    })
}

impl Theory {
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The store that every id of this theory belongs to.
    pub fn terms(&self) -> &Terms {
        &self.terms
    }

    pub fn declarations(&self) -> &[Declaration] {
        &self.declarations
    }

    /// In the order of the certificate. Elsewhere a fact is its index here.
    pub fn facts(&self) -> &[Fact] {
        &self.facts
    }

    /// The facts that are this theory's own theorems.
    pub fn theorems(&self) -> Vec<usize> {
        let is_theorem = |&fact: &usize| matches!(self.facts[fact].proof, Proof::Theorem(_));
        (0..self.facts.len()).filter(is_theorem).collect()
    }

    /// The layer of a trusted fact.
    pub fn layer(&self, fact: usize) -> Option<Layer> {
        Some(self.trusted[self.trusted.binary_search_by_key(&fact, |it| it.0).ok()?].1)
    }

    /// The rule of each node. Its types and terms are rows of [`Theory::tables`].
    pub fn rules(&self) -> &Nodes {
        &self.rules
    }

    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    /// What a node shows, if there is such a node.
    pub fn sequent(&self, node: u32) -> Option<Sequent> {
        Some(self.nodes.get(node as usize)?.as_ref()?.0)
    }

    fn rests_on(&self, fact: usize, bit: usize) -> bool {
        self.sets.has(self.supports[fact], bit)
    }

    /// If so, the fact is not proved.
    pub fn rests_on_hole(&self, fact: usize) -> bool {
        self.rests_on(fact, HOLE)
    }

    /// Panics if there is no such node.
    pub fn node_rests_on_hole(&self, node: u32) -> bool {
        self.sets.has(self.nodes[node as usize].expect("each node was checked").1, HOLE)
    }

    /// Whether any node is a hole.
    pub fn has_hole(&self) -> bool {
        self.has_hole
    }

    /// The trusted facts that a fact rests on, in ascending order.
    pub fn foundation(&self, fact: usize) -> impl Iterator<Item = (usize, Layer)> {
        let numbered = self.trusted.iter().zip(HOLE + 1..);
        numbered.filter(move |it| self.rests_on(fact, it.1)).map(|it| *it.0)
    }

    /// How many axioms, definitions and base laws a fact rests on.
    pub fn count_foundation(&self, fact: usize) -> [usize; 3] {
        let mut counts = [0; 3];
        self.foundation(fact).for_each(|(_, layer)| counts[layer as usize] += 1);
        counts
    }

    /// The facts that the proof of `fact` instantiates directly.
    pub fn citations(&self, fact: &Fact) -> BTreeSet<usize> {
        let (mut cited, mut seen) = (BTreeSet::new(), FxHashSet::default());
        let mut pending = Vec::from_iter(fact.proof.root());
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                pending.extend(self.rules.premises(node));
                cited.extend(self.rules.law(node).map(|law| law as usize));
            }
        }
        cited
    }
}
