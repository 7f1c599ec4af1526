//! The theories that Isabelle is to accept.
//!
//! Starting Isabelle takes longer than checking most of them, so those that are asked for share one
//! build. If it rejects any, none is confirmed, and all these tests fail.

use crate::run::{sampled, sources};
use crate::{certify, draft, example, provisos, recheck, repository, session, unusual};
use libtest_mimic::{Arguments, Trial};
use rgcert_checker::limits::with_large_stack;
use rgcert_checker::{Certificate, check};
use rgcert_exporter::recheck::Rejection;
use rgcert_exporter::{Session, Templates, export_with, library};
use std::collections::BTreeSet;
use std::fs;
use std::sync::{Arc, LazyLock};

type Group = fn() -> Vec<Session>;

const GROUPS: [(&str, Group); 8] = [
    ("the_library_leaves_no_keyword_unlisted", the_library_leaves_no_keyword_unlisted),
    ("sources", accepted_sources),
    ("hostile_names", hostile_names),
    ("every_fact_about_a_state", every_fact_about_a_state),
    ("unusual_certificates", unusual_certificates),
    (
        "meanings_with_released_templates_and_without_variables",
        meanings_with_released_templates_and_without_variables,
    ),
    ("windows_line_ends", windows_line_ends),
    ("provisos", provisos::samples),
];

pub fn trials(arguments: &Arguments) -> Vec<Trial> {
    let name = |group: &str| format!("accepted::{group}");
    let is_asked_for =
        |it: &&(&str, Group)| !arguments.is_filtered_out(&Trial::test(name(it.0), || Ok(())));
    let groups = Vec::from_iter(GROUPS.iter().filter(is_asked_for).map(|it| it.1));
    let report = Arc::new(LazyLock::new(move || {
        with_large_stack(|| rejected(&Vec::from_iter(groups.iter().flat_map(|group| group()))))
    }));
    let trial = |(group, _)| {
        let report = report.clone();
        Trial::test(
            name(group),
            move || if report.is_empty() { Ok(()) } else { Err((&**report).into()) },
        )
    };
    GROUPS.map(trial).into()
}

/// Each of Isabelle's errors, after the lines that lead to it.
fn rejected(sessions: &[Session]) -> String {
    assert_eq!(BTreeSet::from_iter(sessions.iter().map(|it| &it.name)).len(), sessions.len());
    let show = |Rejection { session, line, message, .. }: Rejection| {
        let lines: Vec<_> = sessions[session].text.lines().take(line).collect();
        let context = lines[line.saturating_sub(8)..].join("\n");
        format!("{}.thy:{line}\n{context}\n{message}\n\n", sessions[session].name)
    };
    recheck(sessions).into_iter().map(show).collect()
}

fn the_library_leaves_no_keyword_unlisted() -> Vec<Session> {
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
    vec![empty]
}

fn accepted_sources() -> Vec<Session> {
    let mut paths = ["examples", "tests/cases", "tests/procedures"].map(sources).concat();
    paths.retain(|path| {
        let text = fs::read_to_string(path).unwrap();
        !text.starts_with("# expect: 1") && !text.starts_with("# expect: 2")
    });
    let numbered = |(number, path): (usize, &String)| {
        let certificate = certify(path.as_ref()).unwrap_or_else(|| panic!("{path} is refused"));
        let theory = format!("{}_{number}", certificate.theory);
        session(Certificate { theory, ..certificate })
    };
    let sessions = Vec::from_iter(sampled(paths).iter().enumerate().map(numbered));
    assert!(sessions.len() >= 20);
    sessions
}

fn hostile_names() -> Vec<Session> {
    let theories = ["Main", "RG_Laws", "theory"].into_iter().enumerate();
    let sessions = theories.map(|(shift, name)| session(unusual::hostile_names(name, shift)));
    sessions.collect()
}

fn every_fact_about_a_state() -> Vec<Session> {
    unusual::states().map(session).into()
}

fn unusual_certificates() -> Vec<Session> {
    let certificates = [
        unusual::every_constant(),
        unusual::random_statements(1),
        unusual::random_sums(1),
        unusual::random_rewrites(1),
        unusual::calculations(),
        unusual::with_random_notes(example("examples/remove_calculation.rg"), "No_Notes", 0),
        unusual::with_random_notes(example("examples/remove_calculation.rg"), "Random_Notes", 3),
    ];
    certificates.map(session).into()
}

fn meanings_with_released_templates_and_without_variables() -> Vec<Session> {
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
    sessions.into()
}

fn windows_line_ends() -> Vec<Session> {
    let plain = session(example("tests/cases/new_law.rg"));
    let [text, evidence] = [&plain.text, &plain.evidence].map(|text| text.replace('\n', "\r\n"));
    vec![Session { text, evidence, ..plain }]
}
