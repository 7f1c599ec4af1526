//! Saying of a refused program whether it is wrong, or only not proved.

use super::run::Run;
use super::{Explorable, Programs, Subject, bounds_covered, with_programs};
use crate::analysis::Finding;
use crate::{Diagnostic, Problem, Severity, Source};
use rgcert_explorer::{Fault, Outcome};
use std::sync::Arc;

/// The most programs of one source that are explored.
const PROGRAMS: usize = 12;

/// An error for a wrong run, or a warning for a deadlock.
pub fn finding(subject: &Subject, program: &Explorable, run: &rgcert_explorer::Run) -> Finding {
    let shown = Run::new(subject, program, run);
    // The claim of a callee may lie in another file than the procedure.
    let broken = if let Fault::Broken { site, .. } = run.fault {
        Some(&program.excerpts[site.0])
    } else {
        None
    };
    let own = broken.filter(|it| Arc::ptr_eq(&it.source, &subject.source));
    let span = own.map_or(subject.span, |it| it.span);
    let problem = match run.fault {
        Fault::Deadlock(_) => {
            Problem::warning(span, format!("the program can deadlock: {}", shown.summary))
        }
        _ => Problem::refused(span, format!("the program is wrong: {}", shown.summary)),
    };
    let theorem = Some(subject.name.clone());
    let diagnostic = Diagnostic { theorem, ..problem.in_source(&subject.source) };
    Finding { run: Some(shown), ..diagnostic.into() }
}

/// Adds to the first error of each refused program whether the program itself is wrong.
pub fn explain(source: &Arc<Source>, errors: Vec<Diagnostic>) -> Vec<Finding> {
    let mut findings = Vec::from_iter(errors.into_iter().map(Finding::from));
    if has_refusal(&findings) {
        // If the source cannot be read, the errors already say so.
        let _ = with_programs(source, |programs| {
            explain_each(programs, &mut findings, &mut |programs, program| {
                programs.explore_briefly(program, &|| false)
            })
        });
    }
    findings
}

pub fn has_refusal(findings: &[Finding]) -> bool {
    let mut errors = findings.iter().map(|it| &it.diagnostic);
    errors.any(|it| it.problem.severity == Severity::Refused && it.theorem.is_some())
}

fn refuses(Finding { diagnostic, .. }: &Finding, subject: &Subject) -> bool {
    diagnostic.problem.severity == Severity::Refused
        && diagnostic.theorem.as_ref() == Some(&subject.name)
        && diagnostic.source.path == subject.source.path
}

pub fn explain_each(
    programs: &mut Programs,
    findings: &mut Vec<Finding>,
    explore: &mut dyn FnMut(&Programs, &Explorable) -> Outcome,
) {
    let (mut wrong, mut left) = (Vec::new(), PROGRAMS);
    for subject in programs.subjects() {
        let first = findings.iter().position(|it| refuses(it, &subject));
        let is_of_interest = first.is_some() || subject.is_procedure && !wrong.is_empty();
        let program = (is_of_interest && left > 0).then(|| programs.explorable(&subject));
        let Some(Ok(program)) = program else { continue };
        // A thread was run against any environment, but people want to see the real ones.
        let culprit = wrong.iter().find(|it| program.is_closed_system() && program.calls(it));
        if first.is_none() && culprit.is_none() {
            continue;
        }
        left -= 1;
        let outcome = explore(programs, &program);
        let found = outcome.wrong.as_ref().map(|run| finding(&subject, &program, run));
        match (first, found) {
            (Some(first), Some(Finding { diagnostic, run, .. })) => {
                for error in findings.iter_mut().filter(|it| refuses(it, &subject)) {
                    error
                        .diagnostic
                        .problem
                        .details
                        .retain(|it| !it.ends_with("try smaller steps"));
                }
                findings[first].diagnostic.problem.details.push(diagnostic.problem.message);
                findings[first].run = run;
                wrong.push(subject);
            }
            (Some(first), None) => {
                findings[first].diagnostic.problem.details.extend(no_wrong_run(&subject, &outcome));
                findings.extend(outcome.deadlock.map(|run| finding(&subject, &program, &run)));
            }
            (None, Some(mut found)) => {
                let cause = culprit.map(|it| format!("it calls `{}`, which is wrong", it.name));
                found.diagnostic.problem.details.extend(cause);
                findings.push(found);
            }
            (None, None) => {}
        }
    }
}

fn no_wrong_run(subject: &Subject, outcome: &Outcome) -> Vec<String> {
    let mut lines = vec![format!("no wrong run within these bounds: {}", bounds_covered(outcome))];
    if outcome.coverage.iter().any(|it| it.states > 0) {
        let fault = if subject.is_procedure { "annotations are" } else { "proof is" };
        lines.push(format!("so the {fault} the likely fault; `rgcert explore` searches further"));
    }
    lines
}
