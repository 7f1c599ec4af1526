//! What a proof tells an analysis besides its result. Keeping it changes no proof.

use crate::analysis::{Check, Value, Verdict};
use crate::problem;
use crate::source::Problem;
use indexmap::IndexMap;
use rgcert_solver::Counterexample;
use rgcert_syntax::Span;
use std::cell::RefCell;

#[derive(Default)]
pub struct Journal {
    /// By span and claim. A condition may come up on several paths.
    checks: RefCell<IndexMap<([usize; 2], String), Verdict>>,
    evidence: RefCell<Vec<(Problem, Evidence)>>,
}

/// What the words of a problem say, as data.
#[derive(Clone, Default)]
pub struct Evidence {
    pub counterexample: Vec<Value>,
    pub hints: Vec<String>,
}

impl Journal {
    /// The worst verdict stands.
    pub fn note_check(&self, span: Span, claim: String, verdict: Verdict) {
        let mut checks = self.checks.borrow_mut();
        let known = checks.entry(([span.start, span.end], claim)).or_insert(verdict);
        *known = known.or_worse(verdict);
    }

    pub fn note_evidence(&self, problem: &Problem, evidence: Evidence) {
        self.evidence.borrow_mut().push((problem.clone(), evidence));
    }

    pub fn evidence_for(&self, problem: &Problem) -> Evidence {
        let all = self.evidence.borrow();
        let own =
            all.iter().find(|it| it.0.span == problem.span && it.0.message == problem.message);
        own.map(|it| it.1.clone()).unwrap_or_default()
    }

    /// In the order of the text.
    pub fn checks(&self) -> Vec<Check> {
        let check = |(([start, end], claim), verdict): (([usize; 2], _), _)| Check {
            span: problem::span(Span { start, end }),
            claim,
            verdict,
        };
        let mut checks = Vec::from_iter(self.checks.take().into_iter().map(check));
        checks.sort_by_key(|check| check.span.start);
        checks
    }
}

pub fn values(found: &Counterexample) -> Vec<Value> {
    let value = |it: &rgcert_solver::Assignment| Value {
        state: it.state.clone(),
        name: it.name.clone(),
        value: it.value.clone(),
    };
    found.assignments.iter().map(value).collect()
}
