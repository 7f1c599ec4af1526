//! Bounds that keep a hostile certificate from exhausting the stack, the memory or the reader.

use crate::Fault;
use std::cell::Cell;

/// Bytes of a certificate.
pub const FILE_BYTES: usize = 128 << 20;
/// Strings in a certificate, apart from keys.
pub const STRINGS: usize = 2_000_000;
/// Bytes of a name.
pub const NAME_BYTES: usize = 1_000;
/// Decimal digits of a numeral or a coefficient.
pub const DIGITS: usize = 10_000;
/// Distinct types.
pub const TYPES: usize = 1_000_000;
/// Constructors in one type, written out as a tree.
pub const TYPE_SIZE: usize = 1_000;
/// Distinct terms, those computed while checking included.
pub const TERMS: usize = 8_000_000;
/// Nesting of one term.
pub const TERM_DEPTH: usize = 20_000;
/// Declarations, and likewise facts.
pub const FACTS: usize = 200_000;
/// Nodes of the proof DAG.
pub const NODES: usize = 4_000_000;
/// Work on one store of terms, in units of about one visit to a subterm.
pub const STEPS: usize = 500_000_000;
/// Bytes of the lists of assumptions and of loose variables, and of all printed text.
pub const KEPT_BYTES: usize = 256 << 20;
/// Bytes of the normal forms in one use of the linear rule, with those kept from earlier uses.
pub const SUM_BYTES: usize = 128 << 20;
/// Bytes of one printed term.
pub const PRINTED_BYTES: usize = 1_000_000;

/// Beyond this, the normal forms of sums are forgotten, and worked out again when they are used.
pub(crate) const CACHE_BYTES: usize = 4 << 20;

const STACK_BYTES: usize = 128 << 20;

pub(crate) fn within(amount: usize, limit: usize, what: &'static str) -> Result<(), Fault> {
    if amount > limit {
        return Err(Fault::Limit { what, limit });
    }
    Ok(())
}

/// The limits that hold before a certificate is decoded, since decoding takes the memory: a string
/// of four bytes becomes one of 56.
pub fn require_readable(text: &[u8]) -> Result<(), Fault> {
    within(text.len(), FILE_BYTES, "bytes in a certificate")?;
    if text.len() < 2 * STRINGS {
        return Ok(());
    }
    // Every string that is not a key ends so, and little else does.
    let ends =
        |(&last, &next): (&u8, &u8)| last == b'"' && matches!(next, b',' | b']' | b'}' | ..=b' ');
    within(text.iter().zip(&text[1..]).filter(|&pair| ends(pair)).count(), STRINGS, "strings")
}

/// What has been used of [`STEPS`] and [`KEPT_BYTES`]. Shared terms and nodes let a small file
/// ask for much, so whatever does not grow in proportion to the file is counted here.
#[derive(Clone, Debug, Default)]
pub(crate) struct Meter {
    steps: usize,
    bytes: usize,
    /// How deep the substitutions that are under way have descended.
    pub depth: usize,
}

impl Meter {
    pub fn spend(&mut self, steps: usize) -> Result<(), Fault> {
        self.steps = self.steps.saturating_add(steps);
        within(self.steps, STEPS, "steps of work")
    }

    pub fn keep(&mut self, bytes: usize) -> Result<(), Fault> {
        self.bytes = self.bytes.saturating_add(bytes);
        within(self.bytes, KEPT_BYTES, "bytes of lists and text")
    }
}

thread_local!(static IS_LARGE: Cell<bool> = const { Cell::new(false) });

/// Runs `work` on a stack that is deep enough to recurse over any term within [`TERM_DEPTH`].
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    // WebAssembly has no threads. Its stack is sized by the linker, and overflowing it traps.
    if cfg!(target_family = "wasm") || IS_LARGE.get() {
        return work();
    }
    std::thread::scope(|scope| {
        std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, marked(work))
            .expect("the system should provide one thread")
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Starts a thread on which [`with_large_stack`] needs no further one.
pub fn spawn_with_large_stack(work: impl FnOnce() + Send + 'static) -> std::io::Result<()> {
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(marked(work)).map(drop)
}

fn marked<T>(work: impl FnOnce() -> T) -> impl FnOnce() -> T {
    || {
        IS_LARGE.set(true);
        work()
    }
}

#[test]
fn a_meter_adds_up_to_its_limits() {
    let mut meter = Meter::default();
    assert!(meter.spend(STEPS).is_ok() && meter.keep(KEPT_BYTES).is_ok());
    assert!(meter.spend(1).is_err() && meter.keep(1).is_err());
}
