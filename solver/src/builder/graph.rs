//! Looking into a finished proof, and building it again with other parts.

use super::{Builder, Built, FactId, Origin, Thm};
use rgcert_checker::TermId;
use rgcert_checker::rules::{List, Rule, Summands};
use rustc_hash::FxHashSet;

/// Changes the number of each premise.
pub fn renumber<Ty, Tm>(rule: &mut Rule<Ty, Tm>, mut number: impl FnMut(u32) -> u32) {
    let mut change = |premise: &mut u32| *premise = number(*premise);
    match rule {
        Rule::Law(.., premises)
        | Rule::Rewrite(_, premises)
        | Rule::Linear(Summands(_, premises)) => premises.iter_mut().for_each(change),
        Rule::Discharge(_, premise) | Rule::Generalise(_, premise) => change(premise),
        Rule::Assume(_) | Rule::Hole(_) => {}
    }
}

impl Builder {
    pub fn rule(&self, thm: Thm) -> &Rule {
        self.nodes.get_index(thm.0 as usize).expect("this builder made it").0
    }

    pub fn premises(&self, thm: Thm) -> List<Thm> {
        self.rule(thm).premises().iter().copied().map(Thm).collect()
    }

    pub fn assumes(&self, thm: Thm, formula: TermId) -> bool {
        self.assumptions(thm).binary_search(&formula).is_ok()
    }

    pub fn assumes_no_more(&self, thm: Thm, other: Thm) -> bool {
        self.assumptions(thm).iter().all(|&formula| self.assumes(other, formula))
    }

    /// The name of a trusted or a derived law, and never that of a user's theorem.
    pub fn law_name(&self, fact: FactId) -> Option<&str> {
        let name = &self.fact(fact).name;
        (self.outline().laws.get(name) == Some(&fact)).then_some(name)
    }

    /// The name of the trusted law that the node instantiates, and its terms.
    pub fn trusted_instance(&self, thm: Thm) -> Option<(&str, &[TermId])> {
        let Rule::Law(fact, _, terms, _) = self.rule(thm) else { return None };
        let fact = self.fact(FactId(*fact));
        matches!(fact.origin, Origin::Trusted(_)).then_some((&fact.name, terms))
    }

    /// The nodes that are reached from `roots` through those that `keep` accepts, premises first.
    pub fn below(&self, roots: &[Thm], keep: impl Fn(Thm) -> bool) -> Vec<Thm> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), roots.to_vec());
        while let Some(thm) = pending.pop() {
            if keep(thm) && seen.insert(thm) {
                found.push(thm);
                pending.extend(self.premises(thm));
            }
        }
        found.sort_unstable();
        found
    }

    /// All that `roots` build on, premises first. It takes time for every node of the builder.
    pub fn all_below(&self, roots: &[Thm]) -> Vec<Thm> {
        let (mut is_used, mut found) = (vec![false; self.nodes.len()], Vec::new());
        roots.iter().for_each(|root| is_used[root.0 as usize] = true);
        for thm in (0..self.nodes.len() as u32).rev().map(Thm) {
            if is_used[thm.0 as usize] {
                found.push(thm);
                self.rule(thm).premises().iter().for_each(|&it| is_used[it as usize] = true);
            }
        }
        found.reverse();
        found
    }

    /// The same inference from other proofs of its premises.
    pub fn repeat(&mut self, thm: Thm, mut premise: impl FnMut(Thm) -> Thm) -> Built<Thm> {
        let mut rule = self.rule(thm).clone();
        renumber(&mut rule, |old| premise(Thm(old)).0);
        if rule == *self.rule(thm) { Ok(thm) } else { self.node(rule) }
    }
}
