//! Names, and their application to arguments.

use super::{Mistyped, Typed, Typer, wrong};
use rgcert_checker::{TermId, Type, TypeId, declared};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Name};

/// Type parameters of a built-in constant, with the types found for them so far.
type Chosen = Vec<(TypeId, TypeId)>;

/// A source from before these were added may get such a name from a sibling.
pub const LATER_BUILTINS: [&str; 5] = ["if_else", "set_filter", "set_sum", "card", "recursion"];

impl Typer<'_> {
    pub(super) fn call(
        &mut self,
        span: Span,
        name: &str,
        arguments: &[Expr],
        wanted: Option<TypeId>,
    ) -> Typed {
        let Some(mut term) = self.look_up(name, span)? else {
            let name = name.strip_prefix("builtin.").unwrap_or(name);
            return self.builtin(span, name, arguments, wanted);
        };
        if let (Some(TypeId::VAR | TypeId::VARS), [], Some(slot)) =
            (wanted, arguments, self.slot(term)?)
        {
            return match declared::family_in(&self.builder.terms, slot) {
                None => Ok(slot),
                Some(_) if wanted == Some(TypeId::VAR) => self.not_one_variable(span, term),
                Some(_) => {
                    let elements = self.builder.terms.call("elements", &[slot], TypeId::VARS)?;
                    self.predicate_of(&[elements], TypeId::VAR)
                }
            };
        }
        for argument in arguments {
            let Some(ty) = self.builder.domain(term) else { return surplus(argument, name) };
            let argument = self.check(argument, ty)?;
            term = self.builder.terms.apply(term, argument)?;
        }
        self.lower(term)
    }

    /// `None` leaves the name to the built-ins, which a sibling's declaration never hides.
    pub(super) fn look_up(&mut self, name: &str, span: Span) -> Typed<Option<TermId>> {
        let own = self.look_up_own(name)?;
        if own.is_none() && self.scope.is_broken(name.strip_prefix("theory.").unwrap_or(name)) {
            return Err(Mistyped::Broken);
        }
        let is_builtin =
            self.builder.terms.scheme(name).is_some() && !LATER_BUILTINS.contains(&name);
        if own.is_some() || is_builtin {
            return Ok(own);
        }
        let name = name.strip_prefix("theory.").unwrap_or(name);
        let Some((sibling, term)) = self.scope.declared_by_sibling(name) else { return Ok(None) };
        self.warnings.push(self.scope.files.borrowed(name, span, sibling));
        Ok(Some(self.builder.adopt(term)?))
    }

    /// What the name means in the file alone.
    pub(super) fn look_up_own(&mut self, name: &str) -> Typed<Option<TermId>> {
        if let Some(local) = self.scope.local(name) {
            return Ok(Some(local));
        }
        let name = name.strip_prefix("theory.").unwrap_or(name);
        Ok(self.scope.declared(name).map(|term| self.builder.adopt(term)).transpose()?)
    }

    /// The name of a program variable, as opposed to its value.
    pub(super) fn slot(&mut self, term: TermId) -> Typed<Option<TermId>> {
        let index = self.builder.terms.variables().binary_search(&term).ok();
        Ok(index.map(|index| declared::slot(&mut self.builder.terms, index)).transpose()?)
    }

    pub(super) fn builtin(
        &mut self,
        span: Span,
        name: &str,
        arguments: &[Expr],
        wanted: Option<TypeId>,
    ) -> Typed {
        let Some(scheme) = self.builder.terms.scheme(name) else {
            let locals = self.scope.locals.iter().map(|local| local.0.clone()).collect();
            return Err(Mistyped::Unknown(Name { text: name.into(), span }, locals));
        };
        let (mut positions, mut result) = (Vec::new(), scheme);
        for argument in arguments {
            let Type::Fun(from, to) = self.shape(result) else { return surplus(argument, name) };
            positions.push(from);
            result = to;
        }
        let mut chosen = Chosen::new();
        if matches!(self.shape(result), Type::Fun(..)) {
            self.prefer(result, wanted, &mut chosen);
        }
        // An argument such as `{}` waits until the others, or the context, have fixed its type.
        let mut terms = Vec::new();
        for (argument, &position) in arguments.iter().zip(&positions) {
            terms.push(match self.argument(argument, position, &mut chosen) {
                Err(Mistyped::Ambiguous(_)) => None,
                other => Some(other?),
            });
        }
        self.prefer(result, wanted, &mut chosen);
        let mut known = Vec::new();
        for ((term, argument), &position) in terms.into_iter().zip(arguments).zip(&positions) {
            known.push(term.map_or_else(|| self.argument(argument, position, &mut chosen), Ok)?);
        }
        let ty = self.determined(scheme, &chosen)?.ok_or(Mistyped::Ambiguous(span))?;
        let function = self.builder.terms.builtin(name, ty)?;
        let term = self.builder.terms.apply_all(function, &known)?;
        self.lower(term)
    }

    /// `if c then a else b fi`. Between commands it is code, which is another reading of the text.
    pub(super) fn conditional(
        &mut self,
        span: Span,
        operands: &[Expr],
        wanted: Option<TypeId>,
    ) -> Typed {
        let term = self.builtin(span, "if_else", operands, wanted)?;
        if !self.builder.terms.types.is_value(self.type_of(term)) {
            let found = self.builder.terms.types.show(self.type_of(term));
            return wrong(
                span,
                format!("`if` in a formula chooses between values, not between {found}s"),
            );
        }
        Ok(term)
    }

    fn prefer(&self, scheme: TypeId, wanted: Option<TypeId>, chosen: &mut Chosen) {
        let mut extended = chosen.clone();
        if wanted
            .is_some_and(|wanted| self.builder.terms.types.matches(scheme, wanted, &mut extended))
        {
            *chosen = extended;
        }
    }

    /// The instance of `scheme`, if all its parameters are chosen.
    fn determined(&mut self, scheme: TypeId, chosen: &Chosen) -> Typed<Option<TypeId>> {
        let types = &mut self.builder.terms.types;
        let mut params = Chosen::new();
        types.matches(scheme, scheme, &mut params);
        let all = params.iter().all(|param| chosen.iter().any(|choice| choice.0 == param.0));
        Ok(if all { Some(types.substitute(scheme, chosen)?) } else { None })
    }

    fn argument(&mut self, argument: &Expr, position: TypeId, chosen: &mut Chosen) -> Typed {
        if let Some(ty) = self.determined(position, chosen)? {
            return self.check(argument, ty);
        }
        let mut term = self.within_state(|typer| typer.infer(argument, None))?;
        if let (TypeId::BOOL, Type::Fun(_, result)) = (self.type_of(term), self.shape(position)) {
            term = self.lift(term, if result == TypeId::BOOL { 1 } else { 2 })?;
        }
        if !self.builder.terms.types.matches(position, self.type_of(term), chosen) {
            return self.mismatch(argument.span, position, self.type_of(term));
        }
        Ok(term)
    }
}

fn surplus(argument: &Expr, name: &str) -> Typed {
    wrong(argument.span, format!("this is one argument more than `{name}` takes"))
}
