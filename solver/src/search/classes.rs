//! Equivalence classes of terms, and the chains of equations that join their members.

use crate::inference::{Inference, chain};
use rgcert_checker::TermId;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

/// The terms that the relevant equations make equal.
#[derive(Default)]
pub struct Classes {
    /// For each term, its neighbours and the equations that lead to them.
    edges: FxHashMap<TermId, Vec<(TermId, TermId)>>,
    representatives: FxHashMap<TermId, TermId>,
    /// Each false equation with its sides.
    pub disequalities: Vec<[TermId; 3]>,
}

impl Classes {
    /// Each equation comes with its value and its sides.
    pub fn of(equations: impl Iterator<Item = (bool, [TermId; 3])>) -> Self {
        let (mut classes, mut sides) = (Self::default(), Vec::new());
        for (holds, [equation, a, b]) in equations {
            if holds {
                classes.edges.entry(a).or_default().push((b, equation));
                classes.edges.entry(b).or_default().push((a, equation));
                sides.push(a);
            } else {
                classes.disequalities.push([equation, a, b]);
            }
        }
        for side in sides {
            if !classes.representatives.contains_key(&side) {
                let members = classes.spread(side).into_iter().map(|it| it.0).chain([side]);
                classes.representatives.extend(members.map(|member| (member, side)));
            }
        }
        classes
    }

    pub fn representative(&self, term: TermId) -> TermId {
        self.representatives.get(&term).copied().unwrap_or(term)
    }

    /// The class of `start`, nearest first, each with the neighbour and the equation towards it.
    fn spread(&self, start: TermId) -> Vec<(TermId, TermId, TermId)> {
        let (mut found, mut pending) = (Vec::new(), VecDeque::from([start]));
        let mut seen: FxHashSet<_> = [start].into_iter().collect();
        while let Some(term) = pending.pop_front() {
            for &(next, equation) in self.edges.get(&term).into_iter().flatten() {
                if seen.insert(next) {
                    found.push((next, term, equation));
                    pending.push_back(next);
                }
            }
        }
        found
    }

    /// Derives `equation` along a shortest path between its sides.
    pub fn transitivity(&self, [equation, left, right]: [TermId; 3]) -> Inference {
        let (mut premises, mut current) = (Vec::new(), left);
        for (term, next, step) in self.spread(right).into_iter().rev() {
            if term == current {
                premises.push(step);
                current = next;
            }
        }
        Inference::new(premises, equation, move |builder, steps| {
            let (mut so_far, mut current) = (None, left);
            for &step in steps {
                let step = if builder.right(step)? == current { builder.sym(step)? } else { step };
                current = builder.right(step)?;
                so_far = Some(chain(builder, so_far, step)?);
            }
            so_far.map_or_else(|| builder.refl(left), Ok)
        })
    }
}
