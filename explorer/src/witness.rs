//! What the search claims to have found, for the replay to confirm.

use crate::run::Datum;
use rgcert_checker::TermId;

#[derive(Clone, Debug)]
pub struct Witness {
    pub constants: Vec<(TermId, Datum)>,
    /// The variables that the program mentions. A state has a value for each.
    pub variables: Vec<TermId>,
    pub start_matters: Vec<bool>,
    /// The first one only brings the code to where it can take a step.
    pub moments: Vec<Moment>,
    pub ending: Ending,
}

/// One step, with all that the threads do before anybody can take another.
#[derive(Clone, Debug)]
pub struct Moment {
    pub events: Vec<Event>,
    pub state: Vec<Datum>,
}

/// A thread is given by its position in each `∥` around it.
#[derive(Clone, Debug)]
pub enum Event {
    Environment,
    Thread(Vec<usize>, Deed),
}

#[derive(Clone, Copy, Debug)]
pub enum Deed {
    /// The read at this position of the evaluation at hand.
    Read(usize),
    /// Does all that is left of the statement at hand.
    Advance,
    Choose(usize),
    Stutter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Broken,
    /// The last moment leaves everything as the one at this position did.
    Cycle(usize),
    Deadlock,
}
