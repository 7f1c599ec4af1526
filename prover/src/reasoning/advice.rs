//! What would justify a step: the answer to `by ?`, and the help that comes with a refusal.
//!
//! A candidate is a hint in source form, run like any other, so what is offered can be pasted.

use super::Prover;
use super::citation::distinct;
use super::failure::Miss;
use super::law::{mentions_commands, related};
use super::shape::COMMUTATIVE;
use super::wording::readable;
use crate::catalogue::Entry;
use crate::problem;
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::{Built, FactId};
use rgcert_syntax::ast::Hint;

/// What stands before a hint that proves the step.
pub const HOLDS: &str = "this holds: ";
/// Hints that are offered for one step.
const OFFERS_LIMIT: usize = 6;
/// How many of the latest theorems, and of the latest assumptions and subproofs, are tried.
const THEOREMS_LIMIT: usize = 200;
const LOCALS_LIMIT: usize = 20;
/// What the advice for one step may add to the builder's work.
const WORK_LIMIT: usize = 6_000_000;
/// Variables from which a set of them is guessed.
const VARIABLES_LIMIT: usize = 8;

impl Prover<'_> {
    /// Lines for the error message of the step `goal`.
    pub(super) fn advice(&mut self, goal: TermId, hint: &Hint) -> Vec<String> {
        let is_asked = hint.laws.is_empty();
        self.scope.is_guess = true;
        let (notes, effort) =
            (self.notes.clone(), std::mem::replace(&mut self.effort, super::Effort::QUICK));
        let provisos = std::mem::take(&mut self.provisos);
        let mut lines = self.change(goal).unwrap_or_default();
        lines.extend(self.loop_advice(goal, hint));
        let (working, fitting) = self.candidates(goal);
        lines.extend(working.iter().take(OFFERS_LIMIT).map(|hint| format!("{HOLDS}{hint}")));
        if working.is_empty() && is_asked {
            lines.extend(
                fitting
                    .iter()
                    .take(OFFERS_LIMIT)
                    .map(|hint| format!("this fits, given arguments: {hint}")),
            );
        }
        if working.is_empty() && fitting.is_empty() && is_asked {
            lines.push("no single law was found for it; try smaller steps".into());
        }
        (self.notes, self.effort, self.provisos) = (notes, effort, provisos);
        self.scope.is_guess = false;
        lines
    }

    /// The hints that prove the goal, and those that might once their arguments are filled in.
    fn candidates(&mut self, goal: TermId) -> (Vec<String>, Vec<String>) {
        let latest = self.locals.iter().rev().take(LOCALS_LIMIT).rev();
        let locals: Vec<_> = latest.map(|law| law.name.clone()).collect();
        if let Ok(hint) = self.with_least_facts(goal, "logic", &locals) {
            return (vec![hint], Vec::new());
        }
        let mut laws: Vec<(&str, Option<FactId>)> =
            locals.iter().map(|name| (name.as_str(), None)).collect();
        let entries = Vec::from_iter(self.setting.catalogue.entries());
        let (library, own) = entries.split_at(entries.partition_point(|it| it.topic.is_some()));
        for entry in own[own.len().saturating_sub(THEOREMS_LIMIT)..].iter().chain(library) {
            if self.builder.adopt_fact(entry.fact).is_ok() && self.is_worth_offering(entry) {
                laws.push((entry.name.split('.').next().unwrap_or_default(), Some(entry.fact)));
            }
        }
        laws.dedup_by_key(|law| law.0);

        let (mut working, mut fitting) = (Vec::new(), Vec::new());
        let deadline = self.builder.work() + WORK_LIMIT;
        for (name, fact) in laws {
            if self.builder.work() > deadline {
                break;
            }
            let offers = working.len() + fitting.len();
            match self.with_least_facts(goal, name, &locals) {
                Ok(hint) => working.push(hint),
                Err(Miss::Undetermined(missing, cause))
                    if matches!(*cause, Miss::Premise { .. }) || missing.len() == 1 =>
                {
                    let guesses = if let [only] = &missing[..] {
                        self.guesses(fact, only)
                    } else {
                        Vec::new()
                    };
                    let mut hints =
                        guesses.iter().map(|value| format!("{name}({}: {value})", missing[0]));
                    match hints.find_map(|law| self.with_least_facts(goal, &law, &locals).ok()) {
                        Some(hint) => working.push(hint),
                        None if matches!(*cause, Miss::Premise { .. }) => {
                            fitting.push(format!("by {name}({}: …)", missing.join(": …, ")))
                        }
                        None => {}
                    }
                }
                Err(_) => {}
            }
            self.offered.extend(fact.filter(|_| working.len() + fitting.len() > offers));
        }
        (working, fitting)
    }

    /// Not a theorem without a proof, nor a law that only restates its premises: that would be
    /// offered for every step.
    fn is_worth_offering(&self, entry: &Entry) -> bool {
        let fact = self.builder.fact(entry.fact);
        let Some((sides, _)) = related(self.builder, fact.statement.conclusion) else {
            return false;
        };
        let is_variable = |&side: &TermId| matches!(self.builder.terms.get(side), Term::Free(..));
        let is_structural = entry.name.contains("mono")
            || entry.name.starts_with("rely-within")
            || sides.iter().any(is_variable);
        let restates = is_structural
            && fact
                .statement
                .premises
                .iter()
                .any(|&premise| mentions_commands(self.builder, premise));
        !self.setting.unproved.contains(&entry.fact) && (entry.topic.is_none() || !restates)
    }

    /// `by law`, with as few of `facts` after `using` as it needs.
    fn with_least_facts(
        &mut self,
        goal: TermId,
        law: &str,
        facts: &[String],
    ) -> Result<String, Miss> {
        let mut attempt = |facts: &[String]| {
            let text = if facts.is_empty() {
                format!("by {law}")
            } else {
                format!("by {law} using {}", facts.join(", "))
            };
            self.by_hint(goal, &rgcert_syntax::parse_hint(&text).map_err(problem::unparsed)?)
                .map(|_| text)
        };
        let (mut needed, mut hint) = (facts.to_vec(), attempt(facts)?);
        for fact in facts {
            let fewer: Vec<_> = needed.iter().filter(|other| *other != fact).cloned().collect();
            if let Ok(shorter) = attempt(&fewer) {
                (needed, hint) = (fewer, shorter);
            }
        }
        Ok(hint)
    }

    /// Likely values, in source form, for a variable of a law.
    fn guesses(&self, fact: Option<FactId>, variable: &str) -> Vec<String> {
        let terms = &self.builder.terms;
        let params = fact.iter().flat_map(|&fact| &self.builder.fact(fact).statement.params);
        let Some(&param) = params.into_iter().find(|&&param| terms.name(param) == Some(variable))
        else {
            return Vec::new();
        };
        let names: Vec<_> = terms
            .variables()
            .iter()
            .take(VARIABLES_LIMIT)
            .filter_map(|&it| terms.name(it))
            .collect();
        match terms.type_of(param) {
            _ if variable == "order" => ["≤", "≥", "⊆", "⊇"].map(String::from).into(),
            TypeId::PRED | TypeId::REL => vec!["true".into()],
            TypeId::VARS => {
                let pairs = (0..names.len())
                    .flat_map(|a| (a..names.len()).map(move |b| distinct(vec![a, b])));
                let written = |set: Vec<usize>| {
                    format!(
                        "{{{}}}",
                        set.iter().map(|&at| names[at]).collect::<Vec<_>>().join(", ")
                    )
                };
                pairs.map(written).collect()
            }
            _ => vec!["λ k . true".into()],
        }
    }

    /// The smallest part that the step changes, unless that is the whole command.
    fn change(&mut self, goal: TermId) -> Built<Vec<String>> {
        let Some((sides, _)) = related(self.builder, goal) else { return Ok(Vec::new()) };
        let mut parts = sides;
        while let Some(inner) = self.narrow(parts)?.filter(|&inner| inner != parts) {
            parts = inner;
        }
        if parts == sides || parts[0] == parts[1] {
            return Ok(Vec::new());
        }
        let [from, to] = parts.map(|part| readable(self.builder, part));
        Ok(vec![format!("the step changes {from}"), format!("            into {to}")])
    }

    /// Removes what two commands have in common at the top.
    fn narrow(&mut self, [left, right]: [TermId; 2]) -> Built<Option<[TermId; 2]>> {
        let is_list = |name: &&str| *name == "seq" || COMMUTATIVE.contains(name);
        for name in [left, right]
            .map(|side| self.builder.head_name(side).filter(is_list))
            .into_iter()
            .flatten()
        {
            let [mut lefts, mut rights] =
                [left, right].map(|side| self.builder.flatten(name, side));
            if name == "seq" {
                for _ in ["end", "start"] {
                    while !lefts.is_empty() && lefts.last() == rights.last() {
                        lefts.pop();
                        rights.pop();
                    }
                    lefts.reverse();
                    rights.reverse();
                }
            } else {
                let common: Vec<_> =
                    lefts.iter().copied().filter(|operand| rights.contains(operand)).collect();
                lefts.retain(|operand| !common.contains(operand));
                rights.retain(|operand| !common.contains(operand));
            }
            if name == "seq" || (!lefts.is_empty() && !rights.is_empty()) {
                let narrowed =
                    [self.builder.join(name, &lefts)?, self.builder.join(name, &rights)?];
                if narrowed != [left, right] {
                    return Ok(Some(narrowed));
                }
            }
        }
        let ((head, lefts), (other, rights)) =
            (self.builder.terms.spine(left), self.builder.terms.spine(right));
        let differing: Vec<_> = lefts.into_iter().zip(rights).filter(|(a, b)| a != b).collect();
        Ok(match differing[..] {
            [(a, b)] if head == other && self.builder.terms.type_of(a) == TypeId::CMD => {
                Some([a, b])
            }
            _ => None,
        })
    }
}
