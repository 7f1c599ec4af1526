//! Finding the errors after the first in a procedure or a proof.
//!
//! The parser starts again at each place where a clause, a statement or a step plainly starts. It does
//! not ask whether the pieces fit together, since the first error may have hidden what they are inside.

use super::command::RELATIONS;
use super::procedure::{CLAUSES, CLOSERS, PARALLEL};
use super::recovery::Token;
use super::{Commas, Parsed, Parser};
use crate::SyntaxError;
use crate::ast::BrokenKind;
use crate::limits::ERRORS;

const STATEMENTS: &[&str] = &["while", "for", "repeat", "assert", "await", "atomic"];

/// What may follow a formula in a procedure, besides a closer and a clause.
const AFTER_FORMULA: &[&str] = &["begin", "invariant", "decreases", "do", ";", "∥", "||"];
/// What may follow a statement or a hint in a proof.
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
        let mut is_calculation = false;
        for token in self.tokens(text) {
            is_calculation |= token.text == "proof";
            if self.offset(token.input) < reached || errors.len() >= ERRORS {
                continue;
            }
            self.memo.take();
            let read = match kind {
                BrokenKind::Procedure => self.part_of_procedure(token),
                BrokenKind::Theorem => self.part_of_theorem(token, is_calculation),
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
        let after_keyword = &input[text.len()..];
        if is_keyword && (self.lookup(input, CLAUSES).is_ok() || text == "decreases") {
            let formula = self.plain_formula(after_keyword);
            Some(formula.and_then(|(rest, _)| self.after_formula(rest)))
        } else if is_keyword && text == "invariant" {
            let annotation = self.annotation_of_code(after_keyword);
            Some(annotation.and_then(|(rest, _)| self.after_formula(rest)))
        } else if is_keyword && (text == "local" || text == "ghost" && token.next_text() == "local")
        {
            Some(self.locals(input).map(|(rest, _)| (rest, ())))
        } else if self.closes(input) || text == "using" || text == "local" || text == "ghost" {
            None
        } else if matches!(previous, ";" | "do")
            || previous == "begin" && is_keyword
            || is_keyword && STATEMENTS.contains(&text)
            || token.indent.is_some() && token.next_text() == ":="
        {
            Some(self.statement(input).and_then(|(rest, _)| self.after_statement(rest)))
        } else {
            None
        }
    }

    fn after_formula(&self, rest: &'a str) -> Parsed<'a, ()> {
        let follows = self.lookup(rest, CLAUSES).is_ok() || self.maybe(AFTER_FORMULA)(rest).is_ok();
        self.followed(rest, follows || self.closes(rest), "the end of the formula")
    }

    fn after_statement(&self, rest: &'a str) -> Parsed<'a, ()> {
        let follows = [&[";"], PARALLEL, CLOSERS].iter().any(|it| self.maybe(it)(rest).is_ok());
        self.followed(rest, follows, ";")
    }

    fn part_of_theorem(&self, token: Token<'a>, is_calculation: bool) -> Option<Parsed<'a, ()>> {
        let rest = &token.input[token.text.len()..];
        let statement = |input| self.anything(input, Commas::JoinFrames).map(|it| it.0);
        let end = match token.text {
            _ if !token.stands_alone() => return None,
            "assumes" => self
                .fact_name(rest)
                .and_then(|(rest, _)| self.token(&[":"])(rest))
                .and_then(|(rest, _)| statement(rest)),
            "shows" => statement(rest),
            "have" if token.indent.is_some() => self.claim(rest).map(|it| it.0),
            "by" => self.hint(token.input).and_then(|(rest, _)| {
                let is_step = is_calculation && is_relation(token.previous);
                if is_step { self.command(rest).map(|it| it.0) } else { Ok(rest) }
            }),
            _ => return None,
        };
        Some(end.and_then(|rest| {
            let is_after_hint = token.text == "by" && !is_relation(token.previous);
            let follows = is_after_hint
                || self.maybe(IN_PROOF)(rest).is_ok()
                || self.lookup(rest, RELATIONS).is_ok();
            self.followed(rest, follows, "the rest of the proof")
        }))
    }

    fn followed(&self, rest: &'a str, follows: bool, what: &'static str) -> Parsed<'a, ()> {
        let is_last = self.skip(rest).is_empty();
        if follows || is_last { Ok((rest, ())) } else { self.expect(rest, what) }
    }
}

fn is_relation(token: &str) -> bool {
    RELATIONS.iter().any(|(spellings, _)| spellings.contains(&token))
}
