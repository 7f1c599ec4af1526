//! A rely around a sequence makes the same rely inside it redundant. The normal form drops those.

use super::Silent;
use crate::reasoning::Effort;
use rgcert_checker::TermId;
use rgcert_solver::builder::{Built, Thm};

/// The last of the laws that this needs. The library's earliest proofs do without them.
pub const RELY_WITHIN: &str = "rely-within-seq";

impl Silent<'_, '_> {
    /// Extends an equation whose right side is in normal form but for such relies.
    pub(super) fn absorb_relies(&mut self, thm: Thm) -> Built<Thm> {
        let builder = self.builder();
        let term = builder.right(thm)?;
        let (pre, body) = match builder.terms.as_call(term, "seq") {
            Some([first, rest]) if builder.is_assertion(first) => (Some(first), rest),
            _ => (None, term),
        };
        let Some([rely, rest]) = builder.terms.as_call(body, "conj") else { return Ok(thm) };
        let Some(relation) = builder.operand(rely, "rely").filter(|_| builder.has_law(RELY_WITHIN))
        else {
            return Ok(thm);
        };
        let Some(mut absorbed) = self.absorb(relation, rest)? else { return Ok(thm) };
        if let Some(pre) = pre {
            let same = self.builder().refl(pre)?;
            absorbed = self.builder().both_sides("seq", same, absorbed)?;
        }
        let thm = self.builder().trans(thm, absorbed)?;
        self.then(thm, Self::normalise)
    }

    /// `rely r ⋒ term = rely r ⋒ …`, with `chaos` for each redundant rely, if there is any.
    fn absorb(&mut self, relation: TermId, term: TermId) -> Built<Option<Thm>> {
        if let Some(&known) = self.absorbed.get(&[relation, term]) {
            return Ok(known);
        }
        let found = self.absorb_by_shape(relation, term)?;
        self.absorbed.insert([relation, term], found);
        Ok(found)
    }

    fn absorb_by_shape(&mut self, relation: TermId, term: TermId) -> Built<Option<Thm>> {
        let (head, operands) = self.builder().terms.spine(term);
        match (self.builder().terms.builtin_name(head), &operands[..]) {
            (Some("rely"), &[inner]) => {
                let goal = self.builder().formula("rel_subseteq", &[relation, inner])?;
                let weaker = self.prover.equivalence(goal, self.facts, Effort::QUICK).ok();
                weaker.map(|weaker| self.builder().forward("rely-absorb", &[weaker])).transpose()
            }
            (Some(name @ ("seq" | "conj")), &[left, right]) => {
                let found = [self.absorb(relation, left)?, self.absorb(relation, right)?];
                if found == [None, None] {
                    return Ok(None);
                }
                let (builder, mut premises) = (self.builder(), Vec::new());
                for (equation, operand) in found.into_iter().zip([left, right]) {
                    let rely = builder.command("rely", &[relation])?;
                    let unchanged = builder.command("conj", &[rely, operand])?;
                    premises.push(equation.map_or_else(|| builder.refl(unchanged), Ok)?);
                }
                builder.forward(&format!("rely-within-{name}"), &premises).map(Some)
            }
            _ => Ok(None),
        }
    }
}
