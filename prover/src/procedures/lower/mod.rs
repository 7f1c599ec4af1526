//! Type checking a procedure, and stating its theorem.

mod assignments;
mod atomic;
mod calls;
mod clauses;
mod loops;
mod statements;
mod threads;

use super::places::{self, Mentions, Place};
use super::program::{Clause, Contract, Instance, Role, Statement};
use super::storage::{Copies, Storage, deeper};
use crate::catalogue::Mark;
use crate::limits::INSTANCES;
use crate::modules::Module;
use crate::problem;
use crate::source::Problem;
use crate::typing::{Scope, resolve_type};
use rgcert_checker::certificate::{Kind as Declared, Notes};
use rgcert_checker::{Fault, TermId, Type, TypeId, rules};
use rgcert_solver::builder::{Builder, Built, Fact, FactId, Origin, Stop};
use rgcert_syntax::Span;
use rgcert_syntax::ast::Name;
use rgcert_syntax::procedure::{ClauseKind, Manner, Procedure};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// Where a procedure stands among the items of the sources.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub module: &'a Module,
    pub is_imported: bool,
    /// How many declarations and facts it can see.
    pub declarations: usize,
    pub laws: Mark,
}

/// The procedures that have been read so far.
#[derive(Default)]
pub struct Procedures<'a> {
    storage: Storage,
    /// In the order of the sources.
    defined: Vec<(Site<'a>, &'a Procedure)>,
    /// By name: the position, and the key of the main instance unless the procedure has an error.
    positions: FxHashMap<&'a str, (usize, Option<Key>)>,
    callees: FxHashMap<Key, Callee<'a>>,
    ghosts: FxHashSet<TermId>,
    /// The variables of earlier procedures. Calculations can name them, and procedures cannot.
    hidden: Arc<FxHashSet<String>>,
    /// The instances that have been stated and not yet taken, each after those that it calls.
    pub stated: Vec<(Site<'a>, Instance<'a>)>,
    fresh_variables: usize,
    /// Whether a loop that must end may lack its variant, because nothing is to be proved.
    pub is_only_run: bool,
}

/// What tells the instances of a procedure apart.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Key {
    procedure: usize,
    /// For each `var` parameter: the variable, and how many indices pick the element that is passed.
    variables: Vec<(TermId, usize)>,
    /// The number of indexed `∥` around the call, if there are locals that need an index.
    depth: usize,
    /// The first copy of the locals that it may use, in each pool that it needs.
    copies: Copies,
}

/// What a call needs to know of an instance.
#[derive(Clone)]
struct Callee<'a> {
    fact: FactId,
    /// The value parameters, then the indices of the `var` arguments, then those of the threads.
    params: Vec<TermId>,
    contract: Contract<'a>,
    mentions: Mentions,
    /// The local that holds its result.
    result: Option<Place>,
    code: TermId,
    /// The parameters that the code depends on, and the `def` that takes them once there is one.
    code_params: Vec<TermId>,
    definition: Option<TermId>,
}

/// Why a procedure cannot be lowered.
enum Unlowered {
    Problem(Problem),
    Stopped(Stop),
    /// It follows from an error that has been reported.
    Reported,
}

type Lowered<T> = Result<T, Unlowered>;

impl From<Problem> for Unlowered {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem)
    }
}

impl From<Stop> for Unlowered {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Fault> for Unlowered {
    fn from(fault: Fault) -> Self {
        Self::Stopped(fault.into())
    }
}

fn unusable<T>(span: Span, message: impl Into<String>) -> Lowered<T> {
    Err(problem::unusable(span, message).into())
}

/// Lowers one instance.
struct Lowerer<'l, 'a> {
    builder: &'l mut Builder,
    procedures: &'l mut Procedures<'a>,
    scope: Scope,
    site: Site<'a>,
    position: usize,
    /// σ, in which expressions are read, and the state that `old` reads.
    now: TermId,
    start: TermId,
    /// The indices of the threads around the statement at hand, outermost first.
    threads: Vec<TermId>,
    /// The first copy of the locals that the statement at hand may use; see [`Key::copies`].
    copies: Copies,
    /// The instance's own pool and copy.
    own: ((usize, usize), usize),
    /// What the environment leaves alone. `None` is everything that the code mentions.
    steady: Option<Vec<Place>>,
    /// The places of the `var` parameters and of the locals.
    shown: Vec<(String, Place)>,
    /// The ghost value parameters, and the variables that are passed as ghosts.
    ghosts: Vec<TermId>,
    /// The counters of the `for` loops around the statement at hand.
    counters: Vec<TermId>,
    /// The guard around the statement at hand that reads a ghost, if there is one.
    ghost_guard: Option<String>,
}

impl<'a> Procedures<'a> {
    pub fn new(storage: Storage) -> Self {
        Self { storage, ..Self::default() }
    }

