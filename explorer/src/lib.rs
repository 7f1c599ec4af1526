//! Searching small instances of a program for a run that breaks its contract.
//! This crate is a part of `rgcert` with no stable interface. Nothing here is trusted or proves anything.
//!
//! A [`program::Program`] is code over kernel terms. `formula` and `instructions` translate it for
//! the `machine`, whose states `search` visits breadth first. A value is chosen only when something
//! depends on it (`world`), so one state stands for many. What the search finds is a `witness`, and
//! it becomes a [`Run`] only if `replay`, which shares none of that, comes to the same end.
//!
//! There is no thread, clock or file here, and every budget is a count.

mod bounds;
mod formula;
mod instructions;
mod machine;
pub mod program;
mod replay;
mod run;
mod search;
mod witness;
mod world;

pub use bounds::{Bounds, Coverage, End};
pub use run::{Action, Actor, Datum, Fault, Run, Step};

use instructions::Compiled;
use program::Program;
use rgcert_solver::builder::Builder;

/// What the searches of one program came to.
#[derive(Clone, Debug, Default)]
pub struct Outcome {
    /// A shortest wrong run within the bounds of the last search.
    pub wrong: Option<Run>,
    /// A run after which every thread waits.
    pub deadlock: Option<Run>,
    /// One for each search that was made.
    pub coverage: Vec<Coverage>,
}

/// The constants and parameters that the program depends on, each with whether [`Bounds::constants`]
/// can set it.
pub fn constants(builder: &Builder, program: &Program) -> Vec<(String, bool)> {
    let named = |fixed: &formula::Fixed| match *fixed {
        formula::Fixed::Constant(term, sort) => {
            let is_scalar = matches!(sort.shape(), world::Shape::Bool | world::Shape::Int);
            Some((builder.stem(term).into(), is_scalar))
        }
        formula::Fixed::Start(_) => None,
    };
    Compiled::new(builder, program).names.fixed.iter().filter_map(named).collect()
}

/// Is told of the steps that have been spent since it was last called. A break ends the search at hand,
/// as if its budget were used up.
pub type Progress<'a> = &'a dyn Fn(usize) -> std::ops::ControlFlow<()>;

/// Searches within each of the bounds in turn, until it finds a wrong run.
pub fn explore(
    builder: &Builder,
    program: &Program,
    rounds: &[Bounds],
    progress: Progress,
) -> Outcome {
    let compiled = Compiled::new(builder, program);
    let mut outcome = Outcome::default();
    for bounds in rounds {
        let search::Searched { wrong, deadlock, mut coverage } =
            search::search(&compiled, bounds, progress);
        let mut confirmed = |witness: Option<witness::Witness>| {
            let run = replay::replay(builder, program, &witness?);
            coverage.is_unconfirmed |= run.is_none();
            run
        };
        outcome.wrong = confirmed(wrong);
        outcome.deadlock = outcome.deadlock.or_else(|| confirmed(deadlock));
        outcome.coverage.push(coverage);
        if outcome.wrong.is_some() {
            break;
        }
    }
    outcome
}
