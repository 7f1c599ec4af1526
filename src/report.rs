//! `rgcert report`

use crate::destination::Destination;
use crate::failure::{Error, Failure, Status};
use crate::templates::TemplatesOption;
use crate::{Outcome, input};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use rgcert_exporter::report::{self, Format};
use serde_json::json;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// A .rg source or a .rgcert certificate
    file: PathBuf,
    /// A file ending in .html, .tex, .svg or .dot, or - for standard output. Only an unedited earlier report is overwritten
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// What to write [default: what OUT ends in, or html for standard output]
    #[arg(long, value_parser = formats())]
    format: Option<Format>,
    #[command(flatten)]
    templates: TemplatesOption,
}

fn formats() -> impl TypedValueParser<Value = Format> {
    let named = |name: String| Format::ALL.into_iter().find(|format| format.extension() == name);
    PossibleValuesParser::new(Format::ALL.map(Format::extension))
        .try_map(move |name| named(name).ok_or("it is no format"))
}

pub fn run(arguments: &Arguments, json: bool) -> Result<Outcome, Failure> {
    let Arguments { file, output, format, templates } = arguments;
    let destination = Destination::new(output, json)?;
    let unusable = |path: &Path, message: &str| Error::new(Status::Unusable, message).in_file(path);
    let format = format
        .or(destination.file().map_or(Some(Format::Html), Format::of))
        .ok_or_else(|| unusable(output, "a report's name ends in .html, .tex, .svg or .dot"))?;
    let templates = templates.load()?;
    let theory = input::theory(file)?;
    let text = report::render(&theory, format, &templates)
        .map_err(|why| unusable(file, &why.to_string()))?;
    if destination.file().is_some_and(|path| holds_something_else(path, format)) {
        let message = "it exists and is not an unedited report, so it is left as it is";
        return Err(unusable(output, message).into());
    }

    let status = input::status(&theory);
    let caveat = if status == Status::Hole { "; it shows a hole" } else { "" };
    Ok(Outcome {
        status,
        text: destination.write(text.as_bytes(), caveat)?,
        json: json!({ "report": output.to_string_lossy(), "format": format.extension() }),
        errors: Vec::new(),
    })
}

fn holds_something_else(path: &Path, format: Format) -> bool {
    let replaceable = |bytes: Vec<u8>| bytes.is_empty() || report::is_unedited(&bytes, format);
    path.is_file() && !std::fs::read(path).is_ok_and(replaceable)
}
