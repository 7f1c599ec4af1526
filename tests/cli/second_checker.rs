//! `conformance/second_checker.py`, and the mutants of it that measure the conformance suite.

use crate::conformance::suite;
use crate::run::{DOUBLE, Folder, Run, finish, rgcert, sampled, sources};
use serde_json::{Value, json};
use std::process::Command;

const CHECKER: &str = "conformance/second_checker.py";

/// Python, in the repository. Without it these tests fail, since to skip them would go unnoticed.
fn python() -> Command {
    let recent = "import sys; sys.exit(sys.version_info < (3, 9))";
    let found = Command::new("python3").args(["-c", recent]).status().is_ok_and(|it| it.success());
    assert!(found, "THE SECOND CHECKER WAS NOT TESTED: it needs `python3`, 3.9 or later, on PATH");
    let mut command = Command::new("python3");
    command.arg("-B").current_dir(env!("CARGO_MANIFEST_DIR")).env_remove("RGCERT_TRUSTED");
    command
}

fn with_trusted_data() -> Folder {
    Folder::with(&[("trusted.json", rgcert_checker::trusted::JSON)])
}

/// Runs a script on the trusted data and the files.
fn run(script: &str, files: &[&str]) -> Run {
    let folder = with_trusted_data();
    finish(python().arg(script).arg(folder.path("trusted.json")).args(files))
}

fn check(certificate: &Value) -> Run {
    let folder = Folder::with(&[("a.rgcert", &certificate.to_string())]);
    run(CHECKER, &[folder.path("a.rgcert").to_str().unwrap()])
}

#[test]
fn examples_are_proved() {
    let folder = Folder::with(&[]);
    let path = folder.path("a.rgcert").to_str().unwrap().to_string();
    for source in sampled([sources("examples"), crate::procedures::right_ones()].concat()) {
        rgcert(&["certify", &source, "-o", &path]).shows(0, &[]);
        let certificate: Value = serde_json::from_str(&folder.read("a.rgcert")).unwrap();
        let facts = certificate["facts"].as_array().unwrap().iter();
        let theorems = facts.filter(|fact| fact["proof"].get("theorem").is_some()).count();
        let summary = format!("every theorem is proved ({theorems} in all)");
        run(CHECKER, &[&path]).shows(0, &[&summary]);
    }
}

#[test]
fn every_certificate_of_the_suite_gets_its_verdict() {
    let listed = suite();
    for (status, verdict) in [(0, ""), (1, "refused"), (2, "unusable"), (3, "NOT PROVED")] {
        let cases = listed.iter().filter(|case| case.1 == status);
        let paths: Vec<_> = cases.map(|case| case.0.as_str()).collect();
        let lines: Vec<_> = paths.iter().map(|path| format!("{path}: {verdict}")).collect();
        run(CHECKER, &paths).shows(status, &lines.iter().map(String::as_str).collect::<Vec<_>>());
    }
}

#[test]
fn the_suite_catches_every_broken_checker() {
    run("conformance/mutants.py", &[]).shows(0, &[" 0 survived"]);
}

#[test]
fn the_statements_are_printed_with_the_declarations() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    let variable = "variable @y : state -> int";
    let spec = "spec(fun #1 : state . fun #2 : state . equal(mod(@y(#2), 2), 0))";
    run(CHECKER, &[folder.path("a.rgcert").to_str().unwrap()])
        .shows(0, &["theory Double", variable, "theorem even: proved", spec]);
    let cases: [(_, _, &[_]); 5] = [
        ("accepted/rewrite", 0, &["for ?y : int", "assumes equal(?x, ?y)", "shows less(?x, 0)"]),
        ("accepted/definition-uses-an-earlier-one", 0, &["definition @l : int = plus(@k, @k)"]),
        ("accepted/names", 0, &["constant @plus : int", "constant @\\u03bd : int"]),
        ("accepted/no-theorem", 0, &["there is no theorem"]),
        ("refused/hole-in-a-lemma", 3, &["theorem claim: NOT PROVED"]),
    ];
    for (name, status, texts) in cases {
        run(CHECKER, &[&format!("conformance/{name}.rgcert")]).shows(status, texts);
    }
}

#[test]
fn several_files_get_the_worst_status() {
    let [good, hole, wrong] = ["accepted/linear", "refused/hole", "refused/new-axiom"]
        .map(|name| format!("conformance/{name}.rgcert"));
    run(CHECKER, &[&hole, &good]).shows(3, &["every theorem is proved"]);
    run(CHECKER, &[&good, &wrong, &hole]).shows(1, &["there is no such trusted fact"]);
    run(CHECKER, &["absent.rgcert", &wrong]).shows(2, &["error: absent.rgcert: unusable"]);
}

