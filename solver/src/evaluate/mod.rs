//! Evaluating a formula on concrete values, to confirm a counterexample.
//!
//! This shares nothing with the search and uses no law. It is three-valued: what it cannot work
//! out, such as a claim about all of infinitely many states, is unknown and confirms nothing.

mod blame;
mod expressions;
mod logic;
mod mathematics;
mod operators;
mod relations;
mod report;
mod unbounded;
mod value;

pub use blame::failing_conjunct;
pub use mathematics::constant;
pub use operators::operate;
pub use relations::INTOLERANCE;
pub use value::{Table, Value};

use super::Counterexample;
use super::budget::{Budget, Searched};
use crate::builder::{Builder, Thm};
use crate::limits::Level;
use report::Finding;
use rgcert_checker::{Term, TermId, Terms, TypeId};
use std::collections::{BTreeMap, BTreeSet};
use value::{Scope, signature};

/// The most subterms that one confirmation may visit.
pub const FUEL: usize = 60_000;

pub enum Refutation {
    Confirmed(Counterexample),
    Failed,
    OutOfFuel,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    /// For constants and free variables. One without a table has the simplest value everywhere.
    pub tables: BTreeMap<TermId, Table>,
    /// The values at which a quantifier is tried. Of an abstract type, they are all there are.
    pub known: BTreeMap<TypeId, Vec<Value>>,
}

struct Evaluator<'a> {
    builder: &'a Builder,
    terms: &'a Terms,
    model: &'a Model,
    fuel: usize,
    /// Why the formulas evaluated so far came out as they did.
    findings: Vec<Finding>,
    consulted: BTreeSet<TermId>,
}

/// A counterexample, if the model makes the facts true and the goal false.
pub fn refute(
    builder: &mut Builder,
    model: &Model,
    facts: &[Thm],
    goal: TermId,
    fuel: usize,
    budget: &mut Budget,
) -> Searched<Refutation> {
    let (terms, scope) = (&builder.terms, Scope::default());
    let (findings, consulted) = Default::default();
    let mut evaluator = Evaluator { builder, terms, model, fuel, findings, consulted };
    // A fact that assumes nothing is a theorem, and true of any values.
    let mut assumed = facts.iter().filter(|&&fact| !builder.assumptions(fact).is_empty());
    let is_confirmed = assumed
        .all(|&fact| evaluator.evaluate(builder.conclusion(fact), &scope) == Value::Bool(true))
        && {
            evaluator.findings.clear();
            evaluator.evaluate(goal, &scope) == Value::Bool(false)
        };
    // With more fuel, the report on the same values may be a better one.
    let is_cut_short = evaluator.fuel == 0 && fuel < FUEL;
    if !is_confirmed || is_cut_short {
        budget.spend(2 * (fuel - evaluator.fuel))?;
        return Ok(if is_cut_short { Refutation::OutOfFuel } else { Refutation::Failed });
    }
    evaluator.fuel += FUEL - fuel;
    let mut counterexample = evaluator.report(goal);
    let culprit = evaluator.findings.iter().find_map(|finding| match finding {
        Finding::Culprit(expression) => Some(*expression),
        _ => None,
    });
    if let Some((culprit, reason)) = culprit.zip(counterexample.reason.as_mut()) {
        let shown = builder.terms.is_closed(culprit).then(|| builder.terms.show(culprit));
        let subject = shown.transpose()?.map_or("an expression".into(), |it| format!("`{it}`"));
        *reason = format!("{subject} {reason}");
    }
    Ok(Refutation::Confirmed(counterexample))
}

/// The value of a closed term in the model.
pub fn shown(builder: &Builder, model: &Model, term: TermId) -> String {
    let (terms, (findings, consulted)) = (&builder.terms, Default::default());
    let mut evaluator = Evaluator { builder, terms, model, fuel: FUEL, findings, consulted };
    let value = evaluator.evaluate(term, &Scope::default());
    evaluator.show(&value)
}

/// The value of a closed term in the model, when it is applied to the arguments.
pub fn value_in(builder: &Builder, model: &Model, term: TermId, arguments: &[Value]) -> Value {
    let (terms, (findings, consulted)) = (&builder.terms, Default::default());
    let mut evaluator = Evaluator { builder, terms, model, fuel: 20 * FUEL, findings, consulted };
    let function = evaluator.evaluate(term, &Scope::default());
    evaluator.call(&function, arguments)
}

