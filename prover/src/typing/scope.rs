//! What the names in a term mean.

use crate::files::Files;
use crate::limits::LOCAL_NAMES;
use crate::problem;
use crate::source::Problem;
use rgcert_checker::TermId;
use rgcert_syntax::ast::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Clone, Debug)]
struct Declared {
    /// A term of the outline.
    term: TermId,
    position: usize,
    file: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Scope {
    /// Several files may declare one variable.
    declared: Arc<FxHashMap<String, Vec<Declared>>>,
    /// The names whose declaration has an error, each with its position and its file.
    broken: Arc<FxHashMap<String, Vec<(usize, usize)>>>,
    /// The position of the text being read. Each declaration and each start of a file has one.
    position: usize,
    pub files: Arc<Files>,
    /// The position at which each file starts, and the file being read.
    starts: Arc<Vec<usize>>,
    file: usize,
    /// Whether the text being read is only a guess of the prover's, and so gets no warning.
    pub is_guess: bool,
    /// Parameters and bound variables, innermost last.
    pub locals: Vec<(String, TermId)>,
    /// The constant that `⊗` stands for, or `PARTIAL`.
    pub operator: Option<&'static str>,
    /// Inside a procedure: the variables of other procedures, which it cannot name.
    pub hidden: Option<Arc<FxHashSet<String>>>,
    /// Where `old` may be used: the state that it reads.
    pub old: Option<TermId>,
}

impl Scope {
    /// Goes on to the next file.
    pub fn enter(&mut self, files: &Arc<Files>) {
        (self.files, self.file) = (files.clone(), self.starts.len());
        self.position += 1;
        Arc::make_mut(&mut self.starts).push(self.position);
    }

    pub fn declare(&mut self, name: &str, term: TermId) {
        let declared = Declared { term, position: self.position, file: self.file };
        Arc::make_mut(&mut self.declared).entry(name.into()).or_default().push(declared);
        self.position += 1;
    }

    pub fn mark_broken(&mut self, name: &str) {
        let marks = Arc::make_mut(&mut self.broken).entry(name.into()).or_default();
        marks.push((self.position, self.file));
        self.position += 1;
    }

    /// Whether the file, or one that it imports, has failed to declare the name.
    pub fn is_broken(&self, name: &str) -> bool {
        let mut marks = self.broken.get(name).into_iter().flatten();
        marks.any(|&(position, file)| position < self.position && self.files.sees(self.file, file))
    }

    /// The position of the text being read, for [`Scope::up_to`].
    pub fn declarations(&self) -> usize {
        self.position
    }

    /// The scope as it was at an earlier position.
    pub fn up_to(&self, position: usize) -> Self {
        Self {
            declared: self.declared.clone(),
            broken: self.broken.clone(),
            position,
            files: self.files.clone(),
            starts: self.starts.clone(),
            file: self.file_at(position),
            ..Self::default()
        }
    }

    pub fn warn(&self, warning: Problem) {
        if !self.is_guess {
            self.files.warn(self.file, warning);
        }
    }

    /// Keeps the type of a name where it is declared or bound, if that is wanted.
    pub fn note_type(&self, name: &Name, ty: impl FnOnce() -> String) {
        if !self.is_guess {
            self.files.note_type(self.file, name.span, ty);
        }
    }

    /// Each earlier declaration of the name, with whether the file imports it.
    pub fn meanings(&self, name: &str) -> impl Iterator<Item = (TermId, bool)> {
        self.earlier(name).map(|it| (it.term, self.files.sees(self.file, it.file)))
    }

    /// The file that a position is in.
    pub fn file_at(&self, position: usize) -> usize {
        self.starts.partition_point(|&start| start <= position).saturating_sub(1)
    }

    pub fn bind(&mut self, name: &Name, variable: TermId) -> Result<(), Problem> {
        let room = LOCAL_NAMES.allows(self.locals.len() + 1);
        room.map_err(|fault| problem::unusable_for(name.span, fault))?;
        self.locals.push((name.text.clone(), variable));
        Ok(())
    }

    pub(super) fn local(&self, name: &str) -> Option<TermId> {
        self.locals.iter().rev().find(|local| local.0 == name).map(|local| local.1)
    }

    fn earlier(&self, name: &str) -> impl Iterator<Item = &Declared> {
        let is_hidden = self.hidden.as_ref().is_some_and(|hidden| hidden.contains(name));
        let all = self.declared.get(name).filter(|_| !is_hidden).into_iter().flatten();
        all.filter(|it| it.position < self.position)
    }

    /// What the file or one of its imports declares.
    pub(super) fn declared(&self, name: &str) -> Option<TermId> {
        self.earlier(name).find(|it| self.files.sees(self.file, it.file)).map(|it| it.term)
    }

    /// For a name that the file cannot find alone: a sibling that declares it, and its term.
    pub(super) fn declared_by_sibling(&self, name: &str) -> Option<(usize, TermId)> {
        self.earlier(name).next().map(|it| (it.file, it.term))
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        let declared = self.declared.iter().filter(|(name, _)| self.declared(name).is_some());
        self.locals.iter().map(|it| &it.0).chain(declared.map(|it| it.0)).map(String::as_str)
    }
}
