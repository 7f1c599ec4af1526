//! Proving the equation of a recursive definition, by the law `recursion-unfold`.
//!
//! That law asks that the body have the same value for two functions that agree wherever the variant
//! is lower. So the proof follows the body by congruence, with the conditions on the way as
//! hypotheses, and at each recursive call the solver shows that the variant falls.

use super::Recursion;
use crate::analysis::Verdict;
use crate::journal::{self, Evidence, Journal};
use crate::problem;
use crate::reasoning::Refusal;
use crate::source::Problem;
use crate::variants;
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::{Builder, Built, Stop, Thm};
use rgcert_solver::limits::Level;
use rgcert_solver::{STEPS, Unproved, prove_within};
use rgcert_syntax::Span;

struct Descent<'d> {
    builder: &'d mut Builder,
    it: Recursion,
    span: Span,
    /// What is put for the function, on the left of the equation and on its right.
    functions: [TermId; 2],
    /// The variant as the law takes it, as a function of the parameters.
    measure: TermId,
    /// `∀ k, j . order(k, j) ⇒ U(k, j) = V(j)`
    agreement: Thm,
    /// What holds on the way to the part at hand.
    conditions: Vec<Thm>,
    problems: Vec<Problem>,
    journal: Option<&'d Journal>,
}

impl Recursion {
    pub fn prove_equation(
        &self,
        builder: &mut Builder,
        span: Span,
        journal: Option<&Journal>,
    ) -> Result<Thm, Refusal> {
        let (theorem, problems) = (self.adopted(builder))
            .and_then(|it| unfold(builder, it, span, journal))
            .map_err(|stop| problem::unusable(span, stop.to_string()))?;
        if problems.is_empty() {
            Ok(theorem)
        } else {
            Err(Refusal { problems, offered: Vec::new() })
        }
    }

    fn adopted(&self, builder: &mut Builder) -> Built<Self> {
        let mut it = self.clone();
        for term in [&mut it.own, &mut it.body, &mut it.variant, &mut it.declared]
            .into_iter()
            .chain(&mut it.params)
        {
            let copy = builder.adopt(*term)?;
            *term = builder.erase_names(copy)?;
        }
        Ok(it)
    }
}

fn unfold(
    builder: &mut Builder,
    it: Recursion,
    span: Span,
    journal: Option<&Journal>,
) -> Built<(Thm, Vec<Problem>)> {
    let (ty, function) = (builder.terms.type_of(it.variant), builder.terms.type_of(it.own));
    let (order, is_founded) = variants::order_on(builder, ty)?.ok_or_else(misapplied)?;
    let level =
        if ty == TypeId::INT { variants::shifted(builder, it.variant)? } else { it.variant };
    let by_level = builder.terms.types.make(Type::Fun(ty, function))?;
    let by_two_levels = builder.terms.types.make(Type::Fun(ty, by_level))?;
    let [u, v] = [builder.fresh("U", by_two_levels)?, builder.fresh("V", by_level)?];
    let glued = builder.terms.apply_all(v, &[&[level], &it.params[..]].concat())?;
    let glue = builder.abstraction(&[&[v], &it.params[..]].concat(), glued)?;
    let step = builder.abstraction(&[&[it.own], &it.params[..]].concat(), it.body)?;

    let [k, j] = [builder.fresh("k", ty)?, builder.fresh("j", ty)?];
    let sides = [builder.terms.apply_all(u, &[k, j])?, builder.terms.apply(v, j)?];
    let sides = [builder.terms.apply_all(order, &[k, j])?, builder.formula("equal", &sides)?];
    let agree = builder.formula("implies", &sides)?;
    let agree = [j, k].into_iter().try_fold(agree, |body, it| builder.forall(it, body))?;
    let below = builder.terms.apply(u, level)?;
    let mut descent = Descent {
        functions: [builder.terms.apply(glue, below)?, builder.terms.apply(glue, v)?],
        measure: builder.abstraction(&it.params, level)?,
        agreement: builder.assume(agree)?,
        conditions: Vec::new(),
        problems: Vec::new(),
        it: it.clone(),
        builder,
        span,
        journal,
    };
    let same = descent.equate(it.body)?;
    let Descent { builder, problems, .. } = descent;
    let same =
        it.params.iter().rev().try_fold(same, |same, &it| for_all_arguments(builder, it, same))?;
    let same = builder.discharge(agree, same)?;
    let descends = [v, u].into_iter().try_fold(same, |same, it| builder.generalise(it, same))?;
    let unfolded =
        builder.law("recursion-unfold", &[order, glue, step], &[is_founded, descends])?;

    // From `recursion(F) = F(recursion(F))` to the same for the declared function.
    let defined = builder.unfold_any_definition(it.declared)?.ok_or_else(misapplied)?;
    let folded = builder.sym(defined)?;
    let folded = builder.congruence(step, folded)?;
    let whole = builder.trans(defined, unfolded)?;
    let whole = builder.trans(whole, folded)?;
    Ok((builder.apply_both(whole, &it.params)?, problems))
}

