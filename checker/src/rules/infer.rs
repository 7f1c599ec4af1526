//! Applying one rule.

use super::{Kind, Parts, Rule, Sequent, Statement, require_count, require_formula};
use crate::limits::CACHE_BYTES;
use crate::linear::{self, Known};
use crate::substitute::Template;
use crate::{Fault, TermId, Terms, TypeId};
use rustc_hash::FxHashMap;

/// What [`infer`] has worked out and may need again. It serves one store of terms, and one
/// numbering of facts.
#[derive(Debug, Default)]
pub struct Cache {
    templates: Vec<Template>,
    /// By the fact and its first and last type. A template knows the others.
    places: FxHashMap<(u32, [TypeId; 2]), u32>,
    template_bytes: usize,
    sums: Known,
    implies: Option<TermId>,
    /// Those of the node at hand.
    types: Vec<TypeId>,
}

/// Applies one rule. `premises` holds the sequent of each of [`Rule::premises`].
pub fn infer<'a>(
    terms: &mut Terms,
    cache: &mut Cache,
    rule: &Rule,
    premises: &[Sequent],
    statement_of: impl FnOnce(u32) -> &'a Statement,
) -> Result<Sequent, Fault> {
    infer_row(terms, cache, rule.into(), (Ok, Ok), premises, statement_of)
}

/// The same, with functions that look up the rule's types and terms.
#[inline(always)]
pub(crate) fn infer_row<'a, Ty: Copy, Tm: Copy>(
    terms: &mut Terms,
    cache: &mut Cache,
    rule: Parts<Ty, Tm>,
    (ty, term): (impl Fn(Ty) -> Result<TypeId, Fault>, impl Fn(Tm) -> Result<TermId, Fault>),
    premises: &[Sequent],
    statement_of: impl FnOnce(u32) -> &'a Statement,
) -> Result<Sequent, Fault> {
    let formula = |terms: &Terms| term(rule.terms[0]).and_then(|id| require_formula(terms, id));
    let mut assumptions = terms.union(premises)?;
    let conclusion = match rule.kind {
        Kind::Law(fact) => {
            cache.types.clear();
            rule.types.iter().try_for_each(|&row| ty(row).map(|id| cache.types.push(id)))?;
            let arguments = rule.terms.iter().map(|&row| term(row));
            cache.template(terms, fact, statement_of)?.instance(terms, arguments, premises)?
        }
        Kind::Assume => {
            let assumed = formula(terms)?;
            assumptions = terms.set_of(&[assumed])?;
            assumed
        }
        Kind::Discharge => {
            let discharged = formula(terms)?;
            assumptions = terms.without(assumptions, discharged)?;
            let implies = cache.implies(terms)?;
            terms.apply_all(implies, &[discharged, premises[0].conclusion])?
        }
        Kind::Generalise => {
            let variable = term(rule.terms[0])?;
            let body = terms.bind(variable, premises[0].conclusion)?;
            terms.meter.spend(terms.assumed(assumptions).len())?;
            for at in 0..terms.assumed(assumptions).len() {
                let assumption = terms.assumed(assumptions)[at];
                if terms.loosen(variable, assumption)? != assumption {
                    return Err(Fault::VariableStillAssumed);
                }
            }
            terms.call("forall", &[body], TypeId::BOOL)?
        }
        Kind::Rewrite => {
            require_count("premises", rule.paths.len() + 1, premises.len())?;
            let mut rewritten = premises[0].conclusion;
            for (at, &path) in (1..).zip(rule.paths) {
                let sides = terms.as_call(premises[at].conclusion, "equal");
                let sides = sides.ok_or(Fault::NotAnEquation(at))?;
                rewritten = terms.exchange(rewritten, path, sides)?;
            }
            rewritten
        }
        Kind::Linear => {
            require_count("premises", rule.coefficients.len(), premises.len())?;
            linear::refute(terms, rule.coefficients, premises, &mut cache.sums)?;
            terms.builtin("false", TypeId::BOOL)?
        }
        Kind::Hole => formula(terms)?,
    };
    Ok(Sequent { assumptions, conclusion })
}

impl Cache {
    fn implies(&mut self, terms: &mut Terms) -> Result<TermId, Fault> {
        let find = || terms.builtin("implies", terms.scheme("implies").ok_or(Fault::IllTyped)?);
        Ok(*self.implies.insert(self.implies.map_or_else(find, Ok)?))
    }

    #[inline(always)]
    fn template<'a>(
        &mut self,
        terms: &mut Terms,
        fact: u32,
        statement_of: impl FnOnce(u32) -> &'a Statement,
    ) -> Result<&mut Template, Fault> {
        let ends = [self.types.first(), self.types.last()].map(|it| *it.unwrap_or(&TypeId::BOOL));
        if let Some(&at) = self.places.get(&(fact, ends))
            && self.templates[at as usize].types.iter().eq(&self.types)
        {
            return Ok(&mut self.templates[at as usize]);
        }
        if self.template_bytes > CACHE_BYTES {
            (self.templates, self.places, self.template_bytes) = Default::default();
        }
        let template = Template::new(terms, statement_of(fact), &self.types)?;
        self.template_bytes += template.bytes();
        self.places.insert((fact, ends), self.templates.len() as u32);
        Ok(self.templates.push_mut(template))
    }
}
