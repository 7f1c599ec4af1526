//! A theorem `rely r ⋒ guar g ⋒ {p}; X:[q] ≽ code` as a program. Any part on the left may be missing.

use super::{Unfit, Writer, Written};
use crate::procedures::places;
use crate::{Span, problem};
use rgcert_checker::{TermId, TypeId};
use rgcert_explorer::program::{Basic, Claim, Code, Program, Site};
use rgcert_solver::builder::FactId;
use rgcert_syntax::ast::Theorem;

const NO_CONTRACT: &str = "it does not have the form `rely r ⋒ guar g ⋒ {p}; X:[q] ≽ code`";

struct Reader<'w, 'a> {
    writer: &'w mut Writer<'a>,
    /// Of the claim.
    span: Span,
    /// Where the last statement of the code was found in the source.
    cursor: usize,
}

pub fn program(writer: &mut Writer, theorem: &Theorem, fact: FactId) -> Written<Program> {
    let statement = writer.builder.fact(fact).statement.clone();
    let sides = writer.builder.terms.as_call(statement.conclusion, "refines");
    let [contract, code] = sides.ok_or(NO_CONTRACT)?;
    let span = problem::span(theorem.claim.shows.span);
    let mut program = Program {
        site: writer.site(problem::span(theorem.claim.name.span), &theorem.claim.name.text),
        start: writer.builder.fresh("start", TypeId::STATE)?,
        requires: Vec::new(),
        relies: Some(Vec::new()),
        always: Vec::new(),
        guarantees: Vec::new(),
        ensures: Vec::new(),
        must_end: false,
        locals: Vec::new(),
        code: Code::NIL,
    };
    for &premise in &statement.premises {
        program.requires.push(writer.builder.terms.lambda(TypeId::STATE, premise)?);
    }
    let mut reader = Reader { writer, span, cursor: span.start };
    reader.contract(contract, &mut program)?;
    let sign = reader.writer.source.text[span.start..span.end].find('≽');
    reader.cursor = span.start + sign.unwrap_or(0);
    program.code = reader.thread(code, None)?;
    Ok(program)
}

impl Reader<'_, '_> {
    /// The name and the arguments of the built-in at the top, once definitions are unfolded.
    fn shape(&mut self, mut term: TermId) -> Written<(&'static str, Vec<TermId>)> {
        loop {
            self.writer.grow()?;
            let builder = &mut *self.writer.builder;
            let (head, arguments) = builder.terms.spine(term);
            match builder.definition(head) {
                Some(body) => term = builder.terms.apply_all(body, &arguments)?,
                None => {
                    return Ok((builder.terms.builtin_name(head).unwrap_or_default(), arguments));
                }
            }
        }
    }

    /// Terms have no positions, so this looks for the text. If it is not there, the claim stands in.
    fn site(&mut self, text: &str) -> Site {
        let source = &self.writer.source.text[..self.span.end];
        let ahead = source[self.cursor..].find(text).map(|at| self.cursor + at);
        self.cursor = ahead.map_or(self.cursor, |at| at + text.len());
        let start = ahead.or_else(|| source.rfind(text));
        self.writer
            .site(start.map_or(self.span, |start| Span { start, end: start + text.len() }), text)
    }

    fn claims(&mut self, role: &str, formula: TermId) -> Written<Vec<Claim>> {
        let builder = &mut *self.writer.builder;
        let count = if builder.terms.type_of(formula) == TypeId::REL { 2 } else { 1 };
        let states = &places::implicit_states(builder)?[..count];
        let (whole, mut claims) = (builder.terms.apply_all(formula, states)?, Vec::new());
        for conjunct in builder.flatten("and", whole) {
            let term = self.writer.builder.abstraction(states, conjunct)?;
            let text = self.writer.builder.show(term)?;
            claims.push(Claim {
                term,
                description: format!("{role} `{text}`"),
                site: self.site(&text),
            });
        }
        Ok(claims)
    }

    fn only_changing(&mut self, frame: TermId) -> Written<TermId> {
        let terms = &mut self.writer.builder.terms;
        let others = terms.call("compl", &[frame], TypeId::VARS)?;
        Ok(terms.call("id_on", &[others], TypeId::REL)?)
    }

    fn contract(&mut self, term: TermId, program: &mut Program) -> Written<()> {
        let (name, arguments) = self.shape(term)?;
        match (name, &arguments[..]) {
            ("conj", parts) => parts.iter().try_for_each(|&it| self.contract(it, program))?,
            ("seq", &[first, rest]) => {
                self.precondition(first, program)?;
                self.contract(rest, program)?;
            }
            ("rely", &[rely]) => program.relies.get_or_insert_default().push(rely),
            ("guar", &[it]) => program.guarantees.extend(self.claims("the guarantee", it)?),
            ("frame", &[frame, inner]) => {
                let (term, site) = (self.only_changing(frame)?, self.writer.site(self.span, ""));
                let description = format!("the frame `{}`", self.writer.builder.show(frame)?);
                program.guarantees.push(Claim { term, description, site });
                self.contract(inner, program)?;
            }
            ("spec" | "partial_spec", &[post]) => {
                program.ensures.extend(self.claims("the postcondition", post)?);
                program.must_end |= name == "spec";
            }
            ("term", []) => program.must_end = true,
            ("chaos", []) => {}
            _ => return Err(NO_CONTRACT.into()),
        }
        Ok(())
    }

    fn precondition(&mut self, term: TermId, program: &mut Program) -> Written<()> {
        match self.shape(term)? {
            ("assert", condition) => program.requires.extend(condition),
            ("seq", parts) => parts.iter().try_for_each(|&it| self.precondition(it, program))?,
            _ => return Err(NO_CONTRACT.into()),
        }
        Ok(())
    }

