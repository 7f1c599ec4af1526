//! Values, of which parts may still be open.

use rgcert_checker::{Type, TypeId, Types};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Bool(bool),
    Int(i64),
    /// In ascending order, with nothing open in it.
    Set(Rc<Vec<Value>>),
    Array(Rc<Array>),
    /// One value, that nothing has depended on so far.
    Open(usize),
    /// Any integer of an interval, under a quantifier. The ends of `i64` stand for infinity.
    Within(i64, i64),
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Array {
    /// By ascending index.
    pub entries: Vec<(i64, Value)>,
    pub rest: Rest,
}

/// The elements that an array does not list.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rest {
    /// They are those of an open array.
    Like(usize),
    All(Value),
}

impl Array {
    pub fn get(&self, index: i64) -> Option<&Value> {
        self.entries.binary_search_by_key(&index, |it| it.0).ok().map(|at| &self.entries[at].1)
    }

    pub fn set(&mut self, index: i64, value: Value) {
        match self.entries.binary_search_by_key(&index, |it| it.0) {
            Ok(at) => self.entries[at].1 = value,
            Err(at) => self.entries.insert(at, (index, value)),
        }
    }
}

impl From<Array> for Value {
    fn from(array: Array) -> Self {
        Self::Array(array.into())
    }
}

impl From<Option<bool>> for Value {
    fn from(truth: Option<bool>) -> Self {
        truth.map_or(Self::Unknown, Self::Bool)
    }
}

impl Value {
    /// Whether a variable can hold it.
    pub fn is_definite(&self) -> bool {
        !matches!(self, Self::Within(..) | Self::Unknown)
    }
}

/// The type of a value, as one number, so that a stored state can hold it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sort(pub u32);

pub enum Shape {
    Bool,
    Int,
    Set(Sort),
    Array(Sort),
}

impl Sort {
    pub fn of(types: &Types, ty: TypeId) -> Option<Self> {
        match types.get(ty) {
            Type::Bool => Some(Self(0)),
            Type::Int => Some(Self(1)),
            Type::Set(element) => Some(Self(Self::of(types, element)?.array()?.0 - 1)),
            Type::Array(element) => Self::of(types, element)?.array(),
            _ => None,
        }
    }

    pub fn array(self) -> Option<Self> {
        self.0.checked_mul(2)?.checked_add(3).map(Self)
    }

    pub fn shape(self) -> Shape {
        match self.0 {
            0 => Shape::Bool,
            1 => Shape::Int,
            code if code % 2 == 0 => Shape::Set(Self(code / 2 - 1)),
            code => Shape::Array(Self(code / 2 - 1)),
        }
    }

    pub fn simplest(self) -> Value {
        match self.shape() {
            Shape::Bool => Value::Bool(false),
            Shape::Int => Value::Int(0),
            Shape::Set(_) => Value::Set(Rc::default()),
            Shape::Array(it) => {
                Array { entries: Vec::new(), rest: Rest::All(it.simplest()) }.into()
            }
        }
    }
}
