//! Noticing a theorem that is true for no good reason.

use super::Inquiry;
use crate::problem;
use crate::reasoning::Shapes;
use crate::source::Problem;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Claim, Name};
use rustc_hash::FxHashSet;

pub fn empty_rely(theorem: &Name, span: Span) -> Problem {
    let message = format!("`{}` says almost nothing: no step meets its rely", theorem.text);
    let why =
        "it promises nothing once the environment takes a step, even one that changes nothing";
    problem::warning(span, message).with([why.into()])
}

impl Inquiry<'_> {
    /// A warning, if the assumptions, the precondition or a rely can never hold.
    pub(super) fn vacuity(&mut self, claim: &Claim, conclusion: TermId) -> Built<Option<Problem>> {
        let falsity = self.builder.formula("false", &[])?;
        let says_nothing = |span, why: &str| {
            Some(problem::warning(span, format!("`{}` says nothing: {why}", claim.name.text)))
        };
        if let Some((first, _)) = claim.assumes.first()
            && conclusion != falsity
            && self.proves(falsity)
        {
            return Ok(says_nothing(first.span, "its assumptions cannot all hold"));
        }
        let Some([refined, _]) = self.builder.terms.as_call(conclusion, "refines") else {
            return Ok(None);
        };
        let tidy = Shapes::default().tidy(self.builder, refined)?;
        let pre = self.builder.block(tidy)?.pre;
        if self.is_empty(TypeId::PRED, &pre)? {
            return Ok(says_nothing(claim.shows.span, "its precondition holds in no state"));
        }
        Ok(self.has_empty_rely(tidy)?.then(|| empty_rely(&claim.name, claim.shows.span)))
    }

    /// Whether the command, or a part of a sequence or a thread of it, has a rely that no step meets.
    pub(super) fn has_empty_rely(&mut self, command: TermId) -> Built<bool> {
        let mut pending = vec![Shapes::default().tidy(self.builder, command)?];
        let mut seen = FxHashSet::default();
        while let Some(command) = pending.pop() {
            let block = self.builder.block(command)?;
            if seen.insert(block.relies.clone()) && self.is_empty(TypeId::REL, &block.relies)? {
                return Ok(true);
            }
            for part in block.parts {
                if let Some(name @ ("seq" | "par")) = self.builder.head_name(part) {
                    pending.extend(self.builder.flatten(name, part));
                }
            }
        }
        Ok(false)
    }

    /// Whether some predicates, or some relations, have nothing in common.
    fn is_empty(&mut self, ty: TypeId, formulas: &[TermId]) -> Built<bool> {
        if formulas.is_empty() {
            return Ok(false);
        }
        let mut all = self.builder.intersection(ty, formulas)?;
        while self.builder.domain(all).is_some() {
            let state = self.builder.fresh("s", TypeId::STATE)?;
            all = self.builder.terms.apply(all, state)?;
        }
        self.refutes(&[all])
    }
}