impl Evaluator<'_> {
    fn burn(&mut self, fuel: usize) -> bool {
        self.fuel = self.fuel.saturating_sub(fuel);
        self.fuel > 0
    }

    fn evaluate(&mut self, term: TermId, scope: &Scope) -> Value {
        let Ok(_level) = Level::enter() else { return Value::Unknown };
        match self.terms.get(term) {
            _ if !self.burn(1) => Value::Unknown,
            Term::Bound(index, _) => {
                scope.iter().rev().nth(index as usize).cloned().unwrap_or(Value::Unknown)
            }
            Term::Number(_) => self
                .terms
                .as_number(term)
                .map_or(Value::Unknown, |it| Value::Int(it.clone().into())),
            Term::Lam(..) => Value::Suspended(term, scope.clone()),
            Term::App(..) => self.evaluate_application(term, scope),
            _ => {
                match self.builder.definition(term).or_else(|| self.builder.recursive_body(term)) {
                    Some(body) => self.evaluate(body, &Scope::default()),
                    None => self.call(&Value::Partial(term, Vec::new()), &[]),
                }
            }
        }
    }

    fn evaluate_application(&mut self, term: TermId, scope: &Scope) -> Value {
        let (head, arguments) = self.terms.spine(term);
        match (self.terms.builtin_name(head), &arguments[..]) {
            (Some(_), _) if self.terms.type_of(term) == TypeId::EXPR => {
                Value::Suspended(term, scope.clone())
            }
            (Some(name @ ("and" | "or" | "implies")), &[a, b]) => {
                let truth = |term| move |this: &mut Self| this.evaluate(term, scope).truth();
                self.connect(name, truth(a), truth(b)).into()
            }
            (Some("if_else"), &[condition, a, b]) => self.conditional([condition, a, b], scope),
            (Some(name @ ("forall" | "exists")), &[body]) => {
                let function = self.evaluate(body, scope);
                let (ty, variable) = (self.terms.type_of(body), self.terms.binder_name(body));
                self.quantifier(name == "forall", &function, ty, variable).into()
            }
            _ => {
                let function = self.evaluate(head, scope);
                let values: Vec<_> = arguments.iter().map(|&it| self.evaluate(it, scope)).collect();
                self.call(&function, &values)
            }
        }
    }

    fn call(&mut self, function: &Value, arguments: &[Value]) -> Value {
        match (function, arguments) {
            _ if !self.burn(1) => Value::Unknown,
            (Value::Partial(head, earlier), _) => {
                let (all, (types, result)) =
                    ([earlier, arguments].concat(), signature(self.terms, *head));
                if all.len() < types.len() {
                    return Value::Partial(*head, all);
                }
                match self.terms.builtin_name(*head) {
                    Some("recursion") => self.recursion(*head, &all),
                    Some(name) => self.builtin(name, &all, &types, result),
                    None => self.look_up(*head, &all, result),
                }
            }
            (_, []) => function.clone(),
            (Value::Suspended(lambda, scope), [first, rest @ ..]) => {
                let Term::Lam(_, body) = self.terms.get(*lambda) else { return Value::Unknown };
                let value = self.evaluate(body, &scope.iter().chain([first]).cloned().collect());
                if rest.is_empty() { value } else { self.call(&value, rest) }
            }
            _ => Value::Unknown,
        }
    }

    /// Whether a predicate or a relation holds.
    fn holds<const N: usize>(&mut self, predicate: &Value, arguments: [&Value; N]) -> Option<bool> {
        self.call(predicate, &arguments.map(Value::clone)).truth()
    }

    fn look_up(&mut self, head: TermId, arguments: &[Value], result: TypeId) -> Value {
        if let Ok(at) = self.terms.variables().binary_search(&head) {
            let [Value::Record(fields)] = arguments else { return Value::Unknown };
            return fields[at].clone();
        }
        self.consulted.insert(head);
        match self.model.tables.get(&head) {
            Some(table) => table.get(arguments),
            None => Value::simplest(self.terms, result),
        }
    }

    fn builtin(
        &mut self,
        name: &str,
        arguments: &[Value],
        types: &[TypeId],
        result: TypeId,
    ) -> Value {
        match (name, arguments) {
            ("and" | "or" | "implies", [a, b]) => {
                self.connect(name, |_| a.truth(), |_| b.truth()).into()
            }
            ("equal", [a, b]) => self.equal(a, b, types[0]).into(),
            ("unequal", [a, b]) => self.equal(a, b, types[0]).map(|it| !it).into(),
            ("forall" | "exists", [body]) => {
                self.quantifier(name == "forall", body, types[0], None).into()
            }
            ("set_sum", [function, set]) => self.sum(function, set),
            ("set_filter", [predicate, set]) => self.filter(predicate, set),
            ("embed", [value]) => value.clone().embedded(types[0]),
            ("project", [value]) => value.clone().projected(result),
            ("read", [name, state]) => self.read(name, state),
            ("value", [expression, state]) => self.value_of(expression, state),
            (
                "eq" | "type_of" | "booleans" | "id_on" | "update" | "invariant"
                | "single_reference",
                _,
            ) => self.about_expressions(name, arguments).into(),
            _ => match self.about_relations(name, arguments, types) {
                Some(truth) => truth.into(),
                None => {
                    let value = operate(name, arguments);
                    if let Value::Set(elements) = &value {
                        self.burn(elements.len() / 4);
                    }
                    value
                }
            },
        }
    }
}
