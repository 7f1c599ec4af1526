//! Writing out what a builder holds as the tables of a certificate.

use crate::builder::{Builder, Built, FactId, Origin, Stop, Thm};
use crate::library;
use rgcert_checker::certificate::{self, Certificate, Declaration, Kind, Notes, Proof, TermRow};
use rgcert_checker::rules::{Rule, Statement};
use rgcert_checker::{Term, TermId, Terms, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::convert::Infallible;

/// Tables of types and terms, with a row for each one that has been asked for.
#[derive(Default)]
pub struct Rows {
    pub types: Vec<Type<u32>>,
    pub terms: Vec<TermRow>,
    type_rows: FxHashMap<TypeId, u32>,
    term_rows: FxHashMap<TermId, u32>,
}

impl Rows {
    pub fn ty(&mut self, store: &Terms, id: TypeId) -> u32 {
        if let Some(&row) = self.type_rows.get(&id) {
            return row;
        }
        let Ok(shape) =
            store.types.get(id).try_map(|part| Ok::<_, Infallible>(self.ty(store, part)));
        self.types.push(shape);
        *self.type_rows.entry(id).or_insert(self.types.len() as u32 - 1)
    }

    pub fn term(&mut self, store: &Terms, id: TermId) -> u32 {
        if let Some(&row) = self.term_rows.get(&id) {
            return row;
        }
        let name = || store.name(id).unwrap_or_default().to_string();
        let row = match store.get(id) {
            Term::Builtin(_, ty) => TermRow::Builtin(name(), self.ty(store, ty)),
            Term::Declared(index) => TermRow::Declared(index),
            Term::Free(_, ty) => TermRow::Free(name(), self.ty(store, ty)),
            Term::Bound(index, ty) => TermRow::Bound(index, self.ty(store, ty)),
            Term::Number(_) => {
                TermRow::Number(store.as_number(id).map(ToString::to_string).unwrap_or_default())
            }
            Term::App(function, argument) => {
                TermRow::App(self.term(store, function), self.term(store, argument))
            }
            Term::Lam(ty, body) => {
                let name = store.binder_name(id).unwrap_or_default().into();
                TermRow::Lam(name, self.ty(store, ty), self.term(store, body))
            }
        };
        self.terms.push(row);
        *self.term_rows.entry(id).or_insert(self.terms.len() as u32 - 1)
    }

    fn all_types(&mut self, store: &Terms, ids: &[TypeId]) -> Vec<u32> {
        ids.iter().map(|&id| self.ty(store, id)).collect()
    }

    fn all_terms(&mut self, store: &Terms, ids: &[TermId]) -> Vec<u32> {
        ids.iter().map(|&id| self.term(store, id)).collect()
    }

    pub fn statement(&mut self, store: &Terms, statement: &Statement) -> Statement<u32, u32> {
        Statement {
            type_params: self.all_types(store, &statement.type_params),
            params: self.all_terms(store, &statement.params),
            premises: self.all_terms(store, &statement.premises),
            conclusion: self.term(store, statement.conclusion),
        }
    }

    pub fn rule(&mut self, store: &Terms, rule: Rule) -> Rule<u32, u32> {
        match rule {
            Rule::Law(fact, types, terms, premises) => Rule::Law(
                fact,
                self.all_types(store, &types),
                self.all_terms(store, &terms),
                premises,
            ),
            Rule::Assume(formula) => Rule::Assume(self.term(store, formula)),
            Rule::Discharge(formula, premise) => {
                Rule::Discharge(self.term(store, formula), premise)
            }
            Rule::Generalise(variable, premise) => {
                Rule::Generalise(self.term(store, variable), premise)
            }
            Rule::Linear(summands) => Rule::Linear(summands),
            Rule::Hole(formula) => Rule::Hole(self.term(store, formula)),
        }
    }
}

/// The nodes of one proof, premises first and the root last. Laws are [`FactId`]s.
pub struct Derivation {
    pub rules: Vec<Rule>,
    pub notes: Notes,
}

impl Derivation {
    /// The nodes of `builder` that `root` depends on.
    pub fn extract(builder: &Builder, root: u32, notes: &Notes) -> Self {
        let (mut used, mut pending) = (FxHashSet::default(), vec![root]);
        while let Some(node) = pending.pop() {
            if used.insert(node) {
                pending.extend(builder.nodes[node as usize].0.premises());
            }
        }
        let mut used: Vec<_> = used.into_iter().collect();
        used.sort_unstable();
        let rules = used.iter().map(|&node| builder.nodes[node as usize].0.clone()).collect();
        let mut derivation = Self { rules, notes: notes.clone() };
        derivation.renumber(|node| used.binary_search(&node).ok().map(|at| at as u32));
        derivation
    }

    /// A note on a node that has no new number is dropped.
    fn renumber(&mut self, number: impl Fn(u32) -> Option<u32>) {
        let renumber = |node: &mut u32| number(*node).map(|new| *node = new).is_some();
        for rule in &mut self.rules {
            let premises: Vec<&mut u32> = match rule {
                Rule::Law(.., premises) => premises.iter_mut().collect(),
                Rule::Discharge(_, premise) | Rule::Generalise(_, premise) => vec![premise],
                Rule::Linear(summands) => {
                    summands.iter_mut().map(|summand| &mut summand.1).collect()
                }
                Rule::Assume(_) | Rule::Hole(_) => Vec::new(),
            };
            for premise in premises {
                renumber(premise);
            }
        }
        for notes in [&mut self.notes.steps, &mut self.notes.provisos, &mut self.notes.subproofs] {
            notes.retain_mut(|note| renumber(&mut note.node));
        }
    }

    pub fn laws_mut(&mut self) -> impl Iterator<Item = &mut u32> {
        self.rules
            .iter_mut()
            .filter_map(|rule| if let Rule::Law(fact, ..) = rule { Some(fact) } else { None })
    }
}

/// A proof with tables of its own, so that it outlives its workspace.
pub struct Detached {
    types: Vec<Type<u32>>,
    terms: Vec<TermRow>,
    nodes: Vec<Rule<u32, u32>>,
    notes: Notes,
}

impl Detached {
    pub fn extract(workspace: &Builder, root: Thm, notes: &Notes) -> Self {
        let Derivation { rules, notes } = Derivation::extract(workspace, root.0, notes);
        let mut rows = Rows::default();
        let nodes = rules.into_iter().map(|rule| rows.rule(&workspace.terms, rule)).collect();
        for row in &mut rows.terms {
            if let TermRow::Declared(index) = row {
                *index = workspace.number_in_outline(*index);
            }
        }
        rows.terms.shrink_to_fit();
        Self { types: rows.types, terms: rows.terms, nodes, notes }
    }

    pub fn rows(&self) -> usize {
        self.terms.len() + self.nodes.len()
    }

    pub fn citations(&self) -> impl Iterator<Item = FactId> {
        self.nodes.iter().filter_map(|node| match node {
            Rule::Law(fact, ..) => Some(FactId(*fact)),
            _ => None,
        })
    }

    fn attach(self, outline: &mut Builder) -> Built<Derivation> {
        let tables = library::read_tables(outline, &self.types, &self.terms)?;
        let rules = self.nodes.into_iter().map(|node| tables.rule(node));
        Ok(Derivation { rules: rules.collect::<Result<_, _>>()?, notes: self.notes })
    }
}

/// A fact for the certificate to hold.
pub struct Wanted {
    pub fact: FactId,
    /// Makes its entry from its root.
    pub entry: fn(u32) -> Proof,
    /// For a fact that the builder only states.
    pub proof: Option<Detached>,
}

impl Wanted {
    pub fn law(fact: FactId) -> Self {
        Self { fact, entry: Proof::Library, proof: None }
    }
}

struct Emitter<'a> {
    builder: &'a mut Builder,
    rows: Rows,
    facts: Vec<certificate::Fact<u32, u32>>,
    fact_rows: FxHashMap<FactId, u32>,
    nodes: Vec<Rule<u32, u32>>,
}

