//! Writing a counterexample down.

use super::value::signature;
use super::{Evaluator, Table, Value};
use crate::Counterexample;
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
                [] => given.push(format!("{name} = {}", self.show(&table.get(&[])))),
                _ => given.push(format!("{name} = {}", self.show_table(&table))),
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
                    given.push(format!("{name} = {}", self.show(value)));
                }
                Finding::Witness(_, _, value) => {
                    given.push(format!("the bound variable = {}", self.show(value)))
                }
            }
        }
        let mut values = Vec::new();
        if !given.is_empty() {
            values.push(format!("with {}", given.join(", ")));
        }
        values.extend(self.state_lines(states));
        Counterexample { reason, values, model: self.model.clone().into(), goal }
    }

    fn state_lines(&self, mut states: Vec<(Role, Value)>) -> Vec<String> {
        // A pair of states that nothing names is the two sides of a relation.
        match &mut states[..] {
            [(first @ Role::Anonymous, _), (second @ Role::Anonymous, _), ..] => {
                (*first, *second) = (Role::Before, Role::After);
            }
            [(last @ Role::Anonymous, _), (Role::Before, _)] => *last = Role::After,
            _ => {}
        }
        states.sort_by(|a, b| a.0.cmp(&b.0));
        let line = |(role, state): &(Role, Value)| {
            let label = match role {
                Role::Before => "before",
                Role::Between => "between",
                Role::After => "after",
                Role::Named(name) => name,
                Role::Anonymous => "state",
            };
            match state {
                Value::Record(fields) => format!("{label}: {}", self.show_fields(fields)),
                _ => format!("{label}: {}", self.show(state)),
            }
        };
        states.iter().map(line).collect()
    }

    fn show_fields(&self, fields: &[Value]) -> String {
        let names =
            self.terms.variables().iter().map(|&it| self.terms.name(it).unwrap_or_default());
        list(names.zip(fields).map(|(name, value)| format!("{name} = {}", self.show(value))))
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
            Value::Record(fields) => format!("({})", self.show_fields(fields)),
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
