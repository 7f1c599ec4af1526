//! `atomic` blocks, `await` and calls of atomic procedures, each as the relation of its one step.

use super::calls::Arguments;
use super::{Key, Lowered, Lowerer, unusable};
use crate::limits::ATOMIC_PATHS;
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Kind, Statement};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Built;
use rgcert_solver::limits::Level;
use rgcert_syntax::Span;
use rgcert_syntax::ast::Expr;
use rgcert_syntax::procedure::{self as ast, ClauseKind, Invocation, Manner, Procedure};

/// A part of one step. Its terms read σ.
pub(super) enum Action {
    Assign(Vec<(Place, TermId)>),
    If(TermId, [Vec<Action>; 2]),
    /// There is no step unless this holds.
    Await(TermId),
    /// A variable stands for the present value of an argument.
    Let(TermId, TermId),
    /// A local of a callee, which is gone when the step ends.
    Local(TermId),
}

/// Each variable that has been assigned so far, as `x(σ)`, with its new value.
type Assigned = Vec<(TermId, TermId)>;

/// What some actions have in them.
#[derive(Default)]
struct Survey {
    targets: Vec<Place>,
    reads: Vec<TermId>,
    /// The variables of [`Action::Let`] and [`Action::Local`].
    temporaries: Vec<TermId>,
}

