//! Describing several ways through some code by one predicate, so that what follows is executed once.

use super::Executor;
use super::context::Context;
use super::path::{Entry, Point};
use super::rules::Rule;
use super::statements::Open;
use super::trace::Event;
use crate::procedures::program::{Kind, Statement, all_of};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Thm};
use rustc_hash::FxHashSet;

/// With more conditionals than this, the solver cannot afford to try each way through them.
pub const FEW_CONDITIONALS: usize = 4;
/// A summary follows from the cases just merged, and from the summaries before it.
const FACTS_FOR_A_SUMMARY: usize = 10;

pub fn count_conditionals(statement: &Statement) -> usize {
    match &statement.kind {
        Kind::Sequence(parts) => parts.iter().map(count_conditionals).sum(),
        Kind::If { branches, .. } => 1 + branches.iter().map(count_conditionals).sum::<usize>(),
        Kind::Let(_, body) => count_conditionals(body),
        Kind::Loop(it) => count_conditionals(&it.body),
        Kind::Parallel(threads) => threads.iter().map(|it| count_conditionals(&it.statement)).sum(),
        Kind::Threads { thread, .. } => count_conditionals(&thread.statement),
        Kind::Atomic(_) => 1,
        Kind::Nil | Kind::Idle | Kind::Assert(_) | Kind::Assign { .. } | Kind::Call(_) => 0,
    }
}

/// `λ t . ∃ witnesses . common ∧ (case ∨ … ∨ case)`, with a case for each exit.
pub struct Description {
    pub predicate: TermId,
    /// For each exit, that the predicate holds of its state.
    pub proofs: Vec<Thm>,
    /// The state `t`, and the variables that the exits introduced.
    state: TermId,
    witnesses: Vec<TermId>,
    cases: Vec<TermId>,
}

