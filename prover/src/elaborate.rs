//! Going through the items of a source file, declaring and proving.

use crate::builder::{Builder, Fact, FactId, Origin, Stop};
use crate::catalogue::{Catalogue, Entry, spelling};
use crate::modules::{self, Module};
use crate::reasoning::{self, Refusal};
use crate::source::{Diagnostic, Problem, Source, Span};
use crate::syntax::ast::{self, Claim, Expr, Item, Name, Param, Theorem, Variable};
use crate::typing::{self, Scope, Typer, resolve_type};
use crate::{Certified, emit, library};
use rgcert_checker::certificate::{Kind, Notes, Proof};
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Default)]
pub struct Elaborator {
    pub builder: Builder,
    pub catalogue: Catalogue,
    pub diagnostics: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    scope: Scope,
    /// Every program variable, whether or not its declaration has been reached.
    variables: FxHashMap<String, TermId>,
    theorem_names: FxHashSet<String>,
}

/// Without `proofs`, every proof is taken to be a hole.
pub fn certify(source: &Arc<Source>, proofs: bool) -> Result<Certified, Vec<Diagnostic>> {
    let modules = modules::load(source).map_err(|error| vec![error])?;
    let (builder, catalogue) = library::load();
    let mut elaborator = Elaborator { builder, catalogue, ..Elaborator::default() };
    let theory =
        modules.last().map(|module| &module.file.theory).expect("the file itself is loaded");
    let stopped =
        |stop: Stop| vec![Problem::unusable(theory.span, stop.to_string()).in_source(source)];

    // A frame speaks of all variables, so the state is fixed before anything is proved.
    for module in &modules {
        elaborator
            .declare_variables(module)
            .map_err(|problem| vec![problem.in_source(&module.source)])?;
    }
    elaborator.builder.close_state().map_err(stopped)?;
    let mut theorems = Vec::new();
    for (module, item) in modules.iter().flat_map(Module::items) {
        let imported = !Arc::ptr_eq(&module.source, source);
        match elaborator.item(module, item, imported, proofs) {
            Ok(facts) => theorems.extend(facts.into_iter().filter(|_| !imported)),
            Err(problem) => {
                elaborator.diagnostics.push(problem.in_source(&module.source));
                break;
            }
        }
    }
    if !elaborator.diagnostics.is_empty() {
        return Err(elaborator.diagnostics);
    }
    let certificate =
        emit::certificate(&mut elaborator.builder, &theory.text, &theorems, Proof::Theorem)
            .map_err(stopped)?;
    Ok(Certified { certificate, warnings: elaborator.warnings })
}

fn at(span: Span) -> impl Fn(Stop) -> Problem {
    move |stop| Problem::unusable(span, stop.to_string())
}

fn declared_twice(name: &Name) -> Problem {
    Problem::unusable(name.span, format!("`{}` is already declared", name.text))
}

impl Elaborator {
    /// Different files may declare the same variable, with the same type.
    fn declare_variables(&mut self, module: &Module) -> Result<(), Problem> {
        let mut own = FxHashSet::default();
        for item in &module.file.items {
            let Item::Variables(variables) = item else { continue };
            for Variable { name, is_family, ty } in variables {
                let kind = if *is_family { Kind::Family } else { Kind::Variable };
                let ty = resolve_type(&mut self.builder.terms.types, ty)?;
                let earlier = self
                    .builder
                    .declarations
                    .iter()
                    .filter(|_| self.variables.contains_key(&name.text));
                match earlier.into_iter().find(|earlier| earlier.name == name.text) {
                    _ if !own.insert(&name.text) => return Err(declared_twice(name)),
                    Some(earlier) if (earlier.ty, earlier.kind) != (ty, kind) => {
                        return Err(declared_twice(name));
                    }
                    Some(_) => {}
                    None => {
                        let variable =
                            self.builder.declare(&name.text, ty, kind).map_err(at(name.span))?;
                        self.variables.insert(name.text.clone(), variable);
                    }
                }
            }
        }
        Ok(())
    }

    /// An error in a declaration ends the run. One in a theorem is recorded, and the run goes on.
    fn item(
        &mut self,
        module: &Module,
        item: &Item,
        imported: bool,
        proofs: bool,
    ) -> Result<Vec<FactId>, Problem> {
        match item {
            Item::Variables(variables) => {
                let named = |variable: &Variable| {
                    (variable.name.text.clone(), self.variables[&variable.name.text])
                };
                self.scope.declared.extend(variables.iter().map(named));
            }
            Item::Constants(constants) => {
                for Param { name, ty } in constants {
                    let ty = resolve_type(&mut self.builder.terms.types, ty)?;
                    self.declare(name, ty, Kind::Constant)?;
                }
            }
            Item::Definition { name, params, ty, body } => {
                let body = self.definition(params, ty.as_ref(), body)?;
                self.declare(name, self.builder.terms.type_of(body), Kind::Definition(body))?;
            }
            Item::Theorem(theorem) => {
                let name = &theorem.claim.name;
                if !theorem
                    .claim
                    .instances()
                    .iter()
                    .all(|instance| self.theorem_names.insert(spelling(&instance.0)))
                {
                    return Err(declared_twice(name));
                }
                let facts = self.theorem(module, theorem, proofs);
                if let Some(fact) = facts.first().filter(|_| proofs && !imported) {
                    // A warning is a courtesy, so a limit met on the way to it is no error.
                    let warning =
                        reasoning::vacuity(&mut self.builder, &theorem.claim, &fact.statement);
                    self.warnings
                        .extend(warning.ok().flatten().map(|it| it.in_source(&module.source)));
                }
                return Ok(facts
                    .into_iter()
                    .map(|fact| self.add_theorem(module, fact, imported))
                    .collect());
            }
            Item::Builtins(_) | Item::Given(..) => {
                let span = if let Item::Given(_, claim) = item {
                    claim.name.span
                } else {
                    module.file.theory.span
                };
                return Err(Problem::unusable(
                    span,
                    "a theory cannot add axioms or built-in constants",
                ));
            }
        }
        Ok(Vec::new())
    }

