//! The tests that need Isabelle. Where it is not found, they are reported as ignored.
//! A run in which every one of them passes rewrites `isabelle/checked.sha256`.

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
use rgcert_exporter::{Error, Session, Templates, export, export_with, library};
use serde_json::Value;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Output};

fn main() -> ExitCode {
    let trials = harness::trials![
        the_library_builds_and_leaves_no_keyword_unlisted,
        every_accepted_source_rechecks,
        hostile_names_stay_names,
        every_fact_about_a_state_rechecks,
        provisos::sample_rechecks,
        unusual_certificates_recheck,
        windows_line_ends_recheck,
        meanings_recheck_with_released_templates_and_without_variables,
        code::procedures_have_runs,
        an_export_is_a_complete_session,
        recheck_reports_each_theorem,
        a_second_recheck_reuses_the_library,
        #[cfg(unix)]
        a_tampered_theorem_is_rejected_at_its_place,
        a_changed_trusted_statement_fails_the_build,
        an_oracle_fails_the_build,
        the_tutorial_goes_to_isabelle,
        bundle::verify_rechecks,
        bundle::a_released_bundle_rechecks,
    ];
    let missing = matches!(Isabelle::find(None), Err(Error::NoIsabelle));
    let count = trials.len() as u64;
    let trials = trials.into_iter().map(|trial| trial.with_ignored_flag(missing));
    let arguments = Arguments { test_threads: Some(1), ..Arguments::from_args() };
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

/// One build for all, because starting Isabelle takes longer than checking most of them.
fn assert_accepted(sessions: &[Session]) {
    let show = |Rejection { session, line, message, .. }: Rejection| {
        let lines: Vec<_> = sessions[session].text.lines().take(line).collect();
        let context = lines[line.saturating_sub(8)..].join("\n");
        format!("{}.thy:{line}\n{context}\n{message}\n\n", sessions[session].name)
    };
    let report: String = recheck(sessions).into_iter().map(show).collect();
    assert!(report.is_empty(), "{report}");
}

fn rgcert(arguments: &[&dyn AsRef<std::ffi::OsStr>]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_rgcert")).args(arguments).output().unwrap()
}

fn the_library_builds_and_leaves_no_keyword_unlisted() {
    let mut empty = session(draft::Draft::new().certificate("Reserved"));
    let words = |text: &str| {
        let words = text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_');
        Vec::from_iter(BTreeSet::from_iter(words)).join(" ")
    };
    let mut sources = library::files();
    sources.retain(|path, _| path.ends_with(".thy"));
    let test = format!(
        "ML \\<open>val (listed, constants, words) = (\"{}\", \"{}\", \"{}\");\n{}\\<close>\n",
        include_str!("../../exporter/reserved.txt").replace('\n', " "),
        words(include_str!("../../exporter/constants.tsv")),
        words(&sources.into_values().collect::<String>()),
        include_str!("reserved.ML"),
    );
    empty.text = empty.text.replacen("no_oracles", &(test + "no_oracles"), 1);
    assert_accepted(&[empty]);
}

fn every_accepted_source_rechecks() {
    let mut sessions = Vec::new();
    for folder in ["examples", "tests/cases", "tests/procedures"] {
        for entry in fs::read_dir(repository(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_none_or(|extension| extension != "rg") {
                continue;
            }
            let text = fs::read_to_string(&path).unwrap();
            let refused = text.starts_with("# expect: 1") || text.starts_with("# expect: 2");
            if !refused {
                let certificate = certify(&path).unwrap_or_else(|| panic!("{path:?} is refused"));
                let theory = format!("{}_{}", certificate.theory, sessions.len());
                sessions.push(session(Certificate { theory, ..certificate }));
            }
        }
    }
    assert!(sessions.len() >= 5);
    assert_accepted(&sessions);
}

fn hostile_names_stay_names() {
    let theories = ["Main", "RG_Laws", "theory"].into_iter().enumerate();
    let sessions = theories.map(|(shift, name)| session(unusual::hostile_names(name, shift)));
    assert_accepted(&sessions.collect::<Vec<_>>());
}

fn every_fact_about_a_state_rechecks() {
    assert_accepted(&unusual::states().map(session));
}

fn unusual_certificates_recheck() {
    let certificates = [
        unusual::every_constant(),
        unusual::random_statements(1),
        unusual::random_sums(1),
        unusual::random_rewrites(1),
        unusual::calculations(),
        unusual::with_random_notes(example("examples/remove_calculation.rg"), "No_Notes", 0),
        unusual::with_random_notes(example("examples/remove_calculation.rg"), "Random_Notes", 3),
    ];
    assert_accepted(&certificates.map(session));
}

fn meanings_recheck_with_released_templates_and_without_variables() {
    let released = Templates::with_overrides(repository("tests/released/fixtures/templates"));
    let released = released.unwrap();
    let with_released = |path| export_with(&check(example(path)).unwrap(), &released).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let stateless = folder.path().join("stateless.rg");
    let source = "theory Stateless
        theorem plain: ⌈true⌉ ≽ magic by magic-least
        law kept (I : pred) shows rely (I ⇒ I') ⋒ guar (I ⇒ I') ⋒ {I}; ⌈true⌉ ≽ magic
          by magic-least";
    fs::write(&stateless, source).unwrap();
    let sessions = [
        with_released("tests/cases/partial_traces.rg"),
        with_released("examples/counter.rg"),
        session(certify(&stateless).unwrap()),
    ];
    assert!(sessions.iter().all(|session| session.text.contains("_always:")));
    assert_accepted(&sessions);
}

fn windows_line_ends_recheck() {
    let plain = session(example("tests/cases/new_law.rg"));
    let [text, evidence] = [&plain.text, &plain.evidence].map(|text| text.replace('\n', "\r\n"));
    assert_accepted(&[Session { text, evidence, ..plain }]);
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

fn recheck_reports_each_theorem() {
    let output = rgcert(&[&"recheck", &"--json", &repository("tests/cases/new_law.rg")]);
    assert_eq!(output.status.code(), Some(0));
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["theorems"][0]["lemma"], "relax_context");
    assert_eq!(report["theorems"][1]["status"], "proved");
}

fn the_tutorial_goes_to_isabelle() {
    assert_eq!(tutorial::follow(None).last(), Some(&"recheck"));
}

fn a_second_recheck_reuses_the_library() {
    let source = repository("tests/cases/hole.rg");
    let [_, second] = [(); 2].map(|()| rgcert(&[&"recheck", &source]));
    assert_eq!(second.status.code(), Some(3));
    let progress = String::from_utf8_lossy(&second.stderr);
    assert!(progress.contains("theory Hole") && !progress.contains("RG_"), "{progress}");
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
