//! `by induction(n)`: the solver gets the claim for every smaller natural number or proper subset.

use super::doubts::Doubt;
use super::failure::{Attempt, Miss};
use super::goals::Facts;
use super::{Effort, Prover};
use crate::problem;
use crate::variants;
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::{Built, Thm};
use rgcert_syntax::ast::{Binder, Binding, Claim, Form, Hint, Name};

/// The budget for the step from the claim for one less alone.
const ROUTINE_STEPS: usize = 4_000_000;

pub struct Hypotheses {
    /// The lemma's own assumptions.
    assumed: Vec<Thm>,
    one_less: Thm,
    general: Thm,
}

/// `∀ others . premises ⇒ conclusion`, as a property of `variable`.
struct Property {
    variable: TermId,
    others: Vec<TermId>,
    premises: Vec<TermId>,
    conclusion: TermId,
}

impl Prover<'_> {
    /// The conclusion of the statement, from its premises.
    pub(super) fn induction(
        &mut self,
        claim: &Claim,
        statement: &Statement,
        hint: &Hint,
        is_outermost: bool,
    ) -> Attempt<Thm> {
        let name = hint.induction.as_ref().ok_or(Miss::Asked)?;
        let (property, bound) = self.property(claim, statement, name)?;
        let Property { variable, ref others, ref premises, conclusion } = property;
        let ty = self.builder.terms.type_of(variable);
        let Some((order, is_founded)) = variants::order_on(self.builder, ty)? else {
            let message = "type error: an induction is over an `int` or a set";
            return Err(problem::unusable(name.span, message).into());
        };
        let mut formula = conclusion;
        for &premise in premises.iter().rev() {
            formula = self.builder.formula("implies", &[premise, formula])?;
        }
        let formula =
            others.iter().rev().try_fold(formula, |all, &it| self.builder.forall(it, all))?;
        let predicate = self.builder.abstraction(&[variable], formula)?;
        let smaller = self.builder.fresh(&name.text, ty)?;
        let sides = [
            self.builder.terms.apply_all(order, &[variable, smaller])?,
            self.builder.terms.apply(predicate, smaller)?,
        ];
        let hypothesis = self.builder.formula("implies", &sides)?;
        let hypothesis = self.builder.forall(smaller, hypothesis)?;

        let general = self.builder.assume(hypothesis)?;
        let assumed = statement.premises.iter().map(|&it| self.builder.assume(it));
        let assumed = assumed.collect::<Built<Vec<_>>>()?;
        let one_less = self.one_less(&property, general)?;
        self.hypotheses = Some(Hypotheses { assumed: assumed.clone(), one_less, general });
        let step = self.step(conclusion, hint, is_outermost);
        self.hypotheses = None;

        let builder = &mut *self.builder;
        let step =
            premises.iter().rev().try_fold(step?, |it, &premise| builder.discharge(premise, it))?;
        let step =
            others.iter().rev().try_fold(step, |it, &other| builder.generalise(other, it))?;
        let step = builder.discharge(hypothesis, step)?;
        let premises_of_law = [is_founded, builder.generalise(variable, step)?];
        let all = builder.law(
            "well-founded-induction",
            &[order, predicate, variable],
            &premises_of_law,
        )?;
        let own = others.iter().try_fold(all, |it, &other| builder.specialise(it, other))?;
        let own = assumed[..premises.len()]
            .iter()
            .try_fold(own, |it, &fact| builder.modus_ponens(it, fact))?;
        Ok(bound.iter().rev().try_fold(own, |it, &variable| builder.generalise(variable, it))?)
    }

    /// With the variables of the `∀`s that had to be taken off the conclusion to reach the name.
    fn property(
        &mut self,
        claim: &Claim,
        statement: &Statement,
        name: &Name,
    ) -> Attempt<(Property, Vec<TermId>)> {
        let (mut conclusion, mut bound) = (statement.conclusion, Vec::new());
        if let Some(at) = claim.params.iter().position(|it| it.name.text == name.text) {
            let (variable, terms) = (statement.params[at], &self.builder.terms);
            // The solver guesses values well, but not functions.
            let varies = |&it: &TermId| it != variable && terms.types.is_value(terms.type_of(it));
            let others = statement.params.iter().copied().filter(varies).collect();
            let premises = statement.premises.clone();
            return Ok((Property { variable, others, premises, conclusion }, bound));
        }
        let mut written = &claim.shows;
        while let Form::Bind(binding, body) = &written.form
            && let Binding { binder: Binder::Forall, name: own, .. } = &**binding
            && let Some(function) = self.builder.operand(conclusion, "forall")
        {
            let variable = self.builder.variable_for(function, &own.text)?;
            (conclusion, written) = (self.builder.terms.apply(function, variable)?, body);
            let others = bound.clone();
            bound.push(variable);
            if own.text == name.text {
                return Ok((
                    Property { variable, others, premises: Vec::new(), conclusion },
                    bound,
                ));
            }
        }
        let message = format!(
            "`{}` is neither a parameter of this statement nor the variable of a `∀` at its start",
            name.text
        );
        Err(problem::unusable(name.span, message).into())
    }

    /// The routine case: the claim for `n - 1`, or for the set without some element, all else alike.
    fn one_less(&mut self, property: &Property, general: Thm) -> Built<Thm> {
        let (builder, variable) = (&mut *self.builder, property.variable);
        let ty = builder.terms.type_of(variable);
        let (less, element) = if let Type::Set(element) = builder.terms.types.get(ty) {
            let (element, empty) =
                (builder.fresh("j", element)?, builder.terms.builtin("empty", ty)?);
            let single = builder.terms.call("insert", &[element, empty], ty)?;
            (builder.terms.call("set_minus", &[variable, single], ty)?, Some(element))
        } else {
            let one = builder.terms.number(1_u8.into())?;
            (builder.terms.call("minus", &[variable, one], TypeId::INT)?, None)
        };
        let instance = builder.specialise(general, less)?;
        let [is_less, _] = builder.sides(instance)?;
        let supposed = builder.assume(is_less)?;
        let claim = builder.modus_ponens(instance, supposed)?;
        let claim =
            property.others.iter().try_fold(claim, |it, &other| builder.specialise(it, other))?;
        let claim = builder.discharge(is_less, claim)?;
        let Some(element) = element else { return Ok(claim) };
        let each = builder.generalise(element, claim)?;
        let [_, holds] = builder.sides(claim)?;
        let holds = builder.abstraction(&[element], holds)?;
        builder.law("empty-or-one-less", &[variable, holds], &[each])
    }

    pub(super) fn inductive_step(
        &mut self,
        goal: TermId,
        variable: &Name,
        mut facts: Facts,
    ) -> Attempt<Thm> {
        let Some(Hypotheses { assumed, one_less, general }) = self.hypotheses.take() else {
            let message = "`induction` proves a whole lemma or `have`, and not a step of one";
            return Err(problem::unusable(variable.span, message).into());
        };
        facts.formulas.extend(assumed);
        // A counterexample to the claim itself is easier to confirm than one to the step.
        let direct = self.try_within(Effort::QUICK.steps, goal, &facts.formulas);
        if !matches!(direct, Err(Miss::Formula(Doubt::Open(_) | Doubt::OutOfSteps(_)))) {
            return direct;
        }
        // The general hypothesis has instances without end, so it comes last.
        facts.formulas.push(one_less);
        self.try_within(ROUTINE_STEPS, goal, &facts.formulas).or_else(|_| {
            facts.formulas.push(general);
            self.proviso(goal, &facts.formulas, "the step of the induction")
        })
    }

    fn try_within(&mut self, steps: usize, goal: TermId, facts: &[Thm]) -> Attempt<Thm> {
        let effort = self.effort;
        self.effort.steps = effort.steps.min(steps);
        let attempt = self.proviso(goal, facts, "logic");
        self.effort = effort;
        attempt
    }
}
