//! Which of the facts after `using`, and which `sorry`s, a proof does without.

use super::failure::Attempt;
use super::law::Basis;
use super::{Effort, Prover, Setting};
use crate::typing::Scope;
use rgcert_checker::TermId;
use rgcert_checker::rules::{Rule, Statement};
use rgcert_solver::builder::{Builder, FactId, Thm};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Citation, Hint, Name, Theorem};
use rustc_hash::FxHashSet;

/// For trying a step again without a fact.
const TRIAL: Effort = Effort { steps: Effort::QUICK.steps, ..Effort::FULL };

/// A fact after `using`, with what each of its parts rests on.
type Cited = (Name, Vec<Basis>);

#[derive(Default)]
pub struct Usage {
    /// How many names were in scope when the proof began.
    parameters: usize,
    /// The root of the proof before it was shortened, and the root of each `have`.
    pub(super) as_written: Option<Thm>,
    pub(super) subproofs: FxHashSet<Thm>,
    steps: Vec<(Thm, Vec<Cited>)>,
    holes: Vec<(Span, Thm)>,
    /// Whether the proof is only gone through again, to try its steps without the `suspects`.
    pub(super) is_trial: bool,
    /// The offsets of their names.
    suspects: FxHashSet<usize>,
    needless: Vec<Name>,
}

impl Usage {
    pub(super) fn of_theorem(scope: &Scope) -> Self {
        Self { parameters: scope.locals.len(), ..Self::default() }
    }

    pub(super) fn leaves_out(&self, citation: &Citation) -> bool {
        self.suspects.contains(&citation.name.span.start)
    }

    /// Each `sorry`, and whether the proof, whose final form is `root`, rests on it.
    pub fn holes(&self, builder: &Builder, root: Thm) -> Vec<(Span, bool)> {
        let Some(as_written) = self.as_written.filter(|_| !self.holes.is_empty()) else {
            return Vec::new();
        };
        let is_hole = |&thm: &Thm| matches!(builder.rule(thm), Rule::Hole(_));
        let (has_hole, used) =
            (builder.all_below(&[root]).iter().any(is_hole), builder.all_below(&[as_written]));
        let is_used = |hole| has_hole && used.binary_search(hole).is_ok();
        self.holes.iter().map(|(span, hole)| (*span, is_used(hole))).collect()
    }

    /// The facts that the proof of their step does not contain, if the step is also proved without
    /// them: such a fact may still have fixed a variable of the law.
    pub fn needless_facts(
        &self,
        builder: &mut Builder,
        scope: &mut Scope,
        setting: Setting,
        theorem: &Theorem,
        statement: &Statement,
    ) -> Vec<Name> {
        let mut suspects = FxHashSet::default();
        for (step, cited) in &self.steps {
            let (nodes, laws) = self.contents(builder, *step);
            let is_used = |basis: &Basis| match basis {
                Basis::Local(thm) => nodes.contains(thm),
                Basis::Fact(fact) => laws.contains(fact),
            };
            let absent = cited.iter().filter(|(_, parts)| !parts.iter().any(is_used));
            suspects.extend(absent.map(|(name, _)| name.span.start));
        }
        if suspects.is_empty() {
            return Vec::new();
        }
        scope.locals.truncate(self.parameters);
        let usage = Self { is_trial: true, suspects, ..Self::default() };
        let mut prover = Prover { usage, ..Prover::new(builder, scope, setting, theorem.span) };
        // What was found before a limit was met still holds.
        prover.theorem(theorem, statement, false).ok();
        prover.usage.needless
    }

    /// The nodes and the laws in the proof of a step, without those inside a `have`.
    fn contents(&self, builder: &Builder, step: Thm) -> (FxHashSet<Thm>, FxHashSet<FactId>) {
        let (mut nodes, mut laws, mut pending) =
            (FxHashSet::default(), FxHashSet::default(), vec![step]);
        while let Some(thm) = pending.pop() {
            if nodes.insert(thm) && (thm == step || !self.subproofs.contains(&thm)) {
                if let Rule::Law(fact, ..) = builder.rule(thm) {
                    laws.insert(FactId(*fact));
                }
                pending.extend(builder.premises(thm));
            }
        }
        (nodes, laws)
    }
}

impl Prover<'_> {
    /// `thm` is what the hint has proved.
    pub(super) fn note_usage(&mut self, hint: &Hint, thm: Thm) {
        if let Some(sorry) = hint.sorry() {
            self.usage.holes.push((sorry.span, thm));
        } else if !hint.using.is_empty() {
            let cited = |Citation { name, .. }: &Citation| {
                let bases = match self.locals.find(&name.text) {
                    Some(local) => vec![local.basis],
                    None => self.parts_of(name).into_iter().map(Basis::Fact).collect(),
                };
                (name.clone(), bases)
            };
            let cited = hint.using.iter().map(cited).collect();
            self.usage.steps.push((thm, cited));
        }
    }

    /// Notes the suspects of the hint if it does without them. The step itself is left as a hole.
    pub(super) fn try_without_suspects(&mut self, goal: TermId, hint: &Hint) -> Attempt<Thm> {
        let suspects = hint.using.iter().filter(|it| self.usage.leaves_out(it));
        let suspects = Vec::from_iter(suspects.map(|it| it.name.clone()));
        (self.hint, self.effort) = (hint.span, TRIAL);
        self.builder.begin_step();
        if !suspects.is_empty() && self.by_hint(goal, hint).is_ok() {
            self.usage.needless.extend(suspects);
        }
        self.closure = None;
        self.builder.begin_step();
        Ok(self.builder.hole(goal)?)
    }
}
