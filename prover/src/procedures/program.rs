//! A procedure once its types are checked: statements over kernel terms.

use super::places::{self, Mentions, Place, relation};
use rgcert_checker::TermId;
use rgcert_solver::builder::{Builder, Built, FactId};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Citation, Name};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// One procedure, for one choice of variables for its `var` parameters and its locals.
#[derive(Clone)]
pub struct Instance<'a> {
    /// The theorem that it is.
    pub fact: FactId,
    /// Whether it is the procedure's own theorem, and not a lemma for some call.
    pub is_main: bool,
    pub procedure: &'a rgcert_syntax::procedure::Procedure,
    pub(super) contract: Contract<'a>,
    pub(super) body: Statement<'a>,
    /// The free variable for the state at the start, which `old` reads.
    pub(super) start: TermId,
    /// The facts after `begin using`.
    pub(super) using: Using<'a>,
    pub(super) mentions: Mentions,
    /// What to show of a state, by the names that the procedure uses.
    pub(super) shown: Vec<(String, Place)>,
    /// The variables that hold the locals and the parameters of any procedure.
    pub(super) private: Arc<FxHashSet<TermId>>,
    /// The names of the ghosts that its code assigns.
    pub(super) ghosts: Vec<String>,
}

impl Instance<'_> {
    pub fn name(&self) -> &Name {
        &self.procedure.name
    }

    pub fn span(&self) -> Span {
        self.procedure.span
    }
}

/// One conjunct of a contract or an annotation.
#[derive(Clone)]
pub struct Clause<'a> {
    pub role: Role,
    /// A predicate or a relation; for a variant, a function of the state.
    pub term: TermId,
    /// As it is written, or as it would be if it is implicit.
    pub text: Arc<str>,
    /// In the source of its own procedure.
    pub span: Span,
    /// Whose clause it is, if it is not that of the procedure at hand.
    pub owner: Option<Owner>,
    pub using: Using<'a>,
}

impl Clause<'_> {
    /// A clause that cites no fact, such as one that the source does not spell out.
    pub fn implicit(role: Role, term: TermId, text: String, span: Span) -> Self {
        Self { role, term, text: text.into(), span, owner: None, using: Using::default() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Requires,
    Ensures,
    Rely,
    /// That nobody changes a variable: a local, or one that code without a `rely` mentions.
    ImplicitRely,
    Guarantee,
    Always,
    Invariant,
    Assertion,
    Variant,
    /// That an integer variant is not negative.
    Natural,
}

#[derive(Clone, Debug)]
pub enum Owner {
    Callee(Arc<str>),
    /// A thread that is not a call.
    Thread(Span),
}

/// Facts to cite, with the names that their arguments may use.
#[derive(Clone, Default)]
pub struct Using<'a> {
    pub facts: &'a [Citation],
    pub names: Vec<(String, TermId)>,
}

#[derive(Clone, Default)]
pub struct Contract<'a> {
    pub requires: Vec<Clause<'a>>,
    pub ensures: Vec<Clause<'a>>,
    pub relies: Vec<Clause<'a>>,
    pub guarantees: Vec<Clause<'a>>,
    pub always: Vec<Clause<'a>>,
    pub frame: Vec<Place>,
    /// Whether the code may wait, or run for ever.
    pub is_partial: bool,
}

#[derive(Clone)]
pub struct Statement<'a> {
    pub span: Span,
    /// The command that it is.
    pub code: TermId,
    pub kind: Kind<'a>,
    pub writes: Vec<Place>,
    /// With those of its annotations and its callees.
    pub mentions: Mentions,
}

