//! Going through the items of a source: first all declarations and statements, then the proofs.

use crate::catalogue::{Catalogue, Entry, spelling};
use crate::emit::{self, Detached, Wanted};
use crate::limits::{FAILURES, VARIABLES};
use crate::modules::{self, Module};
use crate::problem;
use crate::proving::{Surroundings, Task};
use crate::source::{Diagnostic, Problem, Source};
use crate::typing::{self, Scope, Typer, resolve_type};
use crate::{Certified, Options, library};
use rgcert_checker::certificate::{Kind, Notes, Proof};
use rgcert_checker::rules::Statement;
use rgcert_checker::{Certificate, TermId, TypeId};
use rgcert_solver::builder::{Builder, Common, Fact, Origin, Outline, Stop};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{self, Claim, Expr, Item, Name, Param, Theorem, Variable};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Default)]
struct Elaborator<'a> {
    builder: Builder,
    catalogue: Catalogue,
    scope: Scope,
    /// Every program variable, whether or not its declaration has been reached.
    variables: FxHashMap<&'a str, (TermId, TypeId, Kind)>,
    theorem_names: FxHashSet<String>,
    tasks: Vec<Task<'a>>,
    /// Each with the number of tasks that stand before it.
    errors: Vec<(usize, Diagnostic)>,
}

type Errors = Vec<Diagnostic>;

pub fn certify(source: &Arc<Source>, options: &Options) -> Result<Certified, Errors> {
    let modules = modules::load(source).map_err(|error| vec![error])?;
    let (elaborator, common) = Elaborator::outline(&modules)?;
    let Elaborator { builder, catalogue, scope, tasks, mut errors, .. } = elaborator;
    let outline = Arc::new(Outline { builder, common });
    let surroundings = Surroundings { outline, scope: &scope, catalogue: &catalogue, options };
    let verdicts = surroundings.prove_all(&tasks).map_err(|fault| in_theory(&modules, fault))?;
    if let Some(unchecked) = tasks.get(verdicts.len()) {
        let message = format!("{FAILURES} theorems have failed, so the rest are not checked");
        let problem = problem::refused(unchecked.theorem.claim.name.span, message);
        errors.push((verdicts.len(), problem.in_source(&unchecked.module.source)));
    }

    let (mut proofs, mut warnings) = (Vec::new(), Vec::new());
    for (at, (task, verdict)) in tasks.iter().zip(verdicts).enumerate() {
        match verdict {
            Ok(proved) => {
                warnings.extend(proved.warning.map(|it| it.in_source(&task.module.source)));
                proofs.push((task, proved.proof));
            }
            Err(refusal) => {
                let located = |problem| (at, in_theorem(task.module, &task.name, problem));
                errors.extend(refusal.problems.into_iter().map(located));
            }
        }
    }
    require_none(errors)?;
    if tasks.iter().all(|task| task.is_imported) {
        return Err(in_theory(&modules, "it states no theorem, so there is nothing to check"));
    }

    // An imported theorem is left out unless something later uses it.
    let (mut wanted, mut cited) = (Vec::new(), FxHashSet::default());
    for (task, proof) in proofs.into_iter().rev() {
        if !task.is_imported || cited.contains(&task.fact) {
            cited.extend(proof.citations());
            let entry = if task.is_imported { Proof::Library } else { Proof::Theorem };
            wanted.push(Wanted { fact: task.fact, entry, proof: Some(proof) });
        }
    }
    let (builder, name) = (&surroundings.outline.builder, &own(&modules).file.theory.text);
    Ok(Certified {
        certificate: emit::certificate(builder, name, wanted.into_iter().rev()),
        warnings,
    })
}

