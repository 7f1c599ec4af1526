//! Accepted and refused certificates, written row by row.
//!
//! A name that starts with `slow_` lets a run over many mutants leave the test for a second pass.

mod ambiguity;
mod attacks;
mod changes;
mod declarations;
mod draft;
mod explaining;
mod facts;
mod families;
mod format;
mod implicit;
mod limits;
mod linear;
mod printing;
mod program;
mod reference;
mod rewrite;
mod rules;
mod terms;
