//! `rgcert recheck` where Isabelle is missing, or is a script that stands in for a broken one.
#![cfg(unix)]

use crate::run::{DOUBLE, Folder, Run, finish};
use std::fs;
use std::path::Path;
use std::process::Command;

/// Answers `getenv` as Isabelle does.
const SETTINGS: &str =
    r#"if [ "$1" = getenv ]; then echo "$PWD/home"; echo "$PWD/heaps"; exit; fi"#;

/// `bin` is all of PATH.
fn recheck(folder: &Folder, variable: Option<&str>, arguments: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rgcert"));
    command.args(["recheck", "a.rg"]).args(arguments).current_dir(folder.path(""));
    command.env("PATH", folder.path("bin")).env_remove("ISABELLE_TOOL");
    finish(command.envs(variable.map(|tool| ("ISABELLE_TOOL", tool))))
}

/// Another process writes it: a file that this one had open could still be busy in a child that
/// some other test is starting.
fn install(folder: &Folder, path: &str, script: &str) {
    fs::create_dir_all(folder.path(path).parent().unwrap()).unwrap();
    folder.write("script", format!("#!/bin/sh\n{script}\n"));
    let mut install = Command::new("install");
    assert!(install.args([folder.path("script"), folder.path(path)]).status().unwrap().success());
}

fn with_isabelle(script: &str) -> Folder {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    install(&folder, "bin/isabelle", script);
    folder
}

#[test]
fn without_isabelle_it_says_how_to_get_it() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    let advice = ["Isabelle was not found", "isabelle.in.tum.de", "--isabelle", "ISABELLE_TOOL"];
    recheck(&folder, None, &[]).shows(2, &advice);
    recheck(&folder, Some(""), &[]).shows(2, &advice);
    assert_eq!(recheck(&folder, None, &["--json"]).json()["status"], "unusable");
    assert_eq!(folder.file_count(), 1);
}

#[test]
fn the_option_comes_before_the_variable_and_that_before_the_path() {
    let folder = with_isabelle("echo on the path >&2");
    install(&folder, "one/tool", "echo from the variable >&2");
    install(&folder, "two/tool", "echo from the option >&2");
    recheck(&folder, None, &[]).shows(2, &["on the path"]);
    recheck(&folder, Some("one/tool"), &[]).shows(2, &["from the variable"]);
    recheck(&folder, Some("one/tool"), &["--isabelle", "two/tool"]).shows(2, &["from the option"]);
}

#[test]
fn a_program_that_is_named_is_not_passed_over() {
    let folder = with_isabelle(SETTINGS);
    recheck(&folder, Some("no/tool"), &[]).shows(2, &["no/tool does not work"]);
    for path in ["no/tool", "./a.rg", "./bin"] {
        recheck(&folder, None, &["--isabelle", path]).shows(2, &[&format!("{path} does not work")]);
    }
}

#[test]
fn a_broken_isabelle_gives_no_verdict() {
    for (script, texts) in [
        ("echo no Java >&2; exit 1".into(), ["does not tell its settings", "no Java"]),
        (format!("{SETTINGS}\necho '*** No heap'; exit 1"), ["the build failed", "No heap"]),
        (format!("{SETTINGS}\necho Finished"), ["success without checking", "Finished"]),
    ] {
        let run = recheck(&with_isabelle(&script), None, &[]).shows(2, &texts);
        assert_eq!(run.stdout, "");
    }
}

#[test]
fn progress_is_shown_with_or_without_a_percentage() {
    let shown = [
        "Building RG_Model ...",
        "RG_Model: theory RG_Model.Trace_Runs",
        "RG_Model: theory RG_Model.Trace_Sync 100%",
        "RG_Model: theory RG_Model.Trace_Model 100% (1.234s cumulated time)",
    ];
    let lines = [&shown[..], &["Session Pure/Pure", "*** theory A"]].concat().join("' '");
    let run = recheck(&with_isabelle(&format!("{SETTINGS}\nprintf '%s\\n' '{lines}'")), None, &[]);
    let before_the_error = run.stderr.lines().take_while(|line| !line.contains("does not work"));
    assert_eq!(Vec::from_iter(before_the_error), shown);
}

#[test]
fn a_refused_source_does_not_start_isabelle() {
    let folder = with_isabelle(": > started");
    folder.write("a.rg", DOUBLE.replace("2 * x", "x + x"));
    recheck(&folder, None, &[]).shows(1, &["e-single-reference"]);
    assert!(!folder.path("started").exists());
}

#[test]
fn the_installed_library_is_rewritten_only_where_it_differs() {
    let folder = with_isabelle(SETTINGS);
    let [kept, damaged] = ["Base.thy", "Algebra.thy"].map(|it| format!("home/rgcert/library/{it}"));
    let modified = |path: &Path| fs::metadata(path).unwrap().modified().unwrap();
    recheck(&folder, None, &[]);
    let (time, text) = (modified(&folder.path(&kept)), folder.read(&damaged));
    folder.write(&damaged, "damaged");
    recheck(&folder, None, &[]);
    assert_eq!(modified(&folder.path(&kept)), time);
    assert!(folder.read(&damaged) == text);
}
