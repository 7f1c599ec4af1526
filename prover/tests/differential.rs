//! The prover for provisos against z3, on seeded random formulas.
//!
//! `cargo test -p rgcert-prover --test differential -- --ignored --nocapture` prints the shares.
//! It leaves the proved formulas of each family in `target/tmp`, ready for `rgcert recheck`.

#[path = "differential/random.rs"]
mod random;

use random::{Family, Generator, RG_DECLARATIONS, SMT_DECLARATIONS, Text};
use rgcert_prover::{Source, certify};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

const FORMULAS: usize = 300;
/// Formulas in one source: fewer than the failures after which a file is given up.
const BATCH: usize = 75;
/// z3's own count of steps, for each formula.
const Z3_LIMIT: usize = 1_000_000;

/// `None` if the question was left open.
type Verdict = Option<bool>;

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn theory<'a>(name: &str, formulas: impl Iterator<Item = (usize, &'a Text)>) -> Arc<Source> {
    let lemmas = formulas.map(|(at, formula)| format!("lemma f{at}: {} by logic\n", formula.rg));
    let text = format!("theory Random\n{RG_DECLARATIONS}{}", lemmas.collect::<String>());
    let path = scratch(&format!("{name}.rg"));
    std::fs::write(&path, &text).unwrap();
    Source::new(&path, &text).into()
}

fn our_verdicts(family: Family, formulas: &[Text]) -> Vec<Verdict> {
    let mut verdicts = vec![Some(true); formulas.len()];
    let numbered: Vec<_> = formulas.iter().enumerate().collect();
    let errors = numbered.chunks(BATCH).flat_map(|batch| {
        let source = theory(&format!("{family:?}-batch"), batch.iter().copied());
        certify(&source).err().unwrap_or_default()
    });
    for error in errors {
        let at: usize =
            error.theorem.as_ref().unwrap_or_else(|| panic!("{error}"))[1..].parse().unwrap();
        verdicts[at] = match &*error.problem.message {
            message if message.ends_with(" is false") => Some(false),
            message if message.contains(" was not proved") => None,
            _ => panic!("{error}"),
        };
    }
    let proved = formulas.iter().enumerate().filter(|&(at, _)| verdicts[at] == Some(true));
    let certificate = certify(&theory(&format!("{family:?}-proved"), proved)).unwrap();
    assert!(!rgcert_checker::check(certificate).unwrap().has_hole());
    verdicts
}

fn z3_verdicts(family: Family, formulas: &[Text]) -> Vec<Verdict> {
    let query = |formula: &Text| {
        let setting = format!("(reset) (set-option :rlimit {Z3_LIMIT})\n{SMT_DECLARATIONS}");
        format!("{setting}(assert (not {}))\n(check-sat-using smt)\n", formula.smt)
    };
    let path = scratch(&format!("{family:?}.smt2"));
    std::fs::write(&path, formulas.iter().map(query).collect::<String>()).unwrap();
    let output = Command::new("z3").arg(&path).output().expect("z3 should be on the PATH");
    let verdict = |line| match line {
        "unsat" => Some(true),
        "sat" => Some(false),
        "unknown" => None,
        _ => panic!("z3 says: {line}"),
    };
    String::from_utf8(output.stdout).unwrap().lines().map(verdict).collect()
}

fn compare(family: Family, seed: u64, [proved_percent, refuted_percent]: [usize; 2]) {
    let mut generator = Generator { family, state: seed };
    let formulas: Vec<_> = (0..FORMULAS).map(|_| generator.proviso()).collect();
    let (ours, theirs) = (our_verdicts(family, &formulas), z3_verdicts(family, &formulas));
    assert_eq!(theirs.len(), FORMULAS);
    for (at, (ours, theirs)) in ours.iter().zip(&theirs).enumerate() {
        assert!(ours.zip(*theirs).is_none_or(|(a, b)| a == b), "f{at}: {}", formulas[at].rg);
    }
    let share = |truth| {
        let cases = || ours.iter().zip(&theirs).filter(move |pair| *pair.1 == Some(truth));
        (cases().filter(|pair| pair.0.is_some()).count(), cases().count())
    };
    let ((proved, true_ones), (refuted, false_ones)) = (share(true), share(false));
    println!(
        "{family:?}: proved {proved} of {true_ones} true, refuted {refuted} of {false_ones} false, \
         {} left open by z3",
        FORMULAS - true_ones - false_ones
    );
    assert!(true_ones > 0 && 100 * proved >= proved_percent * true_ones);
    assert!(false_ones > 0 && 100 * refuted >= refuted_percent * false_ones);
}

#[test]
#[ignore = "needs z3"]
fn linear() {
    compare(Family::Linear, 1, [100, 100]);
}

#[test]
#[ignore = "needs z3"]
fn division() {
    compare(Family::Division, 2, [100, 100]);
}

#[test]
#[ignore = "needs z3"]
fn functions_and_arrays() {
    compare(Family::FunctionsAndArrays, 3, [100, 100]);
}

#[test]
#[ignore = "needs z3"]
fn sets() {
    compare(Family::Sets, 4, [100, 100]);
}

#[test]
#[ignore = "needs z3"]
fn quantifiers() {
    compare(Family::Quantifiers, 5, [98, 98]);
}

#[test]
#[ignore = "needs z3"]
fn products() {
    compare(Family::Products, 6, [98, 95]);
}
