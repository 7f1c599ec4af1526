//! Writing a type where two terms would otherwise print alike, as `{} = {}` does for any elements.
//!
//! A text together with its type stands for one term. So an operand needs its type only if it is
//! ambiguous, and neither its neighbours nor the type of the whole application settle it.

use super::notation::{ATOM, Text};
use crate::{Terms, Type, TypeId, Types};

/// The type parameters of a built-in constant, as bits. It has only a few.
fn parameters(types: &Types, ty: TypeId) -> u64 {
    match types.get(ty) {
        Type::Param(number) | Type::ValueParam(number) => 1 << number,
        Type::Set(element) | Type::Array(element) => parameters(types, element),
        Type::Fun(from, to) => parameters(types, from) | parameters(types, to),
        _ => 0,
    }
}

/// Adds their `actual` types to the operands of a built-in constant where needed, and returns
/// whether the application is itself ambiguous.
pub(super) fn annotate(
    terms: &Terms,
    name: &str,
    actual: &[TypeId],
    operands: &mut [Text],
) -> bool {
    // These share their symbols with constants on sets, so an operand must show which is meant.
    let scheme = terms.scheme(match name {
        "rel_subseteq" | "rel_union" | "rel_inter" => "subseteq",
        _ => name,
    });
    let (types, mut rest) = (&terms.types, scheme.unwrap_or(TypeId::BOOL));
    let mut positions = Vec::new();
    for _ in operands.iter() {
        let Type::Fun(position, result) = types.get(rest) else { break };
        positions.push(parameters(types, position));
        rest = result;
    }
    let in_result = parameters(types, rest);
    let clear = positions.iter().zip(&*operands).filter(|(_, operand)| !operand.is_ambiguous);
    let mut settled = clear.fold(0, |all, (position, _)| all | position);
    for (at, operand) in operands.iter_mut().enumerate().filter(|it| it.1.is_ambiguous) {
        // Beyond the declared positions, a parameter stood for a function: nothing is known there.
        if positions.get(at).is_none_or(|position| position & !(settled | in_result) != 0) {
            let ty = types.show(actual[at]);
            *operand = Text::new(format!("({} : {ty})", operand.text), ATOM);
            settled |= positions.get(at).unwrap_or(&0);
        }
    }
    in_result & !settled != 0
}