    fn add_theorem(&mut self, module: &Module, mut fact: Fact, imported: bool) -> FactId {
        let name = fact.name.clone();
        if imported {
            // In the certificate it stands among the library's laws, whose names it must avoid.
            fact.name = format!("{}.{name}", module.file.theory.text);
        }
        let fact = self.builder.add_fact(fact);
        self.catalogue.add(Entry { name, fact, topic: None });
        fact
    }

    fn declare(&mut self, name: &Name, ty: TypeId, kind: Kind) -> Result<(), Problem> {
        if self.builder.terms.is_declared(&name.text) {
            return Err(declared_twice(name));
        }
        let constant = self.builder.declare(&name.text, ty, kind).map_err(at(name.span))?;
        self.scope.declared.insert(name.text.clone(), constant);
        Ok(())
    }

    fn definition(
        &mut self,
        params: &[Param],
        ty: Option<&ast::Type>,
        body: &Expr,
    ) -> Result<TermId, Problem> {
        self.scope.locals.clear();
        let variables = typing::parameters(&mut self.builder, &mut self.scope, params)?;
        let ty = ty.map(|ty| resolve_type(&mut self.builder.terms.types, ty)).transpose()?;
        let mut term = Typer::any(&mut self.builder, &mut self.scope, body, ty)?;
        for (variable, param) in variables.into_iter().zip(params).rev() {
            term = self
                .builder
                .terms
                .bind(variable, term)
                .map_err(Stop::from)
                .map_err(at(body.span))?;
            self.builder.terms.name_binder(term, &param.name.text);
        }
        Ok(term)
    }

    /// Leaves the parameters in scope, for the proof.
    pub(crate) fn statement(
        &mut self,
        claim: &Claim,
        operator: Option<&'static str>,
    ) -> Result<Statement, Problem> {
        self.builder.reset_fresh_names();
        self.scope.locals.clear();
        self.scope.operator = operator;
        typing::statement(&mut self.builder, &mut self.scope, claim)
    }

    /// A fact for each instance of the theorem. A proof that fails leaves a hole, so that later
    /// theorems are still checked.
    pub(crate) fn theorem(
        &mut self,
        module: &Module,
        theorem: &Theorem,
        proofs: bool,
    ) -> Vec<Fact> {
        let mut facts = Vec::new();
        for (name, operator) in theorem.claim.instances() {
            let mut problems = Vec::new();
            match self.instance(module, theorem, operator, proofs, &mut problems) {
                Ok((statement, origin, notes)) => {
                    facts.push(Fact { name: name.clone(), statement, origin, notes })
                }
                Err(problem) => {
                    self.catalogue.mark_broken(&name);
                    problems.push(problem);
                }
            }
            let diagnostic = |problem: Problem| Diagnostic {
                theorem: Some(name.clone()),
                ..problem.in_source(&module.source)
            };
            self.diagnostics.extend(problems.into_iter().map(diagnostic));
        }
        facts
    }

    fn instance(
        &mut self,
        module: &Module,
        theorem: &Theorem,
        operator: Option<&'static str>,
        proofs: bool,
        problems: &mut Vec<Problem>,
    ) -> Result<(Statement, Origin, Notes), Problem> {
        let statement = self.statement(&theorem.claim, operator)?;
        if proofs {
            let setting = reasoning::Setting { catalogue: &self.catalogue, source: &module.source };
            match reasoning::prove(&mut self.builder, &mut self.scope, setting, theorem, &statement)
            {
                Ok((root, notes)) => return Ok((statement, Origin::Proved(root), notes)),
                Err(Refusal(found)) => problems.extend(found),
            }
        }
        let span = theorem.claim.name.span;
        let formula =
            statement.formula(&mut self.builder.terms).map_err(Stop::from).map_err(at(span))?;
        let hole = self.builder.hole(formula).map_err(at(span))?;
        let assumptions = theorem.claim.assumes.iter().map(|(name, _)| name.text.clone()).collect();
        let notes =
            Notes { place: Some(module.source.place(span)), assumptions, ..Notes::default() };
        Ok((statement, Origin::Proved(hole), notes))
    }
}
