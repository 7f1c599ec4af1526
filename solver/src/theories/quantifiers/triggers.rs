//! What the body of a quantifier suggests for its variable.
//!
//! The body is applied to a probe, a variable that stands for no particular value, and unfolded.
//! Where the probe ends up shows which instances can matter.

use crate::arithmetic::sums::{divided, numeral, operation, term_of};
use crate::budget::Searched;
use crate::builder::{Builder, Built};
use crate::search::Solver;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};
use rgcert_checker::linear::Sum;
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// `factor * target + rest`
#[derive(Clone, PartialEq)]
pub struct Affine {
    factor: BigInt,
    rest: Sum,
}

impl Affine {
    /// The target that gives this the value `wanted`, rounded down, plus `offset`.
    pub fn solve(&self, builder: &mut Builder, wanted: &Sum, offset: i32) -> Built<TermId> {
        let (sign, divisor) = (self.factor.signum(), self.factor.abs());
        let mut dividend = Sum { constant: &divisor * offset, ..Sum::default() };
        dividend.add(&sign, wanted)?;
        dividend.add(&-sign, &self.rest)?;
        if dividend.atoms.values().all(|factor| factor.is_multiple_of(&divisor)) {
            return term_of(builder, &divided(&dividend, &divisor));
        }
        let operands = [term_of(builder, &dividend)?, numeral(builder, &divisor)?];
        operation(builder, "div", &operands)
    }
}

/// An argument of `head` that depends on the target.
#[derive(Clone, PartialEq)]
pub struct Pattern {
    pub head: TermId,
    pub position: usize,
    pub argument: Affine,
    /// The array or the set that is looked into, if that does not depend on a bound variable.
    pub container: Option<TermId>,
}

#[derive(Default)]
pub struct Triggers {
    pub patterns: Vec<Pattern>,
    /// What the target is equated with.
    pub solutions: Vec<TermId>,
    /// Terms at which the body may change its value, and others of the target's type.
    pub landmarks: Vec<TermId>,
    /// Where a product with the target would meet what it is compared with.
    pub quotients: Vec<TermId>,
    /// Where a set or an array that is the target is looked into, each with the element or index.
    pub cells: Vec<(TermId, TermId)>,
    /// For a target that is a set: what bound variables are compared with.
    pub ends: Vec<TermId>,
}

#[derive(Default)]
pub struct Probes {
    /// By type and number.
    variables: FxHashMap<(TypeId, usize), TermId>,
    is_ground: FxHashMap<TermId, bool>,
}

fn note<T: PartialEq>(list: &mut Vec<T>, entry: T) {
    if !list.contains(&entry) {
        list.push(entry);
    }
}

impl Probes {
    /// `is_inner` asks for the probe of a quantifier inside the one being probed.
    pub fn probe(&mut self, solver: &mut Solver, ty: TypeId, is_inner: bool) -> Built<TermId> {
        self.numbered(solver, ty, usize::from(is_inner))
    }

    pub fn numbered(&mut self, solver: &mut Solver, ty: TypeId, number: usize) -> Built<TermId> {
        if let Some(&probe) = self.variables.get(&(ty, number)) {
            return Ok(probe);
        }
        let probe = solver.builder.fresh("probe", ty)?;
        self.variables.insert((ty, number), probe);
        self.is_ground.insert(probe, false);
        Ok(probe)
    }

    /// Whether no probe occurs in the term.
    fn is_ground(&mut self, solver: &mut Solver, term: TermId) -> bool {
        if let Some(&known) = self.is_ground.get(&term) {
            return known;
        }
        let is_ground = match solver.terms().get(term) {
            Term::App(function, argument) => {
                self.is_ground(solver, function) && self.is_ground(solver, argument)
            }
            Term::Lam(_, body) => self.is_ground(solver, body),
            _ => true,
        };
        self.is_ground.insert(term, is_ground);
        is_ground
    }

    /// What `formula` suggests for `target`, which is a probe or a variable's value in one.
    pub fn triggers(
        &mut self,
        solver: &mut Solver,
        formula: TermId,
        target: TermId,
    ) -> Searched<Triggers> {
        let (mut found, mut seen) = (Triggers::default(), FxHashSet::default());
        let (mut pending, ty) = (vec![formula], solver.terms().type_of(target));
        while let Some(term) = pending.pop() {
            if !seen.insert(term) {
                continue;
            }
            solver.budget.spend(10)?;
            let (head, arguments) = solver.terms().spine(term);
            if self.is_ground(solver, term) {
                if ty != TypeId::INT && solver.terms().type_of(term) == ty {
                    found.landmarks.push(term);
                }
                pending.extend(arguments.iter().rev());
            } else if let Some([body]) = solver.terms().as_call(term, "forall") {
                let inner = self.probe(solver, solver.builder.domain(body).unwrap_or(ty), true)?;
                pending.push(solver.builder.terms.apply(body, inner)?);
            } else if solver.builder.domain(term).is_some() {
                continue;
            } else if let Some(step) =
                solver.unfolder.step(solver.builder, &mut solver.budget, term)?
            {
                pending.push(solver.builder.right(step)?);
            } else {
                if let Some([side, _]) = solver.terms().as_call(term, "equal")
                    && let side_type = solver.terms().type_of(side)
                    && let Some(step) = solver.unfolder.equation(solver.builder, term, side_type)?
                {
                    pending.push(solver.builder.right(step)?);
                }
                self.note_application(solver, &mut found, target, head, &arguments)?;
                pending.extend(arguments.iter().rev());
            }
        }
        Ok(found)
    }

