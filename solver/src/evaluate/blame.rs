//! Finding the conjunct that a counterexample breaks.
//!
//! The formula is taken apart from the outside, always towards a part that is false. Each witness
//! of the evaluator becomes a variable with that value, so that the part can be printed.

use super::report::{Finding, Role};
use super::value::Scope;
use super::{Evaluator, FUEL, Model, Table, Value};
use crate::builder::{Builder, Built};
use rgcert_checker::{TermId, TypeId};

/// The most connectives, binders and definitions that are passed.
const DEPTH: usize = 200;

struct Blame<'a> {
    builder: &'a mut Builder,
    model: Model,
    /// σ and σ', as far as they are not in use. A term prints with primes for them.
    states: Vec<TermId>,
    conjunct: Option<TermId>,
}

/// `goal` is false in the model.
pub fn failing_conjunct(
    builder: &mut Builder,
    model: &Model,
    goal: TermId,
) -> Built<Option<String>> {
    let states = ["$σ'", "$σ"].map(|name| builder.terms.free(name, TypeId::STATE));
    let states = states.into_iter().collect::<Result<_, _>>()?;
    let mut blame = Blame { builder, model: model.clone(), states, conjunct: None };
    let mut formula = goal;
    for _ in 0..DEPTH {
        match blame.false_part(formula)? {
            Some(part) => formula = part,
            None => break,
        }
    }
    blame.conjunct.map(|conjunct| builder.show(conjunct)).transpose()
}

impl Blame<'_> {
    /// The witnesses that make the formula false, outermost first, if it is false.
    fn refutation(&self, formula: TermId) -> Option<Vec<(Role, Value)>> {
        let (builder, model, (findings, consulted)) =
            (&*self.builder, &self.model, Default::default());
        let mut evaluator =
            Evaluator { builder, terms: &builder.terms, model, fuel: FUEL, findings, consulted };
        let is_false = evaluator.evaluate(formula, &Scope::default()) == Value::Bool(false);
        let witnesses = evaluator.findings.into_iter().filter_map(|finding| match finding {
            Finding::Witness(role, _, value) => Some((role, value)),
            _ => None,
        });
        is_false.then(|| witnesses.collect())
    }

    fn first_false(&self, formulas: &[TermId]) -> Option<TermId> {
        formulas.iter().copied().find(|&formula| self.refutation(formula).is_some())
    }

    /// The part that makes a false formula false.
    fn false_part(&mut self, formula: TermId) -> Built<Option<TermId>> {
        let (head, operands) = self.builder.terms.spine(formula);
        if let Some(body) = self.builder.definition(head) {
            return Ok(Some(self.builder.terms.apply_all(body, &operands)?));
        }
        let terms = &mut self.builder.terms;
        let name = terms.builtin_name(head).unwrap_or_default();
        let conjuncts = match (name, &operands[..]) {
            ("and", _) => self.builder.flatten("and", formula),
            ("inter" | "rel_inter", [a, b, states @ ..]) => {
                vec![terms.apply_all(*a, states)?, terms.apply_all(*b, states)?]
            }
            ("dom_restrict", &[p, r, s, t]) => {
                vec![terms.apply(p, s)?, terms.apply_all(r, &[s, t])?]
            }
            ("range_restrict", &[r, p, s, t]) => {
                vec![terms.apply_all(r, &[s, t])?, terms.apply(p, t)?]
            }
            ("implies", &[_, conclusion]) => return Ok(Some(conclusion)),
            ("equal", &[left, _]) if terms.type_of(left) == TypeId::BOOL => {
                return Ok(self.first_false(&operands));
            }
            _ => return self.false_instance(formula, name, &operands),
        };
        let part = self.first_false(&conjuncts);
        // A `true` stands for a part that a step has left out.
        if conjuncts.iter().filter(|&&it| !self.builder.is_constant(it, "true")).count() > 1 {
            self.conjunct = part.or(self.conjunct);
        }
        Ok(part)
    }

    /// For a claim about all values or states: what it says of those that refute it.
    fn false_instance(
        &mut self,
        formula: TermId,
        name: &str,
        operands: &[TermId],
    ) -> Built<Option<TermId>> {
        let Some(witnesses) = self.refutation(formula) else { return Ok(None) };
        let has_between = witnesses.iter().any(|it| it.0 == Role::Between);
        // What is claimed, of which witnesses, and how many come before those.
        let (mut claims, chosen, skipped): (_, &[usize], _) = match (name, operands) {
            ("forall", [body]) | ("subseteq", [_, body]) => (vec![*body], &[0], 0),
            ("rel_subseteq", [_, r]) => (vec![*r], &[0, 1], 0),
            ("tolerates", [q, ..]) if has_between => (vec![*q], &[0, 1], 0),
            ("stable", [p, _]) | ("tolerates", [_, _, p]) => (vec![*p], &[1], 1),
            ("reflexive", [r]) => (vec![*r], &[0, 0], 0),
            ("transitive", [r]) => (vec![*r], &[0, 2], 0),
            ("equal", [left, _]) if self.builder.domain(*left).is_some() => {
                (operands.to_vec(), &[0], 0)
            }
            _ => return Ok(None),
        };
        self.states.truncate(self.states.len().saturating_sub(skipped));
        for &at in chosen {
            let Some((role, value)) = witnesses.get(at) else { return Ok(None) };
            let variable = match role {
                Role::Named(name) if !name.contains(' ') => {
                    self.builder.variable_for(claims[0], name)?
                }
                _ if self.builder.domain(claims[0]) == Some(TypeId::STATE) => {
                    let Some(state) = self.states.pop() else { return Ok(None) };
                    state
                }
                _ => self.builder.variable_for(claims[0], "k")?,
            };
            self.model
                .tables
                .insert(variable, Table { entries: Default::default(), otherwise: value.clone() });
            for claim in &mut claims {
                *claim = self.builder.terms.apply(*claim, variable)?;
            }
        }
        Ok(Some(if name == "equal" { self.builder.formula("equal", &claims)? } else { claims[0] }))
    }
}
