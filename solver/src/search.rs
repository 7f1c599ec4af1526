//! The search for a refutation.
//!
//! Its variables are the subformulas themselves. Only what is *relevant* gets a value and reaches
//! the theories: the facts, the denied goal, and whatever it takes to make those true. When that
//! much is consistent, [`Solver::refine`] looks for a lemma that the assignment violates.

use crate::Counterexample;
use crate::arithmetic::Arithmetic;
use crate::budget::{Budget, Halt, Searched};
use crate::builder::{Builder, Thm};
use crate::closure::Closures;
use crate::direct::Witness;
use crate::evaluate::Model;
use crate::formulas::{Formula, Kind};
use crate::ground::Ground;
use crate::inference::{Inference, Reason};
use crate::quantifiers::{DEEPEST_INSTANCE, Quantifiers};
use crate::sat::{Lit, Sat};
use crate::unfold::Unfolder;
use rgcert_checker::rules::List;
use rgcert_checker::{TermId, Terms};
use rustc_hash::{FxHashMap, FxHashSet};

/// Something that can be relevant: a true literal, or a term that is not a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    Lit(Lit),
    Term(TermId),
}

/// A number in [`Solver::choices`].
type ChoiceId = u32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// A proof or a counterexample.
    Decide,
    /// A quick proof, for use in another. Closures may be bounded up to this nesting.
    Lemma { closures: usize },
    /// Only a counterexample, in which a closure takes few steps.
    ShortPaths,
}

#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub facts: &'a [Thm],
    pub goal: TermId,
    pub closure_hint: Option<TermId>,
    pub purpose: Purpose,
}

pub enum Outcome {
    Proved(Thm),
    False(Counterexample),
    Unknown,
}

/// What to return to when a decision is undone.
struct Snapshot {
    relevant: usize,
    open: Vec<ChoiceId>,
    bounds: usize,
}

pub struct Solver<'a> {
    pub builder: &'a mut Builder,
    pub unfolder: &'a mut Unfolder,
    pub problem: Problem<'a>,
    /// The budget at the start.
    pub steps: usize,
    pub budget: Budget,
    /// Possible counterexamples that are yet to be evaluated in full.
    pub postponed: Vec<Model>,
    pub sat: Sat<Reason>,
    /// By variable.
    pub formulas: Vec<Formula>,
    pub literals: FxHashMap<TermId, Lit>,
    /// How many of `formulas` have been taken apart.
    pub analysed: usize,
    pub ground: FxHashMap<TermId, Ground>,
    /// How many instantiations it took to reach the formulas that are being added.
    pub generation: usize,
    /// Oldest first.
    pub witnesses: Vec<Witness>,
    pub arithmetic: Arithmetic,
    pub quantifiers: Quantifiers,
    pub closures: Closures,
    pub relevant: Vec<Item>,
    is_relevant: FxHashSet<Item>,
    /// How many of `relevant` have had their choices and parts visited.
    followed: usize,
    /// Lists of literals, of which one has to be true and relevant.
    choices: Vec<List<Lit>>,
    /// The choices that an item brings with it. Those of `None` always apply.
    needs: FxHashMap<Option<Item>, List<ChoiceId>>,
    open: Vec<ChoiceId>,
    snapshots: Vec<Snapshot>,
}

impl<'a> Solver<'a> {
    pub fn new(
        builder: &'a mut Builder,
        unfolder: &'a mut Unfolder,
        problem: Problem<'a>,
        steps: usize,
    ) -> Self {
        Self {
            builder,
            unfolder,
            problem,
            steps,
            budget: Budget { left: steps },
            postponed: Vec::new(),
            sat: Sat::new(),
            formulas: Vec::new(),
            literals: FxHashMap::default(),
            analysed: 0,
            ground: FxHashMap::default(),
            generation: 0,
            witnesses: Vec::new(),
            arithmetic: Arithmetic::default(),
            quantifiers: Quantifiers::default(),
            closures: Closures::default(),
            relevant: Vec::new(),
            is_relevant: FxHashSet::default(),
            followed: 0,
            choices: Vec::new(),
            needs: FxHashMap::default(),
            open: Vec::new(),
            snapshots: Vec::new(),
        }
    }

    pub fn terms(&self) -> &Terms {
        &self.builder.terms
    }

