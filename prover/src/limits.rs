//! Bounds that keep any source from exhausting the stack, the memory or the user's patience.
//! All are counts, so a verdict does not depend on the machine.

use rgcert_checker::Fault;
use rgcert_solver::limits as solver;
use rgcert_syntax::limits as syntax;

/// The most that there may be of something.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    what: &'static str,
}

const fn limit(most: usize, what: &'static str) -> Limit {
    Limit { most, what }
}

const fn of_syntax(syntax::Limit { most, what }: syntax::Limit) -> Limit {
    Limit { most, what }
}

const fn of_solver(solver::Limit { most, what }: solver::Limit) -> Limit {
    Limit { most, what }
}

pub const SOURCE_BYTES: Limit = limit(4 << 20, "bytes in a source and its imports");
pub const FILES: Limit = limit(1_000, "files in a source and its imports");
pub const VARIABLES: Limit = limit(10_000, "program variables");
pub const NAME_LENGTH: Limit = of_syntax(syntax::NAME_LENGTH);
pub const DIGITS: Limit = of_syntax(syntax::DIGITS);
/// Brackets, binders and subproofs inside each other.
pub const NESTING: Limit = of_syntax(syntax::NESTING);
/// Levels of the syntax tree, which a long chain of operators also adds to.
pub const TERM_LEVELS: Limit = of_syntax(syntax::TERM_LEVELS);
pub const LOCAL_NAMES: Limit = limit(500, "parameters and bound variables in scope");
pub const ASSUMPTIONS: Limit = of_syntax(syntax::ASSUMPTIONS);
pub const CITATIONS: Limit = of_syntax(syntax::CITATIONS);
pub(crate) const INSTANCES: Limit =
    limit(10_000, "procedures, each counted once for each set of variables that it is called with");
pub(crate) const ATOMIC_PATHS: Limit = limit(1_024, "ways through one `atomic`");
pub const TYPING_STEPS: Limit = limit(100, "attempts per character to find the type of a term");
/// Once definitions are unfolded.
pub const OPERANDS: Limit = of_solver(solver::OPERANDS);
pub const COMMUTING_OPERANDS: Limit = of_solver(solver::COMMUTING_OPERANDS);
pub const UNFOLDED_LEVELS: Limit = of_solver(solver::UNFOLDED_LEVELS);
/// A unit is about one subterm handled. It is several times what the searches of one step allow themselves.
pub const STEP_WORK: Limit = of_solver(solver::STEP_WORK);
pub const PROOF_NODES: Limit = of_solver(solver::PROOF_NODES);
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

#[doc(hidden)]
#[expect(deprecated, reason = "it is released")]
pub use level::Level;

// cargo-semver-checks reports a break if the definition itself is hidden.
mod level {
    use super::{Fault, solver};

    #[deprecated(note = "it is internal to the prover")]
    pub struct Level {
        _entered: solver::Level,
    }

    #[allow(deprecated)]
    impl Level {
        pub fn enter() -> Result<Self, Fault> {
            Ok(Self { _entered: solver::Level::enter()? })
        }
    }
}

#[test]
fn the_parser_and_the_kernel_agree_on_names_and_numerals() {
    use rgcert_checker::{limits, names};
    let differs = |&it: &char| rgcert_syntax::is_name_character(it) != names::is_name_character(it);
    assert_eq!(('\0'..=char::MAX).find(differs), None);
    assert_eq!(DIGITS.most, limits::DIGITS);
}
