//! Procedures: from a program with its contract to a theorem and its proof.
//!
//! 1. `storage` gives the locals of all procedures their variables, before the state is closed.
//! 2. `lower` checks the types of a procedure, and turns it into a `program` and a statement.
//! 3. `prove` executes the program symbolically, and builds the derivation as it goes.
//!
//! A call passes variables by name and has locals of its own, which a theorem about fixed variables
//! cannot express. So a procedure is lowered and proved once for each choice of those: an *instance*.
//! The first instance is the procedure's theorem, and the others are lemmas.

mod inlining;
mod lower;
pub mod places;
mod program;
mod prove;
mod storage;

pub use inlining::inlined;
pub use lower::{Procedures, Site};
pub use program::Instance;
pub use prove::{Derivation, derive, known_at};
pub use storage::Storage;
