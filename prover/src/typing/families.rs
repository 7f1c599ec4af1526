//! Families of variables. A formula sees an array, but code and frames name single elements.

use super::{Typed, Typer, wrong};
use rgcert_checker::{TermId, TypeId, declared};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Form};

impl Typer<'_> {
    /// The slot of the family that `expr` names, if it names one.
    pub(super) fn family(&mut self, expr: &Expr) -> Typed<Option<TermId>> {
        let Form::Name(name) = &expr.form else { return Ok(None) };
        let Some(term) = self.look_up(name, expr.span)? else { return Ok(None) };
        let slot = self.slot(term)?;
        Ok(slot.filter(|&slot| declared::family_in(&self.builder.terms, slot).is_some()))
    }

    /// `m[j]`, where the name of a variable is wanted.
    pub(super) fn named_element(&mut self, family: &Expr, index: &Expr) -> Typed {
        let Some(slot) = self.family(family)? else {
            // An unknown name is reported as that.
            self.infer(family, None)?;
            return wrong(
                family.span,
                "only the elements of a family, declared as `var m[int] : T`, are variables; \
                 an array is assigned whole, as in `a := a[i ↦ v]`",
            );
        };
        let term = self.check(index, TypeId::INT)?;
        self.element(index.span, slot, term)
    }

    pub(super) fn element(&mut self, span: Span, slot: TermId, index: TermId) -> Typed {
        if self.mentions(index) != [false, false] {
            return wrong(
                span,
                "in code and in frames, the index of a family cannot mention a program variable",
            );
        }
        Ok(self.builder.terms.call("element", &[slot, index], TypeId::VAR)?)
    }

    pub(super) fn not_one_variable<T>(&self, span: Span, family: TermId) -> Typed<T> {
        let name = self.builder.terms.name(family).unwrap_or_default();
        wrong(
            span,
            format!(
                "`{name}` is a family of variables, so it is read and assigned one element at a \
                 time, as `{name}[j]`"
            ),
        )
    }
}
