//! Sets and arrays that are made up as instances, from what the body says of their elements.

use super::triggers::Probes;
use crate::arithmetic::sums::{numeral, operation};
use crate::budget::Searched;
use crate::builder::Built;
use crate::search::Solver;
use rgcert_checker::{TermId, Type, TypeId};

/// How many are made up for one quantifier.
const MOST: usize = 64;

/// Instances for the predicate `body` of a set or an array. `any` is some value of that type.
pub fn suggested(
    solver: &mut Solver,
    probes: &mut Probes,
    body: TermId,
    any: TermId,
) -> Searched<Vec<TermId>> {
    let ty = solver.terms().type_of(any);
    let probe = probes.probe(solver, ty, false)?;
    let formula = solver.builder.terms.apply(body, probe)?;
    let triggers = probes.triggers(solver, formula, probe)?;
    let mut given = triggers.landmarks;
    given.truncate(3);
    let is_set = matches!(solver.terms().types.get(ty), Type::Set(_));
    let mut found = if is_set {
        combinations(solver, ty, &given, &triggers.ends)?
    } else {
        [given, vec![any]].concat()
    };
    let mut unchanged = found.clone();
    if solver.terms().types.get(ty) == Type::Array(TypeId::INT) {
        // An array that differs from the first one.
        let [zero, one] =
            [numeral(solver.builder, &0.into())?, numeral(solver.builder, &1.into())?];
        let old = solver.builder.select(found[0], zero)?;
        let new = operation(solver.builder, "plus", &[old, one])?;
        unchanged.push(solver.builder.stored(found[0], &[zero], new)?);
    }
    for (cell, key) in triggers.cells {
        let mut changed = Vec::new();
        if is_set {
            for &set in &found {
                let single = set_of(solver, ty, key)?;
                changed.push(solver.builder.terms.call("insert", &[key, set], ty)?);
                changed.push(solver.builder.terms.call("set_minus", &[set, single], ty)?);
            }
        } else {
            let values = probes.values_for(solver, formula, cell)?;
            for (&array, &value) in
                found.iter().flat_map(|it| values.iter().map(move |value| (it, value)))
            {
                changed.push(solver.builder.terms.call("store", &[array, key, value], ty)?);
            }
        }
        if !changed.is_empty() {
            found = changed;
            found.truncate(MOST);
        }
    }
    found.extend(unchanged);
    Ok(found)
}

fn set_of(solver: &mut Solver, ty: TypeId, element: TermId) -> Built<TermId> {
    let empty = solver.builder.terms.builtin("empty", ty)?;
    Ok(solver.builder.terms.call("insert", &[element, empty], ty)?)
}

/// The empty set, the given ones, what two of those combine to, and small sets of `elements`.
fn combinations(
    solver: &mut Solver,
    ty: TypeId,
    given: &[TermId],
    elements: &[TermId],
) -> Built<Vec<TermId>> {
    let mut found = vec![solver.builder.terms.builtin("empty", ty)?];
    found.extend(given);
    for (at, &a) in given.iter().enumerate() {
        for &b in &given[..at] {
            for (operator, operands) in [
                ("set_union", [a, b]),
                ("set_inter", [a, b]),
                ("set_minus", [a, b]),
                ("set_minus", [b, a]),
            ] {
                found.push(solver.builder.terms.call(operator, &operands, ty)?);
            }
        }
    }
    let Type::Set(element) = solver.terms().types.get(ty) else { return Ok(found) };
    let mut elements = Vec::from_iter(
        elements.iter().copied().filter(|&it| solver.terms().type_of(it) == element).take(4),
    );
    if elements.is_empty() {
        elements.push(solver.builder.fresh("any", element)?);
    }
    for &a in &elements {
        found.push(set_of(solver, ty, a)?);
        found.push(solver.builder.terms.call("insert", &[a, found[given.len().min(1)]], ty)?);
        for &b in elements.iter().filter(|&&b| element == TypeId::INT && b != a) {
            found.push(solver.builder.terms.call("range", &[a, b], ty)?);
        }
    }
    Ok(found)
}
