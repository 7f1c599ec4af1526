//! An index of where each name is declared and used.
//!
//! It is made from the syntax trees alone, so it also covers text with type errors and failed
//! proofs. Its rules are those of `typing`, `catalogue` and `procedures`.

mod broken;
mod facts;
mod items;
mod procedures;
mod resolver;
mod terms;

use crate::Span;
use crate::files::Files;
use crate::modules::Module;
use resolver::Resolver;
use rustc_hash::FxHashSet;

/// The declarations of a source and its imports, and what each name in them means.
///
/// A *file* is a position in [`Analysis::sources`](super::Analysis::sources).
#[derive(Debug, Default)]
pub struct Names {
    declarations: Vec<Declaration>,
    /// For each file, in the order of the text.
    occurrences: Vec<Vec<Occurrence>>,
    files: Files,
}

/// A place that introduces a name.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Declaration {
    pub name: String,
    pub kind: NameKind,
    pub file: usize,
    /// Of the name.
    pub span: Span,
    /// What a user of the name needs to read: a statement without its proof, a contract without its
    /// code, a whole `def`. For a variable or a parameter it is just the name.
    pub heading: Span,
    /// With the proof or the code.
    pub whole: Span,
    /// The position of the declaration that this one is a part of.
    pub parent: Option<usize>,
    /// Where it can be named in its own file.
    scope: Span,
}

/// What a [`Declaration`] declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NameKind {
    /// What `imports` refers to.
    Theory,
    Variable,
    Family,
    /// A ghost variable or family.
    Ghost,
    Constant,
    Definition,
    Theorem,
    Procedure,
    Parameter,
    Local,
    /// The local after `returns`.
    Result,
    /// Of a `for` loop.
    Counter,
    /// The `i` of `∥ i ∈ S` in a procedure.
    ThreadIndex,
    /// By a quantifier or another binder.
    Bound,
    /// A `let`.
    Abbreviation,
    /// A `have`.
    Subproof,
    Assumption,
}

/// A name in the text, which may be the declaring one. A name with several meanings, such as that
/// of a law in several parts, has an occurrence for each.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Occurrence {
    pub span: Span,
    /// The part that a new name would replace: the `f` of `f.equation`, or the `x` of `theory.x`.
    pub stem: Span,
    pub meaning: Meaning,
    /// It is in an item with a syntax error, or is a name such as `x_2` that the prover derives.
    pub is_guess: bool,
}

/// What an [`Occurrence`] refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Meaning {
    /// A position in [`Names::declarations`].
    Declared(usize),
    /// A law of the library, or one part of it, by its full name.
    Law(&'static str),
    /// The name of an argument of that law.
    LawVariable(&'static str),
    /// A constant of the logic.
    Builtin(&'static str),
    Unknown,
}

impl NameKind {
    /// Whether it names a theorem, a `have` or an assumption. Such a name may have `-` in it, and
    /// does not clash with that of a term.
    pub fn is_fact(self) -> bool {
        matches!(self, Self::Theorem | Self::Subproof | Self::Assumption)
    }
}

impl Names {
    /// Needs a large stack.
    pub(crate) fn of(modules: &[Module]) -> Self {
        Resolver::run(modules)
    }

    /// File by file, and each after its parent.
    pub fn declarations(&self) -> &[Declaration] {
        &self.declarations
    }

    /// In the order of the text.
    pub fn occurrences(&self, file: usize) -> &[Occurrence] {
        self.occurrences.get(file).map_or(&[], Vec::as_slice)
    }

    /// The meanings of the name that has the offset in it, or at its end.
    pub fn at(&self, file: usize, offset: usize) -> &[Occurrence] {
        let all = self.occurrences(file);
        let before = &all[..all.partition_point(|it| it.span.start <= offset)];
        let last = before.chunk_by(|a, b| a.span == b.span).next_back();
        last.filter(|it| offset <= it[0].span.end).unwrap_or_default()
    }

    /// The positions of the declarations that can be named at a place, the nearest first.
    pub fn in_scope(&self, file: usize, offset: usize) -> Vec<usize> {
        let mut named = FxHashSet::default();
        let is_visible = |&at: &usize| {
            let it = &self.declarations[at];
            let reaches = match it.file == file {
                true => (it.scope.start..=it.scope.end).contains(&offset),
                false => it.parent.is_none() && self.files.sees(file, it.file),
            };
            reaches && it.kind != NameKind::Theory && named.insert((it.kind.is_fact(), &it.name))
        };
        (0..self.declarations.len()).rev().filter(is_visible).collect()
    }
}
