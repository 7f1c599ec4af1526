//! First-order formulas over numbered variables, which are quick to evaluate.

mod builtins;
mod translate;

pub use translate::{Fixed, Meaning, Moment, Translator};

use crate::world::Value;
use std::rc::Rc;

/// The most nodes of a formula when its shared parts are written out.
const SIZE: usize = 200_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formula {
    size: usize,
    pub node: Rc<Node>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Node {
    Value(Value),
    /// What has no translation. Each has its own number, so that no two are taken to be equal.
    Unknown(usize),
    /// A program variable before the step, and after it.
    Now(usize),
    Next(usize),
    /// A constant, or the first value of a variable.
    Fixed(usize),
    /// What a thread has read or computed.
    Register(usize),
    /// Numbered from the outermost binder.
    Bound(usize),
    Apply(Operator, Vec<Formula>),
    /// `∀` over the integers.
    ForAll(usize, Formula),
    /// The sum or the filter of a set, by a formula in the bound variable.
    Sum(usize, [Formula; 2]),
    Filter(usize, [Formula; 2]),
    /// Of a recursive function, whose parameters are the first bound variables.
    Call(usize, Vec<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Not,
    And,
    Or,
    IfElse,
    Equal,
    AtMost,
    Plus,
    Minus,
    Times,
    Div,
    Mod,
    Min,
    Max,
    Insert,
    Range,
    Member,
    Union,
    Intersection,
    Difference,
    Subset,
    Card,
    Select,
    Store,
}

impl Node {
    fn parts(&self) -> &[Formula] {
        match self {
            Self::Apply(_, parts) | Self::Call(_, parts) => parts,
            Self::Sum(_, parts) | Self::Filter(_, parts) => parts,
            Self::ForAll(_, body) => std::slice::from_ref(body),
            _ => &[],
        }
    }
}

impl From<Node> for Formula {
    fn from(node: Node) -> Self {
        let size = node.parts().iter().fold(1_usize, |sum, it| sum.saturating_add(it.size));
        Self { size, node: node.into() }
    }
}

impl From<bool> for Formula {
    fn from(truth: bool) -> Self {
        Node::Value(Value::Bool(truth)).into()
    }
}

impl Formula {
    pub fn is_too_large(&self) -> bool {
        self.size > SIZE
    }

    pub fn truth(&self) -> Option<bool> {
        if let Node::Value(Value::Bool(truth)) = *self.node { Some(truth) } else { None }
    }

    /// Settles what is plain from the shape alone, such as that a guarantee allows a stutter.
    pub fn apply<const N: usize>(operator: Operator, operands: [Self; N]) -> Self {
        use Operator::*;
        let denies = |a: &Self, b: &Self| matches!(&*a.node, Node::Apply(Not, it) if it[0] == *b);
        match (operator, &operands[..]) {
            (Not, [a]) => match &*a.node {
                Node::Value(Value::Bool(truth)) => return (!truth).into(),
                Node::Apply(Not, inner) => return inner[0].clone(),
                _ => {}
            },
            (And | Or, [a, b]) => match (a.truth(), b.truth(), operator == Or) {
                (Some(it), _, decisive) => return if it == decisive { a } else { b }.clone(),
                (_, Some(it), decisive) => return if it == decisive { b } else { a }.clone(),
                (_, _, decisive) if denies(a, b) => return decisive.into(),
                _ => {}
            },
            (Equal | AtMost | Subset, [a, b]) if a == b => return true.into(),
            (Difference, [a, b]) if a == b => return Node::Value(Value::Set(Rc::default())).into(),
            (Subset, [a, _]) if *a.node == Node::Value(Value::Set(Rc::default())) => {
                return true.into();
            }
            _ => {}
        }
        Node::Apply(operator, operands.into()).into()
    }

    pub fn negated(self) -> Self {
        Self::apply(Operator::Not, [self])
    }

    pub fn and(self, other: Self) -> Self {
        Self::apply(Operator::And, [self, other])
    }

    pub fn or(self, other: Self) -> Self {
        Self::apply(Operator::Or, [self, other])
    }

    pub fn equals(self, other: Self) -> Self {
        Self::apply(Operator::Equal, [self, other])
    }

    pub fn for_all(variable: usize, body: Self) -> Self {
        if body.truth().is_some() { body } else { Node::ForAll(variable, body).into() }
    }

    pub fn conjuncts(&self) -> Vec<Self> {
        match &*self.node {
            Node::Apply(Operator::And, parts) => parts.iter().flat_map(Self::conjuncts).collect(),
            _ if self.truth() == Some(true) => Vec::new(),
            _ => vec![self.clone()],
        }
    }

    /// Calls `visit` for each node, but not for those of the functions that are called.
    pub fn walk(&self, visit: &mut impl FnMut(&Node)) {
        visit(&self.node);
        self.node.parts().iter().for_each(|part| part.walk(visit));
    }
}
