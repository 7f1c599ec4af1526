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
