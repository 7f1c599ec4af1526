//! Reports and templates. A test whose programs are not found is reported as ignored.

mod browser;
mod certificates;
mod command;
mod content;
// Each of these two has parts that only its other user needs.
#[allow(dead_code)]
#[path = "../isabelle/draft.rs"]
mod draft;
#[path = "../harness/mod.rs"]
mod harness;
#[allow(dead_code)]
#[path = "../cli/run.rs"]
mod run;
mod stepping;
mod templates;
mod typesetting;

use libtest_mimic::Arguments;
use std::env;
use std::path::PathBuf;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let trials = harness::trials![
        command::each_format_is_written_the_same_from_anywhere,
        command::only_an_unedited_report_is_replaced,
        command::a_failure_writes_nothing,
        command::a_hole_is_status_3_and_shown_in_every_format,
        content::statements_are_those_of_the_kernel,
        content::a_calculation_has_its_steps_provisos_and_laws,
        content::every_example_renders_with_no_dead_link,
        content::notes_cannot_make_up_a_step,
        content::variables_cannot_pass_for_formulas,
        content::huge_and_deep_formulas_are_elided,
        content::a_large_theory_gets_a_small_picture,
        content::what_would_take_too_long_is_refused,
        content::hostile_labels_stay_comments_in_isabelle,
        templates::a_copy_of_the_templates_changes_nothing_and_keeps_edits,
        templates::an_override_may_bring_partials,
        templates::a_missing_field_is_an_error_anywhere,
        templates::a_file_without_effect_is_an_error,
        templates::the_manual_gives_the_data_of_each_template,
        browser::pages_are_readable_in_light_and_dark_and_on_a_phone => has(&["chromium"]),
        browser::hostile_labels_stay_text_in_html_and_svg => has(&["chromium"]),
        browser::print_shows_provisos_and_named_laws => has(&["chromium", "pdftotext"]),
        stepping::one_can_step_through_a_run => has(&["chromium"]),
        typesetting::examples_fit_a_narrow_column => has(&["pdflatex"]),
        typesetting::hostile_labels_stay_text_in_latex => has(&["pdflatex", "pdftotext"]),
        typesetting::hostile_labels_stay_text_in_dot => has(&["dot"]),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn has(programs: &[&str]) -> bool {
    programs.iter().all(|program| find(program).is_some())
}

fn find(program: &str) -> Option<PathBuf> {
    let file = format!("{program}{}", env::consts::EXE_SUFFIX);
    let path = env::var_os("PATH")?;
    env::split_paths(&path).map(|folder| folder.join(&file)).find(|file| file.is_file())
}

/// Runs a program in the folder, requires success, and returns what it printed.
fn output_of(program: &str, arguments: &[&str], folder: &run::Folder) -> String {
    let output = Command::new(program).args(arguments).current_dir(folder.path("")).output();
    let output = output.unwrap_or_else(|why| panic!("{program}: {why}"));
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    assert!(output.status.success(), "{program} failed:\n{stdout}{stderr}");
    stdout.into()
}
