//! Procedures and their statements.
//!
//! None of their words is reserved. A word is a keyword only where a name could not stand, so
//! `end := 1` is an assignment.

use super::flags::Condition;
use super::{Commas, Grammar, Parsed, Parser};
use crate::ast::{Citation, Expr, Form, Name};
use crate::limits::STATEMENTS;
use crate::procedure::{
    Annotation, ClauseKind, Kind, Local, Loop, Manner, Parameter, Procedure, Statement,
};
use nom::Parser as _;
use nom::combinator::opt;
use nom::multi::{many0, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, separated_pair};

pub(super) const CLAUSES: &[(&[&str], ClauseKind)] = &[
    (&["requires"], ClauseKind::Requires),
    (&["ensures"], ClauseKind::Ensures),
    (&["rely"], ClauseKind::Rely),
    (&["guar"], ClauseKind::Guar),
    (&["always"], ClauseKind::Always),
];

const MANNERS: &[(&[&str], Manner)] =
    &[(&["partial"], Manner::Partial), (&["atomic"], Manner::Atomic)];

pub(super) const PARALLEL: &[&str] = &["∥", "||"];
pub(super) const CLOSERS: &[&str] = &["end", "od", "fi", "else", "until", ")"];

impl<'a> Parser<'a> {
    pub(super) fn procedure(&self, input: &'a str) -> Parsed<'a, Procedure> {
        let (rest, manner) = self.lookup(input, MANNERS).unwrap_or((input, Manner::Total));
        let (rest, name) =
            preceded(self.token(&["procedure"]), |input| self.name(input)).parse(rest)?;
        let groups = separated_list0(self.maybe(&[","]), |input| self.parameter_group(input));
        let (rest, params) =
            opt(delimited(self.maybe(&["("]), groups, self.token(&[")"]))).parse(rest)?;
        let result = separated_pair(|it| self.name(it), self.token(&[":"]), |it| self.ty(it));
        let result = result.map(|(name, ty)| Local { name, ty, is_ghost: false });
        let (rest, result) = opt(preceded(self.maybe(&["returns"]), result)).parse(rest)?;
        let keyword = |input| {
            self.lookup(input, CLAUSES).or_else(|_| self.expect(input, "a clause of the contract"))
        };
        let (rest, clauses) = many0((keyword, |input| self.plain_formula(input))).parse(rest)?;
        let (rest, (_, using, locals, body, _)) = (
            self.token(&["begin"]),
            |input| self.using(input),
            many0(|input| self.locals(input)),
            |input| self.block(input),
            self.token(&["end"]),
        )
            .parse(rest)?;
        let params = params.into_iter().flatten().flatten().collect();
        let (span, locals) = (self.span(input, rest), locals.into_iter().flatten().collect());
        Ok((rest, Procedure { name, span, manner, params, result, clauses, using, locals, body }))
    }

    /// Skips the word `ghost`, unless it is a name here.
    fn ghost(&self, input: &'a str) -> (&'a str, bool) {
        match self.maybe(&["ghost"])(input) {
            Ok((rest, _)) if self.maybe(&[":", ","])(rest).is_err() => (rest, true),
            _ => (input, false),
        }
    }

    /// `[ghost] [var] a, b : T`
    fn parameter_group(&self, input: &'a str) -> Parsed<'a, Vec<Parameter>> {
        let (rest, is_ghost) = self.ghost(input);
        let (rest, by_name) = opt(self.maybe(&["var"])).parse(rest)?;
        let names = separated_list1(self.token(&[","]), |input| self.name(input));
        let (rest, (names, ty)) =
            separated_pair(names, self.token(&[":"]), |input| self.ty(input)).parse(rest)?;
        let is_by_name = by_name.is_some();
        let parameter = |name| Parameter { name, ty: ty.clone(), is_by_name, is_ghost };
        Ok((rest, names.into_iter().map(parameter).collect()))
    }

    /// `[ghost] local a, b : T, c : U`
    pub(super) fn locals(&self, input: &'a str) -> Parsed<'a, Vec<Local>> {
        let (rest, is_ghost) = self.ghost(input);
        let (rest, _) = self.maybe(&["local"])(rest)?;
        let (rest, typed) = self.typed(rest, Self::name)?;
        let (rest, _) = opt(self.maybe(&[";"])).parse(rest)?;
        Ok((rest, typed.into_iter().map(|(name, ty)| Local { name, ty, is_ghost }).collect()))
    }

    /// A formula that cannot run on into the statement after it, as the body of a binder could.
    pub(super) fn plain_formula(&self, input: &'a str) -> Parsed<'a, Expr> {
        self.read(input, Grammar::Formula, Commas::InProcedure)
    }

    pub(super) fn using(&self, input: &'a str) -> Parsed<'a, Vec<Citation>> {
        match self.maybe(&["using"])(input) {
            Ok((rest, _)) if !self.is_assignment(input) => self.facts(rest),
            _ => Ok((input, Vec::new())),
        }
    }

    pub(super) fn annotation_of_code(&self, input: &'a str) -> Parsed<'a, Annotation> {
        let (rest, formula) = self.plain_formula(input)?;
        let (rest, using) = self.using(rest)?;
        Ok((rest, Annotation { formula, using }))
    }

    fn invariants(&self, input: &'a str) -> Parsed<'a, Vec<Annotation>> {
        many0(preceded(self.token(&["invariant"]), |input| self.annotation_of_code(input)))
            .parse(input)
    }

    /// Threads, each of which is a sequence. It may be empty.
    fn block(&self, input: &'a str) -> Parsed<'a, Statement> {
        if self.closes(input) {
            return Ok((input, Statement { span: self.span(input, input), kind: Kind::Nil }));
        }
        self.nested(input, || {
            let (rest, threads) =
                separated_list1(self.maybe(PARALLEL), |input| self.statements(input))
                    .parse(input)?;
            self.joined(input, rest, threads, Kind::Parallel)
        })
    }

    fn statements(&self, input: &'a str) -> Parsed<'a, Statement> {
        let (mut rest, first) = self.statement(input)?;
        let mut parts = vec![first];
        while let Ok((after, _)) = self.token(&[";"])(rest) {
            rest = after;
            if self.closes(after) {
                break;
            }
            let (after, next) = self.statement(after)?;
            rest = after;
            parts.push(next);
        }
        self.joined(input, rest, parts, Kind::Sequence)
    }

    fn joined(
        &self,
        start: &'a str,
        rest: &'a str,
        mut parts: Vec<Statement>,
        join: fn(Vec<Statement>) -> Kind,
    ) -> Parsed<'a, Statement> {
        let span = self.span(start, rest);
        self.within(STATEMENTS, parts.len(), span)?;
        Ok((
            rest,
            if parts.len() == 1 { parts.remove(0) } else { Statement { span, kind: join(parts) } },
        ))
    }

    pub(super) fn closes(&self, input: &'a str) -> bool {
        self.maybe(CLOSERS)(input).is_ok() && !self.is_assignment(input)
    }

    fn targets(&self, input: &'a str) -> Parsed<'a, Vec<Expr>> {
        self.maybe_name(input)?;
        separated_list1(self.maybe(&[","]), |input| self.postfix(input, Commas::InProcedure))
            .parse(input)
    }

    pub(super) fn is_assignment(&self, input: &'a str) -> bool {
        (|input| self.maybe_name(input), self.maybe(&[":=", ",", "["])).parse(input).is_ok()
    }

    pub(super) fn statement(&self, input: &'a str) -> Parsed<'a, Statement> {
        if let Ok((inside, _)) = self.maybe(&["("])(input) {
            let (rest, inner) = self.block(inside)?;
            return self.token(&[")"])(rest).map(|(rest, _)| (rest, inner));
        }
        let (rest, kind) = match self.is_assignment(input) {
            true => self.assignment(input)?,
            false => self.compound(input)?,
        };
        Ok((rest, Statement { span: self.span(input, rest), kind }))
    }

    fn assignment(&self, input: &'a str) -> Parsed<'a, Kind> {
        let values = separated_list1(self.maybe(&[","]), |input| self.assigned_value(input));
        let (rest, (targets, values)) =
            separated_pair(|input| self.targets(input), self.token(&[":="]), values)
                .parse(input)?;
        if targets.len() != values.len() {
            let message = format!(
                "syntax error: this assigns to {} but has {}",
                counted(targets.len(), "variable"),
                counted(values.len(), "value"),
            );
            return Err(self.abandon(self.span(input, rest), message));
        }
        Ok((rest, Kind::Assign(targets.into_iter().zip(values).collect())))
    }

    /// A formula, or a call with no arguments.
    fn assigned_value(&self, input: &'a str) -> Parsed<'a, Expr> {
        match (|it| self.maybe_name(it), self.maybe(&["("]), self.maybe(&[")"])).parse(input) {
            Ok((rest, (name, ..))) => {
                let head = self.node(name.span, Form::Name(name.text))?;
                self.finish(input, rest, Form::Call(head, Vec::new()))
            }
            Err(_) => self.plain_formula(input),
        }
    }

    /// Formulas joined by `and then`, and those by `or else`.
    pub(super) fn condition(&self, input: &'a str) -> Parsed<'a, Condition> {
        let and_then = (self.maybe(&["and"]), self.maybe(&["then"]));
        let all = separated_list1(and_then, |input| self.plain_formula(input));
        let (rest, any) =
            separated_list1((self.maybe(&["or"]), self.maybe(&["else"])), all).parse(input)?;
        let span = self.span(input, rest);
        self.within(STATEMENTS, any.iter().map(Vec::len).sum(), span)?;
        Ok((rest, Condition { span, any }))
    }

    /// The invariants, with a variant before, among or after them.
    fn loop_annotations(&self, input: &'a str) -> Parsed<'a, (Vec<Annotation>, Option<Expr>)> {
        let invariants = |input| self.invariants(input);
        let variant = opt(preceded(self.token(&["decreases"]), |input| self.plain_formula(input)));
        let (rest, (mut before, variant, after)) =
            (invariants, variant, invariants).parse(input)?;
        before.extend(after);
        Ok((rest, (before, variant)))
    }

    /// Skips a word that needs an operand. Without one, it is the name of a procedure.
    fn before_operand(&self, word: &'static [&'static str], input: &'a str) -> Option<&'a str> {
        let (rest, _) = self.maybe(word)(input).ok()?;
        (!self.closes(rest) && self.maybe(&[";"])(rest).is_err()).then_some(rest)
    }

    /// A statement that its first word announces, or a call.
    fn compound(&self, input: &'a str) -> Parsed<'a, Kind> {
        let condition = |input| self.condition(input);
        let annotations = |input| self.loop_annotations(input);
        let block = |input| self.block(input).map(|(rest, block)| (rest, Box::new(block)));
        let body = || delimited(self.token(&["do"]), block, self.token(&["od"]));
        let invariants = |input| self.invariants(input);
        let sum = |input| self.sum(input, Commas::InProcedure);
        if let Ok((rest, _)) = self.maybe(&["nil"])(input) {
            Ok((rest, Kind::Nil))
        } else if let Ok((rest, _)) = self.maybe(&["if"])(input) {
            let otherwise = opt(preceded(self.token(&["else"]), block));
            let (rest, (guard, _, then, otherwise, _)) =
                (condition, self.token(&["then"]), block, otherwise, self.token(&["fi"]))
                    .parse(rest)?;
            let nothing = || Box::new(Statement { span: self.span(input, rest), kind: Kind::Nil });
            let branches = [then, otherwise.unwrap_or_else(nothing)];
            Ok((rest, self.branching(self.span(input, rest), guard, branches)?))
        } else if let Ok((rest, _)) = self.maybe(&["while"])(input) {
            let (rest, (condition, (invariants, variant), body)) =
                (condition, annotations, body()).parse(rest)?;
            let it = Loop { guard: condition.first(), invariants, variant, body };
            Ok((rest, self.while_loop(self.span(input, rest), condition, it)?))
        } else if let Some(rest) = self.before_operand(&["repeat"], input) {
            let (rest, (body, _, condition, (invariants, variant))) =
                (block, self.token(&["until"]), condition, annotations).parse(rest)?;
            let it = Loop { guard: condition.first(), invariants, variant, body };
            Ok((rest, self.repeat_loop(self.span(input, rest), condition, it)?))
        } else if let Ok((rest, _)) = self.maybe(&["break"])(input) {
            Ok((rest, Kind::Break))
        } else if let Some(rest) = self.before_operand(&["await"], input) {
            let (rest, guard) = self.plain_formula(rest)?;
            let Ok((rest, _)) = self.maybe(&["then"])(rest) else {
                let nothing = Statement { span: guard.span, kind: Kind::Nil };
                return Ok((rest, Kind::Await(guard, nothing.into())));
            };
            let (rest, (body, _)) = (block, self.token(&["end"])).parse(rest)?;
            Ok((rest, Kind::Await(guard, body)))
        } else if let Ok((rest, counter)) = self.ranging(&["for"], input) {
            let (rest, (low, _, high, invariants, body)) =
                (sum, self.token(&[".."]), sum, invariants, body()).parse(rest)?;
            Ok((rest, Kind::For { counter, bounds: [low, high], invariants, body }))
        } else if let Ok((rest, index)) = self.ranging(PARALLEL, input) {
            let (rest, (set, _, body)) = (sum, self.token(&[".", "·"]), block).parse(rest)?;
            Ok((rest, Kind::Threads { index, set, body }))
        } else if let Ok((rest, _)) = self.maybe(&["atomic"])(input) {
            let (rest, (body, _)) = (block, self.token(&["end"])).parse(rest)?;
            Ok((rest, Kind::Atomic(body)))
        } else if let Ok((rest, _)) = self.maybe(&["assert"])(input) {
            self.annotation_of_code(rest).map(|(rest, it)| (rest, Kind::Assert(it)))
        } else {
            self.call(input)
        }
    }

    /// `KEYWORD name in`
    fn ranging(&self, keyword: &'static [&'static str], input: &'a str) -> Parsed<'a, Name> {
        delimited(self.maybe(keyword), |input| self.name(input), self.token(&["∈", "in"]))
            .parse(input)
    }

    fn call(&self, input: &'a str) -> Parsed<'a, Kind> {
        let Ok((rest, name)) = self.maybe_name(input) else {
            return self.expect(input, "a statement");
        };
        if let Some(message) = self.misplaced(&name.text, rest) {
            return Err(self.abandon(name.span, message));
        }
        let arguments = separated_list0(self.token(&[","]), |input| self.plain_formula(input));
        let (rest, arguments) =
            opt(delimited(self.maybe(&["("]), arguments, self.token(&[")"]))).parse(rest)?;
        Ok((rest, Kind::Call(name, arguments.unwrap_or_default())))
    }

    /// What is wrong, if a word that starts a statement is plainly not meant as a call.
    fn misplaced(&self, word: &str, rest: &'a str) -> Option<&'static str> {
        let has_operand = || self.any_word(rest).is_ok() && !self.closes(rest);
        // A declaration that is itself wrong has a better error, and may well be in its place.
        let declaration = self.maybe(&["local"])(rest).map_or(rest, |it| it.0);
        match word {
            "local" | "ghost" if has_operand() && self.typed(declaration, Self::name).is_ok() => {
                Some("syntax error: locals are declared straight after `begin`")
            }
            _ if self.maybe(&["="])(rest).is_ok() => {
                Some("syntax error: an assignment is written with `:=`")
            }
            _ => None,
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
