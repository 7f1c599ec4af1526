//! Equality: transitivity and congruence, as lemmas for the assignments that violate them.

use crate::budget::Searched;
use crate::builder::{Built, Stop};
use crate::formulas::Kind;
use crate::inference::{Inference, chain, congruent};
use crate::search::{Item, Solver};
use num_bigint::BigInt;
use rgcert_checker::{TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

/// The terms that the relevant equations make equal.
#[derive(Default)]
pub struct Classes {
    /// For each term, its neighbours and the equations that lead to them.
    edges: FxHashMap<TermId, Vec<(TermId, TermId)>>,
    representatives: FxHashMap<TermId, TermId>,
    /// Each false equation with its sides.
    disequalities: Vec<[TermId; 3]>,
}

impl Classes {
    pub fn representative(&self, term: TermId) -> TermId {
        self.representatives.get(&term).copied().unwrap_or(term)
    }

    /// The class of `start`, nearest first, each with the neighbour and the equation towards it.
    fn spread(&self, start: TermId) -> Vec<(TermId, TermId, TermId)> {
        let (mut found, mut pending) = (Vec::new(), VecDeque::from([start]));
        let mut seen: FxHashSet<_> = [start].into_iter().collect();
        while let Some(term) = pending.pop_front() {
            for &(next, equation) in self.edges.get(&term).into_iter().flatten() {
                if seen.insert(next) {
                    found.push((next, term, equation));
                    pending.push_back(next);
                }
            }
        }
        found
    }

    /// Derives `equation` along a shortest path between its sides.
    fn transitivity(&self, [equation, left, right]: [TermId; 3]) -> Inference {
        let (mut premises, mut current) = (Vec::new(), left);
        for (term, next, step) in self.spread(right).into_iter().rev() {
            if term == current {
                premises.push(step);
                current = next;
            }
        }
        Inference::new(premises, equation, move |builder, steps| {
            let (mut so_far, mut current) = (None, left);
            for &step in steps {
                let step = if builder.right(step)? == current { builder.sym(step)? } else { step };
                current = builder.right(step)?;
                so_far = Some(chain(builder, so_far, step)?);
            }
            so_far.map_or_else(|| builder.refl(left), Ok)
        })
    }
}

/// What the assignment says a term is.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Meaning {
    Bool(bool),
    Int(BigInt),
    Class(TermId),
}

#[derive(Clone)]
struct Application {
    item: Item,
    term: TermId,
    function: TermId,
    arguments: Vec<TermId>,
}

