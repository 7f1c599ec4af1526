//! A copy of the released templates, as a user keeps it for `--templates`.

use crate::bag::Bag;
use crate::fixture;
use crate::run::Folder;
use std::fs;

/// Each with its status, its theory and one of its theorems.
const SOURCES: [(&str, i32, &str, &str); 4] = [
    (include_str!("../../conformance/frozen/double.rg"), 0, "Double", "even"),
    (include_str!("../../conformance/frozen/families.rg"), 0, "Families", "copy"),
    (include_str!("../../conformance/frozen/new_law.rg"), 0, "New_Law", "relaxed"),
    (
        "theory Open  var x : int  lemma unfinished: x := 0 ≽ x := 1 by sorry",
        3,
        "Open",
        "unfinished",
    ),
];

#[test]
fn they_export_and_report() {
    let templates = format!("--templates={}", fixture("templates"));
    for (source, status, theory, theorem) in SOURCES {
        let folder = Folder::with(&[("a.rg", source)]);
        folder.run(&["export", "a.rg", "-o", "out", &templates]).shows(status, &[]);
        assert!(folder.read(&format!("out/{theory}.thy")).contains(theorem));
        for report in ["a.html", "a.tex", "a.svg", "a.dot"] {
            folder.run(&["report", "a.rg", "-o", report, &templates]).shows(status, &[]);
            assert!(folder.read(report).contains(theorem), "{report} lacks {theorem}");
        }
    }
}

#[test]
fn they_bundle() {
    let folder = Folder::with(&[("a.rg", SOURCES[0].0), ("b.rg", SOURCES[2].0)]);
    let templates = format!("--templates={}", fixture("templates"));
    let bag = Bag::of(&folder, &["a.rg", "b.rg", "--author=A, B", "--license=MIT", &templates]);
    let released = fs::read_to_string(fixture("templates/bundle/readme.hbs")).unwrap();
    assert_eq!(bag.text("data/templates/bundle/readme.hbs"), released);
    assert!(bag.text("data/README.md").contains("and the theories and reports are theirs"));
    assert_eq!(bag.verify(&["--json"]).shows(0, &[]).json()["regenerated"], true);
}
