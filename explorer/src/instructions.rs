//! A program as a list of instructions, so that a thread is a position and a few registers.

use crate::formula::{Formula, Moment, Node, Operator, Translator};
use crate::program::{Basic, Claim, Code, Place, Program};
use crate::world::Sort;
use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::Builder;
use std::collections::BTreeSet;

const STEP: [Moment; 2] = [Moment::Now, Moment::Next];

pub struct Compiled<'a> {
    pub names: Translator<'a>,
    /// Of each variable. It is `None` if the type is too deeply nested.
    pub sorts: Vec<Option<Sort>>,
    pub is_local: Vec<bool>,
    pub instructions: Vec<Instruction>,
    /// For each instruction, the registers that can still be needed there.
    pub live: Vec<BTreeSet<usize>>,
    /// With what always holds.
    pub requires: Vec<Formula>,
    /// The variables that the environment can change, and what holds of its steps besides.
    pub interfered: Vec<usize>,
    pub relies: Vec<Formula>,
    /// What must hold of a step, each with the variables whose change can break it.
    pub guarantees: Vec<(Formula, BTreeSet<usize>)>,
    /// What must hold for a step that changes nothing to be allowed.
    pub stutters: Vec<Formula>,
    pub ensures: Vec<Formula>,
    pub must_end: bool,
    pub has_loop: bool,
    pub can_wait: bool,
}

pub struct Target {
    pub variable: usize,
    pub index: Option<Formula>,
}

pub struct Read {
    pub register: usize,
    pub value: Formula,
    /// Whether somebody else can change it. Otherwise it makes no difference when it is read.
    pub is_shared: bool,
}

pub enum Instruction {
    Idle,
    Evaluate {
        reads: Vec<Read>,
        results: Vec<(usize, Formula)>,
    },
    Write(Target, Formula),
    Atomic {
        frame: Vec<Target>,
        relation: Formula,
    },
    Check {
        bindings: Vec<(usize, Formula)>,
        claims: Vec<Formula>,
        is_immediate: bool,
    },
    /// Goes on if the condition holds, and otherwise to the position.
    Unless(Formula, usize),
    Jump(usize),
    Choose(Vec<usize>),
    /// Starts a thread at each entry, or with `each`, one for each element of a set.
    Fork {
        entries: Vec<usize>,
        each: Option<(usize, Formula)>,
        join: usize,
    },
    End,
}

/// What the threads beside the code at hand can write. With an index, they are those of an indexed
/// `∥`, and each writes only the element that its own value of that free variable picks.
type Rivals = Vec<(TermId, Option<TermId>)>;

impl<'a> Compiled<'a> {
    pub fn new(builder: &'a Builder, program: &Program) -> Self {
        let mut names = Translator::new(builder, program.start, program.terms());
        let types = &builder.terms.types;
        let sort = |&variable: &TermId| match types.get(builder.terms.type_of(variable)) {
            Type::Fun(_, ty) => Sort::of(types, ty),
            _ => None,
        };
        let mut at = |terms: &[TermId], states: &[Moment]| {
            Vec::from_iter(terms.iter().flat_map(|&it| names.formula(it, states).conjuncts()))
        };
        let terms = |claims: &[Claim]| Vec::from_iter(claims.iter().map(|it| it.term));
        let (always, guaranteed) = (terms(&program.always), terms(&program.guarantees));
        let requires = at(&[&program.requires[..], &always].concat(), &[Moment::Now]);
        let kept = at(&always, &[Moment::Next]);
        let mut relies = at(program.relies.as_deref().unwrap_or_default(), &STEP);
        let guarantees = [at(&guaranteed, &STEP), kept.clone()].concat();
        let stutters = at(&guaranteed, &[Moment::Now; 2]);
        let ensures = at(&terms(&program.ensures), &[Moment::Start, Moment::Now]);

        let count = names.variables.len();
        let mut interfered = Vec::from_iter((0..count).filter(|_| program.relies.is_some()));
        relies.retain(|rely| {
            left_alone(rely).inspect(|variable| interfered.retain(|it| it != variable)).is_none()
        });
        relies.extend(kept);
        let with_variables = |claim: Formula| {
            let mut variables = BTreeSet::new();
            claim.walk(&mut |node| match node {
                Node::Next(variable) => drop(variables.insert(*variable)),
                Node::Call(..) => variables.extend(0..count),
                _ => {}
            });
            (claim, variables)
        };
        let rivals = interfered.iter().map(|&it| (names.variables[it], None)).collect();
        let mut compiled = Self {
            sorts: names.variables.iter().map(sort).collect(),
            is_local: names.variables.iter().map(|it| program.locals.contains(it)).collect(),
            guarantees: guarantees.into_iter().map(with_variables).collect(),
            instructions: Vec::new(),
            live: Vec::new(),
            must_end: program.must_end,
            has_loop: false,
            can_wait: false,
            names,
            requires,
            interfered,
            relies,
            stutters,
            ensures,
        };
        compiled.code(&program.code, &rivals);
        compiled.instructions.push(Instruction::End);
        compiled.save_states();
        compiled.live = compiled.liveness();
        compiled
    }

