//! What the names in a term mean.

use crate::limits::LOCAL_NAMES;
use crate::problem;
use crate::source::Problem;
use rgcert_checker::TermId;
use rgcert_syntax::ast::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub struct Scope {
    /// Terms of the outline, each with the number of those declared before it.
    declared: Arc<FxHashMap<String, (usize, TermId)>>,
    /// How many of those stand before the text being read.
    visible: usize,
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
    pub fn declare(&mut self, name: &str, term: TermId) {
        Arc::make_mut(&mut self.declared).entry(name.into()).or_insert((self.visible, term));
        self.visible = self.declared.len();
    }

    pub fn declarations(&self) -> usize {
        self.visible
    }

    /// The scope as it was after so many declarations.
    pub fn up_to(&self, declarations: usize) -> Self {
        Self { declared: self.declared.clone(), visible: declarations, ..Self::default() }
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

    pub(super) fn declared(&self, name: &str) -> Option<TermId> {
        let is_hidden = self.hidden.as_ref().is_some_and(|hidden| hidden.contains(name));
        self.declared.get(name).filter(|it| it.0 < self.visible && !is_hidden).map(|it| it.1)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        let declared = self.declared.iter().filter(|(name, _)| self.declared(name).is_some());
        self.locals.iter().map(|it| &it.0).chain(declared.map(|it| it.0)).map(String::as_str)
    }
}