impl<'a> Executor<'_, 'a> {
    /// The same code with one exit.
    pub(super) fn merge(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        mut open: Open,
        code: TermId,
    ) -> Built<Open> {
        if open.exits.len() == 1 {
            return Ok(open);
        }
        let exits = std::mem::take(&mut open.exits);
        let Description { predicate, proofs, state, witnesses, cases } =
            self.describe(context, start, &exits, false)?;
        let mut merged = Point { state, ..start.clone() };
        self.fix(&mut merged, state);
        let formula = self.builder.terms.apply(predicate, state)?;
        let supposed = self.assume(&mut merged, formula)?;
        let inside = witnesses
            .iter()
            .try_fold(supposed, |some, &witness| self.obtain(&mut merged, some, witness))?;
        self.learn(&mut merged, &[inside], &[state])?;
        let ways = cases.into_iter().zip(exits.iter().map(|exit| exit.entry)).collect();
        self.push(&mut merged, Entry::Event(Event::Merged { base: start.entry, ways }));
        if self.has_many_branches {
            self.summarise(&mut merged, start, &exits)?;
        }
        self.forget(context, &mut merged)?;
        let from = context.from(start.state);
        Ok(Open::ending(merged, start, move |this, post, each| {
            let theorem = open.finish(this, predicate, proofs)?;
            this.apply(Rule::Weaken, from, &[code, predicate], post, &[theorem, each])
        }))
    }

    /// What the exits know beyond `start`. With `is_brief`, only what bears on the final values.
    pub(super) fn describe(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        exits: &[Point],
        is_brief: bool,
    ) -> Built<Description> {
        // The state of a single exit can be `t` itself.
        let is_single = exits.len() == 1;
        let state = if is_single { exits[0].state } else { self.fresh_state()? };
        let (mut introduced, mut known) = (Vec::new(), Vec::new());
        for exit in exits {
            let mut variables = self.introduced(exit, start);
            variables.retain(|&it| it != state);
            let mut conjuncts = self.final_values(exit, state, is_single)?;
            let mut facts = Vec::from_iter(self.fact_formulas(exit, start.entry));
            facts.reverse();
            if is_brief {
                facts = self.bearing_on(
                    &Vec::from_iter(conjuncts.iter().map(|it| it.0)),
                    facts,
                    &variables,
                );
            }
            for fact in facts {
                conjuncts.push((fact, self.builder.assume(fact)?));
            }
            if !is_brief {
                let [here, there] = [state, exit.state]
                    .map(|it| all_of(self.builder, &context.promises.always, &[it]));
                conjuncts.extend(Some(here?).zip(self.recall(exit, there?)?));
            }
            introduced.extend(variables);
            known.push(indexmap::IndexMap::<_, _>::from_iter(conjuncts));
        }
        let common = Vec::from_iter(
            known[0].keys().copied().filter(|it| known.iter().all(|each| each.contains_key(it))),
        );
        let is_common = FxHashSet::from_iter(common.iter().copied());
        let own = |each: &indexmap::IndexMap<TermId, Thm>| {
            Vec::from_iter(each.keys().copied().filter(|it| !is_common.contains(it)))
        };
        let cases = known
            .iter()
            .map(|each| self.builder.conjunction(&own(each)))
            .collect::<Built<Vec<_>>>()?;
        let halves = [self.builder.conjunction(&common)?, self.builder.disjunction(&cases)?];
        let body = self.builder.conjunction(&halves)?;
        let introduced = FxHashSet::from_iter(introduced);
        let mut witnesses = self.builder.terms.free_variables(&[body]);
        witnesses.retain(|it| introduced.contains(it));
        witnesses.sort_unstable();
        let some = self.builder.exists(&witnesses, body)?;
        let predicate = self.builder.abstraction(&[state], some)?;

        let mut proofs = Vec::new();
        for (at, (exit, each)) in exits.iter().zip(&known).enumerate() {
            let [shared, case] = [&common, &own(each)].map(|formulas| {
                self.builder.conjoin(&Vec::from_iter(formulas.iter().map(|it| each[it])))
            });
            let chosen = self.choose(&witnesses, exit, start)?;
            let mut values = Vec::from_iter(witnesses.iter().copied().zip(chosen.clone()));
            values.push((state, exit.state));
            let here = cases.iter().map(|&it| self.builder.terms.substitute(it, &[], &values));
            let here = here.collect::<Result<Vec<_>, _>>()?;
            let case = self.builder.one_of(&here, at, case?)?;
            let inside = self.builder.conjoin(&[shared?, case])?;
            let goal = self.builder.terms.apply(predicate, exit.state)?;
            proofs.push(self.builder.exhibit(goal, &chosen, inside)?);
        }
        Ok(Description { predicate, proofs, state, witnesses, cases })
    }

    /// A value for each witness at this exit. Those of other exits may have any, but it has to be a
    /// term that `expand` can write here.
    fn choose(&mut self, witnesses: &[TermId], exit: &Point, start: &Point) -> Built<Vec<TermId>> {
        let own = self.introduced(exit, start);
        let value = |&witness: &TermId| {
            Ok(match self.builder.terms.type_of(witness) {
                _ if own.contains(&witness) => witness,
                TypeId::STATE => start.state,
                ty => {
                    let truth = self.builder.formula("true", &[])?;
                    let any = self.builder.terms.call("embed", &[truth], TypeId::VAL)?;
                    self.builder.terms.call("project", &[any], ty)?
                }
            })
        };
        witnesses.iter().map(value).collect()
    }

    /// The variables that were fixed, obtained or evaluated since `start`.
    fn introduced(&self, exit: &Point, start: &Point) -> Vec<TermId> {
        let variable = |at: usize| match self.entries[at].1 {
            Entry::Fix(variable)
            | Entry::Obtain { witness: variable, .. }
            | Entry::Operand(variable) => Some(variable),
            _ => None,
        };
        self.since(exit, start.entry).filter_map(variable).collect()
    }

    /// Equations for the cells of `state`, each with its proof for the state of the exit.
    fn final_values(
        &mut self,
        exit: &Point,
        state: TermId,
        is_single: bool,
    ) -> Built<Vec<(TermId, Thm)>> {
        let mut cells = Vec::from_iter(
            exit.equations.iter().filter(|it| it.1.owner == exit.state).map(|it| *it.0),
        );
        cells.sort_unstable();
        if !is_single {
            let tracked = self
                .cells
                .iter()
                .map(|it| it.value(self.builder, exit.state))
                .collect::<Built<Vec<_>>>()?;
            cells.retain(|it| !tracked.contains(it));
            cells.extend(tracked);
            cells.extend(self.instance.mentions.is_opaque.then_some(exit.state));
        }
        let equation = |cell: TermId| {
            let theorem = self.simplify(exit, cell)?;
            let sides = [
                self.builder.terms.substitute(cell, &[], &[(exit.state, state)])?,
                self.builder.right(theorem)?,
            ];
            Ok((self.builder.formula("equal", &sides)?, theorem))
        };
        cells.into_iter().map(equation).collect()
    }

    /// The facts that mention none of the variables, or that are linked by them to the formulas.
    fn bearing_on(
        &self,
        formulas: &[TermId],
        facts: Vec<TermId>,
        variables: &[TermId],
    ) -> Vec<TermId> {
        let own = |formulas: &[TermId]| {
            let mut found = self.builder.terms.free_variables(formulas);
            found.retain(|it| variables.contains(it));
            found
        };
        let (mut linked, mentioned) = (
            FxHashSet::from_iter(own(formulas)),
            Vec::from_iter(facts.iter().map(|&it| own(&[it]))),
        );
        loop {
            let count = linked.len();
            for variables in &mentioned {
                if variables.iter().any(|it| linked.contains(it)) {
                    linked.extend(variables);
                }
            }
            if linked.len() == count {
                let kept = facts
                    .into_iter()
                    .zip(&mentioned)
                    .filter(|it| it.1.iter().all(|it| linked.contains(it)));
                return kept.map(|it| it.0).collect();
            }
        }
    }

    /// Adds facts that hold after any of the exits, so that later conditions need no case split:
    /// bounds on each integer that differs, and the conjuncts of the contract and the invariants.
    pub(super) fn summarise(
        &mut self,
        merged: &mut Point,
        start: &Point,
        exits: &[Point],
    ) -> Built<()> {
        let (mut changed, mut measures) = (Vec::new(), indexmap::IndexSet::new());
        for cell in self.cells.clone() {
            let now = cell.value(self.builder, merged.state)?;
            changed.extend((self.value_at(merged, now)? == now).then_some(now));
        }
        measures.extend(&changed);
        let ensures =
            self.labels(&self.instance.contract.ensures, &[self.instance.start, merged.state])?;
        let mut aims = Vec::from_iter(ensures.into_iter().map(|it| it.0));
        for &invariant in &self.invariants {
            aims.push(self.builder.terms.apply(invariant, merged.state)?);
        }
        let mut guesses = indexmap::IndexSet::new();
        for aim in aims {
            let has_changed =
                |it: &TermId| self.builder.subterms(&[*it]).iter().any(|it| changed.contains(it));
            // A sum such as `x + y` may have tighter bounds than its parts.
            measures.extend(self.builder.terms.spine(aim).1.into_iter().filter(has_changed));
            let aim = self.value_at(merged, aim)?;
            guesses.extend(
                self.builder.subterms(&[aim]).iter().any(|it| changed.contains(it)).then_some(aim),
            );
        }
        measures.retain(|&it| self.builder.terms.type_of(it) == TypeId::INT);
        let mut bounds = indexmap::IndexSet::new();
        for now in measures {
            for point in exits.iter().chain([start]) {
                let then =
                    self.builder.terms.substitute(now, &[], &[(merged.state, point.state)])?;
                let then = self.value_at(point, then)?;
                bounds.extend([
                    self.builder.formula("less_eq", &[now, then])?,
                    self.builder.formula("less_eq", &[then, now])?,
                ]);
            }
        }
        bounds
            .into_iter()
            .chain(guesses)
            .try_for_each(|guess| self.attempt_fact(merged, guess, FACTS_FOR_A_SUMMARY))
    }
}
