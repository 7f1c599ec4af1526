//! Checking a whole certificate.

mod dag;
mod prove;
mod read;

use crate::certificate::{Certificate, Declaration, Fact, Proof};
use crate::limits::with_large_stack;
use crate::rules::{Rule, Sequent};
use crate::trusted::Layer;
use crate::{Error, Terms};
use petgraph::visit::IntoNeighbors;
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

/// A certificate that passed [`check`]. Nothing else constructs one.
#[derive(Debug)]
pub struct Theory {
    pub(crate) name: String,
    pub(crate) terms: Terms,
    pub(crate) declarations: Vec<Declaration>,
    pub(crate) facts: Vec<Fact>,
    layers: Vec<Option<Layer>>,
    rules: Vec<Rule>,
    sequents: Vec<Option<Sequent>>,
    /// The vertices of the DAG, each after those that it depends on.
    order: Vec<u32>,
    /// For each vertex, whether it depends on a hole.
    tainted: Vec<bool>,
}

/// Checks every node and every fact, whether or not a theorem uses it.
pub fn check(certificate: Certificate) -> Result<Theory, Error> {
    with_large_stack(|| {
        let mut theory = Theory::read(certificate)?;
        theory.check_proofs()?;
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
        self.layers[fact]
    }

    /// The rule of each node.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// What a node shows, if there is such a node.
    pub fn sequent(&self, node: u32) -> Option<&Sequent> {
        self.sequents.get(node as usize)?.as_ref()
    }

    /// If so, the fact is not proved.
    pub fn rests_on_hole(&self, fact: usize) -> bool {
        self.tainted[self.rules.len() + fact]
    }

    /// Whether any node is a hole.
    pub fn has_hole(&self) -> bool {
        self.tainted.contains(&true)
    }

    /// For each fact, the trusted facts that it rests on, in ascending order.
    pub fn foundations(&self) -> Vec<Vec<usize>> {
        let trusted: Vec<_> =
            (0..self.facts.len()).filter(|&it| self.layer(it).is_some()).collect();
        let mut all = vec![Vec::new(); self.facts.len()];
        // A bit for each of a batch of laws, so that shared nodes are not walked once per fact.
        let mut bits = vec![0_u128; self.order.len()];
        for batch in trusted.chunks(128) {
            bits.fill(0);
            for (bit, fact) in batch.iter().enumerate() {
                bits[self.rules.len() + fact] = 1 << bit;
            }
            for &vertex in &self.order {
                let needs = self.neighbors(vertex);
                bits[vertex as usize] |= needs.fold(0, |all, needed| all | bits[needed as usize]);
            }
            for (found, bits) in all.iter_mut().zip(&bits[self.rules.len()..]) {
                let numbered = batch.iter().enumerate();
                found.extend(numbered.filter(|(bit, _)| bits >> bit & 1 == 1).map(|it| it.1));
            }
        }
        all
    }

    /// The facts that the proof of `fact` instantiates directly.
    pub fn citations(&self, fact: &Fact) -> BTreeSet<usize> {
        let (mut cited, mut seen) = (BTreeSet::new(), FxHashSet::default());
        let mut pending = Vec::from_iter(fact.proof.root());
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                let rule = &self.rules[node as usize];
                pending.extend(rule.each_premise());
                if let Rule::Law(law, ..) = rule {
                    cited.insert(*law as usize);
                }
            }
        }
        cited
    }
}
