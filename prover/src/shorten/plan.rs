//! Choosing how each node of a proof is to be made again, and which are no longer needed.

use super::shortcuts::{self, Closing, Existential, Shortcut};
use rgcert_checker::TermId;
use rgcert_checker::rules::{List, Rule};
use rgcert_solver::builder::{Builder, ByNode, Thm};
use rustc_hash::{FxHashMap, FxHashSet};

pub const EXISTS_ELIM: &str = "exists-elim";
/// How many earlier proofs of one formula are looked at.
const RIVALS: usize = 4;

pub enum Recipe {
    /// By its own rule.
    Same,
    /// An earlier node has its conclusion, and assumes no more.
    Earlier(Thm),
    Shortcut(Box<Shortcut>),
    /// It becomes an assumption, which an [`Recipe::Eliminate`] discharges.
    Assume,
    Eliminate(Closing, Existential),
}

pub struct Plan {
    /// Premises first.
    pub recipes: Vec<(Thm, Recipe)>,
    /// How many recipes need each node.
    pub uses: ByNode<u32>,
}

impl Plan {
    /// The last of `nodes` is the root. A node in `kept` is not replaced by an earlier one.
    pub fn new(builder: &Builder, nodes: &[Thm], kept: &FxHashSet<Thm>) -> Self {
        let (earlier, existentials) = (earlier(builder, nodes), existentials(builder, nodes));
        let assumed: FxHashSet<_> = existentials.values().map(|it| it.instance).collect();
        let (mut recipes, mut uses) = (Vec::new(), ByNode::spanning(nodes));
        *uses.slot(nodes[nodes.len() - 1]) = Some(1);
        for &thm in nodes.iter().rev() {
            if uses.get(thm).is_none() {
                continue;
            }
            let closing = shortcuts::closing(builder, thm);
            let elimination = closing.and_then(|it| Some((it, *existentials.get(&it.assumption)?)));
            let (needs, recipe): (List<_>, _) = if assumed.contains(&thm) {
                (List::new(), Recipe::Assume)
            } else if let Some(&rival) = earlier.get(thm).filter(|_| !kept.contains(&thm)) {
                (List::from_slice(&[rival]), Recipe::Earlier(rival))
            } else if let Some((closing, it)) = elimination {
                (List::from_slice(&[it.proof, closing.absurd]), Recipe::Eliminate(closing, it))
            } else if let Some(shortcut) = shortcuts::shortcut(builder, thm) {
                (shortcut.premises.clone(), Recipe::Shortcut(shortcut.into()))
            } else {
                (builder.premises(thm), Recipe::Same)
            };
            needs.into_iter().for_each(|needed| *uses.slot(needed).get_or_insert(0) += 1);
            recipes.push((thm, recipe));
        }
        recipes.reverse();
        Self { recipes, uses }
    }
}

fn earlier(builder: &Builder, nodes: &[Thm]) -> ByNode<Thm> {
    let (mut proofs, mut earlier) = (FxHashMap::<_, List<_>>::default(), ByNode::spanning(nodes));
    for &thm in nodes {
        let rivals = proofs.entry(builder.conclusion(thm)).or_default();
        match rivals.iter().find(|&&rival| builder.assumes_no_more(rival, thm)) {
            Some(&rival) => *earlier.slot(thm) = Some(rival),
            None if rivals.len() == RIVALS => rivals[RIVALS - 1] = thm,
            None => rivals.push(thm),
        }
    }
    earlier
}

/// By the assumption about the witness, which must have no other use.
fn existentials(builder: &Builder, nodes: &[Thm]) -> FxHashMap<TermId, Existential> {
    let candidates = nodes.iter().filter_map(|&thm| shortcuts::existential(builder, thm));
    let mut found: FxHashMap<_, _> = candidates.filter(|_| builder.has_law(EXISTS_ELIM)).collect();
    let mut uses: FxHashMap<_, _> =
        found.values().flat_map(|it| it.steps).map(|it| (it, 0)).collect();
    // Each discharge must be part of a closing, and each closing must have what the formula assumes.
    let (mut discharges, mut closings) = (Vec::new(), FxHashSet::default());
    for &thm in nodes {
        for premise in builder.premises(thm) {
            uses.entry(premise).and_modify(|count| *count += 1);
        }
        if let Rule::Discharge(formula, absurd) = *builder.rule(thm) {
            discharges.push((formula, Thm(absurd)));
        } else if let Some(Closing { assumption, absurd, .. }) = shortcuts::closing(builder, thm)
            && found.get(&assumption).is_some_and(|it| builder.assumes_no_more(it.proof, thm))
        {
            closings.insert((assumption, absurd));
        }
    }
    for discharge in discharges.iter().filter(|it| !closings.contains(it)) {
        found.remove(&discharge.0);
    }
    let closed: FxHashSet<_> = closings.iter().map(|closing| closing.0).collect();
    found.retain(|formula, it| closed.contains(formula) && it.steps.iter().all(|it| uses[it] == 1));
    found
}
