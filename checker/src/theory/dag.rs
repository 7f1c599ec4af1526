//! The inferences, each checked after all that it depends on.

use super::Theory;
use crate::limits::{EDGES, within};
use crate::rules::{Rule, infer};
use crate::{Error, Fault, Location};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::DfsPostOrder;

impl Theory {
    pub(super) fn check_proofs(&mut self) -> Result<(), Error> {
        let dag = self.dag()?;
        // For each vertex that is checked, one more than the last fact that it uses.
        let mut facts_used: Vec<Option<u32>> = vec![None; dag.node_count()];
        let mut search = DfsPostOrder::empty(&dag);
        for start in dag.node_indices() {
            search.move_to(start);
            while let Some(vertex) = search.next(&dag) {
                let used = self.check_vertex(&dag, vertex, &facts_used);
                let used = used.map_err(|fault| fault.at(self.locate(vertex.index())))?;
                facts_used[vertex.index()] = Some(used);
                self.order.push(vertex);
            }
        }
        // So that nothing rests on the search being right.
        assert!(facts_used.iter().all(Option::is_some), "the search should reach every vertex");
        self.dag = dag;
        Ok(())
    }

    fn check_vertex(
        &mut self,
        dag: &DiGraph<(), ()>,
        vertex: NodeIndex,
        facts_used: &[Option<u32>],
    ) -> Result<u32, Fault> {
        let (at, mut used) = (vertex.index(), 0);
        for needed in dag.neighbors(vertex).map(NodeIndex::index) {
            used = used.max(facts_used[needed].ok_or(Fault::Cycle)?);
            self.tainted[at] |= self.tainted[needed];
        }
        match at.checked_sub(self.rules.len()) {
            None => self.check_node(at).map(|()| used),
            Some(fact) if used as usize > fact => Err(Fault::UsesLaterFact),
            Some(fact) => self.check_root(fact).map(|()| fact as u32 + 1),
        }
    }

    fn dag(&self) -> Result<DiGraph<(), ()>, Error> {
        let (nodes, facts) = (self.rules.len(), self.facts.len());
        let mut dag = DiGraph::with_capacity(nodes + facts, 2 * nodes);
        for _ in 0..nodes + facts {
            dag.add_node(());
        }
        let mut connect = |from: usize, what, index: u32, first: usize, count: usize| {
            if index as usize >= count {
                return Err(Fault::NoSuch { what, index }.at(self.locate(from)));
            }
            dag.add_edge(NodeIndex::new(from), NodeIndex::new(first + index as usize), ());
            within(dag.edge_count(), EDGES, "edges").map_err(|fault| fault.at(Location::File))
        };
        for (at, rule) in self.rules.iter().enumerate() {
            for premise in rule.each_premise() {
                connect(at, "node", premise, 0, nodes)?;
            }
            if let Rule::Law(fact, ..) = rule {
                connect(at, "fact", *fact, nodes, facts)?;
            }
        }
        for (at, fact) in self.facts.iter().enumerate() {
            if let Some(root) = fact.proof.root() {
                connect(nodes + at, "node", root, 0, nodes)?;
            }
        }
        Ok(dag)
    }

    fn check_node(&mut self, node: usize) -> Result<(), Fault> {
        let rule = &self.rules[node];
        let checked =
            |premise: u32| self.sequents[premise as usize].as_ref().expect("it came first");
        let premises: Vec<_> = rule.each_premise().map(checked).collect();
        let statement_of = |fact: u32| &self.facts[fact as usize].statement;
        self.sequents[node] = Some(infer(&mut self.terms, rule, &premises, statement_of)?);
        self.tainted[node] |= matches!(rule, Rule::Hole(_));
        Ok(())
    }

    fn check_root(&mut self, fact: usize) -> Result<(), Fault> {
        let Some(root) = self.facts[fact].proof.root() else { return Ok(()) };
        let stated = self.facts[fact].statement.formula(&mut self.terms)?;
        let proved = self.sequent(root).expect("it came first");
        if proved.conclusion != stated {
            return Err(Fault::WrongConclusion);
        }
        proved.assumptions.is_empty().then_some(()).ok_or(Fault::OpenAssumption)
    }

    fn locate(&self, vertex: usize) -> Location {
        let rule = match self.rules.get(vertex) {
            None => return Location::Fact(self.facts[vertex - self.rules.len()].name.clone()),
            Some(Rule::Law(fact, ..)) => {
                self.facts.get(*fact as usize).map_or("law", |fact| &fact.name)
            }
            Some(Rule::Assume(_)) => "assume",
            Some(Rule::Discharge(..)) => "discharge",
            Some(Rule::Generalise(..)) => "generalise",
            Some(Rule::Linear(_)) => "linear",
            Some(Rule::Hole(_)) => "hole",
        };
        Location::Node { index: vertex, rule: rule.into() }
    }
}