pub fn statements(source: &Arc<Source>) -> Result<Certificate, Errors> {
    let modules = modules::load(source).map_err(|error| vec![error])?;
    let (Elaborator { mut builder, tasks, errors, .. }, _) = Elaborator::outline(&modules)?;
    require_none(errors)?;
    let mut wanted = Vec::new();
    // A hole has no steps to name, and this builder has the names of all theorems.
    builder.named_lambdas.clear();
    for task in tasks.iter().filter(|task| !task.is_imported) {
        let (fact, Fact { statement, notes, .. }) = (task.fact, builder.fact(task.fact).clone());
        let formula = statement.formula(&mut builder.terms).map_err(Stop::from);
        let hole = formula.and_then(|it| builder.hole(it)).map_err(|it| in_theory(&modules, it))?;
        let proof = Some(Detached::extract(&builder, hole, notes));
        wanted.push(Wanted { fact, entry: Proof::Theorem, proof });
    }
    Ok(emit::certificate(&builder, &own(&modules).file.theory.text, wanted))
}

fn require_none(mut errors: Vec<(usize, Diagnostic)>) -> Result<(), Errors> {
    errors.sort_by_key(|error| error.0);
    if errors.is_empty() { Ok(()) } else { Err(errors.into_iter().map(|it| it.1).collect()) }
}

fn own(modules: &[Module]) -> &Module {
    modules.last().expect("the file itself is loaded")
}

fn in_theory(modules: &[Module], message: impl ToString) -> Errors {
    let Module { source, file } = own(modules);
    vec![problem::unusable(file.theory.span, message.to_string()).in_source(source)]
}

pub fn in_theorem(module: &Module, theorem: &str, problem: Problem) -> Diagnostic {
    Diagnostic { theorem: Some(theorem.into()), ..problem.in_source(&module.source) }
}

/// The statement, and the same as it is written. Leaves the parameters in scope, for the proof.
pub fn statement(
    builder: &mut Builder,
    scope: &mut Scope,
    claim: &Claim,
    operator: Option<&'static str>,
) -> Result<(Statement, Statement), Problem> {
    builder.reset_fresh_names();
    scope.locals.clear();
    scope.operator = operator;
    let written = typing::statement_as_written(builder, scope, claim)?;
    Ok((builder.erase_statement_names(&written).map_err(at(claim.name.span))?, written))
}

fn at(span: Span) -> impl Fn(Stop) -> Problem {
    move |stop| problem::unusable(span, stop.to_string())
}

fn declared_twice(name: &Name) -> Problem {
    problem::unusable(name.span, format!("`{}` is already declared", name.text))
}

impl<'a> Elaborator<'a> {
    fn outline(modules: &'a [Module]) -> Result<(Self, Common), Errors> {
        let (builder, catalogue) = library::builder();
        let mut elaborator = Self { builder, catalogue, ..Self::default() };
        // A frame speaks of all variables, so the state is fixed before anything else.
        for module in modules {
            let declared = elaborator.declare_variables(module);
            declared.map_err(|problem| vec![problem.in_source(&module.source)])?;
        }
        elaborator.builder.close_state().map_err(|stop| in_theory(modules, stop))?;
        let common = elaborator.builder.common();
        for (module, item) in modules.iter().flat_map(Module::items) {
            let is_imported = !std::ptr::eq(module, own(modules));
            if let Err(problem) = elaborator.item(module, item, is_imported) {
                elaborator.errors.push((elaborator.tasks.len(), problem.in_source(&module.source)));
                break;
            }
        }
        Ok((elaborator, common))
    }

    /// Different files may declare the same variable, with the same type.
    fn declare_variables(&mut self, module: &'a Module) -> Result<(), Problem> {
        let mut own = FxHashSet::default();
        for item in &module.file.items {
            let Item::Variables(variables) = item else { continue };
            for Variable { name, is_family, ty } in variables {
                let kind = if *is_family { Kind::Family } else { Kind::Variable };
                let ty = resolve_type(&mut self.builder.terms.types, ty)?;
                match self.variables.get(name.text.as_str()) {
                    _ if !own.insert(&name.text) => return Err(declared_twice(name)),
                    Some(earlier) if (earlier.1, earlier.2) != (ty, kind) => {
                        return Err(declared_twice(name));
                    }
                    Some(_) => {}
                    None => {
                        let room = VARIABLES.allows(self.variables.len() + 1);
                        room.map_err(|fault| problem::unusable_for(name.span, fault))?;
                        let variable =
                            self.builder.declare(&name.text, ty, kind).map_err(at(name.span))?;
                        self.variables.insert(&name.text, (variable, ty, kind));
                    }
                }
            }
        }
        Ok(())
    }

