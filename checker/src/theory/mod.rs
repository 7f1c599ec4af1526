//! Checking a whole certificate, and what is known of one that has passed.

mod prove;
mod read;
mod support;
mod written;

use crate::certificate::{Certificate, Declaration, Fact, Proof};
use crate::limits::with_large_stack;
use crate::rules::{Nodes, Sequent, Statement};
use crate::tables::Tables;
use crate::trusted::Layer;
use crate::{Error, HashSet, Refusal, Terms};
use std::collections::BTreeSet;
use support::{Ground, Supports};
use written::Written;

/// A certificate that passed [`check`]. Nothing else constructs one.
#[derive(Debug)]
pub struct Theory {
    name: String,
    pub(crate) terms: Terms,
    tables: Tables,
    declarations: Vec<Declaration>,
    facts: Vec<Fact>,
    /// The trusted facts, in ascending order.
    trusted: Vec<(usize, Layer)>,
    nodes: Nodes,
    /// For each node, once it is checked.
    sequents: Vec<Option<Sequent>>,
    supports: Supports,
    has_hole: bool,
    written: Written,
}

/// Checks every term, node and fact, whether or not a theorem uses it.
pub fn check(certificate: Certificate) -> Result<Theory, Error> {
    check_explaining(certificate).map_err(|refusal| refusal.error)
}

/// Like [`check`], and an error comes with the terms that it is about.
pub fn check_explaining(mut certificate: Certificate) -> Result<Theory, Refusal> {
    with_large_stack(|| {
        let mut theory = Theory::read(&mut certificate)?;
        theory.check_proofs()?;
        theory.written = Written::read(certificate, &mut theory.terms, &theory.tables);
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

    /// A declaration with the binders that its author wrote; see [`Terms::named_lambda`].
    pub fn declaration_as_written(&self, index: usize) -> &Declaration {
        &self.written.declarations[index]
    }

    /// The statement of a fact with the binders that its author wrote.
    pub fn statement_as_written(&self, fact: usize) -> &Statement {
        &self.written.statements[fact]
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
        &self.nodes
    }

    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    /// What a node shows, if there is such a node.
    pub fn sequent(&self, node: u32) -> Option<Sequent> {
        *self.sequents.get(node as usize)?
    }

    /// If so, the fact is not proved.
    pub fn rests_on_hole(&self, fact: usize) -> bool {
        self.supports.has(self.supports.of_fact(fact), Ground::Hole)
    }

    /// Panics if there is no such node.
    pub fn node_rests_on_hole(&self, node: u32) -> bool {
        self.supports.has(self.supports.of_node(node), Ground::Hole)
    }

    /// Whether any node is a hole.
    pub fn has_hole(&self) -> bool {
        self.has_hole
    }

    /// The trusted facts that a fact rests on, in ascending order.
    pub fn foundation(&self, fact: usize) -> impl Iterator<Item = (usize, Layer)> {
        let support = self.supports.of_fact(fact);
        let numbered = self.trusted.iter().enumerate();
        numbered.filter(move |it| self.supports.has(support, Ground::Trusted(it.0))).map(|it| *it.1)
    }

    /// How many axioms, definitions and base laws a fact rests on.
    pub fn count_foundation(&self, fact: usize) -> [usize; 3] {
        let mut counts = [0; 3];
        self.foundation(fact).for_each(|(_, layer)| counts[layer as usize] += 1);
        counts
    }

    /// The facts that the proof of `fact` instantiates directly.
    pub fn citations(&self, fact: &Fact) -> BTreeSet<usize> {
        let (mut cited, mut seen) = (BTreeSet::new(), HashSet::default());
        let mut pending = Vec::from_iter(fact.proof.root());
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                pending.extend(self.nodes.premises(node));
                cited.extend(self.nodes.law(node).map(|law| law as usize));
            }
        }
        cited
    }
}
