//! The tables that the method `replay` reads; `isabelle/replay/evidence.ML` describes the format.

use crate::notation::{base_name, is_local, target, type_constructor, type_variable};
use crate::writer::{Scope, Stated, Writer};
use crate::{Error, Result, linear, nodes, rewrite};
use rgcert_checker::certificate::{Fact, Proof};
use rgcert_checker::names::is_name_character;
use rgcert_checker::rules::{Rule, Statement, Summands};
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use std::fmt::Display;

/// Nearly every row is longer.
const LEAST_ROW_BYTES: usize = 12;

/// A node, and what is still to be done to its conclusion.
#[derive(Clone, Default)]
pub struct Goal {
    pub node: u32,
    /// Assumptions to apply the implication to, in order.
    pub antecedents: Vec<TermId>,
    /// Whether the equation is wanted the other way round.
    pub flipped: bool,
}

impl From<u32> for Goal {
    fn from(node: u32) -> Self {
        Self { node, ..Self::default() }
    }
}

/// The arguments of the method.
#[derive(Serialize)]
pub struct Replay {
    number: usize,
    facts: Vec<String>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Source {
    /// Found by its name.
    Named(String),
    /// The next fact in the method's list.
    Listed(String),
    Linear(String),
}

struct Tables<'w, 'a> {
    writer: &'w mut Writer<'a>,
    scope: &'w Scope,
    /// The words of the user's hint.
    mentioned: FxHashSet<String>,
    types: Vec<String>,
    terms: Vec<String>,
    laws: Vec<String>,
    nodes: Vec<String>,
    type_rows: FxHashMap<TypeId, usize>,
    term_rows: FxHashMap<TermId, usize>,
    law_rows: FxHashMap<String, usize>,
    node_rows: FxHashMap<u32, usize>,
    assumption_rows: FxHashMap<TermId, usize>,
    listed: Vec<String>,
}

impl Writer<'_> {
    /// The Isabelle fact that stands for a node in this scope.
    pub fn stated(&self, node: u32, scope: &Scope) -> Option<Stated> {
        let proved = scope.proved.get(&self.sequent(node).conclusion);
        let proved = proved.map(|name| Stated { name: name.clone(), premises: Vec::new() });
        proved.or_else(|| scope.general.get(&node).or(self.provisos.get(&node)).cloned())
    }

    /// Adds a line of evidence for the goal. Theorems, stated nodes, assumptions and the laws that
    /// `hint` mentions are listed, and other laws are found by name.
    pub fn replay(&mut self, goal: &Goal, scope: &Scope, hint: &str) -> Result<Replay> {
        let sheltered = self.under_fixed_variables(goal.node, scope);
        let stated = |writer: &Self, node| match sheltered.contains(&node) {
            true => writer.provisos.get(&node).cloned(),
            false => writer.stated(node, scope),
        };
        let order = self.nodes_below(&[goal.node], |node| stated(self, node).is_some());
        let words = hint.split(|it| !is_name_character(it) && it != '-');
        let mentioned = words.map(|word| word.replace('_', "-")).collect();
        let mut tables = Tables::new(self, scope, mentioned);
        for node in order {
            let row = match stated(tables.writer, node) {
                Some(fact) => tables.cut(fact, tables.writer.sequent(node).conclusion)?,
                None => tables.rule(node)?,
            };
            tables.node_rows.insert(node, row);
        }
        tables.conclude(goal)?;
        let Tables { types, terms, laws, nodes, listed, .. } = tables;
        let line = [types, terms, laws, nodes].map(|rows| rows.join(",")).join("|");
        self.spend(line.len())?;
        self.evidence.push(line);
        self.listed.extend(listed.iter().cloned());
        Ok(Replay { number: self.evidence.len(), facts: listed })
    }

    /// The nodes from which a variable of the scope is generalised. No local fact can stand for
    /// one, because it carries the scope's assumptions about that variable.
    fn under_fixed_variables(&self, root: u32, scope: &Scope) -> FxHashSet<u32> {
        let premise = |node| {
            let (variable, premise) = self.generalisation(node)?;
            scope.fixed.contains(&variable).then_some(premise)
        };
        let is_stated = |node| self.stated(node, scope).is_some();
        let nodes = self.nodes_below(&[root], is_stated).into_iter();
        let premises: Vec<_> = nodes.filter(|&node| !is_stated(node)).filter_map(premise).collect();
        self.nodes_below(&premises, |node| self.provisos.contains_key(&node)).into_iter().collect()
    }
}

