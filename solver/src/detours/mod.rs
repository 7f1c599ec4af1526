//! Taking the detours out of a refutation, so that the certificate is smaller.

mod cuts;
mod equations;

use crate::builder::{Builder, Built, Thm};
use rgcert_checker::rules::List;
use rustc_hash::FxHashMap;

/// For each node that is to go, the one that takes its place.
type StandIns = FxHashMap<Thm, Thm>;

/// A proof of the same formula that assumes no more. The proofs of `facts` stay as they are.
pub fn straighten(builder: &mut Builder, root: Thm, facts: &[Thm]) -> Thm {
    [equations::stand_ins, cuts::stand_ins].into_iter().fold(root, |root, stand_ins| {
        let is_own = |thm| !builder.assumptions(thm).is_empty() && !facts.contains(&thm);
        let own = builder.below(&[root], is_own);
        // It fails if a proof lands where a variable of its assumptions is generalised.
        let new = stand_ins(builder, &own).and_then(|it| rebuild(builder, root, &own, &it));
        new.ok().filter(|&new| builder.assumes_no_more(new, root)).unwrap_or(root)
    })
}

fn rebuild(builder: &mut Builder, root: Thm, own: &[Thm], stand_ins: &StandIns) -> Built<Thm> {
    let (mut rebuilt, mut pending) = (FxHashMap::default(), vec![root]);
    while let Some(&thm) = pending.last().filter(|_| !stand_ins.is_empty()) {
        let stand_in = stand_ins.get(&thm).copied();
        let needs = stand_in.map_or_else(|| builder.premises(thm), |it| List::from_slice(&[it]));
        let is_due = |it: &Thm| !rebuilt.contains_key(it) && own.binary_search(it).is_ok();
        let waiting = pending.len();
        pending.extend(needs.into_iter().filter(is_due));
        if pending.len() == waiting {
            let new = |old| *rebuilt.get(&old).unwrap_or(&old);
            let proof = stand_in.map_or_else(|| builder.repeat(thm, new), |it| Ok(new(it)))?;
            rebuilt.insert(thm, proof);
            pending.pop();
        }
    }
    Ok(*rebuilt.get(&root).unwrap_or(&root))
}
