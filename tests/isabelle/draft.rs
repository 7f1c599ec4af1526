//! Certificates put together node by node, to get shapes that the prover never produces.

use rgcert_checker::certificate::*;
use rgcert_checker::rules::{Cache, Rule, Sequent, Statement, infer};
use rgcert_checker::{Term, TermId, Terms, Type, TypeId, declared, trusted};
use std::collections::HashMap;

pub struct Draft {
    pub terms: Terms,
    pub facts: Vec<Fact>,
    declarations: Vec<Declaration>,
    nodes: Vec<(Rule, Sequent)>,
}

pub fn note(node: u32, text: &str) -> Note {
    Note { node, text: text.into(), place: Place { file: "draft.rg".into(), line: 1, column: 1 } }
}

impl Draft {
    pub fn new() -> Self {
        let (terms, laws) = trusted::load();
        let mut draft = Self { terms, facts: vec![], declarations: vec![], nodes: vec![] };
        for law in laws {
            draft.fact(&law.name, law.statement, Proof::Trusted);
        }
        draft
    }

    fn fact(&mut self, name: &str, statement: Statement, proof: Proof) -> &mut Notes {
        self.facts.push(Fact { name: name.into(), statement, proof, notes: Notes::default() });
        &mut self.facts.last_mut().unwrap().notes
    }

    pub fn ty(&mut self, shape: Type) -> TypeId {
        self.terms.types.make(shape).unwrap()
    }

    pub fn free(&mut self, name: &str, ty: TypeId) -> TermId {
        self.terms.free(name, ty).unwrap()
    }

    pub fn call(&mut self, name: &str, arguments: &[TermId], result: TypeId) -> TermId {
        self.terms.call(name, arguments, result).unwrap()
    }

    pub fn number(&mut self, digits: &str) -> TermId {
        self.terms.number(digits.parse().unwrap()).unwrap()
    }

    pub fn declare(&mut self, name: &str, ty: TypeId, kind: Kind) -> TermId {
        let constant = match kind {
            Kind::Variable => self.terms.declare_variable(name, ty).unwrap(),
            Kind::Family => self.terms.declare_family(name, ty).unwrap(),
            _ => self.terms.declare(name, ty).unwrap(),
        };
        if let Kind::Definition(body) = kind {
            let (name, statement) = declared::definition(&mut self.terms, constant, body).unwrap();
            self.fact(&name, statement, Proof::Declared);
        }
        self.declarations.push(Declaration { name: name.into(), ty, kind });
        constant
    }

    /// States each fact that the declarations grant once more, as a theorem of the same name.
    pub fn restate_declared(&mut self) {
        for (name, statement) in declared::state(&mut self.terms).unwrap() {
            self.fact(&name, statement, Proof::Declared);
        }
        for (index, fact) in (0..).zip(self.facts.clone()) {
            if fact.proof == Proof::Declared {
                let root = self.node(Rule::Law(
                    index,
                    [][..].into(),
                    fact.statement.params.into(),
                    [][..].into(),
                ));
                self.theorem(&fact.name, &[], root);
            }
        }
    }

    pub fn node(&mut self, rule: Rule) -> u32 {
        let premises: Vec<_> =
            rule.premises().iter().map(|&at| self.nodes[at as usize].1).collect();
        let statement = |fact: u32| &self.facts[fact as usize].statement;
        let sequent =
            infer(&mut self.terms, &mut Cache::default(), &rule, &premises, statement).unwrap();
        self.nodes.push((rule, sequent));
        self.nodes.len() as u32 - 1
    }

    /// An instance of a trusted law. The types follow from the terms.
    pub fn law(&mut self, name: &str, terms: &[TermId], premises: &[u32]) -> u32 {
        let index = self.facts.iter().position(|fact| fact.name == name).unwrap();
        let (statement, mut chosen) = (&self.facts[index].statement, Vec::new());
        for (&param, &term) in statement.params.iter().zip(terms) {
            let [scheme, ty] = [param, term].map(|id| self.terms.type_of(id));
            assert!(self.terms.types.matches(scheme, ty, &mut chosen));
        }
        let chosen: HashMap<_, _> = chosen.into_iter().collect();
        let types = statement.type_params.iter().map(|param| chosen[param]).collect();
        self.node(Rule::Law(index as u32, types, terms.into(), premises.into()))
    }

    pub fn conclusion(&self, node: u32) -> TermId {
        self.nodes[node as usize].1.conclusion
    }

