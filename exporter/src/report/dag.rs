//! Walks over the proof DAG, in time that is linear in its size.

use crate::{Error, Result};
use rgcert_checker::Theory;

/// The prover's certificates need about four. Only proofs that share a large part need more.
const VISITS_PER_NODE: usize = 50;
const SPARE_VISITS: usize = 5_000_000;

pub struct Dag<'a> {
    theory: &'a Theory,
    /// For each node, the number of the last walk that reached it.
    reached: Vec<usize>,
    walks: usize,
    visits_left: usize,
}

impl<'a> Dag<'a> {
    pub fn new(theory: &'a Theory) -> Self {
        let count = theory.rules().len();
        let size: usize =
            (0..count as u32).map(|node| 1 + theory.rules().premises(node).len()).sum();
        let visits_left = size.saturating_mul(VISITS_PER_NODE).saturating_add(SPARE_VISITS);
        Self { theory, reached: vec![0; count], walks: 0, visits_left }
    }

    /// The nodes that `root` builds on, itself first. A leaf is included, but not looked into.
    pub fn below(&mut self, root: u32, is_leaf: impl Fn(u32) -> bool) -> Result<Vec<u32>> {
        self.walks += 1;
        let (mut found, mut pending) = (Vec::new(), vec![root]);
        while let Some(node) = pending.pop() {
            self.visits_left = self.visits_left.checked_sub(1).ok_or(Error::ReportTooLarge(
                "too many of its theorems or steps share large parts of their proofs",
            ))?;
            if std::mem::replace(&mut self.reached[node as usize], self.walks) != self.walks {
                found.push(node);
                if !is_leaf(node) {
                    pending.extend(self.theory.rules().premises(node).iter().rev());
                }
            }
        }
        Ok(found)
    }

    /// The facts that the nodes instantiate, in ascending order.
    pub fn facts(&self, nodes: impl IntoIterator<Item = u32>) -> Vec<usize> {
        let fact = |node: u32| Some(self.theory.rules().law(node)? as usize);
        let mut facts: Vec<_> = nodes.into_iter().filter_map(fact).collect();
        facts.sort_unstable();
        facts.dedup();
        facts
    }
}
