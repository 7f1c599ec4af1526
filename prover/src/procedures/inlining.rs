//! A procedure as a program for the explorer: each call is replaced by its body, and loops lose their
//! annotations.

use super::places;
use super::program::{Call, Clause, Instance, Kind, Loop, MapTerms, Role, Shape, Statement};
use crate::exploring::{Writer, Written};
use crate::{Source, Span, problem};
use rgcert_checker::TypeId;
use rgcert_explorer::program::{Basic, Claim, Code, Program, Site};
use rgcert_solver::builder::FactId;
use std::sync::Arc;

/// Gives the instance whose theorem a fact is, with its source.
type Callees<'c, 'i, 'a> = &'c mut dyn FnMut(FactId) -> Option<(&'i Instance<'a>, Arc<Source>)>;

struct Inliner<'c, 'w, 'i, 'a> {
    writer: &'c mut Writer<'w>,
    callees: Callees<'c, 'i, 'a>,
}

pub fn inlined<'c>(
    writer: &'c mut Writer,
    instance: &Instance,
    callees: Callees<'c, '_, '_>,
) -> Written<Program> {
    let (mut inliner, contract) = (Inliner { writer, callees }, &instance.contract);
    let terms = |clauses: &[Clause]| clauses.iter().map(|it| it.term).collect();
    let is_open = contract.relies.iter().any(|it| it.role == Role::Rely);
    Ok(Program {
        site: inliner.site(instance.name().span, &[]),
        start: instance.start,
        requires: terms(&contract.requires),
        relies: is_open.then(|| terms(&contract.relies)),
        always: inliner.claims(&contract.always, ""),
        guarantees: inliner.claims(&contract.guarantees, ""),
        ensures: inliner.claims(&contract.ensures, ""),
        must_end: !contract.is_partial,
        locals: instance.private.iter().copied().collect(),
        code: inliner.code(&instance.body)?,
    })
}

impl Inliner<'_, '_, '_, '_> {
    /// The text ends before the first of the words.
    fn site(&mut self, span: rgcert_syntax::Span, words: &[&str]) -> Site {
        let (source, Span { start, end }) = (self.writer.source.clone(), problem::span(span));
        let text = &source.text[start..end];
        let length =
            words.iter().filter_map(|word| find_word(text, word)).min().unwrap_or(text.len());
        let text = text[..length].trim_end();
        self.writer.site(Span { start, end: start + text.len() }, text)
    }

    fn claims(&mut self, clauses: &[Clause], whose: &str) -> Vec<Claim> {
        let claim = |clause: &Clause| {
            let role = match clause.role {
                Role::Requires => "`requires`",
                Role::Ensures => "`ensures`",
                Role::Always => "`always`",
                Role::Assertion => "assertion",
                _ => "guarantee",
            };
            let description = format!("the {role} `{}`{whose}", clause.text);
            Claim { term: clause.term, description, site: self.site(clause.span, &[]) }
        };
        clauses.iter().map(claim).collect()
    }

    fn thread(&mut self, statement: &Statement) -> Written<Code> {
        self.writer.is_first = true;
        let code = self.code(statement);
        self.writer.is_first = false;
        code
    }

    fn code(&mut self, statement: &Statement) -> Written<Code> {
        self.writer.grow()?;
        let site = match statement.kind {
            Kind::Atomic(_) => self.site(statement.span, &[]),
            _ => self.site(statement.span, &["then", "invariant", "decreases", "do"]),
        };
        Ok(match &statement.kind {
            Kind::Nil => Code::NIL,
            Kind::Idle => self.writer.step(site, Basic::Idle),
            Kind::Assert(clauses) => {
                let (claims, is_immediate) = (self.claims(clauses, ""), false);
                Code::Do(site, Basic::Check { bindings: Vec::new(), claims, is_immediate })
            }
            Kind::Sequence(parts) => {
                Code::Sequence(parts.iter().map(|it| self.code(it)).collect::<Written<_>>()?)
            }
            Kind::Assign { variable, value } => self.writer.assignment(site, *variable, *value)?,
            Kind::Atomic(relation) => self.writer.atomic(site, *relation)?,
            Kind::Let(operands, body) => {
                let operands =
                    Vec::from_iter(operands.iter().map(|it| (it.variable, it.expression)));
                Code::Sequence(vec![self.writer.evaluation(site, &operands)?, self.code(body)?])
            }
            Kind::If { guard, branches } => {
                let (evaluation, value) = self.writer.evaluated(site, *guard, TypeId::BOOL)?;
                let branches = [self.code(&branches[0])?, self.code(&branches[1])?];
                Code::Sequence(vec![evaluation, Code::If(value, branches.into())])
            }
            Kind::Loop(it) => self.repetition(site, statement.span, it)?,
            Kind::Call(call) => self.call(site, call)?,
            Kind::Parallel(threads) => {
                let threads = threads.iter().map(|it| self.thread(&it.statement));
                Code::Parallel(threads.collect::<Written<_>>()?)
            }
            Kind::Threads { index, set, thread } => Code::Threads {
                index: *index,
                set: *set,
                body: self.thread(&thread.statement)?.into(),
            },
        })
    }

