//! Linear arithmetic with quantifiers, decided by Cooper's elimination. It makes no proofs: the
//! search takes instances from it, and the evaluator truth values.

mod linear;
mod reading;

pub use linear::{Linear, Variable};
pub use reading::{Binding, Context, Entries, witnesses};
