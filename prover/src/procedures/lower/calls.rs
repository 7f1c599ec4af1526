//! Calls and threads.

use super::statements::Evaluated;
use super::{Key, Lowered, Lowerer, Unlowered, unusable};
use crate::problem;
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Call, Contract, Kind, MapTerms, Owner, Statement, Thread};
use crate::procedures::storage::combine;
use crate::suggest::did_you_mean;
use crate::typing::resolve_type;
use rgcert_checker::{TermId, Type};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Name};
use rgcert_syntax::procedure::{self as ast, Parameter};

/// The arguments of a call, once their types are checked.
#[derive(Default)]
struct Arguments<'a> {
    /// For the value parameters, in σ.
    values: Vec<(&'a Parameter, TermId)>,
    places: Vec<(&'a Parameter, Place)>,
}

impl<'a> Lowerer<'_, 'a> {
    /// The call, with its contract as a thread.
    pub(super) fn call(&mut self, span: Span, name: &Name, given: &[Expr]) -> Lowered<Thread<'a>> {
        let main = self.callee(name)?;
        self.require_real_guards(span)?;
        let Arguments { values, places } = self.arguments(name, &main, given)?;
        let needs = self.here(self.procedures.storage.needs_of_call(main.procedure));
        let threads = if needs.is_empty() { Vec::new() } else { self.threads.clone() };
        if !threads.is_empty() {
            self.require_numbered_threads(span)?;
        }
        let key = Key {
            procedure: main.procedure,
            variables: places.iter().map(|(_, it)| (it.variable, it.indices.len())).collect(),
            depth: threads.len(),
            copies: needs.keys().map(|&pool| (pool, self.copies[&pool])).collect(),
        };
        let mut callee = self
            .procedures
            .instance(self.builder, &self.scope, &key, false)
            .map_err(|error| in_callee(error, name))?;
        let definition = self.procedures.definition(self.builder, &key)?;

        let indices =
            places.iter().flat_map(|(_, place)| place.indices.iter().map(|&it| ("at", it)));
        let named =
            values.iter().map(|(param, value)| (param.name.text.as_str(), *value)).chain(indices);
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
        self.call_as_thread(statement, callee.contract, &[hoisted, evaluated].concat())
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
            _ if name.text == self.procedures.defined[self.position].1.name.text => {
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

    fn arguments(&mut self, name: &Name, main: &Key, given: &[Expr]) -> Lowered<Arguments<'a>> {
        let (params, mut arguments) =
            (&self.procedures.defined[main.procedure].1.params, Arguments::default());
        if params.len() != given.len() {
            let (expected, plural) = (params.len(), if params.len() == 1 { "" } else { "s" });
            return unusable(
                name.span,
                format!("`{}` takes {expected} argument{plural}, not {}", name.text, given.len()),
            );
        }
        for (param, argument) in params.iter().zip(given) {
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
        let is_whole =
            place.is_variable(self.builder) || self.shown.iter().any(|it| it.1 == *place);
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

    fn thread(&mut self, statement: &'a ast::Statement) -> Lowered<Thread<'a>> {
        // A thread relies on nobody changing what it reads, a callee's own reads apart.
        let outer = self.steady.take();
        let thread = match &statement.kind {
            ast::Kind::Call(name, arguments) => self.call(statement.span, name, arguments),
            _ => self.statement(statement).and_then(|it| self.anonymous_thread(it)),
        };
        self.steady = outer;
        thread
    }

    fn anonymous_thread(&mut self, statement: Statement<'a>) -> Lowered<Thread<'a>> {
        let mut contract = Contract {
            relies: self.unchanged(&statement.mentions.places, statement.span)?,
            guarantees: self.within_arrays(&statement.writes, statement.span)?,
            frame: statement.writes.clone(),
            ..Contract::default()
        };
        contract.clauses_mut().for_each(|it| it.owner = Some(Owner::Thread(statement.span)));
        Ok(Thread { statement, contract, is_call: false })
    }

    pub(super) fn parallel(
        &mut self,
        span: Span,
        parts: &'a [ast::Statement],
    ) -> Lowered<Statement<'a>> {
        let (outer, mut threads) = (self.copies.clone(), Vec::new());
        for part in parts {
            threads.push(self.thread(part)?);
            let used = self.here(&self.procedures.storage.needs(part));
            combine(&mut self.copies, &used, usize::saturating_add);
        }
        self.copies = outer;
        let statements = Vec::from_iter(threads.iter().map(|it| &it.statement));
        let code =
            self.builder.join("par", &Vec::from_iter(statements.iter().map(|it| it.code)))?;
        let whole = self.compound(span, code, &[], &statements)?;
        Ok(Statement { kind: Kind::Parallel(threads), ..whole })
    }

    pub(super) fn indexed_threads(
        &mut self,
        span: Span,
        name: &Name,
        range: &Expr,
        body: &'a ast::Statement,
    ) -> Lowered<Statement<'a>> {
        let mut set = [self.value(range, None)?];
        let Type::Set(ty) = self.builder.terms.types.get(self.builder.terms.type_of(set[0])) else {
            return unusable(
                range.span,
                "threads range over a finite set, as in `∥ i ∈ {1 .. N} . S`",
            );
        };
        let index: TermId = self.fresh(&name.text, ty)?;
        self.bind(name, index)?;
        self.threads.push(index);
        let thread = self.guarded_by(set[0], |this| this.thread(body))?;
        self.threads.pop();
        self.scope.locals.pop();

        let (hoisted, mut evaluated) = (self.family_indices(range.span, &mut set)?, Vec::new());
        let set = self.evaluate_first("threads", set[0], &mut evaluated)?;
        let function = self.builder.terms.bind_named(&name.text, index, thread.statement.code)?;
        let code = self.builder.command("Parallel", &[set, function])?;
        let mut whole = self.compound(span, code, &[], &[&thread.statement])?;
        self.hide(&mut whole, &[index]);
        let whole =
            Statement { kind: Kind::Threads { index, set, thread: Box::new(thread) }, ..whole };
        let whole = self.after_all(&evaluated, whole)?;
        self.after_each(&hoisted, whole)
    }
}

/// The callee is right as it stands, so an error in another instance of it is the call's.
fn in_callee(error: Unlowered, name: &Name) -> Unlowered {
    let Unlowered::Problem(inner) = error else { return error };
    let message = format!("`{}` cannot be called with these variables", name.text);
    problem::unusable(name.span, message).with([inner.message]).into()
}
