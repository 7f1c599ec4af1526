//! Between the values of a run and those of the solver's evaluator.

use crate::run::Datum;
use rgcert_solver::{Table, Value};

pub fn value(datum: &Datum) -> Value {
    match datum {
        Datum::Bool(truth) => Value::Bool(*truth),
        Datum::Int(number) => Value::Int((*number).into()),
        Datum::Set(elements) => Value::set(elements.iter().map(value)),
        Datum::Array(entries, rest) => {
            let entries =
                entries.iter().map(|(at, it)| (vec![Value::Int((*at).into())], value(it)));
            Value::array(Table { entries: entries.collect(), otherwise: value(rest) })
        }
    }
}

pub fn datum(value: &Value) -> Option<Datum> {
    Some(match value {
        Value::Bool(truth) => Datum::Bool(*truth),
        Value::Int(number) => Datum::Int(number.try_into().ok()?),
        Value::Set(elements) => Datum::Set(elements.iter().map(datum).collect::<Option<_>>()?),
        Value::Array(table) => {
            let entry = |(at, it): (&Vec<Value>, _)| match datum(&at[0])? {
                Datum::Int(at) => Some((at, datum(it)?)),
                _ => None,
            };
            let entries = table.entries.iter().map(entry).collect::<Option<_>>()?;
            Datum::Array(entries, datum(&table.otherwise)?.into())
        }
        _ => return None,
    })
}

/// Adds what differs between two values of a variable, by element if they are arrays.
pub fn differences(name: &str, old: &Datum, new: &Datum, found: &mut Vec<(String, Datum)>) {
    match (old, new) {
        _ if old == new => {}
        (Datum::Array(old, rest), Datum::Array(new, new_rest)) if rest == new_rest => {
            for at in std::collections::BTreeSet::from_iter(old.keys().chain(new.keys())) {
                let [old, new] = [old, new].map(|it| it.get(at).unwrap_or(rest));
                differences(&format!("{name}[{at}]"), old, new, found);
            }
        }
        _ => found.push((name.into(), new.clone())),
    }
}
