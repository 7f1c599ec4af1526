//! The inferences, each checked after all that it depends on.

use super::Theory;
use crate::rules::{List, Rule, Templates, infer};
use crate::{Error, Fault, Location};
use petgraph::visit::{DfsPostOrder, IntoNeighbors, VisitMap};

impl Theory {
    pub(super) fn check_proofs(&mut self) -> Result<(), Error> {
        // For each vertex: 0 until it is checked, then 1 more than the number of facts up to the
        // last that it uses.
        let mut reach = vec![0; self.tainted.len()];
        let (mut search, mut templates) = (DfsPostOrder::empty(&*self), Templates::default());
        for start in 0..reach.len() as u32 {
            // Most vertices follow all that they depend on, and need no search.
            if search.discovered.is_visited(&start) {
                continue;
            }
            match self.check_vertex(start, &mut reach, &mut templates) {
                Err(Error { fault: Fault::Cycle, .. }) => search.move_to(start),
                checked => checked.map(|()| search.discovered.insert(start as usize))?,
            }
            while let Some(vertex) = search.next(&*self) {
                self.check_vertex(vertex, &mut reach, &mut templates)?;
            }
        }
        // So that nothing rests on the search being right.
        assert!(!reach.contains(&0), "the search should find every vertex");
        Ok(())
    }

    fn check_vertex(
        &mut self,
        vertex: u32,
        reach: &mut [u32],
        templates: &mut Templates,
    ) -> Result<(), Error> {
        let (at, mut nearest, mut furthest, mut tainted) = (vertex as usize, 1, 1, false);
        self.neighbors(vertex).map(|needed| needed as usize).for_each(|needed| {
            (nearest, furthest) = (nearest.min(reach[needed]), furthest.max(reach[needed]));
            tainted |= self.tainted[needed];
        });
        self.tainted[at] = tainted;
        let checked = match at.checked_sub(self.rules.len()) {
            _ if nearest == 0 => Err(Fault::Cycle),
            None => self.check_node(at, templates).map(|()| furthest),
            Some(fact) if furthest > fact as u32 + 1 => Err(Fault::UsesLaterFact),
            Some(fact) => self.check_root(fact).map(|()| fact as u32 + 2),
        };
        reach[at] = checked.map_err(|fault| fault.at(self.locate(at)))?;
        self.order.push(vertex);
        Ok(())
    }

    fn check_node(&mut self, node: usize, templates: &mut Templates) -> Result<(), Fault> {
        let rule = &self.rules[node];
        let checked =
            |premise: u32| self.sequents[premise as usize].as_ref().expect("it came first");
        let mut premises = List::new();
        rule.each_premise().for_each(|premise| premises.push(checked(premise)));
        let statement_of = |fact: u32| &self.facts[fact as usize].statement;
        let sequent = infer(&mut self.terms, templates, rule, &premises, statement_of)?;
        drop(premises);
        self.sequents[node] = Some(sequent);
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
