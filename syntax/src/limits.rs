//! Bounds that keep any text from exhausting the parser's stack or time.

use crate::{Span, SyntaxError};

/// The most that there may be of something.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    pub what: &'static str,
}

const fn limit(most: usize, what: &'static str) -> Limit {
    Limit { most, what }
}

pub const NAME_LENGTH: Limit = limit(200, "characters in a name");
pub const DIGITS: Limit = limit(10_000, "digits");
/// Brackets, binders and subproofs inside each other.
pub const NESTING: Limit = limit(500, "levels of nesting");
/// Levels of the syntax tree, which a long chain of operators also adds to.
pub const TERM_LEVELS: Limit = limit(15_000, "levels in a term");
pub const ASSUMPTIONS: Limit = limit(500, "assumptions of a theorem");
pub const STATEMENTS: Limit = limit(5_000, "statements in a sequence, or threads in a `∥`");
pub const CITATIONS: Limit = limit(500, "laws, facts and arguments in a hint");
/// Syntax errors in one file, after which the rest is not read.
pub const ERRORS: usize = 100;

impl Limit {
    pub(crate) fn allows(self, amount: usize, span: Span) -> Result<(), SyntaxError> {
        if amount <= self.most {
            return Ok(());
        }
        Err(SyntaxError { span, message: format!("over the limit of {} {}", self.most, self.what) })
    }
}
