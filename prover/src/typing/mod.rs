//! Type checking: from syntax trees to kernel terms.
//!
//! A program variable `x` is a function of the state. It is read as `x(σ)`, and `x'` as `x(σ')`,
//! for two fixed free variables. Where a set of states or a relation is wanted, those are bound.

mod binders;
mod calls;
mod expressions;
mod families;
mod misreadings;
mod operators;
mod scope;
mod statements;
mod types;

pub use calls::LATER_BUILTINS;
pub use scope::Scope;
pub use statements::{definition, parameters, statement, statement_as_written};
pub use types::resolve_type;

use crate::limits::TYPING_STEPS;
use crate::problem;
use crate::source::Problem;
use crate::suggest::did_you_mean;
use rgcert_checker::{Fault, Term, TermId, Type, TypeId, linear};
use rgcert_solver::builder::{Builder, Stop};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Binder, Expr, Form, Name, PARTIAL, Relation};
use rustc_hash::FxHashMap;
use std::cell::RefCell;

#[derive(Debug)]
pub enum Mistyped {
    /// The context must supply the type, as for `{}`.
    Ambiguous(Span),
    /// Its suggestions wait, because another reading may succeed.
    Unknown(Name, Vec<String>),
    /// It uses a name whose declaration has an error.
    Broken,
    Wrong(Problem),
    Stopped(Stop),
}

type Typed<T = TermId> = Result<T, Mistyped>;

impl From<Stop> for Mistyped {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Fault> for Mistyped {
    fn from(fault: Fault) -> Self {
        Self::Stopped(fault.into())
    }
}

impl Mistyped {
    /// `span` is the place to blame if the error has none of its own.
    fn into_problem(self, span: Span, scope: &Scope) -> Problem {
        match self {
            Self::Ambiguous(span) => problem::unusable(
                span,
                "type error: the type of this cannot be told from its context",
            ),
            Self::Broken => problem::consequence(span),
            Self::Unknown(Name { text, span }, locals) => {
                let known = scope.names().chain(locals.iter().map(String::as_str));
                problem::unusable(span, format!("unknown name `{text}`"))
                    .with(did_you_mean(&text, known.chain(["abs", "min", "max", "card"])))
            }
            Self::Wrong(problem) => problem,
            Self::Stopped(stop) => problem::unusable(span, stop.to_string()),
        }
    }

    fn offset(&self) -> usize {
        match self {
            Self::Ambiguous(span) | Self::Unknown(Name { span, .. }, _) => span.start,
            Self::Wrong(problem) => problem.span.start,
            Self::Broken | Self::Stopped(_) => usize::MAX,
        }
    }
}

fn wrong<T>(span: Span, message: impl std::fmt::Display) -> Typed<T> {
    Err(Mistyped::Wrong(problem::unusable(span, format!("type error: {message}"))))
}

pub struct Typer<'a> {
    builder: &'a mut Builder,
    scope: &'a mut Scope,
    /// σ and σ'.
    states: [TermId; 2],
    /// Whether the text being read speaks of a state. Outside, `p = q` compares sets of states.
    in_state: bool,
    /// Whether it is certainly a part of a predicate, a relation or code. A `def` may be anything.
    is_pointwise: bool,
    /// About the reading so far. Those of a reading that fails are dropped.
    warnings: Vec<Problem>,
    mentioned: RefCell<FxHashMap<TermId, [bool; 2]>>,
    /// Text with several readings is typed again for each, which nesting can multiply.
    attempts_left: usize,
}

impl<'a> Typer<'a> {
    fn run(
        builder: &'a mut Builder,
        scope: &'a mut Scope,
        span: Span,
        work: impl FnOnce(&mut Typer) -> Typed,
    ) -> Result<TermId, Problem> {
        let typed = || {
            let states = [
                builder.terms.free("$σ", TypeId::STATE)?,
                builder.terms.free("$σ'", TypeId::STATE)?,
            ];
            let attempts_left = TYPING_STEPS.most * (span.end - span.start + 100);
            let mut typer = Typer {
                builder,
                scope,
                states,
                in_state: false,
                is_pointwise: false,
                warnings: Vec::new(),
                mentioned: RefCell::default(),
                attempts_left,
            };
            let term = work(&mut typer);
            typer.count_attempt()?;
            let term = term?;
            if typer.mentions(term) != [false, false] {
                return wrong(
                    span,
                    "a program variable, a `pred` or a `rel` has a value only in a state, and there is none here",
                );
            }
            typer.warnings.into_iter().for_each(|warning| typer.scope.warn(warning));
            Ok(term)
        };
        typed().map_err(|error| error.into_problem(span, scope))
    }

