//! The parts of a command that a law can be applied to.

use super::commands::splits;
use super::unknowns::State;
use super::{Application, Planner};
use crate::reasoning::law::{Law, related};
use crate::reasoning::shape::{COMMUTATIVE, HOISTING};
use crate::reasoning::silent::RELY_WITHIN;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::Block;
use rgcert_solver::builder::{Built, Stop};
use rgcert_solver::limits::Level;

/// A law that matches, with the context of the match inside the command that was searched.
type Hit<'l> = (Application<'l>, State);

/// The law being placed, and what surrounds the command being searched.
#[derive(Clone)]
pub(super) struct Surroundings<'l> {
    law: &'l Law,
    reversed: bool,
    /// The law's place in the hint.
    position: usize,
    is_last: bool,
    binders: Vec<TermId>,
    /// The relies around an enclosing sequence.
    relies: Vec<TermId>,
}

impl<'l> Surroundings<'l> {
    pub fn top(law: &'l Law, reversed: bool, position: usize, is_last: bool) -> Self {
        Self { law, reversed, position, is_last, binders: Vec::new(), relies: Vec::new() }
    }
}

/// The side of the law that is to be matched.
struct Pattern<'l> {
    /// With the bare hole for a context.
    application: Application<'l>,
    command: TermId,
    /// What the pattern takes from a weak conjunction.
    block: Block,
    /// Whether a command variable can take any number of operands of that conjunction.
    absorbs: bool,
    /// Whether there is a command variable anywhere.
    is_generic: bool,
}

/// What a law takes of some relies, guarantees or parts, what stays, and the cost of that.
struct Share {
    taken: Vec<TermId>,
    left: Vec<TermId>,
    cost: u32,
}

impl Share {
    fn new(taken: &[TermId], left: &[TermId], cost: u32) -> Self {
        Self { taken: taken.into(), left: left.into(), cost }
    }

    /// Taking all costs nothing, and any other subset has a cost.
    fn subsets(items: &[TermId]) -> Vec<Share> {
        splits(items)
            .iter()
            .map(|(taken, left)| Self::new(taken, left, u32::from(!left.is_empty())))
            .collect()
    }
}

