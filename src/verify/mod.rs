//! `rgcert verify`

pub mod confined;
mod handling;
mod statements;
mod summary;

use crate::Outcome;
use crate::failure::{Error, Failure, Status};
use rgcert_exporter::bundle::{
    self, Contents, Findings, MANIFEST, Manifest, Problem, Received, Role,
};
use statements::Checked;
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// A .tar.gz, .tar or .zip archive that holds a bundle, or the folder that it unpacks to
    bundle: PathBuf,
    /// Also have Isabelle check the theories [default: $ISABELLE_TOOL, or `isabelle` on PATH]
    #[arg(long, value_name = "PROGRAM", require_equals = true)]
    isabelle: Option<Option<PathBuf>>,
}

/// A bundle in which no fault was found.
struct Verified {
    manifest: Manifest,
    theories: Vec<Checked>,
    rendering: Rendering,
}

/// What is known of the rendered files, beyond their sums.
enum Rendering {
    /// They were rendered again, with the same bytes. In the `customised` ones the bundle's own
    /// templates give other bytes than the built-in ones.
    Regenerated { customised: Vec<String> },
    /// Nothing, because the manifest does not name this renderer.
    NotRegenerated,
}

pub fn run(Arguments { bundle: path, isabelle }: &Arguments) -> Result<Outcome, Failure> {
    let mut received = read(path)?;
    let converted = bundle::restore_line_ends(&mut received.contents);
    let contents = &received.contents;
    let is_unknown = |version: &u32| !(1..=bundle::VERSION).contains(version);
    if let Some(version) = Manifest::version_of(contents).filter(is_unknown) {
        let message = format!(
            "it is in bundle format {version}, which this rgcert does not know, so nothing in it \
             is confirmed; a later release may read it"
        );
        return Err(Error::new(Status::Unusable, message).in_file(path).into());
    }
    let verified = verify(contents);
    if !converted.is_empty() {
        return Err(handling::changed_line_ends(&converted, verified.err()));
    }
    let verified = verified?;
    if let Some(tool) = isabelle {
        recheck(contents, &verified.rendering, tool.as_deref())?;
    }
    Ok(summary::outcome(path, &received, verified, isabelle.is_some()))
}

fn read(path: &Path) -> Result<Received, Failure> {
    let received = if path.is_dir() {
        Received::from_folder(path)
    } else {
        Received::from_archive(
            std::fs::File::open(path).map_err(|why| Error::io("read it", path, why))?,
        )
    };
    received.map_err(|why| Error::new(Status::Unusable, why.to_string()).in_file(path).into())
}

/// Goes as far as it can, so that one run names every file that is at fault.
fn verify(contents: &Contents) -> Result<Verified, Failure> {
    let (mut findings, mut errors) = (Findings::of_sums(contents), Vec::new());
    let manifest = match Manifest::read(contents) {
        Ok(manifest) => manifest,
        Err(why) => {
            if contents.contains_key(MANIFEST) {
                errors.push(refusal(MANIFEST, why.to_string()));
            }
            findings.check_tags(contents);
            return Err(failure(&findings, errors));
        }
    };
    let theories = statements::check(contents, &manifest, &mut findings, &mut errors)?;

    let harms_input = |(path, problem): (&str, Problem)| {
        problem != Problem::Extra && !matches!(Role::of(path), Role::Rendered | Role::Tag)
    };
    if !errors.is_empty() || findings.iter().any(harms_input) {
        findings.check_tags(contents);
        return Err(failure(&findings, errors));
    }
    if !bundle::names_this_renderer(contents) {
        findings.compare_tags(contents, &manifest);
        if findings.is_empty() {
            return Ok(Verified { manifest, theories, rendering: Rendering::NotRegenerated });
        }
        return Err(failure(&findings, errors));
    }
    let mut inputs = contents.clone();
    for (extra, _) in findings.iter().filter(|&(_, problem)| problem == Problem::Extra) {
        inputs.remove(extra);
    }
    match render(&inputs) {
        Ok((rendered, customised)) => {
            findings.compare(contents, &rendered);
            if findings.is_empty() {
                let rendering = Rendering::Regenerated { customised };
                return Ok(Verified { manifest, theories, rendering });
            }
        }
        Err(why) => {
            let message = "the bundle cannot be rendered again, so its theories and reports are \
                           not confirmed";
            errors.push(Error { details: vec![why], ..Error::new(Status::Unusable, message) });
        }
    }
    Err(failure(&findings, errors))
}

/// What the bundle should be, and which of its files owe something to its own templates.
fn render(inputs: &Contents) -> Result<(Contents, Vec<String>), String> {
    let started = std::time::Instant::now();
    let standard = bundle::render(inputs, false).map_err(|why| why.to_string())?;
    if !inputs.keys().any(|path| Role::of(path) == Role::Template) {
        return Ok((standard, Vec::new()));
    }
    let rendered = confined::render(inputs, started.elapsed())?;
    let differs = |path: &&String| {
        Role::of(path) == Role::Rendered && rendered.get(*path) != standard.get(*path)
    };
    let customised = rendered.keys().filter(differs).cloned().collect();
    Ok((rendered, customised))
}

/// The verdict rests on a fresh export with the built-in templates, because the bundle's theories
/// and an author's templates can state anything.
fn recheck(contents: &Contents, rendering: &Rendering, tool: Option<&Path>) -> Result<(), Failure> {
    let mut progress = |line: &str| {
        // Progress that cannot be shown is no reason to stop.
        let _ = writeln!(std::io::stderr(), "{line}");
    };
    let (has_own_theories, message) = match rendering {
        Rendering::Regenerated { customised } => (
            customised.iter().any(|path| path.starts_with("data/isabelle/")),
            "Isabelle rejects it",
        ),
        Rendering::NotRegenerated => (false, "Isabelle rejects the fresh export of this theory"),
    };
    for overrides in [false].into_iter().chain(has_own_theories.then_some(true)) {
        let rejections = bundle::recheck(contents, overrides, tool, &mut progress)
            .map_err(|why| Error::new(Status::Unusable, why.to_string()))?;
        let error = |(path, said): (String, String)| Error {
            details: vec![said],
            ..refusal(&path, message)
        };
        if !rejections.is_empty() {
            return Err(Failure(rejections.into_iter().map(error).collect()));
        }
    }
    Ok(())
}

fn refusal(path: &str, message: impl Into<String>) -> Error {
    Error::new(Status::Refused, message).in_file(path.as_ref())
}

fn failure(findings: &Findings, errors: Vec<Error>) -> Failure {
    let named = findings.iter().map(|(path, problem)| refusal(path, problem.to_string()));
    Failure(named.chain(errors).collect())
}
