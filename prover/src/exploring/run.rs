//! A run in the words of its source.

use super::{Explorable, Subject};
use rgcert_explorer::program::Site;
use rgcert_explorer::{Action, Actor, Datum, Fault};
use serde::Serialize;
use serde_json::{Map, Value, json};
use std::collections::BTreeSet;

/// An interleaving, step by step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Run {
    /// Of the procedure or the theorem.
    pub name: String,
    /// What goes wrong, such as ``this run breaks the assertion `x = 1` ``.
    pub summary: String,
    /// The threads that take a step, and then the environment if it does.
    pub columns: Vec<String>,
    pub constants: Vec<Binding>,
    pub start: Vec<Binding>,
    pub steps: Vec<Step>,
    /// The number of the first step of a cycle.
    pub repeats_from: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// From 1.
    pub number: usize,
    pub thread: String,
    /// The position of the thread in [`Run::columns`].
    pub column: usize,
    /// The place of the statement. A step of the environment has none.
    pub file: Option<String>,
    pub line: Option<u32>,
    /// The same, unless it is in another file than the program.
    pub own_line: Option<u32>,
    pub code: String,
    /// Such as `reads x = 0`.
    pub action: String,
    /// After the step.
    pub state: Vec<Binding>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Binding {
    pub name: String,
    pub value: String,
    /// Whether the step changed it. At the start, whether the run depends on it.
    pub marked: bool,
    /// The value as JSON: a set is a list, and an array an object with a member `else`.
    #[serde(skip)]
    pub data: Value,
}

fn data(datum: &Datum) -> Value {
    match datum {
        Datum::Bool(truth) => json!(truth),
        Datum::Int(number) => json!(number),
        Datum::Set(elements) => elements.iter().map(data).collect(),
        Datum::Array(entries, rest) => {
            let entries = entries.iter().map(|(at, it)| (at.to_string(), data(it)));
            Map::from_iter(entries.chain([("else".into(), data(rest))])).into()
        }
    }
}

fn binding(name: &str, datum: &Datum, marked: bool) -> Binding {
    Binding { name: name.into(), value: datum.to_string(), marked, data: data(datum) }
}

fn action(step: &rgcert_explorer::Step) -> String {
    let changes = step.changes.iter().map(|(name, value)| format!("{name} = {value}"));
    match &step.action {
        Action::Read(name, value) => format!("reads {name} = {value}"),
        Action::Write if step.changes.is_empty() => "changes nothing".into(),
        Action::Write => format!("writes {}", Vec::from_iter(changes).join(", ")),
        Action::Stutter => "takes a step that changes nothing".into(),
        Action::Round => "goes round the loop".into(),
        Action::Check => "finds it false".into(),
        Action::End => "has ended, and this is false".into(),
    }
}

impl Run {
    pub(super) fn new(subject: &Subject, program: &Explorable, run: &rgcert_explorer::Run) -> Self {
        let line = |site: Site| {
            let excerpt = &program.excerpts[site.0];
            excerpt.source.place(excerpt.span).line
        };
        let actors = Vec::from_iter(BTreeSet::from_iter(run.steps.iter().map(|it| &it.actor)));
        let state = |values: &[Datum], is_marked: &dyn Fn(usize) -> bool| {
            let named = run.variables.iter().zip(values).enumerate();
            Vec::from_iter(named.map(|(at, (name, value))| binding(name, value, is_marked(at))))
        };
        let step = |(at, step): (usize, &rgcert_explorer::Step)| {
            let before = at.checked_sub(1).map_or(&run.start, |it| &run.steps[it].state);
            let excerpt = step.site.map(|site| &program.excerpts[site.0]);
            let is_own = excerpt.is_some_and(|it| it.source.path == subject.source.path);
            Step {
                number: at + 1,
                thread: step.actor.to_string(),
                column: actors.binary_search(&&step.actor).unwrap_or_default(),
                file: excerpt.map(|it| it.source.path.to_string_lossy().into()),
                line: step.site.map(line),
                own_line: step.site.filter(|_| is_own).map(line),
                code: excerpt.map(|it| it.text.clone()).unwrap_or_default(),
                action: action(step),
                state: state(&step.state, &|it| step.state[it] != before[it]),
            }
        };
        let summary = match &run.fault {
            Fault::Broken { description, .. } => format!("this run breaks {description}"),
            Fault::Cycle { from } => {
                format!("it must end, but this run can repeat from step {} for ever", from + 1)
            }
            Fault::Deadlock(threads) => {
                let place =
                    |(actor, site): &(Actor, Site)| format!("{actor} at line {}", line(*site));
                let places = Vec::from_iter(threads.iter().map(place)).join(", ");
                format!("after this run every thread waits ({places})")
            }
        };
        Self {
            name: subject.name.clone(),
            columns: actors.iter().map(ToString::to_string).collect(),
            constants: run.constants.iter().map(|(name, it)| binding(name, it, true)).collect(),
            start: state(&run.start, &|it| run.start_matters[it]),
            steps: run.steps.iter().enumerate().map(step).collect(),
            repeats_from: if let Fault::Cycle { from } = run.fault { Some(from + 1) } else { None },
            summary,
        }
    }
}
