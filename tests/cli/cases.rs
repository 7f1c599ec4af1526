//! The sources in the repository, and in its documents.

use crate::run::{Folder, rgcert, sources};

/// The first line of a case is `# expect: STATUS`, perhaps with `at line N`.
#[test]
fn cases_give_the_status_that_they_expect() {
    for case in [sources("tests/cases"), sources("tests/procedures")].concat() {
        let text = std::fs::read_to_string(&case).unwrap();
        let expected: Vec<_> = text.lines().next().unwrap().split(' ').collect();
        let place = expected.get(5).map(|line| format!("{case}:{line}:"));
        rgcert(&["check", &case])
            .shows(expected[2].parse().unwrap(), &Vec::from_iter(place.as_deref()));
    }
}

#[test]
fn one_run_refuses_every_false_theorem() {
    let text = include_str!("../cases/refusals.rg");
    let stated =
        text.lines().filter_map(|line| line.strip_prefix("theorem ")?.split([':', ' ']).next());
    let report = rgcert(&["check", "--json", "tests/cases/refusals.rg"]).shows(1, &[]).json();
    let refused =
        report["errors"].as_array().unwrap().iter().map(|error| error["theorem"].as_str().unwrap());
    assert_eq!(refused.collect::<Vec<_>>(), stated.collect::<Vec<_>>());
}

#[test]
fn examples_are_proved() {
    for example in sources("examples") {
        assert_eq!(rgcert(&["check", &example]).shows(0, &["proved"]).stderr, "");
    }
}

#[test]
fn theories_in_the_documents_are_proved() {
    let documents = [
        include_str!("../../README.md"),
        include_str!("../../docs/calculations.md"),
        include_str!("../../docs/language.md"),
        include_str!("../../docs/procedures.md"),
    ];
    let blocks = documents.iter().flat_map(|document| document.split("```\n").skip(1).step_by(2));
    let theories: Vec<_> = blocks.filter(|block| block.starts_with("theory ")).collect();
    assert_eq!(theories.len(), 9);
    for theory in theories {
        let files =
            [("a.rg", theory), ("Other.rg", "theory Other"), ("Another.rg", "theory Another")];
        Folder::with(&files).run(&["check", "a.rg"]).shows(0, &["proved"]);
    }
}

#[test]
fn the_worst_status_of_several_files_counts() {
    let [proved, hole, refused] =
        ["double", "hole", "other_goal"].map(|name| format!("tests/cases/{name}.rg"));
    rgcert(&["check", &hole, &proved]).shows(3, &["NOT PROVED", "1 theorem proved"]);
    rgcert(&["check", &refused, &hole]).shows(1, &["NOT PROVED"]);
    rgcert(&["check", "missing.rg", &refused])
        .shows(2, &["missing.rg: cannot read", "other_goal.rg:"]);
}

#[test]
fn json_names_each_theorem_and_what_it_rests_on() {
    let report = rgcert(&["check", "--json", "tests/cases/new_law.rg"]).shows(0, &[]).json();
    let theorem = &report["files"][0]["theorems"][1];
    assert_eq!((&report["status"], &theorem["name"]), (&"proved".into(), &"relaxed".into()));
    assert_eq!(theorem["place"]["line"], 19);
    assert!(theorem["rests_on"]["base"].as_array().unwrap().contains(&"rely-weaken".into()));
}