    /// An error in a declaration ends the run. One in a theorem is recorded, and the run goes on.
    fn item(
        &mut self,
        module: &'a Module,
        item: &'a Item,
        is_imported: bool,
    ) -> Result<(), Problem> {
        let added_axiom =
            |span| problem::unusable(span, "a theory cannot add axioms or built-in constants");
        match item {
            Item::Variables(variables) => {
                for Variable { name, .. } in variables {
                    self.scope.declare(&name.text, self.variables[name.text.as_str()].0);
                }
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
            Item::Theorem(theorem) => self.theorem(module, theorem, is_imported)?,
            Item::Given(_, claim) => return Err(added_axiom(claim.name.span)),
            Item::Builtins(_) => return Err(added_axiom(module.file.theory.span)),
        }
        Ok(())
    }

    /// States each instance of the theorem, and leaves its proof for later.
    fn theorem(
        &mut self,
        module: &'a Module,
        theorem: &'a Theorem,
        is_imported: bool,
    ) -> Result<(), Problem> {
        let (claim, laws) = (&theorem.claim, self.catalogue.mark());
        if self.errors.len() >= FAILURES {
            let message = format!("{FAILURES} statements have errors, so the rest are not read");
            return Err(problem::unusable(claim.name.span, message));
        }
        for (name, operator) in claim.instances() {
            if !self.theorem_names.insert(spelling(&name)) {
                return Err(declared_twice(&claim.name));
            }
            let (statement, written) =
                match statement(&mut self.builder, &mut self.scope, claim, operator) {
                    Ok(statements) => statements,
                    Err(problem) => {
                        self.catalogue.mark_broken(&name);
                        self.errors.push((self.tasks.len(), in_theorem(module, &name, problem)));
                        continue;
                    }
                };
            // In the certificate an import stands among the library's laws, and avoids their names.
            let prefix =
                if is_imported { format!("{}.", module.file.theory.text) } else { "".into() };
            let (place, assumptions) =
                (module.source.place(problem::span(claim.name.span)), claim.assumptions());
            let notes = Notes { place: Some(place), assumptions, ..Notes::default() };
            let stated = Fact::new(prefix + &name, statement, Origin::Stated, notes);
            let stated = Fact { written: Some(written), ..stated };
            let (fact, declarations) = (self.builder.add_fact(stated), self.scope.declarations());
            self.catalogue.add(Entry { name: name.clone(), fact, topic: None });
            let task =
                Task { module, theorem, name, operator, fact, is_imported, declarations, laws };
            self.tasks.push(task);
        }
        Ok(())
    }

    fn declare(&mut self, name: &Name, ty: TypeId, kind: Kind) -> Result<(), Problem> {
        if self.builder.terms.is_declared(&name.text) {
            return Err(declared_twice(name));
        }
        let constant = self.builder.declare(&name.text, ty, kind).map_err(at(name.span))?;
        self.scope.declare(&name.text, constant);
        Ok(())
    }

    fn definition(
        &mut self,
        params: &[Param],
        ty: Option<&ast::Type>,
        body: &Expr,
    ) -> Result<TermId, Problem> {
        self.scope.locals.clear();
        self.scope.operator = None;
        let variables = typing::parameters(&mut self.builder, &mut self.scope, params)?;
        let ty = ty.map(|ty| resolve_type(&mut self.builder.terms.types, ty)).transpose()?;
        let mut term = Typer::any(&mut self.builder, &mut self.scope, body, ty)?;
        for (variable, param) in variables.into_iter().zip(params).rev() {
            term = self
                .builder
                .terms
                .bind_named(&param.name.text, variable, term)
                .map_err(Stop::from)
                .map_err(at(body.span))?;
        }
        Ok(term)
    }
}
