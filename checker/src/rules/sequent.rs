//! What a node shows, and the sets of assumptions that nodes share.

use crate::limits::{TERMS, within};
use crate::{Fault, TermId, Terms};

/// The assumptions imply the conclusion.
#[derive(Clone, Copy, Debug)]
pub struct Sequent {
    pub assumptions: Assumptions,
    pub conclusion: TermId,
}

/// A set of formulas in one [`Terms`]; see [`Terms::assumed`]. The default is empty.
#[derive(Clone, Copy, Debug, Default)]
pub struct Assumptions {
    start: u32,
    length: u32,
}

impl Terms {
    /// The formulas of the set, in ascending order.
    pub fn assumed(&self, set: Assumptions) -> &[TermId] {
        &self.assumption_sets[set.start as usize..][..set.length as usize]
    }

    /// The formulas are in ascending order.
    pub(super) fn set_of(&mut self, formulas: &[TermId]) -> Result<Assumptions, Fault> {
        self.meter.keep(size_of_val(formulas))?;
        let start = self.assumption_sets.len() as u32;
        self.assumption_sets.extend_from_slice(formulas);
        Ok(Assumptions { start, length: formulas.len() as u32 })
    }

    pub(super) fn without(&mut self, set: Assumptions, gone: TermId) -> Result<Assumptions, Fault> {
        let Ok(at) = self.assumed(set).binary_search(&gone) else { return Ok(set) };
        let mut rest = self.assumed(set).to_vec();
        rest.remove(at);
        self.set_of(&rest)
    }

    /// Most nodes add nothing to the assumptions of one premise, and can share them.
    pub(super) fn union(&mut self, premises: &[Sequent]) -> Result<Assumptions, Fault> {
        let sets = || premises.iter().map(|premise| premise.assumptions);
        let longest = sets().max_by_key(|set| set.length).unwrap_or_default();
        let mut all = Vec::new();
        for set in sets().filter(|set| set.length > 0 && set.start != longest.start) {
            self.meter.spend(set.length as usize)?;
            let is_new = |formula: &TermId| self.assumed(longest).binary_search(formula).is_err();
            all.extend(self.assumed(set).iter().copied().filter(is_new));
            within(all.len(), TERMS, "assumptions of one node's premises")?;
        }
        if all.is_empty() {
            return Ok(longest);
        }
        all.extend_from_slice(self.assumed(longest));
        all.sort_unstable();
        all.dedup();
        self.set_of(&all)
    }
}
