//! The parser of the `.rg` language.
//!
//! Formulas and commands have different precedences, so each has its grammar. Where either may
//! stand, both are tried and the longer reading wins; if they are equally long, types decide.

mod command;
mod file;
mod flags;
mod formula;
mod fragments;
mod hint;
mod parentheses;
mod procedure;
mod recovery;
mod token;

use crate::ast::{self, Expr, Form, Node};
use crate::limits::{Limit, NESTING, TERM_LEVELS};
use crate::{Span, SyntaxError, is_name_character};
use nom::{IResult, Offset};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeSet;
use std::sync::Arc;

/// nom's errors are empty: the parser records what was expected at the furthest offset.
type Parsed<'a, T> = IResult<&'a str, T, ()>;

/// Whether a comma ends the text being read, as it does in a list of arguments.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Commas {
    Separate,
    JoinFrames,
    /// Like `Separate`, and a `;` or a `∥` ends it too, since no command can stand here.
    InProcedure,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Grammar {
    Formula,
    Command,
}

struct Parser<'a> {
    text: &'a str,
    /// The furthest offset at which something was expected, and what.
    expected: RefCell<(usize, BTreeSet<&'static str>)>,
    /// Why parsing was abandoned.
    fatal: RefCell<Option<SyntaxError>>,
    nesting: Cell<usize>,
    /// The number in the name of the last local that it added, and the words that are no such name.
    flags: Cell<usize>,
    words: OnceCell<FxHashSet<&'a str>>,
    /// The length of each long run of white space and comments, by its range. Many rules skip it.
    skipped: RefCell<FxHashMap<[usize; 2], usize>>,
    /// The latest input whose first token was asked for, with the answer.
    latest_token: Cell<(&'a str, (&'a str, &'a str))>,
    /// Packrat memoisation: without it, trying both grammars takes time exponential in the nesting.
    memo: RefCell<FxHashMap<(Grammar, Commas, usize), Option<Reading>>>,
    prefixes: parentheses::Prefixes,
}

/// What was read, and its length in bytes.
type Reading = (Expr, usize);

/// The tree, or else the first error.
pub fn parse(text: &str) -> Result<ast::File, SyntaxError> {
    let (file, errors) = parse_recovering(text);
    errors.into_iter().next().map_or(Ok(file), Err)
}

/// The tree, with [`ast::Item::Broken`] for each item that has an error, and all the errors.
pub fn parse_recovering(text: &str) -> (ast::File, Vec<SyntaxError>) {
    match token::require_short_words(text) {
        Ok(()) => Parser::new(text).file(),
        Err(error) => (ast::File::default(), vec![error]),
    }
}

pub fn parse_hint(text: &str) -> Result<ast::Hint, SyntaxError> {
    let parser = Parser::new(text);
    parser.hint(text).map(|(_, hint)| hint).map_err(|_| parser.error())
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            text,
            expected: RefCell::default(),
            fatal: RefCell::default(),
            nesting: Cell::new(0),
            flags: Cell::new(0),
            words: OnceCell::new(),
            skipped: RefCell::default(),
            latest_token: Cell::default(),
            memo: RefCell::default(),
            prefixes: parentheses::Prefixes::default(),
        }
    }

    fn offset(&self, input: &str) -> usize {
        self.text.offset(input)
    }

    /// From the first token of `start` up to `rest`.
    fn span(&self, start: &'a str, rest: &str) -> Span {
        Span { start: self.offset(self.skip(start)).min(self.offset(rest)), end: self.offset(rest) }
    }

    fn expect<T>(&self, input: &'a str, what: &'static str) -> Parsed<'a, T> {
        let (at, mut expected) = (self.offset(self.skip(input)), self.expected.borrow_mut());
        if at > expected.0 {
            *expected = (at, BTreeSet::new());
        }
        if at == expected.0 {
            expected.1.insert(what);
        }
        Err(nom::Err::Error(()))
    }

    fn abandon(&self, span: Span, message: impl Into<String>) -> nom::Err<()> {
        self.fatal.replace(Some(SyntaxError { span, message: message.into() }));
        nom::Err::Failure(())
    }

    fn within(&self, limit: Limit, amount: usize, span: Span) -> Result<(), nom::Err<()>> {
        limit.allows(amount, span).map_err(|error| self.abandon(span, error.message))
    }

    fn forget_failure(&self) {
        self.fatal.take();
        self.expected.take();
    }

    /// Why the latest rule has failed. The parser can then be used again.
    fn error(&self) -> SyntaxError {
        let (start, expected) = self.expected.take();
        if let Some(error) = self.fatal.take() {
            return error;
        }
        if let Some(error) = self.missing_parentheses(start) {
            return error;
        }
        let found = token::first(&self.text[start..]);
        let mut expected: Vec<_> = expected.into_iter().map(token::quoted).collect();
        let last = expected.pop().unwrap_or_default();
        let expected =
            if expected.is_empty() { last } else { format!("{} or {last}", expected.join(", ")) };
        let seen = match found {
            "" => "the end of the file".into(),
            "\n" => "the end of the line".into(),
            _ if token::is_keyword(found) => format!("the reserved word `{found}`"),
            _ if found.is_ascii() || found.starts_with(is_name_character) => format!("`{found}`"),
            // It may be invisible, or look like a symbol that would do.
            _ => format!("`{found}` (U+{:04X})", found.chars().next().map_or(0, u32::from)),
        };
        let start = if found.is_empty() { self.text.trim_end().len() } else { start };
        let span = Span { start, end: start + found.len() };
        SyntaxError { span, message: format!("syntax error: expected {expected}, found {seen}") }
    }

    fn node(&self, span: Span, form: Form) -> Result<Expr, nom::Err<()>> {
        let depth = form.depth();
        self.within(TERM_LEVELS, depth, span)?;
        Ok(Arc::new(Node { span, form, depth }))
    }

    /// Ends a rule that began at `start`.
    fn finish(&self, start: &'a str, rest: &'a str, form: Form) -> Parsed<'a, Expr> {
        Ok((rest, self.node(self.span(start, rest), form)?))
    }

    fn nested<T>(&self, input: &'a str, rule: impl FnOnce() -> Parsed<'a, T>) -> Parsed<'a, T> {
        self.within(NESTING, self.nesting.get() + 1, self.span(input, input))?;
        self.nesting.set(self.nesting.get() + 1);
        let result = rule();
        self.nesting.set(self.nesting.get() - 1);
        result
    }

    fn read(&self, input: &'a str, grammar: Grammar, commas: Commas) -> Parsed<'a, Expr> {
        let key = (grammar, commas, self.offset(input));
        if let Some(known) = self.memo.borrow().get(&key) {
            let (expr, length) = known.clone().ok_or(nom::Err::Error(()))?;
            return Ok((&input[length..], expr));
        }
        let result = self.nested(input, || match grammar {
            Grammar::Formula => self.equivalence(input, commas),
            Grammar::Command => self.choice(input, commas),
        });
        let reading = result.as_ref().ok().map(|(rest, expr)| (expr.clone(), input.offset(rest)));
        self.memo.borrow_mut().insert(key, reading);
        result
    }

    fn formula(&self, input: &'a str) -> Parsed<'a, Expr> {
        self.read(input, Grammar::Formula, Commas::Separate)
    }

    fn command(&self, input: &'a str) -> Parsed<'a, Expr> {
        self.read(input, Grammar::Command, Commas::JoinFrames)
    }

    /// A formula, a command, or two related commands.
    fn anything(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let formula = self.read(input, Grammar::Formula, commas);
        if commas == Commas::InProcedure || matches!(formula, Err(nom::Err::Failure(()))) {
            return formula;
        }
        match (formula, self.related_commands(input, commas)) {
            (_, failure @ Err(nom::Err::Failure(()))) => failure,
            (Ok((rest, formula)), Ok((other, command))) if rest.len() == other.len() => {
                // Both grammars read a name, a call or a bracket in the same way.
                let alike = matches!(
                    command.form,
                    Form::Name(_) | Form::Call(..) | Form::Annotated(..) | Form::Either { .. }
                );
                if alike {
                    Ok((rest, formula))
                } else {
                    self.finish(input, rest, Form::Either { formula, command })
                }
            }
            (Ok(formula), Ok(command)) => {
                Ok(if formula.0.len() < command.0.len() { formula } else { command })
            }
            (only @ Ok(_), Err(_)) | (Err(_), only) => only,
        }
    }

    /// Joins operands to the right: `a; b; c` is `a; (b; c)`.
    fn nest_right(
        &self,
        mut operands: Vec<Expr>,
        join: impl Fn(Expr, Expr) -> Form,
    ) -> Result<Expr, nom::Err<()>> {
        let last = operands.pop().ok_or(nom::Err::Error(()))?;
        operands
            .into_iter()
            .rev()
            .try_fold(last, |right, left| self.node(left.span.to(right.span), join(left, right)))
    }
}
