//! `rgcert verify`

pub mod confined;
mod statements;
mod versions;

use crate::Outcome;
use crate::failure::{Error, Failure, Status};
use rgcert_exporter::bundle::{self, Contents, Findings, MANIFEST, Manifest, Problem, Role};
use serde_json::json;
use statements::Checked;
use std::io::Write;
use std::path::{Path, PathBuf};
use versions::Exporter;

#[derive(clap::Args)]
pub struct Arguments {
    /// A .tar.gz archive from `rgcert bundle`, or the folder that it unpacks to
    bundle: PathBuf,
    /// Also have Isabelle check the theories [default: $ISABELLE_TOOL, or `isabelle` on PATH]
    #[arg(long, value_name = "PROGRAM", require_equals = true)]
    isabelle: Option<Option<PathBuf>>,
}

/// A bundle in which no fault was found.
struct Verified {
    manifest: Manifest,
    theories: Vec<Checked>,
    /// The files that the bundle's own templates make other than the built-in ones would.
    customised: Vec<String>,
}

pub fn run(Arguments { bundle: path, isabelle }: &Arguments) -> Result<Outcome, Failure> {
    let contents = read(path)?;
    // Without a version there is no manifest either, and so nothing is rendered.
    let version = Manifest::version_of(&contents).unwrap_or(bundle::VERSION);
    let exporter = versions::exporter(version).ok_or_else(|| {
        let message = format!(
            "it is in bundle format {version}, which this rgcert does not know, so nothing in it \
             is confirmed; a later release may read it"
        );
        Error::new(Status::Unusable, message).in_file(path)
    })?;
    let verified = verify(&contents, &exporter)?;
    if let Some(tool) = isabelle {
        recheck(&contents, &exporter, &verified.customised, tool.as_deref())?;
    }
    Ok(outcome(path, &contents, verified, isabelle.is_some()))
}

fn read(path: &Path) -> Result<Contents, Failure> {
    let contents = if path.is_dir() {
        bundle::read_folder(path)
    } else {
        bundle::unpack(std::fs::File::open(path).map_err(|why| Error::io("read it", path, why))?)
    };
    contents.map_err(|why| Error::new(Status::Unusable, why.to_string()).in_file(path).into())
}

/// Goes as far as it can, so that one run names every file that is at fault.
fn verify(contents: &Contents, exporter: &Exporter) -> Result<Verified, Failure> {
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
    let mut inputs = contents.clone();
    for (extra, _) in findings.iter().filter(|&(_, problem)| problem == Problem::Extra) {
        inputs.remove(extra);
    }
    match render(&inputs, exporter) {
        Ok((rendered, customised)) => {
            findings.compare(contents, &rendered);
            if findings.is_empty() {
                return Ok(Verified { manifest, theories, customised });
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
fn render(inputs: &Contents, exporter: &Exporter) -> Result<(Contents, Vec<String>), String> {
    let started = std::time::Instant::now();
    let standard = (exporter.render)(inputs, false)?;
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

/// The verdict rests on the built-in rendering, because an author's template can state anything.
fn recheck(
    contents: &Contents,
    exporter: &Exporter,
    customised: &[String],
    tool: Option<&Path>,
) -> Result<(), Failure> {
    let mut progress = |line: &str| {
        // Progress that cannot be shown is no reason to stop.
        let _ = writeln!(std::io::stderr(), "{line}");
    };
    let has_own_theories = customised.iter().any(|path| path.starts_with("data/isabelle/"));
    for overrides in [false].into_iter().chain(has_own_theories.then_some(true)) {
        let rejections = (exporter.recheck)(contents, overrides, tool, &mut progress)
            .map_err(|why| Error::new(Status::Unusable, why))?;
        let error = |(path, said): (String, String)| Error {
            details: vec![said],
            ..refusal(&path, "Isabelle rejects it")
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

fn outcome(path: &Path, contents: &Contents, verified: Verified, isabelle: bool) -> Outcome {
    let Verified { manifest, theories, customised } = verified;
    let status = theories.iter().map(|theory| theory.status).max().unwrap_or(Status::Proved);
    let digest = bundle::digest(contents).unwrap_or_default();
    let rendering = match customised.len() {
        0 => "are those of the certificates".into(),
        count => {
            format!("are those of the certificates, but for {count} from the author's templates")
        }
    };
    let rechecked = match isabelle {
        true => "accepts every theorem that is proved, with no oracle",
        false => "not run; add --isabelle to have it check the theories",
    };
    let verdict =
        if status == Status::Hole { "intact, but a proof has a hole" } else { "verified" };
    let mut text: String =
        theories.iter().map(|it| format!("# {}\n{}\n", it.source, it.shown)).collect();
    text += &format!(
        "{}: {verdict}\n  \
         title         {}\n  \
         written by    rgcert {}, in bundle format {}\n  \
         sums          all {} files match\n  \
         certificates  pass the kernel, and have the statements of the sources\n  \
         other files   {rendering}\n  \
         Isabelle      {rechecked}\n  \
         digest        sha256:{digest}\n",
        path.display(),
        manifest.citation.title,
        manifest.rgcert,
        manifest.version,
        contents.len(),
    );
    let warning = |path: &String| {
        let message = "it is what the author's own templates give, and those can say anything";
        Error {
            details: vec![
                "what it claims is not confirmed; rely on the statements printed here".into(),
            ],
            ..Error::new(Status::Proved, message).in_file(path.as_ref())
        }
    };
    let errors = customised.iter().map(warning).collect();
    let json = json!({
        "bundle": path.to_string_lossy(),
        "digest": digest,
        "title": manifest.citation.title,
        "version": manifest.version,
        "rgcert": manifest.rgcert,
        "theories": theories,
        "customised": customised,
        "rechecked": isabelle,
    });
    Outcome { status, text, json, errors }
}
