//! Statements and definitions as their author wrote them.
//!
//! Checking ignores the names of bound variables, and η-reduces `λ j . k < j` to `less(k)`. So the
//! rows that a reader is shown are read a second time, into [`Terms::named_lambda`]s. This comes
//! after the verdict, and has no effect on it.

use crate::certificate::{Certificate, Declaration, TermRow};
use crate::rules::Statement;
use crate::tables::Tables;
use crate::{Term, Terms};

#[derive(Debug, Default)]
pub struct Written {
    pub declarations: Vec<Declaration>,
    pub statements: Vec<Statement>,
}

impl Written {
    /// `checked` is the first reading of the certificate, so every row that is referred to exists.
    pub fn read(certificate: Certificate, terms: &mut Terms, checked: &Tables) -> Self {
        let (is_shown, mut tables) = (shown_rows(&certificate), checked.clone());
        for (index, row) in certificate.terms.iter().enumerate().filter(|it| is_shown[it.0]) {
            let written = match *row {
                // A β-redex could grow, so it keeps its normal form.
                TermRow::App(f, _)
                    if matches!(terms.get(tables.terms[f as usize]), Term::Lam(..)) =>
                {
                    continue;
                }
                TermRow::Lam(ref name, ty, body) => {
                    terms.named_lambda(name, tables.types[ty as usize], tables.terms[body as usize])
                }
                _ => tables.read_term(terms, row),
            };
            // So does a row that meets a limit.
            tables.terms[index] = written.unwrap_or(tables.terms[index]);
        }
        let read_before = "the first reading found these rows";
        let declarations = certificate.declarations.iter().map(|it| tables.declaration(it));
        let statements = certificate.facts.into_iter().map(|it| tables.statement(it.statement));
        Self {
            declarations: declarations.collect::<Result<_, _>>().expect(read_before),
            statements: statements.collect::<Result<_, _>>().expect(read_before),
        }
    }
}

/// For each term row, whether it is part of a statement or a definition.
fn shown_rows(certificate: &Certificate) -> Vec<bool> {
    let statements = certificate.facts.iter().map(|fact| &fact.statement);
    let formulas = statements.flat_map(|it| it.premises.iter().chain([&it.conclusion]));
    let mut pending = Vec::from_iter(formulas.copied());
    pending.extend(certificate.declarations.iter().filter_map(|it| it.kind.body()));
    let mut is_shown = vec![false; certificate.terms.len()];
    while let Some(index) = pending.pop() {
        match certificate.terms[index as usize] {
            _ if std::mem::replace(&mut is_shown[index as usize], true) => {}
            TermRow::App(function, argument) => pending.extend([function, argument]),
            TermRow::Lam(_, _, body) => pending.push(body),
            _ => {}
        }
    }
    is_shown
}
