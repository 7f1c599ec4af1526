//! A plain interpreter that confirms a witness, and writes it down as a run.
//!
//! It works on the program's own terms, with the solver's evaluator and with nothing open. An
//! assumption counts only if it is certainly true, and a claim is broken only if it is certainly false.

mod data;
mod thread;

use crate::program::{Basic, Claim, Code, Place, Program};
use crate::run::{Action, Actor, Datum, Fault, Run, Step};
use crate::witness::{Deed, Ending, Event, Moment, Witness};
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::Builder;
use rgcert_solver::{Model, Table, Value, operate, value_in};
use thread::Thread;

struct Replay<'a> {
    builder: &'a Builder,
    program: &'a Program,
    witness: &'a Witness,
    /// The constants and the first state.
    model: Model,
    state: &'a [Datum],
    steps: Vec<Step>,
    broken: Option<&'a Claim>,
}

pub fn replay(builder: &Builder, program: &Program, witness: &Witness) -> Option<Run> {
    let (start, model) = (&witness.moments.first()?.state, Model::default());
    let mut replay =
        Replay { builder, program, witness, model, state: start, steps: Vec::new(), broken: None };
    let mut main = replay.start()?;
    let mut lengths = Vec::new();
    for moment in &witness.moments {
        replay.moment(&mut main, moment)?;
        lengths.push(replay.steps.len());
    }
    let fault = match witness.ending {
        Ending::Broken => {
            if replay.broken.is_none() && main.has_ended() {
                let states = [replay.record(start), replay.record(replay.state)];
                replay.check(&main, &program.ensures, &states);
                if replay.steps.is_empty() {
                    replay.show(&Thread { site: replay.broken?.site, ..main }, Action::End);
                }
            }
            let Claim { description, site, .. } = replay.broken?.clone();
            Fault::Broken { description, site }
        }
        Ending::Cycle(from) => {
            replay.repeat(&mut main, from)?;
            replay.steps.truncate(*lengths.last()?);
            Fault::Cycle { from: lengths[from] }
        }
        Ending::Deadlock => {
            Fault::Deadlock(main.running().iter().map(|it| (it.actor(), it.site)).collect())
        }
    };
    let name = |term| builder.stem(term).to_owned();
    Some(Run {
        constants: witness.constants.iter().map(|(term, it)| (name(*term), it.clone())).collect(),
        variables: witness.variables.iter().map(|&it| name(it)).collect(),
        start: start.clone(),
        start_matters: witness.start_matters.clone(),
        steps: replay.steps,
        fault,
    })
}

fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

fn constant(value: Value) -> Table {
    Table { entries: Default::default(), otherwise: value }
}

