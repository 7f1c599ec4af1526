//! Formulas without quantifiers over linear terms, and eliminating a variable from them.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use rgcert_checker::TermId;
use std::collections::{BTreeMap, BTreeSet};

/// Its values are integers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Variable {
    Term(TermId),
    /// Numbered from the outermost quantifier.
    Bound(usize),
}

/// No coefficient is zero.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Linear {
    pub constant: BigRational,
    pub factors: BTreeMap<Variable, BigRational>,
}

impl Linear {
    pub fn number(value: impl Into<BigInt>) -> Self {
        Self { constant: value.into().into(), ..Self::default() }
    }

    pub fn variable(variable: Variable) -> Self {
        Self { factors: [(variable, BigRational::one())].into(), ..Self::default() }
    }

    /// `self + factor * other`
    pub fn plus(mut self, factor: &BigRational, other: &Self) -> Self {
        self.constant += factor * &other.constant;
        for (&variable, it) in &other.factors {
            *self.factors.entry(variable).or_default() += factor * it;
        }
        self.factors.retain(|_, it| !it.is_zero());
        self
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.clone().plus(&-BigRational::one(), other)
    }

    pub fn scaled(&self, factor: &BigRational) -> Self {
        Self::default().plus(factor, self)
    }

    /// The least number by which it has to be multiplied to have no fraction.
    pub fn denominator(&self) -> BigInt {
        self.factors
            .values()
            .fold(self.constant.denom().clone(), |so_far, it| so_far.lcm(it.denom()))
    }

    pub fn substituted(&self, variable: Variable, value: &Self) -> Self {
        let mut rest = self.clone();
        match rest.factors.remove(&variable) {
            Some(factor) => rest.plus(&factor, value),
            None => rest,
        }
    }

