//! Proving and refuting formulas over booleans, integers, finite sets, arrays, states and relations.
//! This crate is a part of `rgcert` with no stable interface. Programs should use `rgcert-prover`.
//!
//! Proofs are made in a [`builder`], which the other untrusted stages use too.
//!
//! The solver denies the goal and searches for a contradiction (`search`, on top of `sat`,
//! `arithmetic` and `unfold`). The `theories` take part by adding clauses, each with an `inference`
//! that can prove it. `detours` and `direct` shorten the proof of a contradiction. Otherwise values
//! are proposed, and `evaluate` confirms them. `parts` takes a goal apart where the whole is harder.

mod arithmetic;
mod budget;
pub mod builder;
mod detours;
mod direct;
mod evaluate;
mod focus;
mod inference;
pub mod limits;
mod parts;
mod presburger;
mod sat;
mod search;
mod theories;
mod unfold;

pub use evaluate::{Model, Table, Value, operate, value_in};

use crate::builder::{Builder, Built, Stop, Thm};
use budget::{Halt, Searched};
use focus::Focus;
use rgcert_checker::TermId;
use search::{Outcome, Problem, Purpose, Solver};
use std::sync::Arc;
use unfold::Unfolder;

/// The full budget for one proviso.
pub const STEPS: usize = 20_000_000;
const STEPS_PER_UNIT_OF_WORK: usize = 4;

#[derive(Clone, Debug)]
pub enum Unproved {
    /// The formula is false, as evaluating it on these values confirms.
    False(Counterexample),
    /// Neither a proof nor a counterexample was found, and there was nothing more to try.
    Unknown,
    /// The budget ran out first.
    OutOfSteps,
    Stopped(Stop),
}

impl From<Stop> for Unproved {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

#[derive(Clone, Debug)]
pub struct Counterexample {
    /// Which part of the formula fails, in words, if that says more than the formula itself.
    pub reason: Option<String>,
    /// Lines such as `before: x = 0, y = 1`.
    pub values: Vec<String>,
    /// The same, one by one.
    pub assignments: Vec<Assignment>,
    model: Arc<evaluate::Model>,
    /// The formula that is false in the model.
    goal: TermId,
}

#[derive(Clone, Debug)]
pub struct Assignment {
    /// For a program variable: the name of the state, such as `before`.
    pub state: Option<String>,
    pub name: String,
    pub value: String,
}

impl Counterexample {
    /// The line with the values of the constants, the parameters and the bound variables.
    pub fn given(&self) -> Option<String> {
        self.values.first().filter(|line| line.starts_with("with ")).cloned()
    }

    /// The value that any closed term has here, for a message.
    pub fn value(&self, builder: &Builder, term: TermId) -> String {
        evaluate::shown(builder, &self.model, term)
    }

    /// The innermost conjunct that is false here, for a message, if the formula has several.
    pub fn failing_conjunct(&self, builder: &mut Builder) -> Built<Option<String>> {
        evaluate::failing_conjunct(builder, &self.model, self.goal)
    }

    pub fn holds(&self, builder: &Builder, formula: TermId) -> bool {
        self.value(builder, formula) == "true"
    }
}

/// Proves `goal` from `facts` in `steps`. The result assumes nothing that the facts do not.
/// `closure` is a relation that the user offers as a bound on a closure `r^*` in the goal.
pub fn prove_within(
    builder: &mut Builder,
    facts: &[Thm],
    goal: TermId,
    closure: Option<TermId>,
    steps: usize,
) -> Result<Thm, Unproved> {
    if let Some(&fact) = facts.iter().find(|&&fact| builder.conclusion(fact) == goal) {
        return Ok(fact);
    }
    if let Some([left, right]) = builder.terms.as_call(goal, "equal")
        && left == right
    {
        return builder.refl(left).map_err(Unproved::Stopped);
    }
    let problem = Problem { facts, goal, closure_hint: closure, purpose: Purpose::Decide };
    if let Some(thm) = parts::tolerance(builder, problem, steps)? {
        return Ok(thm);
    }
    match decide(builder, problem, steps) {
        Err(open @ (Unproved::Unknown | Unproved::OutOfSteps)) if steps >= STEPS => {
            let found = parts::refute_one(builder, problem, steps)?;
            Err(found.map_or(open, Unproved::False))
        }
        answer => answer,
    }
}

fn decide(builder: &mut Builder, problem: Problem, steps: usize) -> Result<Thm, Unproved> {
    let facts = problem.facts.iter().map(|&fact| builder.conclusion(fact));
    let terms: Vec<_> = facts.chain([problem.goal]).chain(problem.closure_hint).collect();
    if let Some(focus) = Focus::on(builder, &terms, prove_lemma)? {
        match search(builder, Unfolder::with(focus), problem, steps) {
            Err(Unproved::Unknown | Unproved::OutOfSteps) => {}
            answer => return answer,
        }
    }
    search(builder, Unfolder::default(), problem, steps)
}

fn prove_lemma(builder: &mut Builder, goal: TermId) -> Searched<Thm> {
    let purpose = Purpose::Lemma { closures: 0 };
    let problem = Problem { facts: &[], goal, closure_hint: None, purpose };
    match Solver::new(builder, &mut Unfolder::default(), problem, STEPS).solve(theories::all())? {
        Outcome::Proved(thm) => Ok(thm),
        _ => Err(Halt::OutOfSteps),
    }
}

fn search(
    builder: &mut Builder,
    mut unfolder: Unfolder,
    problem: Problem,
    steps: usize,
) -> Result<Thm, Unproved> {
    builder.begin_proviso();
    let mut solver = Solver::new(builder, &mut unfolder, problem, steps);
    let outcome = solver.solve(theories::all());
    solver.builder.count_work((steps - solver.budget.left) / STEPS_PER_UNIT_OF_WORK);
    match outcome {
        Ok(Outcome::Proved(thm)) => Ok(thm),
        Ok(Outcome::False(counterexample)) => Err(Unproved::False(counterexample)),
        Ok(Outcome::Unknown) => Err(Unproved::Unknown),
        Err(Halt::OutOfSteps) => Err(Unproved::OutOfSteps),
        Err(Halt::Stopped(stop)) => Err(Unproved::Stopped(stop)),
    }
}
