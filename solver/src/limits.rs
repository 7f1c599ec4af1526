//! Bounds on building one proof. All are counts, so a verdict does not depend on the machine.

use rgcert_checker::Fault;
use std::cell::Cell;

/// The most that there may be of something.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    pub what: &'static str,
}

const fn limit(most: usize, what: &'static str) -> Limit {
    Limit { most, what }
}

/// Once definitions are unfolded.
pub const OPERANDS: Limit = limit(5_000, "operands in a command that a step rearranges");
pub const COMMUTING_OPERANDS: Limit = limit(500, "operands of one `∥`, `⋒`, `∧` or `∨` in a step");
pub const UNFOLDED_LEVELS: Limit = limit(20_000, "levels in a term with its definitions unfolded");
/// See `Builder::work`. It is several times what the searches of one step allow themselves.
pub const STEP_WORK: Limit = limit(40_000_000, "units of work on one step");
pub const PROOF_NODES: Limit = limit(1_000_000, "inferences in the search for one theorem's proof");

impl Limit {
    pub fn allows(self, amount: usize) -> Result<(), Fault> {
        let Self { most, what } = self;
        if amount > most { Err(Fault::Limit { what, limit: most }) } else { Ok(()) }
    }
}

thread_local!(static LEVELS: Cell<usize> = const { Cell::new(0) });

/// One level of a recursion that unfolds definitions, and so is not bounded by any term's depth.
pub struct Level(());

impl Level {
    pub fn enter() -> Result<Self, Fault> {
        UNFOLDED_LEVELS.allows(LEVELS.get() + 1)?;
        LEVELS.set(LEVELS.get() + 1);
        Ok(Self(()))
    }
}

impl Drop for Level {
    fn drop(&mut self) {
        LEVELS.set(LEVELS.get() - 1);
    }
}
