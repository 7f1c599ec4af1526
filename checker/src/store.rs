//! Keeping each term, and each name, once.

use crate::limits::{TERM_DEPTH, TERMS, within};
use crate::{Fault, Term, TypeId};
use rustc_hash::FxHashMap;
use std::borrow::Borrow;
use std::collections::HashMap;
use std::hash::{BuildHasher, Hash, RandomState};

/// A term in one [`Terms`](crate::Terms). Its parts have smaller ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TermId(u32);

/// A term, with what would otherwise take a walk over it to find out.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Entry {
    pub term: Term,
    pub ty: TypeId,
    /// The number of its list of loose bound variables. The empty list has number 0.
    pub loose: u32,
    /// About how long it is when written out. It saturates.
    pub size: u32,
    pub depth: u16,
    /// Each free variable sets one bit, which others may share.
    pub free: u8,
    pub polymorphic: bool,
}

/// A large hash table misses the cache on every use. So a term that has parts is filed in a search
/// tree that hangs from its newest part, which was in use a moment ago.
#[derive(Clone, Debug, Default)]
pub(crate) struct Store {
    rows: Vec<Row>,
    leaves: FxHashMap<Term, TermId>,
}

#[derive(Clone, Debug)]
#[repr(C)] // What a search reads lies together.
struct Row {
    /// Its two branches in the tree that it is in, then the root of its own. The first term is a
    /// leaf and in no tree, so 0 stands for none.
    links: [u32; 3],
    entry: Entry,
}

const ROOT: u32 = 2;

/// Where a new term is to be filed: at this row and link, or among the leaves.
pub(crate) struct Vacancy(Option<(u32, u32)>);

impl Store {
    pub fn entry(&self, id: TermId) -> &Entry {
        &self.rows[id.0 as usize].entry
    }

    /// Growing step by step would copy the rows, and touch twice the memory.
    pub fn reserve(&mut self, rows: usize) {
        self.rows.reserve(rows.min(TERMS));
    }

    #[inline(always)]
    pub fn find(&self, term: Term) -> Result<TermId, Vacancy> {
        let (newest, key) = match term {
            Term::App(function, argument) => (function.max(argument), function.0 ^ argument.0),
            Term::Lam(from, body) => (body, from.0),
            _ => return self.leaves.get(&term).copied().ok_or(Vacancy(None)),
        };
        // At most three terms of a tree share a key, and an odd factor keeps different keys
        // different. So no file can make a tree deeper than 35.
        let (mut owner, mut link, mut turns) = (newest.0, ROOT, key.wrapping_mul(0x9e37_79b9));
        loop {
            match self.rows[owner as usize].links[link as usize] {
                0 => return Err(Vacancy(Some((owner, link)))),
                at if self.rows[at as usize].entry.term == term => return Ok(TermId(at)),
                at => (owner, link, turns) = (at, turns >> 31, turns << 1),
            }
        }
    }

    /// Nothing may be added between finding the vacancy and filling it.
    #[inline(always)]
    pub fn add(&mut self, entry: Entry, vacancy: Vacancy) -> Result<TermId, Fault> {
        within(entry.depth.into(), TERM_DEPTH, "levels in a term")?;
        within(self.rows.len(), TERMS, "terms")?;
        let id = TermId(self.rows.len() as u32);
        match vacancy.0 {
            Some((owner, link)) => self.rows[owner as usize].links[link as usize] = id.0,
            None => drop(self.leaves.insert(entry.term, id)),
        }
        self.rows.push(Row { entry, links: [0; 3] });
        Ok(id)
    }
}

/// Numbers each distinct value. The default hasher is keyed, so a file cannot make names collide.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pool<T, Hasher = RandomState> {
    pub values: Vec<T>,
    numbers: HashMap<T, u32, Hasher>,
}

impl<T: Clone + Eq + Hash, Hasher: BuildHasher> Pool<T, Hasher> {
    pub fn number(&mut self, value: T) -> u32 {
        *self.numbers.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() as u32 - 1
        })
    }

    pub fn find<Key: Eq + Hash + ?Sized>(&self, key: &Key) -> Option<u32>
    where
        T: Borrow<Key>,
    {
        self.numbers.get(key).copied()
    }
}