    /// The term of type `ty` that `expr` stands for.
    pub fn term(
        builder: &'a mut Builder,
        scope: &'a mut Scope,
        expr: &Expr,
        ty: TypeId,
    ) -> Result<TermId, Problem> {
        Self::run(builder, scope, expr.span, |typer| {
            let written = typer.check(expr, ty)?;
            Ok(typer.builder.erase_names(written)?)
        })
    }

    /// Like [`Typer::term`], with the binders as they are written.
    pub fn as_written(
        builder: &'a mut Builder,
        scope: &'a mut Scope,
        expr: &Expr,
        ty: TypeId,
    ) -> Result<TermId, Problem> {
        Self::run(builder, scope, expr.span, |typer| typer.check(expr, ty))
    }

    /// The term that `expr` stands for, as a function of the states that it mentions, and with the
    /// binders as they are written.
    pub fn any(
        builder: &'a mut Builder,
        scope: &'a mut Scope,
        expr: &Expr,
        ty: Option<TypeId>,
    ) -> Result<TermId, Problem> {
        Self::run(builder, scope, expr.span, |typer| {
            let term = typer.over_states(expr, ty)?;
            let states = match typer.mentions(term) {
                [_, true] => 2,
                [before, false] => usize::from(before),
            };
            typer.lift(term, states)
        })
    }

    /// A value, as a function of the one state that it reads, with the binders as they are written.
    pub fn in_state(
        builder: &'a mut Builder,
        scope: &'a mut Scope,
        expr: &Expr,
        ty: Option<TypeId>,
    ) -> Result<TermId, Problem> {
        Self::run(builder, scope, expr.span, |typer| {
            let term = typer.at_each_state(|typer| typer.over_states(expr, ty))?;
            if typer.mentions(term)[1] {
                return wrong(expr.span, "code cannot read a primed variable");
            } else if !typer.builder.terms.types.is_value(typer.type_of(term)) {
                let found = typer.builder.terms.types.show(typer.type_of(term));
                return wrong(expr.span, format!("expected a value, found {found}"));
            }
            typer.lift(term, 1)
        })
    }

    /// The term in σ and σ', of the type if one is given.
    fn over_states(&mut self, expr: &Expr, ty: Option<TypeId>) -> Typed {
        self.within_state(|typer| match ty {
            Some(ty) => typer.check(expr, ty),
            None => typer.infer(expr, None),
        })
    }

    /// The program expression whose value in σ is `value`.
    pub fn code(
        builder: &'a mut Builder,
        scope: &'a mut Scope,
        span: Span,
        value: TermId,
    ) -> Result<TermId, Problem> {
        Self::run(builder, scope, span, |typer| typer.reify(span, value, &mut FxHashMap::default()))
    }

    fn type_of(&self, term: TermId) -> TypeId {
        self.builder.terms.type_of(term)
    }

    fn shape(&self, ty: TypeId) -> Type {
        self.builder.terms.types.get(ty)
    }

    /// Whether σ occurs, and whether σ' does.
    fn mentions(&self, term: TermId) -> [bool; 2] {
        if let Some(&known) = self.mentioned.borrow().get(&term) {
            return known;
        }
        let found = match self.builder.terms.get(term) {
            Term::App(function, argument) => {
                let ([a, b], [c, d]) = (self.mentions(function), self.mentions(argument));
                [a || c, b || d]
            }
            Term::Lam(_, body) => self.mentions(body),
            _ => return self.states.map(|state| state == term),
        };
        self.mentioned.borrow_mut().insert(term, found);
        found
    }

    fn count_attempt(&mut self) -> Typed<()> {
        self.attempts_left = self.attempts_left.checked_sub(1).ok_or(TYPING_STEPS.fault())?;
        Ok(())
    }

