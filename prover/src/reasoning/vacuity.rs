//! Noticing a theorem that is true for no good reason.

use super::Effort;
use super::shape::Shapes;
use crate::problem;
use crate::source::Problem;
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Builder, Built};
use rgcert_syntax::ast::Claim;

/// A warning, if the assumptions contradict each other or the precondition never holds.
pub fn vacuity(
    builder: &mut Builder,
    claim: &Claim,
    statement: &Statement,
) -> Built<Option<Problem>> {
    let facts = statement
        .premises
        .iter()
        .map(|&premise| builder.assume(premise))
        .collect::<Built<Vec<_>>>()?;
    let follows = |builder: &mut Builder, goal: TermId| {
        rgcert_solver::prove_within(builder, &facts, goal, None, Effort::MINIMAL.steps).is_ok()
    };
    let falsity = builder.formula("false", &[])?;
    let says_nothing = |why: &str| format!("`{}` says nothing: {why}", claim.name.text);
    if let Some((first, _)) = claim
        .assumes
        .first()
        .filter(|_| statement.conclusion != falsity && follows(builder, falsity))
    {
        return Ok(Some(problem::warning(
            first.span,
            says_nothing("its assumptions cannot all hold"),
        )));
    }

    let Some([refined, _]) = builder.terms.as_call(statement.conclusion, "refines") else {
        return Ok(None);
    };
    let refined = Shapes::default().tidy(builder, refined)?;
    let pre = builder.block(refined)?.pre;
    if pre.is_empty() {
        return Ok(None);
    }
    let sides =
        [builder.intersection(TypeId::PRED, &pre)?, builder.terms.lambda(TypeId::STATE, falsity)?];
    let never = builder.formula("subseteq", &sides)?;
    Ok(follows(builder, never).then(|| {
        problem::warning(claim.shows.span, says_nothing("its precondition holds in no state"))
    }))
}
