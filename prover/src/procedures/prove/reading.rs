//! Evaluating an expression while the environment acts. The laws are those of `laws/20-reading.rg`.
//!
//! An expression that reads at most one changing variable has the value that it has in some one
//! state. Any other is taken apart, and each operand is read in a state of its own.

use super::Executor;
use super::context::Context;
use crate::procedures::places::Place;
use crate::procedures::program::Operand;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};
use rgcert_solver::limits::Level;

/// A theorem about an evaluation, with what holds after it: a predicate, or one for each value.
#[derive(Clone, Copy)]
pub struct Reading {
    pub theorem: Thm,
    pub outcome: TermId,
}

/// That an expression is as good as one read, of `function`.
#[derive(Clone, Copy)]
struct Once {
    theorem: Thm,
    function: TermId,
    /// Whether the environment leaves its value alone.
    is_steady: bool,
}

enum Analysed {
    Once(Once),
    /// The operator, and each operand with its analysis.
    Several(TermId, Vec<(TermId, Analysed)>),
}

impl<'a> Executor<'_, 'a> {
    /// The outcome takes the value, and then the state at the end.
    pub(super) fn read(
        &mut self,
        context: &Context<'a>,
        state: TermId,
        expression: TermId,
    ) -> Built<Reading> {
        let analysed = self.analyse(context, expression)?;
        self.reads(context, state, expression, &analysed)
    }

    fn analyse(&mut self, context: &Context<'a>, expression: TermId) -> Built<Analysed> {
        let (_level, rely) = (Level::enter()?, context.rely);
        let (head, arguments) = self.builder.terms.spine(expression);
        let (law, state) = (
            format!("once-{}", self.builder.terms.builtin_name(head).unwrap_or_default()),
            self.fresh_state()?,
        );
        let (value, terms, premises, is_steady) = match (law.as_str(), &arguments[..]) {
            ("once-lit", &[value]) => {
                let theorem = self.builder.law(&law, &[rely, value], &[])?;
                let function = self.builder.terms.lambda(TypeId::STATE, value)?;
                return Ok(Analysed::Once(Once { theorem, function, is_steady: true }));
            }
            ("once-variable", &[name]) => {
                let place = Place::named(&self.builder.terms, name)
                    .ok_or_else(|| Stop::Misapplied(law.clone()))?;
                let granted =
                    format!("{}.read", self.builder.terms.name(place.variable).unwrap_or_default());
                let read =
                    self.builder.law(&granted, &[&place.indices[..], &[state]].concat(), &[])?;
                let (value, read) =
                    (place.value(self.builder, state)?, self.builder.generalise(state, read)?);
                let function = self.builder.terms.bind(state, value)?;
                (
                    value,
                    vec![rely, name, function],
                    vec![read],
                    self.is_left_alone(context, &place)?,
                )
            }
            ("once-op1" | "once-op2" | "once-op3", &[operator, ref operands @ ..]) => {
                let parts = operands
                    .iter()
                    .map(|&it| Ok((it, self.analyse(context, it)?)))
                    .collect::<Built<Vec<_>>>()?;
                let once = Vec::from_iter(parts.iter().filter_map(|it| {
                    if let Analysed::Once(once) = it.1 { Some(once) } else { None }
                }));
                let changing = once.iter().filter(|it| !it.is_steady).count();
                if once.len() < parts.len() || changing > 1 {
                    return Ok(Analysed::Several(operator, parts));
                }
                let values = once
                    .iter()
                    .map(|it| self.builder.terms.apply(it.function, state))
                    .collect::<Result<Vec<_>, _>>()?;
                let terms = [rely]
                    .into_iter()
                    .chain(arguments.iter().copied())
                    .chain(once.iter().map(|it| it.function));
                let mut premises = Vec::from_iter(once.iter().map(|it| it.theorem));
                premises.extend(self.all_but_one_steady(context, operands, &once)?);
                (
                    self.builder.terms.apply_all(operator, &values)?,
                    terms.collect(),
                    premises,
                    changing == 0,
                )
            }
            _ => return Err(Stop::Misapplied(law)),
        };
        let (theorem, function) =
            (self.builder.law(&law, &terms, &premises)?, self.builder.terms.bind(state, value)?);
        Ok(Analysed::Once(Once { theorem, function, is_steady }))
    }

    /// Whether the rely plainly says that the place keeps its value.
    pub(super) fn is_left_alone(&mut self, context: &Context, place: &Place) -> Built<bool> {
        let (before, point) = &context.after_one_step;
        let [old, new] =
            [place.value(self.builder, *before)?, place.value(self.builder, point.state)?];
        Ok(self.value_at(point, new)? == old)
    }

    /// The premise of `once-op2` or `once-op3`: a disjunction with a case for each operand to leave out.
    fn all_but_one_steady(
        &mut self,
        context: &Context<'a>,
        operands: &[TermId],
        once: &[Once],
    ) -> Built<Option<Thm>> {
        if operands.len() == 1 {
            return Ok(None);
        }
        let size = |at: &usize| (!once[*at].is_steady, self.builder.terms.size(operands[*at]));
        let left_out = (0..operands.len()).max_by_key(size).unwrap_or_default();
        let (mut cases, mut proofs) = (Vec::new(), Vec::new());
        for skipped in (0..operands.len()).rev() {
            let others = operands.iter().enumerate().filter(|it| it.0 != skipped);
            let parts = others
                .map(|(_, &it)| self.builder.formula("invariant", &[it, context.rely]))
                .collect::<Built<Vec<_>>>()?;
            cases.push(self.builder.conjunction(&parts)?);
        }
        for at in (0..operands.len()).filter(|&at| at != left_out) {
            let point = &context.after_one_step.1;
            let new = self.builder.terms.apply(once[at].function, point.state)?;
            let same = self.simplify(point, new)?;
            let kept = self.close(point, &context.entered, same)?;
            let terms = [context.rely, operands[at], once[at].function];
            proofs.push(self.builder.law("once-invariant", &terms, &[once[at].theorem, kept])?);
        }
        let case = self.builder.conjoin(&proofs)?;
        self.builder.one_of(&cases, operands.len() - 1 - left_out, case).map(Some)
    }

    fn reads(
        &mut self,
        context: &Context<'a>,
        from: TermId,
        expression: TermId,
        analysed: &Analysed,
    ) -> Built<Reading> {
        let (rely, end) = (context.rely, self.fresh_state()?);
        let (theorem, value, rest) = match analysed {
            Analysed::Once(once) => {
                let theorem = self.builder.law(
                    "reads-once",
                    &[rely, from, expression, once.function],
                    &[once.theorem],
                )?;
                let result = self.builder.terms.apply(once.function, end)?;
                let value = self.builder.fresh("v", self.builder.terms.type_of(result))?;
                (theorem, value, self.builder.formula("equal", &[value, result])?)
            }
            Analysed::Several(operator, operands) => {
                let parts = operands
                    .iter()
                    .map(|(it, analysed)| self.reads(context, from, *it, analysed))
                    .collect::<Built<Vec<_>>>()?;
                let terms = [rely, from, *operator]
                    .into_iter()
                    .chain(operands.iter().map(|it| it.0))
                    .chain(parts.iter().map(|it| it.outcome));
                let premises = Vec::from_iter(parts.iter().map(|it| it.theorem));
                let theorem = self.builder.law(
                    &format!("reads-op{}", parts.len()),
                    &Vec::from_iter(terms),
                    &premises,
                )?;
                let (mut values, mut conjuncts) = (Vec::new(), Vec::new());
                for part in &parts {
                    values.push(self.builder.variable_for(part.outcome, "v")?);
                    let outcome =
                        self.builder.terms.apply(part.outcome, values[values.len() - 1])?;
                    conjuncts.push(self.has_held(rely, outcome, end)?);
                }
                let result = self.builder.terms.apply_all(*operator, &values)?;
                let value = self.builder.fresh("v", self.builder.terms.type_of(result))?;
                conjuncts.push(self.builder.formula("equal", &[value, result])?);
                let body = self.builder.conjunction(&conjuncts)?;
                (theorem, value, self.builder.exists(&values, body)?)
            }
        };
        let parts = [self.builder.formula("closure", &[rely, from, end])?, rest];
        let outcome = self.builder.conjunction(&parts)?;
        Ok(Reading { theorem, outcome: self.builder.abstraction(&[value, end], outcome)? })
    }

    /// That the predicate held in some state from which the environment led to `state`.
    fn has_held(&mut self, rely: TermId, predicate: TermId, state: TermId) -> Built<TermId> {
        let closure = self.builder.terms.call("closure", &[rely], TypeId::REL)?;
        self.builder.formula("image", &[closure, predicate, state])
    }

    /// `⟦expression⟧value`
    fn read_as(
        &mut self,
        context: &Context<'a>,
        from: TermId,
        expression: TermId,
        value: TermId,
    ) -> Built<Reading> {
        let Reading { theorem, outcome } = self.read(context, from, expression)?;
        let theorem = self.builder.law(
            "reading-value",
            &[context.rely, from, expression, outcome, value],
            &[theorem],
        )?;
        Ok(Reading { theorem, outcome: self.builder.terms.apply(outcome, value)? })
    }

    /// `⟦e1⟧v1 ∥ ⟦e2⟧v2 ∥ …`, with that command.
    pub(super) fn read_together(
        &mut self,
        context: &Context<'a>,
        from: TermId,
        operands: &[Operand],
    ) -> Built<(Reading, TermId)> {
        let Operand { variable, expression } = operands[0];
        let (first, code) = (
            self.read_as(context, from, expression, variable)?,
            self.builder.evaluation(expression, variable)?,
        );
        if operands.len() == 1 {
            return Ok((first, code));
        }
        let ((others, rest), end) =
            (self.read_together(context, from, &operands[1..])?, self.fresh_state()?);
        let terms = [context.rely, from, code, rest, first.outcome, others.outcome];
        let theorem = self.builder.law("reading-par", &terms, &[first.theorem, others.theorem])?;
        let both = [
            self.has_held(context.rely, first.outcome, end)?,
            self.has_held(context.rely, others.outcome, end)?,
        ];
        let both = self.builder.conjunction(&both)?;
        let outcome = self.builder.abstraction(&[end], both)?;
        Ok((Reading { theorem, outcome }, self.builder.command("par", &[code, rest])?))
    }

    /// `⋁ j . ⟦index⟧j; … ⟦guard⟧value`, with that command.
    pub(super) fn read_after(
        &mut self,
        context: &Context<'a>,
        from: TermId,
        indices: &[Operand],
        [guard, value]: [TermId; 2],
    ) -> Built<(Reading, TermId)> {
        let Some((&Operand { variable, expression }, others)) = indices.split_first() else {
            return Ok((
                self.read_as(context, from, guard, value)?,
                self.builder.evaluation(guard, value)?,
            ));
        };
        let ([between, end], rely) = ([self.fresh_state()?, self.fresh_state()?], context.rely);
        let (first, code) = (
            self.read_as(context, from, expression, variable)?,
            self.builder.evaluation(expression, variable)?,
        );
        let (second, rest) = self.read_after(context, between, others, [guard, value])?;
        let anywhere = self.builder.generalise(between, second.theorem)?;
        let premises = [
            self.builder.generalise(variable, first.theorem)?,
            self.builder.generalise(variable, anywhere)?,
        ];
        let parts =
            [code, rest, first.outcome, self.builder.abstraction(&[between], second.outcome)?];
        let parts = parts
            .iter()
            .map(|&it| self.builder.abstraction(&[variable], it))
            .collect::<Built<Vec<_>>>()?;
        let theorem =
            self.builder.law("reading-let", &[&[rely, from], &parts[..]].concat(), &premises)?;

        let both = [
            self.builder.terms.apply(first.outcome, between)?,
            self.has_held(rely, second.outcome, end)?,
        ];
        let both = self.builder.conjunction(&both)?;
        let whole = [
            self.builder.formula("closure", &[rely, from, end])?,
            self.builder.exists(&[variable, between], both)?,
        ];
        let whole = self.builder.conjunction(&whole)?;
        let code = self.builder.right(theorem)?;
        Ok((Reading { theorem, outcome: self.builder.abstraction(&[end], whole)? }, code))
    }
}