impl Emitter<'_> {
    /// Writes the fact, after all that it uses.
    fn fact(&mut self, Wanted { fact: id, entry, proof }: Wanted) -> Built<u32> {
        if let Some(&row) = self.fact_rows.get(&id) {
            return Ok(row);
        }
        let fact = self.builder.fact(id).clone();
        let (proof, notes) = match fact.origin {
            Origin::Trusted(_) => (Proof::Trusted, Notes::default()),
            Origin::Declared => (Proof::Declared, Notes::default()),
            Origin::Library(number) => {
                let derivation = library::derivation(self.builder, number)?;
                self.derivation(derivation, entry)?
            }
            Origin::Proved(root) => {
                self.derivation(Derivation::extract(self.builder, root.0, &fact.notes), entry)?
            }
            Origin::Stated => {
                let proof = proof.ok_or_else(|| Stop::MissingLaw(fact.name.clone()))?;
                let derivation = proof.attach(self.builder)?;
                self.derivation(derivation, entry)?
            }
        };
        let statement = self.rows.statement(&self.builder.terms, &fact.statement);
        self.facts.push(certificate::Fact { name: fact.name, statement, proof, notes });
        Ok(*self.fact_rows.entry(id).or_insert(self.facts.len() as u32 - 1))
    }

    fn derivation(
        &mut self,
        mut derivation: Derivation,
        proof: fn(u32) -> Proof,
    ) -> Built<(Proof, Notes)> {
        for law in derivation.laws_mut() {
            *law = self.fact(Wanted::law(FactId(*law)))?;
        }
        let first = self.nodes.len() as u32;
        derivation.renumber(|node| Some(first + node));
        for rule in derivation.rules {
            self.nodes.push(self.rows.rule(&self.builder.terms, rule));
        }
        Ok((proof(self.nodes.len() as u32 - 1), derivation.notes))
    }
}

/// The certificate for `facts`, which are in the order of their proofs, and for all they use.
pub fn certificate(
    builder: &mut Builder,
    theory: &str,
    facts: impl IntoIterator<Item = Wanted>,
) -> Built<Certificate> {
    let mut rows = Rows::default();
    let declare = |Declaration { name, ty, kind }: &Declaration| {
        let kind = match *kind {
            Kind::Variable => Kind::Variable,
            Kind::Family => Kind::Family,
            Kind::Constant => Kind::Constant,
            Kind::Definition(body) => Kind::Definition(rows.term(&builder.terms, body)),
        };
        Declaration { name: name.clone(), ty: rows.ty(&builder.terms, *ty), kind }
    };
    let declarations = builder.declarations.iter().map(declare).collect();
    let mut emitter = Emitter {
        builder,
        rows,
        facts: Vec::new(),
        fact_rows: FxHashMap::default(),
        nodes: Vec::new(),
    };
    for fact in facts {
        emitter.fact(fact)?;
    }
    Ok(Certificate {
        format: certificate::FORMAT.into(),
        version: certificate::VERSION,
        theory: theory.into(),
        types: emitter.rows.types,
        terms: emitter.rows.terms,
        declarations,
        facts: emitter.facts,
        nodes: emitter.nodes,
    })
}
