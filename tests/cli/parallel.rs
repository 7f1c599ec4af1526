//! A proof depends neither on the number of threads nor on the theorems around it.

use crate::run::{DOUBLE, Folder, Run, finish};
use std::process::Command;

fn on_threads(threads: &str, arguments: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rgcert"));
    finish(command.env("RAYON_NUM_THREADS", threads).args(arguments))
}

#[test]
fn output_is_the_same_on_any_number_of_threads() {
    let files = ["examples/remove.rg", "tests/cases/refusals.rg", "tests/cases/import_hole.rg"];
    let [one, four] = ["1", "4"]
        .map(|threads| on_threads(threads, &[&["check"], &files[..]].concat()).shows(1, &[]));
    assert_eq!((one.stdout, one.stderr), (four.stdout, four.stderr));
}

#[test]
fn a_certificate_is_the_same_on_any_number_of_threads() {
    let folder = Folder::with(&[]);
    let [one, four] = ["1", "4"].map(|threads| {
        let path = folder.path(threads);
        let arguments = ["certify", "examples/fibonacci.rg", "-o", path.to_str().unwrap()];
        // Progress is for terminals only.
        assert_eq!(on_threads(threads, &arguments).shows(0, &[]).stderr, "");
        folder.read(threads)
    });
    assert!(one == four);
}

#[test]
fn an_unused_theorem_leaves_no_trace_in_another_proof() {
    let certificate = |other: &str| {
        let source = DOUBLE.replace("Double", "Double imports Other");
        let folder = Folder::with(&[("a.rg", &source), ("Other.rg", other)]);
        folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
        folder.read("a.rgcert")
    };
    let lemma = "lemma other: [y' + 2 * x > y] ≽ [y' > y - 2 * x] by spec-strengthen";
    let state = "theory Other var x, y : int";
    assert!(certificate(state) == certificate(&format!("{state} {lemma}")));
}

#[test]
fn advice_offers_no_theorem_that_failed() {
    let twice = "theory A lemma one: nil ≽ term by logic\nlemma two: nil ≽ term by ?";
    let run = Folder::with(&[("a.rg", twice)]).run(&["check", "a.rg"]).shows(1, &["in `two`"]);
    assert!(!run.stderr.contains("by one"), "{}", run.stderr);
}