    fn repetition(
        &mut self,
        mut site: Site,
        span: rgcert_syntax::Span,
        it: &Loop,
    ) -> Written<Code> {
        let mut head = Vec::new();
        if it.shape == Shape::Repeat {
            head.push(self.code(&it.body)?);
            let text = &self.writer.source.text[span.start..span.end];
            if let Some(at) = text.rfind("until") {
                let until = rgcert_syntax::Span { start: span.start + at, ..span };
                site = self.site(until, &["invariant", "decreases"]);
            }
        }
        for index in &it.indices {
            head.push(self.writer.evaluation(site, &[(index.variable, index.expression)])?);
        }
        let (evaluation, value) = self.writer.evaluated(site, it.guard, TypeId::BOOL)?;
        head.push(evaluation);
        let (condition, body) = match it.shape {
            Shape::Repeat => (self.writer.builder.formula("not", &[value])?, Code::NIL),
            _ => (value, self.code(&it.body)?),
        };
        Ok(Code::Loop(site, condition, [Code::Sequence(head), body].into()))
    }

    /// What reads the state in which the call starts is kept from then: ghost arguments, and `old`.
    fn call(&mut self, site: Site, call: &Call) -> Written<Code> {
        let (callee, source) =
            (self.callees)(call.fact).ok_or("a procedure that it calls has an error")?;
        let builder = &mut *self.writer.builder;
        let [now, _] = places::implicit_states(builder)?;
        let (params, old) = (
            builder.fact(call.fact).statement.params.clone(),
            builder.fresh("old", TypeId::STATE)?,
        );
        let (mut pairs, mut bindings) = (vec![(callee.start, old)], Vec::new());
        for (param, mut argument) in params.into_iter().zip(call.arguments.iter().copied()) {
            if builder.mentions(argument, &[now]) {
                let function = builder.terms.bind(now, argument)?;
                argument = builder.fresh("argument", builder.terms.type_of(argument))?;
                bindings.push((argument, function));
            }
            pairs.push((param, argument));
        }
        let mut required = [&callee.contract.requires[..], &callee.contract.always].concat();
        let (mut body, mut uses_old) = (callee.body.clone(), false);
        let mut put_in = |term| {
            uses_old |= builder.mentions(term, &[callee.start]);
            Ok(builder.terms.substitute(term, &[], &pairs)?)
        };
        required.map_terms(&mut put_in)?;
        body.map_terms(&mut put_in)?;
        if uses_old {
            bindings.push((old, builder.terms.bind(now, now)?));
        }

        let (caller, is_immediate) =
            (std::mem::replace(&mut self.writer.source, source), self.writer.is_first);
        let claims = self.claims(&required, &format!(" of `{}`", callee.name().text));
        let is_needed = !claims.is_empty() || !bindings.is_empty();
        let entry =
            is_needed.then_some(Code::Do(site, Basic::Check { bindings, claims, is_immediate }));
        let body = self.code(&body)?;
        self.writer.source = caller;
        Ok(Code::Sequence(entry.into_iter().chain([body]).collect()))
    }
}

fn find_word(text: &str, word: &str) -> Option<usize> {
    let is_whole = |&at: &usize| {
        text[..at].ends_with(char::is_whitespace)
            && text[at + word.len()..].starts_with(char::is_whitespace)
    };
    text.match_indices(word).map(|it| it.0).find(is_whole)
}