    /// Solves another problem within `steps` of this one's budget.
    pub fn solve_other(&mut self, problem: Problem, steps: usize) -> Searched<Outcome> {
        let steps = steps.min(self.budget.left);
        let mut other = Solver::new(self.builder, self.unfolder, problem, steps);
        let outcome = other.solve();
        self.budget.spend(steps - other.budget.left)?;
        match outcome {
            Err(Halt::OutOfSteps) => Ok(Outcome::Unknown),
            outcome => outcome,
        }
    }

    pub fn solve(&mut self) -> Searched<Outcome> {
        let denial = self.builder.formula("not", &[self.problem.goal])?;
        let denial = self.builder.assume(denial)?;
        for &fact in [denial].iter().chain(self.problem.facts) {
            self.add_lemma(None, Inference::theorem(self.builder, fact));
        }
        self.restart();
        loop {
            self.analyse_new_formulas()?;
            if let Some(conflict) = self.sat.propagate() {
                return Ok(match self.problem.purpose {
                    Purpose::ShortPaths => Outcome::Unknown,
                    _ => Outcome::Proved(self.replay(conflict, self.problem.goal)?),
                });
            }
            self.undo_backtracked();
            self.budget.spend(1 + std::mem::take(&mut self.sat.work))?;
            if !self.follow_relevant()? || !self.check_bounds()? {
                continue;
            }
            if let Some(lit) = self.next_decision() {
                self.decide(lit);
            } else if let Some(outcome) = self.refine()? {
                return Ok(outcome);
            }
        }
    }

    /// Makes progress from an assignment that satisfies every relevant formula, cheap means first.
    fn refine(&mut self) -> Searched<Option<Outcome>> {
        self.budget.spend(4 * self.relevant.len())?;
        if !self.is_young()
            && let Some(found) = self.try_postponed()?
        {
            return Ok(Some(Outcome::False(found)));
        }
        let classes = self.classes();
        if self.check_disequalities(&classes)? {
            return Ok(None);
        }
        let mut added = self.instantiate(0)?;
        if !added && self.branch()? {
            return Ok(None);
        }
        added = added
            || self.add_congruences(&classes)?
            || self.introduce_relations()?
            || self.compare_products()?;
        if !added && !matches!(self.problem.purpose, Purpose::Lemma { .. }) {
            let found = self.counterexample(&classes)?;
            if let Some(found) = found.map_or_else(|| self.try_short_paths(), |it| Ok(Some(it)))? {
                return Ok(Some(Outcome::False(found)));
            }
        }
        added = added
            || self.bound_closures(false)?
            || self.instantiate(1)?
            || self.bound_closures(true)?
            || self.add_witness_states()?
            || self.pin_products()?
            || (self.problem.purpose == Purpose::Decide && self.instantiate(DEEPEST_INSTANCE)?);
        if !added {
            return Ok(Some(self.try_postponed()?.map_or(Outcome::Unknown, Outcome::False)));
        }
        self.restart();
        Ok(None)
    }

    /// Adds the clause of an inference, and returns its literals.
    pub fn add_clause(&mut self, inference: Inference) -> List<Lit> {
        let mut lits: List<_> = inference.premises.iter().map(|&it| !self.literal(it)).collect();
        if !self.is_false(inference.conclusion) {
            lits.push(self.literal(inference.conclusion));
        }
        self.sat.add(lits.clone(), Reason::Inference(inference));
        lits
    }

    /// Adds a clause that has to be satisfied whenever `owner` is relevant.
    pub fn add_lemma(&mut self, owner: Option<Item>, inference: Inference) {
        let lits = self.add_clause(inference);
        self.add_need(owner, lits);
    }

    pub fn add_need(&mut self, owner: Option<Item>, lits: List<Lit>) {
        self.needs.entry(owner).or_default().push(self.choices.len() as ChoiceId);
        self.choices.push(lits);
    }

    pub fn is_relevant(&self, item: Item) -> bool {
        self.is_relevant.contains(&item)
    }

    pub fn make_relevant(&mut self, item: Item) {
        if self.is_relevant.insert(item) {
            self.relevant.push(item);
        }
    }

