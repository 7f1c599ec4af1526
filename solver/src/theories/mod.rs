//! The theories. Each keeps its own state and knows no other.

mod closure;
mod congruence;
mod finite;
mod integers;
mod model;
mod operators;
mod products;
mod quantifiers;
mod recursion;
mod relations;
mod sums;

use crate::search::Theories;

/// In the order in which they are asked at each stage.
pub fn all() -> Theories {
    vec![
        Box::new(operators::Operators),
        Box::new(model::Models::default()),
        Box::new(congruence::Congruence),
        Box::new(closure::Closures::new(all)),
        Box::new(finite::Finite::default()),
        Box::new(quantifiers::Quantifiers::default()),
        Box::new(integers::Integers),
        Box::new(recursion::Recursion::default()),
        Box::new(sums::Sums::default()),
        Box::new(relations::Relations::new(all)),
        Box::new(products::Products::default()),
    ]
}
