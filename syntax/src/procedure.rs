//! The syntax tree of a procedure: a program with its contract.

use crate::Span;
use crate::ast::{Citation, Expr, Form, Name, Type};

#[derive(Debug)]
pub struct Procedure {
    pub name: Name,
    /// From its first word to `end`.
    pub span: Span,
    pub manner: Manner,
    pub params: Vec<Parameter>,
    /// The local after `returns`.
    pub result: Option<Local>,
    pub clauses: Vec<(ClauseKind, Expr)>,
    /// The facts after `begin using`.
    pub using: Vec<Citation>,
    pub locals: Vec<Local>,
    pub body: Statement,
}

impl Procedure {
    /// With the result, which comes first.
    pub fn all_locals(&self) -> impl Iterator<Item = &Local> {
        self.result.iter().chain(&self.locals)
    }
}

/// What the word before `procedure` says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    /// There is none: it ends.
    Total,
    /// It may wait, or run for ever.
    Partial,
    /// It is one step, which its callers know.
    Atomic,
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
    While(Loop),
    /// `repeat body until guard`
    Repeat(Loop),
    /// One that has no loop to leave. The parser turns the others into assignments to a flag.
    Break,
    /// The body has a boolean local that the parser has added, for `break`, `and then` or `or else`.
    Flagged(Name, Box<Statement>),
    For {
        counter: Name,
        bounds: [Expr; 2],
        invariants: Vec<Annotation>,
        body: Box<Statement>,
    },
    Atomic(Box<Statement>),
    /// `await guard then body end`
    Await(Expr, Box<Statement>),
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

#[derive(Debug)]
pub struct Loop {
    pub guard: Expr,
    pub invariants: Vec<Annotation>,
    pub variant: Option<Expr>,
    pub body: Box<Statement>,
}

/// `name(arguments)`, or `target := name(arguments)`.
pub struct Invocation<'a> {
    pub name: Name,
    pub arguments: &'a [Expr],
    pub target: Option<&'a Expr>,
}

impl Statement {
    /// The call that it is, if the name is that of a procedure.
    pub fn invocation(&self) -> Option<Invocation<'_>> {
        match &self.kind {
            Kind::Call(name, arguments) => {
                Some(Invocation { name: name.clone(), arguments, target: None })
            }
            Kind::Assign(pairs) if let [(target, value)] = &pairs[..] => {
                let (head, arguments) = match &value.form {
                    Form::Call(head, arguments) => (head, &arguments[..]),
                    _ => (value, &[][..]),
                };
                let Form::Name(text) = &head.form else { return None };
                let name = Name { text: text.clone(), span: head.span };
                Some(Invocation { name, arguments, target: Some(target) })
            }
            _ => None,
        }
    }

    /// The statements directly inside this one.
    pub fn parts(&self) -> Vec<&Statement> {
        match &self.kind {
            Kind::Nil | Kind::Break | Kind::Assign(_) | Kind::Assert(_) | Kind::Call(..) => {
                Vec::new()
            }
            Kind::Sequence(parts) | Kind::Parallel(parts) => parts.iter().collect(),
            Kind::If { then, otherwise, .. } => vec![then, otherwise],
            Kind::While(Loop { body, .. })
            | Kind::Repeat(Loop { body, .. })
            | Kind::Flagged(_, body)
            | Kind::Await(_, body)
            | Kind::For { body, .. }
            | Kind::Atomic(body)
            | Kind::Threads { body, .. } => vec![body],
        }
    }
}
