//! Leaving out the long stretches of a sequence, and the huge definitions, that a step keeps.
//!
//! The planner tries a law in every place, and each try goes through the whole command. So the step
//! is first proved with a variable for each such stretch.

use super::Prover;
use super::failure::Attempt;
use super::goals::Facts;
use super::law::{Law, related};
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::{Builder, Built, Thm};
use rgcert_solver::limits::Level;
use rustc_hash::FxHashMap;

/// The unchanged commands that stay on either side of a change, since a law may need them.
const MARGIN: usize = 3;
const SHORTEST_STRETCH: usize = 8;
/// The commands in a definition that is huge, once it is unfolded.
const HUGE: usize = 500;

struct Elision<'a> {
    builder: &'a mut Builder,
    /// Each variable, with what it stands for.
    stretches: Vec<(TermId, TermId)>,
    done: FxHashMap<[TermId; 2], [TermId; 2]>,
    weights: FxHashMap<TermId, usize>,
}

impl Elision<'_> {
    fn shorten(&mut self, sides: [TermId; 2]) -> Built<[TermId; 2]> {
        if let Some(&known) = self.done.get(&sides) {
            return Ok(known);
        }
        if sides[0] == sides[1] && self.is_huge_definition(sides[0])? {
            let variable = self.variable_for(sides[0])?;
            return Ok(*self.done.entry(sides).or_insert([variable; 2]));
        }
        let [(head, lefts), (other, rights)] = sides.map(|side| self.builder.terms.spine(side));
        let mut parts = [lefts, rights];
        let is_sequence = sides.iter().any(|&side| self.builder.head_name(side) == Some("seq"));
        if is_sequence {
            parts = sides.map(|side| self.builder.flatten("seq", side));
        }
        let written = parts.clone();
        if is_sequence {
            self.replace_stretches(&mut parts)?;
        }
        // Parts are paired from the front, or from the back if the last ones are the same.
        let pairs =
            if is_sequence || head == other { parts[0].len().min(parts[1].len()) } else { 0 };
        let from_back = parts[0].last() == parts[1].last();
        let [first, second] =
            [0, 1].map(|side| if from_back { parts[side].len() - pairs } else { 0 });
        for (a, b) in (first..first + pairs).zip(second..) {
            if self.builder.terms.type_of(parts[0][a]) == TypeId::CMD {
                [parts[0][a], parts[1][b]] = self.shorten([parts[0][a], parts[1][b]])?;
            }
        }
        let is_changed = parts != written;
        let mut shortened = sides;
        for (side, parts) in shortened.iter_mut().zip(parts) {
            *side = match is_sequence {
                _ if !is_changed => *side,
                true => self.builder.join("seq", &parts)?,
                false => self.builder.terms.apply_all(head, &parts)?,
            };
        }
        self.done.insert(sides, shortened);
        Ok(shortened)
    }

    fn variable_for(&mut self, command: TermId) -> Built<TermId> {
        let variable = self.builder.fresh("stretch", TypeId::CMD)?;
        self.stretches.push((variable, command));
        Ok(variable)
    }

    fn is_huge_definition(&mut self, command: TermId) -> Built<bool> {
        let is_defined = self.builder.definition(self.builder.terms.spine(command).0).is_some();
        Ok(is_defined && self.weight(command)? > HUGE)
    }

    /// About how many commands there are in the term once definitions are unfolded.
    fn weight(&mut self, term: TermId) -> Built<usize> {
        if let Some(&known) = self.weights.get(&term) {
            return Ok(known);
        }
        let (_level, terms) = (Level::enter()?, &self.builder.terms);
        let parts = match terms.get(term) {
            _ if !self.builder.gives_command(terms.type_of(term)) => return Ok(0),
            Term::App(function, argument) => vec![function, argument],
            Term::Lam(_, body) => vec![body],
            _ => Vec::from_iter(self.builder.definition(term)),
        };
        let mut weight = usize::from(parts.is_empty());
        for part in parts {
            weight = weight.saturating_add(self.weight(part)?);
        }
        self.weights.insert(term, weight);
        Ok(weight)
    }

    fn replace_stretches(&mut self, sequences: &mut [Vec<TermId>; 2]) -> Built<()> {
        for is_reversed in [false, true] {
            let common = sequences[0].iter().zip(&sequences[1]).take_while(|(a, b)| a == b).count();
            if common >= SHORTEST_STRETCH + MARGIN {
                let mut stretch = sequences[0][..common - MARGIN].to_vec();
                if is_reversed {
                    stretch.reverse();
                }
                let command = self.builder.join("seq", &stretch)?;
                let variable = self.variable_for(command)?;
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
        let (stretches, done, weights) = Default::default();
        let mut elision = Elision { builder: self.builder, stretches, done, weights };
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
