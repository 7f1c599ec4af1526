//! What the body of a quantifier suggests for its variable.
//!
//! The body is applied to a probe, a variable that stands for no particular value, and unfolded.
//! Where the probe ends up shows which instances can matter.

use crate::arithmetic::sums::{divided, numeral, operation, term_of};
use crate::budget::Searched;
use crate::builder::{Builder, Built};
use crate::search::Solver;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use rgcert_checker::linear::Sum;
use rgcert_checker::{Term, TermId, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// `factor * target + rest`
#[derive(Clone, PartialEq)]
pub struct Affine {
    factor: BigInt,
    rest: Sum,
}

impl Affine {
    /// The target that gives this the value `wanted`, rounded down, plus `offset`.
    pub fn solve(&self, builder: &mut Builder, wanted: &Sum, offset: i32) -> Built<TermId> {
        let (sign, divisor) = (self.factor.signum(), self.factor.abs());
        let mut dividend = Sum { constant: &divisor * offset, ..Sum::default() };
        dividend.add(&sign, wanted)?;
        dividend.add(&-sign, &self.rest)?;
        if dividend.atoms.values().all(|factor| factor.is_multiple_of(&divisor)) {
            return term_of(builder, &divided(&dividend, &divisor));
        }
        let operands = [term_of(builder, &dividend)?, numeral(builder, &divisor)?];
        operation(builder, "div", &operands)
    }
}

/// An argument of `head` that depends on the target.
#[derive(Clone, PartialEq)]
pub struct Pattern {
    pub head: TermId,
    pub position: usize,
    pub argument: Affine,
    /// The array or the set that is looked into, if that does not depend on a bound variable.
    pub container: Option<TermId>,
}

#[derive(Default)]
pub struct Triggers {
    pub patterns: Vec<Pattern>,
    /// What the target is equated with.
    pub solutions: Vec<TermId>,
    /// Terms at which the body may change its value, and others of the target's type.
    pub landmarks: Vec<TermId>,
}

#[derive(Default)]
pub struct Probes {
    /// By type, and by whether it is for a quantifier inside the one being probed.
    variables: FxHashMap<(TypeId, bool), TermId>,
    is_ground: FxHashMap<TermId, bool>,
}

fn note<T: PartialEq>(list: &mut Vec<T>, entry: T) {
    if !list.contains(&entry) {
        list.push(entry);
    }
}

impl Solver<'_> {
    pub fn probe(&mut self, ty: TypeId, is_inner: bool) -> Built<TermId> {
        if let Some(&probe) = self.quantifiers.probes.variables.get(&(ty, is_inner)) {
            return Ok(probe);
        }
        let probe = self.builder.fresh("probe", ty)?;
        self.quantifiers.probes.variables.insert((ty, is_inner), probe);
        self.quantifiers.probes.is_ground.insert(probe, false);
        Ok(probe)
    }

    /// Whether no probe occurs in the term.
    fn is_ground(&mut self, term: TermId) -> bool {
        if let Some(&known) = self.quantifiers.probes.is_ground.get(&term) {
            return known;
        }
        let is_ground = match self.terms().get(term) {
            Term::App(function, argument) => self.is_ground(function) && self.is_ground(argument),
            Term::Lam(_, body) => self.is_ground(body),
            _ => true,
        };
        self.quantifiers.probes.is_ground.insert(term, is_ground);
        is_ground
    }

    /// What `formula` suggests for `target`, which is a probe or a variable's value in one.
    pub fn triggers(&mut self, formula: TermId, target: TermId) -> Searched<Triggers> {
        let (mut found, mut seen) = (Triggers::default(), FxHashSet::default());
        let (mut pending, ty) = (vec![formula], self.terms().type_of(target));
        while let Some(term) = pending.pop() {
            if !seen.insert(term) {
                continue;
            }
            self.budget.spend(10)?;
            let (head, arguments) = self.terms().spine(term);
            if self.is_ground(term) {
                if ty != TypeId::INT && self.terms().type_of(term) == ty {
                    found.landmarks.push(term);
                }
                pending.extend(arguments.iter().rev());
            } else if let Some([body]) = self.terms().as_call(term, "forall") {
                let inner = self.probe(self.builder.domain(body).unwrap_or(ty), true)?;
                pending.push(self.builder.terms.apply(body, inner)?);
            } else if self.builder.domain(term).is_some() {
                continue;
            } else if let Some(step) = self.unfolder.step(self.builder, &mut self.budget, term)? {
                pending.push(self.builder.right(step)?);
            } else {
                if let Some([side, _]) = self.terms().as_call(term, "equal")
                    && let side_type = self.terms().type_of(side)
                    && let Some(step) = self.unfolder.equation(self.builder, term, side_type)?
                {
                    pending.push(self.builder.right(step)?);
                }
                self.note_application(&mut found, target, head, &arguments)?;
                pending.extend(arguments.iter().rev());
            }
        }
        Ok(found)
    }

    fn note_application(
        &mut self,
        found: &mut Triggers,
        target: TermId,
        head: TermId,
        arguments: &[TermId],
    ) -> Built<()> {
        let operator = self.terms().builtin_name(head).unwrap_or_default();
        match (operator, arguments) {
            ("equal", &[a, b]) if self.terms().type_of(target) != TypeId::INT => {
                for (one, other) in [(a, b), (b, a)] {
                    if one == target && self.is_ground(other) {
                        note(&mut found.solutions, other);
                    }
                }
            }
            ("plus" | "minus" | "negate", _) => {}
            ("times", &[a, b])
                if self.sum(a)?.atoms.is_empty() || self.sum(b)?.atoms.is_empty() => {}
            ("equal" | "less_eq", &[a, b]) => {
                self.note_comparison(found, target, [a, b], operator == "equal")?;
            }
            _ => {
                let container = self.container(head, arguments).filter(|&it| self.is_ground(it));
                for (position, &argument) in arguments.iter().enumerate() {
                    let sum = self.sum(argument)?;
                    if let Some(argument) = self.affine(sum, target) {
                        note(&mut found.patterns, Pattern { head, position, argument, container });
                    }
                }
            }
        }
        if let ("select", &[mut array, index]) = (operator, arguments) {
            while let Some([inner, stored_at, _]) = self.terms().as_call(array, "store") {
                self.note_comparison(found, target, [index, stored_at], true)?;
                array = inner;
            }
        }
        Ok(())
    }

    /// The set of a `member`, or the array of a `select` as it was before any `store`.
    pub fn container(&self, head: TermId, arguments: &[TermId]) -> Option<TermId> {
        let mut container = match (self.terms().builtin_name(head)?, arguments) {
            ("select", &[container, _]) | ("member", &[_, container]) => container,
            _ => return None,
        };
        while let Some([inner, _, _]) = self.terms().as_call(container, "store") {
            container = inner;
        }
        Some(container)
    }

    fn note_comparison(
        &mut self,
        found: &mut Triggers,
        target: TermId,
        [a, b]: [TermId; 2],
        is_equation: bool,
    ) -> Built<()> {
        let difference = self.difference(a, b)?;
        if let Some(affine) = self.affine(difference, target) {
            for offset in [0, 1, -1] {
                let term = affine.solve(self.builder, &Sum::default(), offset)?;
                let is_solution = is_equation && offset == 0;
                note(if is_solution { &mut found.solutions } else { &mut found.landmarks }, term);
            }
        }
        Ok(())
    }

    fn affine(&mut self, mut rest: Sum, target: TermId) -> Option<Affine> {
        let factor = rest.atoms.remove(&target)?;
        let is_integer = self.terms().type_of(target) == TypeId::INT;
        (is_integer && rest.atoms.keys().all(|&atom| self.is_ground(atom)))
            .then_some(Affine { factor, rest })
    }
}
