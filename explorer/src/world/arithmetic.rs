//! Operators on integers, and on intervals of them.

use super::Value::{self, Int, Unknown, Within};
use crate::formula::Operator::{self, *};

/// Up to here, a float holds every integer.
const EXACT: f64 = (1_u64 << 52) as f64;

pub fn compute(operator: Operator, a: &Value, b: &Value) -> Value {
    let (&Int(a), &Int(b)) = (a, b) else { return estimate(operator, a, b).unwrap_or(Unknown) };
    let floor = || Some(a.checked_div(b)? - i64::from(a % b != 0 && (a < 0) != (b < 0)));
    let result = match operator {
        Plus => a.checked_add(b),
        Minus => a.checked_sub(b),
        Times => a.checked_mul(b),
        Div if b == 0 => Some(0),
        Mod if b == 0 => Some(a),
        Div => floor(),
        Mod => floor().and_then(|it| a.checked_sub(it.checked_mul(b)?)),
        Min => Some(a.min(b)),
        Max => Some(a.max(b)),
        _ => None,
    };
    result.map_or(Unknown, Int)
}

pub fn at_most(a: &Value, b: &Value) -> Option<bool> {
    if let (Int(a), Int(b)) = (a, b) {
        return Some(a <= b);
    }
    let ([a_low, a_high], [b_low, b_high]) = (interval(a)?, interval(b)?);
    if a_high <= b_low { Some(true) } else { (a_low > b_high).then_some(false) }
}

fn interval(value: &Value) -> Option<[f64; 2]> {
    let end = |end: i64, infinity| match end {
        i64::MIN | i64::MAX => Some(infinity),
        _ => Some(end as f64).filter(|it| it.abs() < EXACT),
    };
    match *value {
        Int(it) => Some([it as f64; 2]).filter(|it| it[0].abs() < EXACT),
        Within(low, high) => Some([end(low, f64::NEG_INFINITY)?, end(high, f64::INFINITY)?]),
        _ => None,
    }
}

fn estimate(operator: Operator, a: &Value, b: &Value) -> Option<Value> {
    let ([a, b], [c, d]) = (interval(a)?, interval(b)?);
    let ends = match operator {
        Plus => [a + c, b + d],
        Minus => [a - d, b - c],
        Times => {
            let product = |(x, y): (f64, f64)| if x == 0.0 || y == 0.0 { 0.0 } else { x * y };
            let corners = [(a, c), (a, d), (b, c), (b, d)].map(product).into_iter();
            [corners.clone().reduce(f64::min)?, corners.reduce(f64::max)?]
        }
        Mod if c > 0.0 => [0.0, d - 1.0],
        Min => [a.min(c), b.min(d)],
        Max => [a.max(c), b.max(d)],
        _ => return None,
    };
    let [low, high] = ends.map(|it| (it.is_infinite() || it.abs() < EXACT).then_some(it as i64));
    Some(if low? == high? { Int(low?) } else { Within(low?, high?) })
}
