//! The prover for provisos, on the formulas under `provisos/true` and `provisos/false`.

use rgcert_prover::{Diagnostic, Source, certify};
use std::path::Path;
use std::sync::Arc;

fn read(name: &str) -> Arc<Source> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/provisos").join(name);
    Source::new(&path, &std::fs::read_to_string(&path).unwrap()).into()
}

fn lemmas(source: &Source) -> Vec<&str> {
    let declared = source.text.lines().filter_map(|line| line.strip_prefix("lemma "));
    declared.filter_map(|rest| rest.split([':', ' ']).next()).collect()
}

fn assert_proved(source: &Arc<Source>) {
    let certificate = certify(source).unwrap_or_else(|errors| {
        panic!("{}", errors.iter().map(|it| format!("{it}\n")).collect::<String>())
    });
    assert_eq!(certify(source).ok().as_ref(), Some(&certificate), "a second run differs");
    let theory = rgcert_checker::check(certificate).unwrap();
    assert!(!theory.has_hole());
    assert_eq!(theory.theorems().len(), lemmas(source).len());
}

fn assert_refuted(source: &Arc<Source>) {
    let errors = certify(source).unwrap_err();
    let refuted = errors.iter().filter(|error| error.problem.message.ends_with(" is false"));
    let refuted: Vec<_> = refuted.filter_map(|error| error.theorem.as_deref()).collect();
    assert_eq!(refuted, lemmas(source));
}

fn error_in(text: &str) -> Diagnostic {
    let source = Source::new("test.rg".as_ref(), &format!("theory Test\n{text} by logic")).into();
    certify(&source).unwrap_err().remove(0)
}

#[test]
fn proves_arithmetic() {
    assert_proved(&read("true/arithmetic.rg"));
}

#[test]
fn proves_products_and_division_by_unknowns() {
    assert_proved(&read("true/products.rg"));
}

#[test]
fn finds_witnesses() {
    assert_proved(&read("true/witnesses.rg"));
}

#[test]
fn proves_first_order_logic() {
    assert_proved(&read("true/first_order.rg"));
}

#[test]
fn proves_sets_arrays_and_quantifiers() {
    assert_proved(&read("true/collections.rg"));
}

#[test]
fn proves_formulas_about_program_variables() {
    assert_proved(&read("true/states.rg"));
}

#[test]
fn proves_relational_algebra() {
    assert_proved(&read("true/algebra.rg"));
}

#[test]
fn refutes_false_formulas() {
    for name in ["false/values.rg", "false/states.rg", "false/algebra.rg", "false/unbounded.rg"] {
        assert_refuted(&read(name));
    }
}

#[test]
fn a_counterexample_gives_the_values() {
    let cases: [(&str, &[&str]); 4] = [
        (
            "lemma far (n : int): n ≠ 123456789012345678901234567890",
            &["with n = 123456789012345678901234567890"],
        ),
        ("var x : int  lemma step: stable(x < 3, x' = x + 1)", &["before: x = 2", "after: x = 3"]),
        (
            "var x : int  lemma twice: single_reference(x + x, x = 0 ∧ x' = 1)",
            &["`x + x` reads x twice, and the rely lets x change", "before: x = 0", "after: x = 1"],
        ),
        (
            "var x : int  lemma late: tolerates(x' = 5, x' = x + 1, x ≥ 0)",
            &["the postcondition does not tolerate a rely step after it"],
        ),
    ];
    for (text, expected) in cases {
        let details = error_in(text).problem.details;
        assert_eq!(details[..expected.len()], *expected, "{text}");
    }
}

#[test]
fn a_true_formula_beyond_reach_is_not_called_false() {
    for text in [
        "lemma irrational (a, b : int): b > 0 ⇒ a * a ≠ 2 * b * b",
        "lemma induction (P : int -> bool, n : int):
           P(0) ∧ (∀ k : int . P(k) ⇒ P(k + 1)) ∧ n ≥ 0 ⇒ P(n)",
        "var x : int  lemma counting: (x' ≥ x) ⊆ closure(x' = x + 1)",
    ] {
        let message = error_in(text).problem.message;
        assert!(message.contains(" was not proved"), "{text}: {message}");
    }
}

#[test]
fn a_definition_is_unfolded_only_if_it_matters() {
    let mut text = "theory Deep\nconst P : int -> bool\ndef d0(n : int) = P(n)\n".to_string();
    for level in 0..60 {
        text += &format!("def d{}(n : int) = d{level}(2 * n) ∧ d{level}(2 * n + 1)\n", level + 1);
    }
    text += "lemma swap (a, b : int): d60(a) ∧ d60(b) ⇒ d60(b) ∧ d59(2 * a) by logic\n";
    assert_proved(&Source::new("deep.rg".as_ref(), &text).into());
}
