//! What `check` shows on a terminal: each result, and only the declarations that the results need.

use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, Theory};
use rgcert_exporter::report::Program;
use std::collections::{BTreeSet, HashSet};

/// A procedure is shown by its contract only if `is_source`. In a certificate that text is unchecked.
pub fn show(theory: &mut Theory, is_source: bool) -> Result<String, rgcert_checker::Error> {
    let (mut results, mut statements, mut contracts) = (String::new(), Vec::new(), Vec::new());
    for index in theory.theorems() {
        let fact = theory.facts()[index].clone();
        let program = Program::of(&fact).filter(|_| is_source);
        let sides = theory.terms().as_call::<2>(fact.statement.conclusion, "refines");
        let shown = match (&program, sides) {
            (Some(program), Some([contract, _])) => {
                contracts.push(contract);
                contract_text(program.text)
            }
            _ => {
                statements
                    .extend(fact.statement.premises.iter().chain([&fact.statement.conclusion]));
                format!("theorem {}", theory.show_fact(index)?)
            }
        };
        let verdict = match program.filter(|it| !it.ghosts.is_empty()) {
            _ if theory.rests_on_hole(index) => "NOT PROVED: rests on a hole".into(),
            Some(program) => {
                format!("proved, of the code with its ghosts {}", program.ghosts.join(", "))
            }
            None => "proved".into(),
        };
        let is_partial = shown.split_whitespace().next() == Some("partial");
        let verdict = verdict + if is_partial { "; it may wait or run for ever" } else { "" };
        results += &format!("\n{shown}\n  {verdict}\n");
    }
    let mut needed = declarations_in(theory, statements);
    let is_definition = |&it: &usize| matches!(theory.declarations()[it].kind, Kind::Definition(_));
    needed.extend(declarations_in(theory, contracts).into_iter().filter(is_definition));

    // The kernel's text has a line for each declaration, after that of the theory.
    let full = theory.show()?;
    let lines = Vec::from_iter(full.lines());
    let shown = [0].into_iter().chain(needed.iter().map(|index| index + 1));
    let notes = lines.iter().filter(|it| it.starts_with("note: ")).map(|it| format!("{it}\n"));
    Ok(String::from_iter(shown.map(|at| format!("{}\n", lines[at])).chain([results]).chain(notes)))
}

/// The lines of a procedure before its `begin`, without comments.
fn contract_text(program: &str) -> String {
    let lines = program.lines().flat_map(|line| line.split('#').next());
    let text = Vec::from_iter(lines.map(str::trim_end).filter(|it| !it.is_empty())).join("\n");
    // `begin` may also be a variable. Then the last one is the safe place to cut.
    let is_word = |&(at, word): &(usize, &str)| {
        let around = [text[..at].chars().next_back(), text[at + word.len()..].chars().next()];
        !around.into_iter().flatten().any(rgcert_checker::names::is_name_character)
    };
    let end = text.rmatch_indices("begin").find(is_word).map_or(text.len(), |it| it.0);
    text[..end].trim_end().into()
}

/// The positions of the declarations that the terms mention, directly or through definitions.
fn declarations_in(theory: &Theory, mut pending: Vec<TermId>) -> BTreeSet<usize> {
    let (terms, mut found, mut seen) = (theory.terms(), BTreeSet::new(), HashSet::new());
    while let Some(term) = pending.pop() {
        if !seen.insert(term) {
            continue;
        }
        let named = rgcert_checker::declared::named_by(terms, term);
        pending.extend(named.or(rgcert_checker::declared::family_in(terms, term)).map(|it| it.0));
        match terms.get(term) {
            Term::App(function, argument) => pending.extend([function, argument]),
            Term::Lam(_, body) => pending.push(body),
            Term::Declared(index) => {
                found.insert(index as usize);
                if let Kind::Definition(body) = theory.declarations()[index as usize].kind {
                    pending.push(body);
                }
            }
            _ => {}
        }
    }
    found
}
