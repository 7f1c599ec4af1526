//! The program variables that hold the locals of procedures.
//!
//! The logic has no local variables, so each local is a variable of the state. Calls that can run at
//! the same time get separate copies. Under `∥ i ∈ S` a copy is a family with an element for each
//! thread, and under several such `∥` its elements are arrays.

use crate::limits::VARIABLES;
use crate::modules::Module;
use crate::problem;
use crate::source::Problem;
use crate::typing::resolve_type;
use rgcert_checker::certificate::Kind as Declared;
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::Builder;
use rgcert_syntax::ast::{Item, Name};
use rgcert_syntax::procedure::{Kind, Manner, Procedure, Statement};
use rgcert_syntax::{Span, is_name_character};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A procedure's position in the sources, and the number of indexed `∥` around a call of it.
pub type Pool = (usize, usize);

/// A number of copies of the locals, or the number of one copy, for each pool.
pub type Copies = BTreeMap<Pool, usize>;

#[derive(Default)]
pub struct Storage {
    layouts: Vec<Layout>,
    positions: FxHashMap<String, usize>,
    /// For each copy, a variable for each slot of the procedure.
    variables: FxHashMap<(Pool, usize), Vec<TermId>>,
    /// All of those, and the variables that stand for `var` parameters.
    pub private: Arc<FxHashSet<TermId>>,
    /// The names of the variables, constants and definitions of the sources.
    declared: FxHashSet<String>,
    /// The names that a new variable or definition must not have.
    taken: FxHashSet<String>,
    /// The words of the sources outside their procedures.
    words_outside: FxHashSet<String>,
}

#[derive(Default)]
struct Layout {
    slots: Vec<Slot>,
    /// What one running call needs, with the calls that it makes.
    needs: Copies,
    /// The variable for each `var` parameter in the procedure's own theorem.
    parameters: Vec<TermId>,
    /// Its locals last for less than a step of a caller, so a call needs no copy of them.
    is_atomic: bool,
    fault: Option<Problem>,
}

/// A local, a flag, or the counter of a `for`.
struct Slot {
    name: Name,
    ty: TypeId,
    /// The number of indexed `∥` around it in its own procedure.
    depth: usize,
}

impl Storage {
    /// Declares the variables for all procedures of the modules.
    pub fn declare(builder: &mut Builder, modules: &[Module]) -> Self {
        let items = modules.iter().flat_map(|module| &module.file.items);
        let procedures = Vec::from_iter(items.filter_map(Item::with_locals).map(|it| it.0));
        let mut storage = Self::default();
        if !procedures.is_empty() {
            modules.iter().for_each(|module| storage.reserve_names(module));
        }
        for (position, procedure) in procedures.iter().enumerate() {
            let layout = storage.layout(builder, position, procedure);
            storage
                .layouts
                .push(layout.unwrap_or_else(|it| Layout { fault: Some(it), ..Layout::default() }));
            storage.positions.entry(procedure.name.text.clone()).or_insert(position);
        }
        let mut needs = Copies::new();
        storage.layouts.iter().for_each(|it| combine(&mut needs, &it.needs, usize::max));
        for (pool, copies) in needs {
            let declare = |copy| storage.declare_copy(builder, procedures[pool.0], pool, copy);
            if let Err(problem) = (0..copies).try_for_each(declare) {
                storage.layouts[pool.0].fault.get_or_insert(problem);
            }
        }
        storage
    }

    /// Fails if some variable of the procedure could not be declared.
    pub fn require_variables(&self, procedure: usize) -> Result<(), Problem> {
        self.layouts[procedure].fault.clone().map_or(Ok(()), Err)
    }

    fn reserve_names(&mut self, module: &Module) {
        let (text, mut outside) = (&module.source.text, 0);
        for item in &module.file.items {
            let names: Vec<_> = match item.with_locals() {
                Some((procedure, span)) => {
                    self.words_outside.extend(words(&text[outside..span.start]));
                    outside = span.end;
                    let values = procedure.params.iter().filter(|it| !it.is_by_name);
                    values.map(|it| &it.name).chain([&procedure.name]).collect()
                }
                None => item.declared_names(),
            };
            let names = names.into_iter().map(|name| name.text.clone());
            if item.with_locals().is_none() {
                self.declared.extend(names.clone());
            }
            self.taken.extend(names);
        }
        self.words_outside.extend(words(&text[outside..]));
    }

    /// The first of the wishes that is free, or else the last with a number.
    pub fn fresh_name(&mut self, builder: &Builder, wishes: &[String]) -> String {
        let numbered = (2..).map(|number| format!("{}_{number}", wishes[wishes.len() - 1]));
        let is_free =
            |name: &String| !self.taken.contains(name) && builder.terms.scheme(name).is_none();
        let name = wishes.iter().cloned().chain(numbered).find(is_free).unwrap_or_default();
        self.taken.insert(name.clone());
        name
    }

    fn declare_variable(
        &mut self,
        builder: &mut Builder,
        wishes: &[String],
        (mut ty, dimensions): (TypeId, usize),
        span: Span,
    ) -> Result<TermId, Problem> {
        let stopped = |fault| problem::unusable_for(span, fault);
        VARIABLES.allows(builder.terms.variables().len() + 1).map_err(stopped)?;
        for _ in 1..dimensions {
            ty = builder.terms.types.make(Type::Array(ty)).map_err(stopped)?;
        }
        let kind = if dimensions == 0 { Declared::Variable } else { Declared::Family };
        let name = self.fresh_name(builder, wishes);
        let variable = builder.declare(&name, ty, kind);
        let variable = variable.map_err(|stop| problem::unusable(span, stop.to_string()))?;
        Arc::make_mut(&mut self.private).insert(variable);
        Ok(variable)
    }

