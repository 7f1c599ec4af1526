//! Matching a command with unknowns against another, up to what a step leaves unsaid.

use super::Planner;
use super::unknowns::State;
use crate::reasoning::shape::COMMUTATIVE;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Block;
use rgcert_solver::builder::Built;
use rgcert_solver::limits::Level;

/// Beyond this many items, not every subset is tried.
const SUBSETS_LIMIT: usize = 6;

/// Ways to split `items` into those taken and those left; taking all comes first.
pub(super) fn splits(items: &[TermId]) -> Vec<(Vec<TermId>, Vec<TermId>)> {
    let split = |is_taken: &dyn Fn(usize) -> bool| {
        let pick = |wanted| {
            (0..items.len()).filter(|&at| is_taken(at) == wanted).map(|at| items[at]).collect()
        };
        (pick(true), pick(false))
    };
    if items.len() <= SUBSETS_LIMIT {
        return (0..1_usize << items.len()).map(|left| split(&|at| left >> at & 1 == 0)).collect();
    }
    let mut found = vec![split(&|_| true)];
    for one in 0..items.len() {
        found.extend([
            split(&|at| at == one),
            split(&|at| at != one),
            split(&|at| at == one || at == (one + 1) % items.len()),
        ]);
    }
    found.push(split(&|_| false));
    found
}

fn without(items: &[TermId], at: usize) -> Vec<TermId> {
    [&items[..at], &items[at + 1..]].concat()
}

