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

/// A large hash table misses the cache on every use. So a term is first looked for in a short list
/// that starts at its newest part, and only the rest go into the table.
#[derive(Clone, Debug, Default)]
pub(crate) struct Store {
    rows: Vec<Row>,
    others: FxHashMap<Term, TermId>,
}

/// The first term is a leaf and in no list, so 0 ends a list.
#[derive(Clone, Debug)]
#[repr(C)] // What a search reads lies together.
struct Row {
    first_parent: u32,
    next_sibling: u32,
    entry: Entry,
}

const LIST_LENGTH: usize = 16;

/// Where a new term is to be filed: in the list of this row, or in the table.
pub(crate) struct Vacancy(Option<usize>);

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
        let in_table = || self.others.get(&term).copied().ok_or(Vacancy(None));
        let newest = match term {
            Term::App(function, argument) => function.max(argument).0 as usize,
            Term::Lam(_, body) => body.0 as usize,
            _ => return in_table(),
        };
        let mut at = self.rows[newest].first_parent;
        for _ in 0..LIST_LENGTH {
            match &self.rows[at as usize] {
                _ if at == 0 => return Err(Vacancy(Some(newest))),
                row if row.entry.term == term => return Ok(TermId(at)),
                row => at = row.next_sibling,
            }
        }
        in_table()
    }

    /// Nothing may be added between finding the vacancy and filling it.
    #[inline(always)]
    pub fn add(&mut self, entry: Entry, vacancy: Vacancy) -> Result<TermId, Fault> {
        within(entry.depth.into(), TERM_DEPTH, "levels in a term")?;
        within(self.rows.len(), TERMS, "terms")?;
        let (id, mut next_sibling) = (TermId(self.rows.len() as u32), 0);
        match vacancy.0 {
            Some(part) => next_sibling = std::mem::replace(&mut self.rows[part].first_parent, id.0),
            None => drop(self.others.insert(entry.term, id)),
        }
        self.rows.push(Row { entry, first_parent: 0, next_sibling });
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
