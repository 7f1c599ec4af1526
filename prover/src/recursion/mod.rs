//! Recursive definitions.
//!
//! `def f(n : int) : int decreases n = body` declares `f` as `recursion(λ f . λ n . body)`, which is
//! not recursive, and states the theorem `f(n) = body`. `descent` proves that, if each call descends.

mod descent;

use crate::problem;
use crate::procedures::places;
use crate::source::Problem;
use crate::typing::{self, Scope, Typer, resolve_type};
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::{Builder, Built, Stop};
use rgcert_syntax::ast::{Definition, Expr};

#[derive(Clone)]
pub struct Recursion {
    /// Each program variable that it reads, as `x(σ)`, with the parameter that stands for its value.
    reads: Vec<(TermId, TermId)>,
    params: Vec<TermId>,
    /// The free variable that stands for the function in its body.
    own: TermId,
    body: TermId,
    variant: TermId,
    /// The declared function, applied to the parameters for the program variables.
    declared: TermId,
}

impl Recursion {
    pub fn of(
        builder: &mut Builder,
        scope: &mut Scope,
        Definition { name, params, ty, body, .. }: &Definition,
        variant: &Expr,
    ) -> Result<Self, Problem> {
        let stopped = |stop: Stop| problem::unusable(name.span, stop.to_string());
        let Some(ty) = ty.as_ref().filter(|_| !params.is_empty()) else {
            let message =
                "a recursive `def` needs parameters and a type: `(n : int) : int decreases n`";
            return Err(problem::unusable(name.span, message));
        };
        let result = resolve_type(&mut builder.terms.types, ty)?;
        let params = typing::parameters(builder, scope, params)?;
        let measured = Typer::in_state(builder, scope, variant, None)?;
        let own = function_variable(builder, &name.text, &params, result).map_err(stopped)?;
        scope.locals.insert(0, (name.text.clone(), own));
        let typed = Typer::in_state(builder, scope, body, Some(result))?;

        let it = Self::without_state(builder, params, own, [typed, measured]).map_err(stopped)?;
        if !matches!(
            builder.terms.types.get(builder.terms.type_of(it.variant)),
            Type::Int | Type::Set(_)
        ) {
            return Err(problem::unusable(
                variant.span,
                "type error: a variant is an `int` or a set",
            ));
        } else if ![it.body, it.variant].iter().all(|&term| places::is_static(builder, term)) {
            let message =
                "a recursive `def` can read variables, but cannot use the state as a whole";
            return Err(problem::unusable(body.span, message));
        }
        Ok(it)
    }

    /// With a parameter for each variable, two calls are plainly equal if those variables are.
    fn without_state(
        builder: &mut Builder,
        params: Vec<TermId>,
        own: TermId,
        mut terms: [TermId; 2],
    ) -> Built<Self> {
        let [now, _] = places::implicit_states(builder)?;
        for term in &mut terms {
            let value = builder.terms.apply(*term, now)?;
            *term = places::unfolded(builder, value)?;
        }
        let mut reads = places::variables_for_reads(builder, &terms, now)?;
        let mut taken = [&params[..], &[own]].concat();
        for (_, variable) in &mut reads {
            let mut name = builder.stem(*variable).to_owned();
            while taken.iter().any(|&it| builder.terms.name(it) == Some(&name)) {
                name.push('_');
            }
            *variable = builder.terms.free(&name, builder.terms.type_of(*variable))?;
            taken.push(*variable);
        }
        let [body, variant] =
            [builder.replace(terms[0], &reads)?, builder.replace(terms[1], &reads)?];
        Ok(Self { reads, params, own, body, variant, declared: own })
    }

    pub fn reads_variables(&self) -> bool {
        !self.reads.is_empty()
    }

    fn read_params(&self) -> Vec<TermId> {
        self.reads.iter().map(|it| it.1).collect()
    }

    /// `λ variables . recursion(λ own . λ params . body)`
    pub fn function(&self, builder: &mut Builder) -> Built<TermId> {
        let step = named_function(builder, &[&[self.own], &self.params[..]].concat(), self.body)?;
        let solution = builder.terms.call("recursion", &[step], builder.terms.type_of(self.own))?;
        named_function(builder, &self.read_params(), solution)
    }

    /// `function(variables, params) = body`, once that function has been declared.
    pub fn equation(&mut self, builder: &mut Builder, function: TermId) -> Built<Statement> {
        self.declared = builder.terms.apply_all(function, &self.read_params())?;
        let sides = [
            builder.terms.apply_all(self.declared, &self.params)?,
            builder.replace(self.body, &[(self.own, self.declared)])?,
        ];
        let params = [self.read_params(), self.params.clone()].concat();
        let (type_params, premises) = Default::default();
        Ok(Statement {
            type_params,
            params,
            premises,
            conclusion: builder.formula("equal", &sides)?,
        })
    }

    /// `λ params . λ σ . function(variables in σ, params)`, if it reads any.
    pub fn passing_variables(
        &self,
        builder: &mut Builder,
        function: TermId,
    ) -> Built<Option<TermId>> {
        if !self.reads_variables() {
            return Ok(None);
        }
        let values = self.reads.iter().map(|it| it.0).chain(self.params.iter().copied());
        let call = builder.terms.apply_all(function, &Vec::from_iter(values))?;
        let [now, _] = places::implicit_states(builder)?;
        let in_state = builder.terms.bind(now, call)?;
        named_function(builder, &self.params, in_state).map(Some)
    }
}

fn function_variable(
    builder: &mut Builder,
    name: &str,
    params: &[TermId],
    result: TypeId,
) -> Built<TermId> {
    let terms = &mut builder.terms;
    let mut ty = result;
    for &param in params.iter().rev() {
        ty = terms.types.make(Type::Fun(terms.type_of(param), ty))?;
    }
    Ok(terms.free(name, ty)?)
}

fn named_function(builder: &mut Builder, variables: &[TermId], body: TermId) -> Built<TermId> {
    variables.iter().rev().try_fold(body, |body, &variable| {
        let name = builder.terms.name(variable).unwrap_or_default().to_owned();
        Ok(builder.terms.bind_named(&name, variable, body)?)
    })
}
