//! Arrays, whose elements are chosen one at a time.

use super::{Array, Rest, Shape, Sort, Value, World};
use std::rc::Rc;

impl World<'_> {
    pub fn array(&self, value: &Value) -> Option<Rc<Array>> {
        match self.known(value) {
            Value::Array(array) => Some(array),
            Value::Open(open) => Some(Array { entries: Vec::new(), rest: Rest::Like(open) }.into()),
            _ => None,
        }
    }

    fn element_sort(&self, open: usize) -> Sort {
        let Shape::Array(element) = self.sort(open).shape() else { unreachable!("it is an array") };
        element
    }

    pub fn select(&mut self, whole: &Value, index: &Value) -> Value {
        let Some(array) = self.array(whole) else { return Value::Unknown };
        match (index, &array.rest) {
            (Value::Int(at), _) if let Some(element) = array.get(*at) => element.clone(),
            (Value::Int(_), Rest::All(element)) => element.clone(),
            (Value::Int(at), &Rest::Like(open)) => {
                let element = self.open(self.element_sort(open));
                let (entries, rest) = (vec![(*at, element.clone())], Rest::Like(self.opens.len()));
                self.open(self.sort(open));
                self.bind(open, Array { entries, rest }.into());
                element
            }
            (Value::Within(..), &Rest::Like(open)) => {
                self.close(open);
                self.select(whole, index)
            }
            (&Value::Within(low, high), Rest::All(element)) => {
                let mut inside = array.entries.iter().filter(|it| (low..=high).contains(&it.0));
                let is_uniform = inside.all(|it| self.known(&it.1) == self.known(element));
                if is_uniform { element.clone() } else { Value::Unknown }
            }
            _ => Value::Unknown,
        }
    }

    pub fn store(&mut self, whole: &Value, index: &Value, element: Value) -> Value {
        match (self.array(whole), index) {
            (Some(mut array), Value::Int(at)) if element.is_definite() => {
                Rc::make_mut(&mut array).set(*at, element);
                Value::Array(array)
            }
            _ => Value::Unknown,
        }
    }

    /// Decides that the elements of an open array are all the same outside the window.
    fn close(&mut self, open: usize) {
        let sort = self.element_sort(open);
        let entries = (self.window.0..=self.window.1).map(|at| (at, self.open(sort))).collect();
        let rest = Rest::All(self.open(sort));
        self.bind(open, Array { entries, rest }.into());
    }

    /// Pairs of elements that are all equal just if the arrays are.
    pub(super) fn element_pairs(&mut self, a: &Value, b: &Value) -> Option<Vec<[Value; 2]>> {
        let (left, right) = (self.array(a)?, self.array(b)?);
        let mut pairs = match (&left.rest, &right.rest) {
            (Rest::Like(a), Rest::Like(b)) if a == b => Vec::new(),
            (&Rest::Like(open), _) | (_, &Rest::Like(open)) => {
                self.close(open);
                return self.element_pairs(a, b);
            }
            (Rest::All(a), Rest::All(b)) => vec![[a.clone(), b.clone()]],
        };
        let only_right = right.entries.iter().filter(|it| left.get(it.0).is_none());
        for (at, _) in left.entries.iter().chain(only_right) {
            pairs.push([a, b].map(|whole| self.select(whole, &Value::Int(*at))));
        }
        self.steps += pairs.len();
        Some(pairs)
    }

    /// Whether the open value is a part of the other.
    pub(super) fn occurs(&self, open: usize, value: &Value) -> bool {
        match self.known(value) {
            Value::Open(other) => open == other,
            // The elements of an array are of another sort than it is.
            Value::Array(array) => array.rest == Rest::Like(open),
            _ => false,
        }
    }
}
