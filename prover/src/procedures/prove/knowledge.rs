//! Turning theorems about states into equations for their variables and facts for the solver.
//!
//! A value is put in wherever it is known. So the solver sees `r + 1` and not "`r` in the third state",
//! and a variable that nobody changes costs it nothing.

use super::Executor;
use super::context::Context;
use super::path::{Entry, Equation, Point};
use super::trace::Moment;
use crate::procedures::places::{self, Place};
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};
use rgcert_solver::limits::Level;
use rustc_hash::FxHashSet;

/// A larger value stays a fact, or a long run of assignments would make every condition long.
const LARGEST_VALUE: usize = 300;

/// What some theorems say, taken apart.
#[derive(Default)]
struct Parts {
    conjuncts: Vec<Thm>,
    /// The states and the operands that nothing has spoken of before.
    new: Vec<TermId>,
    /// The states that the environment led to, in order.
    observed: Vec<TermId>,
}

impl<'a> Executor<'_, 'a> {
    /// Moves to a new state, which the environment reaches from that of `point`.
    pub(super) fn later(&mut self, context: &Context, point: &Point) -> Built<Point> {
        let closure = self.builder.terms.call("closure", &[context.rely], TypeId::REL)?;
        let reached = self.builder.terms.apply(closure, point.state)?;
        self.supposing(Some(context), point, &[reached], &[])
    }

    /// Moves to a new state of which the predicates hold. They may also give values to `operands`.
    pub(super) fn supposing(
        &mut self,
        context: Option<&Context>,
        point: &Point,
        predicates: &[TermId],
        operands: &[TermId],
    ) -> Built<Point> {
        let mut next = Point { state: self.fresh_state()?, ..point.clone() };
        let (state, mut theorems) = (next.state, Vec::new());
        self.fix(&mut next, state);
        for &predicate in predicates {
            let formula = self.builder.terms.apply(predicate, state)?;
            theorems.push(self.assume(&mut next, formula)?);
        }
        let mut parts = Parts { new: [operands, &[state]].concat(), ..Parts::default() };
        for theorem in theorems {
            self.take_apart(context, &mut next, theorem, &mut parts)?;
        }
        self.record(&mut next, parts)?;
        Ok(next)
    }

    /// Adds theorems. Nothing has spoken of the states in `new` before.
    pub(super) fn learn(
        &mut self,
        point: &mut Point,
        theorems: &[Thm],
        new: &[TermId],
    ) -> Built<()> {
        let mut parts = Parts { new: new.into(), ..Parts::default() };
        for &theorem in theorems {
            self.take_apart(None, point, theorem, &mut parts)?;
        }
        self.record(point, parts)
    }

    /// Drops what no later statement can mention.
    pub(super) fn forget(&mut self, context: &Context<'a>, point: &mut Point) -> Built<()> {
        let (state, pinned) = (point.state, &point.pinned);
        point.equations.retain(|_, it| it.owner == state || pinned.contains(&it.owner));
        let always = self.labels(&context.promises.always, &[state])?;
        point.holding.retain(|formula, _| always.iter().any(|it| it.0 == *formula));
        Ok(())
    }

    /// The formula, if it is a conjunction of what holds at the point.
    pub(super) fn recall(&mut self, point: &Point, formula: TermId) -> Built<Option<Thm>> {
        if let Some(&known) = point.holding.get(&formula) {
            return Ok(Some(known));
        } else if self.builder.is_constant(formula, "true") {
            return self.builder.law("truth", &[], &[]).map(Some);
        }
        let Some([left, right]) = self.builder.terms.as_call(formula, "and") else {
            return Ok(None);
        };
        let Some(left) = self.recall(point, left)? else { return Ok(None) };
        let right = self.recall(point, right)?;
        right.map(|right| self.builder.forward("and-intro", &[left, right])).transpose()
    }

    fn take_apart(
        &mut self,
        context: Option<&Context>,
        point: &mut Point,
        theorem: Thm,
        parts: &mut Parts,
    ) -> Built<()> {
        let (_level, formula) = (Level::enter()?, self.builder.conclusion(theorem));
        point.holding.insert(formula, theorem);
        let (head, arguments) = self.builder.terms.spine(formula);
        let of_rely = |relation| context.filter(|it| it.rely == relation);
        let consequences = match (self.builder.terms.builtin_name(head), &arguments[..]) {
            (Some("true"), _) => Vec::new(),
            (Some("and"), _) => {
                vec![
                    self.builder.forward("and-left", &[theorem])?,
                    self.builder.forward("and-right", &[theorem])?,
                ]
            }
            (Some("exists"), &[body]) => {
                let name = self.builder.terms.binder_name(body).unwrap_or("k").to_owned();
                let witness = self.builder.variable_for(body, &name)?;
                parts.new.push(witness);
                vec![self.obtain(point, theorem, witness)?]
            }
            (Some("implies"), &[condition, _])
                if let Some(condition) = self.recall(point, condition)? =>
            {
                let consequence = self.builder.modus_ponens(theorem, condition)?;
                vec![self.cut(point, consequence)?]
            }
            (Some("image"), &[relation, _, _])
                if self.builder.operand(relation, "closure").and_then(of_rely).is_some() =>
            {
                vec![self.builder.forward("image-elim", &[theorem])?]
            }
            (Some("closure"), &[relation, from, to]) if let Some(context) = of_rely(relation) => {
                parts.observed.retain(|&it| it != to);
                parts.observed.push(to);
                vec![self.interference(context, point, [from, to], theorem)?]
            }
            (Some("id_on"), &[names, from, to]) if let Some(frame) = self.changeable(names) => {
                vec![self.outside_frame(&frame, [from, to], theorem)?]
            }
            (Some("update"), _) => vec![self.updated(theorem, &arguments)?],
            (Some("equal"), &[outcome, guard]) if self.builder.is_constant(outcome, "true") => {
                let truth = self.builder.law("truth", &[], &[])?;
                vec![self.builder.law("iff-forward", &[outcome, guard], &[theorem, truth])?]
            }
            (Some("equal"), &[outcome, _]) if self.builder.is_constant(outcome, "false") => {
                let absurd = self.builder.assume(outcome)?;
                let absurd = self.builder.discharge(outcome, absurd)?;
                let never = self.builder.forward("not-intro", &[absurd])?;
                vec![self.builder.forward("iff-forward-not", &[theorem, never])?]
            }
            _ if places::hides_variables(self.builder, head)
                && let Some(equation) = self.builder.unfold_definition(formula)? =>
            {
                vec![self.builder.forward("iff-forward", &[equation, theorem])?]
            }
            _ => {
                parts.conjuncts.push(theorem);
                Vec::new()
            }
        };
        consequences.into_iter().try_for_each(|it| self.take_apart(context, point, it, parts))
    }

    /// Makes an equation of each conjunct that gives a new cell its value, and a fact of each other.
    fn record(
        &mut self,
        point: &mut Point,
        Parts { conjuncts, new, observed }: Parts,
    ) -> Built<()> {
        // The variables, each in one state, and the operands, that some value mentions already.
        let mut in_use = FxHashSet::default();
        let (mut pending, mut elements) = (conjuncts, Vec::new());
        // A value in terms of the same state waits for the others, which may be put into it.
        for is_last in [false, true] {
            for theorem in std::mem::take(&mut pending) {
                let mut defined = self.define(point, theorem, (&new, is_last), &mut in_use)?;
                if defined.is_none() && self.builder.is_equation(theorem) {
                    let converse = self.builder.sym(theorem)?;
                    defined = self.define(point, converse, (&new, is_last), &mut in_use)?;
                }
                match defined {
                    Some(cell) => elements.extend(self.is_element_of_a_cell(cell).then_some(cell)),
                    None => pending.push(theorem),
                }
            }
        }
        for theorem in pending {
            self.add_fact(point, theorem)?;
        }
        // Other formulas may speak of the whole array, so the solver has to know of its element.
        for cell in elements {
            let equation = point.equations.remove(&cell).expect("it was just defined");
            self.add_fact(point, equation.theorem)?;
            point.equations.insert(cell, equation);
        }
        observed
            .into_iter()
            .try_for_each(|state| self.note_moment_in(point, state, Moment::Environment))
    }

    fn is_element_of_a_cell(&self, term: TermId) -> bool {
        places::read_by(&self.builder.terms, term).is_some_and(|(place, _)| {
            !place.indices.is_empty()
                && (!self.cells.contains(&place) || self.instance.mentions.is_opaque)
        })
    }

    /// If the theorem gives a new cell its value: adds the equation, and returns the cell.
    fn define(
        &mut self,
        point: &mut Point,
        theorem: Thm,
        (new, is_last): (&[TermId], bool),
        in_use: &mut FxHashSet<TermId>,
    ) -> Built<Option<TermId>> {
        let Some([cell, value]) =
            self.builder.terms.as_call(self.builder.conclusion(theorem), "equal")
        else {
            return Ok(None);
        };
        let (root, owner) = match places::read_by(&self.builder.terms, cell) {
            Some((place, state))
                if place.indices.iter().all(|&it| !self.builder.mentions(it, &[state])) =>
            {
                (self.builder.terms.apply(place.variable, state)?, state)
            }
            _ => (cell, cell),
        };
        let is_taken = in_use.contains(&root)
            || point.equations.contains_key(&root)
            || point.equations.contains_key(&cell);
        if !new.contains(&owner) || is_taken || self.builder.terms.type_of(cell) == TypeId::STATE {
            return Ok(None);
        }
        let simplified = self.simplify(point, value)?;
        let value = self.builder.right(simplified)?;
        if self.builder.terms.size(value) > LARGEST_VALUE
            || !is_last && self.builder.mentions(value, &[owner])
        {
            return Ok(None);
        }
        let inside = self.builder.subterms(&[value]);
        if inside.contains(&root) {
            return Ok(None);
        }
        in_use.extend(inside);
        let theorem = self.builder.trans(theorem, simplified)?;
        let equation = Equation { owner, theorem: self.cut(point, theorem)? };
        // The solver cannot tell from an opaque use of a state which variables it depends on.
        if self.instance.mentions.is_opaque && root == cell {
            self.push(point, Entry::Fact(equation.theorem));
        }
        point.equations.insert(cell, equation);
        Ok(Some(cell))
    }

    /// Puts the values into the theorem, and gives it to the solver from here on.
    pub(super) fn add_fact(&mut self, point: &mut Point, theorem: Thm) -> Built<()> {
        let simplified = self.simplify(point, self.builder.conclusion(theorem))?;
        let [before, after] = self.builder.sides(simplified)?;
        if self.equated_with_itself(after).is_none() {
            let fact = if before == after {
                theorem
            } else {
                self.builder.forward("iff-forward", &[simplified, theorem])?
            };
            self.push(point, Entry::Fact(fact));
        }
        Ok(())
    }

    /// `term = …`, with the definitions that hide variables unfolded, and the known values put in.
    pub(super) fn simplify(&mut self, point: &Point, term: TermId) -> Built<Thm> {
        if let Some(known) = point.equations.get(&term) {
            return Ok(known.theorem);
        }
        let mut whole = self.builder.refl(term)?;
        let mut subterms = self.builder.subterms(&[term]);
        while let Some(&constant) =
            subterms.iter().filter(|&&it| places::hides_variables(self.builder, it)).max()
        {
            let equation = self.builder.unfold_definition(constant)?;
            whole =
                self.rewritten(whole, equation.ok_or_else(|| Stop::Misapplied("def".into()))?)?;
            subterms = self.builder.subterms(&[self.builder.right(whole)?]);
        }
        // An element comes before its array, and before its index.
        subterms.retain(|cell| point.equations.contains_key(cell));
        subterms.sort_unstable_by(|a, b| b.cmp(a));
        subterms
            .into_iter()
            .try_fold(whole, |whole, cell| self.rewritten(whole, point.equations[&cell].theorem))
    }

    /// From `a = b` and `x = y` to `a = b'`, where `b'` has `y` for each `x`.
    fn rewritten(&mut self, whole: Thm, equation: Thm) -> Built<Thm> {
        let ([from, _], term) = (self.builder.sides(equation)?, self.builder.right(whole)?);
        let hole = self.builder.terms.free("$hole", self.builder.terms.type_of(from))?;
        let around = self.builder.replace(term, &[(from, hole)])?;
        if around == term {
            return Ok(whole);
        }
        let function = self.builder.terms.bind(hole, around)?;
        let step = self.builder.congruence(function, equation)?;
        self.builder.trans(whole, step)
    }

    /// The term with the known values put in.
    pub(super) fn value_at(&mut self, point: &Point, term: TermId) -> Built<TermId> {
        let equation = self.simplify(point, term)?;
        self.builder.right(equation)
    }

    /// The places of `X`, if the set of variables is `compl(X)`.
    pub(super) fn changeable(&self, names: TermId) -> Option<Vec<Place>> {
        places::in_frame(&self.builder.terms, self.builder.operand(names, "compl")?)
    }

    /// What a step that changes only the frame does to each cell.
    fn outside_frame(&mut self, frame: &[Place], states: [TermId; 2], theorem: Thm) -> Built<Thm> {
        let consequence = places::relation(self.builder, |builder, [before, after]| {
            let mut equations = Vec::new();
            for cell in &self.cells {
                let written =
                    Vec::from_iter(frame.iter().filter(|it| it.variable == cell.variable));
                if written.iter().any(|it| it.indices.is_empty() || !cell.indices.is_empty()) {
                    continue;
                }
                let mut value = cell.value(builder, before)?;
                for element in written {
                    let new = element.value(builder, after)?;
                    value = builder.stored(value, &element.indices, new)?;
                }
                let sides = [cell.value(builder, after)?, value];
                equations.push(builder.formula("equal", &sides)?);
            }
            builder.conjunction(&equations)
        })?;
        self.by_frame_lemma(theorem, states, consequence)
    }

    /// `update(x, embed(v), s, t)` changes only `x`, and gives it the value `v`.
    fn updated(&mut self, theorem: Thm, arguments: &[TermId]) -> Built<Thm> {
        let misapplied = || Stop::Misapplied("update".into());
        let &[name, embedded, before, after] = arguments else { return Err(misapplied()) };
        let place = Place::named(&self.builder.terms, name).ok_or_else(misapplied)?;
        let value = self.builder.operand(embedded, "embed").ok_or_else(misapplied)?;
        // One lemma serves for every value.
        let any = self.builder.terms.free("$value", self.builder.terms.type_of(value))?;
        let embedded = self.builder.terms.call("embed", &[any], TypeId::VAL)?;
        let lemma = places::relation(self.builder, |builder, [before, after]| {
            let new = [place.value(builder, after)?, any];
            let parts = [
                places::only_changes(builder, &[place], [before, after])?,
                builder.formula("equal", &new)?,
            ];
            let sides = [
                builder.formula("update", &[name, embedded, before, after])?,
                builder.conjunction(&parts)?,
            ];
            let implication = builder.formula("implies", &sides)?;
            builder.forall(any, implication)
        })?;
        let lemma = self.frame_lemma(lemma, [before, after])?;
        let lemma = self.builder.specialise(lemma, value)?;
        self.builder.modus_ponens(lemma, theorem)
    }

    /// The relation `consequence` at the states of a theorem `id_on(…, s, t)`, from which it follows.
    pub(super) fn by_frame_lemma(
        &mut self,
        theorem: Thm,
        states: [TermId; 2],
        consequence: TermId,
    ) -> Built<Thm> {
        let names = self.builder.terms.spine(self.builder.conclusion(theorem)).1[0];
        let lemma = places::relation(self.builder, |builder, [before, after]| {
            let sides = [
                builder.formula("id_on", &[names, before, after])?,
                builder.terms.apply_all(consequence, &[before, after])?,
            ];
            builder.formula("implies", &sides)
        })?;
        let lemma = self.frame_lemma(lemma, states)?;
        self.builder.modus_ponens(lemma, theorem)
    }

    /// A relation that holds of all states because of what frames mean, at two of them.
    fn frame_lemma(&mut self, relation: TermId, states: [TermId; 2]) -> Built<Thm> {
        if !self.frame_lemmas.contains_key(&relation) {
            let [before, after] = [self.fresh_state()?, self.fresh_state()?];
            let goal = self.builder.terms.apply_all(relation, &[before, after])?;
            let proved = self.ask_solver(&[], &[], goal, rgcert_solver::STEPS);
            let theorem = proved.map_err(|unproved| match unproved {
                rgcert_solver::Unproved::Stopped(stop) => stop,
                _ => Stop::Misapplied("id-X".into()),
            })?;
            let theorem = self.builder.generalise(after, theorem)?;
            self.frame_lemmas.insert(relation, self.builder.generalise(before, theorem)?);
        }
        let lemma = self.frame_lemmas[&relation];
        states.into_iter().try_fold(lemma, |lemma, state| self.builder.specialise(lemma, state))
    }

    /// The states among the free variables of the terms.
    pub(super) fn states_in(&self, terms: &[TermId]) -> Vec<TermId> {
        let mut variables = self.builder.terms.free_variables(terms);
        variables.retain(|&it| matches!(self.builder.terms.get(it), Term::Free(_, TypeId::STATE)));
        variables
    }
}
