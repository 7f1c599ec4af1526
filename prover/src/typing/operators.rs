//! The operators and literals whose meaning depends on types.

use super::{Mistyped, Typed, Typer, wrong};
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{self, Binder, Expr, Form, Operator};

/// Whether it is `λ s : state . …`.
fn binds_a_state(expr: &Expr) -> bool {
    let Form::Bind(binding, _) = &expr.form else { return false };
    let is_state = matches!(&binding.ty, Some(ast::Type::Named(it)) if it.text == "state");
    binding.binder == Binder::Lambda && is_state
}

impl Typer<'_> {
    pub(super) fn overloaded(
        &mut self,
        operator: Operator,
        left: &Expr,
        right: &Expr,
        wanted: Option<TypeId>,
    ) -> Typed {
        use Operator::*;
        let operands = match operator {
            Iff => [self.check(left, TypeId::BOOL)?, self.check(right, TypeId::BOOL)?],
            Less | LessEq | Greater | GreaterEq => {
                [self.check(left, TypeId::INT)?, self.check(right, TypeId::INT)?]
            }
            In | NotIn => return self.membership(operator, left, right),
            Union | Inter | Minus => self.within_state(|typer| typer.alike(left, right, wanted))?,
            _ => self.within_state(|typer| typer.alike(left, right, None))?,
        };
        self.review_comparison(left.span.to(right.span), operator, operands);
        self.operate(left.span.to(right.span), operator, operands)
    }

    /// Two operands of one type.
    fn alike(&mut self, left: &Expr, right: &Expr, wanted: Option<TypeId>) -> Typed<[TermId; 2]> {
        // A stated type holds for both, and says whether they are sets of states or relations.
        let is_annotated = |operand: &Expr| matches!(operand.form, Form::Annotated(..));
        let wanted = wanted.filter(|_| !is_annotated(left) && !is_annotated(right));
        let typed = match is_annotated(right) {
            true => Err(Mistyped::Ambiguous(left.span)),
            false => self.infer(left, wanted),
        };
        // Beside a function of states, a formula stands for a set of states or a relation.
        let typed = match typed {
            Ok(term) if self.type_of(term) == TypeId::BOOL && binds_a_state(right) => {
                Err(Mistyped::Ambiguous(left.span))
            }
            other => other,
        };
        match typed {
            Err(Mistyped::Ambiguous(_)) => {
                let right = self.infer(right, wanted)?;
                Ok([self.check(left, self.type_of(right))?, right])
            }
            other => {
                let mut left = other?;
                if wanted == Some(TypeId::VARS) && self.type_of(left) == TypeId::VAR {
                    left = self.predicate_of(&[left], TypeId::VAR)?;
                }
                Ok([left, self.check(right, self.type_of(left))?])
            }
        }
    }

    fn operate(&mut self, span: Span, operator: Operator, [left, right]: [TermId; 2]) -> Typed {
        use Operator::*;
        let ty = self.type_of(left);
        let mentions = [self.mentions(left), self.mentions(right)];
        let is_relation = mentions.iter().any(|mentions| mentions[1]);
        let compares_objects = match operator {
            Equal | Unequal => !self.in_state && mentions != [[false; 2]; 2],
            Same | DoubleEqual | SubsetEq | SupsetEq | Union | Inter => true,
            _ => false,
        };
        if ty == TypeId::BOOL && compares_objects {
            let states = if is_relation { 2 } else { 1 };
            let operands = [self.lift(left, states)?, self.lift(right, states)?];
            return self.operate(span, operator, operands);
        }
        let is_predicate = matches!(self.shape(ty), Type::Fun(_, TypeId::BOOL));
        let name = match (operator, self.shape(ty)) {
            (Equal | Same | DoubleEqual | Iff, _) => "equal",
            (Unequal, _) => "unequal",
            (Less, Type::Int) => "less",
            (LessEq, Type::Int) => "less_eq",
            (Greater, Type::Int) => "greater",
            (GreaterEq, Type::Int) => "greater_eq",
            (Minus, Type::Int) => "minus",
            (Minus, Type::Set(_)) => "set_minus",
            (Union, Type::Set(_)) => "set_union",
            (Inter, Type::Set(_)) => "set_inter",
            (SubsetEq, Type::Set(_)) => "set_subseteq",
            (Subset, Type::Set(_)) => "set_subset",
            (SupsetEq, Type::Set(_)) => "set_supseteq",
            (Supset, Type::Set(_)) => "set_supset",
            (SupsetEq, Type::Fun(..)) => return self.operate(span, SubsetEq, [right, left]),
            (Union, _) if is_predicate => "union",
            (Inter, _) if is_predicate => "inter",
            (SubsetEq, _) if is_predicate => "subseteq",
            (Union, _) if ty == TypeId::REL => "rel_union",
            (Inter, _) if ty == TypeId::REL => "rel_inter",
            (SubsetEq, _) if ty == TypeId::REL => "rel_subseteq",
            _ => {
                return wrong(
                    span,
                    format!(
                        "this operator does not apply to {}",
                        self.builder.terms.types.show(ty)
                    ),
                );
            }
        };
        let result = if matches!(operator, Union | Inter | Minus) { ty } else { TypeId::BOOL };
        let term = self.builder.terms.call(name, &[left, right], result)?;
        self.lower(term)
    }

    /// A bare comparison, as a function of its two operands.
    pub(super) fn ordering(
        &mut self,
        span: Span,
        operator: Operator,
        wanted: Option<TypeId>,
    ) -> Typed {
        let Some(Type::Fun(ty, _)) = wanted.map(|wanted| self.shape(wanted)) else {
            return Err(Mistyped::Ambiguous(span));
        };
        let [above, below] = [self.builder.fresh("a", ty)?, self.builder.fresh("b", ty)?];
        let body = self.operate(span, operator, [above, below])?;
        let inner = self.builder.terms.bind(below, body)?;
        Ok(self.builder.terms.bind(above, inner)?)
    }

    fn membership(&mut self, operator: Operator, element: &Expr, set: &Expr) -> Typed {
        let (set, element) = match self.collection(set) {
            Err(Mistyped::Ambiguous(_)) => {
                let element = self.infer(element, None)?;
                let ty = self.builder.terms.types.make(Type::Set(self.type_of(element)))?;
                (self.check(set, ty)?, element)
            }
            other => {
                let (set, ty) = other?;
                (set, self.check(element, ty)?)
            }
        };
        match (operator, self.shape(self.type_of(set))) {
            (Operator::In, _) => Ok(self.builder.contains(set, element)?),
            (_, Type::Set(_)) => Ok(self.builder.formula("nonmember", &[element, set])?),
            _ => {
                let inside = self.builder.contains(set, element)?;
                Ok(self.builder.formula("not", &[inside])?)
            }
        }
    }

    /// A finite set or a predicate, with the type of its elements.
    pub(super) fn collection(&mut self, expr: &Expr) -> Typed<(TermId, TypeId)> {
        let term = self.within_state(|typer| typer.infer(expr, None))?;
        match self.shape(self.type_of(term)) {
            Type::Set(element) | Type::Fun(element, TypeId::BOOL) => Ok((term, element)),
            Type::Bool if !self.mentions(term)[1] => Ok((self.lift(term, 1)?, TypeId::STATE)),
            _ => wrong(
                expr.span,
                format!(
                    "expected a set, found {}",
                    self.builder.terms.types.show(self.type_of(term))
                ),
            ),
        }
    }

    /// `{a, b}`: a finite set if its elements are values, and a predicate otherwise.
    pub(super) fn set(&mut self, span: Span, elements: &[Expr], wanted: Option<TypeId>) -> Typed {
        let mut terms = Vec::new();
        let (ty, finite) = match (wanted.map(|wanted| self.shape(wanted)), elements.first()) {
            (Some(Type::Set(ty)), _) => (ty, true),
            (Some(Type::Fun(ty, TypeId::BOOL)), _) => (ty, false),
            (Some(Type::Bool | Type::Int | Type::Array(_)), None) => {
                return wrong(span, "a set is not expected here");
            }
            (_, None) => return Err(Mistyped::Ambiguous(span)),
            (_, Some(first)) => {
                terms.push(self.infer(first, None)?);
                let ty = self.type_of(terms[0]);
                (ty, self.builder.terms.types.is_value(ty))
            }
        };
        for element in &elements[terms.len()..] {
            terms.push(match self.family(element)? {
                Some(slot) if ty == TypeId::VAR && !finite => {
                    self.builder.terms.call("elements", &[slot], TypeId::VARS)?
                }
                _ => self.check(element, ty)?,
            });
        }
        if !finite {
            let predicate = self.predicate_of(&terms, ty)?;
            return self.lower(predicate);
        }
        let ty = self.builder.terms.types.make(Type::Set(ty))?;
        self.enumerate(&terms, ty, ["empty", "insert"])
    }

    pub(super) fn predicate_of(&mut self, elements: &[TermId], element: TypeId) -> Typed {
        let ty = self.builder.terms.types.make(Type::Fun(element, TypeId::BOOL))?;
        self.enumerate(elements, ty, ["none", "add"])
    }

    fn enumerate(&mut self, elements: &[TermId], ty: TypeId, [empty, insert]: [&str; 2]) -> Typed {
        let terms = &mut self.builder.terms;
        let empty = terms.builtin(empty, ty)?;
        Ok(elements.iter().rev().try_fold(empty, |rest, &element| {
            // A family among variables is already a set of them.
            let join = if terms.type_of(element) == ty { "union" } else { insert };
            terms.call(join, &[element, rest], ty)
        })?)
    }
}