impl Planner<'_> {
    pub(super) fn match_command(
        &mut self,
        pattern: TermId,
        target: TermId,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        if !self.affords(state) {
            return Ok(Vec::new());
        }
        let _level = Level::enter()?;
        let (pattern, target) = (self.view(pattern, state)?, self.view(target, state)?);
        if pattern == target {
            Ok(vec![state.clone()])
        } else if self.is_flexible(pattern) {
            Ok(Vec::from_iter(self.assign(pattern, target, state)?))
        } else if self.is_flexible(target) {
            Ok(Vec::from_iter(self.assign(target, pattern, state)?))
        } else {
            self.match_sequence(
                &self.builder.flatten("seq", pattern),
                &self.builder.flatten("seq", target),
                state,
                depth,
            )
        }
    }

    /// Gives the first of `patterns` a prefix of `targets`, and matches the rest with the rest.
    fn match_sequence(
        &mut self,
        patterns: &[TermId],
        targets: &[TermId],
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let common = patterns
            .iter()
            .zip(targets)
            .take_while(|(a, b)| a == b && !self.builder.is_assertion(**a))
            .count();
        let (patterns, targets) = (&patterns[common..], &targets[common..]);
        let leading = |items: &[TermId]| -> Vec<_> {
            items.iter().map_while(|&item| self.builder.operand(item, "assert")).collect()
        };
        let (asserted, available) = (leading(patterns), leading(targets));
        let Some(&first) = patterns.first() else {
            // What is left over may still be assertions that always hold.
            let extra = if targets.is_empty() { state.clone() } else { state.costing(1).loosely() };
            return Ok(Vec::from_iter((available.len() == targets.len()).then_some(extra)));
        };
        let rest = &patterns[asserted.len().max(1)..];
        let is_block = matches!(self.builder.head_name(first), Some("conj" | "rely" | "guar"));
        let lengths: Vec<usize> = if !asserted.is_empty() {
            (0..=available.len()).rev().collect()
        } else if self.is_flexible(first) || is_block {
            (if rest.is_empty() { targets.len() } else { 1 }..=targets.len())
                .chain([0].into_iter().filter(|_| !rest.is_empty()))
                .collect()
        } else {
            [1, 0, available.len() + 1]
                .into_iter()
                .take(2 + usize::from(!available.is_empty()))
                .filter(|&length| length <= targets.len())
                .collect()
        };

        let mut found = Vec::new();
        for length in lengths {
            if self.progress.exhausted {
                break;
            }
            let (taken, left) = targets.split_at(length);
            let states = if !asserted.is_empty() {
                let cost = u32::from(length < available.len() || (length == 0 && rest.is_empty()));
                self.match_pieces(
                    TypeId::PRED,
                    &asserted,
                    &available[..length],
                    &state.costing(cost),
                    depth,
                )?
            } else {
                // An assertion belongs with what follows it.
                let strands = taken.last().is_some_and(|&last| self.builder.is_assertion(last))
                    && !left.is_empty();
                let segment = self.builder.join("seq", taken)?;
                self.match_item(
                    first,
                    segment,
                    &state.costing(u32::from(strands || taken.is_empty())),
                    depth,
                )?
            };
            for state in states {
                if rest.is_empty() {
                    found.extend(self.match_sequence(&[], left, &state, depth)?);
                } else {
                    let [rest, left] =
                        [self.builder.join("seq", rest)?, self.builder.join("seq", left)?];
                    found.extend(self.match_rest(rest, left, &state, depth)?);
                }
            }
        }
        Ok(found)
    }

    fn match_rest(
        &mut self,
        pattern: TermId,
        target: TermId,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let vanishes = self.builder.is_constant(target, "nil")
            && self.resolve(pattern, state).map(|it| self.is_flexible(it))?;
        self.match_command(pattern, target, &state.costing(u32::from(vanishes)), depth)
    }

    /// `pattern` is not a sequence.
    fn match_item(
        &mut self,
        pattern: TermId,
        target: TermId,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        if !self.affords(state) {
            return Ok(Vec::new());
        }
        if self.is_flexible(pattern) || self.is_flexible(target) {
            return self.match_command(pattern, target, state, depth);
        }
        let (wanted, mut given) = (self.builder.block(pattern)?, self.builder.block(target)?);
        let is_plain = |block: &Block| {
            block.relies.is_empty() && block.guars.is_empty() && block.parts.len() == 1
        };
        if is_plain(&wanted) && is_plain(&given) {
            let state =
                if given.pre.is_empty() { state.clone() } else { state.costing(1).loosely() };
            return self.match_operator(pattern, given.parts[0], &state, depth);
        }
        // Assertions alone are not the operator, and `{p}; chaos` would come back here for ever.
        if is_plain(&wanted) && !given.pre.is_empty() && given.parts.is_empty() {
            return Ok(Vec::new());
        }
        if given.pre.is_empty() {
            return self.match_block(&wanted, &given, state, depth);
        }
        // The pattern has no assertion of its own, so one of the parts has to take it.
        if given.parts.is_empty() {
            given.parts.push(self.builder.command("chaos", &[])?);
        }
        let (pre, mut found) = (std::mem::take(&mut given.pre), Vec::new());
        for at in 0..given.parts.len() {
            let mut given = given.clone();
            given.parts[at] = self.builder.under(&pre, given.parts[at])?;
            found.extend(self.match_block(&wanted, &given, state, depth)?);
        }
        Ok(found)
    }

    fn match_block(
        &mut self,
        wanted: &Block,
        given: &Block,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let absorbs = wanted.parts.iter().any(|&part| self.is_flexible(part));
        // A command variable takes the relies and guarantees that the pattern's own leave.
        let shares = |patterns: &[TermId], pieces: &[TermId]| match (absorbs, patterns.is_empty()) {
            (false, _) => vec![(pieces.to_vec(), Vec::new())],
            (true, true) => vec![(Vec::new(), pieces.to_vec())],
            (true, false) => splits(pieces),
        };
        let frames_only = wanted.guars.iter().all(|&guar| self.builder.frame_of(guar).is_some());
        let mut found = Vec::new();
        for (relies, other_relies) in shares(&wanted.relies, &given.relies) {
            for (guars, other_guars) in shares(&wanted.guars, &given.guars) {
                let is_natural =
                    |guar: &TermId| frames_only && self.builder.frame_of(*guar).is_none();
                let cost = u32::from(!wanted.relies.is_empty() && !other_relies.is_empty())
                    + u32::from(!wanted.guars.is_empty() && !other_guars.iter().all(is_natural))
                    + u32::from(wanted.guars.is_empty() && !guars.is_empty());
                let others = [
                    self.builder.wrap_each("rely", &other_relies)?,
                    self.builder.wrap_each("guar", &other_guars)?,
                ];
                let parts = [&others.concat()[..], &given.parts].concat();
                let states = self.match_operands(
                    "conj",
                    &wanted.parts,
                    &parts,
                    &state.costing(cost),
                    depth,
                )?;
                let states = self.flat_map(states, |planner, state| {
                    planner.match_pieces(TypeId::REL, &wanted.relies, &relies, state, depth)
                })?;
                found.extend(self.flat_map(states, |planner, state| {
                    planner.match_pieces(TypeId::REL, &wanted.guars, &guars, state, depth)
                })?);
            }
        }
        Ok(found)
    }

    /// Neither side is a sequence pattern, a weak conjunction or an unknown.
    fn match_operator(
        &mut self,
        pattern: TermId,
        target: TermId,
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let ((head, patterns), (other, targets)) =
            (self.builder.terms.spine(pattern), self.builder.terms.spine(target));
        match self.builder.terms.builtin_name(head) {
            Some("test") if self.builder.is_constant(target, "nil") => {
                let anywhere = self.builder.everywhere(TypeId::PRED)?;
                self.match_operand(patterns[0], anywhere, state, depth)
            }
            _ if head != other => Ok(Vec::new()),
            Some(name) if COMMUTATIVE.contains(&name) => self.match_operands(
                name,
                &self.builder.flatten(name, pattern),
                &self.builder.flatten(name, target),
                state,
                depth,
            ),
            _ => self.each_pair(&patterns, &targets, state, |planner, pattern, target, state| {
                planner.match_operand(pattern, target, state, depth)
            }),
        }
    }

    /// Matches the operands of a commutative operator in any order. An unknown may take several.
    fn match_operands(
        &mut self,
        name: &str,
        patterns: &[TermId],
        targets: &[TermId],
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        if !self.affords(state) {
            return Ok(Vec::new());
        }
        let (_level, mut current) = (Level::enter()?, Vec::new());
        for &pattern in patterns {
            // An unknown that has been found since may stand for several operands.
            let found =
                if self.is_flexible(pattern) { self.view(pattern, state)? } else { pattern };
            current.extend(self.builder.flatten(name, found));
        }
        let at = current.iter().position(|&pattern| !self.is_flexible(pattern)).unwrap_or(0);
        let Some(&pattern) = current.get(at) else {
            return Ok(Vec::from_iter(targets.is_empty().then(|| state.clone())));
        };
        let rest = without(&current, at);
        let same = targets.iter().position(|&target| target == pattern);
        let mut shares = match (self.is_flexible(pattern), rest.is_empty()) {
            (true, true) => vec![(targets.to_vec(), Vec::new())],
            (true, false) => splits(targets),
            (false, _) if let Some(at) = same => vec![(vec![pattern], without(targets, at))],
            (false, _) => {
                (0..targets.len()).map(|at| (vec![targets[at]], without(targets, at))).collect()
            }
        };
        self.builder.count_work(shares.len() * targets.len() / 8);
        if let Some(same) = shares.iter().position(|(taken, _)| taken[..] == [pattern]) {
            shares = vec![shares.swap_remove(same)];
        }
        let mut found = Vec::new();
        for (taken, left) in shares {
            if taken.is_empty() && name != "conj" {
                continue;
            }
            let share = self.builder.join(name, &taken)?;
            for state in self.match_command(
                pattern,
                share,
                &state.costing(u32::from(taken.is_empty())),
                depth,
            )? {
                found.extend(self.match_operands(name, &rest, &left, &state, depth)?);
            }
        }
        Ok(found)
    }

    /// Matches formulas that count only by their intersection: assertions, relies or guarantees.
    fn match_pieces(
        &mut self,
        ty: TypeId,
        patterns: &[TermId],
        targets: &[TermId],
        state: &State,
        depth: usize,
    ) -> Built<Vec<State>> {
        let all = patterns
            .iter()
            .map(|&pattern| self.resolve(pattern, state))
            .collect::<Built<Vec<_>>>()?;
        let patterns: Vec<_> =
            all.iter().copied().filter(|pattern| !targets.contains(pattern)).collect();
        let unmatched: Vec<_> =
            targets.iter().copied().filter(|target| !all.contains(target)).collect();
        let (open, settled): (Vec<_>, Vec<_>) =
            patterns.iter().partition(|&&pattern| !self.unknowns(pattern).is_empty());
        if open.is_empty() {
            let [pattern, target] = [
                self.builder.intersection(ty, &settled)?,
                self.builder.intersection(ty, &unmatched)?,
            ];
            return self.match_operand(pattern, target, state, depth);
        }
        let state = if settled.is_empty() { state.clone() } else { state.loosely() };

        if let Some((at, names)) = open
            .iter()
            .enumerate()
            .find_map(|(at, &pattern)| Some((at, self.builder.frame_of(pattern)?)))
        {
            let mut frames: Vec<_> = targets
                .iter()
                .filter_map(|&target| Some((self.builder.frame_of(target)?, Some(target))))
                .collect();
            if frames.is_empty() {
                // A missing frame holds every variable.
                let none = self.builder.terms.builtin("none", TypeId::VARS)?;
                frames.push((self.builder.terms.call("compl", &[none], TypeId::VARS)?, None));
            }
            let mut found = Vec::new();
            for (framed, piece) in frames {
                let left: Vec<_> =
                    unmatched.iter().copied().filter(|&target| Some(target) != piece).collect();
                for state in self.match_operand(names, framed, &state, depth)? {
                    found.extend(self.match_pieces(
                        ty,
                        &without(&open, at),
                        &left,
                        &state,
                        depth,
                    )?);
                }
            }
            return Ok(found);
        }
        if unmatched.is_empty() && !targets.is_empty() && !state.deferred.is_empty() {
            // An unknown piece adds nothing here, so its other occurrences may decide what it is.
            let [pattern, target] =
                [self.builder.intersection(ty, &open)?, self.builder.everywhere(ty)?];
            return Ok(vec![state.deferring(pattern, target)]);
        }
        if open.len() == 1 || open.len() != unmatched.len() || open.len() > 3 {
            let [pattern, target] =
                [self.builder.intersection(ty, &open)?, self.builder.intersection(ty, &unmatched)?];
            return self.match_operand(pattern, target, &state, depth);
        }
        let mut found = Vec::new();
        for at in 0..unmatched.len() {
            for state in self.match_operand(open[0], unmatched[at], &state, depth)? {
                found.extend(self.match_pieces(
                    ty,
                    &open[1..],
                    &without(&unmatched, at),
                    &state,
                    depth,
                )?);
            }
        }
        Ok(found)
    }
}
