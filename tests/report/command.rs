//! `rgcert report`, run as a user runs it.

use crate::run::{DOUBLE, Folder};
use rgcert_exporter::report::Format;

const HOLE: &str = include_str!("../cases/hole.rg");

pub fn each_format_is_written_the_same_from_anywhere() {
    let (here, there) = (Folder::with(&[("a.rg", DOUBLE)]), Folder::with(&[]));
    here.run(&["certify", "a.rg", "-o", there.path("b.rgcert").to_str().unwrap()]).shows(0, &[]);
    let starts = ["<!DOCTYPE html>", "% The calculations", "<svg xmlns", "digraph \"Double\""];
    for (format, start) in Format::ALL.into_iter().zip(starts) {
        let [first, second] = ["a", "b"].map(|name| format!("{name}.{}", format.extension()));
        let source = here.path("a.rg");
        here.run(&["report", source.to_str().unwrap(), "-o", &first]).shows(0, &["wrote a."]);
        let json = there.run(&["report", "b.rgcert", "-o", &second, "--json"]).json();
        assert_eq!([&json["report"], &json["format"]], [&second, format.extension()]);
        let text = here.read(&first);
        assert!(text.starts_with(start) && text.contains("even"));
        assert_eq!(text, there.read(&second));
    }
}

pub fn only_an_unedited_report_is_replaced() {
    let folder = Folder::with(&[("a.rg", DOUBLE), ("paper.tex", "mine"), ("a.tex", "")]);
    folder.run(&["report", "a.rg", "-o", "paper.tex"]).shows(2, &["paper.tex", "left as it is"]);
    assert_eq!(folder.read("paper.tex"), "mine");

    folder.run(&["report", "a.rg", "-o", "a.tex"]).shows(0, &[]);
    folder.write("a.rg", DOUBLE.replace("even", "twice"));
    folder.run(&["report", "a.rg", "-o", "a.tex"]).shows(0, &[]);
    let edited = folder.read("a.tex").replace("twice", "Twice");
    folder.write("a.tex", &edited);
    folder.run(&["report", "a.rg", "-o", "a.tex"]).shows(2, &["not an unedited report"]);
    assert_eq!(folder.read("a.tex"), edited);
}

pub fn a_failure_writes_nothing() {
    let wrong = DOUBLE.replace("y := 2 * x", "y := x + x");
    let folder = Folder::with(&[("a.rg", DOUBLE), ("wrong.rg", &wrong)]);
    folder.run(&["report", "wrong.rg", "-o", "a.html"]).shows(1, &[]);
    folder.run(&["report", "absent.rg", "-o", "a.html"]).shows(2, &["cannot read it"]);
    folder.run(&["report", "a.rg", "-o", "a.pdf"]).shows(2, &[".html, .tex, .svg or .dot"]);
    folder.run(&["report", "a.rg", "-o", "absent/a.html"]).shows(2, &["cannot write it"]);
    folder.run(&["report", "a.rg", "-o", "a.html", "--templates", "absent"]).shows(2, &["absent"]);
    assert_eq!(folder.file_count(), 2);
}

pub fn a_hole_is_status_3_and_shown_in_every_format() {
    let folder = Folder::with(&[("hole.rg", HOLE), ("a.rg", DOUBLE)]);
    let signs = ["NOT PROVED", "{NOT PROVED} It rests", "tainted (hole)", "tainted (hole)"];
    for (format, sign) in Format::ALL.into_iter().zip(signs) {
        let file = format!("out.{}", format.extension());
        folder.run(&["report", "hole.rg", "-o", &file]).shows(3, &["it shows a hole"]);
        assert!(folder.read(&file).contains(sign), "{file}");
        folder.run(&["report", "a.rg", "-o", &file]).shows(0, &[]);
        assert!(!folder.read(&file).contains(sign), "{file}");
    }
}