    fn declare_copy(
        &mut self,
        builder: &mut Builder,
        procedure: &Procedure,
        pool: Pool,
        copy: usize,
    ) -> Result<(), Problem> {
        let mut variables = Vec::new();
        for at in 0..self.layouts[pool.0].slots.len() {
            let Slot { name, ty, depth } = &self.layouts[pool.0].slots[at];
            let (shape, span) = ((*ty, pool.1 + depth), name.span);
            let wishes = match (pool.1, copy) {
                (0, 0) => vec![name.text.clone(), format!("{}_{}", procedure.name.text, name.text)],
                (0, _) => vec![format!("{}_{}", name.text, copy + 1)],
                _ => vec![format!("{}_of", name.text)],
            };
            variables.push(self.declare_variable(builder, &wishes, shape, span)?);
        }
        self.variables.insert((pool, copy), variables);
        Ok(())
    }

    fn layout(
        &mut self,
        builder: &mut Builder,
        position: usize,
        procedure: &Procedure,
    ) -> Result<Layout, Problem> {
        let (needs, is_atomic) = (self.needs(&procedure.body), procedure.manner == Manner::Atomic);
        let mut layout = Layout { needs, is_atomic, ..Layout::default() };
        for param in procedure.params.iter().filter(|it| it.is_by_name) {
            let (name, ty) = (&param.name, resolve_type(&mut builder.terms.types, &param.ty)?);
            let wishes = [name.text.clone(), format!("{}_{}", procedure.name.text, name.text)];
            layout.parameters.push(self.declare_variable(builder, &wishes, (ty, 0), name.span)?);
        }
        for local in procedure.all_locals() {
            let ty = resolve_type(&mut builder.terms.types, &local.ty)?;
            layout.slots.push(Slot { name: local.name.clone(), ty, depth: 0 });
        }
        add_implicit_locals(&procedure.body, 0, &mut layout.slots);
        if !layout.slots.is_empty() {
            layout.needs.insert((position, 0), 1);
        }
        Ok(layout)
    }

    /// The copies that the calls in a statement use at one time, at most.
    pub fn needs(&self, statement: &Statement) -> Copies {
        if let Some(call) = statement.invocation() {
            let callee = self.positions.get(&call.name.text).map(|&it| &self.layouts[it]);
            return callee
                .filter(|it| !it.is_atomic)
                .map(|it| it.needs.clone())
                .unwrap_or_default();
        }
        let join =
            if let Kind::Parallel(_) = statement.kind { usize::saturating_add } else { usize::max };
        let mut needs = Copies::new();
        statement.parts().into_iter().for_each(|it| combine(&mut needs, &self.needs(it), join));
        deeper(&needs, usize::from(matches!(statement.kind, Kind::Threads { .. })))
    }

    pub fn needs_of_call(&self, procedure: usize) -> &Copies {
        &self.layouts[procedure].needs
    }

    pub fn parameters(&self, procedure: usize) -> &[TermId] {
        &self.layouts[procedure].parameters
    }

    /// The variable of the local or the counter that is declared at `name`.
    pub fn variable(&self, pool: Pool, copy: usize, name: &Name) -> TermId {
        let slots = &self.layouts[pool.0].slots;
        let at = slots.iter().position(|slot| slot.name.span == name.span);
        self.variables[&(pool, copy)][at.expect("each local and counter has a slot")]
    }

    /// Every variable that was declared for a procedure.
    pub fn all_of(&self, procedure: usize) -> Vec<TermId> {
        let copies = self.variables.iter().filter(|((pool, _), _)| pool.0 == procedure);
        let mut all =
            Vec::from_iter(copies.flat_map(|it| it.1).chain(self.parameters(procedure)).copied());
        all.sort_unstable();
        all
    }

    /// Whether the variable was declared for a procedure, and not by the source.
    pub fn is_private(&self, variable: TermId) -> bool {
        self.private.contains(&variable)
    }

    pub fn is_declared_by_source(&self, name: &str) -> bool {
        self.declared.contains(name)
    }

    /// Whether a definition or a calculation may mention the name.
    pub fn is_named_outside(&self, name: &str) -> bool {
        self.words_outside.contains(name)
    }
}

fn add_implicit_locals(statement: &Statement, mut depth: usize, slots: &mut Vec<Slot>) {
    match &statement.kind {
        Kind::For { counter, .. } => {
            slots.push(Slot { name: counter.clone(), ty: TypeId::INT, depth })
        }
        Kind::Flagged(flag, _) => slots.push(Slot { name: flag.clone(), ty: TypeId::BOOL, depth }),
        Kind::Threads { .. } => depth += 1,
        _ => {}
    }
    statement.parts().into_iter().for_each(|part| add_implicit_locals(part, depth, slots));
}

pub fn combine(total: &mut Copies, more: &Copies, join: fn(usize, usize) -> usize) {
    for (&pool, &count) in more {
        let known = total.entry(pool).or_default();
        *known = join(*known, count);
    }
}

/// The same copies, under so many more indexed `∥`.
pub fn deeper(copies: &Copies, by: usize) -> Copies {
    copies.iter().map(|(&(procedure, depth), &count)| ((procedure, depth + by), count)).collect()
}

fn words(text: &str) -> impl Iterator<Item = String> {
    let code = text.lines().flat_map(|line| line.split('#').next());
    code.flat_map(|code| code.split(|it| !is_name_character(it))).map(String::from)
}
