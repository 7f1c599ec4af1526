//! The web page and the picture in headless Chromium.

use crate::certificates::{EXAMPLES, LABELS, NAMES, hostile, oversized, report};
use crate::output_of;
use crate::run::Folder;
use rgcert_checker::Theory;
use rgcert_exporter::report::Format;
use serde_json::{Value, json};

const PROBE: &str = include_str!("probe.html");

pub fn chromium(folder: &Folder, arguments: &[&str]) -> String {
    let mut all = vec![
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--allow-file-access-from-files",
    ];
    // Chromium does not start as root with its sandbox.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&folder.path("").metadata().unwrap()) == 0 {
        all.push("--no-sandbox");
    }
    let profile = format!("--user-data-dir={}", folder.path("profile").display());
    output_of("chromium", &[&all, &[profile.as_str()][..], arguments].concat(), folder)
}

/// What `probe.html` finds in each view: a theory, a format, a width and a colour scheme.
fn probe(views: &[(&Theory, Format, u32, &str)]) -> Vec<Value> {
    let (folder, mut page) = (Folder::with(&[]), PROBE.to_string());
    for (number, (theory, format, width, scheme)) in views.iter().enumerate() {
        let file = format!("{number}.{}", format.extension());
        folder.write(&file, report(theory, *format));
        page += &format!("<iframe src={file} width={width} style=color-scheme:{scheme}></iframe>");
    }
    folder.write("probe.html", page);
    let dom = chromium(&folder, &["--dump-dom", folder.path("probe.html").to_str().unwrap()]);
    let found = dom.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>"));
    serde_json::from_str(found.unwrap().0).unwrap_or_else(|why| panic!("{why}: {dom}"))
}

pub fn pages_are_readable_in_light_and_dark_and_on_a_phone() {
    let settings = [(1000, "light"), (1000, "dark"), (340, "light")];
    let views = |theory| settings.map(|(width, scheme)| (theory, Format::Html, width, scheme));
    let views: Vec<_> = EXAMPLES.iter().flat_map(views).collect();
    let found = probe(&views);
    assert_eq!(found.len(), views.len());
    for ((theory, _, width, scheme), found) in views.into_iter().zip(found) {
        let view = format!("{} at {width} in {scheme}", theory.name());
        assert_eq!(found["isDark"], scheme == "dark", "{view}");
        assert!(found["contrast"].as_f64().unwrap() >= 4.5, "{view}: {}", found["contrast"]);
        for problem in ["overflows", "labelsOverflow", "boxesOverlap"] {
            assert_eq!(found[problem], false, "{view}: {problem}");
        }
        assert_eq!(found["foreign"], json!([]), "{view}");
        // Each is hidden at first, and shown after a click.
        assert_eq!([&found["proviso"], &found["law"]], [&json!([false, true]); 2], "{view}");

        let statement = &theory.facts()[theory.theorems().pop().unwrap()].statement;
        let mut terms = theory.terms().clone();
        let sides: [_; 2] = terms.as_call(statement.conclusion, "refines").unwrap();
        assert_eq!(found["statement"], json!(sides.map(|it| terms.show(it).unwrap())), "{view}");
    }
}

pub fn hostile_labels_stay_text_in_html_and_svg() {
    let (hostile, oversized) = (hostile(), oversized());
    let views = [(&hostile, Format::Html), (&hostile, Format::Svg), (&oversized, Format::Html)];
    let found = probe(&views.map(|(theory, format)| (theory, format, 340, "light")));
    for (at, found) in found.iter().enumerate() {
        assert_eq!(found["foreign"], json!([]), "view {at}");
    }
    let [page, picture] = [0, 1].map(|at| found[at]["text"].as_str().unwrap());
    for text in [LABELS[0], LABELS[1], LABELS[4], LABELS[5], LABELS[7]] {
        assert!(page.contains(text), "{text}");
    }
    assert!(page.contains("с is U+0441"));
    assert!(!page.contains(['\u{1b}', '\u{202e}']));
    assert!(NAMES.iter().all(|name| page.contains(name) && picture.contains(name)));
    assert_eq!([&found[0]["overflows"], &found[2]["overflows"]], [false; 2]);
}

pub fn print_shows_provisos_and_named_laws() {
    let folder = Folder::with(&[("a.html", &report(&EXAMPLES[0], Format::Html))]);
    chromium(&folder, &["--print-to-pdf=a.pdf", folder.path("a.html").to_str().unwrap()]);
    let text = output_of("pdftotext", &["a.pdf", "-"], &folder);
    for shown in ["Theorem remove", "frame-restrict: Y-unchanged", "Derived laws"] {
        assert!(text.contains(shown), "{shown} is not in:\n{text}");
    }
    assert!(!text.contains("modus-ponens") && !text.contains("Unfold a hint"));
}
