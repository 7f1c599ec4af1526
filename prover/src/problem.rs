//! Making a [`Problem`] at a place in a syntax tree. The parser's spans are not the public ones.

use crate::source::{Problem, Span};
use rgcert_checker::Fault;
use rgcert_syntax::{self as syntax, SyntaxError};

pub fn span(syntax::Span { start, end }: syntax::Span) -> Span {
    Span { start, end }
}

pub fn unusable(at: syntax::Span, message: impl Into<String>) -> Problem {
    Problem::unusable(span(at), message)
}

pub fn unusable_for(at: syntax::Span, fault: Fault) -> Problem {
    Problem::fault(span(at), fault)
}

pub fn unparsed(error: SyntaxError) -> Problem {
    unusable(error.span, error.message)
}

pub fn refused(at: syntax::Span, message: impl Into<String>) -> Problem {
    Problem::refused(span(at), message)
}

pub fn warning(at: syntax::Span, message: impl Into<String>) -> Problem {
    Problem::warning(span(at), message)
}

/// Stands for an error that follows from one that has been reported. It is never shown.
pub fn consequence(at: syntax::Span) -> Problem {
    unusable(at, "")
}

pub fn is_consequence(problem: &Problem) -> bool {
    problem.message.is_empty()
}
