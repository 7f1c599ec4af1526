//! A run, as data.

use crate::program::Site;
use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone, Debug)]
pub struct Run {
    pub constants: Vec<(String, Datum)>,
    /// The names of the variables, in the order in which a state lists their values.
    pub variables: Vec<String>,
    pub start: Vec<Datum>,
    /// For each variable, whether the run depends on its first value.
    pub start_matters: Vec<bool>,
    pub steps: Vec<Step>,
    pub fault: Fault,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub actor: Actor,
    /// The environment has none.
    pub site: Option<Site>,
    pub action: Action,
    /// The variables or elements that the step changes or assigns, with their new values.
    pub changes: Vec<(String, Datum)>,
    /// The state after the step.
    pub state: Vec<Datum>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Actor {
    /// For each `∥` around it, outermost first: its position, and what to call it. The code outside
    /// any `∥` has none.
    Thread(Vec<(usize, String)>),
    Environment,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Read(String, Datum),
    Write,
    /// A step that changes nothing.
    Stutter,
    /// A round of a loop in which nothing is read that others can change.
    Round,
    /// The check of an assertion, or of what a callee requires.
    Check,
    /// The code has ended without a step, and the postcondition is due.
    End,
}

#[derive(Clone, Debug)]
pub enum Fault {
    /// The last step breaks a claim.
    Broken { description: String, site: Site },
    /// The steps from this position on can be repeated for ever.
    Cycle { from: usize },
    /// Every thread waits, each at one of these places.
    Deadlock(Vec<(Actor, Site)>),
}

/// A value of a variable or of a constant.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Datum {
    Bool(bool),
    Int(i64),
    /// In ascending order.
    Set(Vec<Datum>),
    /// The elements that differ from all the others, and the value of those.
    Array(BTreeMap<i64, Datum>, Box<Datum>),
}

impl fmt::Display for Datum {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Bool(truth) => write!(out, "{truth}"),
            Self::Int(number) => write!(out, "{number}"),
            Self::Set(elements) => {
                write!(
                    out,
                    "{{{}}}",
                    Vec::from_iter(elements.iter().map(Self::to_string)).join(", ")
                )
            }
            Self::Array(entries, rest) => {
                write!(out, "[")?;
                entries.iter().try_for_each(|(at, value)| write!(out, "{at} ↦ {value}, "))?;
                write!(out, "{} {rest}]", if entries.is_empty() { "all" } else { "else" })
            }
        }
    }
}

impl fmt::Display for Actor {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Environment => write!(out, "environment"),
            Self::Thread(path) if path.is_empty() => write!(out, "main"),
            Self::Thread(path) => {
                write!(out, "thread {}", Vec::from_iter(path.iter().map(|it| &*it.1)).join("."))
            }
        }
    }
}
