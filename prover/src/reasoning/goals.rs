//! Proving the premises of a law, from the facts after `using`.

use super::doubts::Doubt;
use super::failure::{Attempt, Miss};
use super::law::{Law, mentions_commands, related};
use super::{Effort, Prover};
use rgcert_solver::builder::Thm;
use rgcert_solver::limits::Level;
use rgcert_solver::{self, Unproved};

use rgcert_checker::{Term, TermId, Type};

/// How deep the premises of cited facts are followed.
const DEPTH_LIMIT: usize = 3;

/// What a proof may use.
#[derive(Clone, Default)]
pub struct Facts {
    pub laws: Vec<Law>,
    /// The same facts as formulas, for the proviso prover.
    pub formulas: Vec<Thm>,
    depth: usize,
}

impl Prover<'_> {
    /// Adds the readings of one fact.
    pub(super) fn add_facts(&mut self, facts: &mut Facts, readings: Vec<Law>) -> Attempt<()> {
        let mut bases = Vec::new();
        for law in &readings {
            if bases.contains(&(law.basis, law.variables.first().map(|variable| variable.term))) {
                continue;
            }
            bases.push((law.basis, law.variables.first().map(|variable| variable.term)));
            // The proviso prover guesses values well, but not relations: those go by their names.
            let (terms, locals) = (&self.builder.terms, &self.scope.locals);
            let values: Vec<_> = law
                .variables
                .iter()
                .map(|variable| {
                    let ty = terms.type_of(variable.term);
                    let namesake = locals
                        .iter()
                        .find(|local| local.0 == variable.name && terms.type_of(local.1) == ty);
                    let by_name =
                        matches!(terms.types.get(ty), Type::Fun(..) | Type::Cmd | Type::Expr);
                    (
                        variable.term,
                        variable.value.or(namesake.filter(|_| by_name).map(|local| local.1)),
                    )
                })
                .collect();
            let value_of = |variable: &super::law::Variable| {
                values.iter().find(|value| value.0 == variable.term)?.1
            };
            let thm = law.as_formula(self.builder, value_of)?;
            if !facts.formulas.contains(&thm) {
                facts.formulas.push(thm);
            }
        }
        facts.laws.extend(readings);
        Ok(())
    }

    /// A formula, by the proviso prover. `label` names it in the certificate's notes.
    pub(super) fn proviso(&mut self, goal: TermId, facts: &[Thm], label: &str) -> Attempt<Thm> {
        if let Some(&fact) = facts.iter().find(|&&fact| self.builder.conclusion(fact) == goal) {
            return Ok(fact);
        }
        // A refinement cannot help with a goal that has no command in it.
        let about_commands = mentions_commands(self.builder, goal);
        let helps = |&fact: &Thm| {
            about_commands || !mentions_commands(self.builder, self.builder.conclusion(fact))
        };
        let key = (goal, facts.iter().copied().filter(helps).collect::<Vec<_>>(), self.closure);
        let is_settled = |(answer, steps): &(Result<Thm, Unproved>, usize)| {
            !matches!(answer, Err(Unproved::Unknown | Unproved::OutOfSteps))
                || *steps >= self.effort.steps
        };
        if !self.provisos.get(&key).is_some_and(is_settled) {
            let steps = self.effort.steps;
            let answer =
                rgcert_solver::prove_within(self.builder, &key.1, goal, self.closure, steps);
            if let Ok(thm) = answer {
                self.notes.provisos.push(self.note(thm, label, self.hint));
            }
            if matches!(answer, Err(Unproved::Unknown | Unproved::OutOfSteps)) {
                // The other plans of this step would each spend the whole budget as well.
                self.effort.steps = self.effort.steps.min(Effort::QUICK.steps);
            }
            self.provisos.insert(key.clone(), (answer, steps));
        }
        let asked = || key.1.iter().map(|&it| self.builder.conclusion(it)).chain([goal]).collect();
        self.provisos[&key].0.clone().map_err(|unproved| match unproved {
            Unproved::False(counterexample) => Miss::Formula(Doubt::False(counterexample)),
            Unproved::Unknown => Miss::Formula(Doubt::Open(asked())),
            Unproved::OutOfSteps => Miss::Formula(Doubt::OutOfSteps(asked())),
            Unproved::Stopped(stop) => Miss::Stopped(stop),
        })
    }

    /// A formula that a wrong guess would make false. Facts seldom bear on these, and quantified
    /// ones can keep the prover from ever seeing that it is false, so they are the second resort.
    pub(super) fn equivalence(
        &mut self,
        goal: TermId,
        facts: &[Thm],
        with_facts: Effort,
    ) -> Attempt<Thm> {
        match self.proviso(goal, &[], "equivalence") {
            Err(Miss::Formula(doubt)) if !facts.is_empty() => {
                let effort = self.effort;
                self.effort.steps = effort.steps.min(with_facts.steps);
                let answer = self.proviso(goal, facts, "equivalence");
                self.effort = effort;
                answer.map_err(|miss| {
                    if let Miss::Formula(Doubt::Open(_) | Doubt::OutOfSteps(_)) = miss {
                        Miss::Formula(doubt)
                    } else {
                        miss
                    }
                })
            }
            other => other,
        }
    }

    pub(super) fn discharge(&mut self, goal: TermId, facts: &Facts, label: &str) -> Attempt<Thm> {
        if let Some(&fact) =
            facts.formulas.iter().find(|&&fact| self.builder.conclusion(fact) == goal)
        {
            return Ok(fact);
        }
        let (_level, (head, operands)) = (Level::enter()?, self.builder.terms.spine(goal));
        let about_commands = mentions_commands(self.builder, goal);
        let structural = match (self.builder.terms.builtin_name(head), &operands[..]) {
            (Some("monotone"), &[function]) => return self.monotone(function, facts),
            _ if !about_commands => None,
            (Some("forall"), &[body]) => {
                let name = self.builder.terms.binder_name(body).unwrap_or("k").to_string();
                let variable = self.builder.variable_for(body, &name)?;
                let instance = self.builder.terms.apply(body, variable)?;
                let thm = self.discharge(instance, facts, label)?;
                return Ok(self.builder.generalise(variable, thm)?);
            }
            (Some("implies"), &[premise, conclusion]) => {
                return self.supposing(premise, conclusion, facts, label);
            }
            (Some("and"), &[left, right]) => {
                let halves =
                    [self.discharge(left, facts, label)?, self.discharge(right, facts, label)?];
                return Ok(self.builder.forward("and-intro", &halves)?);
            }
            (Some("atomic"), &[step]) => Some(self.atomic(step, facts, label)),
            _ if related(self.builder, goal).is_some() => Some(self.refinement(goal, facts)),
            _ => None,
        };
        let structural = match structural {
            Some(Ok(thm)) => return Ok(thm),
            other => other.and_then(Result::err),
        };
        self.proviso(goal, &facts.formulas, label).or_else(|miss| {
            match (structural, self.deeper(facts)) {
                (Some(structural), _) => Err(structural),
                (None, Some(inner)) => self.conclude(goal, &facts.laws, &inner).map_err(|_| miss),
                (None, None) => Err(miss),
            }
        })
    }

    fn deeper(&self, facts: &Facts) -> Option<Facts> {
        (facts.depth < DEPTH_LIMIT).then(|| Facts { depth: facts.depth + 1, ..facts.clone() })
    }

    fn supposing(
        &mut self,
        premise: TermId,
        conclusion: TermId,
        facts: &Facts,
        label: &str,
    ) -> Attempt<Thm> {
        let (mut facts, assumed) = (facts.clone(), self.builder.assume(premise)?);
        let readings =
            Law::of_local(self.builder, "hypothesis", assumed, &[], &[])?.readings(self.builder)?;
        self.add_facts(&mut facts, readings)?;
        let thm = self.discharge(conclusion, &facts, label)?;
        Ok(self.builder.discharge(premise, thm)?)
    }

    fn atomic(&mut self, step: TermId, facts: &Facts, label: &str) -> Attempt<Thm> {
        let (_level, (head, operands)) = (Level::enter()?, self.builder.terms.spine(step));
        let goal = self.builder.formula("atomic", &[step])?;
        let of = |prover: &mut Self, part| {
            let goal = prover.builder.formula("atomic", &[part])?;
            prover.discharge(goal, facts, label)
        };
        if let Some(unfolded) = self.builder.unfold_command(step)? {
            let inner = of(self, self.builder.right(unfolded)?)?;
            let same = self.builder.congruence(self.builder.terms.spine(goal).0, unfolded)?;
            return Ok(self.builder.forward("iff-backward", &[same, inner])?);
        }
        let law = match self.builder.terms.builtin_name(head) {
            Some(name @ ("pgm" | "env")) => {
                return Ok(self.builder.law(&format!("atomic-{name}"), &operands, &[])?);
            }
            Some("choice") => "atomic-choice".into(),
            Some(name @ ("par" | "conj" | "meet")) => format!("atomic-sync.{name}"),
            _ => return Err(Miss::Formula(Doubt::Open(vec![goal]))),
        };
        let first = of(self, operands[0])?;
        let premises =
            [first, if operands[1] == operands[0] { first } else { of(self, operands[1])? }];
        Ok(self.builder.forward(&law, &premises)?)
    }

    /// A premise that relates commands holds silently, or by one of the facts.
    fn refinement(&mut self, goal: TermId, facts: &Facts) -> Attempt<Thm> {
        let Some(([from, to], is_equation)) = related(self.builder, goal) else {
            return Err(Miss::NotAStep);
        };
        if let Ok(same) = self.equate(from, to, &facts.formulas) {
            return Ok(if is_equation { same } else { self.builder.as_refinement(same)? });
        }
        let mut closest = None;
        let Some(inner) = self.deeper(facts) else { return Err(Miss::NoFact) };
        let is_step = |law: &&Law| related(self.builder, law.conclusion).is_some();
        let steps: Vec<_> = facts.laws.iter().filter(is_step).cloned().collect();
        // A fact that assumes less or promises more than the premise asks serves as well.
        let mut slack = Vec::new();
        for name in ["spec-strengthen-under-pre.total", "assert-weaken"] {
            if !is_equation && facts.depth == 0 && self.builder.has_law(name) {
                slack.push([Law::of_fact(self.builder, name, self.builder.find_law(name)?, &[])?]);
            }
        }
        for lenient in [false, true].into_iter().take(1 + usize::from(!slack.is_empty())) {
            for law in &steps {
                let own = Facts {
                    laws: inner
                        .laws
                        .iter()
                        .filter(|other| other.basis != law.basis)
                        .cloned()
                        .collect(),
                    ..inner.clone()
                };
                let slack = slack.iter().filter(|_| {
                    lenient
                        && self.has_specification(from)
                        && self.has_specification(law.conclusion)
                });
                let chain: Vec<&[Law]> =
                    slack.map(|law| &law[..]).chain([std::slice::from_ref(law)]).collect();
                if lenient && chain.len() == 1 {
                    continue;
                }
                match self.rewrite(goal, &chain, &own) {
                    Ok(thm) => return Ok(thm),
                    Err(miss @ Miss::Stopped(_)) => return Err(miss),
                    Err(miss) if !lenient => closest = Some(miss.or_closer(closest)),
                    Err(_) => {}
                }
            }
        }
        Err(closest.unwrap_or(Miss::NoFact))
    }

    fn has_specification(&self, term: TermId) -> bool {
        let is_one = |term: &TermId| {
            let is_definition = matches!(self.builder.terms.get(*term), Term::Declared(_));
            self.builder.is_constant(*term, "spec")
                || (is_definition && self.builder.gives_command(self.builder.terms.type_of(*term)))
        };
        self.builder.subterms(&[term]).iter().any(is_one)
    }
}
