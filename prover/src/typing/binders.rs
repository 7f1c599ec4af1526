//! Quantifiers, functions, choices over a set and fixed points.

use super::{Mistyped, Typed, Typer, resolve_type, wrong};
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_syntax::ast::{Binder, Binding, Expr, Form};

impl Typer<'_> {
    pub(super) fn binder(
        &mut self,
        binding: &Binding,
        body: &Expr,
        wanted: Option<TypeId>,
    ) -> Typed {
        let span = binding.name.span;
        let signature = match wanted.map(|wanted| self.shape(wanted)) {
            Some(Type::Fun(from, to)) => Some((from, to)),
            _ => None,
        };
        let written = binding.ty.as_ref().map(|ty| resolve_type(&mut self.builder.terms.types, ty));
        let written = written.transpose().map_err(Mistyped::Wrong)?;
        let is_over_set = matches!(binding.binder, Binder::Sum | Binder::Filter);
        let range = match (&binding.range, written) {
            (Some(range), written) => Some(match (self.collection(range), written) {
                (Err(Mistyped::Ambiguous(_)), ty) => {
                    let ty = ty.unwrap_or(TypeId::INT);
                    let set = self.builder.terms.types.make(Type::Set(ty))?;
                    (self.check(range, set)?, ty)
                }
                (Ok((_, found)), Some(ty)) if found != ty => {
                    return self.mismatch(range.span, ty, found);
                }
                // Alone, braces around what is not a value would be a predicate.
                (Ok((found, ty)), _)
                    if is_over_set
                        && matches!(range.form, Form::Set(_))
                        && self.builder.domain(found).is_some() =>
                {
                    let set = self.builder.terms.types.make(Type::Set(ty))?;
                    (self.check(range, set)?, ty)
                }
                (other, _) => other?,
            }),
            (None, _) => None,
        };
        let ty = match (written.or(range.map(|range| range.1)), binding.binder) {
            (Some(ty), _) => ty,
            (None, Binder::Least | Binder::Greatest) => TypeId::CMD,
            (None, Binder::Lambda) => signature.ok_or(Mistyped::Ambiguous(span))?.0,
            (None, _) => TypeId::INT,
        };
        let result = match binding.binder {
            Binder::Forall | Binder::Exists | Binder::Filter => Some(TypeId::BOOL),
            Binder::Sum => Some(TypeId::INT),
            Binder::Lambda => signature.map(|signature| signature.1),
            _ => Some(TypeId::CMD),
        };

        let variable = self.builder.fresh(&binding.name.text, ty)?;
        self.scope.bind(&binding.name, variable).map_err(Mistyped::Wrong)?;
        self.scope.note_type(&binding.name, || self.builder.terms.types.show(ty));
        let inside = range.filter(|_| !is_over_set).map(|range| range.0);
        let condition = self.condition(binding, inside, variable);
        let body = match result {
            Some(ty) => self.check(body, ty),
            None => self.infer(body, None),
        };
        self.scope.locals.pop();
        let (condition, body) = (condition?, body?);

        let mut bind = |typer: &mut Self, body| -> Typed {
            Ok(typer.builder.terms.bind_named(&binding.name.text, variable, body)?)
        };
        match (binding.binder, condition) {
            (Binder::Forall, _) => self.quantify(["forall", "implies"], condition, body, &mut bind),
            (Binder::Exists, _) => self.quantify(["exists", "and"], condition, body, &mut bind),
            (Binder::Choice | Binder::Meet, _) => {
                let condition = condition.map_or_else(|| self.builder.formula("true", &[]), Ok)?;
                let operands = [bind(self, condition)?, bind(self, body)?];
                let name = if binding.binder == Binder::Choice { "Choice" } else { "Meet" };
                Ok(self.builder.command(name, &operands)?)
            }
            (Binder::Parallel, _) => match range {
                Some((set, _))
                    if binding.condition.is_none() && self.builder.domain(set).is_none() =>
                {
                    let threads = bind(self, body)?;
                    Ok(self.builder.command("Parallel", &[set, threads])?)
                }
                _ => wrong(span, "threads range over a finite set, as in `∥ i ∈ {1 .. N} . c`"),
            },
            (Binder::Sum | Binder::Filter, _) => {
                let Some((mut set, _)) = range.filter(|it| self.builder.domain(it.0).is_none())
                else {
                    return wrong(span, "this must range over a finite set, as in `j ∈ {1 .. N}`");
                };
                let is_sum = binding.binder == Binder::Sum;
                if let Some(condition) = if is_sum { condition } else { Some(body) } {
                    let operands = [bind(self, condition)?, set];
                    set = self.builder.terms.call("set_filter", &operands, self.type_of(set))?;
                }
                if !is_sum {
                    return Ok(set);
                }
                let operands = [bind(self, body)?, set];
                Ok(self.builder.terms.call("set_sum", &operands, TypeId::INT)?)
            }
            (_, Some(_)) => wrong(span, "this binder takes no range"),
            (Binder::Lambda, None) => bind(self, body),
            (_, None) if ty != TypeId::CMD => self.mismatch(span, TypeId::CMD, ty),
            (fixed_point, None) => {
                let function = bind(self, body)?;
                Ok(self.builder.command(
                    if fixed_point == Binder::Least { "lfp" } else { "gfp" },
                    &[function],
                )?)
            }
        }
    }

    /// What the range and the condition of a binding together say of its variable.
    fn condition(
        &mut self,
        binding: &Binding,
        range: Option<TermId>,
        variable: TermId,
    ) -> Typed<Option<TermId>> {
        let inside = range.map(|range| self.builder.contains(range, variable)).transpose()?;
        let stated = binding
            .condition
            .as_ref()
            .map(|condition| self.check(condition, TypeId::BOOL))
            .transpose()?;
        Ok(match (inside, stated) {
            (Some(inside), Some(stated)) => Some(self.builder.formula("and", &[inside, stated])?),
            _ => inside.or(stated),
        })
    }

    fn quantify(
        &mut self,
        [quantifier, connective]: [&str; 2],
        condition: Option<TermId>,
        body: TermId,
        bind: &mut impl FnMut(&mut Self, TermId) -> Typed,
    ) -> Typed {
        let body = condition
            .map_or(Ok(body), |condition| self.builder.formula(connective, &[condition, body]))?;
        let function = bind(self, body)?;
        Ok(self.builder.formula(quantifier, &[function])?)
    }
}
