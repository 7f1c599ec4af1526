//! Accepted and refused certificates, written row by row.

mod declarations;
mod draft;
mod facts;
mod families;
mod format;
mod linear;
mod program;
mod rules;
mod terms;
