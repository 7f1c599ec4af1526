//! Going through the items of the sources: all declarations and statements, and no proof.

use crate::catalogue::{Catalogue, Entry, Mark, spelling};
use crate::files::Files;
use crate::limits::{FAILURES, VARIABLES};
use crate::modules::{Loaded, Module};
use crate::procedures::{Procedures, Site, Storage};
use crate::proving::{Claimed, Surroundings, Task};
use crate::recursion::Recursion;
use crate::source::{Diagnostic, Problem};
use crate::typing::{self, Scope, resolve_type};
use crate::{Options, library, problem};
use rgcert_checker::certificate::{Kind, Notes};
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Builder, Cancellation, Common, Fact, FactId, Origin, Outline, Stop};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{
    Broken, BrokenKind, Claim, Definition, Item, Name, Param, Theorem, Variable,
};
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
    /// By the file and the offset of its name: why a variable could not be declared.
    faulty_variables: FxHashMap<(usize, usize), Problem>,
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

pub type Errors = Vec<Diagnostic>;

type Location<'a> = (&'a Module, Span);

pub enum Purpose {
    Prove,
    /// Like `Prove`, and the type of each name is kept, and the proofs can be cancelled.
    Analyse(Cancellation),
    /// Nothing is to be proved, so a loop needs no variant.
    Run,
}

/// The declarations and statements of the sources, without those that have an error or use one that has.
pub struct Elaborated<'a> {
    pub outline: Arc<Outline>,
    pub scope: Scope,
    pub catalogue: Catalogue,
    pub tasks: Vec<Task<'a>>,
    /// Each with the number of tasks that stand before it. Syntax errors come first.
    pub errors: Vec<(usize, Diagnostic)>,
}

impl<'m> Elaborated<'m> {
    /// The builder of the outline, which can be changed while there is no workspace.
    pub fn unshared(&mut self) -> (&mut Builder, &[Task<'m>]) {
        let outline = Arc::get_mut(&mut self.outline).expect("no proof is under way");
        (&mut outline.builder, &self.tasks)
    }

    pub fn surroundings<'a>(&'a self, options: &'a Options<'a>) -> Surroundings<'a> {
        let Self { outline, scope, catalogue, .. } = self;
        Surroundings { outline: outline.clone(), scope, catalogue, options }
    }
}

/// It fails only if nothing of the sources can be used.
pub fn elaborate(loaded: &Loaded, purpose: Purpose) -> Result<Elaborated<'_>, Errors> {
    if loaded.has_gap {
        return Err(loaded.errors.clone());
    }
    let (elaborator, common) = Elaborator::read(&loaded.modules, &purpose)
        .map_err(|errors| [loaded.errors.clone(), errors].concat())?;
    let Elaborator { builder, catalogue, scope, tasks, errors, .. } = elaborator;
    let errors = loaded.errors.iter().map(|error| (0, error.clone())).chain(errors).collect();
    let cancellation = if let Purpose::Analyse(it) = purpose { it } else { Arc::default() };
    let outline = Arc::new(Outline { builder, common, cancellation });
    Ok(Elaborated { outline, scope, catalogue, tasks, errors })
}

