//! Program expressions. They keep their shape, because each variable in one is a separate read.

use super::{Typed, Typer, wrong};
use crate::procedures::places;
use rgcert_checker::{TermId, TypeId, declared};
use rgcert_solver::limits::Level;
use rgcert_syntax::Span;
use rgcert_syntax::ast::Expr;
use rustc_hash::FxHashMap;

impl Typer<'_> {
    pub(super) fn assignment(&mut self, target: &Expr, value: &Expr) -> Typed {
        let slot = self.infer(target, Some(TypeId::VAR))?;
        if self.type_of(slot) != TypeId::VAR {
            return wrong(target.span, "only a program variable can be assigned to");
        }
        let terms = &self.builder.terms;
        let declared = match terms.as_call(slot, "element") {
            Some([family, _]) => declared::family_in(terms, family),
            None => declared::named_by(terms, slot),
        };
        let value = self.expression(value, declared.map(|(_, ty)| ty))?;
        Ok(self.builder.command("assign", &[slot, value])?)
    }

    /// A term of type `expr`, whose values have the type `computes` if that is given.
    pub(super) fn expression(&mut self, expr: &Expr, computes: Option<TypeId>) -> Typed {
        let term = self.at_each_state(|typer| typer.infer(expr, computes))?;
        let name = match (self.type_of(term), computes) {
            (TypeId::EXPR, _) => return Ok(term),
            (TypeId::VAL, _) => "constant",
            (TypeId::VAR, _) => "variable",
            (found, Some(expected)) if found != expected => {
                return self.mismatch(expr.span, expected, found);
            }
            _ => return self.reify(expr.span, term, &mut FxHashMap::default()),
        };
        Ok(self.builder.terms.call(name, &[term], TypeId::EXPR)?)
    }

    /// The name of the variable, or of the element of a family, whose value in σ is `term`.
    fn variable_read(&mut self, span: Span, term: TermId) -> Typed<Option<TermId>> {
        let selection = self.builder.terms.as_call(term, "select");
        let (head, arguments) = self.builder.terms.spine(selection.map_or(term, |[it, _]| it));
        let Some(slot) = self.slot(head)?.filter(|_| arguments == self.states[..1]) else {
            return Ok(None);
        };
        match (declared::family_in(&self.builder.terms, slot), selection) {
            (None, None) => Ok(Some(slot)),
            // An array is read whole, and indexing is an operator.
            (None, Some(_)) => Ok(None),
            (Some(_), None) => self.not_one_variable(span, head),
            (Some(_), Some([_, index])) => self.element(span, slot, index).map(Some),
        }
    }

    /// A sum or a filter whose body reads variables. Each is read once and whole, as the set is.
    fn reify_over_set(
        &mut self,
        span: Span,
        [head, function, set]: [TermId; 3],
        done: &mut FxHashMap<TermId, TermId>,
    ) -> Typed {
        let function = places::unfolded(self.builder, function)?;
        let mut pairs = places::variables_for_reads(self.builder, &[function], self.states[0])?;
        let function = self.builder.replace(function, &pairs)?;
        pairs.push((set, self.builder.fresh("set", self.type_of(set))?));
        if pairs.len() > 3 || self.mentions(function)[0] {
            return wrong(
                span,
                "outside `atomic`, the body of this can read at most two variables",
            );
        }
        let (operands, variables): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        let body =
            self.builder.terms.apply_all(head, &[function, variables[operands.len() - 1]])?;
        let operator = self.builder.abstraction(&variables, body)?;
        self.operation(span, operator, &operands, done)
    }

    fn operation(
        &mut self,
        span: Span,
        operator: TermId,
        operands: &[TermId],
        done: &mut FxHashMap<TermId, TermId>,
    ) -> Typed {
        let mut parts = vec![operator];
        for &operand in operands {
            parts.push(self.reify(span, operand, done)?);
        }
        let name = ["op1", "op2", "op3"][operands.len() - 1];
        Ok(self.builder.terms.call(name, &parts, TypeId::EXPR)?)
    }

    /// The expression whose value in σ is `term`, operator by operator.
    pub(super) fn reify(
        &mut self,
        span: Span,
        term: TermId,
        done: &mut FxHashMap<TermId, TermId>,
    ) -> Typed {
        if let Some(&known) = done.get(&term) {
            return Ok(known);
        }
        let _level = Level::enter()?;
        let (head, arguments) = self.builder.terms.spine(term);
        let is_value = |typer: &Self, term| typer.builder.terms.types.is_value(typer.type_of(term));
        let expression = if self.mentions(term) == [false, false] && is_value(self, term) {
            // What reads no variable is one constant, so that a parameter can stand for it.
            self.builder.terms.call("lit", &[term], TypeId::EXPR)?
        } else if let Some(body) = self.builder.definition(head) {
            let unfolded = self.builder.terms.apply_all(body, &arguments)?;
            self.reify(span, unfolded, done)?
        } else if let Some(name) = self.variable_read(span, term)? {
            self.builder.terms.call("variable", &[name], TypeId::EXPR)?
        } else if let (Some("set_sum" | "set_filter"), &[function, set]) =
            (self.builder.terms.builtin_name(head), &arguments[..])
            && self.mentions(function) == [true, false]
        {
            self.reify_over_set(span, [head, function, set], done)?
        } else {
            // An operator takes up to three operands; any before those belong to the operator.
            let count = arguments
                .iter()
                .rev()
                .take(3)
                .take_while(|&&argument| is_value(self, argument))
                .count();
            let (fixed, operands) = arguments.split_at(arguments.len() - count);
            let operator = self.builder.terms.apply_all(head, fixed)?;
            if self.mentions(operator)[1] {
                return wrong(span, "code cannot read a primed variable");
            }
            if count == 0 || self.mentions(operator)[0] || !is_value(self, term) {
                return wrong(
                    span,
                    "code can only apply operators, of up to three operands, to variables and constants",
                );
            }
            self.operation(span, operator, operands, done)?
        };
        done.insert(term, expression);
        Ok(expression)
    }
}
