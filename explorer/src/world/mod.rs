//! Evaluating formulas while values are still being chosen.
//!
//! A variable starts open, and so does one that the environment may have changed. It gets a value when
//! an evaluation depends on it. Every such choice is recorded, and the caller repeats its work until
//! all have been tried. What is true or false with some values open is so for any choice of them.

mod arithmetic;
mod arrays;
mod evaluate;
mod logic;
mod value;

pub use evaluate::Scene;
pub use value::{Array, Rest, Shape, Sort, Value};

use crate::formula::Formula;

/// The most candidates for the elements of an open set.
const SET_ELEMENTS: usize = 12;

pub struct World<'a> {
    functions: &'a [Formula],
    /// The integers to choose from, the simplest first.
    integers: Vec<i64>,
    /// The indices at which arrays can differ, and the integers that a quantifier tries one by one.
    window: (i64, i64),
    opens: Vec<Open>,
    /// The open values that have been given one, in that order.
    trail: Vec<usize>,
    /// For each choice of the attempt at hand: the option taken, and how many there are.
    choices: Vec<(usize, usize)>,
    choices_made: usize,
    bound: Vec<Value>,
    calls: usize,
    pub steps: usize,
    /// From this many steps on, everything is unknown.
    pub last_step: usize,
}

struct Open {
    sort: Sort,
    value: Option<Value>,
    /// What the variable held before the step at hand, which is worth trying whatever the range.
    former: Option<Value>,
}

/// A point to which [`World::undo`] can return.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    opens: usize,
    trail: usize,
}

impl<'a> World<'a> {
    pub fn new(functions: &'a [Formula], integers: Vec<i64>, window: (i64, i64)) -> Self {
        let (opens, trail, choices, bound) = Default::default();
        let (choices_made, calls, steps, last_step) = (0, 0, 0, usize::MAX);
        Self {
            functions,
            integers,
            window,
            opens,
            trail,
            choices,
            choices_made,
            bound,
            calls,
            steps,
            last_step,
        }
    }

    pub fn open(&mut self, sort: Sort) -> Value {
        self.successor(sort, None)
    }

    /// An open value for a variable that has held `former`.
    pub fn successor(&mut self, sort: Sort, former: Option<Value>) -> Value {
        self.opens.push(Open { sort, value: None, former });
        Value::Open(self.opens.len() - 1)
    }

    pub fn sort(&self, open: usize) -> Sort {
        self.opens[open].sort
    }

    pub fn bind(&mut self, open: usize, value: Value) {
        self.opens[open].value = Some(value);
        self.trail.push(open);
    }

    pub fn mark(&self) -> Mark {
        Mark { opens: self.opens.len(), trail: self.trail.len() }
    }

    pub fn undo(&mut self, mark: Mark) {
        self.trail.drain(mark.trail..).for_each(|open| self.opens[open].value = None);
        self.opens.truncate(mark.opens);
    }

    /// Between steps, so that a state behaves as it does when it has been stored.
    pub fn forget_former_values(&mut self) {
        self.opens.iter_mut().for_each(|open| open.former = None);
    }

    /// One of `count` options, of which there is at least one.
    pub fn choose(&mut self, count: usize) -> usize {
        if self.choices_made == self.choices.len() {
            self.choices.push((0, count));
        }
        self.choices_made += 1;
        self.choices[self.choices_made - 1].0
    }

    /// Prepares the next attempt, if some choices have not been tried together.
    pub fn choose_otherwise(&mut self) -> bool {
        self.choices_made = 0;
        while let Some((taken, count)) = self.choices.pop() {
            if taken + 1 < count {
                self.choices.push((taken + 1, count));
                return true;
            }
        }
        false
    }

    pub fn forget_choices(&mut self) {
        self.choices.clear();
        self.choices_made = 0;
    }

    /// The value, with what has been chosen so far put in at its top.
    pub fn known(&self, value: &Value) -> Value {
        match value {
            Value::Open(open) => match &self.opens[*open].value {
                Some(chosen) => self.known(chosen),
                None => value.clone(),
            },
            Value::Array(array) => match array.rest {
                Rest::Like(open) if self.opens[open].value.is_some() => {
                    let Some(mut whole) = self.array(&Value::Open(open)) else {
                        return Value::Unknown;
                    };
                    let changed = std::rc::Rc::make_mut(&mut whole);
                    array.entries.iter().for_each(|(at, it)| changed.set(*at, it.clone()));
                    Value::Array(whole)
                }
                _ => value.clone(),
            },
            _ => value.clone(),
        }
    }

    /// The value, which is chosen now if it is open and not an array.
    pub fn chosen(&mut self, value: Value) -> Value {
        let Value::Open(_) = value else { return value };
        let value = self.known(&value);
        let Value::Open(open) = value else { return value };
        let former = self.opens[open].former.as_ref().map(|it| self.known(it));
        let choice = match self.sort(open).shape() {
            Shape::Bool => Value::Bool(self.choose(2) == 1),
            Shape::Int => Value::Int(self.choose_integer(former)),
            Shape::Set(element) => self.choose_set(element, former),
            Shape::Array(_) => return value,
        };
        self.bind(open, choice.clone());
        choice
    }

    fn choose_integer(&mut self, former: Option<Value>) -> i64 {
        let near = match former {
            Some(Value::Int(it)) if !self.integers.contains(&it) => {
                &[it, it.saturating_add(1), it.saturating_sub(1)][..]
            }
            _ => &[],
        };
        let at = self.choose(near.len() + self.integers.len());
        near.get(at).copied().unwrap_or_else(|| self.integers[at - near.len()])
    }

    fn choose_set(&mut self, element: Sort, former: Option<Value>) -> Value {
        let mut candidates = match element.shape() {
            Shape::Bool => vec![Value::Bool(false), Value::Bool(true)],
            Shape::Int => {
                self.integers.iter().take(SET_ELEMENTS).map(|&it| Value::Int(it)).collect()
            }
            Shape::Set(_) => vec![element.simplest()],
            Shape::Array(_) => Vec::new(),
        };
        if let Some(Value::Set(former)) = former {
            candidates.extend(former.iter().cloned());
        }
        candidates.sort();
        candidates.dedup();
        candidates.retain(|_| self.choose(2) == 1);
        Value::Set(candidates.into())
    }
}
