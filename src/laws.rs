//! `rgcert laws`

use crate::Outcome;
use crate::failure::{Error, Failure, Status};
use rgcert_prover::library::{Description, Manual};
use serde_json::json;

#[derive(clap::Args)]
pub struct Arguments {
    /// A law, by the paper's name
    name: Option<String>,
}

pub fn run(Arguments { name }: &Arguments) -> Result<Outcome, Failure> {
    let mut manual = Manual::load();
    let (text, json) = match name {
        None => {
            let laws = manual.all();
            (list(&laws), json!({ "laws": laws }))
        }
        Some(name) => {
            let laws = manual.find(name).map_err(|suggestion| Error {
                details: suggestion
                    .into_iter()
                    .chain(["`rgcert laws` lists them all".into()])
                    .collect(),
                ..Error::new(Status::Unusable, format!("there is no law `{name}`"))
            })?;
            (laws.iter().map(show).collect::<Vec<_>>().join("\n"), json!({ "laws": laws }))
        }
    };
    Ok(Outcome { status: Status::Proved, text, json, errors: Vec::new() })
}

fn list(laws: &[Description]) -> String {
    let width = laws.iter().map(|law| law.name.len()).max().unwrap_or(0);
    let topic = |laws: &[Description]| {
        let line = |law: &Description| {
            format!("  {:width$}  {:10}  {}\n", law.name, law.layer, law.conclusion)
        };
        format!("{}\n{}", laws[0].topic, laws.iter().map(line).collect::<String>())
    };
    laws.chunk_by(|a, b| a.topic == b.topic).map(topic).collect::<Vec<_>>().join("\n")
}

fn show(law: &Description) -> String {
    let mut text = format!("{}\n  {}\n", law.name, law.conclusion);
    if !law.provisos.is_empty() {
        text += "  provisos\n";
        text.extend(
            law.provisos.iter().map(|proviso| format!("    {}: {}\n", proviso.name, proviso.text)),
        );
    }
    if !law.variables.is_empty() {
        let variables: Vec<_> =
            law.variables.iter().map(|it| format!("{} : {}", it.name, it.text)).collect();
        text += &format!("  variables  {}\n", variables.join(", "));
    }
    text += &format!("  layer      {} ({})\n", law.layer, law.topic);
    for (label, names) in [("axioms", &law.axioms), ("base laws", &law.base)] {
        if let Some(names) = names.as_ref().filter(|names| !names.is_empty()) {
            text += &format!("  {label:9}  {}\n", names.join(", "));
        }
    }
    text
}
