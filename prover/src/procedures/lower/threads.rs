//! Threads.

use super::{Lowered, Lowerer, unusable};
use crate::procedures::program::{Contract, Kind, Owner, Statement, Thread};
use crate::procedures::storage::combine;
use rgcert_checker::{TermId, Type};
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Name};
use rgcert_syntax::procedure::{self as ast, Manner};

fn takes_no_step(statement: &Statement) -> bool {
    match &statement.kind {
        Kind::Nil | Kind::Assert(_) => true,
        Kind::Sequence(parts) => parts.iter().all(takes_no_step),
        _ => false,
    }
}

impl<'a> Lowerer<'_, 'a> {
    /// The statement, made to let other threads run. `nil ∥ c` has no run in which `c` takes a step.
    pub(super) fn as_thread(&mut self, statement: Statement<'a>) -> Built<Statement<'a>> {
        if !takes_no_step(&statement) {
            return Ok(statement);
        }
        let (span, code) = (statement.span, self.builder.command("idle", &[])?);
        let idle = Statement { kind: Kind::Idle, ..self.compound(span, code, &[], &[])? };
        match statement.kind {
            Kind::Nil => Ok(idle),
            _ => self.sequence(span, vec![statement, idle]),
        }
    }

    fn thread(&mut self, statement: &'a ast::Statement) -> Lowered<Thread<'a>> {
        // A thread relies on nobody changing what it reads, a callee's own reads apart.
        let outer = self.steady.take();
        let thread = match self.called_by(statement)? {
            Some((main, call))
                if call.target.is_none() && self.manner_of(&main) != Manner::Atomic =>
            {
                self.call(statement.span, &main, &call).map(|it| it.0)
            }
            _ => self.statement(statement).and_then(|it| self.anonymous_thread(it)),
        };
        self.steady = outer;
        thread
    }

    fn anonymous_thread(&mut self, statement: Statement<'a>) -> Lowered<Thread<'a>> {
        let statement = self.as_thread(statement)?;
        let mut contract = Contract {
            relies: self.unchanged(&statement.mentions.places, statement.span)?,
            guarantees: self.within_arrays(&statement.writes, statement.span)?,
            frame: statement.writes.clone(),
            ..Contract::default()
        };
        contract.clauses_mut().for_each(|it| it.owner = Some(Owner::Thread(statement.span)));
        Ok(Thread { statement, contract, is_call: false })
    }

    pub(super) fn parallel(
        &mut self,
        span: Span,
        parts: &'a [ast::Statement],
    ) -> Lowered<Statement<'a>> {
        let (outer, mut threads) = (self.copies.clone(), Vec::new());
        for part in parts {
            threads.push(self.thread(part)?);
            let used = self.here(&self.procedures.storage.needs(part));
            combine(&mut self.copies, &used, usize::saturating_add);
        }
        self.copies = outer;
        let statements = Vec::from_iter(threads.iter().map(|it| &it.statement));
        let code =
            self.builder.join("par", &Vec::from_iter(statements.iter().map(|it| it.code)))?;
        let whole = self.compound(span, code, &[], &statements)?;
        Ok(Statement { kind: Kind::Parallel(threads), ..whole })
    }

    pub(super) fn indexed_threads(
        &mut self,
        span: Span,
        name: &Name,
        range: &Expr,
        body: &'a ast::Statement,
    ) -> Lowered<Statement<'a>> {
        let mut set = [self.value(range, None)?];
        let Type::Set(ty) = self.builder.terms.types.get(self.builder.terms.type_of(set[0])) else {
            return unusable(
                range.span,
                "threads range over a finite set, as in `∥ i ∈ {1 .. N} . S`",
            );
        };
        let index: TermId = self.fresh(&name.text, ty)?;
        self.bind(name, index)?;
        self.threads.push(index);
        let thread = self.guarded_by(set[0], |this| this.thread(body))?;
        self.threads.pop();
        self.scope.locals.pop();

        let (hoisted, mut evaluated) = (self.family_indices(range.span, &mut set)?, Vec::new());
        let set = self.evaluate_first("threads", set[0], &mut evaluated)?;
        let function = self.builder.terms.bind_named(&name.text, index, thread.statement.code)?;
        let code = self.builder.command("Parallel", &[set, function])?;
        let mut whole = self.compound(span, code, &[], &[&thread.statement])?;
        self.hide(&mut whole, &[index]);
        let whole =
            Statement { kind: Kind::Threads { index, set, thread: Box::new(thread) }, ..whole };
        let whole = self.after_all(&evaluated, whole)?;
        self.after_each(&hoisted, whole)
    }
}
