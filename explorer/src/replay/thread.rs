//! A thread of the replay: the code that it has yet to run.

use crate::program::{Code, Site};
use crate::run::Actor;
use rgcert_checker::TermId;
use rgcert_solver::Value;
use std::collections::BTreeMap;

#[derive(Clone)]
pub struct Thread<'a> {
    pub path: Vec<(usize, String)>,
    /// The last runs first. The flag is set on a loop whose first part has been run.
    pub pending: Vec<(&'a Code, bool)>,
    pub values: BTreeMap<TermId, Value>,
    /// The positions of the reads that have been made for the evaluation at hand.
    pub reads: Vec<usize>,
    pub children: Vec<Thread<'a>>,
    /// Of the last statement or loop that it has come to.
    pub site: Site,
}

impl<'a> Thread<'a> {
    pub fn new(code: &'a Code, site: Site) -> Self {
        let (path, values, reads, children) = Default::default();
        Self { path, pending: vec![(code, false)], values, reads, children, site }
    }

    pub fn actor(&self) -> Actor {
        Actor::Thread(self.path.clone())
    }

    /// Starts a thread, which knows what this one does.
    pub fn spawn(&mut self, name: String, code: &'a Code) -> &mut Self {
        let path = [&self.path[..], &[(self.children.len(), name)]].concat();
        self.children.push(Self {
            path,
            values: self.values.clone(),
            ..Self::new(code, self.site)
        });
        self.children.last_mut().expect("it was just added")
    }

    /// Opens sequences and loops, and forgets the threads of a `∥` that has ended.
    pub fn tidy(&mut self) {
        self.children.iter_mut().for_each(Self::tidy);
        if self.children.iter().all(Self::has_ended) {
            self.children.clear();
        }
        while let Some(&(code, is_due)) = self.pending.last() {
            match code {
                Code::Sequence(parts) => {
                    self.pending.pop();
                    self.pending.extend(parts.iter().rev().map(|part| (part, false)));
                }
                Code::Loop(_, _, parts) if !is_due => {
                    self.pending.pop();
                    self.pending.extend([(code, true), (&parts[0], false)]);
                }
                Code::Do(site, _) | Code::Loop(site, ..) => return self.site = *site,
                _ => return,
            }
        }
    }

    pub fn has_ended(&self) -> bool {
        self.pending.is_empty() && self.children.is_empty()
    }

    /// The thread at the path, if it can run.
    pub fn find(&mut self, path: &[usize]) -> Option<&mut Self> {
        match path.split_first() {
            Some((&first, rest)) => self.children.get_mut(first)?.find(rest),
            None => Some(self).filter(|it| it.children.is_empty() && !it.has_ended()),
        }
    }

    /// Those that have not ended and wait for no other.
    pub fn running(&self) -> Vec<&Self> {
        match &self.children[..] {
            [] => Vec::from_iter((!self.has_ended()).then_some(self)),
            children => children.iter().flat_map(Self::running).collect(),
        }
    }

    /// Whether the two will do the same from here on.
    pub fn is_like(&self, other: &Self) -> bool {
        let places = |it: &Self| {
            Vec::from_iter(it.pending.iter().map(|it| (std::ptr::from_ref(it.0), it.1)))
        };
        (places(self), &self.reads, &self.values) == (places(other), &other.reads, &other.values)
            && self.children.len() == other.children.len()
            && self.children.iter().zip(&other.children).all(|(a, b)| a.is_like(b))
    }
}
