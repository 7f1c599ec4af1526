//! Equational reasoning. Steps that change nothing leave no node in the proof.

use super::{Builder, Built, Stop, Thm};
use rgcert_checker::TermId;

impl Builder {
    /// The two sides of a theorem about a binary relation.
    pub fn sides(&self, thm: Thm) -> Built<[TermId; 2]> {
        let (_, arguments) = self.terms.spine(self.conclusion(thm));
        arguments.try_into().map_err(|_| Stop::Misapplied("equal-trans".into()))
    }

    pub fn right(&self, thm: Thm) -> Built<TermId> {
        Ok(self.sides(thm)?[1])
    }

    fn is_trivial(&self, equation: Thm) -> bool {
        self.sides(equation).is_ok_and(|[left, right]| left == right)
    }

    pub fn refl(&mut self, term: TermId) -> Built<Thm> {
        self.law("equal-refl", &[term], &[])
    }

    pub fn sym(&mut self, equation: Thm) -> Built<Thm> {
        if self.is_trivial(equation) {
            Ok(equation)
        } else {
            self.forward("equal-sym", &[equation])
        }
    }

    pub fn trans(&mut self, first: Thm, second: Thm) -> Built<Thm> {
        match (self.is_trivial(first), self.is_trivial(second)) {
            (true, _) => Ok(second),
            (_, true) => Ok(first),
            _ => self.forward("equal-trans", &[first, second]),
        }
    }

    /// From `x = y` to `function(x) = function(y)`.
    pub fn congruence(&mut self, function: TermId, equation: Thm) -> Built<Thm> {
        let [x, y] = self.sides(equation)?;
        if x == y {
            let applied = self.terms.apply(function, x)?;
            return self.refl(applied);
        }
        self.law("equal-arg", &[function, x, y], &[equation])
    }

    /// From `x0 = x1` and `y0 = y1` to `function(x0, y0) = function(x1, y1)`.
    pub fn congruence2(&mut self, function: TermId, first: Thm, second: Thm) -> Built<Thm> {
        let ([x0, x1], [y0, y1]) = (self.sides(first)?, self.sides(second)?);
        if x0 == x1 {
            let partial = self.terms.apply(function, x0)?;
            return self.congruence(partial, second);
        }
        self.law("equal-args", &[function, x0, x1, y0, y1], &[first, second])
    }

    /// From `f = g` to `f(arguments) = g(arguments)`.
    pub fn apply_both(&mut self, equation: Thm, arguments: &[TermId]) -> Built<Thm> {
        if arguments.is_empty() {
            return Ok(equation);
        }
        let ty = self.terms.type_of(self.right(equation)?);
        let function = self.terms.bound(0, ty)?;
        let body = self.terms.apply_all(function, arguments)?;
        let application = self.terms.lambda(ty, body)?;
        self.congruence(application, equation)
    }

    /// `term = …`, if the head of `term` is a user's `def` that is not recursive.
    pub fn unfold_definition(&mut self, term: TermId) -> Built<Option<Thm>> {
        let is_recursive = self.recursion_equation(self.terms.spine(term).0).is_some();
        if is_recursive { Ok(None) } else { self.unfold_any_definition(term) }
    }

    pub fn unfold_any_definition(&mut self, term: TermId) -> Built<Option<Thm>> {
        let (head, arguments) = self.terms.spine(term);
        let Some(&fact) = self.definitions.get(&head) else { return Ok(None) };
        let equation = self.instantiate(fact, &[], &[], &[])?;
        self.apply_both(equation, &arguments).map(Some)
    }

    /// `term = …`, if the expression is one of the typed forms.
    pub fn unfold_expression(&mut self, term: TermId) -> Built<Option<Thm>> {
        match self.head_name(term) {
            Some(name @ ("lit" | "op1" | "op2" | "op3")) => self.rewrite(name, term),
            _ => Ok(None),
        }
    }

    /// From `a = b` for each operand to the equality of the applications of `head`.
    pub fn congruence_all(&mut self, head: TermId, equations: &[Thm]) -> Built<Thm> {
        let sides =
            equations.iter().map(|&equation| self.sides(equation)).collect::<Built<Vec<_>>>()?;
        let mut operands: Vec<_> = sides.iter().map(|sides| sides[0]).collect();
        let start = self.terms.apply_all(head, &operands)?;
        let mut thm = self.refl(start)?;
        for (at, &[left, right]) in
            sides.iter().enumerate().filter(|(_, sides)| sides[0] != sides[1])
        {
            let ty = self.terms.type_of(left);
            operands[at] = self.terms.bound(0, ty)?;
            let body = self.terms.apply_all(head, &operands)?;
            let function = self.terms.lambda(ty, body)?;
            let step = self.congruence(function, equations[at])?;
            (thm, operands[at]) = (self.trans(thm, step)?, right);
        }
        Ok(thm)
    }

    /// From `a = b` and `c = d` to `a ⊕ c = b ⊕ d`, for an operator on commands.
    pub fn both_sides(&mut self, name: &str, left: Thm, right: Thm) -> Built<Thm> {
        let whole = self.command(name, &[self.right(left)?, self.right(right)?])?;
        self.congruence2(self.terms.spine(whole).0, left, right)
    }
}