    /// Leaves room for an instruction that needs later positions.
    fn reserve(&mut self) -> usize {
        self.instructions.push(Instruction::End);
        self.instructions.len() - 1
    }

    fn code(&mut self, code: &Code, rivals: &Rivals) {
        match code {
            Code::Sequence(parts) => parts.iter().for_each(|part| self.code(part, rivals)),
            Code::Do(_, basic) => {
                let instruction = self.basic(basic, rivals);
                self.instructions.push(instruction);
            }
            Code::If(condition, branches) => {
                let (condition, test) = (self.names.formula(*condition, &[]), self.reserve());
                self.code(&branches[0], rivals);
                let jump = self.reserve();
                self.code(&branches[1], rivals);
                self.instructions[test] = Instruction::Unless(condition, jump + 1);
                self.instructions[jump] = Instruction::Jump(self.instructions.len());
            }
            Code::Loop(_, condition, parts) => {
                let head = self.instructions.len();
                self.code(&parts[0], rivals);
                let (condition, test) = (self.names.formula(*condition, &[]), self.reserve());
                self.code(&parts[1], rivals);
                self.instructions.push(Instruction::Jump(head));
                self.instructions[test] = Instruction::Unless(condition, self.instructions.len());
                self.has_loop = true;
            }
            Code::Choice(options) => {
                let (choice, mut entries, mut jumps) = (self.reserve(), Vec::new(), Vec::new());
                for option in options {
                    entries.push(self.instructions.len());
                    self.code(option, rivals);
                    jumps.push(self.reserve());
                }
                let end = self.instructions.len();
                jumps.into_iter().for_each(|at| self.instructions[at] = Instruction::Jump(end));
                self.instructions[choice] = Instruction::Choose(entries);
            }
            Code::Parallel(threads) => {
                let (fork, mut entries) = (self.reserve(), Vec::new());
                let writes = Vec::from_iter(threads.iter().map(|it| self.writes(it)));
                for (at, thread) in threads.iter().enumerate() {
                    let others = writes[..at].iter().chain(&writes[at + 1..]).flatten();
                    let others = others.map(|place| (place.variable, None));
                    entries.push(self.instructions.len());
                    self.code(thread, &rivals.iter().copied().chain(others).collect());
                    self.instructions.push(Instruction::End);
                }
                let join = self.instructions.len();
                self.instructions[fork] = Instruction::Fork { entries, each: None, join };
            }
            Code::Threads { index, set, body } => {
                let (fork, set) = (self.reserve(), self.names.formula(*set, &[]));
                let each = Some((self.names.register(*index), set));
                let others = self.writes(body).into_iter();
                let others = others.map(|it| (it.variable, it.index.filter(|it| it == index)));
                self.code(body, &rivals.iter().copied().chain(others).collect());
                let join = self.reserve() + 1;
                self.instructions[fork] = Instruction::Fork { entries: vec![fork + 1], each, join };
            }
        }
    }

    fn everything(&self) -> Vec<Place> {
        self.names.variables.iter().map(|&variable| Place { variable, index: None }).collect()
    }

    fn writes(&self, code: &Code) -> Vec<Place> {
        let mut places = Vec::new();
        code.walk(&mut |code| match code {
            Code::Do(_, Basic::Write(place, _)) => places.push(*place),
            Code::Do(_, Basic::Atomic { frame, .. }) => {
                places.extend(frame.clone().unwrap_or_else(|| self.everything()));
            }
            _ => {}
        });
        places
    }

    fn target(&mut self, place: &Place) -> Target {
        let variable = self.names.position(place.variable).expect("the program mentions it");
        Target { variable, index: place.index.map(|it| self.names.formula(it, &[])) }
    }

    fn basic(&mut self, basic: &Basic, rivals: &Rivals) -> Instruction {
        match basic {
            Basic::Idle => Instruction::Idle,
            Basic::Evaluate { reads, results } => {
                let read = |(into, place): &(TermId, Place)| {
                    let Target { variable, index } = self.target(place);
                    let mut value = Formula::from(Node::Now(variable));
                    if let Some(index) = index {
                        value = Formula::apply(Operator::Select, [value, index]);
                    }
                    let is_shared = rivals.iter().any(|&(variable, index)| {
                        variable == place.variable && (index.is_none() || index != place.index)
                    });
                    Read { register: self.names.register(*into), value, is_shared }
                };
                let reads = reads.iter().map(read).collect();
                Instruction::Evaluate { reads, results: self.bindings(results, &[]) }
            }
            Basic::Write(place, value) => {
                Instruction::Write(self.target(place), self.names.formula(*value, &[]))
            }
            Basic::Atomic { frame, relation } => {
                let frame = frame.clone().unwrap_or_else(|| self.everything());
                let frame = frame.iter().map(|place| self.target(place)).collect();
                self.can_wait = true;
                Instruction::Atomic { frame, relation: self.names.formula(*relation, &STEP) }
            }
            Basic::Check { bindings, claims, is_immediate } => {
                let bindings = self.bindings(bindings, &[Moment::Now]);
                let claims = claims.iter().map(|it| self.names.formula(it.term, &[Moment::Now]));
                Instruction::Check {
                    bindings,
                    claims: claims.collect(),
                    is_immediate: *is_immediate,
                }
            }
        }
    }

