//! Unit propagation and clause learning. Every clause keeps the reason why it holds.

use rgcert_checker::rules::List;
use std::collections::VecDeque;
use std::ops::Not;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Lit(u32);

impl Lit {
    pub fn var(self) -> usize {
        (self.0 / 2) as usize
    }

    pub fn is_positive(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// This literal if `keep`, and otherwise its negation.
    pub fn signed(self, keep: bool) -> Self {
        if keep { self } else { !self }
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

pub type ClauseId = usize;

pub enum Source<Reason> {
    Given(Reason),
    /// If the clause is false, these propagations, in order, falsify `conflict`.
    Learned {
        propagations: Vec<(Lit, ClauseId)>,
        conflict: ClauseId,
    },
}

pub struct Clause<Reason> {
    /// The first two are watched.
    pub lits: List<Lit>,
    pub source: Source<Reason>,
}

#[derive(Clone, Default)]
struct Variable {
    value: Option<bool>,
    last_value: Option<bool>,
    level: usize,
    reason: Option<ClauseId>,
    activity: u64,
    seen: bool,
}

pub struct Sat<Reason> {
    pub clauses: Vec<Clause<Reason>>,
    /// The clauses visited since the caller last took this count.
    pub work: usize,
    variables: Vec<Variable>,
    watchers: Vec<List<ClauseId>>,
    unwatched: VecDeque<ClauseId>,
    trail: Vec<Lit>,
    propagated: usize,
    /// Where each decision stands in the trail.
    decisions: Vec<usize>,
    conflicts: u64,
}

impl<Reason> Sat<Reason> {
    pub fn new() -> Self {
        Self {
            clauses: Vec::new(),
            work: 0,
            variables: Vec::new(),
            watchers: Vec::new(),
            unwatched: VecDeque::new(),
            trail: Vec::new(),
            propagated: 0,
            decisions: Vec::new(),
            conflicts: 0,
        }
    }

    pub fn new_variable(&mut self) -> Lit {
        self.variables.push(Variable::default());
        self.watchers.extend([List::new(), List::new()]);
        Lit(self.watchers.len() as u32 - 2)
    }

    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.variables[lit.var()].value.map(|value| value == lit.is_positive())
    }

    /// The value that the literal had before the search last backtracked over it.
    pub fn last_value(&self, lit: Lit) -> Option<bool> {
        self.variables[lit.var()].last_value.map(|value| value == lit.is_positive())
    }

    /// Higher for a variable that took part in a more recent conflict.
    pub fn activity(&self, lit: Lit) -> u64 {
        self.variables[lit.var()].activity
    }

    /// The clause that propagated a true literal.
    pub fn reason(&self, lit: Lit) -> Option<ClauseId> {
        self.variables[lit.var()].reason
    }

    pub fn level(&self) -> usize {
        self.decisions.len()
    }

    fn level_of(&self, lit: Lit) -> usize {
        self.variables[lit.var()].level
    }

    /// Adds a clause at any point of the search. It takes effect in the next [`Sat::propagate`].
    pub fn add(&mut self, mut lits: List<Lit>, reason: Reason) {
        lits.sort_unstable();
        lits.dedup();
        if lits.windows(2).all(|pair| pair[0] != !pair[1]) {
            self.push(Clause { lits, source: Source::Given(reason) });
        }
    }

    fn push(&mut self, clause: Clause<Reason>) {
        self.unwatched.push_back(self.clauses.len());
        self.clauses.push(clause);
    }

    pub fn decide(&mut self, lit: Lit) {
        self.decisions.push(self.trail.len());
        self.assign(lit, None);
    }

    fn assign(&mut self, lit: Lit, reason: Option<ClauseId>) {
        let level = self.level();
        let variable = &mut self.variables[lit.var()];
        (variable.value, variable.level, variable.reason) =
            (Some(lit.is_positive()), level, reason);
        self.trail.push(lit);
    }

    pub fn backtrack(&mut self, level: usize) {
        let Some(&length) = self.decisions.get(level) else { return };
        for lit in self.trail.drain(length..) {
            let variable = &mut self.variables[lit.var()];
            variable.last_value = variable.value.take();
        }
        self.decisions.truncate(level);
        self.propagated = self.propagated.min(length);
    }

    /// Propagates and learns until no clause is unit or false, which may backtrack. Returns a
    /// clause that is false without any decision, if there is one.
    pub fn propagate(&mut self) -> Option<ClauseId> {
        loop {
            let conflict = if let Some(clause) = self.unwatched.pop_front() {
                self.watch(clause)
            } else if let Some(&lit) = self.trail.get(self.propagated) {
                self.propagated += 1;
                self.visit_watchers(!lit)
            } else {
                return None;
            };
            match conflict {
                Some(conflict) if self.level() == 0 => return Some(conflict),
                Some(conflict) => self.learn(conflict),
                None => {}
            }
        }
    }

    /// Goes back to the level at which a new clause would first have been unit or false.
    fn watch(&mut self, clause: ClauseId) -> Option<ClauseId> {
        let mut lits = std::mem::take(&mut self.clauses[clause].lits);
        lits.sort_by_key(|&lit| match self.value(lit) {
            Some(true) => (0, self.level_of(lit)),
            None => (1, 0),
            Some(false) => (2, usize::MAX - self.level_of(lit)),
        });
        let (first, second) = (lits.first().copied(), lits.get(1).copied());
        self.clauses[clause].lits = lits;
        if let Some((first, second)) = first.zip(second) {
            self.watchers[first.0 as usize].push(clause);
            self.watchers[second.0 as usize].push(clause);
            if self.value(second) != Some(false) {
                return None;
            }
        }
        let level = second.map_or(0, |lit| self.level_of(lit));
        if first.is_some_and(|lit| self.value(lit) == Some(true) && self.level_of(lit) <= level) {
            return None;
        }
        self.backtrack(level);
        match first {
            Some(lit) if self.value(lit).is_none() => self.assign(lit, Some(clause)),
            _ => return Some(clause),
        }
        None
    }

    fn visit_watchers(&mut self, falsified: Lit) -> Option<ClauseId> {
        let mut watchers = std::mem::take(&mut self.watchers[falsified.0 as usize]);
        let mut conflict = None;
        self.work += watchers.len();
        watchers.retain(|&mut clause| {
            if conflict.is_some() {
                return true;
            }
            if self.clauses[clause].lits[0] == falsified {
                self.clauses[clause].lits.swap(0, 1);
            }
            let lits = &self.clauses[clause].lits;
            let other = lits[0];
            if self.value(other) == Some(true) {
                return true;
            }
            if let Some(at) = (2..lits.len()).find(|&at| self.value(lits[at]) != Some(false)) {
                self.watchers[lits[at].0 as usize].push(clause);
                self.clauses[clause].lits.swap(1, at);
                return false;
            }
            match self.value(other) {
                None => self.assign(other, Some(clause)),
                Some(_) => conflict = Some(clause),
            }
            true
        });
        self.watchers[falsified.0 as usize] = watchers;
        conflict
    }

    /// Resolves back to the first literal of this level that alone leads to the conflict.
    fn learn(&mut self, conflict: ClauseId) {
        self.conflicts += 1;
        let (mut lits, mut propagations, mut touched) = (List::new(), Vec::new(), Vec::new());
        let (level, mut clause, mut unresolved) = (self.level(), conflict, 0);
        let mut trail = self.trail.iter().rev();
        loop {
            for &lit in &self.clauses[clause].lits {
                let variable = &mut self.variables[lit.var()];
                if !variable.seen && variable.level > 0 {
                    (variable.seen, variable.activity) = (true, self.conflicts);
                    touched.push(lit);
                    if variable.level == level { unresolved += 1 } else { lits.push(lit) }
                }
            }
            let Some(&lit) = trail.find(|lit| self.variables[lit.var()].seen) else { break };
            unresolved -= 1;
            match self.reason(lit) {
                Some(reason) if unresolved > 0 => clause = reason,
                _ => break lits.push(!lit),
            }
            propagations.push((lit, clause));
        }
        self.work += touched.len();
        touched.iter().for_each(|lit| self.variables[lit.var()].seen = false);
        propagations.reverse();
        self.backtrack(level - 1);
        self.push(Clause { lits, source: Source::Learned { propagations, conflict } });
    }
}
