//! Values, and what is known of one that could not be computed.

use num_bigint::BigInt;
use rgcert_checker::{TermId, Terms, Type, TypeId};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// The values of the bound variables, innermost last.
pub type Scope = Rc<[Value]>;

/// Integers from one end to the other. A missing end is infinite.
pub type Interval = (Option<BigInt>, Option<BigInt>);

/// Two exact values of one type are the same just if they are equal here. Sets, arrays, records
/// and embedded values contain exact values only.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Bool(bool),
    Int(BigInt),
    Set(BTreeSet<Value>),
    Array(Box<Table>),
    /// A state: the value of each variable.
    Record(Rc<[Value]>),
    /// A member of a type about which nothing is known.
    Element(usize),
    Embedded(TypeId, Box<Value>),
    /// `slot(i)`
    Name(BigInt),
    /// `element(name, index)`
    Indexed(Box<Value>, BigInt),
    /// Some integer of the interval.
    Within(Interval),
    /// A λ-term or an expression.
    Suspended(TermId, Scope),
    /// A constant that waits for more arguments.
    Partial(TermId, Vec<Value>),
    Unknown,
}

/// A function that is constant but for finitely many arguments.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Table {
    pub entries: BTreeMap<Vec<Value>, Value>,
    pub otherwise: Value,
}

impl Table {
    pub fn get(&self, arguments: &[Value]) -> Value {
        if arguments.iter().all(Value::is_exact) {
            return self.entries.get(arguments).unwrap_or(&self.otherwise).clone();
        }
        let is_elsewhere =
            |key: &[Value]| key.iter().zip(arguments).any(|(a, b)| a.equals(b) == Some(false));
        let agrees =
            self.entries.iter().all(|(key, it)| *it == self.otherwise || is_elsewhere(key));
        if agrees { self.otherwise.clone() } else { Value::Unknown }
    }
}

impl From<Option<bool>> for Value {
    fn from(truth: Option<bool>) -> Self {
        truth.map_or(Self::Unknown, Self::Bool)
    }
}

impl Value {
    pub fn simplest(terms: &Terms, ty: TypeId) -> Self {
        match terms.types.get(ty) {
            Type::Bool => Self::Bool(false),
            Type::Int => Self::Int(BigInt::ZERO),
            Type::Set(_) => Self::Set(BTreeSet::new()),
            Type::Array(element) => Self::array(Table {
                entries: BTreeMap::new(),
                otherwise: Self::simplest(terms, element),
            }),
            Type::State if !terms.variables().is_empty() => {
                let field = |&variable| Self::simplest(terms, signature(terms, variable).1);
                Self::Record(terms.variables().iter().map(field).collect())
            }
            Type::State | Type::Param(_) | Type::ValueParam(_) => Self::Element(0),
            Type::Val => Self::Int(BigInt::ZERO).embedded(TypeId::INT),
            Type::Var => Self::Name(BigInt::ZERO),
            Type::Cmd | Type::Expr | Type::Fun(..) => Self::Unknown,
        }
    }

    pub fn set(elements: impl IntoIterator<Item = Self>) -> Self {
        let elements: BTreeSet<_> = elements.into_iter().collect();
        if elements.iter().all(Self::is_exact) { Self::Set(elements) } else { Self::Unknown }
    }

    pub fn array(Table { mut entries, otherwise }: Table) -> Self {
        entries.retain(|_, value| *value != otherwise);
        let is_exact = entries.keys().flatten().chain(entries.values()).all(Self::is_exact);
        if is_exact && otherwise.is_exact() {
            Self::Array(Box::new(Table { entries, otherwise }))
        } else {
            Self::Unknown
        }
    }

    pub fn embedded(self, ty: TypeId) -> Self {
        if self.is_exact() { Self::Embedded(ty, Box::new(self)) } else { Self::Unknown }
    }

    pub fn projected(self, wanted: TypeId) -> Self {
        match self {
            Self::Embedded(ty, value) if ty == wanted => *value,
            _ => Self::Unknown,
        }
    }

    pub fn within(interval: Interval) -> Self {
        match interval {
            (Some(low), Some(high)) if low == high => Self::Int(low),
            _ => Self::Within(interval),
        }
    }

    pub fn is_exact(&self) -> bool {
        !matches!(self, Self::Within(_) | Self::Suspended(..) | Self::Partial(..) | Self::Unknown)
    }

    pub fn truth(&self) -> Option<bool> {
        if let Self::Bool(truth) = self { Some(*truth) } else { None }
    }

    pub fn interval(&self) -> Interval {
        match self {
            Self::Int(value) => (Some(value.clone()), Some(value.clone())),
            Self::Within(interval) => interval.clone(),
            _ => (None, None),
        }
    }

    pub fn at_most(&self, other: &Self) -> Option<bool> {
        match (self.interval(), other.interval()) {
            ((_, Some(high)), (Some(low), _)) if high <= low => Some(true),
            ((Some(low), _), (_, Some(high))) if low > high => Some(false),
            _ => None,
        }
    }

    pub fn equals(&self, other: &Self) -> Option<bool> {
        match (self, other) {
            // The logic leaves open whether values of different types can embed alike.
            (Self::Embedded(a, _), Self::Embedded(b, _)) if a != b => None,
            _ if self.is_exact() && other.is_exact() => Some(self == other),
            _ => [self.at_most(other), other.at_most(self)].contains(&Some(false)).then_some(false),
        }
    }
}

/// The types of all the arguments that a term takes, and of its result.
pub fn signature(terms: &Terms, term: TermId) -> (Vec<TypeId>, TypeId) {
    let (mut arguments, mut result) = (Vec::new(), terms.type_of(term));
    while let Type::Fun(from, to) = terms.types.get(result) {
        arguments.push(from);
        result = to;
    }
    (arguments, result)
}
