//! Visiting the states breadth first.

mod cycles;
mod encoding;
mod retrace;

use crate::bounds::{Bounds, Coverage, End};
use crate::instructions::Compiled;
use crate::machine::{Halt, Machine, Move, State};
use crate::witness::{Ending, Witness};
use crate::world::Mark;
use cycles::{Edge, Graph};
use encoding::{Encoder, decode};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// The bytes that a state takes besides its encoding, and those of an edge, with room to grow.
const STATE_BYTES: usize = 88;
const EDGE_BYTES: usize = 28;
/// The steps that copying and storing a state count for, besides one for every few bytes.
const MOVE_STEPS: usize = 10;
/// The most steps for one move. What takes longer is not known.
const STEPS_PER_MOVE: usize = 200_000;
const STEPS_PER_REPORT: usize = 1 << 18;
/// The most numerals of a program that are tried as values.
const NUMERALS: usize = 6;

pub struct Searched {
    pub wrong: Option<Witness>,
    pub deadlock: Option<Witness>,
    pub coverage: Coverage,
}

struct Search<'a> {
    machine: Machine<'a>,
    bounds: &'a Bounds,
    /// Each with the position of the one that it was first reached from. The first is before the start.
    states: IndexMap<Box<[u8]>, u32, FxBuildHasher>,
    /// It is kept only if a cycle or a deadlock is to be found.
    graph: Option<Graph>,
    encoder: Encoder,
    memory: usize,
    /// How many states have had all their moves tried, and the length of the runs to those.
    expanded: usize,
    depth: usize,
}

pub fn search(code: &Compiled, bounds: &Bounds, progress: crate::Progress) -> Searched {
    let mut values = Vec::from_iter(bounds.values.clone());
    if bounds.with_numerals {
        let numerals = code.names.numerals.iter().filter(|it| *it >= bounds.values.end());
        let numerals = numerals.take(NUMERALS).filter(|&&it| it < i64::MAX);
        values.extend(numerals.flat_map(|it| [it - 1, *it, it + 1]));
        values.sort_unstable();
        values.dedup();
    }
    let can_deadlock =
        code.interfered.is_empty() && !code.must_end && (code.has_loop || code.can_wait);
    let can_cycle = code.must_end && code.has_loop;
    let mut search = Search {
        machine: Machine::new(code, bounds, &values),
        graph: (can_cycle || can_deadlock).then(Graph::default),
        states: IndexMap::default(),
        encoder: Encoder::default(),
        bounds,
        memory: 0,
        expanded: 0,
        depth: 0,
    };
    search.reach(0, &State::default());
    let mut end = search.visit_all(progress);
    let (is_undecided, mut wrong, mut deadlock) = (search.machine.is_undecided, None, None);
    let (graph, is_found) = (search.graph.take().unwrap_or_default(), end == End::Found);
    if is_found {
        wrong = search.retrace(&search.path_to(search.expanded), Ending::Broken);
    } else if can_cycle && let Some(cycle) = cycles::endless(&graph) {
        let stem = search.path_to(cycle[0]);
        let ending = Ending::Cycle(stem.len() - 1);
        wrong = search.retrace(&[&stem, &cycle[1..]].concat(), ending);
        end = End::Found;
    } else if can_deadlock && let Some(stuck) = cycles::deadlock(&graph, search.expanded) {
        deadlock = search.retrace(&search.path_to(stuck), Ending::Deadlock);
    }
    let coverage = Coverage {
        states: search.states.len() - 1,
        depth: search.depth.saturating_sub(1),
        is_unconfirmed: end == End::Found && wrong.is_none(),
        values,
        end,
        is_undecided,
    };
    Searched { wrong, deadlock, coverage }
}

