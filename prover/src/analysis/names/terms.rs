//! The names in formulas and commands.

use super::resolver::{LIBRARY, Resolver};
use super::{Meaning, NameKind};
use crate::typing::LATER_BUILTINS;
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Binding, Expr, Form};
use std::sync::Arc;

impl Resolver<'_> {
    pub fn term(&mut self, expr: &Expr) {
        if Arc::strong_count(expr) > 1 && !self.visited.insert(Arc::as_ptr(expr)) {
            return;
        }
        match &expr.form {
            Form::Name(name) => self.name_in_term(name, expr.span),
            Form::Number(_) | Form::Ordering(_) => {}
            Form::Builtin(_, parts) | Form::Set(parts) => parts.iter().for_each(|it| self.term(it)),
            Form::Call(head, arguments) => {
                let is_old = matches!(&head.form, Form::Name(name) if name == "old");
                if !(is_old && self.is_keyword_old()) {
                    self.term(head);
                }
                arguments.iter().for_each(|it| self.term(it));
            }
            // The two readings of one text have the same names in the same places.
            Form::Prime(inner)
            | Form::Annotated(inner, _)
            | Form::Either { formula: inner, .. } => self.term(inner),
            Form::Overloaded(_, left, right)
            | Form::Sync(left, right)
            | Form::Assign(left, right)
            | Form::Related(_, left, right) => {
                self.term(left);
                self.term(right);
            }
            Form::Bind(binding, body) => self.binder(binding, body, expr.span),
        }
    }

    fn binder(&mut self, binding: &Binding, body: &Expr, span: Span) {
        let (found, declared) =
            (self.names.occurrences[self.file].len(), self.names.declarations.len());
        binding.range.iter().for_each(|range| self.term(range));
        // `∀ x, y ∈ s` reads `s` a second time, with `x` in scope.
        let is_read_again = matches!((&binding.range, &body.form), (Some(range), Form::Bind(next, _))
            if next.range.as_ref().is_some_and(|it| Arc::ptr_eq(it, range)));
        let in_range = self.names.occurrences[self.file][found..].iter().filter(|_| is_read_again);
        let free =
            in_range.filter(|it| !matches!(it.meaning, Meaning::Declared(at) if at >= declared));
        let spans = free.map(|it| Span { start: it.span.start, end: it.span.end });
        let captured = Vec::from_iter(spans.filter(|&it| self.written(it) == binding.name.text));
        self.scoped(span.end, |this| {
            let bound = this.bind(&binding.name, NameKind::Bound);
            captured.into_iter().for_each(|it| this.record(it, it, Meaning::Declared(bound)));
            binding.condition.iter().for_each(|condition| this.term(condition));
            this.term(body);
        });
    }

    /// In a procedure `old(…)` is the keyword, unless the source has a function of that name.
    fn is_keyword_old(&self) -> bool {
        let is_function = |declaration: usize| match self.names.declarations[declaration].kind {
            NameKind::Definition => {
                self.parameters.get(&declaration).is_none_or(|it| !it.is_empty())
            }
            kind => kind == NameKind::Constant,
        };
        self.is_in_procedure && !self.own_term("old").is_some_and(is_function)
    }

    fn name_in_term(&mut self, name: &str, span: Span) {
        // The parser gives the flags that it invents the span of their guard.
        if self.written(span) != name {
            return;
        }
        let stem = Span { start: span.start + name.find('.').map_or(0, |dot| dot + 1), ..span };
        let meaning = self.meaning_of_term(name);
        let is_derived = matches!(meaning, Meaning::Declared(at)
            if self.names.declarations[at].name != self.written(stem));
        let outer = self.is_guess;
        self.is_guess |= is_derived;
        self.record(span, stem, meaning);
        self.is_guess = outer;
    }

    /// In the order of `Typer::look_up`.
    pub fn meaning_of_term(&self, name: &str) -> Meaning {
        if let Some(own) = self.own_term(name) {
            return Meaning::Declared(own);
        }
        let builtin = LIBRARY.1.get(name.strip_prefix("builtin.").unwrap_or(name));
        let name = name.strip_prefix("theory.").unwrap_or(name);
        let may_be_borrowed = builtin.is_none() || LATER_BUILTINS.contains(&name);
        let sibling = self.terms.get(name).and_then(|all| all.first().copied());
        let other = sibling.filter(|_| may_be_borrowed).or_else(|| self.stored_local(name));
        other
            .map(Meaning::Declared)
            .or(builtin.copied().map(Meaning::Builtin))
            .unwrap_or(Meaning::Unknown)
    }

    pub fn local_term(&self, name: &str) -> Option<usize> {
        self.local_terms.get(name)?.last().copied()
    }

    /// What the name means in the file alone.
    fn own_term(&self, name: &str) -> Option<usize> {
        self.local_term(name).or_else(|| {
            let all = self.terms.get(name.strip_prefix("theory.").unwrap_or(name))?;
            all.iter().copied().rfind(|&it| self.sees(it))
        })
    }
}
