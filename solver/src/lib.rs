//! Proving and refuting formulas over booleans, integers, finite sets, arrays, states and relations.
//! This crate is a part of `rgcert` with no stable interface. Programs should use `rgcert-prover`.
//!
//! Proofs are made in a [`builder`], which the other untrusted stages use too.
//!
//! The solver denies the goal and searches for a contradiction (`search`, on top of `sat`).
//! Theories take part by adding clauses, each with an `inference` that can prove it: `formulas` and
//! `unfold` for connectives and definitions, `ground` and `congruence` for operators and equality,
//! `arithmetic`, `quantifiers` with `triggers`, and `relations` with `closure`. `replay`, `detours`
//! and `direct` turn a contradiction into proof nodes. Otherwise `model` proposes values, and
//! `evaluate` confirms them.

mod arithmetic;
mod budget;
pub mod builder;
mod closure;
mod congruence;
mod detours;
mod direct;
mod evaluate;
mod focus;
mod formulas;
mod ground;
mod inference;
pub mod limits;
mod model;
mod quantifiers;
mod relations;
mod replay;
mod sat;
mod search;
mod triggers;
mod unfold;

use crate::builder::{Builder, Built, Stop, Thm};
use budget::Halt;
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
    /// Neither a proof nor a counterexample was found within the budget.
    Unknown,
    Stopped(Stop),
}

#[derive(Clone, Debug, Default)]
pub struct Counterexample {
    /// Which part of the formula fails, in words, if that says more than the formula itself.
    pub reason: Option<String>,
    /// Lines such as `before: x = 0, y = 1`.
    pub values: Vec<String>,
    model: Arc<evaluate::Model>,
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
    if let Some(thm) = part_by_part(builder, problem, steps).map_err(Unproved::Stopped)? {
        return Ok(thm);
    }
    decide(builder, problem, steps)
}

/// The three conditions of `tolerates` have shorter proofs apart, which also share nodes. If one
/// fails, it is the whole that a counterexample has to explain.
fn part_by_part(builder: &mut Builder, problem: Problem, steps: usize) -> Built<Option<Thm>> {
    let is_given = |&fact: &Thm| builder.head_name(builder.conclusion(fact)) == Some("tolerates");
    if builder.head_name(problem.goal) != Some("tolerates") || problem.facts.iter().any(is_given) {
        return Ok(None);
    }
    let Some(unfolded) = builder.rewrite("tolerates-interference", problem.goal)? else {
        return Ok(None);
    };
    let (mut rest, mut parts) = (Some(builder.right(unfolded)?), Vec::new());
    while let Some(formula) = rest {
        let halves = builder.terms.as_call::<2>(formula, "and");
        rest = halves.map(|it| it[1]);
        let goal = halves.map_or(formula, |it| it[0]);
        match decide(builder, Problem { goal, ..problem }, steps / 10) {
            Ok(thm) => parts.push(thm),
            Err(Unproved::Stopped(stop)) => return Err(stop),
            Err(_) => return Ok(None),
        }
    }
    let last = builder.forward("and-intro", &parts[1..])?;
    let all = builder.forward("and-intro", &[parts[0], last])?;
    builder.forward("iff-backward", &[unfolded, all]).map(Some)
}

fn decide(builder: &mut Builder, problem: Problem, steps: usize) -> Result<Thm, Unproved> {
    if let Some(focus) = Focus::on(builder, problem).map_err(Unproved::Stopped)? {
        match search(builder, Unfolder::with(focus), problem, steps) {
            Err(Unproved::Unknown) => {}
            answer => return answer,
        }
    }
    search(builder, Unfolder::default(), problem, steps)
}

fn search(
    builder: &mut Builder,
    mut unfolder: Unfolder,
    problem: Problem,
    steps: usize,
) -> Result<Thm, Unproved> {
    builder.begin_proviso();
    let mut solver = Solver::new(builder, &mut unfolder, problem, steps);
    let outcome = solver.solve();
    solver.builder.count_work((steps - solver.budget.left) / STEPS_PER_UNIT_OF_WORK);
    match outcome {
        Ok(Outcome::Proved(thm)) => Ok(thm),
        Ok(Outcome::False(counterexample)) => Err(Unproved::False(counterexample)),
        Ok(Outcome::Unknown) | Err(Halt::OutOfSteps) => Err(Unproved::Unknown),
        Err(Halt::Stopped(stop)) => Err(Unproved::Stopped(stop)),
    }
}
