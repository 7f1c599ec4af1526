//! The inferences. A depth-first search of the proof DAG checks each node after its premises.
//!
//! No verdict rests on the search being right: a node gets its sequent only from those of premises
//! that are already checked, and may cite only facts that are already established.

use super::Theory;
use super::support::Ground;
use crate::certificate::Proof;
use crate::error::Explained;
use crate::rules::{Cache, Rule, infer_explained};
use crate::tables::row;
use crate::{Fault, Location, Refusal};
use fixedbitset::FixedBitSet;
use petgraph::graph::NodeIndex;
use petgraph::visit::DfsPostOrder;

/// What checking carries from one node to the next.
struct Progress {
    search: DfsPostOrder<NodeIndex, FixedBitSet>,
    /// The facts before this one are established.
    facts: usize,
    cache: Cache,
}

impl Theory {
    /// Establishes the facts in order, and then checks the nodes that none of them uses.
    pub(super) fn check_proofs(&mut self) -> Result<(), Refusal> {
        self.nodes.connect().map_err(|(node, fault)| fault.at(self.locate(node)))?;
        for (number, &(fact, _)) in self.trusted.iter().enumerate() {
            self.supports.insert(self.supports.of_fact(fact), Ground::Trusted(number));
        }
        let search = DfsPostOrder::empty(&self.nodes.graph);
        let mut progress = Progress { search, facts: 0, cache: Cache::default() };
        for fact in 0..self.facts.len() {
            if let Proof::Library(root) | Proof::Theorem(root) = self.facts[fact].proof {
                let here = Location::Fact(self.facts[fact].name.clone());
                row(&self.sequents, root, "node").map_err(|fault| fault.at(here.clone()))?;
                self.check_up_to(root, &mut progress)?;
                self.conclude(fact, root).map_err(|it| it.at(here, &mut self.terms))?;
            }
            progress.facts += 1;
        }
        (0..self.nodes.len() as u32).try_for_each(|node| self.check_up_to(node, &mut progress))
    }

    /// Requires that the root proves exactly the statement of the fact.
    fn conclude(&mut self, fact: usize, root: u32) -> Result<(), Explained> {
        let proved = self.sequent(root).expect("the root was checked");
        let stated = self.facts[fact].statement.formula(&mut self.terms)?;
        if proved.conclusion != stated {
            let terms = [("expected", stated), ("found", proved.conclusion)];
            return Err(Fault::WrongConclusion.about(&terms));
        } else if let Some(&assumption) = self.terms.assumed(proved.assumptions).first() {
            return Err(Fault::OpenAssumption.about(&[("assumption", assumption)]));
        }
        self.supports.extend(self.supports.of_fact(fact), self.supports.of_node(root));
        Ok(())
    }

    /// Checks `root`, after all that it depends on. The search skips what it has been through.
    fn check_up_to(&mut self, root: u32, progress: &mut Progress) -> Result<(), Refusal> {
        progress.search.move_to(root.into());
        while let Some(node) = progress.search.next(&self.nodes.graph) {
            let node = node.index() as u32;
            self.check_node(node, progress)
                .map_err(|it| it.at(self.locate(node), &mut self.terms))?;
        }
        assert!(self.sequent(root).is_some(), "the search should end where it began");
        Ok(())
    }

    fn check_node(&mut self, node: u32, progress: &mut Progress) -> Result<(), Explained> {
        let (rule, support) =
            (self.tables.rule(self.nodes.rule(node))?, self.supports.of_node(node));
        let mut premises = Vec::with_capacity(rule.premises().len());
        for &premise in rule.premises() {
            // A premise that is not checked yet is waiting for this node.
            premises.push(self.sequent(premise).ok_or(Fault::Cycle)?);
            self.supports.extend(support, self.supports.of_node(premise));
        }
        if let Some(fact) = rule.law() {
            row(&self.facts[..progress.facts], fact, "earlier fact")?;
            self.supports.extend(support, self.supports.of_fact(fact as usize));
        } else if let Rule::Hole(_) = rule {
            self.supports.insert(support, Ground::Hole);
            self.has_hole = true;
        }
        let statement_of = |fact: u32| &self.facts[fact as usize].statement;
        let sequent =
            infer_explained(&mut self.terms, &mut progress.cache, &rule, &premises, statement_of)?;
        self.sequents[node as usize] = Some(sequent);
        Ok(())
    }

    fn locate(&self, node: u32) -> Location {
        let rule = match *self.nodes.rule(node) {
            Rule::Law(fact, ..) => self.facts.get(fact as usize).map_or("law", |it| &it.name),
            Rule::Assume(_) => "assume",
            Rule::Discharge(..) => "discharge",
            Rule::Generalise(..) => "generalise",
            Rule::Rewrite(..) => "rewrite",
            Rule::Linear(_) => "linear",
            Rule::Hole(_) => "hole",
        };
        Location::Node { index: node as usize, rule: rule.into() }
    }
}
