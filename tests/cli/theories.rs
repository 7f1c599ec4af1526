//! No theory of ours, whether in the library or exported, takes anything on trust.

use crate::run::{Folder, sampled, sources};
use walkdir::WalkDir;

/// In Isar and in ML: ways to skip a proof, add an axiom, or ask an oracle or an external prover.
const FORBIDDEN: &str = "sorry oops axiomatization axiomatize add_axiom add_axiom_global \
    unchecked oracle add_oracle smt sledgehammer Skip_Proof cheat_tac prove_sorry skip_proofs \
    quick_and_dirty";
/// Methods that are oracles. Their names also occur in formulas.
const EVALUATORS: [&str; 2] = ["eval", "normalization"];
/// The files that tell of oracles, because they refuse them.
const GUARDS: [&str; 2] = ["no_oracles.ML", "Replay.thy"];

fn forbidden_words(text: &str) -> Vec<&str> {
    let words = text.split(|it: char| !it.is_alphanumeric() && it != '_' && it != '-');
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let anywhere = words.iter().filter(|word| FORBIDDEN.split(' ').any(|it| it == **word));
    let methods = words.windows(2).filter(|pair| ["by", "apply"].contains(&pair[0]));
    let methods = methods.map(|pair| &pair[1]).filter(|method| EVALUATORS.contains(method));
    let symbol = text.matches("\\<proof>");
    anywhere.chain(methods).copied().chain(symbol).collect()
}

#[test]
fn the_search_finds_words_and_not_their_parts() {
    let text = "lemma no_oracles: \"eval e\" by (smt (z3)) by (eval) sorry \\<proof>";
    assert_eq!(forbidden_words(text), ["smt", "sorry", "eval", "\\<proof>"]);
}

#[test]
fn no_theory_skips_a_proof_or_adds_an_axiom() {
    let folder = Folder::with(&[]);
    for (number, example) in sampled(sources("examples")).iter().enumerate() {
        folder.run(&["export", example, "-o", &number.to_string()]).shows(0, &[]);
    }
    let ours = ["isabelle", "templates/isabelle"].into_iter().flat_map(WalkDir::new);
    let exported = WalkDir::new(folder.path("")).max_depth(2);
    let files = ours.chain(exported).map(Result::unwrap).filter(|it| it.file_type().is_file());
    let mut searched = 0;
    for file in files {
        let text = std::fs::read_to_string(file.path()).unwrap();
        let mut found = forbidden_words(&text);
        if GUARDS.iter().any(|guard| file.file_name() == *guard) {
            let is_command = |line: &str| line.trim_start().starts_with("oracle");
            found.retain(|word| *word != "oracle" || text.lines().any(is_command));
        }
        assert!(found.is_empty(), "{}: {found:?}", file.path().display());
        searched += 1;
    }
    assert!(searched > 100);
}