impl Solver<'_> {
    pub fn classes(&self) -> Classes {
        let (mut classes, mut sides) = (Classes::default(), Vec::new());
        for (lit, formula) in self.relevant_literals() {
            let Kind::Equation(a, b) = formula.kind else { continue };
            if lit.is_positive() {
                classes.edges.entry(a).or_default().push((b, formula.term));
                classes.edges.entry(b).or_default().push((a, formula.term));
                sides.push(a);
            } else {
                classes.disequalities.push([formula.term, a, b]);
            }
        }
        for side in sides {
            if !classes.representatives.contains_key(&side) {
                let members = classes.spread(side).into_iter().map(|it| it.0).chain([side]);
                classes.representatives.extend(members.map(|member| (member, side)));
            }
        }
        classes
    }

    /// Adds a conflict if a false equation has equal sides.
    pub fn check_disequalities(&mut self, classes: &Classes) -> Searched<bool> {
        let same =
            |&&[_, a, b]: &&[TermId; 3]| classes.representative(a) == classes.representative(b);
        let violated = classes.disequalities.iter().find(same);
        Ok(violated.map(|&equation| self.add_clause(classes.transitivity(equation))).is_some())
    }

    pub fn meaning(&self, classes: &Classes, term: TermId) -> Meaning {
        match self.terms().type_of(term) {
            TypeId::INT => Meaning::Int(self.arithmetic.integer_value(term)),
            TypeId::BOOL => {
                let value = self.literals.get(&term).and_then(|&lit| self.sat.value(lit));
                Meaning::Bool(value.unwrap_or_default())
            }
            _ => Meaning::Class(classes.representative(term)),
        }
    }

    /// Adds lemmas where equal arguments give different results.
    pub fn add_congruences(&mut self, classes: &Classes) -> Searched<bool> {
        let applications: Vec<_> = (self.relevant_terms())
            .filter_map(|(item, term, ground)| {
                let (function, arguments) = (ground.function?, ground.parts.clone());
                Some(Application { item, term, function, arguments })
            })
            .collect();
        self.budget.spend(10 * applications.len())?;
        let mut added = self.add_injections(classes, &applications)?;
        added |= self.add_equal_pairs(classes, &applications)?;
        for extensionally in [false, true] {
            for (one, other) in self.clashes(classes, &applications, extensionally) {
                let inference = self.congruence(one, other)?;
                self.add_about(one, other, inference);
                added = true;
            }
            if added {
                break;
            }
        }
        Ok(added)
    }

    /// Pairs of applications whose results differ although their arguments do not. Extensionally,
    /// two sets, arrays, functions or states differ only if an equation between them is false.
    fn clashes<'t>(
        &self,
        classes: &Classes,
        applications: &'t [Application],
        extensionally: bool,
    ) -> Vec<(&'t Application, &'t Application)> {
        let class = |term| classes.representative(term);
        let apart: FxHashSet<_> = (classes.disequalities.iter())
            .flat_map(|&[_, a, b]| [(class(a), class(b)), (class(b), class(a))])
            .collect();
        let mut groups: FxHashMap<_, Vec<(&Application, Meaning)>> = FxHashMap::default();
        let mut clashes = Vec::new();
        for one in applications {
            let is_loose = |at: usize| extensionally && self.is_extensional(one, at);
            let key: Vec<_> = (one.arguments.iter().enumerate())
                .filter(|&(at, _)| !is_loose(at))
                .map(|(_, &argument)| self.meaning(classes, argument))
                .collect();
            let result = self.meaning(classes, one.term);
            let group = groups.entry((one.function, key)).or_default();
            let clash = group.iter().find(|(other, other_result)| {
                let mut pairs = one.arguments.iter().zip(&other.arguments);
                *other_result != result
                    && !pairs.any(|(&a, &b)| apart.contains(&(class(a), class(b))))
            });
            clashes.extend(clash.map(|clash| (one, clash.0)));
            group.push((one, result));
        }
        clashes
    }

    /// Whether arguments here can turn out equal without any equation saying so. That does not
    /// matter for the set, array or state that is merely looked into.
    fn is_extensional(&self, application: &Application, at: usize) -> bool {
        let terms = self.terms();
        let (head, _) = terms.spine(application.function);
        match (terms.builtin_name(head), at) {
            (Some("member"), 1) | (Some("select"), 0) | (Some("closure"), _) => false,
            (Some("read"), _) if self.unfolder.focus.is_some() => false,
            _ => match terms.types.get(terms.type_of(application.arguments[at])) {
                Type::Set(_) | Type::Array(_) | Type::Fun(..) => true,
                Type::State => {
                    !terms.variables().is_empty() && terms.variables().binary_search(&head).is_err()
                }
                _ => false,
            },
        }
    }

    fn congruence(&mut self, one: &Application, other: &Application) -> Built<Inference> {
        let truth = self.literals.get(&one.term).and_then(|&lit| self.sat.value(lit));
        let (from, to) = if truth == Some(false) { (other, one) } else { (one, other) };
        let (function, lefts, rights) = (from.function, from.arguments.clone(), &to.arguments);
        let differs: Vec<_> = lefts.iter().zip(rights).map(|(a, b)| a != b).collect();
        let mut premises = Vec::new();
        for (&a, &b) in lefts.iter().zip(rights).filter(|(a, b)| a != b) {
            premises.push(self.builder.formula("equal", &[a, b])?);
        }
        let conclusion = if truth.is_some() {
            premises.push(from.term);
            to.term
        } else {
            self.builder.formula("equal", &[from.term, to.term])?
        };
        Ok(Inference::new(premises, conclusion, move |builder, premises| {
            let mut premises = premises.iter().copied();
            let equations: Vec<_> =
                differs.iter().map(|differs| differs.then(|| premises.next()).flatten()).collect();
            let equation = congruent(builder, function, &lefts, &equations)?;
            let equation = equation.ok_or_else(|| Stop::Misapplied("equal-arg".into()))?;
            match premises.next() {
                Some(fact) => builder.forward("iff-forward", &[equation, fact]),
                None => Ok(equation),
            }
        }))
    }

    /// Equal pairs have equal components.
    fn add_equal_pairs(&mut self, classes: &Classes, applications: &[Application]) -> Built<bool> {
        let (mut added, mut pairs) = (false, FxHashMap::default());
        for one in applications {
            if !self.builder.is_constant(one.function, "pair") {
                continue;
            }
            let other = *pairs.entry(classes.representative(one.term)).or_insert(one);
            for (at, component) in ["first", "second"].into_iter().enumerate() {
                let sides = [one.arguments[at], other.arguments[at]];
                if classes.representative(sides[0]) == classes.representative(sides[1]) {
                    continue;
                }
                let premises = vec![self.builder.formula("equal", &[one.term, other.term])?];
                let conclusion = self.builder.formula("equal", &sides)?;
                let arguments = [one.arguments.clone(), other.arguments.clone()];
                let inference = Inference::new(premises, conclusion, move |builder, premises| {
                    let law = format!("{component}-pair");
                    let left = builder.law(&law, &arguments[0], &[])?;
                    let right = builder.law(&law, &arguments[1], &[])?;
                    let projection = builder.terms.spine(builder.sides(left)?[0]).0;
                    let links =
                        [builder.sym(left)?, builder.congruence(projection, premises[0])?, right];
                    builder.chain(&links)
                });
                self.add_about(one, other, inference);
                added = true;
            }
        }
        Ok(added)
    }

    /// `embed`, `slot` and `element` are injective, no element is a slot, and `project` undoes
    /// `embed`.
    fn add_injections(&mut self, classes: &Classes, applications: &[Application]) -> Built<bool> {
        let mut added = false;
        let mut injections: FxHashMap<(TermId, TypeId), &Application> = FxHashMap::default();
        for one in applications {
            if let Some(name @ ("embed" | "slot" | "element")) =
                self.terms().builtin_name(one.function)
            {
                let ty =
                    self.terms().type_of(if name == "embed" { one.arguments[0] } else { one.term });
                let other =
                    *injections.entry((classes.representative(one.term), ty)).or_insert(one);
                let meanings = |it: &Application| -> Vec<_> {
                    it.arguments.iter().map(|&it| self.meaning(classes, it)).collect()
                };
                if meanings(one) != meanings(other) {
                    let equation = self.builder.formula("equal", &[one.term, other.term])?;
                    let inference = classes.transitivity([equation, one.term, other.term]);
                    self.add_about(one, other, inference);
                    added = true;
                }
            }
        }
        for one in applications {
            let Some([value]) = self.terms().as_call(one.term, "project") else { continue };
            let key = (classes.representative(value), self.terms().type_of(one.term));
            if let Some(other) = injections.get(&key)
                && self.meaning(classes, one.term) != self.meaning(classes, other.arguments[0])
            {
                let terms = [value, other.arguments[0]];
                let inference = Inference::law(self.builder, "project-equal", &terms)?;
                self.add_about(one, other, inference);
                added = true;
            }
        }
        Ok(added)
    }

    fn add_about(&mut self, one: &Application, other: &Application, inference: Inference) {
        let generation = |it: &Application| self.ground.get(&it.term).map_or(0, |it| it.generation);
        self.generation = generation(one).max(generation(other));
        self.add_lemma(Some(one.item), inference);
    }
}
