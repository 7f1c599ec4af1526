//! Finding the errors after the first in a procedure or a proof.
//!
//! The parser starts again at each place where a clause, a statement or a step plainly starts. It does
//! not ask whether the pieces fit together, since the first error may have hidden what they are inside.

use super::command::RELATIONS;
use super::hint::extent;
use super::procedure::{CLAUSES, CLOSERS, PARALLEL};
use super::recovery::Token;
use super::{Commas, Parsed, Parser};
use crate::SyntaxError;
use crate::ast::BrokenKind;
use crate::limits::ERRORS;

const STATEMENTS: &[&str] = &["while", "for", "repeat", "assert", "await", "atomic"];

/// What may follow an invariant or a variant, besides a closer.
const AFTER_ANNOTATION: &[&str] = &["invariant", "decreases", "do", ";", "∥", "||"];
/// What may follow a statement or a command in a proof.
const IN_PROOF: &[&str] = &["assumes", "shows", "proof", "by", "have", "qed"];

impl<'a> Parser<'a> {
    /// Adds the errors in `text` that start after the offset `reached`.
    pub(super) fn check_fragments(
        &self,
        kind: BrokenKind,
        text: &'a str,
        mut reached: usize,
        errors: &mut Vec<SyntaxError>,
    ) {
        // Where the next command of a calculation may start.
        let (mut command, mut is_in_proof) = (None, false);
        for token in self.tokens(text) {
            if errors.len() >= ERRORS {
                return;
            }
            // An error at the end of a hint may hide that the hint goes on.
            let is_command = command == Some(self.offset(token.input))
                && errors.last().is_none_or(|it| it.span.start != self.offset(token.previous));
            is_in_proof |= token.text == "proof";
            let rest = token.rest();
            match token.text {
                _ if !is_in_proof || !token.stands_alone() => {}
                "by" => command = Some(self.offset(self.skip(&rest[extent(rest)..]))),
                "proof" | "qed" => command = Some(self.offset(self.skip(rest))),
                _ => {}
            }
            if self.offset(token.input) < reached {
                continue;
            }
            self.memo.take();
            let read = match kind {
                BrokenKind::Procedure => self.part_of_procedure(token),
                BrokenKind::Theorem => self.part_of_theorem(token, is_command),
                _ => return,
            };
            match read {
                None => {}
                Some(Ok((rest, ()))) => reached = self.offset(rest),
                Some(Err(_)) => {
                    // Advice on parentheses reads the whole item again, which has an earlier error.
                    self.prefixes.forget();
                    let error = self.error();
                    reached = reached.max(error.span.start);
                    if errors.last().is_none_or(|last| last.span.start < error.span.start) {
                        errors.push(error);
                    }
                }
            }
            self.forget_failure();
        }
    }

    /// `None` if no part is known to start at the token.
    fn part_of_procedure(&self, token: Token<'a>) -> Option<Parsed<'a, ()>> {
        let Token { input, previous, text, .. } = token;
        let is_keyword = token.indent.is_some() && !self.is_assignment(input);
        let after_keyword = token.rest();
        if is_keyword && self.lookup(input, CLAUSES).is_ok() {
            let formula = self.plain_formula(after_keyword);
            Some(formula.and_then(|(rest, _)| self.after_clause(rest)))
        } else if is_keyword && text == "decreases" {
            let formula = self.plain_formula(after_keyword);
            Some(formula.and_then(|(rest, _)| self.after_annotation(rest)))
        } else if is_keyword && text == "invariant" {
            let annotation = self.annotation_of_code(after_keyword);
            Some(annotation.and_then(|(rest, _)| self.after_annotation(rest)))
        } else if is_keyword && (text == "local" || text == "ghost" && token.next_text() == "local")
        {
            Some(self.start_of_body(input))
        } else if is_keyword && text == "begin" {
            Some(self.using(after_keyword).and_then(|(rest, _)| self.start_of_body(rest)))
        } else if is_keyword && text == "until" {
            let condition = self.condition(after_keyword);
            Some(condition.and_then(|(rest, _)| self.after_annotation(rest)))
        } else if is_keyword && matches!(text, "od" | "end") {
            Some(self.after_statement(after_keyword))
        } else if self.closes(input) || text == "using" || text == "local" || text == "ghost" {
            None
        } else if matches!(previous, ";" | "do")
            || is_keyword && STATEMENTS.contains(&text)
            || token.indent.is_some() && token.next_text() == ":="
        {
            Some(self.statement(input).and_then(|(rest, _)| self.after_statement(rest)))
        } else {
            None
        }
    }

    /// Declarations of locals, and the first statement.
    fn start_of_body(&self, mut input: &'a str) -> Parsed<'a, ()> {
        while let Ok((rest, _)) = self.locals(input) {
            input = rest;
        }
        let rest = if self.closes(input) { input } else { self.statement(input)?.0 };
        self.after_statement(rest)
    }

    fn after_clause(&self, rest: &'a str) -> Parsed<'a, ()> {
        let follows = self.lookup(rest, CLAUSES).is_ok() || self.token(&["begin"])(rest).is_ok();
        self.followed(rest, follows, "a clause of the contract")
    }

    fn after_annotation(&self, rest: &'a str) -> Parsed<'a, ()> {
        let follows = self.maybe(AFTER_ANNOTATION)(rest).is_ok() || self.closes(rest);
        self.followed(rest, follows, "the end of the formula")
    }

    fn after_statement(&self, rest: &'a str) -> Parsed<'a, ()> {
        let follows = [&[";"], PARALLEL, CLOSERS].iter().any(|it| self.maybe(it)(rest).is_ok());
        self.followed(rest, follows, ";")
    }

    fn part_of_theorem(&self, token: Token<'a>, is_command: bool) -> Option<Parsed<'a, ()>> {
        let rest = token.rest();
        let statement = |input| self.anything(input, Commas::JoinFrames).map(|it| it.0);
        let end = match token.text {
            _ if !token.stands_alone() && !is_command => return None,
            "assumes" => self
                .fact_name(rest)
                .and_then(|(rest, _)| self.token(&[":"])(rest))
                .and_then(|(rest, _)| statement(rest)),
            "shows" => statement(rest),
            "have" if token.indent.is_some() => self.claim(rest).map(|it| it.0),
            "by" => return Some(self.hint(token.input).map(|(rest, _)| (rest, ()))),
            "have" | "let" | "qed" => return None,
            _ if is_command => self.command(token.input).map(|it| it.0),
            _ => return None,
        };
        Some(end.and_then(|rest| {
            let follows =
                self.maybe(IN_PROOF)(rest).is_ok() || self.lookup(rest, RELATIONS).is_ok();
            self.followed(rest, follows, "the rest of the proof")
        }))
    }

    fn followed(&self, rest: &'a str, follows: bool, what: &'static str) -> Parsed<'a, ()> {
        let is_last = self.skip(rest).is_empty();
        if follows || is_last { Ok((rest, ())) } else { self.expect(rest, what) }
    }
}
