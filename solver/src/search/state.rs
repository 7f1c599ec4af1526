//! What a search knows: its formulas, terms and clauses, and which of them are relevant.

use super::classes::Classes;
use crate::arithmetic::Arithmetic;
use crate::budget::Budget;
use crate::builder::{Builder, Built, Thm};
use crate::direct::Witness;
use crate::inference::{Inference, Reason};
use crate::sat::{Lit, Sat};
use crate::unfold::Unfolder;
use rgcert_checker::rules::List;
use rgcert_checker::{TermId, Terms, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

const YOUTH: usize = 500_000;

/// Something that can be relevant: a true literal, or a term that is not a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    Lit(Lit),
    Term(TermId),
}

/// A number in [`Solver::choices`].
pub type ChoiceId = u32;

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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A formula that its clauses define completely.
    Compound,
    /// A user's `def`, which is unfolded once it is relevant.
    Folded,
    Forall {
        has_witness: bool,
    },
    /// `a ≤ b`, with its number in [`crate::arithmetic::Arithmetic`].
    Comparison(usize),
    /// `a = b` on integers, with the literals of `a ≤ b` and `b ≤ a`.
    EqualIntegers(Lit, Lit),
    /// `a = b` on any type but `bool` and `int`.
    Equation(TermId, TermId),
    /// An application about which only congruence and lemmas are known.
    Atom,
}

pub struct Formula {
    /// Never a negation.
    pub term: TermId,
    pub kind: Kind,
    pub generation: usize,
    /// Whether it first appeared as the unfolding of another formula.
    pub is_unfolding: bool,
    /// Its negation, and itself.
    is_relevant: [bool; 2],
}