    /// The values that `formula` suggests for `target`.
    pub fn values_for(
        &mut self,
        solver: &mut Solver,
        formula: TermId,
        target: TermId,
    ) -> Searched<Vec<TermId>> {
        if solver.terms().type_of(target) == TypeId::BOOL {
            return Ok(vec![
                solver.builder.formula("true", &[])?,
                solver.builder.formula("false", &[])?,
            ]);
        }
        let Triggers { solutions, landmarks, .. } = self.triggers(solver, formula, target)?;
        let mut values = [solutions, landmarks].concat();
        if values.is_empty() && solver.terms().type_of(target) == TypeId::INT {
            values = vec![numeral(solver.builder, &0.into())?, numeral(solver.builder, &1.into())?];
        }
        values.truncate(4);
        Ok(values)
    }

    fn note_application(
        &mut self,
        solver: &mut Solver,
        found: &mut Triggers,
        target: TermId,
        head: TermId,
        arguments: &[TermId],
    ) -> Built<()> {
        let operator = solver.terms().builtin_name(head).unwrap_or_default();
        if let ("select", &[whole, key]) | ("member", &[key, whole]) = (operator, arguments)
            && whole == target
            && self.is_ground(solver, key)
        {
            note(&mut found.cells, (solver.builder.terms.apply_all(head, arguments)?, key));
        }
        if matches!(operator, "equal" | "less_eq")
            && matches!(solver.terms().types.get(solver.terms().type_of(target)), Type::Set(_))
        {
            for &side in arguments {
                if self.is_ground(solver, side) {
                    note(&mut found.ends, side);
                }
            }
        }
        match (operator, arguments) {
            ("equal", &[a, b]) if solver.terms().type_of(target) != TypeId::INT => {
                for (one, other) in [(a, b), (b, a)] {
                    if one == target && self.is_ground(solver, other) {
                        note(&mut found.solutions, other);
                    }
                }
            }
            ("plus" | "minus" | "negate", _) => {}
            ("times", &[a, b])
                if solver.sum(a)?.atoms.is_empty() || solver.sum(b)?.atoms.is_empty() => {}
            ("equal" | "less_eq", &[a, b]) => {
                self.note_comparison(solver, found, target, [a, b], operator == "equal")?;
            }
            _ => {
                let container =
                    container(solver, head, arguments).filter(|&it| self.is_ground(solver, it));
                for (position, &argument) in arguments.iter().enumerate() {
                    let sum = solver.sum(argument)?;
                    if let Some(argument) = self.affine(solver, sum, target) {
                        note(&mut found.patterns, Pattern { head, position, argument, container });
                    }
                }
            }
        }
        if let ("select", &[mut array, index]) = (operator, arguments) {
            while let Some([inner, stored_at, _]) = solver.terms().as_call(array, "store") {
                self.note_comparison(solver, found, target, [index, stored_at], true)?;
                array = inner;
            }
        }
        Ok(())
    }

    fn note_comparison(
        &mut self,
        solver: &mut Solver,
        found: &mut Triggers,
        target: TermId,
        [a, b]: [TermId; 2],
        is_equation: bool,
    ) -> Built<()> {
        let difference = solver.difference(a, b)?;
        for (&atom, _) in difference.atoms.iter().filter(|it| it.1.magnitude().is_one()) {
            // `factor * other * target + rest` is zero near a quotient.
            if let Some([left, right]) = solver.terms().as_call(atom, "times")
                && let Some(other) =
                    [(left, right), (right, left)].iter().find(|it| it.0 == target).map(|it| it.1)
                && self.is_ground(solver, other)
                && let Some(affine) = self.affine(solver, difference.clone(), atom)
            {
                let dividend = affine.solve(solver.builder, &Sum::default(), 0)?;
                note(&mut found.quotients, operation(solver.builder, "div", &[dividend, other])?);
            }
        }
        if let Some(affine) = self.affine(solver, difference, target) {
            for offset in [0, 1, -1] {
                let term = affine.solve(solver.builder, &Sum::default(), offset)?;
                let is_solution = is_equation && offset == 0;
                note(if is_solution { &mut found.solutions } else { &mut found.landmarks }, term);
            }
        }
        Ok(())
    }

    fn affine(&mut self, solver: &mut Solver, mut rest: Sum, target: TermId) -> Option<Affine> {
        let factor = rest.atoms.remove(&target)?;
        let is_integer = solver.terms().type_of(target) == TypeId::INT;
        (is_integer && rest.atoms.keys().all(|&atom| self.is_ground(solver, atom)))
            .then_some(Affine { factor, rest })
    }
}

/// The set of a `member`, or the array of a `select` as it was before any `store`.
pub fn container(solver: &Solver, head: TermId, arguments: &[TermId]) -> Option<TermId> {
    let mut container = match (solver.terms().builtin_name(head)?, arguments) {
        ("select", &[container, _]) | ("member", &[_, container]) => container,
        _ => return None,
    };
    while let Some([inner, _, _]) = solver.terms().as_call(container, "store") {
        container = inner;
    }
    Some(container)
}