#[derive(Clone)]
pub enum Kind<'a> {
    Nil,
    /// In the place of a thread that would take no step. Beside `nil`, no other thread could.
    Idle,
    /// It leaves no trace in the code of a sequence.
    Assert(Vec<Clause<'a>>),
    Sequence(Vec<Statement<'a>>),
    /// `variable := value`, with terms of type `var` and `expr`.
    Assign {
        variable: TermId,
        value: TermId,
    },
    /// `⟨relation⟩`, which waits while the relation allows no step.
    Atomic(TermId),
    /// `⋁ v1 . ⋁ v2 . (⟦e1⟧v1 ∥ ⟦e2⟧v2); body`
    Let(Vec<Operand>, Box<Statement<'a>>),
    If {
        guard: TermId,
        branches: Box<[Statement<'a>; 2]>,
    },
    Loop(Box<Loop<'a>>),
    Call(Call<'a>),
    Parallel(Vec<Thread<'a>>),
    Threads {
        index: TermId,
        set: TermId,
        thread: Box<Thread<'a>>,
    },
}

/// An expression, with the variable that stands for the value that it is evaluated to.
#[derive(Clone, Copy)]
pub struct Operand {
    pub variable: TermId,
    pub expression: TermId,
}

#[derive(Clone)]
pub struct Loop<'a> {
    /// The indices of families in the guard, which are evaluated before it, in this order.
    pub indices: Vec<Operand>,
    pub guard: TermId,
    pub shape: Shape,
    pub invariants: Vec<Clause<'a>>,
    /// Without one, each round ends with the step `π id`.
    pub variant: Option<Clause<'a>>,
    pub body: Statement<'a>,
}

/// The command that stands for a loop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// `while guard do body od`
    While,
    /// `ν again . ⟦guard⟧true; body; again ∨ ⟦guard⟧false`, which has room for indices.
    Indexed,
    /// `ν again . body; (⟦guard⟧true ∨ ⟦guard⟧false; again)`
    Repeat,
}

/// In its terms, σ stands for the state in which the call starts. Only ghost arguments read it.
#[derive(Clone)]
pub struct Call<'a> {
    /// The theorem of the callee's instance, and a term for each of its parameters.
    pub fact: FactId,
    pub arguments: Vec<TermId>,
    pub contract: Contract<'a>,
}

#[derive(Clone)]
pub struct Thread<'a> {
    pub statement: Statement<'a>,
    /// The callee's, or else what follows from the variables that the thread mentions and assigns.
    /// σ stands for the state in which the thread starts.
    pub contract: Contract<'a>,
    /// Whether it is a call, though its arguments may have to be evaluated first.
    pub is_call: bool,
}

/// The conjunction of the clauses, at one state or two.
pub fn all_of(builder: &mut Builder, clauses: &[Clause], states: &[TermId]) -> Built<TermId> {
    let parts = clauses.iter().map(|clause| builder.terms.apply_all(clause.term, states));
    let parts = parts.collect::<Result<Vec<_>, _>>()?;
    builder.conjunction(&parts)
}

/// The relation of a rely or a guarantee: its clauses, and that it keeps what always holds.
pub fn keeping(builder: &mut Builder, clauses: &[Clause], always: &[Clause]) -> Built<TermId> {
    relation(builder, |builder, states| {
        let parts = clauses.iter().map(|clause| builder.terms.apply_all(clause.term, &states));
        let mut parts = parts.collect::<Result<Vec<_>, _>>()?;
        if !always.is_empty() {
            let sides =
                [all_of(builder, always, &states[..1])?, all_of(builder, always, &states[1..])?];
            parts.push(builder.formula("implies", &sides)?);
        }
        builder.conjunction(&parts)
    })
}

/// The terms of `rely r ⋒ guar g ⋒ {p}; X:[q]`, which has `⌈q⌉` if it is partial.
#[derive(Clone, Copy)]
pub struct Specification {
    pub rely: TermId,
    pub guarantee: TermId,
    pub precondition: TermId,
    pub frame: TermId,
    pub postcondition: TermId,
    pub is_partial: bool,
}

impl<'a> Contract<'a> {
    pub fn clauses(&self) -> impl Iterator<Item = &Clause<'a>> {
        let lists = [&self.requires, &self.ensures, &self.relies, &self.guarantees, &self.always];
        lists.into_iter().flatten()
    }

    pub fn clauses_mut(&mut self) -> impl Iterator<Item = &mut Clause<'a>> {
        let Self { requires, ensures, relies, guarantees, always, .. } = self;
        [requires, ensures, relies, guarantees, always].into_iter().flatten()
    }

    pub fn specification(&self, builder: &mut Builder) -> Built<Specification> {
        let state = builder.terms.free("$s", rgcert_checker::TypeId::STATE)?;
        let required = all_of(builder, &[&self.requires[..], &self.always].concat(), &[state])?;
        Ok(Specification {
            rely: keeping(builder, &self.relies, &self.always)?,
            guarantee: keeping(builder, &self.guarantees, &self.always)?,
            precondition: builder.abstraction(&[state], required)?,
            frame: places::frame(builder, &self.frame)?,
            postcondition: keeping(builder, &self.ensures, &[])?,
            is_partial: self.is_partial,
        })
    }
}

