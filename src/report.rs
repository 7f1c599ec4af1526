//! `rgcert report`

use crate::failure::{Error, Failure, Status};
use crate::templates::TemplatesOption;
use crate::{Outcome, input, output};
use rgcert_exporter::report::{self, Format};
use serde_json::json;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// A .rg source or a .rgcert certificate
    file: PathBuf,
    /// A file ending in .html, .tex, .svg or .dot. Only an unedited earlier report is overwritten
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    templates: TemplatesOption,
}

pub fn run(Arguments { file, output, templates }: &Arguments) -> Result<Outcome, Failure> {
    let unusable = |path: &Path, message: &str| Error::new(Status::Unusable, message).in_file(path);
    let format = Format::of(output)
        .ok_or_else(|| unusable(output, "a report's name ends in .html, .tex, .svg or .dot"))?;
    let templates = templates.load()?;
    let theory = input::theory(file)?;
    let text = report::render(&theory, format, &templates)
        .map_err(|why| unusable(file, &why.to_string()))?;
    if holds_something_else(output, format) {
        let message = "it exists and is not an unedited report, so it is left as it is";
        return Err(unusable(output, message).into());
    }
    output::replace_file(output, text.as_bytes())
        .map_err(|why| Error::io("write it", output, why))?;

    let status = input::status(&theory);
    let caveat = if status == Status::Hole { "; it shows a hole" } else { "" };
    Ok(Outcome {
        status,
        text: format!("wrote {}{caveat}\n", output.display()),
        json: json!({ "report": output.to_string_lossy(), "format": format.extension() }),
        errors: Vec::new(),
    })
}

fn holds_something_else(path: &Path, format: Format) -> bool {
    let replaceable = |bytes: Vec<u8>| bytes.is_empty() || report::is_unedited(&bytes, format);
    path.is_file() && !std::fs::read(path).is_ok_and(replaceable)
}
