//! The steps that a state allows.
//!
//! After a step, its thread goes on at once with all that nobody else could notice, such as reading
//! a local or taking a branch. So a stored state has each thread just before a step of its own.

use crate::bounds::Bounds;
use crate::formula::{Fixed, Formula};
use crate::instructions::{Compiled, Instruction, Target};
use crate::witness::{Deed, Event};
use crate::world::{Scene, Shape, Value, World};

/// The most threads that can run at a time.
const THREADS: usize = 200;

#[derive(Clone, Default)]
pub struct State {
    pub variables: Vec<Value>,
    pub fixed: Vec<Value>,
    /// Each is followed by those that it has started. There is none before the start.
    pub threads: Vec<Thread>,
}

#[derive(Clone, Default)]
pub struct Thread {
    pub position: usize,
    /// The number of `∥` around it.
    pub depth: usize,
    /// By ascending number.
    pub registers: Vec<(usize, Value)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Start,
    Environment,
    Advance(usize),
    Read(usize, usize),
    /// It leads nowhere new, but the guarantee has to allow it.
    Stutter(usize),
}

/// Why a move has no next state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Broken,
    Impossible,
    /// The thread waits, at least with the values that have been chosen.
    Waits,
    Undecided,
}

pub struct Machine<'a> {
    pub code: &'a Compiled<'a>,
    pub world: World<'a>,
    bounds: &'a Bounds,
    /// It is kept only while a witness is made.
    pub events: Option<Vec<Event>>,
    /// Whether the last move changed a variable that is not a local.
    pub has_published: bool,
    pub is_undecided: bool,
}

impl State {
    fn scene(&self, thread: usize) -> Scene<'_> {
        let registers = self.threads.get(thread).map_or(&[][..], |it| &it.registers);
        Scene { now: &self.variables, next: &self.variables, fixed: &self.fixed, registers }
    }

    fn has_children(&self, thread: usize) -> bool {
        self.threads.get(thread + 1).is_some_and(|it| it.depth > self.threads[thread].depth)
    }

    fn parent(&self, thread: usize) -> Option<usize> {
        self.threads[..thread].iter().rposition(|it| it.depth < self.threads[thread].depth)
    }

    fn path(&self, thread: usize) -> Vec<usize> {
        let Some(parent) = self.parent(thread) else { return Vec::new() };
        let elders = self.threads[parent..thread].iter();
        let elders = elders.filter(|it| it.depth == self.threads[thread].depth).count();
        [self.path(parent), vec![elders]].concat()
    }
}

impl Thread {
    fn has(&self, register: usize) -> bool {
        self.registers.iter().any(|it| it.0 == register)
    }

    fn set(&mut self, register: usize, value: Value) {
        match self.registers.binary_search_by_key(&register, |it| it.0) {
            Ok(at) => self.registers[at].1 = value,
            Err(at) => self.registers.insert(at, (register, value)),
        }
    }
}

fn definite(value: Value) -> Result<Value, Halt> {
    if value.is_definite() { Ok(value) } else { Err(Halt::Undecided) }
}

impl<'a> Machine<'a> {
    pub fn new(code: &'a Compiled<'a>, bounds: &'a Bounds, integers: &[i64]) -> Self {
        let mut integers = integers.to_vec();
        integers.sort_by_key(|&it| (it < 0, it.unsigned_abs()));
        let window = (*bounds.values.start(), *bounds.values.end());
        let world = World::new(&code.names.functions, integers, window);
        Self { code, world, bounds, events: None, has_published: false, is_undecided: false }
    }

    pub fn has_ended(&self, state: &State) -> bool {
        matches!(&state.threads[..], [only] if self.is_at_end(only))
    }

    fn is_at_end(&self, thread: &Thread) -> bool {
        matches!(self.code.instructions[thread.position], Instruction::End)
    }

