//! `rgcert expand`

use crate::procedures::all_right_ones;
use crate::run::{Folder, check, rgcert, sampled};

#[test]
fn an_expansion_proves_the_statements_of_its_source() {
    // These take minutes.
    let is_large =
        |path: &String| ["bank", "sequence_lock", "treiber"].iter().any(|it| path.contains(it));
    for source in sampled(all_right_ones()).into_iter().filter(|it| !is_large(it)) {
        let expanded = rgcert(&["expand", &source]).shows(0, &["by contract-introduce"]).stdout;
        assert!(!expanded.lines().any(|line| line.starts_with("procedure")));
        let folder = Folder::with(&[("a.rg", &expanded)]);
        folder.run(&["check", "a.rg", "--against", &source]).shows(0, &[]);
    }
}

#[test]
fn branches_that_pass_through_different_states_are_expanded() {
    let text = "theory T var x, y : int procedure p rely x' ≥ x ∧ y' = y ensures y' ≥ 0
        begin if x > 0 then y := x; y := y + x else y := 0 fi; y := y + 1; y := y + 1 end";
    let folder = Folder::with(&[("a.rg", text)]);
    check(folder.run(&["expand", "a.rg"]).shows(0, &[]).stdout).shows(0, &[]);
}

#[test]
fn an_edited_expansion_is_checked_like_any_source() {
    let expanded = rgcert(&["expand", "tests/procedures/root.rg"]).shows(0, &[]).stdout;
    check(expanded.replace("{n ≥ 0}", "{n ≥ -1}")).shows(1, &[]);
}

#[test]
fn a_wrong_procedure_is_not_expanded() {
    let run = rgcert(&["expand", "tests/procedures/remove_blind.rg"]).shows(1, &["can break"]);
    assert_eq!(run.stdout, "");
}

#[test]
fn let_names_a_term_for_one_proof() {
    let text = "theory T var x : int
        lemma first (c : cmd): {x > 0}; c ≽ c
        proof
          let guarded = {x > 0}; c
          guarded
          ≽ by assert-remove
          c
        qed\n";
    check(text).shows(0, &[]);
    check(format!("{text} lemma second: guarded ≽ guarded by logic")).shows(2, &["unknown name"]);
}
