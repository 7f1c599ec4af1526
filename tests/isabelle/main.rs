//! The tests that need Isabelle. Where it is not found, they are reported as ignored.
//! A run in which every one of them passes rewrites `isabelle/checked.sha256`.

mod accepted;
mod bundle;
mod code;
mod draft;
#[path = "../harness/mod.rs"]
mod harness;
mod provisos;
mod record;
#[expect(dead_code, reason = "only the tutorial runs the program through it")]
#[path = "../cli/run.rs"]
mod run;
#[path = "../cli/tutorial.rs"]
mod tutorial;
mod unusual;

use libtest_mimic::Arguments;
use rgcert_checker::{Certificate, check};
use rgcert_exporter::recheck::{Isabelle, Rejection};
use rgcert_exporter::{Error, Session, export, library};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Output};

fn main() -> ExitCode {
    let arguments = Arguments { test_threads: Some(1), ..Arguments::from_args() };
    let mut trials = accepted::trials(&arguments);
    trials.extend(harness::trials![
        code::procedures_have_runs,
        an_export_is_a_complete_session,
        recheck_reports_each_theorem_and_reuses_the_library,
        #[cfg(unix)]
        a_tampered_theorem_is_rejected_at_its_place,
        a_changed_trusted_statement_fails_the_build,
        an_oracle_fails_the_build,
        the_tutorial_goes_to_isabelle,
        bundle::verify_rechecks,
        bundle::a_released_bundle_rechecks,
    ]);
    let missing = matches!(Isabelle::find(None), Err(Error::NoIsabelle));
    let count = trials.len() as u64;
    let trials = trials.into_iter().map(|trial| trial.with_ignored_flag(missing));
    let conclusion = libtest_mimic::run(&arguments, trials.collect());
    // A test that was ignored or filtered out has not passed.
    if conclusion.num_passed == count {
        write_record();
    }
    conclusion.exit_code()
}

fn write_record() {
    let current = record::current();
    // Touching `isabelle/` would have Cargo build the exporter again.
    if !fs::read_to_string(record::PATH).is_ok_and(|text| text == current) {
        fs::write(record::PATH, current).unwrap();
        println!("wrote {}; commit it", record::PATH);
    }
}

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn certify(path: &Path) -> Option<Certificate> {
    let source = rgcert_prover::Source::decode(path, &fs::read(path).unwrap()).ok()?;
    rgcert_prover::certify(&source).ok()
}

fn example(path: &str) -> Certificate {
    certify(&repository(path)).unwrap()
}

fn session(certificate: Certificate) -> Session {
    export(&check(certificate).unwrap()).unwrap()
}

fn recheck(sessions: &[Session]) -> Vec<Rejection> {
    Isabelle::find(None).unwrap().recheck(sessions, |_| {}).unwrap_or_else(|why| panic!("{why}"))
}

fn rgcert(arguments: &[&dyn AsRef<std::ffi::OsStr>]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_rgcert")).args(arguments).output().unwrap()
}

/// Building it would replace the library's heaps, so Isabelle only resolves every source.
fn an_export_is_a_complete_session() {
    let folder = tempfile::tempdir().unwrap();
    let exported = rgcert(&[&"export", &repository("examples/remove.rg"), &"-o", &folder.path()]);
    assert_eq!(exported.status.code(), Some(0));
    let mut build = Command::new(Isabelle::find(None).unwrap().tool());
    let listing = build.args(["build", "-n", "-l", "-D"]).arg(folder.path()).output().unwrap();
    let listing = String::from_utf8_lossy(&listing.stdout);
    for file in ["Remove.thy", "Remove.evidence", "rgcert/Algebra.thy", "rgcert/replay/replay.ML"] {
        assert!(listing.contains(file), "{file} is not in:\n{listing}");
    }
}

fn recheck_reports_each_theorem_and_reuses_the_library() {
    let output = rgcert(&[&"recheck", &"--json", &repository("tests/cases/new_law.rg")]);
    assert_eq!(output.status.code(), Some(0));
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["theorems"][0]["lemma"], "relax_context");
    assert_eq!(report["theorems"][1]["status"], "proved");

    let second = rgcert(&[&"recheck", &repository("tests/cases/hole.rg")]);
    assert_eq!(second.status.code(), Some(3));
    let progress = String::from_utf8_lossy(&second.stderr);
    assert!(progress.contains("theory Hole") && !progress.contains("RG_"), "{progress}");
}

fn the_tutorial_goes_to_isabelle() {
    assert_eq!(tutorial::follow(None).last(), Some(&"recheck"));
}

#[cfg(unix)]
fn a_tampered_theorem_is_rejected_at_its_place() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let wrapper = folder.path().join("isabelle");
    // The last argument of a build is the session's folder. Only `relaxed` mentions `term`.
    let script = r#"#!/bin/sh
        for last; do :; done
        if [ "$1" = build ]; then sed -i.old 's/> term/> idle/' "$last/New_Law.thy"; fi
        exec "$REAL_ISABELLE" "$@""#;
    fs::write(&wrapper, script).unwrap();
    fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755)).unwrap();

    let source = repository("tests/cases/new_law.rg");
    let output = Command::new(env!("CARGO_BIN_EXE_rgcert"))
        .args([Path::new("recheck"), "--json".as_ref(), &source, "--isabelle".as_ref(), &wrapper])
        .env("REAL_ISABELLE", Isabelle::find(None).unwrap().tool())
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    let text = fs::read_to_string(source).unwrap();
    let line = text.lines().position(|line| line.starts_with("theorem relaxed")).unwrap() + 1;
    assert_eq!(report["errors"][0]["theorem"], "relaxed");
    assert_eq!(report["errors"][0]["line"], line);
    assert_eq!(report["theorems"][0]["status"], "unconfirmed");
    assert_eq!(report["theorems"][1]["status"], "refused");
}

fn a_changed_trusted_statement_fails_the_build() {
    let (before, after) =
        ("shows \"c \\<succeq> \\<bottom>\"", "shows \"\\<bottom> \\<succeq> c\"");
    let original = &library::files()["library/RG_Trusted.thy"];
    let line = original.lines().position(|line| line.contains(before)).unwrap() + 1;
    let text = original
        .replace("theory RG_Trusted", "theory Changed")
        .replace("imports Replay", "imports RG_Library.Replay")
        .replacen(before, after, 1);
    let changed = Session { text, ..session(draft::Draft::new().certificate("Changed")) };
    let lines: Vec<_> = recheck(&[changed]).iter().map(|rejection| rejection.line).collect();
    assert_eq!(lines.first(), Some(&(line + 1)));
}

fn an_oracle_fails_the_build() {
    let mut cheating = session(unusual::calculations());
    let start = cheating.text.rfind("by (replay").unwrap();
    let end = start + cheating.text[start..].find(')').unwrap();
    let cheat = "by (tactic \\<open>Skip_Proof.cheat_tac \\<^context> 1\\<close>)";
    cheating.text.replace_range(start..=end, cheat);
    let rejections = recheck(&[cheating]);
    let expected = "The theorem \"undischarged\" depends on an oracle: Pure.skip_proof";
    assert_eq!(rejections.iter().map(|it| &it.message).collect::<Vec<_>>(), [expected]);
}