    pub fn moves(&self, state: &State, moves: &mut Vec<Move>) {
        moves.clear();
        if state.threads.is_empty() {
            return moves.push(Move::Start);
        }
        let mut can_stutter = !self.code.stutters.is_empty();
        for (at, thread) in state.threads.iter().enumerate() {
            match &self.code.instructions[thread.position] {
                Instruction::End | Instruction::Fork { .. } => continue,
                Instruction::Evaluate { reads, .. } => {
                    let is_due =
                        |&it: &usize| reads[it].is_shared && !thread.has(reads[it].register);
                    moves.extend((0..reads.len()).filter(is_due).map(|read| Move::Read(at, read)));
                }
                _ => moves.push(Move::Advance(at)),
            }
            moves.extend(std::mem::take(&mut can_stutter).then_some(Move::Stutter(at)));
        }
        moves.extend((!self.code.interfered.is_empty()).then_some(Move::Environment));
    }

    /// Makes the move, with the choices that the world has for this attempt.
    pub fn make(&mut self, state: &mut State, chosen: Move) -> Result<(), Halt> {
        let code = self.code;
        self.has_published = false;
        match chosen {
            Move::Start => self.start(state)?,
            Move::Environment => {
                self.events.iter_mut().for_each(|it| it.push(Event::Environment));
                let mut next = state.variables.clone();
                for &variable in &code.interfered {
                    self.reopen(&mut next, &Target { variable, index: None }, &state.scene(0))?;
                }
                self.assume(&code.relies, &Scene { next: &next, ..state.scene(0) })?;
                state.variables = next;
            }
            Move::Stutter(thread) => {
                self.note(state, thread, Deed::Stutter);
                self.check(&code.stutters, &state.scene(0))?;
                return Err(Halt::Impossible);
            }
            Move::Read(thread, read) => {
                self.note(state, thread, Deed::Read(read));
                let instruction = &code.instructions[state.threads[thread].position];
                let Instruction::Evaluate { reads, .. } = instruction else { unreachable!() };
                self.assign(state, thread, reads[read].register, &reads[read].value)?;
                self.go_on(state, thread)?;
            }
            Move::Advance(thread) => {
                self.execute(state, thread)?;
                self.go_on(state, thread)?;
            }
        }
        if self.has_ended(state) { self.check(&code.ensures, &state.scene(0)) } else { Ok(()) }
    }

    fn start(&mut self, state: &mut State) -> Result<(), Halt> {
        for sort in &self.code.sorts {
            state.variables.push(self.world.open(sort.ok_or(Halt::Undecided)?));
        }
        for fixed in &self.code.names.fixed {
            state.fixed.push(match *fixed {
                Fixed::Start(variable) => state.variables[variable].clone(),
                Fixed::Constant(term, sort) => {
                    let name = self.code.names.builder.stem(term);
                    let given =
                        self.bounds.constants.iter().rfind(|it| it.0 == name).map(|(_, it)| {
                            it.start() + self.world.choose(it.clone().count()) as i64
                        });
                    match (given, sort.shape()) {
                        (Some(given), Shape::Int) => Value::Int(given),
                        (Some(given), Shape::Bool) => Value::Bool(given != 0),
                        _ => self.world.open(sort),
                    }
                }
            });
        }
        self.assume(&self.code.requires, &state.scene(0))?;
        state.threads.push(Thread::default());
        self.go_on(state, 0)
    }

    fn note(&mut self, state: &State, thread: usize, deed: Deed) {
        self.events.iter_mut().for_each(|it| it.push(Event::Thread(state.path(thread), deed)));
    }

    fn assume(&mut self, formulas: &[Formula], scene: &Scene) -> Result<(), Halt> {
        formulas.iter().try_for_each(|formula| match self.world.assume(formula, scene) {
            Some(true) => Ok(()),
            Some(false) => Err(Halt::Impossible),
            None => Err(Halt::Undecided),
        })
    }

