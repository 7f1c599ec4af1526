//! Turning a refutation into proof nodes, in natural deduction.
//!
//! A learned clause becomes a theorem `false` that assumes the negation of each literal.

use super::state::Solver;
use crate::builder::{Built, Stop, Thm};
use crate::detours::straighten;
use crate::direct;
use crate::inference::{Gate, GateLaw, Inference, Reason};
use crate::sat::{ClauseId, Lit, Source};
use rgcert_checker::TermId;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Goal {
    /// A literal that holds without any decision.
    Fixed(Lit),
    Learned(ClauseId),
}

type Proved = FxHashMap<Goal, Thm>;

fn gap() -> Stop {
    Stop::Misapplied("contradiction".into())
}

impl Solver<'_> {
    /// Proves `goal`, given that `conflict` is false once the goal is denied.
    pub fn replay(&mut self, conflict: ClauseId, goal: TermId) -> Built<Thm> {
        let mut proved = Proved::default();
        let mut pending = self.prerequisites(&[conflict], &FxHashSet::default());
        while let Some(&next) = pending.last() {
            if proved.contains_key(&next) {
                pending.pop();
                continue;
            }
            let waiting = pending.len();
            pending.extend(self.needed_for(next)?.iter().filter(|it| !proved.contains_key(it)));
            if pending.len() == waiting {
                let thm = self.prove_goal(next, &proved)?;
                proved.insert(next, thm);
            }
        }
        let absurd = self.derive(conflict, None, &FxHashMap::default(), &proved)?;
        let absurd = straighten(self.builder, absurd, self.problem.facts);
        let denial = self.builder.formula("not", &[goal])?;
        direct::conclude(self.builder, denial, absurd, &self.witnesses, true)
    }

    /// What it takes to use these clauses, apart from the literals of `local` variables.
    fn prerequisites(&self, clauses: &[ClauseId], local: &FxHashSet<usize>) -> Vec<Goal> {
        let mut goals = Vec::new();
        for &id in clauses {
            let clause = &self.sat.clauses[id];
            let outer = clause.lits.iter().filter(|lit| !local.contains(&lit.var()));
            goals.extend(outer.map(|&lit| Goal::Fixed(!lit)));
            if matches!(clause.source, Source::Learned { .. }) {
                goals.push(Goal::Learned(id));
            }
        }
        goals
    }

    fn needed_for(&self, goal: Goal) -> Built<Vec<Goal>> {
        Ok(match goal {
            Goal::Fixed(lit) => {
                let reason = self.sat.reason(lit).ok_or_else(gap)?;
                self.prerequisites(&[reason], &[lit.var()].into_iter().collect())
            }
            Goal::Learned(id) => {
                let (propagations, conflict) = self.derivation(id)?;
                let propagated = propagations.iter().map(|step| &step.0);
                let local = self.sat.clauses[id].lits.iter().chain(propagated);
                let used: Vec<_> = propagations.iter().map(|it| it.1).chain([conflict]).collect();
                self.prerequisites(&used, &local.map(|lit| lit.var()).collect())
            }
        })
    }

    fn derivation(&self, id: ClauseId) -> Built<(Vec<(Lit, ClauseId)>, ClauseId)> {
        match &self.sat.clauses[id].source {
            Source::Learned { propagations, conflict } => Ok((propagations.clone(), *conflict)),
            Source::Given(_) => Err(gap()),
        }
    }

    fn prove_goal(&mut self, goal: Goal, proved: &Proved) -> Built<Thm> {
        let mut local = FxHashMap::default();
        match goal {
            Goal::Fixed(lit) => {
                self.derive(self.sat.reason(lit).ok_or_else(gap)?, Some(lit), &local, proved)
            }
            Goal::Learned(id) => {
                for lit in self.sat.clauses[id].lits.clone() {
                    let formula = self.formula_of(!lit)?;
                    local.insert(!lit, self.builder.assume(formula)?);
                }
                let (propagations, conflict) = self.derivation(id)?;
                for (lit, reason) in propagations {
                    let thm = self.derive(reason, Some(lit), &local, proved)?;
                    local.insert(lit, thm);
                }
                self.derive(conflict, None, &local, proved)
            }
        }
    }

    /// Proves the literal `wanted` of a clause, or else `false`, as the others are false.
    fn derive(
        &mut self,
        id: ClauseId,
        wanted: Option<Lit>,
        local: &FxHashMap<Lit, Thm>,
        proved: &Proved,
    ) -> Built<Thm> {
        let mut known = Vec::new();
        for &lit in self.sat.clauses[id].lits.iter().filter(|&&lit| Some(lit) != wanted) {
            let thm = local.get(&!lit).or_else(|| proved.get(&Goal::Fixed(!lit)));
            known.push((!lit, *thm.ok_or_else(gap)?));
        }
        let inference = match &self.sat.clauses[id].source {
            Source::Given(Reason::Inference(inference)) => inference.clone(),
            &Source::Given(Reason::Gate(gate)) => self.gate_inference(gate, id, wanted)?,
            Source::Learned { .. } => {
                let absurd = self.cut(*proved.get(&Goal::Learned(id)).ok_or_else(gap)?, &known)?;
                return self.conclude_from(absurd, wanted);
            }
        };
        if let Some(wanted) = wanted {
            let formula = self.formula_of(!wanted)?;
            known.push((!wanted, self.builder.assume(formula)?));
        }
        let lookup = |lit| known.iter().find(|it| it.0 == lit).map(|it| it.1).ok_or_else(gap);
        let (mut premises, mut is_direct) = (Vec::new(), true);
        for &premise in &inference.premises {
            let lit = self.literal(premise);
            is_direct &= Some(!lit) != wanted;
            premises.push(self.add_negations(lookup(lit)?, premise)?);
        }
        let mut thm = (inference.prove)(self.builder, &premises)?;
        if !self.is_false(inference.conclusion) {
            let lit = self.literal(inference.conclusion);
            thm = self.drop_negations(thm)?;
            if is_direct && Some(lit) == wanted {
                return Ok(thm);
            }
            let opposite = lookup(!lit)?;
            let pair = if lit.is_positive() { [thm, opposite] } else { [opposite, thm] };
            thm = self.builder.forward("contradiction", &pair)?;
        }
        self.conclude_from(thm, wanted)
    }

    /// The law for a clause of a gate, if possible one that concludes `wanted`.
    fn gate_inference(
        &mut self,
        gate: Gate,
        id: ClauseId,
        wanted: Option<Lit>,
    ) -> Built<Inference> {
        let mut chosen: Option<&GateLaw> = None;
        for law in gate.connective.clauses.iter().chain(gate.connective.shortcuts) {
            // The library proves some of these laws, and has to do without them until then.
            if gate.needs(law) && self.builder.has_law(law.0) {
                let lits = self.gate_clause(&gate, law);
                let fits = lits.iter().all(|lit| self.sat.clauses[id].lits.contains(lit));
                if fits && (chosen.is_none() || lits.last() == wanted.as_ref()) {
                    chosen = Some(law);
                }
            }
        }
        gate.inference(self.builder, chosen.ok_or_else(gap)?)
    }

    /// Replaces assumptions of `thm` by their proofs.
    fn cut(&mut self, mut thm: Thm, proofs: &[(Lit, Thm)]) -> Built<Thm> {
        let mut discharged = Vec::new();
        for &(_, proof) in proofs {
            let formula = self.builder.conclusion(proof);
            let assumes = |thm| self.builder.assumes(thm, formula);
            if assumes(thm) && !assumes(proof) {
                thm = self.builder.discharge(formula, thm)?;
                discharged.push(proof);
            }
        }
        discharged.iter().rev().try_fold(thm, |thm, &proof| self.builder.modus_ponens(thm, proof))
    }

    /// From `false` under the negation of `wanted`, to `wanted`.
    fn conclude_from(&mut self, absurd: Thm, wanted: Option<Lit>) -> Built<Thm> {
        let Some(wanted) = wanted else { return Ok(absurd) };
        let denial = self.formula_of(!wanted)?;
        if wanted.is_positive() {
            return direct::conclude(self.builder, denial, absurd, &self.witnesses, false);
        }
        let implication = self.builder.discharge(denial, absurd)?;
        self.builder.forward("not-intro", &[implication])
    }

    fn add_negations(&mut self, mut thm: Thm, formula: TermId) -> Built<Thm> {
        while self.builder.conclusion(thm) != formula {
            thm = self.builder.forward("not-not-intro", &[thm])?;
        }
        Ok(thm)
    }

    fn drop_negations(&mut self, mut thm: Thm) -> Built<Thm> {
        while let Some([inner]) = self.terms().as_call(self.builder.conclusion(thm), "not")
            && self.terms().as_call::<1>(inner, "not").is_some()
        {
            thm = self.builder.forward("not-not-elim", &[thm])?;
        }
        Ok(thm)
    }
}