impl<'a> Lowerer<'_, 'a> {
    /// With a guard, it is `await guard then body end`.
    pub(super) fn atomic(
        &mut self,
        span: Span,
        guard: Option<&Expr>,
        body: &'a ast::Statement,
    ) -> Lowered<Statement<'a>> {
        let mut actions = Vec::new();
        if let Some(guard) = guard {
            self.require_partial(span, "`await` can wait for ever")?;
            self.require_real_guards(span)?;
            let condition = self.value(guard, Some(TypeId::BOOL))?;
            self.require_real(condition, guard.span, "it decides how long this waits")?;
            actions.push(Action::Await(condition));
        }
        actions.extend(self.actions(body)?);
        self.step(span, &actions)
    }

    /// The body of an atomic procedure, for its own theorem.
    pub(super) fn atomic_body(&mut self, procedure: &'a Procedure) -> Lowered<Statement<'a>> {
        if let Some((_, clause)) = procedure.clauses.iter().find(|it| it.0 != ClauseKind::Ensures) {
            let message = "an atomic procedure can have only `ensures`: its callers know its step";
            return unusable(clause.span, message);
        }
        let actions = self.actions(&procedure.body)?;
        let locals = &self.shown[self.passed_by_name().len()..];
        let mut unset = Vec::from_iter(locals.iter().map(|it| it.1.variable));
        let result = procedure.result.as_ref().map(|_| unset[0]);
        let early = self.read_too_early(&actions, &mut unset);
        if let Some(local) = early.or(result.filter(|it| unset.contains(it))) {
            let (name, local) = (&procedure.name, self.name_of(local));
            let message = format!("`{}` can use `{local}` before it has assigned it", name.text);
            return unusable(name.span, message);
        }
        self.step(procedure.body.span, &actions)
    }

    /// A variable that is read while it is unset. Those that every path assigns leave the list.
    fn read_too_early(&self, actions: &[Action], unset: &mut Vec<TermId>) -> Option<TermId> {
        let among = |terms: &[TermId], unset: &[TermId]| {
            self.builder.subterms(terms).into_iter().find(|it| unset.contains(it))
        };
        actions.iter().find_map(|action| match action {
            Action::Assign(pairs) => {
                let (whole, partly): (Vec<_>, Vec<_>) =
                    pairs.iter().map(|it| &it.0).partition(|it| it.indices.is_empty());
                let places = partly.iter().flat_map(|it| it.indices.iter().chain([&it.variable]));
                let reads = Vec::from_iter(places.copied().chain(pairs.iter().map(|it| it.1)));
                let early = among(&reads, unset);
                unset.retain(|&it| whole.iter().all(|place| place.variable != it));
                early
            }
            Action::If(guard, [then, otherwise]) => {
                let mut other = unset.clone();
                let early = among(&[*guard], unset)
                    .or_else(|| self.read_too_early(then, unset))
                    .or_else(|| self.read_too_early(otherwise, &mut other));
                other.retain(|it| !unset.contains(it));
                unset.extend(other);
                early
            }
            Action::Await(term) | Action::Let(_, term) => among(&[*term], unset),
            Action::Local(_) => None,
        })
    }

    /// Evaluates the arguments, as an assignment would, and then takes the callee's step.
    pub(super) fn atomic_call(
        &mut self,
        span: Span,
        main: &Key,
        call: &Invocation<'a>,
    ) -> Lowered<Statement<'a>> {
        let mut arguments = self.arguments(span, main, call)?;
        let mut operands = Vec::from_iter(arguments.operands().map(|it| *it.1));
        let (indices, mut evaluated) = (self.family_indices(span, &mut operands)?, Vec::new());
        for ((name, slot), operand) in arguments.operands().zip(operands) {
            *slot = self.evaluate_first(name, operand, &mut evaluated)?;
        }
        let actions = self.inlined(main, arguments)?;
        let step = self.step(span, &actions)?;
        let whole = self.after_all(&evaluated, step)?;
        self.after_each(&indices, whole)
    }

    /// The body of an atomic procedure, with the arguments put in.
    fn inlined(&mut self, main: &Key, mut arguments: Arguments<'a>) -> Lowered<Vec<Action>> {
        let (_level, mut actions) = (Level::enter()?, Vec::new());
        for (name, operand) in arguments.operands() {
            if self.builder.mentions(*operand, &[self.now]) {
                let variable = self.fresh(name, self.builder.terms.type_of(*operand))?;
                actions.push(Action::Let(variable, std::mem::replace(operand, variable)));
            }
        }
        let procedure = self.procedures.defined[main.procedure].1;
        let inner = self.procedures.scope_of(main.procedure, &self.scope);
        let (outer, shown) = (std::mem::replace(&mut self.scope, inner), self.shown.len());
        for (param, value) in arguments.values {
            self.bind(&param.name, value)?;
        }
        for (param, place) in arguments.places {
            self.bind_place(&param.name, place)?;
        }
        for local in procedure.all_locals() {
            let variable = self.procedures.storage.variable((main.procedure, 0), 0, &local.name);
            self.bind_place(&local.name, Place::whole(variable))?;
            actions.push(Action::Local(variable));
        }
        actions.extend(self.actions(&procedure.body)?);
        self.shown.truncate(shown);
        self.scope = outer;
        if let Some((target, result)) =
            arguments.target.zip(self.procedures.callees[main].result.clone())
        {
            actions.push(Action::Assign(vec![(target, result.value(self.builder, self.now)?)]));
        }
        Ok(actions)
    }

    fn actions(&mut self, statement: &'a ast::Statement) -> Lowered<Vec<Action>> {
        self.builder.require_work_left()?;
        if let Some((main, call)) = self.called_by(statement)?
            && self.manner_of(&main) == Manner::Atomic
        {
            let arguments = self.arguments(statement.span, &main, &call)?;
            return self.inlined(&main, arguments);
        }
        Ok(match &statement.kind {
            ast::Kind::Nil => Vec::new(),
            ast::Kind::Atomic(body) => self.actions(body)?,
            ast::Kind::Assign(pairs) if self.called_by(statement)?.is_none() => {
                vec![Action::Assign(self.typed_pairs(pairs)?)]
            }
            ast::Kind::Sequence(parts) => {
                let parts =
                    parts.iter().map(|part| self.actions(part)).collect::<Lowered<Vec<_>>>()?;
                parts.into_iter().flatten().collect()
            }
            ast::Kind::If { guard, then, otherwise } => {
                let guard = self.value(guard, Some(TypeId::BOOL))?;
                let branches = self.guarded_by(guard, |this| -> Lowered<_> {
                    Ok([this.actions(then)?, this.actions(otherwise)?])
                })?;
                vec![Action::If(guard, branches)]
            }
            ast::Kind::Flagged(flag, _) => {
                let message = "one step reads all its variables at once, so write `∧` or `∨` here";
                return unusable(flag.span, message);
            }
            _ => {
                return unusable(
                    statement.span,
                    "one step can hold only assignments, conditionals and calls of atomic procedures",
                );
            }
        })
    }

    /// `⟨id_on(compl(X)) ∧ …⟩`, which gives the new value of each variable in `X` on each path.
    pub(super) fn step(&mut self, span: Span, actions: &[Action]) -> Lowered<Statement<'a>> {
        let mut survey = Survey::default();
        let paths = survey.add(actions);
        ATOMIC_PATHS.allows(paths).map_err(|it| crate::problem::unusable_for(span, it))?;
        let Survey { mut targets, mut reads, temporaries } = survey;
        targets.retain(|it| !temporaries.contains(&it.variable));
        for target in &targets {
            reads.push(target.value(self.builder, self.now)?);
        }
        let changing = [&temporaries[..], &[self.now]].concat();
        let writes = places::without(self.builder, &targets, &changing);
        let frame = places::union(writes.iter().map(|it| it.framed(self.builder)));

        let states = places::implicit_states(self.builder)?;
        let pending = Vec::from_iter(actions.iter().rev());
        let parts = [
            places::only_changes(self.builder, &frame, states)?,
            self.effect(pending, Vec::new(), &frame)?,
        ];
        let body = self.builder.conjunction(&parts)?;
        let operands =
            [self.builder.everywhere(TypeId::PRED)?, self.builder.abstraction(&states, body)?];
        let code = self.builder.command("atomic_spec", &operands)?;
        let mut mentions = Mentions::of(self.builder, &reads)?;
        mentions.places.retain(|it| !temporaries.contains(&it.variable));
        mentions.places = places::without(self.builder, &mentions.places, &changing);
        Ok(Statement { span, code, kind: Kind::Atomic(operands[1]), writes, mentions })
    }

    /// What σ' is after the pending actions, the last of which runs first.
    fn effect(
        &mut self,
        mut pending: Vec<&Action>,
        mut assigned: Assigned,
        frame: &[Place],
    ) -> Built<TermId> {
        while let Some(action) = pending.pop() {
            match action {
                Action::Assign(pairs) => assigned = self.assign_all(pairs, &assigned)?,
                Action::Let(variable, value) => {
                    assigned.push((*variable, self.current(*value, &assigned)?));
                }
                Action::Local(_) => {}
                Action::Await(guard) => {
                    let holds = self.current(*guard, &assigned)?;
                    let effect = self.effect(pending, assigned, frame)?;
                    let effect = Some(effect).filter(|&it| !self.builder.is_constant(it, "true"));
                    return self.builder.conjunction(&[&[holds], effect.as_slice()].concat());
                }
                Action::If(guard, branches) => {
                    let holds = self.current(*guard, &assigned)?;
                    let mut cases = Vec::new();
                    for (condition, branch) in
                        [holds, self.builder.formula("not", &[holds])?].into_iter().zip(branches)
                    {
                        let pending = pending.iter().copied().chain(branch.iter().rev()).collect();
                        let effect = self.effect(pending, assigned.clone(), frame)?;
                        cases.push(self.builder.formula("implies", &[condition, effect])?);
                    }
                    return self.builder.conjunction(&cases);
                }
            }
        }
        let ([before, after], mut equations) = (places::implicit_states(self.builder)?, Vec::new());
        for place in frame {
            let old = place.value(self.builder, before)?;
            let sides = [place.value(self.builder, after)?, self.current(old, &assigned)?];
            equations.push(self.builder.formula("equal", &sides)?);
        }
        self.builder.conjunction(&equations)
    }

    fn assign_all(&mut self, pairs: &[(Place, TermId)], before: &Assigned) -> Built<Assigned> {
        let mut after = before.clone();
        for (place, value) in pairs {
            let indices = place
                .indices
                .iter()
                .map(|&it| self.current(it, before))
                .collect::<Built<Vec<_>>>()?;
            let (value, variable) = (
                self.current(*value, before)?,
                self.builder.terms.apply(place.variable, self.now)?,
            );
            let whole = self.current(variable, &after)?;
            let stored = self.builder.stored(whole, &indices, value)?;
            after.retain(|it| it.0 != variable);
            after.push((variable, stored));
        }
        Ok(after)
    }

    /// A term over the present values, in terms of those at the start of the step.
    fn current(&mut self, term: TermId, assigned: &Assigned) -> Built<TermId> {
        let mut term = self.builder.replace(term, assigned)?;
        loop {
            let terms = &self.builder.terms;
            let just_stored = |&element: &TermId| {
                let [array, index] = terms.as_call(element, "select")?;
                let [_, at, value] = terms.as_call(array, "store")?;
                (at == index && terms.is_closed(element)).then_some((element, value))
            };
            let known =
                Vec::from_iter(self.builder.subterms(&[term]).iter().filter_map(just_stored));
            if known.is_empty() {
                return Ok(term);
            }
            term = self.builder.replace(term, &known)?;
        }
    }
}

impl Survey {
    /// Returns the number of paths through the actions.
    fn add(&mut self, actions: &[Action]) -> usize {
        let mut paths = 1_usize;
        for action in actions {
            match action {
                Action::Assign(pairs) => {
                    self.targets.extend(pairs.iter().map(|it| it.0.clone()));
                    self.reads.extend(pairs.iter().map(|it| it.1));
                }
                Action::If(guard, [then, otherwise]) => {
                    self.reads.push(*guard);
                    paths =
                        paths.saturating_mul(self.add(then).saturating_add(self.add(otherwise)));
                }
                Action::Await(guard) => self.reads.push(*guard),
                Action::Let(variable, value) => {
                    self.temporaries.push(*variable);
                    self.reads.push(*value);
                }
                Action::Local(variable) => self.temporaries.push(*variable),
            }
        }
        paths
    }
}
