//! Sums, cardinalities, `if` in formulas, recursive definitions and induction.

use crate::run::{Folder, check, rgcert};

#[test]
fn each_false_statement_is_refuted() {
    let stated = include_str!("../cases/false_mathematics.rg").matches("\ntheorem ").count();
    let report = rgcert(&["check", "--json", "tests/cases/false_mathematics.rg"]).json();
    let messages = report["errors"].as_array().unwrap().iter().map(|it| it["message"].as_str());
    assert_eq!(Vec::from_iter(messages), vec![Some("the statement is false"); stated]);
}

#[test]
fn a_call_that_does_not_descend_is_refused_with_values() {
    let cases = [
        ("if n = 0 then 0 else f(n - 1) fi", "the call `f(n - 1)` does not descend"),
        ("if n > 0 then f(n) else 0 fi", "the call `f(n)` does not descend"),
        ("if n > 0 then f(f(n - 1)) else 0 fi", "the call `f(f(n - 1))` does not descend"),
        ("if n > 0 then at_three(f) else 0 fi", "does not descend"),
        ("if n > 0 then ∑ j ∈ {0 .. n} . f(j) else 0 fi", "the call `f(j)` does not descend"),
    ];
    for (body, message) in cases {
        let text = format!(
            "theory T def at_three(h : int -> int) = h(3)
             def f(n : int) : int decreases n = {body} lemma l: true by logic"
        );
        check(text).shows(1, &[message, "n = "]);
    }
}

#[test]
fn misuse_is_an_error_of_the_input() {
    #[rustfmt::skip]
    let cases = [
        ("def f(n : int) : int = f(n - 1)", "needs its type and a variant"),
        ("def f(n : int) decreases n = f(n - 1)", "needs parameters and a type"),
        ("def f(n : bool) : int decreases n = 0", "a variant is an `int` or a set"),
        ("def f(n : int) : cmd decreases n = nil", "expected a value, found cmd"),
        ("lemma l (b : bool): b ∨ ¬b by induction(b)", "an induction is over an `int` or a set"),
        ("lemma l (n : int): n = n by induction(m)", "`m` is neither a parameter"),
        ("lemma l: (∑ j . j) = 0 by logic", "must range over a finite set"),
        ("lemma l: if true then 1 fi = 1 by logic", "expected `else`"),
        ("lemma l: if true then 1 else false fi = 1 by logic", "expected int, found bool"),
        ("var x : int ghost var g : int procedure p begin x := if g > 0 then 1 else 2 fi end", "the ghost `g`"),
    ];
    for (text, message) in cases {
        check(format!("theory T {text}\nlemma last: true by logic")).shows(2, &[message]);
    }
}

#[test]
fn the_new_words_are_still_names() {
    let text = "theory T const sum, card : int -> int
        const j, decreases, recursion, set_sum, if_else : int
        lemma induction: sum(decreases) + card(j) = card(j) + sum(decreases) by logic
        lemma cited: sum(decreases) + card(j) = card(j) + sum(decreases) by induction
        lemma both: (sum k in {j} . sum(k)) = sum(j) ∧ builtin.card({set_sum}) = 1 by logic";
    check(text).shows(0, &["(∑ k ∈ {j} . sum(k)) = sum(j) ∧ builtin.card({set_sum}) = 1"]);
}

#[test]
fn a_name_of_a_sibling_comes_before_a_new_built_in() {
    let files = [
        ("A.rg", "theory A def card(s : set<int>) = 7"),
        ("B.rg", "theory B lemma seven: card({1}) = 7 by logic"),
        ("a.rg", "theory T imports A, B lemma l: card({2}) = 7 by logic"),
    ];
    Folder::with(&files).run(&["check", "a.rg"]).shows(0, &[]);
}

#[test]
fn a_conditional_expression_reads_its_variables_separately() {
    let text = "theory T var x, y : int
        procedure p rely y' = y ensures y' ≥ 0 begin y := if x > 0 then x else 0 fi end";
    check(text).shows(1, &["`y' ≥ 0` does not follow"]);
    check(text.replace("rely y' = y", "")).shows(0, &[]);
}

#[test]
fn an_export_uses_the_notions_of_hol() {
    let text = "theory T lemma l (s : set<int>):
        (∑ j ∈ s . 1) = if s = {} then 0 else card(s) fi by logic";
    let folder = Folder::with(&[("a.rg", text)]);
    folder.run(&["export", "a.rg", "-o", "a"]).shows(0, &[]);
    let theory = folder.read("a/T.thy");
    assert!(["\\<Sum>j", "(if ", "(card "].iter().all(|it| theory.contains(it)), "{theory}");
}
