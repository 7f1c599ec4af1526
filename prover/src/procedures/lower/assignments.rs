//! Assignments.

use super::atomic::Action;
use super::{Lowered, Lowerer, unusable};
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Kind, Statement};
use rgcert_checker::{TermId, TypeId};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Form};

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

    /// The place that is assigned, unless a ghost decides whether or where a real one is.
    pub(super) fn target(&mut self, target: &Expr) -> Lowered<(Place, TypeId)> {
        let (place, ty) = self.place(target, "assigned")?;
        if !self.is_ghost(place.variable) {
            self.require_real_guards(target.span)?;
            let picks = format!("it picks an element of `{}`", self.name_of(place.variable));
            place.indices.iter().try_for_each(|&it| self.require_real(it, target.span, &picks))?;
        }
        Ok((place, ty))
    }

    pub(super) fn typed_pairs(&mut self, pairs: &[(Expr, Expr)]) -> Lowered<Vec<(Place, TermId)>> {
        let mut typed: Vec<(Place, TermId)> = Vec::new();
        for (target, value) in pairs {
            let (place, ty) = self.target(target)?;
            let term = self.value(value, Some(ty))?;
            let name = self.name_of(place.variable);
            if typed.iter().any(|it| it.0.covers(&place) || place.covers(&it.0)) {
                return unusable(
                    target.span,
                    format!("`{name}` is assigned twice in one statement"),
                );
            }
            if !self.is_ghost(place.variable) {
                self.require_real(term, value.span, &format!("it is assigned to `{name}`"))?;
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
}
