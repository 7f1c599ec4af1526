//! The proof DAG, as a graph for petgraph. It is a view: the edges are stored only in the rules.
//!
//! There is a vertex for each node and then one for each fact, with an edge from each vertex to
//! what it depends on.

use super::Theory;
use crate::rules::{Premises, Rule, premises};
use fixedbitset::FixedBitSet;
use petgraph::visit::{GraphBase, IntoNeighbors, Visitable};
use std::{iter, option};

/// The vertices that one vertex depends on.
pub type Needs<'a> = iter::Chain<option::IntoIter<u32>, Premises<'a>>;

impl GraphBase for Theory {
    type NodeId = u32;
    type EdgeId = (u32, u32);
}

impl<'a> IntoNeighbors for &'a Theory {
    type Neighbors = Needs<'a>;

    fn neighbors(self, vertex: u32) -> Needs<'a> {
        let Some(rule) = self.rules.get(vertex as usize) else {
            let root = self.facts[vertex as usize - self.rules.len()].proof.root();
            return root.into_iter().chain(premises(&[], &[]));
        };
        let law = if let Rule::Law(fact, ..) = rule { Some(*fact) } else { None };
        law.map(|fact| self.rules.len() as u32 + fact).into_iter().chain(rule.each_premise())
    }
}

impl Visitable for Theory {
    type Map = FixedBitSet;

    fn visit_map(&self) -> FixedBitSet {
        FixedBitSet::with_capacity(self.tainted.len())
    }

    fn reset_map(&self, map: &mut FixedBitSet) {
        *map = self.visit_map();
    }
}
