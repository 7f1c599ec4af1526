//! From a context to the paths by which the kernel's rule `rewrite` reaches its holes.

use rgcert_checker::{Term, TermId, Terms};

/// A context with more holes is shorter than its paths.
const MOST_HOLES: usize = 4;
/// Subterms looked at. Shared ones are not remembered, so this bounds the work.
const MOST_VISITS: usize = 200;

struct Place {
    term: TermId,
    binders: u32,
    /// The turns so far, from the lowest binary digit.
    turns: u32,
    depth: u32,
    is_applied: bool,
}

/// The path to each occurrence of bound variable 0, if putting `to` for `from` along one after the
/// other turns `context[from]` into `context[to]`.
pub fn to_holes(terms: &Terms, context: TermId, [from, to]: [TermId; 2]) -> Option<Vec<u32>> {
    let start = Place { term: context, binders: 0, turns: 0, depth: 0, is_applied: false };
    let (mut paths, mut pending, mut is_applied) = (Vec::new(), vec![start], false);
    for _ in 0..MOST_VISITS {
        let Some(place) = pending.pop() else {
            // An applied λ is reduced, which moves what its arguments hold.
            let is_lambda = |side| matches!(terms.get(side), Term::Lam(..));
            let moves = is_applied && (is_lambda(from) || is_lambda(to) && paths.len() > 1);
            return (!moves && paths.len() <= MOST_HOLES).then_some(paths);
        };
        let Place { binders, turns, depth, .. } = place;
        let end = 1_u32.checked_shl(depth)?;
        let below = |term, turns, binders, is_applied| {
            let place = Place { term, binders, turns, depth: depth + 1, is_applied };
            (!terms.is_closed(term)).then_some(place)
        };
        match terms.get(place.term) {
            Term::App(function, argument) => {
                pending.extend(below(argument, turns | end, binders, false));
                pending.extend(below(function, turns, binders, true));
            }
            Term::Lam(_, body) => pending.extend(below(body, turns, binders + 1, false)),
            Term::Bound(index, _) if index == binders => {
                paths.push(turns | end);
                is_applied |= place.is_applied;
            }
            _ => {}
        }
    }
    None
}