/// `[post]`, or `⌈post⌉`.
pub fn achieving(builder: &mut Builder, post: TermId, is_partial: bool) -> Built<TermId> {
    builder.command(if is_partial { "partial_spec" } else { "spec" }, &[post])
}

impl Specification {
    pub fn command(self, builder: &mut Builder) -> Built<TermId> {
        let post = achieving(builder, self.postcondition, self.is_partial)?;
        let parts = [
            builder.command("assert", &[self.precondition])?,
            builder.command("frame", &[self.frame, post])?,
        ];
        let parts = [
            builder.command("rely", &[self.rely])?,
            builder.command("guar", &[self.guarantee])?,
            builder.command("seq", &parts)?,
        ];
        builder.join("conj", &parts)
    }
}

/// Changing every term in a part of a program, to move it to a workspace or to put in arguments.
pub trait MapTerms {
    fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()>;
}

impl MapTerms for TermId {
    fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()> {
        map(*self).map(|term| *self = term)
    }
}

impl<T: MapTerms> MapTerms for Vec<T> {
    fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()> {
        self.iter_mut().try_for_each(|item| item.map_terms(map))
    }
}

impl<T: MapTerms> MapTerms for Option<T> {
    fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()> {
        self.iter_mut().try_for_each(|item| item.map_terms(map))
    }
}

impl<T: MapTerms> MapTerms for (String, T) {
    fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()> {
        self.1.map_terms(map)
    }
}

/// Implements [`MapTerms`] for a struct, by the fields that hold terms.
macro_rules! map_terms_in {
    ($($ty:ty: $($field:ident),+;)+) => {$(
        impl MapTerms for $ty {
            fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()> {
                $(self.$field.map_terms(map)?;)+
                Ok(())
            }
        }
    )+};
}

map_terms_in! {
    Place: variable, indices;
    Mentions: places;
    Using<'_>: names;
    Clause<'_>: term, using;
    Contract<'_>: requires, ensures, relies, guarantees, always, frame;
    Operand: variable, expression;
    Loop<'_>: indices, guard, invariants, variant, body;
    Call<'_>: arguments, contract;
    Thread<'_>: statement, contract;
    Statement<'_>: code, kind, writes, mentions;
    Instance<'_>: contract, body, start, using, mentions, shown;
}

impl MapTerms for Kind<'_> {
    fn map_terms(&mut self, map: &mut dyn FnMut(TermId) -> Built<TermId>) -> Built<()> {
        let parts: Vec<&mut dyn MapTerms> = match self {
            Self::Nil | Self::Idle => vec![],
            Self::Assert(clauses) => vec![clauses],
            Self::Sequence(parts) => vec![parts],
            Self::Assign { variable, value } => vec![variable, value],
            Self::Atomic(relation) => vec![relation],
            Self::Let(operands, body) => vec![operands, &mut **body],
            Self::If { guard, branches } => {
                let [then, otherwise] = &mut **branches;
                vec![guard, then, otherwise]
            }
            Self::Loop(it) => vec![&mut **it],
            Self::Call(call) => vec![call],
            Self::Parallel(threads) => vec![threads],
            Self::Threads { index, set, thread } => vec![index, set, &mut **thread],
        };
        parts.into_iter().try_for_each(|part| part.map_terms(map))
    }
}
