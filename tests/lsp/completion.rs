//! Completion, mostly in text that does not parse.

use crate::client::{Client, edited, list};
use serde_json::Value;
use std::collections::BTreeSet;

const START: &str = "theory A\nvar x : int\nlemma earlier (a, b : int): a + b = b + a by logic\n";
const END: &str = "\nlemma later: true by logic\nconst late : int\n";

fn complete(client: &mut Client, marked: &str) -> Vec<Value> {
    client.write("a.rg", &format!("{START}{}{END}", marked.replace('‸', "")));
    list(&client.ask("textDocument/completion", client.at("a.rg", &format!("{START}{marked}"))))
        .into()
}

pub fn what_is_offered_depends_on_the_place() {
    let claim = "lemma this (n : int) assumes big: n > 0 shows n ≥ 0";
    let cases: [(String, &[_], &[_]); 11] = [
        (
            format!("{claim} by ‸"),
            &["rely-weaken", "earlier", "big", "logic"],
            &["later", "this", "x"],
        ),
        (format!("{claim} by rely-w‸"), &["rely-weaken"], &["this"]),
        (
            format!("{claim} proof have step: true by logic\n by logic using big, ‸"),
            &["step", "earlier"],
            &["sorry"],
        ),
        (format!("{claim} by rely-weaken(‸"), &["r1", "r2"], &["x"]),
        (format!("{claim} by rely_weaken(r1: true, ‸)"), &["r2"], &["r1"]),
        (format!("{claim} by expr-evaluation(‸)"), &["k"], &[]),
        (format!("{claim} by logic using earlier(‸)"), &["a", "b"], &["n"]),
        (
            format!("{claim} by logic using earlier(a: ‸)"),
            &["n", "x", "card"],
            &["a", "late", "big"],
        ),
        ("def d = (∀ i . i > 0) ∧ (∃ j . j‸ > 0)".into(), &["j", "x"], &["i", "d"]),
        (
            "procedure p(k : int) begin local t, u : int\n  t := ‸".into(),
            &["k", "t", "u", "x"],
            &["a"],
        ),
        ("def d = 1 # by ‸".into(), &[], &["logic", "x"]),
    ];
    let mut client = Client::start(&[]);
    for (marked, present, absent) in cases {
        let items = complete(&mut client, &marked);
        let is_offered = |label: &&str| items.iter().any(|it| it["label"] == *label);
        assert_eq!(present.iter().find(|it| !is_offered(it)), None, "{marked}");
        assert_eq!(absent.iter().find(|it| is_offered(it)), None, "{marked}");
    }
}

pub fn an_item_replaces_what_was_typed() {
    let mut client = Client::start(&[]);
    let cases = [
        ("def d = 𝑠 \\ca‸ t", "\\cap ∩", "def d = 𝑠 ∩ t"),
        ("def d = c &&‸", "&& ⋒", "def d = c ⋒"),
        ("def d = c >=‸", ">= ≽", "def d = c ≽"),
        ("def d = p /\\‸", "/\\ ∧", "def d = p ∧"),
        ("def d = fora‸", "forall ∀", "def d = ∀"),
        ("lemma l: true by rely-we‸", "rely-weaken", "lemma l: true by rely-weaken"),
        ("lemma l: true by rely-weaken(r‸)", "r2", "lemma l: true by rely-weaken(r2: )"),
    ];
    for (marked, label, expected) in cases {
        let items = complete(&mut client, marked);
        let item = items.iter().find(|it| it["label"] == label).expect(label);
        assert_eq!(
            edited(&client.texts["a.rg"], &[item["textEdit"].clone()]),
            format!("{START}{expected}{END}")
        );
    }
}

pub fn every_symbol_of_the_manual_can_be_typed() {
    let items = complete(&mut Client::start(&[]), "def d = \\‸");
    let offered =
        String::from_iter(items.iter().map(|it| it["textEdit"]["newText"].as_str().unwrap()));
    let pages =
        [include_str!("../../docs/language.md"), include_str!("../../docs/calculations.md")];
    let tables = pages.map(|page| page.split("\n\n").find(|it| it.contains("| Unicode | ASCII |")));
    let notation = tables.iter().flat_map(|table| table.expect("a table of symbols").chars());
    let missing =
        BTreeSet::from_iter(notation.filter(|&it| !it.is_ascii() && !offered.contains(it)));
    assert_eq!(missing, BTreeSet::new());
}
