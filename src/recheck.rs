//! `rgcert recheck`

use crate::failure::{Error, Failure, Status};
use crate::input::{self, Input};
use crate::templates::TemplatesOption;
use crate::{Outcome, export};
use rgcert_exporter::recheck::{Isabelle, Rejection};
use rgcert_exporter::{Session, Theorem};
use rgcert_prover::Source;
use serde_json::json;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(clap::Args)]
pub struct Arguments {
    /// A .rg source or a .rgcert certificate
    file: PathBuf,
    /// The `isabelle` program [default: $ISABELLE_TOOL, or `isabelle` on PATH]
    #[arg(long, value_name = "PROGRAM")]
    isabelle: Option<PathBuf>,
    #[command(flatten)]
    templates: TemplatesOption,
}

pub fn run(Arguments { file, isabelle, templates }: &Arguments) -> Result<Outcome, Failure> {
    let templates = templates.load()?;
    let (source, certificate) = match input::read(file)? {
        Input::Source(source) => (Some(source.clone()), input::prove(&source, false)?.certificate),
        Input::Certificate(certificate) => (None, *certificate),
    };
    let theory = input::check(file, certificate)?;
    let session = export::session(file, &theory, &templates)?;
    let isabelle = Isabelle::find(isabelle.as_deref())?;
    let rejections = isabelle.recheck_with(std::slice::from_ref(&session), &templates, |line| {
        // Progress that cannot be shown is no reason to stop.
        let _ = writeln!(std::io::stderr(), "{line}");
    })?;

    let (mut text, mut theorems) = (String::new(), Vec::new());
    for (index, theorem) in session.theorems.iter().enumerate() {
        let (status, verdict) = verdict(index, theorem, &rejections);
        text += &format!("{}: {verdict}\n", theorem.name);
        let mut entry = json!(theorem);
        entry["status"] = json!(status);
        theorems.push(entry);
    }
    let accepted = theorems.iter().filter(|theorem| theorem["status"] == "proved").count();
    let summary = match (rejections.is_empty(), theorems.len()) {
        (false, _) => "Isabelle rejects the theory".into(),
        (true, 1) if accepted == 1 => "Isabelle accepts 1 theorem, with no oracle".into(),
        (true, all) if accepted == all => {
            format!("Isabelle accepts {all} theorems, with no oracle")
        }
        (true, all) => {
            format!("Isabelle accepts {accepted} of {all} theorems; the others rest on a hole")
        }
    };
    text += &format!("{}: {summary}\n", file.display());

    let tool = isabelle.tool().to_string_lossy();
    Ok(Outcome {
        status: if rejections.is_empty() { input::status(&theory) } else { Status::Refused },
        text,
        json: json!({ "theory": theory.name(), "isabelle": tool, "theorems": theorems }),
        errors: rejections.iter().map(|it| error(file, source.as_ref(), &session, it)).collect(),
    })
}

/// For programs, and for people. After any error, Isabelle vouches for no theorem.
fn verdict(
    index: usize,
    theorem: &Theorem,
    rejections: &[Rejection],
) -> (&'static str, &'static str) {
    if theorem.lemma.is_none() {
        ("hole", "NOT PROVED: rests on a hole")
    } else if rejections.iter().any(|rejection| rejection.theorem == Some(index)) {
        ("refused", "REJECTED by Isabelle")
    } else if rejections.is_empty() {
        ("proved", "accepted by Isabelle")
    } else {
        ("unconfirmed", "not confirmed: the theory has an error elsewhere")
    }
}

fn error(
    file: &Path,
    source: Option<&Arc<Source>>,
    session: &Session,
    rejection: &Rejection,
) -> Error {
    let theorem = rejection.theorem.map(|index| &session.theorems[index]);
    let subject = theorem.map_or("the exported theory".into(), |it| format!("`{}`", it.name));
    let mut message = format!("Isabelle rejects {subject}");
    let place = theorem.and_then(|theorem| theorem.place.as_ref());
    // The theorem may come from an import, or the source may not be at hand.
    let holds_it = |source: &&Arc<Source>| {
        place.is_some_and(|place| source.path.file_name() == Some(place.file.as_ref()))
    };
    let snippet =
        source.filter(holds_it).zip(place).map(|(it, place)| (it.clone(), it.span_at(place)));
    if let (None, Some(place)) = (&snippet, place) {
        message += &format!(" ({}:{}:{})", place.file.escape_debug(), place.line, place.column);
    }
    let said =
        format!("at line {} of {}.thy:\n{}", rejection.line, session.name, rejection.message);
    Error {
        snippet,
        details: vec![said],
        theorem: theorem.map(|theorem| theorem.name.clone()),
        ..Error::new(Status::Refused, message).in_file(file)
    }
}
