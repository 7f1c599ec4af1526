//! Loops, and the commands that stand for them.

use super::{Lowered, Lowerer, Unlowered};
use crate::procedures::program::{Clause, Kind, Loop, Role, Shape, Statement};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Name};
use rgcert_syntax::procedure::{self as ast, Annotation};

impl<'a> Lowerer<'_, 'a> {
    /// A `while` or a `repeat`.
    pub(super) fn written_loop(
        &mut self,
        span: Span,
        it: &'a ast::Loop,
        shape: Shape,
    ) -> Lowered<Statement<'a>> {
        let condition = self.value(&it.guard, Some(TypeId::BOOL))?;
        if it.variant.is_none() && !self.procedures.is_only_run {
            self.require_partial(span.to(it.guard.span), "this loop has no variant")
                .map_err(with_advice_on_variants)?;
            self.require_real_guards(span)?;
            self.require_real(condition, it.guard.span, "it decides whether this loop ends")?;
        }
        let invariants = self.annotations(Role::Invariant, &it.invariants)?;
        let variant = it.variant.as_ref().map(|it| self.variant(it)).transpose()?;
        let body = self.guarded_by(condition, |this| this.statement(&it.body))?;
        self.repetition(span, (shape, condition), invariants, variant, body)
    }

    fn repetition(
        &mut self,
        span: Span,
        (shape, condition): (Shape, TermId),
        invariants: Vec<Clause<'a>>,
        variant: Option<Clause<'a>>,
        body: Statement<'a>,
    ) -> Lowered<Statement<'a>> {
        let mut hoisted = [condition];
        let evaluated = self.family_indices(span, &mut hoisted)?;
        let guard = self.expression(span, hoisted[0])?;
        let indices =
            evaluated.iter().map(|it| self.operand(span, it)).collect::<Lowered<Vec<_>>>()?;
        let mut outcomes = Vec::new();
        for outcome in ["true", "false"] {
            let outcome = self.builder.formula(outcome, &[])?;
            let mut code = self.builder.evaluation(guard, outcome)?;
            for (index, evaluated) in indices.iter().zip(&evaluated).rev() {
                code = self.let_code(&[*index], std::slice::from_ref(evaluated), code)?;
            }
            outcomes.push(code);
        }
        let shape =
            if shape == Shape::While && !indices.is_empty() { Shape::Indexed } else { shape };
        let it = Loop { indices, guard, shape, invariants, variant, body };
        let code = self.loop_code(&it, [outcomes[0], outcomes[1]])?;
        let reads = it.invariants.iter().chain(&it.variant).map(|it| it.term).chain([condition]);
        let whole = self.compound(span, code, &Vec::from_iter(reads), &[&it.body])?;
        Ok(Statement { kind: Kind::Loop(Box::new(it)), ..whole })
    }

    /// The command of the loop's [`Shape`], from those that find its guard true and false.
    fn loop_code(&mut self, it: &Loop, [if_true, if_false]: [TermId; 2]) -> Built<TermId> {
        let (again, builder) = (self.fresh("again", TypeId::CMD)?, &mut *self.builder);
        let identity = builder.terms.builtin("id", TypeId::REL)?;
        let stutter = builder.command("pgm", &[identity])?;
        let stutter: &[_] = if it.variant.is_none() { &[stutter] } else { &[] };
        let unfolding = match it.shape {
            Shape::While => {
                let round = builder.join("seq", &[&[it.body.code], stutter].concat())?;
                return builder.command("while", &[it.guard, round]);
            }
            Shape::Indexed => {
                let round = [&[if_true, it.body.code], stutter, &[again]].concat();
                let round = builder.join("seq", &round)?;
                builder.command("choice", &[round, if_false])?
            }
            Shape::Repeat => {
                let back = builder.join("seq", &[&[if_false], stutter, &[again]].concat())?;
                let test = builder.command("choice", &[if_true, back])?;
                builder.command("seq", &[it.body.code, test])?
            }
        };
        let function = builder.terms.bind_named("again", again, unfolding)?;
        builder.command("gfp", &[function])
    }

    /// `counter := low; while counter ≤ high do body; counter := counter + 1 od`
    pub(super) fn counting(
        &mut self,
        span: Span,
        counter: &Name,
        bounds: &[Expr; 2],
        invariants: &'a [Annotation],
        body: &'a ast::Statement,
    ) -> Lowered<Statement<'a>> {
        let mut values = [
            self.value(&bounds[0], Some(TypeId::INT))?,
            self.value(&bounds[1], Some(TypeId::INT))?,
        ];
        let range = self.builder.formula("less_eq", &values)?;
        let (indices, mut evaluated) = (self.family_indices(span, &mut values)?, Vec::new());
        let low = self.evaluate_first("low", values[0], &mut evaluated)?;
        let high = self.evaluate_first("high", values[1], &mut evaluated)?;

        let place = self.bind_local(counter)?;
        self.counters.push(place.variable);
        if self.ghost_guard.is_some() || self.ghost_in(range).is_some() {
            self.procedures.ghosts.insert(place.variable);
        }
        let (now, one) =
            (place.value(self.builder, self.now)?, self.builder.terms.number(1_u8.into())?);
        let mut integer =
            |name, operands: [TermId; 2]| self.builder.terms.call(name, &operands, TypeId::INT);
        let (next, beyond, left) = (
            integer("plus", [now, one])?,
            integer("plus", [high, one])?,
            integer("minus", [high, now])?,
        );
        let last = integer("max", [low, beyond])?;
        let within = [
            self.builder.formula("less_eq", &[low, now])?,
            self.builder.formula("less_eq", &[now, last])?,
        ];
        let within = self.builder.conjunction(&within)?;
        let mut implicit = |role, term, text: &str| -> Built<_> {
            let term = self.builder.terms.bind(self.now, term)?;
            Ok(Clause::implicit(role, term, format!("{} {text}", counter.text), counter.span))
        };
        let mut clauses = vec![implicit(Role::Invariant, within, "is within its bounds")?];
        let variant = implicit(Role::Variant, left, "nears its bound")?;
        clauses.extend(self.annotations(Role::Invariant, invariants)?);
        let body = self.guarded_by(range, |this| this.statement(body))?;
        self.scope.locals.pop();
        self.counters.pop();

        let [first, step] =
            [low, next].map(|value| self.write(counter.span, vec![(place.clone(), value)]));
        let round = self.sequence(span, vec![body, step?])?;
        let guard = self.builder.formula("less_eq", &[now, high])?;
        let repetition =
            self.repetition(span, (Shape::While, guard), clauses, Some(variant), round)?;
        let whole = self.sequence(span, vec![first?, repetition])?;
        let whole = self.after_all(&evaluated, whole)?;
        self.after_each(&indices, whole)
    }
}

fn with_advice_on_variants(mut error: Unlowered) -> Unlowered {
    if let Unlowered::Problem(problem) = &mut error {
        let advice = "add `decreases v`, for an `int` or a set `v` that each round makes smaller; a `for` loop needs none";
        problem.details.insert(0, advice.into());
    }
    error
}
