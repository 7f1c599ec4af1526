//! `rgcert export`

use crate::destination::require_folder;
use crate::failure::{Error, Failure, Status};
use crate::output::quoted;
use crate::templates::TemplatesOption;
use crate::{Outcome, input};
use rgcert_exporter::{Session, Templates};
use serde_json::json;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// A .rg source or a .rgcert certificate
    file: PathBuf,
    /// The folder for the session. Only the unchanged files of an earlier export are overwritten
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    #[command(flatten)]
    templates: TemplatesOption,
}

pub fn run(Arguments { file, output, templates }: &Arguments) -> Result<Outcome, Failure> {
    require_folder(output)?;
    let templates = templates.load()?;
    let theory = input::theory(file)?;
    let session = session(file, &theory, &templates)?;
    let files = session.files();
    rgcert_exporter::write(&files, output)?;

    let mut text = String::new();
    for theorem in session.theorems.iter().filter(|theorem| theorem.lemma.is_none()) {
        text += &format!("left out {}: it rests on a hole\n", theorem.name);
    }
    let attributes = ".gitattributes";
    if std::fs::read_to_string(output.join(attributes)).ok().as_ref() != files.get(attributes) {
        text += &format!("kept your {attributes}; mark the session's files `-text` in it\n");
    }
    let written = output.join(format!("{}.thy", session.name));
    text += &format!(
        "wrote {} and its session; check it with `isabelle build -D {}`\n",
        written.display(),
        quoted(output)
    );
    let json = json!({
        "session": output.to_string_lossy(),
        "theory": written.to_string_lossy(),
        "theorems": session.theorems,
    });
    Ok(Outcome { status: input::status(&theory), text, json, errors: Vec::new() })
}

pub fn session(
    file: &Path,
    theory: &rgcert_checker::Theory,
    templates: &Templates,
) -> Result<Session, Failure> {
    rgcert_exporter::export_with(theory, templates)
        .map_err(|why| Error::new(Status::Unusable, why.to_string()).in_file(file).into())
}

impl From<rgcert_exporter::Error> for Failure {
    fn from(why: rgcert_exporter::Error) -> Self {
        let text = why.to_string();
        let (message, details) = text.split_once('\n').unwrap_or((&text, ""));
        let details = Vec::from_iter(Some(details.into()).filter(|_| !details.is_empty()));
        Error { details, ..Error::new(Status::Unusable, message) }.into()
    }
}
