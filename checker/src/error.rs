//! Why a certificate is refused, and where.

use crate::{TermId, Terms};
use std::fmt;

/// What is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Format(String),
    Limit { what: &'static str, limit: usize },
    NoSuch { what: &'static str, index: u32 },
    BadName(String),
    DuplicateName(String),
    BadNumeral,
    UnknownBuiltin(String),
    IllTyped,
    NotAValueType,
    NotAFormula,
    LooseBoundVariable,
    NotAVariable,
    BadParameters,
    BadDeclaration,
    Count { what: &'static str, expected: usize, found: usize },
    PremiseMismatch(usize),
    VariableStillAssumed,
    NotAnEquation(usize),
    NoSideAtPath,
    NotAnInequality(usize),
    NoContradiction,
    Cycle,
    UnknownGiven,
    Restated,
    WrongConclusion,
    OpenAssumption,
}

/// The part of a certificate that holds a fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Location {
    File,
    Type(usize),
    Term(usize),
    Declaration(String),
    Node { index: usize, rule: String },
    Fact(String),
}

/// A fault, and where it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub location: Location,
    pub fault: Fault,
}

/// An [`Error`], with the terms that it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    pub error: Error,
    /// Lines such as `expected: a ∧ b` and `found: a`.
    pub details: Vec<String>,
}

/// A fault with the terms that it is about, each under a label, while its location is not known.
pub(crate) struct Explained {
    pub fault: Fault,
    terms: Vec<(&'static str, TermId)>,
}

impl Fault {
    pub fn at(self, location: Location) -> Error {
        Error { location, fault: self }
    }

    pub(crate) fn about(self, terms: &[(&'static str, TermId)]) -> Explained {
        Explained { fault: self, terms: terms.into() }
    }
}

impl From<Fault> for Explained {
    fn from(fault: Fault) -> Self {
        fault.about(&[])
    }
}

impl Explained {
    pub fn at(self, location: Location, store: &mut Terms) -> Refusal {
        let line = |(label, term)| match store.show(term) {
            Ok(text) => format!("{label}: {}", harmless(&text, 10_000)),
            Err(_) => format!("{label}: a term that is too large to show"),
        };
        Refusal {
            error: self.fault.at(location),
            details: self.terms.into_iter().map(line).collect(),
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, details: Vec::new() }
    }
}

/// The start of a text that quotes a certificate, which must not be able to drive a terminal.
fn harmless(text: &str, characters: usize) -> String {
    text.chars().take(characters).map(|it| if it.is_control() { '?' } else { it }).collect()
}

impl Error {
    /// 1 if a proof is refused, 2 if the input cannot be used.
    pub fn exit_status(&self) -> u8 {
        match (&self.location, &self.fault) {
            (_, Fault::Limit { .. }) => 2,
            (Location::Node { .. } | Location::Fact(_), _) => 1,
            _ => 2,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let text = match self {
            Self::Format(why) => {
                &format!("not a certificate that this version reads: {}", harmless(why, 500))
            }
            Self::Limit { what, limit } => &format!("over the limit of {limit} {what}"),
            Self::NoSuch { what, index } => &format!("there is no {what} {index} to refer to"),
            Self::BadName(name) => &format!("{name:?} cannot be a name"),
            Self::DuplicateName(name) => &format!("the name {name:?} is used twice"),
            Self::BadNumeral => "a numeral must consist of decimal digits",
            Self::UnknownBuiltin(name) => &format!("there is no built-in constant {name:?}"),
            Self::IllTyped => "the types do not fit",
            Self::NotAValueType => "the type must be bool, int, or a set or array of such",
            Self::NotAFormula => "the term must be of type bool",
            Self::LooseBoundVariable => "a bound variable occurs outside its binder",
            Self::NotAVariable => "the term must be a free variable",
            Self::BadParameters => "the parameters must be the statement's variables, each once",
            Self::BadDeclaration => "it may mention only earlier declarations, and no parameter",
            Self::Count { what, expected, found } => {
                &format!("it takes {expected} {what}, not {found}")
            }
            Self::PremiseMismatch(at) => &format!("premise {at} is not what the law requires"),
            Self::VariableStillAssumed => "the variable occurs in an open assumption",
            Self::NotAnEquation(at) => &format!("premise {at} is not of the form a = b"),
            Self::NoSideAtPath => "a path leads to neither side of its equation",
            Self::NotAnInequality(at) => &format!("premise {at} is not of the form a ≤ b"),
            Self::NoContradiction => "the inequalities do not add up to a contradiction",
            Self::Cycle => "it depends on itself",
            Self::UnknownGiven => "the kernel grants no fact of this name",
            Self::Restated => "its statement is not the one that the kernel holds",
            Self::WrongConclusion => "its proof concludes another statement",
            Self::OpenAssumption => "its proof leaves an assumption open",
        };
        out.write_str(text)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        // Names come from the certificate, so control characters in them are escaped.
        match &self.location {
            Location::File => Ok(()),
            Location::Type(index) => write!(out, "type {index}: "),
            Location::Term(index) => write!(out, "term {index}: "),
            Location::Declaration(name) => write!(out, "declaration {name:?}: "),
            Location::Node { index, rule } => write!(out, "node {index} ({rule}): "),
            Location::Fact(name) => write!(out, "fact {name:?}: "),
        }?;
        self.fault.fmt(out)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.error.fmt(out)?;
        self.details.iter().try_for_each(|line| write!(out, "\n  {line}"))
    }
}

impl std::error::Error for Refusal {}
impl std::error::Error for Fault {}
impl std::error::Error for Error {}
