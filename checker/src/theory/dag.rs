//! What is still to be checked of the proof DAG, as a graph for petgraph. It is a view: the edges,
//! from each node to its premises, are stored only in the rules.

use super::Theory;
use crate::rules::List;
use fixedbitset::FixedBitSet;
use petgraph::visit::{GraphBase, IntoNeighbors, Visitable};

impl Theory {
    /// Whether there is such a node, and it has not been checked.
    pub(super) fn is_due(&self, node: u32) -> bool {
        self.nodes.get(node as usize).is_some_and(Option::is_none)
    }
}

impl GraphBase for Theory {
    type NodeId = u32;
    type EdgeId = (u32, u32);
}

impl IntoNeighbors for &Theory {
    type Neighbors = smallvec::IntoIter<[u32; 4]>;

    fn neighbors(self, node: u32) -> Self::Neighbors {
        let premises = self.rules.premises(node).iter().copied();
        List::from_iter(premises.filter(|&premise| self.is_due(premise))).into_iter()
    }
}

impl Visitable for Theory {
    type Map = FixedBitSet;

    fn visit_map(&self) -> FixedBitSet {
        FixedBitSet::with_capacity(self.rules.len())
    }

    fn reset_map(&self, map: &mut FixedBitSet) {
        *map = self.visit_map();
    }
}
