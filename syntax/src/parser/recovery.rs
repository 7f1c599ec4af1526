//! Reading a file to its end, whatever errors it has.
//!
//! An item with an error becomes [`Broken`], and ends where the next one seems to start. `fragments`
//! looks for further errors inside it.

use super::Parser;
use super::token::{first, is_keyword, skip};
use crate::ast::{Broken, BrokenKind, File, Item, Name};
use crate::limits::ERRORS;
use crate::{Span, SyntaxError, is_name_character};

/// The words that the parser takes for the start of an item.
const OPENERS: &[(&[&str], BrokenKind)] = &[
    (&["var", "ghost"], BrokenKind::Variables),
    (&["const", "constant"], BrokenKind::Constants),
    (&["def"], BrokenKind::Definition),
    (&["theorem", "law", "lemma", "axiom", "definition", "base"], BrokenKind::Theorem),
    (&["procedure", "partial", "atomic"], BrokenKind::Procedure),
];

/// A token of a text that is read without its grammar.
#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    pub previous: &'a str,
    /// From its start to the end of the text.
    pub input: &'a str,
    /// The number of bytes before it on its line, if it is the first token there.
    pub indent: Option<usize>,
}

impl<'a> Token<'a> {
    pub fn rest(&self) -> &'a str {
        &self.input[self.text.len()..]
    }

    pub fn next_text(&self) -> &'a str {
        first(skip(self.rest()))
    }

    /// Whether it is a word of its own, and no part of a name such as `my-lemma`.
    pub fn stands_alone(&self) -> bool {
        !self.rest().starts_with(['-', '.'])
            && (self.indent.is_some() || !matches!(self.previous, "-" | "."))
    }

    /// Two names after the end of a proof or a procedure.
    fn seems_misspelt_keyword(&self) -> bool {
        matches!(self.previous, "qed" | "end")
            && self.is_name()
            && is_word(self.next_text())
            && !matches!(self.text, "have" | "end" | "until")
    }

    fn is_name(&self) -> bool {
        is_word(self.text) && !is_keyword(self.text)
    }
}

fn is_word(token: &str) -> bool {
    token.starts_with(|it: char| is_name_character(it) && !it.is_numeric())
}

impl<'a> Parser<'a> {
    pub(super) fn file(&self) -> (File, Vec<SyntaxError>) {
        let (mut items, mut errors) = (Vec::new(), Vec::new());
        let (mut rest, (theory, imports)) = self.header(self.text).unwrap_or_else(|_| {
            let error = self.error();
            let read = self.broken_header(error.span);
            errors.push(error);
            read
        });
        while !self.skip(rest).is_empty() {
            let start = self.skip(rest);
            if errors.len() >= ERRORS {
                let message = format!("there are {ERRORS} syntax errors, so the rest is not read");
                errors.push(SyntaxError { span: self.span(start, start), message });
                break;
            }
            let item;
            (rest, item) = match self.item(start) {
                Ok((rest, item)) if self.ends_item(start, rest) => (rest, item),
                Ok((rest, _)) => {
                    self.expect_item(rest);
                    self.broken(start, &mut errors)
                }
                Err(_) => {
                    self.expect_item(start);
                    self.broken(start, &mut errors)
                }
            };
            items.push(item);
        }
        (File { theory, imports, items }, errors)
    }

    fn expect_item(&self, input: &'a str) {
        self.expect::<()>(input, "the next declaration or theorem").ok();
    }

    /// Whether an item that was read up to `rest` is whole. What follows may be a misspelt keyword.
    fn ends_item(&self, start: &'a str, rest: &'a str) -> bool {
        let Some(next) = self.tokens(rest).next() else { return true };
        self.lookup(rest, OPENERS).is_ok()
            || self.expected.borrow().0 <= self.offset(next.input)
                && next.indent.is_some_and(|it| it <= self.indent_of(start))
    }

    /// A theory with no name, and the imports if they can be found.
    fn broken_header(&self, error: Span) -> (&'a str, (Name, Vec<Name>)) {
        let is_end = |it: &Token| it.text == "imports" || self.starts_item(it, false);
        let end = self.tokens(self.text).find(is_end).map(|it| it.input);
        let end = end.unwrap_or(&self.text[self.text.len()..]);
        let (rest, imports) = self.imports(end).unwrap_or((end, Vec::new()));
        (rest, (Name { text: String::new(), span: error }, imports))
    }

