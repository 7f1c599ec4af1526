//! Calls.

use super::statements::Evaluated;
use super::{Key, Lowered, Lowerer, Unlowered, unusable};
use crate::problem;
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Call, Contract, Kind, MapTerms, Owner, Statement, Thread};
use crate::source::Problem;
use crate::suggest::did_you_mean;
use crate::typing::resolve_type;
use rgcert_checker::TermId;
use rgcert_syntax::Span;
use rgcert_syntax::ast::Name;
use rgcert_syntax::procedure::{self as ast, Invocation, Manner, Parameter};

/// The arguments of a call, once their types are checked.
#[derive(Default)]
pub(super) struct Arguments<'a> {
    /// For the value parameters, in σ.
    pub values: Vec<(&'a Parameter, TermId)>,
    pub places: Vec<(&'a Parameter, Place)>,
    /// Where the result goes.
    pub target: Option<Place>,
}

impl<'a> Arguments<'a> {
    /// The values, and then the indices of the places, each with a name for it.
    pub fn operands(&mut self) -> impl Iterator<Item = (&'a str, &mut TermId)> {
        let places = self.places.iter_mut().map(|it| &mut it.1).chain(&mut self.target);
        let indices = places.flat_map(|place| place.indices.iter_mut().map(|it| ("at", it)));
        self.values.iter_mut().map(|(param, it)| (param.name.text.as_str(), it)).chain(indices)
    }
}

impl<'a> Lowerer<'_, 'a> {
    /// The callee's main instance, if the statement is a call.
    pub(super) fn called_by(
        &self,
        statement: &'a ast::Statement,
    ) -> Lowered<Option<(Key, Invocation<'a>)>> {
        let is_call =
            |call: &Invocation| call.target.is_none() || self.is_procedure(&call.name.text);
        let call = statement.invocation().filter(is_call);
        call.map(|call| Ok((self.callee(&call.name)?, call))).transpose()
    }

    /// Whether a name in an expression means a procedure. One with a result hides a built-in.
    fn is_procedure(&self, name: &str) -> bool {
        let own = Some(self.procedure()).filter(|it| it.name.text == name);
        let earlier = self.procedures.positions.get(name).map(|it| self.procedures.defined[it.0].1);
        earlier
            .or(own)
            .is_some_and(|it| it.result.is_some() || self.builder.terms.scheme(name).is_none())
            && !self.procedures.storage.is_declared_by_source(name)
            && self.scope.locals.iter().all(|local| local.0 != name)
    }

    /// A better error than the type checker's, if that is about the name of a procedure.
    pub(super) fn explain_nested_call(&self, problem: Problem) -> Problem {
        let text = self.site.module.source.text.get(problem.span.start..problem.span.end);
        let name = text.and_then(|it| it.split('(').next()).filter(|it| self.is_procedure(it));
        let Some(name) = name else { return problem };
        let message = format!(
            "a call cannot be part of an expression; assign its result first, as in `t := {name}(…)`"
        );
        Problem { message, details: Vec::new(), ..problem }
    }

    pub(super) fn manner_of(&self, callee: &Key) -> Manner {
        self.procedures.defined[callee.procedure].1.manner
    }

    /// The call, and then the assignment of its result.
    pub(super) fn call_statement(
        &mut self,
        span: Span,
        main: &Key,
        call: &Invocation<'a>,
    ) -> Lowered<Statement<'a>> {
        if self.manner_of(main) == Manner::Atomic {
            return self.atomic_call(span, main, call);
        }
        let (Thread { statement, .. }, result) = self.call(span, main, call)?;
        let Some(result) = result else { return Ok(statement) };
        let assignment = self.write(span, vec![result])?;
        Ok(self.sequence(span, vec![statement, assignment])?)
    }

    /// The call with its contract as a thread, and the target with the value that it is then to get.
    pub(super) fn call(
        &mut self,
        span: Span,
        main: &Key,
        call: &Invocation<'a>,
    ) -> Lowered<(Thread<'a>, Option<(Place, TermId)>)> {
        let name = &call.name;
        if self.manner_of(main) == Manner::Partial {
            self.require_partial(name.span, &format!("`{}` is partial", name.text))?;
        }
        let mut given = self.arguments(span, main, call)?;
        let target = given.target.take();
        let needs = self.here(self.procedures.storage.needs_of_call(main.procedure));
        let threads = if needs.is_empty() { Vec::new() } else { self.threads.clone() };
        if !threads.is_empty() {
            self.require_numbered_threads(span)?;
        }
        let key = Key {
            procedure: main.procedure,
            variables: given.places.iter().map(|(_, it)| (it.variable, it.indices.len())).collect(),
            depth: threads.len(),
            copies: needs.keys().map(|&pool| (pool, self.copies[&pool])).collect(),
        };
        let mut callee = self
            .procedures
            .instance(self.builder, &self.scope, &key, false)
            .map_err(|error| in_callee(error, name))?;
        let definition = self.procedures.definition(self.builder, &key)?;

        let named = given.operands().map(|(name, operand)| (name, *operand));
        let (names, mut arguments): (Vec<_>, Vec<_>) =
            named.chain(threads.iter().map(|&it| ("", it))).unzip();
        // A ghost value that no code reads is only a term of the proof, and is not evaluated.
        let in_code = Vec::from_iter(
            (0..arguments.len()).filter(|&at| callee.code_params.contains(&callee.params[at])),
        );
        let mut operands = Vec::from_iter(in_code.iter().map(|&at| arguments[at]));
        let (hoisted, mut evaluated) = (self.family_indices(span, &mut operands)?, Vec::new());
        for (&at, operand) in in_code.iter().zip(&mut operands) {
            *operand = self.evaluate_first(names[at], *operand, &mut evaluated)?;
            arguments[at] = *operand;
        }
        let code = self.builder.terms.apply_all(definition, &operands)?;

        let pairs = Vec::from_iter(callee.params.iter().copied().zip(arguments.iter().copied()));
        let mut put_in = |term| Ok(self.builder.terms.substitute(term, &[], &pairs)?);
        callee.contract.map_terms(&mut put_in)?;
        callee.mentions.map_terms(&mut put_in)?;
        callee.result.map_terms(&mut put_in)?;
        let result = callee.result.map(|it| it.value(self.builder, self.now)).transpose()?;
        callee
            .contract
            .clauses_mut()
            .for_each(|it| it.owner = Some(Owner::Callee(name.text.as_str().into())));
        let mut mentions = Mentions::of(self.builder, &arguments)?;
        mentions.add(&callee.mentions);
        let (writes, contract) = (callee.contract.frame.clone(), callee.contract.clone());
        let kind = Kind::Call(Call { fact: callee.fact, arguments, contract });
        let mut statement = Statement { span, code, kind, writes, mentions };
        self.hide(&mut statement, &[self.now, self.start]);
        let statement = self.after_all(&evaluated, statement)?;
        let statement = self.after_each(&hoisted, statement)?;
        let thread =
            self.call_as_thread(statement, callee.contract, &[hoisted, evaluated].concat());
        Ok((thread?, target.zip(result)))
    }

    /// While the arguments are being read, nobody may change them. So they are known at the start.
    fn call_as_thread(
        &mut self,
        statement: Statement<'a>,
        mut contract: Contract<'a>,
        evaluated: &[Evaluated],
    ) -> Lowered<Thread<'a>> {
        for Evaluated { variable, value, .. } in evaluated.iter().rev() {
            contract.map_terms(&mut |term| {
                Ok(self.builder.terms.substitute(term, &[], &[(*variable, *value)])?)
            })?;
        }
        let read =
            Mentions::of(self.builder, &Vec::from_iter(evaluated.iter().map(|it| it.value)))?
                .places;
        let read = places::without(
            self.builder,
            &read,
            &Vec::from_iter(evaluated.iter().map(|it| it.variable)),
        );
        let mut unchanged = self.unchanged(&read, statement.span)?;
        unchanged.iter_mut().for_each(|it| it.owner = Some(Owner::Thread(statement.span)));
        contract.relies.extend(unchanged);
        contract.frame = statement.writes.clone();
        Ok(Thread { statement, contract, is_call: true })
    }

    /// The key of the main instance of the procedure that a call names.
    fn callee(&self, name: &Name) -> Lowered<Key> {
        match self.procedures.positions.get(name.text.as_str()) {
            Some((position, key)) if *position < self.position => {
                key.clone().ok_or(Unlowered::Reported)
            }
            _ if self.scope.is_broken(&name.text) => Err(Unlowered::Reported),
            _ if name.text == self.procedure().name.text => {
                unusable(name.span, "a procedure cannot call itself")
            }
            _ => {
                let message = format!("unknown name `{}`: no earlier procedure has it", name.text);
                let known = self.procedures.positions.keys().copied();
                Err(problem::unusable(name.span, message)
                    .with(did_you_mean(&name.text, known))
                    .into())
            }
        }
    }

    pub(super) fn arguments(
        &mut self,
        span: Span,
        main: &Key,
        Invocation { name, arguments: given, target }: &Invocation<'a>,
    ) -> Lowered<Arguments<'a>> {
        self.require_real_guards(span)?;
        let (callee, mut arguments) =
            (self.procedures.defined[main.procedure].1, Arguments::default());
        if let Some(target) = target {
            let Some(result) = &callee.result else {
                return unusable(name.span, format!("`{}` returns no value", name.text));
            };
            arguments.target = Some(self.target(target)?.0);
            let ty = resolve_type(&mut self.builder.terms.types, &result.ty)?;
            self.value(target, Some(ty))?;
        }
        let params = &callee.params;
        if params.len() != given.len() {
            let (expected, plural) = (params.len(), if params.len() == 1 { "" } else { "s" });
            return unusable(
                name.span,
                format!("`{}` takes {expected} argument{plural}, not {}", name.text, given.len()),
            );
        }
        for (param, argument) in params.iter().zip(*given) {
            let ty = resolve_type(&mut self.builder.terms.types, &param.ty)?;
            let passed = format!("it is passed for `{}`", param.name.text);
            if !param.is_by_name {
                self.scope.old = param.is_ghost.then_some(self.start);
                let value = self.value(argument, Some(ty));
                self.scope.old = None;
                arguments.values.push((param, value?));
                if !param.is_ghost {
                    self.require_real(
                        arguments.values[arguments.values.len() - 1].1,
                        argument.span,
                        &passed,
                    )?;
                }
                continue;
            }
            let (place, _) = self.place(argument, "passed by name")?;
            let value = self.value(argument, Some(ty))?;
            if !param.is_ghost {
                self.require_real(value, argument.span, &passed)?;
            }
            self.require_passable(name, main, (param, &place), &arguments.places, argument.span)?;
            arguments.places.push((param, place));
        }
        Ok(arguments)
    }

    /// Requires a whole variable that the callee knows under no other name.
    fn require_passable(
        &self,
        name: &Name,
        main: &Key,
        (param, place): (&Parameter, &Place),
        earlier: &[(&Parameter, Place)],
        span: Span,
    ) -> Lowered<()> {
        let (callee, own) = (&self.procedures.callees[main], main.variables[earlier.len()].0);
        let (variable, procedure) = (self.name_of(place.variable), &name.text);
        // An atomic procedure has no contract that would have to name the element.
        let is_whole = self.manner_of(main) == Manner::Atomic
            || place.is_variable(self.builder)
            || self.shown.iter().any(|it| it.1 == *place);
        let message = if !is_whole {
            format!(
                "an element of the array `{variable}` is not a variable, so it cannot be passed by name; the elements of a family, `var m[int] : T`, are"
            )
        } else if earlier.iter().any(|it| it.1 == *place) {
            format!("`{variable}` is passed by name twice")
        } else if callee.mentions.places.iter().any(|it| it.variable == place.variable) {
            format!("`{variable}` is passed by name, and `{procedure}` also names it itself")
        } else if param.is_ghost
            && !self.is_ghost(place.variable)
            && callee.contract.frame.iter().any(|it| it.variable == own)
        {
            format!(
                "the ghost `{}` would influence real code: `{procedure}` assigns it, and `{variable}` is not a ghost",
                param.name.text
            )
        } else {
            return Ok(());
        };
        unusable(span, message)
    }
}

/// The callee is right as it stands, so an error in another instance of it is the call's.
fn in_callee(error: Unlowered, name: &Name) -> Unlowered {
    let Unlowered::Problem(inner) = error else { return error };
    let message = format!("`{}` cannot be called with these variables", name.text);
    problem::unusable(name.span, message).with([inner.message]).into()
}
