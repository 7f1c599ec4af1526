//! The inferences, each checked after all that it depends on.

use super::Theory;
use crate::rules::{Rule, infer};
use crate::{Error, Fault, Location};
use petgraph::visit::{DfsPostOrder, IntoNeighbors};

impl Theory {
    pub(super) fn check_proofs(&mut self) -> Result<(), Error> {
        // For each vertex: 0 until it is checked, then 1 more than the number of facts up to the
        // last that it uses.
        let mut reach = vec![0; self.tainted.len()];
        let mut search = DfsPostOrder::empty(&*self);
        for start in 0..reach.len() as u32 {
            search.move_to(start);
            while let Some(vertex) = search.next(&*self) {
                let checked = self.check_vertex(vertex, &reach);
                reach[vertex as usize] =
                    checked.map_err(|it| it.at(self.locate(vertex as usize)))?;
                self.order.push(vertex);
            }
        }
        // So that nothing rests on the search being right.
        assert!(!reach.contains(&0), "the search should find every vertex");
        Ok(())
    }

    fn check_vertex(&mut self, vertex: u32, reach: &[u32]) -> Result<u32, Fault> {
        let (at, mut furthest, mut tainted) = (vertex as usize, 1, false);
        for needed in self.neighbors(vertex).map(|needed| needed as usize) {
            if reach[needed] == 0 {
                return Err(Fault::Cycle);
            }
            furthest = furthest.max(reach[needed]);
            tainted |= self.tainted[needed];
        }
        self.tainted[at] = tainted;
        match at.checked_sub(self.rules.len()) {
            None => self.check_node(at).map(|()| furthest),
            Some(fact) if furthest > fact as u32 + 1 => Err(Fault::UsesLaterFact),
            Some(fact) => self.check_root(fact).map(|()| fact as u32 + 2),
        }
    }

    fn check_node(&mut self, node: usize) -> Result<(), Fault> {
        let rule = &self.rules[node];
        let checked =
            |premise: u32| self.sequents[premise as usize].as_ref().expect("it came first");
        // Most nodes have few premises, and are spared an allocation.
        let mut rest = rule.each_premise().map(checked);
        let premises: &[_] = match (rest.next(), rest.next(), rest.next()) {
            (None, ..) => &[],
            (Some(only), None, _) => &[only],
            (Some(first), Some(second), None) => &[first, second],
            _ => &Vec::from_iter(rule.each_premise().map(checked)),
        };
        let statement_of = |fact: u32| &self.facts[fact as usize].statement;
        self.sequents[node] = Some(infer(&mut self.terms, rule, premises, statement_of)?);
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
            Some(Rule::Law(fact, ..)) => &self.facts[*fact as usize].name,
            Some(Rule::Assume(_)) => "assume",
            Some(Rule::Discharge(..)) => "discharge",
            Some(Rule::Generalise(..)) => "generalise",
            Some(Rule::Linear(_)) => "linear",
            Some(Rule::Hole(_)) => "hole",
        };
        Location::Node { index: vertex, rule: rule.into() }
    }
}