    pub fn relevant_literals(&self) -> impl Iterator<Item = (Lit, &Formula)> {
        self.relevant.iter().filter_map(|&item| match item {
            Item::Lit(lit) => Some((lit, &self.formulas[lit.var()])),
            Item::Term(_) => None,
        })
    }

    /// Decides a literal that has no value yet.
    pub fn decide(&mut self, lit: Lit) {
        self.snapshots.push(Snapshot {
            relevant: self.relevant.len(),
            open: self.open.clone(),
            bounds: self.arithmetic.simplex.asserted(),
        });
        self.sat.decide(lit);
        self.make_relevant(Item::Lit(lit));
    }

    /// Recomputes relevance, because relevant items have gained new choices.
    fn restart(&mut self) {
        self.sat.backtrack(0);
        self.snapshots.clear();
        let open = self.needs.get(&None).map(|it| it.to_vec()).unwrap_or_default();
        self.restore(Snapshot { relevant: 0, open, bounds: 0 });
    }

    fn undo_backtracked(&mut self) {
        let oldest_undone = self.snapshots.drain(self.sat.level()..).next();
        if let Some(snapshot) = oldest_undone {
            self.restore(snapshot);
        }
    }

    fn restore(&mut self, snapshot: Snapshot) {
        for item in self.relevant.drain(snapshot.relevant..) {
            self.is_relevant.remove(&item);
        }
        (self.followed, self.open) = (snapshot.relevant, snapshot.open);
        self.arithmetic.simplex.retract(snapshot.bounds);
    }

    /// Spreads relevance as far as it goes without a decision. `false` if that added clauses.
    fn follow_relevant(&mut self) -> Searched<bool> {
        loop {
            let mut open = std::mem::take(&mut self.open);
            self.budget.spend(open.len() / 2)?;
            open.retain(|&choice| !self.settle(choice));
            self.open = open;
            if self.followed == self.relevant.len() {
                return Ok(true);
            }
            while let Some(&item) = self.relevant.get(self.followed) {
                self.budget.spend(3)?;
                if !self.enter(item)? {
                    return Ok(false);
                }
                self.followed += 1;
                for choice in self.needs.get(&Some(item)).cloned().unwrap_or_default() {
                    if !self.settle(choice) {
                        self.open.push(choice);
                    }
                }
            }
        }
    }

    /// Hands a newly relevant item to its theory. `false` if that added clauses.
    fn enter(&mut self, item: Item) -> Searched<bool> {
        let term = match item {
            Item::Term(term) => term,
            Item::Lit(lit) => match self.formulas[lit.var()].kind {
                Kind::Folded => return self.unfold_definition(lit).map(|()| false),
                Kind::Forall { has_witness: false } if !lit.is_positive() => {
                    return self.add_witness(lit).map(|()| false);
                }
                Kind::Comparison(at) => {
                    if !self.assert_comparison(at, lit)? {
                        return Ok(false);
                    }
                    self.formulas[lit.var()].term
                }
                _ => self.formulas[lit.var()].term,
            },
        };
        for part in self.ground.get(&term).map(|it| it.parts.clone()).unwrap_or_default() {
            self.make_relevant(Item::Term(part));
        }
        Ok(true)
    }

    /// Makes a true literal of the choice relevant, if it has one.
    fn settle(&mut self, choice: ChoiceId) -> bool {
        let lits = self.choices[choice as usize].iter().copied();
        let true_lits = lits.filter(|&lit| self.sat.value(lit) == Some(true));
        let best = true_lits.min_by_key(|&lit| !self.is_relevant(Item::Lit(lit)));
        best.map(|lit| self.make_relevant(Item::Lit(lit))).is_some()
    }

    /// A literal of the most active open choice, preferably one that changes nothing.
    fn next_decision(&self) -> Option<Lit> {
        let unassigned = |&choice: &ChoiceId| {
            let lits = self.choices[choice as usize].iter().copied();
            lits.filter(|&lit| self.sat.value(lit).is_none())
        };
        let activity =
            |choice: &&ChoiceId| unassigned(choice).map(|it| self.sat.activity(it)).max();
        let choice = self.open.iter().rev().max_by_key(activity)?;
        unassigned(choice).min_by_key(|&lit| {
            match self.holds_in_simplex(lit).or(self.sat.last_value(lit)) {
                Some(true) => 0,
                None => 1,
                Some(false) => 2,
            }
        })
    }
}
