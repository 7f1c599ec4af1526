//! `rgcert explore`

use crate::destination::Destination;
use crate::failure::{Error, Failure, Status};
use crate::progress::Meter;
use crate::runs::Page;
use crate::templates::TemplatesOption;
use crate::{Outcome, input};
use rgcert_explorer::Bounds;
use rgcert_prover::Progress;
use rgcert_prover::exploring::{
    Explorable, Programs, Subject, bounds_covered, coverage_json, finding, with_programs,
};
use serde_json::json;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

/// The most integers in a range, and the greatest size of one.
const RANGE: i64 = 1_000;
const MAGNITUDE: i64 = 1_000_000_000;

#[derive(clap::Args)]
pub struct Arguments {
    /// A .rg source
    file: PathBuf,
    /// The procedure or theorem to explore [default: each that has code]
    name: Option<String>,
    /// Give a constant or a parameter a value or a range, as in N=3, N=1..4 or fair=true
    #[arg(long = "const", value_name = "NAME=VALUE", value_parser = constant)]
    constants: Vec<(String, RangeInclusive<i64>)>,
    /// The integers to try for all that is open [default: 0..1, then 0..2, then -2..3 and the program's numerals]
    #[arg(long, value_name = "LOW..HIGH", value_parser = range, allow_hyphen_values = true)]
    range: Option<RangeInclusive<i64>>,
    /// The most steps in a run
    #[arg(long, value_name = "STEPS")]
    depth: Option<usize>,
    /// The budget of each search, in millions of operations
    #[arg(long, value_name = "MILLIONS", default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..))]
    budget: u32,
    /// Stop a search when its states take this many megabytes
    #[arg(long, value_name = "MB", default_value_t = 1000, value_parser = clap::value_parser!(u32).range(1..=100_000))]
    memory: u32,
    /// Write the first run that is found as a web page, or - for standard output
    #[arg(short, long, value_name = "OUT.html")]
    output: Option<PathBuf>,
    #[command(flatten)]
    templates: TemplatesOption,
}

fn range(text: &str) -> Result<RangeInclusive<i64>, String> {
    let number = |text: &str| match text.trim().parse::<i64>() {
        Ok(number) if (-MAGNITUDE..=MAGNITUDE).contains(&number) => Ok(number),
        _ => Err(format!("`{text}` is not an integer between -{MAGNITUDE} and {MAGNITUDE}")),
    };
    let (low, high) = text.split_once("..").unwrap_or((text, text));
    match (number(low)?, number(high)?) {
        (low, high) if (0..RANGE).contains(&(high - low)) => Ok(low..=high),
        _ => Err(format!("a range holds from 1 to {RANGE} integers")),
    }
}

fn constant(text: &str) -> Result<(String, RangeInclusive<i64>), String> {
    let (name, value) = text.split_once('=').ok_or("write it as in N=3")?;
    let truth = value.trim().parse::<bool>().map(|it| i64::from(it)..=i64::from(it));
    Ok((name.trim().into(), truth.or_else(|_| range(value))?))
}

fn unusable(path: &Path, message: impl Into<String>) -> Failure {
    Error::new(Status::Unusable, message).in_file(path).into()
}

pub fn run(arguments: &Arguments, json: bool) -> Result<Outcome, Failure> {
    let destination = arguments.output.as_ref().map(|it| Destination::new(it, json)).transpose()?;
    destination.and_then(Destination::file).map(require_replaceable).transpose()?;
    let templates = destination.map(|_| arguments.templates.load()).transpose()?;
    let source = input::read_source(&arguments.file)?;
    let mut outcome = with_programs(&source, |programs| explore_all(programs, arguments))??;

    if let Some((destination, templates)) = destination.zip(templates) {
        // A wrong run comes before a deadlock.
        let gravest = outcome.errors.iter().rev().max_by_key(|it| it.status);
        let run = gravest.and_then(|it| it.run.as_deref().zip(it.snippet.as_ref()));
        outcome.json["page"] = json!(run.and(destination.file()).map(Path::to_string_lossy));
        let Some((run, (source, _))) = run else {
            outcome.text += "there is no run to show, so no page was written\n";
            return Ok(outcome);
        };
        let page = rgcert_exporter::run::page(&Page::new(run, source), &templates)?;
        if destination.file().is_none() {
            outcome.text.clear();
        }
        outcome.text += &destination.write(page.as_bytes(), "")?;
    }
    Ok(outcome)
}

