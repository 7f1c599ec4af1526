//! What `check` and `explore` say of the explorer's searches.

mod coverage;
mod shown;
mod table;

pub use coverage::{bounds_covered, coverage_json};
pub use shown::ShownRun;

use crate::failure::{Error, Status};
use rgcert_explorer::{Bounds, Fault, Run};
use rgcert_prover::Source;
use rgcert_prover::exploring::{Explorable, Programs, Subject, with_programs};
use std::sync::Arc;

/// The budget of each of the searches that `check` makes for one program.
const BRIEF_STEPS: usize = 4_000_000;
const BRIEF_MEMORY: usize = 100_000_000;
/// The most programs of one source that `check` explores.
const PROGRAMS: usize = 12;

/// An error for a wrong run, or a warning for a deadlock.
pub fn finding(subject: &Subject, program: &Explorable, run: &Run) -> Error {
    let shown = ShownRun::new(subject, program, run);
    let (status, message) = match run.fault {
        Fault::Deadlock(_) => {
            (Status::Proved, format!("the program can deadlock: {}", shown.summary))
        }
        _ => (Status::Refused, format!("the program is wrong: {}", shown.summary)),
    };
    // The claim of a callee may lie in another file than the procedure.
    let broken = if let Fault::Broken { site, .. } = run.fault {
        Some(&program.excerpts[site.0])
    } else {
        None
    };
    let own = broken.filter(|it| Arc::ptr_eq(&it.source, &subject.source));
    Error {
        snippet: Some((subject.source.clone(), own.map_or(subject.span, |it| it.span))),
        theorem: Some(subject.name.clone()),
        run: Some(shown.into()),
        ..Error::new(status, message).in_file(&subject.source.path)
    }
}

/// Adds to the first error of each refused program whether the program itself is wrong.
pub fn explain(source: &Arc<Source>, errors: &mut Vec<Error>) {
    if errors.iter().any(|it| it.status == Status::Refused && it.theorem.is_some()) {
        // If the source cannot be read, the errors already say so.
        let _ = with_programs(source, |programs| explain_each(programs, errors));
    }
}

fn refuses(error: &Error, subject: &Subject) -> bool {
    error.status == Status::Refused
        && error.theorem.as_ref() == Some(&subject.name)
        && error.file.as_ref() == Some(&subject.source.path)
}

fn explain_each(programs: &mut Programs, errors: &mut Vec<Error>) {
    let rounds = Bounds::widening(BRIEF_STEPS, BRIEF_MEMORY);
    let (mut wrong, mut left) = (Vec::new(), PROGRAMS);
    for subject in programs.subjects() {
        let first = errors.iter().position(|it| refuses(it, &subject));
        let is_of_interest = first.is_some() || subject.is_procedure && !wrong.is_empty();
        let program = (is_of_interest && left > 0).then(|| programs.explorable(&subject));
        let Some(Ok(program)) = program else { continue };
        // A thread was run against any environment, but people want to see the real ones.
        let culprit = wrong.iter().find(|it| program.is_closed_system() && program.calls(it));
        if first.is_none() && culprit.is_none() {
            continue;
        }
        left -= 1;
        let outcome = programs.explore(&program, &rounds, &drop);
        let found = outcome.wrong.as_ref().map(|run| finding(&subject, &program, run));
        match (first, found) {
            (Some(first), Some(Error { message, run, .. })) => {
                for error in errors.iter_mut().filter(|it| refuses(it, &subject)) {
                    error.details.retain(|it| !it.ends_with("try smaller steps"));
                }
                errors[first].details.push(message);
                errors[first].run = run;
                wrong.push(subject);
            }
            (Some(first), None) => {
                errors[first].details.extend(no_wrong_run(&subject, &outcome));
                errors.extend(outcome.deadlock.map(|run| finding(&subject, &program, &run)));
            }
            (None, found) => {
                let cause = culprit.map(|it| format!("it calls `{}`, which is wrong", it.name));
                errors.extend(found.map(|it| Error { details: Vec::from_iter(cause), ..it }));
            }
        }
    }
}

fn no_wrong_run(subject: &Subject, outcome: &rgcert_explorer::Outcome) -> Vec<String> {
    let mut lines = vec![format!("no wrong run within these bounds: {}", bounds_covered(outcome))];
    if outcome.coverage.iter().any(|it| it.states > 0) {
        let fault = if subject.is_procedure { "annotations are" } else { "proof is" };
        lines.push(format!("so the {fault} the likely fault; `rgcert explore` searches further"));
    }
    lines
}
