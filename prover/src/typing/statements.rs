//! Parameters, definitions and statements.

use super::{Scope, Typer, resolve_type};
use crate::problem;
use crate::source::Problem;
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::Builder;
use rgcert_syntax::ast::{Claim, Definition, Param};

/// Brings parameters into scope, as free variables of the same names.
pub fn parameters(
    builder: &mut Builder,
    scope: &mut Scope,
    params: &[Param],
) -> Result<Vec<TermId>, Problem> {
    let mut variables = Vec::new();
    for Param { name, ty } in params {
        if scope.locals.iter().any(|local| local.0 == name.text) {
            return Err(problem::unusable(
                name.span,
                format!("`{}` is already a parameter", name.text),
            ));
        }
        let ty = resolve_type(&mut builder.terms.types, ty)?;
        let variable = builder
            .terms
            .free(&name.text, ty)
            .map_err(|fault| problem::unusable(name.span, fault.to_string()))?;
        scope.bind(name, variable)?;
        scope.note_type(name, || builder.terms.types.show(ty));
        variables.push(variable);
    }
    Ok(variables)
}

/// The body of a definition that is not recursive, as a function of its parameters.
pub fn definition(
    builder: &mut Builder,
    scope: &mut Scope,
    Definition { name, params, ty, body, .. }: &Definition,
) -> Result<TermId, Problem> {
    let variables = parameters(builder, scope, params)?;
    let ty = ty.as_ref().map(|ty| resolve_type(&mut builder.terms.types, ty)).transpose()?;
    let mut term = Typer::any(builder, scope, body, ty).map_err(|problem| {
        let calls_itself = problem.message == format!("unknown name `{}`", name.text);
        let advice =
            "to call itself, a `def` needs its type and a variant: `: int decreases n = …`";
        problem.with(calls_itself.then(|| advice.into()))
    })?;
    for (variable, param) in variables.into_iter().zip(params).rev() {
        let function = builder.terms.bind_named(&param.name.text, variable, term);
        term = function.map_err(|fault| problem::unusable(body.span, fault.to_string()))?;
    }
    Ok(term)
}

/// Leaves the parameters in scope.
pub fn statement(
    builder: &mut Builder,
    scope: &mut Scope,
    claim: &Claim,
) -> Result<Statement, Problem> {
    let written = statement_as_written(builder, scope, claim)?;
    let plain = builder.erase_statement_names(&written);
    plain.map_err(|stop| problem::unusable(claim.name.span, stop.to_string()))
}

/// Like [`statement`], with the binders as they are written.
pub fn statement_as_written(
    builder: &mut Builder,
    scope: &mut Scope,
    claim: &Claim,
) -> Result<Statement, Problem> {
    let params = parameters(builder, scope, &claim.params)?;
    let mut premises = Vec::new();
    for (at, (name, premise)) in claim.assumes.iter().enumerate() {
        if claim.assumes[..at].iter().any(|earlier| earlier.0.text == name.text) {
            return Err(problem::unusable(
                name.span,
                format!("there is already an assumption `{}`", name.text),
            ));
        }
        premises.push(Typer::as_written(builder, scope, premise, TypeId::BOOL)?);
    }
    let conclusion = Typer::as_written(builder, scope, &claim.shows, TypeId::BOOL)?;

    let mut type_params = Vec::new();
    for term in builder.subterms(&[&params[..], &premises, &[conclusion]].concat()) {
        collect_params(builder, builder.terms.type_of(term), &mut type_params);
    }
    Ok(Statement { type_params, params, premises, conclusion })
}

fn collect_params(builder: &Builder, ty: TypeId, found: &mut Vec<TypeId>) {
    match builder.terms.types.get(ty) {
        Type::Param(_) | Type::ValueParam(_) if !found.contains(&ty) => found.push(ty),
        Type::Set(element) | Type::Array(element) => collect_params(builder, element, found),
        Type::Fun(from, to) => {
            [from, to].into_iter().for_each(|part| collect_params(builder, part, found))
        }
        _ => {}
    }
}