fn require_replaceable(path: &Path) -> Result<(), Failure> {
    let is_page = |bytes: Vec<u8>| bytes.is_empty() || rgcert_exporter::run::is_unedited(&bytes);
    if path.is_file() && !std::fs::read(path).is_ok_and(is_page) {
        return Err(unusable(path, "it exists and is not an unedited run, so it is left as it is"));
    }
    Ok(())
}

fn rounds(arguments: &Arguments) -> Vec<Bounds> {
    let millions = |count: u32| (count as usize).saturating_mul(1_000_000);
    let mut rounds = Bounds::widening(millions(arguments.budget), millions(arguments.memory));
    if let Some(values) = arguments.range.clone() {
        rounds = vec![Bounds { values, ..rounds.swap_remove(0) }];
    }
    for round in &mut rounds {
        round.constants.clone_from(&arguments.constants);
        round.depth = arguments.depth.unwrap_or(round.depth);
    }
    rounds
}

fn chosen(
    programs: &mut Programs,
    arguments: &Arguments,
) -> Result<Vec<(Subject, Explorable)>, Failure> {
    let (file, mut chosen) = (&arguments.file, Vec::new());
    if !programs.errors.is_empty() {
        return Err(std::mem::take(&mut programs.errors).into());
    }
    let subjects = programs.subjects();
    for subject in &subjects {
        let is_named = arguments.name.as_ref().map(|name| *name == subject.name);
        if is_named.unwrap_or(!subject.is_imported) {
            match programs.explorable(subject) {
                Ok(program) => chosen.push((subject.clone(), program)),
                Err(why) if is_named.is_some() || subject.is_procedure => {
                    return Err(unusable(
                        file,
                        format!("`{}` cannot be explored: {why}", subject.name),
                    ));
                }
                Err(_) => {}
            }
        }
    }
    if chosen.is_empty() {
        let names =
            Vec::from_iter(subjects.iter().filter(|it| !it.is_imported).map(|it| &*it.name));
        return Err(unusable(
            file,
            match &arguments.name {
                Some(name) => {
                    format!("it has no procedure or theorem `{name}`; it has: {}", names.join(", "))
                }
                None => "it has no procedure, and no theorem with a contract and code, to explore"
                    .into(),
            },
        ));
    }
    for (name, _) in &arguments.constants {
        let mut constants = chosen.iter().flat_map(|it| programs.constants(&it.1));
        if !constants.any(|(it, is_scalar)| it == *name && is_scalar) {
            let message = format!(
                "nothing that is explored uses an `int` or `bool` constant or parameter `{name}`"
            );
            return Err(unusable(file, message));
        }
    }
    Ok(chosen)
}

fn explore_all(programs: &mut Programs, arguments: &Arguments) -> Result<Outcome, Failure> {
    let (chosen, rounds, meter) =
        (chosen(programs, arguments)?, rounds(arguments), Meter::shared());
    let (mut text, mut errors, mut explored) = (String::new(), Vec::new(), Vec::new());
    meter.note(Progress::Planned(rounds[0].steps.saturating_mul(rounds.len() * chosen.len())));
    for (subject, program) in &chosen {
        let outcome = programs.explore(program, &rounds, &|steps| meter.advance(steps));
        meter.advance(rounds[0].steps.saturating_mul(rounds.len() - outcome.coverage.len()));
        let run = outcome.wrong.as_ref().or(outcome.deadlock.as_ref());
        errors.extend(run.map(|run| Error::from(finding(subject, program, run))));
        text += &match outcome.wrong {
            Some(_) => format!("{}: the program is wrong\n", subject.name),
            None => {
                let given = given(arguments, &programs.constants(program));
                let bounds = bounds_covered(&outcome);
                format!("{}: no wrong run within these bounds: {given}{bounds}\n", subject.name)
            }
        };
        let searches = Vec::from_iter(outcome.coverage.iter().map(coverage_json));
        explored.push(
            json!({ "name": subject.name, "wrong": outcome.wrong.is_some(), "searches": searches }),
        );
    }
    let status = errors.iter().map(|it| it.status).max().unwrap_or(Status::Proved);
    // Nothing has been proved.
    let verdict = if status == Status::Proved { json!("no_wrong_run") } else { json!(status) };
    Ok(Outcome { status, text, json: json!({ "status": verdict, "explored": explored }), errors })
}

/// The flags for those of the constants that the program has, each followed by a comma.
fn given(arguments: &Arguments, constants: &[(String, bool)]) -> String {
    let used = arguments.constants.iter().filter(|it| constants.iter().any(|own| own.0 == it.0));
    String::from_iter(used.map(|(name, values)| match (values.start(), values.end()) {
        (low, high) if low == high => format!("{name} = {low}, "),
        (low, high) => format!("{name} = {low}..{high}, "),
    }))
}