impl Search<'_> {
    fn visit_all(&mut self, progress: crate::Progress) -> End {
        let (mut level_end, mut reported, mut moves) = (1, 0, Vec::new());
        let end = loop {
            if self.expanded == self.states.len() {
                break End::Exhausted;
            } else if self.expanded == level_end {
                (self.depth, level_end) = (self.depth + 1, self.states.len());
                if self.depth > self.bounds.depth {
                    break End::Depth;
                }
            }
            if let Err(end) = self.expand(&mut moves) {
                break end;
            }
            self.expanded += 1;
            let steps = self.machine.world.steps;
            if steps - reported > STEPS_PER_REPORT
                && progress(steps - std::mem::replace(&mut reported, steps)).is_break()
            {
                break End::Steps;
            }
        };
        let _ = progress(self.bounds.steps.saturating_sub(reported));
        end
    }

    fn expand(&mut self, moves: &mut Vec<Move>) -> Result<(), End> {
        let from = self.expanded;
        self.machine.world.undo(Mark::default());
        let bytes = self.states.get_index(from).expect("it has been reached").0;
        let state = decode(&mut self.machine.world, bytes);
        let mark = self.machine.world.mark();
        self.machine.moves(&state, moves);
        if from == 0 || self.machine.has_ended(&state) {
            self.connect(from, from, Edge::Escape);
        }
        for &chosen in moves.iter() {
            loop {
                match self.attempt(&state, chosen) {
                    (next, Ok(())) => {
                        let edge = match chosen {
                            Move::Start | Move::Environment => Edge::Passive,
                            _ if self.machine.has_published => Edge::Public,
                            _ => Edge::Private,
                        };
                        let to = self.reach(from, &next);
                        self.connect(from, to, edge);
                    }
                    (_, Err(Halt::Broken)) => return Err(End::Found),
                    // With the values that make it wait, the state may be a deadlock.
                    (_, Err(Halt::Waits)) if self.graph.is_some() => {
                        let to = self.reach(from, &state);
                        self.connect(from, to, Edge::Passive);
                    }
                    (_, Err(Halt::Undecided)) => {
                        self.machine.is_undecided = true;
                        self.connect(from, from, Edge::Escape);
                    }
                    (_, Err(Halt::Waits | Halt::Impossible)) => {}
                }
                self.machine.world.undo(mark);
                if self.machine.world.steps > self.bounds.steps {
                    return Err(End::Steps);
                } else if self.memory > self.bounds.memory {
                    return Err(End::Memory);
                } else if !self.machine.world.choose_otherwise() {
                    break;
                }
            }
        }
        Ok(())
    }

    fn attempt(&mut self, state: &State, chosen: Move) -> (State, Result<(), Halt>) {
        let (mut next, world) = (state.clone(), &mut self.machine.world);
        world.steps += MOVE_STEPS + state.variables.len();
        world.last_step = world.steps.saturating_add(STEPS_PER_MOVE);
        let result = self.machine.make(&mut next, chosen);
        (next, result)
    }

    /// The position of the state, which is stored if it is new.
    fn reach(&mut self, from: usize, state: &State) -> usize {
        let bytes = self.encoder.encode(&self.machine.world, state);
        self.machine.world.steps += bytes.len() / 2;
        self.states.get_index_of(bytes).unwrap_or_else(|| {
            self.memory += bytes.len() + STATE_BYTES;
            self.graph.iter_mut().for_each(|graph| _ = graph.add_node(()));
            self.states.insert_full(bytes.into(), from as u32).0
        })
    }

    fn connect(&mut self, from: usize, to: usize, edge: Edge) {
        if let Some(graph) = self.graph.as_mut().filter(|_| from != to || edge != Edge::Passive) {
            graph.add_edge((from as u32).into(), (to as u32).into(), edge);
            self.memory += EDGE_BYTES;
        }
    }

    /// The states of a shortest run to this one, from its start.
    fn path_to(&self, state: usize) -> Vec<usize> {
        let back = std::iter::successors(Some(state), |&it| Some(self.states[it] as usize));
        let mut path = Vec::from_iter(back.take_while(|&it| it != 0));
        path.reverse();
        path
    }
}
