//! The nodes of a checked theory, in which every reference is known to be good.

use rgcert_checker::rules::Rule;
use rgcert_checker::{TermId, Theory, TypeId};

/// What a node shows.
#[derive(Clone, Copy)]
pub struct Sequent<'a> {
    /// In ascending order.
    pub assumptions: &'a [TermId],
    pub conclusion: TermId,
}

pub fn sequent(theory: &Theory, node: u32) -> Sequent<'_> {
    let shown = theory.sequent(node).expect("a checked theory has a sequent for each node");
    Sequent { assumptions: theory.terms().assumed(shown.assumptions), conclusion: shown.conclusion }
}

/// The term that a rule refers to.
pub fn term(theory: &Theory, row: u32) -> TermId {
    theory.tables().term(row).expect("a checked rule refers to rows that exist")
}

/// The type that a rule refers to.
pub fn ty(theory: &Theory, row: u32) -> TypeId {
    theory.tables().ty(row).expect("a checked rule refers to rows that exist")
}

/// The rule of a node that cites no fact and has one premise at most. It has no long list to copy.
pub fn short_rule(theory: &Theory, node: u32) -> Option<Rule<u32, u32>> {
    let rules = theory.rules();
    (rules.law(node).is_none() && rules.premises(node).len() <= 1).then(|| rules.get(node))
}

pub fn is_linear(theory: &Theory, node: u32) -> bool {
    matches!(theory.rules().get(node), Rule::Linear(_))
}