    /// Binds the first `count` of σ and σ'.
    fn lift(&mut self, term: TermId, count: usize) -> Typed {
        let states = self.states;
        Ok(states[..count]
            .iter()
            .rev()
            .try_fold(term, |body, &state| self.builder.terms.bind(state, body))?)
    }

    /// Supplies σ, and then σ', to a function that takes them.
    fn lower(&mut self, mut term: TermId) -> Typed {
        for state in self.states {
            if self.builder.domain(term) == Some(TypeId::STATE) {
                term = self.builder.terms.apply(term, state)?;
            }
        }
        Ok(term)
    }

    fn within_state<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.in_state, true);
        let result = work(self);
        self.in_state = outer;
        result
    }

    fn at_each_state<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.is_pointwise, true);
        let result = self.within_state(work);
        self.is_pointwise = outer;
        result
    }

    fn mismatch<T>(&self, span: Span, expected: TypeId, found: TypeId) -> Typed<T> {
        let types = &self.builder.terms.types;
        wrong(span, format!("expected {}, found {}", types.show(expected), types.show(found)))
    }

    fn check(&mut self, expr: &Expr, ty: TypeId) -> Typed {
        let is_lambda =
            matches!(&expr.form, Form::Bind(binding, _) if binding.binder == Binder::Lambda);
        match self.shape(ty) {
            Type::Expr => return self.expression(expr, None),
            Type::Fun(TypeId::STATE, result)
                if !is_lambda && !matches!(expr.form, Form::Ordering(_)) =>
            {
                return self.check_lifted(expr, result);
            }
            _ => {}
        }
        let term = self.infer(expr, Some(ty))?;
        match (ty, self.type_of(term)) {
            (expected, found) if expected == found => Ok(term),
            (TypeId::VAL, found) if self.builder.terms.types.is_value(found) => {
                Ok(self.builder.terms.call("embed", &[term], ty)?)
            }
            (TypeId::VARS, TypeId::VAR) => self.predicate_of(&[term], TypeId::VAR),
            (expected, found) => self.mismatch(expr.span, expected, found),
        }
    }

    /// A term of type `state -> result`.
    fn check_lifted(&mut self, expr: &Expr, result: TypeId) -> Typed {
        let (states, ty) = match self.shape(result) {
            Type::Fun(TypeId::STATE, ty) => (2, ty),
            _ => (1, result),
        };
        let term = self.at_each_state(|typer| typer.check(expr, ty))?;
        if states == 1 && self.mentions(term)[1] {
            return wrong(
                expr.span,
                "this speaks of one state, so it cannot hold a primed variable or a relation",
            );
        }
        self.lift(term, states)
    }

    /// `wanted` guides the reading where it is open; the result need not have that type.
    fn infer(&mut self, expr: &Expr, wanted: Option<TypeId>) -> Typed {
        self.count_attempt()?;
        let earlier = self.warnings.len();
        self.infer_by_form(expr, wanted).map_err(|error| {
            self.warnings.truncate(earlier);
            misreadings::with_parentheses_advice(expr, error)
        })
    }

    fn infer_by_form(&mut self, expr: &Expr, wanted: Option<TypeId>) -> Typed {
        match &expr.form {
            Form::Name(name) => self.call(expr.span, name, &[], wanted),
            Form::Call(head, arguments) => match &head.form {
                Form::Name(name) if name == "old" && self.is_keyword_old()? => {
                    self.old(expr.span, arguments, wanted)
                }
                Form::Name(name) => self.call(head.span, name, arguments, wanted),
                _ => wrong(head.span, "only a name can be given arguments"),
            },
            Form::Builtin(name @ ("conditional" | "while"), operands) => {
                let mut terms = vec![self.expression(&operands[0], Some(TypeId::BOOL))?];
                for branch in &operands[1..] {
                    terms.push(self.check(branch, TypeId::CMD)?);
                }
                Ok(self.builder.command(name, &terms)?)
            }
            Form::Builtin("select", operands)
                if matches!(wanted, Some(TypeId::VAR | TypeId::VARS)) =>
            {
                self.named_element(&operands[0], &operands[1])
            }
            Form::Builtin("if_else", operands) => self.conditional(expr.span, operands, wanted),
            Form::Builtin("spec", operands) if self.scope.operator == Some(PARTIAL) => {
                self.builtin(expr.span, "partial_spec", operands, wanted)
            }
            Form::Builtin(name, operands) => self.builtin(expr.span, name, operands, wanted),
            Form::Number(digits) => Ok(self.builder.terms.number(linear::numeral(digits)?)?),
            Form::Prime(inner) => self.prime(expr.span, inner, wanted),
            Form::Annotated(inner, ty) => {
                let ty =
                    resolve_type(&mut self.builder.terms.types, ty).map_err(Mistyped::Wrong)?;
                let term = self.check(inner, ty)?;
                if wanted == Some(TypeId::BOOL) { self.lower(term) } else { Ok(term) }
            }
            Form::Set(elements) => self.set(expr.span, elements, wanted),
            Form::Overloaded(operator, left, right) => {
                self.overloaded(*operator, left, right, wanted)
            }
            Form::Ordering(operator) => self.ordering(expr.span, *operator, wanted),
            Form::Bind(binding, body) => self.binder(binding, body, wanted),
            Form::Sync(left, right) => match self.scope.operator.filter(|&it| it != PARTIAL) {
                Some(name) => self.builtin(expr.span, name, &[left.clone(), right.clone()], None),
                None => wrong(expr.span, "`⊗` needs `for ⊗ in …` after the theorem's parameters"),
            },
            Form::Assign(target, value) => self.assignment(target, value),
            Form::Related(relation, left, right) => {
                let sides = [self.check(left, TypeId::CMD)?, self.check(right, TypeId::CMD)?];
                Ok(relate(self.builder, *relation, sides)?)
            }
            Form::Either { formula, command } => self.either(formula, command, wanted),
        }
    }

    fn either(&mut self, formula: &Expr, command: &Expr, wanted: Option<TypeId>) -> Typed {
        let related = matches!(command.form, Form::Related(..));
        let (first, second) = match wanted {
            Some(TypeId::CMD) => return self.infer(command, wanted),
            // In a statement, `{p} = {q}` relates assertions.
            _ if related && !self.in_state => (command, formula),
            Some(_) if !related => return self.infer(formula, wanted),
            _ => (formula, command),
        };
        // The reading that got further is the one that the author is likely to have meant.
        self.infer(first, wanted).or_else(|early| {
            self.infer(second, wanted).map_err(|late| {
                let (as_formula, as_command) =
                    if related && !self.in_state { (late, early) } else { (early, late) };
                if as_command.offset() > as_formula.offset() { as_command } else { as_formula }
            })
        })
    }

    /// `old(…)` is the keyword in a procedure, unless the source has a function of that name.
    fn is_keyword_old(&mut self) -> Typed<bool> {
        let domain = self.look_up_own("old")?.and_then(|own| self.builder.domain(own));
        Ok(self.scope.hidden.is_some() && domain.is_none_or(|ty| ty == TypeId::STATE))
    }

    fn old(&mut self, span: Span, arguments: &[Expr], wanted: Option<TypeId>) -> Typed {
        let (Some(start), [inner]) = (self.scope.old, arguments) else {
            return wrong(
                span,
                "`old(x)` can stand only in an `invariant`, an `assert` or a ghost argument; in a contract, `x` is the old value and `x'` the new one",
            );
        };
        let term = self.within_state(|typer| typer.infer(inner, wanted))?;
        Ok(self.builder.terms.substitute(term, &[], &[(self.states[0], start)])?)
    }

    fn prime(&mut self, span: Span, inner: &Expr, wanted: Option<TypeId>) -> Typed {
        let term = self.within_state(|typer| typer.infer(inner, wanted))?;
        if self.mentions(term)[1] {
            return wrong(
                inner.span,
                "this already speaks of the final state, so it cannot be primed",
            );
        }
        self.review_prime(span, term);
        let [before, after] = self.states;
        Ok(self.builder.terms.substitute(term, &[], &[(before, after)])?)
    }
}

/// The formula that relates two commands.
pub fn relate(
    builder: &mut Builder,
    relation: Relation,
    [left, right]: [TermId; 2],
) -> Result<TermId, Stop> {
    match relation {
        Relation::RefinedBy => builder.formula("refines", &[left, right]),
        Relation::Refines => builder.formula("refines", &[right, left]),
        Relation::Equals => builder.formula("equal", &[left, right]),
    }
}