    pub fn add_ghost(&mut self, variable: TermId) {
        self.ghosts.insert(variable);
    }

    pub fn remove_ghost(&mut self, variable: TermId) {
        self.ghosts.remove(&variable);
    }

    /// For a procedure that cannot be stated. It keeps its position, by which its locals are found.
    pub fn pass_over(&mut self, site: Site<'a>, procedure: &'a Procedure) {
        self.defined.push((site, procedure));
    }

    /// States the procedure's theorem, and brings its variables and its name into scope. `None`
    /// stands for an error that has been reported for another procedure.
    pub fn define(
        &mut self,
        builder: &mut Builder,
        scope: &mut Scope,
        site: Site<'a>,
        procedure: &'a Procedure,
    ) -> Result<FactId, Option<Problem>> {
        let (position, name) = (self.defined.len(), &procedure.name);
        self.defined.push((site, procedure));
        let key = Key {
            procedure: position,
            variables: self.storage.parameters(position).iter().map(|&it| (it, 0)).collect(),
            depth: 0,
            copies: self.storage.needs_of_call(position).keys().map(|&pool| (pool, 0)).collect(),
        };
        let mut lower = || -> Lowered<FactId> {
            self.storage.require_variables(position)?;
            let fact = self.instance(builder, scope, &key, true)?.fact;
            let is_taken = self.storage.is_declared_by_source(&name.text)
                || builder.terms.scheme(&name.text).is_some();
            if self.storage.is_named_outside(&name.text) && !is_taken {
                let definition = self.definition(builder, &key)?;
                scope.declare(&name.text, definition);
            }
            Ok(fact)
        };
        let fact = lower();
        self.positions.insert(&name.text, (position, fact.is_ok().then_some(key)));
        for variable in self.storage.all_of(position) {
            let name = builder.terms.name(variable).unwrap_or_default();
            Arc::make_mut(&mut self.hidden).insert(name.into());
            scope.declare(name, variable);
        }
        fact.map_err(|error| match error {
            Unlowered::Problem(problem) => Some(problem),
            Unlowered::Stopped(stop) => Some(problem::unusable(name.span, stop.to_string())),
            Unlowered::Reported => None,
        })
    }

    /// Lowers the instance and states its theorem, unless that has been done.
    fn instance(
        &mut self,
        builder: &mut Builder,
        scope: &Scope,
        key: &Key,
        is_main: bool,
    ) -> Lowered<Callee<'a>> {
        if let Some(known) = self.callees.get(key) {
            return Ok(known.clone());
        }
        INSTANCES.allows(self.callees.len() + 1)?;
        builder.begin_step();
        let ((site, procedure), scope) =
            (self.defined[key.procedure], self.scope_of(key.procedure, scope));
        let pool = (key.procedure, key.depth);
        let lowerer = Lowerer {
            now: places::implicit_states(builder)?[0],
            start: builder.terms.free("old.0", TypeId::STATE)?,
            own: (pool, key.copies.get(&pool).copied().unwrap_or(0)),
            copies: key.copies.clone(),
            position: key.procedure,
            threads: Vec::new(),
            steady: None,
            shown: Vec::new(),
            ghosts: Vec::new(),
            counters: Vec::new(),
            ghost_guard: None,
            procedures: self,
            builder,
            scope,
            site,
        };
        let callee = lowerer.instance(procedure, key, is_main)?;
        self.callees.insert(key.clone(), callee.clone());
        Ok(callee)
    }

    /// What the text of a procedure can name, before its own names are bound.
    fn scope_of(&self, procedure: usize, scope: &Scope) -> Scope {
        let mut scope = scope.up_to(self.defined[procedure].0.declarations);
        scope.hidden = Some(self.hidden.clone());
        scope
    }

