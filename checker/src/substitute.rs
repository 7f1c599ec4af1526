//! Replacing type parameters and free variables, all at once. The replacements are closed, so
//! nothing can be captured, and terms are rebuilt through `apply` and `lambda`, so they stay normal.

use crate::binders::SMALL;
use crate::rules::{List, Sequent, Statement, require_count};
use crate::{Fault, Term, TermId, Terms, TypeId};
use rustc_hash::FxHashMap;

/// A term that is known now, or the position at which it will stand in [`Template::values`].
#[derive(Clone, Copy, Debug)]
enum Part {
    Known(TermId),
    Later(u32),
}

#[derive(Clone, Copy, Debug)]
enum Step<T = Part> {
    Apply(T, T),
    Lambda(TypeId, T),
}

/// Does what can be done with the known replacements, and lists the rest as steps.
struct Substitution<'a> {
    types: &'a [(TypeId, TypeId)],
    variables: &'a [TermId],
    /// One for each variable, or none if they are not known yet.
    replacements: &'a [TermId],
    steps: Vec<Step>,
    done: FxHashMap<TermId, Part>,
    /// Smaller terms are not remembered in `done`.
    least_size: usize,
}

impl<'a> Substitution<'a> {
    fn new(
        terms: &Terms,
        types: &'a [(TypeId, TypeId)],
        variables: &'a [TermId],
        replacements: &'a [TermId],
    ) -> Result<Self, Fault> {
        if !types.iter().all(|&(param, ty)| terms.types.admits(param, ty)) {
            return Err(Fault::NotAValueType);
        }
        let (steps, done) = Default::default();
        Ok(Self { types, variables, replacements, steps, done, least_size: SMALL })
    }

    fn ty(&self, terms: &mut Terms, ty: TypeId) -> Result<TypeId, Fault> {
        if !terms.types.is_polymorphic(ty) {
            return Ok(ty);
        }
        terms.meter.spend(terms.types.size(ty) * self.types.len())?;
        terms.types.substitute(ty, self.types)
    }

    fn term(&mut self, terms: &mut Terms, id: TermId) -> Result<Part, Fault> {
        let entry = terms.entry(id);
        if entry.free == 0 && !entry.polymorphic {
            return Ok(Part::Known(id));
        } else if terms.size(id) < self.least_size {
            return terms.descend(|terms| self.rebuild(terms, id));
        } else if let Some(&part) = self.done.get(&id) {
            return Ok(part);
        }
        terms.remember(self.done.len())?;
        let part = terms.descend(|terms| self.rebuild(terms, id))?;
        Ok(*self.done.entry(id).or_insert(part))
    }

    fn rebuild(&mut self, terms: &mut Terms, id: TermId) -> Result<Part, Fault> {
        let step = match terms.get(id) {
            Term::App(f, x) => Step::Apply(self.term(terms, f)?, self.term(terms, x)?),
            Term::Lam(from, body) => Step::Lambda(self.ty(terms, from)?, self.term(terms, body)?),
            _ => return self.leaf(terms, id),
        };
        match step {
            Step::Apply(Part::Known(f), Part::Known(x)) => terms.apply(f, x).map(Part::Known),
            Step::Lambda(from, Part::Known(body)) => terms.lambda(from, body).map(Part::Known),
            _ => {
                self.steps.push(step);
                Ok(Part::Later((self.variables.len() + self.steps.len() - 1) as u32))
            }
        }
    }

    fn leaf(&self, terms: &mut Terms, id: TermId) -> Result<Part, Fault> {
        terms.meter.spend(self.variables.len() / 16)?;
        if let Some(at) = self.variables.iter().position(|&it| it == id) {
            return Ok(self
                .replacements
                .get(at)
                .map_or(Part::Later(at as u32), |&it| Part::Known(it)));
        }
        let ty = self.ty(terms, terms.type_of(id))?;
        Ok(Part::Known(match terms.get(id) {
            _ if ty == terms.type_of(id) => id,
            Term::Builtin(name, _) => terms.leaf(Term::Builtin(name, ty), ty)?,
            Term::Free(name, _) => terms.leaf(Term::Free(name, ty), ty)?,
            Term::Bound(index, _) => terms.bound(index, ty)?,
            _ => unreachable!("no other leaf has a type parameter"),
        }))
    }
}

