//! The proof DAG, as a petgraph graph: a vertex holds a rule, and has an edge to each premise.

use crate::Fault;
use crate::rules::{List, Rule};
use petgraph::graph::{DiGraph, NodeIndex};
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The nodes of a certificate, whose types and terms are rows. In JSON they are a plain list.
#[derive(Clone, Debug, Default)]
pub struct Nodes {
    /// A premise may come later or not at all, so there are no edges until [`Nodes::connect`].
    pub(crate) graph: DiGraph<Rule<u32, u32>, ()>,
}

/// The methods that take a node panic if there is no such node.
impl Nodes {
    pub fn len(&self) -> usize {
        self.graph.node_count()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn push(&mut self, rule: Rule<u32, u32>) {
        self.graph.add_node(rule);
    }

    pub(crate) fn rule(&self, node: u32) -> &Rule<u32, u32> {
        &self.graph[NodeIndex::from(node)]
    }

    pub fn get(&self, node: u32) -> Rule<u32, u32> {
        self.rule(node).clone()
    }

    pub fn premises(&self, node: u32) -> &[u32] {
        self.rule(node).premises()
    }

    pub fn law(&self, node: u32) -> Option<u32> {
        self.rule(node).law()
    }

    pub fn iter(&self) -> impl Iterator<Item = Rule<u32, u32>> {
        self.graph.node_weights().cloned()
    }

    /// Adds the edges. A fault comes with the node whose premise does not exist.
    pub(crate) fn connect(&mut self) -> Result<(), (u32, Fault)> {
        let nodes = 0..self.len() as u32;
        self.graph.clear_edges();
        // Edges can fill half the memory that a check may take, so none is spent on spare room.
        let edges = nodes.clone().map(|node| self.distinct_premises(node).len()).sum();
        self.graph.reserve_exact_edges(edges);
        for node in nodes.clone() {
            for index in self.distinct_premises(node) {
                if !nodes.contains(&index) {
                    return Err((node, Fault::NoSuch { what: "node", index }));
                }
                self.graph.add_edge(node.into(), index.into(), ());
            }
        }
        Ok(())
    }

    fn distinct_premises(&self, node: u32) -> List<u32> {
        let mut premises = List::from_slice(self.premises(node));
        premises.sort_unstable();
        premises.dedup();
        premises
    }
}

impl PartialEq for Nodes {
    fn eq(&self, other: &Self) -> bool {
        self.graph.node_weights().eq(other.graph.node_weights())
    }
}

impl Eq for Nodes {}

impl FromIterator<Rule<u32, u32>> for Nodes {
    fn from_iter<Rules: IntoIterator<Item = Rule<u32, u32>>>(rules: Rules) -> Self {
        let mut nodes = Self::default();
        rules.into_iter().for_each(|rule| nodes.push(rule));
        nodes
    }
}

impl Serialize for Nodes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.graph.node_weights())
    }
}

impl<'a> Deserialize<'a> for Nodes {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(NodeList)
    }
}

/// Puts each rule into the graph as serde decodes it. A `Vec` in between would double the memory.
struct NodeList;

impl<'a> Visitor<'a> for NodeList {
    type Value = Nodes;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("a sequence")
    }

    fn visit_seq<Rules: SeqAccess<'a>>(self, mut rules: Rules) -> Result<Nodes, Rules::Error> {
        std::iter::from_fn(|| rules.next_element::<Rule<_, _>>().transpose()).collect()
    }
}
