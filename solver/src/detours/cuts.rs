//! Learned clauses that are used once.
//!
//! Such a clause is proved under assumptions, which are discharged and then met by proofs. Each
//! proof can stand where its formula was assumed.

use super::StandIns;
use crate::builder::{Builder, Built, Thm};
use rgcert_checker::rules::{List, Rule};
use rustc_hash::FxHashMap;

pub fn stand_ins(builder: &mut Builder, own: &[Thm]) -> Built<StandIns> {
    let Some(&root) = own.last() else { return Ok(StandIns::default()) };
    let (mut uses, mut discharges) = (FxHashMap::<_, u32>::default(), FxHashMap::default());
    for &thm in own {
        builder.premises(thm).into_iter().for_each(|it| *uses.entry(it).or_default() += 1);
        if let Rule::Discharge(formula, _) = *builder.rule(thm) {
            discharges.entry(formula).and_modify(|only| *only = None).or_insert(Some(thm));
        }
    }
    let mut stand_ins = StandIns::default();
    for &thm in own {
        let Some((run, proof)) = application(builder, thm) else { continue };
        let last = run[run.len() - 1];
        let discharge = *stand_ins.get(&last).unwrap_or(&last);
        if let Rule::Discharge(formula, inner) = *builder.rule(discharge)
            && run.iter().chain([&discharge]).all(|it| uses.get(it) == Some(&1))
            // Only nodes beneath this discharge assume the formula, and `proof` is not one.
            && discharges.get(&formula) == Some(&Some(discharge))
            && !builder.assumes(root, formula)
        {
            stand_ins.extend([(thm, Thm(inner)), (builder.assume(formula)?, proof)]);
        }
    }
    Ok(stand_ins)
}

/// If the node applies an implication: the nodes down to that, and the proof of its antecedent.
fn application(builder: &Builder, thm: Thm) -> Option<(List<Thm>, Thm)> {
    let law = |thm| builder.trusted_instance(thm).map(|it| it.0);
    let [first, second] = builder.premises(thm)[..] else { return None };
    let (rejection, proof) = match law(thm)? {
        "modus-ponens" => return Some((List::from_slice(&[first]), second)),
        "contradiction" if law(second) == Some("not-intro") => (second, first),
        "contradiction" if law(first) == Some("by-contradiction") => (first, second),
        _ => return None,
    };
    Some((List::from_slice(&[rejection, builder.premises(rejection)[0]]), proof))
}
