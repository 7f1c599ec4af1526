//! `rgcert laws`

use crate::run::rgcert;

#[test]
fn the_list_has_topics_and_layers() {
    let listed = rgcert(&["laws"]).shows(0, &["\nRelies\n"]).stdout;
    let layer = |name| {
        listed
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>())
            .find(|words| words.first() == Some(&name))
            .map(|words| words[1])
    };
    assert_eq!(
        ["seq-assoc", "rely", "rely-weaken"].map(layer),
        ["axiom", "definition", "base"].map(Some)
    );
}

#[test]
fn one_law_is_shown_with_its_provisos_and_variables() {
    let texts = ["rely r1 ≽ rely r2", "weaker: r1 ⊆ r2", "r1 : rel, r2 : rel"];
    rgcert(&["laws", "rely_weaken"]).shows(0, &texts);
    rgcert(&["laws", "spec-strengthen"]).shows(0, &["⌈q1⌉ ≽ ⌈q2⌉", "[q1] ≽ [q2]"]);
}

#[test]
fn a_mistyped_name_gets_suggestions() {
    rgcert(&["laws", "rely-loop-erly"]).shows(2, &["did you mean `rely-loop-early`"]);
}

#[test]
fn every_label_of_the_paper_is_answered_and_what_it_proves_is_derived() {
    let labels = include_str!("labels.txt").lines().filter(|line| !line.starts_with('#'));
    for label in labels {
        let name = label.trim_end_matches(" proved");
        let report = rgcert(&["laws", "--json", name]).shows(0, &[]).json();
        let is_derived =
            report["laws"].as_array().unwrap().iter().any(|law| law["layer"] == "derived");
        assert!(is_derived || name == label, "{name} is not derived");
    }
}

#[test]
fn a_derived_law_names_the_axioms_that_it_rests_on() {
    let report = rgcert(&["laws", "--json", "guar-introduce"]).shows(0, &[]).json();
    let axioms = report["laws"][0]["axioms"].as_array().unwrap();
    assert!(axioms.iter().any(|axiom| axiom.as_str().unwrap().starts_with("conj-identity")));
    assert!(!axioms.contains(&"par-abort".into()));
}

#[test]
fn the_derivations_check_as_ordinary_sources() {
    for file in crate::run::sources("laws") {
        rgcert(&["check", &file]).shows(0, &["proved"]);
    }
}