    /// The `def` that stands for the code of an instance.
    fn definition(&mut self, builder: &mut Builder, key: &Key) -> Built<TermId> {
        let callee = &self.callees[key];
        if let Some(known) = callee.definition {
            return Ok(known);
        }
        let mut body = callee.code;
        for &param in callee.code_params.iter().rev() {
            let name = builder.terms.name(param).unwrap_or_default().to_owned();
            body = builder.terms.bind_named(&name, param, body)?;
        }
        let own = &self.defined[key.procedure].1.name.text;
        let is_main = self.positions.get(own.as_str()).is_none_or(|it| it.1.as_ref() == Some(key));
        let name = if is_main
            && !self.storage.is_declared_by_source(own)
            && builder.terms.scheme(own).is_none()
        {
            own.clone()
        } else {
            let variables = key.variables.iter().filter_map(|it| builder.terms.name(it.0));
            let mut words = Vec::from_iter([own.as_str()].into_iter().chain(variables));
            words.extend((key.depth > 0).then_some("thread"));
            self.storage.fresh_name(builder, &[words.join("_")])
        };
        let constant =
            builder.declare(&name, builder.terms.type_of(body), Declared::Definition(body))?;
        self.callees.get_mut(key).expect("it was just looked up").definition = Some(constant);
        Ok(constant)
    }
}

