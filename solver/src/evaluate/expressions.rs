//! Expressions, and the relations that name variables.

use super::logic::{Truth, not};
use super::report::Finding;
use super::value::{Scope, signature};
use super::{Evaluator, Value};
use num_bigint::BigInt;
use rgcert_checker::certificate::Kind;
use rgcert_checker::{TermId, TypeId};
use std::collections::BTreeSet;

/// An expression taken apart.
struct Node {
    constructor: &'static str,
    /// The value, the variable's name or the operator, and its term.
    label: (Value, TermId),
    operands: Vec<Value>,
}

impl Evaluator<'_> {
    pub(super) fn about_expressions(&mut self, name: &str, arguments: &[Value]) -> Truth {
        match (name, arguments) {
            ("eq", [a, b, state]) => self.value_of(a, state).equals(&self.value_of(b, state)),
            ("type_of", [expression, values, state]) => {
                let value = self.value_of(expression, state);
                self.holds(values, [&value])
            }
            ("booleans", [Value::Embedded(TypeId::BOOL, _)]) => Some(true),
            ("id_on", [names, s, t]) => self.unchanged(s, t, |it, name| it.holds(names, [name])),
            ("update", [target, value, s, t]) => self.and(
                |it| it.unchanged(s, t, |_, name| not(name.equals(target))),
                |it| it.read(target, t).equals(value),
            ),
            ("invariant", [expression, r]) => self.invariant(expression, r),
            ("single_reference", [expression, r]) => self.single_reference(expression, r),
            _ => None,
        }
    }

    fn node(&mut self, expression: &Value) -> Option<Node> {
        let Value::Suspended(term, scope) = expression else { return None };
        let (head, arguments) = self.terms.spine(*term);
        let (&label, operands) = arguments.split_first()?;
        let mut evaluate = |term, scope: &Scope| self.evaluate(term, scope);
        let label = (evaluate(label, scope), label);
        let operands = operands.iter().map(|&it| evaluate(it, scope)).collect();
        Some(Node { constructor: self.terms.builtin_name(head)?, label, operands })
    }

    /// The type of the elements, if the variable with this index is a family.
    fn family(&self, at: usize) -> Option<TypeId> {
        let declaration = self.builder.state().get(at)?;
        (declaration.kind == Kind::Family).then_some(declaration.ty)
    }

    pub(super) fn read(&self, name: &Value, state: &Value) -> Value {
        let (slot, index) = match name {
            Value::Indexed(slot, index) => (&**slot, Some(index)),
            _ => (name, None),
        };
        let (Value::Name(slot), Value::Record(fields)) = (slot, state) else {
            return Value::Unknown;
        };
        let Some(at) = usize::try_from(slot).ok().filter(|&at| at < fields.len()) else {
            return Value::Unknown;
        };
        match (self.family(at), index, &fields[at]) {
            (None, None, value) => {
                value.clone().embedded(signature(self.terms, self.terms.variables()[at]).1)
            }
            (Some(ty), Some(index), Value::Array(table)) => {
                table.get(&[Value::Int(index.clone())]).embedded(ty)
            }
            _ => Value::Unknown,
        }
    }

    pub(super) fn value_of(&mut self, expression: &Value, state: &Value) -> Value {
        let Some(Node { constructor, label: (label, term), operands }) = self.node(expression)
        else {
            return Value::Unknown;
        };
        let values: Vec<_> = operands.iter().map(|it| self.value_of(it, state)).collect();
        let (types, result) = signature(self.terms, term);
        match constructor {
            "constant" => label,
            "variable" => self.read(&label, state),
            "unary" | "binary" => self.call(&label, &values),
            "lit" => label.embedded(result),
            "op1" | "op2" | "op3" => {
                let typed = values.into_iter().zip(types).map(|(value, ty)| value.projected(ty));
                self.call(&label, &typed.collect::<Vec<_>>()).embedded(result)
            }
            _ => Value::Unknown,
        }
    }

    fn unchanged(
        &mut self,
        s: &Value,
        t: &Value,
        is_named: impl Fn(&mut Self, &Value) -> Truth,
    ) -> Truth {
        let (Value::Record(before), Value::Record(after)) = (s, t) else { return None };
        let changed = (0..before.len()).filter(|&at| before[at] != after[at]);
        self.all(changed, |it, at| {
            let slot = Value::Name(at.into());
            let (Some(_), Value::Array(old), Value::Array(new)) =
                (it.family(at), &before[at], &after[at])
            else {
                return not(is_named(it, &slot));
            };
            // If the defaults differ, so do infinitely many elements, of which only some are tried.
            let listed = old.entries.keys().chain(new.entries.keys()).flatten();
            let mut indices: BTreeSet<_> = listed.filter_map(|it| it.interval().0).collect();
            indices.insert(indices.last().map_or(BigInt::ZERO, |last| last + 1));
            let names = indices.into_iter().map(|at| Value::Indexed(Box::new(slot.clone()), at));
            let changed: Vec<_> =
                names.filter(|name| it.read(name, s) != it.read(name, t)).collect();
            let kept = it.all(changed, |it, name| not(is_named(it, &name)));
            kept.filter(|&kept| !kept || old.otherwise == new.otherwise)
        })
    }

    fn invariant(&mut self, expression: &Value, r: &Value) -> Truth {
        self.every_step(
            |it, s, t| it.holds(r, [s, t]),
            |it, s, t| it.value_of(expression, s).equals(&it.value_of(expression, t)),
        )
    }

    /// False if two operands of one operator can both change. It is never confirmed to be true,
    /// unless there is nothing to check.
    fn single_reference(&mut self, expression: &Value, r: &Value) -> Truth {
        let operands = self.node(expression)?.operands;
        let parts = self.all(&operands, |it, operand| it.single_reference(operand, r));
        if parts == Some(false) || operands.len() < 2 {
            return parts;
        }
        let (start, mut changing) = (self.findings.len(), Vec::new());
        for operand in &operands {
            if self.invariant(operand, r) == Some(false) {
                let witnesses: Vec<_> = self.findings.drain(start..).collect();
                changing.push((self.changed_reads(operand, &witnesses), witnesses));
            }
        }
        let [(first, witnesses), (second, _), ..] = &changing[..] else { return None };
        let Value::Suspended(term, _) = expression else { return None };

        let name = |name: &Value| self.show(name);
        let reason =
            match (first.iter().find(|it| second.contains(it)), first.first(), second.first()) {
                (Some(both), ..) => {
                    format!("reads {0} twice, and the rely lets {0} change", name(both))
                }
                (_, Some(a), Some(b)) => {
                    format!("reads {} and {}, and the rely lets both change", name(a), name(b))
                }
                _ => "has two operands that the rely lets change".into(),
            };
        self.findings.extend(
            witnesses.iter().cloned().chain([Finding::Culprit(*term), Finding::Reason(reason)]),
        );
        Some(false)
    }

    /// The variables of an expression that differ between the first two witnesses.
    fn changed_reads(&mut self, expression: &Value, witnesses: &[Finding]) -> Vec<Value> {
        let [Finding::Witness(_, _, s), Finding::Witness(_, _, t), ..] = witnesses else {
            return Vec::new();
        };
        match self.node(expression) {
            Some(Node { constructor: "variable", label: (name, _), .. }) => {
                let differs = self.read(&name, s) != self.read(&name, t);
                Vec::from_iter(differs.then_some(name))
            }
            Some(node) => {
                node.operands.iter().flat_map(|it| self.changed_reads(it, witnesses)).collect()
            }
            None => Vec::new(),
        }
    }
}
