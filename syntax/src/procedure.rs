//! The syntax tree of a procedure: a program with its contract.

use crate::Span;
use crate::ast::{Citation, Expr, Name, Type};

#[derive(Debug)]
pub struct Procedure {
    pub name: Name,
    /// From `procedure` to `end`.
    pub span: Span,
    pub params: Vec<Parameter>,
    pub clauses: Vec<(ClauseKind, Expr)>,
    /// The facts after `begin using`.
    pub using: Vec<Citation>,
    pub locals: Vec<Local>,
    pub body: Statement,
}

#[derive(Debug)]
pub struct Parameter {
    pub name: Name,
    pub ty: Type,
    /// A `var` parameter.
    pub is_by_name: bool,
    pub is_ghost: bool,
}

#[derive(Debug)]
pub struct Local {
    pub name: Name,
    pub ty: Type,
    pub is_ghost: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClauseKind {
    Requires,
    Ensures,
    Rely,
    Guar,
    Always,
}

/// An `invariant` or an `assert`.
#[derive(Debug)]
pub struct Annotation {
    pub formula: Expr,
    pub using: Vec<Citation>,
}

#[derive(Debug)]
pub struct Statement {
    pub span: Span,
    pub kind: Kind,
}

#[derive(Debug)]
pub enum Kind {
    Nil,
    /// Each target with its value.
    Assign(Vec<(Expr, Expr)>),
    Sequence(Vec<Statement>),
    If {
        guard: Expr,
        then: Box<Statement>,
        otherwise: Box<Statement>,
    },
    While {
        guard: Expr,
        invariants: Vec<Annotation>,
        variant: Option<Expr>,
        body: Box<Statement>,
    },
    For {
        counter: Name,
        bounds: [Expr; 2],
        invariants: Vec<Annotation>,
        body: Box<Statement>,
    },
    Atomic(Box<Statement>),
    Assert(Annotation),
    Call(Name, Vec<Expr>),
    Parallel(Vec<Statement>),
    /// `∥ index ∈ set . body`
    Threads {
        index: Name,
        set: Expr,
        body: Box<Statement>,
    },
}

impl Statement {
    /// The statements directly inside this one.
    pub fn parts(&self) -> Vec<&Statement> {
        match &self.kind {
            Kind::Nil | Kind::Assign(_) | Kind::Assert(_) | Kind::Call(..) => Vec::new(),
            Kind::Sequence(parts) | Kind::Parallel(parts) => parts.iter().collect(),
            Kind::If { then, otherwise, .. } => vec![then, otherwise],
            Kind::While { body, .. }
            | Kind::For { body, .. }
            | Kind::Atomic(body)
            | Kind::Threads { body, .. } => vec![body],
        }
    }
}
