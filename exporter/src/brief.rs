//! What `check` shows on a terminal: each result, and only the declarations that the results need.
//! This is for `rgcert` and its playground, and has no stable interface.

use crate::report::Program;
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, Theory};
use std::collections::{BTreeSet, HashSet};

/// One theorem, in few words.
pub struct Summary {
    /// If it stands for a procedure: that one's contract, as it is written.
    pub contract: Option<String>,
    pub verdict: String,
}

impl Summary {
    /// There is a contract only if `is_source`. In a certificate that text is unchecked.
    pub fn of(theory: &Theory, theorem: usize, is_source: bool) -> Self {
        let program = Program::of(&theory.facts()[theorem]).filter(|_| is_source);
        let contract = specification(theory, theorem).and(program.as_ref());
        let contract = contract.map(|program| contract_text(program.text));
        let mut verdict = match program.filter(|it| !it.ghosts.is_empty()) {
            _ if theory.rests_on_hole(theorem) => "NOT PROVED: rests on a hole".into(),
            Some(program) => {
                format!("proved, of the code with its ghosts {}", program.ghosts.join(", "))
            }
            None => "proved".into(),
        };
        if contract.as_ref().is_some_and(|it| it.split_whitespace().next() == Some("partial")) {
            verdict += "; it may wait or run for ever";
        }
        Self { contract, verdict }
    }
}

/// The left side of a theorem that is a refinement.
fn specification(theory: &Theory, theorem: usize) -> Option<TermId> {
    let conclusion = theory.facts()[theorem].statement.conclusion;
    theory.terms().as_call::<2>(conclusion, "refines").map(|sides| sides[0])
}

pub fn show(theory: &mut Theory, is_source: bool) -> Result<String, rgcert_checker::Error> {
    let (mut results, mut statements, mut contracts) = (String::new(), Vec::new(), Vec::new());
    for index in theory.theorems() {
        let Summary { contract, verdict } = Summary::of(theory, index, is_source);
        let shown = if let Some(contract) = contract {
            contracts.extend(specification(theory, index));
            contract
        } else {
            let statement = &theory.facts()[index].statement;
            statements.extend(statement.premises.iter().chain([&statement.conclusion]));
            format!("theorem {}", theory.show_fact(index)?)
        };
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
