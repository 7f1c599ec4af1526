//! The prover against the explorer, on random programs with random contracts.
//!
//! `--nocapture` shows the counts, and each right program that is not proved.

use fastrand::Rng;
use rgcert_explorer::{Bounds, End};
use rgcert_prover::exploring::with_programs;
use rgcert_prover::{Severity, Source, certify};
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

const PRELUDE: &str = "theory Random
var x, y : int
var a : array<int>
procedure raise rely x' ≥ x guar x' ≥ x ensures x' > x begin atomic x := x + 1 end end
procedure set(var v : int, k : int) requires k ≥ 0 rely v' = v ensures v' = k begin v := k end
";

/// In all of these, `X` stands for one of the two variables and `Y` for the other.
#[rustfmt::skip]
const EXPRESSIONS: &[&str] = &["0", "1", "X", "X + 1", "X - 1", "X + X", "X - Y", "max(X, Y)", "t", "t + 1", "a[X]"];
const PREDICATES: &[&str] =
    &["X ≥ 0", "X = 0", "X ≤ Y", "X = Y", "X > 0", "X mod 2 = 0", "a[0] ≤ X"];
#[rustfmt::skip]
const STEPS: &[&str] = &[
    "X' = X", "X' ≥ X", "X' ≤ X", "X' = X ∧ Y' ≥ Y", "X' = X ∧ Y' = Y", "X' ≥ X ∧ a' = a",
    "X' = X ∨ X' = X + 1", "Y > 0 ⇒ X' = X", "X' - Y' = X - Y", "∀ k . k ≠ X ⇒ a'[k] = a[k]",
];
#[rustfmt::skip]
const OUTCOMES: &[&str] = &["X' ≥ X", "X' > X", "X' = X", "X' ≥ 0", "X' = Y'", "X' ≥ Y", "X' ≤ X + 1", "X' mod 2 = 0", "a'[0] ≥ a[0]"];

struct Maker {
    random: Rng,
    is_partial: bool,
}

impl Maker {
    fn pick(&mut self, options: &[&str]) -> String {
        let [first, second] = if self.random.u8(..3) > 0 { ["x", "y"] } else { ["y", "x"] };
        options[self.random.usize(..options.len())].replace('X', first).replace('Y', second)
    }

    fn assignment(&mut self) -> String {
        format!("{} := {}", self.pick(&["X", "X", "X", "t", "a[X]"]), self.pick(EXPRESSIONS))
    }

    fn statement(&mut self, depth: u8) -> String {
        let (condition, choice) =
            (self.pick(PREDICATES), self.random.u8(..if depth == 0 { 7 } else { 15 }));
        let mut part = || self.statement(depth - 1);
        match choice {
            7..=9 => format!("{}; {}", part(), part()),
            10 => format!("if {condition} then {} else {} fi", part(), part()),
            11 | 12 => format!("({} ∥ {})", part(), part()),
            13 => format!("for i{depth} in 1 .. 2 do {} od", part()),
            14 => format!("while x > 0 decreases x do {}; x := x - 1 od", part()),
            0 => format!("atomic {}; {} end", self.assignment(), self.assignment()),
            1 => format!("assert {condition}"),
            2 => self.pick(&["raise", "set(X, 1)", "set(X, Y)"]),
            3 if self.is_partial => format!("await {condition} then {} end", self.assignment()),
            _ => self.assignment(),
        }
    }

    fn source(&mut self) -> String {
        let mut text =
            format!("{PRELUDE}{}procedure p", if self.is_partial { "partial " } else { "" });
        let clauses = [
            ("requires", PREDICATES, 4),
            ("always", PREDICATES, 2),
            ("rely", STEPS, 6),
            ("guar", STEPS, 3),
            ("ensures", OUTCOMES, 6),
        ];
        for (keyword, options, tenths) in clauses {
            if self.random.u8(..10) < tenths {
                text += &format!(" {keyword} {}", self.pick(options));
            }
        }
        format!("{text} begin local t : int {} end", self.statement(2))
    }
}

fn verdict(seed: u64) -> &'static str {
    let text = Maker { random: Rng::with_seed(seed), is_partial: seed.is_multiple_of(3) }.source();
    let source = Arc::new(Source::new("random.rg".as_ref(), &text));
    let errors = certify(&source).err().unwrap_or_default();
    assert!(
        errors.iter().all(|it| it.problem.severity == Severity::Refused),
        "{text}\n{}",
        errors[0]
    );
    let outcome = with_programs(&source, |programs| {
        let subject = programs.subjects().pop().unwrap();
        let program = programs.explorable(&subject).unwrap();
        programs.explore(&program, &Bounds::widening(300_000, usize::MAX), &drop)
    });
    let outcome = outcome.unwrap();
    assert!(
        outcome.coverage.iter().all(|it| !it.is_unconfirmed),
        "the replay disagrees on\n{text}"
    );
    let is_covered = outcome.coverage.iter().all(|it| it.end == End::Exhausted && !it.is_undecided);
    match (errors.first(), outcome.wrong) {
        (None, Some(run)) => panic!("seed {seed} is proved and has a wrong run:\n{text}\n{run:?}"),
        (None, None) => "proved",
        (Some(_), Some(_)) => "wrong",
        (Some(_), None) if !is_covered => "refused, and not explored to the end",
        (Some(error), None) => {
            println!("{}\n  {}", &text[PRELUDE.len()..], error.problem.message);
            "refused, with no wrong run"
        }
    }
}

fn compare(seeds: Range<u64>) {
    let mut counts = BTreeMap::new();
    seeds.clone().for_each(|seed| *counts.entry(verdict(seed)).or_insert(0) += 1);
    println!("{counts:?}");
    assert!(counts["proved"].min(counts["wrong"]) > seeds.count() / 8);
}

#[test]
fn nothing_that_is_proved_has_a_wrong_run() {
    compare(0..200);
}

#[test]
#[ignore = "it takes minutes"]
fn nothing_that_is_proved_has_a_wrong_run_among_thousands() {
    compare(0..3000);
}