#[test]
fn the_trusted_data_is_named_or_found() {
    let good = "conformance/accepted/linear.rgcert";
    finish(python().arg(CHECKER)).shows(2, &["usage:"]);
    finish(python().args([CHECKER, good])).shows(2, &["trusted.json: unusable"]);
    finish(python().args([CHECKER, good, good])).shows(2, &["the trusted data", "`builtins`"]);
    let folder = with_trusted_data();
    finish(python().args([CHECKER, good]).env("RGCERT_TRUSTED", folder.path("trusted.json")))
        .shows(0, &["proved"]);
    folder.write("copy.py", std::fs::read(CHECKER).unwrap());
    finish(python().arg(folder.path("copy.py")).arg(good)).shows(0, &["proved"]);
}

fn certificate(types: Value, terms: Vec<Value>, facts: Value, nodes: Vec<Value>) -> Value {
    json!({
        "format": "rgcert", "version": 1, "theory": "Case",
        "types": types, "terms": terms, "declarations": [], "facts": facts, "nodes": nodes,
    })
}

#[test]
fn deep_terms_and_long_proofs_are_checked() {
    let (depth, length) = (19_000, 250_000);
    // Terms 2 and on are `¬a`, `¬¬a`, …. The theorem says that the last of them implies itself.
    let mut terms = vec![json!({"builtin": ["not", 1]}), json!({"free": ["a", 0]})];
    terms.extend((1..depth).map(|below| json!({"app": [0, below]})));
    let mut nodes: Vec<_> = (1..=length).map(|next| json!({"rewrite": [[], [next]]})).collect();
    nodes.push(json!({"discharge": [depth, length + 1]}));
    nodes.push(json!({"assume": depth}));
    nodes.push(json!({"generalise": [1, 0]}));
    nodes.push(json!({"law": [0, [], [1], [length + 1]]}));
    let statement =
        json!({"type_params": [], "params": [1], "premises": [depth], "conclusion": depth});
    let facts = json!([{"name": "deep", "statement": statement, "proof": {"theorem": 0}}]);
    check(&certificate(json!(["bool", {"fun": [0, 0]}]), terms, facts, nodes))
        .shows(0, &["theorem deep: proved", "shows not(not(not("]);
}

#[test]
fn a_number_that_grows_without_bound_meets_a_limit() {
    let types =
        json!(["int", {"fun": [0, 0]}, {"fun": [0, 1]}, "bool", {"fun": [0, 3]}, {"fun": [0, 4]}]);
    let mut terms = vec![
        json!({"builtin": ["times", 2]}),
        json!({"builtin": ["less_eq", 5]}),
        json!({"number": "2"}),
    ];
    // Squares the last term 60 times, and then compares it with itself.
    for operator in [0; 60].into_iter().chain([1]) {
        let last = terms.len() - 1;
        terms.extend([json!({"app": [operator, last]}), json!({"app": [last + 1, last]})]);
    }
    let nodes = vec![json!({"assume": terms.len() - 1}), json!({"linear": [["1", 0]]})];
    check(&certificate(types, terms, json!([]), nodes)).shows(2, &["too large", "bits"]);
}

/// The kernel takes its letters from Rust, so this fails if a later Rust breaks an old name.
#[test]
fn the_kernel_and_the_second_checker_know_the_same_letters() {
    let print = "import json, second_checker as it; \
        print(json.dumps([sorted(it.characters(t)) for t in (it.ALPHANUMERIC, it.NUMERIC)]))";
    let printed = finish(python().args(["-c", print]).current_dir("conformance")).shows(0, &[]);
    let [alphanumeric, numeric]: [Vec<u32>; 2] = serde_json::from_str(&printed.stdout).unwrap();
    for character in '\0'..=char::MAX {
        let listed = |table: &[u32]| table.binary_search(&character.into()).is_ok();
        if char::UNICODE_VERSION == (17, 0, 0) {
            assert_eq!(character.is_alphanumeric(), listed(&alphanumeric), "{character:?}");
            assert_eq!(character.is_numeric(), listed(&numeric), "{character:?}");
        } else if listed(&alphanumeric) {
            assert!(character.is_alphanumeric(), "{character:?}");
            assert!(listed(&numeric) || !character.is_numeric(), "{character:?}");
        }
    }
}
