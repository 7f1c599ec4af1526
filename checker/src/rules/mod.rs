//! The inference rules. Each gives a sequent: a conclusion, and the assumptions it rests on.

mod infer;
mod sequent;

pub use crate::dag::Nodes;
pub(crate) use infer::infer_explained;
pub use infer::{Cache, infer};
pub use sequent::{Assumptions, Sequent};

use crate::{Fault, HashSet, Term, TermId, Terms, Type, TypeId, names};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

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
    /// The conclusion of the first node, with one side of each later node's equation put for the
    /// other. There is a path for each equation; see [`Terms::exchange`].
    Rewrite(List<u32>, List<u32>),
    /// `false`, from inequalities whose sum with these coefficients is contradictory.
    Linear(Summands),
    /// Any formula, unproved. It taints every theorem that depends on it.
    Hole(Tm),
}

/// A decimal coefficient for each node. A certificate lists them in pairs.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "Vec<(String, u32)>", into = "Vec<(String, u32)>")]
pub struct Summands(pub Vec<String>, pub List<u32>);

impl From<Vec<(String, u32)>> for Summands {
    fn from(pairs: Vec<(String, u32)>) -> Self {
        let (coefficients, nodes) = pairs.into_iter().unzip();
        Self(coefficients, nodes)
    }
}

impl From<Summands> for Vec<(String, u32)> {
    fn from(Summands(coefficients, nodes): Summands) -> Self {
        coefficients.into_iter().zip(nodes).collect()
    }
}

impl<Ty, Tm> Rule<Ty, Tm> {
    /// The nodes that this one builds on.
    pub fn premises(&self) -> &[u32] {
        match self {
            Self::Law(.., nodes) | Self::Rewrite(_, nodes) | Self::Linear(Summands(_, nodes)) => {
                nodes
            }
            Self::Discharge(_, node) | Self::Generalise(_, node) => std::slice::from_ref(node),
            Self::Assume(_) | Self::Hole(_) => &[],
        }
    }

    /// The fact that it instantiates.
    pub fn law(&self) -> Option<u32> {
        if let Self::Law(fact, ..) = self { Some(*fact) } else { None }
    }
}

impl Statement {
    /// Requires formulas, and parameters that are distinct and cover every free variable.
    pub fn validate(&self, terms: &mut Terms) -> Result<(), Fault> {
        let formulas = [&self.premises[..], &[self.conclusion]].concat();
        formulas.iter().try_for_each(|&formula| require_formula(terms, formula))?;
        let (mut types, mut numbers) = (HashSet::default(), HashSet::default());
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
        let params: HashSet<_> = self.params.iter().collect();
        let covered = terms.leaves(&formulas, true)?.iter().all(|free| params.contains(free));
        covered.then_some(()).ok_or(Fault::BadParameters)
    }

    /// The conclusion, the premises and the parameters.
    pub(crate) fn terms(&self) -> Vec<TermId> {
        [&[self.conclusion], &self.premises[..], &self.params].concat()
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

fn require_count(what: &'static str, expected: usize, found: usize) -> Result<(), Fault> {
    if expected != found {
        return Err(Fault::Count { what, expected, found });
    }
    Ok(())
}
