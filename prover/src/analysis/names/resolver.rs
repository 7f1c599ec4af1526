//! The state of the one pass over the syntax trees: what is in scope, and what has been found.

use super::{Declaration, Meaning, NameKind, Names, Occurrence};
use crate::catalogue::{Catalogue, spelling};
use crate::files::Files;
use crate::modules::Module;
use crate::{library, problem};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Name, Node};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::LazyLock;

/// The names of the library's laws, and of the built-in constants.
pub static LIBRARY: LazyLock<(Catalogue, FxHashSet<&'static str>)> = LazyLock::new(|| {
    let (builder, catalogue) = library::builder();
    (catalogue, builder.terms.builtin_names().iter().copied().collect())
});

/// Positions of declarations by name, in the order in which they were made.
pub type Table = FxHashMap<String, Vec<usize>>;

#[derive(Default)]
pub struct Resolver<'a> {
    pub names: Names,
    pub file: usize,
    pub text: &'a str,
    pub parent: Option<usize>,
    /// Whether the item being read has a syntax error.
    pub is_guess: bool,
    pub is_in_procedure: bool,

    /// Variables, constants and definitions.
    pub terms: Table,
    pub procedures: Table,
    /// By the [`family`] of their names: each theorem's spelling, and its declaration.
    pub theorems: FxHashMap<String, Vec<(String, usize)>>,
    /// The variables of the state that hold the locals of procedures, with the spans of those.
    pub storage: FxHashMap<String, (usize, Span)>,
    /// The names of the variables, constants and definitions of all files.
    pub spelled: FxHashSet<&'a str>,

    /// What is declared inside the item: terms, and facts by their spelling.
    pub local_terms: Table,
    pub local_facts: Table,
    locals: Vec<usize>,
    /// The parameters that a hint can give to each theorem, and the locals of procedures.
    pub parameters: FxHashMap<usize, Vec<usize>>,
    pub procedure_locals: FxHashMap<(usize, usize), usize>,
    /// The shared nodes that have been visited. A chain of comparisons shares its middle operands.
    pub visited: FxHashSet<*const Node>,
}

/// The spelling of a fact's name, without its part.
pub fn family(name: &str) -> String {
    spelling(name.split('.').next().unwrap_or(name))
}

impl<'a> Resolver<'a> {
    pub fn run(modules: &'a [Module]) -> Names {
        let mut resolver = Self::default();
        resolver.names.files = Files::of(modules, false);
        let declared = modules.iter().flat_map(Module::items).flat_map(|it| it.1.declared_names());
        resolver.spelled = declared.map(|name| name.text.as_str()).collect();
        resolver.name_storage(modules);
        let mut theories = Vec::new();
        for (file, module) in modules.iter().enumerate() {
            (resolver.file, resolver.text) = (file, &module.source.text);
            resolver.names.occurrences.push(Vec::new());
            theories.push(resolver.header(module, modules, &theories));
            module.file.items.iter().for_each(|item| resolver.item(item));
            resolver.names.occurrences[file].sort_by_key(|it| it.span.start);
        }
        resolver.names
    }

    pub fn written(&self, span: Span) -> &'a str {
        self.text.get(span.start..span.end).unwrap_or_default()
    }

    pub fn sees(&self, declaration: usize) -> bool {
        self.names.files.sees(self.file, self.names.declarations[declaration].file)
    }

    pub fn record(&mut self, span: Span, stem: Span, meaning: Meaning) {
        let (span, stem) = (problem::span(span), problem::span(stem));
        let occurrence = Occurrence { span, stem, meaning, is_guess: self.is_guess };
        self.names.occurrences[self.file].push(occurrence);
    }

    pub fn record_name(&mut self, name: &Name, meaning: Meaning) {
        let length = name.text.find('.').unwrap_or(name.text.len());
        self.record(name.span, Span { end: name.span.start + length, ..name.span }, meaning);
    }

    /// Adds a declaration that nothing can name yet.
    pub fn declare(&mut self, name: &Name, kind: NameKind) -> usize {
        let (position, span) = (self.names.declarations.len(), problem::span(name.span));
        self.names.declarations.push(Declaration {
            name: name.text.clone(),
            kind,
            file: self.file,
            span,
            heading: span,
            whole: span,
            parent: self.parent,
            scope: crate::Span { start: span.end, end: usize::MAX },
        });
        if !name.text.is_empty() && self.written(name.span) == name.text {
            self.record_name(name, Meaning::Declared(position));
        }
        position
    }

    /// Sets the extent of a declaration. It can be named from the end of that.
    pub fn extend(&mut self, declaration: usize, whole: Span, end_of_heading: usize) {
        let it = &mut self.names.declarations[declaration];
        it.whole = problem::span(whole);
        it.heading = crate::Span { start: whole.start, end: end_of_heading.min(whole.end) };
        it.scope.start = whole.end + 1;
    }

    pub fn bind(&mut self, name: &Name, kind: NameKind) -> usize {
        let declaration = self.declare(name, kind);
        self.bring_into_scope(declaration);
        declaration
    }

    pub fn bring_into_scope(&mut self, declaration: usize) {
        self.stack_of(declaration).push(declaration);
        self.locals.push(declaration);
    }

    fn stack_of(&mut self, local: usize) -> &mut Vec<usize> {
        let Declaration { name, kind, .. } = &self.names.declarations[local];
        match kind.is_fact() {
            true => self.local_facts.entry(spelling(name)).or_default(),
            false => self.local_terms.entry(name.clone()).or_default(),
        }
    }

    /// What `work` binds is in scope up to `end`, and in the spaces after it, where one types.
    pub fn scoped(&mut self, end: usize, work: impl FnOnce(&mut Self)) {
        let outer = self.locals.len();
        work(self);
        let rest = self.text.get(end..).unwrap_or_default();
        let end = end + rest.bytes().take(100).take_while(|&it| it == b' ').count();
        for local in self.locals.split_off(outer) {
            self.stack_of(local).pop();
            self.names.declarations[local].scope.end = end;
        }
    }

    /// Like [`Self::scoped`], for the parts of a declaration.
    pub fn inside(&mut self, parent: usize, work: impl FnOnce(&mut Self)) {
        let outer = self.parent.replace(parent);
        self.scoped(self.names.declarations[parent].whole.end, work);
        self.parent = outer;
    }

    /// The span of an expression leaves out the parentheses that close at its end.
    pub fn after_parentheses(&self, mut end: usize) -> usize {
        while let Some(rest) = self.text[end..].trim_start().strip_prefix(')') {
            end = self.text.len() - rest.len();
        }
        end
    }
}
