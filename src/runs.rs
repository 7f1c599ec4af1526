//! A run as JSON, and as the data of its page.

use rgcert_prover::Source;
use rgcert_prover::analysis::{Binding, Run, Step};
use serde::Serialize;
use serde_json::{Map, Value, json};

/// The data of the template `run/page.html`.
#[derive(Serialize)]
pub struct Page<'a> {
    #[serde(flatten)]
    run: &'a Run,
    /// The summary, cut at its backquotes.
    phrases: Vec<Phrase<'a>>,
    listing: Vec<Line<'a>>,
}

#[derive(Serialize)]
struct Line<'a> {
    number: usize,
    text: &'a str,
}

#[derive(Serialize)]
struct Phrase<'a> {
    text: &'a str,
    is_code: bool,
}

impl<'a> Page<'a> {
    pub fn new(run: &'a Run, source: &'a Source) -> Self {
        let phrase = |(at, text): (usize, _)| Phrase { text, is_code: at % 2 == 1 };
        let listing = source.saved().lines().zip(1..).map(|(text, number)| Line { number, text });
        let phrases = run.summary.split('`').enumerate().map(phrase).collect();
        Self { run, phrases, listing: listing.collect() }
    }
}

/// Adds the members of an error that has a run.
pub fn add_to(error: &mut Value, run: &Run) {
    let step = |Step { thread, file, line, code, action, state, .. }: &Step| {
        json!({
            "thread": thread,
            "file": file,
            "line": line,
            "code": code,
            "action": action,
            "state": object(state),
        })
    };
    error["run"] = run.steps.iter().map(step).collect();
    error["start"] = object(&run.start);
    error["constants"] = object(&run.constants);
    error["repeats_from"] = json!(run.repeats_from);
}

fn object(bindings: &[Binding]) -> Value {
    Map::from_iter(bindings.iter().map(|it| (it.name.clone(), it.data.clone()))).into()
}
