//! The solver beside z3, on the conditions of the gallery and on the problems of `fresh.rg`.
//!
//! `cargo bench -p rgcert-prover --bench z3`, with `-- fresh` or `-- gallery` for one of the two.
//! It needs `z3` on the `PATH`, and fails if the two contradict each other.

mod ours;
mod smt;

use rgcert_checker::{TermId, Theory, check};
use rgcert_prover::{Diagnostic, Source, certify, expand, statements};
use std::collections::BTreeSet;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use wait4::Wait4;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// Of processor time, so that a busy machine does not cost z3 answers.
const Z3_SECONDS: usize = 3;
/// Of each example, at most so many conditions are taken, evenly spaced.
const CONDITIONS: usize = 40;
const STACK_BYTES: usize = 1 << 28;

struct Problem {
    name: String,
    assumptions: Vec<TermId>,
    claim: TermId,
}

#[derive(Clone, Copy)]
struct Answer {
    /// `None` if the question was left open.
    verdict: Option<bool>,
    /// Processor time.
    seconds: f64,
}

#[derive(Default)]
struct Results {
    /// Ours, then z3's.
    answers: Vec<[Answer; 2]>,
    inexpressible: usize,
}

fn main() -> Result<()> {
    let arguments = Vec::from_iter(std::env::args());
    // `cargo test --all-targets` runs this too, without the flag.
    if !arguments.iter().any(|it| it == "--bench") {
        return Ok(());
    }
    let measure = move || -> Result<()> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        if !arguments.iter().any(|it| it == "gallery") {
            fresh(&root.join("benches/z3/fresh.rg"))?.print("fresh problems");
        }
        if !arguments.iter().any(|it| it == "fresh") {
            gallery(&root.join("../examples"))?.print("gallery");
        }
        Ok(())
    };
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(measure)?;
    thread.join().map_err(|_| "the benchmark panicked")?
}

fn read(path: &Path) -> Result<Arc<Source>> {
    Ok(Source::new(path, &std::fs::read_to_string(path)?).into())
}

fn first(errors: Vec<Diagnostic>) -> String {
    errors[0].to_string()
}

fn fresh(path: &Path) -> Result<Results> {
    let theory = check(statements(&read(path)?).map_err(first)?)?;
    let problems = theory.theorems().into_iter().map(|at| {
        let fact = &theory.facts()[at];
        let (assumptions, claim) = (fact.statement.premises.clone(), fact.statement.conclusion);
        Problem { name: fact.name.clone(), assumptions, claim }
    });
    let mut results = Results::default();
    results.add(&theory, problems)?;
    Ok(results)
}

/// A procedure's conditions become provisos when its proof is written out.
fn gallery(folder: &Path) -> Result<Results> {
    let entries = std::fs::read_dir(folder)?.map(|it| Ok(it?.path()));
    let (paths, mut results) =
        (entries.collect::<Result<BTreeSet<PathBuf>>>()?, Results::default());
    for path in paths.iter().filter(|it| it.extension().is_some_and(|it| it == "rg")) {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let expanded = match expand(&read(path)?) {
            Ok(text) => Source::new(path, &text).into(),
            Err(errors) => {
                println!("{name} is left out: {}", errors[0].problem.message);
                continue;
            }
        };
        let theory = check(certify(&expanded).map_err(first)?)?;
        let notes = theory.theorems().into_iter().flat_map(|at| &theory.facts()[at].notes.provisos);
        let sequents: BTreeSet<_> = (notes.filter_map(|note| theory.sequent(note.node)))
            .map(|it| (it.conclusion, theory.terms().assumed(it.assumptions).to_vec()))
            .collect();
        let stride = sequents.len().div_ceil(CONDITIONS).max(1);
        let problems = sequents.into_iter().enumerate().step_by(stride);
        let problems = problems.map(|(at, (claim, assumptions))| Problem {
            name: format!("{name} {at}"),
            assumptions,
            claim,
        });
        results.add(&theory, problems)?;
    }
    Ok(results)
}

fn z3(query: &str) -> Result<Answer> {
    let (mut input, mut output) = (tempfile::tempfile()?, tempfile::tempfile()?);
    writeln!(input, "{query}(check-sat)")?;
    input.rewind()?;
    let mut command = Command::new("sh");
    command.args(["-c", &format!("ulimit -t {Z3_SECONDS}; exec z3 -in")]);
    let usage = command.stdin(input).stdout(output.try_clone()?).spawn()?.wait4()?.rusage;
    let mut text = String::new();
    output.rewind()?;
    output.read_to_string(&mut text)?;
    let verdict = match text.trim() {
        "unsat" => Some(true),
        "sat" => Some(false),
        "unknown" | "" => None,
        _ => return Err(format!("z3 says: {text}\nof: {query}").into()),
    };
    Ok(Answer { verdict, seconds: (usage.utime + usage.stime).as_secs_f64() })
}

impl Results {
    fn add(&mut self, theory: &Theory, problems: impl Iterator<Item = Problem>) -> Result<()> {
        let mut session = ours::Session::of(theory)?;
        // What z3 takes to start and to answer a trivial question is not counted.
        let starts = (0..3).map(|_| z3("(assert false)")).collect::<Result<Vec<_>>>()?;
        if starts.iter().any(|it| it.verdict.is_none()) {
            return Err("z3 should be on the PATH".into());
        }
        let start = starts.iter().map(|it| it.seconds).fold(f64::MAX, f64::min);
        for problem in problems {
            let Some(query) = smt::query(theory, &problem.assumptions, problem.claim) else {
                self.inexpressible += 1;
                continue;
            };
            let (ours, mut theirs) = (session.solve(&problem)?, z3(&query)?);
            theirs.seconds = (theirs.seconds - start).max(0.0);
            match (ours.verdict, theirs.verdict) {
                (Some(a), Some(b)) if a != b => {
                    return Err(format!("they disagree on {}", problem.name).into());
                }
                (None, Some(truth)) => println!("only z3 finds {} {truth}", problem.name),
                _ => {}
            }
            self.answers.push([ours, theirs]);
        }
        Ok(())
    }

    fn print(&self, title: &str) {
        println!(
            "\n{title}: {} problems, and {} that z3 cannot be asked",
            self.answers.len(),
            self.inexpressible
        );
        println!(
            "| | Proved | Refuted | Open | Time, s | Time where both answer, s |\n|---|---|---|---|---|---|"
        );
        for (at, name) in ["rgcert", "z3"].into_iter().enumerate() {
            let count =
                |verdict| self.answers.iter().filter(|it| it[at].verdict == verdict).count();
            let [proved, refuted, open] = [Some(true), Some(false), None].map(count);
            let all: f64 = self.answers.iter().map(|it| it[at].seconds).sum();
            let answered =
                self.answers.iter().filter(|it| it.iter().all(|it| it.verdict.is_some()));
            let common: f64 = answered.map(|it| it[at].seconds).sum();
            println!("| {name} | {proved} | {refuted} | {open} | {all:.2} | {common:.2} |");
        }
    }
}
