//! The formulas of a procedure: its contract, its annotations, and the expressions in its code.

use super::{Lowered, Lowerer, unusable};
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{Clause, Contract, Role, Using};
use crate::typing::Typer;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Citation, Expr, Form};
use rgcert_syntax::procedure::Annotation;

fn conjuncts(formula: &Expr) -> Vec<&Expr> {
    let (mut found, mut pending) = (Vec::new(), vec![formula]);
    while let Some(formula) = pending.pop() {
        match &formula.form {
            Form::Builtin("and", halves) => pending.extend(halves.iter().rev()),
            _ => found.push(formula),
        }
    }
    found
}

impl<'a> Lowerer<'_, 'a> {
    /// A clause for each conjunct of the formula.
    pub(super) fn clauses(
        &mut self,
        role: Role,
        formula: &Expr,
        facts: &'a [Citation],
    ) -> Lowered<Vec<Clause<'a>>> {
        let is_relation = matches!(role, Role::Ensures | Role::Rely | Role::Guarantee);
        let ty = if is_relation { TypeId::REL } else { TypeId::PRED };
        self.scope.old = matches!(role, Role::Invariant | Role::Assertion).then_some(self.start);
        let mut clauses = Vec::new();
        for conjunct in conjuncts(formula) {
            let term = Typer::as_written(self.builder, &mut self.scope, conjunct, ty)?;
            let (text, span) = (self.conjunct_text(conjunct).into(), conjunct.span);
            clauses.push(Clause { role, term, text, span, owner: None, using: self.using(facts) });
        }
        self.scope.old = None;
        Ok(clauses)
    }

    /// The span of a formula leaves out the parentheses around its first and last operand.
    fn conjunct_text(&self, conjunct: &Expr) -> String {
        let text = self.text(conjunct.span);
        let (mut depth, mut least) = (0_isize, 0);
        for character in text.chars() {
            depth += isize::from(character == '(') - isize::from(character == ')');
            least = least.min(depth);
        }
        let [before, after] = [-least, depth - least].map(isize::unsigned_abs);
        format!("{}{text}{}", "(".repeat(before), ")".repeat(after))
    }

    pub(super) fn annotations(
        &mut self,
        role: Role,
        all: &'a [Annotation],
    ) -> Lowered<Vec<Clause<'a>>> {
        let each = all.iter().map(|it| self.clauses(role, &it.formula, &it.using));
        Ok(each.collect::<Lowered<Vec<_>>>()?.concat())
    }

    pub(super) fn variant(&mut self, variant: &Expr) -> Lowered<Clause<'a>> {
        self.scope.old = Some(self.start);
        let value = self.value(variant, None);
        self.scope.old = None;
        let value = value?;
        let ty = self.builder.terms.type_of(value);
        if !matches!(
            self.builder.terms.types.get(ty),
            rgcert_checker::Type::Int | rgcert_checker::Type::Set(_)
        ) {
            return unusable(variant.span, "type error: a variant is an `int` or a set");
        }
        let term = self.builder.terms.bind(self.now, value)?;
        Ok(Clause::implicit(Role::Variant, term, self.conjunct_text(variant), variant.span))
    }

    /// A result has no value before the end, so nothing else in a contract can speak of it.
    pub(super) fn require_only_ensured(
        &mut self,
        result: &Place,
        contract: &Contract<'a>,
    ) -> Lowered<()> {
        let states = places::implicit_states(self.builder)?;
        let at_start = self.builder.terms.apply(result.variable, states[0])?;
        for clause in contract.clauses() {
            let (formula, forbidden) = match clause.role {
                Role::Ensures => (self.builder.terms.apply_all(clause.term, &states)?, at_start),
                _ => (clause.term, result.variable),
            };
            let formula = places::unfolded(self.builder, formula)?;
            if self.builder.subterms(&[formula]).contains(&forbidden) {
                let name = self.name_of(result.variable);
                let message = format!(
                    "the result has a value only at the end: a contract calls it `{name}'`, in an `ensures`"
                );
                return unusable(clause.span, message);
            }
        }
        Ok(())
    }

    pub(super) fn using(&self, facts: &'a [Citation]) -> Using<'a> {
        Using {
            facts,
            names: if facts.is_empty() { Vec::new() } else { self.scope.locals.clone() },
        }
    }

    /// The value of an expression in σ, with no variable hidden in a `def`.
    pub(super) fn value(&mut self, expr: &Expr, ty: Option<TypeId>) -> Lowered<TermId> {
        let function = Typer::in_state(self.builder, &mut self.scope, expr, ty);
        let function = function.map_err(|problem| self.explain_nested_call(problem))?;
        let value = self.builder.terms.apply(function, self.now)?;
        Ok(places::unfolded(self.builder, value)?)
    }

    pub(super) fn mentions_of<'c>(
        &mut self,
        clauses: impl IntoIterator<Item = &'c Clause<'a>>,
    ) -> Built<Mentions>
    where
        'a: 'c,
    {
        Mentions::of(self.builder, &Vec::from_iter(clauses.into_iter().map(|it| it.term)))
    }

    /// The places of which a rely plainly says that they do not change.
    pub(super) fn left_alone_by(&mut self, relies: &[Clause]) -> Built<Vec<Place>> {
        let (states, mut found) = (places::implicit_states(self.builder)?, Vec::new());
        for clause in relies {
            let formula = self.builder.terms.apply_all(clause.term, &states)?;
            let formula = places::unfolded(self.builder, formula)?;
            for conjunct in self.builder.flatten("and", formula) {
                let sides = self.builder.terms.as_call::<2>(conjunct, "equal");
                let reads =
                    sides.map(|it| it.map(|side| places::read_by(&self.builder.terms, side)));
                if let Some([Some(left), Some(right)]) = reads
                    && left.0 == right.0
                    && left.1 != right.1
                {
                    found.push(left.0);
                }
            }
        }
        Ok(found)
    }

    /// Whether the environment leaves alone all that the terms read.
    pub(super) fn is_steady(&mut self, terms: &[TermId]) -> Built<bool> {
        let Some(steady) = &self.steady else { return Ok(true) };
        let read = Mentions::of(self.builder, terms)?.places;
        let locals = &self.shown[self.passed_by_name().len()..];
        let is_local = |place: &Place| locals.iter().any(|it| it.1.covers(place));
        Ok(read.iter().all(|place| is_local(place) || steady.iter().any(|it| it.covers(place))))
    }

    /// The implicit rely that nobody changes the places.
    pub(super) fn unchanged(&mut self, places: &[Place], span: Span) -> Built<Vec<Clause<'a>>> {
        let clause = |place: &Place| {
            let term = place.unchanged(self.builder)?;
            Ok(Clause::implicit(Role::ImplicitRely, term, self.builder.show(term)?, span))
        };
        places.iter().map(clause).collect()
    }

    /// The implicit guarantee that only the given elements of an array change, which no frame can say.
    pub(super) fn within_arrays(&mut self, writes: &[Place], span: Span) -> Built<Vec<Clause<'a>>> {
        let mut clauses = Vec::new();
        for elements in places::elements_by_variable(writes) {
            if elements.iter().any(|it| it.framed(self.builder) != **it) {
                let term = places::unchanged_outside(self.builder, &elements, None)?;
                clauses.push(Clause::implicit(
                    Role::Guarantee,
                    term,
                    self.builder.show(term)?,
                    span,
                ));
            }
        }
        Ok(clauses)
    }

    /// The name of a ghost that the term reads, if it reads one.
    pub(super) fn ghost_in(&self, term: TermId) -> Option<String> {
        let ghost = self.builder.subterms(&[term]).into_iter().find(|&it| self.is_ghost(it))?;
        Some(self.name_of(ghost))
    }

    pub(super) fn is_ghost(&self, term: TermId) -> bool {
        self.ghosts.contains(&term) || self.procedures.ghosts.contains(&term)
    }

    /// What the procedure calls a variable or a parameter.
    pub(super) fn name_of(&self, term: TermId) -> String {
        let own = self.shown.iter().rev().find(|it| it.1.variable == term).map(|it| it.0.as_str());
        own.or(self.builder.terms.name(term)).unwrap_or_default().into()
    }

    /// Refuses a ghost in something that real code depends on.
    pub(super) fn require_real(&self, term: TermId, span: Span, what: &str) -> Lowered<()> {
        match self.ghost_in(term) {
            Some(ghost) => {
                unusable(span, format!("the ghost `{ghost}` would influence real code: {what}"))
            }
            None => Ok(()),
        }
    }

    /// Refuses real code under a guard that reads a ghost.
    pub(super) fn require_real_guards(&self, span: Span) -> Lowered<()> {
        match &self.ghost_guard {
            Some(ghost) => unusable(
                span,
                format!(
                    "the ghost `{ghost}` would influence real code: it decides whether this runs"
                ),
            ),
            None => Ok(()),
        }
    }

    /// Lowers what stands under a guard.
    pub(super) fn guarded_by<T>(&mut self, guard: TermId, work: impl FnOnce(&mut Self) -> T) -> T {
        let inner = self.ghost_guard.clone().or_else(|| self.ghost_in(guard));
        let outer = std::mem::replace(&mut self.ghost_guard, inner);
        let result = work(self);
        self.ghost_guard = outer;
        result
    }
}
