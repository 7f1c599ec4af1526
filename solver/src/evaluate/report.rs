//! Writing a counterexample down.

use super::value::signature;
use super::{Evaluator, Table, Value};
use crate::{Assignment, Counterexample};
use rgcert_checker::{TermId, TypeId};

/// What a witness stands for. States are listed in this order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Before,
    Between,
    After,
    Named(String),
    Anonymous,
}

#[derive(Clone)]
pub enum Finding {
    Witness(Role, TypeId, Value),
    /// The expression that the reason speaks of.
    Culprit(TermId),
    Reason(String),
}

fn list(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// A name without the number that makes it fresh.
fn plain(name: &str) -> &str {
    name.split('.').next().unwrap_or(name)
}

fn equations(values: &[(&str, String)]) -> String {
    list(values.iter().map(|(name, value)| format!("{name} = {value}")))
}

/// The states in their order, each with a word for it.
fn labelled(mut states: Vec<(Role, Value)>) -> impl Iterator<Item = (String, Value)> {
    // A pair of states that nothing names is the two sides of a relation.
    match &mut states[..] {
        [(first @ Role::Anonymous, _), (second @ Role::Anonymous, _), ..] => {
            (*first, *second) = (Role::Before, Role::After);
        }
        [(last @ Role::Anonymous, _), (Role::Before, _)] => *last = Role::After,
        _ => {}
    }
    states.sort_by(|a, b| a.0.cmp(&b.0));
    let label = |role| match role {
        Role::Before => "before".into(),
        Role::Between => "between".into(),
        Role::After => "after".into(),
        Role::Named(name) => name,
        Role::Anonymous => "state".into(),
    };
    states.into_iter().map(move |(role, state)| (label(role), state))
}

impl Evaluator<'_> {
    pub(super) fn report(&self, goal: TermId) -> Counterexample {
        let (mut given, mut states, mut reason) = (Vec::new(), Vec::new(), None);
        for &constant in &self.consulted {
            let name = plain(self.terms.name(constant).unwrap_or_default());
            let (arguments, result) = signature(self.terms, constant);
            let otherwise = Value::simplest(self.terms, result);
            let table = self.model.tables.get(&constant).cloned();
            let table = table.unwrap_or(Table { entries: Default::default(), otherwise });
            match arguments[..] {
                [] if result == TypeId::STATE => {
                    states.push((Role::Named(name.into()), table.get(&[])))
                }
                [] if !table.get(&[]).is_exact() => {}
                [] => given.push((name, self.show(&table.get(&[])))),
                _ => given.push((name, self.show_table(&table))),
            }
        }
        for finding in &self.findings {
            match finding {
                Finding::Culprit(_) => {}
                Finding::Reason(text) => reason = reason.or(Some(text.clone())),
                Finding::Witness(role, TypeId::STATE, state) => {
                    states.push((role.clone(), state.clone()))
                }
                Finding::Witness(Role::Named(name), _, value) => {
                    given.push((name, self.show(value)));
                }
                Finding::Witness(_, _, value) => {
                    given.push(("the bound variable", self.show(value)))
                }
            }
        }
        let assignment = |state: Option<&str>, (name, value): (&str, String)| Assignment {
            state: state.map(String::from),
            name: name.into(),
            value,
        };
        let mut values =
            Vec::from_iter((!given.is_empty()).then(|| format!("with {}", equations(&given))));
        let mut assignments = Vec::from_iter(given.into_iter().map(|it| assignment(None, it)));
        for (label, state) in labelled(states) {
            if let Value::Record(fields) = &state {
                let fields = self.fields(fields);
                values.push(format!("{label}: {}", equations(&fields)));
                assignments.extend(fields.into_iter().map(|it| assignment(Some(&label), it)));
            } else {
                values.push(format!("{label}: {}", self.show(&state)));
            }
        }
        Counterexample { reason, values, assignments, model: self.model.clone().into(), goal }
    }

    /// Each variable with its value.
    fn fields(&self, fields: &[Value]) -> Vec<(&str, String)> {
        let names =
            self.terms.variables().iter().map(|&it| self.terms.name(it).unwrap_or_default());
        names.zip(fields.iter().map(|value| self.show(value))).collect()
    }

    fn show_table(&self, table: &Table) -> String {
        let exceptions = table.entries.iter().filter(|entry| *entry.1 != table.otherwise);
        let entries = exceptions.map(|(arguments, value)| {
            let key = list(arguments.iter().map(|it| self.show(it)));
            let key = if arguments.len() == 1 { key } else { format!("({key})") };
            format!("{key} ↦ {}", self.show(value))
        });
        format!("[{}]", list(entries.chain([format!("_ ↦ {}", self.show(&table.otherwise))])))
    }

    pub(super) fn show(&self, value: &Value) -> String {
        match value {
            Value::Bool(truth) => truth.to_string(),
            Value::Int(number) => number.to_string(),
            Value::Set(elements) => {
                format!("{{{}}}", list(elements.iter().map(|it| self.show(it))))
            }
            Value::Array(table) => self.show_table(table),
            Value::Record(fields) => format!("({})", equations(&self.fields(fields))),
            Value::Element(number) => format!("#{number}"),
            Value::Embedded(_, value) => self.show(value),
            Value::Name(index) => {
                let variable =
                    usize::try_from(index).ok().and_then(|at| self.terms.variables().get(at));
                variable.and_then(|&it| self.terms.name(it)).unwrap_or("another variable").into()
            }
            Value::Indexed(name, index) => format!("{}[{index}]", self.show(name)),
            // Any member of the interval will do.
            Value::Within((low, high)) => {
                low.clone().or(high.clone()).unwrap_or_default().to_string()
            }
            Value::Suspended(..) | Value::Partial(..) | Value::Unknown => "anything".into(),
        }
    }
}
