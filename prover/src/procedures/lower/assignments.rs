//! Assignments, and `atomic` blocks as the relation of their one step.

use super::{Lowered, Lowerer, unusable};
use crate::limits::ATOMIC_PATHS;
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Kind, Statement};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Form};
use rgcert_syntax::procedure as ast;

/// A statement inside `atomic`. Its terms read σ.
enum Action {
    Assign(Vec<(Place, TermId)>),
    If(TermId, [Vec<Action>; 2]),
}

/// Each variable that has been assigned so far, as `x(σ)`, with its new value.
type Assigned = Vec<(TermId, TermId)>;

impl<'a> Lowerer<'_, 'a> {
    pub(super) fn assignment(
        &mut self,
        span: Span,
        pairs: &[(Expr, Expr)],
    ) -> Lowered<Statement<'a>> {
        let pairs = self.typed_pairs(pairs)?;
        self.write(span, pairs)
    }

    /// The variable or the element that an expression names.
    pub(super) fn place(&mut self, target: &Expr, what: &str) -> Lowered<(Place, TypeId)> {
        let mut root = target;
        while let Form::Builtin("select", operands) = &root.form {
            root = &operands[0];
        }
        let value = self.value(target, None)?;
        let read = places::read_by(&self.builder.terms, value)
            .filter(|_| matches!(root.form, Form::Name(_)));
        let Some((place, _)) = read else {
            let is_value = matches!(&root.form, Form::Name(name) if self.scope.locals.iter().any(|it| it.0 == *name));
            let hint = if is_value {
                "; this is a value, so copy it to a local or declare it with `var`"
            } else {
                ""
            };
            return unusable(
                target.span,
                format!("only a variable, or an element of one, can be {what}{hint}"),
            );
        };
        let name = self.name_of(place.variable);
        if self.counters.contains(&place.variable) {
            return unusable(
                target.span,
                format!("`{name}` is the counter of a `for`, so it cannot be {what}"),
            );
        } else if place.indices.is_empty() && place.is_in_family(self.builder) {
            return unusable(
                target.span,
                format!(
                    "`{name}` is a family of variables, so it is {what} one element at a time, as `{name}[j]`"
                ),
            );
        }
        Ok((place, self.builder.terms.type_of(value)))
    }

    fn typed_pairs(&mut self, pairs: &[(Expr, Expr)]) -> Lowered<Vec<(Place, TermId)>> {
        let mut typed: Vec<(Place, TermId)> = Vec::new();
        for (target, value) in pairs {
            let (place, ty) = self.place(target, "assigned")?;
            let term = self.value(value, Some(ty))?;
            let name = self.name_of(place.variable);
            if typed.iter().any(|it| it.0.covers(&place) || place.covers(&it.0)) {
                return unusable(
                    target.span,
                    format!("`{name}` is assigned twice in one statement"),
                );
            }
            if !self.is_ghost(place.variable) {
                self.require_real_guards(target.span)?;
                self.require_real(term, value.span, &format!("it is assigned to `{name}`"))?;
                for &index in &place.indices {
                    self.require_real(
                        index,
                        target.span,
                        &format!("it picks an element of `{name}`"),
                    )?;
                }
            }
            typed.push((place, term));
        }
        Ok(typed)
    }

    /// Evaluates the indices and the values, and then writes them all in one step.
    pub(super) fn write(
        &mut self,
        span: Span,
        mut pairs: Vec<(Place, TermId)>,
    ) -> Lowered<Statement<'a>> {
        let mut operands = Vec::from_iter(
            pairs.iter().flat_map(|(place, value)| place.indices.iter().chain([value])).copied(),
        );
        let mut indices = self.family_indices(span, &mut operands)?;
        let slots =
            pairs.iter_mut().flat_map(|(place, value)| place.indices.iter_mut().chain([value]));
        slots.zip(operands).for_each(|(slot, operand)| *slot = operand);

        if let [(place, value)] = &mut pairs[..]
            && place.is_variable(self.builder)
            && self.is_steady(&place.indices)?
        {
            for index in &mut place.indices {
                *index = self.evaluate_first("index", *index, &mut indices)?;
            }
            let (variable, expression) =
                (place.name(self.builder)?, self.expression(span, *value)?);
            let code = self.builder.command("assign", &[variable, expression])?;
            let reads = [place.value(self.builder, self.now)?, *value];
            let (mentions, kind) =
                (Mentions::of(self.builder, &reads)?, Kind::Assign { variable, value: expression });
            return self.after_each(
                &indices,
                Statement { span, code, kind, writes: vec![place.clone()], mentions },
            );
        }
        let mut evaluated = Vec::new();
        for (place, value) in &mut pairs {
            for index in &mut place.indices {
                *index = self.evaluate_first("at", *index, &mut evaluated)?;
            }
            *value = self.evaluate_first("new", *value, &mut evaluated)?;
        }
        let step = self.step(span, &[Action::Assign(pairs)])?;
        let whole = self.after_all(&evaluated, step)?;
        self.after_each(&indices, whole)
    }

    pub(super) fn atomic(&mut self, span: Span, body: &ast::Statement) -> Lowered<Statement<'a>> {
        let actions = self.actions(body)?;
        self.step(span, &actions)
    }

    fn actions(&mut self, statement: &ast::Statement) -> Lowered<Vec<Action>> {
        Ok(match &statement.kind {
            ast::Kind::Nil => Vec::new(),
            ast::Kind::Atomic(body) => self.actions(body)?,
            ast::Kind::Assign(pairs) => vec![Action::Assign(self.typed_pairs(pairs)?)],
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
            _ => {
                return unusable(
                    statement.span,
                    "`atomic` can hold only assignments and conditionals",
                );
            }
        })
    }

    /// `⟨id_on(compl(X)) ∧ …⟩`, which gives the new value of each variable in `X` on each path.
    fn step(&mut self, span: Span, actions: &[Action]) -> Lowered<Statement<'a>> {
        let (mut targets, mut reads) = (Vec::new(), Vec::new());
        ATOMIC_PATHS
            .allows(survey(actions, &mut targets, &mut reads))
            .map_err(|it| crate::problem::unusable_for(span, it))?;
        for target in &targets {
            reads.push(target.value(self.builder, self.now)?);
        }
        let fixed =
            |place: &Place| place.widened(|_, index| !self.builder.mentions(index, &[self.now]));
        let writes = places::union(targets.iter().map(fixed));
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
        let (code, mentions) =
            (self.builder.command("atomic_spec", &operands)?, Mentions::of(self.builder, &reads)?);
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

/// Collects what the actions assign and what they read, and returns the number of their paths.
fn survey(actions: &[Action], targets: &mut Vec<Place>, reads: &mut Vec<TermId>) -> usize {
    actions.iter().fold(1, |paths, action| match action {
        Action::Assign(pairs) => {
            targets.extend(pairs.iter().map(|it| it.0.clone()));
            reads.extend(pairs.iter().map(|it| it.1));
            paths
        }
        Action::If(guard, [then, otherwise]) => {
            reads.push(*guard);
            paths.saturating_mul(
                survey(then, targets, reads).saturating_add(survey(otherwise, targets, reads)),
            )
        }
    })
}
