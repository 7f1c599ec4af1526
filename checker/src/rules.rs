//! The inference rules. Each gives a sequent: a conclusion, and the assumptions it rests on.

use crate::limits::{TEMPLATE_BYTES, TERMS, within};
use crate::substitute::Template;
use crate::{Fault, Term, TermId, Terms, Type, TypeId, linear, names};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::collections::hash_map::Entry;
use std::iter::{Chain, Copied, Map};
use std::slice::{Iter, from_ref};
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

/// A list that needs no allocation while it is short.
pub type List<T> = SmallVec<[T; 4]>;

/// One node of the proof DAG. The plain numbers refer to facts and to other nodes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Rule<Ty = TypeId, Tm = TermId> {
    /// A fact, with a type and a term for each parameter and a node for each premise.
    Law(u32, List<Ty>, List<Tm>, List<u32>),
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
pub type Premises<'a> = Chain<Copied<Iter<'a, u32>>, Map<Iter<'a, Summand>, fn(&Summand) -> u32>>;
type Summand = (String, u32);

impl<Ty, Tm> Rule<Ty, Tm> {
    /// The nodes that this one builds on.
    pub fn premises(&self) -> Vec<u32> {
        self.each_premise().collect()
    }

    /// The same, without an allocation.
    pub fn each_premise(&self) -> Premises<'_> {
        match self {
            Self::Law(_, _, _, nodes) => premises(nodes, &[]),
            Self::Discharge(_, node) | Self::Generalise(_, node) => premises(from_ref(node), &[]),
            Self::Linear(summands) => premises(&[], summands),
            Self::Assume(_) | Self::Hole(_) => premises(&[], &[]),
        }
    }
}

pub(crate) fn premises<'a>(plain: &'a [u32], summands: &'a [Summand]) -> Premises<'a> {
    plain.iter().copied().chain(summands.iter().map((|it| it.1) as fn(&Summand) -> u32))
}

impl Statement {
    /// Requires formulas, and parameters that are distinct and cover every free variable.
    pub fn validate(&self, terms: &mut Terms) -> Result<(), Fault> {
        let formulas = [&self.premises[..], &[self.conclusion]].concat();
        formulas.iter().try_for_each(|&formula| require_formula(terms, formula))?;
        let (mut types, mut numbers) = (FxHashSet::default(), FxHashSet::default());
        for &ty in &self.type_params {
            let is_param = matches!(terms.types.get(ty), Type::Param(_) | Type::ValueParam(_));
            if !is_param || !types.insert(ty) {
                return Err(Fault::BadParameters);
            }
        }
        for &param in &self.params {
            let (Term::Free(number, _), Some(name)) = (terms.get(param), terms.name(param)) else {
                return Err(Fault::NotAVariable);
            };
            names::require(names::is_name, name)?;
            if !numbers.insert(number) {
                return Err(Fault::DuplicateName(name.into()));
            }
        }
        let params: FxHashSet<_> = self.params.iter().collect();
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

/// The laws that [`infer`] has used, each at its types. They serve one store of terms, and one
/// numbering of facts.
#[derive(Debug, Default)]
pub struct Templates {
    by_use: FxHashMap<(u32, List<TypeId>), Template>,
    bytes: usize,
}

/// Applies one rule. `premises` holds the sequent of each of [`Rule::premises`].
pub fn infer<'a>(
    terms: &mut Terms,
    templates: &mut Templates,
    rule: &Rule,
    premises: &[&Sequent],
    statement_of: impl FnOnce(u32) -> &'a Statement,
) -> Result<Sequent, Fault> {
    let mut assumptions = all_assumptions(terms, premises)?;
    let conclusion = match *rule {
        Rule::Law(fact, ref types, ref arguments, _) => {
            let law = statement_of(fact);
            require_count("types", law.type_params.len(), types.len())?;
            require_count("terms", law.params.len(), arguments.len())?;
            require_count("premises", law.premises.len(), premises.len())?;

            templates.of(terms, fact, law, types)?.instance(terms, arguments, premises)?
        }
        Rule::Assume(formula) => {
            require_formula(terms, formula)?;
            assumptions = Arc::new([formula]);
            formula
        }
        Rule::Discharge(formula, _) => {
            require_formula(terms, formula)?;
            if let Ok(at) = assumptions.binary_search(&formula) {
                let mut rest = Assumptions::from_slice(&assumptions);
                rest.remove(at);
                assumptions = keep(terms, &rest)?;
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

fn require_count(what: &'static str, expected: usize, found: usize) -> Result<(), Fault> {
    if expected != found {
        return Err(Fault::Count { what, expected, found });
    }
    Ok(())
}

impl Templates {
    fn of(
        &mut self,
        terms: &mut Terms,
        fact: u32,
        law: &Statement,
        types: &[TypeId],
    ) -> Result<&mut Template, Fault> {
        if self.bytes > TEMPLATE_BYTES {
            *self = Self::default();
        }
        Ok(match self.by_use.entry((fact, List::from_slice(types))) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => {
                let template = place.insert(Template::new(terms, law, types)?);
                self.bytes += template.bytes() + size_of_val(types);
                template
            }
        })
    }
}

type Assumptions = SmallVec<[TermId; 16]>;

fn all_assumptions(terms: &mut Terms, premises: &[&Sequent]) -> Result<Arc<[TermId]>, Fault> {
    let lists = || premises.iter().map(|sequent| &sequent.assumptions);
    let Some(longest) = lists().max_by_key(|list| list.len()) else { return Ok(Arc::default()) };
    // Most nodes add nothing to the assumptions of one premise, and can share them.
    let mut all = Assumptions::new();
    for list in lists().filter(|list| !list.is_empty() && !Arc::ptr_eq(list, longest)) {
        terms.meter.spend(list.len())?;
        all.extend(list.iter().copied().filter(|it| longest.binary_search(it).is_err()));
        within(all.len(), TERMS, "assumptions of one node's premises")?;
    }
    if all.is_empty() {
        return Ok(longest.clone());
    }
    all.extend_from_slice(longest);
    all.sort_unstable();
    all.dedup();
    keep(terms, &all)
}

fn keep(terms: &mut Terms, assumptions: &[TermId]) -> Result<Arc<[TermId]>, Fault> {
    terms.meter.keep(size_of_val(assumptions)).map(|()| assumptions.into())
}
