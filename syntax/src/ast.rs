//! The syntax tree of a source file.

use crate::Span;
use crate::procedure::Procedure;
use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Debug, Default)]
pub struct File {
    pub theory: Name,
    pub imports: Vec<Name>,
    pub items: Vec<Item>,
}

#[derive(Debug)]
pub enum Item {
    Variables(Vec<Variable>),
    Constants(Vec<Param>),
    Definition(Definition),
    Theorem(Theorem),
    Procedure(Procedure),
    /// Only in the trusted sources of the library.
    Builtins(Vec<Param>),
    /// Only in the trusted sources of the library.
    Given(Layer, Claim),
    Broken(Broken),
}

/// An item with a syntax error.
#[derive(Debug)]
pub struct Broken {
    pub span: Span,
    pub kind: BrokenKind,
    /// What it seems to declare.
    pub names: Vec<Name>,
    /// For a procedure: what seem to be its locals and `var` parameters.
    pub locals: Vec<Name>,
    /// An earlier version of the procedure, whose spans mean nothing here. The parser gives none.
    pub stand_in: Option<Box<Procedure>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BrokenKind {
    Variables,
    Constants,
    Definition,
    Theorem,
    Procedure,
    /// Its first word starts no item.
    Unknown,
}

impl Item {
    /// The procedure whose locals it adds to the state, and the span of the item.
    pub fn with_locals(&self) -> Option<(&Procedure, Span)> {
        match self {
            Self::Procedure(procedure) => Some((procedure, procedure.span)),
            Self::Broken(broken) => Some((broken.stand_in.as_ref()?, broken.span)),
            _ => None,
        }
    }

    /// The first name that it declares.
    pub fn name(&self) -> Option<&Name> {
        match self {
            Self::Theorem(Theorem { claim, .. }) | Self::Given(_, claim) => Some(&claim.name),
            Self::Procedure(procedure) => Some(&procedure.name),
            Self::Broken(broken) => broken.names.first(),
            _ => self.declared_names().first().copied(),
        }
    }

    /// The variables, constants or definition that it declares.
    pub fn declared_names(&self) -> Vec<&Name> {
        match self {
            Self::Variables(variables) => variables.iter().map(|it| &it.name).collect(),
            Self::Constants(constants) => constants.iter().map(|it| &it.name).collect(),
            Self::Definition(definition) => vec![&definition.name],
            _ => Vec::new(),
        }
    }
}

#[derive(Debug)]
pub struct Definition {
    /// From `def` to the end of the body.
    pub span: Span,
    pub name: Name,
    pub params: Vec<Param>,
    pub ty: Option<Type>,
    /// What follows `decreases`, if it is recursive.
    pub variant: Option<Expr>,
    pub body: Expr,
}

/// The keyword that introduces a trusted law.
#[derive(Clone, Copy, Debug)]
pub enum Layer {
    Axiom,
    Definition,
    Base,
}

#[derive(Clone, Debug)]
pub struct Param {
    pub name: Name,
    pub ty: Type,
}

#[derive(Debug)]
pub struct Variable {
    pub name: Name,
    /// `m[int]`: there is one variable of the type for each integer.
    pub is_family: bool,
    pub is_ghost: bool,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub enum Type {
    Named(Name),
    /// `'a`
    Param(Name),
    /// `set<T>` or `array<T>`
    Applied(Name, Arc<Type>),
    Function(Arc<Type>, Arc<Type>),
}

#[derive(Debug)]
pub struct Claim {
    pub name: Name,
    pub params: Vec<Param>,
    /// The constants that `⊗` stands for in turn.
    pub operators: Vec<&'static str>,
    /// `also partial`: it is stated a second time, with `⌈q⌉` for each `[q]`.
    pub is_also_partial: bool,
    pub assumes: Vec<(Name, Expr)>,
    pub shows: Expr,
}

impl Claim {
    pub fn assumptions(&self) -> Vec<String> {
        self.assumes.iter().map(|(name, _)| name.text.clone()).collect()
    }

