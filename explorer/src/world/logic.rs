//! Equality, quantifiers, and making a formula true. `None` is a truth value that is not known.

use super::arithmetic::at_most;
use super::{Scene, Value, World};
use crate::formula::{Formula, Node, Operator};
use std::collections::VecDeque;

/// The most intervals into which the integers outside the window are cut for one quantifier.
const INTERVALS: usize = 80;

/// One false claim settles it, even after unknown ones.
fn all<T>(
    items: impl IntoIterator<Item = T>,
    mut claim: impl FnMut(T) -> Option<bool>,
) -> Option<bool> {
    let mut so_far = Some(true);
    for item in items {
        match claim(item) {
            Some(false) => return Some(false),
            truth => so_far = so_far.and(truth),
        }
    }
    so_far
}

impl World<'_> {
    pub(super) fn equal(&mut self, a: &Value, b: &Value) -> Option<bool> {
        let (a, b) = (self.known(a), self.known(b));
        if a == b && a.is_definite() {
            return Some(true);
        }
        match (self.chosen(a), self.chosen(b)) {
            (a @ (Value::Array(_) | Value::Open(_)), b) => {
                all(self.element_pairs(&a, &b)?, |[a, b]| self.equal(&a, &b))
            }
            (a, b) if a.is_definite() && b.is_definite() => Some(a == b),
            (a, b) => [at_most(&a, &b), at_most(&b, &a)].contains(&Some(false)).then_some(false),
        }
    }

    /// Makes two values equal, if what is open in them allows it.
    pub fn unify(&mut self, a: &Value, b: &Value) -> Option<bool> {
        match (self.known(a), self.known(b)) {
            (Value::Open(open), other) | (other, Value::Open(open))
                if other.is_definite() && !self.occurs(open, &other) =>
            {
                self.bind(open, other);
                Some(true)
            }
            (a @ Value::Array(_), b) if a != b => {
                all(self.element_pairs(&a, &b)?, |[a, b]| self.unify(&a, &b))
            }
            (a, b) => self.equal(&a, &b),
        }
    }

    /// Like [`World::truth`], but it leaves out choices that make the formula false. An equation gives
    /// its value to what is open, also from outside the range.
    pub fn assume(&mut self, formula: &Formula, scene: &Scene) -> Option<bool> {
        self.steps += 1;
        match &*formula.node {
            Node::Apply(Operator::And, parts) => all(parts, |part| self.assume(part, scene)),
            Node::Apply(Operator::Or, parts) => {
                if is_equation(&parts[0]) {
                    let part = &parts[self.choose(2)];
                    return self.assume(part, scene);
                }
                match self.truth(&parts[0], scene) {
                    Some(true) => Some(true),
                    Some(false) => self.assume(&parts[1], scene),
                    None => self.assume(&parts[1], scene).filter(|&holds| holds),
                }
            }
            Node::Apply(Operator::Equal, sides) => {
                let (a, b) = (self.evaluate(&sides[0], scene), self.evaluate(&sides[1], scene));
                self.unify(&a, &b)
            }
            Node::ForAll(variable, body) => self.for_all(*variable, body, scene, true),
            _ => self.truth(formula, scene),
        }
    }

    /// It is true only if the body is true on intervals that together hold all the integers.
    pub(super) fn for_all(
        &mut self,
        variable: usize,
        body: &Formula,
        scene: &Scene,
        is_assumed: bool,
    ) -> Option<bool> {
        let on = |this: &mut Self, low, high| {
            let value = if low == high { Value::Int(low) } else { Value::Within(low, high) };
            this.with(variable, value, |it| match is_assumed && low == high {
                true => it.assume(body, scene),
                false => it.truth(body, scene),
            })
        };
        let (first, last) = self.window;
        if !all(first..=last, |at| on(self, at, at))? {
            return Some(false);
        }
        let mut intervals = VecDeque::from([(last + 1, i64::MAX), (i64::MIN, first - 1)]);
        for _ in 0..INTERVALS {
            let Some((low, high)) = intervals.pop_front() else { return Some(true) };
            match on(self, low, high) {
                Some(true) => {}
                Some(false) => return Some(false),
                None if low == high => return None,
                None => {
                    let middle = match (low, high) {
                        (i64::MIN, _) => high.checked_sub(high.abs() + 1)?,
                        (_, i64::MAX) => low.checked_add(low.abs())?,
                        _ => low + (high - low) / 2,
                    };
                    intervals.extend([(low, middle), (middle + 1, high)]);
                }
            }
        }
        None
    }
}

/// Whether assuming it would give a value to something.
fn is_equation(formula: &Formula) -> bool {
    match &*formula.node {
        Node::Apply(Operator::Equal, sides) => {
            sides.iter().any(|side| matches!(*side.node, Node::Next(_)))
        }
        Node::Apply(Operator::And | Operator::Or, parts) => parts.iter().any(is_equation),
        _ => false,
    }
}
