//! The inference rules. Each gives a sequent: a conclusion, and the assumptions it rests on.

use crate::limits::{TERMS, within};
use crate::substitute::Substitution;
use crate::{Fault, Term, TermId, Terms, Type, TypeId, linear, names};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;
use std::slice::Iter;
use std::sync::Arc;

/// For all parameters, the premises imply the conclusion.
/// `Ty` and `Tm` are ids, or row numbers in a certificate.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Statement<Ty = TypeId, Tm = TermId> {
    pub type_params: Vec<Ty>,
    pub params: Vec<Tm>,
    pub premises: Vec<Tm>,
    pub conclusion: Tm,
}

/// One node of the proof DAG. The plain numbers refer to facts and to other nodes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Rule<Ty = TypeId, Tm = TermId> {
    /// A fact, with a type and a term for each parameter and a node for each premise.
    Law(u32, Vec<Ty>, Vec<Tm>, Vec<u32>),
    /// `a ⊢ a`
    Assume(Tm),
    /// From `Γ ⊢ b` to `Γ - {a} ⊢ a ⇒ b`.
    Discharge(Tm, u32),
    /// From `Γ ⊢ b` to `Γ ⊢ ∀ x . b`, if `x` is not free in `Γ`.
    Generalise(Tm, u32),
    /// `false`, from inequalities whose sum with these decimal coefficients is contradictory.
    Linear(Vec<(String, u32)>),
    /// Any formula, unproved. It taints every theorem that depends on it.
    Hole(Tm),
}

/// What a node shows: that the assumptions imply the conclusion.
#[derive(Clone, Debug)]
pub struct Sequent {
    /// In ascending order.
    pub assumptions: Arc<[TermId]>,
    pub conclusion: TermId,
}

/// The nodes that a rule builds on: those that it lists alone, or those of its summands.
#[derive(Default)]
pub struct Premises<'a>(Iter<'a, u32>, Iter<'a, (String, u32)>);

impl Iterator for Premises<'_> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        self.0.next().copied().or_else(|| Some(self.1.next()?.1))
    }
}

impl<Ty, Tm> Rule<Ty, Tm> {
    /// The nodes that this one builds on.
    pub fn premises(&self) -> Vec<u32> {
        self.each_premise().collect()
    }

    pub(crate) fn each_premise(&self) -> Premises<'_> {
        let (plain, summands): (&[u32], &[_]) = match self {
            Self::Law(_, _, _, premises) => (premises, &[]),
            Self::Discharge(_, premise) | Self::Generalise(_, premise) => {
                (std::slice::from_ref(premise), &[])
            }
            Self::Linear(summands) => (&[], summands),
            Self::Assume(_) | Self::Hole(_) => (&[], &[]),
        };
        Premises(plain.iter(), summands.iter())
    }
}

impl Statement {
    /// Requires formulas, and parameters that are distinct and cover every free variable.
    pub fn validate(&self, terms: &mut Terms) -> Result<(), Fault> {
        let formulas = [&self.premises[..], &[self.conclusion]].concat();
        formulas.iter().try_for_each(|&formula| require_formula(terms, formula))?;
        let mut seen_types = HashSet::new();
        for &ty in &self.type_params {
            let is_param = matches!(terms.types.get(ty), Type::Param(_) | Type::ValueParam(_));
            if !is_param || !seen_types.insert(ty) {
                return Err(Fault::BadParameters);
            }
        }
        let mut seen_names = HashSet::new();
        for &param in &self.params {
            let (Term::Free(..), Some(name)) = (terms.get(param), terms.name(param)) else {
                return Err(Fault::NotAVariable);
            };
            names::require(names::is_name, name)?;
            if !seen_names.insert(name) {
                return Err(Fault::DuplicateName(name.into()));
            }
        }
        let params: HashSet<_> = self.params.iter().collect();
        let covered = terms.leaves(&formulas, true)?.iter().all(|free| params.contains(free));
        covered.then_some(()).ok_or(Fault::BadParameters)
    }

    /// `premise ⇒ … ⇒ conclusion`: what the root of a proof must conclude.
    pub fn formula(&self, terms: &mut Terms) -> Result<TermId, Fault> {
        self.premises.iter().rev().try_fold(self.conclusion, |rest, &premise| {
            terms.call("implies", &[premise, rest], TypeId::BOOL)
        })
    }
}