#[derive(Clone, Default)]
pub struct Ground {
    /// The terms that are relevant whenever this one is.
    pub parts: Vec<TermId>,
    /// The function applied to `parts`, if congruence has to be enforced for it.
    pub function: Option<TermId>,
    pub generation: usize,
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
    /// As of the current round of refinement.
    pub classes: Rc<Classes>,
    pub relevant: Vec<Item>,
    relevant_terms: FxHashSet<TermId>,
    /// How many of `relevant` have had their choices and parts visited.
    pub(super) followed: usize,
    /// Lists of literals, of which one has to be true and relevant.
    pub(super) choices: Vec<List<Lit>>,
    /// The choices that an item brings with it. Those of `None` always apply.
    pub(super) needs: FxHashMap<Option<Item>, List<ChoiceId>>,
    pub(super) open: Vec<ChoiceId>,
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
            sat: Sat::new(),
            formulas: Vec::new(),
            literals: FxHashMap::default(),
            analysed: 0,
            ground: FxHashMap::default(),
            generation: 0,
            witnesses: Vec::new(),
            arithmetic: Arithmetic::default(),
            classes: Rc::default(),
            relevant: Vec::new(),
            relevant_terms: FxHashSet::default(),
            followed: 0,
            choices: Vec::new(),
            needs: FxHashMap::default(),
            open: Vec::new(),
            snapshots: Vec::new(),
        }
    }

    /// Whether the search has cost little so far.
    pub fn is_young(&self) -> bool {
        self.steps - self.budget.left < (self.steps / 4).min(YOUTH)
    }

    pub fn terms(&self) -> &Terms {
        &self.builder.terms
    }

    pub fn literal(&mut self, term: TermId) -> Lit {
        if let Some(&lit) = self.literals.get(&term) {
            return lit;
        }
        let lit = if let Some([inner]) = self.terms().as_call(term, "not") {
            !self.literal(inner)
        } else {
            let (kind, generation) = (Kind::Compound, self.generation);
            self.formulas.push(Formula {
                term,
                kind,
                generation,
                is_unfolding: false,
                is_relevant: [false; 2],
            });
            self.sat.new_variable()
        };
        self.literals.insert(term, lit);
        lit
    }

    pub fn formula_of(&mut self, lit: Lit) -> Built<TermId> {
        let term = self.formulas[lit.var()].term;
        if lit.is_positive() { Ok(term) } else { self.builder.formula("not", &[term]) }
    }

    pub fn is_false(&self, term: TermId) -> bool {
        self.terms().builtin_name(term) == Some("false")
    }

    /// The inference from `premises` to `false`.
    pub fn refutation(
        &mut self,
        premises: Vec<TermId>,
        prove: impl Fn(&mut Builder, &[Thm]) -> Built<Thm> + 'static,
    ) -> Built<Inference> {
        Ok(Inference::new(premises, self.builder.formula("false", &[])?, prove))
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

    /// Adds an instance of a law, which has to be satisfied whenever `term` is relevant.
    pub fn add_law_of(&mut self, term: TermId, law: &str, terms: &[TermId]) -> Built<()> {
        let inference = Inference::law(self.builder, law, terms)?;
        self.add_lemma_of(term, inference);
        Ok(())
    }

    /// Adds a clause that has to be satisfied whenever `term`, or an atom of either sign, is relevant.
    pub fn add_lemma_of(&mut self, term: TermId, inference: Inference) {
        let lits = self.add_clause(inference);
        if self.terms().type_of(term) == TypeId::BOOL {
            let lit = self.literal(term);
            self.add_need(Some(Item::Lit(lit)), lits.clone());
            self.add_need(Some(Item::Lit(!lit)), lits);
        } else {
            self.add_need(Some(Item::Term(term)), lits);
        }
    }

    pub fn add_need(&mut self, owner: Option<Item>, lits: List<Lit>) {
        self.needs.entry(owner).or_default().push(self.choices.len() as ChoiceId);
        self.choices.push(lits);
    }

    pub fn is_relevant(&self, item: Item) -> bool {
        match item {
            Item::Lit(lit) => self.formulas[lit.var()].is_relevant[usize::from(lit.is_positive())],
            Item::Term(term) => self.relevant_terms.contains(&term),
        }
    }

    pub fn make_relevant(&mut self, item: Item) {
        let is_new = match item {
            Item::Lit(lit) => !std::mem::replace(
                &mut self.formulas[lit.var()].is_relevant[usize::from(lit.is_positive())],
                true,
            ),
            Item::Term(term) => self.relevant_terms.insert(term),
        };
        if is_new {
            self.relevant.push(item);
        }
    }

    pub fn relevant_literals(&self) -> impl Iterator<Item = (Lit, &Formula)> {
        self.relevant.iter().filter_map(|&item| match item {
            Item::Lit(lit) => Some((lit, &self.formulas[lit.var()])),
            Item::Term(_) => None,
        })
    }

    /// The relevant terms and atoms, each with the item that makes it relevant.
    pub fn relevant_terms(&self) -> impl Iterator<Item = (Item, TermId, &Ground)> {
        self.relevant.iter().filter_map(|&item| {
            let term = match item {
                Item::Lit(lit) => self.formulas[lit.var()].term,
                Item::Term(term) if self.terms().type_of(term) != TypeId::BOOL => term,
                Item::Term(_) => return None,
            };
            Some((item, term, self.ground.get(&term)?))
        })
    }

    /// The relevant literals of this sign that apply the built-in `name`, with their arguments.
    pub fn relevant_calls<const N: usize>(
        &self,
        name: &str,
        sign: bool,
    ) -> Vec<(Lit, [TermId; N])> {
        let signed = self.relevant_literals().filter(|(lit, _)| lit.is_positive() == sign);
        signed.filter_map(|(lit, it)| Some((lit, self.terms().as_call(it.term, name)?))).collect()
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
    pub(super) fn restart(&mut self) {
        self.sat.backtrack(0);
        self.snapshots.clear();
        let open = self.needs.get(&None).map(|it| it.to_vec()).unwrap_or_default();
        self.restore(Snapshot { relevant: 0, open, bounds: 0 });
    }

    pub(super) fn undo_backtracked(&mut self) {
        let oldest_undone = self.snapshots.drain(self.sat.level()..).next();
        if let Some(snapshot) = oldest_undone {
            self.restore(snapshot);
        }
    }

    fn restore(&mut self, snapshot: Snapshot) {
        for item in self.relevant.drain(snapshot.relevant..) {
            match item {
                Item::Lit(lit) => {
                    self.formulas[lit.var()].is_relevant[usize::from(lit.is_positive())] = false
                }
                Item::Term(term) => drop(self.relevant_terms.remove(&term)),
            }
        }
        (self.followed, self.open) = (snapshot.relevant, snapshot.open);
        self.arithmetic.simplex.retract(snapshot.bounds);
    }

    /// Makes a true literal of the choice relevant, if it has one.
    pub(super) fn settle(&mut self, choice: ChoiceId) -> bool {
        let lits = self.choices[choice as usize].iter().copied();
        let true_lits = lits.filter(|&lit| self.sat.value(lit) == Some(true));
        let best = true_lits.min_by_key(|&lit| !self.is_relevant(Item::Lit(lit)));
        best.map(|lit| self.make_relevant(Item::Lit(lit))).is_some()
    }
}
