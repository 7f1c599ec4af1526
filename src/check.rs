//! `rgcert check`

use crate::failure::{Error, Failure, Status};
use crate::input::Input;
use crate::progress::Meter;
use crate::{Outcome, input, watch};
use rgcert_checker::Theory;
use rgcert_checker::certificate::Fact;
use rgcert_checker::names::is_name_character;
use rgcert_checker::trusted::Layer;
use rgcert_exporter::brief;
use rgcert_exporter::report::Program;
use rgcert_prover::against::{Difference, differences};
use rgcert_prover::parallel;
use serde_json::{Value, json};
use std::io::IsTerminal;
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
    /// Print every declaration and whole statements, as when the output is not a terminal
    #[arg(long)]
    full: bool,
    /// Print only contracts and what the theorems need, as on a terminal
    #[arg(long, conflicts_with = "full")]
    brief: bool,
}

#[derive(Clone, Copy)]
enum Form {
    Brief,
    Full,
    Json,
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
    let form = match arguments.brief || !arguments.full && std::io::stdout().is_terminal() {
        _ if json => Form::Json,
        true => Form::Brief,
        false => Form::Full,
    };
    let check =
        |path: &PathBuf| check_file(path, wanted.as_ref(), form).unwrap_or_else(Outcome::from);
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

fn check_file(path: &Path, wanted: Option<&Wanted>, form: Form) -> Result<Outcome, Failure> {
    let input = input::read(path)?;
    let is_source = matches!(input, Input::Source(_));
    let (mut theory, warnings) = input::checked(path, input, true)?;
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
    let shown = match form {
        Form::Json => {
            document["theorems"] = theorems(&mut theory).map_err(unprintable)?.into();
            None
        }
        Form::Brief => Some(brief::show(&mut theory, is_source).map_err(unprintable)?),
        Form::Full => Some(theory.show().map_err(unprintable)? + &ghost_notes(&theory)),
    };
    let text = shown.map(|it| format!("{it}\n{}: {summary}\n", path.display())).unwrap_or_default();
    Ok(Outcome { status: input::status(&theory), text, json: document, errors: warnings })
}

fn ghosts(theorem: &Fact) -> Vec<&str> {
    let ghosts = Program::of(theorem).map(|it| it.ghosts).unwrap_or_default();
    // Notes are unchecked, and must not be able to print anything else.
    ghosts.into_iter().filter(|it| it.chars().all(is_name_character)).collect()
}

fn ghost_notes(theory: &Theory) -> String {
    let note = |index: usize| {
        let (name, ghosts) =
            (&theory.facts()[index].name, ghosts(&theory.facts()[index]).join(", "));
        (!ghosts.is_empty())
            .then(|| format!("note: `{name}` is about the code with its ghosts {ghosts}\n"))
    };
    theory.theorems().into_iter().filter_map(note).collect()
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
        let mut theorem = json!({
            "name": theory.facts()[index].name,
            "status": if theory.rests_on_hole(index) { Status::Hole } else { Status::Proved },
            "statement": statement,
            "place": theory.facts()[index].notes.place,
            "rests_on": {
                "axioms": names(Layer::Axiom),
                "definitions": names(Layer::Definition),
                "base": names(Layer::Base),
            },
        });
        if let ghosts @ [_, ..] = &ghosts(&theory.facts()[index])[..] {
            theorem["ghosts"] = json!(ghosts);
        }
        theorems.push(theorem);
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
