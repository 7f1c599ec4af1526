//! The inferences, each checked after all that it depends on.

use super::read::Unread;
use super::support::{Support, Total};
use super::{HOLE, Theory};
use crate::certificate::{Fact, Proof};
use crate::rules::{Cache, Kind, Sequent, infer_row};
use crate::tables::row;
use crate::{Error, Fault, Location};
use fixedbitset::FixedBitSet;
use petgraph::visit::DfsPostOrder;

/// What checking carries from one node to the next.
struct Progress {
    unread: Unread,
    /// The nodes before this one have been tried.
    next: u32,
    search: DfsPostOrder<u32, FixedBitSet>,
    cache: Cache,
    premises: Vec<Sequent>,
}

impl Theory {
    pub(super) fn check_proofs(&mut self, unread: Unread) -> Result<(), Error> {
        let (search, cache) = (DfsPostOrder::empty(&*self), Cache::default());
        let mut progress = Progress { unread, next: 0, search, cache, premises: Vec::new() };
        let proved = self.check_facts_and_nodes(&mut progress);
        // A fault in a term is reported before one in a proof.
        self.tables.read_terms(&mut self.terms, &progress.unread.rows)?;
        proved
    }

    fn check_facts_and_nodes(&mut self, progress: &mut Progress) -> Result<(), Error> {
        for row in std::mem::take(&mut progress.unread.facts) {
            let fact = self.read_fact(row, &mut progress.unread)?;
            self.add_fact(fact, progress)?;
        }
        (0..self.rules.len() as u32).try_for_each(|node| self.check_up_to(node, progress))
    }

    /// Adds a fact, so that the nodes which are checked from now on may use it.
    fn add_fact(&mut self, fact: Fact, progress: &mut Progress) -> Result<(), Error> {
        let support = match fact.proof {
            Proof::Library(root) | Proof::Theorem(root) => {
                self.check_up_to(root, progress)?;
                self.conclude(&fact, root).map_err(|it| it.at(Location::Fact(fact.name.clone())))?
            }
            Proof::Trusted => {
                // Reading it made it the last of `trusted`.
                let mut total = Total::NONE;
                total.insert(HOLE + self.trusted.len());
                self.sets.keep(total)
            }
            Proof::Declared => self.sets.keep(Total::NONE),
        };
        self.supports.push(support);
        self.facts.push(fact);
        Ok(())
    }

    fn conclude(&mut self, fact: &Fact, root: u32) -> Result<Support, Fault> {
        let (proved, support) = row(&self.nodes, root, "node")?.expect("the root was checked");
        if proved.conclusion != fact.statement.formula(&mut self.terms)? {
            return Err(Fault::WrongConclusion);
        } else if !self.terms.assumed(proved.assumptions).is_empty() {
            return Err(Fault::OpenAssumption);
        }
        Ok(support)
    }

    /// Checks `root`, if there is such a node, and all that it depends on.
    fn check_up_to(&mut self, root: u32, progress: &mut Progress) -> Result<(), Error> {
        // Most nodes follow all that they depend on, and need no search.
        while progress.next <= root && self.is_due(root) {
            self.check_node(progress.next, progress)?;
            progress.next += 1;
        }
        if !self.is_due(root) {
            return Ok(());
        }
        progress.search.move_to(root);
        while let Some(node) = progress.search.next(&*self) {
            self.check_node(node, progress)?;
            if self.is_due(node) {
                let law = self.rules.law(node);
                let later = law.filter(|&fact| fact as usize >= self.facts.len());
                let missing = later.map(|index| Fault::NoSuch { what: "earlier fact", index });
                return Err(missing.unwrap_or(Fault::Cycle).at(self.locate(node)));
            }
        }
        // So that nothing rests on the search being right.
        assert!(!self.is_due(root), "the search should end where it began");
        Ok(())
    }

    /// Does nothing if the node is not due, or depends on what has not been checked.
    fn check_node(&mut self, node: u32, progress: &mut Progress) -> Result<(), Error> {
        if !self.is_due(node) {
            return Ok(());
        }
        let wanted = self.rules.terms(node);
        self.tables.read_up_to(&mut self.terms, &progress.unread.rows, wanted)?;
        self.infer(node, progress).map_err(|fault| fault.at(self.locate(node)))
    }

    fn infer(&mut self, node: u32, progress: &mut Progress) -> Result<(), Fault> {
        let (rule, Progress { cache, premises, .. }) = (self.rules.parts(node), progress);
        let mut total = Total::NONE;
        premises.clear();
        for &premise in rule.premises {
            let Some((sequent, support)) = *row(&self.nodes, premise, "node")? else {
                return Ok(());
            };
            total.add(&self.sets, support);
            premises.push(sequent);
        }
        if let Kind::Law(fact) = rule.kind {
            let Some(&support) = self.supports.get(fact as usize) else { return Ok(()) };
            total.add(&self.sets, support);
        } else if rule.kind == Kind::Hole {
            total.insert(HOLE);
            self.has_hole = true;
        }
        let tables = (|row| self.tables.ty(row), |row| self.tables.term(row));
        let statement_of = |fact: u32| &self.facts[fact as usize].statement;
        let sequent = infer_row(&mut self.terms, cache, rule, tables, premises, statement_of)?;
        self.nodes[node as usize] = Some((sequent, self.sets.keep(total)));
        Ok(())
    }

    fn locate(&self, node: u32) -> Location {
        let rule = match self.rules.parts(node).kind {
            Kind::Law(fact) => self.facts.get(fact as usize).map_or("law", |it| &it.name),
            Kind::Assume => "assume",
            Kind::Discharge => "discharge",
            Kind::Generalise => "generalise",
            Kind::Rewrite => "rewrite",
            Kind::Linear => "linear",
            Kind::Hole => "hole",
        };
        Location::Node { index: node as usize, rule: rule.into() }
    }
}