impl<'a> Replay<'a> {
    fn start(&mut self) -> Option<Thread<'a>> {
        let (terms, program) = (&self.builder.terms, self.program);
        for (term, datum) in &self.witness.constants {
            let table = match (terms.types.get(terms.type_of(*term)), data::value(datum)) {
                (Type::Fun(..), Value::Array(table)) => *table,
                (_, value) => constant(value),
            };
            self.model.tables.insert(*term, table);
        }
        let (main, first) = (Thread::new(&program.code, program.site), [self.record(self.state)]);
        self.model.tables.insert(program.start, constant(first[0].clone()));
        let mut assumed = program.requires.iter().chain(program.always.iter().map(|it| &it.term));
        assumed.all(|&it| self.truth(&main, it, &first) == Some(true)).then_some(main)
    }

    /// The whole state, in which the variables that the program does not mention never change.
    fn record(&self, state: &[Datum]) -> Value {
        let terms = &self.builder.terms;
        let simplest = Value::simplest(terms, TypeId::STATE);
        let Value::Record(fields) = simplest else { return simplest };
        let field = |(variable, simplest): (_, &Value)| {
            let at = self.witness.variables.binary_search(variable);
            at.map_or_else(|_| simplest.clone(), |at| data::value(&state[at]))
        };
        Value::Record(terms.variables().iter().zip(fields.iter()).map(field).collect())
    }

    fn value(&self, thread: &Thread, term: TermId, arguments: &[Value]) -> Value {
        let mut model = self.model.clone();
        model.tables.extend(thread.values.iter().map(|(name, it)| (*name, constant(it.clone()))));
        value_in(self.builder, &model, term, arguments)
    }

    fn truth(&self, thread: &Thread, term: TermId, arguments: &[Value]) -> Option<bool> {
        self.value(thread, term, arguments).truth()
    }

    fn check(&mut self, thread: &Thread, claims: &'a [Claim], states: &[Value]) {
        let is_broken = |it: &&Claim| self.truth(thread, it.term, states) == Some(false);
        self.broken = self.broken.or_else(|| claims.iter().find(is_broken));
    }

    fn show(&mut self, thread: &Thread, action: Action) {
        let (actor, site, state) = (thread.actor(), Some(thread.site), self.state.to_vec());
        self.steps.push(Step { actor, site, action, changes: Vec::new(), state });
    }

    /// Goes to the next state, and adds what changes to the last step.
    fn change(&mut self, next: &'a [Datum]) -> Option<()> {
        let step = self.steps.last_mut()?;
        for ((variable, old), new) in self.witness.variables.iter().zip(self.state).zip(next) {
            data::differences(self.builder.stem(*variable), old, new, &mut step.changes);
        }
        (step.state, self.state) = (next.to_vec(), next);
        Some(())
    }

    fn moment(
        &mut self,
        main: &mut Thread<'a>,
        Moment { events, state }: &'a Moment,
    ) -> Option<()> {
        main.tidy();
        for event in events {
            if self.broken.is_some() {
                return Some(());
            }
            match event {
                Event::Environment => self.interfere(main, state)?,
                Event::Thread(path, deed) => self.act(main.find(path)?, *deed, state)?,
            }
            main.tidy();
        }
        require(self.state == state)
    }

    /// Goes round the cycle until a round leaves everything as it was. The first may overwrite values
    /// that were left over from before.
    fn repeat(&mut self, main: &mut Thread<'a>, from: usize) -> Option<()> {
        let cycle = &self.witness.moments[from + 1..];
        let (before, state) = (main.clone(), self.state);
        cycle.iter().try_for_each(|moment| self.moment(main, moment))?;
        let is_active =
            cycle.iter().flat_map(|it| &it.events).any(|it| matches!(it, Event::Thread(..)));
        require(self.program.must_end && is_active && self.state == state && main.is_like(&before))
    }

    fn interfere(&mut self, main: &Thread, next: &'a [Datum]) -> Option<()> {
        let states = [self.record(self.state), self.record(next)];
        let holds = |term, states| self.truth(main, term, states) == Some(true);
        require(self.program.relies.as_ref()?.iter().all(|&it| holds(it, &states[..])))?;
        require(self.program.always.iter().all(|it| holds(it.term, &states[1..])))?;
        if self.state == next {
            return Some(());
        }
        let (actor, changes, state) = (Actor::Environment, Vec::new(), Vec::new());
        self.steps.push(Step { actor, site: None, action: Action::Write, changes, state });
        self.change(next)
    }

    fn step(&mut self, thread: &Thread, action: Action, next: &'a [Datum]) -> Option<()> {
        let states = [self.record(self.state), self.record(next)];
        self.check(thread, &self.program.guarantees, &states);
        self.check(thread, &self.program.always, &states[1..]);
        self.show(thread, action);
        self.change(next)
    }

    /// The name of a place, and its value in a state.
    fn look(&self, thread: &Thread, place: &Place, state: &[Datum]) -> Option<(String, Value)> {
        let whole =
            data::value(&state[self.witness.variables.binary_search(&place.variable).ok()?]);
        let name = self.builder.stem(place.variable);
        let Some(index) = place.index else { return Some((name.into(), whole)) };
        let index = self.value(thread, index, &[]);
        Some((format!("{name}[{}]", data::datum(&index)?), operate("select", &[whole, index])))
    }

    /// Requires that the next state differs from the present one only in the frame.
    fn require_frame(&self, thread: &Thread, frame: &[Place], next: &[Datum]) -> Option<()> {
        let mut state = Vec::from_iter(self.state.iter().map(data::value));
        for place in frame {
            let at = self.witness.variables.binary_search(&place.variable).ok()?;
            let (_, new) = self.look(thread, place, next)?;
            state[at] = match place.index {
                Some(it) => {
                    operate("store", &[state[at].clone(), self.value(thread, it, &[]), new])
                }
                None => new,
            };
        }
        require(state.into_iter().eq(next.iter().map(data::value)))
    }

    fn act(&mut self, thread: &mut Thread<'a>, deed: Deed, next: &'a [Datum]) -> Option<()> {
        let (code, _) = *thread.pending.last()?;
        match (deed, code) {
            (Deed::Stutter, _) => return self.step(thread, Action::Stutter, self.state),
            (Deed::Read(at), Code::Do(_, Basic::Evaluate { reads, .. })) => {
                require(!thread.reads.contains(&at))?;
                let (name, value) = self.look(thread, &reads.get(at)?.1, self.state)?;
                self.show(thread, Action::Read(name, data::datum(&value)?));
                thread.values.insert(reads[at].0, value);
                thread.reads.push(at);
                return Some(());
            }
            _ => thread.pending.pop(),
        };
        match (deed, code) {
            (Deed::Choose(at), Code::Choice(options)) => {
                thread.pending.push((options.get(at)?, false))
            }
            (Deed::Advance, Code::Do(_, basic)) => self.execute(thread, basic, next)?,
            (Deed::Advance, Code::If(condition, branches)) => {
                let holds = self.truth(thread, *condition, &[])?;
                thread.pending.push((&branches[usize::from(!holds)], false));
            }
            (Deed::Advance, Code::Loop(_, condition, parts)) => {
                if self.truth(thread, *condition, &[])? {
                    thread.pending.extend([(code, false), (&parts[1], false)]);
                    // A cycle must have something to show.
                    if matches!(self.witness.ending, Ending::Cycle(_)) {
                        self.show(thread, Action::Round);
                    }
                }
            }
            (Deed::Advance, Code::Parallel(parts)) => {
                for (at, part) in parts.iter().enumerate() {
                    thread.spawn((at + 1).to_string(), part);
                }
            }
            (Deed::Advance, Code::Threads { index, set, body }) => {
                let Value::Set(set) = self.value(thread, *set, &[]) else { return None };
                for element in set {
                    let name = format!("{}={}", self.builder.stem(*index), data::datum(&element)?);
                    thread.spawn(name, body).values.insert(*index, element);
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn execute(&mut self, thread: &mut Thread, basic: &'a Basic, next: &'a [Datum]) -> Option<()> {
        let now = [self.record(self.state)];
        let bind = |this: &Self, thread: &mut Thread, pairs: &[(TermId, TermId)], at: &[Value]| {
            pairs.iter().try_for_each(|&(variable, term)| {
                let value = Some(this.value(thread, term, at)).filter(Value::is_exact)?;
                thread.values.insert(variable, value);
                Some(())
            })
        };
        match basic {
            Basic::Idle => Some(()),
            Basic::Evaluate { reads, results } => {
                let made = std::mem::take(&mut thread.reads);
                for (_, (into, place)) in
                    reads.iter().enumerate().filter(|it| !made.contains(&it.0))
                {
                    thread.values.insert(*into, self.look(thread, place, self.state)?.1);
                }
                bind(self, thread, results, &[])
            }
            Basic::Write(place, value) => {
                let (name, written) = self.look(thread, place, next)?;
                require(written == self.value(thread, *value, &[]))?;
                self.require_frame(thread, &[*place], next)?;
                self.step(thread, Action::Write, next)?;
                self.steps.last_mut()?.changes = vec![(name, data::datum(&written)?)];
                Some(())
            }
            Basic::Atomic { frame, relation } => {
                frame.iter().try_for_each(|frame| self.require_frame(thread, frame, next))?;
                require(self.truth(thread, *relation, &[now[0].clone(), self.record(next)])?)?;
                self.step(thread, Action::Write, next)
            }
            Basic::Check { bindings, claims, .. } => {
                bind(self, thread, bindings, &now)?;
                self.check(thread, claims, &now);
                if self.broken.is_some() {
                    self.show(thread, Action::Check);
                }
                Some(())
            }
        }
    }
}
