//! What follows from a set of integers being finite: it is bounded, and has extremes.

use crate::budget::Searched;
use crate::inference::Inference;
use crate::search::{Item, Progress, Purpose, Solver, Stage, Theory};
use rgcert_checker::{TermId, TypeId};
use rustc_hash::FxHashSet;

/// In the order in which they are tried.
const LAWS: [&str; 3] = ["finite.bounded", "finite.greatest", "finite.least"];
/// With more sets than this, the laws would only swamp the search.
const MOST_SETS: usize = 3;

#[derive(Default)]
pub struct Finite {
    added: FxHashSet<(&'static str, TermId)>,
}

impl Theory for Finite {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        if stage != Stage::Exhausted
            || solver.problem.purpose != Purpose::Decide
            || solver.relevant_calls::<1>("forall", true).is_empty()
        {
            return Ok(Progress::None);
        }
        let mut sets = Vec::new();
        for (_, term, _) in solver.relevant_terms() {
            if let Some([element, set]) = solver.terms().as_call(term, "member")
                && solver.terms().type_of(element) == TypeId::INT
                && !sets.contains(&set)
            {
                sets.push(set);
            }
        }
        for law in LAWS {
            let before = self.added.len();
            for &set in &sets {
                if sets.len() <= MOST_SETS
                    && solver.builder.has_law(law)
                    && self.added.insert((law, set))
                {
                    let inference = Inference::law(solver.builder, law, &[set])?;
                    solver.generation = 0;
                    solver.add_lemma(Some(Item::Term(set)), inference);
                }
            }
            if self.added.len() > before {
                return Ok(Progress::Lemmas);
            }
        }
        Ok(Progress::None)
    }
}
