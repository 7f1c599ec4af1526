//! Bounds that keep a hostile certificate from exhausting the stack, the memory or the reader.

use crate::Fault;
use std::cell::Cell;

/// Constructors in one type, written out as a tree.
pub const TYPE_SIZE: usize = 1_000;
/// Nesting of one term.
pub const TERM_DEPTH: usize = 20_000;
/// Distinct terms, those computed while checking included.
pub const TERMS: usize = 20_000_000;
/// Subterms visited by all substitutions together.
pub const SUBSTITUTION_STEPS: usize = 1_000_000_000;
/// Decimal digits of a numeral or a coefficient.
pub const DIGITS: usize = 10_000;
/// Bytes of one printed term.
pub const PRINTED_BYTES: usize = 1_000_000;

const STACK_BYTES: usize = 512 << 20;

pub(crate) fn within(amount: usize, limit: usize, what: &'static str) -> Result<(), Fault> {
    if amount > limit {
        return Err(Fault::Limit { what, limit });
    }
    Ok(())
}

/// Runs `work` on a stack that is deep enough to recurse over any term within [`TERM_DEPTH`].
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    thread_local!(static IS_LARGE: Cell<bool> = const { Cell::new(false) });
    if IS_LARGE.get() {
        return work();
    }
    std::thread::scope(|scope| {
        std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, || {
                IS_LARGE.set(true);
                work()
            })
            .expect("the system should provide one thread")
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
