//! The hypotheses that hold at a point of the symbolic execution, and discharging them again.

use super::Executor;
use super::trace::Event;
use rgcert_checker::TermId;
use rgcert_solver::builder::{Built, Thm};
use rustc_hash::FxHashMap;

/// One hypothesis. Entries form a tree, whose paths from the root are those of the execution.
pub enum Entry {
    /// An arbitrary value.
    Fix(TermId),
    /// The variable for an operand, which the rule for its choice will bind.
    Operand(TermId),
    /// A formula that is supposed.
    Assume(TermId),
    /// A witness of the theorem `∃ x . P(x)`, with `P(witness)`.
    Obtain { theorem: Thm, witness: TermId, property: TermId },
    /// A theorem whose conclusion is assumed from here on. Without this cut, each later theorem
    /// would carry the assumptions of all the steps before it.
    Known(Thm),
    /// Like `Known`, for a formula that the solver is given. It has the values put in.
    Fact(Thm),
    /// Only for showing a failure.
    Event(Event),
}

/// `cell = value`, where the cell is a variable or an element in one state, or an operand.
#[derive(Clone, Copy)]
pub struct Equation {
    /// The state or the operand.
    pub owner: TermId,
    pub theorem: Thm,
}

#[derive(Clone)]
pub struct Point {
    /// The latest state that has a name. The environment may have moved on from it.
    pub state: TermId,
    /// The position of the latest entry.
    pub entry: Option<usize>,
    /// By cell. No value has a cell in it that has an equation.
    pub equations: FxHashMap<TermId, Equation>,
    /// The earlier states and the operands that formulas may still mention.
    pub pinned: Vec<TermId>,
    /// Theorems about the latest states as they stand, by their conclusion.
    pub holding: FxHashMap<TermId, Thm>,
}

impl Point {
    pub fn at(state: TermId) -> Self {
        let (equations, pinned, holding) = Default::default();
        Self { state, entry: None, equations, pinned, holding }
    }

    /// Just enough of the point to close a proof from it, or back to it.
    pub fn mark(&self) -> Self {
        Self { entry: self.entry, ..Self::at(self.state) }
    }
}

impl Executor<'_, '_> {
    pub(super) fn push(&mut self, point: &mut Point, entry: Entry) {
        self.entries.push((point.entry, entry));
        point.entry = Some(self.entries.len() - 1);
    }

    /// The positions of the entries of `point` that come after `base`, the latest first.
    pub(super) fn since(&self, point: &Point, base: Option<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(point.entry, |&at| self.entries[at].0)
            .take_while(move |&at| Some(at) != base)
    }

    pub(super) fn fix(&mut self, point: &mut Point, variable: TermId) {
        self.push(point, Entry::Fix(variable));
    }

    pub(super) fn assume(&mut self, point: &mut Point, formula: TermId) -> Built<Thm> {
        self.push(point, Entry::Assume(formula));
        self.builder.assume(formula)
    }

    /// The same conclusion, resting on nothing but itself until the path is closed.
    pub(super) fn cut(&mut self, point: &mut Point, theorem: Thm) -> Built<Thm> {
        self.push(point, Entry::Known(theorem));
        self.builder.assume(self.builder.conclusion(theorem))
    }

    /// `P(witness)`, from `∃ x . P(x)`.
    pub(super) fn obtain(
        &mut self,
        point: &mut Point,
        theorem: Thm,
        witness: TermId,
    ) -> Built<Thm> {
        let (_, body) = self.builder.terms.spine(self.builder.conclusion(theorem));
        let property = self.builder.terms.apply(body[0], witness)?;
        self.push(point, Entry::Obtain { theorem, witness, property });
        self.builder.assume(property)
    }

    /// Takes a theorem at `point` back to the earlier point `base`. Each `Fix` on the way puts a
    /// `∀` before it, and each `Assume` an implication.
    pub(super) fn close(&mut self, point: &Point, base: &Point, mut theorem: Thm) -> Built<Thm> {
        self.builder.begin_step();
        for at in Vec::from_iter(self.since(point, base.entry)) {
            let builder = &mut *self.builder;
            theorem = match self.entries[at].1 {
                Entry::Fix(variable) => builder.generalise(variable, theorem)?,
                Entry::Assume(formula) => builder.discharge(formula, theorem)?,
                Entry::Obtain { theorem: some, witness, property } => {
                    let each = builder.discharge(property, theorem)?;
                    let each = builder.generalise(witness, each)?;
                    let body = builder.terms.spine(builder.conclusion(some)).1[0];
                    builder.law(
                        "exists-use",
                        &[body, builder.conclusion(theorem)],
                        &[some, each],
                    )?
                }
                Entry::Known(known) | Entry::Fact(known) => {
                    let formula = builder.conclusion(known);
                    if !builder.assumes(theorem, formula) || builder.assumes(known, formula) {
                        continue;
                    }
                    let implication = builder.discharge(formula, theorem)?;
                    builder.modus_ponens(implication, known)?
                }
                Entry::Operand(_) | Entry::Event(_) => continue,
            };
        }
        Ok(theorem)
    }

    /// The formulas of the facts after `base`, the latest first.
    pub(super) fn fact_formulas(
        &self,
        point: &Point,
        base: Option<usize>,
    ) -> impl Iterator<Item = TermId> {
        self.since(point, base).filter_map(|at| match self.entries[at].1 {
            Entry::Fact(theorem) => Some(self.builder.conclusion(theorem)),
            _ => None,
        })
    }

    /// At most so many of the latest facts, with those from the start, each once and oldest first.
    pub(super) fn facts(&mut self, point: &Point, most: usize) -> Built<Vec<Thm>> {
        let latest = Vec::from_iter(self.fact_formulas(point, None).take(most));
        let mut facts = indexmap::IndexSet::<_>::from_iter(self.initial_facts.iter().copied());
        for formula in latest.into_iter().rev() {
            facts.insert(self.builder.assume(formula)?);
        }
        Ok(facts.into_iter().collect())
    }
}
