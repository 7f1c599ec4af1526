//! A value for most nodes of one proof.

use super::Thm;
use std::ops::Index;

/// Neighbouring nodes lie together. A hash table would miss the cache on a long proof.
pub struct ByNode<T> {
    first: u32,
    values: Vec<Option<T>>,
}

impl<T> ByNode<T> {
    /// Has room for the nodes from the first to the last of these, which are in ascending order.
    pub fn spanning(nodes: &[Thm]) -> Self {
        let (first, end) =
            nodes.first().zip(nodes.last()).map_or((0, 0), |it| (it.0.0, it.1.0 + 1));
        Self { first, values: (first..end).map(|_| None).collect() }
    }

    pub fn get(&self, thm: Thm) -> Option<&T> {
        self.values.get(thm.0.checked_sub(self.first)? as usize)?.as_ref()
    }

    pub fn slot(&mut self, thm: Thm) -> &mut Option<T> {
        &mut self.values[(thm.0 - self.first) as usize]
    }
}

impl<T> Index<Thm> for ByNode<T> {
    type Output = T;

    fn index(&self, thm: Thm) -> &T {
        self.get(thm).expect("the node should have a value")
    }
}
