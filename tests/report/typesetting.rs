//! LaTeX through pdflatex, and DOT through Graphviz.

use crate::certificates::{EXAMPLES, NAMES, hostile, oversized, report};
use crate::output_of;
use crate::run::Folder;
use rgcert_checker::Theory;
use rgcert_exporter::report::Format;

/// Makes `paper.pdf` of the theories, with their provisos, and requires that every line fits and
/// every character has a glyph.
fn compile(preamble: &str, theories: &[&Theory]) -> Folder {
    let (folder, mut inputs) = (Folder::with(&[]), String::new());
    for (number, theory) in theories.iter().enumerate() {
        let text = report(theory, Format::Tex);
        assert!(text.is_ascii());
        folder.write(&format!("part{number}.tex"), text);
        inputs += &format!("\\input{{part{number}}}");
    }
    let body = format!("\\begin{{document}}{inputs}Conclusion\\end{{document}}");
    folder.write("paper.tex", format!("{preamble}\\newcommand{{\\rgprovisos}}[1]{{#1}}{body}"));
    let arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper"];
    output_of("pdflatex", &arguments, &folder);
    let log =
        String::from_utf8_lossy(&std::fs::read(folder.path("paper.log")).unwrap()).to_string();
    let is_flaw = |line: &&str| line.contains("Overfull \\hbox") || line.contains("Missing char");
    assert_eq!(log.lines().find(is_flaw), None);
    folder
}

pub fn examples_fit_a_narrow_column() {
    let examples = Vec::from_iter(EXAMPLES.iter());
    compile("\\documentclass[twocolumn]{article}\\usepackage{amssymb}", &examples);
    compile("\\documentclass{article}", &examples);
}

pub fn hostile_labels_stay_text_in_latex() {
    let folder = compile("\\documentclass{article}", &[&hostile(), &oversized()]);
    let text = output_of("pdftotext", &["-raw", "paper.pdf", "-"], &folder);
    let text: String = text.split_whitespace().collect();
    let expected = ["\\errmessage{broken}", "\\end{document}", "[U+540D][U+524D]", "ße", "σ1"];
    for shown in expected.into_iter().chain(["toolargetoshow", "NOTPROVED", "Conclusion"]) {
        assert!(text.contains(shown), "{shown} is not in:\n{text}");
    }
}

pub fn hostile_labels_stay_text_in_dot() {
    let theory = hostile();
    let folder = Folder::with(&[("a.dot", &report(&theory, Format::Dot))]);
    let layout = output_of("dot", &["-Tplain", "a.dot"], &folder);
    let nodes = layout.lines().filter(|line| line.starts_with("node "));
    assert_eq!(nodes.count(), theory.theorems().len());
    assert!(NAMES.iter().all(|name| layout.contains(name)) && !layout.contains("injected"));
}