    /// The item at `start`, which the parser has just failed on.
    fn broken(&self, start: &'a str, errors: &mut Vec<SyntaxError>) -> (&'a str, Item) {
        let kind = self.lookup(start, OPENERS).map_or(BrokenKind::Unknown, |it| it.1);
        let (mut error, indent) = (self.error(), self.indent_of(start));
        // An unfinished item may have taken the first words of the next for names.
        let is_next = |it: &Token| {
            let (is_later, is_outermost) = (
                self.offset(it.input) >= error.span.start,
                it.indent.is_some_and(|it| it <= indent),
            );
            let is_inside =
                !is_outermost && it.previous != "end" || matches!(it.previous, "(" | ",");
            self.starts_item(it, kind == BrokenKind::Procedure && is_inside)
                && (is_later || is_outermost)
                || is_later && is_outermost && it.seems_misspelt_keyword()
        };
        let next = self.tokens(start).skip(1).find(is_next);
        let (text, rest) = start.split_at(start.len() - next.map_or(0, |it| it.input.len()));
        if error.span.start > self.offset(rest) {
            self.expect_item(self.item(text).map_or(text, |it| it.0));
            error = self.error();
        }
        let reached = error.span.start;
        errors.push(error);
        self.check_fragments(kind, text, reached, errors);

        let end = self.tokens(text).last().map_or(text, |it| it.rest());
        let (names, locals) = (self.declared_by(kind, text), self.locals_in(kind, text));
        (
            rest,
            Item::Broken(Broken {
                span: self.span(start, end),
                kind,
                names,
                locals,
                stand_in: None,
            }),
        )
    }

    /// Whether the token is likely to start an item. `is_parameter` says what a `var` would be here.
    fn starts_item(&self, token: &Token, is_parameter: bool) -> bool {
        let next = token.next_text();
        let has_name = token.indent.is_some()
            || is_word(next) && !matches!(token.previous, "by" | "using" | "," | ":" | "->" | "→");
        token.stands_alone()
            && match token.text {
                "const" | "def" | "theorem" | "law" | "lemma" => has_name,
                "var" => has_name && !is_parameter && token.previous != "ghost",
                "ghost" => next == "var" && !is_parameter,
                "partial" | "atomic" => next == "procedure",
                "procedure" => {
                    is_word(next)
                        && !is_keyword(next)
                        && !matches!(token.previous, "partial" | "atomic")
                }
                _ => false,
            }
    }

    fn declared_by(&self, kind: BrokenKind, text: &'a str) -> Vec<Name> {
        let mut tokens = self.tokens(text).skip(1);
        let name = match kind {
            BrokenKind::Variables | BrokenKind::Constants => return self.typed_names(tokens),
            BrokenKind::Theorem | BrokenKind::Unknown => {
                tokens.next().and_then(|it| self.fact_name(it.input).ok()).map(|it| it.1)
            }
            BrokenKind::Definition | BrokenKind::Procedure => {
                let name = tokens.find(|it| it.text != "procedure").filter(Token::is_name);
                name.map(|it| self.name_of(it))
            }
        };
        self.forget_failure();
        Vec::from_iter(name)
    }

    fn locals_in(&self, kind: BrokenKind, text: &'a str) -> Vec<Name> {
        let declares = |it: &Token| {
            kind == BrokenKind::Procedure && matches!(it.text, "local" | "var" | "returns")
        };
        let names = |keyword: Token<'a>| {
            let is_part = |it: &Token| {
                it.indent.is_none() && !matches!(it.text, ")" | ";" | ":=") && !declares(it)
            };
            self.typed_names(self.tokens(keyword.rest()).take_while(is_part))
        };
        self.tokens(text).filter(declares).flat_map(names).collect()
    }

    /// The names in `a, b : T, c : U`.
    fn typed_names(&self, tokens: impl Iterator<Item = Token<'a>>) -> Vec<Name> {
        let is_declared = |it: &Token| {
            it.is_name() && !matches!(it.previous, ":" | "<" | "[" | "(" | "->" | "→" | "'")
        };
        tokens.filter(is_declared).map(|it| self.name_of(it)).collect()
    }

    fn name_of(&self, token: Token<'a>) -> Name {
        Name { text: token.text.into(), span: self.span(token.input, token.rest()) }
    }

    pub(super) fn tokens(&self, mut rest: &'a str) -> impl Iterator<Item = Token<'a>> {
        let mut previous = "";
        std::iter::from_fn(move || {
            let input = Some(skip(rest)).filter(|it| !it.is_empty())?;
            let token = Token { text: first(input), previous, input, indent: self.indent(input) };
            (rest, previous) = (token.rest(), token.text);
            Some(token)
        })
    }

    fn indent(&self, input: &str) -> Option<usize> {
        let before = &self.text[..self.offset(input)];
        let code = before.trim_end_matches(' ');
        (code.is_empty() || code.ends_with('\n')).then_some(before.len() - code.len())
    }

    fn indent_of(&self, item: &str) -> usize {
        self.indent(item).unwrap_or(0)
    }
}
