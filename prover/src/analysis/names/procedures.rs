//! The names in procedures, and the names that calculations have for their locals.

use super::resolver::{LIBRARY, Resolver};
use super::{Meaning, NameKind};
use crate::modules::Module;
use rgcert_syntax::ast::{Item, Name};
use rgcert_syntax::procedure::{Annotation, Invocation, Kind, Procedure, Statement};
use rgcert_syntax::{Span, is_name_character};
use rustc_hash::FxHashSet;

fn add_counters<'a>(statement: &'a Statement, counters: &mut Vec<&'a Name>) {
    if let Kind::For { counter, .. } = &statement.kind {
        counters.push(counter);
    }
    statement.parts().into_iter().for_each(|part| add_counters(part, counters));
}

impl Resolver<'_> {
    /// Gives the `var` parameters, and then the first copy of each local, the names that
    /// `procedures::Storage` gives them.
    pub fn name_storage(&mut self, modules: &[Module]) {
        let (mut taken, mut parameters, mut locals) =
            (FxHashSet::default(), Vec::new(), Vec::new());
        for (file, module) in modules.iter().enumerate() {
            for item in &module.file.items {
                let Item::Procedure(procedure) = item else { continue };
                let owner = &procedure.name.text;
                taken.insert(owner);
                for param in &procedure.params {
                    match param.is_by_name {
                        true => parameters.push((file, owner, &param.name)),
                        false => drop(taken.insert(&param.name.text)),
                    }
                }
                let mut own = Vec::from_iter(procedure.all_locals().map(|it| &it.name));
                add_counters(&procedure.body, &mut own);
                locals.extend(own.into_iter().map(|name| (file, owner, name)));
            }
        }
        for (file, owner, name) in parameters.into_iter().chain(locals) {
            let long = format!("{owner}_{}", name.text);
            let numbered = (2..).map(|number| format!("{long}_{number}"));
            let is_free = |it: &String| {
                let is_declared =
                    self.spelled.contains(it.as_str()) || LIBRARY.1.contains(it.as_str());
                !(is_declared || taken.contains(it) || self.storage.contains_key(it))
            };
            let free = [name.text.clone(), long.clone()].into_iter().chain(numbered).find(is_free);
            self.storage.insert(free.unwrap_or_default(), (file, name.span));
        }
    }

    /// The local of an earlier procedure that a name outside procedures stands for. For a further
    /// copy, `x_2` or `x_of`, it is the first local that is called `x`.
    pub fn stored_local(&self, name: &str) -> Option<usize> {
        if self.is_in_procedure {
            return None;
        }
        if let Some((file, span)) = self.storage.get(name) {
            return self.procedure_locals.get(&(*file, span.start)).copied();
        }
        let mut stem = name;
        while let Some((shorter, suffix)) = stem.rsplit_once('_')
            && (suffix == "of" || suffix.parse::<usize>().is_ok())
        {
            stem = shorter;
            let locals = self.procedure_locals.values().copied();
            if let Some(local) = locals.filter(|&it| self.names.declarations[it].name == stem).min()
            {
                return Some(local);
            }
        }
        None
    }

    fn bind_stored(&mut self, name: &Name, kind: NameKind) {
        let local = self.bind(name, kind);
        self.procedure_locals.insert((self.file, name.span.start), local);
    }

    pub fn procedure(&mut self, procedure: &Procedure) {
        let declaration = self.declare(&procedure.name, NameKind::Procedure);
        self.extend(declaration, procedure.span, self.end_of_contract(procedure));
        self.is_in_procedure = true;
        self.inside(declaration, |this| {
            for param in &procedure.params {
                if param.is_by_name {
                    this.bind_stored(&param.name, NameKind::Parameter);
                } else {
                    let value = this.bind(&param.name, NameKind::Parameter);
                    this.parameters.entry(declaration).or_default().push(value);
                }
            }
            procedure.result.iter().for_each(|it| this.bind_stored(&it.name, NameKind::Result));
            procedure.clauses.iter().for_each(|(_, formula)| this.term(formula));
            procedure.locals.iter().for_each(|it| this.bind_stored(&it.name, NameKind::Local));
            procedure.using.iter().for_each(|fact| this.citation(fact));
            this.statement(&procedure.body);
        });
        self.is_in_procedure = false;
        self.add_procedure(declaration);
    }

    /// Its name is also that of its theorem, and of its code unless something else has it.
    pub fn add_procedure(&mut self, declaration: usize) {
        let name = self.names.declarations[declaration].name.clone();
        self.add_theorem(&name, declaration);
        if !self.spelled.contains(name.as_str()) && !LIBRARY.1.contains(name.as_str()) {
            self.add_term(declaration);
        }
        self.procedures.entry(name).or_default().push(declaration);
    }

    /// Where the text before `begin` ends.
    fn end_of_contract(&self, procedure: &Procedure) -> usize {
        let last_parameter = procedure.params.last().map(|it| it.name.span);
        let last = procedure.clauses.last().map(|it| it.1.span);
        let last = last.or(procedure.result.as_ref().map(|it| it.name.span)).or(last_parameter);
        let start = last.unwrap_or(procedure.name.span).end;
        let mut words = self.tokens(Span { start, ..procedure.span }).into_iter().peekable();
        let mut end = start;
        while let Some(token) = words.next_if(|&it| self.written(it) != "begin") {
            end = token.end;
        }
        end
    }

    /// The words and the other characters of a span, without blanks and comments.
    pub fn tokens(&self, span: Span) -> Vec<Span> {
        let (mut rest, mut tokens) = (self.written(span).trim_start(), Vec::new());
        while let Some(first) = rest.chars().next() {
            let length = match first {
                '#' => rest.find('\n'),
                _ if is_name_character(first) => rest.find(|it| !is_name_character(it)),
                _ => Some(first.len_utf8()),
            };
            let (start, length) = (span.end - rest.len(), length.unwrap_or(rest.len()));
            tokens.extend((first != '#').then_some(Span { start, end: start + length }));
            rest = rest[length..].trim_start();
        }
        tokens
    }

    /// The procedure that a statement calls, as `Lowerer::called_by` finds it.
    fn callee(&self, Invocation { name, target, .. }: &Invocation) -> Option<usize> {
        let callee = *self.procedures.get(&name.text)?.last()?;
        let has_result = || {
            let later = self.names.declarations[callee + 1..].iter();
            later.take_while(|it| it.parent.is_some()).any(|it| it.kind == NameKind::Result)
        };
        let is_call = target.is_none()
            || (!self.spelled.contains(name.text.as_str())
                && self.local_term(&name.text).is_none()
                && (!LIBRARY.1.contains(name.text.as_str()) || has_result()));
        is_call.then_some(callee)
    }

    fn annotations(&mut self, annotations: &[Annotation]) {
        for Annotation { formula, using } in annotations {
            self.term(formula);
            using.iter().for_each(|fact| self.citation(fact));
        }
    }

    fn statement(&mut self, statement: &Statement) {
        if let Some(call) = statement.invocation()
            && let callee = self.callee(&call)
            && (callee.is_some() || call.target.is_none())
        {
            self.record_name(&call.name, callee.map_or(Meaning::Unknown, Meaning::Declared));
            return call.target.into_iter().chain(call.arguments).for_each(|it| self.term(it));
        }
        self.scoped(statement.span.end, |this| {
            match &statement.kind {
                Kind::Assign(pairs) => pairs
                    .iter()
                    .flat_map(|(target, value)| [target, value])
                    .for_each(|it| this.term(it)),
                Kind::If { guard, .. } | Kind::Await(guard, _) => this.term(guard),
                Kind::While(it) | Kind::Repeat(it) => {
                    [&it.guard].into_iter().chain(&it.variant).for_each(|it| this.term(it));
                    this.annotations(&it.invariants);
                }
                Kind::For { counter, bounds, invariants, .. } => {
                    bounds.iter().for_each(|bound| this.term(bound));
                    this.bind_stored(counter, NameKind::Counter);
                    this.annotations(invariants);
                }
                Kind::Threads { index, set, .. } => {
                    this.term(set);
                    this.bind(index, NameKind::ThreadIndex);
                }
                Kind::Assert(annotation) => this.annotations(std::slice::from_ref(annotation)),
                _ => {}
            }
            statement.parts().into_iter().for_each(|part| this.statement(part));
        });
    }
}
