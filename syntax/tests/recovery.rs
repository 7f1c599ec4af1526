//! Reading on after a syntax error.

use rgcert_syntax::ast::{BrokenKind, Item};
use rgcert_syntax::{limits, parse_recovering};
use std::path::Path;

fn gallery() -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples");
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let sources = paths.filter(|path| path.extension().is_some_and(|it| it == "rg"));
    sources.map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

/// The lines of the errors, and the first name of each item that has none.
fn read(text: &str) -> (Vec<usize>, Vec<String>) {
    let (file, errors) = parse_recovering(text);
    let lines = errors.iter().map(|it| text[..it.span.start].matches('\n').count() + 1);
    let whole = file.items.iter().filter(|it| !matches!(it, Item::Broken(_)));
    (lines.collect(), whole.map(|it| it.name().unwrap().text.clone()).collect())
}

/// The text with a stray character at the end of the code of these lines, which count from 1.
fn spoilt(text: &str, lines: &[usize]) -> String {
    let spoil = |(line, number): (&str, usize)| match lines.contains(&number) {
        true => format!("{} @\n", line.split('#').next().unwrap()),
        false => format!("{line}\n"),
    };
    text.lines().zip(1..).map(spoil).collect()
}

fn code_lines(text: &str) -> Vec<usize> {
    let has_code = |line: &str| !line.split('#').next().unwrap().trim().is_empty();
    text.lines().zip(1..).filter(|it| has_code(it.0)).map(|it| it.1).collect()
}

#[test]
fn one_mistake_gives_one_error_and_costs_at_most_one_item() {
    for text in gallery() {
        let items = read(&text).1.len();
        for line in code_lines(&text) {
            let spoilt = spoilt(&text, &[line]);
            let (errors, whole) = read(&spoilt);
            assert_eq!(errors, [line], "{spoilt}");
            assert!(whole.len() + 1 >= items, "{spoilt}");
        }
    }
}

#[test]
fn a_second_mistake_is_nearly_always_found_and_nothing_else_is() {
    let (mut pairs, mut found) = (0, 0);
    for text in gallery() {
        for lines in code_lines(&text).windows(4) {
            let spoilt = spoilt(&text, &[lines[0], lines[3]]);
            let errors = read(&spoilt).0;
            assert!(
                errors == [lines[0]] || errors == [lines[0], lines[3]],
                "{errors:?} in\n{spoilt}"
            );
            (pairs, found) = (pairs + 1, found + errors.len() - 1);
        }
    }
    assert!(found * 100 >= pairs * 95, "{found} of {pairs}");
}

#[test]
fn an_unfinished_item_does_not_swallow_the_next() {
    let followers = [
        "var next : int",
        "ghost var next : int",
        "const next : int",
        "def next = 1",
        "lemma next: true by logic",
        "procedure next begin nil end",
        "partial procedure next(var a : int,\nvar b : int) begin nil end",
    ];
    let unfinished = [
        "var",
        "const c : set<",
        "def f = 1 + (",
        "def f(",
        "lemma",
        "lemma a: true by",
        "procedure p",
        "procedure p begin x :=",
        "lemma a: nil = nil proof nil",
        "lemam a",
        "@",
    ];
    for (first, next) in unfinished.iter().flat_map(|first| followers.map(|next| (first, next))) {
        let text = format!("theory T\n{first}\n{next}\n");
        let (errors, whole) = read(&text);
        assert_eq!((errors.len(), whole), (1, vec!["next".into()]), "{text}");
    }
}

#[test]
fn a_keyword_inside_a_name_starts_no_item() {
    let (errors, whole) = read("theory T lemma a: ) by my-lemma, law.part using def-x var y : int");
    assert_eq!((errors, whole), (vec![1], vec!["y".into()]));
}

#[test]
fn a_broken_item_tells_what_it_would_declare() {
    let declared = |text: &str| {
        let (file, _) = parse_recovering(&format!("theory T {text}"));
        let [Item::Broken(it)] = &file.items[..] else { panic!("{text}") };
        (it.kind, Vec::from_iter(it.names.iter().chain(&it.locals).map(|it| &*it.text)).join(" "))
    };
    assert_eq!(declared("var a, m[int] : set<int>, b :"), (BrokenKind::Variables, "a m b".into()));
    assert_eq!(declared("def f(n : int) ="), (BrokenKind::Definition, "f".into()));
    assert_eq!(declared("law rely-it: ("), (BrokenKind::Theorem, "rely-it".into()));
    let procedure = "partial procedure p(var v : int) begin\n local s, t : int; u := w\n x :=";
    assert_eq!(declared(procedure), (BrokenKind::Procedure, "p v s t".into()));
}

#[test]
fn a_bad_header_hides_neither_imports_nor_items() {
    let (file, errors) = parse_recovering("theroy T imports Lock\nvar x : int");
    assert_eq!((errors.len(), &*file.imports[0].text, file.items.len()), (1, "Lock", 1));
}

#[test]
fn errors_are_limited_in_number() {
    let (_, errors) = parse_recovering(&format!("theory T\n{}", "def =\n".repeat(1_000)));
    assert_eq!(errors.len(), limits::ERRORS + 1);
    assert!(errors[limits::ERRORS].message.contains("the rest is not read"));
}

#[test]
fn every_prefix_of_a_source_is_read_with_spans_inside_it() {
    for text in gallery().iter().filter(|it| it.len() < 1_000) {
        for (end, _) in text.char_indices() {
            let (prefix, (_, errors)) = (&text[..end], parse_recovering(&text[..end]));
            assert!(errors.iter().all(|it| prefix.get(it.span.start..it.span.end).is_some()));
            assert!(errors.len() <= 1, "{errors:?} in\n{prefix}");
        }
    }
}
