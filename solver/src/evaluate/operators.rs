//! The operators on integers, finite sets and arrays.

use super::value::Value::{self, Array, Bool, Indexed, Int, Name, Set, Unknown};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// The most elements of a range that are written out.
const RANGE: usize = 5_000;
/// The most bits of a product.
const PRODUCT_BITS: u64 = 100_000;

/// The result, or as much as is known of it.
pub fn operate(operator: &str, operands: &[Value]) -> Value {
    let not = |truth: Option<bool>| Value::from(truth.map(|it| !it));
    match (operator, operands) {
        ("true", []) => Bool(true),
        ("false", []) => Bool(false),
        ("not", [a]) => not(a.truth()),
        ("if_else", [Bool(truth), a, b]) => if *truth { a } else { b }.clone(),
        ("slot", [Int(index)]) => Name(index.clone()),
        ("element", [name, Int(index)]) if name.is_exact() => {
            Indexed(Box::new(name.clone()), index.clone())
        }
        ("elements", [family, Indexed(name, _)]) => family.equals(name).into(),
        ("elements", [_, Name(_)]) => Bool(false),

        ("less_eq", [a, b]) | ("greater_eq", [b, a]) => a.at_most(b).into(),
        ("greater", [a, b]) | ("less", [b, a]) => not(a.at_most(b)),
        ("negate", [a]) => scaled(a, &BigInt::from(-1)),
        ("plus", [a, b]) => sum(a, b),
        ("minus", [a, b]) => sum(a, &scaled(b, &BigInt::from(-1))),
        ("times", [a, Int(factor)] | [Int(factor), a]) => scaled(a, factor),
        ("times", [a, b]) => product(a, b),
        ("div", [_, Int(b)]) if b.is_zero() => Int(BigInt::ZERO),
        ("mod", [a, Int(b)]) if b.is_zero() => a.clone(),
        ("div", [Int(a), Int(b)]) => Int(a.div_floor(b)),
        ("mod", [Int(a), Int(b)]) => Int(a.mod_floor(b)),
        ("mod", [_, Int(b)]) if b.is_positive() => Value::within((Some(BigInt::ZERO), Some(b - 1))),
        ("abs", [Int(a)]) => Int(a.abs()),
        ("min", [Int(a), Int(b)]) => Int(a.min(b).clone()),
        ("max", [Int(a), Int(b)]) => Int(a.max(b).clone()),

        ("empty", []) => Value::set([]),
        ("insert", [element, Set(rest)]) => Value::set(rest.iter().chain([element]).cloned()),
        ("range", [Int(low), Int(high)]) if high < low => Value::set([]),
        ("range", [Int(low), Int(high)]) => match usize::try_from(high - low) {
            Ok(width @ ..RANGE) => Value::set((0..=width).map(|offset| Int(low + offset))),
            _ => Unknown,
        },
        ("member", [element, Set(set)]) if element.is_exact() => Bool(set.contains(element)),
        ("member", [element, Set(set)]) => {
            set.iter().all(|it| it.equals(element) == Some(false)).then_some(false).into()
        }
        ("nonmember", _) => not(operate("member", operands).truth()),
        ("card", [Set(set)]) => Int(set.len().into()),
        ("set_union", [Set(a), Set(b)]) => Set(a | b),
        ("set_inter", [Set(a), Set(b)]) => Set(a & b),
        ("set_minus", [Set(a), Set(b)]) => Set(a - b),
        ("set_subseteq", [Set(a), Set(b)]) | ("set_supseteq", [Set(b), Set(a)]) => {
            Bool(a.is_subset(b))
        }
        ("set_subset", [Set(a), Set(b)]) | ("set_supset", [Set(b), Set(a)]) => {
            Bool(a.is_subset(b) && a != b)
        }

        ("select", [Array(table), index]) => table.get(std::slice::from_ref(index)),
        ("store", [Array(table), index @ Int(_), value]) => {
            let mut table = (**table).clone();
            table.entries.insert(vec![index.clone()], value.clone());
            Value::array(table)
        }
        _ => Unknown,
    }
}

fn sum(a: &Value, b: &Value) -> Value {
    let (a, b) = (a.interval(), b.interval());
    Value::within((a.0.zip(b.0).map(|(a, b)| a + b), a.1.zip(b.1).map(|(a, b)| a + b)))
}

/// Known only if each factor keeps its sign.
fn product(a: &Value, b: &Value) -> Value {
    let magnitude = |value: &Value| match value.interval() {
        (Some(low), high) if !low.is_negative() => Some((1, low, high)),
        (low, Some(high)) if !high.is_positive() => Some((-1, -high, low.map(|it| -it))),
        _ => None,
    };
    let Some((a, b)) = magnitude(a).zip(magnitude(b)) else { return Unknown };
    let size = Value::within((Some(a.1 * b.1), a.2.zip(b.2).map(|(a, b)| a * b)));
    scaled(&size, &BigInt::from(a.0 * b.0))
}

fn scaled(value: &Value, factor: &BigInt) -> Value {
    let scale =
        |end: Option<BigInt>| end.map(|it| it * factor).filter(|it| it.bits() < PRODUCT_BITS);
    let (low, high) = value.interval();
    match factor {
        _ if factor.is_zero() => Int(BigInt::ZERO),
        _ if factor.is_negative() => Value::within((scale(high), scale(low))),
        _ => Value::within((scale(low), scale(high))),
    }
}
