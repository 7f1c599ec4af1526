//! Equations between integers that follow from others by transitivity. The search knows each only
//! as two inequalities, and proves those by arithmetic.

use super::StandIns;
use crate::builder::{Builder, Built, FactId, Thm};
use rgcert_checker::TermId;
use rgcert_checker::rules::Rule;

/// A larger proof is unlikely to be a mere chain of equations.
const MOST_NODES: usize = 48;

/// What the arithmetic beneath a node starts from.
#[derive(Default)]
struct Sources {
    equations: Vec<Thm>,
    /// A false equation, and its sides.
    denial: Option<(Thm, [TermId; 2])>,
}

pub fn stand_ins(builder: &mut Builder, own: &[Thm]) -> Built<StandIns> {
    let mut stand_ins = StandIns::default();
    for &thm in own {
        stand_ins.extend(stand_in(builder, thm)?.map(|new| (thm, new)));
    }
    Ok(stand_ins)
}

fn stand_in(builder: &mut Builder, thm: Thm) -> Built<Option<Thm>> {
    if let Some(("at-most-antisym", &[left, right])) = builder.trusted_instance(thm) {
        return chain(builder, sources(builder, thm).equations, [left, right]);
    }
    if let Rule::Linear(_) = builder.rule(thm)
        && let Sources { equations, denial: Some((denial, sides)) } = sources(builder, thm)
        && let Some(equation) = chain(builder, equations, sides)?
    {
        return builder.forward("contradiction", &[equation, denial]).map(Some);
    }
    Ok(None)
}

/// Only the equations whose assumptions are among the node's.
fn sources(builder: &Builder, root: Thm) -> Sources {
    let (mut pending, mut found) = (builder.premises(root), Sources::default());
    let may_stand = |thm| builder.assumes_no_more(thm, root);
    for _ in 0..MOST_NODES {
        let Some(thm) = pending.pop() else { break };
        let premises = builder.premises(thm);
        match builder.rule(thm) {
            Rule::Linear(_) | Rule::Discharge(..) => pending.extend(premises),
            &Rule::Law(fact, _, ref terms, _) => {
                match builder.law_name(FactId(fact)).unwrap_or_default() {
                    "by-contradiction" | "not-intro" | "not-at-most" => pending.extend(premises),
                    "equal-at-most" | "equal-at-least" if may_stand(premises[0]) => {
                        found.equations.push(premises[0]);
                    }
                    "unequal-elim.above" | "unequal-elim.below" if may_stand(premises[0]) => {
                        found.denial.get_or_insert((premises[0], [terms[0], terms[1]]));
                        pending.push(premises[1]);
                    }
                    _ => {}
                }
            }
            _ => {}
        }
    }
    found.equations.sort_unstable();
    found.equations.dedup();
    found
}

/// `left = right`, if some of the equations lead from one to the other.
fn chain(
    builder: &mut Builder,
    mut unused: Vec<Thm>,
    [left, right]: [TermId; 2],
) -> Built<Option<Thm>> {
    let mut so_far = builder.refl(left)?;
    loop {
        let reached = builder.right(so_far)?;
        if reached == right {
            return Ok(Some(so_far));
        }
        let has_side = |&it: &Thm| builder.sides(it).is_ok_and(|sides| sides.contains(&reached));
        let Some(at) = unused.iter().position(has_side) else { return Ok(None) };
        let next = unused.swap_remove(at);
        let next = if builder.right(next)? == reached { builder.sym(next)? } else { next };
        so_far = builder.trans(so_far, next)?;
    }
}
