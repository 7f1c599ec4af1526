//! Quantifiers: a fresh witness for a false one, and instances of a true one, cheapest first.
//!
//! An instance costs the generation of its term, and more if nothing in the body asks for that
//! term. What an instance introduces belongs to the generation after its cost.

use crate::arithmetic::sums::{numeral, term_of};
use crate::budget::Searched;
use crate::builder::{Built, Stop};
use crate::direct::Witness;
use crate::formulas::Kind;
use crate::inference::Inference;
use crate::sat::Lit;
use crate::search::{Item, Solver};
use crate::triggers::{Probes, Triggers};
use rgcert_checker::linear::Sum;
use rgcert_checker::{Term, TermId, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// The highest cost of an instance that is tried.
pub const DEEPEST_INSTANCE: usize = 4;
/// The extra cost of an index into another array or set than the one that the body looks into.
const FOREIGN_INDEX: usize = 2;
/// The widest constant range that is tried value by value.
const SMALL_RANGE: usize = 130;
/// How many states are made up for one quantifier.
const WITNESS_STATES: usize = 16;

#[derive(Default)]
pub struct Quantifiers {
    pub probes: Probes,
    triggers: FxHashMap<Lit, Rc<Triggers>>,
    used: FxHashSet<(Lit, TermId)>,
    given_states: FxHashSet<Lit>,
    /// For a type of which no term is known.
    arbitrary: FxHashMap<TypeId, TermId>,
}

/// A relevant and true `forall(body)`.
#[derive(Clone, Copy)]
struct Universal {
    lit: Lit,
    body: TermId,
    ty: TypeId,
    generation: usize,
}

impl Solver<'_> {
    fn universal(&self, lit: Lit) -> Option<Universal> {
        let formula = &self.formulas[lit.var()];
        let [body] = self.terms().as_call(formula.term, "forall")?;
        Some(Universal {
            lit,
            body,
            ty: self.builder.domain(body)?,
            generation: formula.generation,
        })
    }

    fn universals(&self) -> Vec<Universal> {
        let true_ones = self.relevant_literals().filter(|(lit, _)| lit.is_positive());
        true_ones.filter_map(|(lit, _)| self.universal(lit)).collect()
    }

    /// For a false `∀ x . P(x)`, assumes `P(c) ⇒ ∀ x . P(x)` of a fresh `c`.
    pub fn add_witness(&mut self, lit: Lit) -> Searched<()> {
        let universal = self.universal(lit).ok_or_else(|| Stop::Misapplied("specialise".into()))?;
        let formula = &mut self.formulas[lit.var()];
        (formula.kind, self.generation) = (Kind::Forall { has_witness: true }, formula.generation);
        let whole = formula.term;
        let stem = self.terms().binder_name(universal.body).unwrap_or("c").to_owned();
        let witness = self.builder.local(&stem, universal.ty)?;
        let instance = self.builder.terms.apply(universal.body, witness)?;
        let assumption = self.builder.formula("implies", &[instance, whole])?;
        self.witnesses.push(Witness { variable: witness, assumption });
        let premises = vec![self.builder.formula("not", &[whole])?];
        let conclusion = self.builder.formula("not", &[instance])?;
        let inference = Inference::new(premises, conclusion, move |builder, premises| {
            let assumed = builder.assume(assumption)?;
            builder.forward("modus-tollens", &[assumed, premises[0]])
        });
        self.add_lemma(Some(Item::Lit(lit)), inference);
        self.add_parts(whole, vec![witness])
    }

    /// Adds the cheapest missing instances, if they cost at most `limit`.
    pub fn instantiate(&mut self, limit: usize) -> Searched<bool> {
        let universals = self.universals();
        if universals.is_empty() {
            return Ok(false);
        }
        let known: Vec<_> = self.relevant_terms().map(|(_, term, _)| term).collect();
        let (mut cheapest, mut lowest) = (Vec::new(), limit);
        for universal in universals {
            for (term, cost) in self.candidates(universal, &known, lowest)? {
                let cost = cost.max(universal.generation.saturating_sub(1));
                if cost <= lowest && !self.quantifiers.used.contains(&(universal.lit, term)) {
                    if cost < lowest {
                        cheapest.clear();
                    }
                    cheapest.push((universal, term));
                    lowest = cost;
                }
            }
        }
        self.generation = lowest + 1;
        for &(universal, term) in &cheapest {
            if self.quantifiers.used.insert((universal.lit, term)) {
                let premises = vec![self.formulas[universal.lit.var()].term];
                let instance = self.builder.terms.apply(universal.body, term)?;
                let inference = Inference::new(premises, instance, move |builder, premises| {
                    builder.specialise(premises[0], term)
                });
                self.add_lemma(Some(Item::Lit(universal.lit)), inference);
            }
        }
        Ok(!cheapest.is_empty())
    }

    /// Terms for the variable, each with its cost. Those above `limit` may be left out.
    fn candidates(
        &mut self,
        universal: Universal,
        known: &[TermId],
        limit: usize,
    ) -> Searched<Vec<(TermId, usize)>> {
        let ty = universal.ty;
        self.budget.spend(known.len())?;
        if ty == TypeId::BOOL {
            let truth = self.builder.formula("true", &[])?;
            return Ok(vec![(truth, 0), (self.builder.formula("false", &[])?, 0)]);
        }
        let triggers = self.triggers_of(universal)?;
        let age = |solver: &Self, term| {
            solver.ground.get(&term).map_or(universal.generation, |ground| ground.generation)
        };
        let mut found: Vec<_> = triggers.solutions.iter().map(|&it| (it, age(self, it))).collect();
        found.extend(triggers.landmarks.iter().map(|&it| (it, age(self, it) + 1)));
        let same_type: Vec<_> =
            known.iter().filter(|&&it| self.terms().type_of(it) == ty).collect();
        if ty != TypeId::INT {
            found.extend(same_type.into_iter().map(|&it| (it, age(self, it))));
            if self.unfolder.focus.is_some() {
                // The unfolded frame already has a formula for each variable in focus.
                found.retain(|it| self.terms().as_call::<1>(it.0, "slot").is_none());
            }
            if found.is_empty() && limit > 0 {
                found.push((self.arbitrary(ty)?, 1));
            }
            return Ok(found);
        }
        for pattern in &triggers.patterns {
            for &term in known {
                let Some(arguments) = self.arguments_of(term, pattern.head) else { continue };
                let Some(&argument) = arguments.get(pattern.position) else { continue };
                let container = self.container(pattern.head, &arguments);
                let is_foreign = pattern.container.is_some_and(|it| Some(it) != container);
                let cost = age(self, argument) + if is_foreign { FOREIGN_INDEX } else { 0 };
                if cost <= limit {
                    self.budget.spend(10)?;
                    let wanted = self.sum(argument)?;
                    found.push((pattern.argument.solve(self.builder, &wanted, 0)?, cost));
                }
            }
        }
        if limit >= 2 {
            found.extend(self.numerals_among(&triggers.landmarks)?.into_iter().map(|it| (it, 2)));
        }
        let penalty = if triggers.patterns.is_empty() { 1 } else { 2 };
        if penalty <= limit {
            found.push((term_of(self.builder, &Sum::default())?, penalty));
            for &term in same_type {
                self.budget.spend(10)?;
                let is_simple = !matches!(self.terms().get(term), Term::App(..));
                let sum = self.sum(term)?;
                let cost = age(self, term) + penalty + usize::from(!is_simple);
                found.push((term_of(self.builder, &sum)?, cost));
            }
        }
        Ok(found)
    }

    /// Every integer from the least constant among `landmarks` to the greatest, if they are few.
    fn numerals_among(&mut self, landmarks: &[TermId]) -> Built<Vec<TermId>> {
        let sums = landmarks.iter().map(|&it| self.sum(it)).collect::<Built<Vec<_>>>()?;
        let constants = || sums.iter().filter(|it| it.atoms.is_empty()).map(|it| &it.constant);
        let Some((low, high)) = constants().min().zip(constants().max()) else {
            return Ok(Vec::new());
        };
        let count = usize::try_from(high - low).ok().filter(|&count| count <= SMALL_RANGE);
        (0..count.unwrap_or(0)).map(|offset| numeral(self.builder, &(low + offset))).collect()
    }

    fn arguments_of(&self, term: TermId, head: TermId) -> Option<Vec<TermId>> {
        let mut function = term;
        while let Term::App(inner, _) = self.terms().get(function) {
            function = inner;
        }
        (function == head).then(|| self.terms().spine(term).1)
    }

    fn triggers_of(&mut self, universal: Universal) -> Searched<Rc<Triggers>> {
        if let Some(known) = self.quantifiers.triggers.get(&universal.lit) {
            return Ok(known.clone());
        }
        // Every state that matters is the argument of some relevant atom.
        let triggers = Rc::new(if universal.ty == TypeId::STATE {
            Triggers::default()
        } else {
            let probe = self.probe(universal.ty, false)?;
            let formula = self.builder.terms.apply(universal.body, probe)?;
            self.triggers(formula, probe)?
        });
        self.quantifiers.triggers.insert(universal.lit, triggers.clone());
        Ok(triggers)
    }

    fn arbitrary(&mut self, ty: TypeId) -> Built<TermId> {
        if let Some(&term) = self.quantifiers.arbitrary.get(&ty) {
            return Ok(term);
        }
        let term = self.builder.fresh("any", ty)?;
        self.quantifiers.arbitrary.insert(ty, term);
        Ok(term)
    }

    /// Adds witness states whose variables have the values that a quantifier suggests.
    pub fn add_witness_states(&mut self) -> Searched<bool> {
        let mut added = false;
        for universal in self.universals() {
            if universal.ty == TypeId::STATE
                && universal.generation <= 1
                && self.builder.has_law("state.exists")
                && self.quantifiers.given_states.insert(universal.lit)
            {
                for values in self.suggested_states(universal)? {
                    let inference = Inference::law(self.builder, "state.exists", &values)?;
                    self.generation = universal.generation + 1;
                    self.add_lemma(Some(Item::Lit(universal.lit)), inference);
                    added = true;
                }
            }
        }
        Ok(added)
    }

    fn suggested_states(&mut self, universal: Universal) -> Searched<Vec<Vec<TermId>>> {
        let probe = self.probe(TypeId::STATE, false)?;
        let formula = self.builder.terms.apply(universal.body, probe)?;
        let mut states = vec![Vec::new()];
        for (at, variable) in self.terms().variables().to_vec().into_iter().enumerate() {
            let target = self.builder.terms.apply(variable, probe)?;
            let ty = self.terms().type_of(target);
            if self.unfolder.focus.as_ref().is_some_and(|it| !it.variables.contains(&at)) {
                let any = self.arbitrary(ty)?;
                states.iter_mut().for_each(|state| state.push(any));
                continue;
            }
            let triggers = self.triggers(formula, target)?;
            let mut options =
                if triggers.solutions.is_empty() { triggers.landmarks } else { triggers.solutions };
            if ty == TypeId::BOOL {
                options =
                    vec![self.builder.formula("true", &[])?, self.builder.formula("false", &[])?];
            } else if options.is_empty() {
                options.push(self.arbitrary(ty)?);
            }
            let extended = states.iter().flat_map(|state: &Vec<TermId>| {
                options.iter().map(move |&value| [&state[..], &[value]].concat())
            });
            states = extended.take(WITNESS_STATES).collect();
        }
        Ok(states)
    }
}