impl Planner<'_> {
    pub(super) fn hits<'l>(
        &mut self,
        command: TermId,
        around: &Surroundings<'l>,
        state: &State,
    ) -> Built<Vec<Hit<'l>>> {
        let command = self.view(command, state)?;
        self.hits_in_sequence(command, None, around, state)
    }

    fn pattern<'l>(&mut self, around: &Surroundings<'l>) -> Built<Pattern<'l>> {
        let Surroundings { law, reversed, ref binders, .. } = *around;
        let values = self.unknowns_for(law, around.position, binders)?;
        let (sides, _) = related(self.builder, law.conclusion)
            .ok_or_else(|| Stop::Misapplied(law.name.clone()))?;
        let command = law.at(self.builder, sides[usize::from(reversed)], &values)?;
        let command = self.shapes.tidy(self.builder, command)?;
        let block = self.builder.block(command)?;
        let context = self.raised("□", TypeId::CMD, binders)?;
        let hole = self.builder.terms.spine(context).0;
        let is_command =
            |&unknown: &TermId| self.builder.gives_command(self.builder.terms.type_of(unknown));
        Ok(Pattern {
            application: Application {
                law,
                values,
                reversed,
                context,
                hole,
                binders: binders.clone(),
            },
            absorbs: block.parts.iter().any(|&part| self.is_flexible(part)),
            is_generic: self.unknowns(command).iter().any(is_command),
            command,
            block,
        })
    }

    /// `inherited` counts the leading assertions if `command` is an operand of a weak conjunction
    /// that has already been tried as a whole, with those assertions.
    fn hits_in_sequence<'l>(
        &mut self,
        command: TermId,
        inherited: Option<usize>,
        around: &Surroundings<'l>,
        state: &State,
    ) -> Built<Vec<Hit<'l>>> {
        if self.progress.exhausted {
            return Ok(Vec::new());
        }
        let (_level, pattern) = (Level::enter()?, self.pattern(around)?);
        let items = self.builder.flatten("seq", command);
        let asserts: Vec<_> = items.iter().map(|&item| self.builder.is_assertion(item)).collect();
        let longest = if pattern.is_generic {
            items.len()
        } else {
            self.builder.subterms(&[pattern.command]).len()
        };
        let pattern_items = self.builder.flatten("seq", pattern.command);
        let may_vanish = pattern_items.iter().all(|&item| {
            self.is_flexible(item)
                || matches!(self.builder.head_name(item), Some("assert" | "test"))
        });

        let mut found = Vec::new();
        for start in 0..=items.len() {
            for end in (start + usize::from(!may_vanish && !items.is_empty())
                ..=items.len().min(start + longest))
                .rev()
            {
                let tried = inherited.is_some_and(|count| {
                    (start < count && end <= count)
                        || (start <= count && end == items.len() && start < end)
                });
                if tried || self.progress.exhausted {
                    continue;
                }
                let is_whole = (start, end) == (0, items.len());
                let drops_precondition =
                    start > 0 && asserts[start - 1] && !pattern.block.pre.is_empty();
                let strands = end > start
                    && end < items.len()
                    && asserts[end - 1]
                    && !pattern_items.last().is_some_and(|&last| self.builder.is_assertion(last));
                let cost = u32::from(!is_whole && (start == end || drops_precondition || strands));
                let segment = self.builder.join("seq", &items[start..end])?;
                let hits = self.hits_at(segment, &pattern, around, &state.costing(cost))?;
                found.extend(self.between(&items[..start], hits, &items[end..])?);
            }
        }
        for (at, &item) in items.iter().enumerate().filter(|(at, _)| !asserts[*at]) {
            let is_conjunction = self.builder.head_name(item) == Some("conj");
            let crossing = if is_conjunction && self.builder.has_law(HOISTING) {
                asserts[..at].iter().rev().take_while(|&&is| is).count()
            } else {
                0
            };
            let hits = if is_conjunction {
                let segment = self.builder.join("seq", &items[at - crossing..=at])?;
                self.hits_in_conjunction(segment, around, state)?
            } else {
                self.hits_in_operands(item, &pattern, around, state)?
            };
            found.extend(self.between(&items[..at - crossing], hits, &items[at + 1..])?);
        }
        Ok(found)
    }

    fn between<'l>(
        &mut self,
        before: &[TermId],
        hits: Vec<Hit<'l>>,
        after: &[TermId],
    ) -> Built<Vec<Hit<'l>>> {
        self.within(hits, |planner, context| {
            planner.builder.join("seq", &[before, &[context], after].concat())
        })
    }

    fn within<'l>(
        &mut self,
        mut hits: Vec<Hit<'l>>,
        wrap: impl Fn(&mut Self, TermId) -> Built<TermId>,
    ) -> Built<Vec<Hit<'l>>> {
        for (application, _) in &mut hits {
            self.builder.count_work(super::ATTEMPT);
            if self.builder.work() > self.deadline {
                self.progress.exhausted = true;
                return Ok(Vec::new());
            }
            application.context = wrap(self, application.context)?;
        }
        Ok(hits)
    }

    /// Matches at the top of `segment`, sharing its weak conjunction between law and context.
    fn hits_at<'l>(
        &mut self,
        segment: TermId,
        pattern: &Pattern<'l>,
        around: &Surroundings<'l>,
        state: &State,
    ) -> Built<Vec<Hit<'l>>> {
        let mut found = Vec::new();
        if !self.affords(state) {
            return Ok(found);
        }
        let block = self.builder.block(segment)?;
        let crosses = block.pre.is_empty() || self.builder.has_law(HOISTING);
        let guar_shares = self.guar_shares(&block, pattern, around)?;
        for parts in self.part_shares(&block, pattern) {
            for relies in self.rely_shares(&block, pattern, around) {
                for guars in &guar_shares {
                    let state = state.costing(parts.cost + relies.cost + guars.cost);
                    let left = Block {
                        pre: Vec::new(),
                        relies: relies.left.clone(),
                        guars: guars.left.clone(),
                        parts: parts.left.clone(),
                    };
                    let is_whole =
                        left.relies.is_empty() && left.guars.is_empty() && left.parts.is_empty();
                    if state.cost > self.cost_limit || !(crosses || is_whole) {
                        continue;
                    }
                    let taken = Block {
                        pre: block.pre.clone(),
                        relies: relies.taken.clone(),
                        guars: guars.taken.clone(),
                        parts: parts.taken.clone(),
                    };
                    let focus = self.builder.unblock(&taken)?;
                    for state in
                        self.match_command(pattern.command, focus, &state, around.binders.len())?
                    {
                        let mut left = left.clone();
                        left.parts.push(pattern.application.context);
                        let context = self.builder.unblock(&left)?;
                        found.push((
                            Application { context, ..pattern.application.clone() },
                            state.clone(),
                        ));
                        // `{p}` is `{p}; {p}`, so a precondition can be used and kept.
                        if !block.pre.is_empty()
                            && !pattern.block.pre.is_empty()
                            && state.cost < self.cost_limit
                        {
                            let context = self.builder.under(&block.pre, context)?;
                            found.push((
                                Application { context, ..pattern.application.clone() },
                                state.costing(1),
                            ));
                        }
                    }
                }
            }
        }
        Ok(found)
    }

    fn part_shares(&self, block: &Block, pattern: &Pattern) -> Vec<Share> {
        if pattern.absorbs {
            return Share::subsets(&block.parts);
        }
        let fits =
            |(taken, _): &(Vec<TermId>, Vec<TermId>)| taken.len() == pattern.block.parts.len();
        let mut shares: Vec<_> = splits(&block.parts)
            .into_iter()
            .filter(fits)
            .map(|(taken, left)| Share { taken, left, cost: 0 })
            .collect();
        // A sequence of command variables can also be one whole conjunction, next to `nil`.
        if pattern.is_generic && block.parts.len() != pattern.block.parts.len() {
            shares.push(Share::new(&block.parts, &[], 0));
        }
        shares
    }

    fn rely_shares(&self, block: &Block, pattern: &Pattern, around: &Surroundings) -> Vec<Share> {
        let own = &block.relies;
        if pattern.block.relies.is_empty() {
            let all = (!own.is_empty() && pattern.is_generic)
                .then(|| Share::new(own, &[], u32::from(!pattern.absorbs)));
            return all.into_iter().chain([Share::new(&[], own, 0)]).collect();
        }
        if own.is_empty() && !around.relies.is_empty() {
            // A law about any command seldom needs the rely, and would match in every place.
            return vec![
                Share::new(&around.relies, &[], u32::from(pattern.is_generic)),
                Share::new(&[], &[], 1),
            ];
        }
        let mut shares = Share::subsets(own);
        shares.extend((!own.is_empty()).then(|| Share::new(own, own, 1)));
        shares
    }

    fn guar_shares(
        &mut self,
        block: &Block,
        pattern: &Pattern,
        around: &Surroundings,
    ) -> Built<Vec<Share>> {
        let own = &block.guars;
        if pattern.block.guars.is_empty() {
            let all = (!own.is_empty() && pattern.is_generic)
                .then(|| Share::new(own, &[], u32::from(!pattern.absorbs)));
            return Ok(all.into_iter().chain([Share::new(&[], own, 0)]).collect());
        }
        let is_frame = |guar: &TermId| self.builder.frame_of(*guar).is_some();
        let mut shares = Share::subsets(own);
        if pattern.block.guars.iter().all(is_frame) {
            let frames =
                own.iter().filter(|guar| is_frame(guar)).count().min(pattern.block.guars.len());
            for share in &mut shares {
                share.cost =
                    u32::from(share.taken.len() != frames || !share.taken.iter().all(is_frame));
            }
        }
        // A guarantee that the law takes may also stay, whole or in part. After the last law, the
        // next line of the calculation tells what stays.
        let staying = if around.is_last {
            vec![self.raised("?guar", TypeId::REL, &around.binders)?]
        } else {
            own.clone()
        };
        let kept = shares
            .iter()
            .filter(|share| !share.taken.is_empty())
            .map(|share| Share::new(&share.taken, &staying, share.cost + 1));
        let kept: Vec<_> = kept.collect();
        shares.extend(kept);

        // A guarantee may also split: between its conjuncts, or as the next line shows.
        let mut conjuncts = Vec::new();
        for &guar in own {
            conjuncts.extend(self.conjuncts(guar)?);
        }
        if conjuncts.len() > own.len() && self.cost_limit >= 2 {
            let proper = splits(&conjuncts).into_iter().skip(1);
            shares.extend(proper.map(|(taken, left)| Share { taken, left, cost: 2 }));
        }
        if around.is_last && !own.is_empty() {
            let taken = self.raised("?guarantee", TypeId::REL, &around.binders)?;
            shares.push(Share::new(&[taken], &staying, 2));
        }
        Ok(shares)
    }

    /// The relations whose intersection a relation is written as.
    fn conjuncts(&mut self, relation: TermId) -> Built<Vec<TermId>> {
        let builder = &mut *self.builder;
        let relation = builder.definition(relation).unwrap_or(relation);
        let mut found = Vec::new();
        for piece in builder.flatten("rel_inter", relation) {
            let states = [
                builder.terms.free("$σ", TypeId::STATE)?,
                builder.terms.free("$σ'", TypeId::STATE)?,
            ];
            let formula = builder.terms.apply_all(piece, &states)?;
            for conjunct in builder.flatten("and", formula) {
                let after = builder.terms.bind(states[1], conjunct)?;
                found.push(builder.terms.bind(states[0], after)?);
            }
        }
        Ok(found)
    }

    /// Searches the operands of `{pre}; (… ⋒ …)`, each with the assertions and under the relies.
    fn hits_in_conjunction<'l>(
        &mut self,
        segment: TermId,
        around: &Surroundings<'l>,
        state: &State,
    ) -> Built<Vec<Hit<'l>>> {
        let block = self.builder.block(segment)?;
        let mut inside = around.clone();
        if !block.relies.is_empty() && self.builder.has_law(RELY_WITHIN) {
            inside.relies.clone_from(&block.relies);
        }
        let mut found = Vec::new();
        for at in 0..block.parts.len() {
            let part = self.builder.under(&block.pre, block.parts[at])?;
            let hits = self.hits_in_sequence(part, Some(block.pre.len()), &inside, state)?;
            found.extend(self.within(hits, |planner, context| {
                let mut block = Block { pre: Vec::new(), ..block.clone() };
                block.parts[at] = context;
                planner.builder.unblock(&block)
            })?);
        }
        Ok(found)
    }

    /// Searches the commands inside any other operator. No rely reaches them.
    fn hits_in_operands<'l>(
        &mut self,
        item: TermId,
        pattern: &Pattern<'l>,
        around: &Surroundings<'l>,
        state: &State,
    ) -> Built<Vec<Hit<'l>>> {
        let inside = Surroundings { relies: Vec::new(), ..around.clone() };
        let mut found = Vec::new();
        if let Some(name) = self.builder.head_name(item).filter(|name| COMMUTATIVE.contains(name)) {
            let has_operator =
                pattern.block.parts.iter().any(|&part| self.builder.head_name(part) == Some(name));
            for (taken, left) in splits(&self.builder.flatten(name, item))
                .into_iter()
                .filter(|split| !split.1.is_empty())
            {
                let hits = match taken[..] {
                    [only] => self.hits_in_sequence(only, None, &inside, state)?,
                    [_, _, ..] if has_operator || pattern.absorbs => {
                        let group = self.builder.join(name, &taken)?;
                        self.hits_at(
                            group,
                            pattern,
                            &inside,
                            &state.costing(u32::from(!has_operator)),
                        )?
                    }
                    _ => continue,
                };
                found.extend(self.within(hits, |planner, context| {
                    planner.builder.join(name, &[&[context], &left[..]].concat())
                })?);
            }
            return Ok(found);
        }
        let (head, operands) = self.builder.terms.spine(item);
        for (at, &operand) in operands.iter().enumerate() {
            if self.builder.gives_command(self.builder.terms.type_of(operand))
                && !self.is_flexible(item)
            {
                let hits = self.hits_under_binders(operand, &inside, state)?;
                found.extend(self.within(hits, |planner, context| {
                    Ok(planner.builder.terms.apply_all(
                        head,
                        &[&operands[..at], &[context], &operands[at + 1..]].concat(),
                    )?)
                })?);
            }
        }
        Ok(found)
    }

    fn hits_under_binders<'l>(
        &mut self,
        operand: TermId,
        around: &Surroundings<'l>,
        state: &State,
    ) -> Built<Vec<Hit<'l>>> {
        if self.builder.domain(operand).is_none() {
            return self.hits(operand, around, state);
        }
        let (variable, mut inside) = (self.binder(operand, around.binders.len())?, around.clone());
        inside.binders.push(variable);
        let body = self.builder.terms.apply(operand, variable)?;
        let hits = self.hits_under_binders(body, &inside, state)?;
        self.within(hits, |planner, context| Ok(planner.builder.terms.bind(variable, context)?))
    }
}
