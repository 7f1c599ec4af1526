//! Hashes of all that a proof depends on, which do not change when other text moves or changes.
//!
//! Ids differ from one version of a source to the next, so a term is hashed by its structure, with
//! the bodies of the definitions in it. The hasher has random keys, so no text can aim at a collision.

use crate::elaborate::Elaborated;
use crate::proving::{Claimed, Task};
use crate::review;
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::{Builder, FactId};
use rgcert_syntax::ast::{Argument, Name, Theorem};
use rgcert_syntax::is_name_character;
use rgcert_syntax::procedure::Manner;
use rustc_hash::{FxHashMap, FxHashSet};
use std::hash::{BuildHasher, Hash, Hasher, RandomState};

pub type Fingerprint = u64;

/// The fingerprints of one version of a source.
#[derive(Default)]
pub struct Keys {
    /// For each task: all that its verdict depends on.
    tasks: Vec<Fingerprint>,
    /// For each task: all that is declared and stated before it, which advice may offer.
    surroundings: Vec<Fingerprint>,
    /// The name and the statement of each task, and the way back.
    statements: FxHashMap<FactId, Fingerprint>,
    facts: FxHashMap<Fingerprint, Vec<FactId>>,
}

impl Keys {
    pub fn of(&self, task: usize) -> Fingerprint {
        self.tasks[task]
    }

    pub fn surroundings(&self, task: usize) -> Fingerprint {
        self.surroundings[task]
    }

    /// `None` for a law of the library.
    pub fn statement(&self, fact: FactId) -> Option<Fingerprint> {
        self.statements.get(&fact).copied()
    }

    /// The facts that have the statement: one, unless two instances of a procedure are alike.
    pub fn facts(&self, statement: Fingerprint) -> &[FactId] {
        self.facts.get(&statement).map_or(&[], Vec::as_slice)
    }
}

pub struct Fingerprints<'a> {
    hasher: &'a RandomState,
    elaborated: &'a Elaborated<'a>,
    builder: &'a Builder,
    terms: FxHashMap<TermId, Fingerprint>,
    types: FxHashMap<TypeId, Fingerprint>,
    /// By name: what a caller knows of each procedure so far.
    contracts: FxHashMap<&'a str, Fingerprint>,
    keys: Keys,
}

impl<'a> Fingerprints<'a> {
    pub fn new(hasher: &'a RandomState, elaborated: &'a Elaborated<'a>) -> Self {
        let (builder, (terms, types, contracts, keys)) =
            (&elaborated.outline.builder, Default::default());
        Self { hasher, elaborated, builder, terms, types, contracts, keys }
    }

    pub fn keys(mut self) -> Keys {
        let state = Vec::from_iter(self.builder.terms.variables().iter().map(|&it| self.term(it)));
        let state = self.hasher.hash_one(state);
        let mut before = self.hasher.hash_one(self.builder.terms.declared_names());
        for task in &self.elaborated.tasks {
            let statement = self.statement(task);
            let key = (state, statement, task.is_lemma, task.source_text(), self.mentioned(task));
            self.keys.tasks.push(self.hasher.hash_one(key));
            let imports = self.elaborated.scope.files.seen_by(self.file(task));
            self.keys.surroundings.push(self.hasher.hash_one((before, imports)));
            self.keys.statements.insert(task.fact, statement);
            self.keys.facts.entry(statement).or_default().push(task.fact);
            before = self.hasher.hash_one((before, statement, self.file(task)));
            self.note_contract(task, statement);
        }
        self.keys
    }

    fn file(&self, task: &Task) -> usize {
        self.elaborated.scope.file_at(task.declarations)
    }

    /// A caller quotes the text of the contract, and runs an atomic procedure in its own step.
    fn note_contract(&mut self, task: &'a Task, statement: Fingerprint) {
        if let Claimed::Procedure(instance) = &task.claim
            && instance.is_main
        {
            let (procedure, text) = (instance.procedure, task.source_text());
            let header = &text[..procedure.body.span.start - procedure.span.start];
            let known = if procedure.manner == Manner::Atomic { text } else { header };
            self.contracts.insert(&task.name, self.hasher.hash_one((statement, known)));
        }
    }

    fn statement(&mut self, task: &Task) -> Fingerprint {
        let fact = self.builder.fact(task.fact);
        let statement = fact.written.as_ref().unwrap_or(&fact.statement);
        let mut hasher = self.hasher.build_hasher();
        (&task.name, &task.module.source.path, &fact.notes.assumptions).hash(&mut hasher);
        for part in [&statement.params[..], &statement.premises, &[statement.conclusion]] {
            Vec::from_iter(part.iter().map(|&term| self.term(term))).hash(&mut hasher);
        }
        hasher.finish()
    }

