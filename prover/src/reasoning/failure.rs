//! Why a step was not proved.

use super::citation::distinct;
use super::doubts::Doubt;
use super::law::Law;
use super::plan::Plan;
use crate::source::Problem;
use rgcert_checker::{Fault, TermId};
use rgcert_solver::Counterexample;
use rgcert_solver::builder::Stop;

pub type Attempt<T> = Result<T, Miss>;

#[derive(Clone, Debug)]
pub enum Miss {
    Stopped(Stop),
    /// An error with a place of its own.
    Problem(Box<Problem>),
    /// It follows from an error that has been reported.
    Reported,
    /// `by ?`
    Asked,
    /// The goal does not relate two commands.
    NotAStep,
    NotAnEquation(String),
    /// `applied` is what the earlier laws of the hint gave.
    NoMatch {
        law: String,
        applied: Option<TermId>,
        exhausted: bool,
    },
    OtherResult {
        law: String,
        result: TermId,
    },
    /// Two commands or expressions that had to be equal.
    Shapes(TermId, TermId),
    /// Two formulas that had to be equivalent.
    Formulas(TermId, TermId, Doubt),
    /// A formula that is false, or that was not proved.
    Formula(Doubt),
    /// A refinement that no fact after `using` could give.
    NoFact,
    NotMonotone(TermId),
    /// The instance does not start from the command (`false`), or does not end at the next one.
    Instance {
        law: String,
        at_result: bool,
        cause: Box<Miss>,
    },
    Premise {
        law: String,
        label: String,
        number: usize,
        /// The premise as the law states it, and its instance.
        stated: TermId,
        goal: TermId,
        cause: Box<Miss>,
    },
    /// Nothing fixed these variables, which is the likely reason for the cause.
    Undetermined(Vec<String>, Box<Miss>),
}

impl From<Stop> for Miss {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Fault> for Miss {
    fn from(fault: Fault) -> Self {
        Self::Stopped(fault.into())
    }
}

impl From<Problem> for Miss {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem.into())
    }
}

impl Miss {
    fn wrapped(self, wrap: impl FnOnce(Box<Miss>) -> Miss) -> Miss {
        if matches!(self, Self::Stopped(_)) { self } else { wrap(self.into()) }
    }

    pub fn between(self, left: TermId, right: TermId) -> Miss {
        if let Self::Formula(doubt) = self { Self::Formulas(left, right, doubt) } else { self }
    }

    pub fn applying(self, law: &Law, at_result: bool) -> Miss {
        self.wrapped(|cause| Self::Instance { law: law.name.clone(), at_result, cause })
    }

    pub fn in_premise(self, law: &Law, number: usize, goal: TermId) -> Miss {
        self.wrapped(|cause| Self::Premise {
            law: law.name.clone(),
            label: law.premises[number].0.clone(),
            number,
            stated: law.premises[number].1,
            goal,
            cause,
        })
    }

    pub fn given(self, plan: &Plan) -> Miss {
        if plan.undetermined.is_empty() {
            self
        } else {
            let names = distinct(plan.undetermined.iter().collect()).into_iter().cloned().collect();
            self.wrapped(|cause| Self::Undetermined(names, cause))
        }
    }

    /// How near the attempt came to a proof.
    fn closeness(&self) -> (usize, usize) {
        match self {
            Self::Stopped(_) | Self::Problem(_) | Self::Reported => (9, 0),
            Self::Undetermined(_, cause) => cause.closeness(),
            Self::Premise { number, .. } => (6, *number),
            Self::NotMonotone(_) => (5, 0),
            Self::Instance { at_result, cause, .. } => {
                (cause.closeness().0 + 2, usize::from(*at_result))
            }
            Self::Formulas(..) | Self::Formula(_) | Self::OtherResult { .. } => (2, 0),
            Self::Shapes(..) | Self::NotAnEquation(_) => (1, 0),
            Self::NoMatch { .. } | Self::Asked | Self::NotAStep | Self::NoFact => (0, 0),
        }
    }

    /// The earlier miss wins a tie, since cheaper plans come first.
    pub fn or_closer(self, earlier: Option<Miss>) -> Miss {
        earlier.filter(|earlier| earlier.closeness() >= self.closeness()).unwrap_or(self)
    }

    /// The values that the message of this miss shows.
    pub fn counterexample(&self) -> Option<&Counterexample> {
        match self {
            Self::Formula(Doubt::False(found)) | Self::Formulas(_, _, Doubt::False(found)) => {
                Some(found)
            }
            Self::Instance { cause, .. } | Self::Premise { cause, .. } => cause.counterexample(),
            _ => None,
        }
    }

    /// The law whose application failed.
    pub fn law(&self) -> Option<&str> {
        match self {
            Self::Instance { law, .. } | Self::Premise { law, .. } => Some(law),
            _ => None,
        }
    }
}
