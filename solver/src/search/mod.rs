//! The search for a refutation. It names no theory but linear arithmetic.
//!
//! Its variables are the subformulas themselves. Only what is *relevant* gets a value and reaches
//! the theories: the facts, the denied goal, and whatever it takes to make those true. When that
//! much is consistent, each [`Theory`] looks for a lemma that the assignment violates.

mod classes;
mod comparisons;
mod formulas;
mod ground;
mod replay;
mod state;
mod theory;

pub use classes::Classes;
pub use ground::Meaning;
pub use state::{Item, Kind, Problem, Purpose, Solver};
pub use theory::{Application, Progress, Stage, Theories, Theory};

use crate::Counterexample;
use crate::budget::{Halt, Searched};
use crate::builder::Thm;
use crate::inference::Inference;
use crate::sat::Lit;
use state::ChoiceId;
use std::rc::Rc;

pub enum Outcome {
    Proved(Thm),
    False(Counterexample),
    Unknown,
}

impl Solver<'_> {
    /// Solves another problem within `steps` of this one's budget.
    pub fn solve_other(
        &mut self,
        problem: Problem,
        theories: Theories,
        steps: usize,
    ) -> Searched<Outcome> {
        let steps = steps.min(self.budget.left);
        let mut other = Solver::new(self.builder, self.unfolder, problem, steps);
        let outcome = other.solve(theories);
        self.budget.spend(steps - other.budget.left)?;
        match outcome {
            Err(Halt::OutOfSteps) => Ok(Outcome::Unknown),
            outcome => outcome,
        }
    }

    pub fn solve(&mut self, mut theories: Theories) -> Searched<Outcome> {
        let denial = self.builder.formula("not", &[self.problem.goal])?;
        let denial = self.builder.assume(denial)?;
        for &fact in [denial].iter().chain(self.problem.facts) {
            self.add_lemma(None, Inference::theorem(self.builder, fact));
        }
        self.restart();
        loop {
            self.analyse_new_formulas(&mut theories)?;
            if let Some(conflict) = self.sat.propagate() {
                return Ok(match self.problem.purpose {
                    Purpose::ShortPaths => Outcome::Unknown,
                    _ => Outcome::Proved(self.replay(conflict, self.problem.goal)?),
                });
            }
            self.undo_backtracked();
            self.budget.spend(1 + std::mem::take(&mut self.sat.work))?;
            if !self.follow_relevant(&mut theories)? || !self.check_bounds()? {
                continue;
            }
            if let Some(lit) = self.next_decision() {
                self.decide(lit);
            } else if let Some(outcome) = self.refine(&mut theories)? {
                return Ok(outcome);
            }
        }
    }

    /// Makes progress from an assignment that satisfies every relevant formula, cheap means first.
    fn refine(&mut self, theories: &mut Theories) -> Searched<Option<Outcome>> {
        self.budget.spend(4 * self.relevant.len())?;
        let equations = self.relevant_literals().filter_map(|(lit, formula)| match formula.kind {
            Kind::Equation(a, b) => Some((lit.is_positive(), [formula.term, a, b])),
            _ => None,
        });
        self.classes = Rc::new(Classes::of(equations));
        for stage in Stage::ALL {
            for theory in theories.iter_mut() {
                match theory.refine(self, stage)? {
                    Progress::None => continue,
                    Progress::Lemmas => self.restart(),
                    Progress::Step => {}
                    Progress::Refuted(found) => return Ok(Some(Outcome::False(found))),
                }
                return Ok(None);
            }
        }
        Ok(Some(Outcome::Unknown))
    }

    /// Spreads relevance as far as it goes without a decision. `false` if that added clauses.
    fn follow_relevant(&mut self, theories: &mut Theories) -> Searched<bool> {
        loop {
            let mut open = std::mem::take(&mut self.open);
            self.budget.spend(open.len() / 2)?;
            open.retain(|&choice| !self.settle(choice));
            self.open = open;
            if self.followed == self.relevant.len() {
                return Ok(true);
            }
            while let Some(&item) = self.relevant.get(self.followed) {
                self.budget.spend(3)?;
                if !self.enter(theories, item)? {
                    return Ok(false);
                }
                self.followed += 1;
                for choice in self.needs.get(&Some(item)).cloned().unwrap_or_default() {
                    if !self.settle(choice) {
                        self.open.push(choice);
                    }
                }
            }
        }
    }

    /// Takes in a newly relevant item. `false` if that added clauses.
    fn enter(&mut self, theories: &mut Theories, item: Item) -> Searched<bool> {
        let term = match item {
            Item::Term(term) => term,
            Item::Lit(lit) => match self.formulas[lit.var()].kind {
                Kind::Folded => return self.unfold_definition(lit).map(|()| false),
                Kind::Forall { has_witness: false } if !lit.is_positive() => {
                    return self.add_witness(theories, lit).map(|()| false);
                }
                Kind::Comparison(at) => {
                    if !self.assert_comparison(at, lit)? {
                        return Ok(false);
                    }
                    self.formulas[lit.var()].term
                }
                _ => self.formulas[lit.var()].term,
            },
        };
        for part in self.ground.get(&term).map(|it| it.parts.clone()).unwrap_or_default() {
            self.make_relevant(Item::Term(part));
        }
        Ok(true)
    }

    /// A literal of the most active open choice, preferably one that changes nothing.
    fn next_decision(&self) -> Option<Lit> {
        let unassigned = |&choice: &ChoiceId| {
            let lits = self.choices[choice as usize].iter().copied();
            lits.filter(|&lit| self.sat.value(lit).is_none())
        };
        let activity =
            |choice: &&ChoiceId| unassigned(choice).map(|it| self.sat.activity(it)).max();
        let choice = self.open.iter().rev().max_by_key(activity)?;
        unassigned(choice).min_by_key(|&lit| {
            match self.holds_in_simplex(lit).or(self.sat.last_value(lit)) {
                Some(true) => 0,
                None => 1,
                Some(false) => 2,
            }
        })
    }
}
