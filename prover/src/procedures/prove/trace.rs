//! The states that lead to a failed condition, as lines for the user.

use super::Executor;
use super::path::{Entry, Point};
use crate::analysis::Value;
use crate::procedures::places::Place;
use rgcert_checker::TermId;
use rgcert_solver::Counterexample;
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rustc_hash::FxHashMap;

/// A longer trace keeps its start and its end.
const MOST_LINES: usize = 24;

/// How a state came about.
#[derive(Clone, Copy)]
pub enum Moment {
    Start,
    Environment,
    Statement(Span),
    /// A statement has evaluated its expressions, or a conditional its guard.
    Read(Span),
    Guard(Span, &'static str),
    /// The head of a loop, of which only the invariants are known.
    Round(Span),
    LastRound(Span),
    /// Some time while a call or some threads run, and then one step of theirs.
    Meanwhile,
    StepOf(Span),
    /// Any state at all.
    Anywhere,
}

pub enum Event {
    /// The value of each of [`Executor::cells`] in a state.
    State(Moment, Vec<TermId>),
    /// The ways from `base` that were merged, each with the formula that says it was taken.
    Merged { base: Option<usize>, ways: Vec<(TermId, Option<usize>)> },
}

impl Executor<'_, '_> {
    pub(super) fn note_moment(&mut self, point: &mut Point, moment: Moment) -> Built<()> {
        self.note_moment_in(point, point.state, moment)
    }

    pub(super) fn note_moment_in(
        &mut self,
        point: &mut Point,
        state: TermId,
        moment: Moment,
    ) -> Built<()> {
        let mut values = Vec::new();
        for at in 0..self.cells.len() {
            let cell = self.cells[at].value(self.builder, state)?;
            values.push(self.value_at(point, cell)?);
        }
        self.push(point, Entry::Event(Event::State(moment, values)));
        Ok(())
    }

    /// What the procedure calls a place, unless it belongs to a callee.
    pub(super) fn name_of(&mut self, place: &Place) -> Built<Option<String>> {
        let own = self.instance.shown.iter().filter(|it| it.1.variable == place.variable);
        if let [(name, own)] = Vec::from_iter(own)[..]
            && place.indices.len() <= own.indices.len()
        {
            return Ok(Some(name.clone()));
        } else if self.instance.private.contains(&place.variable) {
            return Ok(None);
        }
        let [now, _] = crate::procedures::places::implicit_states(self.builder)?;
        let value = place.value(self.builder, now)?;
        self.builder.show(value).map(Some)
    }

    /// The states on the way to the point, each with the variables that changed: as lines, and as data.
    pub(super) fn trace(
        &mut self,
        point: &Point,
        found: &Counterexample,
    ) -> Built<(Vec<String>, Vec<Value>)> {
        let names =
            self.cells.clone().iter().map(|cell| self.name_of(cell)).collect::<Built<Vec<_>>>()?;
        let (mut lines, mut data, mut latest) = (Vec::new(), Vec::new(), FxHashMap::default());
        // A read is worth a line only if the environment acts before the write.
        let mut read = None;
        for (moment, values) in self.states(point.entry, None, found) {
            read = match moment {
                Moment::Read(span) => Some(span),
                Moment::Environment => read,
                _ => None,
            };
            let mut changes = Vec::new();
            let is_unrelated = matches!(moment, Moment::Anywhere);
            for (name, &value) in
                names.iter().zip(values).filter_map(|(name, value)| Some((name.as_ref()?, value)))
            {
                let value = found.value(self.builder, value);
                if latest.insert(name, value.clone()).is_none_or(|before| before != value)
                    || is_unrelated
                {
                    changes.push((name, value));
                }
            }
            if is_unrelated {
                lines.clear();
                data.clear();
            }
            let line = |span| self.line(span);
            let label: String = match moment {
                _ if changes.is_empty()
                    && !matches!(
                        moment,
                        Moment::Round(_)
                            | Moment::LastRound(_)
                            | Moment::StepOf(_)
                            | Moment::Guard(..)
                    ) =>
                {
                    continue;
                }
                Moment::Start => "at the start".into(),
                Moment::Environment => {
                    lines.extend(
                        read.take().map(|it| format!("line {} has read its variables", line(it))),
                    );
                    "the environment".into()
                }
                Moment::Guard(span, value) => {
                    lines.push(format!("line {}: the guard is found {value}", line(span)));
                    continue;
                }
                Moment::Statement(span) | Moment::Read(span) => format!("line {}", line(span)),
                Moment::Round(span) => {
                    format!("before some round of the loop on line {}", line(span))
                }
                Moment::LastRound(span) => format!("after the loop on line {}", line(span)),
                Moment::Meanwhile => "some time later".into(),
                Moment::StepOf(span) => format!("a step of line {}", line(span)),
                Moment::Anywhere => "in the state".into(),
            };
            let equations =
                Vec::from_iter(changes.iter().map(|(name, value)| format!("{name} = {value}")));
            let equations =
                if changes.is_empty() { "no change".into() } else { equations.join(", ") };
            lines.push(format!("{label}: {equations}"));
            for (name, value) in changes {
                data.push(Value { state: Some(label.clone()), name: name.clone(), value });
            }
        }
        if lines.len() > MOST_LINES {
            let left_out = 4..lines.len() + 5 - MOST_LINES;
            lines.splice(left_out.clone(), [format!("… {} more changes …", left_out.len())]);
        }
        Ok((lines, data))
    }

    /// The states after `base` up to `entry`, along the branches that the counterexample takes.
    fn states(
        &self,
        entry: Option<usize>,
        base: Option<usize>,
        found: &Counterexample,
    ) -> Vec<(Moment, &[TermId])> {
        let (mut positions, mut states) = (
            Vec::from_iter(self.since(&Point { entry, ..Point::at(self.instance.start) }, base)),
            Vec::new(),
        );
        while let Some(at) = positions.pop() {
            match &self.entries[at].1 {
                Entry::Event(Event::State(moment, values)) => states.push((*moment, &values[..])),
                Entry::Event(Event::Merged { base, ways }) => {
                    let taken = ways.iter().find(|way| found.holds(self.builder, way.0));
                    states
                        .extend(taken.into_iter().flat_map(|way| self.states(way.1, *base, found)));
                }
                _ => {}
            }
        }
        states
    }

    pub(super) fn line(&self, span: Span) -> u32 {
        self.setting.source.place(crate::problem::span(span)).line
    }
}