    /// A theorem that the premises imply the node's conclusion, for all their free variables.
    pub fn theorem(&mut self, name: &str, premises: &[TermId], node: u32) -> &mut Notes {
        let conclusion = self.conclusion(node);
        let params = self.terms.free_variables(&[premises, &[conclusion]].concat());
        let root = premises.iter().rfold(node, |node, &it| self.node(Rule::Discharge(it, node)));
        let statement =
            Statement { type_params: vec![], params, premises: premises.into(), conclusion };
        self.fact(name, statement, Proof::Theorem(root))
    }

    pub fn certificate(&self, theory: &str) -> Certificate {
        let mut rows =
            Rows { store: &self.terms, types: vec![], terms: vec![], known: HashMap::new() };
        let declarations = self.declarations.iter().map(|it| rows.declaration(it)).collect();
        let facts = self.facts.iter().map(|fact| rows.fact(fact)).collect();
        let nodes = self.nodes.iter().map(|node| rows.rule(&node.0)).collect();
        let (format, theory, Rows { types, terms, .. }) = (FORMAT.into(), theory.into(), rows);
        Certificate { format, version: VERSION, theory, types, terms, declarations, facts, nodes }
    }
}

struct Rows<'a> {
    store: &'a Terms,
    types: Vec<Type<u32>>,
    terms: Vec<TermRow>,
    known: HashMap<TermId, u32>,
}

impl Rows<'_> {
    fn ty(&mut self, id: TypeId) -> u32 {
        let row = self.store.types.get(id).try_map(|part| Ok::<_, ()>(self.ty(part))).unwrap();
        if !self.types.contains(&row) {
            self.types.push(row);
        }
        self.types.iter().position(|known| *known == row).unwrap() as u32
    }

    fn term(&mut self, id: TermId) -> u32 {
        if let Some(&row) = self.known.get(&id) {
            return row;
        }
        let name = self.store.name(id).or(self.store.binder_name(id)).unwrap_or_default().into();
        let row = match self.store.get(id) {
            Term::Builtin(_, ty) => TermRow::Builtin(name, self.ty(ty)),
            Term::Declared(index) => TermRow::Declared(index),
            Term::Free(_, ty) => TermRow::Free(name, self.ty(ty)),
            Term::Bound(index, ty) => TermRow::Bound(index, self.ty(ty)),
            Term::Number(_) => TermRow::Number(self.store.as_number(id).unwrap().to_string()),
            Term::App(function, argument) => TermRow::App(self.term(function), self.term(argument)),
            Term::Lam(ty, body) => TermRow::Lam(name, self.ty(ty), self.term(body)),
        };
        self.terms.push(row);
        *self.known.entry(id).or_insert(self.terms.len() as u32 - 1)
    }

    fn types(&mut self, ids: &[TypeId]) -> Vec<u32> {
        ids.iter().map(|&id| self.ty(id)).collect()
    }

    fn terms(&mut self, ids: &[TermId]) -> Vec<u32> {
        ids.iter().map(|&id| self.term(id)).collect()
    }

    fn declaration(&mut self, declaration: &Declaration) -> Declaration<u32, u32> {
        let kind = match declaration.kind {
            Kind::Variable => Kind::Variable,
            Kind::Family => Kind::Family,
            Kind::Constant => Kind::Constant,
            Kind::Definition(body) => Kind::Definition(self.term(body)),
        };
        Declaration { name: declaration.name.clone(), ty: self.ty(declaration.ty), kind }
    }

    fn fact(&mut self, Fact { name, statement, proof, notes }: &Fact) -> Fact<u32, u32> {
        let statement = Statement {
            type_params: self.types(&statement.type_params),
            params: self.terms(&statement.params),
            premises: self.terms(&statement.premises),
            conclusion: self.term(statement.conclusion),
        };
        Fact { name: name.clone(), statement, proof: *proof, notes: notes.clone() }
    }

    fn rule(&mut self, rule: &Rule) -> Rule<u32, u32> {
        match rule {
            Rule::Law(fact, types, terms, premises) => Rule::Law(
                *fact,
                self.types(types).into(),
                self.terms(terms).into(),
                premises.clone(),
            ),
            Rule::Assume(formula) => Rule::Assume(self.term(*formula)),
            Rule::Discharge(formula, node) => Rule::Discharge(self.term(*formula), *node),
            Rule::Generalise(variable, node) => Rule::Generalise(self.term(*variable), *node),
            Rule::Rewrite(paths, premises) => Rule::Rewrite(paths.clone(), premises.clone()),
            Rule::Linear(summands) => Rule::Linear(summands.clone()),
            Rule::Hole(formula) => Rule::Hole(self.term(*formula)),
        }
    }
}
