//! What an analysis gives. Each span is in [`Source::text`].

use super::{Names, Run};
use crate::{Diagnostic, Source, Span};
use std::sync::Arc;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// Each after its imports, so the source itself is last.
    pub sources: Vec<Arc<Source>>,
    /// The errors of all those files, and then the warnings.
    pub findings: Vec<Finding>,
    /// Their theorems and procedures, and the equations of their recursive definitions.
    pub theorems: Vec<Theorem>,
    /// A name that is bound inside a proof has a type only once that proof has been tried.
    pub types: Vec<Typed>,
    pub names: Arc<Names>,
    /// How many proofs were tried, and not taken from an earlier analysis.
    pub proved: usize,
}

/// An error or a warning, with what its words say as data.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    pub diagnostic: Diagnostic,
    /// The values for which a step or a condition is false, if some were found.
    pub counterexample: Vec<Value>,
    /// The interleaving that breaks the program, or after which it waits for ever.
    pub run: Option<Run>,
    /// Hints that prove the step, each of which can replace the span of the problem.
    pub hints: Vec<String>,
}

impl From<Diagnostic> for Finding {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { diagnostic, counterexample: Vec::new(), run: None, hints: Vec::new() }
    }
}

/// One value of a counterexample.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Value {
    /// For a program variable: when it has the value, such as `before`, `at the start` or `line 12`.
    /// In a procedure, a state after the first lists only what has changed.
    pub state: Option<String>,
    pub name: String,
    /// As in the message, such as `3` or `{0, 1}`.
    pub value: String,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Theorem {
    pub name: String,
    pub source: Arc<Source>,
    /// Of its name.
    pub span: Span,
    pub verdict: Verdict,
    /// Each step of a proof that was reached, or each condition of a procedure.
    pub checks: Vec<Check>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    Proved,
    /// It has not been tried yet, or rests on something that has not.
    Pending,
    /// It rests on a `sorry`, or on a theorem that is not proved.
    Hole,
    Refused,
    /// It has a syntax error or a type error, or uses something that has one.
    Unusable,
}

impl Verdict {
    pub(crate) fn or_worse(self, other: Self) -> Self {
        std::cmp::max_by_key(self, other, |&verdict| verdict as u8)
    }
}

/// A step or a condition. Its verdict takes what comes before it for granted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    /// The hint of a step; or the statement or the clause that a condition is about.
    pub span: Span,
    /// The hint, or the condition in words.
    pub claim: String,
    pub verdict: Verdict,
}

/// Formulas that hold when a statement starts, however the environment has interfered.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Known {
    /// Of the statement.
    pub span: Span,
    /// Those that can be said with the procedure's own names. The prover may know more.
    pub facts: Vec<String>,
}

/// The type of a name, at the place that declares or binds it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Typed {
    pub source: Arc<Source>,
    pub span: Span,
    pub ty: String,
}
