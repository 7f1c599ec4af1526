//! Connectives and quantifiers, in three values.

use super::report::{Finding, Role};
use super::value::Interval;
use super::{Evaluator, Value};
use num_bigint::BigInt;
use num_integer::Integer;
use rgcert_checker::{Type, TypeId};
use std::collections::VecDeque;

/// The most intervals into which the integers are cut for one quantifier.
const INTERVALS: usize = 600;

pub type Truth = Option<bool>;

pub fn not(truth: Truth) -> Truth {
    truth.map(|it| !it)
}

fn halves((low, high): Interval) -> [Interval; 2] {
    let middle: BigInt = match (&low, &high) {
        (Some(low), Some(high)) => (low + high).div_floor(&2.into()),
        (Some(low), None) => 2 * low + 1,
        (None, Some(high)) => 2 * high - 1,
        (None, None) => (-1).into(),
    };
    [(Some(&middle + 1), high), (low, Some(middle))]
}

impl Evaluator<'_> {
    /// `and`, `or` or `implies`. If one side settles it, only that side's findings are kept.
    pub(super) fn connect(
        &mut self,
        connective: &str,
        left: impl FnOnce(&mut Self) -> Truth,
        right: impl FnOnce(&mut Self) -> Truth,
    ) -> Truth {
        let (start, decisive) = (self.findings.len(), connective != "and");
        let left = left(self).map(|truth| truth != (connective == "implies"));
        if left == Some(decisive) {
            return left;
        }
        let middle = self.findings.len();
        let right = right(self);
        if right == Some(decisive) {
            self.findings.drain(start..middle);
            return right;
        }
        left.and(right)
    }

    pub(super) fn and(
        &mut self,
        left: impl FnOnce(&mut Self) -> Truth,
        right: impl FnOnce(&mut Self) -> Truth,
    ) -> Truth {
        self.connect("and", left, right)
    }

    /// One false claim settles it, even after unknown ones.
    pub(super) fn all<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        claim: impl Fn(&mut Self, T) -> Truth,
    ) -> Truth {
        let mut so_far = Some(true);
        for item in items {
            so_far = self.and(|_| so_far, |it| claim(it, item));
        }
        so_far
    }

    /// The values that are tried for a type, and whether the type has no others.
    pub(super) fn domain(&self, ty: TypeId) -> (Vec<Value>, bool) {
        if ty == TypeId::BOOL {
            return (vec![Value::Bool(false), Value::Bool(true)], true);
        }
        let mut values = self.model.known.get(&ty).cloned().unwrap_or_default();
        let simplest = Value::simplest(self.terms, ty);
        if !values.contains(&simplest) {
            values.push(simplest);
        }
        let is_abstract = match self.terms.types.get(ty) {
            Type::State => self.terms.variables().is_empty(),
            shape => matches!(shape, Type::Param(_)),
        };
        (values, is_abstract)
    }

    pub(super) fn exists(
        &mut self,
        ty: TypeId,
        role: &Role,
        body: &mut dyn FnMut(&mut Self, &Value) -> Truth,
    ) -> Truth {
        self.search(ty, role, body, &|_| None)
    }

    /// `solve` may know integers among which there is a witness, if there is any.
    fn search(
        &mut self,
        ty: TypeId,
        role: &Role,
        body: &mut dyn FnMut(&mut Self, &Value) -> Truth,
        solve: &dyn Fn(&mut Self) -> Option<Vec<BigInt>>,
    ) -> Truth {
        let mut attempt = |this: &mut Self, value: &Value| {
            let start = this.findings.len();
            this.findings.push(Finding::Witness(role.clone(), ty, value.clone()));
            let truth = body(this, value);
            if truth != Some(true) {
                this.findings.truncate(start);
            }
            truth
        };
        let (values, mut is_exhausted) = self.domain(ty);
        for value in &values {
            match attempt(self, value) {
                Some(true) => return Some(true),
                truth => is_exhausted &= truth.is_some(),
            }
        }
        if ty != TypeId::INT {
            // If it is false for an unknown value, no value is a witness.
            return (is_exhausted || attempt(self, &Value::Unknown) == Some(false))
                .then_some(false);
        }
        if let Some(solutions) = solve(self) {
            let Some(nearest) = solutions.into_iter().min_by_key(|it| it.magnitude().clone())
            else {
                return Some(false);
            };
            if attempt(self, &Value::Int(nearest)) == Some(true) {
                return Some(true);
            }
        }
        let mut intervals = VecDeque::from([(None, None)]);
        for _ in 0..INTERVALS {
            let Some(interval) = intervals.pop_front() else { return Some(false) };
            let value = Value::within(interval.clone());
            match attempt(self, &value) {
                Some(true) => return Some(true),
                Some(false) => {}
                None if value.is_exact() || self.fuel == 0 => break,
                None => intervals.extend(halves(interval)),
            }
        }
        None
    }

    pub(super) fn forall(
        &mut self,
        ty: TypeId,
        role: &Role,
        body: &mut dyn FnMut(&mut Self, &Value) -> Truth,
    ) -> Truth {
        not(self.exists(ty, role, &mut |this, value| not(body(this, value))))
    }

    /// `forall(body)` or `exists(body)`, where `ty` is the type of `body` and `name` its variable's.
    pub(super) fn quantifier(
        &mut self,
        is_forall: bool,
        body: &Value,
        ty: TypeId,
        name: Option<&str>,
    ) -> Truth {
        let Type::Fun(ty, _) = self.terms.types.get(ty) else { return None };
        let role = name.map_or(Role::Anonymous, |name| Role::Named(name.into()));
        let flip = |truth: Truth| truth.map(|it| it != is_forall);
        let is_witness = &mut |this: &mut Self, value: &Value| flip(this.holds(body, [value]));
        flip(self.search(ty, &role, is_witness, &|this| this.solutions(body, !is_forall)))
    }

    pub(super) fn equal(&mut self, a: &Value, b: &Value, ty: TypeId) -> Truth {
        let Type::Fun(from, to) = self.terms.types.get(ty) else { return a.equals(b) };
        let role = if from == TypeId::STATE {
            Role::Anonymous
        } else {
            Role::Named("the argument".into())
        };
        self.forall(from, &role, &mut |this, value| {
            let [a, b] = [a, b].map(|it| this.call(it, std::slice::from_ref(value)));
            this.equal(&a, &b, to)
        })
    }
}
