//! What the shape of a sum says of it: each law here gives it in terms of simpler sums.

use crate::arithmetic::sums::term_of;
use crate::builder::{Builder, Built};
use crate::search::Solver;
use rgcert_checker::{Term, TermId, TypeId};

/// The longest range of known length that is added up term by term.
const WRITTEN_OUT: usize = 128;

/// Adds the law that fits `sum`, which is `set_sum(function, set)`, if one does.
pub fn simplify(solver: &mut Solver, sum: TermId, function: TermId, set: TermId) -> Built<()> {
    let law = match by_set(solver, function, set)? {
        Some(law) => Some(law),
        None => by_function(solver.builder, function, set)?,
    };
    law.map_or(Ok(()), |(law, terms)| solver.add_law_of(sum, law, &terms))
}

/// A name, and the terms for its parameters.
type Law = (&'static str, Vec<TermId>);

fn constant_term(builder: &Builder, function: TermId) -> Option<TermId> {
    let Term::Lam(_, body) = builder.terms.get(function) else { return None };
    builder.terms.is_closed(body).then_some(body)
}

fn by_set(solver: &mut Solver, function: TermId, set: TermId) -> Built<Option<Law>> {
    let but = |(rest, element)| ("sum-equal-but", vec![function, function, set, rest, element]);
    let (head, operands) = solver.terms().spine(set);
    let operator = solver.terms().builtin_name(head).unwrap_or_default();
    if operator == "empty" {
        return Ok(Some(("sum-of.empty", vec![function])));
    } else if let Some(term) = constant_term(solver.builder, function) {
        if solver.terms().as_number(term).is_none_or(|it| *it != 1_u8.into()) {
            return Ok(Some(("sum-of.constant", vec![term, set])));
        } else if operator == "range" {
            return Ok(Some(("card-range", operands)));
        }
    }
    if let Some(smaller) = without_inserted(solver.builder, set)? {
        return Ok(Some(but(smaller)));
    }
    if let Some(length) = written_length(solver, set)? {
        return Ok(Some(match operator {
            "range" if length == 0 => ("sum-of.no-range", [&[function], &operands[..]].concat()),
            _ => shortening(solver, function, set)?,
        }));
    }
    Ok(match operator {
        "set_union" => Some(("sum-of.set-union", [&[function], &operands[..]].concat())),
        "set_minus" => Some(("sum-of.set-minus", [&[function], &operands[..]].concat())),
        _ => None,
    })
}

fn by_function(builder: &mut Builder, function: TermId, set: TermId) -> Built<Option<Law>> {
    let is_update = |&it: &TermId| {
        builder.terms.is_closed(it) && builder.terms.as_call::<3>(it, "store").is_some()
    };
    if builder.domain(function) == Some(TypeId::INT)
        && let Some(update) = builder.subterms(&[function]).into_iter().filter(is_update).max()
        && let Some([array, index, _]) = builder.terms.as_call(update, "store")
    {
        let before = builder.replace(function, &[(update, array)])?;
        return Ok(Some(("sum-equal-but", vec![function, before, set, set, index])));
    }
    let variable = builder.variable_for(function, "j")?;
    let term = builder.terms.apply(function, variable)?;
    let (head, operands) = builder.terms.spine(term);
    let &[left, right] = &operands[..] else { return Ok(None) };
    let [f, g] =
        [builder.abstraction(&[variable], left)?, builder.abstraction(&[variable], right)?];
    Ok(match builder.terms.builtin_name(head) {
        _ if !builder.mentions(term, &[variable]) => None,
        Some("plus") => Some(("sum-of.plus", vec![f, g, set])),
        Some("minus") => Some(("sum-of.minus", vec![f, g, set])),
        Some("times") if !builder.mentions(left, &[variable]) => {
            Some(("sum-of.times", vec![left, g, set]))
        }
        Some("times") if !builder.mentions(right, &[variable]) => {
            Some(("sum-of.times-right", vec![right, f, set]))
        }
        _ => None,
    })
}

/// The set with one `insert` left out, and the element of that.
fn without_inserted(builder: &mut Builder, set: TermId) -> Built<Option<(TermId, TermId)>> {
    let (head, mut operands) = builder.terms.spine(set);
    let operator = builder.terms.builtin_name(head).unwrap_or_default();
    let sets = match (operator, &operands[..]) {
        ("insert", &[element, rest]) => return Ok(Some((rest, element))),
        ("set_union" | "set_inter" | "set_minus", [_, _]) => 0..2,
        ("set_filter", [_, _]) => 1..2,
        _ => return Ok(None),
    };
    for at in sets {
        let Some((rest, element)) = without_inserted(builder, operands[at])? else { continue };
        operands[at] = rest;
        let smaller = match (operator, at) {
            _ if !builder.is_constant(rest, "empty") => builder.terms.apply_all(head, &operands)?,
            ("set_union", _) | ("set_minus", 1) => operands[1 - at],
            _ => rest,
        };
        return Ok(Some((smaller, element)));
    }
    Ok(None)
}

/// The ends of the range that the set is, or that it filters.
pub fn range_of(builder: &Builder, mut set: TermId) -> Option<[TermId; 2]> {
    while let Some([_, inner]) = builder.terms.as_call(set, "set_filter") {
        set = inner;
    }
    builder.terms.as_call(set, "range")
}

/// The length of that range, if it is known and small.
pub fn written_length(solver: &mut Solver, set: TermId) -> Built<Option<usize>> {
    let Some([low, high]) = range_of(solver.builder, set) else { return Ok(None) };
    let width = solver.difference(high, low)?;
    let length = usize::try_from((width.constant + 1_u8).max(0.into())).ok();
    Ok(length.filter(|&length| width.atoms.is_empty() && length <= WRITTEN_OUT))
}

/// The law that takes the filter off a range, or else its last element.
pub fn shortening(solver: &mut Solver, function: TermId, set: TermId) -> Built<Law> {
    let operands = solver.terms().spine(set).1;
    if solver.builder.head_name(set) == Some("set_filter") {
        return Ok(("sum-of.filter", [&[function], &operands[..]].concat()));
    }
    let mut before = solver.sum(operands[1])?;
    before.constant -= 1;
    Ok((
        "sum-of.range",
        vec![function, operands[0], operands[1], term_of(solver.builder, &before)?],
    ))
}
