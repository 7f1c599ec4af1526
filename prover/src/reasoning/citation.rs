//! From the names and arguments in a hint to laws.

use super::Prover;
use super::failure::{Attempt, Miss};
use super::law::{Law, Variable};
use crate::problem;
use crate::suggest::did_you_mean;
use crate::typing::Typer;
use rgcert_checker::{Term, TermId, Type, TypeId};
use rgcert_solver::builder::FactId;
use rgcert_syntax::ast::{Citation, Expr, Form, Name, Operator};

/// The argument that bounds a closure. It belongs to the hint, not to a law.
pub const CLOSURE: &str = "closure";

/// Instances of one polymorphic law that are tried.
const TYPE_INSTANCES_LIMIT: usize = 16;

impl Prover<'_> {
    /// Every reading of every part of the cited fact. `goal` suggests types for a polymorphic one.
    pub(super) fn cite(&mut self, citation: &Citation, goal: TermId) -> Attempt<Vec<Law>> {
        let name = &citation.name;
        let arguments: Vec<_> =
            citation.arguments.iter().filter(|argument| argument.0.text != CLOSURE).collect();
        for (at, (variable, _)) in arguments.iter().enumerate() {
            if arguments[..at].iter().any(|earlier| earlier.0.text == variable.text) {
                return Err(problem::unusable(
                    variable.span,
                    format!("`{}` is given twice", variable.text),
                )
                .into());
            }
        }
        let mut laws = Vec::from_iter(self.locals.find(&name.text).cloned());
        if laws.is_empty() {
            let parts = self.parts_of(name);
            if parts.is_empty() {
                return Err(self.unknown_fact(name));
            }
            for fact in parts {
                self.builder.adopt_fact(fact)?;
                for types in self.type_instances(fact, &arguments, goal)? {
                    laws.push(Law::of_fact(self.builder, &name.text, fact, &types)?);
                }
            }
        }

        // A part that does not fit the arguments is left out; it is an error if none fits.
        let (mut found, mut first_error) = (Vec::new(), None);
        for law in laws {
            for reading in law.readings(self.builder)? {
                match self.with_arguments(reading, &arguments) {
                    Ok(laws) => found.extend(laws),
                    Err(error) => first_error = first_error.or(Some(error)),
                }
            }
        }
        first_error.filter(|_| found.is_empty()).map_or(Ok(found), Err)
    }

    /// The laws or theorems that have the name. Those of a sibling are a last resort, with a warning.
    pub(super) fn parts_of(&self, name: &Name) -> Vec<FactId> {
        let mut entries = self.setting.catalogue.find(&name.text);
        if entries.is_empty()
            && let Some((sibling, parts)) = self.setting.catalogue.find_in_siblings(&name.text)
        {
            self.scope.warn(self.scope.files.borrowed(&name.text, name.span, sibling));
            entries = parts;
        }
        entries.iter().map(|entry| entry.fact).collect()
    }

    fn unknown_fact(&self, name: &Name) -> Miss {
        if self.setting.catalogue.is_broken(&name.text) {
            return Miss::Reported;
        }
        let known = self
            .setting
            .catalogue
            .family_names()
            .chain(self.locals.iter().map(|law| law.name.as_str()));
        let message =
            format!("unknown name `{}`: no law, earlier theorem or assumption has it", name.text);
        problem::unusable(name.span, message).with(did_you_mean(&name.text, known)).into()
    }

    /// The arguments fix what types they can. The rest are tried at the types that the goal binds.
    fn type_instances(
        &mut self,
        fact: FactId,
        arguments: &[&(Name, Expr)],
        goal: TermId,
    ) -> Attempt<Vec<Vec<TypeId>>> {
        let statement = self.builder.fact(fact).statement.clone();
        if statement.type_params.is_empty() {
            return Ok(vec![Vec::new()]);
        }
        let mut chosen = Vec::new();
        for (name, value) in arguments {
            let Some(&param) = statement
                .params
                .iter()
                .find(|&&param| self.builder.terms.name(param) == Some(&name.text))
            else {
                continue;
            };
            let scheme = self.builder.terms.type_of(param);
            let was_guess = std::mem::replace(&mut self.scope.is_guess, true);
            let typed = Typer::any(self.builder, self.scope, value, None);
            self.scope.is_guess = was_guess;
            if let Ok(term) = typed {
                let found = self.builder.terms.type_of(term);
                let lifted = self.builder.terms.types.make(Type::Fun(TypeId::STATE, found))?;
                let fits = |ty| {
                    Some(chosen.clone()).and_then(|mut more| {
                        self.builder.terms.types.matches(scheme, ty, &mut more).then_some(more)
                    })
                };
                chosen = fits(found).or_else(|| fits(lifted)).unwrap_or(chosen);
            }
        }
        let suggested = self.suggested_types(goal);
        let mut instances = vec![Vec::new()];
        for &param in &statement.type_params {
            let options: Vec<_> = match chosen.iter().find(|choice| choice.0 == param) {
                Some(choice) => vec![choice.1],
                None => suggested
                    .iter()
                    .copied()
                    .filter(|&ty| self.builder.terms.types.admits(param, ty))
                    .collect(),
            };
            let extend = |types: &Vec<TypeId>| {
                options.iter().map(|&ty| [&types[..], &[ty]].concat()).collect::<Vec<_>>()
            };
            instances = instances.iter().flat_map(extend).take(TYPE_INSTANCES_LIMIT).collect();
        }
        Ok(instances)
    }

    /// The index types of the goal's choices, or else the types of its operands and variables.
    fn suggested_types(&self, goal: TermId) -> Vec<TypeId> {
        let terms = &self.builder.terms;
        let facts = self.locals.iter().map(|law| law.conclusion);
        let subterms = self.builder.subterms(&[goal].into_iter().chain(facts).collect::<Vec<_>>());
        let is_family = |term: &&TermId| {
            matches!(terms.builtin_name(**term), Some("Choice" | "Meet" | "Parallel"))
        };
        let index = |&family: &TermId| match terms.types.get(self.builder.domain(family)?) {
            Type::Set(index) | Type::Fun(index, _) => Some(index),
            _ => None,
        };
        let mut types: Vec<_> = subterms.iter().filter(is_family).filter_map(index).collect();
        if types.is_empty() {
            let is_variable =
                |term: &&TermId| matches!(terms.get(**term), Term::Free(..) | Term::Bound(..));
            let operands = terms.spine(goal).1;
            types.extend(
                operands
                    .iter()
                    .chain(subterms.iter().filter(is_variable))
                    .map(|&term| terms.type_of(term)),
            );
            types.push(TypeId::INT);
        }
        distinct(types)
    }

    fn with_arguments(&mut self, law: Law, arguments: &[&(Name, Expr)]) -> Attempt<Vec<Law>> {
        let mut laws = vec![law.clone()];
        for (name, value) in arguments {
            let Some(at) = law.variables.iter().position(|variable| variable.name == name.text)
            else {
                let names: Vec<_> =
                    law.variables.iter().map(|variable| variable.name.as_str()).collect();
                let known = if names.is_empty() {
                    "it has no variables".into()
                } else {
                    format!("its variables are {}", names.join(", "))
                };
                return Err(problem::unusable(
                    name.span,
                    format!("`{}` has no variable `{}`", law.name, name.text),
                )
                .with([known])
                .into());
            };
            let values = self.values(&law, &law.variables[at], value)?;
            laws = laws
                .iter()
                .flat_map(|law| {
                    values.iter().map(move |&value| {
                        let mut law = law.clone();
                        law.variables[at].value = Some(value);
                        law
                    })
                })
                .collect();
        }
        Ok(laws)
    }

    /// A function of untyped values may be written for the values of any program variable, so
    /// there can be several readings.
    fn values(&mut self, law: &Law, variable: &Variable, value: &Expr) -> Attempt<Vec<TermId>> {
        let ty = self.builder.terms.type_of(variable.term);
        let is_loop_order = law
            .premises
            .iter()
            .any(|premise| self.builder.operand(premise.1, "well_founded") == Some(variable.term));
        if is_loop_order
            && self.builder.domain(variable.term) == Some(TypeId::INT)
            && matches!(value.form, Form::Ordering(Operator::Greater))
        {
            let statement =
                &self.builder.fact(self.builder.find_law("well-founded.int")?).statement;
            return Ok(self.builder.terms.spine(statement.conclusion).1);
        }
        let mut found = Vec::new();
        let mut typed_error = None;
        if self.builder.domain(variable.term) == Some(TypeId::VAL) {
            for element in distinct(self.builder.state().iter().map(|it| it.ty).collect()) {
                let typed = self.typed_for(ty, element)?;
                match Typer::term(self.builder, self.scope, value, typed) {
                    Ok(function) => found.push(self.on_values(function, ty)?),
                    Err(error) => typed_error = typed_error.or(Some(error)),
                }
            }
        }
        if found.is_empty() {
            found.push(
                Typer::term(self.builder, self.scope, value, ty)
                    .map_err(|error| typed_error.unwrap_or(error))?,
            );
        }
        Ok(distinct(found))
    }

    /// `ty`, with `element` for its leading arguments of type `val`.
    fn typed_for(&mut self, ty: TypeId, element: TypeId) -> Attempt<TypeId> {
        let Type::Fun(TypeId::VAL, rest) = self.builder.terms.types.get(ty) else { return Ok(ty) };
        let rest = self.typed_for(rest, element)?;
        Ok(self.builder.terms.types.make(Type::Fun(element, rest))?)
    }

    /// The function of type `ty` that projects its untyped arguments and hands them to `function`.
    fn on_values(&mut self, function: TermId, ty: TypeId) -> Attempt<TermId> {
        let (Type::Fun(TypeId::VAL, rest), Some(element)) =
            (self.builder.terms.types.get(ty), self.builder.domain(function))
        else {
            return Ok(function);
        };
        let value = self.builder.fresh("k", TypeId::VAL)?;
        let projected = self.builder.terms.call("project", &[value], element)?;
        let applied = self.builder.terms.apply(function, projected)?;
        let body = self.on_values(applied, rest)?;
        Ok(self.builder.terms.bind(value, body)?)
    }
}

/// Keeps the first of each.
pub fn distinct<T: Copy + Eq + std::hash::Hash>(mut items: Vec<T>) -> Vec<T> {
    let mut seen = rustc_hash::FxHashSet::default();
    items.retain(|&item| seen.insert(item));
    items
}