    fn check<'f>(
        &mut self,
        claims: impl IntoIterator<Item = &'f Formula>,
        scene: &Scene,
    ) -> Result<(), Halt> {
        for claim in claims {
            match self.world.truth(claim, scene) {
                Some(false) => return Err(Halt::Broken),
                truth => self.is_undecided |= truth.is_none(),
            }
        }
        Ok(())
    }

    fn assign(
        &mut self,
        state: &mut State,
        thread: usize,
        register: usize,
        value: &Formula,
    ) -> Result<(), Halt> {
        let value = definite(self.world.evaluate(value, &state.scene(thread)))?;
        state.threads[thread].set(register, value);
        Ok(())
    }

    fn write(
        &mut self,
        next: &mut [Value],
        target: &Target,
        mut value: Value,
        scene: &Scene,
    ) -> Result<(), Halt> {
        if let Some(index) = &target.index {
            let index = self.world.force(index, scene);
            value = self.world.store(&next[target.variable], &index, value);
        }
        definite(value).map(|value| next[target.variable] = value)
    }

    /// Lets the target have any value.
    fn reopen(&mut self, next: &mut [Value], target: &Target, scene: &Scene) -> Result<(), Halt> {
        let sort = self.code.sorts[target.variable].ok_or(Halt::Undecided)?;
        let value = match (sort.shape(), &target.index) {
            (Shape::Array(element), Some(_)) => self.world.open(element),
            _ => self.world.successor(sort, Some(scene.now[target.variable].clone())),
        };
        self.write(next, target, value, scene)
    }

    /// Takes the step to `next`, which differs at most in the frame.
    fn commit(
        &mut self,
        state: &mut State,
        next: Vec<Value>,
        frame: &[Target],
    ) -> Result<(), Halt> {
        let code = self.code;
        self.has_published = frame.iter().any(|&Target { variable: it, .. }| {
            !code.is_local[it]
                && self.world.known(&next[it]) != self.world.known(&state.variables[it])
        });
        let at_risk = code.guarantees.iter();
        let at_risk =
            at_risk.filter(|it| frame.iter().any(|target| it.1.contains(&target.variable)));
        let verdict = self.check(at_risk.map(|it| &it.0), &Scene { next: &next, ..state.scene(0) });
        state.variables = next;
        verdict
    }

    /// Runs the thread until it is about to take a step.
    fn go_on(&mut self, state: &mut State, mut at: usize) -> Result<(), Halt> {
        let mut has_looped = false;
        loop {
            let thread = &state.threads[at];
            let is_step = match &self.code.instructions[thread.position] {
                Instruction::Idle | Instruction::Write(..) | Instruction::Atomic { .. } => true,
                Instruction::Evaluate { reads, .. } => {
                    reads.iter().any(|it| it.is_shared && !thread.has(it.register))
                }
                Instruction::Check { is_immediate, .. } => !is_immediate,
                // Otherwise a loop that touches nothing would never give way.
                Instruction::Jump(to) => {
                    *to <= thread.position && std::mem::replace(&mut has_looped, true)
                }
                Instruction::Fork { .. } => state.has_children(at),
                Instruction::End => {
                    let Some(parent) = state.parent(at).filter(|&it| self.join(state, it)) else {
                        return Ok(());
                    };
                    at = parent;
                    continue;
                }
                Instruction::Unless(..) | Instruction::Choose(_) => false,
            };
            if is_step {
                return Ok(());
            } else if self.world.steps > self.world.last_step {
                return Err(Halt::Undecided);
            }
            self.execute(state, at)?;
        }
    }

    /// Lets a thread go on if all that it started have ended.
    fn join(&mut self, state: &mut State, parent: usize) -> bool {
        let Thread { position, depth, .. } = state.threads[parent];
        let Instruction::Fork { join, .. } = self.code.instructions[position] else { return false };
        let count = state.threads[parent + 1..].iter().take_while(|it| it.depth > depth).count();
        let children = parent + 1..parent + 1 + count;
        let is_over = state.threads[children.clone()].iter().all(|it| self.is_at_end(it));
        if is_over {
            state.threads.drain(children);
            self.jump(&mut state.threads[parent], join);
        }
        is_over
    }

    fn jump(&self, thread: &mut Thread, position: usize) {
        thread.position = position;
        thread.registers.retain(|it| self.code.live[position].contains(&it.0));
    }

    fn execute(&mut self, state: &mut State, at: usize) -> Result<(), Halt> {
        let (code, position) = (self.code, state.threads[at].position);
        let (instruction, mut to) = (&code.instructions[position], position + 1);
        self.world.steps += 1;
        if !matches!(instruction, Instruction::Jump(_) | Instruction::Choose(_)) {
            self.note(state, at, Deed::Advance);
        }
        match instruction {
            Instruction::Idle | Instruction::End => {}
            Instruction::Evaluate { reads, results } => {
                for read in reads.iter().filter(|it| !it.is_shared) {
                    self.assign(state, at, read.register, &read.value)?;
                }
                results.iter().try_for_each(|(into, it)| self.assign(state, at, *into, it))?;
            }
            Instruction::Write(target, value) => {
                let (mut next, scene) = (state.variables.clone(), state.scene(at));
                let value = self.world.evaluate(value, &scene);
                self.write(&mut next, target, value, &scene)?;
                self.commit(state, next, std::slice::from_ref(target))?;
            }
            Instruction::Atomic { frame, relation } => {
                let (mut next, scene) = (state.variables.clone(), state.scene(at));
                frame.iter().try_for_each(|target| self.reopen(&mut next, target, &scene))?;
                match self.world.assume(relation, &Scene { next: &next, ..scene }) {
                    Some(true) => self.commit(state, next, frame)?,
                    Some(false) => return Err(Halt::Waits),
                    None => return Err(Halt::Undecided),
                }
            }
            Instruction::Check { bindings, claims, .. } => {
                bindings.iter().try_for_each(|(into, it)| self.assign(state, at, *into, it))?;
                self.check(claims, &state.scene(at))?;
            }
            Instruction::Unless(condition, otherwise) => {
                if !self.world.truth(condition, &state.scene(at)).ok_or(Halt::Undecided)? {
                    to = *otherwise;
                }
            }
            Instruction::Jump(target) => to = *target,
            Instruction::Choose(entries) => {
                let option = self.world.choose(entries.len());
                self.note(state, at, Deed::Choose(option));
                to = entries[option];
            }
            Instruction::Fork { entries, each, .. } => return self.fork(state, at, entries, each),
        }
        self.jump(&mut state.threads[at], to);
        Ok(())
    }

    fn fork(
        &mut self,
        state: &mut State,
        at: usize,
        entries: &[usize],
        each: &Option<(usize, Formula)>,
    ) -> Result<(), Halt> {
        let starts = match each {
            None => Vec::from_iter(entries.iter().map(|&entry| (entry, None))),
            Some((index, set)) => match self.world.force(set, &state.scene(at)) {
                Value::Set(set) => {
                    set.iter().map(|it| (entries[0], Some((*index, it.clone())))).collect()
                }
                _ => return Err(Halt::Undecided),
            },
        };
        if state.threads.len() + starts.len() > THREADS {
            return Err(Halt::Undecided);
        }
        let parent = state.threads[at].clone();
        let children = Vec::from_iter(starts.into_iter().map(|(entry, index)| {
            let mut child = Thread { depth: parent.depth + 1, ..parent.clone() };
            index.into_iter().for_each(|(register, value)| child.set(register, value));
            self.jump(&mut child, entry);
            child
        }));
        // While the parent is parked, no child can join it, and the later ones move no earlier one.
        let count = children.len();
        state.threads.splice(at + 1..at + 1, children);
        state.threads[at].position = self.code.instructions.len() - 1;
        (1..=count).rev().try_for_each(|child| self.go_on(state, at + child))?;
        state.threads[at].position = parent.position;
        self.join(state, at);
        Ok(())
    }
}
