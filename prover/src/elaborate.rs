//! Going through the items of a source: first all declarations and statements, then the proofs.

use crate::catalogue::{Catalogue, Entry, Mark, spelling};
use crate::emit::{self, Detached, Wanted};
use crate::files::Files;
use crate::limits::{FAILURES, VARIABLES};
use crate::modules::{self, Module};
use crate::problem;
use crate::procedures::{Procedures, Site, Storage};
use crate::proving::{Claimed, Proved, Surroundings, Task};
use crate::recursion::Recursion;
use crate::source::{Diagnostic, Problem, Source};
use crate::typing::{self, Scope, resolve_type};
use crate::{Certified, Options, library, review};
use rgcert_checker::certificate::{Kind, Notes, Proof};
use rgcert_checker::rules::Statement;
use rgcert_checker::{Certificate, TermId, TypeId};
use rgcert_solver::builder::{Builder, Common, Fact, FactId, Origin, Outline, Stop};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Claim, Definition, Item, Name, Param, Theorem, Variable};
use rgcert_syntax::procedure::{self, Procedure};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Default)]
struct Elaborator<'a> {
    builder: Builder,
    catalogue: Catalogue,
    scope: Scope,
    /// Every program variable, whether or not its declaration has been reached.
    variables: FxHashMap<&'a str, (TermId, TypeId, Kind)>,
    variable_files: FxHashMap<&'a str, Vec<usize>>,
    procedures: Procedures<'a>,
    /// Where each variable, constant and definition is first declared, and each theorem stated.
    declared_at: FxHashMap<&'a str, Location<'a>>,
    stated_at: FxHashMap<String, Location<'a>>,
    /// The names of all variables, constants and definitions, also of those still to come.
    spelled: FxHashSet<&'a str>,
    /// The file of each procedure so far, and each file that has declared a ghost, with the ghost.
    procedure_files: FxHashMap<&'a str, usize>,
    ghosts: Vec<(usize, TermId)>,
    /// The position of the file being read.
    file: usize,
    tasks: Vec<Task<'a>>,
    /// Each with the number of tasks that stand before it.
    errors: Vec<(usize, Diagnostic)>,
}

type Errors = Vec<Diagnostic>;

type Location<'a> = (&'a Module, Span);

pub fn certify(source: &Arc<Source>, options: &Options) -> Result<Certified, Errors> {
    let modules = modules::load(source).map_err(|error| vec![error])?;
    let (elaborator, common) = Elaborator::outline(&modules)?;
    let Elaborator { builder, catalogue, scope, tasks, mut errors, .. } = elaborator;
    let outline = Arc::new(Outline { builder, common });
    let surroundings = Surroundings { outline, scope: &scope, catalogue: &catalogue, options };
    let verdicts = surroundings.prove_all(&tasks).map_err(|fault| in_theory(&modules, fault))?;
    if let Some(unchecked) = tasks.get(verdicts.len()) {
        let message = format!("{FAILURES} theorems have failed, so the rest are not checked");
        let problem = problem::refused(unchecked.span, message);
        errors.push((verdicts.len(), problem.in_source(&unchecked.module.source)));
    }

    let (mut proofs, mut failed) = (Vec::new(), FxHashSet::default());
    for (at, (task, verdict)) in tasks.iter().zip(verdicts).enumerate() {
        match verdict {
            Ok(proved) => proofs.push((task, proved)),
            // What is wrong in a procedure is wrong again for each call of it.
            Err(_)
                if task.is_lemma
                    && failed.contains(&(&task.module.source.path, task.span.start))
                    && matches!(task.claim, Claimed::Procedure(_)) => {}
            Err(refusal) => {
                failed.insert((&task.module.source.path, task.span.start));
                let located = |problem| (at, in_theorem(task.module, &task.name, problem));
                errors.extend(refusal.problems.into_iter().map(located));
            }
        }
    }
    // A text that was misread may be the cause of an error.
    let mut warnings = if options.warnings { scope.files.warnings() } else { Vec::new() };
    require_none(errors).map_err(|errors| [errors, warnings.clone()].concat())?;
    if tasks.iter().all(|task| task.is_lemma) {
        return Err(in_theory(&modules, "it states no theorem, so there is nothing to check"));
    }

    // A lemma is left out unless something later uses it.
    let (mut wanted, mut cited) = (Vec::new(), FxHashSet::default());
    let mut reviews = Vec::new();
    for (task, Proved { proof, review, .. }) in proofs.into_iter().rev() {
        let is_needed = !task.is_lemma || cited.contains(&task.fact);
        reviews.push((task, review, is_needed));
        if is_needed {
            cited.extend(proof.citations());
            let entry = if task.is_lemma { Proof::Library } else { Proof::Theorem };
            wanted.push(Wanted { fact: task.fact, entry, proof: Some(proof) });
        }
    }
    reviews.reverse();
    warnings.extend(review::warnings(&reviews));
    let (builder, name) = (&surroundings.outline.builder, &own(&modules).file.theory.text);
    Ok(Certified {
        certificate: emit::certificate(builder, name, wanted.into_iter().rev()),
        warnings,
    })
}

