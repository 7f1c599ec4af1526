//! Proving what must hold at a point.

use super::Executor;
use super::failures::{Duty, Failure};
use super::path::{Entry, Point};
use crate::analysis::Verdict;
use crate::limits::FAILURES;
use crate::problem;
use crate::procedures::places;
use crate::procedures::program::{Clause, Role, Using, all_of};
use crate::reasoning;
use rgcert_checker::certificate::Note;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};
use rgcert_solver::limits::Level;
use rgcert_solver::{Unproved, prove_within};

/// Most conditions follow from the latest facts. Trying so many first keeps a long procedure linear.
pub const RECENT_FACTS: usize = 32;
/// The budget for that try, and for a guess that may well be false.
const QUICK_STEPS: usize = 300_000;
/// The budget of a condition once one has used up the full budget, which each might do again.
const REDUCED_STEPS: usize = 2_000_000;

/// Formulas, each with the clause that it is an instance of.
pub type Labels<'c, 'a> = Vec<(TermId, &'c Clause<'a>)>;

impl<'a> Executor<'_, 'a> {
    pub(super) fn labels<'c>(
        &mut self,
        clauses: impl IntoIterator<Item = &'c Clause<'a>>,
        states: &[TermId],
    ) -> Built<Labels<'c, 'a>> {
        let label = |clause: &'c Clause<'a>| {
            Ok((self.builder.terms.apply_all(clause.term, states)?, clause))
        };
        clauses.into_iter().map(label).collect()
    }

    /// Proves the conjunction of predicates in the state of the point.
    pub(super) fn establish_all(
        &mut self,
        point: &mut Point,
        clauses: &[Clause<'a>],
        duty: Duty<'_, 'a>,
    ) -> Built<Thm> {
        let goal = all_of(self.builder, clauses, &[point.state])?;
        let labels = self.labels(clauses, &[point.state])?;
        self.establish(point, goal, &labels, duty)
    }

    /// Proves a formula that is made of clauses and frames. A clause that fails is reported.
    pub(super) fn establish(
        &mut self,
        point: &mut Point,
        goal: TermId,
        labels: &Labels<'_, 'a>,
        duty: Duty<'_, 'a>,
    ) -> Built<Thm> {
        if let Some(known) = self.recall(point, goal)? {
            self.journal_known(goal, labels, duty);
            return Ok(known);
        }
        let (_level, (head, arguments)) = (Level::enter()?, self.builder.terms.spine(goal));
        let clause = labels.iter().find(|it| it.0 == goal).map(|it| it.1);
        let theorem = match (clause, self.builder.terms.builtin_name(head), &arguments[..]) {
            (Some(clause), ..) => {
                let failures = self.failures;
                let theorem = self.clause(point, goal, goal, clause, duty)?;
                let holds = self.failures == failures;
                self.journal(clause, duty, if holds { Verdict::Proved } else { Verdict::Refused });
                if !matches!(clause.role, Role::Always | Role::Invariant | Role::Assertion) {
                    return Ok(theorem);
                }
                let theorem = self.cut(point, theorem)?;
                if holds || self.may_suppose(point, goal, clause.role)? {
                    self.learn(point, &[theorem], &[])?;
                }
                theorem
            }
            (_, Some("and"), &[left, right]) => {
                let halves = [
                    self.establish(point, left, labels, duty)?,
                    self.establish(point, right, labels, duty)?,
                ];
                self.builder.forward("and-intro", &halves)?
            }
            (_, Some("implies"), &[condition, consequence])
                if self.recall(point, condition)?.is_some() =>
            {
                let theorem = self.establish(point, consequence, labels, duty)?;
                self.builder.discharge(condition, theorem)?
            }
            (_, Some("implies"), &[condition, consequence]) => {
                let mut inner = point.clone();
                let supposed = self.assume(&mut inner, condition)?;
                self.learn(&mut inner, &[supposed], &[])?;
                let theorem = self.establish(&mut inner, consequence, labels, duty)?;
                self.close(&inner, point, theorem)?
            }
            (_, Some("id_on"), &[names, before, after]) => {
                self.within_frame(point, names, [before, after])?
            }
            _ => return Err(Stop::Misapplied("the contract".into())),
        };
        point.holding.insert(goal, theorem);
        Ok(theorem)
    }

    fn journal(&self, clause: &Clause, duty: Duty, verdict: Verdict) {
        if let Some(journal) = self.setting.journal.filter(|_| !clause.text.is_empty()) {
            let (span, claim) = self.claim(clause, duty);
            journal.note_check(span, claim, verdict);
        }
    }

    /// Notes the clauses in a conjunction that needs no proof.
    fn journal_known(&self, goal: TermId, labels: &Labels<'_, 'a>, duty: Duty) {
        let mut pending = Vec::from_iter(self.setting.journal.map(|_| goal));
        while let Some(part) = pending.pop() {
            match labels.iter().find(|it| it.0 == part) {
                Some((_, clause)) => self.journal(clause, duty, Verdict::Proved),
                None => pending
                    .extend(self.builder.terms.as_call::<2>(part, "and").into_iter().flatten()),
            }
        }
    }

    /// Whether to go on as if a clause that has failed held. That avoids errors which only follow
    /// from it, but a contradiction would hide all later ones.
    fn may_suppose(&mut self, point: &mut Point, goal: TermId, role: Role) -> Built<bool> {
        let denial = self.builder.formula("not", &[goal])?;
        if role != Role::Invariant && self.attempt(point, denial, RECENT_FACTS)?.is_none() {
            return Ok(true);
        } else if role == Role::Always {
            // Later steps need it, so the values that break it are given up instead.
            let unfolded = places::unfolded(self.builder, goal)?;
            let mentioned = self.builder.subterms(&[unfolded]);
            point.equations.retain(|cell, _| !mentioned.contains(cell));
        }
        Ok(role == Role::Always)
    }

    /// `id_on(names, …)` for the step at hand, whose own frame is no larger.
    fn within_frame(&mut self, point: &Point, names: TermId, states: [TermId; 2]) -> Built<Thm> {
        if states[0] == states[1] {
            return self.builder.law("id-on-refl", &[names, states[0]], &[]);
        }
        let is_own_frame = |formula: TermId| {
            let parts = self.builder.terms.as_call::<3>(formula, "id_on");
            parts.is_some_and(|it| it[1..] == states && self.changeable(it[0]).is_some())
        };
        let own = point.holding.iter().filter(|it| is_own_frame(*it.0)).map(|it| *it.1).min();
        let consequence = self.builder.terms.call("id_on", &[names], TypeId::REL)?;
        self.by_frame_lemma(
            own.ok_or_else(|| Stop::Misapplied("id-X".into()))?,
            states,
            consequence,
        )
    }

    /// Proves `part` of an instance `whole` of a clause, conjunct by conjunct.
    fn clause(
        &mut self,
        point: &mut Point,
        part: TermId,
        whole: TermId,
        clause: &Clause<'a>,
        duty: Duty<'_, 'a>,
    ) -> Built<Thm> {
        let _level = Level::enter()?;
        if let Some([left, right]) = self.builder.terms.as_call(part, "and") {
            let halves = [
                self.clause(point, left, whole, clause, duty)?,
                self.clause(point, right, whole, clause, duty)?,
            ];
            return self.builder.forward("and-intro", &halves);
        }
        if let Some(equation) = self.builder.unfold_definition(part)?
            && let body = self.builder.right(equation)?
            && self.builder.head_name(body) == Some("and")
        {
            let theorem = self.clause(point, body, whole, clause, duty)?;
            return self.builder.forward("iff-backward", &[equation, theorem]);
        }
        let equation = self.simplify(point, part)?;
        let goal = self.builder.right(equation)?;
        let theorem = match self.solve(point, goal, &clause.using)? {
            Ok(theorem) => {
                self.note_condition(theorem, clause, duty);
                theorem
            }
            Err(counterexample) => {
                let part = (part != whole || clause.owner.is_some()).then_some(part);
                self.failures += 1;
                self.report(Failure { point, clause, part, duty, counterexample })?;
                self.builder.hole(goal)?
            }
        };
        self.unsimplified(equation, theorem)
    }

    fn unsimplified(&mut self, equation: Thm, theorem: Thm) -> Built<Thm> {
        let [before, after] = self.builder.sides(equation)?;
        if before == after {
            Ok(theorem)
        } else {
            self.builder.forward("iff-backward", &[equation, theorem])
        }
    }

    fn note_condition(&mut self, theorem: Thm, clause: &Clause, duty: Duty) {
        let is_immediate =
            matches!(self.builder.trusted_instance(theorem), Some(("equal-refl", _)));
        // A bound that was found has no text, and is no condition of the user's.
        if !is_immediate
            && !clause.text.is_empty()
            && !self.builder.assumes(theorem, self.builder.conclusion(theorem))
        {
            let (span, text) = self.claim(clause, duty);
            let place = self.setting.source.place(problem::span(span));
            self.notes.provisos.push(Note {
                node: theorem.0,
                text: format!("line {}: {text}", place.line),
                place,
            });
        }
    }

    /// The proof, or else a counterexample if one was found.
    fn solve(
        &mut self,
        point: &Point,
        goal: TermId,
        using: &Using,
    ) -> Built<Result<Thm, Option<rgcert_solver::Counterexample>>> {
        if let Some(side) = self.equated_with_itself(goal) {
            return Ok(Ok(self.builder.refl(side)?));
        } else if self.inquiry.is_some() {
            return Ok(Ok(self.builder.hole(goal)?));
        } else if self.problems.len() >= FAILURES {
            return Ok(Err(None));
        }
        let cited = [self.cited_at_begin(point, goal)?, self.cite(point, using, goal)?].concat();
        let full = if self.has_run_out { REDUCED_STEPS } else { rgcert_solver::STEPS };
        let is_long = self.fact_formulas(point, None).nth(RECENT_FACTS).is_some();
        let tries = [(RECENT_FACTS, QUICK_STEPS), (usize::MAX, full)];
        let mut answer = Err(None);
        for (most, steps) in tries.into_iter().skip(usize::from(!is_long)) {
            let facts = self.facts(point, most)?;
            answer = match self.ask_solver(&facts, &cited, goal, steps) {
                Ok(theorem) => return Ok(Ok(theorem)),
                Err(Unproved::False(counterexample)) => Err(Some(counterexample)),
                Err(Unproved::Unknown | Unproved::OutOfSteps) => Err(None),
                Err(Unproved::Stopped(stop)) => return Err(stop),
            };
        }
        self.builder.begin_step();
        self.has_run_out |= matches!(answer, Err(None));
        Ok(answer)
    }

    /// `t`, if the formula is `t = t`.
    pub(super) fn equated_with_itself(&self, formula: TermId) -> Option<TermId> {
        let [left, right] = self.builder.terms.as_call(formula, "equal")?;
        (left == right).then_some(left)
    }

    pub(super) fn ask_solver(
        &mut self,
        facts: &[Thm],
        cited: &[Thm],
        goal: TermId,
        steps: usize,
    ) -> Result<Thm, Unproved> {
        if let Some(side) = self.equated_with_itself(goal) {
            return self.builder.refl(side).map_err(Unproved::Stopped);
        }
        let given = [facts, cited].concat();
        self.builder.begin_step();
        let theorem = prove_within(self.builder, &given, goal, None, steps)?;
        if !given.contains(&theorem) {
            self.solved.insert(theorem, cited.into());
        }
        Ok(theorem)
    }

    /// A quick try at a formula that need not hold, from so many of the latest facts.
    pub(super) fn attempt(
        &mut self,
        point: &mut Point,
        formula: TermId,
        most: usize,
    ) -> Built<Option<Thm>> {
        if let Some(known) = self.recall(point, formula)? {
            return Ok(Some(known));
        }
        let equation = self.simplify(point, formula)?;
        let (goal, facts) = (self.builder.right(equation)?, self.facts(point, most)?);
        match self.ask_solver(&facts, &self.cited.clone().unwrap_or_default(), goal, QUICK_STEPS) {
            Ok(theorem) => {
                let theorem = self.unsimplified(equation, theorem)?;
                point.holding.insert(formula, theorem);
                Ok(Some(theorem))
            }
            Err(Unproved::Stopped(stop)) => Err(stop),
            Err(_) => Ok(None),
        }
    }

    /// Like [`Executor::attempt`], and what is proved becomes a fact.
    pub(super) fn attempt_fact(
        &mut self,
        point: &mut Point,
        formula: TermId,
        most: usize,
    ) -> Built<()> {
        let formula = self.value_at(point, formula)?;
        if let Some(theorem) = self.attempt(point, formula, most)? {
            self.push(point, Entry::Fact(theorem));
        }
        Ok(())
    }

    pub(super) fn cited_at_begin(&mut self, point: &Point, goal: TermId) -> Built<Vec<Thm>> {
        if let Some(known) = &self.cited {
            return Ok(known.clone());
        }
        let using = &self.instance.using;
        let facts = self.cite(point, using, goal)?;
        self.cited = using.facts.iter().all(|it| it.arguments.is_empty()).then(|| facts.clone());
        Ok(facts)
    }

    /// The cited facts. In their arguments a variable stands for its value at the point.
    pub(super) fn cite(&mut self, point: &Point, using: &Using, goal: TermId) -> Built<Vec<Thm>> {
        if using.facts.is_empty() {
            return Ok(Vec::new());
        }
        let named = self.cells.iter().map(|it| {
            (self.builder.terms.name(it.variable).unwrap_or_default().to_owned(), it.variable)
        });
        let mut names = Vec::from_iter(named.chain(using.names.iter().cloned()));
        for (_, term) in &mut names {
            if self.builder.domain(*term) == Some(TypeId::STATE) {
                let value = self.builder.terms.apply(*term, point.state)?;
                *term = self.value_at(point, value)?;
            }
        }
        self.scope.locals = names;
        self.scope.old = None;
        let cited =
            reasoning::cited_facts(self.builder, self.scope, self.setting, using.facts, goal);
        let facts = cited.unwrap_or_else(|problem| {
            self.cites_broken_fact = true;
            problem.into_iter().for_each(|problem| self.add_problem(problem));
            Vec::new()
        });
        // The conditions have such definitions unfolded, so the facts must too.
        let unfolded = |fact: Thm| {
            let formula = self.builder.conclusion(fact);
            if places::unfolded(self.builder, formula)? == formula {
                return Ok(fact);
            }
            let equation = self.simplify(&Point::at(point.state), formula)?;
            self.builder.forward("iff-forward", &[equation, fact])
        };
        facts.into_iter().map(unfolded).collect()
    }
}