    /// Code that takes no step lets nobody else take one, which the explorer does not model.
    fn thread(&mut self, term: TermId, frame: Option<TermId>) -> Written<Code> {
        self.writer.is_first = true;
        let code = self.code(term, frame)?;
        if self.writer.is_first {
            Err("its code, or a thread of it, may take no step".into())
        } else {
            Ok(code)
        }
    }

    fn guard(&mut self, keyword: &str, guard: TermId) -> Written<(Site, Code, TermId)> {
        let builder = &mut *self.writer.builder;
        let nil = builder.command("nil", &[])?;
        let shown = builder.command("while", &[guard, nil]).and_then(|it| builder.show(it))?;
        let condition = shown.trim_start_matches("while").rsplit_once("do").unwrap_or_default().0;
        let site = self.site(&format!("{keyword} {}", condition.trim()));
        let (evaluation, value) = self.writer.evaluated(site, guard, TypeId::BOOL)?;
        Ok((site, evaluation, value))
    }

    /// A frame can stand only around an atomic step.
    fn code(&mut self, term: TermId, frame: Option<TermId>) -> Written<Code> {
        let (name, arguments) = self.shape(term)?;
        let site = |this: &mut Self| this.writer.builder.show(term).map(|it| this.site(&it));
        Ok(match (name, &arguments[..], frame) {
            ("frame", &[frame, inner], None) => self.code(inner, Some(frame))?,
            ("atomic_spec", &[pre, relation], _) if self.writer.builder.is_everywhere(pre) => {
                let (site, mut parts) = (site(self)?, vec![relation]);
                parts.extend(frame.map(|it| self.only_changing(it)).transpose()?);
                let relation = places::relation(self.writer.builder, |builder, states| {
                    let parts = parts.iter().map(|&it| builder.terms.apply_all(it, &states));
                    let parts = parts.collect::<Result<Vec<_>, _>>()?;
                    builder.conjunction(&parts)
                })?;
                self.writer.atomic(site, relation)?
            }
            ("compare_and_swap", &[cell, expected, desired], None) => {
                let (site, terms) = (site(self)?, &self.writer.builder.terms);
                let [Some(cell), Some(expected), Some(desired)] =
                    [cell, expected, desired].map(|it| places::Place::named(terms, it))
                else {
                    return Err("a variable of it is a parameter".into());
                };
                let relation = places::relation(self.writer.builder, |builder, [now, next]| {
                    let (old, new) = (cell.value(builder, now)?, cell.value(builder, next)?);
                    let sides = [old, expected.value(builder, now)?];
                    let cases =
                        [builder.formula("equal", &sides)?, desired.value(builder, now)?, old];
                    let value =
                        builder.terms.call("if_else", &cases, builder.terms.type_of(old))?;
                    let frame =
                        places::only_changes(builder, std::slice::from_ref(&cell), [now, next])?;
                    let effect = builder.formula("equal", &[new, value])?;
                    builder.conjunction(&[frame, effect])
                })?;
                self.writer.atomic(site, relation)?
            }
            ("nil", [], None) => Code::NIL,
            ("idle", [], None) => site(self).map(|site| self.writer.step(site, Basic::Idle))?,
            ("pgm", &[it], None)
                if self.writer.builder.is_constant(it, "id") && !self.writer.is_first =>
            {
                Code::Do(site(self)?, Basic::Idle)
            }
            ("assert", &[condition], None) => {
                let (site, claims) = (site(self)?, self.claims("the assertion", condition)?);
                let is_immediate = self.writer.is_first;
                Code::Do(site, Basic::Check { bindings: Vec::new(), claims, is_immediate })
            }
            ("assign", &[variable, value], None) => {
                let site = site(self)?;
                self.writer.assignment(site, variable, value)?
            }
            ("seq", &[first, second], None) => {
                Code::Sequence(vec![self.code(first, None)?, self.code(second, None)?])
            }
            ("conditional", &[guard, then, otherwise], None) => {
                let (_, evaluation, value) = self.guard("if", guard)?;
                let branches = [self.code(then, None)?, self.code(otherwise, None)?];
                Code::Sequence(vec![evaluation, Code::If(value, branches.into())])
            }
            ("while", &[guard, body], None) => {
                let (site, evaluation, value) = self.guard("while", guard)?;
                Code::Loop(site, value, [evaluation, self.code(body, None)?].into())
            }
            ("choice", options, None) => {
                let (was_first, mut is_first, mut codes) =
                    (self.writer.is_first, false, Vec::new());
                for &option in options {
                    self.writer.is_first = was_first;
                    codes.push(self.code(option, None)?);
                    is_first |= self.writer.is_first;
                }
                self.writer.is_first = is_first;
                Code::Choice(codes)
            }
            ("par", _, None) => {
                let threads =
                    arguments.iter().flat_map(|&it| self.writer.builder.flatten("par", it));
                let threads = Vec::from_iter(threads).into_iter().map(|it| self.thread(it, None));
                Code::Parallel(threads.collect::<Written<_>>()?)
            }
            ("Parallel", &[set, function], None) => {
                let builder = &mut *self.writer.builder;
                let name = builder.terms.binder_name(function).unwrap_or("i").to_owned();
                let index = builder.variable_for(function, &name)?;
                let body = builder.terms.apply(function, index)?;
                Code::Threads { index, set, body: self.thread(body, None)?.into() }
            }
            _ => {
                let shown = self.writer.builder.show(term)?;
                return Err(Unfit(format!("`{shown}` is not code that can be run")));
            }
        })
    }
}