    pub fn value(&self, of: &dyn Fn(Variable) -> BigInt) -> BigRational {
        self.factors.iter().map(|(&it, factor)| factor * of(it)).sum::<BigRational>()
            + &self.constant
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Formula {
    /// `0 ≤ term`, with coprime integer coefficients.
    Nonnegative(Linear),
    /// Whether the term is an integer.
    Integral(Linear, bool),
    /// A conjunction if the flag is set, and otherwise a disjunction.
    Junction(bool, BTreeSet<Formula>),
}

impl Formula {
    pub fn constant(truth: bool) -> Self {
        Self::Junction(truth, BTreeSet::new())
    }

    pub fn nonnegative(term: &Linear) -> Self {
        if term.factors.is_empty() {
            return Self::constant(!term.constant.is_negative());
        }
        let scale = term.denominator();
        let content = term
            .factors
            .values()
            .fold(BigInt::ZERO, |so_far, it| so_far.gcd(&(it * &scale).to_integer()));
        let mut term = term.scaled(&BigRational::new(scale, content));
        term.constant = term.constant.floor();
        Self::Nonnegative(term)
    }

    pub fn equal(a: &Linear, b: &Linear) -> Self {
        Self::junction(true, [a.minus(b), b.minus(a)].iter().map(Self::nonnegative))
    }

    pub fn integral(mut term: Linear, holds: bool) -> Self {
        term.factors.values_mut().chain([&mut term.constant]).for_each(|it| *it -= it.floor());
        term.factors.retain(|_, it| !it.is_zero());
        let reach = term.factors.values().fold(BigInt::one(), |so_far, it| so_far.lcm(it.denom()));
        match reach.is_multiple_of(term.constant.denom()) {
            false => Self::constant(!holds),
            true if term.factors.is_empty() => Self::constant(holds),
            true => Self::Integral(term, holds),
        }
    }

    pub fn junction(is_and: bool, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut all = BTreeSet::new();
        for part in parts {
            match part {
                Self::Junction(flag, inner) if flag == is_and => all.extend(inner),
                Self::Junction(_, ref inner) if inner.is_empty() => return part,
                _ => drop(all.insert(part)),
            }
        }
        match all.first() {
            Some(only) if all.len() == 1 => only.clone(),
            _ => Self::Junction(is_and, all),
        }
    }

    pub fn and(&self, other: &Self) -> Self {
        Self::junction(true, [self.clone(), other.clone()])
    }

    /// This formula if `keep`, and otherwise its negation.
    pub fn signed(&self, keep: bool) -> Self {
        match self {
            _ if keep => self.clone(),
            Self::Nonnegative(term) => Self::Nonnegative(Linear::number(-1).minus(term)),
            Self::Integral(term, holds) => Self::Integral(term.clone(), !holds),
            Self::Junction(flag, parts) => {
                Self::Junction(!flag, parts.iter().map(|it| it.signed(false)).collect())
            }
        }
    }

    pub fn atoms(&self) -> Vec<&Self> {
        match self {
            Self::Junction(_, parts) => parts.iter().flat_map(Self::atoms).collect(),
            _ => vec![self],
        }
    }

    pub fn holds(&self, of: &dyn Fn(Variable) -> BigInt) -> bool {
        match self {
            Self::Nonnegative(term) => !term.value(of).is_negative(),
            Self::Integral(term, holds) => term.value(of).is_integer() == *holds,
            Self::Junction(true, parts) => parts.iter().all(|it| it.holds(of)),
            Self::Junction(false, parts) => parts.iter().any(|it| it.holds(of)),
        }
    }

    /// With `value` for the variable. If `is_far_below`, comparisons take it to be below all bounds.
    fn substituted(&self, variable: Variable, value: &Linear, is_far_below: bool) -> Self {
        match self {
            Self::Nonnegative(term) => match term.factors.get(&variable) {
                None => self.clone(),
                Some(factor) if is_far_below => Self::constant(factor.is_negative()),
                Some(_) => Self::nonnegative(&term.substituted(variable, value)),
            },
            Self::Integral(term, holds) => {
                Self::integral(term.substituted(variable, value), *holds)
            }
            Self::Junction(flag, parts) => Self::junction(
                *flag,
                parts.iter().map(|it| it.substituted(variable, value, is_far_below)),
            ),
        }
    }

    /// Between two bounds, the truth of the formula repeats with this period.
    pub fn period(&self, variable: Variable) -> BigInt {
        self.atoms().into_iter().fold(BigInt::one(), |so_far, atom| match atom {
            Self::Integral(term, _) if let Some(it) = term.factors.get(&variable) => {
                so_far.lcm(it.denom())
            }
            _ => so_far,
        })
    }

    /// The lower or the upper bounds that comparisons put on the variable.
    pub fn bounds(&self, variable: Variable, lower: bool) -> BTreeSet<Linear> {
        let bound = |atom: &Self| {
            let Self::Nonnegative(term) = atom else { return None };
            let factor = term.factors.get(&variable).filter(|it| it.is_positive() == lower)?;
            Some(term.substituted(variable, &Linear::default()).scaled(&-factor.recip()))
        };
        self.atoms().into_iter().filter_map(bound).collect()
    }

    /// `∃ variable . self`. A least solution lies within one period above a lower bound, and if
    /// there is no least one, there are solutions below all bounds. `None` if `pay` refuses the work.
    pub fn eliminate(
        &self,
        variable: Variable,
        pay: &mut dyn FnMut(usize) -> bool,
    ) -> Option<Self> {
        if let Self::Junction(false, parts) = self {
            let parts: Option<Vec<_>> =
                parts.iter().map(|it| it.eliminate(variable, pay)).collect();
            return Some(Self::junction(false, parts?));
        }
        let (period, size) = (self.period(variable), self.atoms().len());
        let below = [(Linear::default(), true)].into_iter();
        let mut cases = Vec::new();
        for (bound, is_far_below) in
            below.chain(self.bounds(variable, true).into_iter().map(|it| (it, false)))
        {
            let denominator = bound.denominator();
            for step in 0..u32::try_from(&period * &denominator).ok()? {
                pay(1 + size).then_some(())?;
                let mut value = bound.clone();
                value.constant += BigRational::new(step.into(), denominator.clone());
                let case = self.substituted(variable, &value, is_far_below);
                cases.push(Self::integral(value, true).and(&case));
            }
        }
        Some(Self::junction(false, cases))
    }
}
