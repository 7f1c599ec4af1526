//! Deciding a quantifier over all integers, where its body is linear.

use super::{Evaluator, Table, Value};
use crate::builder::Builder;
use crate::presburger::{Binding, Context, Entries, Linear, witnesses};
use num_bigint::BigInt;
use rgcert_checker::TermId;

/// The most fuel for one decision, so that other means have some left.
const DECISION_FUEL: usize = 20_000;

struct Decision<'a, 'b> {
    evaluator: &'a mut Evaluator<'b>,
    left: usize,
}

impl Evaluator<'_> {
    /// Integers for which the predicate has the value `wanted`: at least one, if there is any.
    pub(super) fn solutions(&mut self, predicate: &Value, wanted: bool) -> Option<Vec<BigInt>> {
        let Value::Suspended(lambda, scope) = predicate else { return None };
        let scope: Vec<_> = scope.iter().cloned().map(Binding::Fixed).collect();
        let start = self.findings.len();
        let found = witnesses(
            &mut Decision { evaluator: self, left: DECISION_FUEL },
            *lambda,
            &scope,
            wanted,
        );
        self.findings.truncate(start);
        Some(found?.into_iter().map(|it| it.1).collect())
    }
}

impl Decision<'_, '_> {
    fn table(&mut self, table: &Table) -> Option<Entries<Value>> {
        let mut entries = Vec::new();
        for (keys, value) in table.entries.iter().filter(|it| *it.1 != table.otherwise) {
            let integer =
                |key: &Value| if let Value::Int(key) = key { Some(key.clone()) } else { None };
            entries.push((keys.iter().map(integer).collect::<Option<_>>()?, self.open(value)?));
        }
        Some((entries, self.open(&table.otherwise)?))
    }
}

impl Context for Decision<'_, '_> {
    type Value = Value;

    fn builder(&self) -> &Builder {
        self.evaluator.builder
    }

    fn pay(&mut self, work: usize) -> bool {
        self.left = self.left.saturating_sub(work);
        self.left > 0 && self.evaluator.burn(work)
    }

    fn fixed(&mut self, term: TermId, scope: &[Binding<Value>]) -> Option<Value> {
        let value = |it: &_| {
            if let Binding::Fixed(value) = it { Value::clone(value) } else { Value::Unknown }
        };
        Some(self.evaluator.evaluate(term, &scope.iter().map(value).collect()))
    }

    fn open(&mut self, value: &Value) -> Option<Binding<Value>> {
        match value {
            Value::Int(number) => Some(Binding::number(Linear::number(number.clone()))),
            _ => value.truth().map(Binding::truth),
        }
    }

    fn entries(&mut self, value: &Value) -> Option<Entries<Value>> {
        let Evaluator { terms, model, .. } = *self.evaluator;
        match value {
            Value::Array(table) => self.table(table),
            Value::Set(elements) => {
                let entries = elements.iter().map(|it| (vec![it.clone()], Value::Bool(true)));
                self.table(&Table { entries: entries.collect(), otherwise: Value::Bool(false) })
            }
            Value::Partial(head, given)
                if given.is_empty() && terms.builtin_name(*head).is_none() =>
            {
                self.evaluator.consulted.insert(*head);
                match model.tables.get(head) {
                    Some(table) => self.table(table),
                    None => {
                        let result = super::signature(terms, *head).1;
                        Some((Vec::new(), self.open(&Value::simplest(terms, result))?))
                    }
                }
            }
            _ => None,
        }
    }

    fn value(&self, _: TermId) -> BigInt {
        unreachable!("every term is opened to a numeral")
    }
}
