//! Unknowns: the variables of a law that are yet to be found. Their names start with `?`.

use super::{Application, Plan, Planner};
use crate::reasoning::citation::distinct;
use crate::reasoning::law::Basis;
use rgcert_checker::{Term, TermId, Type, TypeId};
use rgcert_solver::builder::Built;
use rgcert_solver::limits::Level;

/// Ways to complete one match that are kept.
const COMPLETIONS_LIMIT: usize = 12;

#[derive(Clone, Debug, Default)]
pub struct State {
    /// No value mentions an unknown that has a value.
    values: Vec<(TermId, TermId)>,
    /// Pairs that should be equivalent, and that mention unknowns in a way that fixes none yet.
    pub deferred: Vec<(TermId, TermId)>,
    pub cost: u32,
    pub inexact: u32,
}

impl State {
    pub fn costing(&self, cost: u32) -> State {
        State { cost: self.cost + cost, ..self.clone() }
    }

    pub fn loosely(&self) -> State {
        State { inexact: self.inexact + 1, ..self.clone() }
    }

    pub fn deferring(&self, pattern: TermId, target: TermId) -> State {
        let mut state = self.clone();
        state.deferred.push((pattern, target));
        state
    }
}

impl Planner<'_> {
    fn is_named(&self, term: TermId, prefix: char) -> bool {
        matches!(self.builder.terms.get(term), Term::Free(..))
            && self.builder.terms.name(term).is_some_and(|name| name.starts_with(prefix))
    }

    pub(super) fn is_flexible(&self, term: TermId) -> bool {
        self.is_named(self.builder.terms.spine(term).0, '?')
    }

    pub(super) fn unknowns(&self, term: TermId) -> Vec<TermId> {
        self.builder.count_walk(term);
        self.builder
            .terms
            .free_variables(&[term])
            .into_iter()
            .filter(|&free| self.is_named(free, '?'))
            .collect()
    }

    pub(super) fn resolve(&mut self, term: TermId, state: &State) -> Built<TermId> {
        if state.values.is_empty() {
            return Ok(term);
        }
        self.builder.count_walk(term);
        Ok(self.builder.terms.substitute(term, &[], &state.values)?)
    }

    /// Makes an unknown, applied to its arguments, equal to `target`. If the arguments are not
    /// plain variables that has several solutions, and waits.
    pub(super) fn assign(
        &mut self,
        flexible: TermId,
        target: TermId,
        state: &State,
    ) -> Built<Option<State>> {
        let (unknown, arguments) = self.builder.terms.spine(flexible);
        let is_variable = |&term: &TermId| {
            matches!(self.builder.terms.get(term), Term::Free(..)) && !self.is_named(term, '?')
        };
        if !arguments.iter().all(is_variable) {
            return Ok(Some(state.deferring(flexible, target)));
        }
        let value = arguments
            .iter()
            .rev()
            .try_fold(target, |body, &variable| self.builder.terms.bind(variable, body))?;
        if self
            .builder
            .terms
            .free_variables(&[value])
            .iter()
            .any(|&free| free == unknown || self.is_named(free, '§'))
        {
            return Ok(None);
        }
        let mut state = state.clone();
        for (_, earlier) in &mut state.values {
            *earlier = self.builder.terms.substitute(*earlier, &[], &[(unknown, value)])?;
        }
        state.values.push((unknown, value));
        Ok(Some(state))
    }

    /// Matches an operand of any type: commands by their shape, program expressions and variables
    /// exactly, and formulas up to an equivalence that is proved later.
    pub(super) fn match_operand(
        &mut self,
        pattern: TermId,
        target: TermId,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let ty = self.builder.terms.type_of(pattern);
        if ty != self.builder.terms.type_of(target) {
            return Ok(Vec::new());
        }
        if self.builder.gives_command(ty) || matches!(ty, TypeId::EXPR | TypeId::VAR) {
            return self.unify(pattern, target, state, depth);
        }
        let (pattern, target) = (self.resolve(pattern, state)?, self.resolve(target, state)?);
        Ok(if pattern == target {
            vec![state.clone()]
        } else if self.is_flexible(pattern) {
            Vec::from_iter(self.assign(pattern, target, state)?)
        } else if self.is_flexible(target) {
            Vec::from_iter(self.assign(target, pattern, state)?)
        } else if self.unknowns(pattern).is_empty() && self.unknowns(target).is_empty() {
            vec![state.loosely()]
        } else {
            vec![state.deferring(pattern, target)]
        })
    }

    /// Matches by the text, except that commands inside are matched by their shape.
    pub(super) fn unify(
        &mut self,
        pattern: TermId,
        target: TermId,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let (pattern, target) = (self.resolve(pattern, state)?, self.resolve(target, state)?);
        let (_level, ty) = (Level::enter()?, self.builder.terms.type_of(pattern));
        let is_lambda = |term| matches!(self.builder.terms.get(term), Term::Lam(..));
        let has_lambda = is_lambda(pattern) || is_lambda(target);
        if !self.affords_pair(state, ty, target) {
            Ok(Vec::new())
        } else if pattern == target {
            Ok(vec![state.clone()])
        } else if ty == TypeId::CMD {
            self.match_command(pattern, target, state, depth)
        } else if self.is_flexible(pattern) {
            Ok(Vec::from_iter(self.assign(pattern, target, state)?))
        } else if self.is_flexible(target) {
            Ok(Vec::from_iter(self.assign(target, pattern, state)?))
        } else if has_lambda || self.builder.gives_command(ty) {
            let variable = self.binder(pattern, depth)?;
            let [pattern, target] = [
                self.builder.terms.apply(pattern, variable)?,
                self.builder.terms.apply(target, variable)?,
            ];
            self.unify(pattern, target, state, depth + 1)
        } else {
            self.unify_applications(pattern, target, state, depth)
        }
    }

    fn affords_pair(&mut self, state: &State, ty: TypeId, target: TermId) -> bool {
        self.affords(state) && ty == self.builder.terms.type_of(target)
    }

    fn unify_applications(
        &mut self,
        pattern: TermId,
        target: TermId,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let ((head, patterns), (other, targets)) =
            (self.builder.terms.spine(pattern), self.builder.terms.spine(target));
        if head != other {
            let untyped = matches!(
                self.builder.terms.builtin_name(head),
                Some("constant" | "unary" | "binary")
            );
            let unfolded = if untyped {
                self.builder.unfold_expression(target)?
            } else {
                self.builder.unfold_definition(target)?
            };
            return match unfolded {
                Some(equation) => self.unify(pattern, self.builder.right(equation)?, state, depth),
                None => Ok(Vec::new()),
            };
        }
        let is_constant = self.builder.is_constant(head, "lit");
        self.each_pair(&patterns, &targets, state, |planner, pattern, target, state| {
            let is_formula =
                matches!(planner.builder.terms.type_of(pattern), TypeId::PRED | TypeId::REL);
            let settled = is_formula
                && planner
                    .resolve(pattern, state)
                    .map(|pattern| planner.unknowns(pattern).is_empty())?;
            if is_constant || settled {
                planner.match_operand(pattern, target, state, depth)
            } else {
                planner.unify(pattern, target, state, depth)
            }
        })
    }

    pub(super) fn each_pair(
        &mut self,
        patterns: &[TermId],
        targets: &[TermId],
        state: &State,
        mut matcher: impl FnMut(&mut Self, TermId, TermId, &State) -> Built<Vec<State>>,
    ) -> Built<Vec<State>> {
        let mut states = vec![state.clone()];
        for (&pattern, &target) in patterns.iter().zip(targets) {
            states =
                self.flat_map(states, |planner, state| matcher(planner, pattern, target, state))?;
        }
        Ok(states)
    }

    pub(super) fn flat_map(
        &mut self,
        states: Vec<State>,
        mut next: impl FnMut(&mut Self, &State) -> Built<Vec<State>>,
    ) -> Built<Vec<State>> {
        let mut found = Vec::new();
        for state in &states {
            found.extend(next(self, state)?);
        }
        Ok(found)
    }
}