fn require_fit(terms: &Terms, replacement: TermId, ty: TypeId) -> Result<(), Fault> {
    terms.require_closed(replacement)?;
    (terms.type_of(replacement) == ty).then_some(()).ok_or(Fault::IllTyped)
}

impl Terms {
    /// Each variable is given as it stands in the term, with a closed term to replace it.
    pub fn substitute(
        &mut self,
        id: TermId,
        types: &[(TypeId, TypeId)],
        pairs: &[(TermId, TermId)],
    ) -> Result<TermId, Fault> {
        let (variables, replacements): (Vec<_>, Vec<_>) = pairs.iter().copied().unzip();
        let mut substitution = Substitution::new(self, types, &variables, &replacements)?;

        for &(variable, replacement) in pairs {
            let ty = substitution.ty(self, self.type_of(variable))?;
            require_fit(self, replacement, ty)?;
        }
        match substitution.term(self, id)? {
            Part::Known(term) => Ok(term),
            Part::Later(_) => unreachable!("every replacement is known"),
        }
    }
}

/// A statement at given types, ready for any number of instances. Its numbers index `values`.
#[derive(Debug)]
pub(crate) struct Template {
    pub types: List<TypeId>,
    param_types: List<TypeId>,
    steps: Vec<Step<u32>>,
    premises: List<u32>,
    conclusion: u32,
    /// The term for each parameter, then the result of each step, then the terms that never change.
    values: Vec<TermId>,
}

impl Template {
    pub fn new(terms: &mut Terms, law: &Statement, types: &[TypeId]) -> Result<Self, Fault> {
        require_count("types", law.type_params.len(), types.len())?;
        let pairs = List::from_iter(law.type_params.iter().copied().zip(types.iter().copied()));
        let mut plan = Substitution::new(terms, &pairs, &law.params, &[])?;
        (plan.steps, plan.least_size) = (Vec::with_capacity(24), 2);
        plan.done.reserve(24);
        let param_types = law.params.iter().map(|&param| plan.ty(terms, terms.type_of(param)));
        let param_types = param_types.collect::<Result<_, _>>()?;
        let premises = law.premises.iter().map(|&premise| plan.term(terms, premise));
        let premises: List<_> = premises.collect::<Result<_, _>>()?;
        let conclusion = plan.term(terms, law.conclusion)?;

        let mut values = Vec::with_capacity(law.params.len() + 2 * plan.steps.len());
        values.resize(law.params.len() + plan.steps.len(), law.conclusion);
        let mut number = |part| match part {
            Part::Later(at) => at,
            Part::Known(term) => {
                values.push(term);
                values.len() as u32 - 1
            }
        };
        let steps = Vec::from_iter(plan.steps.iter().map(|&step| match step {
            Step::Apply(function, argument) => Step::Apply(number(function), number(argument)),
            Step::Lambda(from, body) => Step::Lambda(from, number(body)),
        }));
        let (conclusion, premises) =
            (number(conclusion), premises.into_iter().map(number).collect());
        Ok(Self { types: types.into(), param_types, steps, premises, conclusion, values })
    }

    /// About how many bytes it holds.
    pub fn bytes(&self) -> usize {
        256 + 16 * (self.types.len() + self.values.len() + self.premises.len())
    }

    /// The conclusion, if the premises are those given.
    pub fn instance(
        &mut self,
        terms: &mut Terms,
        arguments: impl ExactSizeIterator<Item = Result<TermId, Fault>>,
        given: &[Sequent],
    ) -> Result<TermId, Fault> {
        require_count("terms", self.param_types.len(), arguments.len())?;
        require_count("premises", self.premises.len(), given.len())?;
        terms.meter.spend(2 * self.steps.len())?;
        let values = &mut self.values[..];
        for ((argument, &ty), value) in arguments.zip(&self.param_types).zip(&mut *values) {
            *value = argument?;
            require_fit(terms, *value, ty)?;
        }
        for (at, &step) in (self.param_types.len()..).zip(&self.steps) {
            values[at] = match step {
                Step::Apply(f, x) => terms.apply(values[f as usize], values[x as usize])?,
                Step::Lambda(from, body) => terms.lambda(from, values[body as usize])?,
            };
        }
        let mut pairs = self.premises.iter().zip(given);
        match pairs.position(|(&premise, given)| values[premise as usize] != given.conclusion) {
            Some(at) => Err(Fault::PremiseMismatch(at)),
            None => Ok(values[self.conclusion as usize]),
        }
    }
}
