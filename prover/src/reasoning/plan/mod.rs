//! Finding where and how the laws of a hint apply.
//!
//! The planner only guesses. It matches shapes, and leaves it to `silent` and to the provisos to
//! show that a guess is right. Each implicit rewrite (matching `nil`, leaving a guarantee
//! behind) has a cost, and cheaper plans are tried first.

mod commands;
mod sites;
mod unknowns;

use super::law::{Law, related};
use super::shape::Shapes;
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::{Builder, Built};
use rgcert_solver::limits::Level;
use rustc_hash::FxHashMap;
use sites::Surroundings;
use unknowns::State;

/// What one search for plans may add to [`Builder::work`], and what an attempt to match counts as.
const WORK_LIMIT: usize = 6_000_000;
const ATTEMPT: usize = 10;

/// One use of a law.
#[derive(Clone, Debug)]
pub struct Application<'l> {
    pub law: &'l Law,
    pub values: Vec<TermId>,
    /// Whether an equation is used from right to left.
    pub reversed: bool,
    /// The whole command, with `hole` applied to `binders` in the place of the law.
    pub context: TermId,
    pub hole: TermId,
    /// The variables bound around the hole, outermost first. The values may mention them.
    pub binders: Vec<TermId>,
}

#[derive(Clone, Debug)]
pub struct Plan<'l> {
    pub applications: Vec<Application<'l>>,
    /// How many pairs of formulas differ in their text, and so have to be proved equivalent.
    pub inexact: u32,
    /// The variables that nothing fixed. They have arbitrary values.
    pub undetermined: Vec<String>,
}

/// How far the planner got, for the error message.
#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    /// The number of laws of the hint that could be applied in turn.
    pub laws: usize,
    /// The command that they gave.
    pub result: Option<TermId>,
    pub exhausted: bool,
}

pub struct Planner<'a> {
    builder: &'a mut Builder,
    shapes: &'a mut Shapes,
    /// The facts after `using`, which can fix variables that occur in premises only.
    using: &'a [Law],
    cost_limit: u32,
    deadline: usize,
    /// The commands reached after some number of laws, each with the least cost of reaching it.
    reached: FxHashMap<(usize, TermId), u32>,
    pub progress: Progress,
}

impl<'a> Planner<'a> {
    pub fn new(
        builder: &'a mut Builder,
        shapes: &'a mut Shapes,
        using: &'a [Law],
        cost_limit: u32,
    ) -> Self {
        Self {
            deadline: builder.work() + WORK_LIMIT,
            builder,
            shapes,
            using,
            cost_limit,
            reached: FxHashMap::default(),
            progress: Progress::default(),
        }
    }

