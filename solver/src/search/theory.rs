//! The interface between the search and a theory.

use super::state::Solver;
use crate::Counterexample;
use crate::budget::Searched;
use rgcert_checker::TermId;

/// When a theory is asked to refine. A stage is reached only if no theory made progress in the
/// earlier ones, so cheap and sure lemmas come before costly guesses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// Integers may still have fractions as values.
    Eager,
    /// For lemmas that the assignment violates. From here on, every integer has an integer value.
    Early,
    /// For counterexamples.
    Propose,
    Middle,
    Late,
    Last,
    /// No theory has a lemma left.
    Exhausted,
}

impl Stage {
    pub const ALL: [Self; 7] = [
        Self::Eager,
        Self::Early,
        Self::Propose,
        Self::Middle,
        Self::Late,
        Self::Last,
        Self::Exhausted,
    ];
}

pub enum Progress {
    None,
    /// Relevant items have new lemmas, so the search starts again.
    Lemmas,
    /// A conflict was added or a decision made, and the search goes on from here.
    Step,
    Refuted(Counterexample),
}

impl Progress {
    pub fn lemmas_if(added: bool) -> Self {
        if added { Self::Lemmas } else { Self::None }
    }

    pub fn step_if(taken: bool) -> Self {
        if taken { Self::Step } else { Self::None }
    }
}

/// A term or an atom that is being registered. A theory may change all but the first two fields.
pub struct Application {
    pub term: TermId,
    /// The name of the built-in at the head, and otherwise empty.
    pub operator: &'static str,
    /// What is applied to `parts`. `None` says that congruence need not be enforced.
    pub function: Option<TermId>,
    /// The terms that are relevant whenever this one is: at first, the arguments.
    pub parts: Vec<TermId>,
}

pub trait Theory {
    /// Called once for each term or atom that is not a sum, a function or an equation, before its
    /// parts are registered.
    fn register(&mut self, _solver: &mut Solver, _new: &mut Application) -> Searched<()> {
        Ok(())
    }

    /// Called when every relevant formula is satisfied.
    fn refine(&mut self, _solver: &mut Solver, _stage: Stage) -> Searched<Progress> {
        Ok(Progress::None)
    }
}

pub type Theories = Vec<Box<dyn Theory>>;
