//! `rgcert check`

use crate::failure::{Error, Failure, Status};
use crate::progress::Meter;
use crate::{Outcome, input, watch};
use rgcert_checker::Theory;
use rgcert_checker::trusted::Layer;
use rgcert_prover::against::{Difference, differences};
use rgcert_prover::parallel;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// .rg sources or .rgcert certificates
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Also require a proof of exactly the statements of this source, whose own proofs are ignored
    #[arg(long, value_name = "FILE.rg")]
    against: Option<PathBuf>,
    /// Check again each time that a file is saved
    #[arg(long)]
    watch: bool,
}

pub fn run(arguments: &Arguments, json: bool) -> Result<Outcome, Failure> {
    if !arguments.watch {
        return once(arguments, json);
    }
    let files: Vec<_> = arguments.files.iter().chain(&arguments.against).collect();
    watch::run(&files, json, || once(arguments, json).unwrap_or_else(Outcome::from))
}

fn once(arguments: &Arguments, json: bool) -> Result<Outcome, Failure> {
    let wanted = arguments.against.as_deref().map(Wanted::read).transpose()?;
    let (mut status, mut texts, mut files, mut errors) =
        (Status::Proved, Vec::new(), Vec::new(), Vec::new());
    let _meter = Meter::shared();
    let check =
        |path: &PathBuf| check_file(path, wanted.as_ref(), json).unwrap_or_else(Outcome::from);
    for (path, mut outcome) in arguments.files.iter().zip(parallel::map(&arguments.files, check)) {
        outcome.json["file"] = json!(path.to_string_lossy());
        outcome.json["status"] = json!(outcome.status);
        status = status.max(outcome.status);
        texts.extend(Some(outcome.text).filter(|text| !text.is_empty()));
        files.push(outcome.json);
        errors.extend(outcome.errors);
    }
    Ok(Outcome { status, text: texts.join("\n"), json: json!({ "files": files }), errors })
}

fn check_file(path: &Path, wanted: Option<&Wanted>, json: bool) -> Result<Outcome, Failure> {
    let (mut theory, warnings) = input::theory_with_warnings(path)?;
    if theory.theorems().is_empty() {
        let message = "it states no theorem, so there is nothing to check";
        return Err(Error::new(Status::Unusable, message).in_file(path).into());
    }
    let mut summary = summary(&theory);
    if let Some(wanted) = wanted {
        wanted.require_of(path, &theory)?;
        summary += &format!("; the statements are those of {}", wanted.source.path.display());
    }
    let unprintable = |error| Error::kernel(path, &error);
    let mut document = json!({ "theory": theory.name() });
    let mut text = String::new();
    if json {
        document["theorems"] = theorems(&mut theory).map_err(unprintable)?.into();
    } else {
        text = format!("{}\n{}: {summary}\n", theory.show().map_err(unprintable)?, path.display());
    }
    Ok(Outcome { status: input::status(&theory), text, json: document, errors: warnings })
}

fn summary(theory: &Theory) -> String {
    let theorems = theory.theorems();
    let proved = theorems.iter().filter(|&&theorem| !theory.rests_on_hole(theorem)).count();
    match (proved, theorems.len()) {
        (1, 1) => "1 theorem proved".into(),
        (proved, all) if proved == all => format!("{all} theorems proved"),
        (proved, all) => format!("{proved} of {all} theorems proved; the others rest on a hole"),
    }
}

fn theorems(theory: &mut Theory) -> Result<Vec<Value>, rgcert_checker::Error> {
    let mut theorems = Vec::new();
    for index in theory.theorems() {
        let statement = theory.show_fact(index)?;
        let names = |layer| -> Vec<_> {
            let of_layer = theory.foundation(index).filter(|law| law.1 == layer);
            of_layer.map(|law| &theory.facts()[law.0].name).collect()
        };
        theorems.push(json!({
            "name": theory.facts()[index].name,
            "status": if theory.rests_on_hole(index) { Status::Hole } else { Status::Proved },
            "statement": statement,
            "place": theory.facts()[index].notes.place,
            "rests_on": {
                "axioms": names(Layer::Axiom),
                "definitions": names(Layer::Definition),
                "base": names(Layer::Base),
            },
        }));
    }
    Ok(theorems)
}

/// The statements of `--against`.
struct Wanted {
    source: std::sync::Arc<rgcert_prover::Source>,
    theory: Theory,
}

impl Wanted {
    fn read(path: &Path) -> Result<Self, Failure> {
        let source = input::read_source(path)?;
        let theory = input::check(path, rgcert_prover::statements(&source)?)?;
        if theory.theorems().is_empty() {
            return Err(Error::new(Status::Unusable, "it states no theorem to compare with")
                .in_file(path)
                .into());
        }
        Ok(Self { source, theory })
    }

    fn require_of(&self, path: &Path, proved: &Theory) -> Result<(), Failure> {
        let (given, stated) = (path.display(), self.source.path.display());
        let error = |difference| {
            let plain = |message: String| Error::new(Status::Refused, message).in_file(path);
            match difference {
                Difference::State => {
                    plain(format!("its variables, or their order, are not those of {stated}"))
                }
                Difference::MissingDeclaration(name) => {
                    plain(format!("it lacks `{name}`, which {stated} declares"))
                }
                Difference::ChangedDeclaration(name) => {
                    plain(format!("its `{name}` is not that of {stated}"))
                }
                Difference::MissingTheorem(fact) => {
                    self.at_theorem(fact, format!("{given} has no theorem of this name"))
                }
                Difference::ChangedTheorem(fact) => self
                    .at_theorem(fact, format!("{given} proves another statement under this name")),
            }
        };
        let errors: Vec<_> = differences(&self.theory, proved).into_iter().map(error).collect();
        if errors.is_empty() { Ok(()) } else { Err(Failure(errors)) }
    }

    fn at_theorem(&self, fact: usize, message: String) -> Error {
        let fact = &self.theory.facts()[fact];
        let snippet = fact
            .notes
            .place
            .as_ref()
            .map(|place| (self.source.clone(), self.source.span_at(place)));
        Error {
            snippet,
            theorem: Some(fact.name.clone()),
            ..Error::new(Status::Refused, message).in_file(&self.source.path)
        }
    }
}
