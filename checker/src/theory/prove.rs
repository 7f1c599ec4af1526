//! The inferences, each checked after all that it depends on.

use super::support::Total;
use super::{HOLE, Theory};
use crate::rules::{Cache, Rule, Sequent, infer_row};
use crate::tables::row;
use crate::{Error, Fault, Location};
use petgraph::visit::DfsPostOrder;
use std::num::NonZeroU32;

/// Room that one node after the other uses.
#[derive(Default)]
struct Scratch {
    cache: Cache,
    premises: Vec<Sequent>,
}

impl Theory {
    pub(super) fn check_proofs(&mut self) -> Result<(), Error> {
        let (mut search, mut scratch) = (DfsPostOrder::empty(&*self), Scratch::default());
        for start in 0..self.vertices() {
            // Most vertices follow all that they depend on, and need no search.
            if !self.is_due(start) || self.check_vertex(start, &mut scratch)? {
                continue;
            }
            search.move_to(start);
            while let Some(vertex) = search.next(&*self) {
                if !self.check_vertex(vertex, &mut scratch)? {
                    return Err(Fault::Cycle.at(self.locate(vertex)));
                }
            }
            // So that nothing rests on the search being right.
            assert!(!self.is_due(start), "the search should end where it began");
        }
        Ok(())
    }

    /// Does nothing, and gives `false`, if the vertex depends on one that has not been checked.
    fn check_vertex(&mut self, vertex: usize, scratch: &mut Scratch) -> Result<bool, Error> {
        match vertex.checked_sub(self.rules.len()) {
            None => self.check_node(vertex, scratch),
            Some(fact) => self.check_fact(fact),
        }
        .map_err(|fault| fault.at(self.locate(vertex)))
    }

    fn check_node(&mut self, node: usize, scratch: &mut Scratch) -> Result<bool, Fault> {
        let (rule, Scratch { cache, premises }) = (&self.rules[node], scratch);
        let mut total = Total::NONE;
        premises.clear();
        for &premise in rule.premises() {
            let Some((sequent, support)) = *row(&self.nodes, premise, "node")? else {
                return Ok(false);
            };
            total.add(&self.sets, support);
            premises.push(sequent);
        }
        if let Some(fact) = rule.law() {
            let Some(support) = *row(&self.supports, fact, "fact")? else { return Ok(false) };
            total.add(&self.sets, support);
        } else if let Rule::Hole(_) = rule {
            total.insert(HOLE);
            self.has_hole = true;
        }
        let tables = (|row| self.tables.ty(row), |row| self.tables.term(row));
        let statement_of = |fact: u32| &self.facts[fact as usize].statement;
        let sequent = infer_row(&mut self.terms, cache, rule, tables, premises, statement_of)?;
        self.nodes[node] = Some((sequent, self.sets.keep(total)));
        Ok(true)
    }

    fn check_fact(&mut self, fact: usize) -> Result<bool, Fault> {
        let mut total = Total::NONE;
        if let Some(root) = self.facts[fact].proof.root() {
            let Some((proved, support)) = *row(&self.nodes, root, "node")? else {
                return Ok(false);
            };
            if support.reach.get() as usize > fact + 1 {
                return Err(Fault::UsesLaterFact);
            } else if proved.conclusion != self.facts[fact].statement.formula(&mut self.terms)? {
                return Err(Fault::WrongConclusion);
            } else if !self.terms.assumed(proved.assumptions).is_empty() {
                return Err(Fault::OpenAssumption);
            }
            total.add(&self.sets, support);
        } else if let Ok(at) = self.trusted.binary_search_by_key(&fact, |it| it.0) {
            total.insert(HOLE + 1 + at);
        }
        total.greatest.reach = NonZeroU32::MIN.saturating_add(fact as u32 + 1);
        self.supports[fact] = Some(self.sets.keep(total));
        Ok(true)
    }

    fn locate(&self, vertex: usize) -> Location {
        let rule = match self.rules.get(vertex) {
            None => return Location::Fact(self.facts[vertex - self.rules.len()].name.clone()),
            Some(Rule::Law(fact, ..)) => {
                self.facts.get(*fact as usize).map_or("law", |it| &it.name)
            }
            Some(Rule::Assume(_)) => "assume",
            Some(Rule::Discharge(..)) => "discharge",
            Some(Rule::Generalise(..)) => "generalise",
            Some(Rule::Rewrite(..)) => "rewrite",
            Some(Rule::Linear(..)) => "linear",
            Some(Rule::Hole(_)) => "hole",
        };
        Location::Node { index: vertex, rule: rule.into() }
    }
}
