//! Sums, filters and recursive functions.

use super::operators::operate;
use super::value::Scope;
use super::{Evaluator, Model, Value};
use crate::builder::Builder;
use rgcert_checker::TermId;

/// Enough for a condition or an argument, and not for a long recursion.
const CONSTANT_FUEL: usize = 500;

/// The value of a term, if it is soon found and depends on no constant or variable.
pub fn constant(builder: &Builder, term: TermId) -> Option<Value> {
    let (terms, model, (findings, consulted)) =
        (&builder.terms, &Model::default(), Default::default());
    let mut evaluator =
        Evaluator { builder, terms, model, fuel: CONSTANT_FUEL, findings, consulted };
    let value = evaluator.evaluate(term, &Scope::default());
    (evaluator.consulted.is_empty() && value.is_exact()).then_some(value)
}

impl Evaluator<'_> {
    /// Only the branch that is taken is evaluated, or a recursion would never end.
    pub(super) fn conditional(&mut self, [condition, a, b]: [TermId; 3], scope: &Scope) -> Value {
        match self.evaluate(condition, scope).truth() {
            Some(truth) => self.evaluate(if truth { a } else { b }, scope),
            None => Value::Unknown,
        }
    }

    /// `recursion(step)(rest)` is `step(recursion(step))(rest)`, if its calls descend. Where they do
    /// not, the definition has an error of its own.
    pub(super) fn recursion(&mut self, head: TermId, arguments: &[Value]) -> Value {
        let Some((step, rest)) = arguments.split_first() else { return Value::Unknown };
        let own = Value::Partial(head, vec![step.clone()]);
        self.call(step, &[&[own], rest].concat())
    }

    pub(super) fn sum(&mut self, function: &Value, set: &Value) -> Value {
        let Value::Set(elements) = set else { return Value::Unknown };
        elements.iter().fold(Value::Int(0.into()), |total, element| {
            operate("plus", &[total, self.call(function, std::slice::from_ref(element))])
        })
    }

    pub(super) fn filter(&mut self, predicate: &Value, set: &Value) -> Value {
        let Value::Set(elements) = set else { return Value::Unknown };
        let mut kept = Vec::new();
        for element in elements {
            match self.holds(predicate, [element]) {
                Some(holds) => kept.extend(holds.then(|| element.clone())),
                None => return Value::Unknown,
            }
        }
        Value::set(kept)
    }
}
