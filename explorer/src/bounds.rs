//! How far a search may go, and how far it came.

use std::ops::RangeInclusive;

#[derive(Clone, Debug)]
pub struct Bounds {
    /// The integers that are tried where a value is open. The program may compute others.
    pub values: RangeInclusive<i64>,
    /// Whether the numerals of the program and their neighbours are tried too.
    pub with_numerals: bool,
    /// Other values for some constants or parameters, by name. For a `bool`, 1 is true.
    pub constants: Vec<(String, RangeInclusive<i64>)>,
    /// The most steps in a run.
    pub depth: usize,
    /// The budget, in steps of the search: about one for each operator that is evaluated.
    pub steps: usize,
    /// The most bytes for the states, as they are counted and not as the allocator has them.
    pub memory: usize,
}

impl Bounds {
    /// Ever wider ranges, each with this budget, so that a run has small values if it can.
    pub fn widening(steps: usize, memory: usize) -> Vec<Self> {
        let round = |(values, with_numerals)| Self {
            values,
            with_numerals,
            constants: Vec::new(),
            depth: usize::MAX,
            steps,
            memory,
        };
        [(0..=1, false), (0..=2, false), (-2..=3, true)].map(round).into()
    }
}

#[derive(Clone, Debug)]
pub struct Coverage {
    /// The integers that were tried, in ascending order.
    pub values: Vec<i64>,
    pub states: usize,
    /// Every run of up to so many steps was tried.
    pub depth: usize,
    pub end: End,
    /// Whether some formula could not be evaluated, so that runs may have been left out.
    pub is_undecided: bool,
    /// Whether a run was found and dropped, because the replay could not confirm it.
    pub is_unconfirmed: bool,
}

/// Why a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Exhausted,
    Found,
    Depth,
    Steps,
    Memory,
}
