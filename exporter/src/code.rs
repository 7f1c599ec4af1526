//! An expression of code as the value that it computes, which `isabelle/replay/Quotation.thy` reads.

use crate::writer::Writer;
use rgcert_checker::{Term, TermId, Type, TypeId, declared};

impl Writer<'_> {
    /// The term to write between `«` and `»`, if Isabelle turns that into this very expression.
    pub fn quoted(&mut self, expression: TermId) -> Option<TermId> {
        let is_code = self.terms.type_of(expression) == TypeId::EXPR;
        (is_code && !self.slots.is_empty()).then(|| self.computed(expression))?.map(|it| it.0)
    }

    /// With whether it reads a variable. A part that reads none stands for one constant.
    fn computed(&mut self, expression: TermId) -> Option<(TermId, bool)> {
        let (head, arguments) = self.terms.spine(expression);
        match (self.terms.builtin_name(head)?, &arguments[..]) {
            ("lit", &[value]) => Some((value, false)),
            ("variable", &[name]) => Some((self.reading(name)?, true)),
            ("op1" | "op2" | "op3", &[operator, ref operands @ ..]) => {
                if matches!(self.terms.get(operator), Term::App(..) | Term::Lam(..)) {
                    return None;
                }
                // Each function in `int (card (elements s))` would be taken for an operator.
                if self.terms.builtin_name(operator) == Some("card") {
                    return None;
                }
                let parts = operands.iter().map(|&it| self.computed(it));
                let (values, reads): (Vec<_>, Vec<_>) = parts.collect::<Option<_>>()?;
                let value = self.terms.apply_all(operator, &values).ok()?;
                reads.contains(&true).then_some((value, true))
            }
            _ => None,
        }
    }

    /// A term that is written `´x`, or `´m i` for an element of a family.
    fn reading(&mut self, name: TermId) -> Option<TermId> {
        let element = self.terms.as_call::<2>(name, "element");
        let (variable, mut ty) = match element {
            Some([family, _]) => declared::family_in(&self.terms, family)?,
            None => declared::named_by(&self.terms, name)?,
        };
        let field = &self.variables[&variable];
        if self.slots[&variable] != format!("{field}_var") {
            return None;
        }
        let text = format!("\\<acute>{field}");
        if element.is_some() {
            ty = self.terms.types.make(Type::Fun(TypeId::INT, ty)).ok()?;
        }
        let mark = self.terms.free(&format!("reading {field}"), ty).ok()?;
        self.variables.insert(mark, text);
        element.map_or(Some(mark), |[_, index]| self.terms.apply(mark, index).ok())
    }
}
