//! What only the graph of all steps shows: runs that never end, and deadlocks.

use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::DiGraph;
use petgraph::visit::EdgeRef;

/// A node has the position of its state, so an earlier one is no further from the start.
pub type Graph = DiGraph<(), Edge>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    /// No thread takes a step.
    Passive,
    /// A step that changes at most locals.
    Private,
    Public,
    /// Not a step: it marks a state that is no deadlock, though no step is known to leave it.
    Escape,
}

/// For each state, the number of its strongly connected component.
fn components(graph: &Graph) -> Vec<u32> {
    let mut numbers = vec![0; graph.node_count()];
    for (number, component) in kosaraju_scc(graph).into_iter().enumerate() {
        component.into_iter().for_each(|node| numbers[node.index()] = number as u32);
    }
    numbers
}

/// A cycle that starts with a step of a thread, as near to the start as there is one. Its last state is
/// its first.
pub fn endless(graph: &Graph) -> Option<Vec<usize>> {
    let components = components(graph);
    let step = graph.edge_references().find(|edge| {
        matches!(edge.weight(), Edge::Private | Edge::Public)
            && components[edge.source().index()] == components[edge.target().index()]
    })?;
    let (_, back) = astar(graph, step.target(), |it| it == step.source(), |_| 1_usize, |_| 0)?;
    Some([step.source()].iter().chain(&back).map(|it| it.index()).collect())
}

/// The first state from which the threads can only wait or spin. Those from `expanded` on may have
/// steps that the graph lacks.
pub fn deadlock(graph: &Graph, expanded: usize) -> Option<usize> {
    let components = components(graph);
    let mut is_alive = vec![false; components.len()];
    components[expanded..].iter().for_each(|&it| is_alive[it as usize] = true);
    for edge in graph.edge_references() {
        let [from, to] = [edge.source(), edge.target()].map(|it| components[it.index()]);
        is_alive[from as usize] |=
            from != to || matches!(edge.weight(), Edge::Public | Edge::Escape);
    }
    components.iter().position(|&it| !is_alive[it as usize])
}