fn require_formula(terms: &Terms, id: TermId) -> Result<(), Fault> {
    terms.require_closed(id)?;
    (terms.type_of(id) == TypeId::BOOL).then_some(()).ok_or(Fault::NotAFormula)
}

/// Applies one rule. `premises` holds the sequent of each of [`Rule::premises`].
pub fn infer<'a>(
    terms: &mut Terms,
    rule: &Rule,
    premises: &[&Sequent],
    statement_of: impl FnOnce(u32) -> &'a Statement,
) -> Result<Sequent, Fault> {
    let mut assumptions = all_assumptions(terms, premises)?;
    let conclusion = match *rule {
        Rule::Law(fact, ref types, ref arguments, _) => {
            instantiate(terms, statement_of(fact), types, arguments, premises)?
        }
        Rule::Assume(formula) => {
            require_formula(terms, formula)?;
            assumptions = Arc::new([formula]);
            formula
        }
        Rule::Discharge(formula, _) => {
            require_formula(terms, formula)?;
            if let Ok(at) = assumptions.binary_search(&formula) {
                assumptions = keep(terms, &[&assumptions[..at], &assumptions[at + 1..]].concat())?;
            }
            terms.call("implies", &[formula, premises[0].conclusion], TypeId::BOOL)?
        }
        Rule::Generalise(variable, _) => {
            let body = terms.bind(variable, premises[0].conclusion)?;
            terms.meter.spend(assumptions.len())?;
            for &assumption in &*assumptions {
                if terms.loosen(variable, assumption)? != assumption {
                    return Err(Fault::VariableStillAssumed);
                }
            }
            terms.call("forall", &[body], TypeId::BOOL)?
        }
        Rule::Linear(ref summands) => {
            linear::refute(terms, summands, premises)?;
            terms.builtin("false", TypeId::BOOL)?
        }
        Rule::Hole(formula) => {
            require_formula(terms, formula)?;
            formula
        }
    };
    Ok(Sequent { assumptions, conclusion })
}

fn instantiate(
    terms: &mut Terms,
    law: &Statement,
    types: &[TypeId],
    arguments: &[TermId],
    premises: &[&Sequent],
) -> Result<TermId, Fault> {
    let count = |what, expected, found| {
        (expected == found).then_some(()).ok_or(Fault::Count { what, expected, found })
    };
    count("types", law.type_params.len(), types.len())?;
    count("terms", law.params.len(), arguments.len())?;
    count("premises", law.premises.len(), premises.len())?;
    let types: &[_] = match (&law.type_params[..], types) {
        (&[param], &[ty]) => &[(param, ty)],
        (params, _) => &Vec::from_iter(params.iter().copied().zip(types.iter().copied())),
    };
    let substitution = Substitution::new(terms, types, &law.params, arguments)?;
    for (at, (&required, given)) in law.premises.iter().zip(premises).enumerate() {
        if !substitution.gives(terms, required, given.conclusion)? {
            return Err(Fault::PremiseMismatch(at));
        }
    }
    substitution.apply(terms, law.conclusion)
}

fn all_assumptions(terms: &mut Terms, premises: &[&Sequent]) -> Result<Arc<[TermId]>, Fault> {
    let lists = || premises.iter().map(|sequent| &sequent.assumptions);
    let Some(longest) = lists().max_by_key(|list| list.len()) else { return Ok(Arc::default()) };
    // Most nodes add nothing to the assumptions of one premise, and can share them.
    let mut all = Vec::new();
    for list in lists().filter(|list| !Arc::ptr_eq(list, longest)) {
        terms.meter.spend(list.len())?;
        all.extend(list.iter().filter(|it| longest.binary_search(it).is_err()));
        within(all.len(), TERMS, "assumptions of one node's premises")?;
    }
    if all.is_empty() {
        return Ok(longest.clone());
    }
    all.extend(&**longest);
    all.sort_unstable();
    all.dedup();
    keep(terms, &all)
}

fn keep(terms: &mut Terms, assumptions: &[TermId]) -> Result<Arc<[TermId]>, Fault> {
    terms.meter.keep(size_of_val(assumptions)).map(|()| assumptions.into())
}