    /// The meaning of each word of the task's text, and of each fact that it cites.
    fn mentioned(&mut self, task: &Task) -> Fingerprint {
        let Elaborated { scope, catalogue, .. } = self.elaborated;
        let (scope, citable) = (scope.up_to(task.declarations), catalogue.up_to(task.laws));
        let (mut hasher, mut seen) = (self.hasher.build_hasher(), FxHashSet::default());
        // A procedure's own names hide those of others, which come and go with their errors.
        let mut own = FxHashSet::default();
        if let Claimed::Procedure(instance) = &task.claim {
            let params = instance.procedure.params.iter().map(|it| &it.name);
            let locals = instance.procedure.all_locals().map(|it| &it.name);
            own.extend(params.chain(locals).map(|it| it.text.as_str()));
        }
        let code = task.source_text().lines().flat_map(|line| line.split('#').next());
        for word in code.flat_map(|code| code.split(|it| !is_name_character(it))) {
            if word.is_empty() || !seen.insert(word) {
                continue;
            }
            // A statement that is only a name is a call, whatever else has the name.
            if let Some(contract) = self.contracts.get(word) {
                (word, contract).hash(&mut hasher);
            }
            if own.contains(word) {
                continue;
            }
            for (term, is_imported) in scope.meanings(word) {
                (word, self.term(term), is_imported).hash(&mut hasher);
            }
            if scope.is_broken(word) {
                word.hash(&mut hasher);
            }
        }
        seen.clear();
        for Name { text, .. } in citations(task) {
            if !seen.insert(text) {
                continue;
            }
            let own = citable.find(text);
            let borrowed = own.is_empty().then(|| citable.find_in_siblings(text)).flatten();
            (text, own.len(), citable.is_broken(text)).hash(&mut hasher);
            for entry in own.into_iter().chain(borrowed.into_iter().flat_map(|it| it.1)) {
                self.keys.statement(entry.fact).hash(&mut hasher);
            }
        }
        hasher.finish()
    }

    fn term(&mut self, term: TermId) -> Fingerprint {
        if let Some(&known) = self.terms.get(&term) {
            return known;
        }
        let terms = &self.builder.terms;
        let shape = terms.get(term);
        let parts = match shape {
            Term::App(function, argument) => [self.term(function), self.term(argument)],
            Term::Lam(ty, body) => [self.ty(ty), self.term(body)],
            Term::Bound(index, ty) => [index.into(), self.ty(ty)],
            Term::Declared(index) => [self.declaration(index), self.ty(terms.type_of(term))],
            _ => [self.hasher.hash_one(terms.as_number(term)), self.ty(terms.type_of(term))],
        };
        let names = (terms.name(term), terms.binder_name(term));
        let fingerprint = self.hasher.hash_one((std::mem::discriminant(&shape), parts, names));
        self.terms.insert(term, fingerprint);
        fingerprint
    }

    fn declaration(&mut self, index: u32) -> Fingerprint {
        let kind = self.builder.declarations[index as usize].kind;
        let body = matches!(kind, Kind::Definition(_))
            .then(|| self.term(self.builder.written_definitions[&(index as usize)]));
        let is_recursive = self.builder.recursion_equations.contains_key(&index);
        self.hasher.hash_one((std::mem::discriminant(&kind), body, is_recursive))
    }

    fn ty(&mut self, ty: TypeId) -> Fingerprint {
        let shown = || self.hasher.hash_one(self.builder.terms.types.show(ty));
        *self.types.entry(ty).or_insert_with(shown)
    }
}

fn citations<'a>(task: &Task<'a>) -> Vec<&'a Name> {
    fn add<'a>(theorem: &'a Theorem, names: &mut Vec<&'a Name>) {
        let hints = match &theorem.argument {
            Argument::Hint(hint) => vec![hint],
            Argument::Calculation { steps, .. } => steps.iter().map(|step| &step.hint).collect(),
        };
        let cited = hints.into_iter().flat_map(|hint| hint.laws.iter().chain(&hint.using));
        names.extend(cited.map(|it| &it.name));
        theorem.subproofs.iter().for_each(|subproof| add(subproof, names));
    }
    let mut names = Vec::new();
    match &task.claim {
        Claimed::Theorem(theorem, _) => add(theorem, &mut names),
        Claimed::Procedure(instance) => names = review::cited_in(instance.procedure),
        Claimed::Recursion(_) => {}
    }
    names
}
