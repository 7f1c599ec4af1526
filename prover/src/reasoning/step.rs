//! Proving one step: trying the planner's plans until one holds.

use super::Prover;
use super::context::Filling;
use super::failure::{Attempt, Miss};
use super::goals::Facts;
use super::law::{Law, related};
use super::plan::{Application, Plan, Planner, Progress};
use rgcert_checker::TermId;
use rgcert_solver::builder::Thm;
use rustc_hash::FxHashSet;

/// Plans that are tried for one step.
const PLANS_LIMIT: usize = 200;

impl Prover<'_> {
    /// Proves `goal`, a refinement or an equation of commands, by one law of each `chain` entry.
    pub(super) fn rewrite(
        &mut self,
        goal: TermId,
        chain: &[&[Law]],
        facts: &Facts,
    ) -> Attempt<Thm> {
        let Some(([from, to], is_equation)) = related(self.builder, goal) else {
            return Err(Miss::NotAStep);
        };
        let mut usable = Vec::new();
        for laws in chain {
            let fits = |law: &&Law| {
                related(self.builder, law.conclusion)
                    .is_some_and(|(_, equation)| equation || !is_equation)
            };
            let fitting: Vec<_> = laws.iter().filter(fits).collect();
            if fitting.is_empty() {
                let refines =
                    laws.iter().any(|law| related(self.builder, law.conclusion).is_some());
                let law = laws.first().map(|law| law.name.clone()).unwrap_or_default();
                return Err(if refines {
                    Miss::NotAnEquation(law)
                } else {
                    Miss::NoMatch { law, applied: None, exhausted: false }
                });
            }
            usable.push(fitting);
        }

        let (mut closest, mut progress, mut tried) =
            (None, Progress::default(), FxHashSet::default());
        for cost in 0..=self.effort.cost {
            let mut planner = Planner::new(self.builder, &mut self.shapes, &facts.laws, cost);
            let plans = planner.rewrite(&usable, from, to)?;
            let exhausted = planner.progress.exhausted;
            if planner.progress.laws > progress.laws {
                progress = planner.progress;
            }
            for plan in plans {
                let identity: Vec<_> = plan
                    .applications
                    .iter()
                    .map(|it| {
                        (std::ptr::from_ref(it.law), it.reversed, it.context, it.values.clone())
                    })
                    .collect();
                if tried.len() >= PLANS_LIMIT || !tried.insert(identity) {
                    continue;
                }
                match self.carry_out(&plan, [from, to], is_equation, facts) {
                    Ok(thm) => {
                        return Ok(if is_equation {
                            thm
                        } else {
                            self.builder.as_refinement(thm)?
                        });
                    }
                    Err(miss @ Miss::Stopped(_)) => return Err(miss),
                    // A far-fetched plan that fails says little about what the author meant.
                    Err(miss) if cost <= 1 || closest.is_none() => {
                        closest = Some(miss.given(&plan).or_closer(closest))
                    }
                    Err(_) => {}
                }
            }
            progress.exhausted = exhausted;
            if exhausted || tried.len() >= PLANS_LIMIT {
                break;
            }
        }
        Err(closest.unwrap_or_else(|| {
            let law = usable[progress.laws.min(usable.len() - 1)][0].name.clone();
            match progress.result {
                Some(result) if progress.laws == usable.len() && !progress.exhausted => {
                    Miss::OtherResult { law, result }
                }
                applied => Miss::NoMatch { law, applied, exhausted: progress.exhausted },
            }
        }))
    }

    fn carry_out(
        &mut self,
        plan: &Plan,
        [from, to]: [TermId; 2],
        is_equation: bool,
        facts: &Facts,
    ) -> Attempt<Thm> {
        // First the cheaper question: whether the instances join up at all.
        let (mut joints, mut current) = (Vec::new(), from);
        for application in &plan.applications {
            let before = application.side(self.builder, 0)?;
            joints.push(
                self.equate(before, current, &facts.formulas)
                    .map_err(|miss| miss.applying(application.law, false))?,
            );
            current = application.side(self.builder, 1)?;
        }
        let last = plan.applications[plan.applications.len() - 1].law;
        let arrival =
            self.equate(current, to, &facts.formulas).map_err(|miss| miss.applying(last, true))?;
        let mut links = Vec::new();
        for (application, joint) in plan.applications.iter().zip(joints) {
            links.extend([
                self.builder.sym(joint)?,
                self.in_context(application, is_equation, facts)?,
            ]);
        }
        links.push(arrival);
        Ok(self.builder.chain(&links)?)
    }

    fn in_context(
        &mut self,
        application: &Application,
        is_equation: bool,
        facts: &Facts,
    ) -> Attempt<Thm> {
        let Application { context, hole, ref binders, .. } = *application;
        let mut inside = facts.clone();
        inside.formulas.extend(self.ranges(context, hole, binders)?);
        let mut instance = self.instance(application, &inside)?;
        if application.reversed {
            instance = self.builder.sym(instance)?;
        }
        if context == hole {
            return Ok(instance);
        }
        if self.builder.is_equation(instance) && binders.is_empty() {
            let function = self.builder.terms.bind(hole, context)?;
            return Ok(self.builder.congruence(function, instance)?);
        }
        let lift = |prover: &mut Self, thm| {
            let refinement = prover.builder.as_refinement(thm)?;
            prover.lift(context, &Filling { hole, binders, refinement }, 0, facts)
        };
        let forward = lift(self, instance)?;
        if !is_equation {
            return Ok(forward);
        }
        let converse = self.builder.sym(instance)?;
        let backward = lift(self, converse)?;
        Ok(self.builder.forward("refine-antisym", &[forward, backward])?)
    }

    /// The conclusion of the law, once its premises are proved.
    fn instance(
        &mut self,
        Application { law, values, .. }: &Application,
        facts: &Facts,
    ) -> Attempt<Thm> {
        let mut premises = Vec::new();
        for (at, (label, premise)) in law.premises.iter().enumerate() {
            let goal = law.at(self.builder, *premise, values)?;
            let proved = self.discharge(goal, facts, &format!("{}: {label}", law.name));
            premises.push(proved.map_err(|miss| miss.in_premise(law, at, goal))?);
        }
        Ok(law.instantiate(self.builder, values, &premises)?)
    }

    /// Proves `goal` as the whole conclusion of one of `laws`.
    pub(super) fn conclude(&mut self, goal: TermId, laws: &[Law], facts: &Facts) -> Attempt<Thm> {
        let mut closest = None;
        for law in laws {
            let plans =
                Planner::new(self.builder, &mut self.shapes, &facts.laws, 2).conclude(law, goal)?;
            for plan in plans.iter().take(PLANS_LIMIT / 10) {
                let application = &plan.applications[0];
                let conclusion = law.at(self.builder, law.conclusion, &application.values)?;
                let proved = self
                    .equate(conclusion, goal, &facts.formulas)
                    .map_err(|miss| miss.applying(law, true))
                    .and_then(|same| {
                        let instance = self.instance(application, facts)?;
                        Ok(if conclusion == goal {
                            instance
                        } else {
                            self.builder.forward("iff-forward", &[same, instance])?
                        })
                    });
                match proved {
                    Ok(_) | Err(Miss::Stopped(_)) => return proved,
                    Err(miss) => closest = Some(miss.given(plan).or_closer(closest)),
                }
            }
        }
        let law = laws.first().map(|law| law.name.clone()).unwrap_or_default();
        Err(closest.unwrap_or(Miss::NoMatch { law, applied: None, exhausted: false }))
    }
}