    fn bindings(&mut self, pairs: &[(TermId, TermId)], states: &[Moment]) -> Vec<(usize, Formula)> {
        let binding = |&(variable, term): &(TermId, TermId)| {
            let value = self.names.formula(term, states);
            (self.names.register(variable), value)
        };
        pairs.iter().map(binding).collect()
    }

    /// Where code keeps a state, it keeps only the variables that are later read in it.
    fn save_states(&mut self) {
        let (registers, terms) = (&self.names.registers, &self.names.builder.terms);
        let parts = |(register, value): (usize, Formula)| {
            let state = registers[register].0;
            if terms.type_of(state) != TypeId::STATE {
                return vec![(register, value)];
            }
            let own = registers.iter().enumerate().filter(|(_, it)| it.0 == state);
            own.filter_map(|(at, it)| Some((at, Node::Now(it.1?).into()))).collect()
        };
        for instruction in &mut self.instructions {
            if let Instruction::Check { bindings, .. } = instruction {
                *bindings = bindings.drain(..).flat_map(parts).collect();
            }
        }
    }

    fn liveness(&self) -> Vec<BTreeSet<usize>> {
        let flow = |(at, it): (usize, &Instruction)| it.flow(at, &self.names.functions);
        let flows = Vec::from_iter(self.instructions.iter().enumerate().map(flow));
        let mut live = vec![BTreeSet::new(); flows.len()];
        loop {
            let mut is_settled = true;
            for (at, Flow { used, assigned, next }) in flows.iter().enumerate().rev() {
                let needed = next.iter().flat_map(|&it| &live[it]).chain(used);
                let needed =
                    BTreeSet::from_iter(needed.filter(|it| !assigned.contains(it)).copied());
                is_settled &= needed == live[at];
                live[at] = needed;
            }
            if is_settled {
                return live;
            }
        }
    }
}

/// The variable, if the rely is `x' = x`.
fn left_alone(rely: &Formula) -> Option<usize> {
    let Node::Apply(Operator::Equal, sides) = &*rely.node else { return None };
    match (&*sides[0].node, &*sides[1].node) {
        (Node::Next(a), Node::Now(b)) | (Node::Now(a), Node::Next(b)) if a == b => Some(*a),
        _ => None,
    }
}

/// The registers that an instruction uses and assigns, and the positions that can follow it.
struct Flow {
    used: Vec<usize>,
    assigned: Vec<usize>,
    next: Vec<usize>,
}

impl Instruction {
    fn flow(&self, at: usize, functions: &[Formula]) -> Flow {
        let (mut formulas, mut assigned, mut next) = (Vec::new(), Vec::new(), vec![at + 1]);
        match self {
            Self::Idle => {}
            Self::Evaluate { reads, results } => {
                formulas
                    .extend(reads.iter().map(|it| &it.value).chain(results.iter().map(|it| &it.1)));
                assigned.extend(
                    reads.iter().map(|it| it.register).chain(results.iter().map(|it| it.0)),
                );
            }
            Self::Write(target, value) => formulas.extend(target.index.iter().chain([value])),
            Self::Atomic { frame, relation } => {
                formulas.extend(frame.iter().flat_map(|it| &it.index).chain([relation]));
            }
            Self::Check { bindings, claims, .. } => {
                formulas.extend(bindings.iter().map(|it| &it.1).chain(claims));
                assigned.extend(bindings.iter().map(|it| it.0));
            }
            Self::Unless(condition, otherwise) => {
                formulas.push(condition);
                next.push(*otherwise);
            }
            Self::Jump(to) => next = vec![*to],
            Self::Choose(entries) => next.clone_from(entries),
            Self::Fork { entries, each, join } => {
                formulas.extend(each.iter().map(|it| &it.1));
                assigned.extend(each.iter().map(|it| it.0));
                next = [&entries[..], &[*join]].concat();
            }
            Self::End => next.clear(),
        }
        let (mut used, mut called) = (Vec::new(), BTreeSet::new());
        while let Some(formula) = formulas.pop() {
            formula.walk(&mut |node| match *node {
                Node::Register(register) => used.push(register),
                Node::Call(it, _) if called.insert(it) => formulas.push(&functions[it]),
                _ => {}
            });
        }
        Flow { used, assigned, next }
    }
}
