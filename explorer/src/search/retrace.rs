//! From a path of stored states to a witness, in which nothing is open.

use super::Search;
use crate::formula::Fixed;
use crate::machine::{Halt, Move, State};
use crate::run::Datum;
use crate::witness::{Ending, Event, Moment, Witness};
use crate::world::{Mark, Rest, Value, World};

impl Search<'_> {
    /// Takes the path again without storing anything, so that a value that is chosen late is also
    /// seen in the earlier states.
    pub(super) fn retrace(&mut self, path: &[usize], ending: Ending) -> Option<Witness> {
        self.machine.world.undo(Mark::default());
        let goals =
            path.iter().copied().map(Some).chain((ending == Ending::Broken).then_some(None));
        let mut trace: Vec<(State, Vec<Event>)> = Vec::new();
        for goal in goals {
            let before = trace.last().map(|it| it.0.clone()).unwrap_or_default();
            trace.push(self.step_to(&before, goal)?);
        }
        let (world, names) = (&mut self.machine.world, &self.machine.code.names);
        let first = trace[0].0.clone();
        if let Ending::Cycle(from) = ending {
            for (a, b) in values(&trace[from].0).zip(values(&trace.last()?.0)) {
                world.unify(b, a).filter(|&is_same| is_same)?;
            }
        }
        let is_chosen = |it| !matches!(world.known(it), Value::Open(_));
        let start_matters = first.variables.iter().map(is_chosen).collect();
        (0..first.variables.len()).for_each(|variable| contrast(world, &trace, variable));
        let mut constants = Vec::new();
        for (fixed, value) in names.fixed.iter().zip(&first.fixed) {
            if let Fixed::Constant(term, _) = fixed {
                constants.push((*term, settle(world, value, None)?));
            }
        }
        let (mut moments, mut before) = (Vec::new(), None::<Vec<Value>>);
        for (State { variables, .. }, events) in trace {
            let former = |at| before.as_ref().and_then(|it| it.get(at));
            let state = variables.iter().enumerate().map(|(at, it)| settle(world, it, former(at)));
            moments.push(Moment { events, state: state.collect::<Option<_>>()? });
            before = Some(variables);
        }
        let variables = names.variables.clone();
        Some(Witness { constants, variables, start_matters, moments, ending })
    }

    /// A move to the stored state, or without one, a move that breaks a claim.
    fn step_to(&mut self, state: &State, goal: Option<usize>) -> Option<(State, Vec<Event>)> {
        let (mark, mut moves) = (self.machine.world.mark(), Vec::<Move>::new());
        self.machine.moves(state, &mut moves);
        self.machine.world.forget_former_values();
        self.machine.world.forget_choices();
        for chosen in moves {
            loop {
                self.machine.events = Some(Vec::new());
                let (next, result) = self.attempt(state, chosen);
                let events = self.machine.events.take()?;
                let mut is_goal = |state| {
                    let found =
                        self.states.get_index_of(self.encoder.encode(&self.machine.world, state));
                    goal.is_some() && found == goal
                };
                match result {
                    Ok(()) if is_goal(&next) => return Some((next, events)),
                    Err(Halt::Broken) if goal.is_none() => return Some((next, events)),
                    Err(Halt::Waits) if is_goal(state) => return Some((state.clone(), Vec::new())),
                    _ => self.machine.world.undo(mark),
                }
                if !self.machine.world.choose_otherwise() {
                    break;
                }
            }
        }
        None
    }
}

fn values(state: &State) -> impl Iterator<Item = &Value> {
    let registers = state.threads.iter().flat_map(|it| &it.registers).map(|it| &it.1);
    state.variables.iter().chain(registers)
}

/// Lets a variable whose first value does not matter start with another than a thread first writes to
/// it, so that the write shows as a change.
fn contrast(world: &mut World, trace: &[(State, Vec<Event>)], variable: usize) {
    let mut history =
        trace.iter().map(|(state, events)| (world.known(&state.variables[variable]), events));
    let Some((Value::Open(open), _)) = history.next() else { return };
    match history
        .find(|it| it.0 != Value::Open(open))
        .map(|(value, events)| (value, events.first()))
    {
        Some((Value::Bool(false), Some(Event::Thread(..)))) => world.bind(open, Value::Bool(true)),
        Some((Value::Int(0), Some(Event::Thread(..)))) => world.bind(open, Value::Int(1)),
        _ => {}
    }
}

/// Gives what is still open the value that it had a step earlier, or else the simplest one.
fn settle(world: &mut World, value: &Value, former: Option<&Value>) -> Option<Datum> {
    let close = |world: &mut World, open| {
        world.bind(open, former.cloned().unwrap_or_else(|| world.sort(open).simplest()));
        settle(world, value, former)
    };
    match world.known(value) {
        Value::Bool(truth) => Some(Datum::Bool(truth)),
        Value::Int(number) => Some(Datum::Int(number)),
        Value::Set(elements) => {
            elements.iter().map(|it| settle(world, it, None)).collect::<Option<_>>().map(Datum::Set)
        }
        Value::Open(open) => close(world, open),
        Value::Array(array) => {
            let rest = match &array.rest {
                Rest::Like(open) => return close(world, *open),
                Rest::All(rest) => rest,
            };
            let former_rest = former.and_then(|it| match &world.array(it)?.rest {
                Rest::All(rest) => Some(rest.clone()),
                Rest::Like(_) => None,
            });
            let (rest, mut entries) = (settle(world, rest, former_rest.as_ref())?, Vec::new());
            for (index, element) in &array.entries {
                let former = former.map(|it| world.select(it, &Value::Int(*index)));
                entries.push((*index, settle(world, element, former.as_ref())?));
            }
            Some(Datum::Array(entries.into_iter().filter(|it| it.1 != rest).collect(), rest.into()))
        }
        Value::Within(..) | Value::Unknown => None,
    }
}