/// Gives `work` the statements of sources that are known to have no error, ready to be proved.
pub fn outline<T>(
    modules: &[Module],
    options: &Options,
    work: impl FnOnce(&Surroundings, &[Task]) -> Result<T, Errors>,
) -> Result<T, Errors> {
    let (Elaborator { builder, catalogue, scope, tasks, .. }, common) =
        Elaborator::outline(modules)?;
    let outline = Arc::new(Outline { builder, common });
    work(&Surroundings { outline, scope: &scope, catalogue: &catalogue, options }, &tasks)
}

pub fn statements(source: &Arc<Source>) -> Result<Certificate, Errors> {
    let modules = modules::load(source).map_err(|error| vec![error])?;
    let (Elaborator { mut builder, tasks, errors, .. }, _) = Elaborator::outline(&modules)?;
    require_none(errors)?;
    let mut wanted = Vec::new();
    // A hole has no steps to name, and this builder has the names of all theorems.
    builder.named_lambdas.clear();
    for task in tasks.iter().filter(|task| !task.is_lemma) {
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
    let Module { source, file, .. } = own(modules);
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

fn declared_twice(name: &Name, other: Option<&Location>) -> Problem {
    let other = other.map(|(module, span)| {
        let place = module.source.place(problem::span(*span));
        let path = module.source.path.display();
        format!("the other declaration is at {path}:{}:{}", place.line, place.column)
    });
    problem::unusable(name.span, format!("`{}` is already declared", name.text)).with(other)
}

impl<'a> Elaborator<'a> {
    fn outline(modules: &'a [Module]) -> Result<(Self, Common), Errors> {
        let (builder, catalogue) = library::builder();
        let mut elaborator = Self { builder, catalogue, ..Self::default() };
        // A frame speaks of all variables, so the state is fixed before anything else.
        for (file, module) in modules.iter().enumerate() {
            let declared = elaborator.declare_variables(file, module);
            declared.map_err(|problem| vec![problem.in_source(&module.source)])?;
        }
        for (_, item) in modules.iter().flat_map(Module::items) {
            elaborator.spelled.extend(item.declared_names().into_iter().map(|it| it.text.as_str()));
        }
        let storage = Storage::declare(&mut elaborator.builder, modules).map_err(|it| vec![it])?;
        elaborator.procedures = Procedures::new(storage);
        elaborator.builder.close_state().map_err(|stop| in_theory(modules, stop))?;
        let common = elaborator.builder.common();
        let files = Arc::new(Files::of(modules));
        for (file, module) in modules.iter().enumerate() {
            elaborator.enter(&files, file);
            let (mut items, is_imported) = (module.file.items.iter(), file + 1 < modules.len());
            if let Err(problem) = items.try_for_each(|it| elaborator.item(module, it, is_imported))
            {
                elaborator.errors.push((elaborator.tasks.len(), problem.in_source(&module.source)));
                break;
            }
        }
        Ok((elaborator, common))
    }

    /// From here on, names mean what they do in this file alone.
    fn enter(&mut self, files: &Arc<Files>, file: usize) {
        self.file = file;
        self.scope.enter(files);
        self.catalogue.enter(files, file);
        self.ghosts.iter().for_each(|&(_, ghost)| self.procedures.remove_ghost(ghost));
        for &(origin, ghost) in &self.ghosts {
            let name = self.builder.terms.name(ghost).unwrap_or_default();
            if files.sees(file, origin) || !self.is_own_variable(name) {
                self.procedures.add_ghost(ghost);
            }
        }
    }

    /// Whether the file being read, or one that it imports, declares the variable.
    fn is_own_variable(&self, name: &str) -> bool {
        self.variable_files[name].iter().any(|&it| self.scope.files.sees(self.file, it))
    }

    /// Different files may declare the same variable, with the same type.
    fn declare_variables(&mut self, file: usize, module: &'a Module) -> Result<(), Problem> {
        let mut own = FxHashMap::default();
        for item in &module.file.items {
            let Item::Variables(variables) = item else { continue };
            for Variable { name, is_family, ty, .. } in variables {
                let kind = if *is_family { Kind::Family } else { Kind::Variable };
                let ty = resolve_type(&mut self.builder.terms.types, ty)?;
                let first = *self.declared_at.entry(&name.text).or_insert((module, name.span));
                self.variable_files.entry(&name.text).or_default().push(file);
                if let Some(other) = own.insert(&name.text, (module, name.span)) {
                    return Err(declared_twice(name, Some(&other)));
                }
                match self.variables.get(name.text.as_str()) {
                    Some(earlier) if (earlier.1, earlier.2) != (ty, kind) => {
                        return Err(declared_twice(name, Some(&first)));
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
                for Variable { name, is_ghost, .. } in variables {
                    let variable = self.variables[name.text.as_str()].0;
                    self.scope.declare(&name.text, variable);
                    if *is_ghost {
                        self.procedures.add_ghost(variable);
                        self.ghosts.push((self.file, variable));
                    }
                }
            }
            Item::Constants(constants) => {
                for Param { name, ty } in constants {
                    let ty = resolve_type(&mut self.builder.terms.types, ty)?;
                    self.declare(module, name, ty, Kind::Constant)?;
                }
            }
            Item::Definition(definition) => self.definition(module, definition, is_imported)?,
            Item::Theorem(theorem) => self.theorem(module, theorem, is_imported)?,
            Item::Procedure(procedure) => self.procedure(module, procedure, is_imported)?,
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
        self.require_few_errors(&claim.name)?;
        for (name, operator) in claim.instances() {
            self.reserve(module, &name, &claim.name)?;
            let (statement, written) =
                match statement(&mut self.builder, &mut self.scope, claim, operator) {
                    Ok(statements) => statements,
                    Err(problem) => {
                        self.catalogue.mark_broken(&name);
                        self.errors.push((self.tasks.len(), in_theorem(module, &name, problem)));
                        continue;
                    }
                };
            let notes = Notes { assumptions: claim.assumptions(), ..Notes::default() };
            let fact = Fact {
                written: Some(written),
                ..Fact::new(name, statement, Origin::Stated, notes)
            };
            let claimed = Claimed::Theorem(theorem, operator);
            self.state(module, claim.name.span, fact, claimed, (is_imported, laws));
        }
        Ok(())
    }

    /// Takes the name of a theorem, which `written` gives rise to.
    fn reserve(&mut self, module: &'a Module, name: &str, written: &Name) -> Result<(), Problem> {
        let other = self.stated_at.insert(spelling(name), (module, written.span));
        other.map_or(Ok(()), |other| Err(declared_twice(written, Some(&other))))
    }

    /// Makes a theorem citable, and leaves its proof, from what stands before `laws`, for later.
    fn state(
        &mut self,
        module: &'a Module,
        span: Span,
        mut stated: Fact,
        claim: Claimed<'a>,
        (is_lemma, laws): (bool, Mark),
    ) -> FactId {
        let name = stated.name.clone();
        // In the certificate an import stands among the library's laws, and avoids their names.
        if is_lemma {
            stated.name = format!("{}.{name}", module.file.theory.text);
        }
        stated.notes.place = Some(module.source.place(problem::span(span)));
        let (fact, declarations) = (self.builder.add_fact(stated), self.scope.declarations());
        self.catalogue.add(Entry { name: name.clone(), fact, topic: None });
        self.tasks.push(Task { module, claim, name, span, fact, is_lemma, declarations, laws });
        fact
    }

    /// States the procedure's theorem and the lemmas for its calls, and leaves their proofs for later.
    fn procedure(
        &mut self,
        module: &'a Module,
        procedure: &'a Procedure,
        is_imported: bool,
    ) -> Result<(), Problem> {
        let name = &procedure.name;
        self.require_few_errors(name)?;
        self.reserve(module, &name.text, name)?;
        self.review_calls(&procedure.body);
        self.procedure_files.insert(&name.text, self.file);
        let site = Site {
            module,
            is_imported,
            declarations: self.scope.declarations(),
            laws: self.catalogue.mark(),
        };
        let defined = self.procedures.define(&mut self.builder, &mut self.scope, site, procedure);
        for (Site { module, is_imported, declarations, laws }, instance) in
            self.procedures.stated.drain(..)
        {
            let (Name { text: name, span }, fact) = (instance.name().clone(), instance.fact);
            let (is_lemma, claim) =
                (is_imported || !instance.is_main, Claimed::Procedure(Box::new(instance)));
            self.tasks.push(Task { module, claim, name, span, fact, is_lemma, declarations, laws });
        }
        match defined {
            Ok(fact) => self.catalogue.add(Entry { name: name.text.clone(), fact, topic: None }),
            Err(problem) => {
                self.catalogue.mark_broken(&name.text);
                self.errors.extend(
                    problem.map(|it| (self.tasks.len(), in_theorem(module, &name.text, it))),
                );
            }
        }
        Ok(())
    }

    /// Warns of each call of a procedure that only a sibling has.
    fn review_calls(&self, statement: &procedure::Statement) {
        if let Some(procedure::Invocation { name, target, .. }) = statement.invocation()
            && (target.is_none() || !self.declared_at.contains_key(name.text.as_str()))
            && let Some(&origin) = self.procedure_files.get(name.text.as_str())
            && !self.scope.files.sees(self.file, origin)
        {
            self.scope.warn(self.scope.files.borrowed(&name.text, name.span, origin));
        }
        statement.parts().into_iter().for_each(|part| self.review_calls(part));
    }

    fn require_few_errors(&self, name: &Name) -> Result<(), Problem> {
        if self.errors.len() >= FAILURES {
            let message = format!("{FAILURES} statements have errors, so the rest are not read");
            return Err(problem::unusable(name.span, message));
        }
        Ok(())
    }

    fn declare(
        &mut self,
        module: &'a Module,
        name: &'a Name,
        ty: TypeId,
        kind: Kind,
    ) -> Result<TermId, Problem> {
        let other = self.declared_at.insert(&name.text, (module, name.span));
        if self.builder.terms.is_declared(&name.text) {
            return Err(declared_twice(name, other.as_ref()));
        }
        let constant = self.builder.declare(&name.text, ty, kind).map_err(at(name.span))?;
        self.scope.declare(&name.text, constant);
        Ok(constant)
    }

    fn definition(
        &mut self,
        module: &'a Module,
        definition: &'a Definition,
        is_imported: bool,
    ) -> Result<(), Problem> {
        self.scope.locals.clear();
        self.scope.operator = None;
        let body = match &definition.variant {
            None => typing::definition(&mut self.builder, &mut self.scope, definition)?,
            Some(variant) => {
                let (builder, scope) = (&mut self.builder, &mut self.scope);
                let recursion = Recursion::of(builder, scope, definition, variant)?;
                let Some(body) = self.recursion(module, definition, recursion, is_imported)? else {
                    return Ok(());
                };
                body
            }
        };
        let ty = self.builder.terms.type_of(body);
        self.declare(module, &definition.name, ty, Kind::Definition(body)).map(drop)
    }

    /// Declares the recursive function, and states its equation. If it reads variables, they are its
    /// first parameters, and the result is the body of the `def` that passes them.
    fn recursion(
        &mut self,
        module: &'a Module,
        Definition { name, .. }: &'a Definition,
        mut recursion: Recursion,
        is_imported: bool,
    ) -> Result<Option<TermId>, Problem> {
        let stopped = at(name.span);
        let body = recursion.function(&mut self.builder).map_err(&stopped)?;
        let (ty, position) = (self.builder.terms.type_of(body), self.builder.declarations.len());
        let function = if recursion.reads_variables() {
            let names = (1..).map(|number| format!("{}{}", name.text, "_of".repeat(number)));
            let is_free = |it: &String| {
                !self.spelled.contains(it.as_str()) && !self.builder.terms.is_declared(it)
            };
            let own = names.into_iter().find(is_free).unwrap_or_default();
            let function =
                self.builder.declare(&own, ty, Kind::Definition(body)).map_err(&stopped)?;
            self.scope.declare(&own, function);
            function
        } else {
            self.declare(module, name, ty, Kind::Definition(body))?
        };
        let written = recursion.equation(&mut self.builder, function).map_err(&stopped)?;
        let statement = self.builder.erase_statement_names(&written).map_err(&stopped)?;
        let wrapper = recursion.passing_variables(&mut self.builder, function).map_err(&stopped)?;

        let equation = format!("{}.equation", name.text);
        self.reserve(module, &equation, name)?;
        let fact = Fact {
            written: Some(written),
            ..Fact::new(equation, statement, Origin::Stated, Notes::default())
        };
        let claim = Claimed::Recursion(recursion.into());
        let fact = self.state(module, name.span, fact, claim, (is_imported, self.catalogue.mark()));
        self.builder.recursion_equations.insert(position as u32, fact);
        Ok(wrapper)
    }
}
