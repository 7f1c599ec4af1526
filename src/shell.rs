//! `rgcert completions` and `rgcert man`

use crate::Outcome;
use crate::failure::{Error, Failure, Status};
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;
use serde_json::json;
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Arguments {
    /// The shell that is to read the script
    shell: Shell,
}

pub fn completions(Arguments { shell }: &Arguments, mut program: Command) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(*shell, &mut program, "rgcert", &mut script);
    printed(&script)
}

pub fn man(program: Command) -> Result<Outcome, Failure> {
    let failed = |why: io::Error| Error::new(Status::Unusable, why.to_string());
    Ok(printed(&page(program).map_err(failed)?))
}

/// One page, with a subsection for each command where `clap_mangen` would refer to further pages.
fn page(program: Command) -> io::Result<Vec<u8>> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let (mut page, man) = (Vec::new(), Man::new(program.clone()));
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    writeln!(page, ".SH COMMANDS")?;
    for command in program.get_subcommands() {
        let (mut sections, man) = (Vec::new(), Man::new(command.clone()));
        man.render_synopsis_section(&mut sections)?;
        man.render_description_section(&mut sections)?;
        man.render_options_section(&mut sections)?;
        writeln!(page, ".SS {}", command.get_name())?;
        for line in String::from_utf8_lossy(&sections).lines() {
            writeln!(page, "{}", if line.starts_with(".SH ") { ".PP" } else { line })?;
        }
    }
    let statuses = program.get_after_help().map(ToString::to_string).unwrap_or_default();
    writeln!(page, ".SH \"EXIT STATUS\"")?;
    for (status, meaning) in statuses.lines().filter_map(|line| line.trim().split_once("  ")) {
        writeln!(page, ".TP\n{status}\n{meaning}")?;
    }
    Ok(page)
}

fn printed(bytes: &[u8]) -> Outcome {
    let text = String::from_utf8_lossy(bytes).into_owned();
    Outcome { status: Status::Proved, json: json!({ "text": text }), text, errors: Vec::new() }
}
