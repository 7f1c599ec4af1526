//! A file means what it means alone, whatever else is imported beside it.

use crate::run::{Folder, Run};

/// Checks a theorem that imports `A` and `B`, in both orders.
fn in_both_orders(a: &str, b: &str, theorem: &str) -> [Run; 2] {
    ["A, B", "B, A"].map(|imports| {
        let texts = [
            format!("theory A {a}"),
            format!("theory B {b}"),
            format!("theory C imports {imports} theorem t: {theorem}"),
        ];
        let folder = Folder::with(&[("A.rg", &texts[0]), ("B.rg", &texts[1]), ("C.rg", &texts[2])]);
        folder.run(&["check", "C.rg"])
    })
}

#[test]
fn a_sibling_hides_nothing() {
    let set = "procedure set ensures x' = 1 begin x := 1 end";
    let (larger, drop) =
        ("def larger = max(1, 2)", "lemma l (p : pred): {p}; term ≽ term by assert-remove");
    let cases = [
        ("def max(a, b : int) = a", larger, "larger = 2 by logic", 0),
        ("def max(a, b : int) = a", larger, "larger = 1 by logic", 1),
        ("const max : int -> int -> int", larger, "larger = 2 by logic", 0),
        ("var max : int", larger, "larger = 2 by logic", 0),
        ("def id = false", "def same = id", "reflexive(same) by logic", 0),
        ("lemma assert-remove: true by logic", drop, "true by logic", 0),
        ("lemma logic: nil ≽ nil by refine-refl", "lemma l: 1 < 2 by logic", "true by l", 0),
        ("ghost var g : int", "var g, x : int procedure p begin x := g end", "true by logic", 0),
        (
            "def old(k : int) = 0",
            "var x : int procedure p begin assert x = old(x) end",
            "true by logic",
            0,
        ),
        ("var x : int", &format!("var x : int {set}"), "true by logic", 0),
    ];
    for (a, b, theorem, status) in cases {
        for run in in_both_orders(a, b, theorem) {
            assert!(!run.shows(status, &[]).stderr.contains("warning"), "{a}");
        }
    }
}

#[test]
fn what_an_import_imports_is_seen_and_hides_a_built_in() {
    let (a, b) = ("def max(a, b : int) = a", "imports A def larger = max(1, 2)");
    for run in in_both_orders(a, b, "larger = 1 ∧ max(1, 2) = 1 by logic") {
        assert_eq!(run.shows(0, &[]).stderr, "");
    }
}

#[test]
fn a_clash_gives_both_places() {
    let cases = [
        ("def d = 1", "const d : int"),
        ("var d : int", "def d = 1"),
        ("var d : int", "var d : bool"),
        ("lemma d: true by logic", "lemma d: true by logic"),
        ("lemma d: true by logic", "procedure d begin nil end"),
    ];
    for (a, b) in cases {
        for run in in_both_orders(a, b, "true by logic") {
            run.shows(2, &["`d` is already declared", "A.rg:1:", "B.rg:1:"]);
        }
    }
}

#[test]
fn accents_may_be_composed_or_not_in_the_source_and_in_the_file_name() {
    let spellings = ["Zähleré", "Za\u{308}hlere\u{301}", "Za\u{308}hleré"];
    for (file, import) in spellings.into_iter().flat_map(|it| spellings.map(|other| (it, other))) {
        let main = format!("theory C imports {import}, Other theorem t: one = 1 by logic");
        let folder = Folder::with(&[
            (&format!("{file}.rg"), "theory Counter def one = 1"),
            ("Other.rg", "theory Other imports Zähleré"),
            ("C.rg", &main),
        ]);
        folder.run(&["check", "C.rg"]).shows(0, &["1 theorem proved"]);
    }
}
