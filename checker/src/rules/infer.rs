//! Applying one rule.

use super::{Rule, Sequent, Statement, Summands, require_count, require_formula};
use crate::error::Explained;
use crate::linear::{self, Known};
use crate::{Fault, TermId, Terms, TypeId};

/// What [`infer`] has worked out and may need again. It serves one store of terms.
#[derive(Debug, Default)]
pub struct Cache {
    sums: Known,
}

/// Applies one rule. `premises` holds the sequent of each of [`Rule::premises`].
pub fn infer<'a>(
    terms: &mut Terms,
    cache: &mut Cache,
    rule: &Rule,
    premises: &[Sequent],
    statement_of: impl FnOnce(u32) -> &'a Statement,
) -> Result<Sequent, Fault> {
    infer_explained(terms, cache, rule, premises, statement_of).map_err(|it| it.fault)
}

pub(crate) fn infer_explained<'a>(
    terms: &mut Terms,
    cache: &mut Cache,
    rule: &Rule,
    premises: &[Sequent],
    statement_of: impl FnOnce(u32) -> &'a Statement,
) -> Result<Sequent, Explained> {
    let mut assumptions = terms.union(premises)?;
    let conclusion = match *rule {
        Rule::Law(fact, ref types, ref arguments, _) => {
            instantiate(terms, statement_of(fact), types, arguments, premises)?
        }
        Rule::Assume(formula) => {
            require_formula(terms, formula)?;
            assumptions = terms.set_of(&[formula])?;
            formula
        }
        Rule::Discharge(formula, _) => {
            require_formula(terms, formula)?;
            assumptions = terms.without(assumptions, formula)?;
            terms.call("implies", &[formula, premises[0].conclusion], TypeId::BOOL)?
        }
        Rule::Generalise(variable, _) => generalise(terms, variable, premises[0])?,
        Rule::Rewrite(ref paths, _) => rewrite(terms, paths, premises)?,
        Rule::Linear(Summands(ref coefficients, _)) => {
            require_count("premises", coefficients.len(), premises.len())?;
            linear::refute(terms, coefficients, premises, &mut cache.sums)?;
            terms.builtin("false", TypeId::BOOL)?
        }
        Rule::Hole(formula) => require_formula(terms, formula).map(|()| formula)?,
    };
    Ok(Sequent { assumptions, conclusion })
}

/// The instance of the law's conclusion, if the instances of its premises are those given.
fn instantiate(
    terms: &mut Terms,
    law: &Statement,
    types: &[TypeId],
    arguments: &[TermId],
    premises: &[Sequent],
) -> Result<TermId, Explained> {
    require_count("types", law.type_params.len(), types.len())?;
    require_count("terms", law.params.len(), arguments.len())?;
    require_count("premises", law.premises.len(), premises.len())?;
    let types = Vec::from_iter(law.type_params.iter().copied().zip(types.iter().copied()));
    let pairs = Vec::from_iter(law.params.iter().copied().zip(arguments.iter().copied()));
    terms.require_substitution(&types, &pairs)?;
    for (at, (&premise, given)) in law.premises.iter().zip(premises).enumerate() {
        let expected = terms.instance(premise, &types, &pairs)?;
        if given.conclusion != expected {
            let terms = [("expected", expected), ("found", given.conclusion)];
            return Err(Fault::PremiseMismatch(at).about(&terms));
        }
    }
    Ok(terms.instance(law.conclusion, &types, &pairs)?)
}

fn generalise(terms: &mut Terms, variable: TermId, premise: Sequent) -> Result<TermId, Explained> {
    let body = terms.bind(variable, premise.conclusion)?;
    for assumption in terms.assumed(premise.assumptions).to_vec() {
        terms.meter.spend(1)?;
        if terms.loosen(variable, assumption)? != assumption {
            let terms = [("variable", variable), ("assumption", assumption)];
            return Err(Fault::VariableStillAssumed.about(&terms));
        }
    }
    Ok(terms.call("forall", &[body], TypeId::BOOL)?)
}

fn rewrite(terms: &mut Terms, paths: &[u32], premises: &[Sequent]) -> Result<TermId, Explained> {
    require_count("premises", paths.len() + 1, premises.len())?;
    let mut formula = premises[0].conclusion;
    for (at, &path) in (1..).zip(paths) {
        let equation = premises[at].conclusion;
        let sides = terms.as_call(equation, "equal");
        let sides = sides.ok_or_else(|| Fault::NotAnEquation(at).about(&[("found", equation)]))?;
        formula = terms.exchange(formula, path, sides).map_err(|fault| {
            fault.about(&[("expected", sides[0]), ("or", sides[1]), ("found in", formula)])
        })?;
    }
    Ok(formula)
}
