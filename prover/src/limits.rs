//! Bounds that keep any source from exhausting the stack, the memory or the user's patience.
//! All are counts, so a verdict does not depend on the machine.

use rgcert_checker::Fault;
use std::cell::Cell;

/// The most that there may be of something.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    what: &'static str,
}

const fn limit(most: usize, what: &'static str) -> Limit {
    Limit { most, what }
}

pub const SOURCE_BYTES: Limit = limit(4 << 20, "bytes in a source and its imports");
pub const FILES: Limit = limit(1_000, "files in a source and its imports");
pub const VARIABLES: Limit = limit(10_000, "program variables");
pub const NAME_LENGTH: Limit = limit(200, "characters in a name");
pub const DIGITS: Limit = limit(rgcert_checker::limits::DIGITS, "digits");
/// Brackets, binders and subproofs inside each other.
pub const NESTING: Limit = limit(500, "levels of nesting");
/// Levels of the syntax tree, which a long chain of operators also adds to.
pub const TERM_LEVELS: Limit = limit(15_000, "levels in a term");
pub const LOCAL_NAMES: Limit = limit(500, "parameters and bound variables in scope");
pub const ASSUMPTIONS: Limit = limit(500, "assumptions of a theorem");
pub const CITATIONS: Limit = limit(500, "laws, facts and arguments in a hint");
pub const TYPING_STEPS: Limit = limit(100, "attempts per character to find the type of a term");
/// Once definitions are unfolded.
pub const OPERANDS: Limit = limit(5_000, "operands in a command that a step rearranges");
pub const COMMUTING_OPERANDS: Limit = limit(500, "operands of one `∥`, `⋒`, `∧` or `∨` in a step");
pub const UNFOLDED_LEVELS: Limit = limit(20_000, "levels in a term with its definitions unfolded");
/// See `Builder::work`. It is several times what the searches of one step allow themselves.
pub const STEP_WORK: Limit = limit(40_000_000, "units of work on one step");
pub const PROOF_NODES: Limit = limit(1_000_000, "inferences in the search for one theorem's proof");
pub const CERTIFICATE_ROWS: Limit = limit(4_000_000, "terms and inferences in all proofs together");
/// Failed steps of a theorem, and failed theorems, after which the rest is not looked at.
pub const FAILURES: usize = 100;

impl Limit {
    pub fn allows(self, amount: usize) -> Result<(), Fault> {
        if amount > self.most { Err(self.fault()) } else { Ok(()) }
    }

    pub fn fault(self) -> Fault {
        Fault::Limit { what: self.what, limit: self.most }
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