/// From `a = b` to `(λ variable . a) = (λ variable . b)`.
fn for_all_arguments(builder: &mut Builder, variable: TermId, same: Thm) -> Built<Thm> {
    let [left, right] = builder.sides(same)?.map(|it| builder.abstraction(&[variable], it));
    let pointwise = builder.generalise(variable, same)?;
    builder.law("equal-functions", &[left?, right?], &[pointwise])
}

fn misapplied() -> Stop {
    Stop::Misapplied("recursion-unfold".into())
}

impl Descent<'_> {
    /// That the term has the same value with either of [`Self::functions`].
    fn equate(&mut self, term: TermId) -> Built<Thm> {
        let _level = Level::enter()?;
        if !self.builder.mentions(term, &[self.it.own]) {
            return self.builder.refl(term);
        } else if self.builder.domain(term).is_some() {
            let variable = self.builder.variable_for(term, "x")?;
            let value = self.builder.terms.apply(term, variable)?;
            let same = self.equate(value)?;
            return for_all_arguments(self.builder, variable, same);
        }
        let (head, operands) = self.builder.terms.spine(term);
        match (self.builder.terms.builtin_name(head), &operands[..]) {
            (Some(name @ ("if_else" | "and" | "or" | "implies")), [first, others @ ..])
                if others.len() < 3 =>
            {
                let mut premises = vec![self.equate(*first)?];
                let holds = self.builder.right(premises[0])?;
                for (at, &other) in others.iter().enumerate() {
                    let is_denied = name == "or" || at == 1;
                    let condition =
                        if is_denied { self.builder.formula("not", &[holds])? } else { holds };
                    premises.push(self.equate_if(condition, other)?);
                }
                self.builder
                    .forward(&format!("congruence-of.{}", name.replace('_', "-")), &premises)
            }
            (Some(name @ ("set_sum" | "set_filter")), &[function, set]) => {
                let (sets, element) =
                    (self.equate(set)?, self.builder.variable_for(function, "j")?);
                let [left, right] = self.builder.sides(sets)?;
                let is_member = self.builder.formula("member", &[element, right])?;
                let value = self.builder.terms.apply(function, element)?;
                let each = self.equate_if(is_member, value)?;
                let premises = [sets, self.builder.generalise(element, each)?];
                let [f, g] =
                    self.functions.map(|it| self.builder.replace(function, &[(self.it.own, it)]));
                let law = format!("congruence-of.{}", name.replace('_', "-"));
                self.builder.law(&law, &[f?, g?, left, right], &premises)
            }
            _ => {
                let equations =
                    operands.iter().map(|&it| self.equate(it)).collect::<Built<Vec<_>>>()?;
                if head == self.it.own {
                    self.call(term, &equations)
                } else {
                    self.builder.congruence_all(head, &equations)
                }
            }
        }
    }

    /// `condition ⇒ …`
    fn equate_if(&mut self, condition: TermId, term: TermId) -> Built<Thm> {
        self.conditions.push(self.builder.assume(condition)?);
        let same = self.equate(term)?;
        self.conditions.pop();
        self.builder.discharge(condition, same)
    }

    /// A recursive call, with an equation for each argument.
    fn call(&mut self, call: TermId, equations: &[Thm]) -> Built<Thm> {
        let sides =
            equations.iter().map(|&it| self.builder.sides(it)).collect::<Built<Vec<_>>>()?;
        let mut arguments = Vec::from_iter(sides.iter().map(|it| it[0]));
        let left = self.builder.terms.apply_all(self.functions[0], &arguments)?;
        let mut whole = self.builder.refl(left)?;
        for (at, &equation) in equations.iter().enumerate() {
            arguments[at] = self.builder.fresh("x", self.builder.terms.type_of(arguments[at]))?;
            let around = self.builder.terms.apply_all(self.functions[0], &arguments)?;
            let around = self.builder.abstraction(&arguments[at..=at], around)?;
            let step = self.builder.congruence(around, equation)?;
            (whole, arguments[at]) = (self.builder.trans(whole, step)?, sides[at][1]);
        }
        let mut same = self.agreement;
        for values in [&self.it.params, &arguments] {
            let level = self.builder.terms.apply_all(self.measure, values)?;
            same = self.builder.specialise(same, level)?;
        }
        let falls = self.falls(call, &arguments, self.builder.sides(same)?[0])?;
        let same = self.builder.modus_ponens(same, falls)?;
        let same = self.builder.apply_both(same, &arguments)?;
        self.builder.trans(whole, same)
    }

    /// `in_order`, which says that the measure is lower for the arguments than for the parameters.
    fn falls(&mut self, call: TermId, arguments: &[TermId], in_order: TermId) -> Built<Thm> {
        let variant = self.builder.abstraction(&self.it.params, self.it.variant)?;
        let values = [self.it.variant, self.builder.terms.apply_all(variant, arguments)?];
        let is_integer = self.builder.terms.type_of(values[0]) == TypeId::INT;
        let goal = if is_integer { variants::falls(self.builder, values)? } else { in_order };
        self.builder.begin_step();
        let shown = self.builder.show(call)?;
        let (claim, mut evidence) = (format!("the call `{shown}` descends"), Evidence::default());
        let answer = prove_within(self.builder, &self.conditions, goal, None, STEPS);
        let verdict = if answer.is_ok() { Verdict::Proved } else { Verdict::Refused };
        self.journal.inspect(|journal| journal.note_check(self.span, claim.clone(), verdict));
        let problem = match answer {
            Ok(theorem) if is_integer => {
                return self.builder.law("shifted-variant", &values, &[theorem]);
            }
            Ok(theorem) => return Ok(theorem),
            Err(Unproved::Stopped(stop)) => return Err(stop),
            Err(Unproved::False(found)) => {
                evidence.counterexample = journal::values(&found);
                let [before, after] = values.map(|it| found.value(self.builder, it));
                let rule = if is_integer {
                    "fall, from a value that is not negative"
                } else {
                    "lose an element, and gain none"
                };
                let change = format!("the variant goes from {before} to {after}; it has to {rule}");
                problem::refused(self.span, format!("the call `{shown}` does not descend"))
                    .with(found.given().into_iter().chain([change]))
            }
            Err(_) => problem::refused(self.span, format!("not proved: {claim}"))
                .with(["neither a proof nor a counterexample was found".into()]),
        };
        self.journal.inspect(|journal| journal.note_evidence(&problem, evidence));
        self.problems.push(problem);
        self.builder.hole(in_order)
    }
}
