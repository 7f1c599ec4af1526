//! Every output keeps the names that the source gives to parameters and bound variables.

use rgcert_checker::{Theory, check};
use rgcert_prover::{Source, certify};

const SOURCE: &str = "theory Names
var x, i : int
def within(lo, hi : int) = lo + 1 ≤ hi
def above(x0 : int) = x > x0
def cas(old, new : int) : cmd = ⟨x = old ⇒ x' = new⟩
theorem nested: ∀ k . ∃ j . ∀ k1 . j > k ∨ k1 = j
  by logic
theorem twins (n : int)
  assumes first: ∀ one . n < one
  shows ∀ two . n < two
  by logic using first
theorem primed: above(i)' ≡ (x' > i')
  by logic
theorem greatest: (ν loop . nil; loop) ≽ (ν loop . loop)
  by logic
theorem steps: {x > 0}; term ≽ term
proof
    {x > 0}; term
  ≽ by assert-weaken
    {∃ inner . ∃ bigger . inner < bigger ∧ ∃ largest . x < largest}; term
  ≽ by assert-remove
    term
qed
";

fn theory() -> Theory {
    let certificate = certify(&Source::new("names.rg".as_ref(), SOURCE).into());
    check(certificate.unwrap_or_else(|errors| panic!("{}", errors[0]))).unwrap()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    parts.iter().for_each(|part| assert!(text.contains(part), "no `{part}` in {text}"));
}

#[test]
fn the_kernel_prints_them() {
    let text = theory().show().unwrap();
    assert_has(
        &text,
        &[
            "def within (lo : int, hi : int) : bool = lo + 1 ≤ hi",
            "def cas (old : int, new : int) : cmd",
            "nested: ∀ k : int . ∃ j : int . ∀ k1 : int . j > k ∨ k1 = j",
            "assumes ∀ one : int . n < one shows ∀ two : int . n < two",
            "primed: above(i)' ≡ (x' > i')",
            "ν loop : cmd",
        ],
    );
    assert!(!text.contains("note:"), "{text}");
}

#[test]
fn isabelle_gets_them() {
    assert_has(
        &rgcert_exporter::export(&theory()).unwrap().text,
        &[
            r"within = (\<lambda>lo hi. lo + 1 \<le> hi)",
            r"\<lambda>old new.",
            r"\<forall>one. n < one",
            r"\<forall>two. n < two",
            r"\<exists>largest. x s < largest",
        ],
    );
}

#[test]
fn a_counterexample_uses_them() {
    let text = "theory Wrong lemma wrong: ∀ low . ∀ high . low < high by logic";
    let errors = certify(&Source::new("wrong.rg".as_ref(), text).into()).unwrap_err();
    assert_has(&errors[0].to_string(), &["low = ", "high = "]);
}

#[test]
fn a_report_shows_them() {
    let folder = tempfile::tempdir().unwrap();
    let [source, report] = ["names.rg", "names.tex"].map(|name| folder.path().join(name));
    std::fs::write(&source, SOURCE).unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_rgcert"));
    assert!(
        command
            .arg("report")
            .arg(&source)
            .arg("-o")
            .arg(&report)
            .output()
            .unwrap()
            .status
            .success()
    );
    let text = std::fs::read_to_string(report).unwrap();
    assert_has(&text, &["{hi}", "{new}", "{one}", "{two}", "{inner}", "{bigger}", "{largest}"]);
}
