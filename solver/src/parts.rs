//! Goals that are conjunctions, one conjunct at a time.

use crate::builder::{Builder, Built, Thm};
use crate::evaluate::INTOLERANCE;
use crate::search::Problem;
use crate::{Counterexample, Unproved, decide};
use rgcert_checker::TermId;

/// A conjunct gets at most the share of the budget that it would have among so many.
const CONJUNCTS: usize = 10;

/// The three conditions of `tolerates` have shorter proofs apart, which also share nodes. `None`
/// leaves the goal to a search for the whole.
pub fn tolerance(
    builder: &mut Builder,
    problem: Problem,
    steps: usize,
) -> Result<Option<Thm>, Unproved> {
    let is_given = |&fact: &Thm| builder.head_name(builder.conclusion(fact)) == Some("tolerates");
    if builder.head_name(problem.goal) != Some("tolerates") || problem.facts.iter().any(is_given) {
        return Ok(None);
    }
    let Some(unfolded) = builder.rewrite("tolerates-interference", problem.goal)? else {
        return Ok(None);
    };
    let (mut rest, mut parts) = (Some(builder.right(unfolded)?), Vec::new());
    while let Some(formula) = rest {
        let halves = builder.terms.as_call::<2>(formula, "and");
        rest = halves.map(|it| it[1]);
        let goal = halves.map_or(formula, |it| it[0]);
        match decide(builder, Problem { goal, ..problem }, steps / 10) {
            Ok(thm) => parts.push(thm),
            Err(Unproved::False(found)) => {
                return Err(Unproved::False(explained(found, Some(INTOLERANCE[parts.len()]))));
            }
            Err(stop @ Unproved::Stopped(_)) => return Err(stop),
            Err(Unproved::Unknown | Unproved::OutOfSteps) => return Ok(None),
        }
    }
    let last = builder.forward("and-intro", &parts[1..])?;
    let all = builder.forward("and-intro", &[parts[0], last])?;
    Ok(Some(builder.forward("iff-backward", &[unfolded, all])?))
}

/// A counterexample to one conjunct. The search for the whole may be stuck on another, true one.
pub fn refute_one(
    builder: &mut Builder,
    problem: Problem,
    steps: usize,
) -> Built<Option<Counterexample>> {
    let conjuncts = conjuncts(builder, problem.goal)?;
    if conjuncts.len() < 2 {
        return Ok(None);
    }
    let share = steps / CONJUNCTS.max(conjuncts.len());
    for (goal, reason) in conjuncts {
        match decide(builder, Problem { goal, ..problem }, share) {
            Err(Unproved::False(mut found)) => {
                if reason.is_none() {
                    // This is equivalent to the whole, and the conjunct to blame comes first.
                    found.goal = builder.formula("and", &[goal, problem.goal])?;
                }
                return Ok(Some(explained(found, reason)));
            }
            // The goal has its answer already, which a limit met here does not change.
            Err(Unproved::Stopped(_)) => break,
            _ => {}
        }
    }
    Ok(None)
}

fn explained(found: Counterexample, reason: Option<&str>) -> Counterexample {
    Counterexample { reason: found.reason.or(reason.map(String::from)), ..found }
}

/// Each with what its failure means, if it is a condition of `tolerates`.
fn conjuncts(builder: &mut Builder, goal: TermId) -> Built<Vec<(TermId, Option<&'static str>)>> {
    let (mut found, mut pending) = (Vec::new(), vec![goal]);
    let mut unfoldings = 0..10 * CONJUNCTS;
    while let Some(formula) = pending.pop() {
        let (head, operands) = builder.terms.spine(formula);
        if unfoldings.next().is_none() {
            found.push((formula, None));
        } else if let Some([left, right]) = builder.terms.as_call(formula, "and") {
            pending.extend([right, left]);
        } else if let Some(body) = builder.definition(head) {
            pending.push(builder.terms.apply_all(body, &operands)?);
        } else if builder.is_constant(head, "tolerates")
            && let Some(unfolded) = builder.rewrite("tolerates-interference", formula)?
        {
            let conditions = builder.flatten("and", builder.right(unfolded)?);
            found.extend(conditions.into_iter().zip(INTOLERANCE.map(Some)));
        } else {
            found.push((formula, None));
        }
    }
    Ok(found)
}