fn list<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    if items.is_empty() { "-".into() } else { items.join(":") }
}

fn push(table: &mut Vec<String>, row: String) -> usize {
    table.push(row);
    table.len() - 1
}

impl<'w, 'a> Tables<'w, 'a> {
    fn new(writer: &'w mut Writer<'a>, scope: &'w Scope, mentioned: FxHashSet<String>) -> Self {
        Self {
            writer,
            scope,
            mentioned,
            types: Vec::new(),
            terms: Vec::new(),
            laws: Vec::new(),
            nodes: Vec::new(),
            type_rows: FxHashMap::default(),
            term_rows: FxHashMap::default(),
            law_rows: FxHashMap::default(),
            node_rows: FxHashMap::default(),
            assumption_rows: FxHashMap::default(),
            listed: Vec::new(),
        }
    }

    fn ty(&mut self, id: TypeId) -> usize {
        if let Some(&row) = self.type_rows.get(&id) {
            return row;
        }
        let shape = self.writer.terms.types.get(id);
        let constructor = type_constructor(shape).unwrap_or_default();
        let variable = type_variable(shape).unwrap_or_default();
        let row = match shape {
            Type::State => "state".into(),
            Type::Cmd => "command".into(),
            Type::Param(_) => format!("any {variable}"),
            Type::ValueParam(_) => format!("value {variable}"),
            Type::Set(element) | Type::Array(element) => {
                format!("type {constructor} {}", self.types(&[element]))
            }
            Type::Fun(from, to) => format!("type {constructor} {}", self.types(&[from, to])),
            _ => format!("type {constructor} -"),
        };
        self.type_rows.insert(id, self.types.len());
        push(&mut self.types, row)
    }

    fn types(&mut self, ids: &[TypeId]) -> String {
        list(ids.iter().map(|&id| self.ty(id)))
    }

    fn term(&mut self, id: TermId) -> Result<usize> {
        if let Some(&row) = self.term_rows.get(&id) {
            return Ok(row);
        }
        let terms = &self.writer.terms;
        let ty = terms.type_of(id);
        let row = match terms.get(id) {
            Term::Builtin(..) => {
                let target = target(terms.builtin_name(id).unwrap_or_default())?;
                let name = if is_local(target) { base_name(target) } else { target };
                format!("c {name} {}", self.ty(ty))
            }
            Term::Free(..) if !self.scope.fixed.contains(&id) => format!("f {}", self.ty(ty)),
            Term::Free(..) | Term::Declared(_) => {
                let ty = self.ty(ty);
                format!("c {} {ty}", self.writer.variables[&id])
            }
            Term::Bound(index, _) => format!("b {index}"),
            Term::Number(_) => format!("n {}", list(terms.as_number(id))),
            Term::App(function, argument) => {
                let kind = if terms.is_closed(id) { 'A' } else { 'a' };
                format!("{kind} {} {}", self.term(function)?, self.term(argument)?)
            }
            Term::Lam(from, body) => format!("l {} {}", self.ty(from), self.term(body)?),
        };
        self.term_rows.insert(id, self.terms.len());
        Ok(push(&mut self.terms, row))
    }

    fn terms(&mut self, ids: &[TermId]) -> Result<String> {
        Ok(list(ids.iter().map(|&id| self.term(id)).collect::<Result<Vec<_>>>()?))
    }

    fn law(&mut self, source: Source, statement: &Statement) -> Result<usize> {
        let types = self.types(&statement.type_params);
        let (params, premises) = (self.terms(&statement.params)?, self.terms(&statement.premises)?);
        let conclusion = self.term(statement.conclusion)?;
        let origin = match &source {
            Source::Named(name) => format!("named {name}"),
            Source::Listed(_) => "listed".into(),
            Source::Linear(factors) => format!("linear {factors}"),
        };
        let row = format!("{types} {params} {premises} {conclusion} {origin}");
        Ok(*self.law_rows.entry(row).or_insert_with_key(|row| {
            if let Source::Listed(name) = source {
                self.listed.push(name);
            }
            push(&mut self.laws, row.clone())
        }))
    }

    fn instance(
        &mut self,
        law: usize,
        types: &[TypeId],
        terms: &[TermId],
        premises: &[usize],
    ) -> Result<usize> {
        let row =
            format!("i {law} {} {} {}", self.types(types), self.terms(terms)?, list(premises));
        Ok(push(&mut self.nodes, row))
    }

    fn assume(&mut self, formula: TermId) -> Result<usize> {
        let row = format!("a {}", self.term(formula)?);
        Ok(*self.assumption_rows.entry(formula).or_insert_with(|| push(&mut self.nodes, row)))
    }