impl<'a> Lowerer<'_, 'a> {
    fn instance(
        mut self,
        procedure: &'a Procedure,
        key: &Key,
        is_main: bool,
    ) -> Lowered<Callee<'a>> {
        let mut contract = Contract { is_partial: self.is_partial(), ..Contract::default() };
        let params = self.parameters(procedure, key, &mut contract)?;
        let result = procedure.result.as_ref().map(|it| self.bind_local(&it.name)).transpose()?;
        for (kind, formula) in &procedure.clauses {
            let (role, list) = match kind {
                ClauseKind::Requires => (Role::Requires, &mut contract.requires),
                ClauseKind::Ensures => (Role::Ensures, &mut contract.ensures),
                ClauseKind::Rely => (Role::Rely, &mut contract.relies),
                ClauseKind::Guar => (Role::Guarantee, &mut contract.guarantees),
                ClauseKind::Always => (Role::Always, &mut contract.always),
            };
            list.extend(self.clauses(role, formula, &[])?);
        }
        result.iter().try_for_each(|it| self.require_only_ensured(it, &contract))?;
        if !contract.relies.is_empty() {
            self.steady = Some(self.left_alone_by(&contract.relies)?);
        }
        for local in &procedure.locals {
            let place = self.bind_local(&local.name)?;
            self.procedures.ghosts.extend(local.is_ghost.then_some(place.variable));
        }
        let using = self.using(&procedure.using);
        let body = match procedure.manner {
            Manner::Atomic => self.atomic_body(procedure)?,
            _ => self.statement(&procedure.body)?,
        };
        let body = self.as_thread(body)?;
        if let Some((local, place)) = procedure.result.as_ref().zip(result.as_ref())
            && body.writes.iter().all(|it| it.variable != place.variable)
        {
            return unusable(local.name.span, "nothing assigns this result");
        }

        let mut mentions = self.mentions_of(contract.clauses())?;
        mentions.add(&body.mentions);
        self.complete(&mut contract, procedure, &mentions, &body)?;
        let code = self.naming_the_start(body.code)?;
        let specification = contract.specification(self.builder)?.command(self.builder)?;
        let conclusion = self.builder.formula("refines", &[specification, code])?;
        let (type_params, premises) = Default::default();
        let written =
            rules::Statement { type_params, params: params.clone(), premises, conclusion };
        let fact = self.state(procedure, written, is_main)?;

        // A ghost value is part of the code only if ghost code reads it.
        let is_in_code = |&&param: &&TermId| {
            !self.ghosts.contains(&param) || self.builder.mentions(code, &[param])
        };
        let code_params = params.iter().filter(is_in_code).copied().collect();
        let mut ghosts = Vec::from_iter(
            body.writes
                .iter()
                .map(|it| it.variable)
                .filter(|&it| self.is_ghost(it))
                .map(|it| self.name_of(it)),
        );
        ghosts.dedup();
        let private = self.procedures.storage.private.clone();
        let Self { start, shown, procedures, site, .. } = self;
        let callee = Callee {
            contract: contract.clone(),
            mentions: mentions.clone(),
            definition: None,
            result,
            fact,
            params,
            code,
            code_params,
        };
        let instance = Instance {
            fact,
            is_main,
            procedure,
            contract,
            body,
            start,
            using,
            mentions,
            shown,
            private,
            ghosts,
        };
        procedures.stated.push((site, instance));
        Ok(callee)
    }

    /// Brings the parameters into scope, and returns those of the theorem.
    fn parameters(
        &mut self,
        procedure: &'a Procedure,
        key: &Key,
        contract: &mut Contract<'a>,
    ) -> Lowered<Vec<TermId>> {
        let (mut values, mut indices, mut variables) =
            (Vec::new(), Vec::new(), key.variables.iter());
        for param in &procedure.params {
            let (name, ty) = (&param.name, resolve_type(&mut self.builder.terms.types, &param.ty)?);
            if self.builder.terms.types.is_polymorphic(ty) || !self.builder.terms.types.is_value(ty)
            {
                return unusable(
                    name.span,
                    "the type of a parameter is bool, int, or a set or array of such",
                );
            }
            let term = if let Some(&(variable, count)) =
                param.is_by_name.then(|| variables.next()).flatten()
            {
                let own = (0..count).map(|_| {
                    self.index_parameter(procedure, &indices, &format!("{}_index", name.text))
                        .inspect(|&it| indices.push(it))
                });
                let place = Place { variable, indices: own.collect::<Built<_>>()? };
                contract.requires.extend(self.distinct_from_others(name, &place)?);
                self.bind_place(name, place)?;
                variable
            } else {
                values.push(self.builder.terms.free(&name.text, ty)?);
                self.bind(name, values[values.len() - 1])?;
                values[values.len() - 1]
            };
            self.ghosts.extend(param.is_ghost.then_some(term));
        }
        for _ in 0..key.depth {
            indices.push(self.index_parameter(procedure, &indices, "thread")?);
            self.threads.push(indices[indices.len() - 1]);
        }
        Ok([values, indices].concat())
    }

    /// A parameter of the theorem that the source does not have.
    fn index_parameter(
        &mut self,
        procedure: &Procedure,
        earlier: &[TermId],
        wish: &str,
    ) -> Built<TermId> {
        let terms = &self.builder.terms;
        let is_free = |name: &String| {
            procedure.params.iter().all(|it| it.name.text != *name)
                && earlier.iter().all(|&it| terms.name(it) != Some(name))
                && !terms.is_declared(name)
        };
        let mut names =
            [wish.into()].into_iter().chain((2..).map(|number| format!("{wish}{number}")));
        let name = names.find(is_free).unwrap_or_default();
        Ok(self.builder.terms.free(&name, TypeId::INT)?)
    }

    /// Two elements of one family that are passed by name must be different ones.
    fn distinct_from_others(&mut self, name: &Name, place: &Place) -> Built<Vec<Clause<'a>>> {
        let mut clauses = Vec::new();
        for (other, earlier) in self.shown.iter().filter(|it| it.1.variable == place.variable) {
            let pairs = earlier.indices.iter().zip(&place.indices);
            let differ = pairs.map(|(&a, &b)| self.builder.formula("unequal", &[a, b]));
            let differ = differ.collect::<Built<Vec<_>>>()?;
            let differ = self.builder.disjunction(&differ)?;
            let term = self.builder.terms.lambda(TypeId::STATE, differ)?;
            let text = format!("{other} and {} are different variables", name.text);
            clauses.push(Clause::implicit(Role::Requires, term, text, name.span));
        }
        Ok(clauses)
    }

    /// Adds what the contract leaves unsaid: the frame, and who leaves which variables alone.
    fn complete(
        &mut self,
        contract: &mut Contract<'a>,
        procedure: &Procedure,
        mentions: &Mentions,
        body: &Statement,
    ) -> Lowered<()> {
        let storage = &self.procedures.storage;
        // A contract treats an array as one variable, unless it holds the locals of many threads.
        let coarse = |it: &Place| {
            if storage.is_private(it.variable) { it.clone() } else { it.framed(self.builder) }
        };
        let is_passed =
            |place: &Place| self.passed_by_name().iter().any(|it| it.1.variable == place.variable);
        let mut kept = places::union(mentions.places.iter().map(coarse));
        if self.steady.is_some() {
            kept.retain(|place| storage.is_private(place.variable) && !is_passed(place));
        } else if mentions.is_opaque {
            let all = self.builder.terms.variables().iter().filter(|&&it| !storage.is_private(it));
            kept = places::union(kept.into_iter().chain(all.map(|&it| Place::whole(it))));
        }
        contract.frame = places::union(body.writes.iter().map(coarse));
        contract.relies.extend(self.unchanged(&kept, procedure.name.span)?);
        contract.guarantees.extend(self.within_arrays(&contract.frame, procedure.name.span)?);
        Ok(())
    }

    /// The places of the `var` parameters, which come first in [`Self::shown`].
    fn passed_by_name(&self) -> &[(String, Place)] {
        let params = &self.procedure().params;
        &self.shown[..params.iter().filter(|it| it.is_by_name).count()]
    }

    fn procedure(&self) -> &'a Procedure {
        self.procedures.defined[self.position].1
    }

    fn is_partial(&self) -> bool {
        self.procedure().manner == Manner::Partial
    }

    /// Refuses something that can wait or run for ever, unless the procedure says that it may.
    fn require_partial(&self, span: Span, what: &str) -> Lowered<()> {
        if self.is_partial() {
            return Ok(());
        }
        let name = &self.procedure().name.text;
        let advice = format!("if `{name}` need not end, write `partial procedure {name}`");
        let message = format!("{what}, and a procedure must end unless it is `partial`");
        Err(problem::unusable(span, message).with([advice]).into())
    }

    /// Code that passes `old(x)` to ghost code starts by naming its first state.
    fn naming_the_start(&mut self, code: TermId) -> Built<TermId> {
        if !self.builder.mentions(code, &[self.start]) {
            return Ok(code);
        }
        let none = self.builder.terms.builtin("none", TypeId::PRED)?;
        let only = self.builder.terms.call("add", &[self.start, none], TypeId::PRED)?;
        let test = self.builder.command("test", &[only])?;
        let body = self.builder.command("seq", &[test, code])?;
        self.choice("old", self.start, body)
    }

    fn state(
        &mut self,
        procedure: &Procedure,
        written: rules::Statement,
        is_main: bool,
    ) -> Built<FactId> {
        let Site { module, is_imported, .. } = self.site;
        let mut name = procedure.name.text.clone();
        if !is_main {
            name += &format!(".call{}", self.procedures.callees.len());
        }
        // In the certificate a lemma stands among the library's laws, and avoids their names.
        if is_imported || !is_main {
            name = format!("{}.{name}", module.file.theory.text);
        }
        let place = Some(module.source.place(problem::span(procedure.name.span)));
        let statement = self.builder.erase_statement_names(&written)?;
        let fact = Fact::new(name, statement, Origin::Stated, Notes { place, ..Notes::default() });
        Ok(self.builder.add_fact(Fact { written: Some(written), ..fact }))
    }

    fn bind(&mut self, name: &Name, term: TermId) -> Lowered<()> {
        if self.scope.locals.iter().any(|local| local.0 == name.text) {
            return unusable(
                name.span,
                format!("`{}` is already declared in this procedure", name.text),
            );
        }
        let terms = &self.builder.terms;
        self.scope.note_type(name, || match terms.types.get(terms.type_of(term)) {
            Type::Fun(TypeId::STATE, value) => terms.types.show(value),
            _ => terms.types.show(terms.type_of(term)),
        });
        Ok(self.scope.bind(name, term)?)
    }

    fn bind_place(&mut self, name: &Name, place: Place) -> Lowered<()> {
        let value = place.value(self.builder, self.now)?;
        let reader = self.builder.terms.bind(self.now, value)?;
        self.bind(name, reader)?;
        self.shown.push((name.text.clone(), place));
        Ok(())
    }

    /// Brings a local or a counter into scope.
    fn bind_local(&mut self, name: &Name) -> Lowered<Place> {
        let variable = self.procedures.storage.variable(self.own.0, self.own.1, name);
        self.require_numbered_threads(name.span)?;
        let place = Place { variable, indices: self.threads.clone() };
        self.bind_place(name, place.clone())?;
        Ok(place)
    }

    fn require_numbered_threads(&self, span: Span) -> Lowered<()> {
        if self.threads.iter().any(|&index| self.builder.terms.type_of(index) != TypeId::INT) {
            return unusable(span, "threads that have locals must range over a set of integers");
        }
        Ok(())
    }

    /// The copies that a statement at this depth of threads needs.
    fn here(&self, needs: &Copies) -> Copies {
        deeper(needs, self.threads.len())
    }

    /// A free variable that no source can spell, and that no workspace makes again.
    fn fresh(&mut self, stem: &str, ty: TypeId) -> Built<TermId> {
        self.procedures.fresh_variables += 1;
        Ok(self.builder.terms.free(&format!("{stem}.p{}", self.procedures.fresh_variables), ty)?)
    }

    /// `⋁ variable . body`
    fn choice(&mut self, name: &str, variable: TermId, body: TermId) -> Built<TermId> {
        let function = self.builder.terms.bind_named(name, variable, body)?;
        let truth = self.builder.formula("true", &[])?;
        let anything = self.builder.terms.bind_named(name, variable, truth)?;
        self.builder.command("Choice", &[anything, function])
    }

    fn text(&self, span: Span) -> String {
        let words = self.site.module.source.text[span.start..span.end].lines();
        let words = words.flat_map(|line| line.split('#').next()).flat_map(str::split_whitespace);
        Vec::from_iter(words).join(" ")
    }
}