pub fn in_theory(modules: &[Module], message: impl ToString) -> Errors {
    let Module { source, file, .. } = modules.last().expect("the file itself is loaded");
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
    fn read(modules: &'a [Module], purpose: &Purpose) -> Result<(Self, Common), Errors> {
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
        let storage = Storage::declare(&mut elaborator.builder, modules);
        elaborator.procedures = Procedures::new(storage);
        elaborator.procedures.is_only_run = matches!(purpose, Purpose::Run);
        elaborator.builder.close_state().map_err(|stop| in_theory(modules, stop))?;
        let common = elaborator.builder.common();
        let files = Arc::new(Files::of(modules, matches!(purpose, Purpose::Analyse(_))));
        'files: for (file, module) in modules.iter().enumerate() {
            elaborator.enter(&files, file);
            for item in &module.file.items {
                if elaborator.errors.len() >= FAILURES {
                    let message =
                        format!("{FAILURES} statements have errors, so the rest are not read");
                    let span = item.name().unwrap_or(&module.file.theory).span;
                    elaborator.report(module, problem::unusable(span, message));
                    break 'files;
                }
                elaborator.item(module, item, file + 1 < modules.len());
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

    fn report(&mut self, module: &Module, problem: Problem) {
        self.report_in(module, None, problem);
    }

    fn report_in(&mut self, module: &Module, theorem: Option<&str>, problem: Problem) {
        if !problem::is_consequence(&problem) {
            let theorem = theorem.map(String::from);
            let error = Diagnostic { theorem, ..problem.in_source(&module.source) };
            self.errors.push((self.tasks.len(), error));
        }
    }

    /// It fails if there are too many.
    fn declare_variables(&mut self, file: usize, module: &'a Module) -> Result<(), Problem> {
        let mut own = FxHashMap::default();
        for item in &module.file.items {
            let Item::Variables(variables) = item else { continue };
            for variable @ Variable { name, .. } in variables {
                let is_new = !self.variables.contains_key(name.text.as_str());
                let room = VARIABLES.allows(self.variables.len() + usize::from(is_new));
                room.map_err(|fault| problem::unusable_for(name.span, fault))?;
                let declared = match own.insert(&name.text, (module, name.span)) {
                    Some(other) => Err(declared_twice(name, Some(&other))),
                    None => self.declare_variable(file, module, variable),
                };
                if let Err(problem) = declared {
                    self.faulty_variables.insert((file, name.span.start), problem);
                }
            }
        }
        Ok(())
    }

    /// Different files may declare the same variable, with the same type.
    fn declare_variable(
        &mut self,
        file: usize,
        module: &'a Module,
        Variable { name, is_family, ty, .. }: &'a Variable,
    ) -> Result<(), Problem> {
        let kind = if *is_family { Kind::Family } else { Kind::Variable };
        let ty = resolve_type(&mut self.builder.terms.types, ty)?;
        let first = *self.declared_at.entry(&name.text).or_insert((module, name.span));
        match self.variables.get(name.text.as_str()) {
            Some(earlier) if (earlier.1, earlier.2) != (ty, kind) => {
                return Err(declared_twice(name, Some(&first)));
            }
            Some(_) => {}
            None => {
                let variable = self.builder.declare(&name.text, ty, kind).map_err(at(name.span))?;
                self.variables.insert(&name.text, (variable, ty, kind));
            }
        }
        self.variable_files.entry(&name.text).or_default().push(file);
        Ok(())
    }

    /// An error is recorded, and what uses the item is then left out without one.
    fn item(&mut self, module: &'a Module, item: &'a Item, is_imported: bool) {
        let added_axiom =
            |span| problem::unusable(span, "a theory cannot add axioms or built-in constants");
        match item {
            Item::Variables(variables) => {
                for variable in variables {
                    let declared = self.bring_into_scope(variable);
                    self.conclude(module, &variable.name, declared);
                }
            }
            Item::Constants(constants) => {
                for Param { name, ty } in constants {
                    let ty = resolve_type(&mut self.builder.terms.types, ty);
                    let declared = ty.and_then(|ty| self.declare(module, name, ty, Kind::Constant));
                    self.conclude(module, name, declared.map(drop));
                }
            }
            Item::Definition(definition) => {
                let declared = self.definition(module, definition, is_imported);
                if declared.is_err() {
                    self.catalogue.mark_broken(&definition.name.text);
                }
                self.conclude(module, &definition.name, declared);
            }
            Item::Theorem(theorem) => self.theorem(module, theorem, is_imported),
            Item::Procedure(procedure) => self.procedure(module, procedure, is_imported),
            Item::Given(_, claim) => {
                self.catalogue.mark_broken(&claim.name.text);
                self.report(module, added_axiom(claim.name.span));
            }
            Item::Builtins(builtins) => {
                builtins.iter().for_each(|it| self.scope.mark_broken(&it.name.text));
                self.report(module, added_axiom(module.file.theory.span));
            }
            Item::Broken(broken) => {
                let site = self.site(module, is_imported);
                broken.stand_in.iter().for_each(|it| self.procedures.pass_over(site, it));
                self.leave_out(broken);
            }
        }
    }

    /// Ends the declaration of a variable, a constant or a definition.
    fn conclude(&mut self, module: &Module, name: &Name, declared: Result<(), Problem>) {
        if let Err(problem) = declared {
            self.scope.mark_broken(&name.text);
            self.report(module, problem);
        }
    }

    fn leave_out(&mut self, Broken { kind, names, locals, .. }: &Broken) {
        if *kind != BrokenKind::Theorem {
            names.iter().chain(locals).for_each(|name| self.scope.mark_broken(&name.text));
        }
        if !matches!(kind, BrokenKind::Variables | BrokenKind::Constants) {
            names.iter().for_each(|name| self.catalogue.mark_broken(&name.text));
        }
    }

    fn bring_into_scope(&mut self, declared: &Variable) -> Result<(), Problem> {
        let Variable { name, is_ghost, .. } = declared;
        if let Some(problem) = self.faulty_variables.remove(&(self.file, name.span.start)) {
            return Err(problem);
        }
        let (variable, ty, kind) = self.variables[name.text.as_str()];
        self.scope.declare(&name.text, variable);
        let prefix = if kind == Kind::Family { "family of " } else { "" };
        self.scope.note_type(name, || format!("{prefix}{}", self.builder.terms.types.show(ty)));
        if *is_ghost {
            self.procedures.add_ghost(variable);
            self.ghosts.push((self.file, variable));
        }
        Ok(())
    }

    /// States each instance of the theorem, and leaves its proof for later.
    fn theorem(&mut self, module: &'a Module, theorem: &'a Theorem, is_imported: bool) {
        let (claim, laws) = (&theorem.claim, self.catalogue.mark());
        for (name, operator) in claim.instances() {
            if let Err(problem) = self.reserve(module, &name, &claim.name) {
                return self.report(module, problem);
            }
            let (statement, written) =
                match statement(&mut self.builder, &mut self.scope, claim, operator) {
                    Ok(statements) => statements,
                    Err(problem) => {
                        self.catalogue.mark_broken(&name);
                        self.report_in(module, Some(&name), problem);
                        continue;
                    }
                };
            let notes = Notes { assumptions: claim.assumptions(), ..Notes::default() };
            let fact = Fact {
                written: Some(written),
                ..Fact::new(name, statement, Origin::Stated, notes)
            };
            let claimed = Claimed::Theorem(theorem, operator);
            self.state(module, [claim.name.span, theorem.span], fact, claimed, (is_imported, laws));
        }
    }

    /// Takes the name of a theorem, which `written` gives rise to.
    fn reserve(&mut self, module: &'a Module, name: &str, written: &Name) -> Result<(), Problem> {
        let other = self.stated_at.insert(spelling(name), (module, written.span));
        other.map_or(Ok(()), |other| Err(declared_twice(written, Some(&other))))
    }

    /// Makes a theorem citable, and leaves its proof, from what stands before `laws`, for later.
    /// The spans are those of its name and of its whole text.
    fn state(
        &mut self,
        module: &'a Module,
        [span, text]: [Span; 2],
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
        self.tasks.push(Task {
            module,
            claim,
            name,
            span,
            text,
            fact,
            is_lemma,
            declarations,
            laws,
        });
        fact
    }

    fn site(&self, module: &'a Module, is_imported: bool) -> Site<'a> {
        let (declarations, laws) = (self.scope.declarations(), self.catalogue.mark());
        Site { module, is_imported, declarations, laws }
    }

    /// States the procedure's theorem and the lemmas for its calls, and leaves their proofs for later.
    fn procedure(&mut self, module: &'a Module, procedure: &'a Procedure, is_imported: bool) {
        let name = &procedure.name;
        let site = self.site(module, is_imported);
        if let Err(problem) = self.reserve(module, &name.text, name) {
            self.procedures.pass_over(site, procedure);
            return self.report(module, problem);
        }
        self.review_calls(&procedure.body);
        self.procedure_files.insert(&name.text, self.file);
        let defined = self.procedures.define(&mut self.builder, &mut self.scope, site, procedure);
        for (Site { module, is_imported, declarations, laws }, instance) in
            self.procedures.stated.drain(..)
        {
            let (Name { text: name, span }, fact) = (instance.name().clone(), instance.fact);
            let text = instance.span();
            let (is_lemma, claim) =
                (is_imported || !instance.is_main, Claimed::Procedure(Box::new(instance)));
            self.tasks.push(Task {
                module,
                claim,
                name,
                span,
                text,
                fact,
                is_lemma,
                declarations,
                laws,
            });
        }
        match defined {
            Ok(fact) => self.catalogue.add(Entry { name: name.text.clone(), fact, topic: None }),
            Err(problem) => {
                self.catalogue.mark_broken(&name.text);
                self.scope.mark_broken(&name.text);
                problem.into_iter().for_each(|it| self.report_in(module, Some(&name.text), it));
            }
        }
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
        self.scope.note_type(name, || self.builder.terms.types.show(ty));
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
        Definition { name, span, .. }: &'a Definition,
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
        let fact = self.state(
            module,
            [name.span, *span],
            fact,
            claim,
            (is_imported, self.catalogue.mark()),
        );
        self.builder.recursion_equations.insert(position as u32, fact);
        Ok(wrapper)
    }
}
