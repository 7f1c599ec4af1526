//! Sequences and conditionals, and evaluating values before a statement.

use super::{Lowered, Lowerer, unusable};
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Kind, Operand, Role, Shape, Statement};
use crate::typing::Typer;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rgcert_syntax::ast::Expr;
use rgcert_syntax::procedure as ast;

/// A value that code has to evaluate first, with the variable that then stands for it.
#[derive(Clone)]
pub(super) struct Evaluated {
    /// What the printed code calls the variable.
    pub name: String,
    pub variable: TermId,
    /// In σ.
    pub value: TermId,
}

impl<'a> Lowerer<'_, 'a> {
    pub(super) fn statement(&mut self, statement: &'a ast::Statement) -> Lowered<Statement<'a>> {
        let span = statement.span;
        self.builder.begin_step();
        if let Some((callee, call)) = self.called_by(statement)? {
            return self.call_statement(span, &callee, &call);
        }
        match &statement.kind {
            ast::Kind::Nil => Ok(self.sequence(span, Vec::new())?),
            ast::Kind::Assert(assertion) => {
                let clauses = self.annotations(Role::Assertion, std::slice::from_ref(assertion))?;
                let (mentions, nil) =
                    (self.mentions_of(&clauses)?, self.sequence(span, Vec::new())?);
                Ok(Statement { kind: Kind::Assert(clauses), mentions, ..nil })
            }
            ast::Kind::Sequence(parts) => {
                let parts = parts.iter().map(|it| self.statement(it)).collect::<Lowered<_>>()?;
                Ok(self.sequence(span, parts)?)
            }
            ast::Kind::Assign(pairs) => self.assignment(span, pairs),
            ast::Kind::Atomic(body) => self.atomic(span, None, body),
            ast::Kind::Await(guard, body) => self.atomic(span, Some(guard), body),
            ast::Kind::If { guard, then, otherwise } => {
                self.conditional(span, guard, [then, otherwise])
            }
            ast::Kind::While(it) => self.written_loop(span, it, Shape::While),
            ast::Kind::Repeat(it) => self.written_loop(span, it, Shape::Repeat),
            ast::Kind::Break => {
                unusable(span, "`break` can leave only a `while` or a `repeat` of its own thread")
            }
            ast::Kind::Flagged(flag, body) => {
                let place = self.bind_local(flag)?;
                self.procedures.ghosts.extend(self.ghost_guard.is_some().then_some(place.variable));
                let body = self.statement(body)?;
                self.scope.locals.pop();
                Ok(body)
            }
            ast::Kind::For { counter, bounds, invariants, body } => {
                self.counting(span, counter, bounds, invariants, body)
            }
            ast::Kind::Call(..) => unreachable!("it is an invocation"),
            ast::Kind::Parallel(threads) => self.parallel(span, threads),
            ast::Kind::Threads { index, set, body } => self.indexed_threads(span, index, set, body),
        }
    }

    /// A statement that writes and mentions what its parts do, and also reads the terms.
    pub(super) fn compound(
        &mut self,
        span: Span,
        code: TermId,
        reads: &[TermId],
        parts: &[&Statement],
    ) -> Built<Statement<'a>> {
        let mut mentions = Mentions::of(self.builder, reads)?;
        parts.iter().for_each(|part| mentions.add(&part.mentions));
        let writes = places::union(parts.iter().flat_map(|part| part.writes.clone()));
        Ok(Statement { span, code, kind: Kind::Nil, writes, mentions })
    }

    /// Widens the places of a statement, outside which the variables mean nothing.
    pub(super) fn hide(&self, statement: &mut Statement, variables: &[TermId]) {
        statement.writes = places::without(self.builder, &statement.writes, variables);
        statement.mentions.places =
            places::without(self.builder, &statement.mentions.places, variables);
    }

    pub(super) fn sequence(
        &mut self,
        span: Span,
        parts: Vec<Statement<'a>>,
    ) -> Built<Statement<'a>> {
        let flat = |part: Statement<'a>| match part.kind {
            Kind::Sequence(inner) => inner,
            _ => vec![part],
        };
        let parts = Vec::from_iter(parts.into_iter().flat_map(flat));
        let mut codes =
            parts.iter().rev().filter(|it| !matches!(it.kind, Kind::Assert(_))).map(|it| it.code);
        let last = codes.next().map_or_else(|| self.builder.command("nil", &[]), Ok)?;
        let code = codes.try_fold(last, |rest, code| self.builder.command("seq", &[code, rest]))?;
        let whole = self.compound(span, code, &[], &Vec::from_iter(&parts))?;
        Ok(if parts.is_empty() {
            whole
        } else {
            Statement { kind: Kind::Sequence(parts), ..whole }
        })
    }

    fn conditional(
        &mut self,
        span: Span,
        guard: &Expr,
        [then, otherwise]: [&'a ast::Statement; 2],
    ) -> Lowered<Statement<'a>> {
        let mut condition = [self.value(guard, Some(TypeId::BOOL))?];
        let branches = self.guarded_by(condition[0], |this| -> Lowered<_> {
            Ok([this.statement(then)?, this.statement(otherwise)?])
        })?;
        let indices = self.family_indices(guard.span, &mut condition)?;
        let guard = self.expression(guard.span, condition[0])?;
        let code =
            self.builder.command("conditional", &[guard, branches[0].code, branches[1].code])?;
        let whole = self.compound(span, code, &condition, &[&branches[0], &branches[1]])?;
        self.after_each(
            &indices,
            Statement { kind: Kind::If { guard, branches: branches.into() }, ..whole },
        )
    }

    /// The term of type `expr` that computes a value.
    pub(super) fn expression(&mut self, span: Span, value: TermId) -> Lowered<TermId> {
        Ok(Typer::code(self.builder, &mut self.scope, span, value)?)
    }

    pub(super) fn operand(&mut self, span: Span, evaluated: &Evaluated) -> Lowered<Operand> {
        Ok(Operand {
            variable: evaluated.variable,
            expression: self.expression(span, evaluated.value)?,
        })
    }

    /// The value itself if it reads no variable. Otherwise a variable for it, which joins `evaluated`.
    pub(super) fn evaluate_first(
        &mut self,
        name: &str,
        value: TermId,
        evaluated: &mut Vec<Evaluated>,
    ) -> Built<TermId> {
        if !self.builder.mentions(value, &[self.now]) {
            return Ok(value);
        }
        let variable = self.fresh(name, self.builder.terms.type_of(value))?;
        let namesakes = evaluated
            .iter()
            .filter(|it| it.name.trim_end_matches(char::is_numeric) == name)
            .count();
        let name = if namesakes == 0 { name.into() } else { format!("{name}{}", namesakes + 1) };
        evaluated.push(Evaluated { name, variable, value });
        Ok(variable)
    }

    /// An expression cannot name `m[i]` while `i` is unknown. So this puts a variable for each index
    /// of a family that reads the state, and returns them in an order in which to evaluate them.
    pub(super) fn family_indices(
        &mut self,
        span: Span,
        values: &mut [TermId],
    ) -> Lowered<Vec<Evaluated>> {
        let mut indices = Vec::new();
        loop {
            let has_computed_index = |&term: &TermId| {
                let (place, state) = places::read_by(&self.builder.terms, term)?;
                let is_element = state == self.now
                    && !place.indices.is_empty()
                    && place.is_variable(self.builder);
                let is_computed = |&it: &TermId| {
                    self.builder.terms.is_closed(it) && self.builder.mentions(it, &[self.now])
                };
                (is_element && is_computed(&place.indices[0])).then_some((term, place))
            };
            // The oldest holds no other.
            let elements = self.builder.subterms(values);
            let Some((element, place)) =
                elements.iter().filter_map(has_computed_index).min_by_key(|it| it.0)
            else {
                return Ok(indices);
            };
            // Evaluating the index early must not rule out an order of reads that could matter.
            let unknown = self.fresh("element", self.builder.terms.type_of(element))?;
            let others = values.iter().map(|&it| self.builder.replace(it, &[(element, unknown)]));
            let others = others.collect::<Built<Vec<_>>>()?;
            if !self.is_steady(&place.indices)? && !self.is_steady(&others)? {
                let family = self.name_of(place.variable);
                return unusable(
                    span,
                    format!(
                        "the environment can change the index of the family `{family}` and another variable that this reads; read the index into a local first"
                    ),
                );
            }
            let index = self.evaluate_first("index", place.indices[0], &mut indices)?;
            let named = Place { indices: vec![index], ..place }.value(self.builder, self.now)?;
            for value in values.iter_mut() {
                *value = self.builder.replace(*value, &[(element, named)])?;
            }
        }
    }

    /// `⋁ v1 . ⋁ v2 . (⟦e1⟧v1 ∥ ⟦e2⟧v2); code`
    pub(super) fn let_code(
        &mut self,
        operands: &[Operand],
        evaluated: &[Evaluated],
        code: TermId,
    ) -> Built<TermId> {
        let readings =
            operands.iter().map(|it| self.builder.evaluation(it.expression, it.variable));
        let readings = readings.collect::<Built<Vec<_>>>()?;
        let reading = self.builder.join("par", &readings)?;
        let whole = self.builder.command("seq", &[reading, code])?;
        evaluated.iter().rev().try_fold(whole, |code, it| self.choice(&it.name, it.variable, code))
    }

    /// The statement, after the values have been evaluated together, with their reads in any order.
    pub(super) fn after_all(
        &mut self,
        evaluated: &[Evaluated],
        body: Statement<'a>,
    ) -> Lowered<Statement<'a>> {
        if evaluated.is_empty() {
            return Ok(body);
        }
        let operands =
            evaluated.iter().map(|it| self.operand(body.span, it)).collect::<Lowered<Vec<_>>>()?;
        let code = self.let_code(&operands, evaluated, body.code)?;
        let values = Vec::from_iter(evaluated.iter().map(|it| it.value));
        let mut whole = self.compound(body.span, code, &values, &[&body])?;
        self.hide(&mut whole, &Vec::from_iter(evaluated.iter().map(|it| it.variable)));
        Ok(Statement { kind: Kind::Let(operands, Box::new(body)), ..whole })
    }

    /// The statement, after the values have been evaluated one after the other.
    pub(super) fn after_each(
        &mut self,
        evaluated: &[Evaluated],
        body: Statement<'a>,
    ) -> Lowered<Statement<'a>> {
        evaluated.chunks(1).rev().try_fold(body, |body, one| self.after_all(one, body))
    }
}
