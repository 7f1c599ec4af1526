//! The assumptions and subproofs in scope.

use super::law::Law;
use crate::catalogue::spelling;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Locals {
    laws: Vec<Law>,
    /// By name, innermost last.
    positions: FxHashMap<String, Vec<usize>>,
}

impl Locals {
    pub fn iter(&self) -> std::slice::Iter<'_, Law> {
        self.laws.iter()
    }

    pub fn find(&self, name: &str) -> Option<&Law> {
        Some(&self.laws[*self.positions.get(&spelling(name))?.last()?])
    }

    pub fn push(&mut self, law: Law) {
        self.positions.entry(spelling(&law.name)).or_default().push(self.laws.len());
        self.laws.push(law);
    }

    pub fn truncate(&mut self, count: usize) {
        for law in self.laws.drain(count..) {
            self.positions.get_mut(&spelling(&law.name)).and_then(Vec::pop);
        }
    }
}
