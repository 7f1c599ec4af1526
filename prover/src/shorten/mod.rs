//! Making a finished proof shorter. Its size is what a certificate costs to store and to check.
//!
//! `plan` chooses what to build, with the help of `shortcuts`, and `rewrites` builds the equations,
//! at the places that `paths` finds.

mod paths;
mod plan;
mod rewrites;
mod shortcuts;

use crate::emit::renumbered;
use plan::{EXISTS_ELIM, Plan, Recipe};
use rewrites::{Proof, REPLACE};
use rgcert_checker::Fault;
use rgcert_checker::certificate::Notes;
use rgcert_checker::rules::List;
use rgcert_solver::builder::{Builder, Built, ByNode, Stop, Thm};
use rustc_hash::FxHashSet;

struct Shortener<'a> {
    builder: &'a mut Builder,
    /// By the old node.
    proofs: ByNode<Proof>,
}

/// A proof of the same sequent. The nodes in `notes` stay, under new numbers, if they are needed.
pub fn shorten(builder: &mut Builder, root: Thm, notes: &mut Notes) -> Thm {
    if !REPLACE.iter().all(|law| builder.has_law(law)) {
        return root;
    }
    // Near a limit, the longer proof has to do.
    rebuild(builder, root, notes).unwrap_or_else(|stop| {
        debug_assert!(
            matches!(stop, Stop::Kernel(Fault::Limit { .. }) | Stop::Cancelled),
            "{stop}"
        );
        root
    })
}

fn rebuild(builder: &mut Builder, root: Thm, notes: &mut Notes) -> Built<Thm> {
    let lists = [&notes.steps, &notes.provisos, &notes.subproofs];
    let noted = lists.into_iter().flatten().map(|note| Thm(note.node));
    let kept: FxHashSet<_> = noted.chain([root]).collect();
    let nodes = builder.all_below(&[root]);
    let Plan { recipes, uses } = Plan::new(builder, &nodes, &kept);

    let mut shortener = Shortener { builder, proofs: ByNode::spanning(&nodes) };
    for (old, recipe) in recipes {
        shortener.builder.begin_step();
        let proof = shortener.follow(old, recipe)?;
        let is_due = kept.contains(&old) || proof.is_too_long(uses[old]);
        *shortener.proofs.slot(old) = Some(proof);
        if is_due {
            let built = shortener.built(old)?;
            *shortener.proofs.slot(old) = Some(Proof::Built(built));
        }
    }
    let new_root = shortener.built(root)?;
    let builder = &shortener.builder;
    if builder.conclusion(new_root) != builder.conclusion(root)
        || !builder.assumptions(new_root).is_empty()
    {
        return Err(Stop::Misapplied(EXISTS_ELIM.into()));
    }
    let number = |old| match shortener.proofs.get(Thm(old))? {
        Proof::Built(new) => Some(new.0),
        Proof::Chain(_) | Proof::Rewritten(_) => None,
    };
    *notes = renumbered(std::mem::take(notes), number);
    Ok(new_root)
}

impl Shortener<'_> {
    fn follow(&mut self, old: Thm, recipe: Recipe) -> Built<Proof> {
        Ok(Proof::Built(match recipe {
            Recipe::Earlier(other) => return Ok(self.proofs[other].clone()),
            Recipe::Same => {
                if let Some(proof) = self.rewriting(old)? {
                    return Ok(proof);
                }
                let mut premises = self.all_built(&self.builder.premises(old))?.into_iter();
                self.builder.repeat(old, |old| premises.next().unwrap_or(old))?
            }
            Recipe::Shortcut(it) => {
                let premises = self.all_built(&it.premises)?;
                self.builder.instantiate(it.law, &it.types, &it.terms, &premises)?
            }
            Recipe::Assume => self.builder.assume(self.builder.conclusion(old))?,
            Recipe::Eliminate(closing, existential) => {
                let (some, absurd) = (self.built(existential.proof)?, self.built(closing.absurd)?);
                let instance = self.builder.conclusion(existential.instance);
                let implication = self.builder.discharge(instance, absurd)?;
                let general = self.builder.generalise(closing.variable, implication)?;
                let predicate = self.builder.terms.spine(self.builder.conclusion(some)).1;
                self.builder.law(EXISTS_ELIM, &predicate, &[some, general])?
            }
        }))
    }

    fn all_built(&mut self, old: &[Thm]) -> Built<List<Thm>> {
        old.iter().map(|&old| self.built(old)).collect()
    }
}
