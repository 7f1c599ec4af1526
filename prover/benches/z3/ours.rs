//! Asking the solver alone about formulas of a checked theory.

use super::{Answer, Problem, Result};
use cpu_time::ThreadTime;
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, Theory, TypeId};
use rgcert_solver::builder::Builder;
use rgcert_solver::{STEPS, Unproved, prove_within};
use std::collections::HashMap;

/// A builder with the library and the declarations of a theory.
pub struct Session<'a> {
    theory: &'a Theory,
    builder: Builder,
    copied: HashMap<TermId, TermId>,
}

impl<'a> Session<'a> {
    pub fn of(theory: &'a Theory) -> Result<Self> {
        #[expect(deprecated, reason = "nothing else gives the solver its laws")]
        let builder = rgcert_prover::library::load().0;
        let mut session = Self { theory, builder, copied: HashMap::new() };
        for (at, declaration) in theory.declarations().iter().enumerate() {
            let kind = match declaration.kind {
                Kind::Definition(body) => Kind::Definition(session.term(body)?),
                other => other,
            };
            let ty = session.ty(declaration.ty)?;
            session.builder.declare(&declaration.name, ty, kind)?;
            if at + 1 == theory.terms().variables().len() {
                session.builder.close_state()?;
            }
        }
        Ok(session)
    }

    /// The time includes making the proof, whose every node the kernel's rules check.
    pub fn solve(&mut self, problem: &Problem) -> Result<Answer> {
        let (goal, mut facts) = (self.term(problem.claim)?, Vec::new());
        self.builder.begin_step();
        for &assumption in &problem.assumptions {
            let formula = self.term(assumption)?;
            facts.push(self.builder.assume(formula)?);
        }
        let start = ThreadTime::now();
        let verdict = match prove_within(&mut self.builder, &facts, goal, None, STEPS) {
            Ok(_) => Some(true),
            Err(Unproved::False(_)) => Some(false),
            Err(_) => None,
        };
        Ok(Answer { verdict, seconds: start.elapsed().as_secs_f64() })
    }

    fn ty(&mut self, ty: TypeId) -> Result<TypeId> {
        let shape = self.theory.terms().types.get(ty).try_map(|it| self.ty(it))?;
        Ok(self.builder.terms.types.make(shape)?)
    }

    fn term(&mut self, term: TermId) -> Result<TermId> {
        if let Some(&known) = self.copied.get(&term) {
            return Ok(known);
        }
        let (old, ty) = (self.theory.terms(), self.ty(self.theory.terms().type_of(term))?);
        let new = match old.get(term) {
            Term::App(function, argument) => {
                let parts = [self.term(function)?, self.term(argument)?];
                self.builder.terms.apply(parts[0], parts[1])
            }
            Term::Lam(from, body) => {
                let (from, body) = (self.ty(from)?, self.term(body)?);
                self.builder.terms.lambda(from, body)
            }
            Term::Builtin(..) => {
                self.builder.terms.builtin(old.builtin_name(term).ok_or("no name")?, ty)
            }
            Term::Declared(index) => self.builder.terms.declared(index),
            // The solver's own variables must not take this name.
            Term::Free(index, _) => self.builder.terms.free(&format!("given{index}"), ty),
            Term::Bound(index, _) => self.builder.terms.bound(index, ty),
            Term::Number(_) => {
                self.builder.terms.number(old.as_number(term).ok_or("no number")?.clone())
            }
        }?;
        self.copied.insert(term, new);
        Ok(new)
    }
}
