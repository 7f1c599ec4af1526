//! One view of a rule, whether it stands alone or is packed in [`Nodes`](super::Nodes).

use super::{Rule, Summands};
use std::slice::from_ref;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Law(u32),
    Assume,
    Discharge,
    Generalise,
    Rewrite,
    Linear,
    Hole,
}

/// A list that the kind of rule does not have means nothing.
pub struct Parts<'a, Ty, Tm> {
    pub kind: Kind,
    pub types: &'a [Ty],
    pub terms: &'a [Tm],
    pub paths: &'a [u32],
    pub coefficients: &'a [String],
    pub premises: &'a [u32],
}

impl<'a, Ty, Tm> From<&'a Rule<Ty, Tm>> for Parts<'a, Ty, Tm> {
    fn from(rule: &'a Rule<Ty, Tm>) -> Self {
        let premises = rule.premises();
        let plain =
            |kind, terms| Self { kind, types: &[], terms, paths: &[], coefficients: &[], premises };
        match rule {
            Rule::Law(fact, types, terms, _) => Self { types, ..plain(Kind::Law(*fact), terms) },
            Rule::Assume(term) => plain(Kind::Assume, from_ref(term)),
            Rule::Discharge(term, _) => plain(Kind::Discharge, from_ref(term)),
            Rule::Generalise(term, _) => plain(Kind::Generalise, from_ref(term)),
            Rule::Rewrite(paths, _) => Self { paths, ..plain(Kind::Rewrite, &[]) },
            Rule::Linear(Summands(coefficients, _)) => {
                Self { coefficients, ..plain(Kind::Linear, &[]) }
            }
            Rule::Hole(term) => plain(Kind::Hole, from_ref(term)),
        }
    }
}

impl From<Parts<'_, u32, u32>> for Rule<u32, u32> {
    fn from(Parts { kind, types, terms, paths, coefficients, premises }: Parts<u32, u32>) -> Self {
        match kind {
            Kind::Law(fact) => Self::Law(fact, types.into(), terms.into(), premises.into()),
            Kind::Assume => Self::Assume(terms[0]),
            Kind::Discharge => Self::Discharge(terms[0], premises[0]),
            Kind::Generalise => Self::Generalise(terms[0], premises[0]),
            Kind::Rewrite => Self::Rewrite(paths.into(), premises.into()),
            Kind::Linear => Self::Linear(Summands(coefficients.into(), premises.into())),
            Kind::Hole => Self::Hole(terms[0]),
        }
    }
}
