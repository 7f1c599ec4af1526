//! Leaving out the long stretches of a sequence that a step does not change.
//!
//! The planner tries a law in every place, and each try goes through the whole command. So the step
//! is first proved with a variable for each such stretch.

use super::Prover;
use super::failure::Attempt;
use super::goals::Facts;
use super::law::{Law, related};
use crate::builder::{Builder, Built, Thm};
use rgcert_checker::{TermId, TypeId};
use rustc_hash::FxHashMap;

/// The unchanged commands that stay on either side of a change, since a law may need them.
const MARGIN: usize = 3;
const SHORTEST_STRETCH: usize = 8;

struct Elision<'a> {
    builder: &'a mut Builder,
    /// Each variable, with what it stands for.
    stretches: Vec<(TermId, TermId)>,
    done: FxHashMap<[TermId; 2], [TermId; 2]>,
}

impl Elision<'_> {
    fn shorten(&mut self, sides: [TermId; 2]) -> Built<[TermId; 2]> {
        if let Some(&known) = self.done.get(&sides) {
            return Ok(known);
        }
        let stretches = self.stretches.len();
        let [(head, lefts), (other, rights)] = sides.map(|side| self.builder.terms.spine(side));
        let mut parts = [lefts, rights];
        let is_sequence = sides.iter().any(|&side| self.builder.head_name(side) == Some("seq"));
        if is_sequence {
            parts = sides.map(|side| self.builder.flatten("seq", side));
            self.replace_stretches(&mut parts)?;
        }
        if (is_sequence || head == other) && parts[0].len() == parts[1].len() {
            for at in 0..parts[0].len() {
                if self.builder.terms.type_of(parts[0][at]) == TypeId::CMD {
                    [parts[0][at], parts[1][at]] = self.shorten([parts[0][at], parts[1][at]])?;
                }
            }
        }
        let mut shortened = sides;
        for (side, parts) in shortened.iter_mut().zip(parts) {
            *side = match is_sequence {
                _ if self.stretches.len() == stretches => *side,
                true => self.builder.join("seq", &parts)?,
                false => self.builder.terms.apply_all(head, &parts)?,
            };
        }
        self.done.insert(sides, shortened);
        Ok(shortened)
    }

    fn replace_stretches(&mut self, sequences: &mut [Vec<TermId>; 2]) -> Built<()> {
        for is_reversed in [false, true] {
            let common = sequences[0].iter().zip(&sequences[1]).take_while(|(a, b)| a == b).count();
            if common >= SHORTEST_STRETCH + MARGIN {
                let mut stretch = sequences[0][..common - MARGIN].to_vec();
                if is_reversed {
                    stretch.reverse();
                }
                let variable = self.builder.fresh("stretch", TypeId::CMD)?;
                self.stretches.push((variable, self.builder.join("seq", &stretch)?));
                for sequence in sequences.iter_mut() {
                    sequence.splice(..stretch.len(), [variable]);
                }
            }
            sequences.iter_mut().for_each(|sequence| sequence.reverse());
        }
        Ok(())
    }
}

impl Prover<'_> {
    /// `None` if there is nothing to leave out.
    pub(super) fn rewrite_briefly(
        &mut self,
        goal: TermId,
        chain: &[&[Law]],
        facts: &Facts,
    ) -> Attempt<Option<Thm>> {
        let Some(([from, to], _)) = related(self.builder, goal) else { return Ok(None) };
        let (stretches, done) = Default::default();
        let mut elision = Elision { builder: self.builder, stretches, done };
        let (sides, stretches) = (elision.shorten([from, to])?, elision.stretches);
        if stretches.is_empty() {
            return Ok(None);
        }
        let brief = self.builder.terms.apply_all(self.builder.terms.spine(goal).0, &sides)?;
        let mut thm = self.rewrite(brief, chain, facts)?;
        for (variable, stretch) in stretches {
            let general = self.builder.generalise(variable, thm)?;
            thm = self.builder.specialise(general, stretch)?;
        }
        let [left, right] = self.builder.sides(thm)?;
        let links = [self.equate(from, left, &[])?, thm, self.equate(right, to, &[])?];
        Ok(Some(self.builder.chain(&links)?))
    }
}
