//! Elaborating proofs.
use crate::builder::{Builder, Thm};
use crate::catalogue::Catalogue;
use crate::source::{Problem, Source};
use crate::syntax::ast::{Argument, Theorem};
use crate::typing::Scope;
use rgcert_checker::certificate::Notes;
use rgcert_checker::rules::Statement;
pub struct Refusal(pub Vec<Problem>);
pub struct Setting<'a> {
    pub catalogue: &'a Catalogue,
    pub source: &'a Source,
}
pub fn prove(
    b: &mut Builder,
    _: &mut Scope,
    s: Setting,
    theorem: &Theorem,
    statement: &Statement,
) -> Result<(Thm, Notes), Refusal> {
    let span = theorem.claim.name.span;
    let refuse = |why: String| Refusal(vec![Problem::refused(span, why)]);
    let Argument::Hint(hint) = &theorem.argument else {
        return Err(refuse("no calculations yet".into()));
    };
    let facts: Vec<_> = statement.premises.iter().map(|&p| b.assume(p).unwrap()).collect();
    let mut thm = if hint.laws[0].name.text == "sorry" {
        b.hole(statement.conclusion).unwrap()
    } else {
        crate::proviso::prove(b, &facts, statement.conclusion, None)
            .map_err(|why| refuse(format!("{why:?}")))?
    };
    for &p in statement.premises.iter().rev() {
        thm = b.discharge(p, thm).unwrap();
    }
    Ok((thm, Notes { place: Some(s.source.place(span)), ..Notes::default() }))
}