    /// The plans that cost exactly the limit, and take `from` to `to` by one of each `chain` entry.
    pub fn rewrite<'l>(
        &mut self,
        chain: &[Vec<&'l Law>],
        from: TermId,
        to: TermId,
    ) -> Built<Vec<Plan<'l>>> {
        let mut plans = Vec::new();
        self.extend(chain, &mut Vec::new(), [from, from, to], &State::default(), &mut plans)?;
        plans.sort_by_key(|plan| (plan.undetermined.len(), plan.inexact));
        Ok(plans)
    }

    /// The plans by which the conclusion of `law` is `goal` as a whole.
    pub fn conclude<'l>(&mut self, law: &'l Law, goal: TermId) -> Built<Vec<Plan<'l>>> {
        let values = self.unknowns_for(law, 0, &[])?;
        let conclusion = law.at(self.builder, law.conclusion, &values)?;
        let application = Application {
            law,
            values,
            reversed: false,
            context: goal,
            hole: goal,
            binders: Vec::new(),
        };
        let mut plans = Vec::new();
        for state in self.unify(conclusion, goal, &State::default(), 0)? {
            plans.extend(self.complete(std::slice::from_ref(&application), state, &[goal])?);
        }
        plans.sort_by_key(|plan| (plan.undetermined.len(), plan.inexact));
        Ok(plans)
    }

    fn extend<'l>(
        &mut self,
        chain: &[Vec<&'l Law>],
        done: &mut Vec<Application<'l>>,
        [from, current, to]: [TermId; 3],
        state: &State,
        plans: &mut Vec<Plan<'l>>,
    ) -> Built<()> {
        let _level = Level::enter()?;
        if done.len() > self.progress.laws {
            (self.progress.laws, self.progress.result) = (done.len(), Some(current));
        }
        let Some(laws) = chain.get(done.len()) else {
            for state in self.match_command(current, to, state, 0)? {
                if state.cost == self.cost_limit {
                    plans.extend(self.complete(done, state, &[from, to])?);
                }
            }
            return Ok(());
        };
        for &law in laws {
            let Some((_, is_equation)) = related(self.builder, law.conclusion) else { continue };
            for reversed in [false, true].into_iter().take(1 + usize::from(is_equation)) {
                let around =
                    Surroundings::top(law, reversed, done.len(), done.len() + 1 == chain.len());
                for (application, mut state) in self.hits(current, &around, state)? {
                    if self.progress.exhausted {
                        return Ok(());
                    }
                    let next = application.side(self.builder, 1)?;
                    let next = self.view(next, &state)?;
                    // Applying a law to no effect is a last resort.
                    state.cost += if next == self.view(current, &state)? { 2 } else { 0 };
                    if state.cost <= self.cost_limit
                        && self.is_new(done.len() + 1 < chain.len(), done.len(), next, &state)
                    {
                        done.push(application);
                        self.extend(chain, done, [from, next, to], &state, plans)?;
                        done.pop();
                    }
                }
            }
        }
        Ok(())
    }

    /// Different orders of the same rewrites meet in the same command; one of them is enough.
    fn is_new(&mut self, midway: bool, position: usize, command: TermId, state: &State) -> bool {
        if !midway
            || state.inexact > 0
            || !state.deferred.is_empty()
            || !self.unknowns(command).is_empty()
        {
            return true;
        }
        let least = self.reached.entry((position, command)).or_insert(u32::MAX);
        state.cost < std::mem::replace(least, state.cost.min(*least))
    }

    /// Counts one attempt, and tells whether it may go ahead.
    fn affords(&mut self, state: &State) -> bool {
        self.builder.count_work(ATTEMPT);
        self.progress.exhausted |= self.builder.work() > self.deadline;
        state.cost <= self.cost_limit && !self.progress.exhausted
    }

    /// The tidy form of a command, with what is known put in.
    fn view(&mut self, command: TermId, state: &State) -> Built<TermId> {
        let command = self.resolve(command, state)?;
        self.shapes.tidy(self.builder, command)
    }

    /// The variable that stands for the binder at this depth, on both sides of a match.
    fn binder(&mut self, function: TermId, depth: usize) -> Built<TermId> {
        let ty = self.builder.domain(function).ok_or(rgcert_checker::Fault::IllTyped)?;
        Ok(self.builder.terms.free(&format!("§{depth}"), ty)?)
    }

    /// A free variable that is a function of `binders`, so that it can come to mention them.
    fn raised(&mut self, name: &str, mut ty: TypeId, binders: &[TermId]) -> Built<TermId> {
        for &binder in binders.iter().rev() {
            ty =
                self.builder.terms.types.make(Type::Fun(self.builder.terms.type_of(binder), ty))?;
        }
        let function = self.builder.terms.free(name, ty)?;
        Ok(self.builder.terms.apply_all(function, binders)?)
    }

    fn unknowns_for(
        &mut self,
        law: &Law,
        position: usize,
        binders: &[TermId],
    ) -> Built<Vec<TermId>> {
        let mut values = Vec::new();
        for (at, variable) in law.variables.iter().enumerate() {
            let (name, ty) = (
                format!("?{}.{position}.{at}", variable.name),
                self.builder.terms.type_of(variable.term),
            );
            values.push(variable.value.map_or_else(|| self.raised(&name, ty, binders), Ok)?);
        }
        Ok(values)
    }
}

impl Application<'_> {
    /// The whole command before (0) or after (1) the law.
    pub fn side(&self, builder: &mut Builder, side: usize) -> Built<TermId> {
        let (sides, _) = related(builder, self.law.conclusion)
            .ok_or_else(|| rgcert_solver::builder::Stop::Misapplied(self.law.name.clone()))?;
        let mut filling =
            self.law.at(builder, sides[side ^ usize::from(self.reversed)], &self.values)?;
        for &binder in self.binders.iter().rev() {
            filling = builder.terms.bind(binder, filling)?;
        }
        builder.count_walk(self.context);
        Ok(builder.terms.substitute(self.context, &[], &[(self.hole, filling)])?)
    }
}