    fn cut(&mut self, Stated { name, premises }: Stated, conclusion: TermId) -> Result<usize> {
        let assumed = premises.iter().map(|&premise| self.assume(premise));
        let assumed = assumed.collect::<Result<Vec<_>>>()?;
        let statement = Statement { type_params: vec![], params: vec![], premises, conclusion };
        let law = self.law(Source::Listed(name), &statement)?;
        self.instance(law, &[], &[], &assumed)
    }

    fn is_listed(&self, fact: &Fact) -> bool {
        let stem = fact.name.split('.').next().unwrap_or_default();
        match fact.proof {
            Proof::Theorem(_) => true,
            Proof::Declared => false,
            Proof::Trusted | Proof::Library(_) => self.mentioned.contains(&stem.replace('_', "-")),
        }
    }

    fn rule(&mut self, node: u32) -> Result<usize> {
        let theory = self.writer.theory;
        let rule = &theory.rules().get(node);
        let premises: Vec<_> = rule.premises().iter().map(|node| self.node_rows[node]).collect();
        let conclusion = |at: usize| nodes::sequent(theory, rule.premises()[at]).conclusion;
        let term = |row| nodes::term(theory, row);
        let row = match *rule {
            Rule::Law(index, ref types, ref terms, _) => {
                let fact = &theory.facts()[index as usize];
                let name = self.writer.facts[&(index as usize)].clone();
                let source = if self.is_listed(fact) { Source::Listed } else { Source::Named };
                let law = self.law(source(name), &fact.statement)?;
                let types: Vec<_> = types.iter().map(|&row| nodes::ty(theory, row)).collect();
                let terms: Vec<_> = terms.iter().copied().map(term).collect();
                return self.instance(law, &types, &terms, &premises);
            }
            Rule::Rewrite(ref paths, _) => {
                // One node may have millions of steps, and the size of a line is known only later.
                if LEAST_ROW_BYTES * (self.nodes.len() + paths.len()) > self.writer.bytes_left {
                    return Err(Error::ExportTooLarge);
                }
                let (mut row, mut formula) = (premises[0], conclusion(0));
                for (at, &path) in (1..).zip(paths) {
                    let step =
                        rewrite::step(&mut self.writer.terms, formula, path, conclusion(at))?;
                    let law = self.law(Source::Named(step.law.into()), &step.statement)?;
                    row = self.instance(law, &step.types, &step.terms, &[premises[at], row])?;
                    formula = step.conclusion;
                }
                return Ok(row);
            }
            Rule::Linear(Summands(ref coefficients, _)) => {
                let inequalities: Vec<_> = (0..premises.len()).map(conclusion).collect();
                let (statement, atoms) = linear::law(&mut self.writer.terms, &inequalities)?;
                let law = self.law(Source::Linear(list(coefficients)), &statement)?;
                return self.instance(law, &[], &atoms, &premises);
            }
            Rule::Assume(formula) => return self.assume(term(formula)),
            Rule::Discharge(formula, _) => {
                format!("d {} {}", self.term(term(formula))?, premises[0])
            }
            Rule::Generalise(variable, _) => {
                format!("g {} {}", self.term(term(variable))?, premises[0])
            }
            Rule::Hole(_) => unreachable!("a fact that rests on a hole is not exported"),
        };
        Ok(push(&mut self.nodes, row))
    }

    /// Adds the last rows: from the goal's node to the goal, under the scope's own assumptions.
    fn conclude(&mut self, goal: &Goal) -> Result<()> {
        let mut row = self.node_rows[&goal.node];
        for &antecedent in &goal.antecedents {
            let assumed = self.assume(antecedent)?;
            row = push(&mut self.nodes, format!("m {row} {assumed}"));
        }
        if goal.flipped {
            row = push(&mut self.nodes, format!("s {row}"));
        }
        let open = self.writer.sequent(goal.node).assumptions;
        for (formula, name) in &self.scope.assumptions {
            let is_open = open.contains(formula) || goal.antecedents.contains(formula);
            if is_open && self.assumption_rows.remove(formula).is_some() {
                let discharge = format!("d {} {row}", self.term(*formula)?);
                let discharged = push(&mut self.nodes, discharge);
                let fact = self.cut(Stated { name: name.clone(), premises: vec![] }, *formula)?;
                row = push(&mut self.nodes, format!("m {discharged} {fact}"));
            }
        }
        Ok(())
    }
}
