//! The full wording of errors and warnings, for review.
//!
//! Each source in `tests/diagnostics/`, and the `main.rg` of each folder there, has its messages
//! in a `.txt` file beside it. `SNAPSHOTS=overwrite` writes those anew.

use crate::run::{check, finish, sources};
use snapbox::{Assert, Data};
use std::path::Path;
use std::process::Command;

#[test]
fn messages_are_those_of_the_snapshots() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/diagnostics");
    let mut compared = 0;
    for entry in std::fs::read_dir(root).unwrap() {
        let path = entry.unwrap().path();
        let source = if path.is_dir() { path.join("main.rg") } else { path };
        if source.extension().is_some_and(|it| it == "rg") {
            let mut command = Command::new(env!("CARGO_BIN_EXE_rgcert"));
            command.current_dir(source.parent().unwrap());
            let run = finish(command.arg("check").arg(source.file_name().unwrap()));
            let snapshot = Data::read_from(&source.with_extension("txt"), None).raw();
            let found = format!("{}status {}\n", run.stderr, run.status);
            Assert::new().action_env("SNAPSHOTS").eq(found, snapshot);
            compared += 1;
        }
    }
    assert!(compared >= 17);
}

#[test]
fn the_library_gets_no_warning() {
    for source in sources("laws") {
        assert_eq!(crate::run::rgcert(&["check", &source]).shows(0, &[]).stderr, "");
    }
}

#[test]
fn missing_parentheses_are_named_after_each_prefix() {
    let statements = [
        "rely x' = x ⋒ x:[x' > x] ≽ nil",
        "rely x' = x && guar x' >= x && x:[x' > x] >= nil",
        "rely (x' = x) ∧ y' = y ⋒ term ≽ nil",
        "rely x' = x) ⋒ term ≽ nil",
        "rely r ∪ r ⋒ term ≽ nil",
        "rely r ⋒ guar x' ≥ x ⋒ term ≽ nil",
        "term ≽ opt x' = x + 1",
        "term ≽ π x' > x",
        "term ≽ τ x > 0; nil",
        "term ≽ ε x' ≠ x",
        "rely x' = x",
        "term ≽ rely r ∧ r",
        "term ≽ nil proof term ≽ by logic rely x' = x ⋒ term ≽",
    ];
    let theorem = |statement: &str| {
        let statement = statement.replace("by logic ", "by logic\n");
        check(format!("theory A var x, y : int def r = x' = x\ntheorem t: {statement} by logic"))
    };
    for statement in statements {
        theorem(statement).shows(2, &["needs parentheses, as in"]);
    }
    theorem("rely (x' = x ⋒ term ≽ nil").shows(2, &["expected `)`"]);
    for other_error in ["guar r >= term ]", "rely r = idle ⋒ ⋒", "rely r ⋒ term ≽ x"] {
        assert!(!theorem(other_error).shows(2, &[]).stderr.contains("needs parentheses"));
    }
}

#[test]
fn a_fact_that_one_part_uses_is_used() {
    let source = "theory A
        lemma t (c, d : cmd) for ⊗ in ∥, ⋒
          assumes twice: c ∥ c = c
          shows c ⊗ c ≽ c
          by logic using twice";
    assert_eq!(check(source).shows(0, &[]).stderr, "");
}
