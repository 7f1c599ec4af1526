//! Text that probably does not mean what its author thinks.

use super::{Mistyped, Typer};
use crate::problem;
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Expr, Form, Operator};

impl Typer<'_> {
    /// `term` is what the prime stands on.
    pub(super) fn review_prime(&mut self, span: Span, term: TermId) {
        if self.mentions(term)[0] {
            return;
        }
        let message = "this prime has no effect, because what it marks does not read the state";
        let advice = if matches!(self.builder.terms.get(term), Term::Free(..)) {
            "a parameter or a bound variable has one value; to stand for a program variable, a \
             parameter needs a type such as `state -> int`, or `var` in a procedure"
        } else {
            "only a program variable, or a formula that reads one, has a value before and after"
        };
        self.warnings.push(problem::warning(span, message).with([advice.into()]));
    }

    /// Warns where two truth values seem to be compared, and two sets of states are.
    pub(super) fn review_comparison(
        &mut self,
        span: Span,
        operator: Operator,
        operands: [TermId; 2],
    ) {
        use Operator::*;
        let reads = operands.map(|operand| self.mentions(operand));
        if self.type_of(operands[0]) != TypeId::BOOL || reads == [[false; 2]; 2] {
            return;
        }
        let is_across = reads.contains(&[true, false]) && reads.contains(&[false, true]);
        let has_variable = operands.iter().any(|&it| self.is_boolean_variable(it));
        let has_set = operands.iter().any(|&it| self.is_given_set(it));
        let is_plain = has_variable || is_across;
        let (symbol, is_suspect, meant) = match (operator, self.in_state) {
            (DoubleEqual, true) => ("==", is_plain || !has_set, "write `=` or `<=>`"),
            (Same, true) => ("≡", is_plain || (self.is_pointwise && !has_set), "write `=` or `⇔`"),
            (SubsetEq | SupsetEq, true) => (
                if operator == SubsetEq { "⊆" } else { "⊇" },
                self.is_pointwise && !has_set || has_variable && is_across,
                "write an implication, with `⇒`",
            ),
            (Unequal, false) => ("≠", is_plain && !has_set, "write `a = (¬b)`"),
            _ => return,
        };
        if is_suspect {
            let (sets, ty) = match reads.iter().any(|it| it[1]) {
                true => ("relations", "rel"),
                false => ("sets of states", "pred"),
            };
            let message = format!("this `{symbol}` compares two {sets}, and not two truth values");
            self.warnings.push(problem::warning(span, message).with([
                format!("to compare the values in each state, {meant}"),
                format!("if the {sets} are meant, give one side its type, as in `(… : {ty})`"),
            ]));
        }
    }

    /// Whether it is the value of a program variable or of an element of one, or the negation of that.
    fn is_boolean_variable(&self, mut term: TermId) -> bool {
        let terms = &self.builder.terms;
        term = self.builder.operand(term, "not").unwrap_or(term);
        while let Some([array, _]) = terms.as_call(term, "select") {
            term = array;
        }
        terms.variables().binary_search(&terms.spine(term).0).is_ok()
    }

    /// Whether it mentions a parameter or a constant that is a `pred` or a `rel`.
    fn is_given_set(&self, term: TermId) -> bool {
        let terms = &self.builder.terms;
        let is_given = |part: TermId| match terms.get(part) {
            Term::Free(..) => true,
            Term::Declared(_) => {
                self.builder.definition(part).is_none()
                    && terms.variables().binary_search(&part).is_err()
            }
            _ => false,
        };
        let mut parts = self.builder.subterms(&[term]).into_iter();
        parts.any(|it| matches!(self.type_of(it), TypeId::PRED | TypeId::REL) && is_given(it))
    }
}

/// `rely x' = x` is an equation between `rely x'` and `x`. The error in its types gets a note.
pub(super) fn with_parentheses_advice(expr: &Expr, error: Mistyped) -> Mistyped {
    let (mut last, right) = match &expr.form {
        Form::Related(_, left, right) => (left, right),
        Form::Builtin("meet" | "choice", operands) => (&operands[0], &operands[1]),
        _ => return error,
    };
    while let Form::Builtin("conj" | "par" | "meet" | "choice" | "seq", operands) = &last.form {
        last = &operands[1];
    }
    let Form::Builtin(name @ ("rely" | "guar" | "opt" | "test" | "pgm" | "env"), operands) =
        &last.form
    else {
        return error;
    };
    let is_bare = matches!(operands[0].form, Form::Name(_) | Form::Prime(_) | Form::Call(..));
    match error {
        Mistyped::Wrong(problem)
            if is_bare
                && problem.details.is_empty()
                && (last.span.start..=right.span.start).contains(&problem.span.start) =>
        {
            let advice = format!("a formula after `{name}` needs parentheses, as in `{name} (…)`");
            Mistyped::Wrong(problem.with([advice]))
        }
        other => other,
    }
}
