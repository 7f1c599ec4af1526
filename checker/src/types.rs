//! Simple types, hash-consed: each is stored once.

use crate::limits::{TYPE_SIZE, TYPES, within};
use crate::{Fault, IndexMap};
use serde::{Deserialize, Serialize};

/// A type in one [`Types`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TypeId(u32);

/// A type constructor. `T` is a [`TypeId`], or a row number in a certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Type<T = TypeId> {
    Bool,
    Int,
    State,
    Cmd,
    /// The one type of values that expressions compute.
    Val,
    /// Names of program variables.
    Var,
    Expr,
    /// Finite sets.
    Set(T),
    /// Total arrays, indexed by the integers.
    Array(T),
    Fun(T, T),
    /// Stands for any type.
    Param(u32),
    /// Stands for any type whose values embed in `Val`.
    ValueParam(u32),
}

impl<T> Type<T> {
    pub fn try_map<U, E>(self, mut map: impl FnMut(T) -> Result<U, E>) -> Result<Type<U>, E> {
        Ok(match self {
            Self::Bool => Type::Bool,
            Self::Int => Type::Int,
            Self::State => Type::State,
            Self::Cmd => Type::Cmd,
            Self::Val => Type::Val,
            Self::Var => Type::Var,
            Self::Expr => Type::Expr,
            Self::Set(element) => Type::Set(map(element)?),
            Self::Array(element) => Type::Array(map(element)?),
            Self::Fun(from, to) => Type::Fun(map(from)?, map(to)?),
            Self::Param(number) => Type::Param(number),
            Self::ValueParam(number) => Type::ValueParam(number),
        })
    }
}

/// The types that every [`Types`] starts with, in this order.
impl TypeId {
    pub const BOOL: Self = Self(0);
    pub const INT: Self = Self(1);
    pub const STATE: Self = Self(2);
    pub const CMD: Self = Self(3);
    pub const VAL: Self = Self(4);
    pub const VAR: Self = Self(5);
    pub const EXPR: Self = Self(6);
    /// `state -> bool`
    pub const PRED: Self = Self(7);
    /// `state -> state -> bool`
    pub const REL: Self = Self(8);
    /// `var -> bool`
    pub const VARS: Self = Self(9);
}

#[derive(Clone, Debug)]
struct Summary {
    size: usize,
    polymorphic: bool,
}

/// A store of types. Two are the same exactly when their ids are.
#[derive(Clone, Debug)]
pub struct Types {
    /// By [`TypeId`].
    table: IndexMap<Type, Summary>,
}

impl Default for Types {
    fn default() -> Self {
        use Type::*;
        let mut types = Self { table: IndexMap::default() };
        let pred = Fun(TypeId::STATE, TypeId::BOOL);
        let rel = Fun(TypeId::STATE, TypeId::PRED);
        let vars = Fun(TypeId::VAR, TypeId::BOOL);
        for shape in [Bool, Int, State, Cmd, Val, Var, Expr, pred, rel, vars] {
            types.make(shape).expect("these types are small");
        }
        types
    }
}

impl Types {
    /// The id of a type whose parts are already stored.
    pub fn make(&mut self, shape: Type) -> Result<TypeId, Fault> {
        if let Some(index) = self.table.get_index_of(&shape) {
            return Ok(TypeId(index as u32));
        }
        let polymorphic = matches!(shape, Type::Param(_) | Type::ValueParam(_));
        let mut summary = Summary { size: 1, polymorphic };
        shape.try_map(|part| {
            summary.size += self.size(part);
            summary.polymorphic |= self.is_polymorphic(part);
            within(summary.size, TYPE_SIZE, "constructors in a type")
        })?;
        within(self.table.len(), TYPES, "types")?;
        Ok(TypeId(self.table.insert_full(shape, summary).0 as u32))
    }

    pub fn get(&self, id: TypeId) -> Type {
        *self.table.get_index(id.0 as usize).expect("the type should be of this store").0
    }

    /// The number of constructors, written out as a tree.
    pub(crate) fn size(&self, id: TypeId) -> usize {
        self.table[id.0 as usize].size
    }

    pub fn is_polymorphic(&self, id: TypeId) -> bool {
        self.table[id.0 as usize].polymorphic
    }

    /// Whether a program variable can have this type.
    pub fn is_value(&self, id: TypeId) -> bool {
        match self.get(id) {
            Type::Bool | Type::Int | Type::ValueParam(_) => true,
            Type::Set(element) | Type::Array(element) => self.is_value(element),
            _ => false,
        }
    }

    /// Whether `param` is a type parameter that may stand for `id`.
    pub fn admits(&self, param: TypeId, id: TypeId) -> bool {
        match self.get(param) {
            Type::Param(_) => true,
            Type::ValueParam(_) => self.is_value(id),
            _ => false,
        }
    }

    /// Extends `chosen` so that it turns `scheme` into `id`, if it can.
    pub fn matches(&self, scheme: TypeId, id: TypeId, chosen: &mut Vec<(TypeId, TypeId)>) -> bool {
        match (self.get(scheme), self.get(id)) {
            (Type::Param(_) | Type::ValueParam(_), _) => {
                if let Some(&(_, earlier)) = chosen.iter().find(|choice| choice.0 == scheme) {
                    return earlier == id;
                }
                chosen.push((scheme, id));
                self.admits(scheme, id)
            }
            (Type::Set(a), Type::Set(b)) | (Type::Array(a), Type::Array(b)) => {
                self.matches(a, b, chosen)
            }
            (Type::Fun(a, b), Type::Fun(c, d)) => {
                self.matches(a, c, chosen) && self.matches(b, d, chosen)
            }
            _ => scheme == id,
        }
    }

    /// Replaces type parameters simultaneously.
    pub fn substitute(&mut self, id: TypeId, chosen: &[(TypeId, TypeId)]) -> Result<TypeId, Fault> {
        if chosen.is_empty() || !self.is_polymorphic(id) {
            return Ok(id);
        }
        if let Some(&(_, replacement)) = chosen.iter().find(|choice| choice.0 == id) {
            return Ok(replacement);
        }
        let shape = self.get(id).try_map(|part| self.substitute(part, chosen))?;
        self.make(shape)
    }
}
