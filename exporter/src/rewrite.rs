//! Each step of a `Rewrite` node as an instance of one of HOL's rules of substitution.

use crate::Result;
use rgcert_checker::rules::Statement;
use rgcert_checker::{Term, TermId, Terms, Type, TypeId};

/// An instance whose premises are the equation and then the formula so far.
pub struct Step {
    pub law: &'static str,
    pub statement: Statement,
    pub types: Vec<TypeId>,
    pub terms: Vec<TermId>,
    pub conclusion: TermId,
}

/// The kernel has accepted this step.
pub fn step(terms: &mut Terms, formula: TermId, path: u32, equation: TermId) -> Result<Step> {
    let sides = terms.as_call(equation, "equal").expect("the kernel found an equation");
    let conclusion = terms.exchange(formula, path, sides)?;
    let (body, found) = with_hole(terms, formula, path, 0)?;
    let is_reversed = found != sides[0];
    if path == 1 {
        // With no context, Isabelle need not go through the formula to normalise it.
        let law = if is_reversed { "HOL.iffD2" } else { "HOL.iffD1" };
        let statement = statement(terms, TypeId::BOOL, None, is_reversed)?;
        return Ok(Step { law, statement, types: Vec::new(), terms: sides.into(), conclusion });
    }
    let (any, ty) = (terms.types.make(Type::Param(0))?, terms.type_of(found));
    let predicate = terms.types.make(Type::Fun(any, TypeId::BOOL))?;
    let predicate = terms.free("the context", predicate)?;
    Ok(Step {
        law: if is_reversed { "HOL.ssubst" } else { "HOL.subst" },
        statement: statement(terms, any, Some(predicate), is_reversed)?,
        types: vec![ty],
        terms: vec![sides[0], sides[1], terms.lambda(ty, body)?],
        conclusion,
    })
}

/// From `x = y` and `predicate(x)` to `predicate(y)`, or back.
fn statement(
    terms: &mut Terms,
    ty: TypeId,
    predicate: Option<TermId>,
    is_reversed: bool,
) -> Result<Statement> {
    let (x, y) = (terms.free("the left", ty)?, terms.free("the right", ty)?);
    let equation = terms.call("equal", &[x, y], TypeId::BOOL)?;
    let [from, to] = if is_reversed { [y, x] } else { [x, y] }
        .map(|side| predicate.map_or(Ok(side), |predicate| terms.apply(predicate, side)));
    Ok(Statement {
        type_params: Vec::from_iter(predicate.map(|_| ty)),
        params: [x, y].into_iter().chain(predicate).collect(),
        premises: vec![equation, from?],
        conclusion: to?,
    })
}

/// The term with a new outermost bound variable at the end of the path, and what stood there.
fn with_hole(terms: &mut Terms, id: TermId, path: u32, binders: u32) -> Result<(TermId, TermId)> {
    Ok(match terms.get(id) {
        Term::App(function, argument) if path > 1 && path % 2 == 1 => {
            let (argument, found) = with_hole(terms, argument, path / 2, binders)?;
            (terms.apply(function, argument)?, found)
        }
        Term::App(function, argument) if path > 1 => {
            let (function, found) = with_hole(terms, function, path / 2, binders)?;
            (terms.apply(function, argument)?, found)
        }
        Term::Lam(from, body) if path > 1 => {
            let (body, found) = with_hole(terms, body, path / 2, binders + 1)?;
            (terms.lambda(from, body)?, found)
        }
        _ => (terms.bound(binders, terms.type_of(id))?, id),
    })
}