    /// The name of each statement that this one stands for, with the meaning of `⊗` in it, or with
    /// [`PARTIAL`].
    pub fn instances(&self) -> Vec<(String, Option<&'static str>)> {
        let plain = self.operators.is_empty().then(|| (self.name.text.clone(), None));
        let parts = self.operators.iter().copied().chain(self.is_also_partial.then_some(PARTIAL));
        let parts = parts.map(|part| (format!("{}.{part}", self.name.text), Some(part)));
        plain.into_iter().chain(parts).collect()
    }
}

/// The part of a claim in which `[q]` is read as `⌈q⌉`.
pub const PARTIAL: &str = "partial";

#[derive(Debug)]
pub struct Theorem {
    /// From its name to the end of its proof.
    pub span: Span,
    pub claim: Claim,
    /// The `let`s.
    pub abbreviations: Vec<Abbreviation>,
    /// The `have`s.
    pub subproofs: Vec<Theorem>,
    pub argument: Argument,
}

/// A name that stands for a term in the rest of a proof.
#[derive(Debug)]
pub struct Abbreviation {
    pub name: Name,
    pub ty: Option<Type>,
    pub body: Expr,
}

impl Theorem {
    /// How many hints the proof has, with those of its subproofs.
    pub fn hints(&self) -> usize {
        let own = match &self.argument {
            Argument::Hint(_) => 1,
            Argument::Calculation { steps, .. } => steps.len(),
        };
        own + self.subproofs.iter().map(Self::hints).sum::<usize>()
    }
}

#[derive(Debug)]
pub enum Argument {
    Hint(Hint),
    Calculation { first: Expr, steps: Vec<Step> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    RefinedBy,
    Refines,
    Equals,
}

#[derive(Debug)]
pub struct Step {
    pub relation: Relation,
    pub hint: Hint,
    pub result: Expr,
}

#[derive(Debug)]
pub struct Hint {
    pub span: Span,
    /// Empty for `by ?`.
    pub laws: Vec<Citation>,
    /// The `n` of `by induction(n)`, which is then the one law.
    pub induction: Option<Name>,
    pub using: Vec<Citation>,
}

impl Hint {
    /// The word `sorry`, if it is among the laws.
    pub fn sorry(&self) -> Option<&Name> {
        self.laws.iter().map(|law| &law.name).find(|name| name.text == "sorry")
    }
}

#[derive(Debug)]
pub struct Citation {
    pub name: Name,
    pub arguments: Vec<(Name, Expr)>,
    /// 2 for `twice`, 3 for `thrice`.
    pub times: usize,
}

pub type Expr = Arc<Node>;

#[derive(Debug)]
pub struct Node {
    pub span: Span,
    pub form: Form,
    pub(crate) depth: usize,
}

#[derive(Debug)]
pub enum Form {
    Name(String),
    Number(String),
    /// A built-in constant that has a notation, with its operands.
    Builtin(&'static str, Vec<Expr>),
    Call(Expr, Vec<Expr>),
    Prime(Expr),
    /// `(e : T)`
    Annotated(Expr, Box<Type>),
    Set(Vec<Expr>),
    /// An operator whose meaning depends on the type of its operands.
    Overloaded(Operator, Expr, Expr),
    Bind(Box<Binding>, Expr),
    /// `c ⊗ d`
    Sync(Expr, Expr),
    Assign(Expr, Expr),
    /// Between commands.
    Related(Relation, Expr, Expr),
    /// Text that reads both as a formula and as a command. Its types decide.
    Either {
        formula: Expr,
        command: Expr,
    },
    /// A comparison without operands, as an ordering in a hint.
    Ordering(Operator),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Equal,
    Unequal,
    /// `≡`: equality of two sets of states or two relations, even inside a formula.
    Same,
    /// `==`: the ASCII spelling of `≡`, which an author may have meant as `=`.
    DoubleEqual,
    Iff,
    Less,
    LessEq,
    Greater,
    GreaterEq,
    In,
    NotIn,
    SubsetEq,
    Subset,
    SupsetEq,
    Supset,
    Union,
    Inter,
    Minus,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub binder: Binder,
    pub name: Name,
    pub ty: Option<Type>,
    /// `∈ set`
    pub range: Option<Expr>,
    /// `| condition`
    pub condition: Option<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binder {
    Forall,
    Exists,
    Lambda,
    Choice,
    Meet,
    Parallel,
    Least,
    Greatest,
    Sum,
    /// `{j ∈ s | P}`, whose body is `P`.
    Filter,
}

impl Form {
    pub(crate) fn depth(&self) -> usize {
        match self {
            Self::Name(_) | Self::Number(_) | Self::Ordering(_) => 0,
            Self::Builtin(_, parts) | Self::Set(parts) => {
                parts.len() + parts.iter().map(|part| part.depth).max().unwrap_or(0)
            }
            Self::Call(head, parts) => {
                parts.len() + parts.iter().map(|part| part.depth).fold(head.depth, usize::max)
            }
            Self::Prime(inner) | Self::Annotated(inner, _) => 1 + inner.depth,
            Self::Bind(binding, body) => {
                let limits = binding.range.iter().chain(&binding.condition);
                1 + limits.map(|limit| limit.depth).fold(body.depth, usize::max)
            }
            Self::Overloaded(_, a, b)
            | Self::Sync(a, b)
            | Self::Assign(a, b)
            | Self::Related(_, a, b)
            | Self::Either { formula: a, command: b } => 2 + a.depth.max(b.depth),
        }
    }
}
