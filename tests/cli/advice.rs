//! `by ?`, the help that comes with a refusal, warnings, and `--watch`.

use crate::run::{DOUBLE, Folder, check};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

fn theorem(statement: &str, hint: &str) -> String {
    format!(
        "theory A const N : int var x, y : int def r = x' ≥ x ∧ y' = y\ntheorem t {statement}\n  {hint}\n"
    )
}

#[test]
fn what_is_offered_can_be_pasted() {
    let cases = [
        (": rely r ⋒ y:[x ≤ y' ≤ x'] ≽ y := x", "by rely-assign-monotonic(order: ≤)"),
        (": rely r ⋒ x,y:[y' = y ∧ x' > 0] ≽ rely r ⋒ x:[x' > 0]", "by frame-restrict(Y: {y})"),
        (
            "assumes idle: N ≠ 9 assumes big: N > 0 shows [x' > 0] ≽ [x' = N]",
            "by spec-strengthen using big",
        ),
        (": skip ∥ term ≽ term ∥ skip", "by logic"),
    ];
    for (statement, expected) in cases {
        let asked =
            check(theorem(statement, "by ?")).shows(1, &[&format!("this holds: {expected}\n")]);
        for (_, offer) in asked.stderr.lines().filter_map(|line| line.split_once("this holds: ")) {
            check(theorem(statement, offer)).shows(0, &[]);
        }
    }
}

#[test]
fn a_law_that_needs_arguments_is_named_with_them() {
    let statement = ": rely r ⋒ y:[y' ≤ 0] ≽ while y > 0 do y := y - 1 od";
    check(theorem(statement, "by ?"))
        .shows(1, &["by rely-loop-early(bt: …, bx: …, variant: …, order: …)"]);
    check(theorem(": magic ≽ skip", "by ?")).shows(1, &["no single law was found"]);
}

#[test]
fn a_wrong_law_shows_the_part_that_changes_and_a_right_law() {
    let statement = ": rely r ⋒ (skip ∥ y:[y' ≥ 0]); x := 1 ≽ rely r ⋒ (skip ∥ y:[y' = 0]); x := 1";
    let texts =
        ["the step changes [y' ≥ 0]\n", "into [y' = 0]\n", "this holds: by spec-strengthen\n"];
    check(theorem(statement, "by guar-introduce")).shows(1, &texts);
}

#[test]
fn a_false_proviso_is_put_in_the_papers_words() {
    let statement =
        ": rely r ⋒ [true] ≽ if x < 5 then rely r ⋒ {x < 5}; [true] else rely r ⋒ [true] fi";
    let texts =
        ["is false: `bt` is not stable under the rely", "stable(x < 5, r)", "before: ", "after: "];
    check(theorem(statement, "by rely-conditional(bt: x < 5, bf: true)")).shows(1, &texts);
}

#[test]
fn what_is_not_refuted_is_not_called_false() {
    let run =
        check(theorem("(a, b : int) assumes h: b > 0 shows a * a ≠ 2 * b * b", "by logic using h"));
    let message = run.shows(1, &["was not proved\n", "multiplies or divides unknowns"]).stderr;
    assert!(!message.contains("false") && !message.contains("budget"), "{message}");
}

#[test]
fn the_budget_is_blamed_when_it_runs_out() {
    let pigeons = 0..14;
    let placed = pigeons.clone().map(|pigeon| {
        format!(
            "({})",
            Vec::from_iter((1..14).map(|hole| format!("at({pigeon}, {hole})"))).join(" ∨ ")
        )
    });
    let pairs =
        pigeons.flat_map(|a| (0..a).flat_map(move |b| (1..14).map(move |hole| (a, b, hole))));
    let apart = pairs.map(|(a, b, hole)| format!("¬(at({a}, {hole}) ∧ at({b}, {hole}))"));
    let all = Vec::from_iter(placed.chain(apart)).join(" ∧ ");
    check(theorem(&format!("(at : int -> int -> bool): ¬({all})"), "by logic"))
        .shows(1, &["was not proved within the budget", "split it into smaller lemmas"]);
}

#[test]
fn a_theorem_that_says_nothing_gets_a_warning() {
    let cases = [
        ("assumes a: N > 0 assumes b: N < 1 shows term ≽ term", "its assumptions cannot all hold"),
        (": rely r ⋒ {x > 0 ∧ x < 1}; term ≽ rely r ⋒ term", "its precondition holds in no state"),
    ];
    for (statement, warning) in cases {
        check(theorem(statement, "by assert-remove"))
            .shows(0, &["warning: `t` says nothing", warning, "a.rg:2:"]);
    }
    assert_eq!(
        check(theorem("assumes a: N > 0 shows {x > N}; term ≽ term", "by assert-remove"))
            .shows(0, &[])
            .stderr,
        ""
    );
}

#[test]
fn watching_checks_again_when_an_import_is_saved() {
    let folder = Folder::with(&[
        ("a.rg", "theory A imports Double lemma t: true by logic"),
        ("Double.rg", DOUBLE),
    ]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_rgcert"));
    let mut watcher = command
        .args(["check", "--watch", "--json"])
        .arg(folder.path("a.rg"))
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let lines = BufReader::new(watcher.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut statuses =
        lines.filter_map(|line| Some(line.strip_prefix("  \"exit_status\": ")?.to_string()));
    let first = statuses.next();
    folder.write("saved.tmp", DOUBLE.replace("2 * x", "x + x"));
    std::fs::rename(folder.path("saved.tmp"), folder.path("Double.rg")).unwrap();
    let second = statuses.next();
    watcher.kill().unwrap();
    watcher.wait().unwrap();
    assert_eq!([first, second], [Some("0,".into()), Some("1,".into())]);
}
