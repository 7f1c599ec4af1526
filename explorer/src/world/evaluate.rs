//! The value of a formula.

use super::Value::{self, Bool, Int, Set, Unknown};
use super::World;
use super::arithmetic::{at_most, compute};
use crate::formula::Operator::{self, *};
use crate::formula::{Formula, Node};
use std::rc::Rc;

/// The most elements of a range, and the deepest recursion.
const RANGE: i64 = 5_000;
const CALLS: usize = 200;

/// All that a formula can read.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub now: &'a [Value],
    pub next: &'a [Value],
    pub fixed: &'a [Value],
    pub registers: &'a [(usize, Value)],
}

impl World<'_> {
    /// What only passes through the formula stays open.
    pub fn evaluate(&mut self, formula: &Formula, scene: &Scene) -> Value {
        self.steps += 1;
        match &*formula.node {
            Node::Value(value) => value.clone(),
            Node::Unknown(_) => Unknown,
            Node::Now(at) => scene.now[*at].clone(),
            Node::Next(at) => scene.next[*at].clone(),
            Node::Fixed(at) => scene.fixed[*at].clone(),
            Node::Register(at) => {
                scene.registers.iter().find(|it| it.0 == *at).map_or(Unknown, |it| it.1.clone())
            }
            Node::Bound(at) => self.bound[*at].clone(),
            _ if self.steps > self.last_step => Unknown,
            Node::Apply(operator, operands) => self.operate(*operator, operands, scene),
            Node::ForAll(variable, body) => self.for_all(*variable, body, scene, false).into(),
            Node::Sum(variable, [body, set]) => {
                let Set(set) = self.force(set, scene) else { return Unknown };
                set.iter().fold(Int(0), |sum, element| {
                    let term = self.with(*variable, element.clone(), |it| it.force(body, scene));
                    compute(Plus, &sum, &term)
                })
            }
            Node::Filter(variable, [body, set]) => {
                let (Set(set), mut kept) = (self.force(set, scene), Vec::new()) else {
                    return Unknown;
                };
                for element in set.iter() {
                    match self.with(*variable, element.clone(), |it| it.truth(body, scene)) {
                        Some(holds) => kept.extend(holds.then(|| element.clone())),
                        None => return Unknown,
                    }
                }
                Set(kept.into())
            }
            Node::Call(..) if self.calls == CALLS => Unknown,
            Node::Call(function, arguments) => {
                let arguments = Vec::from_iter(arguments.iter().map(|it| self.evaluate(it, scene)));
                if !arguments.iter().all(Value::is_definite) {
                    return Unknown;
                }
                let outer = std::mem::replace(&mut self.bound, arguments);
                self.calls += 1;
                let result = self.evaluate(&self.functions[*function], scene);
                (self.bound, self.calls) = (outer, self.calls - 1);
                result
            }
        }
    }

    pub fn force(&mut self, formula: &Formula, scene: &Scene) -> Value {
        let value = self.evaluate(formula, scene);
        self.chosen(value)
    }

    pub fn truth(&mut self, formula: &Formula, scene: &Scene) -> Option<bool> {
        if let Bool(truth) = self.force(formula, scene) { Some(truth) } else { None }
    }

    pub(super) fn with<T>(
        &mut self,
        variable: usize,
        value: Value,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.bound.resize(self.bound.len().max(variable + 1), Unknown);
        let outer = std::mem::replace(&mut self.bound[variable], value);
        let result = work(self);
        self.bound[variable] = outer;
        result
    }

    fn operate(&mut self, operator: Operator, operands: &[Formula], scene: &Scene) -> Value {
        match (operator, operands) {
            (Not, [a]) => self.truth(a, scene).map(|it| !it).into(),
            (And | Or, [a, b]) => {
                let (decisive, left) = (Some(operator == Or), self.truth(a, scene));
                let right = if left == decisive { left } else { self.truth(b, scene) };
                if right == decisive { right } else { left.and(right) }.into()
            }
            (IfElse, [condition, a, b]) => match self.truth(condition, scene) {
                Some(holds) => self.evaluate(if holds { a } else { b }, scene),
                None => Unknown,
            },
            (Equal, [a, b]) => {
                let (a, b) = (self.evaluate(a, scene), self.evaluate(b, scene));
                self.equal(&a, &b).into()
            }
            (Select, [array, index]) => {
                let (array, index) = (self.evaluate(array, scene), self.force(index, scene));
                self.select(&array, &index)
            }
            (Store, [array, index, element]) => {
                let (array, index) = (self.evaluate(array, scene), self.force(index, scene));
                let element = self.evaluate(element, scene);
                self.store(&array, &index, element)
            }
            (Card, [set]) => match self.force(set, scene) {
                Set(set) => Int(set.len() as i64),
                _ => Unknown,
            },
            (_, [a, b]) => {
                let result = on_values(operator, &self.force(a, scene), &self.force(b, scene));
                if let Set(set) = &result {
                    self.steps += set.len();
                }
                result
            }
            _ => Unknown,
        }
    }
}

fn on_values(operator: Operator, a: &Value, b: &Value) -> Value {
    let set = |mut elements: Vec<Value>| {
        elements.sort();
        elements.dedup();
        Set(Rc::new(elements))
    };
    let has = |set: &[Value], element: &Value| set.binary_search(element).is_ok();
    match (operator, a, b) {
        (AtMost, ..) => at_most(a, b).into(),
        (Range, &Int(low), &Int(high)) if high.saturating_sub(low) < RANGE => {
            set((low..=high).map(Int).collect())
        }
        (Insert, Bool(_) | Int(_) | Set(_), Set(rest)) => {
            set([&rest[..], std::slice::from_ref(a)].concat())
        }
        (Member, Bool(_) | Int(_) | Set(_), Set(set)) => Bool(has(set, a)),
        (Member, &Value::Within(low, high), Set(set)) => {
            set.iter().all(|it| !(Int(low)..=Int(high)).contains(it)).then_some(false).into()
        }
        (Union, Set(a), Set(b)) => set([&a[..], b].concat()),
        (Intersection, Set(a), Set(b)) => set(a.iter().filter(|it| has(b, it)).cloned().collect()),
        (Difference, Set(a), Set(b)) => set(a.iter().filter(|it| !has(b, it)).cloned().collect()),
        (Subset, Set(a), Set(b)) => Bool(a.iter().all(|it| has(b, it))),
        _ => compute(operator, a, b),
    }
}
