//! Calls and threads. Each is known by a contract, which is compared with those around it.

use super::Executor;
use super::bounds::{Bound, Candidate, Junction, Step};
use super::context::{Context, Promises};
use super::failures::{Actor, Duty};
use super::path::Point;
use super::rules::{Adaptation, Met, Rule};
use super::statements::Open;
use super::trace::Moment;
use crate::procedures::places::{self, Mentions, Place};
use crate::procedures::program::{
    Call, Clause, Contract, Kind, MapTerms, Owner, Role, Statement, Thread, keeping,
};
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};
use rgcert_syntax::Span;
use rustc_hash::FxHashMap;

/// A call or a thread whose contract is proved.
struct Member<'a> {
    met: Met,
    promises: Promises<'a>,
    span: Span,
}

/// The contract of all that runs, and what is known while it does.
struct Group<'a> {
    met: Met,
    bound: Bound<'a>,
    /// For each kind of step in the bound but the first, which is the environment's.
    steps: Vec<Step>,
    /// What the group needs of the environment, unless that is the context's own rely.
    relies: Option<Member<'a>>,
}

impl<'a> Executor<'_, 'a> {
    pub(super) fn concurrent(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        statement: &Statement<'a>,
    ) -> Built<Open> {
        let mut fork = self.later(context, start)?;
        let state = fork.state;
        fork.pinned.push(state);
        let group = match &statement.kind {
            Kind::Parallel(threads) => self.threads(context, &mut fork, threads)?,
            Kind::Threads { index, set, thread } => {
                self.indexed_threads(context, &mut fork, [*index, *set], thread)?
            }
            Kind::Call(call) => self.single_call(context, &mut fork, call, statement)?,
            _ => return Err(Stop::Misapplied("code-contract".into())),
        };
        let (bound, met) = (&group.bound, group.met);
        let mut outside = bound.after[0].clone();
        let relied = match &group.relies {
            Some(member) => {
                self.relied(&mut outside, &bound.junction, member, Actor::Environment)?
            }
            None => {
                let step = self
                    .builder
                    .terms
                    .apply_all(met.rely, &[bound.junction.before, outside.state])?;
                self.builder.assume(step)?
            }
        };
        let relies = self.and_kept(&mut outside, bound, relied, Actor::Environment)?;
        let relies = self.close(&outside, &fork, relies)?;
        let mut cases = FxHashMap::default();
        for (step, after) in group.steps.iter().zip(&bound.after[1..]) {
            let (mut after, promised) = (after.clone(), (context.guarantee, &context.promises));
            let guaranteed = self.guaranteed(
                &mut after,
                bound.junction.before,
                promised,
                Duty::Step(step.actor),
            )?;
            let both = self.and_kept(&mut after, bound, guaranteed, step.actor)?;
            self.add_case(&mut cases, &after, &bound.junction, both)?;
        }
        let guarantees = self.by_cases(&cases, &bound.junction, met.guarantee, &fork)?;
        let how = Adaptation {
            invariant: bound.invariant,
            holds_at_start: bound.holds_at_start,
            relies,
            guarantees,
        };

        let mut exit = self.supposing(None, &fork, &[bound.invariant, met.post], &[])?;
        self.note_moment(&mut exit, Moment::Statement(statement.span))?;
        let (from, outer) = (context.from(start.state), [context.rely, context.guarantee]);
        let open = Open::ending(exit, &fork, move |this, post, ends| {
            Ok(this.adapt(met, state, outer, how, Some((post, ends)))?.theorem)
        });
        Ok(open
            .closed(&fork, start)
            .then(move |this, post, each| this.apply(Rule::Call, from, &[met.code], post, &[each])))
    }

    fn single_call(
        &mut self,
        context: &Context<'a>,
        fork: &mut Point,
        call: &Call<'a>,
        statement: &Statement<'a>,
    ) -> Built<Group<'a>> {
        let member = self.called(fork, call, statement)?;
        let steps =
            vec![Step { relation: member.met.guarantee, actor: Actor::Call(statement.span) }];
        let more = self.handed_over(context, fork.state, &call.contract)?;
        let bound = self.bound_for(context, fork, &steps, &[&member.promises], more)?;
        Ok(Group { met: member.met, bound, steps, relies: Some(member) })
    }

    /// The contract of a callee, whose precondition is proved here.
    fn called(
        &mut self,
        fork: &mut Point,
        call: &Call<'a>,
        statement: &Statement<'a>,
    ) -> Built<Member<'a>> {
        let (mut call, state) = (call.clone(), fork.state);
        self.starting_in(state, &mut call)?;
        self.builder.adopt_fact(call.fact)?;
        let callee = self.builder.instantiate(call.fact, &[], &call.arguments, &[])?;
        let specification = call.contract.specification(self.builder)?;
        let labels =
            self.labels(call.contract.requires.iter().chain(&call.contract.always), &[state])?;
        let required = self.builder.terms.apply(specification.precondition, state)?;
        let required = self.establish(fork, required, &labels, Duty::Start(statement.span))?;
        let met = Met {
            theorem: self.start_contract(callee, specification, statement.code, state, required)?,
            rely: specification.rely,
            guarantee: self.framed_guarantee(specification.guarantee, &call.contract.frame)?,
            code: statement.code,
            post: self.builder.terms.apply(specification.postcondition, state)?,
        };
        Ok(Member { met, promises: call.contract.into(), span: statement.span })
    }

    /// Puts the state at the start for σ.
    pub(super) fn starting_in(&mut self, state: TermId, it: &mut impl MapTerms) -> Built<()> {
        let [now, _] = places::implicit_states(self.builder)?;
        it.map_terms(&mut |term| Ok(self.builder.terms.substitute(term, &[], &[(now, state)])?))
    }

    /// A thread with its contract. `others` has what its siblings are known to rely on and assign.
    fn member(
        &mut self,
        context: &Context<'a>,
        fork: &mut Point,
        thread: &Thread<'a>,
        others: &Promises<'a>,
    ) -> Built<Member<'a>> {
        let Thread { statement, contract, is_call } = thread;
        if let Kind::Call(call) = &statement.kind {
            return self.called(fork, call, statement);
        }
        let mut promises = Promises::from(contract.clone());
        self.starting_in(fork.state, &mut promises)?;
        match is_call {
            true => self.let_arguments_change(context, fork, &mut promises, others)?,
            false => self.inherit(context, &mut promises, others, statement.span)?,
        }
        self.establish_all(fork, &promises.always, Duty::Start(statement.span))?;
        let rely = keeping(self.builder, &promises.relies, &promises.always)?;
        let inner = self.enter(fork, rely, promises)?;
        let open = self.execute(&inner, fork, statement)?;
        let ends =
            open.exits.iter().map(|exit| self.later(&inner, exit)).collect::<Built<Vec<_>>>()?;
        let description = self.describe(&inner, fork, &ends, true)?;
        let lasting = ends
            .iter()
            .zip(&open.exits)
            .zip(description.proofs)
            .map(|((end, exit), proof)| self.close(end, exit, proof));
        let lasting = lasting.collect::<Built<_>>()?;
        let met =
            self.as_contract(&inner, fork, [statement.code, description.predicate], open, lasting)?;
        Ok(Member { met, promises: inner.promises, span: statement.span })
    }

    /// A call whose arguments are read while others change them knows only what the rely says of
    /// those. That will do unless its own rely or guarantee depends on their values.
    fn let_arguments_change(
        &mut self,
        context: &Context<'a>,
        fork: &Point,
        own: &mut Promises<'a>,
        others: &Promises<'a>,
    ) -> Built<()> {
        let mut clauses = own.relies.iter().chain(&own.guarantees).chain(&own.always);
        if clauses.any(|it| self.builder.mentions(it.term, &[fork.state])) {
            return Ok(());
        }
        let is_shared = |place: &Place| others.frame.iter().any(|it| it.variable == place.variable);
        let count = own.relies.len();
        for clause in std::mem::take(&mut own.relies) {
            let mut holds = true;
            if matches!(clause.owner, Some(Owner::Thread(_))) {
                for place in Mentions::of(self.builder, &[clause.term])?.places {
                    holds &= !is_shared(&place) && self.is_left_alone(context, &place)?;
                }
            }
            own.relies.extend(holds.then_some(clause));
        }
        if own.relies.len() < count {
            for clause in &context.promises.relies {
                let mentions = Mentions::of(self.builder, &[clause.term])?;
                let is_kept = !mentions.is_opaque && !mentions.places.iter().any(is_shared);
                own.relies.extend(is_kept.then(|| clause.clone()));
            }
        }
        Ok(())
    }

    /// A thread that is not a call has no contract of its own to compare. So each of its steps is
    /// checked against the guarantees around it, and against what its siblings rely on.
    fn inherit(
        &mut self,
        context: &Context<'a>,
        own: &mut Promises<'a>,
        others: &Promises<'a>,
        span: Span,
    ) -> Built<()> {
        own.guarantees.extend(context.promises.guarantees.iter().cloned());
        own.always = distinct(context.promises.always.iter().chain(&others.always));
        let is_written =
            |places: &[Place], variable| places.iter().any(|it: &Place| it.variable == variable);
        for clause in &others.relies {
            let mentioned = Mentions::of(self.builder, &[clause.term])?.places;
            let clashes = |place: &Place| match clause.role {
                Role::Rely => is_written(&own.frame, place.variable),
                _ => own.frame.iter().any(|it| it.covers(place) || place.covers(it)),
            };
            if mentioned.iter().any(clashes) {
                own.guarantees.push(clause.clone());
            }
        }
        // Those guarantees may speak of variables that the thread itself does not.
        let inherited = Vec::from_iter(own.guarantees.iter().chain(&own.always).map(|it| it.term));
        for place in Mentions::of(self.builder, &inherited)?.places {
            if !is_written(&others.frame, place.variable) && self.is_left_alone(context, &place)? {
                let term = place.unchanged(self.builder)?;
                let clause =
                    Clause::implicit(Role::ImplicitRely, term, self.builder.show(term)?, span);
                own.relies.push(Clause { owner: Some(Owner::Thread(span)), ..clause });
            }
        }
        Ok(())
    }

    fn bound_for(
        &mut self,
        context: &Context<'a>,
        fork: &mut Point,
        steps: &[Step],
        members: &[&Promises<'a>],
        more: Vec<Candidate>,
    ) -> Built<Bound<'a>> {
        let all = || members.iter().copied().chain([&context.promises]);
        let writes = places::union(members.iter().flat_map(|it| it.frame.clone()));
        // What a callee relies on of its own locals is of no use afterwards.
        let own =
            members.iter().flat_map(|it| &it.relies).filter(|it| it.role != Role::ImplicitRely);
        let clauses =
            context.promises.relies.iter().chain(own).chain(all().flat_map(|it| &it.guarantees));
        let mut candidates = self.candidates(clauses, &writes)?;
        for candidate in more {
            let is_new = candidates.iter().all(|it| it.relation != candidate.relation);
            candidates.extend(is_new.then_some(candidate));
        }
        let steps = [&[Step { relation: context.rely, actor: Actor::Environment }], steps].concat();
        self.bound(fork, &steps, &distinct(all().flat_map(|it| &it.always)), candidates)
    }

    fn threads(
        &mut self,
        context: &Context<'a>,
        fork: &mut Point,
        threads: &[Thread<'a>],
    ) -> Built<Group<'a>> {
        let mut contracts =
            Vec::from_iter(threads.iter().map(|it| Promises::from(it.contract.clone())));
        self.starting_in(fork.state, &mut contracts)?;
        for (thread, contract) in threads.iter().zip(&contracts) {
            self.establish_all(fork, &contract.always, Duty::Start(thread.statement.span))?;
        }
        let mut members = Vec::new();
        for (at, thread) in threads.iter().enumerate() {
            let mut others = Promises::default();
            for (_, contract) in contracts.iter().enumerate().filter(|it| it.0 != at) {
                others.relies.extend(contract.relies.iter().cloned());
                others.always.extend(contract.always.iter().cloned());
                others.frame.extend(contract.frame.iter().cloned());
            }
            members.push(self.member(context, fork, thread, &others)?);
        }
        let steps = Vec::from_iter(
            members
                .iter()
                .map(|it| Step { relation: it.met.guarantee, actor: Actor::Thread(it.span) }),
        );
        let (promises, more) =
            (Vec::from_iter(members.iter().map(|it| &it.promises)), self.hoped_for()?);
        let bound = self.bound_for(context, fork, &steps, &promises, more)?;

        // The threads nest to the right. Each relies on those before it, one by one, and on the rest.
        let mut rests = vec![members[members.len() - 1].met.guarantee];
        for member in members[1..members.len() - 1].iter().rev() {
            rests.insert(0, self.either(member.met.guarantee, rests[0])?);
        }
        let (mut relies, mut adapted) = (vec![context.rely], Vec::new());
        for (at, member) in members.iter().enumerate() {
            let rely =
                rests.get(at).map_or(Ok(relies[at]), |&rest| self.either(relies[at], rest))?;
            relies.push(self.either(relies[at], member.met.guarantee)?);
            let actors = [Actor::Environment].into_iter().chain(steps.iter().map(|it| it.actor));
            let mut points = Vec::from_iter(actors.zip(bound.after.iter().cloned()));
            let own = points.remove(at + 1);
            adapted.push(self.among(member, rely, (fork, &bound, &bound.junction), points, own)?);
        }
        let mut met = adapted[adapted.len() - 1];
        for at in (0..adapted.len() - 1).rev() {
            met = self.side_by_side(relies[at], fork.state, [adapted[at], met])?;
        }
        Ok(Group { met, bound, steps, relies: None })
    }

    fn indexed_threads(
        &mut self,
        context: &Context<'a>,
        fork: &mut Point,
        range: [TermId; 2],
        thread: &Thread<'a>,
    ) -> Built<Group<'a>> {
        let ([index, set], span) = (range, thread.statement.span);
        let mut contract = Promises::from(thread.contract.clone());
        self.starting_in(fork.state, &mut contract)?;
        let mut all = Promises {
            frame: places::without(self.builder, &contract.frame, &[index]),
            ..Promises::default()
        };
        for clause in &contract.always {
            // With no thread at all, only the quantified form has to hold.
            let formula = self.builder.terms.apply(clause.term, fork.state)?;
            let is_shared = !self.builder.mentions(formula, &[index])
                && self.attempt(fork, formula, usize::MAX)?.is_some();
            all.always.push(if is_shared {
                clause.clone()
            } else {
                self.for_all(range, clause, 1)?
            });
        }
        self.establish_all(fork, &all.always, Duty::Start(span))?;

        let mut one = fork.clone();
        self.fix(&mut one, index);
        let is_member = self.builder.formula("member", &[index, set])?;
        let is_member = self.assume(&mut one, is_member)?;
        self.learn(&mut one, &[is_member], &[])?;
        let others = Promises { frame: contract.frame.clone(), ..Promises::default() };
        let member = self.member(context, &mut one, thread, &others)?;
        for (clauses, general) in [
            (&member.promises.relies, &mut all.relies),
            (&member.promises.guarantees, &mut all.guarantees),
        ] {
            for clause in clauses {
                let is_shared = !self.builder.mentions(clause.term, &[index]);
                general.push(if is_shared {
                    clause.clone()
                } else {
                    self.for_all(range, clause, 2)?
                });
            }
        }
        let mut more = self.hoped_for()?;
        // A call's frame has an array whole, though each thread may keep to its own element.
        let own_element = |place: &Place| {
            let terms = &self.builder.terms;
            let is_array = matches!(terms.types.get(terms.type_of(place.variable)),
                Type::Fun(_, value) if matches!(terms.types.get(value), Type::Array(_)));
            match is_array && place.indices.is_empty() && terms.type_of(index) == TypeId::INT {
                true => Place { variable: place.variable, indices: vec![index] },
                false => place.clone(),
            }
        };
        let written = Vec::from_iter(contract.frame.iter().map(own_element));
        for elements in places::elements_by_variable(&written) {
            if self.cells.contains(&Place::whole(elements[0].variable)) {
                more.push(Candidate::of(places::unchanged_outside(
                    self.builder,
                    &elements,
                    Some(range),
                )?));
            }
        }
        let guarantee = member.met.guarantee;
        let steps = vec![Step {
            relation: self.of_some_thread(range, guarantee, false)?,
            actor: Actor::Thread(span),
        }];
        let bound = self.bound_for(context, fork, &steps, &[&all], more)?;

        let sibling = self.of_some_thread(range, guarantee, true)?;
        let junction = self.junction(&one, bound.invariant)?;
        let mut points = Vec::new();
        for (relation, actor) in [
            (context.rely, Actor::Environment),
            (sibling, Actor::Sibling(span)),
            (guarantee, Actor::Thread(span)),
        ] {
            points.push((actor, self.step(&junction, Step { relation, actor })?));
        }
        let (rely, own) = (self.either(context.rely, sibling)?, points.remove(2));
        let adapted = self.among(&member, rely, (&one, &bound, &junction), points, own)?;
        let each = self.close(&one, fork, adapted.theorem)?;
        let met = self.for_each_index(context.rely, fork.state, range, adapted, each)?;
        Ok(Group { met, bound, steps, relies: None })
    }

    /// The clause, over so many states, for every thread.
    fn for_all(
        &mut self,
        [index, set]: [TermId; 2],
        clause: &Clause<'a>,
        states: usize,
    ) -> Built<Clause<'a>> {
        let states = (0..states).map(|_| self.fresh_state()).collect::<Built<Vec<_>>>()?;
        let formula = self.builder.terms.apply_all(clause.term, &states)?;
        let formula = self.builder.forall_in(index, set, formula)?;
        Ok(Clause { term: self.builder.abstraction(&states, formula)?, ..clause.clone() })
    }

    /// The member's contract with `rely` for its own, which is the union of the steps of `others`.
    fn among(
        &mut self,
        member: &Member<'a>,
        rely: TermId,
        (fork, bound, junction): (&Point, &Bound<'a>, &Junction),
        others: Vec<(Actor, Point)>,
        (actor, mut own): (Actor, Point),
    ) -> Built<Met> {
        let mut cases = FxHashMap::default();
        for (actor, mut after) in others {
            let relied = self.relied(&mut after, junction, member, actor)?;
            let both = self.and_kept(&mut after, bound, relied, actor)?;
            self.add_case(&mut cases, &after, junction, both)?;
        }
        let relies = self.by_cases(&cases, junction, rely, fork)?;
        let step =
            self.builder.terms.apply_all(member.met.guarantee, &[junction.before, own.state])?;
        let step = self.builder.assume(step)?;
        let both = self.and_kept(&mut own, bound, step, actor)?;
        let how = Adaptation {
            invariant: bound.invariant,
            holds_at_start: bound.holds_at_start,
            relies,
            guarantees: self.close(&own, fork, both)?,
        };
        self.adapt(member.met, fork.state, [rely, member.met.guarantee], how, None)
    }

    /// That the step from the junction to `after` is in the member's rely.
    fn relied(
        &mut self,
        after: &mut Point,
        junction: &Junction,
        member: &Member<'a>,
        actor: Actor,
    ) -> Built<Thm> {
        let (states, promises) = ([junction.before, after.state], &member.promises);
        let labels =
            [self.labels(&promises.relies, &states)?, self.labels(&promises.always, &states[1..])?]
                .concat();
        let goal = self.builder.terms.apply_all(member.met.rely, &states)?;
        self.establish(after, goal, &labels, Duty::Interfere { actor, victim: member.span })
    }

    fn and_kept(
        &mut self,
        after: &mut Point,
        bound: &Bound<'a>,
        theorem: Thm,
        actor: Actor,
    ) -> Built<Thm> {
        let kept = self.kept(after, (bound.invariant, &bound.clauses), actor)?;
        self.builder.conjoin(&[theorem, kept])
    }

    /// Files `step ⇒ theorem` under the step that led from the junction to `after`.
    fn add_case(
        &mut self,
        cases: &mut FxHashMap<TermId, Thm>,
        after: &Point,
        junction: &Junction,
        theorem: Thm,
    ) -> Built<()> {
        let implication = self.close(after, &junction.point, theorem)?;
        cases.insert(self.builder.sides(implication)?[0], implication);
        Ok(())
    }

    /// `∀ s . I(s) ⇒ ∀ t . union(s, t) ⇒ …`, from the same for each step of the union.
    fn by_cases(
        &mut self,
        cases: &FxHashMap<TermId, Thm>,
        junction: &Junction,
        union: TermId,
        fork: &Point,
    ) -> Built<Thm> {
        let formula =
            self.builder.terms.apply_all(union, &[junction.before, junction.point.state])?;
        let implication = self.builder.by_cases(formula, cases)?;
        self.close(&junction.point, fork, implication)
    }

    /// The procedure's contract with the guarantee as it is stated, and not only while `always` holds.
    pub(super) fn as_promised(
        &mut self,
        context: &Context<'a>,
        start: &mut Point,
        met: Met,
        promised: TermId,
    ) -> Built<Thm> {
        let (promises, actor) = (&context.promises, Actor::Code(self.instance.body.span));
        let steps = [
            Step { relation: met.rely, actor: Actor::Environment },
            Step { relation: met.guarantee, actor },
        ];
        let bound = self.bound(start, &steps, &promises.always, Vec::new())?;
        let mut premises = Vec::new();
        for (after, step) in bound.after.iter().zip([met.rely, promised]) {
            let mut after = after.clone();
            let taken = self.guaranteed(
                &mut after,
                bound.junction.before,
                (step, promises),
                Duty::Step(actor),
            )?;
            let both = self.and_kept(&mut after, &bound, taken, actor)?;
            premises.push(self.close(&after, start, both)?);
        }
        let how = Adaptation {
            invariant: bound.invariant,
            holds_at_start: bound.holds_at_start,
            relies: premises[0],
            guarantees: premises[1],
        };
        Ok(self.adapt(met, start.state, [met.rely, promised], how, None)?.theorem)
    }
}

impl<'a> From<Contract<'a>> for Promises<'a> {
    fn from(Contract { relies, guarantees, always, frame, .. }: Contract<'a>) -> Self {
        Self { relies, guarantees, always, frame }
    }
}

impl MapTerms for Promises<'_> {
    fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()> {
        self.frame.map_terms(map)?;
        [&mut self.relies, &mut self.guarantees, &mut self.always]
            .into_iter()
            .try_for_each(|it| it.map_terms(map))
    }
}

fn distinct<'c, 'a: 'c>(clauses: impl Iterator<Item = &'c Clause<'a>>) -> Vec<Clause<'a>> {
    let mut seen = rustc_hash::FxHashSet::default();
    clauses.filter(|it| seen.insert(it.term)).cloned().collect()
}
