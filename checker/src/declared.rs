//! The facts that declarations grant.
//!
//! They hold when a state is a record of the declared variables, and `read` gives one fixed value
//! for every name that is not a variable's or that of an element of a family. So no declaration can
//! make the logic inconsistent.

use crate::rules::Statement;
use crate::{Fault, Term, TermId, Terms, Type, TypeId};

const BOOL: TypeId = TypeId::BOOL;

/// `NAME.def`: the constant equals its body, which mentions nothing but earlier declarations.
pub fn definition(
    terms: &mut Terms,
    constant: TermId,
    body: TermId,
) -> Result<(String, Statement), Fault> {
    terms.require_closed(body)?;
    let Term::Declared(own) = terms.get(constant) else { return Err(Fault::BadDeclaration) };
    let (leaves, summary) = (terms.leaves(&[body], false)?, terms.summary(body));
    let is_later = |&leaf: &TermId| matches!(terms.get(leaf), Term::Declared(it) if it >= own);
    if leaves.iter().any(is_later) || summary.has_free || summary.polymorphic {
        return Err(Fault::BadDeclaration);
    }
    let equation = terms.call("equal", &[constant, body], BOOL)?;
    Ok(fact(terms.name(constant).unwrap_or_default(), "def", &[], equation))
}

/// What is known of the state once all variables are declared. With none, it stays abstract.
///
/// - `x.read`: `read(slot(i), s) = embed(x(s))`, for the i-th variable `x`
/// - `state.equal`: `s = t ⇔ x(s) = x(t) ∧ …`
/// - `state.unchanged`: `id_on(X, s, t) ⇔ (X(slot(0)) ⇒ x(t) = x(s)) ∧ …`
/// - `state.exists`: `∃ s . x(s) = a0 ∧ …`
///
/// If the i-th is a family `m`, then `slot(i)` names nothing, and instead:
///
/// - `m.read`: `read(element(slot(i), j), s) = embed(m(s)[j])`
/// - in `state.unchanged`: `∀ j . X(element(slot(i), j)) ⇒ m(t)[j] = m(s)[j]`
pub fn state(terms: &mut Terms) -> Result<Vec<(String, Statement)>, Fault> {
    if terms.variables().is_empty() {
        return Ok(Vec::new());
    }
    let (s, t) = (terms.free("s", TypeId::STATE)?, terms.free("t", TypeId::STATE)?);
    let (names, j) = (terms.free("X", TypeId::VARS)?, terms.free("j", TypeId::INT)?);
    let (mut facts, mut values) = (Vec::new(), Vec::new());
    let (mut agree, mut unchanged, mut holds) = (Vec::new(), Vec::new(), Vec::new());
    for (index, variable) in terms.variables().to_vec().into_iter().enumerate() {
        let (mut before, mut after) = (terms.apply(variable, s)?, terms.apply(variable, t)?);
        agree.push(terms.call("equal", &[before, after], BOOL)?);
        values.push(terms.free(&format!("a{index}"), terms.type_of(before))?);
        holds.push(terms.call("equal", &[before, values[index]], BOOL)?);

        let (mut name, family) =
            (slot(terms, index)?, terms.signature.families.get(&variable).copied());
        if let Some(ty) = family {
            name = terms.call("element", &[name, j], TypeId::VAR)?;
            before = terms.call("select", &[before, j], ty)?;
            after = terms.call("select", &[after, j], ty)?;
        }
        let read = terms.call("read", &[name, s], TypeId::VAL)?;
        let embedded = terms.call("embed", &[before], TypeId::VAL)?;
        let reads = terms.call("equal", &[read, embedded], BOOL)?;
        let params: &[_] = if family.is_some() { &[j, s] } else { &[s] };
        facts.push(fact(terms.name(variable).unwrap_or_default(), "read", params, reads));

        let parts = [terms.apply(names, name)?, terms.call("equal", &[after, before], BOOL)?];
        let mut kept = terms.call("implies", &parts, BOOL)?;
        if family.is_some() {
            let each = terms.bind(j, kept)?;
            kept = terms.call("forall", &[each], BOOL)?;
        }
        unchanged.push(kept);
    }

    let sides = [terms.call("equal", &[s, t], BOOL)?, conjunction(terms, &agree)?];
    facts.push(fact("state", "equal", &[s, t], terms.call("equal", &sides, BOOL)?));
    let sides = [terms.call("id_on", &[names, s, t], BOOL)?, conjunction(terms, &unchanged)?];
    facts.push(fact("state", "unchanged", &[names, s, t], terms.call("equal", &sides, BOOL)?));
    let holds = conjunction(terms, &holds)?;
    let witness = terms.bind(s, holds)?;
    facts.push(fact("state", "exists", &values, terms.call("exists", &[witness], BOOL)?));
    Ok(facts)
}

/// The name, of type `var`, of the variable with this index.
pub fn slot(terms: &mut Terms, index: usize) -> Result<TermId, Fault> {
    let number = terms.number(index.into())?;
    terms.call("slot", &[number], TypeId::VAR)
}

fn in_slot(terms: &Terms, slot: TermId) -> Option<TermId> {
    let [number] = terms.as_call(slot, "slot")?;
    terms.variables().get(usize::try_from(terms.as_number(number)?).ok()?).copied()
}

/// The variable that `slot(i)` names, and the type of its values. It is never a family.
pub fn named_by(terms: &Terms, slot: TermId) -> Option<(TermId, TypeId)> {
    let variable = in_slot(terms, slot).filter(|it| !terms.signature.families.contains_key(it))?;
    let Type::Fun(_, ty) = terms.types.get(terms.type_of(variable)) else { return None };
    Some((variable, ty))
}

/// The family whose elements `element(slot(i), j)` names, and the type of their values.
pub fn family_in(terms: &Terms, slot: TermId) -> Option<(TermId, TypeId)> {
    let family = in_slot(terms, slot)?;
    Some((family, *terms.signature.families.get(&family)?))
}

/// Nested to the right. There is at least one part.
fn conjunction(terms: &mut Terms, parts: &[TermId]) -> Result<TermId, Fault> {
    let (&last, others) = parts.split_last().ok_or(Fault::BadDeclaration)?;
    others.iter().rev().try_fold(last, |rest, &part| terms.call("and", &[part, rest], BOOL))
}

fn fact(subject: &str, aspect: &str, params: &[TermId], conclusion: TermId) -> (String, Statement) {
    let statement =
        Statement { type_params: vec![], params: params.into(), premises: vec![], conclusion };
    (format!("{subject}.{aspect}"), statement)
}
