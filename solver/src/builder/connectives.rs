//! Introducing `∧`, `∨` and `∃`, and eliminating `∨`, where the proof is known and needs no search.

use super::{Builder, Built, Stop, Thm};
use rgcert_checker::TermId;
use rustc_hash::FxHashMap;

impl Builder {
    /// The [`Builder::conjunction`] of the theorems.
    pub fn conjoin(&mut self, parts: &[Thm]) -> Built<Thm> {
        let Some((&last, others)) = parts.split_last() else { return self.law("truth", &[], &[]) };
        others.iter().rev().try_fold(last, |rest, &part| self.forward("and-intro", &[part, rest]))
    }

    /// The [`Builder::disjunction`] of the cases, from the one at this position.
    pub fn one_of(&mut self, cases: &[TermId], at: usize, mut case: Thm) -> Built<Thm> {
        if at + 1 < cases.len() {
            let later = self.disjunction(&cases[at + 1..])?;
            case = self.law("or-intro.left", &[cases[at], later], &[case])?;
        }
        cases[..at].iter().rev().try_fold(case, |rest, &earlier| {
            self.law("or-intro.right", &[earlier, self.conclusion(rest)], &[rest])
        })
    }

    /// `goal`, which starts with a `∃` for each witness, from its body for those witnesses.
    pub fn exhibit(&mut self, mut goal: TermId, witnesses: &[TermId], body: Thm) -> Built<Thm> {
        let mut properties = Vec::new();
        for &witness in witnesses {
            let property = self
                .operand(goal, "exists")
                .ok_or_else(|| Stop::Misapplied("exists-intro".into()))?;
            properties.push([property, witness]);
            goal = self.terms.apply(property, witness)?;
        }
        properties
            .iter()
            .rev()
            .try_fold(body, |inner, terms| self.law("exists-intro", terms, &[inner]))
    }

    /// `formula ⇒ goal`, for a disjunction. `cases` has `case ⇒ goal` for each of its cases.
    pub fn by_cases(&mut self, formula: TermId, cases: &FxHashMap<TermId, Thm>) -> Built<Thm> {
        if let Some(&known) = cases.get(&formula) {
            return Ok(known);
        }
        let halves = self
            .terms
            .as_call::<2>(formula, "or")
            .ok_or_else(|| Stop::Misapplied("or-cases".into()))?;
        let premises = [
            self.assume(formula)?,
            self.by_cases(halves[0], cases)?,
            self.by_cases(halves[1], cases)?,
        ];
        let goal = self.forward("or-cases", &premises)?;
        self.discharge(formula, goal)
    }
}
