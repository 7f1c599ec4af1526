//! What is still to be checked of the proof DAG, as a graph for petgraph. It is a view: the edges
//! are stored only in the rules.
//!
//! There is a vertex for each node and then one for each fact, with an edge from each vertex to
//! what it depends on.

use super::Theory;
use crate::rules::{List, Rule};
use fixedbitset::FixedBitSet;
use petgraph::visit::{GraphBase, IntoNeighbors, Visitable};

impl Theory {
    pub(super) fn vertices(&self) -> usize {
        self.rules.len() + self.facts.len()
    }

    /// Whether there is such a vertex, and it has not been checked.
    pub(super) fn is_due(&self, vertex: usize) -> bool {
        match vertex.checked_sub(self.rules.len()) {
            None => self.nodes[vertex].is_none(),
            Some(fact) => self.supports.get(fact).is_some_and(Option::is_none),
        }
    }
}

impl GraphBase for Theory {
    type NodeId = usize;
    type EdgeId = (usize, usize);
}

impl IntoNeighbors for &Theory {
    type Neighbors = smallvec::IntoIter<[usize; 4]>;

    fn neighbors(self, vertex: usize) -> Self::Neighbors {
        let (count, root) = (self.rules.len(), vertex.checked_sub(self.rules.len()));
        let root = root.and_then(|fact| self.facts[fact].proof.root());
        let rule = self.rules.get(vertex);
        let nodes = rule.map_or(root.as_slice(), Rule::premises).iter().map(|&it| it as usize);
        let law = rule.and_then(Rule::law).map(|fact| count + fact as usize);
        let needed = nodes.filter(|&node| node < count).chain(law);
        List::from_iter(needed.filter(|&it| self.is_due(it))).into_iter()
    }
}

impl Visitable for Theory {
    type Map = FixedBitSet;

    fn visit_map(&self) -> FixedBitSet {
        FixedBitSet::with_capacity(self.vertices())
    }

    fn reset_map(&self, map: &mut FixedBitSet) {
        *map = self.visit_map();
    }
}