/// Finding the unknowns that matching the shapes left open.
impl Planner<'_> {
    /// `known` holds the terms from which a value may be guessed.
    pub(super) fn complete<'l>(
        &mut self,
        applications: &[Application<'l>],
        state: State,
        known: &[TermId],
    ) -> Built<Vec<Plan<'l>>> {
        let (mut premises, mut depth) = (Vec::new(), 0);
        for application in applications {
            depth = depth.max(application.binders.len());
            for &(_, premise) in &application.law.premises {
                premises.push(application.law.at(self.builder, premise, &application.values)?);
            }
        }
        // Binders opened from here on must not be confused with those that are still open.
        let depth = depth + 8;
        let mut states = self.settle(state, depth, false, known)?;
        for &premise in &premises {
            states = self
                .flat_map(states, |planner, state| planner.match_premise(premise, state, depth))?;
            states.truncate(COMPLETIONS_LIMIT);
        }
        let mut states = self
            .flat_map(states, |planner, state| planner.settle(state.clone(), depth, true, known))?;
        if applications.len() > 1 {
            states = self.flat_map(states, |planner, state| planner.least(&premises, state))?;
        }
        for &value in applications.iter().flat_map(|application| &application.values) {
            states.truncate(COMPLETIONS_LIMIT);
            states = self
                .flat_map(states, |planner, state| planner.guess_parameter(value, state, known))?;
        }
        states.truncate(COMPLETIONS_LIMIT);
        states.into_iter().map(|state| self.plan(applications, state)).collect()
    }

    /// A formula of a command between two laws occurs in no line of the calculation. Where a premise
    /// `known ⊆ ?q` bounds it, the least value is the one that asks least of the other premises.
    fn least(&mut self, premises: &[TermId], state: &State) -> Built<Vec<State>> {
        let mut state = state.clone();
        // Each later law may split what an earlier one gave.
        for &premise in premises.iter().rev() {
            let premise = self.resolve(premise, &state)?;
            let terms = &self.builder.terms;
            let sides =
                terms.as_call(premise, "rel_subseteq").or(terms.as_call(premise, "subseteq"));
            if let Some([bound, unknown]) = sides
                && self.is_flexible(unknown)
                && self.unknowns(bound).is_empty()
            {
                state = self.assign(unknown, bound, &state)?.unwrap_or(state);
            }
        }
        Ok(vec![state])
    }

    /// A number or a set that nothing fixed is likely to be one of the goal's own parameters.
    fn guess_parameter(
        &mut self,
        value: TermId,
        state: &State,
        known: &[TermId],
    ) -> Built<Vec<State>> {
        let (value, mut options) = (self.resolve(value, state)?, Vec::new());
        let ty = self.builder.terms.type_of(value);
        if self.is_flexible(value) && self.builder.terms.types.is_value(ty) {
            for parameter in self.builder.terms.free_variables(known) {
                if self.builder.terms.type_of(parameter) == ty && !self.is_flexible(parameter) {
                    options.extend(self.assign(value, parameter, state)?);
                }
            }
        }
        options.push(state.clone());
        Ok(options)
    }

    /// A premise that still has unknowns may be one of the facts after `using`.
    fn match_premise(&mut self, premise: TermId, state: &State, depth: usize) -> Built<Vec<State>> {
        let premise = self.resolve(premise, state)?;
        let mut found = Vec::new();
        if !self.unknowns(premise).is_empty() {
            for law in self.using {
                let stated = match law.basis {
                    _ if law.variables.iter().all(|variable| variable.value.is_some()) => {
                        let values: Vec<_> =
                            law.variables.iter().filter_map(|variable| variable.value).collect();
                        law.at(self.builder, law.conclusion, &values)?
                    }
                    Basis::Local(thm) => self.builder.conclusion(thm),
                    Basis::Fact(_) => continue,
                };
                found.extend(self.unify(premise, stated, state, depth)?);
            }
        }
        found.push(state.clone());
        Ok(found)
    }

    /// Works off the deferred pairs: by their text where possible, and otherwise, if `guess` allows
    /// it, by giving an unknown a likely value.
    fn settle(
        &mut self,
        mut state: State,
        depth: usize,
        guess: bool,
        known: &[TermId],
    ) -> Built<Vec<State>> {
        let mut open = Vec::new();
        for (pattern, target) in std::mem::take(&mut state.deferred) {
            let pair = (self.resolve(pattern, &state)?, self.resolve(target, &state)?);
            if !self.unknowns(pair.0).is_empty() || !self.unknowns(pair.1).is_empty() {
                open.push(pair);
            } else if pair.0 != pair.1 {
                state.inexact += 1;
            }
        }
        state.deferred.clone_from(&open);
        if open.is_empty() || !self.affords(&state) {
            return Ok(vec![state]);
        }
        let mut options = Vec::new();
        for (at, &(pattern, target)) in open.iter().enumerate() {
            let mut rest = state.clone();
            rest.deferred.remove(at);
            options = self.unify(pattern, target, &rest, depth)?;
            options.retain(|option| option.values.len() > state.values.len());
            if !options.is_empty() {
                break;
            }
        }
        if !guess && options.is_empty() {
            return Ok(vec![state]);
        }
        // A match by the text can mislead: `p ∩ ?q` need not split `a ∩ b` at that place.
        let misleading = options.iter().all(|option| option.inexact > state.inexact);
        if misleading {
            options.extend(if guess { self.guesses(&open, &state, known)? } else { Vec::new() });
        }
        if options.is_empty() {
            return Ok(vec![state]);
        }
        options.truncate(COMPLETIONS_LIMIT);
        let mut settled = self.flat_map(options, |planner, option| {
            planner.settle(option.clone(), depth, guess, known)
        })?;
        settled.extend((misleading && !guess).then_some(state));
        Ok(settled)
    }

    /// For `?q ∩ r` and the like to be `target`, `?q` may as well be `target`. A parameter such as
    /// `k` is likely to be a variable or a constant that is already in play.
    fn guesses(
        &mut self,
        open: &[(TermId, TermId)],
        state: &State,
        known: &[TermId],
    ) -> Built<Vec<State>> {
        for &(left, right) in open {
            let (pattern, target) =
                if self.unknowns(left).is_empty() { (right, left) } else { (left, right) };
            let subterms = self.builder.subterms(&[pattern]);
            let ty = self.builder.terms.type_of(target);
            let is_open =
                |&&term: &&TermId| self.builder.terms.is_closed(term) && self.is_flexible(term);
            let flexible: Vec<_> = subterms.iter().filter(is_open).copied().collect();
            let (term, values) =
                match flexible.iter().find(|&&term| self.builder.terms.type_of(term) == ty) {
                    Some(&term) if ty == TypeId::CMD => (term, vec![target]),
                    Some(&term) => (term, self.like(target)?),
                    None => match flexible.first() {
                        Some(&term) => (term, self.in_play(term, &[&[target], known].concat())?),
                        None => continue,
                    },
                };
            let mut options = Vec::new();
            for value in values {
                options.extend(
                    self.assign(term, value, state)?
                        .filter(|option| option.values.len() > state.values.len()),
                );
            }
            if !options.is_empty() {
                return Ok(options);
            }
        }
        Ok(Vec::new())
    }

    /// A formula, and `true`.
    fn like(&mut self, target: TermId) -> Built<Vec<TermId>> {
        let ty = self.builder.terms.type_of(target);
        let anywhere = matches!(ty, TypeId::PRED | TypeId::REL)
            .then(|| self.builder.everywhere(ty))
            .transpose()?;
        Ok(distinct([target].into_iter().chain(anywhere).collect()))
    }

    /// The closed subterms of the right type, variables first.
    fn in_play(&mut self, flexible: TermId, terms: &[TermId]) -> Built<Vec<TermId>> {
        let ty = self.builder.terms.type_of(flexible);
        let mut found = Vec::new();
        if ty == TypeId::VARS {
            // The frames in play are no guide to a set such as the variables that stay unchanged.
            return Ok(found);
        }
        for term in self.builder.subterms(terms) {
            let own = self.builder.terms.type_of(term);
            if !self.builder.terms.is_closed(term) || !self.unknowns(term).is_empty() {
                continue;
            } else if own == ty {
                found.push(term);
            } else if own == TypeId::VAL && self.builder.terms.types.is_value(ty) {
                found.push(self.builder.terms.call("project", &[term], ty)?);
            }
        }
        found.sort_by_key(|&term| !matches!(self.builder.terms.get(term), Term::Free(..)));
        if matches!(self.builder.terms.types.get(ty), Type::Fun(_, TypeId::BOOL | TypeId::PRED)) {
            found.push(self.builder.everywhere(ty)?);
        }
        Ok(found)
    }

    /// Gives the remaining unknowns arbitrary values, and the binders names of their own.
    fn plan<'l>(&mut self, applications: &[Application<'l>], mut state: State) -> Built<Plan<'l>> {
        let mut undetermined = Vec::new();
        let mut applications = applications.to_vec();
        for application in &mut applications {
            for term in application.values.iter_mut().chain([&mut application.context]) {
                let resolved = self.resolve(*term, &state)?;
                for unknown in self.unknowns(resolved) {
                    let name = self
                        .builder
                        .terms
                        .name(unknown)
                        .and_then(|name| name[1..].split('.').next())
                        .unwrap_or_default()
                        .to_string();
                    let arbitrary =
                        self.builder.fresh(&name, self.builder.terms.type_of(unknown))?;
                    state = self.assign(unknown, arbitrary, &state)?.unwrap_or(state);
                    undetermined.push(name);
                }
                *term = self.resolve(resolved, &state)?;
            }
            let mut renaming = Vec::new();
            for binder in &mut application.binders {
                renaming
                    .push((*binder, self.builder.fresh("i", self.builder.terms.type_of(*binder))?));
                *binder = renaming[renaming.len() - 1].1;
            }
            for value in &mut application.values {
                *value = self.builder.terms.substitute(*value, &[], &renaming)?;
            }
        }
        Ok(Plan { applications, inexact: state.inexact, undetermined })
    }
}
